//! What explains a picture: debug messages, saved frames, pixel history, buffer views and reports.

pub mod capture;
pub mod check;
pub mod console;
mod filter;
pub mod frames;
pub mod history;
pub mod json;
mod message;
mod observer;
mod output;
mod probe;
pub mod session;
mod snapshot;
pub mod trace;
mod views;

pub use filter::Selection;
pub use message::{Kind, MAX_MESSAGE_LENGTH, Message, Severity, Source, Warning};
pub use observer::{CallEffect, CallKind, Interest, Observer, Position, Watch};
pub use output::{Callback, CallbackFunction, DebugOutput, MAX_GROUP_DEPTH, MAX_LOGGED_MESSAGES};
pub use snapshot::Snapshot;

fn at_exit(handler: extern "C" fn()) {
    // SAFETY: the library is never unloaded, so the handler stays callable.
    unsafe { libc::atexit(handler) };
}
