//! A linked program's code, as the routines take it.

use crate::objects::program::Executable;
use crate::raster::Class;
use crate::routines::program::{GeometryProgram, Shader};
use crate::routines::shader::{ShaderStage, builtin_slot};
use crate::routines::slot::Slot;
use crate::routines::stage::{FragmentStage, VertexStage};
use glsl::{Builtin, CaptureSource, Feedback, InputPrimitive, OutputPrimitive, Stage};
use rustc_hash::FxHashMap;
use std::rc::Rc;
use std::sync::{Arc, Weak};

#[derive(Clone)]
pub struct Geometry {
    pub program: GeometryProgram,
    pub input: InputPrimitive,
    pub has_adjacency: bool,
    pub output: Class,
    pub max_vertices: u32,
}

/// A stage that is absent is fixed function.
#[derive(Default)]
pub struct Stages {
    pub vertex: Option<Shader<dyn VertexStage>>,
    pub geometry: Option<Geometry>,
    pub fragment: Option<Shader<dyn FragmentStage>>,
    /// Of the last shader before the rasterizer.
    pub writes_point_size: bool,
    pub writes_layer: bool,
    /// For each transform feedback buffer, what it takes of a vertex.
    pub captured: Vec<Vec<Slot>>,
}

fn captured_slots(feedback: &Feedback) -> Vec<Vec<Slot>> {
    let mut buffers = vec![Vec::new(); feedback.strides.len()];
    for capture in &feedback.captures {
        let slots = capture.components.clone().filter_map(|word| match capture.source {
            CaptureSource::Outputs => Some(Slot::user(word as usize)),
            CaptureSource::Builtin(builtin) => builtin_slot(builtin, word as usize),
        });
        buffers[capture.buffer as usize].extend(slots);
    }
    buffers
}

impl Stages {
    fn new(&Executable { id, ref linked, .. }: &Executable) -> Self {
        let [vertex, geometry, fragment] = [Stage::Vertex, Stage::Geometry, Stage::Fragment]
            .map(|stage| ShaderStage::new(linked, stage).map(Arc::new));
        let last = linked.module(Stage::Geometry).or(linked.module(Stage::Vertex));
        let writes = |builtin| last.is_some_and(|module| module.builtin_output(builtin).is_some());
        let layout = linked.module(Stage::Geometry).and_then(|module| module.geometry);
        Self {
            vertex: vertex.map(|stage| Shader { id, stage: stage as _ }),
            geometry: geometry.zip(layout).map(|(stage, layout)| Geometry {
                program: Shader { id, stage },
                input: layout.input,
                has_adjacency: layout.input.vertices() > 3,
                output: match layout.output {
                    OutputPrimitive::Points => Class::Point,
                    OutputPrimitive::LineStrip => Class::Line,
                    OutputPrimitive::TriangleStrip => Class::Polygon,
                },
                max_vertices: layout.max_vertices,
            }),
            fragment: fragment.map(|stage| Shader { id, stage: stage as _ }),
            writes_point_size: writes(Builtin::PointSize),
            writes_layer: writes(Builtin::Layer),
            captured: captured_slots(&linked.feedback),
        }
    }
}

/// The stages of each executable that has been drawn with.
#[derive(Default)]
pub struct KnownStages {
    by_id: FxHashMap<u64, (Weak<Executable>, Rc<Stages>)>,
    /// How many were left when those of deleted programs were last dropped.
    survivors: usize,
}

impl KnownStages {
    pub fn of(&mut self, executable: &Arc<Executable>) -> Rc<Stages> {
        if self.by_id.len() > 2 * self.survivors {
            self.by_id.retain(|_, (executable, _)| executable.strong_count() > 0);
            self.survivors = self.by_id.len();
        }
        let new = || (Arc::downgrade(executable), Rc::new(Stages::new(executable)));
        self.by_id.entry(executable.id).or_insert_with(new).1.clone()
    }
}
