//! The answer to a query, and its conversion to the type that was asked for (GL 3.3 section 6.1.2).

use crate::client::Out;
use crate::error::GlResult;
use crate::glenum::GlEnum;
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug)]
pub enum Item {
    Integer(i64),
    /// Unsigned bits, which an integer query returns unclamped.
    Bits(u32),
    /// A `GLenum`, which no query scales.
    Enum(u32),
    Float(f64),
    /// A colour, normal or depth, for which an integer query maps -1..1 to its whole range.
    Normalized(f64),
}

/// Made by `.into()` from a bool, a number or an array of them, or by the constructors here.
#[derive(Clone, Debug)]
pub struct Value(SmallVec<[Item; 4]>);

impl Value {
    pub fn of_enum(value: impl GlEnum) -> Self {
        Self::list([Item::Enum(value.to_gl())])
    }

    pub fn normalized<T: Into<f64>>(values: impl IntoIterator<Item = T>) -> Self {
        Self(values.into_iter().map(|value| Item::Normalized(value.into())).collect())
    }

    pub fn list<T: Into<Item>>(values: impl IntoIterator<Item = T>) -> Self {
        Self(values.into_iter().map(Into::into).collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn converted<T: Queried>(self) -> SmallVec<[T; 16]> {
        self.0.into_iter().map(T::from_item).collect()
    }

    /// For people to read. `name_of` spells a `GLenum`.
    pub fn in_words(&self, name_of: fn(u32) -> String) -> String {
        let words = self.0.iter().map(|item| match *item {
            Item::Integer(value) => value.to_string(),
            Item::Bits(bits) => format!("{bits:#x}"),
            Item::Enum(value) => name_of(value),
            Item::Float(value) | Item::Normalized(value) => (value as f32).to_string(),
        });
        words.collect::<Vec<_>>().join(", ")
    }

    /// The nearest values that an unsigned type can hold (OpenGL 4.6 section 2.2.2).
    pub fn at_least_zero(self) -> Self {
        Self::list(self.0.into_iter().map(u64::from_item))
    }

    pub fn write<T: Queried>(self, out: Out<T>) -> GlResult {
        out.write(&self.converted())
    }
}

macro_rules! items {
    ($($ty:ty => $variant:ident,)+) => {$(
        impl From<$ty> for Item {
            fn from(value: $ty) -> Self {
                Self::$variant(value as _)
            }
        }

        impl From<$ty> for Value {
            fn from(value: $ty) -> Self {
                Self::list([value])
            }
        }
    )+};
}

items! {
    bool => Integer, u8 => Integer, u16 => Integer, i32 => Integer, i64 => Integer, u64 => Integer,
    usize => Integer, u32 => Bits, f32 => Float, f64 => Float,
}

impl<T: Into<Item>, const N: usize> From<[T; N]> for Value {
    fn from(values: [T; N]) -> Self {
        Self::list(values)
    }
}

/// A type that a query can return. `u8` is `GLboolean`.
pub trait Queried: bytemuck::Pod {
    fn from_item(item: Item) -> Self;
}

impl Queried for f64 {
    fn from_item(item: Item) -> Self {
        match item {
            Item::Integer(value) => value as f64,
            Item::Bits(value) | Item::Enum(value) => value.into(),
            Item::Float(value) | Item::Normalized(value) => value,
        }
    }
}

impl Queried for f32 {
    fn from_item(item: Item) -> Self {
        f64::from_item(item) as f32
    }
}

impl Queried for u8 {
    fn from_item(item: Item) -> Self {
        (f64::from_item(item) != 0.0).into()
    }
}

impl Queried for i64 {
    fn from_item(item: Item) -> Self {
        match item {
            Item::Integer(value) => value,
            Item::Bits(value) | Item::Enum(value) => value.into(),
            Item::Float(value) => libm::round(value) as i64,
            Item::Normalized(value) => (value.clamp(-1.0, 1.0) * f64::from(i32::MAX)) as i64,
        }
    }
}

impl Queried for u64 {
    fn from_item(item: Item) -> Self {
        i64::from_item(item).max(0) as u64
    }
}

impl Queried for i32 {
    fn from_item(item: Item) -> Self {
        match item {
            Item::Bits(bits) | Item::Enum(bits) => bits as i32,
            _ => i64::from_item(item).clamp(i32::MIN.into(), i32::MAX.into()) as i32,
        }
    }
}

impl Queried for u32 {
    fn from_item(item: Item) -> Self {
        i64::from_item(item).clamp(i32::MIN.into(), u32::MAX.into()) as u32
    }
}
