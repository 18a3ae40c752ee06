//! The OpenGL state machine. Each call is validated here, and then changes state or does work.
//!
//! The modules are in layers, and each imports only from those listed after it.

pub mod es;

pub mod commands;

pub mod compat;

pub mod draw;

mod keys;
pub mod pixel;

pub mod state;

mod convert;
mod draw_request;
pub mod limits;
mod names;
pub mod parameter;
mod tracked;
mod value;

pub use draw::context::Context;
pub use state::profile::Profile;
pub use state::{ContextConfig, State};

/// What nearly every topic's file uses.
pub mod prelude {
    pub use super::convert::Component;
    pub use super::state::capability::Capability;
    pub use super::tracked::Tracked;
    pub use super::value::{Queried, Value};
    pub use super::{Context, State, limits};
    pub use crate::client::{In, Out};
    pub use crate::error::{GlError, GlResult};
    pub(crate) use crate::error::{ensure, fail, gl_error};
    pub use crate::glenum::constants::*;
    pub(crate) use crate::glenum::glenum;
    pub use crate::glenum::{GlEnum, Named, argument};
    pub use offer::Extension;
}
