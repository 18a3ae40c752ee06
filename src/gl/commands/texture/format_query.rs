//! `glGetInternalformat*`: what the driver can do with a format (GL 4.6 section 22.3).

use super::definition::check_format_suits;
use super::target;
use crate::format::{Channel, Compression, Content, ImageFormat, InternalFormat, Layout};
use crate::gl::pixel::client_format::lossless_pair;
use crate::gl::prelude::*;
use crate::gl::state::formats::{buffer_format, renderable_format, sample_counts, texture_format};
use crate::routines::sampling::TextureKind::{self, *};

/// Each channel with the names of its size and its type.
const CHANNELS: [(Channel, u32, u32); 6] = [
    (Channel::Red, GL_INTERNALFORMAT_RED_SIZE, GL_INTERNALFORMAT_RED_TYPE),
    (Channel::Green, GL_INTERNALFORMAT_GREEN_SIZE, GL_INTERNALFORMAT_GREEN_TYPE),
    (Channel::Blue, GL_INTERNALFORMAT_BLUE_SIZE, GL_INTERNALFORMAT_BLUE_TYPE),
    (Channel::Alpha, GL_INTERNALFORMAT_ALPHA_SIZE, GL_INTERNALFORMAT_ALPHA_TYPE),
    (Channel::Depth, GL_INTERNALFORMAT_DEPTH_SIZE, GL_INTERNALFORMAT_DEPTH_TYPE),
    (Channel::Stencil, GL_INTERNALFORMAT_STENCIL_SIZE, GL_INTERNALFORMAT_STENCIL_TYPE),
];

/// A format that a texture of some kind or a renderbuffer can have.
#[derive(Clone, Copy)]
struct Resource {
    /// None for a renderbuffer.
    kind: Option<TextureKind>,
    internal: InternalFormat,
}

pub fn get<T: Queried>(
    state: &mut State,
    target: u32,
    name: u32,
    pname: u32,
    capacity: i32,
    out: Out<T>,
) -> GlResult {
    let kind = (target != GL_RENDERBUFFER).then(|| argument::<TextureKind>(target, "target")).transpose()?;
    kind.map_or(Ok(()), |kind| target::require_kind(state, kind))?;
    let is_of_samples = matches!(pname, GL_NUM_SAMPLE_COUNTS | GL_SAMPLES);
    let has_samples = kind.is_none_or(TextureKind::is_multisampled);
    if !state.has_extension(Extension::ARB_internalformat_query2) {
        ensure!(has_samples, InvalidEnum, "{} is not a target that can be multisampled", Named(target));
        renderable_format(state, name)?;
        ensure!(is_of_samples, InvalidEnum, "{} is not a property of an internal format", Named(pname));
    }
    let internal = match kind {
        _ if has_samples => renderable_format(state, name).ok(),
        Some(Buffer) => buffer_format(state, name).map(|format| format.internal),
        _ => texture_format(state, name)
            .filter(|&it| kind.is_some_and(|kind| check_format_suits(kind, it).is_ok())),
    };
    let values: Vec<u64> = if is_of_samples {
        let counts = internal.filter(|_| has_samples).map_or(&[][..], |it| sample_counts(state, it));
        match pname {
            GL_SAMPLES => counts.iter().rev().map(|&count| count.into()).collect(),
            _ => vec![counts.len() as u64],
        }
    } else {
        // Every property of an unsupported format is zero, but its name must still be a valid one.
        let example = Resource { kind, internal: internal.unwrap_or(argument(GL_RGBA8, "format")?) };
        let unknown = || gl_error!(InvalidEnum, "{} is not a property of an internal format", Named(pname));
        let value = example.property(state, pname).ok_or_else(unknown)?;
        vec![internal.map_or(0, |_| value)]
    };
    ensure!(capacity >= 0, InvalidValue, "count {capacity} is negative");
    Value::list(values.into_iter().take(capacity as usize)).write(out)
}

impl Resource {
    fn is_texture(self, test: impl FnOnce(TextureKind) -> bool) -> bool {
        self.kind.is_some_and(test)
    }

    fn is_attachable(self) -> bool {
        let is_renderable = self.internal.is_color_renderable() || !self.internal.format.is_color();
        is_renderable && self.kind != Some(Buffer)
    }

    /// None unless `pname` is a property.
    fn property(self, state: &State, pname: u32) -> Option<u64> {
        let support = self.supports(pname).map(|has_it| if has_it { GL_FULL_SUPPORT } else { GL_NONE });
        let fact = || self.fact(pname).or_else(|| self.image_fact(pname));
        support.or_else(fact).map(u64::from).or_else(|| self.limit(state, pname))
    }

