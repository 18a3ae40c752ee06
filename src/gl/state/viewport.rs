//! The viewport and the depth range.

use super::window;
use crate::gl::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub struct Viewport {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
    /// The window depths of the near and far planes, within 0..=1.
    pub depth_range: [f64; 2],
}

impl Default for Viewport {
    fn default() -> Self {
        Self { x: 0, y: 0, width: 0, height: 0, depth_range: [0.0, 1.0] }
    }
}

pub fn set(state: &mut State, x: i32, y: i32, width: i32, height: i32) -> GlResult {
    ensure!(width >= 0 && height >= 0, InvalidValue, "the size {width}x{height} is negative");
    window::follow_window_size(state);
    let [width, height] = [width, height].map(|size| size.min(limits::MAX_IMAGE_SIZE as i32));
    state.transform.viewport.update(|viewport| *viewport = Viewport { x, y, width, height, ..*viewport });
    Ok(())
}

pub fn set_depth_range<T: Component>(state: &mut State, range: [T; 2]) -> GlResult {
    let clamped = |depth: f64| if depth > 0.0 { depth.min(1.0) } else { 0.0 };
    state.transform.viewport.update(|viewport| viewport.depth_range = range.map(T::to_f64).map(clamped));
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let Viewport { x, y, width, height, depth_range } = *state.transform.viewport;
    Some(match pname {
        GL_VIEWPORT => [x, y, width, height].into(),
        GL_DEPTH_RANGE => Value::normalized(depth_range),
        GL_MAX_VIEWPORT_DIMS => [limits::MAX_IMAGE_SIZE; 2].into(),
        _ => return None,
    })
}
