//! Windows with no window system, each with a context: what the headless GLUT is built on.

use super::config::{self, AUX_BUFFERS, INDEX8, RGB8, RGBA8};
use super::context::RenderContext;
use super::current::{self, Record};
use super::handles::{Handle, Handles};
use super::request::{Api, Request};
use super::scanout::{self, Destination, Encoding};
use super::{Attributes, explain, explained, or_explain, value_in};
use crate::client::Out;
use crate::format::{Format, Layout};
use crate::gl::limits::sample_counts;
use crate::inspect::{frames, session};
use crate::objects::drawable::{Drawable, Visual};
use crate::objects::{Object, Shared};
use std::sync::Arc;

pub const TILEGL_WINDOW_COLOR_INDEX: i32 = 1;
pub const TILEGL_WINDOW_DOUBLE_BUFFER: i32 = 2;
pub const TILEGL_WINDOW_STEREO: i32 = 3;
pub const TILEGL_WINDOW_ALPHA_BITS: i32 = 4;
pub const TILEGL_WINDOW_DEPTH_BITS: i32 = 5;
pub const TILEGL_WINDOW_STENCIL_BITS: i32 = 6;
pub const TILEGL_WINDOW_ACCUM_BITS: i32 = 7;
pub const TILEGL_WINDOW_AUX_BUFFERS: i32 = 8;
pub const TILEGL_WINDOW_SAMPLES: i32 = 9;
pub const TILEGL_WINDOW_MAJOR_VERSION: i32 = 10;
pub const TILEGL_WINDOW_MINOR_VERSION: i32 = 11;
pub const TILEGL_WINDOW_CORE_PROFILE: i32 = 12;
pub const TILEGL_WINDOW_FORWARD_COMPATIBLE: i32 = 13;
pub const TILEGL_WINDOW_DEBUG: i32 = 14;
pub const TILEGL_WINDOW_SRGB: i32 = 15;
/// The window uses the very context of `share`, with buffers of its own.
pub const TILEGL_WINDOW_SAME_CONTEXT: i32 = 16;

static WINDOWS: Handles<Window> = Handles::new();

pub struct Window {
    pub handle: Handle,
    context: Arc<RenderContext>,
    drawable: Shared<Drawable>,
}

impl Record for Window {}

pub fn exists(handle: Handle) -> bool {
    WINDOWS.get(handle).is_some()
}

pub(super) fn context(handle: Handle) -> Option<Arc<RenderContext>> {
    WINDOWS.get(handle).map(|window| window.context.clone())
}

fn find(handle: Handle) -> Option<Arc<Window>> {
    or_explain(WINDOWS.get(handle), "there is no such headless window")
}

fn checked_size(width: i32, height: i32) -> Option<(u32, u32)> {
    or_explain(width.try_into().ok().zip(height.try_into().ok()), "a window's size cannot be negative")
}

/// The window whose context is current in this thread.
pub fn current_handle() -> Option<Handle> {
    current::record::<Window>().map(|window| window.handle)
}

pub fn size(handle: Handle) -> Option<(u32, u32)> {
    let window = find(handle)?;
    let drawable = window.drawable.read();
    Some((drawable.width, drawable.height))
}

