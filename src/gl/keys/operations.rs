//! The per-fragment operations as keys and constants. State with no effect is left out, so that more
//! pipelines share code.

use super::DrawInputs;
use super::kind::Kind;
use super::rules;
use crate::format::{Format, Numeric};
use crate::gl::prelude::*;
use crate::gl::state::blend::BufferBlend;
use crate::gl::state::{clamp, stencil};
use crate::raster::state::DrawState;
use crate::routines::fragment::PixelContent;
use crate::routines::fragment::{
    Blending, ColorKey, DepthKey, FetchKey, Form, FragmentConstants, StencilConstants, StencilFaceKey,
    StencilKey, TestKey,
};
use crate::routines::modes::{CompareFunc, LogicOp, StencilOp};

pub fn tests(state: &State, draw: &DrawInputs, kind: Kind, layer_vertex: Option<u8>) -> TestKey {
    let (targets, depth) = (draw.targets, *state.fragment.depth);
    let stored = StencilFaceKey { func: CompareFunc::Always, operations: [StencilOp::Replace; 3] };
    let (depth_func, faces) = match kind {
        Kind::Pixels(PixelContent::Stencil, _) => (None, Some([stored; 2])),
        Kind::Pixels(PixelContent::DepthStencil, _) => (Some(CompareFunc::Always), Some([stored; 2])),
        _ => (
            state.is_enabled(Capability::DepthTest).then_some(depth.func),
            state.is_enabled(Capability::StencilTest).then(|| stencil_faces(state)),
        ),
    };
    let depth_func = depth_func.filter(|&func| func != CompareFunc::Always || depth.writes);
    let faces = faces.filter(|faces| *faces != [StencilFaceKey::default(); 2]);
    let (depth_image, stencil_image) = (targets.depth.as_ref(), targets.stencil.as_ref());
    TestKey {
        depth: depth_image.zip(depth_func).map(|(image, func)| DepthKey {
            layout: image.format().layout,
            func,
            writes: depth.writes,
        }),
        stencil: stencil_image
            .zip(faces)
            .map(|(image, faces)| StencilKey { layout: image.format().layout, faces }),
        is_packed: depth_image
            .zip(stencil_image)
            .is_some_and(|(depth, stencil)| depth.address() == stencil.address()),
        samples: targets.samples.max(1) as usize,
        is_multisampled: rules::is_multisampled(state, draw),
        layer_vertex,
        form: Form::Primitive,
    }
}

fn stencil_faces(state: &State) -> [StencilFaceKey; 2] {
    stencil::effective(state).map(|face| {
        let operations = if face.write_mask & 0xff == 0 {
            [StencilOp::Keep; 3]
        } else {
            [face.fail, face.depth_fail, face.depth_pass]
        };
        StencilFaceKey { func: face.func, operations }
    })
}

pub fn colors(state: &State, draw: &DrawInputs) -> Vec<Option<ColorKey>> {
    draw.targets.colors.iter().map(|(buffer, image)| color(state, *buffer, image.format())).collect()
}

pub fn fetched(state: &State, draw: &DrawInputs) -> FetchKey {
    let targets = draw.targets;
    FetchKey {
        colors: targets
            .colors
            .iter()
            .map(|(buffer, image)| (*buffer, as_rendered(state, image.format())))
            .collect(),
        depth: targets.depth.as_ref().map(|image| image.format()),
        stencil: targets.stencil.as_ref().map(|image| image.format()),
    }
}

fn as_rendered(state: &State, stored: Format) -> Format {
    if state.is_enabled(Capability::FramebufferSrgb) { stored } else { stored.without_srgb() }
}

fn color(state: &State, buffer: u8, stored: Format) -> Option<ColorKey> {
    let format = as_rendered(state, stored);
    let is_index = state.is_index_mode();
    let writes = if is_index { [true; 4] } else { state.fragment.color_mask.channels(buffer.into()) };
    // A logical operation turns blending off even where it does not itself apply (GL 3.3 section 4.1.11).
    let has_logic =
        state.is_enabled(if is_index { Capability::IndexLogicOp } else { Capability::ColorLogicOp });
    let takes_logic = has_logic && !matches!(format.info().numeric, Numeric::Float | Numeric::Srgb);
    let blend = state.fragment.blend.buffers[usize::from(buffer)];
    let blends = state.general.enabled.blend >> buffer & 1 != 0
        && !has_logic
        && !format.is_integer()
        && blend != BufferBlend::default();
    writes.contains(&true).then_some(ColorKey {
        buffer,
        format,
        blend: blends
            .then(|| blend.advanced.map_or(Blending::Terms([blend.rgb, blend.alpha]), Blending::Advanced)),
        dithers: state.is_enabled(Capability::Dither) && format.is_dithered(),
        logic_op: if takes_logic { *state.fragment.logic_op } else { LogicOp::Copy },
        writes,
    })
}

/// All but the bindings and a pixel rectangle.
pub fn constants(
    state: &mut State,
    draw: &DrawInputs,
    kind: Kind,
    draw_state: &DrawState,
) -> FragmentConstants {
    let clamps = clamp::clamps_fragments(state);
    let clamped = |value: f32| if clamps { value.clamp(0.0, 1.0) } else { value };
    let line = &state.rasterization.line;
    FragmentConstants {
        stencil: stencil::effective(state).map(|face| StencilConstants {
            reference: face.reference.clamp(0, 0xff) as u32,
            value_mask: face.value_mask & 0xff,
            write_mask: face.write_mask & 0xff,
        }),
        depth_limits: if matches!(kind, Kind::Pixels(..)) {
            [0.0, 1.0]
        } else {
            draw_state.clip.depth_limits
        },
        blend_color: state.fragment.blend.color,
        alpha_reference: clamped(state.fragment.alpha_test.reference),
        index_mask: state.fragment.color_mask.index,
        stipple_pattern: line.stipple_pattern.into(),
        stipple_repeat: line.stipple_repeat.into(),
        target_height: draw.targets.height as f32,
        ..FragmentConstants::default()
    }
}
