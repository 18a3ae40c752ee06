//! The viewports and their depth ranges (GL 4.6 section 13.8.1).

use super::window;
use crate::gl::prelude::*;
use crate::memory::Rect;
use crate::raster::records::{MAX_VIEWPORTS, ONE};
use std::ops::Range;

/// Where a viewport's corner may be.
const BOUNDS: [f32; 2] = [-32768.0, 32767.0];

#[derive(Clone, Copy, PartialEq)]
pub struct Viewport {
    /// Left, bottom, width and height.
    pub area: [f32; 4],
    /// The window depths of the near and far planes, within 0..=1.
    pub depth_range: [f64; 2],
}

impl Default for Viewport {
    fn default() -> Self {
        Self { area: [0.0; 4], depth_range: [0.0, 1.0] }
    }
}

impl Viewport {
    /// The pixels whose centres are inside.
    pub fn pixels(&self) -> Rect {
        let [x, y, width, height] = self.area;
        let [x0, y0, x1, y1] = [x, y, x + width, y + height]
            .map(|edge| ((edge * ONE as f32) as i32 + ONE / 2 - 1) >> ONE.ilog2());
        Rect { x0, y0, x1, y1 }
    }
}

pub fn has_arrays(state: &State) -> bool {
    state.has_extension(Extension::ARB_viewport_array) || state.has_extension(Extension::OES_viewport_array)
}

/// The viewports, or scissor boxes, that a call names.
pub fn indices(first: u32, count: i32) -> GlResult<Range<usize>> {
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    let end = first as usize + count as usize;
    ensure!(
        end <= MAX_VIEWPORTS,
        InvalidValue,
        "there are {MAX_VIEWPORTS} viewports, and the call needs {end}"
    );
    Ok(first as usize..end)
}

/// Changes the viewports in `indices`, and leaves the group clean if they stay the same.
fn update(state: &mut State, indices: Range<usize>, change: impl Fn(usize, Viewport) -> Viewport) {
    let viewports = &mut state.transform.viewports;
    for (place, index) in indices.enumerate() {
        let changed = change(place, viewports[index]);
        if changed != viewports[index] {
            viewports[index] = changed;
        }
    }
}

fn checked_area([x, y, width, height]: [f32; 4]) -> GlResult<[f32; 4]> {
    ensure!(!(width < 0.0 || height < 0.0), InvalidValue, "the size {width}x{height} is negative");
    // Unlike `clamp`, this makes a number of what is not one.
    let within = |value: f32, [low, high]: [f32; 2]| value.max(low).min(high);
    let sizes = [0.0, limits::MAX_IMAGE_SIZE as f32];
    Ok([within(x, BOUNDS), within(y, BOUNDS), within(width, sizes), within(height, sizes)])
}

fn clamped_depths<T: Component>(range: [T; 2]) -> [f64; 2] {
    range.map(T::to_f64).map(|depth| if depth > 0.0 { depth.min(1.0) } else { 0.0 })
}

pub fn set(state: &mut State, x: i32, y: i32, width: i32, height: i32) -> GlResult {
    let area = checked_area([x, y, width, height].map(|value| value as f32))?;
    window::follow_window_size(state);
    update(state, 0..MAX_VIEWPORTS, |_, viewport| Viewport { area, ..viewport });
    Ok(())
}

pub fn set_one(state: &mut State, index: u32, area: [f32; 4]) -> GlResult {
    set_array(state, index, 1, In::from_slice(&area))
}

pub fn set_array(state: &mut State, first: u32, count: i32, values: In<f32>) -> GlResult {
    let (indices, mut areas) = (indices(first, count)?, [[0.0; 4]; MAX_VIEWPORTS]);
    for (area, &given) in areas.iter_mut().zip(values.slice(4 * indices.len())?.as_chunks().0) {
        *area = checked_area(given)?;
    }
    window::follow_window_size(state);
    update(state, indices, |place, viewport| Viewport { area: areas[place], ..viewport });
    Ok(())
}

pub fn set_depth_range<T: Component>(state: &mut State, range: [T; 2]) -> GlResult {
    let depth_range = clamped_depths(range);
    update(state, 0..MAX_VIEWPORTS, |_, viewport| Viewport { depth_range, ..viewport });
    Ok(())
}

pub fn set_one_depth_range<T: Component + bytemuck::Pod>(
    state: &mut State,
    index: u32,
    range: [T; 2],
) -> GlResult {
    set_depth_ranges(state, index, 1, In::from_slice(&range))
}

pub fn set_depth_ranges<T: Component + bytemuck::Pod>(
    state: &mut State,
    first: u32,
    count: i32,
    values: In<T>,
) -> GlResult {
    let indices = indices(first, count)?;
    let values = values.slice(2 * indices.len())?;
    let (ranges, _) = values.as_chunks();
    update(state, indices, |place, viewport| Viewport {
        depth_range: clamped_depths(ranges[place]),
        ..viewport
    });
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    Some(match pname {
        GL_MAX_VIEWPORT_DIMS => [limits::MAX_IMAGE_SIZE; 2].into(),
        GL_MAX_VIEWPORTS => MAX_VIEWPORTS.into(),
        GL_VIEWPORT_SUBPIXEL_BITS => ONE.ilog2().into(),
        GL_VIEWPORT_BOUNDS_RANGE => BOUNDS.into(),
        GL_LAYER_PROVOKING_VERTEX | GL_VIEWPORT_INDEX_PROVOKING_VERTEX => {
            // OpenGL ES has only this convention.
            Value::of_enum(if state.config.profile.is_es() {
                GL_LAST_VERTEX_CONVENTION
            } else {
                GL_PROVOKING_VERTEX
            })
        }
        _ => return get_indexed(state, pname, 0)?.ok(),
    })
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(state: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    let value: fn(&State, usize) -> Value = match pname {
        GL_VIEWPORT => |state, index| state.transform.viewports[index].area.into(),
        GL_DEPTH_RANGE => |state, index| Value::normalized(state.transform.viewports[index].depth_range),
        GL_SCISSOR_BOX => |state, index| state.fragment.scissors[index].0.into(),
        _ => return None,
    };
    Some(indices(index, 1).map(|indices| value(state, indices.start)))
}
