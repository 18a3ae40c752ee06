//! What floats and doubles have in common, and the built-in functions that are written once for both.

use std::ops::{Add, Div, Mul, Neg, Sub};

use jit::{F32, F64, I32};

use super::component::Component;
use super::float;

pub trait Real:
    Component
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The bits of the significand in the word that has the exponent.
    const FRACTION_BITS: u32;
    const BIAS: i32;

    fn constant(value: f32) -> Self;
    /// The word with the sign and the exponent.
    fn top_word(self) -> I32;
    fn with_top_word(self, word: I32) -> Self;
    fn choose(mask: I32, if_set: Self, if_clear: Self) -> Self;
    fn is_below(self, other: Self) -> I32;
    fn magnitude(self) -> Self;
    fn root(self) -> Self;
    /// `self * b + c`, rounded once.
    fn fused(self, b: Self, c: Self) -> Self;
    /// `c - self * b`, rounded once.
    fn fused_negated(self, b: Self, c: Self) -> Self;

    /// [`Self::fused`], where a constant 0 or 1 may drop an operation.
    fn add_product(self, a: Self, b: Self) -> Self {
        a.fused(b, self)
    }

    /// `a * b - c * d`. Neither product is fused, so that equal ones cancel.
    fn cross_term(a: Self, b: Self, c: Self, d: Self) -> Self {
        a * b - c * d
    }
}

/// Implements the methods that both types already have under other names.
macro_rules! forwarded {
    () => {
        fn is_below(self, other: Self) -> I32 {
            self.lt(other)
        }

        fn magnitude(self) -> Self {
            self.abs()
        }

        fn root(self) -> Self {
            self.sqrt()
        }

        fn fused(self, b: Self, c: Self) -> Self {
            self.mul_add(b, c)
        }

        fn constant(value: f32) -> Self {
            Self::splat(value.into())
        }
    };
}

impl Real for F32 {
    const FRACTION_BITS: u32 = 23;
    const BIAS: i32 = 127;

    forwarded!();

    fn top_word(self) -> I32 {
        self.bits()
    }

    fn with_top_word(self, word: I32) -> Self {
        word.as_f32()
    }

    fn choose(mask: I32, if_set: Self, if_clear: Self) -> Self {
        mask.select(if_set, if_clear)
    }

    fn fused_negated(self, b: Self, c: Self) -> Self {
        self.neg_mul_add(b, c)
    }

    fn add_product(self, a: Self, b: Self) -> Self {
        float::mul_add(a, b, self)
    }

    fn cross_term(a: Self, b: Self, c: Self, d: Self) -> Self {
        float::subtract(float::multiply(a, b), float::multiply(c, d))
    }
}

impl Real for F64 {
    const FRACTION_BITS: u32 = 20;
    const BIAS: i32 = 1023;

    forwarded!();

    fn top_word(self) -> I32 {
        self.words()[1]
    }

    fn with_top_word(self, word: I32) -> Self {
        Self::from_words([self.words()[0], word])
    }

    fn choose(mask: I32, if_set: Self, if_clear: Self) -> Self {
        Self::select(mask, if_set, if_clear)
    }

    fn fused_negated(self, b: Self, c: Self) -> Self {
        (-self).mul_add(b, c)
    }
}

/// 1 in the lanes of `mask`, and 0 in the others.
pub fn one_where<T: Real>(mask: I32) -> T {
    T::constant(0.0).with_top_word(mask & (T::BIAS << T::FRACTION_BITS))
}

/// Summed from the last term, and for floats without those that have a zero. Fixed function does the same,
/// which is what makes `ftransform` invariant.
pub fn dot<T: Real>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).rev().fold(T::constant(0.0), |sum, (&a, &b)| sum.add_product(a, b))
}

/// `exponent` must be that of a normal number.
fn power_of_two<T: Real>(exponent: I32) -> T {
    T::constant(0.0).with_top_word((exponent + T::BIAS) << T::FRACTION_BITS)
}

pub fn ldexp<T: Real>(x: T, exponent: I32) -> T {
    // Three factors reach from the least denormal to infinity.
    let exponent = exponent.clamp(-3 * (T::BIAS - 2), 3 * (T::BIAS - 2));
    let third = (exponent * 21846).sar(16);
    let scaled = x * power_of_two(third) * power_of_two(third) * power_of_two(exponent - third - third);
    // GLSL lets a denormal float be flushed (GLSL 4.60 section 4.7.1), and programs written on Mesa expect it here.
    let underflows = scaled.magnitude().is_below(T::constant(f32::MIN_POSITIVE));
    if T::WORDS == 1 { T::choose(underflows, scaled * T::constant(0.0), scaled) } else { scaled }
}

/// The significand, from 0.5 up to 1, and the exponent. Both are zero for zero.
pub fn frexp<T: Real>(x: T) -> (T, I32) {
    const DENORMAL_SHIFT: i32 = 64;
    let exponent_mask = (2 * T::BIAS + 1) << T::FRACTION_BITS;
    let is_denormal = (x.top_word() & exponent_mask).eq(0);
    let x = T::choose(is_denormal, x * power_of_two(DENORMAL_SHIFT.into()), x);
    let field = x.top_word() & exponent_mask;
    let is_ordinary = field.ne(0) & field.ne(exponent_mask);
    let significand = x.with_top_word((x.top_word() ^ field) | (T::BIAS - 1) << T::FRACTION_BITS);
    let exponent = (field >> T::FRACTION_BITS) - (T::BIAS - 1) - (is_denormal & DENORMAL_SHIFT);
    (T::choose(is_ordinary, significand, x), exponent & is_ordinary)
}