pub fn create(attributes: Attributes, width: i32, height: i32, share: Handle) -> Option<Handle> {
    let known = TILEGL_WINDOW_COLOR_INDEX..=TILEGL_WINDOW_SAME_CONTEXT;
    if let Some((key, _)) = attributes.iter().find(|(key, _)| !known.contains(key)) {
        explain(format_args!("{key} is not a window attribute"));
        return None;
    }
    let value = |key| value_in(attributes, key).unwrap_or(0);
    let has = |key| value(key) > 0;
    let is_indexed = has(TILEGL_WINDOW_COLOR_INDEX);
    let linear = if has(TILEGL_WINDOW_ALPHA_BITS) { RGBA8 } else { RGB8 };
    let true_color = if has(TILEGL_WINDOW_SRGB) { Format::new(Layout::Srgb8A8, linear.base) } else { linear };
    let counts = sample_counts(offer::Release::offered());
    let enough = counts.iter().find(|&&count| count as i32 >= value(TILEGL_WINDOW_SAMPLES));
    let samples = *enough.unwrap_or(&counts[counts.len() - 1]);
    let visual = Visual {
        color: if is_indexed { INDEX8 } else { true_color },
        depth_stencil: config::depth_stencil_format(
            value(TILEGL_WINDOW_DEPTH_BITS),
            value(TILEGL_WINDOW_STENCIL_BITS),
        ),
        has_accumulation: has(TILEGL_WINDOW_ACCUM_BITS) && !is_indexed,
        is_double_buffered: has(TILEGL_WINDOW_DOUBLE_BUFFER),
        is_stereo: has(TILEGL_WINDOW_STEREO),
        aux_buffers: value(TILEGL_WINDOW_AUX_BUFFERS).clamp(0, AUX_BUFFERS.into()) as u8,
        samples: if value(TILEGL_WINDOW_SAMPLES) > 1 && !is_indexed { samples } else { 1 },
    };
    let request = Request {
        version: [value(TILEGL_WINDOW_MAJOR_VERSION).max(1), value(TILEGL_WINDOW_MINOR_VERSION)],
        api: if has(TILEGL_WINDOW_CORE_PROFILE) { Api::Core } else { Api::Compatibility },
        is_forward_compatible: has(TILEGL_WINDOW_FORWARD_COMPATIBLE),
        is_debug: has(TILEGL_WINDOW_DEBUG),
        ..Request::default()
    };
    let share = if share == 0 { None } else { Some(find(share)?) };
    let (width, height) = checked_size(width, height)?;
    let drawable = Object::new(0, explained(Drawable::new(visual, width, height))?);
    let context = match share.map(|share| share.context.clone()) {
        share if !has(TILEGL_WINDOW_SAME_CONTEXT) => {
            RenderContext::new(request, Some(visual), share.as_deref()).ok()?
        }
        share => {
            let suits = |it: &Arc<RenderContext>| {
                it.config.visual.is_some_and(|it| (it.color == INDEX8) == is_indexed)
            };
            or_explain(share.filter(suits), "there is no context in the window's colour mode to use")?
        }
    };
    frames::leave_to_glut();
    Some(WINDOWS.add(|handle| Window { handle, context, drawable }).handle)
}

pub fn destroy(handle: Handle) {
    if current_handle() == Some(handle) {
        current::release();
    }
    WINDOWS.remove(handle);
}

pub fn make_current(handle: Handle) -> Option<()> {
    if handle == 0 {
        current::release();
        return Some(());
    }
    let window = find(handle)?;
    current::bind(&window.context, Some([&window.drawable; 2]), window.clone()).map_err(explain).ok()
}

pub fn resize(handle: Handle, width: i32, height: i32) -> Option<()> {
    current::submit_pending();
    let (width, height) = checked_size(width, height)?;
    explained(find(handle)?.drawable.write().resize(width, height))
}

pub fn swap(handle: Handle) {
    if let Some(window) = WINDOWS.get(handle) {
        current::submit_pending();
        window.drawable.write().swap();
        let front = window.drawable.read().front().clone();
        session::show(&front);
    }
}

/// Copies the front buffer as RGBA bytes, top row first. None if they do not fit in `capacity`.
pub fn read(handle: Handle, pixels: Out<u8>, capacity: usize) -> Option<()> {
    current::submit_pending();
    let front = find(handle)?.drawable.read().front().clone();
    let row_stride = front.extent().width as usize * 4;
    let fits = !pixels.is_null() && row_stride * front.extent().height as usize <= capacity;
    let encoding = Encoding::Channels(scanout::RGBA);
    let destination = Destination { memory: pixels.retain(), row_stride, is_top_down: true, encoding };
    or_explain(fits.then(|| scanout::copy(&front, destination)), "there is no room for the window's pixels")
}
