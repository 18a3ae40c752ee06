//! Evaluates constant expressions.

mod intrinsic;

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
        ExprKind::Convert(operand) => {
            let (from, to) = (operand.ty.scalar()?, ty.scalar()?);
            operand.as_constant()?.iter().map(|&word| convert(word, from, to)).collect()
        }
        ExprKind::Unary(op, operand) => {
            let scalar = ty.scalar()?;
            operand.as_constant()?.iter().map(|&word| unary(*op, scalar, word)).collect()
        }
        ExprKind::Binary(op, left, right) => binary(*op, left, right)?,
        ExprKind::Conditional(operands) => {
            let values = constants(&operands[..])?;
            values[if values[0][0] != 0 { 1 } else { 2 }].to_vec()
        }
        ExprKind::Sequence(list) => constants(list)?.last()?.to_vec(),
        ExprKind::Intrinsic(function, arguments) => {
            intrinsic::evaluate(*function, arguments.first()?.ty.numeric()?, &constants(arguments)?)?
        }
        _ => return None,
    })
}

fn constants(list: &[Expr]) -> Option<Vec<&[u32]>> {
    list.iter().map(Expr::as_constant).collect()
}

fn convert(word: u32, from: Scalar, to: Scalar) -> u32 {
    let float = f32::from_bits(word);
    match (from, to) {
        (Scalar::Float, Scalar::Bool) => (float != 0.0).into(),
        (Scalar::Float, Scalar::Uint) if float >= 0.0 => float as u32,
        (Scalar::Float, Scalar::Int | Scalar::Uint) => float as i32 as u32,
        (Scalar::Int, Scalar::Float) => (word as i32 as f32).to_bits(),
        (Scalar::Uint | Scalar::Bool, Scalar::Float) => (word as f32).to_bits(),
        (_, Scalar::Bool) => (word != 0).into(),
        _ => word,
    }
}

/// The word for a computed float. Processors disagree on the sign of a new NaN, so there is only one.
fn float_word(value: f32) -> u32 {
    if value.is_nan() { 0x7fc0_0000 } else { value.to_bits() }
}

fn unary(op: UnaryOp, scalar: Scalar, word: u32) -> u32 {
    match op {
        UnaryOp::Negate if scalar == Scalar::Float => word ^ 1 << 31,
        UnaryOp::Negate => word.wrapping_neg(),
        UnaryOp::Not => word ^ 1,
        UnaryOp::Complement => !word,
    }
}

fn binary(op: BinaryOp, left: &Expr, right: &Expr) -> Option<Vec<u32>> {
    let (a, b) = (left.as_constant()?, right.as_constant()?);
    match op {
        BinaryOp::AllEqual | BinaryOp::AnyNotEqual => {
            let mut pairs = left.ty.word_scalars().into_iter().zip(a.iter().zip(b));
            let equal = pairs.all(|(scalar, (&a, &b))| component(BinaryOp::Equal, scalar, a, b) == Some(1));
            Some(vec![(equal == (op == BinaryOp::AllEqual)).into()])
        }
        BinaryOp::MatrixProduct => Some(matrix_product(a, b, right.ty.numeric()?)),
        _ => {
            let scalar = left.ty.scalar()?;
            a.iter().zip(b).map(|(&a, &b)| component(op, scalar, a, b)).collect()
        }
    }
}

fn matrix_product(left: &[u32], right: &[u32], right_shape: Numeric) -> Vec<u32> {
    let inner = usize::from(right_shape.rows);
    let rows = left.len() / inner;
    let entry = |column: &[u32], row| {
        let terms = (0..inner).map(|k| f32::from_bits(left[k * rows + row]) * f32::from_bits(column[k]));
        float_word(terms.sum())
    };
    right.chunks(inner).flat_map(|column| (0..rows).map(move |row| entry(column, row))).collect()
}

fn compare<T: PartialOrd>(op: BinaryOp, a: T, b: T) -> Option<u32> {
    Some(u32::from(match op {
        BinaryOp::Less => a < b,
        BinaryOp::LessEqual => a <= b,
        BinaryOp::Greater => a > b,
        BinaryOp::GreaterEqual => a >= b,
        BinaryOp::Equal => a == b,
        BinaryOp::NotEqual => a != b,
        _ => return None,
    }))
}

fn component(op: BinaryOp, scalar: Scalar, a: u32, b: u32) -> Option<u32> {
    if scalar == Scalar::Float {
        let (a, b) = (f32::from_bits(a), f32::from_bits(b));
        return Some(float_word(match op {
            BinaryOp::Add => a + b,
            BinaryOp::Subtract => a - b,
            BinaryOp::Multiply => a * b,
            BinaryOp::Divide => a / b,
            _ => return compare(op, a, b),
        }));
    }
    let widen = |word: u32| if scalar == Scalar::Int { i64::from(word as i32) } else { i64::from(word) };
    let (a, b) = (widen(a), widen(b));
    Some(match op {
        BinaryOp::Add => a + b,
        BinaryOp::Subtract => a - b,
        BinaryOp::Multiply => a.wrapping_mul(b),
        // Dividing by zero gives an unspecified value, not an error (GLSL 3.30 section 5.9).
        BinaryOp::Divide => a.checked_div(b).unwrap_or(0),
        BinaryOp::Remainder => a.checked_rem(b).unwrap_or(0),
        BinaryOp::ShiftLeft => a << (b & 31),
        BinaryOp::ShiftRight => a >> (b & 31),
        BinaryOp::BitAnd => a & b,
        BinaryOp::BitOr => a | b,
        BinaryOp::BitXor => a ^ b,
        _ => return compare(op, a, b),
    } as u32)
}