    /// The properties that are `GL_FULL_SUPPORT` or `GL_NONE`.
    fn supports(self, pname: u32) -> Option<bool> {
        let Self { kind, internal } = self;
        let (format, content) = (internal.format, internal.format.content());
        let is_filtered = self.is_texture(|kind| !kind.is_only_fetched());
        let is_gathered = is_filtered && self.is_texture(|kind| kind.spatial_axes() == 2);
        let is_image = kind.is_some() && ImageFormat::from_gl(internal.sized_name()).is_some();
        Some(match pname {
            GL_FRAMEBUFFER_RENDERABLE | GL_READ_PIXELS => self.is_attachable(),
            GL_FRAMEBUFFER_RENDERABLE_LAYERED => {
                self.is_attachable() && self.is_texture(TextureKind::can_be_layered)
            }
            GL_FRAMEBUFFER_BLEND => self.is_attachable() && content == Content::Color,
            GL_MANUAL_GENERATE_MIPMAP | GL_AUTO_GENERATE_MIPMAP => {
                let can_average = matches!(content, Content::Color | Content::Depth);
                let can_encode = internal.compression().is_none_or(Compression::can_encode);
                self.is_texture(TextureKind::has_mipmaps) && can_average && can_encode
            }
            GL_SRGB_READ => format.is_srgb(),
            GL_SRGB_WRITE => format.is_srgb() && self.is_attachable(),
            GL_SRGB_DECODE_ARB => format.is_srgb() && is_filtered,
            GL_FILTER => is_filtered && !format.is_integer(),
            GL_VERTEX_TEXTURE | GL_TESS_CONTROL_TEXTURE | GL_TESS_EVALUATION_TEXTURE => kind.is_some(),
            GL_GEOMETRY_TEXTURE | GL_FRAGMENT_TEXTURE | GL_COMPUTE_TEXTURE => kind.is_some(),
            GL_TEXTURE_SHADOW => is_filtered && format.has_depth(),
            GL_TEXTURE_GATHER => is_gathered,
            GL_TEXTURE_GATHER_SHADOW => is_gathered && format.has_depth(),
            GL_SHADER_IMAGE_LOAD | GL_SHADER_IMAGE_STORE => is_image,
            GL_SHADER_IMAGE_ATOMIC => is_image && matches!(format.layout, Layout::R32I | Layout::R32Ui),
            GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST => kind.is_some() && format.has_depth(),
            GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_TEST => kind.is_some() && format.has_stencil(),
            GL_SIMULTANEOUS_TEXTURE_AND_DEPTH_WRITE | GL_SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE => false,
            GL_CLEAR_BUFFER => kind == Some(Buffer),
            GL_CLEAR_TEXTURE => self.is_texture(|kind| kind != Buffer) && internal.compression().is_none(),
            GL_TEXTURE_VIEW => self.is_texture(|kind| kind != Buffer),
            _ => return None,
        })
    }

