//! Long arrays of components of one type, to and from floats.

use super::scalar::{from_snorm, to_snorm, to_unorm, to_unorm8};
use super::srgb;
use super::vectors::{decode_halves, encode_halves, map};
use bytemuck::{cast_slice, cast_slice_mut};

/// The type of a component that is a word of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Word {
    Unorm8,
    Unorm16,
    Snorm8,
    Snorm16,
    Half,
    Float,
    /// Four to a pixel, of which the last is linear.
    Srgb8,
}

impl Word {
    pub fn bytes(self) -> usize {
        match self {
            Self::Unorm8 | Self::Snorm8 | Self::Srgb8 => 1,
            Self::Unorm16 | Self::Snorm16 | Self::Half => 2,
            Self::Float => 4,
        }
    }

    /// The slices hold the same number of components.
    pub fn decode(self, bytes: &[u8], out: &mut [f32]) {
        match self {
            Self::Unorm8 => map(bytes, out, |byte| f32::from(byte) / 255.0),
            Self::Unorm16 => {
                map(bytes.as_chunks().0, out, |word| f32::from(u16::from_le_bytes(word)) / 65535.0)
            }
            Self::Snorm8 => map(bytes, out, |byte| from_snorm(byte.into(), 8)),
            Self::Snorm16 => {
                map(bytes.as_chunks().0, out, |word| from_snorm(u16::from_le_bytes(word).into(), 16))
            }
            Self::Half => decode_halves(bytes.as_chunks().0, out),
            Self::Float => cast_slice_mut(out).copy_from_slice(bytes),
            Self::Srgb8 => {
                let linear = &*srgb::TO_LINEAR;
                map(bytes.as_chunks().0, out.as_chunks_mut().0, |[red, green, blue, alpha]| {
                    let [red, green, blue] = [red, green, blue].map(|code| linear[usize::from(code)]);
                    [red, green, blue, f32::from(alpha) / 255.0]
                });
            }
        }
    }

    pub fn encode(self, values: &[f32], out: &mut [u8]) {
        match self {
            Self::Unorm8 => map(values, out, to_unorm8),
            Self::Unorm16 => {
                map(values, out.as_chunks_mut().0, |value| (to_unorm(value, 16) as u16).to_le_bytes())
            }
            Self::Snorm8 => map(values, out, |value| to_snorm(value, 8) as u8),
            Self::Snorm16 => {
                map(values, out.as_chunks_mut().0, |value| (to_snorm(value, 16) as u16).to_le_bytes())
            }
            Self::Half => encode_halves(values, out.as_chunks_mut().0),
            Self::Float => out.copy_from_slice(cast_slice(values)),
            Self::Srgb8 => {
                let encoder = &*srgb::ENCODER;
                map(values.as_chunks().0, out.as_chunks_mut().0, |[red, green, blue, alpha]| {
                    [encoder.code(red), encoder.code(green), encoder.code(blue), to_unorm8(alpha)]
                });
            }
        }
    }
}
