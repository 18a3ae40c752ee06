//! The built-in functions (GLSL 3.30 chapter 8).

use std::f32::consts::PI;

use jit::{F32, I32, math};

use super::{Host, Words, float};
use crate::{Intrinsic, Numeric, Scalar, ShortFormat};

/// The greatest constant exponent for which multiplying beats a logarithm and an exponential.
const MAX_MULTIPLIED_POWER: f32 = 256.0;

/// `function` of `arguments`, the first of which has type `first`.
#[inline(never)]
pub fn evaluate(function: Intrinsic, first: Numeric, arguments: &[Words], host: &dyn Host) -> Words {
    let x = &arguments[0];
    // The first argument stands in for any that the function does not take.
    let at = |i: usize| [0, 1, 2].map(|n| arguments.get(n).unwrap_or(x)[i]);
    match function {
        Intrinsic::Bitcast => x.clone(),
        Intrinsic::Pack(format) => {
            let [low, high] = [0, 1].map(|i| pack(format, x[i].as_f32()));
            Words::from_slice(&[low | high << 16])
        }
        Intrinsic::Unpack(format) => {
            [x[0] & 0xffff, x[0] >> 16].iter().map(|&half| unpack(format, half).bits()).collect()
        }
        Intrinsic::Select => (0..x.len()).map(at).map(|[a, b, picks]| picks.select(b, a)).collect(),
        Intrinsic::Any => x.iter().copied().reduce(|a, b| a | b).into_iter().collect(),
        Intrinsic::All => x.iter().copied().reduce(|a, b| a & b).into_iter().collect(),
        _ if first.scalar.is_integer() => {
            (0..x.len()).map(|i| of_integers(function, first.scalar, at(i))).collect()
        }
        _ => {
            let floats: Vec<Vec<F32>> =
                arguments.iter().map(|words| words.iter().map(|w| w.as_f32()).collect()).collect();
            let each = || (0..x.len()).map(|i| of_floats(function, at(i).map(I32::as_f32), host)).collect();
            of_vectors(function, first.rows.into(), &floats)
                .unwrap_or_else(each)
                .into_iter()
                .map(F32::bits)
                .collect()
        }
    }
}

/// `x` in the low 16 bits, and zeros above.
fn pack(format: ShortFormat, x: F32) -> I32 {
    match format {
        ShortFormat::Snorm => (x.clamp(-1.0, 1.0) * 32767.0).round_to_i32() & 0xffff,
        ShortFormat::Unorm => (x.clamp(0.0, 1.0) * 65535.0).round_to_i32(),
        ShortFormat::Half => x.to_half(),
    }
}

fn unpack(format: ShortFormat, bits: I32) -> F32 {
    match format {
        ShortFormat::Snorm => ((bits << 16).sar(16).to_f32() / 32767.0).max(-1.0),
        ShortFormat::Unorm => bits.to_f32() / 65535.0,
        ShortFormat::Half => F32::from_half(bits),
    }
}

fn of_integers(function: Intrinsic, scalar: Scalar, [x, y, z]: [I32; 3]) -> I32 {
    let is_signed = scalar == Scalar::Int;
    let min = |a: I32, b: I32| if is_signed { a.min(b) } else { a.min_unsigned(b) };
    let max = |a: I32, b: I32| if is_signed { a.max(b) } else { a.max_unsigned(b) };
    match function {
        Intrinsic::Abs => x.abs(),
        Intrinsic::Sign => x.clamp(-1, 1),
        Intrinsic::Min => min(x, y),
        Intrinsic::Max => max(x, y),
        _ => min(max(x, y), z),
    }
}

