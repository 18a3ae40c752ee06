//! Queries of texture units and levels.

use super::buffer::OFFSET_ALIGNMENT;
use super::subject::Subject;
use super::target;
use crate::format::{Channel, Compression, InternalFormat};
use crate::gl::prelude::*;
use crate::gl::state::buffers::name_of;
use crate::gl::state::formats::listed_compressed_formats;
use crate::gl::value::Item;
use crate::objects::texture::{BufferFormat, Definition};
use crate::routines::sampling::TextureKind;

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let textures = &state.textures;
    let name = |kind| textures.bound(kind).name.into();
    Some(match pname {
        GL_ACTIVE_TEXTURE => Value::of_enum(GL_TEXTURE0 + textures.active as u32),
        GL_TEXTURE_BINDING_1D => name(TextureKind::D1),
        GL_TEXTURE_BINDING_2D => name(TextureKind::D2),
        GL_TEXTURE_BINDING_3D => name(TextureKind::D3),
        GL_TEXTURE_BINDING_CUBE_MAP => name(TextureKind::Cube),
        GL_TEXTURE_BINDING_RECTANGLE => name(TextureKind::Rectangle),
        GL_TEXTURE_BINDING_1D_ARRAY => name(TextureKind::D1Array),
        GL_TEXTURE_BINDING_2D_ARRAY => name(TextureKind::D2Array),
        GL_TEXTURE_BINDING_BUFFER => name(TextureKind::Buffer),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE => name(TextureKind::D2Multisample),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY => name(TextureKind::D2MultisampleArray),
        GL_TEXTURE_BINDING_CUBE_MAP_ARRAY => name(TextureKind::CubeArray),
        GL_TEXTURE_BINDING_EXTERNAL_OES if state.is_es() => name(TextureKind::External),
        GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT => OFFSET_ALIGNMENT.into(),
        GL_SAMPLER_BINDING => {
            textures.units[textures.active].sampler().map_or(0, |sampler| sampler.name).into()
        }
        GL_TEXTURE_BUFFER_DATA_STORE_BINDING => {
            name_of(&textures.bound(TextureKind::Buffer).read().store.buffer).into()
        }
        GL_TEXTURE_BUFFER_FORMAT_ARB => {
            Value::of_enum(textures.bound(TextureKind::Buffer).read().store.format)
        }
        GL_MAX_TEXTURE_SIZE | GL_MAX_CUBE_MAP_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE => {
            limits::MAX_IMAGE_SIZE.into()
        }
        GL_MAX_3D_TEXTURE_SIZE | GL_MAX_ARRAY_TEXTURE_LAYERS => limits::MAX_VOLUME_SIZE.into(),
        GL_MAX_TEXTURE_BUFFER_SIZE => BufferFormat::MAX_TEXELS.into(),
        GL_MAX_TEXTURE_UNITS => limits::MAX_TEXTURE_UNITS.into(),
        GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => limits::MAX_COMBINED_TEXTURE_UNITS.into(),
        GL_MAX_TEXTURE_LOD_BIAS => limits::MAX_LOD_BIAS.into(),
        GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => limits::MAX_ANISOTROPY.into(),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => listed_compressed_formats(state).len().into(),
        GL_COMPRESSED_TEXTURE_FORMATS => {
            Value::list(listed_compressed_formats(state).into_iter().map(Item::Enum))
        }
        _ => return None,
    })
}

