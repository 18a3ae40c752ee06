//! Float arithmetic that drops what a constant operand makes needless.
//!
//! GLSL promises nothing of NaNs or of the sign of zero (GLSL 3.30 section 4.1.4), so `x * 0` is 0 and
//! `x + 0` is `x`. The JIT folds only what holds for every bit pattern, and so leaves these alone.

use jit::{F32, math};

/// The greatest constant exponent for which multiplying beats a logarithm and an exponential.
const MAX_MULTIPLIED_POWER: f32 = 256.0;

/// The value of an operand that is constant, a zero for choice, and the other operand.
fn constant_operand(a: F32, b: F32) -> Option<(f32, F32)> {
    match (a.as_const(), b.as_const()) {
        (Some(constant @ 0.0), _) | (Some(constant), None) => Some((constant, b)),
        (_, Some(constant)) => Some((constant, a)),
        (None, None) => None,
    }
}

fn is_zero(x: F32) -> bool {
    x.as_const() == Some(0.0)
}

pub fn add(a: F32, b: F32) -> F32 {
    if let Some((0.0, other)) = constant_operand(a, b) { other } else { a + b }
}

pub fn subtract(a: F32, b: F32) -> F32 {
    if is_zero(b) { a } else { a - b }
}

pub fn multiply(a: F32, b: F32) -> F32 {
    if let Some((0.0, _)) = constant_operand(a, b) { F32::splat(0.0) } else { a * b }
}

/// `a * b + c`, rounded once.
pub fn mul_add(a: F32, b: F32, c: F32) -> F32 {
    match constant_operand(a, b) {
        Some((0.0, _)) => c,
        Some((1.0, other)) => add(other, c),
        Some((-1.0, other)) => subtract(c, other),
        _ if is_zero(c) => a * b,
        _ => a.mul_add(b, c),
    }
}

/// `a * b - c`, rounded once.
pub fn mul_sub(a: F32, b: F32, c: F32) -> F32 {
    match constant_operand(a, b) {
        Some((0.0, _)) => F32::splat(0.0) - c,
        Some((1.0, other)) => subtract(other, c),
        _ if is_zero(c) => a * b,
        _ => a.mul_sub(b, c),
    }
}

/// `c - a * b`, rounded once.
pub fn neg_mul_add(a: F32, b: F32, c: F32) -> F32 {
    match constant_operand(a, b) {
        Some((0.0, _)) => c,
        Some((1.0, other)) => subtract(c, other),
        Some((-1.0, other)) => add(c, other),
        _ => a.neg_mul_add(b, c),
    }
}

pub fn pow(x: F32, y: F32) -> F32 {
    match y.as_const() {
        Some(0.5) => x.max(0.0).sqrt(),
        Some(power @ 3.0..=MAX_MULTIPLIED_POWER) if power as u32 as f32 == power => {
            let (base, power) = (x.max(0.0), power as u32);
            (0..power.ilog2()).rev().fold(base, |so_far, bit| match power >> bit & 1 {
                0 => so_far * so_far,
                _ => so_far * so_far * base,
            })
        }
        _ => math::pow(x, y),
    }
}

/// `min` or `max`, giving the other argument where one is NaN. GLSL leaves that open, but shaders rely on it.
pub fn extreme(pick: fn(F32, F32) -> F32, x: F32, y: F32) -> F32 {
    let (first, second) = if x.as_const().is_some() { (y, x) } else { (x, y) };
    second.is_nan().select(first, pick(first, second))
}

/// `x - y * floor(x / y)`.
pub fn modulo(x: F32, y: F32) -> F32 {
    let whole = (x / y).floor();
    match y.as_const() {
        // With any other divisor, the product's rounding is what makes a multiple of it give zero.
        Some(divisor) if divisor as i32 as f32 == divisor => neg_mul_add(y, whole, x),
        _ => x - y * whole,
    }
}
