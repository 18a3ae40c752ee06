//! Framebuffers and renderbuffers, and the clears, blits and reads of their images.

pub mod attach;
pub mod blit;
pub mod clear;
pub mod invalidate;
pub mod named;
pub mod object;
pub mod parameter;
pub mod query;
pub mod read;
pub mod renderbuffer;
