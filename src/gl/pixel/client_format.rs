//! The `format` and `type` of the caller's pixels (GL 3.3 tables 3.5, 3.6 and 3.8).

use crate::error::ErrorCode;
use crate::format::{Base, Content, Encoding, Field, Format, Layout, LayoutInfo, Numeric, Swizzle};
use crate::gl::prelude::*;
use crate::glenum::constants::is_removed_from_core;

/// What a format holds, and the place in RGBA of each of its components.
fn components(format: u32) -> Option<(Content, &'static [usize])> {
    use Content::*;
    Some(match format {
        GL_RED | GL_LUMINANCE => (Color, &[0]),
        GL_GREEN => (Color, &[1]),
        GL_BLUE => (Color, &[2]),
        GL_ALPHA => (Color, &[3]),
        GL_RG => (Color, &[0, 1]),
        GL_LUMINANCE_ALPHA => (Color, &[0, 3]),
        GL_RGB => (Color, &[0, 1, 2]),
        GL_BGR => (Color, &[2, 1, 0]),
        GL_RGBA => (Color, &[0, 1, 2, 3]),
        GL_BGRA => (Color, &[2, 1, 0, 3]),
        GL_ABGR_EXT => (Color, &[3, 2, 1, 0]),
        GL_COLOR_INDEX => (ColorIndex, &[0]),
        GL_STENCIL_INDEX => (Stencil, &[0]),
        GL_DEPTH_COMPONENT => (Depth, &[0]),
        GL_DEPTH_STENCIL => (DepthStencil, &[]),
        _ => (Integer, components(INTEGER_FORMATS.iter().find(|twins| twins[0] == format)?[1])?.1),
    })
}

pub fn is_integer_format(format: u32) -> bool {
    matches!(components(format), Some((Content::Integer, _)))
}

/// Each integer format, and the colour format with the same components.
const INTEGER_FORMATS: [[u32; 2]; 11] = [
    [GL_RED_INTEGER, GL_RED],
    [GL_GREEN_INTEGER, GL_GREEN],
    [GL_BLUE_INTEGER, GL_BLUE],
    [GL_ALPHA_INTEGER, GL_ALPHA],
    [GL_RG_INTEGER, GL_RG],
    [GL_RGB_INTEGER, GL_RGB],
    [GL_BGR_INTEGER, GL_BGR],
    [GL_RGBA_INTEGER, GL_RGBA],
    [GL_BGRA_INTEGER, GL_BGRA],
    [GL_LUMINANCE_INTEGER_EXT, GL_LUMINANCE],
    [GL_LUMINANCE_ALPHA_INTEGER_EXT, GL_LUMINANCE_ALPHA],
];

