//! Framebuffer bindings, draw and read buffers, and clears.

use super::profile::Profile;
use super::{clear_values, framebuffer_images};
use crate::gl::prelude::*;
use crate::objects::drawable::Drawable;
use crate::objects::framebuffer::{Attachment, Framebuffer, Point, Renderbuffer, Selection};
use crate::objects::{Names, Object, Shared};

glenum! {
    pub enum Target { Both = GL_FRAMEBUFFER, Draw = GL_DRAW_FRAMEBUFFER, Read = GL_READ_FRAMEBUFFER }
}

/// The draw binding or the read binding.
pub struct Binding {
    pub framebuffer: Shared<Framebuffer>,
    /// What framebuffer 0 stands for.
    pub drawable: Option<Shared<Drawable>>,
    /// Dropped when either of the others is replaced.
    pub resolved: Option<framebuffer_images::Resolved>,
    /// Whose rules of completeness apply.
    pub profile: Profile,
}

impl Binding {
    pub fn is_window(&self) -> bool {
        self.framebuffer.name == 0
    }

    /// This binding as it would be with another framebuffer. None if that is the one that it has.
    pub fn for_other(&self, framebuffer: &Shared<Framebuffer>) -> Option<Self> {
        (!Shared::ptr_eq(&self.framebuffer, framebuffer)).then(|| Self {
            framebuffer: framebuffer.clone(),
            drawable: self.drawable.clone(),
            resolved: None,
            profile: self.profile,
        })
    }
}

/// The framebuffer that a command works on.
pub struct Subject {
    pub framebuffer: Shared<Framebuffer>,
    /// Says which drawable framebuffer 0 stands for.
    pub side: Target,
}

impl Subject {
    pub fn is_window(&self) -> bool {
        self.framebuffer.name == 0
    }

    /// Runs `job` on the framebuffer's binding, or on a stand-in if it is not bound.
    pub fn with_binding<T>(&self, state: &mut State, job: impl FnOnce(&mut Binding) -> T) -> T {
        let binding = state.framebuffers.binding(self.side);
        job(binding.for_other(&self.framebuffer).as_mut().unwrap_or(binding))
    }
}

pub fn bound(state: &mut State, side: Target) -> GlResult<Subject> {
    Ok(Subject { framebuffer: state.framebuffers.bound(side).clone(), side })
}

/// Framebuffer 0 or one that exists, for ARB_direct_state_access.
pub fn named(state: &mut State, name: u32, side: Target) -> GlResult<Subject> {
    let FramebufferState { objects, window, .. } = &state.framebuffers;
    let framebuffer = if name == 0 { Some(window) } else { objects.get(name) };
    let framebuffer =
        framebuffer.ok_or_else(|| gl_error!(InvalidOperation, "{name} is not a framebuffer"))?;
    Ok(Subject { framebuffer: framebuffer.clone(), side })
}

/// A framebuffer that EXT_direct_state_access makes at its first use.
pub fn named_or_new(state: &mut State, name: u32, side: Target) -> GlResult<Subject> {
    if name != 0 {
        state
            .framebuffers
            .objects
            .get_or_create(name, || Object::new(name, Framebuffer::new(Selection::Attachment(0))));
    }
    named(state, name, side)
}

pub fn for_drawing(state: &mut State, name: u32) -> GlResult<Subject> {
    named(state, name, Target::Draw)
}

pub fn for_reading(state: &mut State, name: u32) -> GlResult<Subject> {
    named(state, name, Target::Read)
}

pub fn for_drawing_or_new(state: &mut State, name: u32) -> GlResult<Subject> {
    named_or_new(state, name, Target::Draw)
}

pub fn for_reading_or_new(state: &mut State, name: u32) -> GlResult<Subject> {
    named_or_new(state, name, Target::Read)
}

pub struct FramebufferState {
    pub objects: Names<Shared<Framebuffer>>,
    /// Framebuffer 0.
    pub window: Shared<Framebuffer>,
    pub draw: Binding,
    pub read: Binding,
    pub renderbuffer: Option<Shared<Renderbuffer>>,
    pub clear: clear_values::ClearValues,
    /// Whether the last drawable was double-buffered. None before the first is bound.
    pub was_double_buffered: Option<bool>,
    /// Whether the front buffer may have been drawn to since it was shown.
    pub is_front_dirty: bool,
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
    pub fn binding(&mut self, target: Target) -> &mut Binding {
        if target == Target::Read { &mut self.read } else { &mut self.draw }
    }
}

/// What `glPushAttrib` keeps of this area.
pub struct Saved {
    clear: clear_values::ClearValues,
    draw_buffers: [Selection; limits::MAX_DRAW_BUFFERS],
    read_buffer: Selection,
}

pub fn save(state: &State) -> Saved {
    let FramebufferState { draw, read, clear, .. } = &state.framebuffers;
    let draw_buffers = draw.framebuffer.read().draw_buffers;
    Saved { clear: *clear, draw_buffers, read_buffer: read.framebuffer.read().read_buffer }
}

/// Restores the attribute groups in `mask`. Buffers that the framebuffers bound now lack are not selected.
pub fn restore(state: &mut State, saved: &Saved, mask: u32) {
    let framebuffers = &mut state.framebuffers;
    framebuffers.clear.restore(&saved.clear, mask);
    if mask & GL_COLOR_BUFFER_BIT != 0 {
        framebuffers.draw.select_for_drawing(saved.draw_buffers).ok();
    }
    if mask & GL_PIXEL_MODE_BIT != 0 {
        framebuffers.read.select_for_reading(saved.read_buffer).ok();
    }
}

/// Deleting an object detaches it from the bound framebuffers, and from no others (GL 3.3 section 4.4.2).
pub fn detach_where(state: &mut State, is_doomed: impl Fn(&Attachment) -> bool) {
    for binding in [&mut state.framebuffers.draw, &mut state.framebuffers.read] {
        for point in Point::all() {
            if binding.framebuffer.read().attachment(point).is_some_and(&is_doomed) {
                binding.framebuffer.write().attach(point, None);
                binding.resolved = None;
            }
        }
    }
}
