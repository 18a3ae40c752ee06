//! Derives the routines and the snapshot of state that a kind of draw needs.

use super::staged::Upload;
use super::textures::User;
use super::{PixelContent, Stream, capture, fragment_key, operations, rules};
use crate::format::Format;
use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::gl::transform::clamp;
use crate::gl::vertex;
use crate::raster::feedback::Capture;
use crate::raster::records::HEADER_WORDS;
use crate::raster::state::{DrawState, GeometryShader, Passes, Routines, VertexShape};
use crate::raster::{Class, Recording, Widening};
use crate::routines::cache::Cache;
use crate::routines::fragment::{CoverageKey, FragmentConstants, FragmentKey, TestKey};
use crate::routines::setup::SetupKey;
use crate::routines::slot::Slot;
use crate::routines::stage::BindingTable;
use crate::routines::vertex::{GeometryKey, Input, OutputKey, Projection, StreamKey, VertexKey};
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Default)]
pub struct Caches {
    vertex: Cache<VertexKey>,
    geometry: Cache<GeometryKey>,
    setup: Cache<SetupKey>,
    coverage: Cache<CoverageKey>,
    test: Cache<TestKey>,
    shade: Cache<FragmentKey, Widening>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Primitives(Class),
    Pixels(PixelContent, Format),
    /// Selection or feedback.
    Capture,
    RasterPosition,
}

impl Kind {
    pub const SLOTS: usize = 6;

    pub fn slot(self) -> usize {
        match self {
            Self::Primitives(class) => class as usize,
            Self::Pixels(..) => 3,
            Self::Capture => 4,
            Self::RasterPosition => 5,
        }
    }
}

pub struct Pipeline {
    kind: Kind,
    /// The attributes that come from arrays.
    streamed: u64,
    pub inputs: Vec<Input>,
    /// Of the vertices that the rasterizer gets.
    pub slots: Vec<Slot>,
    pub state: Arc<DrawState>,
    pub constants: FragmentConstants,
    upload: Upload,
}

impl Pipeline {
    #[inline]
    fn suits(&self, kind: Kind, streams: &[Stream], read: u64) -> bool {
        let mut streamed = 0;
        let has_formats = streams.iter().filter(|stream| read & stream.attribute.bit() != 0).all(|stream| {
            streamed |= stream.attribute.bit();
            self.inputs[(read & (stream.attribute.bit() - 1)).count_ones() as usize].stream
                == Some(stream.key())
        });
        self.kind == kind && has_formats && self.streamed == streamed
    }

    #[inline]
    pub fn upload_fragment_constants(
        &mut self,
        bindings: BindingTable,
        recording: &mut Recording,
    ) -> GlResult<usize> {
        if self.constants.bindings != bindings {
            self.constants.bindings = bindings;
            self.upload.invalidate();
        }
        self.upload.address(recording, |recording| recording.copy(&[self.constants]))
    }
}

impl Stream<'_> {
    fn key(&self) -> StreamKey {
        StreamKey { format: self.format, is_instanced: self.divisor != 0 }
    }
}

/// Makes sure that the renderer has the pipeline for this draw in the kind's slot.
#[inline]
pub fn prepare(ctx: &mut Context, kind: Kind, streams: &[Stream]) {
    let read = super::attributes_read(ctx);
    if !ctx.renderer.pipelines[kind.slot()]
        .as_ref()
        .is_some_and(|pipeline| pipeline.suits(kind, streams, read))
    {
        ctx.renderer.pipelines[kind.slot()] = Some(derive(ctx, kind, streams, read));
    }
}

fn derive(ctx: &mut Context, kind: Kind, streams: &[Stream], read: u64) -> Pipeline {
    let input = |attribute| Input {
        attribute,
        stream: streams.iter().find(|stream| stream.attribute == attribute).map(Stream::key),
    };
    let inputs: Vec<Input> = vertex::members(read).map(input).collect();
    let streamed =
        inputs.iter().filter(|input| input.stream.is_some()).map(|input| input.attribute.bit()).sum();

    let mut state = rules::draw_state(ctx);
    let mut routines = Routines::default();
    let classes = drawn_classes(ctx, kind, &state);
    let mut slots =
        if matches!(kind, Kind::Capture | Kind::RasterPosition) { capture::slots() } else { Vec::new() };
    for &class in &classes {
        let key = fragment_key::derive(ctx, (kind, class), streams, &state);
        let caches = &mut ctx.renderer.caches;
        let is_triangles = matches!(kind, Kind::Primitives(_)) && state.triangulates(class);
        routines.passes[class as usize] = Passes {
            coverage: is_triangles.then(|| caches.coverage.get(&key.coverage())),
            test: key.early_tests().filter(|_| !is_triangles).map(|key| caches.test.get(&key)),
            shade: key.needs_shading().then(|| caches.shade.get_or_make(&key, FragmentKey::compile)),
            effect: key.effect(),
        };
        slots = key.slots();
        // This draws an outline's edges in order. A filled quad's diagonal must not depend on such state, or
        // two passes would give it different depths.
        state.splits_quads_from_first = !classes.contains(&Class::Polygon)
            && !key.has_flat_inputs()
            && ctx.renderer.program.feedback.is_none();
    }
    if !matches!(kind, Kind::Pixels(..)) {
        let (output, shape) = vertex_output(ctx, slots, &classes, &state);
        slots = add_vertex_routines(ctx, kind, (&inputs, output, shape), &mut routines, &mut state);
    }
    if matches!(kind, Kind::Primitives(_)) {
        add_setup_routine(&mut ctx.renderer.caches, &classes, &state, &mut routines);
        state.discards_primitives = classes.is_empty();
    }
    state.routines = Arc::new(routines);
    let constants = operations::constants(ctx, kind, &state);
    Pipeline { kind, streamed, inputs, slots, state: Arc::new(state), constants, upload: Upload::default() }
}

