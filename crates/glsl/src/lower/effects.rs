//! What a piece of code does, found before it is lowered.

use super::facts::takes_derivatives;
use crate::walk::Child;
use crate::{
    AtomicOp, Direction, Expr, ExprKind, FunctionId, Module, Statement, Storage, TextureOp, VariableId,
};

/// Code that costs more than this is worth a branch around it.
const HEAVY: u64 = 40;

/// What some code does, with all that it calls.
#[derive(Clone, Default)]
pub struct Effects {
    pub cost: u64,
    /// The variables that it reads or writes.
    pub mentioned: Vec<VariableId>,
    pub written: Vec<VariableId>,
    /// Jumps that leave the code.
    pub breaks: bool,
    pub continues: bool,
    pub returns: bool,
    pub discards: bool,
    /// Whether it calls a function, or a built-in that does more than give a value.
    pub calls: bool,
    /// Whether it writes through an image or an atomic function.
    pub writes_resources: bool,
    pub loops: bool,
    /// Whether, in a fragment shader, it compares neighbouring pixels: for a lookup's LOD, or for any other end.
    pub takes_lods: bool,
    pub takes_derivatives: bool,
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

    fn note_resource_write(&mut self) {
        (self.calls, self.writes_resources) = (true, true);
        self.cost += HEAVY;
    }

    /// Sorts the lists of variables, and drops repeats.
    pub fn tidy(&mut self) {
        for list in [&mut self.mentioned, &mut self.written] {
            list.sort_unstable();
            list.dedup();
        }
    }
}

/// Finds the effects of any code in one module.
pub struct Survey {
    /// What each function does to anything but locals, and the direction of each of its parameters.
    functions: Vec<(Effects, Vec<Direction>)>,
}

impl Survey {
    pub fn new(module: &Module) -> Self {
        let mut survey = Self { functions: Vec::new() };
        for function in &module.functions {
            let mut effects = survey.of_block(&function.body);
            effects.tidy();
            for list in [&mut effects.mentioned, &mut effects.written] {
                list.retain(|&id| module.variable(id).storage != Storage::Local);
            }
            survey.functions.push((effects, function.parameters.iter().map(|p| p.direction).collect()));
        }
        survey
    }

    /// What a function does to anything but locals.
    pub fn of_function(&self, id: FunctionId) -> &Effects {
        let (effects, _) = &self.functions[id.0 as usize];
        effects
    }

    pub fn of_block(&self, block: &[Statement]) -> Effects {
        let mut effects = Effects::default();
        self.add_block(block, &mut effects);
        effects
    }

    pub fn of_exprs<'e>(&self, exprs: impl IntoIterator<Item = &'e Expr>) -> Effects {
        let mut effects = Effects::default();
        exprs.into_iter().for_each(|expr| self.add(expr, &mut effects));
        effects
    }

    pub fn add_block(&self, block: &[Statement], effects: &mut Effects) {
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
                    effects.loops = true;
                }
                Statement::Switch { .. } => effects.breaks = before.0,
                Statement::Break(_) => effects.breaks = true,
                Statement::Continue(_) => effects.continues = true,
                Statement::Return(..) => effects.returns = true,
                Statement::Discard(_) => effects.discards = true,
                _ => {}
            }
        }
    }

    fn add(&self, expr: &Expr, effects: &mut Effects) {
        expr.kind.for_each_operand(|operand| self.add(operand, effects));
        match &expr.kind {
            ExprKind::Texture(call) if call.op == TextureOp::Sample => effects.takes_lods = true,
            _ if takes_derivatives(expr) => effects.takes_derivatives = true,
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
                effects.loops |= callee.loops;
                effects.takes_lods |= callee.takes_lods;
                effects.takes_derivatives |= callee.takes_derivatives;
                effects.writes_resources |= callee.writes_resources;
                effects.calls = true;
            }
            ExprKind::Intrinsic(..) => effects.calls |= expr.has_own_effect(),
            ExprKind::Image(call) if call.op.writes() => effects.note_resource_write(),
            ExprKind::Atomic(op, arguments) if *op != AtomicOp::Load => {
                effects.written.extend(arguments[0].root_variable());
                effects.note_resource_write();
            }
            _ => {}
        }
        effects.cost += expr.own_cost();
    }
}
