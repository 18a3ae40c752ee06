//! The code of the programs in use, as the routines take it.

use crate::objects::program::{Executable, unique_id};
use crate::raster::Class;
use crate::routines::program::{GeometryProgram, Shader};
use crate::routines::shader::{ShaderStage, builtin_slot};
use crate::routines::slot::Slot;
use crate::routines::stage::{FragmentStage, VertexStage};
use glsl::{Builtin, CaptureSource, Feedback, InputPrimitive, OutputPrimitive, PerStage, Stage};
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
    /// No other combination of shaders has it. It is zero if there are none.
    pub id: u64,
    pub present: glsl::Stages,
    pub vertex: Option<Shader<dyn VertexStage>>,
    pub geometry: Option<Geometry>,
    pub fragment: Option<Shader<dyn FragmentStage>>,
    /// Whether the last shader before the rasterizer does.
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

/// The executable of each stage that a draw runs.
pub type Drawn<'a> = PerStage<Option<&'a Arc<Executable>>>;

/// The shader of `stage`, reading its inputs where the stage before it has its outputs.
fn shader(drawn: &Drawn, stage: Stage) -> Option<Shader<ShaderStage>> {
    let Executable { id, linked, .. } = &**drawn[stage]?;
    let own = linked.modules[stage].as_ref()?;
    let producer =
        drawn.present().rfind(|&(before, _)| before < stage).map(|(_, producer)| &*producer.linked);
    let is_first = linked.stages().iter().next() == Some(stage);
    let module = if is_first { linked.first_module_after(producer)? } else { own.clone() };
    let id = if Arc::ptr_eq(&module, own) { *id } else { unique_id() };
    Some(Shader { id, stage: Arc::new(ShaderStage::of_module(linked, module)) })
}

impl Stages {
    fn new(drawn: &Drawn) -> Self {
        let module = |stage| drawn[stage].and_then(|executable| executable.linked.module(stage));
        let last = drawn.present().rfind(|&(stage, _)| stage != Stage::Fragment);
        let writes = |builtin| last.and_then(|(stage, _)| module(stage)?.builtin_output(builtin)).is_some();
        let layout = module(Stage::Geometry).and_then(|module| module.geometry);
        Self {
            id: unique_id(),
            present: drawn.stages(),
            vertex: shader(drawn, Stage::Vertex).map(|Shader { id, stage }| Shader { id, stage: stage as _ }),
            geometry: shader(drawn, Stage::Geometry).zip(layout).map(|(Shader { id, stage }, layout)| {
                Geometry {
                    program: Shader { id, stage },
                    input: layout.input,
                    has_adjacency: layout.input.vertices() > 3,
                    output: match layout.output {
                        OutputPrimitive::Points => Class::Point,
                        OutputPrimitive::LineStrip => Class::Line,
                        OutputPrimitive::TriangleStrip => Class::Polygon,
                    },
                    max_vertices: layout.max_vertices,
                }
            }),
            fragment: shader(drawn, Stage::Fragment)
                .map(|Shader { id, stage }| Shader { id, stage: stage as _ }),
            writes_point_size: writes(Builtin::PointSize),
            writes_layer: writes(Builtin::Layer),
            captured: last
                .map_or_else(Vec::new, |(_, executable)| captured_slots(&executable.linked.feedback)),
        }
    }
}

struct Known {
    stages: Rc<Stages>,
    executables: Vec<Weak<Executable>>,
}

/// The stages of each combination of executables that has been drawn with.
#[derive(Default)]
pub struct KnownStages {
    by_ids: FxHashMap<PerStage<u64>, Known>,
    /// How many were left when those of deleted programs were last dropped.
    survivors: usize,
}

impl KnownStages {
    pub fn of(&mut self, drawn: &Drawn) -> Rc<Stages> {
        if self.by_ids.len() > 2 * self.survivors {
            self.by_ids.retain(|_, known| known.executables.iter().all(|it| it.strong_count() > 0));
            self.survivors = self.by_ids.len();
        }
        let new = || Known {
            stages: if drawn.stages().is_empty() { Rc::default() } else { Rc::new(Stages::new(drawn)) },
            executables: drawn.0.into_iter().flatten().map(Arc::downgrade).collect(),
        };
        let ids = PerStage(drawn.0.map(|executable| executable.map_or(0, |executable| executable.id)));
        self.by_ids.entry(ids).or_insert_with(new).stages.clone()
    }
}
