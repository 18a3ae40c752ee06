//! `TILEGL_CHECK`: gathers what checked shaders and the state machine find, and reports it (docs/checking.md).

mod checker;
mod command;
mod explain;
mod finding;
mod findings;
mod history;

pub use checker::Checker;
pub use command::{Command, Work};
pub use finding::{Excerpt, Finding, checksum};
pub use findings::{end_frame, finish, take};
pub use history::{History, Shadow};
