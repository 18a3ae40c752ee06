//! Finds what changed since the last draw, and forgets what was derived from it.

use super::{fixed, program};
use crate::gl::framebuffer;
use crate::gl::prelude::*;
use crate::raster::Class;
use crate::routines::attributes::Attribute;
use crate::routines::program::VertexProgram;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Changes {
    /// The one thing that usually changes between draws.
    pub modelview: bool,
    /// Any other tracked state, or the targets.
    pub state: bool,
}

pub struct VertexStage {
    pub program: VertexProgram,
    /// A set of `Attribute::bit`s.
    pub attributes: u64,
}

macro_rules! any_dirty {
    ($($area:expr => $($group:ident)+;)+) => { false $($(| $area.$group.take_dirty())+)+ };
}

fn take_state_changes(ctx: &mut Context) -> bool {
    let texture_matrices =
        ctx.transform.texture.iter_mut().fold(false, |any, stack| any | stack.top.take_dirty());
    texture_matrices
        | any_dirty! {
            ctx.general => enabled;
            ctx.transform.projection => top;
            ctx.transform => lights light_model color_material shading clamp tex_gen clip_planes clip_control viewport;
            ctx.rasterization => point line polygon polygon_stipple multisample;
            ctx.fragment => environments fog scissor alpha_test stencil depth blend logic_op color_mask;
            ctx.queries => active;
        }
}

/// Fails if the framebuffer is incomplete, but brings all else up to date even then.
#[inline]
pub fn refresh(ctx: &mut Context) -> GlResult {
    let known = Arc::as_ptr(&ctx.renderer.targets);
    let targets = framebuffer::draw_targets(ctx)
        .map(|targets| (Arc::as_ptr(targets) != known).then(|| targets.clone()));
    let mut changes =
        Changes { modelview: ctx.transform.modelview.top.take_dirty(), state: take_state_changes(ctx) };
    let outcome = targets.map(|targets| {
        if let Some(targets) = targets {
            ctx.renderer.targets = targets;
            changes.state = true;
        }
    });
    if program::refresh(ctx, changes) | changes.state || ctx.renderer.vertex_stage.is_none() {
        restart(ctx);
    } else if changes.modelview {
        stage_transforms(ctx);
    }
    outcome
}

fn restart(ctx: &mut Context) {
    ctx.renderer.pipelines.fill_with(|| None);
    ctx.renderer.bindings.textures.forget_hazards();
    let program = match &ctx.renderer.program.stages.vertex {
        Some(shader) => VertexProgram::Shader(shader.clone()),
        None => {
            let key = fixed::vertex_key(ctx);
            let state = fixed::vertex_state(ctx, &key);
            ctx.renderer.bindings.vertex_state.set(&[state]);
            VertexProgram::Fixed(Box::new(key))
        }
    };
    if ctx.renderer.program.stages.fragment.is_none() {
        let state = fixed::fragment_state(ctx);
        ctx.renderer.bindings.fragment_state.set(&[state]);
    }
    let edge_flag =
        if super::rules::polygon_modes(ctx) == [Class::Polygon; 2] { 0 } else { Attribute::EDGE_FLAG.bit() };
    ctx.renderer.vertex_stage =
        Some(VertexStage { attributes: program.stage().attributes() | edge_flag, program });
    stage_transforms(ctx);
}

fn stage_transforms(ctx: &mut Context) {
    if let Some(VertexStage { program: VertexProgram::Fixed(key), .. }) = &ctx.renderer.vertex_stage {
        let transforms = fixed::transforms(ctx, key);
        ctx.renderer.bindings.transforms.set(&[transforms]);
    }
}
