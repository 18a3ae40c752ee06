//! The types of operators (GLSL 4.60 sections 5.8 and 5.9).

use super::Checker;
use super::conversion::{conversion, expect_type};
use crate::language::Feature;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::Mode;
use crate::{BinaryOp, Expr, ExprKind, Numeric, Scalar, Type, UnaryOp};

/// How a binary operator applies to two numeric operands.
struct Arithmetic {
    op: BinaryOp,
    /// What each operand is converted and widened to.
    operands: [Numeric; 2],
    result: Numeric,
}

fn numeric_operator(operator: &str) -> Option<BinaryOp> {
    Some(match operator {
        "+" | "+=" | "++" => BinaryOp::Add,
        "-" | "-=" | "--" => BinaryOp::Subtract,
        "*" | "*=" => BinaryOp::Multiply,
        "/" | "/=" => BinaryOp::Divide,
        "%" | "%=" => BinaryOp::Remainder,
        "<<" | "<<=" => BinaryOp::ShiftLeft,
        ">>" | ">>=" => BinaryOp::ShiftRight,
        "&" | "&=" => BinaryOp::BitAnd,
        "|" | "|=" => BinaryOp::BitOr,
        "^" | "^=" => BinaryOp::BitXor,
        "<" => BinaryOp::Less,
        "<=" => BinaryOp::LessEqual,
        ">" => BinaryOp::Greater,
        ">=" => BinaryOp::GreaterEqual,
        _ => return None,
    })
}

fn is_for_integers(op: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(op, Remainder | ShiftLeft | ShiftRight | BitAnd | BitOr | BitXor)
}

fn product_shape(left: Numeric, right: Numeric) -> Option<Numeric> {
    match left.is_vector() {
        true => (left.rows == right.rows).then_some(Numeric { rows: right.columns, ..left }),
        false => (left.columns == right.rows).then_some(Numeric { columns: right.columns, ..left }),
    }
}

/// `op` on `left` and `right`, where either may be converted to the scalar of the other.
fn arithmetic(op: BinaryOp, mut left: Numeric, mut right: Numeric) -> Option<Arithmetic> {
    use BinaryOp::*;
    let scalars = [left.scalar, right.scalar];
    if scalars.contains(&Scalar::Bool) || (is_for_integers(op) && scalars.into_iter().any(Scalar::is_float)) {
        return None;
    }
    if matches!(op, ShiftLeft | ShiftRight) {
        let count = left.with_scalar(right.scalar);
        return (right.is_scalar() || right == count).then_some(Arithmetic {
            op,
            operands: [left, count],
            result: left,
        });
    }
    if conversion(left.scalar, right.scalar).is_some() {
        left.scalar = right.scalar;
    } else if left.scalar != right.scalar {
        conversion(right.scalar, left.scalar)?;
        right.scalar = left.scalar;
    }
    if matches!(op, Less | LessEqual | Greater | GreaterEqual) {
        let result = left.with_scalar(Scalar::Bool);
        return (left.is_scalar() && right.is_scalar()).then_some(Arithmetic {
            op,
            operands: [left; 2],
            result,
        });
    }
    let has_scalar = left.is_scalar() || right.is_scalar();
    if op == Multiply && !has_scalar && (left.is_matrix() || right.is_matrix()) {
        return Some(Arithmetic {
            op: MatrixProduct,
            operands: [left, right],
            result: product_shape(left, right)?,
        });
    }
    let result = if left.is_scalar() { right } else { left };
    (has_scalar || left == right).then_some(Arithmetic { op, operands: [result; 2], result })
}

