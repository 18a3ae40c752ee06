//! Derives the routines of a draw. All the state that this reads must be in its `Signature`.

use super::tessellation::TessellationCaches;
use super::textures::User;
use crate::gl::draw_request::{Stream, StreamKeys};
use crate::gl::keys::fragment_key;
use crate::gl::keys::kind::Kind;
use crate::gl::keys::rules;
use crate::gl::prelude::*;
use crate::gl::state::{clamp, vertex};
use crate::raster::feedback::BufferLayout;
use crate::raster::records::HEADER_WORDS;
use crate::raster::state::{GeometryShader, Passes, Routines, Tessellation, VertexShape};
use crate::raster::{Class, Widening};
use crate::routines::attributes::Attribute;
use crate::routines::cache::Cache;
use crate::routines::fragment::{CoverageKey, Form, FragmentKey, Shape, TestKey};
use crate::routines::program::{SamplerKeys, VertexProgram};
use crate::routines::setup::{LineSetupKey, PointSetupKey, SetupKey};
use crate::routines::slot::Slot;
use crate::routines::vertex::{GeometryKey, Input, OutputKey, Projection, ProjectionKey, VertexKey};
use glsl::Stage;
use smallvec::SmallVec;
use std::sync::Arc;

#[derive(Default)]
pub struct Caches {
    vertex: Cache<VertexKey, Widening>,
    tessellation: TessellationCaches,
    geometry: Cache<GeometryKey>,
    projection: Cache<ProjectionKey>,
    setup: Cache<SetupKey>,
    line_setup: Cache<LineSetupKey>,
    point_setup: Cache<PointSetupKey>,
    coverage: Cache<CoverageKey>,
    test: Cache<TestKey>,
    shade: Cache<FragmentKey, Widening>,
}

/// Where one input of the vertex routine comes from.
#[derive(Clone, Copy)]
pub enum Supply {
    /// An array, by its index among the draw's streams.
    Stream(usize),
    Current(Attribute),
}

pub struct Code {
    kind: Kind,
    streams: StreamKeys,
    pub supplies: Vec<Supply>,
    /// The layout of the vertices that the rasterizer gets.
    pub slots: Vec<Slot>,
    pub routines: Arc<Routines>,
}

impl Code {
    #[inline]
    pub fn suits(&self, kind: Kind, streams: &[Stream]) -> bool {
        self.kind == kind
            && self.streams.len() == streams.len()
            && self.streams.iter().zip(streams).all(|(key, stream)| *key == stream.key())
    }
}

/// Works back from what fragments read to what vertices must be given.
pub fn derive(ctx: &mut Context, kind: Kind, streams: &[Stream]) -> Code {
    let classes = drawn_classes(ctx, kind);
    let fragments: Vec<FragmentKey> = classes
        .iter()
        .map(|&class| fragment_key::derive(&mut ctx.state, &ctx.renderer.inputs(), (kind, class), streams))
        .collect();
    let mut routines = Routines {
        // This draws an outline's edges in order. A filled quad's diagonal must not depend on such state, or
        // two passes would give it different depths.
        splits_quads_from_first: fragments.last().is_some_and(|key| !key.has_flat_inputs())
            && !classes.contains(&Class::Polygon)
            && ctx.renderer.program.feedback.is_none(),
        // A finding is a side effect, so a vertex that no index names must not be shaded.
        has_side_effects: ctx.renderer.program.stages.has_early_side_effects
            || (ctx.checker.is_some() && ctx.renderer.program.stages.vertex.is_some()),
        discards_primitives: classes.is_empty(),
        setup: setup_key(ctx, &classes).map(|key| ctx.renderer.caches.setup.get(&key)),
        ..Routines::default()
    };
    for (&class, key) in classes.iter().zip(&fragments) {
        let is_triangles = matches!(kind, Kind::Primitives(_))
            && rules::triangulates(ctx, &ctx.renderer.inputs(), class)
            && key.tests.form != Form::Square;
        routines.passes[class as usize] = ctx.renderer.caches.passes(key, is_triangles);
        if !is_triangles && matches!(key.shape, Shape::Line { is_stippled: false, .. }) {
            routines.line_setup = Some(ctx.renderer.caches.line_setup.get(&LineSetupKey));
        }
    }
    let mut slots = match kind {
        Kind::Capture | Kind::RasterPosition => Slot::of_feedback(),
        _ => fragments.last().map_or_else(Vec::new, FragmentKey::slots),
    };
    let mut supplies = Vec::new();
    if !matches!(kind, Kind::Pixels(..)) {
        let mut output;
        (output, routines.shape) = last_output(ctx, slots, &classes);
        slots = output.slots.clone();
        if fragments.iter().any(|key| key.tests.form == Form::Point) {
            let outline = rules::point(ctx, &ctx.renderer.inputs()).outline;
            let key =
                PointSetupKey { outline, words: routines.shape.words, size_word: routines.shape.point_size };
            routines.point_setup = Some(ctx.renderer.caches.point_setup.get(&key));
        }
        if kind != Kind::RasterPosition {
            routines.projection =
                projection_key(&output, &routines.shape).map(|key| ctx.renderer.caches.projection.get(&key));
            routines.geometry = geometry_shader(ctx, &mut output);
            routines.tessellation = tessellation_shaders(ctx, &mut output);
        }
        let key;
        (key, supplies) = vertex_key(ctx, streams, output);
        routines.vertex = Some(ctx.renderer.caches.vertex.get(&key));
    }
    Code {
        kind,
        streams: streams.iter().map(Stream::key).collect(),
        supplies,
        slots,
        routines: Arc::new(routines),
    }
}

