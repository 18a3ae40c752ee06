//! The built-in functions (GLSL 4.60 chapter 8), but those of textures, images and atomics.

use std::f32::consts::PI;

use jit::{F32, F64, I32, I64, math};

use super::arithmetic::scalar_of;
use super::bits::{self, Field};
use super::component::{componentwise, flatten, pairwise, unflatten};
use super::real::{Real, dot, frexp, ldexp, one_where};
use super::{Lowerer, SamplePoint, Words, float, geometric, wide};
use crate::{Expr, Intrinsic, Scalar};

/// The values that a function is called with.
struct Arguments {
    values: Vec<Words>,
    /// The type of the first one's components.
    scalar: Scalar,
}

impl Arguments {
    fn floats(&self, function: &dyn Fn([F32; 4]) -> F32) -> Words {
        componentwise(&self.values, function)
    }

    fn doubles(&self, function: &dyn Fn([F64; 4]) -> F64) -> Words {
        componentwise(&self.values, function)
    }

    fn ints(&self, function: &dyn Fn([I32; 4]) -> I32) -> Words {
        componentwise(&self.values, function)
    }

    fn longs(&self, function: &dyn Fn([I64; 4]) -> I64) -> Words {
        componentwise(&self.values, function)
    }

    fn float(&self, function: fn(F32) -> F32) -> Words {
        self.floats(&|[x, ..]| function(x))
    }

    /// Each argument as a list of components.
    fn vectors<T: Real>(&self) -> Vec<Vec<T>> {
        self.values.iter().map(|words| unflatten(words)).collect()
    }

    fn stream(&self) -> u32 {
        self.values.first().and_then(|stream| stream[0].as_const()).unwrap_or(0) as u32
    }

    /// `min` of the first two arguments, or `max`.
    fn extreme(&self, is_max: bool) -> Words {
        let is_unsigned = self.scalar.is_unsigned();
        match self.scalar {
            Scalar::Float => {
                self.floats(&|[x, y, ..]| float::extreme(if is_max { F32::max } else { F32::min }, x, y))
            }
            Scalar::Double => self
                .doubles(&|[x, y, ..]| F64::select(y.is_nan(), x, if is_max { x.max(y) } else { x.min(y) })),
            Scalar::Int | Scalar::Bool => self.ints(&|[x, y, ..]| if is_max { x.max(y) } else { x.min(y) }),
            Scalar::Uint => {
                self.ints(&|[x, y, ..]| if is_max { x.max_unsigned(y) } else { x.min_unsigned(y) })
            }
            Scalar::Int64 | Scalar::Uint64 => self.longs(&|[x, y, ..]| {
                let is_less = wide::is_less(is_unsigned, x, y);
                if is_max { I64::select(is_less, y, x) } else { I64::select(is_less, x, y) }
            }),
        }
    }

    fn clamp(&self) -> Words {
        let of = |values| Self { values, scalar: self.scalar };
        match self.scalar {
            Scalar::Float => self.floats(&|[x, low, high, _]| x.clamp(low, high)),
            _ => of(vec![self.extreme(true), self.values[2].clone()]).extreme(false),
        }
    }
}

/// Evaluates `$body` with `$type` standing for the type of the components, float or double.
macro_rules! for_reals {
    ($arguments:ident, $type:ident => $body:expr) => {
        if $arguments.scalar == Scalar::Double {
            type $type = F64;
            $body
        } else {
            type $type = F32;
            $body
        }
    };
}