    /// The properties that describe the format.
    fn fact(self, pname: u32) -> Option<u32> {
        let (internal, format) = (self.internal, self.internal.format);
        if let Some(&(channel, size, _)) = CHANNELS.iter().find(|row| row.1 == pname || row.2 == pname) {
            return Some(if pname == size {
                super::query::resolution(internal, channel).into()
            } else {
                format.component_type(channel)
            });
        }
        let [pixel_format, pixel_type] = lossless_pair(format);
        let has_pixels = self.is_texture(|kind| !kind.is_only_fetched());
        let only_if = |holds: bool, value: u32| if holds { value } else { GL_NONE };
        let compression = internal.compression();
        Some(match pname {
            GL_INTERNALFORMAT_SUPPORTED => GL_TRUE,
            GL_INTERNALFORMAT_PREFERRED => internal.name,
            GL_INTERNALFORMAT_SHARED_SIZE => format.bits(Channel::SharedExponent).into(),
            GL_COLOR_COMPONENTS => format.is_color().into(),
            GL_DEPTH_COMPONENTS => format.has_depth().into(),
            GL_STENCIL_COMPONENTS => format.has_stencil().into(),
            GL_COLOR_RENDERABLE => internal.is_color_renderable().into(),
            GL_DEPTH_RENDERABLE => format.has_depth().into(),
            GL_STENCIL_RENDERABLE => format.has_stencil().into(),
            GL_READ_PIXELS_FORMAT => only_if(self.is_attachable(), pixel_format),
            GL_READ_PIXELS_TYPE => only_if(self.is_attachable(), pixel_type),
            GL_TEXTURE_IMAGE_FORMAT | GL_GET_TEXTURE_IMAGE_FORMAT => only_if(has_pixels, pixel_format),
            GL_TEXTURE_IMAGE_TYPE | GL_GET_TEXTURE_IMAGE_TYPE => only_if(has_pixels, pixel_type),
            GL_MIPMAP => self.is_texture(TextureKind::has_mipmaps).into(),
            GL_COLOR_ENCODING => {
                only_if(format.is_color(), if format.is_srgb() { GL_SRGB } else { GL_LINEAR })
            }
            GL_TEXTURE_COMPRESSED => compression.is_some().into(),
            GL_TEXTURE_COMPRESSED_BLOCK_WIDTH => compression.map_or(0, |it| it.block_size()[0]),
            GL_TEXTURE_COMPRESSED_BLOCK_HEIGHT => compression.map_or(0, |it| it.block_size()[1]),
            GL_TEXTURE_COMPRESSED_BLOCK_SIZE => compression.map_or(0, |it| it.block_bytes() as u32),
            GL_VIEW_COMPATIBILITY_CLASS => {
                only_if(self.is_texture(|kind| kind != Buffer), internal.view_class().unwrap_or(GL_NONE))
            }
            GL_TEXTURE_REDUCTION_MODE_ARB => (has_pixels && !format.is_integer()).into(),
            _ => return None,
        })
    }

    /// The properties of the format in an image unit (GL 4.6 table 8.27).
    fn image_fact(self, pname: u32) -> Option<u32> {
        let format = self.internal.format;
        let value = match pname {
            GL_IMAGE_FORMAT_COMPATIBILITY_TYPE => {
                // This is a texture parameter, and buffer textures have none.
                let kind = self.kind.filter(|&kind| kind != Buffer);
                return Some(kind.map_or(GL_NONE, |_| GL_IMAGE_FORMAT_COMPATIBILITY_BY_SIZE));
            }
            GL_IMAGE_TEXEL_SIZE => 8 * format.bytes() as u32,
            GL_IMAGE_PIXEL_FORMAT => lossless_pair(format)[0],
            GL_IMAGE_PIXEL_TYPE => lossless_pair(format)[1],
            GL_IMAGE_COMPATIBILITY_CLASS => match (format.info().color[0].bits, format.base.channels().len())
            {
                (11, _) => GL_IMAGE_CLASS_11_11_10,
                (10, _) => GL_IMAGE_CLASS_10_10_10_2,
                (32, count) => {
                    [GL_IMAGE_CLASS_1_X_32, GL_IMAGE_CLASS_2_X_32, GL_IMAGE_CLASS_4_X_32][count / 2]
                }
                (16, count) => {
                    [GL_IMAGE_CLASS_1_X_16, GL_IMAGE_CLASS_2_X_16, GL_IMAGE_CLASS_4_X_16][count / 2]
                }
                (_, count) => [GL_IMAGE_CLASS_1_X_8, GL_IMAGE_CLASS_2_X_8, GL_IMAGE_CLASS_4_X_8][count / 2],
            },
            _ => return None,
        };
        let is_image = self.kind.is_some() && ImageFormat::from_gl(self.internal.name).is_some();
        Some(if is_image { value } else { GL_NONE })
    }

    /// The properties that are largest sizes. The layers of an array are also its last dimension.
    fn limit(self, state: &State, pname: u32) -> Option<u64> {
        let kind = self.kind.unwrap_or(D2);
        let side = |axis: usize| match axis {
            0 if kind == Buffer => crate::objects::texture::BufferFormat::MAX_TEXELS as u64,
            _ if axis < kind.spatial_axes() => target::max_size(kind).into(),
            _ if axis < kind.image_axes() => limits::MAX_VOLUME_SIZE.into(),
            _ => 0,
        };
        Some(match pname {
            GL_MAX_WIDTH => side(0),
            GL_MAX_HEIGHT => side(1),
            GL_MAX_DEPTH => side(2),
            GL_MAX_LAYERS => side(kind.spatial_axes()),
            GL_MAX_COMBINED_DIMENSIONS => {
                let samples = sample_counts(state, self.internal).last().filter(|_| kind.is_multisampled());
                (0..kind.image_axes()).map(side).product::<u64>()
                    * u64::from(kind.face_count() * samples.unwrap_or(&1))
            }
            _ => return None,
        })
    }
}
