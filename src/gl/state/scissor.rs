//! The scissor box.

use crate::gl::prelude::*;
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

pub fn set(state: &mut State, x: i32, y: i32, width: i32, height: i32) -> GlResult {
    ensure!(width >= 0 && height >= 0, InvalidValue, "the size {width}x{height} is negative");
    state.fragment.scissor.set(Scissor([x, y, width, height]));
    Ok(())
}

/// The part of `area` that the scissor test lets through.
#[inline]
pub fn clip(state: &State, area: Rect) -> Rect {
    if state.is_enabled(Capability::ScissorTest) {
        area.intersect(state.fragment.scissor.rect())
    } else {
        area
    }
}
