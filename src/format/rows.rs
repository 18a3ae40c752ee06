//! Rows of stored pixels to and from colours, integers, depths and stencil indices.
//!
//! Each conversion stops at the end of the shorter of its two slices.

use super::scalar::{from_shared_exponent, from_unorm, max_unsigned, to_shared_exponent, to_unorm8};
use super::{Column, Field, Format, Layout, Numeric, Swizzle};
use bytemuck::{cast_slice, cast_slice_mut};

impl Field {
    fn mask(self) -> u128 {
        ((1 << self.bits) - 1) << self.offset
    }
}

impl Format {
    pub fn is_srgb(self) -> bool {
        self.info().numeric == Numeric::Srgb
    }

    /// The format that takes sRGB codes as plain unorm values; any other format as it is.
    pub fn without_srgb(self) -> Self {
        if self.is_srgb() { Self::new(Layout::Rgba8, self.base) } else { self }
    }

    /// Whether the colour or depth is unsigned or signed normalized.
    pub fn is_fixed_point(self) -> bool {
        matches!(self.info().numeric, Numeric::Unorm | Numeric::Snorm | Numeric::Srgb)
    }

    fn column(self, field: Field, numeric: Numeric) -> Column {
        Column { field, numeric, pixel_bytes: self.bytes() }
    }

    /// The stored colour channels, each with its place in RGBA.
    pub fn color_columns(self) -> impl Iterator<Item = (usize, Column)> {
        let info = self.info();
        info.color.into_iter().enumerate().filter(|(_, field)| field.bits > 0).map(move |(lane, field)| {
            let is_linear_alpha = lane == 3 && self.is_srgb();
            (lane, self.column(field, if is_linear_alpha { Numeric::Unorm } else { info.numeric }))
        })
    }

    /// Decodes to RGBA as a sampler would: through the base format, and from sRGB to linear.
    pub fn read_colors(self, row: &[u8], out: &mut [[f32; 4]]) {
        match self.layout {
            Layout::Rgba8 => {
                for (out, &byte) in out.as_flattened_mut().iter_mut().zip(row) {
                    *out = f32::from(byte) / 255.0;
                }
            }
            Layout::Rgba32F => copy_prefix(row, cast_slice_mut(out)),
            Layout::Rgb9E5 => {
                for (out, &pixel) in out.iter_mut().zip(row.as_chunks().0) {
                    *out = from_shared_exponent(u32::from_le_bytes(pixel));
                }
            }
            _ => self.color_columns().for_each(|(lane, column)| column.read_floats(row, out, lane)),
        }
        Swizzle::apply(self.base.swizzle(), out, 0.0, 1.0);
    }

    /// Encodes RGBA, clamped to the format's range. Luminance and intensity take red.
    pub fn write_colors(self, colors: &[[f32; 4]], row: &mut [u8]) {
        match self.layout {
            Layout::Rgba8 => {
                for (byte, &value) in row.iter_mut().zip(colors.as_flattened()) {
                    *byte = to_unorm8(value);
                }
            }
            Layout::Rgba32F => copy_prefix(cast_slice(colors), row),
            Layout::Rgb9E5 => {
                for (pixel, &color) in row.as_chunks_mut().0.iter_mut().zip(colors) {
                    *pixel = to_shared_exponent(color).to_le_bytes();
                }
            }
            _ => self.color_columns().for_each(|(lane, column)| column.write_floats(colors, lane, row)),
        }
    }

    /// Reads an integer format as RGBA, through the base format.
    pub fn read_integers(self, row: &[u8], out: &mut [[i64; 4]]) {
        self.color_columns().for_each(|(lane, column)| column.read_integers(row, out, lane));
        Swizzle::apply(self.base.swizzle(), out, 0, 1);
    }

    /// Writes an integer format, clamped to its range.
    pub fn write_integers(self, colors: &[[i64; 4]], row: &mut [u8]) {
        self.color_columns().for_each(|(lane, column)| column.write_integers(colors, lane, row));
    }

