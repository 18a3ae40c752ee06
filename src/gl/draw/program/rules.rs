//! The errors that the program in use gives a draw.

use crate::gl::prelude::*;
use crate::gl::state::compat::assembly;
use crate::objects::framebuffer::Selection;
use crate::raster::{Class, Topology};
use crate::routines::modes::{AdvancedBlend, BlendFactor};
use glsl::{InputPrimitive, LIMITS};

/// The errors that any draw would get in this state, whatever its primitives.
pub fn check_state(ctx: &Context) -> GlResult {
    use BlendFactor::{OneMinusSrc1Alpha, OneMinusSrc1Color, Src1Alpha, Src1Color};
    assembly::require_loaded(ctx)?;
    for (buffer, image) in &ctx.renderer.targets.colors {
        let blend = &ctx.fragment.blend.buffers[usize::from(*buffer)];
        if let Some(equation) = blend.advanced.filter(|_| ctx.general.enabled.blend >> buffer & 1 != 0) {
            check_advanced_blend(ctx, equation, *buffer)?;
        }
        let factors = [blend.rgb.source, blend.rgb.destination, blend.alpha.source, blend.alpha.destination];
        let is_dual = factors
            .iter()
            .any(|it| matches!(it, Src1Color | OneMinusSrc1Color | Src1Alpha | OneMinusSrc1Alpha));
        ensure!(
            !is_dual || u32::from(*buffer) < LIMITS.dual_source_draw_buffers,
            InvalidOperation,
            "draw buffer {buffer} blends with a second source, past GL_MAX_DUAL_SOURCE_DRAW_BUFFERS"
        );
        ensure!(
            !image.format().is_integer()
                || ctx.renderer.program.stages.fragment.is_some()
                || ctx.is_core()
                || ctx.is_index_mode(),
            InvalidOperation,
            "draw buffer {buffer} holds integers, which only a fragment shader can write"
        );
    }
    Ok(())
}

/// ES 3.2 section 15.1.5.3.
fn check_advanced_blend(ctx: &Context, equation: AdvancedBlend, buffer: u8) -> GlResult {
    let is_alone = buffer == 0 && ctx.renderer.targets.colors.len() == 1;
    ensure!(
        is_alone,
        InvalidOperation,
        "{} can blend only into one buffer, as draw buffer 0",
        Named(equation)
    );
    let support =
        ctx.renderer.program.stages.fragment.as_ref().map_or(0, |shader| shader.stage.facts().blend_support);
    ensure!(
        support >> equation as u32 & 1 != 0,
        InvalidOperation,
        "{} needs a fragment shader with layout(blend_support_{})",
        Named(equation),
        glsl::BLEND_EQUATIONS[equation as usize]
    );
    Ok(())
}

/// Even a draw buffer with no image counts. Selecting one leaves the targets as they are, so each draw looks.
#[cold]
fn check_other_draw_buffers(ctx: &Context, equation: AdvancedBlend) -> GlResult {
    let draw_buffers = ctx.framebuffers.draw.framebuffer.read().draw_buffers;
    let is_alone = draw_buffers[1..].iter().all(|selection| matches!(selection, Selection::None));
    ensure!(
        is_alone || ctx.general.enabled.blend & 1 == 0,
        InvalidOperation,
        "{} needs every draw buffer but the first to be GL_NONE",
        Named(equation)
    );
    Ok(())
}

/// What a geometry shader must declare to take these primitives (OpenGL 4.6 section 11.3.1).
fn input_primitive(topology: Topology) -> Option<InputPrimitive> {
    Some(match (topology.class(), topology.has_adjacency()) {
        _ if matches!(topology, Topology::Quads | Topology::QuadStrip | Topology::Polygon) => return None,
        (Class::Point, _) => InputPrimitive::Points,
        (Class::Line, false) => InputPrimitive::Lines,
        (Class::Line, true) => InputPrimitive::LinesAdjacency,
        (Class::Polygon, false) => InputPrimitive::Triangles,
        (Class::Polygon, true) => InputPrimitive::TrianglesAdjacency,
    })
}

/// The errors of drawing these primitives with the program in use.
#[inline]
pub fn validate(ctx: &mut Context, mut topology: Topology) -> GlResult {
    let inputs = &ctx.renderer.program;
    if let Some(error) = inputs.error() {
        return Err(error.clone());
    }
    if let Some(equation) = ctx.fragment.blend.buffers[0].advanced {
        check_other_draw_buffers(ctx, equation)?;
    }
    let (stages, mut class) = (&*inputs.stages, topology.class());
    if stages.tessellation.is_some() || stages.has_lone_control || topology == Topology::Patches {
        let Some(tessellation) = &stages.tessellation else {
            fail!(InvalidOperation, "there is no tessellation evaluation shader to take patches")
        };
        ensure!(topology == Topology::Patches, InvalidOperation, "tessellation shaders take only GL_PATCHES");
        let is_whole = tessellation.control.is_some() || !ctx.config.profile.is_es();
        ensure!(is_whole, InvalidOperation, "there is no tessellation control shader");
        class = tessellation.tessellator.output();
        topology = [Topology::Points, Topology::Lines, Topology::Triangles][class as usize];
    }
    if let Some(geometry) = &stages.geometry {
        let suits = input_primitive(topology) == Some(geometry.input);
        ensure!(
            suits,
            InvalidOperation,
            "mode does not give the {} that the geometry shader takes",
            Named(geometry.input)
        );
        class = geometry.output;
    }
    ensure!(
        inputs.feedback.as_ref().is_none_or(|feedback| feedback.class == class),
        InvalidOperation,
        "the primitives drawn are not of the kind given to glBeginTransformFeedback"
    );
    Ok(())
}
