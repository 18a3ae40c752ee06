//! Sample coverage, the sample mask and sample positions.

use crate::format::scalar::saturate;
use crate::gl::framebuffer;
use crate::gl::prelude::*;
use crate::raster::records::{ONE, SAMPLE_POSITIONS};

#[derive(Clone, Copy, PartialEq)]
pub struct Multisample {
    /// Within 0..=1.
    pub coverage: f32,
    pub inverts_coverage: bool,
    pub sample_mask: u32,
}

impl Default for Multisample {
    fn default() -> Self {
        Self { coverage: 1.0, inverts_coverage: false, sample_mask: u32::MAX }
    }
}

pub fn set_coverage(ctx: &mut Context, value: f32, inverts_coverage: bool) -> GlResult {
    let coverage = saturate(value);
    ctx.rasterization
        .multisample
        .update(|state| *state = Multisample { coverage, inverts_coverage, ..*state });
    Ok(())
}

fn check_mask_word(index: u32) -> GlResult {
    ensure!(index == 0, InvalidValue, "index {index} is not below GL_MAX_SAMPLE_MASK_WORDS");
    Ok(())
}

pub fn set_mask(ctx: &mut Context, index: u32, mask: u32) -> GlResult {
    check_mask_word(index)?;
    ctx.rasterization.multisample.update(|state| state.sample_mask = mask);
    Ok(())
}

pub(super) fn get_mask(ctx: &Context, index: u32) -> GlResult<Value> {
    check_mask_word(index).map(|()| ctx.rasterization.multisample.sample_mask.into())
}

pub fn get_position(ctx: &mut Context, pname: u32, index: u32, position: Out<f32>) -> GlResult {
    ensure!(pname == GL_SAMPLE_POSITION, InvalidEnum, "{} is not GL_SAMPLE_POSITION", Named(pname));
    let samples = framebuffer::draw_targets(ctx)
        .map_or(0, |targets| if targets.samples > 1 { targets.samples } else { 0 });
    match SAMPLE_POSITIONS.get(index as usize) {
        Some(sample) if index < samples => position.write(&sample.map(|at| at as f32 / ONE as f32)),
        _ => fail!(InvalidValue, "index {index} is not below GL_SAMPLES, which is {samples}"),
    }
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    let state = &ctx.rasterization.multisample;
    Some(match pname {
        GL_SAMPLE_COVERAGE_VALUE => state.coverage.into(),
        GL_SAMPLE_COVERAGE_INVERT => state.inverts_coverage.into(),
        GL_MAX_SAMPLE_MASK_WORDS => 1.into(),
        _ => return None,
    })
}
