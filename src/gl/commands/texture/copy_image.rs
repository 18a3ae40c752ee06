//! `glCopyImageSubData`: the bytes of texels, from one texture or renderbuffer to another (GL 4.6 section 18.3.2).

use super::definition::checked_size;
use super::target;
use crate::format::InternalFormat;
use crate::gl::prelude::*;
use crate::gl::state::textures::lookup;
use crate::memory::Image;
use crate::objects::Shared;
use crate::objects::texture::{Region, Texture, copy_texels};
use crate::routines::sampling::TextureKind;

/// The source or the destination.
pub struct End {
    internal: InternalFormat,
    /// What is copied: the blocks of a compressed image, and otherwise the texels.
    elements: Image,
    /// The size in texels. Faces and the layers of any array are along the third axis.
    size: [u32; 3],
    texture: Option<(Shared<Texture>, u32)>,
}

pub fn find(state: &mut State, name: u32, target: u32, level: i32) -> GlResult<End> {
    if target == GL_RENDERBUFFER {
        return of_renderbuffer(state, name, level);
    }
    let can_be_copied = |kind: &TextureKind| !matches!(kind, TextureKind::Buffer | TextureKind::External);
    let kind = TextureKind::from_gl(target).filter(can_be_copied);
    let kind =
        kind.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a target that can be copied", Named(target)))?;
    let Some(object) = lookup(state, name) else {
        return Err(absent("texture", name, state.shared.textures.lock().is_reserved(name)));
    };
    let texture = object.read();
    ensure!(
        texture.kind == kind,
        InvalidEnum,
        "texture {name} is a {}, not a {}",
        Named(texture.kind),
        Named(kind)
    );
    let level = target::level(kind, level)?;
    ensure!(texture.is_complete_for_copies(), InvalidOperation, "texture {name} is incomplete");
    let missing = || gl_error!(InvalidValue, "texture {name} has no image at level {level}");
    let image = texture.levels.whole_level(level).ok_or_else(missing)?;
    Ok(End {
        internal: image.definition.internal,
        elements: image.blocks.as_ref().map_or_else(|| image.pixels.clone(), |blocks| blocks.image()),
        size: Region::of(&image.pixels).size,
        texture: Some((object.clone(), level)),
    })
}

/// As on Mesa, a name that was generated and never bound counts as an object with no image.
fn absent(what: &str, name: u32, is_generated: bool) -> GlError {
    if is_generated {
        gl_error!(InvalidOperation, "{what} {name} has never been bound, so it has no image")
    } else {
        gl_error!(InvalidValue, "{name} is not a {what}")
    }
}

fn of_renderbuffer(state: &State, name: u32, level: i32) -> GlResult<End> {
    let renderbuffer = state.shared.renderbuffers.lock().get(name).cloned();
    let Some(renderbuffer) = renderbuffer else {
        return Err(absent("renderbuffer", name, state.shared.renderbuffers.lock().is_reserved(name)));
    };
    ensure!(level == 0, InvalidValue, "a renderbuffer has no level {level}");
    let storage = renderbuffer.read().storage.clone();
    let (internal, elements) =
        storage.ok_or_else(|| gl_error!(InvalidOperation, "renderbuffer {name} has no storage"))?;
    Ok(End { internal, size: Region::of(&elements).size, elements, texture: None })
}

impl End {
    /// The texels in an element along each axis.
    fn element_size(&self) -> [u32; 3] {
        let [width, height] = self.internal.compression().map_or([1, 1], |it| it.block_size());
        [width, height, 1]
    }

    /// The box of `count` elements whose first texel is at `corner`.
    fn elements_at(&self, corner: [i32; 3], count: [u32; 3]) -> GlResult<Region> {
        let mut region = Region::whole(count);
        for (axis, name) in ["x", "y", "z"].into_iter().enumerate() {
            let (start, side) = (corner[axis], self.element_size()[axis]);
            let is_at_block = start >= 0 && (start as u32).is_multiple_of(side);
            ensure!(is_at_block, InvalidValue, "{name} {start} is negative, or inside a compressed block");
            region.offset[axis] = start as u32 / side;
            let fits = region.along(axis).end <= self.size[axis].div_ceil(side);
            ensure!(
                fits,
                InvalidValue,
                "the region from {name} {start} reaches past {} texels",
                self.size[axis]
            );
        }
        Ok(region)
    }
}

/// `glCopyImageSubDataNV`, which does not reinterpret texels.
pub fn copy_alike(
    state: &mut State,
    source: End,
    from: [i32; 3],
    destination: End,
    to: [i32; 3],
    size: [i32; 3],
) -> GlResult {
    let [given, taken] = [&source, &destination].map(|end| Named(end.internal));
    let is_alike = source.internal.name == destination.internal.name;
    ensure!(is_alike, InvalidOperation, "the source is {given}, and the destination {taken}");
    copy(state, source, from, destination, to, size)
}

pub fn copy(
    _: &mut State,
    source: End,
    from: [i32; 3],
    destination: End,
    to: [i32; 3],
    size: [i32; 3],
) -> GlResult {
    let (size, element) = (checked_size(size)?, source.element_size());
    let read = source.elements_at(from, std::array::from_fn(|axis| size[axis].div_ceil(element[axis])))?;
    let ends_at_block = |axis: usize| {
        size[axis].is_multiple_of(element[axis]) || from[axis] as u32 + size[axis] == source.size[axis]
    };
    ensure!((0..2).all(ends_at_block), InvalidValue, "the region ends inside a compressed block");
    let written = destination.elements_at(to, read.size)?;
    let [given, taken] = [&source, &destination].map(|end| Named(end.internal));
    let is_compatible = source.internal.can_be_copied_as(destination.internal);
    ensure!(is_compatible, InvalidOperation, "the texels of {given} cannot be copied as {taken}");
    let [given, taken] = [&source, &destination].map(|end| end.elements.extent().samples);
    ensure!(given == taken, InvalidOperation, "the source has {given} samples, and the destination {taken}");
    if read.is_empty() {
        return Ok(());
    }
    copy_texels(&source.elements, read, &destination.elements, written.offset);
    let Some((texture, level)) = destination.texture else { return Ok(()) };
    texture.write().levels.edit(level, 0, |image| {
        // Another thread may have respecified the image meanwhile.
        if image.blocks.as_ref().is_some_and(|blocks| blocks.image().is_same(&destination.elements)) {
            image.decode(written);
        }
        Ok(())
    })
}
