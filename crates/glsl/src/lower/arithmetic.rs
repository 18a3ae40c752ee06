//! Operators and conversions.

use jit::{F32, F64, I32, I64};

use super::component::{Component, componentwise, flatten, unflatten};
use super::{Words, float, geometric, wide};
use crate::{BinaryOp, Scalar, Type, UnaryOp};

/// The type of the components of an operand.
pub fn scalar_of(ty: &Type) -> Scalar {
    ty.scalar().unwrap_or(Scalar::Int)
}

#[inline(never)]
pub fn convert(words: &[I32], from: Scalar, to: Scalar) -> Words {
    use Scalar::*;
    if from.is_64_bit() || to.is_64_bit() {
        return words
            .chunks(from.words() as usize)
            .flat_map(|words| wide::convert(words, from, to))
            .collect();
    }
    let each = |&word: &I32| match (from, to) {
        (Float, Bool) => word.as_f32().ne(0.0),
        (Float, Int) => word.as_f32().to_i32(),
        (Float, Uint) => word.as_f32().to_u32(),
        (Int, Float) => word.to_f32().bits(),
        (Uint, Float) => word.unsigned_to_f32().bits(),
        (Bool, Float) => word & 1f32.to_bits(),
        (Bool, Int | Uint) => word & 1,
        (Int | Uint, Bool) => word.ne(0),
        _ => word,
    };
    words.iter().map(each).collect()
}

#[inline(never)]
pub fn unary(op: UnaryOp, scalar: Scalar, words: Words) -> Words {
    match (op, scalar) {
        (UnaryOp::Not | UnaryOp::Complement, _) => words.iter().map(|&word| !word).collect(),
        (UnaryOp::Negate, Scalar::Float) => componentwise::<F32, _>(&[words], &|[x, ..]| -x),
        (UnaryOp::Negate, Scalar::Double) => componentwise::<F64, _>(&[words], &|[x, ..]| -x),
        (UnaryOp::Negate, Scalar::Int64 | Scalar::Uint64) => componentwise::<I64, _>(&[words], &|[x, ..]| -x),
        (UnaryOp::Negate, Scalar::Bool | Scalar::Int | Scalar::Uint) => {
            words.iter().map(|&word| -word).collect()
        }
    }
}

/// The type and the words of each component of a flattened `ty`.
pub fn components<'w>(ty: &Type, words: &'w [I32]) -> impl Iterator<Item = (Scalar, &'w [I32])> {
    let (scalars, mut next) = (ty.word_scalars(), 0);
    std::iter::from_fn(move || {
        let (scalar, start) = (*scalars.get(next)?, next);
        next += scalar.words() as usize;
        Some((scalar, &words[start..next]))
    })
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
    let pairs = components(left_type, left).zip(components(right_type, right));
    let each = pairs.map(|((scalar, a), (_, b))| match scalar {
        Scalar::Double => wide::of_doubles(op, F64::read(a), F64::read(b)),
        Scalar::Int64 | Scalar::Uint64 => wide::of_longs(op, scalar.is_unsigned(), I64::read(a), b),
        Scalar::Bool | Scalar::Int | Scalar::Uint | Scalar::Float => {
            flatten(&[component(op, scalar, a[0], b[0])])
        }
    });
    let inner = right_type.numeric().map_or(1, |shape| shape.rows.into());
    match op {
        BinaryOp::AllEqual => flatten(&[each.fold(I32::splat(-1), |all, equal| all & equal[0])]),
        BinaryOp::AnyNotEqual => flatten(&[each.fold(I32::splat(0), |any, differs| any | differs[0])]),
        BinaryOp::MatrixProduct if scalar_of(left_type) == Scalar::Double => {
            flatten(&geometric::product::<F64>(&unflatten(left), &unflatten(right), inner))
        }
        BinaryOp::MatrixProduct => {
            flatten(&geometric::product::<F32>(&unflatten(left), &unflatten(right), inner))
        }
        _ => each.flatten().collect(),
    }
}

/// One 32-bit component of an operator that works on each pair.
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
