//! Elementary functions as short polynomials, so that every machine gets the same bits.
//!
//! The coefficients are minimax fits for relative error, lowest power first. Results are good to
//! about 5e-7, relative; `exp` and `pow` lose a further 1e-7 for each unit of the result's exponent.

use std::f32::consts::{FRAC_1_PI, FRAC_1_SQRT_2, FRAC_PI_2, LN_2, LOG2_E, PI};

use crate::{F32, I32};

/// 2^f for f in [0, 1].
const EXP2: [f32; 6] = [1.0, 0.693_151_3, 0.240_164_4, 0.055_800_095, 0.009_016_781, 0.001_867_245_8];
/// log2((1 + s) / (1 - s)) / s in powers of s^2, for |s| up to 3 - 2 sqrt(2).
const LOG2: [f32; 3] = [2.885_390_5, 0.961_587_9, 0.595_799_74];
/// sin(r) / r in powers of r^2, for |r| up to pi / 2.
const SIN: [f32; 5] = [1.0, -0.166_666_6, 0.008_333_066_5, -0.000_198_095_9, 2.6057526e-06];
/// atan(t) / t in powers of t^2, for t in [0, 1].
const ATAN: [f32; 8] = [
    1.0,
    -0.333_323_9,
    0.199_741_87,
    -0.140_411_36,
    0.099_678_49,
    -0.060_192_935,
    0.024_725_942,
    -0.004_820_024,
];
/// What `PI` lacks of pi.
const PI_REST: f32 = (std::f64::consts::PI - PI as f64) as f32;

/// The coefficients are lowest power first.
pub fn polynomial<const N: usize>(x: F32, coefficients: [f32; N]) -> F32 {
    let highest = F32::splat(coefficients[N - 1]);
    coefficients[..N - 1].iter().rev().fold(highest, |sum, &coefficient| x.mul_add(sum, coefficient))
}

fn clamp_keeping_nan(x: F32, low: f32, high: f32) -> F32 {
    F32::splat(high).min(F32::splat(low).max(x))
}

fn flip_sign(x: F32, sign: I32) -> F32 {
    (x.bits() ^ sign).as_f32()
}

/// 2 to the power `x`. Exact for integers; zero below 2^-126.
pub fn exp2(x: F32) -> F32 {
    let x = clamp_keeping_nan(x, -127.0, 128.0);
    let whole = x.floor();
    let scale = ((whole.to_i32() + 127) << 23).as_f32();
    polynomial(x - whole, EXP2) * scale
}

/// The logarithm of a positive, finite number; `x` itself for +infinity and NaN.
fn log2_of_positive(x: F32) -> F32 {
    // Centring the mantissa on 1 keeps the relative error small where the result is near zero.
    let exponent = (x.bits() - FRAC_1_SQRT_2.to_bits()).sar(23);
    let mantissa = (x.bits() - (exponent << 23)).as_f32();
    let s = (mantissa - 1.0) / (mantissa + 1.0);
    x.lt(f32::INFINITY).select(s.mul_add(polynomial(s * s, LOG2), exponent.to_f32()), x)
}

/// The base-2 logarithm. Exact for powers of two; about -127 for denormals; NaN below zero.
pub fn log2(x: F32) -> F32 {
    let logarithm = x.eq(0.0).select(F32::splat(f32::NEG_INFINITY), log2_of_positive(x));
    (logarithm.bits() | x.lt(0.0)).as_f32()
}

/// `x` to the power `y`, with 0^0 = 1. A negative `x` counts as zero, unless `y` is the constant 1 or 2.
pub fn pow(x: F32, y: F32) -> F32 {
    match y.as_const() {
        Some(1.0) => x,
        Some(2.0) => x * x,
        // A finite stand-in for log2(0), which a zero exponent can still cancel.
        _ => exp2(x.le(0.0).select(F32::splat(f32::MIN), log2_of_positive(x)) * y),
    }
}

/// e to the power `x`.
pub fn exp(x: F32) -> F32 {
    exp2(x * LOG2_E)
}

/// The natural logarithm.
pub fn ln(x: F32) -> F32 {
    log2(x) * LN_2
}

/// sin(x - half_turns * pi), negated where `parity` is odd.
fn reduced_sin(x: F32, half_turns: F32, parity: F32) -> F32 {
    let r = half_turns.neg_mul_add(PI_REST, half_turns.neg_mul_add(PI, x));
    // The clamp also keeps huge arguments, whose reduction is meaningless, in range.
    clamp_keeping_nan(flip_sign(r * polynomial(r * r, SIN), parity.to_i32() << 31), -1.0, 1.0)
}

