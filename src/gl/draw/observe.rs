//! Tells the observer and the checker, if there are any, of each call that writes pixels, and of each dispatch.

use super::observe_words::{clear_fate, origin, pixels_name, rules};
pub use super::work::Work;
use super::{audit, describe};
use crate::gl::prelude::*;
use crate::gl::state::scissor;
use crate::inspect::history::Call;
use crate::inspect::{CallEffect, CallKind, Watch};
use crate::memory::Rect;
use crate::raster::Targets;
use crate::routines::fragment::PixelContent;
use glsl::Stage;
use std::sync::Arc;

/// Work that has begun under an observer or a checker.
pub struct Watched<'a> {
    /// None if there is only a checker.
    watch: Option<Watch>,
    work: Work<'a>,
}

#[inline]
pub fn is_watched(ctx: &Context) -> bool {
    ctx.renderer.observer.is_some() || ctx.checker.is_some()
}

/// Before work on `targets`, which are the draw framebuffer's. The result goes to [`end`].
#[inline]
pub fn begin<'a>(ctx: &mut Context, targets: &Arc<Targets>, work: Work<'a>) -> Option<Box<Watched<'a>>> {
    is_watched(ctx).then_some(())?;
    start(ctx, targets.clone(), work)
}

/// [`begin`] for work on the targets of the last draw, or for a dispatch.
#[inline]
pub fn begin_shading<'a>(ctx: &mut Context, work: Work<'a>) -> Option<Box<Watched<'a>>> {
    is_watched(ctx).then_some(())?;
    let is_dispatch = matches!(work, Work::Dispatch(_));
    start(ctx, if is_dispatch { Arc::default() } else { ctx.renderer.targets.clone() }, work)
}

#[cold]
fn start<'a>(ctx: &mut Context, targets: Arc<Targets>, work: Work<'a>) -> Option<Box<Watched<'a>>> {
    audit::begin(ctx, &targets, &work);
    let Some(observer) = ctx.renderer.observer.clone() else {
        return Some(Box::new(Watched { watch: None, work }));
    };
    let kind = match work {
        Work::Primitives { .. } | Work::Pixels(_) => CallKind::Draw,
        Work::Dispatch(_) => CallKind::Dispatch,
        Work::Clear(_) | Work::Transfer(..) => CallKind::Direct,
    };
    let watch = observer.begin(kind, ctx.framebuffers.draw_name(), targets.clone(), &mut |capture| {
        describe::call(ctx, capture, (kind != CallKind::Dispatch).then_some(&targets), &work)
    });
    Some(Box::new(Watched { watch: Some(watch), work }))
}

#[inline]
pub fn end(ctx: &mut Context, watched: Option<Box<Watched>>) {
    if let Some(watched) = watched {
        report(ctx, *watched);
    }
}

#[cold]
fn report(ctx: &mut Context, Watched { watch, work }: Watched) {
    audit::end(ctx);
    let Some(watch) = watch else { return };
    ctx.renderer.finish();
    let (ctx, Some(observer)) = (&*ctx, ctx.renderer.observer()) else { return };
    let pixel = watch.pixel.as_ref().map(|&([x, y], _)| Rect::new(x, y, 1, 1));
    let reaches = |area: Rect| pixel.is_some_and(|pixel| !pixel.intersect(area).is_empty());
    match work {
        Work::Clear(buffers) => {
            let area = scissor::clip(ctx, watch.targets.bounds());
            let fate = match reaches(area) {
                true => clear_fate(ctx, &watch.targets, buffers),
                false => "outside the scissor box".into(),
            };
            let event = buffers.contains(&true).then_some((Call::Clear, fate));
            let area = watch.targets.mirrored(area);
            observer.end(watch, CallEffect::Direct { area, event });
        }
        Work::Transfer(name, area) => {
            let event = reaches(area).then(|| (Call::Transfer(name), "written".into()));
            observer.end(watch, CallEffect::Direct { area, event });
        }
        Work::Primitives { topology, triangles, .. } => {
            let describe = &|| (topology.name(), rules(ctx, true));
            observer.end(watch, CallEffect::Draw { triangles, describe });
        }
        Work::Pixels(content) => {
            let has_color = !matches!(content, PixelContent::Stencil | PixelContent::DepthStencil);
            let describe = &|| (pixels_name(content).into(), rules(ctx, has_color));
            observer.end(watch, CallEffect::Draw { triangles: 0, describe });
        }
        Work::Dispatch(workgroups) => {
            let module =
                ctx.programs.executable_of(Stage::Compute).and_then(|it| it.linked.module(Stage::Compute));
            let workgroup_size = module.and_then(|module| module.layout.local_size).unwrap_or([1; 3]);
            observer.end(
                watch,
                CallEffect::Dispatch { workgroups, workgroup_size, origin: origin(ctx, Stage::Compute) },
            );
        }
    }
}