    pub fn read_depths(self, row: &[u8], out: &mut [f32]) {
        let info = self.info();
        match self.layout {
            Layout::D24 | Layout::D24S8 => {
                for (out, &pixel) in out.iter_mut().zip(row.as_chunks().0) {
                    *out = from_unorm(u32::from_le_bytes(pixel) & max_unsigned(24), 24);
                }
            }
            _ => self.column(info.depth, info.numeric).read_floats::<1>(row, cast_slice_mut(out), 0),
        }
    }

    /// Keeps the stencil bits.
    pub fn write_depths(self, depths: &[f32], row: &mut [u8]) {
        self.column(self.info().depth, self.info().numeric).write_floats::<1>(cast_slice(depths), 0, row);
    }

    /// The stencil index, or the colour index of a format without stencil.
    fn index_column(self) -> Column {
        let info = self.info();
        self.column(if self.has_stencil() { info.stencil } else { info.color[0] }, Numeric::Uint)
    }

    /// Reads stencil or colour indices.
    pub fn read_indices(self, row: &[u8], out: &mut [i64]) {
        self.index_column().read_integers::<1>(row, cast_slice_mut(out), 0);
    }

    /// Writes the low bits of stencil or colour indices, and keeps the depth bits.
    pub fn write_indices(self, indices: &[i64], row: &mut [u8]) {
        self.index_column().write_indices(indices, row);
    }

    fn pack(self, write: impl FnOnce(&mut [u8])) -> u128 {
        let mut pixel = [0; 16];
        write(&mut pixel[..self.bytes()]);
        u128::from_le_bytes(pixel)
    }

    /// One pixel, for a clear. An sRGB format encodes: see [`Self::without_srgb`].
    pub fn pack_color(self, color: [f32; 4]) -> u128 {
        self.pack(|pixel| self.write_colors(&[color], pixel))
    }

    pub fn pack_integers(self, color: [i64; 4]) -> u128 {
        self.pack(|pixel| self.write_integers(&[color], pixel))
    }

    /// One pixel of whichever of depth and stencil the format has.
    pub fn pack_depth_stencil(self, depth: f32, stencil: u32) -> u128 {
        self.pack(|pixel| {
            if self.has_depth() {
                self.write_depths(&[depth], pixel);
            }
            if self.has_stencil() {
                self.write_indices(&[stencil.into()], pixel);
            }
        })
    }

    /// Every bit of a pixel.
    pub fn full_mask(self) -> u128 {
        u128::MAX >> (128 - 8 * self.bytes())
    }

    /// The bits that a colour write mask lets through: [`Self::full_mask`] if that is all that matter.
    pub fn color_mask(self, writes: [bool; 4]) -> u128 {
        let swizzle = self.base.swizzle();
        let is_used = |lane: usize| swizzle.contains(&Swizzle::IDENTITY[lane]);
        let kept = (0..4).filter(|&lane| !writes[lane] && is_used(lane));
        kept.fold(self.full_mask(), |mask, lane| mask & !self.info().color[lane].mask())
    }

    /// The bits that the depth and stencil write masks let through: [`Self::full_mask`] if that is all
    /// that matter.
    pub fn depth_stencil_mask(self, writes_depth: bool, stencil_mask: u32) -> u128 {
        let info = self.info();
        let kept_depth = if writes_depth { 0 } else { info.depth.mask() };
        let kept_stencil = u128::from(!stencil_mask) << info.stencil.offset & info.stencil.mask();
        self.full_mask() & !(kept_depth | kept_stencil)
    }
}

impl Swizzle {
    /// Rearranges every pixel in place.
    pub fn apply<T: Copy>(swizzle: [Swizzle; 4], pixels: &mut [[T; 4]], zero: T, one: T) {
        if swizzle == Self::IDENTITY {
            return;
        }
        for pixel in pixels {
            let choices = [pixel[0], pixel[1], pixel[2], pixel[3], zero, one];
            *pixel = swizzle.map(|source| choices[source as usize]);
        }
    }
}

fn copy_prefix(from: &[u8], to: &mut [u8]) {
    let length = from.len().min(to.len());
    to[..length].copy_from_slice(&from[..length]);
}
