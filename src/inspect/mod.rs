//! What explains a picture: debug messages.

pub mod console;
mod filter;
mod message;
mod output;

pub use filter::Selection;
pub use message::{Kind, MAX_MESSAGE_LENGTH, Message, Severity, Source, Warning};
pub use output::{Callback, CallbackFunction, DebugOutput, MAX_GROUP_DEPTH, MAX_LOGGED_MESSAGES};
