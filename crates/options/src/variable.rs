//! The environment variables that carry the options.

use std::ffi::OsStr;

pub const FRAMES: &str = "TILEGL_FRAMES";
pub const SIZE: &str = "TILEGL_SIZE";
pub const KEYS: &str = "TILEGL_KEYS";
pub const OUT: &str = "TILEGL_OUT";
pub const WINDOW: &str = "TILEGL_WINDOW";
pub const DEBUG: &str = "TILEGL_DEBUG";
pub const PIXEL: &str = "TILEGL_PIXEL";
pub const DRAW: &str = "TILEGL_DRAW";
pub const TRACE: &str = "TILEGL_TRACE";
pub const TRACE_PASSES: &str = "TILEGL_TRACE_PASSES";
pub const INVOCATION: &str = "TILEGL_INVOCATION";
pub const JSON: &str = "TILEGL_JSON";
/// The file that takes the pixel's history, in place of standard error.
pub const HISTORY: &str = "TILEGL_HISTORY";
pub const DUMP: &str = "TILEGL_DUMP";
pub const CHECK: &str = "TILEGL_CHECK";
pub const CHECK_OFF: &str = "TILEGL_CHECK_OFF";
pub const SUPPRESS: &str = "TILEGL_SUPPRESS";
/// The file to which findings are appended as lines of JSON, in place of standard error.
pub const FINDINGS: &str = "TILEGL_FINDINGS";
pub const LENIENT: &str = "TILEGL_LENIENT";
pub const OFFER: &str = "TILEGL_OFFER";
pub const VERSION_OVERRIDE: &str = "TILEGL_VERSION_OVERRIDE";
/// Set by the launcher: the folder for the files of [`crate::capture`].
pub const CAPTURE: &str = "TILEGL_CAPTURE";
/// The page of `--report`, if it is [`crate::report::is_page`]. Otherwise the launcher has set it to the file to which
/// [`crate::report`] appends.
pub const REPORT: &str = "TILEGL_REPORT";

/// Whether the variable is set, and neither empty nor 0.
pub fn is_on(name: &str) -> bool {
    std::env::var_os(name).is_some_and(|value| !value.is_empty() && value != "0")
}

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
