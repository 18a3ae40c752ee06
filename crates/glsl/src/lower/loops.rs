//! Loops. A counter that is the same in all lanes is kept so, and a small constant loop is unrolled.

use std::slice;

use jit::{I32, Var, break_if, lane_index, may_grow, op_count, repeat};

use super::arithmetic::component;
use super::budget::Budget;
use super::control::FrameKind;
use super::effects::Effects;
use super::variables::{Cell, declared_in};
use super::{Action, Lowerer};
use crate::{BinaryOp, Expr, ExprKind, Loop, Position, Scalar, Statement, VariableId};

// Unrolling can change a rounding, so these limits are part of what a shader draws.
const MAX_UNROLLED_PASSES: u64 = 16;
const MAX_UNROLLED_COST: u64 = 600;
/// Nothing is unrolled once a routine is this long.
const MAX_UNROLLED_ROUTINE: usize = 20_000;

/// A loop taken apart.
#[derive(Clone, Copy)]
struct Parts<'a> {
    at: Position,
    condition: Option<&'a Expr>,
    tests_first: bool,
    body: &'a [Statement],
    /// What ends each pass: `i++` and `j--` in `for (;; i++, j--)`.
    steps: &'a [Expr],
}

impl<'a> Parts<'a> {
    /// Every step but the counter's.
    fn other_steps(self, counter_step: Option<usize>) -> impl Iterator<Item = &'a Expr> {
        self.steps
            .iter()
            .enumerate()
            .filter(move |&(index, _)| Some(index) != counter_step)
            .map(|(_, step)| step)
    }
}

/// A variable that only one step of a loop changes, by the same amount in every pass and lane.
#[derive(Clone, Copy)]
struct Counter {
    /// An index into [`Parts::steps`].
    step: usize,
    variable: VariableId,
    scalar: Scalar,
    op: BinaryOp,
    amount: I32,
    start: I32,
    /// What each lane adds to the counter of lane 0, as in a loop that starts at an invocation's index.
    spread: I32,
}

impl Counter {
    /// Its value in all lanes, given that in lane 0.
    fn at(self, count: jit::Scalar) -> I32 {
        count.splat() + self.spread
    }

    fn after(self, value: I32) -> I32 {
        component(self.op, self.scalar, value, self.amount)
    }
}

/// The variable, operator and amount of `i += 2`, `i++` or `i = i + 2`.
pub fn stepping(step: &Expr) -> Option<(VariableId, BinaryOp, &Expr)> {
    let ExprKind::Assign { target, op, value, .. } = &step.kind else { return None };
    let ExprKind::Variable(id) = target.kind else { return None };
    match (op, &value.kind) {
        (Some(op), _) => Some((id, *op, value)),
        (None, ExprKind::Binary(op, left, amount)) if matches!(left.kind, ExprKind::Variable(same) if same == id) => {
            (left.ty == amount.ty).then_some((id, *op, amount))
        }
        _ => None,
    }
}

