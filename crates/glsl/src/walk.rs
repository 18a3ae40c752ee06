//! Visits what a node of the typed tree directly holds.

use crate::source::Position;
use crate::{Block, Expr, ExprKind, ImageCall, Loop, Statement, TextureCall};

/// What a statement directly holds.
pub enum Child<E, B> {
    Expr(E),
    Block(B),
}

/// Defines the visitors for shared or for mutable access.
macro_rules! visitors {
    ($operands:ident, $children:ident, $iter:ident $(, $mut:tt)?) => {
        impl ExprKind {
            pub fn $operands(&$($mut)? self, mut visit: impl FnMut(&$($mut)? Expr)) {
                match self {
                    Self::Constant(_) | Self::Variable(_) => {}
                    Self::Field(a, _) | Self::Swizzle(a, _) | Self::Convert(a) | Self::Unary(_, a) => visit(a),
                    Self::Index(a, b) | Self::Binary(_, a, b) | Self::Assign { target: a, value: b, .. } => {
                        visit(a);
                        visit(b);
                    }
                    Self::RuntimeLength(array) => visit(array),
                    Self::BlockElement { member, index, .. } => {
                        visit(member);
                        visit(index);
                    }
                    Self::Atomic(_, list) => list.$iter().for_each(visit),
                    Self::Image(call) => {
                        let ImageCall { image, coordinates, sample, operands, .. } = &$($mut)? **call;
                        visit(image);
                        coordinates.$iter().chain(sample).chain(operands).for_each(visit);
                    }
                    Self::Conditional(operands) => operands.$iter().for_each(visit),
                    Self::Construct(list) | Self::Sequence(list) => list.$iter().for_each(visit),
                    Self::Call(_, list) | Self::Intrinsic(_, list) => list.$iter().for_each(visit),
                    Self::Texture(call) => {
                        let TextureCall { sampler, coordinates, level, gradients, dynamic_offset, .. } =
                            &$($mut)? **call;
                        visit(sampler);
                        let gradients = gradients.$iter().flatten();
                        let operands = coordinates.$iter().chain(level).chain(gradients);
                        operands.chain(dynamic_offset).for_each(visit);
                    }
                }
            }
        }

        impl Statement {
            pub fn $children(
                &$($mut)? self,
                mut visit: impl FnMut(Child<&$($mut)? Expr, &$($mut)? Block>),
            ) {
                match self {
                    Self::Expr(expr) | Self::Return(Some(expr), _) => visit(Child::Expr(expr)),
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
                    Self::Declare(_) | Self::Return(None, _) => {}
                    Self::Break(_) | Self::Continue(_) | Self::Discard(_) => {}
                }
            }
        }
    };
}

visitors!(for_each_operand, for_each_child, iter);
visitors!(for_each_operand_mut, for_each_child_mut, iter_mut, mut);

impl Statement {
    /// Where the keyword of a jump or a loop is. Other statements are where their expressions are.
    pub fn position_mut(&mut self) -> Option<&mut Position> {
        match self {
            Self::Break(at) | Self::Continue(at) | Self::Discard(at) | Self::Return(_, at) => Some(at),
            Self::Loop(repeat) => Some(&mut repeat.at),
            Self::Declare(_) | Self::Expr(_) | Self::If { .. } | Self::Switch { .. } => None,
        }
    }
}
