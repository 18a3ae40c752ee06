//! Line width and stipple.

use super::rasterization;
use crate::gl::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Line {
    pub width: f32,
    pub stipple_pattern: u16,
    /// 1 to 256.
    pub stipple_repeat: u16,
}

impl Default for Line {
    fn default() -> Self {
        Self { width: 1.0, stipple_pattern: u16::MAX, stipple_repeat: 1 }
    }
}

pub fn set_width(state: &mut State, width: f32) -> GlResult {
    ensure!(width > 0.0, InvalidValue, "width {width} is not positive");
    let is_deprecated = width > 1.0 && state.config.is_forward_compatible;
    ensure!(!is_deprecated, InvalidValue, "width {width} is over 1 in a forward-compatible context");
    state.rasterization.line.update(|line| line.width = width);
    Ok(())
}

pub fn set_stipple(state: &mut State, factor: i32, stipple_pattern: u16) -> GlResult {
    let stipple_repeat = factor.clamp(1, 256) as u16;
    state.rasterization.line.update(|line| *line = Line { stipple_pattern, stipple_repeat, ..*line });
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let line = &state.rasterization.line;
    Some(match pname {
        GL_LINE_WIDTH => line.width.into(),
        GL_LINE_STIPPLE_PATTERN => line.stipple_pattern.into(),
        GL_LINE_STIPPLE_REPEAT => line.stipple_repeat.into(),
        GL_LINE_WIDTH_RANGE | GL_ALIASED_LINE_WIDTH_RANGE | GL_MULTISAMPLE_LINE_WIDTH_RANGE => {
            [1.0, limits::MAX_LINE_WIDTH].into()
        }
        GL_LINE_WIDTH_GRANULARITY | GL_MULTISAMPLE_LINE_WIDTH_GRANULARITY => {
            rasterization::SIZE_GRANULARITY.into()
        }
        _ => return None,
    })
}
