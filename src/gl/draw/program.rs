//! What draws take from the program in use.

use super::refresh::Changes;
use super::staged::Staged;
use crate::gl::prelude::*;
use crate::memory::Storage;
use crate::raster::feedback::Cursors;
use crate::raster::{Class, Topology};
use crate::routines::program::{GeometryProgram, Shader};
use crate::routines::sampling::TextureKind;
use crate::routines::slot::Slot;
use crate::routines::stage::{FragmentStage, VertexStage};
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone)]
pub struct Geometry {
    pub program: GeometryProgram,
    pub has_adjacency: bool,
    pub output: Class,
    pub max_vertices: u32,
}

/// A linked program's code. A stage that is absent is fixed function.
#[derive(Default)]
pub struct Stages {
    pub vertex: Option<Shader<dyn VertexStage>>,
    pub geometry: Option<Geometry>,
    pub fragment: Option<Shader<dyn FragmentStage>>,
    /// Of the last shader before the rasterizer.
    pub writes_point_size: bool,
    pub writes_clip_vertex: bool,
    pub writes_layer: bool,
    /// For each transform feedback buffer, what it takes of a vertex.
    pub captured: Vec<Vec<Slot>>,
}

#[derive(Clone, Copy)]
pub struct SamplerBinding {
    pub unit: usize,
    pub kind: TextureKind,
    /// Whether a vertex or geometry shader uses it.
    pub is_read_early: bool,
}

/// Transform feedback between its begin and its end.
pub struct ActiveFeedback {
    pub cursors: Arc<Cursors>,
    /// What the cursors point into.
    pub buffers: Vec<Storage>,
}

/// All empty while no program is in use.
#[derive(Default)]
pub struct ProgramInputs {
    pub stages: Arc<Stages>,
    /// With the built-in uniforms filled in.
    pub uniforms: Staged,
    /// By sampler index.
    pub samplers: Vec<SamplerBinding>,
    /// For each uniform block, bytes that are within the storage.
    pub blocks: Vec<Option<(Storage, Range<usize>)>>,
    pub feedback: Option<ActiveFeedback>,
    /// Whether transform feedback may ever have written a buffer.
    pub has_captured: bool,
}

/// Brings the inputs up to date, given what else changed. Returns whether the stages or the feedback did.
pub fn refresh(_ctx: &mut Context, _changes: Changes) -> bool {
    false
}

/// The errors of drawing these primitives with the program in use.
pub fn validate(_ctx: &mut Context, _topology: Topology) -> GlResult {
    Ok(())
}
