//! Finds which variables can affect anything outside the shader.
//!
//! An input that no stage supplies is a link error. Programs written on Mesa often keep one that only feeds dead
//! code, which Mesa removes before it looks. This runs only to excuse such an input, so it is simple: it ignores the
//! order of statements, and takes every call to matter.

use crate::walk::Child;
use crate::{Expr, ExprKind, Module, Statement, VariableId};

/// How often the code is walked. Each walk follows one more link of a chain of assignments in a loop.
const MAX_PASSES: usize = 64;

struct Marker {
    is_live: Vec<bool>,
    has_changed: bool,
}

/// For each variable of `module`, whether its value can reach one that `is_visible` accepts, or any other effect.
pub fn live_variables(module: &Module, is_visible: Vec<bool>) -> Vec<bool> {
    let mut marker = Marker { is_live: is_visible, has_changed: false };
    for _ in 0..MAX_PASSES {
        marker.block(&module.initializers);
        module.functions.iter().for_each(|function| _ = marker.block(&function.body));
        if !std::mem::take(&mut marker.has_changed) {
            break;
        }
    }
    marker.is_live
}

impl Marker {
    /// Returns whether any of the statements matters.
    fn block(&mut self, block: &[Statement]) -> bool {
        block.iter().rev().fold(false, |any, statement| self.statement(statement) | any)
    }

    fn statement(&mut self, statement: &Statement) -> bool {
        let mut matters = matches!(
            statement,
            Statement::Return(..) | Statement::Discard(_) | Statement::Break(_) | Statement::Continue(_)
        );
        statement.for_each_child(|child| {
            matters |= match child {
                Child::Expr(expr) => self.has_effect(expr),
                Child::Block(block) => self.block(block),
            };
        });
        if matters {
            statement.for_each_child(|child| {
                if let Child::Expr(expr) = child {
                    self.mark(expr);
                }
            });
        }
        matters
    }

    fn has_effect(&self, expr: &Expr) -> bool {
        let mut has_effect = match &expr.kind {
            ExprKind::Assign { target, .. } => {
                target.root_variable().is_none_or(|id| self.is_live[id.0 as usize])
            }
            _ => expr.has_own_effect(),
        };
        expr.kind.for_each_operand(|operand| has_effect = has_effect || self.has_effect(operand));
        has_effect
    }

    fn mark(&mut self, expr: &Expr) {
        if let ExprKind::Variable(VariableId(id)) = expr.kind {
            self.has_changed |= !std::mem::replace(&mut self.is_live[id as usize], true);
        }
        expr.kind.for_each_operand(|operand| self.mark(operand));
    }
}
