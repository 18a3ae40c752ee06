//! Which outputs of its shaders a draw makes use of.

use crate::format::Swizzle;
use crate::gl::keys::{operations, rules};
use crate::gl::prelude::*;
use crate::inspect::check::Work;
use crate::raster::Class;
use crate::routines::fragment::{Blending, ColorKey};
use crate::routines::modes::BlendFactor;
use crate::routines::shader::check::records::{CommandRecord, uses};
use glsl::{Stage, Stages};

const ALPHA: u32 = 8;

/// Whether red, green and blue are blended with such a factor. Those of alpha read nothing but alpha.
fn has_factor(key: &ColorKey, is_wanted: fn(BlendFactor) -> bool) -> bool {
    matches!(&key.blend, Some(Blending::Terms([rgb, _])) if is_wanted(rgb.source) || is_wanted(rgb.destination))
}

/// The channels of its colour that have a bearing on what a draw buffer gets.
fn channels(key: &ColorKey) -> u32 {
    use BlendFactor::*;
    let (swizzle, mut channels) = (key.format.base.swizzle(), 0);
    for (channel, source) in swizzle.iter().enumerate() {
        let is_stored =
            !matches!(source, Swizzle::Zero | Swizzle::One) && !swizzle[..channel].contains(source);
        channels |= u32::from(is_stored && key.writes[channel]) << channel;
    }
    let weighs_by_alpha = matches!(key.blend, Some(Blending::Advanced(_)))
        || has_factor(key, |factor| matches!(factor, SrcAlpha | OneMinusSrcAlpha | SrcAlphaSaturate));
    channels | if weighs_by_alpha { ALPHA } else { 0 }
}

pub fn describe(ctx: &Context, work: Work, record: &mut CommandRecord) {
    use BlendFactor::*;
    let (program, targets) = (&ctx.renderer.program, &ctx.renderer.targets);
    let mut has_second_color = false;
    for key in operations::colors(ctx, &ctx.renderer.inputs()).iter().flatten() {
        record.channels |= channels(key) << (4 * key.buffer);
        has_second_color |=
            has_factor(key, |it| matches!(it, Src1Color | OneMinusSrc1Color | Src1Alpha | OneMinusSrc1Alpha));
    }
    if ctx.is_enabled(Capability::AlphaTest)
        || (targets.samples > 1 && ctx.is_enabled(Capability::SampleAlphaToCoverage))
    {
        record.channels |= ALPHA;
    }
    let rasterizes = !ctx.is_enabled(Capability::RasterizerDiscard);
    let has_points = match work {
        Work::Draw(topology) => match program.stages.output(topology.class()) {
            Class::Polygon => rules::polygon_modes(ctx).contains(&Class::Point),
            class => class == Class::Point,
        },
        Work::Pixels | Work::Dispatch(_) => false,
    };
    let conditions = [
        (uses::POSITION, rasterizes),
        (uses::POINT_SIZE, rasterizes && has_points && ctx.is_enabled(Capability::ProgramPointSize)),
        (uses::CAPTURES, program.feedback.is_some()),
        (uses::DEPTH, targets.depth.is_some() && ctx.is_enabled(Capability::DepthTest)),
        (uses::SECOND_COLOR, has_second_color),
        (uses::SPRITES, has_points),
        (uses::LAYER, rasterizes && targets.layers > 1),
    ];
    record.uses = conditions.into_iter().filter(|&(_, holds)| holds).map(|(bit, _)| bit).sum();
    record.clip_planes = if rasterizes { ctx.general.enabled.clip_planes.into() } else { 0 };
    record.last_stage =
        Stages::VERTEX_PROCESSING.iter().rfind(|&stage| program.of(stage).is_some()).unwrap_or(Stage::Vertex)
            as u32;
}
