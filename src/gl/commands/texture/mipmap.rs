//! Mipmap generation, on request and automatic (GL 3.3 section 3.9.11).

use super::definition::require_encodable;
use super::subject::Subject;
use super::{es_rules, target};
use crate::gl::pixel::mipmap::downsample;
use crate::gl::prelude::*;
use crate::memory::{Extent, Image};
use crate::objects::texture::{Region, Texture, copy_texels};
use crate::routines::sampling::TextureKind;

pub fn generate(state: &mut State, subject: Subject) -> GlResult {
    let kind = subject.kind();
    subject.require_whole()?;
    subject.require(kind.has_mipmaps(), format_args!("with mipmaps"))?;
    let mut texture = subject.texture.write();
    let Some(base) = texture.levels.whole_level(*texture.level_range().start()) else {
        let name = subject.texture.name;
        ensure!(!kind.is_cube(), InvalidOperation, "the base faces of texture {name} are missing or unlike");
        return Ok(());
    };
    let internal = base.definition.internal;
    if state.is_es() {
        es_rules::check_mipmapped(state, internal)?;
    }
    require_encodable(internal)?;
    let has_integers = internal.format.is_integer() || internal.format.has_stencil();
    ensure!(!has_integers, InvalidOperation, "the texels of {} cannot be averaged", Named(internal));
    (0..kind.face_count()).try_for_each(|face| derive_levels(&mut texture, face))
}

/// Carries out `GL_GENERATE_MIPMAP` after a change to an image.
pub fn follow_change(texture: &mut Texture, level: u32, face: u32) -> GlResult {
    let follows = texture.parameters.generates_mipmaps && level == *texture.level_range().start();
    if follows { derive_levels(texture, face) } else { Ok(()) }
}

fn derive_levels(texture: &mut Texture, face: u32) -> GlResult {
    let (kind, range) = (texture.kind, texture.level_range());
    let Some(base) = texture.levels.image(*range.start(), face) else { return Ok(()) };
    let mut source = base.own_pixels(kind);
    let levels = range.take_while(|&level| level <= target::last_level(kind));
    let derived = levels.zip(base.definition.chain(kind)).skip(1);
    for (level, definition) in derived.clone() {
        if texture.immutable.is_none() {
            texture.levels.define(level, face, definition)?;
        }
        texture.levels.edit(level, face, |image| {
            image.pixels.overwrite(kind != TextureKind::Cube);
            let larger = std::mem::replace(&mut source, image.own_pixels(kind));
            match definition.border {
                0 => downsample(&larger, &source),
                _ => downsample_with_border(&larger, &source, kind.spatial_axes())?,
            }
            Ok(())
        })?;
    }
    // Compressed last, so that no level inherits the losses of those before it.
    for (level, definition) in derived {
        texture.levels.edit(level, face, |image| {
            image.recompress(Region::whole(definition.size).moved_by_layers(face));
            Ok(())
        })?;
    }
    Ok(())
}

/// Filters the interior and each side, edge and corner of the border apart, so that they do not mix.
fn downsample_with_border(source: &Image, destination: &Image, axes: usize) -> GlResult {
    for piece in 0..3u32.pow(axes as u32) {
        let [from, to] = [source, destination].map(|image| border_piece(image.extent(), axes, piece));
        let scratch = |Region { size: [width, height, layers], .. }| {
            Image::new(source.format(), Extent { width, height, layers, samples: 1 })
        };
        let (large, small) = (scratch(from)?, scratch(to)?);
        copy_texels(source, from, &large, [0; 3]);
        downsample(&large, &small);
        copy_texels(&small, Region::whole(to.size), destination, to.offset);
    }
    Ok(())
}

/// Each base 3 digit of `piece` picks the low border, the interior or the high border of an axis.
fn border_piece(extent: Extent, axes: usize, piece: u32) -> Region {
    let mut region = Region::whole([extent.width, extent.height, extent.layers]);
    for axis in 0..axes {
        let side = region.size[axis];
        let parts = [(0, 1), (1, side - 2), (side - 1, 1)];
        (region.offset[axis], region.size[axis]) = parts[(piece / 3u32.pow(axis as u32) % 3) as usize];
    }
    region
}
