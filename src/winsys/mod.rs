//! Contexts and surfaces: OSMesa, EGL, GLX and headless windows.

mod config;
mod context;
pub mod current;
mod handles;
pub mod headless;
pub mod osmesa;
mod scanout;
mod slot;

pub use handles::Handle;

/// Keys and values, as the lists of every window system give them.
pub type Attributes<'a> = &'a [(i32, i32)];

/// Says on the debug log why a window system call failed.
fn explain(reason: impl std::fmt::Display) {
    crate::inspect::console::print(format_args!("{reason}"));
}

/// The value of a call whose interface has no error codes, or the reason for its failure on the debug log.
fn explained<T>(result: crate::error::GlResult<T>) -> Option<T> {
    result.inspect_err(|error| explain(error.reason())).ok()
}
