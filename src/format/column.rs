//! One component of every pixel in a row. All general conversion, of stored pixels and of the
//! caller's, goes a column at a time, so that each inner loop has one encoding.

use super::scalar::*;
use super::{Field, Numeric, srgb};
use half::f16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column {
    pub field: Field,
    /// Not `SharedExponent`, whose components cannot be converted apart.
    pub numeric: Numeric,
    pub pixel_bytes: usize,
}

impl Column {
    /// Decodes into element `lane` of each of `out`. Integers keep their value.
    pub fn read_floats<const N: usize>(self, row: &[u8], out: &mut [[f32; N]], lane: usize) {
        let bits = self.field.bits;
        let out = out.iter_mut().map(|pixel| &mut pixel[lane]);
        match (self.numeric, bits) {
            (Numeric::Unorm, _) => self.gather(row, out, |raw| from_unorm(raw, bits)),
            (Numeric::Snorm, _) => self.gather(row, out, |raw| from_snorm(raw, bits)),
            (Numeric::Srgb, _) => self.gather(row, out, |raw| srgb::decode(raw as u8)),
            (Numeric::Float, 32) => self.gather(row, out, f32::from_bits),
            (Numeric::Float, 16) => self.gather(row, out, |raw| f16::from_bits(raw as u16).to_f32()),
            (Numeric::Float, _) => self.gather(row, out, |raw| from_small_float(raw, bits)),
            (Numeric::Sint, _) => self.gather(row, out, |raw| sign_extend(raw, bits) as f32),
            (Numeric::Uint | Numeric::SharedExponent, _) => self.gather(row, out, |raw| raw as f32),
        }
    }

    /// Encodes element `lane` of each of `values`, and keeps the row's other bits.
    pub fn write_floats<const N: usize>(self, values: &[[f32; N]], lane: usize, row: &mut [u8]) {
        let bits = self.field.bits;
        let values = values.iter().map(|pixel| pixel[lane]);
        match (self.numeric, bits) {
            (Numeric::Unorm, _) => self.scatter(row, values.map(|value| to_unorm(value, bits))),
            (Numeric::Snorm, _) => self.scatter(row, values.map(|value| to_snorm(value, bits))),
            (Numeric::Srgb, _) => self.scatter(row, values.map(|value| srgb::encode(value).into())),
            (Numeric::Float, 32) => self.scatter(row, values.map(f32::to_bits)),
            (Numeric::Float, 16) => {
                self.scatter(row, values.map(|value| f16::from_f32(value).to_bits().into()))
            }
            (Numeric::Float, _) => self.scatter(row, values.map(|value| to_small_float(value, bits))),
            _ => self.scatter(row, values.map(|value| self.clamp_integer(value as i64))),
        }
    }

    /// Reads the fields as integers: the whole part of a float, and the code of anything else.
    pub fn read_integers<const N: usize>(self, row: &[u8], out: &mut [[i64; N]], lane: usize) {
        let out = out.iter_mut().map(|pixel| &mut pixel[lane]);
        match (self.numeric, self.field.bits) {
            (Numeric::Float, 32) => self.gather(row, out, |raw| f32::from_bits(raw) as i64),
            (Numeric::Float, _) => self.gather(row, out, |raw| f16::from_bits(raw as u16).to_f32() as i64),
            (_, bits) if self.is_signed() => self.gather(row, out, |raw| sign_extend(raw, bits).into()),
            _ => self.gather(row, out, i64::from),
        }
    }

    /// Writes integers, clamped to the field's range.
    pub fn write_integers<const N: usize>(self, values: &[[i64; N]], lane: usize, row: &mut [u8]) {
        if self.numeric == Numeric::Float {
            for (pixel, value) in row.chunks_exact_mut(self.pixel_bytes).zip(values) {
                self.write_floats(&[[value[lane] as f32]], 0, pixel);
            }
        } else {
            self.scatter(row, values.iter().map(|pixel| self.clamp_integer(pixel[lane])));
        }
    }

    /// Writes the low bits of indices. A signed field's sign stays clear, and a float is not masked
    /// (GL 3.3 table 4.8).
    pub fn write_indices(self, indices: &[i64], row: &mut [u8]) {
        if self.numeric == Numeric::Float {
            return self.write_integers::<1>(bytemuck::cast_slice(indices), 0, row);
        }
        let mask = max_unsigned(self.field.bits - u8::from(self.is_signed()));
        self.scatter(row, indices.iter().map(|&index| index as u32 & mask));
    }

    fn is_signed(self) -> bool {
        matches!(self.numeric, Numeric::Sint | Numeric::Snorm)
    }

    fn clamp_integer(self, value: i64) -> u32 {
        let max = i64::from(max_unsigned(self.field.bits - u8::from(self.is_signed())));
        value.clamp(if self.is_signed() { -max - 1 } else { 0 }, max) as u32
    }

    /// The width in bytes of the aligned word that holds the field, its first byte, and the field's shift in it.
    fn word(self) -> (usize, usize, u8) {
        let Field { offset, bits } = self.field;
        let width = [8, 16].into_iter().find(|width| offset % width + bits <= *width).unwrap_or(32);
        (usize::from(width / 8), usize::from(offset / width * (width / 8)), offset % width)
    }

    #[inline]
    fn gather<'a, T: 'a>(self, row: &[u8], out: impl Iterator<Item = &'a mut T>, decode: impl Fn(u32) -> T) {
        let (width, start, shift) = self.word();
        let mask = max_unsigned(self.field.bits);
        for (pixel, out) in row.chunks_exact(self.pixel_bytes).zip(out) {
            *out = decode(load(&pixel[start..], width) >> shift & mask);
        }
    }

    #[inline]
    fn scatter(self, row: &mut [u8], values: impl Iterator<Item = u32>) {
        let (width, start, shift) = self.word();
        let mask = max_unsigned(self.field.bits) << shift;
        for (pixel, value) in row.chunks_exact_mut(self.pixel_bytes).zip(values) {
            let word = &mut pixel[start..];
            let merged = (load(word, width) & !mask | value << shift & mask).to_le_bytes();
            match width {
                1 => word[0] = merged[0],
                2 => word[..2].copy_from_slice(&merged[..2]),
                _ => word[..4].copy_from_slice(&merged),
            }
        }
    }
}

#[inline]
fn load(bytes: &[u8], width: usize) -> u32 {
    match width {
        1 => bytes[0].into(),
        2 => bytemuck::pod_read_unaligned::<u16>(&bytes[..2]).into(),
        _ => bytemuck::pod_read_unaligned(&bytes[..4]),
    }
}
