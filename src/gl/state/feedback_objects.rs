//! Transform feedback objects (GL 4.6 section 13.3.1).

use super::buffers::{self, IndexedBinding, MAX_FEEDBACK_BINDINGS};
use super::transform_feedback::ActiveFeedback;
use crate::gl::names::listed_names;
use crate::gl::prelude::*;
use crate::memory::Storage;
use crate::objects::Names;
use crate::objects::program::Executable;
use crate::raster::feedback::{Cursors, MAX_STREAMS};
use std::sync::Arc;

#[derive(Default)]
pub struct Feedback {
    /// Empty while the object is bound, when the buffer state has them.
    bindings: [IndexedBinding; MAX_FEEDBACK_BINDINGS],
    label: Vec<u8>,
    pub session: Option<Session>,
    pub finished: Option<Finished>,
}

/// An object between its begin and its end.
pub struct Session {
    pub active: ActiveFeedback,
    pub executable: Arc<Executable>,
    pub is_paused: bool,
    /// For OpenGL ES 3.0, which refuses a draw that overflows: how many vertices fit in all, and how many more
    /// are sure to.
    pub capacity: u64,
    pub room: u64,
}

/// What the last session to end has captured, or soon will have.
pub struct Finished {
    pub cursors: Arc<Cursors>,
    pub buffers: Vec<Storage>,
}

#[derive(Default)]
pub struct FeedbackState {
    objects: Names<Feedback>,
    default: Feedback,
    bound: u32,
    /// The names of the objects that may have a session.
    begun: Vec<u32>,
}

impl FeedbackState {
    /// Zero is the default object.
    pub fn find(&self, name: u32) -> Option<&Feedback> {
        if name == 0 { Some(&self.default) } else { self.objects.get(name) }
    }

    fn object_mut(&mut self, name: u32) -> &mut Feedback {
        if name == 0 { &mut self.default } else { self.objects.get_or_create(name, Feedback::default) }
    }

    pub fn bound_mut(&mut self) -> &mut Feedback {
        self.object_mut(self.bound)
    }

    fn session_of(&self, name: u32) -> Option<&Session> {
        self.find(name)?.session.as_ref()
    }

    /// Whether the bound object has begun, even if it is paused.
    pub fn is_active(&self) -> bool {
        self.session_of(self.bound).is_some()
    }

    /// The bound object's session, which a call needs.
    pub fn session(&mut self) -> GlResult<&mut Session> {
        let session = self.bound_mut().session.as_mut();
        session.ok_or_else(|| gl_error!(InvalidOperation, "transform feedback is not active"))
    }

    /// Whether any object, paused or not, has begun with this executable. Its program cannot be linked then.
    pub fn uses(&self, executable: &Executable) -> bool {
        let mut sessions = self.begun.iter().chain([&self.bound]).filter_map(|&name| self.session_of(name));
        sessions.any(|session| session.executable.id == executable.id)
    }

    pub fn label(&mut self, name: u32) -> Option<&mut Vec<u8>> {
        self.objects.get_mut(name).map(|object| &mut object.label)
    }
}

pub fn generate(state: &mut State, n: i32, names: Out<u32>) -> GlResult {
    state.feedback.objects.generate(n, names)
}

pub fn create(state: &mut State, n: i32, names: Out<u32>) -> GlResult {
    state.feedback.objects.create(n, names, |_| Ok(Feedback::default()))
}

pub fn exists(state: &mut State, name: u32) -> GlResult<bool> {
    Ok(state.feedback.objects.get(name).is_some())
}

pub fn delete(state: &mut State, n: i32, names: In<u32>) -> GlResult {
    let names = listed_names(n, names)?;
    let names = || names.iter().copied().filter(|&name| name != 0);
    if let Some(name) = names().find(|&name| state.feedback.session_of(name).is_some()) {
        fail!(InvalidOperation, "transform feedback object {name} is active");
    }
    for name in names() {
        if state.feedback.bound == name {
            bind(state, GL_TRANSFORM_FEEDBACK, 0)?;
        }
        state.feedback.objects.remove(name);
    }
    Ok(())
}

pub fn bind(state: &mut State, target: u32, name: u32) -> GlResult {
    ensure!(target == GL_TRANSFORM_FEEDBACK, InvalidEnum, "{} is not a valid target", Named(target));
    ensure!(
        !state.buffers.is_feedback_active,
        InvalidOperation,
        "transform feedback is active and not paused"
    );
    let feedback = &mut state.feedback;
    let is_known = name == 0 || feedback.objects.is_reserved(name);
    ensure!(is_known, InvalidOperation, "id {name} is not from glGenTransformFeedbacks");
    feedback.begun.retain(|&other| other != name);
    if feedback.is_active() && feedback.bound != name {
        feedback.begun.push(feedback.bound);
    }
    feedback.bound_mut().bindings = std::mem::take(&mut *state.buffers.feedback_bindings);
    feedback.bound = name;
    *state.buffers.feedback_bindings = std::mem::take(&mut feedback.bound_mut().bindings);
    Ok(())
}

