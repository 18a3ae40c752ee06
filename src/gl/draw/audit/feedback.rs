//! Finds the draws that sample the very texels that they draw (GL 4.6 section 9.3.1).

use super::audit;
use crate::format::Content;
use crate::gl::draw::audit_state::{Resources, first_texture};
use crate::gl::draw::textures::User;
use crate::gl::prelude::*;
use crate::gl::state::audit::range_of;
use crate::gl::state::stencil;
use crate::inspect::check::{Checker, Finding};
use crate::memory::{Image, Storage};
use crate::routines::sampling::{MipFilter, SampledTexture, Wrap};
use crate::routines::shader::check::records::{CommandRecord, ResourceRecord, Sampling, traits, uses};
use options::check::Kind;

/// The target among the levels of `texture` that the draw writes, and where in the texture it is.
fn drawn_level<'a>(ctx: &'a Context, texture: &SampledTexture) -> Option<(&'a Image, ResourceRecord)> {
    let targets = &ctx.renderer.targets;
    let writes_depth = || ctx.is_enabled(Capability::DepthTest) && ctx.fragment.depth.writes;
    let writes_stencil = || {
        ctx.is_enabled(Capability::StencilTest)
            && stencil::effective(ctx).iter().any(|it| it.write_mask & 0xff != 0)
    };
    let is_stencil = texture.levels[0].format().content() == Content::Stencil;
    let colors = targets
        .colors
        .iter()
        .filter(|(buffer, _)| ctx.fragment.color_mask.channels((*buffer).into()).contains(&true));
    let others = if is_stencil {
        targets.stencil.iter().find(|_| writes_stencil())
    } else {
        targets.depth.iter().find(|_| writes_depth())
    };
    colors.map(|(_, image)| image).chain(others).find_map(|target| {
        let (drawn, is_in) = (range_of(target), |level: &Image| level.storage().is_same(target.storage()));
        let level =
            texture.levels.iter().position(|level| is_in(level) && range_of(level).contains(&drawn.start))?;
        let first_layer = (drawn.start - range_of(&texture.levels[level]).start) / target.layer_stride();
        let reach = if texture.sampler.mipmaps == MipFilter::Linear { 1.0 } else { 0.5 };
        Some((
            target,
            ResourceRecord {
                level: level as f32,
                reach,
                layers: [first_layer as u32, targets.layers],
                ..Default::default()
            },
        ))
    })
}

/// Points the records of the samplers that read a target at the maps.
pub(super) fn prepare(
    ctx: &mut Context,
    checker: &Checker,
    record: &mut CommandRecord,
    resources: &mut [Resources],
) {
    if !ctx.renderer.bindings.textures.samples_target() {
        audit(ctx).feedback.drawn = None;
        return;
    }
    let mut maps = std::mem::take(&mut audit(ctx).feedback);
    let (sets, program) = (&ctx.renderer.bindings.textures.sets, &ctx.renderer.program);
    for (unit, texture) in sets[User::Fixed as usize].textures.iter().enumerate() {
        let is_drawn =
            texture.as_ref().and_then(|it| drawn_level(ctx, it)).is_some_and(|(_, found)| found.level == 0.0);
        if is_drawn && !maps.has_had_barrier {
            checker.add(Finding::new(
                Kind::Feedback,
                format!("the texture of unit {unit} is sampled while it is being drawn"),
            ));
        }
    }
    let pixels = record.size[0] as usize * record.size[1] as usize;
    for (inputs, resources) in program.executables.iter().zip(resources) {
        let records = &mut resources.records[first_texture(&inputs.executable.linked)..];
        for (resource, texture) in
            records.iter_mut().zip(&sets[User::Program as usize].textures[inputs.textures.clone()])
        {
            let Some((texture, (target, found))) =
                texture.as_ref().and_then(|it| Some((it, drawn_level(ctx, it)?)))
            else {
                continue;
            };
            let kept = maps.drawn.take().filter(|(address, drawn)| {
                (*address == target.address() || record.drawn != 0) && drawn.len() == 4 * pixels
            });
            maps.drawn = kept.or_else(|| Some((target.address(), Storage::zeroed(4 * pixels).ok()?)));
            maps.sampled =
                maps.sampled.take().or_else(|| Storage::zeroed(size_of::<Sampling>() * pixels).ok());
            let (Some((_, drawn)), Some(sampled)) = (&maps.drawn, &maps.sampled) else { continue };
            let repeats = if texture.sampler.wrap[0] == Wrap::Repeat { traits::REPEATS } else { 0 };
            // Whatever the draw writes is no longer unset.
            *resource = ResourceRecord { shadow: sampled.address(), traits: repeats, ..found };
            record.drawn = drawn.address();
        }
    }
    record.uses |= if maps.has_had_barrier { uses::OWN_TEXEL } else { 0 };
    maps.width = record.size[0] as usize;
    audit(ctx).feedback = maps;
}