/// Each channel with the names of its size and its type.
const CHANNELS: [(Channel, u32, Option<u32>); 9] = [
    (Channel::Red, GL_TEXTURE_RED_SIZE, Some(GL_TEXTURE_RED_TYPE)),
    (Channel::Green, GL_TEXTURE_GREEN_SIZE, Some(GL_TEXTURE_GREEN_TYPE)),
    (Channel::Blue, GL_TEXTURE_BLUE_SIZE, Some(GL_TEXTURE_BLUE_TYPE)),
    (Channel::Alpha, GL_TEXTURE_ALPHA_SIZE, Some(GL_TEXTURE_ALPHA_TYPE)),
    (Channel::Luminance, GL_TEXTURE_LUMINANCE_SIZE, Some(GL_TEXTURE_LUMINANCE_TYPE)),
    (Channel::Intensity, GL_TEXTURE_INTENSITY_SIZE, Some(GL_TEXTURE_INTENSITY_TYPE)),
    (Channel::Depth, GL_TEXTURE_DEPTH_SIZE, Some(GL_TEXTURE_DEPTH_TYPE)),
    (Channel::Stencil, GL_TEXTURE_STENCIL_SIZE, None),
    (Channel::SharedExponent, GL_TEXTURE_SHARED_SIZE, None),
];

fn channel_parameter(definition: Option<Definition>, pname: u32) -> GlResult<u32> {
    let row = CHANNELS.iter().find(|&&(_, size, kind)| size == pname || kind == Some(pname));
    let &(channel, size, _) =
        row.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a level parameter", Named(pname)))?;
    let Some(Definition { internal, .. }) = definition else { return Ok(0) };
    Ok(if pname == size {
        resolution(internal, channel).into()
    } else {
        internal.format.component_type(channel)
    })
}

/// A compressed image reports an uncompressed one of about its quality (GL 3.3 section 6.1.3).
pub(super) fn resolution(internal: InternalFormat, channel: Channel) -> u8 {
    const S3TC_BITS: u8 = 4;
    let bits = internal.format.bits(channel);
    match internal.compression() {
        Some(Compression::S3tc(s3tc)) if s3tc.is_dxt() => bits.min(S3TC_BITS),
        _ => bits,
    }
}

pub fn get_level_parameter<T: Queried>(
    ctx: &mut Context,
    subject: Subject,
    level: i32,
    pname: u32,
    out: Out<T>,
) -> GlResult {
    let target = subject.target;
    subject.require(
        subject.is_by_name || !target.is_whole_cube(),
        format_args!("with one image at each level"),
    )?;
    let level = target::level(target.kind, level)?;
    let texture = subject.texture.read();
    let definition = match target.is_proxy {
        true => ctx.textures.proxies.get(&(target.kind, level)).copied(),
        false => texture.definition(level, target.face.unwrap_or(0)),
    };
    let [width, height, depth] = definition.map_or([0; 3], |definition| definition.size);
    let is_compressed = definition.is_some_and(|definition| definition.internal.compression().is_some());
    let value: u32 = match pname {
        GL_TEXTURE_WIDTH => width,
        GL_TEXTURE_HEIGHT => height,
        GL_TEXTURE_DEPTH => depth,
        GL_TEXTURE_BORDER if !ctx.is_core() => definition.map_or(0, |definition| definition.border),
        GL_TEXTURE_INTERNAL_FORMAT if target.kind == TextureKind::Buffer => texture.store.format.to_gl(),
        GL_TEXTURE_INTERNAL_FORMAT => {
            definition.map_or(GL_RGBA, |definition| definition.internal.reported_name())
        }
        GL_TEXTURE_SAMPLES => definition.map_or(0, |definition| definition.samples),
        GL_TEXTURE_FIXED_SAMPLE_LOCATIONS => definition.is_none_or(|it| it.has_fixed_sample_locations).into(),
        GL_TEXTURE_BUFFER_DATA_STORE_BINDING => name_of(&texture.store.buffer),
        GL_TEXTURE_BUFFER_OFFSET => texture.store.bytes().start as u32,
        GL_TEXTURE_BUFFER_SIZE => texture.store.bytes().len() as u32,
        GL_TEXTURE_COMPRESSED => is_compressed.into(),
        GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
            ensure!(
                is_compressed && !target.is_proxy,
                InvalidOperation,
                "the image has no compressed texels"
            );
            definition.map_or(0, |definition| definition.compressed_bytes() as u32)
        }
        _ => channel_parameter(definition, pname)?,
    };
    Value::from(value).write(out)
}