/// The sine of `x` radians.
pub fn sin(x: F32) -> F32 {
    let half_turns = (x * FRAC_1_PI).round_even();
    reduced_sin(x, half_turns, half_turns)
}

/// The cosine of `x` radians.
pub fn cos(x: F32) -> F32 {
    let next = (x * FRAC_1_PI).ceil();
    reduced_sin(x, next - 0.5, next)
}

/// The tangent of `x` radians.
pub fn tan(x: F32) -> F32 {
    sin(x) / cos(x)
}

/// The angle of the point (`x`, `y`), in [-pi, pi].
pub fn atan2(y: F32, x: F32) -> F32 {
    let (rise, run) = (y.abs(), x.abs());
    let steep = rise.gt(run);
    let quotient = steep.select(run, rise) / steep.select(rise, run);
    // 0 / 0 counts as 0, and infinity / infinity as 1.
    let t = rise.eq(run).select((rise.gt(0.0) & 1.0f32.to_bits()).as_f32(), quotient);
    let octant = t * polynomial(t * t, ATAN);
    let quadrant = steep.select(FRAC_PI_2 - octant, octant);
    flip_sign(x.bits().select(PI - quadrant, quadrant), y.bits() & i32::MIN)
}

/// The arc tangent, in [-pi / 2, pi / 2].
pub fn atan(x: F32) -> F32 {
    atan2(x, F32::splat(1.0))
}

/// sqrt(1 - x^2), or zero where rounding has pushed `x` outside [-1, 1].
fn other_leg(x: F32) -> F32 {
    x.neg_mul_add(x, 1.0).max(0.0).sqrt()
}

/// The arc sine. Arguments beyond -1 and 1 count as those.
pub fn asin(x: F32) -> F32 {
    atan2(x, other_leg(x))
}

/// The arc cosine. Arguments beyond -1 and 1 count as those.
pub fn acos(x: F32) -> F32 {
    atan2(other_leg(x), x)
}

/// Below this, odd functions use their series, since the closed forms cancel.
const SERIES_LIMIT: f32 = 0.25;

/// An odd function: `series` (over x, in powers of x^2) near zero, and elsewhere `far(|x|)`.
fn odd_function(x: F32, series: [f32; 4], far: impl FnOnce(F32) -> F32) -> F32 {
    let near = x * polynomial(x * x, series);
    x.abs().lt(SERIES_LIMIT).select(near, flip_sign(far(x.abs()), x.bits() & i32::MIN))
}

/// e^x / 2, which is finite for as long as `cosh` is.
fn half_exp(x: F32) -> F32 {
    exp2(x.mul_sub(LOG2_E, 1.0))
}

/// The hyperbolic sine.
pub fn sinh(x: F32) -> F32 {
    odd_function(x, [1.0, 1.0 / 6.0, 1.0 / 120.0, 1.0 / 5040.0], |x| half_exp(x) - 0.25 / half_exp(x))
}

/// The hyperbolic cosine.
pub fn cosh(x: F32) -> F32 {
    let half = half_exp(x.abs());
    half + 0.25 / half
}

/// The hyperbolic tangent.
pub fn tanh(x: F32) -> F32 {
    odd_function(x, [1.0, -1.0 / 3.0, 2.0 / 15.0, -17.0 / 315.0], |x| {
        1.0 - 2.0 / (exp2(x * (2.0 * LOG2_E)) + 1.0)
    })
}

/// ln(x + sqrt(x^2 + addend)), also where the square overflows.
fn ln_with_root(x: F32, addend: f32) -> F32 {
    ln(x + x.gt(1e9).select(x, x.mul_add(x, addend).sqrt()))
}

/// The inverse hyperbolic sine.
pub fn asinh(x: F32) -> F32 {
    odd_function(x, [1.0, -1.0 / 6.0, 3.0 / 40.0, -15.0 / 336.0], |x| ln_with_root(x, 1.0))
}

/// The inverse hyperbolic cosine; NaN below 1.
pub fn acosh(x: F32) -> F32 {
    (ln_with_root(x, -1.0).bits() | x.lt(1.0)).as_f32()
}

/// The inverse hyperbolic tangent; NaN beyond -1 and 1.
pub fn atanh(x: F32) -> F32 {
    odd_function(x, [1.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 7.0], |x| log2((1.0 + x) / (1.0 - x)) * (0.5 * LN_2))
}
