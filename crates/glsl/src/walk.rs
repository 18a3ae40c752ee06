//! Builds and visits the nodes of the typed tree.

use std::sync::Arc;

use crate::{BinaryOp, Expr, ExprKind, Loop, Statement, TextureCall, Type, VariableId};

impl Expr {
    pub(crate) fn new(ty: Type, kind: ExprKind) -> Self {
        let mut height = 0;
        kind.for_each_operand(|operand| height = height.max(operand.height));
        Self { ty, kind, height: height + 1 }
    }

    pub(crate) fn constant(ty: Type, words: impl Into<Arc<[u32]>>) -> Self {
        Self::new(ty, ExprKind::Constant(words.into()))
    }

    pub(crate) fn int(value: i32) -> Self {
        Self::constant(Type::INT, [value as u32])
    }

    pub(crate) fn bool(value: bool) -> Self {
        Self::constant(Type::BOOL, [value.into()])
    }

    /// The same value, as something that cannot be assigned.
    pub(crate) fn into_value(self) -> Self {
        match self.root_variable() {
            Some(_) => Self::new(self.ty.clone(), ExprKind::Construct(vec![self])),
            None => self,
        }
    }

    /// Evaluates `effects`, and then yields this.
    #[inline(never)]
    pub(crate) fn after(self, mut effects: Vec<Self>) -> Self {
        if effects.is_empty() {
            return self;
        }
        let ty = self.ty.clone();
        effects.push(self);
        Self::new(ty, ExprKind::Sequence(effects))
    }

    pub(crate) fn assignment(target: Self, value: Self) -> Self {
        let ty = target.ty.clone();
        Self::new(
            ty,
            ExprKind::Assign { target: target.into(), op: None, value: value.into(), yields_old: false },
        )
    }

    /// Roughly how many instructions this node takes, less its operands.
    pub(crate) fn own_cost(&self) -> u64 {
        use crate::Intrinsic::*;
        let each = match &self.kind {
            ExprKind::Texture(_) => return 100,
            ExprKind::Intrinsic(EmitVertex, _) => return 200,
            ExprKind::Intrinsic(
                Sin | Cos | Tan | Asin | Acos | Atan | Atan2 | Pow | Exp | Log | Exp2 | Log2,
                _,
            )
            | ExprKind::Intrinsic(Sinh | Cosh | Tanh | Asinh | Acosh | Atanh | Inverse | Determinant, _) => {
                16
            }
            ExprKind::Binary(BinaryOp::Divide | BinaryOp::Remainder | BinaryOp::MatrixProduct, ..) => 4,
            _ => 1,
        };
        each * u64::from(self.ty.words().max(1))
    }

    /// The words of a constant.
    pub fn as_constant(&self) -> Option<&[u32]> {
        match &self.kind {
            ExprKind::Constant(words) => Some(words),
            _ => None,
        }
    }

    /// The variable that this is, or is a part of.
    pub fn root_variable(&self) -> Option<VariableId> {
        match &self.kind {
            ExprKind::Variable(id) => Some(*id),
            ExprKind::Index(base, _) | ExprKind::Field(base, _) | ExprKind::Swizzle(base, _) => {
                base.root_variable()
            }
            _ => None,
        }
    }
}

/// What a statement directly holds.
pub enum Child<E, B> {
    Expr(E),
    Block(B),
}

/// Defines the visitors for shared or for mutable access.
macro_rules! visitors {
    ($operands:ident, $children:ident, $iter:ident $(, $mut:tt)?) => {
        impl ExprKind {
            pub(crate) fn $operands(&$($mut)? self, mut visit: impl FnMut(&$($mut)? Expr)) {
                match self {
                    Self::Constant(_) | Self::Variable(_) => {}
                    Self::Field(a, _) | Self::Swizzle(a, _) | Self::Convert(a) | Self::Unary(_, a) => visit(a),
                    Self::Index(a, b) | Self::Binary(_, a, b) | Self::Assign { target: a, value: b, .. } => {
                        visit(a);
                        visit(b);
                    }
                    Self::Conditional(operands) => operands.$iter().for_each(visit),
                    Self::Construct(list) | Self::Sequence(list) => list.$iter().for_each(visit),
                    Self::Call(_, list) | Self::Intrinsic(_, list) => list.$iter().for_each(visit),
                    Self::Texture(call) => {
                        let TextureCall { sampler, coordinates, level, gradients, .. } = &$($mut)? **call;
                        visit(sampler);
                        coordinates.$iter().chain(level).chain(gradients.$iter().flatten()).for_each(visit);
                    }
                }
            }
        }

        impl Statement {
            pub(crate) fn $children(
                &$($mut)? self,
                mut visit: impl FnMut(Child<&$($mut)? Expr, &$($mut)? [Statement]>),
            ) {
                match self {
                    Self::Expr(expr) | Self::Return(Some(expr)) => visit(Child::Expr(expr)),
                    Self::If { branches, otherwise } => {
                        for (condition, body) in branches {
                            visit(Child::Expr(condition));
                            visit(Child::Block(body));
                        }
                        visit(Child::Block(otherwise));
                    }
                    Self::Loop(repeat) => {
                        let Loop { condition, step, body, .. } = &$($mut)? **repeat;
                        condition.$iter().chain(step).for_each(|expr| visit(Child::Expr(expr)));
                        visit(Child::Block(body));
                    }
                    Self::Switch { selector, cases } => {
                        visit(Child::Expr(selector));
                        cases.$iter().for_each(|case| visit(Child::Block(&$($mut)? case.body)));
                    }
                    Self::Declare(_) | Self::Break | Self::Continue | Self::Return(None) | Self::Discard => {}
                }
            }
        }
    };
}

visitors!(for_each_operand, for_each_child, iter);
visitors!(for_each_operand_mut, for_each_child_mut, iter_mut, mut);
