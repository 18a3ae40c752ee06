//! The warning for a draw that is wholly culled or clipped.

use crate::gl::draw_request::Draw;
use crate::gl::keys::kind::Kind;
use crate::gl::prelude::*;
use crate::inspect::Warning;
use crate::raster::{self, Hidden};

/// For the renderer's runs, whose pipeline is prepared. It shades vertices until it finds a visible primitive.
#[cold]
pub fn check(ctx: &mut Context, kind: Kind, draw: &Draw) -> GlResult {
    // Such a draw has a result besides its pixels.
    let is_measured =
        ctx.queries.active.samples_passed().is_some() || ctx.renderer.program.feedback.is_some();
    if is_measured || ctx.is_enabled(Capability::RasterizerDiscard) || !ctx.wants(Warning::NothingVisible) {
        return Ok(());
    }
    let queue = ctx.renderer.queue.clone();
    let mut recording = queue.record(&ctx.renderer.targets);
    let call = ctx.renderer.upload_draw(kind, draw, ctx.state.vertex.current_values(), &mut recording)?;
    let Some(topology) = call.runs.first().map(|run| run.topology) else { return Ok(()) };
    let has_no_pixels = call.state.viewports.is_none() && call.state.area(topology.class()).is_empty();
    recording.wait_for_inputs();
    // SAFETY: all that the routines read was just uploaded, and stays for as long as `recording` does.
    let causes = unsafe { raster::hidden(&call) }.unwrap_or_default();
    drop(recording);
    let causes: Vec<String> = causes.into_iter().map(|cause| explain(ctx, cause)).collect();
    let reason = match causes[..] {
        _ if has_no_pixels => "the viewport and the scissor box leave no pixel of the framebuffer".into(),
        [] => return Ok(()),
        _ => format!("every primitive {}", causes.join(", or ")),
    };
    ctx.warn(Warning::NothingVisible, format_args!("a draw of {} shows nothing: {reason}", topology.name()));
    Ok(())
}

fn explain(ctx: &Context, cause: Hidden) -> String {
    let polygon = &ctx.rasterization.polygon;
    match cause {
        Hidden::NotFinite => "has a position that is infinite or not a number".into(),
        Hidden::BehindEye => "is behind the eye".into(),
        Hidden::Near => "is in front of the near plane".into(),
        Hidden::Far => "is beyond the far plane".into(),
        Hidden::Sides => "is off a side of the view".into(),
        Hidden::UserPlane => "is cut away by a clip plane".into(),
        Hidden::Culled => {
            let (face, winding) = (Named(polygon.cull_face), Named(polygon.front_face));
            format!("is culled by glCullFace({face}) with glFrontFace({winding})")
        }
    }
}