#[derive(Clone, Copy)]
enum Packing {
    /// Each component is a word.
    Words,
    /// Components of these widths fill one word from the highest bit down.
    Descending(&'static [u8]),
    /// The same, from the lowest bit up.
    Ascending(&'static [u8]),
    DepthStencil([Field; 2]),
    Bits,
}

/// The size of a type's word, its encoding of colours and depths, and its packing.
///
/// Signed components convert by equation 2.3, as OpenGL 4.2 later required of all of them: equation 2.2
/// has no zero, and differs by less than one step.
fn describe_type(type_: u32) -> Option<(u8, Numeric, Packing)> {
    use {Numeric::*, Packing::*};
    let field = |offset, bits| Field { offset, bits };
    Some(match type_ {
        GL_UNSIGNED_BYTE => (1, Unorm, Words),
        GL_BYTE => (1, Snorm, Words),
        GL_UNSIGNED_SHORT => (2, Unorm, Words),
        GL_SHORT => (2, Snorm, Words),
        GL_UNSIGNED_INT => (4, Unorm, Words),
        GL_INT => (4, Snorm, Words),
        GL_HALF_FLOAT => (2, Float, Words),
        GL_FLOAT => (4, Float, Words),
        GL_UNSIGNED_BYTE_3_3_2 => (1, Unorm, Descending(&[3, 3, 2])),
        GL_UNSIGNED_BYTE_2_3_3_REV => (1, Unorm, Ascending(&[3, 3, 2])),
        GL_UNSIGNED_SHORT_5_6_5 => (2, Unorm, Descending(&[5, 6, 5])),
        GL_UNSIGNED_SHORT_5_6_5_REV => (2, Unorm, Ascending(&[5, 6, 5])),
        GL_UNSIGNED_SHORT_4_4_4_4 => (2, Unorm, Descending(&[4; 4])),
        GL_UNSIGNED_SHORT_4_4_4_4_REV => (2, Unorm, Ascending(&[4; 4])),
        GL_UNSIGNED_SHORT_5_5_5_1 => (2, Unorm, Descending(&[5, 5, 5, 1])),
        GL_UNSIGNED_SHORT_1_5_5_5_REV => (2, Unorm, Ascending(&[5, 5, 5, 1])),
        GL_UNSIGNED_INT_8_8_8_8 => (4, Unorm, Descending(&[8; 4])),
        GL_UNSIGNED_INT_8_8_8_8_REV => (4, Unorm, Ascending(&[8; 4])),
        GL_UNSIGNED_INT_10_10_10_2 => (4, Unorm, Descending(&[10, 10, 10, 2])),
        GL_UNSIGNED_INT_2_10_10_10_REV => (4, Unorm, Ascending(&[10, 10, 10, 2])),
        GL_UNSIGNED_INT_10F_11F_11F_REV => (4, Float, Ascending(&[11, 11, 10])),
        GL_UNSIGNED_INT_5_9_9_9_REV => (4, SharedExponent, Ascending(&[9; 3])),
        GL_UNSIGNED_INT_24_8 => (4, Unorm, DepthStencil([field(8, 24), field(0, 8)])),
        GL_FLOAT_32_UNSIGNED_INT_24_8_REV => (4, Float, DepthStencil([field(0, 32), field(32, 8)])),
        GL_BITMAP => (1, Unorm, Bits),
        _ => return None,
    })
}

/// A valid pair of `format` and `type`.
#[derive(Clone, Copy)]
pub struct ClientFormat {
    pub(super) format: u32,
    pub content: Content,
    /// For `GL_BITMAP`, the encoding of the pixels once each has a byte.
    pub encoding: Encoding,
    /// The unit of byte swapping, and of offsets into a buffer object.
    pub(super) word_bytes: u8,
    pub(super) is_bitmap: bool,
}

impl ClientFormat {
    pub fn new(state: &State, format: u32, type_: u32) -> GlResult<Self> {
        for name in [format, type_] {
            let is_removed = state.is_core() && is_removed_from_core(name);
            ensure!(!is_removed, InvalidEnum, "the core profile does not have {}", Named(name));
        }
        Self::parse(format, type_)
    }

    /// [`Self::new`] for a texture's texels, with the two types that only OpenGL ES gives them.
    pub fn of_texels(state: &State, format: u32, type_: u32) -> GlResult<Self> {
        match (format, type_) {
            (_, GL_HALF_FLOAT_OES) if state.is_es() => Self::parse(format, GL_HALF_FLOAT),
            // The image ignores the two bits of alpha (EXT_texture_type_2_10_10_10_REV).
            (GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV) if state.is_es() => Self::parse(GL_RGBA, type_),
            _ => Self::new(state, format, type_),
        }
    }

    pub fn bitmap() -> GlResult<Self> {
        Self::parse(GL_COLOR_INDEX, GL_BITMAP)
    }

    pub fn parse(format: u32, type_: u32) -> GlResult<Self> {
        let (content, lanes) = components(format)
            .ok_or_else(|| gl_error!(InvalidEnum, "{} is not a valid format", Named(format)))?;
        let (word_bytes, numeric, packing) = describe_type(type_)
            .ok_or_else(|| gl_error!(InvalidEnum, "{} is not a valid type", Named(type_)))?;
        if let Some(code) = mismatch(format, content, numeric, packing) {
            let reason = format_args!("format {} cannot have type {}", Named(format), Named(type_));
            return Err(GlError::new(code, reason));
        }
        let numeric = match (content, numeric) {
            (Content::Color | Content::Depth | Content::DepthStencil, _) | (_, Numeric::Float) => numeric,
            (_, Numeric::Snorm) => Numeric::Sint,
            _ => Numeric::Uint,
        };
        let mut info = lay_out(lanes, word_bytes, numeric, packing);
        if content == Content::Depth {
            info.depth = std::mem::replace(&mut info.color[0], Field::ABSENT);
        }
        let absent = [Swizzle::Zero, Swizzle::Zero, Swizzle::Zero, Swizzle::One];
        let swizzle =
            std::array::from_fn(
                |lane| if lanes.contains(&lane) { Swizzle::IDENTITY[lane] } else { absent[lane] },
            );
        let encoding = Encoding { info, swizzle, swapped_bytes: 1 };
        let mut client =
            Self { format, content, encoding, word_bytes, is_bitmap: matches!(packing, Packing::Bits) };
        if client.is_luminance() {
            client.encoding.swizzle[..3].fill(Swizzle::Red);
        }
        Ok(client)
    }

    pub fn is_color(&self) -> bool {
        matches!(self.content, Content::Color | Content::Integer)
    }

    pub fn is_luminance(&self) -> bool {
        matches!(
            self.format,
            GL_LUMINANCE | GL_LUMINANCE_ALPHA | GL_LUMINANCE_INTEGER_EXT | GL_LUMINANCE_ALPHA_INTEGER_EXT
        )
    }

    /// Whether such pixels can specify a texture image of the format `texture`. Stencil indices are a
    /// mismatch like any other, as they are since OpenGL 4.4.
    pub fn check_upload(&self, texture: Format) -> GlResult {
        self.require_match(
            texture,
            match self.content {
                Content::ColorIndex => texture.content() == Content::Color,
                Content::Depth | Content::DepthStencil => texture.has_depth(),
                content => texture.content() == content,
            },
        )
    }

    /// Whether a texture image of the format `texture` can be returned as such pixels.
    pub fn check_download(&self, texture: Format) -> GlResult {
        let is_index = self.content == Content::ColorIndex;
        ensure!(!is_index, InvalidEnum, "a texture cannot be returned as {}", Named(self.format));
        self.require_match(
            texture,
            match self.content {
                Content::Depth => texture.has_depth(),
                Content::Stencil => texture.has_stencil(),
                content => texture.content() == content,
            },
        )
    }

    pub fn require_match(&self, texture: Format, matches: bool) -> GlResult {
        ensure!(
            matches,
            InvalidOperation,
            "format {} is for {}, but the texture holds {}",
            Named(self.format),
            self.content.description(),
            texture.content().description()
        );
        Ok(())
    }
}

/// The `format` and `type` that hold stored pixels with no loss, and as nearly as they are as any do.
pub fn lossless_pair(stored: Format) -> [u32; 2] {
    let info = stored.info();
    let color = match stored.base {
        Base::Intensity | Base::ColorIndex => GL_RED,
        base => base.to_gl(),
    };
    let twins = INTEGER_FORMATS.iter().find(|twins| twins[1] == color && stored.is_integer());
    let type_ = match (stored.layout, info.numeric, info.color[0].bits) {
        (Layout::D24S8, ..) => GL_UNSIGNED_INT_24_8,
        (Layout::D32FS8, ..) => GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
        (Layout::D16, ..) => GL_UNSIGNED_SHORT,
        (Layout::D24, ..) => GL_UNSIGNED_INT,
        (Layout::Rgb565, ..) => GL_UNSIGNED_SHORT_5_6_5,
        (Layout::R11G11B10F, ..) => GL_UNSIGNED_INT_10F_11F_11F_REV,
        (Layout::Rgb9E5, ..) => GL_UNSIGNED_INT_5_9_9_9_REV,
        (_, _, 10) if stored.base == Base::Rgba => GL_UNSIGNED_INT_2_10_10_10_REV,
        (_, Numeric::Float, 16) => GL_HALF_FLOAT,
        (_, Numeric::Float, _) => GL_FLOAT,
        (_, Numeric::Snorm | Numeric::Sint, bits) => [GL_BYTE, GL_SHORT, GL_INT][usize::from(bits / 16)],
        (_, _, ..=8) => GL_UNSIGNED_BYTE,
        (_, _, ..=16) => GL_UNSIGNED_SHORT,
        _ => GL_UNSIGNED_INT,
    };
    [twins.map_or(color, |twins| twins[0]), type_]
}

/// The error for a type that the format cannot have.
fn mismatch(format: u32, content: Content, numeric: Numeric, packing: Packing) -> Option<ErrorCode> {
    let (is_allowed, code) = match (content, packing) {
        (_, Packing::DepthStencil(_)) => (content == Content::DepthStencil, ErrorCode::InvalidOperation),
        (Content::DepthStencil, _) => (false, ErrorCode::InvalidEnum),
        (_, Packing::Bits) => {
            (matches!(content, Content::ColorIndex | Content::Stencil), ErrorCode::InvalidEnum)
        }
        (_, Packing::Words) => {
            (content != Content::Integer || numeric != Numeric::Float, ErrorCode::InvalidEnum)
        }
        (_, Packing::Descending(widths) | Packing::Ascending(widths)) => {
            let count = match format {
                GL_RGB => 3,
                GL_RGB_INTEGER if numeric == Numeric::Unorm => 3,
                GL_RGBA | GL_BGRA | GL_ABGR_EXT | GL_RGBA_INTEGER | GL_BGRA_INTEGER => 4,
                _ => 0,
            };
            (widths.len() == count, ErrorCode::InvalidOperation)
        }
    };
    (!is_allowed).then_some(code)
}

fn lay_out(lanes: &[usize], word_bytes: u8, numeric: Numeric, packing: Packing) -> LayoutInfo {
    let word_bits = 8 * word_bytes;
    let (mut color, mut used) = ([Field::ABSENT; 4], 0);
    for (index, &lane) in lanes.iter().enumerate() {
        color[lane] = match packing {
            Packing::Ascending(widths) => Field { offset: used, bits: widths[index] },
            Packing::Descending(widths) => {
                Field { offset: word_bits - used - widths[index], bits: widths[index] }
            }
            _ => Field { offset: used, bits: word_bits },
        };
        used += color[lane].bits;
    }
    let [depth, stencil] =
        if let Packing::DepthStencil(fields) = packing { fields } else { [Field::ABSENT; 2] };
    let bytes = (used + depth.bits + stencil.bits).div_ceil(word_bits) * word_bytes;
    LayoutInfo { bytes, numeric, color, depth, stencil }
}
