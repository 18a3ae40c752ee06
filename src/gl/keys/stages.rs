//! The code of the programs in use, as the routines take it.

use crate::objects::program::{Executable, unique_id};
use crate::raster::Class;
use crate::raster::tessellator::{Domain, Spacing, Tessellator};
use crate::routines::program::{GeometryProgram, Shader};
use crate::routines::shader::{ShaderStage, builtin_slot};
use crate::routines::slot::Slot;
use crate::routines::stage::{FragmentStage, VertexStage};
use crate::routines::tessellation::{ControlProgram, EvaluationProgram};
use glsl::{Builtin, CaptureSource, Feedback, InputPrimitive, OutputPrimitive, PerStage, Stage, StageLayout};
use glsl::{TessPrimitive, TessSpacing, TessWinding};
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
    pub invocations: u8,
}

#[derive(Clone)]
pub struct Control {
    pub program: ControlProgram,
    pub vertices: u32,
}

#[derive(Clone)]
pub struct Tessellation {
    pub control: Option<Control>,
    pub tessellator: Tessellator,
    pub evaluation: EvaluationProgram,
}

/// What one transform feedback buffer takes of each vertex of its stream. None is a gap.
pub struct CapturedSlots {
    pub stream: u8,
    pub slots: Vec<Option<Slot>>,
}

/// A stage that is absent is fixed function.
#[derive(Default)]
pub struct Stages {
    /// No other combination of shaders has it. It is zero if there are none.
    pub id: u64,
    pub vertex: Option<Shader<dyn VertexStage>>,
    pub tessellation: Option<Tessellation>,
    /// Whether there is a control shader and no evaluation shader, which no draw accepts.
    pub has_lone_control: bool,
    pub geometry: Option<Geometry>,
    pub fragment: Option<Shader<dyn FragmentStage>>,
    /// Whether any shader before the rasterizer writes memory.
    pub has_early_side_effects: bool,
    /// This and the rest describe the last shader before the rasterizer.
    pub writes_point_size: bool,
    pub writes_layer: bool,
    pub writes_viewport_index: bool,
    pub cull_distances: usize,
    pub captured: Vec<CapturedSlots>,
}

fn captured_slots(feedback: &Feedback) -> Vec<CapturedSlots> {
    let empty = |(&stride, &stream): (&u32, &u32)| CapturedSlots {
        stream: stream as u8,
        slots: vec![None; stride as usize],
    };
    let mut buffers: Vec<_> = feedback.strides.iter().zip(&feedback.streams).map(empty).collect();
    for capture in &feedback.captures {
        let places = &mut buffers[capture.buffer as usize].slots[capture.offset as usize..];
        for (place, word) in places.iter_mut().zip(capture.components.clone()) {
            *place = match capture.source {
                CaptureSource::Outputs => Some(Slot::user(word as usize)),
                CaptureSource::Builtin(builtin) => builtin_slot(builtin, word as usize),
            };
        }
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

fn tessellator(layout: &StageLayout) -> Option<Tessellator> {
    Some(Tessellator {
        domain: match layout.tess_primitive? {
            TessPrimitive::Triangles => Domain::Triangles,
            TessPrimitive::Quads => Domain::Quads,
            TessPrimitive::Isolines => Domain::Isolines,
        },
        spacing: match layout.spacing.unwrap_or_default() {
            TessSpacing::Equal => Spacing::Equal,
            TessSpacing::FractionalEven => Spacing::FractionalEven,
            TessSpacing::FractionalOdd => Spacing::FractionalOdd,
        },
        is_clockwise: layout.winding == Some(TessWinding::Clockwise),
        makes_points: layout.point_mode,
    })
}

impl Geometry {
    fn new(Shader { id, stage }: Shader<ShaderStage>) -> Option<Self> {
        let (layout, invocations) = (stage.module().geometry?, stage.module().layout.invocations);
        Some(Self {
            program: Shader { id, stage },
            input: layout.input,
            has_adjacency: layout.input.vertices() > 3,
            output: match layout.output {
                OutputPrimitive::Points => Class::Point,
                OutputPrimitive::LineStrip => Class::Line,
                OutputPrimitive::TriangleStrip => Class::Polygon,
            },
            max_vertices: layout.max_vertices,
            invocations: invocations.unwrap_or(1) as u8,
        })
    }
}

impl Tessellation {
    fn new(control: Option<Shader<ShaderStage>>, Shader { id, stage }: Shader<ShaderStage>) -> Option<Self> {
        let control = control.and_then(|Shader { id, stage }| {
            Some(Control { vertices: stage.module().layout.patch_vertices?, program: Shader { id, stage } })
        });
        Some(Self {
            control,
            tessellator: tessellator(&stage.module().layout)?,
            evaluation: Shader { id, stage },
        })
    }
}

impl Stages {
    fn new(drawn: &Drawn) -> Self {
        let shader = |stage| shader(drawn, stage);
        let early = [Stage::Vertex, Stage::TessControl, Stage::TessEvaluation, Stage::Geometry].map(shader);
        let capturing = drawn.present().rfind(|&(stage, _)| stage != Stage::Fragment);
        let [vertex, control, evaluation, geometry] = early.clone();
        let last = early.iter().flatten().next_back();
        let output = |builtin| last.and_then(|shader| shader.stage.module().builtin_output(builtin));
        Self {
            id: unique_id(),
            vertex: vertex.map(|Shader { id, stage }| Shader { id, stage: stage as _ }),
            has_lone_control: control.is_some() && evaluation.is_none(),
            tessellation: evaluation.and_then(|evaluation| Tessellation::new(control, evaluation)),
            geometry: geometry.and_then(Geometry::new),
            fragment: shader(Stage::Fragment).map(|Shader { id, stage }| Shader { id, stage: stage as _ }),
            has_early_side_effects: early.iter().flatten().any(|shader| shader.stage.writes_memory()),
            writes_point_size: output(Builtin::PointSize).is_some(),
            writes_layer: output(Builtin::Layer).is_some(),
            writes_viewport_index: output(Builtin::ViewportIndex).is_some(),
            cull_distances: output(Builtin::CullDistance).map_or(0, |variable| variable.ty.words() as usize),
            captured: capturing
                .map_or_else(Vec::new, |(_, executable)| captured_slots(&executable.linked.feedback)),
        }
    }

    /// What reaches the rasterizer when primitives of class `drawn` are drawn.
    pub fn output(&self, drawn: Class) -> Class {
        let tessellated = self.tessellation.as_ref().map_or(drawn, |stages| stages.tessellator.output());
        self.geometry.as_ref().map_or(tessellated, |geometry| geometry.output)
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
