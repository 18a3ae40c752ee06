//! The scissor box.

use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::memory::Rect;

/// Left, bottom, width and height.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Scissor(pub [i32; 4]);

impl Scissor {
    pub fn rect(&self) -> Rect {
        let [x, y, width, height] = self.0;
        Rect::new(x, y, width, height)
    }
}

pub fn set(ctx: &mut Context, x: i32, y: i32, width: i32, height: i32) -> GlResult {
    ensure!(width >= 0 && height >= 0, InvalidValue, "the size {width}x{height} is negative");
    ctx.fragment.scissor.set(Scissor([x, y, width, height]));
    Ok(())
}

/// The part of `area` that the scissor test lets through.
#[inline]
pub fn clip(ctx: &Context, area: Rect) -> Rect {
    if ctx.is_enabled(Capability::ScissorTest) { area.intersect(ctx.fragment.scissor.rect()) } else { area }
}
