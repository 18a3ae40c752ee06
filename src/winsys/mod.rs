//! Contexts and surfaces: OSMesa, EGL, GLX and headless windows.

mod config;
mod context;
pub mod current;
pub mod egl;
pub mod glx;
mod handles;
pub mod headless;
pub mod library;
pub mod machine;
pub mod osmesa;
pub mod platform;
mod request;
mod scanout;
mod selection;
mod slot;
mod surface;
mod wayland;
pub mod x11;
mod xcb;

use offer::Release;

pub use config::Config;
pub use handles::Handle;

/// Keys and values, as the lists of every window system give them.
pub type Attributes<'a> = &'a [(i32, i32)];

/// An error code of GLX or EGL, and the rule that the call broke.
#[derive(Clone, Copy)]
pub struct Failure {
    pub code: i32,
    pub reason: &'static str,
}

pub type Outcome<T = ()> = Result<T, Failure>;

const fn failure(code: i32, reason: &'static str) -> Failure {
    Failure { code, reason }
}

fn require(holds: bool, code: i32, reason: &'static str) -> Outcome {
    if holds { Ok(()) } else { Err(failure(code, reason)) }
}

/// The last value that the list gives for a key.
fn value_in(attributes: Attributes, key: i32) -> Option<i32> {
    attributes.iter().rfind(|(candidate, _)| *candidate == key).map(|(_, value)| *value)
}

/// The offered names under a heading of `extensions.txt`, with spaces between them.
fn extensions(heading: &str) -> std::ffi::CString {
    let lines =
        include_str!("extensions.txt").lines().skip_while(|line| line.strip_prefix("# ") != Some(heading));
    let rows = lines.skip(1).take_while(|line| !line.is_empty()).filter_map(|row| row.split_once(' '));
    let is_offered = |since: &str| since.parse().is_ok_and(is_offered);
    let names: Vec<&str> = rows.filter(|(_, since)| is_offered(since)).map(|(name, _)| name).collect();
    std::ffi::CString::new(names.join(" ")).unwrap_or_default()
}

/// Whether `TILEGL_OFFER` admits what the release `since` added.
fn is_offered(since: Release) -> bool {
    since <= Release::offered()
}

/// Says on the debug log why a window system call failed.
pub fn explain(reason: impl std::fmt::Display) {
    crate::inspect::console::print(format_args!("{reason}"));
}

/// For a call whose interface has no error codes: says why there is no value.
fn or_explain<T>(value: Option<T>, reason: &str) -> Option<T> {
    if value.is_none() {
        explain(reason);
    }
    value
}

/// The value of a call whose interface has no error codes, or the reason for its failure on the debug log.
fn explained<T>(result: crate::error::GlResult<T>) -> Option<T> {
    result.inspect_err(|error| explain(error.reason())).ok()
}
