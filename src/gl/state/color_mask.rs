//! The write masks of the colour buffers.

use super::fragment;
use crate::gl::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct ColorMask {
    /// The channels of each draw buffer that are written, with red in bit 0.
    pub buffers: [u8; limits::MAX_DRAW_BUFFERS],
    /// The bits that are written in colour index mode.
    pub index: u32,
}

impl Default for ColorMask {
    fn default() -> Self {
        Self { buffers: [0b1111; _], index: u32::MAX }
    }
}

impl ColorMask {
    pub fn channels(&self, buffer: usize) -> [bool; 4] {
        std::array::from_fn(|channel| self.buffers[buffer] >> channel & 1 != 0)
    }
}

fn bits(channels: [bool; 4]) -> u8 {
    channels.iter().rfold(0, |bits, &is_written| bits << 1 | u8::from(is_written))
}

pub fn set(state: &mut State, red: bool, green: bool, blue: bool, alpha: bool) -> GlResult {
    state.fragment.color_mask.update(|mask| mask.buffers.fill(bits([red, green, blue, alpha])));
    Ok(())
}

pub fn set_indexed(
    state: &mut State,
    index: u32,
    red: bool,
    green: bool,
    blue: bool,
    alpha: bool,
) -> GlResult {
    let buffer = fragment::draw_buffer(index)?;
    state.fragment.color_mask.update(|mask| mask.buffers[buffer] = bits([red, green, blue, alpha]));
    Ok(())
}

pub fn set_index_mask(state: &mut State, bits: u32) -> GlResult {
    state.fragment.color_mask.update(|mask| mask.index = bits);
    Ok(())
}
