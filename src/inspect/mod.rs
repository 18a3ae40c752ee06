//! What explains a picture: debug messages and frame capture.

pub mod console;
mod filter;
pub mod frames;
mod message;
mod output;
mod snapshot;

pub use filter::Selection;
pub use message::{Kind, MAX_MESSAGE_LENGTH, Message, Severity, Source, Warning};
pub use output::{Callback, CallbackFunction, DebugOutput, MAX_GROUP_DEPTH, MAX_LOGGED_MESSAGES};