impl<'a> Lowerer<'a, '_> {
    #[inline(never)]
    pub(super) fn repeat(&mut self, code: &'a Loop) {
        self.trace_loop(&mut |this| this.lower_loop(code));
    }

    fn lower_loop(&mut self, whole: &'a Loop) {
        let mut effects = self.survey.of_exprs(&whole.condition);
        let tests_purely = effects.is_pure();
        let code = self.parts(whole);
        self.survey.add_block(code.body, &mut effects);
        if !code.tests_first && code.condition.and_then(Expr::as_constant) == Some(&[0]) {
            // `do { ... } while (false)`, which macros and translators write for a block to break out of.
            return self.framed(FrameKind::Breakable, I32::splat(-1), |this| this.pass(code, &effects, None));
        }
        let counter = self.untraced(|this| this.counter(code, &effects));
        let steps = self.survey.of_exprs(code.steps);
        effects.cost += self.survey.of_exprs(code.other_steps(counter.map(|counter| counter.step))).cost;
        effects.mentioned.extend(steps.mentioned);
        effects.written.extend(steps.written);
        effects.discards |= steps.discards;
        effects.loops |= steps.loops;
        effects.takes_lods |= steps.takes_lods;
        effects.takes_derivatives |= steps.takes_derivatives;
        effects.tidy();

        let unrollable = counter.filter(|_| tests_purely && !effects.breaks && !effects.returns);
        let passes =
            |counter| Some((counter, self.untraced(|this| this.constant_passes(code, counter, &effects))?));
        match unrollable.and_then(passes) {
            Some((counter, values)) => self.unrolled(code, &effects, counter, &values),
            None => self.with_invariants_pinned(&effects, &mut |this| {
                this.budgeted(&effects, &mut |this, budget| {
                    this.with_free_running(whole, &effects, &mut |this| {
                        this.rolled(code, &effects, counter, tests_purely, budget)
                    })
                })
            }),
        }
        counter.into_iter().for_each(|counter| self.pin_counter(counter, None));
    }

    fn unrolled(&mut self, code: Parts<'a>, effects: &Effects, counter: Counter, values: &[I32]) {
        let trace_test = |this: &Self, holds: bool| {
            code.condition
                .into_iter()
                .for_each(|it| this.trace_test(Action::Test, it, I32::splat(-i32::from(holds))));
        };
        for &value in values {
            trace_test(self, true);
            self.pin_counter(counter, Some(value));
            self.pass(code, effects, Some(counter));
            self.store_counter(code, counter, value);
        }
        trace_test(self, false);
    }

    fn parts(&self, code: &'a Loop) -> Parts<'a> {
        let (body, steps) = match &code.step {
            Some(Expr { kind: ExprKind::Sequence(steps), .. }) => (&code.body[..], &steps[..]),
            Some(step) => (&code.body[..], slice::from_ref(step)),
            None => self.trailing_step(code).unwrap_or((&code.body, &[])),
        };
        Parts { at: code.at, condition: code.condition.as_ref(), tests_first: code.tests_first, body, steps }
    }

    /// Splits `while (...) { ...; i++; }` into a body and a step, where that means the same.
    fn trailing_step(&self, code: &'a Loop) -> Option<(&'a [Statement], &'a [Expr])> {
        let [body @ .., Statement::Expr(step)] = &code.body[..] else { return None };
        let (variable, _, amount) = stepping(step).filter(|_| code.tests_first)?;
        let outlives_body =
            amount.as_constant().is_some() && declared_in(body).all(|local| local != variable);
        (outlives_body && !self.survey.of_block(body).continues).then_some((body, slice::from_ref(step)))
    }

    /// Which step may count the passes: the first whose variable the condition tests, or else the first.
    fn counting_step(&self, code: Parts<'a>) -> usize {
        let mut tested = self.survey.of_exprs(code.condition);
        tested.tidy();
        let is_tested =
            |step| stepping(step).is_some_and(|(id, ..)| tested.mentioned.binary_search(&id).is_ok());
        code.steps.iter().position(is_tested).unwrap_or(0)
    }

    /// `effects` cover all of the loop but its steps.
    fn counter(&mut self, code: Parts<'a>, effects: &Effects) -> Option<Counter> {
        let step = self.counting_step(code);
        let (variable, op, amount) = stepping(code.steps.get(step)?)?;
        let &[cell] = &self.homes[variable.0 as usize].cells[..] else { return None };
        let (of_amount, others) =
            (self.survey.of_exprs([amount]), self.survey.of_exprs(code.other_steps(Some(step))));
        let varies =
            |id: &VariableId| *id == variable || effects.written.contains(id) || others.written.contains(id);
        let is_shared = effects.written.contains(&variable) || others.mentioned.contains(&variable);
        if is_shared || !of_amount.is_pure() || of_amount.mentioned.iter().any(varies) {
            return None;
        }
        let scalar = self.module.variable(variable).ty.scalar().filter(|&scalar| scalar != Scalar::Bool)?;
        let (start, amount) = (cell.get(), self.expr(amount)[0]);
        let stays_linear = scalar.is_integer() && matches!(op, BinaryOp::Add | BinaryOp::Subtract);
        let stride = if start.is_uniform() { 0 } else { start.affine().filter(|_| stays_linear)?.stride };
        let spread = lane_index() * stride;
        amount.is_uniform().then_some(Counter { step, variable, scalar, op, amount, start, spread })
    }

    /// Inside the loop the counter reads as `value`. Its variable keeps each lane's last value, for after.
    fn pin_counter(&mut self, counter: Counter, value: Option<I32>) {
        self.homes[counter.variable.0 as usize].cells[0].pinned = value;
    }

    fn store_counter(&self, code: Parts<'a>, counter: Counter, value: I32) {
        if let ExprKind::Assign { target, .. } = &code.steps[counter.step].kind {
            self.trace_store(target, target.at, &[counter.after(value)]);
        }
        let home = &self.homes[counter.variable.0 as usize];
        home.cells[0].set_masked(counter.after(value), self.register_mask_from(home.level));
    }

    /// The counter in each pass, if the passes are known and few enough to unroll.
    fn constant_passes(&mut self, code: Parts<'a>, counter: Counter, effects: &Effects) -> Option<Vec<I32>> {
        let (condition, length) = (code.condition?, op_count());
        let changes = |id: &VariableId| *id != counter.variable && effects.written.binary_search(id).is_ok();
        if self.survey.of_exprs([condition]).mentioned.iter().any(changes) {
            return None;
        }
        let (mut values, mut value) = (Vec::new(), counter.start);
        for _ in 0..=MAX_UNROLLED_PASSES.min(MAX_UNROLLED_COST / effects.cost.max(1)) {
            self.pin_counter(counter, Some(value));
            if self.decision(condition).as_const()? == 0 {
                return may_grow(length < MAX_UNROLLED_ROUTINE).then_some(values);
            }
            values.push(value);
            value = counter.after(value);
        }
        None
    }

    /// The body, and every step but the counter's.
    fn pass(&mut self, code: Parts<'a>, effects: &Effects, counter: Option<Counter>) {
        self.trace_pass(code.at);
        match effects.continues {
            true => self.framed(FrameKind::Pass, I32::splat(-1), |this| this.block(code.body)),
            false => self.block(code.body),
        }
        code.other_steps(counter.map(|counter| counter.step)).for_each(|step| drop(self.expr(step)));
    }

    fn with_invariants_pinned(&mut self, effects: &Effects, run: &mut dyn FnMut(&mut Self)) {
        let function = self.innermost(FrameKind::Function);
        let can_change =
            |level: usize| (level == 0 && effects.discards) || (level == function && effects.returns);
        let frames = (0..self.frames.len())
            .filter(|&level| !can_change(level) && self.frames[level].mask.pinned.is_none());
        let frames: Vec<usize> = frames.collect();
        let unwritten = effects.mentioned.iter().filter(|id| effects.written.binary_search(id).is_err());
        let is_loose =
            |index: &usize| self.homes[*index].cells.first().is_some_and(|cell| cell.pinned.is_none());
        let variables: Vec<usize> = unwritten.flat_map(|&id| self.homes_of(id)).filter(is_loose).collect();
        let set_pins = |this: &mut Self, is_pinned: bool| {
            let pin = |cell: &mut Cell| cell.pinned = is_pinned.then(|| cell.get());
            frames.iter().for_each(|&level| pin(&mut this.frames[level].mask));
            variables.iter().for_each(|&index| this.homes[index].cells.iter_mut().for_each(pin));
        };
        set_pins(self, true);
        run(self);
        set_pins(self, false);
    }

    fn rolled(
        &mut self,
        code: Parts<'a>,
        effects: &Effects,
        counter: Option<Counter>,
        tests_purely: bool,
        budget: Budget,
    ) {
        let count = counter.map(|counter| (counter, Var::new(counter.start.first_lane())));
        self.framed(FrameKind::Breakable, I32::splat(-1), |this| {
            let own = this.frames.len() - 1;
            repeat(|| {
                count
                    .iter()
                    .for_each(|(counter, count)| this.pin_counter(*counter, Some(counter.at(count.get()))));
                if code.tests_first && this.test(code, own) && tests_purely && !effects.breaks {
                    // All lanes leave together.
                    this.frames[own].mask.pinned = Some(I32::splat(-1));
                }
                this.spend(budget, code.at, own, effects, &mut |this| {
                    this.pass(code, effects, counter);
                    if let Some((counter, count)) = count {
                        this.advance(code, counter, count);
                    }
                });
                if !code.tests_first {
                    this.test(code, own);
                }
            });
        });
    }

    fn advance(&mut self, code: Parts<'a>, counter: Counter, count: Var<jit::Scalar>) {
        let value = counter.at(count.get());
        self.store_counter(code, counter, value);
        count.set(match (counter.op, counter.scalar.is_integer()) {
            (BinaryOp::Add, true) => count.get() + counter.amount.first_lane(),
            (BinaryOp::Subtract, true) => count.get() - counter.amount.first_lane(),
            _ => counter.after(value).first_lane(),
        });
    }

    /// Stops the lanes in which the condition fails. Returns whether it is the same in all lanes.
    fn test(&mut self, code: Parts<'a>, own: usize) -> bool {
        let Some(condition) = code.condition else { return true };
        let (holds, mask) = (self.condition(condition), self.frames[own].mask);
        match holds.is_uniform() {
            true => break_if(holds.first_lane().eq(0)),
            false => mask.set(mask.get() & holds),
        }
        holds.is_uniform()
    }
}
