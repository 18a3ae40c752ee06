//! The JSON that the driver writes. An object keeps the order of its members, and all of it is one line.

use std::fmt::{self, Display, Formatter, Write};

#[derive(Clone)]
pub enum Json {
    Null,
    Bool(bool),
    Text(String),
    Integer(i64),
    /// Finite. [`Json::number`] takes any value.
    Float(f32),
    /// A number that is already spelled out, for one that the others cannot hold.
    Digits(String),
    Array(Vec<Json>),
    Object(Vec<(&'static str, Json)>),
}

impl Json {
    /// A whole number has no fraction. JSON has no number for infinity or NaN, so they are strings.
    pub fn number(value: impl Into<f64>) -> Self {
        let value: f64 = value.into();
        match value as i64 {
            _ if !value.is_finite() => Self::Text(value.to_string()),
            whole if whole as f64 == value => Self::Integer(whole),
            _ => Self::Float(value as f32),
        }
    }

    pub fn numbers<T: Into<f64> + Copy>(values: &[T]) -> Self {
        values.iter().copied().map(Self::number).collect()
    }

    /// Text from the program, which may be in any encoding.
    pub fn lossy(bytes: &[u8]) -> Self {
        Self::Text(String::from_utf8_lossy(bytes).into())
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Json {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<bool> for Json {
    fn from(value: bool) -> Self {
        Self::Bool(value)
    }
}

macro_rules! from_integers {
    ($($ty:ty)+) => {$(
        impl From<$ty> for Json {
            fn from(value: $ty) -> Self {
                Self::Integer(value as i64)
            }
        }
    )+};
}

from_integers!(u8 i32 u32 u64 usize);

impl<T: Into<Json>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl FromIterator<Json> for Json {
    fn from_iter<I: IntoIterator<Item = Json>>(elements: I) -> Self {
        Self::Array(elements.into_iter().collect())
    }
}

fn quote(text: &str, f: &mut Formatter) -> fmt::Result {
    f.write_char('"')?;
    for character in text.chars() {
        match character {
            '"' | '\\' => write!(f, "\\{character}"),
            '\n' => f.write_str("\\n"),
            ..' ' => write!(f, "\\u{:04x}", character as u32),
            _ => f.write_char(character),
        }?;
    }
    f.write_char('"')
}

impl Display for Json {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let separator = |index| if index == 0 { "" } else { "," };
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(value) => value.fmt(f),
            Self::Text(text) => quote(text, f),
            Self::Integer(value) => value.fmt(f),
            Self::Float(value) => write!(f, "{value:?}"),
            Self::Digits(digits) => f.write_str(digits),
            Self::Array(elements) => {
                f.write_char('[')?;
                for (index, element) in elements.iter().enumerate() {
                    write!(f, "{}{element}", separator(index))?;
                }
                f.write_char(']')
            }
            Self::Object(members) => {
                f.write_char('{')?;
                for (index, (name, value)) in members.iter().enumerate() {
                    write!(f, "{}\"{name}\":{value}", separator(index))?;
                }
                f.write_char('}')
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_escaped_and_odd_numbers_are_strings() {
        let json = Json::Object(vec![
            ("text", Json::lossy(b"\"\\\n\t\xff")),
            ("numbers", Json::numbers(&[2.0, 0.1, 1e-9, f32::NAN, f32::NEG_INFINITY])),
        ]);
        assert_eq!(json.to_string(), r#"{"text":"\"\\\n\u0009�","numbers":[2,0.1,1e-9,"NaN","-inf"]}"#);
    }
}
