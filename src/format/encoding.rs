//! Rows of pixels, stored or the caller's, to and from colours, integers, depths and indices.
//!
//! Each conversion stops at the end of the shorter of its two slices.

use super::bulk::{Decoder, Encoder};
use super::column::Column;
use super::scalar::{from_shared_exponent, from_unorm, max_unsigned, to_shared_exponent, to_unorm};
use super::{Base, Field, Format, Layout, LayoutInfo, Numeric, Swizzle};
use bytemuck::{cast_slice, cast_slice_mut};

/// What the bits of a pixel mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    pub info: LayoutInfo,
    /// How the colour fields read as RGBA. The fields that it skips hold anything.
    pub swizzle: [Swizzle; 4],
    /// The bytes of each word of this size are in reverse order. Only a `Conversion` undoes that.
    pub swapped_bytes: u8,
}

impl Format {
    /// The pixels as a sampler or a render target takes them.
    pub fn encoding(self) -> Encoding {
        Encoding { info: *self.info(), swizzle: self.base.swizzle(), swapped_bytes: 1 }
    }

    /// The pixels as transfers take them: sRGB codes as they are, and luminance or intensity in red
    /// alone (GL 3.3 table 6.1).
    pub fn transfer_encoding(self) -> Encoding {
        let mut encoding = self.without_srgb().encoding();
        match self.base {
            Base::Luminance | Base::Intensity => encoding.swizzle = Base::Red.swizzle(),
            Base::LuminanceAlpha => encoding.swizzle[1..3].fill(Swizzle::Zero),
            _ => {}
        }
        encoding
    }

    /// Decodes to RGBA as a sampler would: through the base format, and from sRGB to linear.
    pub fn read_colors(self, row: &[u8], out: &mut [[f32; 4]]) {
        self.encoding().read_colors(row, out);
    }

    /// Encodes RGBA, clamped to the format's range. Luminance and intensity take red.
    pub fn write_colors(self, colors: &[[f32; 4]], row: &mut [u8]) {
        self.encoding().write_colors(colors, row);
    }
}

impl Encoding {
    /// Pixels that can be cast to `[f32; 4]`.
    pub const FLOAT_COLORS: Self = Self::plain(*Layout::Rgba32F.info());

    pub const fn plain(info: LayoutInfo) -> Self {
        Self { info, swizzle: Swizzle::IDENTITY, swapped_bytes: 1 }
    }

    pub fn bytes(&self) -> usize {
        self.info.bytes.into()
    }

    /// Whether every colour component is an unsigned normalized byte.
    pub fn has_byte_colors(&self) -> bool {
        self.info.numeric == Numeric::Unorm
            && self.info.color.iter().all(|field| matches!(field.bits, 0 | 8))
            && self.info.depth.bits == 0
    }

    /// The same pixels with their depth as red, so that it can be filtered as a colour is.
    pub fn with_depth_as_red(self) -> Self {
        let mut color = [Field::ABSENT; 4];
        color[0] = self.info.depth;
        Self { info: LayoutInfo { color, ..self.info }, ..self }
    }

    fn is(&self, layout: Layout) -> bool {
        self.info == *layout.info()
    }

    fn column(&self, field: Field, numeric: Numeric) -> Column {
        Column { field, numeric, pixel_bytes: self.bytes() }
    }

    /// The colour fields, each with its place in RGBA.
    fn color_columns(&self) -> impl Iterator<Item = (usize, Column)> {
        let present = self.info.color.into_iter().enumerate().filter(|(_, field)| field.bits > 0);
        present.map(|(lane, field)| {
            let is_linear_alpha = lane == 3 && self.info.numeric == Numeric::Srgb;
            (lane, self.column(field, if is_linear_alpha { Numeric::Unorm } else { self.info.numeric }))
        })
    }

