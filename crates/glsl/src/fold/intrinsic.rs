//! Evaluates built-in functions of constants (GLSL 3.30 chapter 8).

use half::f16;

use super::float_word;
use crate::{Intrinsic, Numeric, Scalar, ShortFormat};

/// `function` of `arguments`, the first of which has type `first`.
pub fn evaluate(function: Intrinsic, first: Numeric, arguments: &[&[u32]]) -> Option<Vec<u32>> {
    let x = arguments[0];
    let components = 0..x.len();
    // Argument `n` at component `i`, or zero for an argument that the function does not take.
    let word = |n: usize, i: usize| arguments.get(n).map_or(0, |argument| argument[i]);
    match function {
        Intrinsic::Bitcast => Some(x.to_vec()),
        Intrinsic::Pack(format) => {
            let [low, high] = [0, 1].map(|i| u32::from(pack(format, f32::from_bits(x[i]))));
            Some(vec![low | high << 16])
        }
        Intrinsic::Unpack(format) => {
            Some([x[0], x[0] >> 16].map(|half| float_word(unpack(format, half as u16))).into())
        }
        Intrinsic::Select => Some(components.map(|i| word(word(2, i) as usize, i)).collect()),
        Intrinsic::Any => Some(vec![x.contains(&1).into()]),
        Intrinsic::All => Some(vec![(!x.contains(&0)).into()]),
        Intrinsic::IsNan => Some(x.iter().map(|&x| f32::from_bits(x).is_nan().into()).collect()),
        Intrinsic::IsInf => Some(x.iter().map(|&x| f32::from_bits(x).is_infinite().into()).collect()),
        _ if first.scalar.is_integer() => {
            let widen =
                |word: u32| if first.scalar == Scalar::Int { i64::from(word as i32) } else { word.into() };
            components
                .map(|i| Some(of_integers(function, [0, 1, 2].map(|n| widen(word(n, i))))? as u32))
                .collect()
        }
        _ => {
            let floats: Vec<Vec<f32>> =
                arguments.iter().map(|words| words.iter().copied().map(f32::from_bits).collect()).collect();
            let each = |i| of_floats(function, [0, 1, 2].map(|n| f32::from_bits(word(n, i))));
            let result = of_vectors(function, first, &floats).or_else(|| components.map(each).collect())?;
            Some(result.into_iter().map(float_word).collect())
        }
    }
}

fn pack(format: ShortFormat, x: f32) -> u16 {
    match format {
        ShortFormat::Snorm => libm::rintf(x.clamp(-1.0, 1.0) * 32767.0) as i16 as u16,
        ShortFormat::Unorm => libm::rintf(x.clamp(0.0, 1.0) * 65535.0) as u16,
        ShortFormat::Half => f16::from_f32(x).to_bits(),
    }
}

fn unpack(format: ShortFormat, bits: u16) -> f32 {
    match format {
        ShortFormat::Snorm => (f32::from(bits as i16) / 32767.0).max(-1.0),
        ShortFormat::Unorm => f32::from(bits) / 65535.0,
        ShortFormat::Half => f16::from_bits(bits).to_f32(),
    }
}

fn of_integers(function: Intrinsic, [x, y, z]: [i64; 3]) -> Option<i64> {
    Some(match function {
        Intrinsic::Abs => x.abs(),
        Intrinsic::Sign => x.signum(),
        Intrinsic::Min => x.min(y),
        Intrinsic::Max => x.max(y),
        Intrinsic::Clamp => x.max(y).min(z),
        _ => return None,
    })
}

