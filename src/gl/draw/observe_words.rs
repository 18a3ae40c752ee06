//! The state of a draw or a clear, in the words of a pixel history.

use crate::gl::keys::operations;
use crate::gl::prelude::*;
use crate::gl::state::stencil;
use crate::inspect::history::Rules;
use crate::inspect::trace::Origin;
use crate::raster::{Targets, Topology};
use crate::routines::fragment::{Blending, ColorKey, PixelContent};
use crate::routines::modes::{BlendEquation, BlendFactor, BlendTerm, LogicOp};
use glsl::Stage;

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
pub fn clear_fate(ctx: &Context, targets: &Targets, wanted: [bool; 3]) -> String {
    let part = |name: &str, exists: bool, mask: Option<String>| match mask {
        _ if !exists => format!("no {name} buffer"),
        Some(mask) => format!("{name} under {mask}"),
        None => name.into(),
    };
    let channels =
        targets.colors.first().map(|(buffer, _)| ctx.fragment.color_mask.channels((*buffer).into()));
    let depth_mask = (!ctx.fragment.depth.writes).then(|| "glDepthMask(GL_FALSE)".into());
    let bits = stencil::effective(ctx)[0].write_mask & 0xff;
    let parts = [
        part("colour", channels.is_some(), channels.filter(|writes| writes.contains(&false)).map(color_mask)),
        part("depth", targets.depth.is_some(), depth_mask),
        part(
            "stencil",
            targets.stencil.is_some(),
            (bits != 0xff).then(|| format!("glStencilMask({bits:#x})")),
        ),
    ];
    let cleared = parts.into_iter().zip(wanted).filter_map(|(part, is_wanted)| is_wanted.then_some(part));
    format!("of {}", cleared.collect::<Vec<_>>().join(", "))
}

fn color_mask(writes: [bool; 4]) -> String {
    format!("glColorMask({})", writes.map(|writes| if writes { "1" } else { "0" }).join(", "))
}

pub fn rules(ctx: &Context, has_color: bool) -> Rules {
    let alpha = &ctx.fragment.alpha_test;
    let stencil_tests = stencil::effective(ctx).map(|face| {
        let test = format!("{}, ref {}", Named(face.func), face.reference.clamp(0, 0xff));
        if face.value_mask & 0xff == 0xff {
            test
        } else {
            format!("{test}, mask {:#x}", face.value_mask & 0xff)
        }
    });
    let write = match operations::colors(ctx, &ctx.renderer.inputs()).into_iter().next().filter(|_| has_color)
    {
        Some(Some(key)) => write(key),
        Some(None) => format!("passed, but {} writes no colour", color_mask([false; 4])),
        None => "passed".into(),
    };
    Rules {
        alpha_test: format!("{}, ref {}", Named(alpha.func), alpha.reference),
        stencil_tests,
        depth_test: Named(ctx.fragment.depth.func).to_string(),
        write,
        origin: origin(ctx, Stage::Fragment),
    }
}

/// What the shader of a stage is written in.
pub fn origin(ctx: &Context, stage: Stage) -> Origin {
    ctx.programs
        .executable_of(stage)
        .map_or(Origin::FixedFunction, |executable| Origin::of(&executable.recipe))
}

fn write(key: ColorKey) -> String {
    let how = match key.blend {
        Some(Blending::Terms([rgb, alpha])) if rgb == alpha => format!("blended: {}", blend(rgb)),
        Some(Blending::Advanced(equation)) => format!("blended: {}", Named(equation)),
        Some(Blending::Terms([rgb, alpha])) => {
            format!("blended: {}, and for alpha {}", blend(rgb), blend(alpha))
        }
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

pub(super) fn pixels_name(content: PixelContent) -> &'static str {
    if content == PixelContent::Bitmap { "bitmap" } else { "pixel rectangle" }
}
