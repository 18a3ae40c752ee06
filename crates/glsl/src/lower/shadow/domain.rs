//! The arguments for which GLSL leaves a built-in function or an operator undefined (GLSL 4.60 section 5.9 and
//! chapter 8).

use jit::{F32, F64, I32};

use super::{Fault, Hazard, Operand};
use crate::lower::component::unflatten;
use crate::lower::{Lowerer, geometric};
use crate::{BinaryOp, Intrinsic, Position, Scalar};

impl Operand {
    /// The components as floats, which for doubles keeps their signs and their order.
    pub(super) fn floats(&self) -> Vec<F32> {
        match self.scalar {
            Scalar::Double => unflatten::<F64>(&self.words).into_iter().map(F64::to_f32).collect(),
            _ => unflatten(&self.words),
        }
    }

    /// The low word of each component.
    fn integers(&self) -> impl Iterator<Item = I32> {
        self.words.iter().copied().step_by(self.scalar.words() as usize)
    }
}

/// A message, and the test of one component's arguments.
type Rule = (&'static str, fn([F32; 3]) -> I32);

fn rule(function: Intrinsic) -> Option<Rule> {
    use Intrinsic::*;
    Some(match function {
        Pow => (
            "pow({f}, {f}) is undefined: the base must be positive, or zero with a positive exponent",
            |[x, y, _]| x.lt(0.0) | (x.eq(0.0) & y.le(0.0)),
        ),
        Sqrt => ("sqrt({f}) is undefined: the argument is negative", |[x, ..]| x.lt(0.0)),
        InverseSqrt => ("inversesqrt({f}) is undefined: the argument is not positive", |[x, ..]| x.le(0.0)),
        Log => ("log({f}) is undefined: the argument is not positive", |[x, ..]| x.le(0.0)),
        Log2 => ("log2({f}) is undefined: the argument is not positive", |[x, ..]| x.le(0.0)),
        Asin => ("asin({f}) is undefined: the argument is outside -1 to 1", |[x, ..]| x.abs().gt(1.0)),
        Acos => ("acos({f}) is undefined: the argument is outside -1 to 1", |[x, ..]| x.abs().gt(1.0)),
        Acosh => ("acosh({f}) is undefined: the argument is below 1", |[x, ..]| x.lt(1.0)),
        Atanh => ("atanh({f}) is undefined: the argument is not between -1 and 1", |[x, ..]| x.abs().ge(1.0)),
        Atan2 => ("atan({f}, {f}) is undefined: both arguments are zero", |[y, x, _]| x.eq(0.0) & y.eq(0.0)),
        Mod => ("mod({f}, {f}) is undefined: it divides by zero", |[_, y, _]| y.eq(0.0)),
        Clamp => ("clamp({f}, {f}, {f}) is undefined: the minimum is above the maximum", |[_, low, high]| {
            low.gt(high)
        }),
        SmoothStep => (
            "smoothstep({f}, {f}, {f}) is undefined: the first edge is not below the second",
            |[low, high, _]| low.ge(high),
        ),
        _ => return None,
    })
}

fn float_faults(operands: &[&Operand], test: fn([F32; 3]) -> I32) -> Vec<Fault> {
    let arguments: Vec<Vec<F32>> = operands.iter().map(|operand| operand.floats()).collect();
    let fault = |component: usize| {
        let values = [0, 1, 2].map(|index| arguments[index.min(arguments.len() - 1)][component]);
        Fault::new(test(values), &values.map(F32::bits)[..arguments.len()])
    };
    (0..arguments[0].len()).map(fault).collect()
}

fn integer_faults(a: &Operand, b: &Operand, test: &dyn Fn(I32, I32) -> I32) -> Vec<Fault> {
    a.integers().zip(b.integers()).map(|(a, b)| Fault::new(test(a, b), &[a, b])).collect()
}

/// How a message shows an integer of this type.
pub(super) fn placeholder(scalar: Scalar) -> &'static str {
    if scalar.is_unsigned() { "{u}" } else { "{i}" }
}

