//! Bounds on a vector of floats, from the few instructions that lead up to it. Where there are any, no NaN
//! can arrive, and cheaper instructions give the same bits.

use crate::ir::{Binary, Code, Fma, Inst, Op, Shift, Unary, Value};

/// How many instructions back to look.
const DEPTH: u32 = 5;

/// Inclusive, and perhaps infinite. The two zeros count as equal.
#[derive(Clone, Copy)]
pub struct Range {
    pub low: f32,
    pub high: f32,
}

impl Range {
    const ANY: Self = Self { low: f32::NEG_INFINITY, high: f32::INFINITY };

    fn union(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The range of an operation that is monotonic in each operand, and gives no NaN for finite ones.
    fn of_corners<const N: usize>(ranges: [Self; N], compute: impl Fn([f32; N]) -> f32) -> Option<Self> {
        let corner = |corner: usize| {
            let at =
                compute(std::array::from_fn(|arg| [ranges[arg].low, ranges[arg].high][corner >> arg & 1]));
            Self { low: at, high: at }
        };
        let is_finite = ranges.iter().all(|range| range.low.is_finite() && range.high.is_finite());
        is_finite.then(|| (1..1 << N).map(corner).fold(corner(0), Self::union))
    }
}

/// `None` if some lane may be NaN.
pub fn range_of(code: &Code, value: Value) -> Option<Range> {
    search(code, value, DEPTH)
}

/// Whether no lane's sign bit can be set.
pub fn is_non_negative(code: &Code, value: Value) -> bool {
    let is_plainly = |value| match code.op(value) {
        Op::Splat(bits) => bits as i32 >= 0,
        op => matches!(op, Op::Shift(Shift::Right32, 1..)),
    };
    match code.insts[value.index()] {
        Inst { op: Op::Binary(Binary::And | Binary::MinU32), args: [a, b, _] } => {
            is_plainly(a) || is_plainly(b)
        }
        _ => is_plainly(value),
    }
}

fn search(code: &Code, value: Value, depth: u32) -> Option<Range> {
    let Inst { op, args: [a, b, c] } = code.insts[value.index()];
    let of = |arg| search(code, arg, depth.checked_sub(1)?);
    match op {
        Op::Splat(bits) => {
            Some(f32::from_bits(bits)).filter(|x| !x.is_nan()).map(|x| Range { low: x, high: x })
        }
        Op::Unary(Unary::ToFloat) => Some(Range { low: i32::MIN as f32, high: i32::MAX as f32 }),
        Op::Unary(Unary::UnsignedToFloat) => Some(Range { low: 0.0, high: u32::MAX as f32 }),
        Op::Unary(Unary::Floor | Unary::Ceil | Unary::Trunc | Unary::RoundEven) => {
            of(a).map(|range| Range { low: range.low.floor(), high: range.high.ceil() })
        }
        Op::Unary(Unary::Sqrt) => {
            Range::of_corners([of(a).filter(|range| range.low >= 0.0)?], |[x]| x.sqrt())
        }
        // The result is the second operand, or a number beyond it.
        Op::Binary(Binary::MinF) => {
            of(b).map(|b| Range { low: b.low.min(of(a).unwrap_or(Range::ANY).low), ..b })
        }
        Op::Binary(Binary::MaxF) => {
            of(b).map(|b| Range { high: b.high.max(of(a).unwrap_or(Range::ANY).high), ..b })
        }
        Op::Binary(Binary::AddF) => Range::of_corners([of(a)?, of(b)?], |[x, y]| x + y),
        Op::Binary(Binary::SubF) => Range::of_corners([of(a)?, of(b)?], |[x, y]| x - y),
        Op::Binary(Binary::MulF) => Range::of_corners([of(a)?, of(b)?], |[x, y]| x * y),
        Op::Fma(Fma::MulAdd) => Range::of_corners([of(a)?, of(b)?, of(c)?], |[x, y, z]| x.mul_add(y, z)),
        Op::Select => Some(of(b)?.union(of(c)?)),
        _ => None,
    }
}
