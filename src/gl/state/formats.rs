//! Which internal formats a context has for textures, buffer textures and renderbuffers, and with how many samples.

use super::es_formats;
use super::profile::Profile;
use crate::format::compressed::{Compression, S3tc};
use crate::format::{Base, InternalFormat, Layout, Sizing};
use crate::gl::prelude::*;
use crate::objects::texture::BufferFormat;
use offer::Extension::*;
use offer::Offer;

/// The internal format with this name, if textures can have it in this context.
pub fn texture_format(state: &State, name: u32) -> Option<InternalFormat> {
    if state.is_es() && name == GL_BGRA8_EXT {
        return es_formats::bgra(name);
    }
    let (offer, internal) = (state.offer(), InternalFormat::from_gl(name)?);
    let exists = match internal.sizing {
        Sizing::Paletted => offer.has(OES_compressed_paletted_texture),
        Sizing::Compressed(compression) => has_compressed(offer, internal, compression),
        _ if state.is_es() => es_formats::sized(offer, name).is_some(),
        _ => match internal.format.layout {
            Layout::S8 => offer.has(ARB_texture_stencil8),
            Layout::Sr8 => offer.has(EXT_texture_sRGB_R8),
            Layout::Srg8 => offer.has(EXT_texture_sRGB_RG8),
            _ => !(state.is_core() && internal.is_legacy()),
        },
    };
    exists.then_some(internal)
}

fn has_compressed(offer: Offer, internal: InternalFormat, compression: Compression) -> bool {
    let has_any = |extensions: &[Extension]| extensions.iter().any(|&extension| offer.has(extension));
    match compression {
        Compression::Etc(_) if internal.name == GL_ETC1_RGB8_OES => {
            offer.has(OES_compressed_ETC1_RGB8_texture)
        }
        Compression::Etc(_) => offer.profile >= Profile::Es3 || offer.has(ARB_ES3_compatibility),
        Compression::Astc(_) => offer.has(KHR_texture_compression_astc_ldr),
        Compression::Bptc(_) => has_any(&[ARB_texture_compression_bptc, EXT_texture_compression_bptc]),
        Compression::S3tc(_) if internal.format.is_srgb() => {
            has_any(&[EXT_texture_sRGB, EXT_texture_compression_s3tc_srgb])
        }
        Compression::S3tc(_) if internal.is_legacy() => offer.has(EXT_texture_compression_latc),
        Compression::S3tc(S3tc::Dxt1 | S3tc::Dxt1Alpha) => {
            has_any(&[EXT_texture_compression_s3tc, EXT_texture_compression_dxt1])
        }
        Compression::S3tc(S3tc::Dxt3) => {
            has_any(&[EXT_texture_compression_s3tc, ANGLE_texture_compression_dxt3])
        }
        Compression::S3tc(S3tc::Dxt5) => {
            has_any(&[EXT_texture_compression_s3tc, ANGLE_texture_compression_dxt5])
        }
        Compression::S3tc(_) => offer.has(EXT_texture_compression_rgtc),
    }
}

/// `GL_COMPRESSED_TEXTURE_FORMATS`. OpenGL ES lists them all. The desktop lists those fit for any picture, which
/// leaves out one-bit alpha, and sRGB S3TC, RGTC, BPTC and ASTC, whose extensions say so.
pub fn listed_compressed_formats(state: &State) -> Vec<u32> {
    let everywhere = [
        GL_COMPRESSED_R11_EAC..=GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC,
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT..=GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
    ];
    let only_in_es = [
        GL_PALETTE4_RGB8_OES..=GL_PALETTE8_RGB5_A1_OES,
        GL_ETC1_RGB8_OES..=GL_ETC1_RGB8_OES,
        GL_COMPRESSED_SRGB_S3TC_DXT1_EXT..=GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
        GL_COMPRESSED_RED_RGTC1..=GL_COMPRESSED_SIGNED_RG_RGTC2,
        GL_COMPRESSED_RGBA_BPTC_UNORM..=GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT,
        GL_COMPRESSED_RGBA_ASTC_4x4..=GL_COMPRESSED_RGBA_ASTC_12x12,
        GL_COMPRESSED_SRGB8_ALPHA8_ASTC_4x4..=GL_COMPRESSED_SRGB8_ALPHA8_ASTC_12x12,
    ];
    let names = only_in_es.into_iter().filter(|_| state.is_es()).chain(everywhere).flatten();
    let is_listed = |&name: &u32| state.is_es() || name != GL_COMPRESSED_RGBA_S3TC_DXT1_EXT;
    names.filter(is_listed).filter(|&name| texture_format(state, name).is_some()).collect()
}

pub fn buffer_format(state: &State, name: u32) -> Option<BufferFormat> {
    BufferFormat::from_gl(name).filter(|format| match format.internal.format.base {
        Base::Rgb => state.is_es() || state.has_extension(ARB_texture_buffer_object_rgb32),
        base => state.is_compatibility() || !base.is_legacy(),
    })
}

/// The internal format with this name, if a renderbuffer or a multisample texture can have it.
pub fn renderable_format(state: &State, name: u32) -> GlResult<InternalFormat> {
    let is_renderable = |internal: &InternalFormat| match state.is_es() {
        true => es_formats::is_renderable(state.offer(), name),
        false => internal.is_renderable() && !(state.is_core() && internal.is_legacy()),
    };
    let internal = InternalFormat::from_gl(name).filter(is_renderable);
    let internal = internal.or_else(|| es_formats::bgra(name).filter(|_| state.is_es()));
    internal.ok_or_else(|| gl_error!(InvalidEnum, "internalformat {} is not renderable", Named(name)))
}

/// The numbers of samples that multisampled images can have, in rising order.
pub fn any_sample_counts(state: &State) -> &'static [u32] {
    limits::sample_counts(state.offer().release)
}

/// [`any_sample_counts`] for one format. OpenGL ES 3.0 has none for integer colours.
pub fn sample_counts(state: &State, internal: InternalFormat) -> &'static [u32] {
    let is_integer_color = internal.format.is_color() && internal.format.is_integer();
    if is_integer_color && state.config.profile == Profile::Es3 { &[] } else { any_sample_counts(state) }
}

/// The least of `counts` that is enough for a request, or 0 for a request of 0.
pub fn least_sample_count(counts: &[u32], samples: u32) -> Option<u32> {
    std::iter::once(0).chain(counts.iter().copied()).find(|&count| count >= samples)
}

/// The number of samples that an image gets when `samples` are asked for.
pub fn granted_samples(state: &State, internal: InternalFormat, samples: i32) -> GlResult<u32> {
    ensure!(samples >= 0, InvalidValue, "samples {samples} is negative");
    // With ARB_internalformat_query this is GL_INVALID_OPERATION, for every format.
    let too_many = || gl_error!(InvalidOperation, "{} cannot have {samples} samples", Named(internal));
    least_sample_count(sample_counts(state, internal), samples as u32).ok_or_else(too_many)
}

/// Queries say 0 for an image with one sample.
pub fn reported_samples(samples: u32) -> u32 {
    if samples > 1 { samples } else { 0 }
}