fn pow(x: F32, y: F32) -> F32 {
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
fn extreme(pick: fn(F32, F32) -> F32, x: F32, y: F32) -> F32 {
    let (first, second) = if x.as_const().is_some() { (y, x) } else { (x, y) };
    second.is_nan().select(first, pick(first, second))
}

fn of_floats(function: Intrinsic, [x, y, z]: [F32; 3], host: &dyn Host) -> F32 {
    use Intrinsic::*;
    let one_where = |mask: I32| (mask & 1f32.to_bits()).as_f32();
    match function {
        Radians => x * (PI / 180.0),
        Degrees => x * (180.0 / PI),
        Sin => math::sin(x),
        Cos => math::cos(x),
        Tan => math::tan(x),
        Asin => math::asin(x),
        Acos => math::acos(x),
        Atan => math::atan(x),
        Atan2 => math::atan2(x, y),
        Sinh => math::sinh(x),
        Cosh => math::cosh(x),
        Tanh => math::tanh(x),
        Asinh => math::asinh(x),
        Acosh => math::acosh(x),
        Atanh => math::atanh(x),
        Pow => pow(x, y),
        Exp => math::exp(x),
        Log => math::ln(x),
        Exp2 => math::exp2(x),
        Log2 => math::log2(x),
        Sqrt => x.sqrt(),
        InverseSqrt => 1.0 / x.sqrt(),
        Abs => x.abs(),
        Sign => one_where(x.gt(0.0)) - one_where(x.lt(0.0)),
        Floor => x.floor(),
        Trunc => x.trunc(),
        RoundEven => x.round_even(),
        Ceil => x.ceil(),
        Fract => x - x.floor(),
        Mod => float::modulo(x, y),
        Min => extreme(F32::min, x, y),
        Max => extreme(F32::max, x, y),
        Clamp => x.clamp(y, z),
        // Exactly `x` at 0 and `y` at 1.
        Mix => float::mul_add(z, y, float::neg_mul_add(z, x, x)),
        Step => one_where(y.ge(x)),
        SmoothStep => {
            let t = ((z - x) / (y - x)).clamp(0.0, 1.0);
            t * t * t.mul_add(-2.0, 3.0)
        }
        IsNan => x.is_nan().as_f32(),
        IsInf => x.abs().eq(f32::INFINITY).as_f32(),
        Dfdx => host.derivative(x, 0),
        Dfdy => host.derivative(x, 1),
        _ => host.derivative(x, 0).abs() + host.derivative(x, 1).abs(),
    }
}

fn dot(a: &[F32], b: &[F32]) -> F32 {
    float::dot(a.iter().copied().zip(b.iter().copied()))
}

/// `a * b - c * d`. Neither product is fused, so that equal ones cancel.
fn cross_term(a: F32, b: F32, c: F32, d: F32) -> F32 {
    float::subtract(float::multiply(a, b), float::multiply(c, d))
}

fn length(a: &[F32]) -> F32 {
    if let [only] = a { only.abs() } else { dot(a, a).sqrt() }
}

fn zip(a: &[F32], b: &[F32], each: impl Fn(F32, F32) -> F32) -> Vec<F32> {
    a.iter().zip(b).map(|(&a, &b)| each(a, b)).collect()
}

fn of_vectors(function: Intrinsic, size: usize, arguments: &[Vec<F32>]) -> Option<Vec<F32>> {
    let scaled =
        |vector: &[F32], factor: F32| vector.iter().map(|&component| component * factor).collect::<Vec<_>>();
    Some(match (function, arguments) {
        (Intrinsic::Length, [x]) => vec![length(x)],
        (Intrinsic::Distance, [a, b]) => vec![length(&zip(a, b, |a, b| a - b))],
        (Intrinsic::Dot, [a, b]) => vec![dot(a, b)],
        (Intrinsic::Cross, [a, b]) => {
            [(1, 2), (2, 0), (0, 1)].map(|(i, j)| cross_term(a[i], b[j], b[i], a[j])).into()
        }
        (Intrinsic::Normalize, [x]) if size == 1 => vec![x[0] / x[0].abs()],
        (Intrinsic::Normalize, [x]) => scaled(x, 1.0 / length(x)),
        (Intrinsic::FaceForward, [n, i, reference]) => {
            n.iter().map(|&n| dot(reference, i).lt(0.0).select(n, -n)).collect()
        }
        (Intrinsic::Reflect, [i, n]) => {
            let factor = dot(n, i) * -2.0;
            zip(i, n, |i, n| float::mul_add(n, factor, i))
        }
        (Intrinsic::Refract, [i, n, eta]) => {
            let (eta, cosine) = (eta[0], dot(n, i));
            let k = (eta * eta).neg_mul_add(cosine.neg_mul_add(cosine, 1.0), 1.0);
            let factor = eta.mul_add(cosine, k.sqrt());
            zip(i, n, |i, n| n.neg_mul_add(factor, eta * i).bits().and_not(k.lt(0.0)).as_f32())
        }
        (Intrinsic::OuterProduct, [column, row]) => {
            row.iter().flat_map(|&factor| scaled(column, factor)).collect()
        }
        (Intrinsic::Determinant, [m]) => vec![determinant(m, size)],
        (Intrinsic::Inverse, [m]) => {
            let adjugate: Vec<F32> = (0..m.len()).map(|i| cofactor(m, size, i % size, i / size)).collect();
            scaled(&adjugate, 1.0 / determinant(m, size))
        }
        _ => return None,
    })
}

fn determinant(matrix: &[F32], size: usize) -> F32 {
    match matrix {
        [only] => *only,
        [a, b, c, d] => cross_term(*a, *d, *b, *c),
        _ => float::dot((0..size).map(|row| (cofactor(matrix, size, 0, row), matrix[row]))),
    }
}

fn cofactor(matrix: &[F32], size: usize, column: usize, row: usize) -> F32 {
    let kept = matrix.iter().enumerate().filter(|(i, _)| i / size != column && i % size != row);
    let minor = determinant(&kept.map(|(_, &entry)| entry).collect::<Vec<_>>(), size - 1);
    if (column + row) % 2 == 1 { -minor } else { minor }
}