fn require(state: &State, name: u32) -> GlResult<&Feedback> {
    let missing = || gl_error!(InvalidOperation, "{name} is not the name of a transform feedback object");
    state.feedback.find(name).ok_or_else(missing)
}

/// One of an object's binding points, wherever it is kept.
fn binding(state: &mut State, name: u32, index: u32) -> GlResult<&mut IndexedBinding> {
    require(state, name)?;
    let bindings = match name == state.feedback.bound {
        true => &mut *state.buffers.feedback_bindings,
        false => &mut state.feedback.object_mut(name).bindings,
    };
    let missing = || gl_error!(InvalidValue, "index {index} is not below {MAX_FEEDBACK_BINDINGS}");
    bindings.get_mut(index as usize).ok_or_else(missing)
}

pub fn attach_whole(state: &mut State, name: u32, index: u32, buffer: u32) -> GlResult {
    attach(state, name, index, buffer, 0, None)
}

pub fn attach_range(
    state: &mut State,
    name: u32,
    index: u32,
    buffer: u32,
    offset: isize,
    size: isize,
) -> GlResult {
    require(state, name)?;
    ensure!(
        offset >= 0 && offset % 4 == 0,
        InvalidValue,
        "offset {offset} is negative or not a multiple of 4"
    );
    ensure!(size > 0 && size % 4 == 0, InvalidValue, "size {size} is not a positive multiple of 4");
    attach(state, name, index, buffer, offset as usize, Some(size as usize))
}

fn attach(
    state: &mut State,
    name: u32,
    index: u32,
    buffer: u32,
    offset: usize,
    size: Option<usize>,
) -> GlResult {
    let is_idle = require(state, name)?.session.is_none();
    ensure!(is_idle, InvalidOperation, "transform feedback object {name} is active");
    let object = buffers::lookup(state, buffer);
    ensure!(buffer == 0 || object.is_some(), InvalidValue, "{buffer} is not the name of a buffer");
    *binding(state, name, index)? = IndexedBinding { buffer: object, offset, size };
    Ok(())
}

fn status(object: &Feedback, pname: u32) -> Option<Value> {
    match pname {
        GL_TRANSFORM_FEEDBACK_ACTIVE => Some(object.session.is_some().into()),
        GL_TRANSFORM_FEEDBACK_PAUSED => Some(object.session.as_ref().is_some_and(|it| it.is_paused).into()),
        _ => None,
    }
}

pub fn get_status(state: &mut State, name: u32, pname: u32, out: Out<i32>) -> GlResult {
    let unknown = || gl_error!(InvalidEnum, "{} is not a parameter of transform feedback", Named(pname));
    status(require(state, name)?, pname).ok_or_else(unknown)?.write(out)
}

pub fn get_buffer(state: &mut State, name: u32, pname: u32, index: u32, out: Out<i32>) -> GlResult {
    let buffer = buffers::name_of(&binding(state, name, index)?.buffer);
    ensure!(pname == GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, InvalidEnum, "{} is not a binding", Named(pname));
    Value::from(buffer).write(out)
}

pub fn get_range(state: &mut State, name: u32, pname: u32, index: u32, out: Out<i64>) -> GlResult {
    let binding = binding(state, name, index)?;
    match pname {
        GL_TRANSFORM_FEEDBACK_BUFFER_START => Value::from(binding.offset).write(out),
        GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => Value::from(binding.size.unwrap_or(0)).write(out),
        _ => fail!(InvalidEnum, "{} is not the start or the size of a binding", Named(pname)),
    }
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    match pname {
        GL_TRANSFORM_FEEDBACK_BINDING => Some(state.feedback.bound.into()),
        GL_MAX_TRANSFORM_FEEDBACK_BUFFERS => Some(MAX_FEEDBACK_BINDINGS.into()),
        GL_MAX_VERTEX_STREAMS => Some(MAX_STREAMS.into()),
        GL_TRANSFORM_FEEDBACK_ACTIVE | GL_TRANSFORM_FEEDBACK_PAUSED => {
            status(state.feedback.bound_mut(), pname)
        }
        _ => None,
    }
}
