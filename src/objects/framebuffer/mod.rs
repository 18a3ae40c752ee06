//! Framebuffer objects and renderbuffers.

#[derive(Default)]
pub struct Renderbuffer {}
