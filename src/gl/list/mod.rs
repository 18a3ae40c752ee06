//! Display lists (GL 3.3 section 5.5).

pub mod call;
mod geometry;
mod mesh;
pub mod names;
mod record;

pub use record::*;

use crate::gl::prelude::*;
use crate::gl::vertex::immediate::Op;

/// One step of a compiled list.
enum Command {
    /// Any call, with its arguments.
    Call(Box<dyn Fn(&mut Context) + Send + Sync>),
    /// Geometry calls that are replayed one by one.
    Ops(Box<[Op]>),
    Mesh(Box<mesh::Mesh>),
}

#[derive(Default)]
pub struct ListState {
    /// What `glListBase` sets.
    pub base: u32,
    recorder: Option<Box<Recorder>>,
    nesting: call::Nesting,
}

impl ListState {
    /// Whether calls are being compiled into a list. False while a list runs.
    #[inline(always)]
    pub fn is_recording(&self) -> bool {
        self.recorder.is_some()
    }

    /// Whether the mode is `GL_COMPILE_AND_EXECUTE`.
    #[inline]
    pub fn also_executes(&self) -> bool {
        self.recorder.as_ref().is_some_and(|recorder| recorder.mode == Mode::CompileAndExecute)
    }
}

/// This area's rows of `glGet`.
pub fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    let recorder = ctx.lists.recorder.as_ref();
    Some(match pname {
        GL_LIST_BASE => ctx.lists.base.into(),
        GL_LIST_INDEX => recorder.map_or(0, |recorder| recorder.name).into(),
        GL_LIST_MODE => recorder.map_or(0, |recorder| recorder.mode.to_gl()).into(),
        GL_MAX_LIST_NESTING => call::MAX_NESTING.into(),
        _ => return None,
    })
}