impl Lowerer<'_, '_> {
    pub(super) fn check_domain(
        &self,
        at: Position,
        function: Intrinsic,
        operands: &[Operand],
        result: &mut Operand,
    ) {
        use Intrinsic::*;
        let is_float = result.scalar.is_float();
        let mut originate = |text: &str, faults: &[Fault]| {
            self.originate(at, Hazard::Domain, text, faults, &mut result.taints)
        };
        match (function, operands) {
            _ if is_float && let Some((text, test)) = rule(function) => {
                originate(text, &float_faults(&operands.iter().collect::<Vec<_>>(), test));
            }
            (Normalize, [x]) => {
                let floats = x.floats();
                let text = format!(
                    "normalize({}) is undefined: the length is zero",
                    vec!["{f}"; floats.len()].join(", ")
                );
                let lanes = geometric::length(&floats).eq(0.0) & x.whole_taint().le(Hazard::Domain.rank());
                originate(&text, &[Fault { lanes, values: floats.into_iter().map(F32::bits).collect() }]);
            }
            (Inverse, [matrix]) if matrix.scalar == Scalar::Float => {
                let is_singular = geometric::determinant(&matrix.floats()).eq(0.0);
                originate(
                    "inverse() is undefined: the matrix has a determinant of 0",
                    &[Fault::new(is_singular, &[])],
                );
            }
            (Clamp, [x, low, high]) if !x.scalar.is_64_bit() => {
                let is_above =
                    |a: I32, b: I32| if x.scalar.is_unsigned() { a.gt_unsigned(b) } else { a.gt(b) };
                let text = format!(
                    "clamp() to {0} and {0} is undefined: the minimum is above the maximum",
                    placeholder(x.scalar)
                );
                originate(&text, &integer_faults(low, high, &is_above));
            }
            (BitfieldExtract | BitfieldInsert, [.., offset, bits]) => {
                let is_outside =
                    |offset: I32, bits: I32| offset.gt_unsigned(32) | bits.gt_unsigned(32 - offset);
                let text = "a bit field at offset {i} of {i} bits is undefined: it is not within 32 bits";
                originate(text, &integer_faults(offset, bits, &is_outside));
            }
            _ => {}
        }
    }

    pub(super) fn check_operator(
        &self,
        at: Position,
        op: BinaryOp,
        a: &Operand,
        b: &Operand,
        result: &mut Operand,
    ) {
        let mut originate = |hazard, text: &str, faults: Vec<Fault>| {
            self.originate(at, hazard, text, &faults, &mut result.taints)
        };
        let (left, right) = (placeholder(a.scalar), placeholder(b.scalar));
        match op {
            BinaryOp::Divide if a.scalar == Scalar::Float => {
                let faults = |test| float_faults(&[a, b], test);
                originate(
                    Hazard::Domain,
                    "{f} / {f} is not a number",
                    faults(|[x, y, _]| x.eq(0.0) & y.eq(0.0)),
                );
                originate(
                    Hazard::Infinity,
                    "{f} / {f} is infinite, and leads to a NaN",
                    faults(|[_, y, _]| y.eq(0.0)),
                );
            }
            BinaryOp::Divide | BinaryOp::Remainder if a.scalar.is_integer() => {
                let sign = if op == BinaryOp::Divide { '/' } else { '%' };
                let divisors =
                    b.words.chunks(b.scalar.words() as usize).map(|words| words[0] | words[words.len() - 1]);
                let faults = a.integers().zip(divisors).map(|(a, b)| Fault::new(b.eq(0), &[a, b])).collect();
                originate(
                    Hazard::Domain,
                    &format!("{left} {sign} {right} is undefined: it divides an integer by zero"),
                    faults,
                );
                if op == BinaryOp::Remainder && a.scalar == Scalar::Int {
                    let faults = integer_faults(a, b, &|a, b| (a | b).lt(0));
                    originate(Hazard::Domain, "{i} % {i} is undefined: an operand is negative", faults);
                }
            }
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => {
                let (sign, last) =
                    (if op == BinaryOp::ShiftLeft { "<<" } else { ">>" }, 32 * a.scalar.words() - 1);
                let text = format!("{left} {sign} {right} is undefined: the count is outside 0 to {last}");
                originate(Hazard::Domain, &text, integer_faults(a, b, &|_, count| count.gt_unsigned(last)));
            }
            _ => {}
        }
    }

    /// GLSL 4.60 section 5.4.1.
    pub(super) fn check_conversion(&self, at: Position, from: &Operand, result: &mut Operand) {
        if from.scalar.is_float() && result.scalar.is_unsigned() {
            let faults = float_faults(&[from], |[x, ..]| x.le(-1.0));
            self.originate(
                at,
                Hazard::Domain,
                "uint({f}) is undefined: the argument is negative",
                &faults,
                &mut result.taints,
            );
        }
    }
}
