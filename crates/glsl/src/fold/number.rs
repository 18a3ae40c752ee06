//! One component of a constant, in a form wide enough for every scalar type.

use crate::{Expr, Scalar};

/// Only two of the same kind are ever compared.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Number {
    Float(f64),
    /// Also a `bool`.
    Integer(i128),
}

impl Number {
    /// The component that `words` start with.
    pub fn read(words: &[u32], scalar: Scalar) -> Self {
        let wide = || u64::from(words[0]) | u64::from(words[1]) << 32;
        match scalar {
            Scalar::Bool | Scalar::Uint => Self::Integer(words[0].into()),
            Scalar::Int => Self::Integer((words[0] as i32).into()),
            Scalar::Int64 => Self::Integer((wide() as i64).into()),
            Scalar::Uint64 => Self::Integer(wide().into()),
            Scalar::Float => Self::Float(f32::from_bits(words[0]).into()),
            Scalar::Double => Self::Float(f64::from_bits(wide())),
        }
    }

    pub fn float(self) -> f64 {
        match self {
            Self::Float(value) => value,
            Self::Integer(value) => value as f64,
        }
    }

    pub fn integer(self) -> i128 {
        match self {
            Self::Float(value) => value as i128,
            Self::Integer(value) => value,
        }
    }

    /// The bits of this, converted to `scalar`. Processors disagree on the sign of a new NaN, so there
    /// is only one.
    fn bits(self, scalar: Scalar) -> u64 {
        match (self, scalar) {
            (_, Scalar::Bool) => (self.float() != 0.0).into(),
            (Self::Float(value), Scalar::Float) if value.is_nan() => 0x7fc0_0000,
            (Self::Float(value), Scalar::Double) if value.is_nan() => 0x7ff8 << 48,
            (Self::Float(value), Scalar::Float) => (value as f32).to_bits().into(),
            (Self::Integer(value), Scalar::Float) => (value as f32).to_bits().into(),
            (_, Scalar::Double) => self.float().to_bits(),
            (Self::Float(value), Scalar::Uint) if value >= 0.0 => (value as u32).into(),
            (Self::Float(value), Scalar::Uint64) if value >= 0.0 => value as u64,
            (Self::Float(value), Scalar::Int | Scalar::Uint) => value as i32 as u64,
            (Self::Float(value), Scalar::Int64 | Scalar::Uint64) => value as i64 as u64,
            (Self::Integer(value), Scalar::Int | Scalar::Uint | Scalar::Int64 | Scalar::Uint64) => {
                value as u64
            }
        }
    }
}

/// The components of a constant scalar, vector or matrix.
pub fn numbers(expr: &Expr) -> Option<Vec<Number>> {
    let (words, scalar) = (expr.as_constant()?, expr.ty.scalar()?);
    Some(words.chunks(scalar.words() as usize).map(|words| Number::read(words, scalar)).collect())
}

/// The words of `numbers`, each converted to `scalar`.
pub fn words(numbers: impl IntoIterator<Item = Number>, scalar: Scalar) -> Vec<u32> {
    let mut words = Vec::new();
    for number in numbers {
        let bits = number.bits(scalar);
        words.extend(&[bits as u32, (bits >> 32) as u32][..scalar.words() as usize]);
    }
    words
}
