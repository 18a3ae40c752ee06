//! Sample coverage, the sample mask and sample positions.

use super::formats::reported_samples;
use super::framebuffer_images;
use crate::format::scalar::saturate;
use crate::gl::prelude::*;
use crate::raster::records::{ONE, sample_positions};

#[derive(Clone, Copy, PartialEq)]
pub struct Multisample {
    /// Within 0..=1.
    pub coverage: f32,
    pub inverts_coverage: bool,
    pub sample_mask: u32,
    /// The least share of the samples to shade separately, within 0..=1.
    pub min_shading: f32,
}

impl Default for Multisample {
    fn default() -> Self {
        Self { coverage: 1.0, inverts_coverage: false, sample_mask: u32::MAX, min_shading: 0.0 }
    }
}

pub fn set_coverage(state: &mut State, value: f32, inverts_coverage: bool) -> GlResult {
    let coverage = saturate(value);
    state.rasterization.multisample.update(|it| *it = Multisample { coverage, inverts_coverage, ..*it });
    Ok(())
}

pub fn set_min_shading(state: &mut State, share: f32) -> GlResult {
    state.rasterization.multisample.update(|it| it.min_shading = saturate(share));
    Ok(())
}

fn check_mask_word(index: u32) -> GlResult {
    ensure!(index == 0, InvalidValue, "index {index} is not below GL_MAX_SAMPLE_MASK_WORDS");
    Ok(())
}

pub fn set_mask(state: &mut State, index: u32, mask: u32) -> GlResult {
    check_mask_word(index)?;
    state.rasterization.multisample.update(|it| it.sample_mask = mask);
    Ok(())
}

pub fn get_mask(state: &State, index: u32) -> GlResult<Value> {
    check_mask_word(index).map(|()| state.rasterization.multisample.sample_mask.cast_signed().into())
}

pub fn get_position(state: &mut State, pname: u32, index: u32, position: Out<f32>) -> GlResult {
    ensure!(pname == GL_SAMPLE_POSITION, InvalidEnum, "{} is not GL_SAMPLE_POSITION", Named(pname));
    let (samples, is_flipped) = framebuffer_images::draw_targets(state)
        .map_or((0, false), |targets| (reported_samples(targets.samples), targets.is_flipped));
    match sample_positions(samples as usize).get(index as usize) {
        Some(&[x, y]) if index < samples => {
            position.write(&[x, if is_flipped { ONE - y } else { y }].map(|at| at as f32 / ONE as f32))
        }
        _ => fail!(InvalidValue, "index {index} is not below GL_SAMPLES, which is {samples}"),
    }
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let multisample = &state.rasterization.multisample;
    Some(match pname {
        GL_SAMPLE_COVERAGE_VALUE => multisample.coverage.into(),
        GL_SAMPLE_COVERAGE_INVERT => multisample.inverts_coverage.into(),
        GL_MIN_SAMPLE_SHADING_VALUE => multisample.min_shading.into(),
        GL_MAX_SAMPLE_MASK_WORDS => 1.into(),
        GL_FRAGMENT_SHADER_DISCARDS_SAMPLES_EXT => true.into(),
        _ => return None,
    })
}
