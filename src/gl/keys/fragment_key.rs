//! The state that selects the instructions of the fragment routines.

use super::DrawInputs;
use super::kind::Kind;
use super::rules;
use crate::format::Format;
use crate::gl::draw_request::Stream;
use crate::gl::keys::fixed::fragment;
use crate::gl::keys::operations;
use crate::gl::prelude::*;
use crate::gl::state::clamp;
use crate::gl::state::clip::Origin;
use crate::gl::state::shading::ShadeModel;
use crate::raster::Class;
use crate::raster::state::Outline;
use crate::routines::attributes::Attribute;
use crate::routines::fragment::PixelContent;
use crate::routines::fragment::{FetchKey, Form, FragmentKey, ShadingRate, Shape, Sprite, TestKey};
use crate::routines::modes::CompareFunc;
use crate::routines::program::FragmentProgram;
use crate::routines::stage::FragmentFacts;

/// Whether back faces take the back colours.
pub fn is_two_sided(state: &State, draw: &DrawInputs) -> bool {
    match draw.stages.vertex {
        Some(_) => state.is_enabled(Capability::VertexProgramTwoSide),
        None => state.is_enabled(Capability::Lighting) && state.transform.light_model.is_two_sided,
    }
}

/// For the fragments of one class of a draw.
pub fn derive(
    state: &mut State,
    draw: &DrawInputs,
    (kind, class): (Kind, Class),
    streams: &[Stream],
) -> FragmentKey {
    let stages = draw.stages;
    let (provokes_first, is_multisampled) =
        (rules::provokes_first(state), rules::is_multisampled(state, draw));
    let is_pixels = matches!(kind, Kind::Pixels(..));
    let skips_pipeline = matches!(kind, Kind::Pixels(PixelContent::Stencil | PixelContent::DepthStencil, _));
    let (program, samplers) = match stages.fragment.as_ref().filter(|_| !skips_pipeline) {
        Some(shader) => (FragmentProgram::Shader(shader.clone()), draw.program_samplers),
        None => {
            let bound = draw.fixed_textures;
            let textures = std::array::from_fn(|unit| bound.get(unit).cloned().flatten());
            let mut key = fragment::fragment_key(state, &textures);
            for (unit, texture) in key.textures.iter_mut().enumerate() {
                if let Some(texture) = texture.as_mut().filter(|texture| !texture.compares) {
                    texture.is_projective &= !is_q_one(state, draw, (kind, class), streams, unit);
                }
            }
            (FragmentProgram::Fixed(Box::new(key)), draw.fixed_samplers)
        }
    };
    let geometry = stages.geometry.as_ref().filter(|_| !is_pixels);
    let rasterized = if let Kind::Primitives(given) = kind { stages.output(given) } else { class };
    let is_layered = !is_pixels && stages.writes_layer && draw.targets.layers > 1;
    let layer_vertex = is_layered.then_some(if provokes_first { 0 } else { 2 });

    // Alpha means nothing to an integer buffer (GL 3.3 sections 4.1.3 and 4.1.4).
    let first_format =
        draw.targets.colors.iter().find(|(buffer, _)| *buffer == 0).map(|(_, image)| image.format());
    let is_integer = first_format.is_some_and(Format::is_integer);
    let uses_alpha = |capability| !is_integer && !skips_pipeline && state.is_enabled(capability);
    let facts = program.stage().facts();
    FragmentKey {
        program,
        facts,
        rate: rate(state, draw, kind, facts),
        fetched: if facts.fetches() { operations::fetched(state, draw) } else { FetchKey::default() },
        samplers: samplers.to_vec(),
        shape: shape(state, draw, kind, class),
        has_one_vertex: rasterized == Class::Point,
        is_flat_shaded: state.transform.shading.model == ShadeModel::Flat,
        provokes_first,
        is_two_sided: rasterized == Class::Polygon && is_two_sided(state, draw),
        has_geometry_shader: geometry.is_some(),
        is_flipped: draw.targets.is_flipped,
        is_color_index: state.is_index_mode(),
        alpha_test: if uses_alpha(Capability::AlphaTest) {
            state.fragment.alpha_test.func
        } else {
            CompareFunc::Always
        },
        rounds_alpha: uses_alpha(Capability::AlphaTest)
            && first_format.is_none_or(|format| format.info().color[0].bits <= 8),
        alpha_to_coverage: is_multisampled && uses_alpha(Capability::SampleAlphaToCoverage),
        alpha_to_one: is_multisampled && uses_alpha(Capability::SampleAlphaToOne),
        tests: TestKey {
            form: form(state, draw, (kind, class), facts),
            ..operations::tests(state, draw, kind, layer_vertex)
        },
        colors: if skips_pipeline { Vec::new() } else { operations::colors(state, draw) },
        is_traced: draw.observer.is_some(),
        counts_samples: state.queries.active.samples_passed().is_some(),
        clamps_colors: clamp::clamps_fragments(state) && !state.is_index_mode(),
    }
}

