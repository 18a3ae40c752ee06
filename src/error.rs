//! GL errors, each with the reason that debug output gives for it.

use std::fmt;

/// What `glGetError` returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorCode {
    InvalidEnum,
    InvalidValue,
    InvalidOperation,
    StackOverflow,
    StackUnderflow,
    OutOfMemory,
    InvalidFramebufferOperation,
    TableTooLarge,
}

/// A failed call. Boxed, so that success is one register.
#[derive(Clone, Debug)]
pub struct GlError(Box<(ErrorCode, String)>);

pub type GlResult<T = ()> = Result<T, GlError>;

impl GlError {
    #[cold]
    #[inline(never)]
    pub fn new(code: ErrorCode, reason: fmt::Arguments) -> Self {
        Self(Box::new((code, reason.to_string())))
    }

    pub fn code(&self) -> ErrorCode {
        self.0.0
    }

    pub fn reason(&self) -> &str {
        &self.0.1
    }
}

impl From<std::collections::TryReserveError> for GlError {
    fn from(_: std::collections::TryReserveError) -> Self {
        gl_error!(OutOfMemory, "the memory that the call needs cannot be allocated")
    }
}

/// `gl_error!(InvalidValue, "width {width} is negative")`. The reason names the argument and the rule broken.
macro_rules! gl_error {
    ($code:ident, $($reason:tt)+) => {
        $crate::error::GlError::new($crate::error::ErrorCode::$code, format_args!($($reason)+))
    };
}

/// Returns a [`gl_error!`].
macro_rules! fail {
    ($($error:tt)+) => { return Err($crate::error::gl_error!($($error)+)) };
}

/// Returns a [`gl_error!`] unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($error:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            $crate::error::fail!($($error)+);
        }
    };
}

pub(crate) use {ensure, fail, gl_error};
