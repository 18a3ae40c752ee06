//! Turns the state and a request to draw into work for the rasterizer.

mod request;

pub use request::*;

use crate::gl::prelude::*;
use crate::memory::{Fence, Image, Rect};
use crate::raster::Targets;
use std::sync::Arc;

#[derive(Default)]
pub struct Renderer {}

impl Renderer {
    /// Starts the queued work, and returns at once.
    pub fn flush(&mut self) {}

    /// Waits for all queued work.
    pub fn finish(&mut self) {}

    /// Starts the queued work; the fence is done when it is.
    pub fn fence(&mut self) -> Option<Fence> {
        None
    }

    /// Queues a clear of `area` in every layer and sample of `image`, which is one of `targets`.
    /// The bits of the packed pixel `value` that are set in `mask` are written.
    pub fn clear(&mut self, _targets: &Arc<Targets>, _image: &Image, _area: Rect, _value: u128, _mask: u128) {
    }
}

/// The errors of any draw that state alone causes: an incomplete framebuffer, an unusable program,
/// a mode that the geometry shader or transform feedback does not take.
pub fn validate(_ctx: &mut Context, _topology: crate::raster::Topology) -> GlResult {
    Ok(())
}

/// Validates and draws, in any render mode. Borrowed bytes are copied before it returns.
pub fn submit(_ctx: &mut Context, _draw: &Draw) -> GlResult {
    Ok(())
}

/// The attributes, as a set of `Attribute::bit`s, that a draw would read in the present state.
pub fn attributes_read(_ctx: &mut Context) -> u64 {
    u64::MAX
}

/// Sends the pixels through the fragment pipeline with the raster position's data.
pub fn submit_pixels(_ctx: &mut Context, _pixels: &PixelRectangle) -> GlResult {
    Ok(())
}

/// Runs the vertex stage on one position with the current attributes. None if it is clipped.
pub fn shade_point(_ctx: &mut Context, _position: [f32; 4]) -> GlResult<Option<ShadedVertex>> {
    Ok(None)
}
