//! Expressions.

use super::arithmetic::{binary, convert, fused, scalar_of, unary};
use super::transfer::constant;
use super::{Lowerer, Words, float};
use crate::{BinaryOp, Expr, ExprKind, Scalar};

impl<'a> Lowerer<'a, '_> {
    #[inline(always)]
    pub(super) fn expr(&mut self, expr: &'a Expr) -> Words {
        if self.shadow.is_some() { self.shadowed(expr) } else { self.value_of(expr) }
    }

    pub(super) fn value_of(&mut self, expr: &'a Expr) -> Words {
        match &expr.kind {
            ExprKind::Constant(words) => constant(&expr.ty, words),
            ExprKind::Variable(_)
            | ExprKind::Index(..)
            | ExprKind::Field(..)
            | ExprKind::Swizzle(..)
            | ExprKind::BlockElement { .. } => self.read(expr),
            ExprKind::Construct(parts) => parts.iter().flat_map(|part| self.expr(part)).collect(),
            ExprKind::Convert(operand) => {
                convert(&self.expr(operand), scalar_of(&operand.ty), scalar_of(&expr.ty))
            }
            ExprKind::Unary(op, operand) => unary(*op, scalar_of(&expr.ty), self.expr(operand)),
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right),
            ExprKind::Conditional(operands) => self.conditional(operands),
            ExprKind::Assign { target, op, value, yields_old } => {
                self.assign(expr, target, *op, value, *yields_old)
            }
            ExprKind::Sequence(list) => list.iter().fold(Words::new(), |_, next| self.expr(next)),
            ExprKind::Call(id, arguments) => self.call(*id, arguments, Some(expr.at)),
            ExprKind::Intrinsic(function, arguments) => self.intrinsic(*function, arguments),
            ExprKind::Texture(call) => self.texture(call, expr.ty.words()),
            ExprKind::RuntimeLength(array) => self.runtime_length(array),
            ExprKind::Image(call) => self.image(call, expr.ty.words()),
            ExprKind::Atomic(op, arguments) => self.atomic(*op, arguments),
        }
    }

    /// The factors, if `expr` multiplies floats component by component and may be fused.
    fn factors(&self, expr: &'a Expr) -> Option<(&'a Expr, &'a Expr)> {
        let may_fuse = expr.ty.scalar() == Some(Scalar::Float) && !self.module.layout.precise;
        match &expr.kind {
            ExprKind::Binary(BinaryOp::Multiply, a, b) if may_fuse => Some((a, b)),
            _ => None,
        }
    }

    #[inline(never)]
    fn read(&mut self, expr: &'a Expr) -> Words {
        let place = self.place(expr);
        let words = self.load_operand(&place);
        self.trace_load(expr, &place, &words);
        words
    }

    /// A product that is added or subtracted is fused. That depends only on how the expression is
    /// written, so equal expressions still give equal results.
    #[inline(never)]
    fn binary(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Words {
        if let (BinaryOp::Add | BinaryOp::Subtract, Some((a, b)), None) =
            (op, self.factors(left), self.factors(right))
        {
            let (a, b) = (self.expr(a), self.expr(b));
            self.shadow_product(left);
            let operation = if op == BinaryOp::Add { float::mul_add } else { float::mul_sub };
            return fused(operation, &a, &b, &self.expr(right));
        }
        let value = self.expr(left);
        // Were one of two products fused, `a * b - b * a` would not be zero.
        self.apply(op, &value, left, right, op == BinaryOp::Add || self.factors(left).is_none())
    }

    /// `value op right`, where `value` is that of `left`.
    fn apply(&mut self, op: BinaryOp, value: &Words, left: &Expr, right: &'a Expr, may_fuse: bool) -> Words {
        if let (BinaryOp::Add | BinaryOp::Subtract, Some((a, b)), true) = (op, self.factors(right), may_fuse)
        {
            let operation = if op == BinaryOp::Add { float::mul_add } else { float::neg_mul_add };
            let (a, b) = (self.expr(a), self.expr(b));
            self.shadow_product(right);
            return fused(operation, &a, &b, value);
        }
        binary(op, (value, &left.ty), (&self.expr(right), &right.ty))
    }

    #[inline(never)]
    fn assign(
        &mut self,
        expr: &'a Expr,
        target: &'a Expr,
        op: Option<BinaryOp>,
        value: &'a Expr,
        yields_old: bool,
    ) -> Words {
        let place = self.place(target);
        let old = op.map(|op| (op, self.load_operand(&place)));
        let new = match &old {
            Some((op, old)) => self.apply(*op, old, target, value, true),
            None => self.expr(value),
        };
        self.store(&place, &new);
        if self.shadow.is_some() {
            self.shadow_assignment(expr, &place, &new);
        }
        self.trace_store(target, target.at, &new);
        old.filter(|_| yields_old).map_or(new, |(_, old)| old)
    }
}