/// The classes that fragments can come from.
fn drawn_classes(ctx: &Context, kind: Kind) -> SmallVec<[Class; 2]> {
    let mut classes = SmallVec::new();
    match kind {
        Kind::Primitives(class) if !ctx.is_enabled(Capability::RasterizerDiscard) => {
            match ctx.renderer.program.stages.output(class) {
                Class::Polygon => classes.extend(
                    (0..2)
                        .filter(|&side| !rules::culls(ctx, side))
                        .map(|side| rules::polygon_modes(ctx)[side]),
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

impl Caches {
    fn passes(&mut self, key: &FragmentKey, is_triangles: bool) -> Passes {
        Passes {
            coverage: is_triangles.then(|| self.coverage.get(&key.coverage())),
            test: key.block_tests().filter(|_| !is_triangles).map(|key| self.test.get(&key)),
            shade: key.needs_shading().then(|| self.shade.get(key)),
            may_pack_pixels: key.may_pack_pixels(),
            effect: key.effect(),
            depth_order: key.depth_order(),
        }
    }
}

/// None unless polygons are plainly filled.
fn setup_key(ctx: &Context, classes: &[Class]) -> Option<SetupKey> {
    let polygon = rules::polygon(ctx, &ctx.renderer.inputs());
    let offsets_depth = polygon.is_offset[Class::Polygon as usize];
    (classes == [Class::Polygon] && !polygon.is_smooth).then_some(SetupKey {
        offsets_depth,
        has_float_depth: offsets_depth && polygon.has_float_depth,
        is_multisampled: rules::is_multisampled(ctx, &ctx.renderer.inputs()),
    })
}

/// What the last stage stores: the slots that fragments read, then those of the rasterizer and of feedback.
fn last_output(ctx: &mut Context, slots: Vec<Slot>, classes: &[Class]) -> (OutputKey, VertexShape) {
    let clip = rules::clip(ctx, 0);
    let projection = Projection {
        clamps_depth: clip.clamps_depth,
        is_depth_zero_to_one: clip.is_depth_zero_to_one,
        user_planes: ctx.general.enabled.clip_planes,
    };
    let clamps_colors = clamp::clamps_vertices(ctx) && !ctx.is_index_mode();
    let mut output = OutputKey { slots, clamps_colors, projection: Some(projection) };
    let clip_distances = HEADER_WORDS + output.slots.len();
    output.slots.extend(projection.planes().map(Slot::clip_distance));

    let program = &ctx.renderer.program;
    let cull_distances =
        HEADER_WORDS + output.slots.len()..HEADER_WORDS + output.slots.len() + program.stages.cull_distances;
    output.slots.extend((0..cull_distances.len()).map(Slot::cull_distance));
    let viewport_index = program.stages.writes_viewport_index.then(|| output.place(Slot::VIEWPORT_INDEX));
    let has_size = match &ctx.renderer.vertex_stage.fixed {
        Some(key) => key.writes_point_size(),
        None => program.stages.writes_point_size && ctx.is_enabled(Capability::ProgramPointSize),
    };
    let has_edge_flags = program.stages.geometry.is_none()
        && program.stages.tessellation.is_none()
        && rules::polygon_modes(ctx) != [Class::Polygon; 2];
    let point_size = (has_size && classes.contains(&Class::Point)).then(|| output.place(Slot::POINT_SIZE));
    let edge_flag = has_edge_flags.then(|| output.place(Slot::EDGE_FLAG));
    let buffers = program.stages.captured.iter().filter(|_| program.feedback.is_some());
    let captured = buffers
        .map(|buffer| {
            let words = buffer.slots.iter().map(|slot| slot.map(|slot| output.place(slot))).collect();
            BufferLayout { stream: buffer.stream, words }
        })
        .collect();
    let shape = VertexShape {
        words: output.words(),
        point_size,
        edge_flag,
        clip_distances,
        cull_distances,
        viewport_index,
        captured,
    };
    (output, shape)
}

/// The keys of the textures of the stage's program, less those that only other stages use.
pub fn stage_samplers(ctx: &Context, stage: Stage) -> SamplerKeys {
    let (program, textures) = (&ctx.renderer.program, &ctx.renderer.bindings.textures);
    let key = |index: usize| {
        textures.sets[User::Program as usize].keys[index]
            .filter(|_| program.samplers[index].stages.contains(stage))
    };
    program.textures_of(stage).map(key).collect()
}

/// If there is one, it stores `output`, which becomes its input.
fn geometry_shader(ctx: &mut Context, output: &mut OutputKey) -> Option<GeometryShader> {
    let geometry = ctx.renderer.program.stages.geometry.clone()?;
    let input = OutputKey { slots: geometry.program.stage.inputs(), projection: None, ..*output };
    let key = GeometryKey {
        program: geometry.program,
        samplers: stage_samplers(ctx, Stage::Geometry),
        has_adjacency: geometry.has_adjacency,
        is_instanced: geometry.invocations > 1,
        max_vertices: geometry.max_vertices,
        output: std::mem::replace(output, input),
    };
    Some(GeometryShader {
        routine: ctx.renderer.caches.geometry.get(&key),
        input_words: output.words(),
        max_vertices: geometry.max_vertices as usize,
        output: geometry.output,
        invocations: geometry.invocations,
    })
}

/// If there are any, they store `output`, which becomes their input.
fn tessellation_shaders(ctx: &mut Context, output: &mut OutputKey) -> Option<Tessellation> {
    let stages = ctx.renderer.program.stages.tessellation.clone()?;
    let samplers = [Stage::TessControl, Stage::TessEvaluation].map(|stage| stage_samplers(ctx, stage));
    Some(ctx.renderer.caches.tessellation.routines(&stages, samplers, output))
}

/// None unless a shader chooses the viewport.
fn projection_key(output: &OutputKey, shape: &VertexShape) -> Option<ProjectionKey> {
    Some(ProjectionKey {
        projection: output.projection?,
        words: shape.words,
        index_word: shape.viewport_index?,
    })
}

fn vertex_key(ctx: &Context, streams: &[Stream], output: OutputKey) -> (VertexKey, Vec<Supply>) {
    let stage = &ctx.renderer.vertex_stage;
    let (program, unused) = match (&ctx.renderer.program.stages.vertex, stage.fixed) {
        (Some(shader), _) => (VertexProgram::Shader(shader.clone()), 0),
        (None, key) => {
            let key = key.expect("a draw refreshes the vertex stage first");
            (VertexProgram::Fixed(Box::new(key)), unused_tex_coords(&output))
        }
    };
    let input = |attribute| {
        let place = streams.iter().position(|stream| stream.attribute == attribute);
        let input = Input { attribute, stream: place.map(|place| streams[place].key().1) };
        (input, place.map_or(Supply::Current(attribute), Supply::Stream))
    };
    let (inputs, supplies) = vertex::members(stage.attributes & !unused).map(input).unzip();
    (VertexKey { program, samplers: stage_samplers(ctx, Stage::Vertex), inputs, output }, supplies)
}

/// Fixed function offers the coordinates of every unit, and each input costs every draw a copy.
fn unused_tex_coords(output: &OutputKey) -> u64 {
    let is_used = |unit| Slot::tex_coord(unit).iter().any(|slot| output.slots.contains(slot));
    let unused = (0..limits::MAX_TEXTURE_UNITS).filter(|&unit| !is_used(unit));
    unused.map(|unit| Attribute::tex_coord(unit).bit()).sum()
}
