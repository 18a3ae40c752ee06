//! Finds what changed since the last draw, and forgets what was derived from it.

use super::program;
use super::signature::{self, Numbering};
use crate::gl::keys::fixed::{fragment, vertex};
use crate::gl::keys::rules;
use crate::gl::prelude::*;
use crate::gl::state::compat::assembly;
use crate::gl::state::framebuffer_images;
use crate::raster::Class;
use crate::routines::attributes::Attribute;
use crate::routines::fixed::VertexKey;
use crate::routines::stage::VertexStage as _;
use std::sync::Arc;

#[derive(Default)]
pub struct VertexStage {
    /// None if there is a vertex shader.
    pub fixed: Option<VertexKey>,
    pub keys: Numbering<Option<VertexKey>>,
    /// Those that it can read, as a set of `Attribute::bit`s.
    pub attributes: u64,
}

macro_rules! any_dirty {
    ($($area:expr => $($group:ident)+;)+) => { false $($(| $area.$group.take_dirty())+)+ };
}

/// Fails if the framebuffer is incomplete, but brings all else up to date even then.
#[inline]
pub fn refresh(ctx: &mut Context) -> GlResult {
    let has_new_targets = follow_targets(ctx);
    let modes = signature::take_mode_changes(ctx) | matches!(has_new_targets, Ok(true));
    // No code depends on these, beyond what a signature reads of them itself,
    let rules = any_dirty! {
        ctx.transform => viewports clip_planes;
        ctx.rasterization => polygon_stipple multisample;
        ctx.fragment => scissors;
        ctx.tessellation => patch;
        ctx.queries => active;
    };
    // and only the vertex stage of fixed function on these.
    let vertex = any_dirty! { ctx.transform => lights color_material tex_gen; }
        | ctx.transform.texture.iter_mut().fold(false, |any, stack| any | stack.top.take_dirty());
    let matrices = any_dirty! { ctx.transform.modelview => top; ctx.transform.projection => top; };

    if ctx.programs.assembly.take_dirty() | modes {
        assembly::select(ctx);
    }
    let stages = program::refresh(ctx, program::Changes { matrices, state: modes | rules | vertex });
    if stages | modes | rules {
        ctx.renderer.pipelines.invalidate();
    }
    if stages | modes | vertex {
        restage(ctx);
    } else if matrices {
        stage_transforms(ctx);
    }
    has_new_targets.map(drop)
}

/// Returns whether they changed.
#[inline]
fn follow_targets(ctx: &mut Context) -> GlResult<bool> {
    let known = Arc::as_ptr(&ctx.renderer.targets);
    let targets = framebuffer_images::draw_targets(ctx)?;
    if Arc::as_ptr(targets) == known {
        return Ok(false);
    }
    ctx.renderer.targets = targets.clone();
    ctx.renderer.pipelines.forget_code();
    ctx.renderer.bindings.textures.forget_hazards();
    Ok(true)
}

#[inline(never)]
fn restage(ctx: &mut Context) {
    let (fixed, attributes) = match &ctx.renderer.program.stages.vertex {
        Some(shader) => (None, shader.stage.attributes()),
        None => {
            let key = vertex::vertex_key(ctx);
            let mut state = std::mem::take(&mut ctx.renderer.bindings.vertex_state);
            vertex::stage_vertex_state(ctx, &key, &mut state);
            ctx.renderer.bindings.vertex_state = state;
            (Some(key), key.attributes())
        }
    };
    if ctx.renderer.program.stages.fragment.is_none() {
        let state = fragment::fragment_state(ctx);
        ctx.renderer.bindings.fragment_state.set(&[state]);
    }
    let has_edge_flags = rules::polygon_modes(ctx) != [Class::Polygon; 2];
    let stage = &mut ctx.renderer.vertex_stage;
    stage.attributes = attributes | if has_edge_flags { Attribute::EDGE_FLAG.bit() } else { 0 };
    if stage.keys.note(&fixed) {
        stage.fixed = fixed;
        ctx.renderer.pipelines.invalidate();
    }
    stage_transforms(ctx);
}

fn stage_transforms(ctx: &mut Context) {
    if let Some(key) = &ctx.renderer.vertex_stage.fixed {
        let transforms = vertex::transforms(ctx, key);
        ctx.renderer.bindings.transforms.set(&[transforms]);
    }
}
