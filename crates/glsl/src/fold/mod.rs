//! Evaluates constant expressions.

mod bits;
mod intrinsic;
mod number;
mod real;

use self::number::{Number, numbers, words};
use crate::{BinaryOp, Expr, ExprKind, Numeric, Scalar, Type, UnaryOp};

/// The words of a node of type `ty`, if its operands are constant and it has no side effect.
pub fn fold(ty: &Type, kind: &ExprKind) -> Option<Vec<u32>> {
    Some(match kind {
        ExprKind::Index(base, index) => {
            let size = ty.words() as usize;
            base.as_constant()?.get(index.as_constant()?[0] as usize * size..)?.get(..size)?.to_vec()
        }
        ExprKind::Field(base, field) => {
            let (words, Type::Struct(structure)) = (base.as_constant()?, &base.ty) else { return None };
            words[structure.field_offset(*field) as usize..][..ty.words() as usize].to_vec()
        }
        ExprKind::Swizzle(base, picks) => {
            let words = base.as_constant()?;
            picks.iter().map(|&pick| words[usize::from(pick)]).collect()
        }
        ExprKind::Construct(parts) => constants(parts)?.concat(),
        ExprKind::Convert(operand) => words(numbers(operand)?, ty.scalar()?),
        ExprKind::Unary(op, operand) => unary(*op, operand.as_constant()?, ty.scalar()?),
        ExprKind::Binary(op, left, right) => binary(*op, left, right, ty.scalar()?)?,
        ExprKind::Conditional(operands) => {
            let values = constants(&operands[..])?;
            values[if values[0][0] != 0 { 1 } else { 2 }].to_vec()
        }
        ExprKind::Sequence(list) => constants(list)?.last()?.to_vec(),
        ExprKind::Intrinsic(function, arguments) => intrinsic::evaluate(*function, arguments, ty.scalar()?)?,
        _ => return None,
    })
}

fn constants(list: &[Expr]) -> Option<Vec<&[u32]>> {
    list.iter().map(Expr::as_constant).collect()
}

fn unary(op: UnaryOp, operand: &[u32], scalar: Scalar) -> Vec<u32> {
    let mut result = operand.to_vec();
    for component in result.chunks_mut(scalar.words() as usize) {
        match op {
            UnaryOp::Not => component[0] ^= 1,
            UnaryOp::Complement => component.iter_mut().for_each(|word| *word = !*word),
            UnaryOp::Negate if scalar.is_float() => component[component.len() - 1] ^= 1 << 31,
            UnaryOp::Negate => {
                let negated = Number::Integer(-Number::read(component, scalar).integer());
                component.copy_from_slice(&words([negated], scalar));
            }
        }
    }
    result
}

fn binary(op: BinaryOp, left: &Expr, right: &Expr, result: Scalar) -> Option<Vec<u32>> {
    if matches!(op, BinaryOp::AllEqual | BinaryOp::AnyNotEqual) {
        let equal = all_equal(left.as_constant()?, right.as_constant()?, &left.ty);
        return Some(vec![(equal == (op == BinaryOp::AllEqual)).into()]);
    }
    let (scalar, a, b) = (left.ty.scalar()?, numbers(left)?, numbers(right)?);
    Some(match op {
        BinaryOp::MatrixProduct => words(matrix_product(&a, &b, right.ty.numeric()?), result),
        _ => words(a.iter().zip(&b).map(|(&a, &b)| component(op, scalar, a, b)), result),
    })
}

fn all_equal(a: &[u32], b: &[u32], ty: &Type) -> bool {
    let (scalars, mut start) = (ty.word_scalars(), 0);
    while let Some(&scalar) = scalars.get(start) {
        if Number::read(&a[start..], scalar) != Number::read(&b[start..], scalar) {
            return false;
        }
        start += scalar.words() as usize;
    }
    true
}

fn matrix_product(left: &[Number], right: &[Number], right_shape: Numeric) -> Vec<Number> {
    let (inner, scalar) = (usize::from(right_shape.rows), right_shape.scalar);
    let rows = left.len() / inner;
    let entry = |column: &[Number], row| {
        let terms =
            (0..inner).map(|k| component(BinaryOp::Multiply, scalar, left[k * rows + row], column[k]));
        terms.reduce(|sum, term| component(BinaryOp::Add, scalar, sum, term))
    };
    right.chunks(inner).flat_map(|column| (0..rows).filter_map(move |row| entry(column, row))).collect()
}

fn component(op: BinaryOp, scalar: Scalar, a: Number, b: Number) -> Number {
    use BinaryOp::*;
    // A double has enough bits that rounding its result to a float is as good as computing in floats.
    let arithmetic = |of_floats: fn(f64, f64) -> f64, of_integers: fn(i128, i128) -> i128| match scalar {
        Scalar::Float => Number::Float(f64::from(of_floats(a.float(), b.float()) as f32)),
        Scalar::Double => Number::Float(of_floats(a.float(), b.float())),
        _ => Number::Integer(of_integers(a.integer(), b.integer())),
    };
    let shift = || b.integer() & i128::from(32 * scalar.words() - 1);
    Number::Integer(match op {
        Add => return arithmetic(|a, b| a + b, |a, b| a + b),
        Subtract => return arithmetic(|a, b| a - b, |a, b| a - b),
        Multiply | MatrixProduct => return arithmetic(|a, b| a * b, i128::wrapping_mul),
        // Dividing by zero gives an unspecified value, not an error (GLSL 4.60 section 5.9).
        Divide => return arithmetic(|a, b| a / b, |a, b| a.checked_div(b).unwrap_or(0)),
        Remainder => a.integer().checked_rem(b.integer()).unwrap_or(0),
        ShiftLeft => a.integer() << shift(),
        ShiftRight => a.integer() >> shift(),
        BitAnd => a.integer() & b.integer(),
        BitOr => a.integer() | b.integer(),
        BitXor => a.integer() ^ b.integer(),
        Less => (a < b).into(),
        LessEqual => (a <= b).into(),
        Greater => (a > b).into(),
        GreaterEqual => (a >= b).into(),
        Equal | AllEqual => (a == b).into(),
        NotEqual | AnyNotEqual => (a != b).into(),
    })
}