impl<'a> Lowerer<'a, '_> {
    #[inline(never)]
    pub(super) fn intrinsic(&mut self, function: Intrinsic, arguments: &'a [Expr]) -> Words {
        let is_interpolated = matches!(
            function,
            Intrinsic::InterpolateAtCentroid
                | Intrinsic::InterpolateAtSample
                | Intrinsic::InterpolateAtOffset
        );
        let interpolant = is_interpolated.then(|| self.place(&arguments[0]));
        let values = arguments[usize::from(is_interpolated)..].iter().map(|it| self.expr(it)).collect();
        let scalar = arguments.first().map_or(Scalar::Int, |first| scalar_of(&first.ty));
        let interpolate = |at| interpolant.iter().flat_map(|place| self.interpolate(place, at)).collect();
        self.evaluate(function, &Arguments { values, scalar }, &interpolate)
    }

    #[inline(never)]
    fn evaluate(
        &self,
        function: Intrinsic,
        call: &Arguments,
        interpolate: &dyn Fn(SamplePoint) -> Words,
    ) -> Words {
        use Intrinsic::*;
        macro_rules! reals {
            (|$($name:ident),+| $body:expr) => {
                for_reals!(call, T => componentwise::<T, _>(&call.values, &|[$($name,)+ ..]| $body))
            };
        }
        macro_rules! vectors {
            (|$list:ident| $body:expr) => {
                for_reals!(call, T => { let $list = call.vectors::<T>(); flatten(&$body) })
            };
        }
        let Arguments { values, scalar } = call;
        let (is_signed, host) = (!scalar.is_unsigned(), self.host);
        match function {
            Radians => call.float(|x| x * (PI / 180.0)),
            Degrees => call.float(|x| x * (180.0 / PI)),
            Sin => call.float(math::sin),
            Cos => call.float(math::cos),
            Tan => call.float(math::tan),
            Asin => call.float(math::asin),
            Acos => call.float(math::acos),
            Atan => call.float(math::atan),
            Atan2 => call.floats(&|[y, x, ..]| math::atan2(y, x)),
            Sinh => call.float(math::sinh),
            Cosh => call.float(math::cosh),
            Tanh => call.float(math::tanh),
            Asinh => call.float(math::asinh),
            Acosh => call.float(math::acosh),
            Atanh => call.float(math::atanh),
            Pow => call.floats(&|[x, y, ..]| float::pow(x, y)),
            Exp => call.float(math::exp),
            Log => call.float(math::ln),
            Exp2 => call.float(math::exp2),
            Log2 => call.float(math::log2),
            Sqrt => reals!(|x| x.sqrt()),
            InverseSqrt => reals!(|x| 1.0 / x.sqrt()),

            Abs if scalar.is_float() => reals!(|x| x.abs()),
            Abs if scalar.is_64_bit() => call.longs(&|[x, ..]| x.abs()),
            Abs => call.ints(&|[x, ..]| x.abs()),
            Sign if scalar.is_float() => for_reals!(call, T => {
                componentwise::<T, T>(values, &|[x, ..]| one_where::<T>(x.gt(0.0)) - one_where::<T>(x.lt(0.0)))
            }),
            Sign if scalar.is_64_bit() => call.longs(&|[x, ..]| I64::from_i32(x.lt(0) - I64::splat(0).lt(x))),
            Sign => call.ints(&|[x, ..]| x.clamp(-1, 1)),
            Floor => reals!(|x| x.floor()),
            Trunc => reals!(|x| x.trunc()),
            RoundEven => reals!(|x| x.round_even()),
            Ceil => reals!(|x| x.ceil()),
            Fract => reals!(|x| x - x.floor()),
            Mod if scalar.is_64_bit() => call.doubles(&|[x, y, ..]| x - y * (x / y).floor()),
            Mod => call.floats(&|[x, y, ..]| float::modulo(x, y)),
            Min => call.extreme(false),
            Max => call.extreme(true),
            Clamp => call.clamp(),
            // Exactly `x` at 0 and `y` at 1.
            Mix if scalar.is_64_bit() => call.doubles(&|[x, y, a, _]| a.mul_add(y, a.fused_negated(x, x))),
            Mix => call.floats(&|[x, y, a, _]| float::mul_add(a, y, float::neg_mul_add(a, x, x))),
            Select => {
                let pick = |word: usize| values[2][word / scalar.words() as usize];
                (0..values[0].len()).map(|word| pick(word).select(values[1][word], values[0][word])).collect()
            }
            Step => {
                for_reals!(call, T => componentwise::<T, T>(values, &|[edge, x, ..]| one_where(x.ge(edge))))
            }
            SmoothStep => reals!(|low, high, x| {
                let t = ((x - low) / (high - low)).max(0.0).min(1.0);
                t * t * t.mul_add(-2.0, 3.0)
            }),
            IsNan => reals!(|x| x.is_nan()),
            IsInf => {
                for_reals!(call, T => componentwise::<T, _>(values, &|[x, ..]| x.abs().eq(T::constant(f32::INFINITY))))
            }
            Fma => reals!(|a, b, c| a.mul_add(b, c)),
            FrexpSignificand => reals!(|x| frexp(x).0),
            FrexpExponent => reals!(|x| frexp(x).1),
            Ldexp => for_reals!(call, T => pairwise(&values[0], &values[1], ldexp::<T>)),

            Bitcast => bits::visible(*scalar, &values[0]),
            Pack(format) => Field::from(format).pack(&values[0]),
            Unpack(format) => Field::from(format).unpack(values[0][0]),
            PackBytes(format) => Field::from(format).pack(&values[0]),
            UnpackBytes(format) => Field::from(format).unpack(values[0][0]),
            BitfieldExtract => call.ints(&|[x, offset, count, _]| bits::extract(is_signed, x, offset, count)),
            BitfieldInsert => call.ints(&|[x, y, offset, count]| bits::insert(x, y, offset, count)),
            BitfieldReverse => call.ints(&|[x, ..]| x.reverse_bits()),
            BitCount => call.ints(&|[x, ..]| x.count_ones()),
            FindLsb => call.ints(&|[x, ..]| x.lowest_bit()),
            FindMsb => call.ints(&|[x, ..]| if is_signed { x ^ x.sar(31) } else { x }.highest_bit()),
            MultiplyHigh if is_signed => call.ints(&|[x, y, ..]| x.mul_high(y)),
            MultiplyHigh => call.ints(&|[x, y, ..]| x.mul_high_unsigned(y)),

            Length => vectors!(|v| [geometric::length(&v[0])]),
            Distance => vectors!(|v| [geometric::distance(&v[0], &v[1])]),
            Dot => vectors!(|v| [dot(&v[0], &v[1])]),
            Cross => vectors!(|v| geometric::cross(&v[0], &v[1])),
            Normalize => vectors!(|v| geometric::normalize(&v[0])),
            FaceForward => vectors!(|v| geometric::face_forward(&v[0], &v[1], &v[2])),
            Reflect => vectors!(|v| geometric::reflect(&v[0], &v[1])),
            Refract => vectors!(|v| geometric::refract(&v[0], &v[1], v[2][0])),
            OuterProduct => vectors!(|v| geometric::outer_product(&v[0], &v[1])),
            Determinant => vectors!(|v| [geometric::determinant(&v[0])]),
            Inverse => vectors!(|v| geometric::inverse(&v[0])),
            Any => values[0].iter().copied().reduce(|a, b| a | b).into_iter().collect(),
            All => values[0].iter().copied().reduce(|a, b| a & b).into_iter().collect(),

            // A coarse derivative may be the fine one (GLSL 4.60 section 8.14.1).
            Dfdx | DfdxCoarse | DfdxFine => call.floats(&|[x, ..]| host.derivative(x, 0)),
            Dfdy | DfdyCoarse | DfdyFine => call.floats(&|[x, ..]| host.derivative(x, 1)),
            Fwidth | FwidthCoarse | FwidthFine => {
                call.floats(&|[x, ..]| host.derivative(x, 0).abs() + host.derivative(x, 1).abs())
            }
            InterpolateAtCentroid => interpolate(SamplePoint::Centroid),
            InterpolateAtSample => interpolate(SamplePoint::Sample(values[0][0])),
            InterpolateAtOffset => {
                interpolate(SamplePoint::Offset([0, 1].map(|axis| values[0][axis].as_f32())))
            }

            EmitVertex => {
                let taints = self.output_taints(Some(call.stream()));
                self.interface.emit_vertex(&self.outputs(), &taints, call.stream(), self.running());
                effect(|| self.unset_outputs(&taints))
            }
            EndPrimitive => effect(|| self.interface.end_primitive(call.stream(), self.running())),
            Barrier => effect(jit::barrier),
            // A workgroup runs on one thread, and only coherent memory promises anything to other threads.
            MemoryBarrier => effect(|| self.facts.has_coherent_memory.then(jit::fence)),

            AnyInvocation => flatten(&[self.ballot(values[0][0]).ne(0)]),
            AllInvocations => flatten(&[self.ballot(!values[0][0]).eq(0)]),
            AllInvocationsEqual => {
                flatten(&[self.ballot(values[0][0]).eq(0) | self.ballot(!values[0][0]).eq(0)])
            }
            Ballot => flatten(&[I64::from_u32(self.ballot(values[0][0]))]),
            ReadInvocation => self.read_invocation(&values[0], Some(values[1][0])),
            ReadFirstInvocation => self.read_invocation(&values[0], None),
        }
    }
}

/// The value of a function that returns `void`.
fn effect<T>(emit: impl FnOnce() -> T) -> Words {
    emit();
    Words::new()
}
