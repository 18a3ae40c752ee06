//! The context state machine: each call is validated here, and changes state or draws.

pub mod buffer;
mod context;
mod convert;
pub mod draw;
pub mod es;
pub mod fragment;
pub mod framebuffer;
pub mod limits;
pub mod list;
mod names;
mod observe;
pub mod pixel;
mod profile;
pub mod program;
pub mod query;
pub mod rasterization;
pub mod state;
pub mod texture;
mod tracked;
pub mod transform;
pub mod transform_feedback;
mod value;
pub mod vertex;

pub use context::{Context, ContextConfig};
pub use profile::Profile;

/// What nearly every topic's file uses.
pub mod prelude {
    pub use super::convert::Component;
    pub use super::tracked::Tracked;
    pub use super::value::{Queried, Value};
    pub use super::{Context, limits};
    pub use crate::client::{In, Out};
    pub use crate::error::{GlError, GlResult};
    pub(crate) use crate::error::{ensure, fail, gl_error};
    pub use crate::glenum::constants::*;
    pub(crate) use crate::glenum::glenum;
    pub use crate::glenum::{GlEnum, Named, argument};
}
