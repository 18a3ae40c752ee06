//! Tells the observer, if there is one, of each call that writes pixels, and puts its state into words.

use crate::gl::draw::PixelContent;
use crate::gl::fragment::stencil;
use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::inspect::history::{Call, Rules};
use crate::inspect::{Deed, Watch};
use crate::memory::Rect;
use crate::raster::{Targets, Topology};
use crate::routines::fragment::ColorKey;
use crate::routines::modes::{BlendEquation, BlendFactor, BlendTerm, LogicOp};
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
            let is_cut = ctx.is_enabled(Capability::ScissorTest) && !reaches(ctx.fragment.scissor.rect());
            let fate = if is_cut {
                "outside the scissor box".into()
            } else {
                clear_fate(ctx, &watch.targets, buffers)
            };
            observer.end(watch, Deed::Direct(buffers.contains(&true).then_some((Call::Clear, fate))));
        }
        Work::Transfer(name, area) => {
            observer
                .end(watch, Deed::Direct(reaches(area).then(|| (Call::Transfer(name), "written".into()))));
        }
        Work::Primitives { topology, triangles } => {
            observer.end(watch, Deed::Draw { triangles, describe: &|| (topology.name(), rules(ctx, true)) });
        }
        Work::Pixels(content) => {
            let what = if content == PixelContent::Bitmap { "bitmap" } else { "pixel rectangle" };
            let has_color = !matches!(content, PixelContent::Stencil | PixelContent::DepthStencil);
            observer
                .end(watch, Deed::Draw { triangles: 0, describe: &|| (what.into(), rules(ctx, has_color)) });
        }
    }
}

impl Topology {
    /// The registry has many names for small numbers, so [`Named`] knows none.
    pub fn name(self) -> String {
        let mut name = String::from("GL");
        for letter in format!("{self:?}").chars() {
            name.extend(
                letter.is_uppercase().then_some('_').into_iter().chain([letter.to_ascii_uppercase()]),
            );
        }
        name
    }
}

/// Write masks apply to clears (GL 3.3 section 4.2.3), which is easily forgotten.
fn clear_fate(ctx: &Context, targets: &Targets, wanted: [bool; 3]) -> String {
    let channels =
        targets.colors.first().map(|(buffer, _)| ctx.fragment.color_mask.channels((*buffer).into()));
    let stencil_mask = stencil::effective(ctx)[0].write_mask & 0xff;
    let buffers = [
        ("colour", channels.is_some(), channels.filter(|writes| writes.contains(&false)).map(color_mask)),
        (
            "depth",
            targets.depth.is_some(),
            (!ctx.fragment.depth.writes).then(|| "glDepthMask(GL_FALSE)".into()),
        ),
        (
            "stencil",
            targets.stencil.is_some(),
            (stencil_mask != 0xff).then(|| format!("glStencilMask({stencil_mask:#x})")),
        ),
    ];
    let parts =
        buffers.into_iter().zip(wanted).filter(|(_, is_wanted)| *is_wanted).map(|(buffer, _)| match buffer {
            (name, false, _) => format!("no {name} buffer"),
            (name, _, Some(mask)) => format!("{name} under {mask}"),
            (name, ..) => name.into(),
        });
    format!("of {}", parts.collect::<Vec<_>>().join(", "))
}

fn color_mask(writes: [bool; 4]) -> String {
    format!("glColorMask({})", writes.map(|writes| if writes { "1" } else { "0" }).join(", "))
}

fn rules(ctx: &Context, has_color: bool) -> Rules {
    let alpha = &ctx.fragment.alpha_test;
    let stencil_tests = stencil::effective(ctx).map(|face| {
        let test = format!("{}, ref {}", Named(face.func), face.reference.clamp(0, 0xff));
        if face.value_mask & 0xff == 0xff {
            test
        } else {
            format!("{test}, mask {:#x}", face.value_mask & 0xff)
        }
    });
    let write = match super::draw::color_keys(ctx).into_iter().next().filter(|_| has_color) {
        Some(Some(key)) => write(key),
        Some(None) => format!("passed, but {} writes no colour", color_mask([false; 4])),
        None => "passed".into(),
    };
    Rules {
        alpha_test: format!("{}, ref {}", Named(alpha.func), alpha.reference),
        stencil_tests,
        depth_test: Named(ctx.fragment.depth.func).to_string(),
        write,
    }
}

fn write(key: ColorKey) -> String {
    let how = match key.blend {
        Some([rgb, alpha]) if rgb == alpha => format!("blended: {}", blend(rgb)),
        Some([rgb, alpha]) => format!("blended: {}, and for alpha {}", blend(rgb), blend(alpha)),
        None if key.logic_op != LogicOp::Copy => format!("combined by {}", Named(key.logic_op)),
        None => "written".into(),
    };
    if key.writes.contains(&false) { format!("{how}, under {}", color_mask(key.writes)) } else { how }
}

fn blend(BlendTerm { equation, source, destination }: BlendTerm) -> String {
    let [source, destination] = [source, destination].map(|factor| match factor {
        BlendFactor::Zero => "GL_ZERO".into(),
        BlendFactor::One => "GL_ONE".into(),
        _ => Named(factor).to_string(),
    });
    match equation {
        BlendEquation::Add => format!("{source}, {destination}"),
        BlendEquation::Min | BlendEquation::Max => Named(equation).to_string(),
        _ => format!("{} of {source}, {destination}", Named(equation)),
    }
}
