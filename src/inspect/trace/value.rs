//! A value of any GLSL type, from its words.

use crate::inspect::json::Json;
use glsl::{Scalar, Type};
use std::fmt::{self, Display, Formatter};
use std::ops::Range;

pub enum Value {
    /// The shader does not use it, and so it has no value.
    Unused,
    Bool(bool),
    /// The shortest digits that give the same bits, or `NaN`, `inf` or `-inf`.
    Number(String),
    /// The uniform that a sampler, an image or a counter is.
    Name(String),
    /// A vector, the columns of a matrix, or the fields of a structure.
    Tuple(Vec<Value>),
    /// Its first elements, and how many more it has.
    Array(Vec<Value>, u32),
}

fn float(digits: fmt::Arguments) -> Value {
    Value::Number(digits.to_string().trim_end_matches(".0").into())
}

impl Value {
    /// The value starts at the start of `words`. No word after their end was recorded.
    pub fn of(
        ty: &Type,
        words: Range<usize>,
        word: &dyn Fn(usize) -> Option<u32>,
        name: &dyn Fn(u32) -> String,
    ) -> Self {
        let part =
            |ty: &Type, offset: u32| Self::of(ty, words.start + offset as usize..words.end, word, name);
        match (ty, ty.element()) {
            (Type::Struct(structure), _) => {
                let mut end = 0;
                let fields = structure.fields.iter().map(|field| {
                    end += field.ty.words();
                    part(&field.ty, end - field.ty.words())
                });
                Self::Tuple(fields.collect())
            }
            (Type::Array(element, length), _) => {
                let shown = (words.len() as u32).div_ceil(element.words().max(1)).min(*length);
                Self::Array(
                    (0..shown).map(|index| part(element, index * element.words())).collect(),
                    length - shown,
                )
            }
            (Type::Numeric(shape), _) if shape.is_scalar() => {
                let high = if shape.scalar.is_64_bit() { word(words.start + 1) } else { Some(0) };
                let Some((low, high)) = word(words.start).zip(high) else { return Self::Unused };
                let wide = u64::from(high) << 32 | u64::from(low);
                match shape.scalar {
                    Scalar::Bool => Self::Bool(low != 0),
                    Scalar::Int => Self::Number((low as i32).to_string()),
                    Scalar::Int64 => Self::Number((wide as i64).to_string()),
                    Scalar::Uint | Scalar::Uint64 => Self::Number(wide.to_string()),
                    Scalar::Float => float(format_args!("{:?}", f32::from_bits(low))),
                    Scalar::Double => float(format_args!("{:?}", f64::from_bits(wide))),
                }
            }
            (_, Some((element, length))) => {
                Self::Tuple((0..length).map(|index| part(&element, index * element.words())).collect())
            }
            (_, None) => word(words.start).map_or(Self::Unused, |word| Self::Name(name(word))),
        }
    }

    pub fn json(&self) -> Json {
        match self {
            Self::Unused => Json::Null,
            Self::Bool(value) => Json::Bool(*value),
            Self::Number(digits) if digits.ends_with(|it: char| it.is_ascii_digit()) => {
                Json::Digits(digits.clone())
            }
            Self::Number(text) | Self::Name(text) => text.as_str().into(),
            Self::Tuple(parts) | Self::Array(parts, _) => parts.iter().map(Self::json).collect(),
        }
    }

    /// The components of a scalar or a vector.
    pub fn components(&self) -> &[Self] {
        if let Self::Tuple(parts) = self { parts } else { std::slice::from_ref(self) }
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let joined = |parts: &[Self]| parts.iter().map(Self::to_string).collect::<Vec<_>>().join(", ");
        match self {
            Self::Unused => f.write_str("_"),
            Self::Bool(value) => value.fmt(f),
            Self::Number(text) | Self::Name(text) => f.write_str(text),
            Self::Tuple(parts) => write!(f, "({})", joined(parts)),
            Self::Array(elements, 0) => write!(f, "[{}]", joined(elements)),
            Self::Array(elements, more) => write!(f, "[{}, and {more} more]", joined(elements)),
        }
    }
}
