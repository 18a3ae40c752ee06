//! The display list that is being compiled, and what lists are made of (GL 3.3 section 5.5).

use super::batch::Op;
use super::vertex_layout::Layout;
use crate::gl::prelude::*;
use crate::memory::Storage;
use crate::raster::Topology;
use std::ops::Range;

/// One step of a compiled list.
pub enum Command<C> {
    /// Any call, with its arguments.
    Call(Box<dyn Fn(&mut C) + Send + Sync>),
    /// Geometry calls that are replayed one by one.
    Ops(Box<[Op]>),
    Mesh(Box<Mesh>),
}

/// `C` is the context that the commands run on.
pub struct ListState<C> {
    pub recorder: Option<Box<Recorder<C>>>,
    pub nesting: Nesting,
}

impl<C> Default for ListState<C> {
    fn default() -> Self {
        Self { recorder: None, nesting: Nesting::default() }
    }
}

impl<C> ListState<C> {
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

#[derive(Default)]
pub struct Nesting {
    pub depth: u32,
    pub overflows: u32,
    pub calls: u32,
}

pub struct Mesh {
    pub layout: Layout,
    pub vertices: Storage,
    /// 32 bits each. None if too few vertices repeat to pay for them.
    pub indices: Option<Storage>,
    /// One for each `glBegin`: joining them would change `gl_PrimitiveID`.
    pub runs: Vec<(Topology, Range<u32>)>,
    /// Whether the primitives are draws from arrays.
    pub is_from_arrays: bool,
}

glenum! {
    pub enum Mode {
        Compile = GL_COMPILE,
        CompileAndExecute = GL_COMPILE_AND_EXECUTE,
    }
}

/// The list between `glNewList` and `glEndList`.
pub struct Recorder<C> {
    pub name: u32,
    pub mode: Mode,
    pub commands: Vec<Command<C>>,
    /// The geometry calls since the last other command.
    pub pending: Vec<Op>,
    /// The first lack of memory. `glEndList` reports it, and keeps the list as it was.
    pub failure: Option<GlError>,
}