fn of_floats(function: Intrinsic, [x, y, z]: [f32; 3]) -> Option<f32> {
    use Intrinsic::*;
    Some(match function {
        Radians => x.to_radians(),
        Degrees => x.to_degrees(),
        Sin => libm::sinf(x),
        Cos => libm::cosf(x),
        Tan => libm::tanf(x),
        Asin => libm::asinf(x),
        Acos => libm::acosf(x),
        Atan => libm::atanf(x),
        Atan2 => libm::atan2f(x, y),
        Sinh => libm::sinhf(x),
        Cosh => libm::coshf(x),
        Tanh => libm::tanhf(x),
        Asinh => libm::asinhf(x),
        Acosh => libm::acoshf(x),
        Atanh => libm::atanhf(x),
        Pow => libm::powf(x, y),
        Exp => libm::expf(x),
        Log => libm::logf(x),
        Exp2 => libm::exp2f(x),
        Log2 => libm::log2f(x),
        Sqrt => libm::sqrtf(x),
        InverseSqrt => 1.0 / libm::sqrtf(x),
        Abs => x.abs(),
        Sign => f32::from(i8::from(x > 0.0) - i8::from(x < 0.0)),
        Floor => libm::floorf(x),
        Trunc => libm::truncf(x),
        RoundEven => libm::rintf(x),
        Ceil => libm::ceilf(x),
        Fract => x - libm::floorf(x),
        Mod => x - y * libm::floorf(x / y),
        Min => libm::fminf(x, y),
        Max => libm::fmaxf(x, y),
        Clamp => libm::fminf(libm::fmaxf(x, y), z),
        Mix => x * (1.0 - z) + y * z,
        Step => (y >= x).into(),
        SmoothStep => {
            let t = ((z - x) / (y - x)).clamp(0.0, 1.0);
            t * t * (3.0 - 2.0 * t)
        }
        Dfdx | Dfdy | Fwidth => 0.0,
        _ => return None,
    })
}

fn dot(a: &[f32], b: &[f32]) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn length(a: &[f32]) -> f32 {
    libm::sqrtf(dot(a, a))
}

/// `p * a + q * b`.
fn combine(p: f32, a: &[f32], q: f32, b: &[f32]) -> Vec<f32> {
    a.iter().zip(b).map(|(a, b)| p * a + q * b).collect()
}

fn of_vectors(function: Intrinsic, first: Numeric, arguments: &[Vec<f32>]) -> Option<Vec<f32>> {
    let size = usize::from(first.rows);
    Some(match (function, arguments) {
        (Intrinsic::Length, [x]) => vec![length(x)],
        (Intrinsic::Distance, [a, b]) => vec![length(&combine(1.0, a, -1.0, b))],
        (Intrinsic::Dot, [a, b]) => vec![dot(a, b)],
        (Intrinsic::Cross, [a, b]) => [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - b[i] * a[j]).into(),
        (Intrinsic::Normalize, [x]) => x.iter().map(|component| component / length(x)).collect(),
        (Intrinsic::FaceForward, [n, i, reference]) => {
            n.iter().map(|&n| if dot(reference, i) < 0.0 { n } else { -n }).collect()
        }
        (Intrinsic::Reflect, [i, n]) => combine(1.0, i, -2.0 * dot(n, i), n),
        (Intrinsic::Refract, [i, n, eta]) => {
            let (eta, cosine) = (eta[0], dot(n, i));
            let k = 1.0 - eta * eta * (1.0 - cosine * cosine);
            if k < 0.0 { vec![0.0; size] } else { combine(eta, i, -(eta * cosine + libm::sqrtf(k)), n) }
        }
        (Intrinsic::OuterProduct, [column, row]) => {
            row.iter().flat_map(|r| column.iter().map(move |c| c * r)).collect()
        }
        (Intrinsic::Determinant, [m]) => vec![determinant(m, size)],
        (Intrinsic::Inverse, [m]) => {
            let determinant = determinant(m, size);
            (0..m.len()).map(|i| cofactor(m, size, i % size, i / size) / determinant).collect()
        }
        _ => return None,
    })
}

fn determinant(matrix: &[f32], size: usize) -> f32 {
    match size {
        0 => 1.0,
        _ => (0..size).map(|row| matrix[row] * cofactor(matrix, size, 0, row)).sum(),
    }
}

fn cofactor(matrix: &[f32], size: usize, column: usize, row: usize) -> f32 {
    let kept = (0..matrix.len()).filter(|i| i / size != column && i % size != row);
    let minor = determinant(&kept.map(|i| matrix[i]).collect::<Vec<_>>(), size - 1);
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}
