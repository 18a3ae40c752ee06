//! The `GL_*` constants, and their one conversion to typed enums.

use crate::error::{ErrorCode, GlResult, gl_error};
use std::fmt;

#[allow(dead_code, non_upper_case_globals, reason = "the whole registry, as it spells the names")]
pub mod constants {
    include!(concat!(env!("OUT_DIR"), "/constants.rs"));

    /// The name of a constant, unless its value is one that many share.
    pub fn name_of(value: u32) -> Option<&'static str> {
        let key = format!("{value:04X}GL_");
        NAMES.split(' ').find(|entry| entry.starts_with(&key)).map(|entry| &entry[4..])
    }

    /// The set of offers whose versions or extensions have a constant of this value.
    pub fn offers_with(value: u32) -> u32 {
        let index = u16::try_from(value).ok().and_then(|value| OFFERED_VALUES.binary_search(&value).ok());
        index.map_or(0, |index| OFFERS[index])
    }

    /// Whether only the compatibility profile has this constant.
    pub fn is_removed_from_core(value: u32) -> bool {
        REMOVED_FROM_CORE.binary_search(&value).is_ok()
    }
}

/// A family of GL constants as a Rust type.
pub trait GlEnum: Copy {
    fn from_gl(value: u32) -> Option<Self>;
    fn to_gl(self) -> u32;
}

impl GlEnum for u32 {
    fn from_gl(value: u32) -> Option<Self> {
        Some(value)
    }

    fn to_gl(self) -> u32 {
        self
    }
}

/// Converts the argument called `name`, or fails with `GL_INVALID_ENUM`.
#[inline]
pub fn argument<T: GlEnum>(value: u32, name: &str) -> GlResult<T> {
    T::from_gl(value).ok_or_else(|| gl_error!(InvalidEnum, "{} is not a valid {name}", Named(value)))
}

/// Shows a constant by its name in a message.
#[derive(Clone, Copy)]
pub struct Named<T>(pub T);

impl<T: GlEnum> fmt::Display for Named<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let value = self.0.to_gl();
        match constants::name_of(value) {
            Some(name) => f.write_str(name),
            None => write!(f, "{value:#06x}"),
        }
    }
}

/// Declares an enum with the constant of each variant, or, as `impl Type { .. }`, gives constants to an
/// enum of a lower layer. Constants after a `|` are accepted as synonyms.
macro_rules! glenum {
    ($(#[$meta:meta])* $vis:vis enum $name:ident {
        $($(#[$variant_meta:meta])* $variant:ident = $value:ident $(| $synonym:ident)*),+ $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $vis enum $name { $($(#[$variant_meta])* $variant),+ }
        $crate::glenum::glenum!(impl $name { $($variant = $value $(| $synonym)*),+ });
    };
    (impl $name:ty { $($variant:ident = $value:ident $(| $synonym:ident)*),+ $(,)? }) => {
        impl $crate::glenum::GlEnum for $name {
            fn from_gl(value: u32) -> Option<Self> {
                use $crate::glenum::constants;
                match value {
                    $(constants::$value $(| constants::$synonym)* => Some(Self::$variant),)+
                    _ => None,
                }
            }

            fn to_gl(self) -> u32 {
                match self { $(Self::$variant => $crate::glenum::constants::$value),+ }
            }
        }
    };
}

pub(crate) use glenum;

glenum!(impl ErrorCode {
    InvalidEnum = GL_INVALID_ENUM,
    InvalidValue = GL_INVALID_VALUE,
    InvalidOperation = GL_INVALID_OPERATION,
    StackOverflow = GL_STACK_OVERFLOW,
    StackUnderflow = GL_STACK_UNDERFLOW,
    OutOfMemory = GL_OUT_OF_MEMORY,
    InvalidFramebufferOperation = GL_INVALID_FRAMEBUFFER_OPERATION,
    TableTooLarge = GL_TABLE_TOO_LARGE,
});
