//! What code does, found before it is lowered.

use std::ops::Range;

use super::MAX_REGISTER_WORDS;
use crate::walk::Child;
use crate::{
    Direction, Expr, ExprKind, Intrinsic, Module, Stage, Statement, Storage, TextureOp, Type, Variable,
    VariableId,
};

/// Code that costs more than this is worth a branch around it.
const HEAVY: u64 = 40;
/// A variable up to this size stays in registers even under an index that varies.
const MAX_SELECTED_WORDS: u32 = 16;

/// What some code does, with all that it calls.
#[derive(Clone, Default)]
pub struct Effects {
    pub cost: u64,
    /// Those that it reads or writes.
    pub mentioned: Vec<VariableId>,
    pub written: Vec<VariableId>,
    /// Jumps that leave the code.
    pub breaks: bool,
    pub continues: bool,
    pub returns: bool,
    pub discards: bool,
    pub calls: bool,
}

impl Effects {
    pub fn is_heavy(&self) -> bool {
        self.cost > HEAVY
    }

    pub fn jumps(&self) -> bool {
        self.breaks || self.continues || self.returns || self.discards
    }

    pub fn is_pure(&self) -> bool {
        self.written.is_empty() && !self.calls
    }

    /// Sorts the lists of variables, and drops repeats.
    pub fn tidy(&mut self) {
        for list in [&mut self.mentioned, &mut self.written] {
            list.sort_unstable();
            list.dedup();
        }
    }
}

/// What is known of a module as a whole. Find it once, and lower the module any number of times.
pub struct Facts {
    functions: Vec<(Effects, Vec<Direction>)>,
    /// By variable.
    in_memory: Vec<bool>,
    /// For each input and output, whether the code mentions each word.
    mentioned: Vec<Vec<bool>>,
    /// Whether any result depends on neighbouring pixels.
    pub needs_neighbours: bool,
}

impl Facts {
    pub fn new(module: &Module) -> Self {
        let words = |variable: &Variable| match variable.storage.is_input() || variable.storage.is_output() {
            true => vec![false; variable.ty.words() as usize],
            false => Vec::new(),
        };
        let mut facts = Self {
            functions: Vec::new(),
            in_memory: module
                .variables
                .iter()
                .map(|variable| variable.ty.words() > MAX_REGISTER_WORDS)
                .collect(),
            mentioned: module.variables.iter().map(words).collect(),
            needs_neighbours: false,
        };
        facts.note_block(module, &module.initializers);
        for function in &module.functions {
            facts.note_block(module, &function.body);
            let mut effects = facts.of_block(&function.body);
            effects.tidy();
            for list in [&mut effects.mentioned, &mut effects.written] {
                list.retain(|&id| module.variable(id).storage != Storage::Local);
            }
            facts.functions.push((effects, function.parameters.iter().map(|p| p.direction).collect()));
        }
        facts
    }

    /// The words of an input or output that the code mentions.
    pub fn mentioned_words(&self, variable: usize) -> impl Iterator<Item = usize> {
        self.mentioned[variable]
            .iter()
            .enumerate()
            .filter(|(_, is_mentioned)| **is_mentioned)
            .map(|(word, _)| word)
    }

    pub(super) fn is_in_memory(&self, variable: usize) -> bool {
        self.in_memory[variable]
    }

    fn note_block(&mut self, module: &Module, block: &[Statement]) {
        for statement in block {
            statement.for_each_child(|child| match child {
                Child::Expr(expr) => self.note(module, expr),
                Child::Block(inner) => self.note_block(module, inner),
            });
        }
    }

    fn note(&mut self, module: &Module, expr: &Expr) {
        if let Some(id) = expr.root_variable() {
            let (words, picks) = match &expr.kind {
                ExprKind::Swizzle(base, picks) => {
                    (self.note_place(module, base), Some((base.ty.words(), picks)))
                }
                _ => (self.note_place(module, expr), None),
            };
            let mentioned = self.mentioned[id.0 as usize].get_mut(words.start as usize..words.end as usize);
            match (mentioned, picks) {
                (Some(words), Some((size, picks)))
                    if words.len() == size as usize && !is_swizzled(expr, 1) =>
                {
                    picks.iter().for_each(|&pick| words[usize::from(pick)] = true);
                }
                (Some(words), _) => words.fill(true),
                (None, _) => {}
            }
            return;
        }
        self.needs_neighbours |= match &expr.kind {
            ExprKind::Intrinsic(function, _) => {
                matches!(function, Intrinsic::Dfdx | Intrinsic::Dfdy | Intrinsic::Fwidth)
            }
            ExprKind::Texture(call) => call.op == TextureOp::Sample && module.stage == Stage::Fragment,
            _ => false,
        };
        expr.kind.for_each_operand(|operand| self.note(module, operand));
    }

