//! Framebuffer bindings, draw and read buffers, and clears.

pub mod attach;
pub mod buffers;
pub mod clear;
pub mod invalidate;
pub mod object;
pub mod query;
pub mod renderbuffer;
mod resolve;
mod window;

pub use query::get;
pub use resolve::{
    ReadImages, accumulation, draw_targets, has_fixed_point_colors, read_images, stencil_bits,
};
pub use window::{bind_drawables, follow_window_size, present_front};

use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::objects::drawable::Drawable;
use crate::objects::framebuffer::{Framebuffer, Renderbuffer, Selection};
use crate::objects::{Names, Object, Shared};

glenum! {
    pub enum Target { Both = GL_FRAMEBUFFER, Draw = GL_DRAW_FRAMEBUFFER, Read = GL_READ_FRAMEBUFFER }
}

/// The draw binding or the read binding.
struct Binding {
    framebuffer: Shared<Framebuffer>,
    /// What framebuffer 0 stands for.
    drawable: Option<Shared<Drawable>>,
    /// Dropped when either of the others is replaced.
    resolved: Option<resolve::Resolved>,
    /// Whose rules of completeness apply.
    profile: Profile,
}

impl Binding {
    fn is_window(&self) -> bool {
        self.framebuffer.name == 0
    }
}

pub struct FramebufferState {
    pub objects: Names<Shared<Framebuffer>>,
    /// Framebuffer 0.
    window: Shared<Framebuffer>,
    draw: Binding,
    read: Binding,
    renderbuffer: Option<Shared<Renderbuffer>>,
    clear: clear::ClearValues,
    /// Of the last drawable; none before the first.
    was_double_buffered: Option<bool>,
    /// Whether the front buffer may have been drawn to since it was shown.
    is_front_dirty: bool,
    /// Whether framebuffer 0 may ever have been drawn to.
    pub has_used_window: bool,
}

impl FramebufferState {
    pub fn new(profile: Profile) -> Self {
        let window = Object::new(0, Framebuffer::new(Selection::None));
        let binding = || Binding { framebuffer: window.clone(), drawable: None, resolved: None, profile };
        Self {
            objects: Names::default(),
            draw: binding(),
            read: binding(),
            window,
            renderbuffer: None,
            clear: Default::default(),
            was_double_buffered: None,
            is_front_dirty: false,
            has_used_window: false,
        }
    }

    /// The colour buffer of framebuffer 0 that is drawn to at first.
    pub fn first_buffer(&self) -> Selection {
        if self.was_double_buffered == Some(false) { Selection::FRONT } else { Selection::BACK }
    }

    pub fn bound(&mut self, target: Target) -> &Shared<Framebuffer> {
        &self.binding(target).framebuffer
    }

    /// The name of the draw framebuffer.
    pub fn draw_name(&self) -> u32 {
        self.draw.framebuffer.name
    }

    /// Where a call works on one framebuffer, `GL_FRAMEBUFFER` means the draw framebuffer.
    fn binding(&mut self, target: Target) -> &mut Binding {
        if target == Target::Read { &mut self.read } else { &mut self.draw }
    }
}

/// What `glPushAttrib` keeps of this area.
pub struct Saved {
    clear: clear::ClearValues,
    draw_buffers: [Selection; limits::MAX_DRAW_BUFFERS],
    read_buffer: Selection,
}

pub fn save(ctx: &Context) -> Saved {
    let FramebufferState { draw, read, clear, .. } = &ctx.framebuffers;
    let draw_buffers = draw.framebuffer.read().draw_buffers;
    Saved { clear: *clear, draw_buffers, read_buffer: read.framebuffer.read().read_buffer }
}

/// Restores the attribute groups in `mask`. Buffers that the framebuffers bound now lack are not selected.
pub fn restore(ctx: &mut Context, saved: &Saved, mask: u32) {
    let state = &mut ctx.framebuffers;
    state.clear.restore(&saved.clear, mask);
    if mask & GL_COLOR_BUFFER_BIT != 0 {
        state.draw.select_for_drawing(saved.draw_buffers).ok();
    }
    if mask & GL_PIXEL_MODE_BIT != 0 {
        state.read.select_for_reading(saved.read_buffer).ok();
    }
}
