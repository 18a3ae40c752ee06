//! Tells the observer, if there is one, of each call that writes pixels.

use super::observe_words::{clear_fate, rules};
use crate::gl::prelude::*;
use crate::gl::state::scissor;
use crate::inspect::history::Call;
use crate::inspect::{CallEffect, Watch};
use crate::memory::Rect;
use crate::raster::{Targets, Topology};
use crate::routines::fragment::PixelContent;
use std::sync::Arc;

pub enum Work {
    /// Whether it asks for colour, depth and stencil.
    Clear([bool; 3]),
    Primitives {
        topology: Topology,
        triangles: u64,
    },
    Pixels(PixelContent),
    /// The name of a call that writes an area with no fragments.
    Transfer(&'static str, Rect),
}

/// Before work on `targets`, which are the draw framebuffer's. The result goes to [`end`].
#[inline]
pub fn begin(ctx: &Context, targets: &Arc<Targets>) -> Option<Box<Watch>> {
    let observer = ctx.renderer.observer()?;
    Some(Box::new(observer.begin(ctx.framebuffers.draw_name(), targets.clone())))
}

#[inline]
pub fn end(ctx: &mut Context, watch: Option<Box<Watch>>, work: Work) {
    if let Some(watch) = watch {
        report(ctx, *watch, work);
    }
}

#[cold]
fn report(ctx: &mut Context, watch: Watch, work: Work) {
    ctx.renderer.finish();
    let (ctx, Some(observer)) = (&*ctx, ctx.renderer.observer()) else { return };
    let pixel = watch.pixel.as_ref().map(|&([x, y], _)| Rect::new(x, y, 1, 1));
    let reaches = |area: Rect| pixel.is_some_and(|pixel| !pixel.intersect(area).is_empty());
    match work {
        Work::Clear(buffers) => {
            let is_cut = !reaches(scissor::clip(ctx, watch.targets.bounds()));
            let fate = if is_cut {
                "outside the scissor box".into()
            } else {
                clear_fate(ctx, &watch.targets, buffers)
            };
            observer.end(watch, CallEffect::Direct(buffers.contains(&true).then_some((Call::Clear, fate))));
        }
        Work::Transfer(name, area) => {
            observer.end(
                watch,
                CallEffect::Direct(reaches(area).then(|| (Call::Transfer(name), "written".into()))),
            );
        }
        Work::Primitives { topology, triangles } => {
            observer.end(
                watch,
                CallEffect::Draw { triangles, describe: &|| (topology.name(), rules(ctx, true)) },
            );
        }
        Work::Pixels(content) => {
            let what = if content == PixelContent::Bitmap { "bitmap" } else { "pixel rectangle" };
            let has_color = !matches!(content, PixelContent::Stencil | PixelContent::DepthStencil);
            observer.end(
                watch,
                CallEffect::Draw { triangles: 0, describe: &|| (what.into(), rules(ctx, has_color)) },
            );
        }
    }
}
