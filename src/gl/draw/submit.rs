//! Draws of vertices.

use super::observe::{self, Work};
use super::program::rules;
use super::{Renderer, arrays, capture, pipeline, refresh, textures, visibility};
use crate::gl::draw_request::Draw;
use crate::gl::keys::kind::Kind;
use crate::gl::prelude::*;
use crate::gl::state::compat::render_mode::{self, RenderMode};
use crate::gl::state::{mistakes, queries};
use crate::memory::Access;
use crate::raster::{Class, Constants, DrawCall, Recording, Topology};
use crate::routines::attributes::{Attribute, CurrentValues};
use glsl::Stage;

/// The errors of any draw that state alone causes: an incomplete framebuffer, an unusable program,
/// a mode that the geometry shader or transform feedback does not take.
pub fn validate(ctx: &mut Context, topology: Topology) -> GlResult {
    let framebuffer = refresh::refresh(ctx);
    rules::validate(ctx, topology)?;
    framebuffer
}

/// The attributes, as a set of `Attribute::bit`s, that a draw read when it was last validated.
pub fn attributes_read(ctx: &Context) -> u64 {
    ctx.renderer.vertex_stage.attributes
}

/// Whether a shader before the rasterizer writes memory, as of when the draw was last validated.
pub fn has_early_side_effects(ctx: &Context) -> bool {
    ctx.renderer.program.stages.has_early_side_effects
}

/// Validates and draws, in any render mode. Borrowed bytes are copied before it returns.
pub fn submit(ctx: &mut Context, draw: &Draw) -> GlResult {
    for runs in draw.runs.chunk_by(|(a, _), (b, _)| a.is_like(*b)) {
        validate(ctx, runs[0].0)?;
        submit_validated(ctx, &Draw { runs, ..*draw })?;
    }
    Ok(())
}

pub(super) fn should_draw(ctx: &mut Context) -> bool {
    ctx.notice_failed_rendering();
    !ctx.is_lost && queries::should_render(ctx)
}

/// [`submit`] for runs of one class, at least one, that [`validate`] has just passed.
pub fn submit_validated(ctx: &mut Context, draw: &Draw) -> GlResult {
    let has_positions = ctx.renderer.program.stages.vertex.is_some()
        || draw.streams.iter().any(|stream| stream.attribute == Attribute::POSITION);
    if !has_positions || !should_draw(ctx) {
        return Ok(());
    }
    let samples_target = textures::refresh(ctx);
    let renderer = &mut ctx.renderer;
    renderer.runs.clear();
    arrays::cut_runs(draw.runs, draw.indices.as_ref(), &mut renderer.runs)?;
    if render_mode::render_mode(ctx) != RenderMode::Render {
        return capture::run(ctx, Kind::Capture, draw, |ctx, primitive| render_mode::capture(ctx, primitive));
    }

    let kind = Kind::Primitives(draw.runs[0].0.class());
    pipeline::prepare(ctx, kind, draw.streams);
    if ctx.is_debugging() {
        let targets = ctx.renderer.targets.clone();
        mistakes::check_draw(ctx, &targets);
        visibility::check(ctx, kind, draw)?;
    }
    match observe::is_watched(ctx) {
        false => record(ctx, kind, draw, samples_target),
        true => record_observed(ctx, kind, draw, samples_target),
    }
}

/// Each `glBegin` of a batch, and each part of a multi-draw, is a draw to the observer.
#[cold]
fn record_observed(ctx: &mut Context, kind: Kind, draw: &Draw, samples_target: bool) -> GlResult {
    for runs in std::mem::take(&mut ctx.renderer.runs).chunk_by(|_, next| next.first_id != 0) {
        let topology = runs[0].topology;
        let each: u64 =
            runs.iter().map(|run| u64::from(topology.primitives(run.elements.len() as u32))).sum();
        let triangles = if topology.class() == Class::Polygon { each * u64::from(draw.instances) } else { 0 };
        let vertices = runs.iter().map(|run| run.elements.len() as u64).sum();
        ctx.renderer.runs = runs.to_vec();
        let watch = observe::begin_shading(ctx, Work::Primitives { topology, vertices, triangles, draw });
        let recorded = record(ctx, kind, draw, samples_target);
        observe::end(ctx, watch);
        recorded?;
    }
    Ok(())
}

/// Queues the renderer's runs.
#[inline(always)]
fn record(ctx: &mut Context, kind: Kind, draw: &Draw, samples_target: bool) -> GlResult {
    let queue = ctx.renderer.queue.clone();
    // Tiles are not in step, so a draw that reads a target's pixels gets a scene to itself.
    if samples_target {
        queue.flush();
    }
    let mut recording = queue.record(&ctx.renderer.targets);
    if let Some(feedback) = &ctx.renderer.program.feedback {
        feedback.buffers.iter().for_each(|pin| recording.uses(pin.storage(), Access::Write));
    }
    let call = ctx.renderer.upload_draw(kind, draw, ctx.state.vertex.current_values(), &mut recording)?;
    // SAFETY: the pipeline is that of the present state and targets, and all that it reads was just uploaded.
    unsafe { recording.draw(&call) };
    drop(recording);
    if samples_target {
        queue.flush();
    }
    Ok(())
}

impl Renderer {
    /// The call that draws `self.runs` with the pipeline that was prepared for `kind`.
    #[inline(always)]
    pub(super) fn upload_draw(
        &mut self,
        kind: Kind,
        draw: &Draw,
        current: &CurrentValues,
        recording: &mut Recording,
    ) -> GlResult<DrawCall<'_>> {
        let pipeline = self.pipelines.prepared(kind);
        let tables = self.bindings.upload(&mut self.program, recording)?;
        let [control, evaluation] = match pipeline.state.routines.tessellation {
            Some(_) => [
                recording.copy(&[tables[Stage::TessControl]])?,
                recording.copy(&[tables[Stage::TessEvaluation]])?,
            ],
            None => [0; 2],
        };
        let constants = Constants {
            vertex: arrays::vertex_constants(
                (tables[Stage::Vertex], &pipeline.code.supplies),
                (draw, current),
                &mut self.records,
                recording,
            )?,
            control,
            evaluation,
            geometry: if pipeline.state.routines.geometry.is_some() {
                recording.copy(&[tables[Stage::Geometry]])?
            } else {
                0
            },
            fragment: pipeline.upload_fragment_constants(tables[Stage::Fragment], recording)?,
        };
        let indices = draw.indices.map(|indices| indices.upload(recording)).transpose()?;
        Ok(DrawCall {
            state: &pipeline.state,
            constants,
            indices,
            runs: &self.runs,
            instances: draw.instances,
        })
    }
}
