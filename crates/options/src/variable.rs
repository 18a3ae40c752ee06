//! The environment variables that carry the options.

use std::ffi::OsStr;

pub const FRAMES: &str = "TILEGL_FRAMES";
pub const SIZE: &str = "TILEGL_SIZE";
pub const KEYS: &str = "TILEGL_KEYS";
pub const OUT: &str = "TILEGL_OUT";
pub const WINDOW: &str = "TILEGL_WINDOW";
/// Set by the launcher: the file to which [`crate::report`] appends.
pub const REPORT: &str = "TILEGL_REPORT";

/// None if the variable is unset or empty, or with a warning if it is wrong.
pub fn read<T>(name: &str, parse: impl Fn(&OsStr) -> Result<T, String>) -> Option<T> {
    let value = std::env::var_os(name).filter(|value| !value.is_empty())?;
    parse(&value)
        .inspect_err(|reason| crate::warn(&format!("ignoring {name}={}: {reason}", value.display())))
        .ok()
}

/// [`read`], for a value that is text.
pub fn text<T>(name: &str, parse: impl Fn(&str) -> Result<T, String>) -> Option<T> {
    read(name, |value| parse(&value.to_string_lossy()))
}