/// The classes that fragments can come from.
fn drawn_classes(ctx: &Context, kind: Kind, state: &DrawState) -> SmallVec<[Class; 2]> {
    let mut classes = SmallVec::new();
    match kind {
        Kind::Primitives(class) if !ctx.is_enabled(Capability::RasterizerDiscard) => {
            match ctx.renderer.program.stages.geometry.as_ref().map_or(class, |geometry| geometry.output) {
                Class::Polygon => classes.extend(
                    (0..2).filter(|&side| state.setup.culls[side] == 0).map(|side| state.polygon.modes[side]),
                ),
                class => classes.push(class),
            }
        }
        Kind::Pixels(..) => classes.push(Class::Point),
        _ => {}
    }
    classes.dedup();
    classes
}

/// Adds what the rasterizer reads to the slots that fragments do.
fn vertex_output(
    ctx: &mut Context,
    slots: Vec<Slot>,
    classes: &[Class],
    state: &DrawState,
) -> (OutputKey, VertexShape) {
    let clip = state.clip;
    let user_planes = ctx.general.enabled.clip_planes;
    let projection = Projection {
        clamps_depth: clip.clamps_depth,
        is_depth_zero_to_one: clip.is_depth_zero_to_one,
        user_planes,
    };
    let clamps_colors = clamp::clamps_vertices(ctx) && !ctx.is_index_mode();
    let mut output = OutputKey { slots, clamps_colors, projection: Some(projection) };
    let clip_distances = HEADER_WORDS + output.slots.len();
    output.slots.extend(projection.planes().map(Slot::clip_distance));

    let stages = &ctx.renderer.program.stages;
    let has_size = match stages.vertex {
        Some(_) => stages.writes_point_size && ctx.is_enabled(Capability::ProgramPointSize),
        None => ctx.rasterization.point.attenuation != [1.0, 0.0, 0.0],
    };
    let has_edge_flags = stages.geometry.is_none() && state.polygon.modes != [Class::Polygon; 2];
    let point_size = (has_size && classes.contains(&Class::Point)).then(|| output.place(Slot::POINT_SIZE));
    let edge_flag = has_edge_flags.then(|| output.place(Slot::EDGE_FLAG));
    (output, VertexShape { words: 0, point_size, edge_flag, clip_distances })
}

/// Returns the slots of the last stage's output.
fn add_vertex_routines(
    ctx: &mut Context,
    kind: Kind,
    (inputs, mut output, shape): (&[Input], OutputKey, VertexShape),
    routines: &mut Routines,
    state: &mut DrawState,
) -> Vec<Slot> {
    let renderer = &mut ctx.renderer;
    let stages = &renderer.program.stages;
    state.capture = renderer.program.feedback.as_ref().map(|feedback| Capture {
        words: stages
            .captured
            .iter()
            .map(|slots| slots.iter().map(|&slot| output.place(slot)).collect())
            .collect(),
        cursors: feedback.cursors.clone(),
        primitives_written: ctx.queries.active.primitives_written().cloned(),
    });
    routines.shape = VertexShape { words: output.words(), ..shape };
    let slots = output.slots.clone();

    let keys =
        renderer.bindings.textures.sets[User::Program as usize].keys.iter().zip(&renderer.program.samplers);
    let samplers: Vec<_> = keys.map(|(key, binding)| key.filter(|_| binding.is_read_early)).collect();
    if let Some(geometry) = stages.geometry.clone().filter(|_| kind != Kind::RasterPosition) {
        let input = OutputKey { slots: geometry.program.stage.inputs(), projection: None, ..output };
        let (input_words, max_vertices, has_adjacency) =
            (input.words(), geometry.max_vertices, geometry.has_adjacency);
        let output = std::mem::replace(&mut output, input);
        let key = GeometryKey {
            program: geometry.program,
            samplers: samplers.clone(),
            has_adjacency,
            max_vertices,
            output,
        };
        let (routine, max_vertices) = (renderer.caches.geometry.get(&key), max_vertices as usize);
        routines.geometry =
            Some(GeometryShader { routine, input_words, max_vertices, output: geometry.output });
    }
    routines.vertex = renderer.vertex_stage.as_ref().map(|stage| {
        renderer.caches.vertex.get(&VertexKey {
            program: stage.program.clone(),
            samplers,
            inputs: inputs.to_vec(),
            output,
        })
    });
    slots
}

fn add_setup_routine(caches: &mut Caches, classes: &[Class], state: &DrawState, routines: &mut Routines) {
    let polygon = &state.polygon;
    if classes == [Class::Polygon] && !polygon.is_smooth {
        let offsets_depth = polygon.is_offset[Class::Polygon as usize];
        let has_float_depth = offsets_depth && polygon.has_float_depth;
        routines.setup = Some(caches.setup.get(&SetupKey {
            offsets_depth,
            has_float_depth,
            is_multisampled: state.is_multisampled,
        }));
    }
}