    pub fn read_colors(&self, row: &[u8], out: &mut [[f32; 4]]) {
        let count = out.len().min(row.len() / self.bytes());
        let (row, out) = (&row[..count * self.bytes()], &mut out[..count]);
        if let Some(decoder) = Decoder::of(self) {
            return decoder.run(row, out);
        }
        if self.is(Layout::Rgb9E5) {
            for (out, &pixel) in out.iter_mut().zip(row.as_chunks().0) {
                *out = from_shared_exponent(u32::from_le_bytes(pixel));
            }
        } else {
            self.color_columns().for_each(|(lane, column)| column.read_floats(row, out, lane));
        }
        Swizzle::apply(self.swizzle, out, 0.0, 1.0);
    }

    /// Clamps to the range of the fields. Luminance and intensity take red.
    pub fn write_colors(&self, colors: &[[f32; 4]], row: &mut [u8]) {
        let count = colors.len().min(row.len() / self.bytes());
        let (colors, row) = (&colors[..count], &mut row[..count * self.bytes()]);
        if let Some(encoder) = Encoder::of(self) {
            return encoder.run(colors, row);
        }
        if self.is(Layout::Rgb9E5) {
            for (pixel, &color) in row.as_chunks_mut().0.iter_mut().zip(colors) {
                *pixel = to_shared_exponent(color).to_le_bytes();
            }
        } else {
            self.color_columns().for_each(|(lane, column)| column.write_floats(colors, lane, row));
        }
    }

    pub fn read_integers(&self, row: &[u8], out: &mut [[i64; 4]]) {
        self.color_columns().for_each(|(lane, column)| column.read_integers(row, out, lane));
        Swizzle::apply(self.swizzle, out, 0, 1);
    }

    /// Clamps to the range of the fields.
    pub fn write_integers(&self, colors: &[[i64; 4]], row: &mut [u8]) {
        self.color_columns().for_each(|(lane, column)| column.write_integers(colors, lane, row));
    }

    pub fn read_depths(&self, row: &[u8], out: &mut [f32]) {
        if self.is(Layout::D24S8) || self.is(Layout::D24) {
            for (out, &pixel) in out.iter_mut().zip(row.as_chunks().0) {
                *out = from_unorm(u32::from_le_bytes(pixel) & max_unsigned(24), 24);
            }
        } else if self.is(Layout::D32F) {
            copy_prefix(row, cast_slice_mut(out));
        } else {
            self.column(self.info.depth, self.info.numeric).read_floats::<1>(row, cast_slice_mut(out), 0);
        }
    }

    /// Keeps the stencil bits.
    pub fn write_depths(&self, depths: &[f32], row: &mut [u8]) {
        if self.is(Layout::D32F) {
            copy_prefix(cast_slice(depths), row);
        } else if self.is(Layout::D24S8) || self.is(Layout::D24) {
            for (pixel, &depth) in row.as_chunks_mut().0.iter_mut().zip(depths) {
                *pixel = (u32::from_le_bytes(*pixel) & !max_unsigned(24) | to_unorm(depth, 24)).to_le_bytes();
            }
        } else {
            self.column(self.info.depth, self.info.numeric).write_floats::<1>(cast_slice(depths), 0, row);
        }
    }

    /// The stencil index, or the index in red of a pixel without stencil.
    pub(super) fn index_column(&self) -> Column {
        match self.info.stencil.bits {
            0 => self.column(self.info.color[0], self.info.numeric),
            _ => self.column(self.info.stencil, Numeric::Uint),
        }
    }

    pub fn has_float_indices(&self) -> bool {
        self.index_column().numeric == Numeric::Float
    }

    /// Reads stencil or colour indices.
    pub fn read_indices(&self, row: &[u8], out: &mut [i64]) {
        self.index_column().read_integers::<1>(row, cast_slice_mut(out), 0);
    }

    /// Writes the low bits of stencil or colour indices, and keeps the depth bits.
    pub fn write_indices(&self, indices: &[i64], row: &mut [u8]) {
        self.index_column().write_indices(indices, row);
    }
}

fn copy_prefix(from: &[u8], to: &mut [u8]) {
    let length = from.len().min(to.len());
    to[..length].copy_from_slice(&from[..length]);
}
