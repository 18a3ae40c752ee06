//! The drawables behind framebuffer 0.

use super::{scissor, viewport};
use crate::gl::prelude::*;
use crate::inspect::frames;
use crate::objects::Shared;
use crate::objects::drawable::Drawable;
use crate::objects::framebuffer::{Framebuffer, Selection};

/// Makes framebuffer 0 stand for these drawables, or undefined. The first drawable that a context is
/// given sets its viewport and scissor box (GL 3.3 section 2.16.1).
pub fn bind_drawables(state: &mut State, draw: Option<Shared<Drawable>>, read: Option<Shared<Drawable>>) {
    let described = draw.as_ref().map(|it| it.read()).map(|it| (it.visual, it.width, it.height));
    let framebuffers = &mut state.framebuffers;
    for (binding, drawable) in [(&mut framebuffers.draw, draw), (&mut framebuffers.read, read)] {
        binding.drawable = drawable;
        binding.resolved = None;
    }
    let Some((visual, width, height)) = described else { return };
    let before = framebuffers.was_double_buffered.replace(visual.is_double_buffered);
    if before != Some(visual.is_double_buffered) {
        let selection = if visual.is_double_buffered { Selection::BACK } else { Selection::FRONT };
        *framebuffers.window.write() = Framebuffer::new(selection);
    }
    if before.is_none() {
        viewport::set(state, 0, 0, width as i32, height as i32).ok();
        scissor::set(state, 0, 0, width as i32, height as i32).ok();
    }
}

/// Shows the front buffer if it may have been drawn to since it was last shown.
pub fn present_front(state: &mut State) {
    let framebuffers = &mut state.framebuffers;
    let is_dirty = std::mem::take(&mut framebuffers.is_front_dirty);
    let Some(drawable) = framebuffers.draw.drawable.as_ref().filter(|_| is_dirty).map(|it| it.read()) else {
        return;
    };
    let (presenter, front) = (drawable.presenter.clone(), drawable.front().clone());
    drop(drawable);
    if let Some(presenter) = presenter {
        presenter.show_front(&front);
    }
    frames::end(frames::Ending::Flush, &front, front.bounds());
}

/// Gives the drawables new buffers if their windows have changed size. Short of memory, they keep the old.
pub fn follow_window_size(state: &mut State) {
    let state = &state.framebuffers;
    let mut drawables: smallvec::SmallVec<[_; 2]> = [&state.draw, &state.read]
        .into_iter()
        .filter(|it| it.is_window())
        .flat_map(|it| &it.drawable)
        .collect();
    drawables.dedup_by(|a, b| Shared::ptr_eq(a, b));
    for drawable in drawables {
        let presenter = drawable.read().presenter.clone();
        let Some((width, height)) = presenter.as_ref().and_then(|it| it.current_size()) else { continue };
        let [width, height] = [width, height].map(|side| side.min(limits::MAX_IMAGE_SIZE));
        let differs = |old: &Drawable| (old.width, old.height) != (width, height);
        if differs(&drawable.read()) {
            drawable.write().resize(width, height).ok();
        }
    }
}
