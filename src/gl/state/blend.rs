//! Blending, set for all draw buffers or for one.

use super::fragment;
use crate::gl::prelude::*;
use crate::routines::modes::{AdvancedBlend, BlendEquation, BlendFactor, BlendTerm};
use std::ops::Range;

glenum!(impl BlendEquation {
    Add = GL_FUNC_ADD, Subtract = GL_FUNC_SUBTRACT, ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
    Min = GL_MIN, Max = GL_MAX,
});

glenum!(impl AdvancedBlend {
    Multiply = GL_MULTIPLY, Screen = GL_SCREEN, Overlay = GL_OVERLAY, Darken = GL_DARKEN, Lighten = GL_LIGHTEN,
    ColorDodge = GL_COLORDODGE, ColorBurn = GL_COLORBURN, HardLight = GL_HARDLIGHT, SoftLight = GL_SOFTLIGHT,
    Difference = GL_DIFFERENCE, Exclusion = GL_EXCLUSION, HslHue = GL_HSL_HUE,
    HslSaturation = GL_HSL_SATURATION, HslColor = GL_HSL_COLOR, HslLuminosity = GL_HSL_LUMINOSITY,
});

glenum!(impl BlendFactor {
    Zero = GL_ZERO, One = GL_ONE,
    SrcColor = GL_SRC_COLOR, OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
    DstColor = GL_DST_COLOR, OneMinusDstColor = GL_ONE_MINUS_DST_COLOR,
    SrcAlpha = GL_SRC_ALPHA, OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
    DstAlpha = GL_DST_ALPHA, OneMinusDstAlpha = GL_ONE_MINUS_DST_ALPHA,
    ConstantColor = GL_CONSTANT_COLOR, OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
    ConstantAlpha = GL_CONSTANT_ALPHA, OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
    SrcAlphaSaturate = GL_SRC_ALPHA_SATURATE,
    Src1Color = GL_SRC1_COLOR, OneMinusSrc1Color = GL_ONE_MINUS_SRC1_COLOR,
    Src1Alpha = GL_SRC1_ALPHA, OneMinusSrc1Alpha = GL_ONE_MINUS_SRC1_ALPHA,
});

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Blend {
    pub buffers: [BufferBlend; limits::MAX_DRAW_BUFFERS],
    pub color: [f32; 4],
}

#[derive(Clone, Copy, PartialEq)]
pub struct BufferBlend {
    pub rgb: BlendTerm,
    pub alpha: BlendTerm,
    /// Takes the place of both terms.
    pub advanced: Option<AdvancedBlend>,
}

impl Default for BufferBlend {
    fn default() -> Self {
        let term = BlendTerm {
            equation: BlendEquation::Add,
            source: BlendFactor::One,
            destination: BlendFactor::Zero,
        };
        Self { rgb: term, alpha: term, advanced: None }
    }
}

impl BufferBlend {
    pub fn get(&self, pname: u32) -> Option<Value> {
        Some(match pname {
            GL_BLEND_SRC | GL_BLEND_SRC_RGB => Value::of_enum(self.rgb.source),
            GL_BLEND_DST | GL_BLEND_DST_RGB => Value::of_enum(self.rgb.destination),
            GL_BLEND_SRC_ALPHA => Value::of_enum(self.alpha.source),
            GL_BLEND_DST_ALPHA => Value::of_enum(self.alpha.destination),
            GL_BLEND_EQUATION_RGB | GL_BLEND_EQUATION_ALPHA if let Some(equation) = self.advanced => {
                Value::of_enum(equation)
            }
            GL_BLEND_EQUATION_RGB => Value::of_enum(self.rgb.equation),
            GL_BLEND_EQUATION_ALPHA => Value::of_enum(self.alpha.equation),
            _ => return None,
        })
    }
}

/// The draw buffers that a call is for: one, or all.
fn selected(buffer: Option<u32>) -> GlResult<Range<usize>> {
    match buffer {
        Some(index) => fragment::draw_buffer(index).map(|buffer| buffer..buffer + 1),
        None => Ok(0..limits::MAX_DRAW_BUFFERS),
    }
}

fn change(state: &mut State, buffer: Option<u32>, edit: impl Fn(&mut BufferBlend)) -> GlResult {
    let buffers = selected(buffer)?;
    state.fragment.blend.update(|blend| blend.buffers[buffers].iter_mut().for_each(edit));
    Ok(())
}

pub fn set_func(
    state: &mut State,
    buffer: impl Into<Option<u32>>,
    source: BlendFactor,
    destination: BlendFactor,
) -> GlResult {
    set_func_separate(state, buffer, source, destination, source, destination)
}

pub fn set_func_separate(
    state: &mut State,
    buffer: impl Into<Option<u32>>,
    source_rgb: BlendFactor,
    destination_rgb: BlendFactor,
    source_alpha: BlendFactor,
    destination_alpha: BlendFactor,
) -> GlResult {
    change(state, buffer.into(), |blend| {
        (blend.rgb.source, blend.rgb.destination) = (source_rgb, destination_rgb);
        (blend.alpha.source, blend.alpha.destination) = (source_alpha, destination_alpha);
    })
}

pub fn set_equation(state: &mut State, buffer: impl Into<Option<u32>>, mode: u32) -> GlResult {
    let is_offered = state.has_extension(Extension::KHR_blend_equation_advanced);
    if let Some(equation) = AdvancedBlend::from_gl(mode).filter(|_| is_offered) {
        return change(state, buffer.into(), |blend| blend.advanced = Some(equation));
    }
    let equation = argument(mode, "mode")?;
    set_equation_separate(state, buffer, equation, equation)
}

pub fn set_equation_separate(
    state: &mut State,
    buffer: impl Into<Option<u32>>,
    rgb: BlendEquation,
    alpha: BlendEquation,
) -> GlResult {
    change(state, buffer.into(), |blend| {
        (blend.rgb.equation, blend.alpha.equation, blend.advanced) = (rgb, alpha, None)
    })
}

pub fn set_color(state: &mut State, color: [f32; 4]) -> GlResult {
    state.fragment.blend.update(|blend| blend.color = color);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let color = state.fragment.blend.color;
    (pname == GL_BLEND_COLOR).then(|| fragment::queried_color(state, &color))
}
