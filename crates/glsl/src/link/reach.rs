//! Finds which samplers inside an array or a structure the code can reach.
//!
//! The others keep their default unit, which is 0. If they counted as used, a `samplerCube` among them would clash
//! with any `sampler2D` on that unit, and no draw could use the program.

use std::ops::Range;

use crate::walk::Child;
use crate::{Expr, ExprKind, Module, Statement, Type, VariableId};

/// The words of variable `id` that the code mentions.
pub fn mentioned_words(module: &Module, id: VariableId) -> Vec<Range<u32>> {
    let mut finder = Finder { id, found: Vec::new() };
    finder.block(&module.initializers);
    module.functions.iter().for_each(|function| finder.block(&function.body));
    tiny_sort::stable::sort_by_key(&mut finder.found, |words| (words.start, words.end));
    finder.found.dedup();
    finder.found
}

struct Finder {
    id: VariableId,
    found: Vec<Range<u32>>,
}

impl Finder {
    fn block(&mut self, block: &[Statement]) {
        for statement in block {
            statement.for_each_child(|child| match child {
                Child::Expr(expr) => self.expr(expr),
                Child::Block(block) => self.block(block),
            });
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match self.fixed_start(expr) {
            Some(start) => self.found.push(start..start + expr.ty.words()),
            None => expr.kind.for_each_operand(|operand| self.expr(operand)),
        }
    }

    /// The first word of `expr`, if it is a part of the variable that only constants pick.
    fn fixed_start(&self, expr: &Expr) -> Option<u32> {
        match &expr.kind {
            ExprKind::Variable(id) => (*id == self.id).then_some(0),
            ExprKind::Index(base, index) => {
                let element = *index.as_constant()?.first()?;
                Some(self.fixed_start(base)? + element * expr.ty.words())
            }
            ExprKind::Field(base, field) if let Type::Struct(structure) = &base.ty => {
                Some(self.fixed_start(base)? + structure.field_offset(*field))
            }
            _ => None,
        }
    }
}
