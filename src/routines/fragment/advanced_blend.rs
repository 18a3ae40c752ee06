//! The blend equations of KHR_blend_equation_advanced (ES 3.2 section 15.1.5.3), which are those of PDF and SVG.

use crate::routines::modes::AdvancedBlend;
use jit::F32;

type Rgb = [F32; 3];

impl AdvancedBlend {
    /// Both colours and the result are premultiplied by their alpha. The destination and the result are also times
    /// `scale`.
    pub(super) fn blend(self, source: [F32; 4], destination: [F32; 4], scale: f32) -> [F32; 4] {
        let [over, under] = [source, destination].map(unpremultiplied);
        let (source_alpha, destination_alpha) = (source[3], destination[3]);
        // The shares of the pixel that both cover, and that each covers alone.
        let both = source_alpha * destination_alpha;
        let (only_over, only_under) = (source_alpha * scale - both, destination_alpha - both);
        let mixed = self.mix(over, under);
        let [red, green, blue] =
            [0, 1, 2].map(|at| mixed[at].mul_add(both, over[at].mul_add(only_over, under[at] * only_under)));
        [red, green, blue, destination_alpha + only_over]
    }

    /// The colour where both cover the pixel.
    fn mix(self, over: Rgb, under: Rgb) -> Rgb {
        let each = |mix: fn(F32, F32) -> F32| [0, 1, 2].map(|channel| mix(over[channel], under[channel]));
        match self {
            Self::Multiply => each(|over, under| over * under),
            Self::Screen => each(screen),
            Self::Overlay => each(|over, under| hard_light(under, over)),
            Self::Darken => each(|over, under| over.min(under)),
            Self::Lighten => each(|over, under| over.max(under)),
            Self::ColorDodge => each(dodge),
            Self::ColorBurn => each(|over, under| 1.0 - dodge(1.0 - over, 1.0 - under)),
            Self::HardLight => each(hard_light),
            Self::SoftLight => each(soft_light),
            Self::Difference => each(|over, under| (under - over).abs()),
            Self::Exclusion => each(|over, under| screen(over, under) - over * under),
            Self::HslHue => with_luminosity(with_saturation(over, under), under),
            Self::HslSaturation => with_luminosity(with_saturation(under, over), under),
            Self::HslColor => with_luminosity(over, under),
            Self::HslLuminosity => with_luminosity(under, over),
        }
    }
}

fn unpremultiplied([red, green, blue, alpha]: [F32; 4]) -> Rgb {
    [red, green, blue].map(|channel| alpha.eq(0.0).select(F32::splat(0.0), channel / alpha))
}

fn screen(over: F32, under: F32) -> F32 {
    over + under - over * under
}

fn hard_light(over: F32, under: F32) -> F32 {
    over.le(0.5).select(over * 2.0 * under, screen(over.mul_add(2.0, -1.0), under))
}

fn dodge(over: F32, under: F32) -> F32 {
    let brightened = over.lt(1.0).select((under / (1.0 - over)).min(1.0), 1.0);
    under.gt(0.0).select(brightened, 0.0)
}

fn soft_light(over: F32, under: F32) -> F32 {
    let lift =
        under.le(0.25).select(under * under.mul_add(16.0, -12.0).mul_add(under, 3.0), under.sqrt() - under);
    let change = over.le(0.5).select(under * (1.0 - under), lift);
    over.mul_add(2.0, -1.0).mul_add(change, under)
}

fn luminosity([red, green, blue]: Rgb) -> F32 {
    red.mul_add(0.30, green.mul_add(0.59, blue * 0.11))
}

/// The lowest channel and the highest.
fn extremes([red, green, blue]: Rgb) -> [F32; 2] {
    [red.min(green).min(blue), red.max(green).max(blue)]
}

/// The hue of `color` with the saturation of `model`, and a lowest channel of zero.
fn with_saturation(color: Rgb, model: Rgb) -> Rgb {
    let ([low, high], [model_low, model_high]) = (extremes(color), extremes(model));
    let gain = high.gt(low).select((model_high - model_low) / (high - low), 0.0);
    color.map(|channel| (channel - low) * gain)
}

/// Shifts `color` to the luminosity of `model`, and then draws it towards grey until it is within range.
fn with_luminosity(color: Rgb, model: Rgb) -> Rgb {
    let grey = luminosity(model);
    let shifted = color.map(|channel| channel + (grey - luminosity(color)));
    let [low, high] = extremes(shifted);
    let gain_below = low.lt(grey.min(0.0)).select(grey / (grey - low), 1.0);
    let gain_above = high.gt(grey.max(1.0)).select((1.0 - grey) / (high - grey), 1.0);
    shifted.map(|channel| (channel - grey).mul_add(gain_below * gain_above, grey))
}
