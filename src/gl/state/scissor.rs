//! The scissor boxes, one for each viewport.

use super::viewport::indices;
use crate::gl::prelude::*;
use crate::memory::Rect;

/// Left, bottom, width and height.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Scissor(pub [i32; 4]);

impl Scissor {
    fn checked(values @ [_, _, width, height]: [i32; 4]) -> GlResult<Self> {
        ensure!(width >= 0 && height >= 0, InvalidValue, "the size {width}x{height} is negative");
        Ok(Self(values))
    }

    pub fn rect(&self) -> Rect {
        let [x, y, width, height] = self.0;
        Rect::new(x, y, width, height)
    }
}

pub fn set(state: &mut State, x: i32, y: i32, width: i32, height: i32) -> GlResult {
    state.fragment.scissors.set([Scissor::checked([x, y, width, height])?; _]);
    Ok(())
}

pub fn set_one(state: &mut State, index: u32, values: [i32; 4]) -> GlResult {
    set_array(state, index, 1, In::from_slice(&values))
}

pub fn set_array(state: &mut State, first: u32, count: i32, values: In<i32>) -> GlResult {
    let (indices, mut scissors) = (indices(first, count)?, *state.fragment.scissors);
    for (index, &given) in indices.clone().zip(values.slice(4 * indices.len())?.as_chunks().0) {
        scissors[index] = Scissor::checked(given)?;
    }
    state.fragment.scissors.set(scissors);
    Ok(())
}

/// The part of `area` that the first scissor test lets through. Clears and pixel operations use that one.
#[inline]
pub fn clip(state: &State, area: Rect) -> Rect {
    clip_in_viewport(state, 0, area)
}

#[inline]
pub fn clip_in_viewport(state: &State, viewport: usize, area: Rect) -> Rect {
    let is_enabled = state.general.enabled.scissor >> viewport & 1 != 0;
    if is_enabled { area.intersect(state.fragment.scissors[viewport].rect()) } else { area }
}
