//! Finds the variables that may go on stepping in the lanes that have left a loop.
//!
//! A ray caster ends each pass with `if (opacity > 0.95) break; position += step;`. If the step is masked, the next
//! lookup waits for this one's result. Nothing reads `position` after the loop, so it needs no mask, and the
//! processor can start several passes at once. A variable that is set in any other way keeps its mask, since
//! it could turn out to be constant without it, and constants change roundings.

use super::Lowerer;
use super::effects::Effects;
use super::loops::stepping;
use crate::walk::Child;
use crate::{BinaryOp, Direction, Expr, ExprKind, Loop, Module, Stage, Statement, VariableId};

#[derive(Clone, Copy, Default)]
struct Life {
    /// How many loops are around its declaration. None if it outlives its function.
    loops_outside: Option<usize>,
    /// The address of the outermost loop that holds its last mention and not its declaration.
    last_loop: Option<usize>,
    /// Whether that loop writes it other than by adding and subtracting.
    is_set: bool,
}

pub struct FreeRunning(Vec<Life>);

struct Finder<'a> {
    module: &'a Module,
    lives: Vec<Life>,
    open_loops: Vec<usize>,
}

impl FreeRunning {
    pub fn new(module: &Module) -> Self {
        let lives = vec![Life::default(); module.variables.len()];
        let mut finder = Finder { module, lives, open_loops: Vec::new() };
        for function in &module.functions {
            for parameter in function.parameters.iter().filter(|it| it.direction == Direction::In) {
                finder.lives[parameter.variable.0 as usize].loops_outside = Some(0);
            }
            finder.block(&function.body);
        }
        Self(finder.lives)
    }

    fn includes(&self, variable: VariableId, code: &Loop) -> bool {
        let life = self.0[variable.0 as usize];
        life.last_loop == Some(std::ptr::from_ref(code).addr()) && !life.is_set
    }
}

impl Lowerer<'_, '_> {
    /// Runs `emit`, which opens the frame of the loop `code`. Only frames inside that one mask what runs free.
    pub(super) fn with_free_running(
        &mut self,
        code: &Loop,
        effects: &Effects,
        emit: &mut dyn FnMut(&mut Self),
    ) {
        let needs_lod = || (0..self.program.samplers.len()).any(|index| self.host.needs_lod(index));
        let sees_neighbours = self.module.stage == Stage::Fragment
            && (effects.takes_derivatives || effects.takes_lods && needs_lod());
        let is_free = |id: &&VariableId| !sees_neighbours && self.facts.free_running.includes(**id, code);
        let free: Vec<usize> = effects.written.iter().filter(is_free).map(|id| id.0 as usize).collect();
        let inside = self.frames.len() + 1;
        let levels: Vec<usize> =
            free.iter().map(|&it| std::mem::replace(&mut self.homes[it].level, inside)).collect();
        emit(self);
        free.iter().zip(levels).for_each(|(&index, level)| self.homes[index].level = level);
    }
}

impl Finder<'_> {
    fn block(&mut self, block: &[Statement]) {
        for statement in block {
            let depth = self.open_loops.len();
            match statement {
                Statement::Declare(id) => self.lives[id.0 as usize].loops_outside = Some(depth),
                Statement::Loop(code) => self.open_loops.push(std::ptr::from_ref::<Loop>(code).addr()),
                _ => {}
            }
            statement.for_each_child(|child| match child {
                Child::Expr(expr) => self.expr(expr),
                Child::Block(inner) => self.block(inner),
            });
            self.open_loops.truncate(depth);
        }
    }

    fn expr(&mut self, expr: &Expr) {
        expr.kind.for_each_operand(|operand| self.expr(operand));
        match &expr.kind {
            ExprKind::Variable(id) => {
                let life = &mut self.lives[id.0 as usize];
                let last_loop = life.loops_outside.and_then(|depth| self.open_loops.get(depth).copied());
                (life.is_set, life.last_loop) = (life.is_set && life.last_loop == last_loop, last_loop);
            }
            ExprKind::Assign { .. }
                if matches!(stepping(expr), Some((_, BinaryOp::Add | BinaryOp::Subtract, _))) => {}
            ExprKind::Assign { target, .. } => self.note_set(target),
            ExprKind::Call(id, arguments) => {
                let parameters = self.module.function(*id).parameters.iter().zip(arguments);
                parameters
                    .filter(|(it, _)| it.direction != Direction::In)
                    .for_each(|(_, it)| self.note_set(it));
            }
            _ => {}
        }
    }

    fn note_set(&mut self, place: &Expr) {
        place.root_variable().into_iter().for_each(|id| self.lives[id.0 as usize].is_set = true);
    }
}