fn form(state: &State, draw: &DrawInputs, (kind, class): (Kind, Class), facts: FragmentFacts) -> Form {
    if class != Class::Point || !matches!(kind, Kind::Primitives(_)) || draw.observer.is_some() {
        return Form::Primitive;
    }
    if rules::is_multisampled(state, draw) {
        // These shaders could tell one square from two triangles, which both have the pixels on the diagonal.
        return if facts.reads_sample_mask || facts.has_side_effects {
            Form::Primitive
        } else {
            Form::Square
        };
    }
    let stages = draw.stages;
    let has_more_stages =
        stages.geometry.is_some() || stages.tessellation.is_some() || draw.feedback.is_some();
    let is_routed = stages.writes_viewport_index || stages.cull_distances > 0;
    // A vertex that two points share is shaded for each.
    let has_own_vertices = kind == Kind::Primitives(Class::Point) && !stages.has_early_side_effects;
    if has_own_vertices && !has_more_stages && !is_routed { Form::Point } else { Form::Primitive }
}

/// Any share of the samples that is more than one sample gets them all.
pub fn asks_for_sample_shading(state: &State, samples: u32) -> bool {
    state.is_enabled(Capability::SampleShading)
        && state.rasterization.multisample.min_shading * samples as f32 > 1.0
}

fn rate(state: &State, draw: &DrawInputs, kind: Kind, facts: FragmentFacts) -> ShadingRate {
    let (is_multisampled, samples) = (rules::is_multisampled(state, draw), draw.targets.samples);
    if is_multisampled && asks_for_sample_shading(state, samples) && matches!(kind, Kind::Primitives(_)) {
        ShadingRate::SampleWithInputs
    } else if (is_multisampled && facts.needs_samples) || (samples > 1 && facts.fetches()) {
        // Samples hold values of their own even while GL_MULTISAMPLE is off.
        ShadingRate::Sample
    } else {
        ShadingRate::Pixel
    }
}

/// Whether a unit's q coordinate is sure to be 1, which saves a division before each lookup.
fn is_q_one(
    state: &State,
    draw: &DrawInputs,
    (kind, class): (Kind, Class),
    streams: &[Stream],
    unit: usize,
) -> bool {
    let is_sprite =
        class == Class::Point && rules::draws_sprites(state) && state.rasterization.point.coord_replace[unit];
    let is_given =
        streams.iter().any(|stream| stream.attribute == Attribute::tex_coord(unit) && stream.format.size < 4);
    let is_kept = draw.fixed_vertex_key.is_some_and(|key| key.tex_coords[unit].keeps_q());
    matches!(kind, Kind::Primitives(_)) && (is_sprite || (is_given && is_kept))
}

fn shape(state: &State, draw: &DrawInputs, kind: Kind, class: Class) -> Shape {
    match (kind, class) {
        (Kind::Pixels(content, format), _) => Shape::Pixels(content, format),
        (_, Class::Point) => {
            let point = &state.rasterization.point;
            let replaced = point
                .coord_replace
                .iter()
                .rev()
                .fold(0, |units, &is_replaced| units << 1 | u8::from(is_replaced));
            let is_upper_left = (point.sprite_origin == Origin::UpperLeft) != rules::is_flipped(state, draw);
            let sprite =
                Sprite { units: if rules::draws_sprites(state) { replaced } else { 0 }, is_upper_left };
            Shape::Point {
                sprite,
                is_smooth: rules::point(state, draw).outline == Outline::Smooth,
                fades: rules::is_multisampled(state, draw),
            }
        }
        (_, Class::Line) => Shape::Line {
            is_smooth: rules::line(state, draw).outline == Outline::Smooth,
            is_stippled: rules::line(state, draw).stipple_period > 0.0,
        },
        (_, Class::Polygon) => Shape::Polygon { is_smooth: rules::polygon(state, draw).is_smooth },
    }
}