impl Checker<'_> {
    /// Brings two operands to one type that can be used as a whole.
    fn unify(&mut self, operator: &'static str, left: Expr, right: Expr, at: Position) -> Result<[Expr; 2]> {
        let scalar = if self.converts(&left.ty, &right.ty) { right.ty.scalar() } else { left.ty.scalar() };
        let related = self.converts(&left.ty, &right.ty) || self.converts(&right.ty, &left.ty);
        ensure!(related && !left.ty.contains_opaque(), at, Operands(operator, left.ty, right.ty));
        self.check_whole_value(&left.ty, at)?;
        Ok([self.convert(left, scalar)?, self.convert(right, scalar)?])
    }

    fn arithmetic(
        &self,
        operator: &'static str,
        left: &Type,
        right: &Type,
        at: Position,
    ) -> Result<Arithmetic> {
        let op = numeric_operator(operator);
        if op.is_some_and(is_for_integers) {
            self.require(Feature::INTEGER_OPERATORS, at)?;
        }
        let Some(found) = op.and_then(|op| arithmetic(op, left.numeric()?, right.numeric()?)) else {
            return Problem::Operands(operator, left.clone(), right.clone()).at(at);
        };
        for (given, operand) in [left, right].into_iter().zip(found.operands) {
            if let Some(feature) = given.scalar().and_then(|from| conversion(from, operand.scalar)) {
                self.require(feature, at)?;
            }
        }
        Ok(found)
    }

    #[inline(never)]
    pub(super) fn binary(
        &mut self,
        operator: &'static str,
        left: Expr,
        right: Expr,
        at: Position,
    ) -> Result<Expr> {
        self.operation_at = at;
        match operator {
            "&&" | "||" | "^^" => {
                ensure!(
                    left.ty == Type::BOOL && right.ty == Type::BOOL,
                    at,
                    Operands(operator, left.ty, right.ty)
                );
                let kind = match operator {
                    "&&" => ExprKind::Conditional([left, right, Expr::bool(false)].into()),
                    "||" => ExprKind::Conditional([left, Expr::bool(true), right].into()),
                    _ => ExprKind::Binary(BinaryOp::NotEqual, left.into(), right.into()),
                };
                self.node(Type::BOOL, kind)
            }
            "==" | "!=" => {
                ensure!(left.ty != Type::Void, at, Operands(operator, left.ty, right.ty));
                if !self.has(Feature::ARRAY_VALUES.since) && left.ty.contains(&Type::is_array) {
                    return self.missing(Feature::ARRAY_VALUES).at(at);
                }
                let [left, right] = self.unify(operator, left, right, at)?;
                let op = if operator == "==" { BinaryOp::AllEqual } else { BinaryOp::AnyNotEqual };
                self.node(Type::BOOL, ExprKind::Binary(op, left.into(), right.into()))
            }
            _ => {
                let Arithmetic { op, operands, result } =
                    self.arithmetic(operator, &left.ty, &right.ty, at)?;
                let (left, right) = (self.adapt(left, operands[0])?, self.adapt(right, operands[1])?);
                self.node(Type::Numeric(result), ExprKind::Binary(op, left.into(), right.into()))
            }
        }
    }

    #[inline(never)]
    pub(super) fn select(
        &mut self,
        condition: Expr,
        if_true: Expr,
        if_false: Expr,
        at: Position,
    ) -> Result<Expr> {
        self.operation_at = at;
        let condition = expect_type(condition, &Type::BOOL, "the condition of `?:'", at)?;
        let [if_true, if_false] = self.unify("?:", if_true, if_false, at)?;
        self.node(if_true.ty.clone(), ExprKind::Conditional([condition, if_true, if_false].into()))
    }

    #[inline(never)]
    pub(super) fn unary(&mut self, operator: &'static str, operand: Expr, at: Position) -> Result<Expr> {
        self.operation_at = at;
        let op = match (operator, operand.ty.scalar()) {
            ("++" | "--", _) => return self.increment(operator, operand, false, at),
            ("!", _) if operand.ty == Type::BOOL => UnaryOp::Not,
            ("+", Some(scalar)) if scalar != Scalar::Bool => return Ok(operand.into_value()),
            ("-", Some(scalar)) if scalar != Scalar::Bool => UnaryOp::Negate,
            ("~", Some(scalar)) if scalar.is_integer() => {
                self.require(Feature::INTEGER_OPERATORS, at)?;
                UnaryOp::Complement
            }
            _ => return Problem::Operand(operator, operand.ty).at(at),
        };
        self.node(operand.ty.clone(), ExprKind::Unary(op, operand.into()))
    }

    #[inline(never)]
    pub(super) fn increment(
        &mut self,
        operator: &'static str,
        target: Expr,
        yields_old: bool,
        at: Position,
    ) -> Result<Expr> {
        let Some(shape) = target.ty.numeric().filter(|shape| shape.scalar != Scalar::Bool) else {
            return Problem::Operand(operator, target.ty).at(at);
        };
        let one = self.adapt(Expr::int(1), shape)?;
        self.store(target, numeric_operator(operator), one, yields_old, at)
    }

    #[inline(never)]
    pub(super) fn assign(
        &mut self,
        operator: &'static str,
        target: Expr,
        value: Expr,
        at: Position,
    ) -> Result<Expr> {
        if operator == "=" {
            self.check_whole_value(&target.ty, at)?;
            let value = self.coerce(value, &target.ty, "the value assigned", at)?;
            return self.store(target, None, value, false, at);
        }
        let Arithmetic { op, operands, result } = self.arithmetic(operator, &target.ty, &value.ty, at)?;
        ensure!(target.ty == Type::Numeric(result), at, Operands(operator, target.ty, value.ty));
        let value = self.adapt(value, operands[1])?;
        self.store(target, Some(op), value, false, at)
    }

    fn store(
        &mut self,
        target: Expr,
        op: Option<BinaryOp>,
        value: Expr,
        yields_old: bool,
        at: Position,
    ) -> Result<Expr> {
        let mode = target.root_variable().map(|id| self.unit.variable(id).mode);
        if mode == Some(Mode::Uniform) && self.language.is_lenient() && target.ty.is(&value.ty) {
            // Leniency drops a store to a uniform.
            return Ok(value.into_value());
        }
        self.operation_at = at;
        self.check_own_vertex(&target, at)?;
        self.mark_written(&target, at)?;
        self.node(
            target.ty.clone(),
            ExprKind::Assign { target: target.into(), op, value: value.into(), yields_old },
        )
    }
}
