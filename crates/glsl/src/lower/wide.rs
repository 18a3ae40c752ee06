//! Operators and conversions for 64-bit components, each of which is two words.

use jit::{F64, I32, I64};

use super::Words;
use super::component::{Component, flatten};
use crate::{BinaryOp, Scalar};

/// Converts one component, where either type has 64 bits.
pub fn convert(words: &[I32], from: Scalar, to: Scalar) -> Words {
    match from {
        Scalar::Double => from_double(F64::read(words), to),
        Scalar::Float => from_double(F64::from_f32(words[0].as_f32()), to),
        Scalar::Int if to == Scalar::Double => flatten(&[F64::from_i32(words[0])]),
        Scalar::Uint if to == Scalar::Double => flatten(&[F64::from_u32(words[0])]),
        Scalar::Int => flatten(&[I64::from_i32(words[0])]),
        Scalar::Uint => flatten(&[I64::from_u32(words[0])]),
        Scalar::Bool => convert(&[words[0] & 1], Scalar::Int, to),
        Scalar::Int64 | Scalar::Uint64 => from_long(I64::read(words), from.is_unsigned(), to),
    }
}

fn from_double(x: F64, to: Scalar) -> Words {
    match to {
        Scalar::Bool => flatten(&[x.ne(0.0)]),
        Scalar::Int => flatten(&[x.to_i32()]),
        Scalar::Uint => flatten(&[x.to_u32()]),
        Scalar::Float => flatten(&[x.to_f32()]),
        Scalar::Double => flatten(&[x]),
        Scalar::Int64 => flatten(&[I64::from_f64(x)]),
        Scalar::Uint64 => flatten(&[I64::unsigned_from_f64(x)]),
    }
}

fn from_long(x: I64, is_unsigned: bool, to: Scalar) -> Words {
    match to {
        Scalar::Bool => flatten(&[!x.eq(0)]),
        Scalar::Int | Scalar::Uint => flatten(&x.words()[..1]),
        Scalar::Float => flatten(&[if is_unsigned { x.unsigned_to_f32() } else { x.to_f32() }]),
        Scalar::Double => flatten(&[if is_unsigned { x.unsigned_to_f64() } else { x.to_f64() }]),
        Scalar::Int64 | Scalar::Uint64 => flatten(&[x]),
    }
}

pub fn of_doubles(op: BinaryOp, a: F64, b: F64) -> Words {
    use BinaryOp::*;
    match op {
        Add => flatten(&[a + b]),
        Subtract => flatten(&[a - b]),
        Multiply | MatrixProduct => flatten(&[a * b]),
        Divide => flatten(&[a / b]),
        Less => flatten(&[a.lt(b)]),
        LessEqual => flatten(&[a.le(b)]),
        Greater => flatten(&[a.gt(b)]),
        GreaterEqual => flatten(&[a.ge(b)]),
        Equal | AllEqual => flatten(&[a.eq(b)]),
        NotEqual | AnyNotEqual => flatten(&[a.ne(b)]),
        Remainder | ShiftLeft | ShiftRight | BitAnd | BitOr | BitXor => unreachable!("{op:?} takes integers"),
    }
}

pub fn is_less(is_unsigned: bool, a: I64, b: I64) -> I32 {
    if is_unsigned { a.lt_unsigned(b) } else { a.lt(b) }
}

/// The count of a shift may be a single word.
pub fn of_longs(op: BinaryOp, is_unsigned: bool, a: I64, right: &[I32]) -> Words {
    use BinaryOp::*;
    let (count, b) = (right[0], I64::from_words([right[0], right[right.len() - 1]]));
    match op {
        Add => flatten(&[a + b]),
        Subtract => flatten(&[a - b]),
        Multiply | MatrixProduct => flatten(&[a * b]),
        Divide => flatten(&[if is_unsigned { a.div_unsigned(b) } else { a / b }]),
        Remainder => flatten(&[if is_unsigned { a.rem_unsigned(b) } else { a % b }]),
        ShiftLeft => flatten(&[a.shl_lanes(count)]),
        ShiftRight => flatten(&[if is_unsigned { a.shr_lanes(count) } else { a.sar_lanes(count) }]),
        BitAnd => flatten(&[a & b]),
        BitOr => flatten(&[a | b]),
        BitXor => flatten(&[a ^ b]),
        Less => flatten(&[is_less(is_unsigned, a, b)]),
        LessEqual => flatten(&[!is_less(is_unsigned, b, a)]),
        Greater => flatten(&[is_less(is_unsigned, b, a)]),
        GreaterEqual => flatten(&[!is_less(is_unsigned, a, b)]),
        Equal | AllEqual => flatten(&[a.eq(b)]),
        NotEqual | AnyNotEqual => flatten(&[!a.eq(b)]),
    }
}
