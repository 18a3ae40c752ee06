//! Operators and conversions.

use jit::{F32, I32};

use super::{Words, float};
use crate::{BinaryOp, Scalar, Type, UnaryOp};

#[inline(never)]
pub fn convert(words: &[I32], from: &Type, to: &Type) -> Words {
    use Scalar::*;
    let each = |&word: &I32| match (from.scalar(), to.scalar()) {
        (Some(Float), Some(Bool)) => word.as_f32().ne(0.0),
        (Some(Float), Some(Int)) => word.as_f32().to_i32(),
        (Some(Float), Some(Uint)) => word.as_f32().to_u32(),
        (Some(Int), Some(Float)) => word.to_f32().bits(),
        (Some(Uint), Some(Float)) => word.unsigned_to_f32().bits(),
        (Some(Bool), Some(Float)) => word & 1f32.to_bits(),
        (Some(Bool), _) => word & 1,
        (_, Some(Bool)) => word.ne(0),
        _ => word,
    };
    words.iter().map(each).collect()
}

#[inline(never)]
pub fn unary(op: UnaryOp, ty: &Type, words: &[I32]) -> Words {
    let each = |&word: &I32| match op {
        UnaryOp::Negate if ty.scalar() == Some(Scalar::Float) => (-word.as_f32()).bits(),
        UnaryOp::Negate => -word,
        UnaryOp::Not | UnaryOp::Complement => !word,
    };
    words.iter().map(each).collect()
}

/// One of the fused operations of [`float`], on each component.
#[inline(never)]
pub fn fused(operation: fn(F32, F32, F32) -> F32, a: &[I32], b: &[I32], c: &[I32]) -> Words {
    (0..a.len()).map(|i| operation(a[i].as_f32(), b[i].as_f32(), c[i].as_f32()).bits()).collect()
}

#[inline(never)]
pub fn binary(
    op: BinaryOp,
    (left, left_type): (&[I32], &Type),
    (right, right_type): (&[I32], &Type),
) -> Words {
    let pairs = left.iter().zip(right);
    match op {
        BinaryOp::AllEqual | BinaryOp::AnyNotEqual => {
            let equal = pairs
                .zip(left_type.word_scalars())
                .map(|((&a, &b), scalar)| component(BinaryOp::Equal, scalar, a, b));
            let all = equal.fold(I32::splat(-1), |all, equal| all & equal);
            Words::from_slice(&[if op == BinaryOp::AllEqual { all } else { !all }])
        }
        BinaryOp::MatrixProduct => {
            let inner = right_type.numeric().map_or(1, |shape| shape.rows.into());
            let rows = left.len() / inner;
            let entry = |column: &[I32], row: usize| {
                float::dot((0..inner).map(|k| (left[k * rows + row].as_f32(), column[k].as_f32())))
            };
            right
                .chunks(inner)
                .flat_map(|column| (0..rows).map(move |row| entry(column, row).bits()))
                .collect()
        }
        _ => pairs.map(|(&a, &b)| component(op, left_type.scalar().unwrap_or(Scalar::Int), a, b)).collect(),
    }
}

/// One component of an operator that works on each pair.
pub fn component(op: BinaryOp, scalar: Scalar, a: I32, b: I32) -> I32 {
    use BinaryOp::*;
    use Scalar::{Float, Uint};
    let (x, y) = (a.as_f32(), b.as_f32());
    match (op, scalar) {
        (Add, Float) => float::add(x, y).bits(),
        (Add, _) => a + b,
        (Subtract, Float) => float::subtract(x, y).bits(),
        (Subtract, _) => a - b,
        (Multiply | MatrixProduct, Float) => float::multiply(x, y).bits(),
        (Multiply | MatrixProduct, _) => a * b,
        (Divide, Float) => (x / y).bits(),
        (Divide, Uint) => a.div_unsigned(b),
        (Divide, _) => a / b,
        (Remainder, Uint) => a.rem_unsigned(b),
        (Remainder, _) => a % b,
        (ShiftLeft, _) => a.shl_lanes(b & 31),
        (ShiftRight, Uint) => a.shr_lanes(b & 31),
        (ShiftRight, _) => a.sar_lanes(b & 31),
        (BitAnd, _) => a & b,
        (BitOr, _) => a | b,
        (BitXor, _) => a ^ b,
        (Less, Float) => x.lt(y),
        (Less, Uint) => a.lt_unsigned(b),
        (Less, _) => a.lt(b),
        (LessEqual, Float) => x.le(y),
        (LessEqual, Uint) => a.le_unsigned(b),
        (LessEqual, _) => a.le(b),
        (Greater, _) => component(Less, scalar, b, a),
        (GreaterEqual, _) => component(LessEqual, scalar, b, a),
        (Equal | AllEqual, Float) => x.eq(y),
        (Equal | AllEqual, _) => a.eq(b),
        (NotEqual | AnyNotEqual, Float) => x.ne(y),
        (NotEqual | AnyNotEqual, _) => a.ne(b),
    }
}
