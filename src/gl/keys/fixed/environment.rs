//! Every texture environment as a combiner (GL 3.3 tables 3.26 and 3.27).

use crate::format::{Base, Swizzle};
use crate::gl::state::compat::environment::Environment;
use crate::routines::fixed::CombinerStage;
use crate::routines::modes::CombineOperand::{self, Alpha, Color};
use crate::routines::modes::CombineSource::{self, Constant, Previous, Texture};
use crate::routines::modes::{CombineFunc, Combiner, EnvMode};
use crate::routines::sampling::SampledTexture;

fn combiner(func: CombineFunc, sources: &[CombineSource], operand: CombineOperand) -> Combiner {
    let sources = std::array::from_fn(|index| sources.get(index).copied().unwrap_or(Previous));
    Combiner { func, sources, operands: [operand; 4], adds_products: false, scale: 1 }
}

/// A depth texture acts as the format that its depth texture mode names.
fn base_format(texture: &SampledTexture) -> Base {
    match (texture.levels[0].format().base, texture.swizzle) {
        (Base::Depth | Base::DepthStencil, [Swizzle::Zero, .., Swizzle::Red]) => Base::Alpha,
        (Base::Depth | Base::DepthStencil, [.., Swizzle::Red]) => Base::Intensity,
        (Base::Depth | Base::DepthStencil, _) => Base::Luminance,
        (base, _) => base,
    }
}

fn color_function(mode: EnvMode, base: Base) -> Combiner {
    use CombineFunc::{Add, Interpolate, Modulate, Replace};
    match (mode, base) {
        (_, Base::Alpha) | (EnvMode::Decal, Base::Luminance | Base::LuminanceAlpha | Base::Intensity) => {
            combiner(Replace, &[Previous], Color)
        }
        (EnvMode::Decal, Base::Rgba) => Combiner {
            operands: [Color, Color, Alpha, Alpha],
            ..combiner(Interpolate, &[Texture, Previous, Texture], Color)
        },
        (EnvMode::Replace | EnvMode::Decal, _) => combiner(Replace, &[Texture], Color),
        (EnvMode::Blend, _) => combiner(Interpolate, &[Constant, Previous, Texture], Color),
        (EnvMode::Add, _) => combiner(Add, &[Texture, Previous], Color),
        _ => combiner(Modulate, &[Texture, Previous], Color),
    }
}

fn alpha_function(mode: EnvMode, base: Base) -> Combiner {
    use CombineFunc::{Add, Interpolate, Modulate, Replace};
    match (mode, base) {
        (EnvMode::Decal, _) | (_, Base::Luminance | Base::Red | Base::Rg | Base::Rgb) => {
            combiner(Replace, &[Previous], Alpha)
        }
        (EnvMode::Replace, _) => combiner(Replace, &[Texture], Alpha),
        (EnvMode::Blend, Base::Intensity) => combiner(Interpolate, &[Constant, Previous, Texture], Alpha),
        (EnvMode::Add, Base::Intensity) => combiner(Add, &[Texture, Previous], Alpha),
        _ => combiner(Modulate, &[Texture, Previous], Alpha),
    }
}

fn without_unused_arguments(mut combiner: Combiner) -> Combiner {
    let used = combiner.argument_count();
    combiner.sources[used..].fill(Previous);
    combiner.operands[used..].fill(Alpha);
    combiner
}

pub fn stage(environment: &Environment, texture: &SampledTexture) -> CombinerStage {
    let Environment { mode, mut rgb, mut alpha, is_dot3_unscaled, .. } = *environment;
    if mode == EnvMode::Combine4 {
        for half in [&mut rgb, &mut alpha] {
            half.adds_products = matches!(half.func, CombineFunc::Add | CombineFunc::AddSigned);
        }
    } else if mode != EnvMode::Combine {
        let base = base_format(texture);
        (rgb, alpha) = (color_function(mode, base), alpha_function(mode, base));
    } else if is_dot3_unscaled {
        rgb.scale = 1;
        if rgb.func == CombineFunc::Dot3Rgba {
            alpha.scale = 1;
        }
    }
    CombinerStage { rgb: without_unused_arguments(rgb), alpha: without_unused_arguments(alpha) }
}
