//! The packing and bit-field functions (GLSL 4.60 sections 8.4 and 8.8).

use jit::{F32, F64, I32};

use super::Words;
use super::component::{flatten, unflatten};
use crate::{ByteFormat, Scalar, ShortFormat};

/// How a float is held in a field of an integer.
#[derive(Clone, Copy)]
pub enum Field {
    Snorm { bits: u32 },
    Unorm { bits: u32 },
    Half,
}

impl From<ShortFormat> for Field {
    fn from(format: ShortFormat) -> Self {
        match format {
            ShortFormat::Snorm => Self::Snorm { bits: 16 },
            ShortFormat::Unorm => Self::Unorm { bits: 16 },
            ShortFormat::Half => Self::Half,
        }
    }
}

impl From<ByteFormat> for Field {
    fn from(format: ByteFormat) -> Self {
        match format {
            ByteFormat::Snorm => Self::Snorm { bits: 8 },
            ByteFormat::Unorm => Self::Unorm { bits: 8 },
        }
    }
}

fn largest(bits: u32) -> u32 {
    (1 << bits) - 1
}

impl Field {
    fn bits(self) -> u32 {
        match self {
            Self::Snorm { bits } | Self::Unorm { bits } => bits,
            Self::Half => 16,
        }
    }

    /// The first float goes in the lowest field.
    pub fn pack(self, floats: &[I32]) -> Words {
        let field = |x: F32| match self {
            Self::Snorm { bits } => {
                (x.clamp(-1.0, 1.0) * largest(bits - 1) as f32).round_to_i32() & largest(bits)
            }
            Self::Unorm { bits } => (x.clamp(0.0, 1.0) * largest(bits) as f32).round_to_i32(),
            Self::Half => x.canonical().to_half(),
        };
        let fields = (0..).zip(floats).map(|(index, x)| field(x.as_f32()) << (index * self.bits()));
        fields.reduce(|low, high| low | high).into_iter().collect()
    }

    pub fn unpack(self, word: I32) -> Words {
        let float = |low: I32| match self {
            Self::Snorm { bits } => {
                ((low << (32 - bits)).sar(32 - bits).to_f32() / largest(bits - 1) as f32).max(-1.0)
            }
            Self::Unorm { bits } => (low & largest(bits)).to_f32() / largest(bits) as f32,
            Self::Half => F32::from_half(low),
        };
        (0..32).step_by(self.bits() as usize).map(|shift| float(word >> shift).bits()).collect()
    }
}

/// The bits of components of type `scalar`, as a program may see them: a computed NaN is the same on every machine.
pub fn visible(scalar: Scalar, words: &[I32]) -> Words {
    match scalar {
        Scalar::Float => words.iter().map(|word| word.as_f32().canonical().bits()).collect(),
        Scalar::Double => flatten(&unflatten(words).into_iter().map(F64::canonical).collect::<Vec<_>>()),
        Scalar::Bool => words.iter().map(|&mask| mask & 1).collect(),
        Scalar::Int | Scalar::Uint | Scalar::Int64 | Scalar::Uint64 => words.into(),
    }
}

pub fn extract(is_signed: bool, value: I32, offset: I32, bits: I32) -> I32 {
    let raised = value.shl_lanes(32 - offset - bits);
    if is_signed { raised.sar_lanes(32 - bits).and_not(bits.eq(0)) } else { raised.shr_lanes(32 - bits) }
}

pub fn insert(base: I32, inserted: I32, offset: I32, bits: I32) -> I32 {
    let field = (!I32::splat(-1).shl_lanes(bits)).shl_lanes(offset);
    base.and_not(field) | (inserted.shl_lanes(offset) & field)
}
