//! The state that selects the instructions of the fragment routines.

use super::kind::Kind;
use super::textures::User;
use super::{PixelContent, Stream, fixed, operations, rules};
use crate::format::Format;
use crate::gl::prelude::*;
use crate::gl::state::Capability;
use crate::gl::transform::clamp;
use crate::gl::transform::clip::Origin;
use crate::gl::transform::shading::ShadeModel;
use crate::raster::Class;
use crate::raster::state::Outline;
use crate::routines::attributes::Attribute;
use crate::routines::fragment::{FragmentKey, Shape, Sprite};
use crate::routines::modes::CompareFunc;
use crate::routines::program::FragmentProgram;

/// Whether back faces take the back colours.
pub fn is_two_sided(ctx: &Context) -> bool {
    match ctx.renderer.program.stages.vertex {
        Some(_) => ctx.is_enabled(Capability::VertexProgramTwoSide),
        None => ctx.is_enabled(Capability::Lighting) && ctx.transform.light_model.is_two_sided,
    }
}

/// For the fragments of one class of a draw.
pub fn derive(ctx: &mut Context, (kind, class): (Kind, Class), streams: &[Stream]) -> FragmentKey {
    let stages = ctx.renderer.program.stages.clone();
    let (provokes_first, is_multisampled) = (rules::provokes_first(ctx), rules::is_multisampled(ctx));
    let is_pixels = matches!(kind, Kind::Pixels(..));
    let skips_pipeline = matches!(kind, Kind::Pixels(PixelContent::Stencil | PixelContent::DepthStencil, _));
    let (program, user) = match stages.fragment.as_ref().filter(|_| !skips_pipeline) {
        Some(shader) => (FragmentProgram::Shader(shader.clone()), User::Program),
        None => {
            let bound = &ctx.renderer.bindings.textures.sets[User::Fixed as usize].textures;
            let textures = std::array::from_fn(|unit| bound.get(unit).cloned().flatten());
            let mut key = fixed::fragment_key(ctx, &textures);
            for (unit, texture) in key.textures.iter_mut().enumerate() {
                if let Some(texture) = texture.as_mut().filter(|texture| !texture.compares) {
                    texture.is_projective &= !is_q_one(ctx, (kind, class), streams, unit);
                }
            }
            (FragmentProgram::Fixed(Box::new(key)), User::Fixed)
        }
    };
    let geometry = stages.geometry.as_ref().filter(|_| !is_pixels);
    let rasterized = if let Kind::Primitives(given) = kind {
        geometry.map_or(given, |geometry| geometry.output)
    } else {
        class
    };
    let is_layered = geometry.is_some() && stages.writes_layer && ctx.renderer.targets.layers > 1;
    let layer_vertex = is_layered.then_some(if provokes_first { 0 } else { 2 });

    // Alpha means nothing to an integer buffer (GL 3.3 sections 4.1.3 and 4.1.4).
    let first_format =
        ctx.renderer.targets.colors.iter().find(|(buffer, _)| *buffer == 0).map(|(_, image)| image.format());
    let is_integer = first_format.is_some_and(Format::is_integer);
    let uses_alpha = |capability| !is_integer && !skips_pipeline && ctx.is_enabled(capability);
    FragmentKey {
        program,
        samplers: ctx.renderer.bindings.textures.sets[user as usize].keys.clone(),
        shape: shape(ctx, kind, class),
        has_one_vertex: rasterized == Class::Point,
        is_flat_shaded: ctx.transform.shading.model == ShadeModel::Flat,
        provokes_first,
        is_two_sided: rasterized == Class::Polygon && is_two_sided(ctx),
        has_geometry_shader: geometry.is_some(),
        is_color_index: ctx.is_index_mode(),
        alpha_test: if uses_alpha(Capability::AlphaTest) {
            ctx.fragment.alpha_test.func
        } else {
            CompareFunc::Always
        },
        rounds_alpha: uses_alpha(Capability::AlphaTest)
            && first_format.is_none_or(|format| format.info().color[0].bits <= 8),
        alpha_to_coverage: is_multisampled && uses_alpha(Capability::SampleAlphaToCoverage),
        alpha_to_one: is_multisampled && uses_alpha(Capability::SampleAlphaToOne),
        tests: operations::tests(ctx, kind, layer_vertex),
        colors: if skips_pipeline { Vec::new() } else { operations::colors(ctx) },
        is_traced: ctx.renderer.observer.is_some(),
        counts_samples: ctx.queries.active.samples_passed().is_some(),
        clamps_colors: clamp::clamps_fragments(ctx) && !ctx.is_index_mode(),
    }
}

/// Whether a unit's q coordinate is sure to be 1, which saves a division before each lookup.
fn is_q_one(ctx: &Context, (kind, class): (Kind, Class), streams: &[Stream], unit: usize) -> bool {
    let is_sprite =
        class == Class::Point && rules::draws_sprites(ctx) && ctx.rasterization.point.coord_replace[unit];
    let is_given =
        streams.iter().any(|stream| stream.attribute == Attribute::tex_coord(unit) && stream.format.size < 4);
    let is_kept = ctx.renderer.vertex_stage.fixed.is_some_and(|key| key.tex_coords[unit].keeps_q());
    matches!(kind, Kind::Primitives(_)) && (is_sprite || (is_given && is_kept))
}

fn shape(ctx: &Context, kind: Kind, class: Class) -> Shape {
    match (kind, class) {
        (Kind::Pixels(content, format), _) => Shape::Pixels(content, format),
        (_, Class::Point) => {
            let point = &ctx.rasterization.point;
            let replaced = point
                .coord_replace
                .iter()
                .rev()
                .fold(0, |units, &is_replaced| units << 1 | u8::from(is_replaced));
            let is_upper_left = (point.sprite_origin == Origin::UpperLeft)
                != (ctx.transform.clip_control.origin == Origin::UpperLeft);
            let sprite =
                Sprite { units: if rules::draws_sprites(ctx) { replaced } else { 0 }, is_upper_left };
            Shape::Point {
                sprite,
                is_smooth: rules::point(ctx).outline == Outline::Smooth,
                fades: rules::is_multisampled(ctx),
            }
        }
        (_, Class::Line) => Shape::Line {
            is_smooth: rules::line(ctx).outline == Outline::Smooth,
            is_stippled: rules::line(ctx).stipple_period > 0.0,
        },
        (_, Class::Polygon) => Shape::Polygon { is_smooth: rules::polygon(ctx).is_smooth },
    }
}