    /// The words of its variable that a place lies within.
    fn note_place(&mut self, module: &Module, place: &Expr) -> Range<u32> {
        let (base, start) = match &place.kind {
            ExprKind::Field(base, field) if let Type::Struct(structure) = &base.ty => {
                (base, Some(structure.field_offset(*field)))
            }
            ExprKind::Index(base, index) => {
                self.note(module, index);
                let start = index.as_constant().map(|index| index[0] * place.ty.words());
                if let Some(id) = base.root_variable().filter(|_| start.is_none() && base.ty.is_array()) {
                    self.in_memory[id.0 as usize] |= module.variable(id).ty.words() > MAX_SELECTED_WORDS;
                }
                (base, start)
            }
            ExprKind::Swizzle(base, _) => (base, None),
            _ => return 0..place.ty.words(),
        };
        let outer = self.note_place(module, base);
        match start.filter(|_| outer.len() == base.ty.words() as usize && !is_swizzled(base, 0)) {
            Some(start) => outer.start + start..outer.start + start + place.ty.words(),
            None => outer,
        }
    }

    pub(super) fn of_block(&self, block: &[Statement]) -> Effects {
        let mut effects = Effects::default();
        self.add_block(block, &mut effects);
        effects
    }

    pub(super) fn of_exprs<'e>(&self, exprs: impl IntoIterator<Item = &'e Expr>) -> Effects {
        let mut effects = Effects::default();
        exprs.into_iter().for_each(|expr| self.add(expr, &mut effects));
        effects
    }

    pub(super) fn add_block(&self, block: &[Statement], effects: &mut Effects) {
        for statement in block {
            let before = (effects.breaks, effects.continues);
            statement.for_each_child(|child| match child {
                Child::Expr(expr) => self.add(expr, effects),
                Child::Block(inner) => self.add_block(inner, effects),
            });
            match statement {
                Statement::Loop(_) => {
                    (effects.breaks, effects.continues) = before;
                    effects.cost += 2 * HEAVY;
                }
                Statement::Switch { .. } => effects.breaks = before.0,
                Statement::Break => effects.breaks = true,
                Statement::Continue => effects.continues = true,
                Statement::Return(_) => effects.returns = true,
                Statement::Discard => effects.discards = true,
                _ => {}
            }
        }
    }

    fn add(&self, expr: &Expr, effects: &mut Effects) {
        expr.kind.for_each_operand(|operand| self.add(operand, effects));
        match &expr.kind {
            ExprKind::Variable(id) => return effects.mentioned.push(*id),
            ExprKind::Constant(_) | ExprKind::Field(..) | ExprKind::Swizzle(..) | ExprKind::Construct(_) => {
                return;
            }
            ExprKind::Assign { target, .. } => effects.written.extend(target.root_variable()),
            ExprKind::Call(id, arguments) => {
                let (callee, directions) = &self.functions[id.0 as usize];
                let outs =
                    arguments.iter().zip(directions).filter(|(_, direction)| **direction != Direction::In);
                effects.written.extend(outs.filter_map(|(argument, _)| argument.root_variable()));
                effects.written.extend(&callee.written);
                effects.mentioned.extend(&callee.mentioned);
                effects.cost += callee.cost;
                effects.discards |= callee.discards;
                effects.calls = true;
            }
            ExprKind::Intrinsic(Intrinsic::EmitVertex | Intrinsic::EndPrimitive, _) => effects.calls = true,
            _ => {}
        }
        effects.cost += expr.own_cost();
    }
}

/// Whether a place goes through more than `allowed` swizzles, after which its words are out of order.
fn is_swizzled(place: &Expr, allowed: u32) -> bool {
    match &place.kind {
        ExprKind::Swizzle(base, _) => allowed == 0 || is_swizzled(base, allowed - 1),
        ExprKind::Index(base, _) | ExprKind::Field(base, _) => is_swizzled(base, allowed),
        _ => false,
    }
}
