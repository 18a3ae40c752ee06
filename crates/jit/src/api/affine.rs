//! Recognises vectors whose lanes count up evenly, so that an access at them needs only one address.

use crate::ir::{Binary, Inst, Op, Shift, Value};
use crate::{I32, Scalar, builder};

/// How many operations one question may look at.
const MAX_VISITS: u32 = 64;

/// A vector whose lane `i` holds `base + constant + i * stride`, wrapping at 32 bits.
#[derive(Clone, Copy, Debug)]
pub struct Affine {
    /// Only its low 32 bits count.
    pub base: Scalar,
    pub constant: i32,
    pub stride: i32,
}

impl Affine {
    /// Lane 0, zero-extended.
    pub fn first(self) -> Scalar {
        (self.base + self.constant) & u32::MAX
    }

    fn uniform(base: Scalar) -> Self {
        Self { base, constant: 0, stride: 0 }
    }

    fn plus(self, other: Self) -> Self {
        Self {
            base: self.base + other.base,
            constant: self.constant.wrapping_add(other.constant),
            stride: self.stride.wrapping_add(other.stride),
        }
    }

    fn times(self, factor: i32) -> Self {
        Self {
            base: self.base * factor,
            constant: self.constant.wrapping_mul(factor),
            stride: self.stride.wrapping_mul(factor),
        }
    }
}

impl I32 {
    /// The vector as scalar arithmetic, if it is known to be uniform or linear in the lane.
    pub fn affine(self) -> Option<Affine> {
        analyse(self.0, &mut { MAX_VISITS })
    }
}

fn analyse(value: Value, visits_left: &mut u32) -> Option<Affine> {
    let by_operands = visits_left.checked_sub(1).and_then(|left| {
        *visits_left = left;
        from_operands(value, visits_left)
    });
    by_operands.or_else(|| I32(value).is_uniform().then(|| Affine::uniform(I32(value).first_lane())))
}

fn from_operands(value: Value, visits_left: &mut u32) -> Option<Affine> {
    let Inst { op, args: [a, b, _] } = builder::with(|builder| builder.graph.code.insts[value.index()]);
    if let Some((lanes, count)) =
        builder::with(|builder| Some((builder.graph.code.lanes_of(op)?, builder.graph.code.lanes)))
    {
        let stride = lanes[1].wrapping_sub(lanes[0]);
        let is_even = lanes[..count].windows(2).all(|pair| pair[1].wrapping_sub(pair[0]) == stride);
        return is_even.then(|| Affine { base: 0.into(), constant: lanes[0] as i32, stride: stride as i32 });
    }
    let mut operand = |value| analyse(value, visits_left);
    Some(match op {
        Op::Broadcast => Affine::uniform(Scalar(a)),
        Op::Shift(Shift::Left32, count) => operand(a)?.times(1i32.unbounded_shl(count.into())),
        Op::Binary(Binary::Add32) => operand(a)?.plus(operand(b)?),
        Op::Binary(Binary::Sub32) => operand(a)?.plus(operand(b)?.times(-1)),
        Op::Binary(Binary::Mul32) if let Some(factor) = I32(b).as_const() => operand(a)?.times(factor),
        Op::Binary(Binary::Mul32) if I32(value).is_uniform() => {
            let [a, b] = [operand(a)?, operand(b)?].map(|factor| factor.base + factor.constant);
            Affine::uniform(a * b)
        }
        _ => return None,
    })
}
