//! The built-in functions of floats and doubles.

use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::Intrinsic;

/// A float or a double. Each operation rounds to the type, so one formula serves both.
#[derive(Clone, Copy)]
pub struct Real {
    pub value: f64,
    pub is_double: bool,
}

impl Real {
    /// `value`, rounded to the type of `self`.
    fn like(self, value: f64) -> Self {
        Self { value: if self.is_double { value } else { f64::from(value as f32) }, ..self }
    }

    fn map(self, function: fn(f64) -> f64) -> Self {
        self.like(function(self.value))
    }

    fn sqrt(self) -> Self {
        self.map(libm::sqrt)
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $operator:tt),+) => {$(
        impl $name for Real {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.like(self.value $operator other.value)
            }
        }
    )+};
}

operators!(Add add +, Sub sub -, Mul mul *, Div div /);

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        self.like(-self.value)
    }
}

/// `function` of `arguments`, the first of which has `size` rows.
pub fn of_reals(function: Intrinsic, size: usize, arguments: &[Vec<Real>]) -> Option<Vec<Real>> {
    // The first argument stands in for any that the function does not take.
    let at =
        |i: usize| [0, 1, 2].map(|n| *arguments.get(n).and_then(|it| it.get(i)).unwrap_or(&arguments[0][i]));
    let each = || (0..arguments[0].len()).map(|i| of_components(function, at(i))).collect();
    of_vectors(function, size, arguments).or_else(each)
}

/// The functions that only floats have.
fn transcendental(function: Intrinsic, x: f32, y: f32) -> Option<f32> {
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
        Dfdx | Dfdy | Fwidth | DfdxCoarse | DfdyCoarse | FwidthCoarse | DfdxFine | DfdyFine | FwidthFine => {
            0.0
        }
        _ => return None,
    })
}

fn of_components(function: Intrinsic, [x, y, z]: [Real; 3]) -> Option<Real> {
    use Intrinsic::*;
    let one = x.like(1.0);
    Some(match function {
        Sqrt => x.sqrt(),
        InverseSqrt => one / x.sqrt(),
        Abs => x.map(f64::abs),
        Sign => x.like((i8::from(x.value > 0.0) - i8::from(x.value < 0.0)).into()),
        Floor => x.map(libm::floor),
        Trunc => x.map(libm::trunc),
        RoundEven => x.map(libm::rint),
        Ceil => x.map(libm::ceil),
        Fract => x - x.map(libm::floor),
        Mod => x - y * (x / y).map(libm::floor),
        Min => x.like(libm::fmin(x.value, y.value)),
        Max => x.like(libm::fmax(x.value, y.value)),
        Clamp => x.like(libm::fmin(libm::fmax(x.value, y.value), z.value)),
        Mix => x * (one - z) + y * z,
        Step => x.like((y.value >= x.value).into()),
        SmoothStep => {
            let t = ((z - x) / (y - x)).map(|t| t.clamp(0.0, 1.0));
            t * t * (x.like(3.0) - x.like(2.0) * t)
        }
        Fma if x.is_double => x.like(libm::fma(x.value, y.value, z.value)),
        Fma => x.like(libm::fmaf(x.value as f32, y.value as f32, z.value as f32).into()),
        _ => x.like(transcendental(function, x.value as f32, y.value as f32)?.into()),
    })
}

/// The sum of terms of the type of `like`. It starts from -0, which adding leaves any value as it is.
fn sum(like: Real, terms: impl Iterator<Item = Real>) -> Real {
    terms.fold(like.like(-0.0), Add::add)
}

fn dot(a: &[Real], b: &[Real]) -> Real {
    sum(a[0], a.iter().zip(b).map(|(&a, &b)| a * b))
}

fn length(a: &[Real]) -> Real {
    dot(a, a).sqrt()
}

/// `p * a + q * b`.
fn combine(p: Real, a: &[Real], q: Real, b: &[Real]) -> Vec<Real> {
    a.iter().zip(b).map(|(&a, &b)| p * a + q * b).collect()
}

fn of_vectors(function: Intrinsic, size: usize, arguments: &[Vec<Real>]) -> Option<Vec<Real>> {
    let one = arguments[0][0].like(1.0);
    Some(match (function, arguments) {
        (Intrinsic::Length, [x]) => vec![length(x)],
        (Intrinsic::Distance, [a, b]) => vec![length(&combine(one, a, -one, b))],
        (Intrinsic::Dot, [a, b]) => vec![dot(a, b)],
        (Intrinsic::Cross, [a, b]) => [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - b[i] * a[j]).into(),
        (Intrinsic::Normalize, [x]) => x.iter().map(|&component| component / length(x)).collect(),
        (Intrinsic::FaceForward, [n, i, reference]) => {
            n.iter().map(|&n| if dot(reference, i).value < 0.0 { n } else { -n }).collect()
        }
        (Intrinsic::Reflect, [i, n]) => combine(one, i, one.like(-2.0) * dot(n, i), n),
        (Intrinsic::Refract, [i, n, eta]) => {
            let (eta, cosine) = (eta[0], dot(n, i));
            let k = one - eta * eta * (one - cosine * cosine);
            if k.value < 0.0 {
                vec![one.like(0.0); size]
            } else {
                combine(eta, i, -(eta * cosine + k.sqrt()), n)
            }
        }
        (Intrinsic::OuterProduct, [column, row]) => {
            row.iter().flat_map(|&r| column.iter().map(move |&c| c * r)).collect()
        }
        (Intrinsic::Determinant, [m]) => vec![determinant(m, size)],
        (Intrinsic::Inverse, [m]) => {
            let determinant = determinant(m, size);
            (0..m.len()).map(|i| cofactor(m, size, i % size, i / size) / determinant).collect()
        }
        _ => return None,
    })
}

fn determinant(matrix: &[Real], size: usize) -> Real {
    match matrix {
        [only] => *only,
        _ => sum(matrix[0], (0..size).map(|row| matrix[row] * cofactor(matrix, size, 0, row))),
    }
}

fn cofactor(matrix: &[Real], size: usize, column: usize, row: usize) -> Real {
    let kept = (0..matrix.len()).filter(|i| i / size != column && i % size != row);
    let minor = determinant(&kept.map(|i| matrix[i]).collect::<Vec<_>>(), size - 1);
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}
