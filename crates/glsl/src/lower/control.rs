//! Branches, jumps and calls.

use jit::{I32, Var, when};

use super::effects::Effects;
use super::variables::{Cell, declared_in};
use super::{Action, Lowerer, Words};
use crate::{Block, Case, Direction, Expr, FunctionId, Position, Statement, Type};

/// What a frame is for, which says which jump leaves it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FrameKind {
    /// Left by `discard`.
    Invocation,
    /// Left by `return`.
    Function,
    /// A loop or a `switch`, left by `break`.
    Breakable,
    /// One pass through a loop, left by `continue`.
    Pass,
    /// An arm of a branch.
    Arm,
    /// One pass through a loop, without the lanes that the loop limit has cut. It masks all but registers.
    Budget,
}

pub struct Frame {
    pub kind: FrameKind,
    pub mask: Cell,
}

impl Frame {
    pub fn new(kind: FrameKind, mask: I32) -> Self {
        Self { kind, mask: Cell::new(mask) }
    }
}

impl<'a> Lowerer<'a, '_> {
    /// The lanes that the frames from `level` on let run.
    pub(super) fn mask_from(&self, level: usize) -> I32 {
        self.frames[level..].iter().fold(I32::splat(-1), |mask, frame| mask & frame.mask.get())
    }

    /// [`Self::mask_from`] for a store to a register.
    pub(super) fn register_mask_from(&self, level: usize) -> I32 {
        let frames = self.frames[level..].iter().filter(|frame| frame.kind != FrameKind::Budget);
        frames.fold(I32::splat(-1), |mask, frame| mask & frame.mask.get())
    }

    /// The lanes that are running and matter.
    pub(super) fn running(&self) -> I32 {
        self.mask_from(0)
    }

    /// The lanes that are running and may write memory.
    pub(super) fn writers(&self) -> I32 {
        self.running() & self.lanes.real
    }

    pub(super) fn framed<T>(&mut self, kind: FrameKind, mask: I32, run: impl FnOnce(&mut Self) -> T) -> T {
        self.frames.push(Frame::new(kind, mask));
        let result = run(self);
        self.frames.pop();
        result
    }

    pub(super) fn innermost(&self, kind: FrameKind) -> usize {
        self.frames.iter().rposition(|frame| frame.kind == kind).unwrap_or(0)
    }

    /// Takes the running lanes out of the innermost frame of `kind`.
    fn leave(&mut self, kind: FrameKind) {
        let level = self.innermost(kind);
        let mask = self.frames[level].mask;
        mask.set(mask.get().and_not(self.mask_from(level + 1)));
    }

    /// Runs `body` in the lanes of `mask`. Heavy code is jumped over when there are none.
    pub(super) fn arm(&mut self, mask: I32, is_heavy: bool, body: &mut dyn FnMut(&mut Self)) {
        match mask.as_const() {
            Some(0) => {}
            Some(_) => body(self),
            None if !is_heavy => self.framed(FrameKind::Arm, mask, body),
            None if mask.is_uniform() => when(mask.first_lane().ne(0), || body(self)),
            None => when((self.running() & mask).any(), || self.framed(FrameKind::Arm, mask, body)),
        }
    }

    pub(super) fn block(&mut self, block: &'a [Statement]) {
        declared_in(block).for_each(|id| self.declare(id));
        self.statements(block);
        declared_in(block).for_each(|id| self.forget(id));
    }

    /// After a statement that may jump, what follows is jumped over if no lane is left to run it.
    fn statements(&mut self, mut rest: &'a [Statement]) {
        let entered = self.running();
        while !rest.is_empty() {
            let (length, is_heavy) = self.next_stretch(rest);
            let (stretch, running) = (&rest[..length], self.running());
            let mut run = || stretch.iter().for_each(|statement| self.statement(statement));
            match running.as_const() {
                Some(0) => return,
                _ if running != entered && is_heavy => when(running.any(), run),
                _ => run(),
            }
            rest = &rest[length..];
        }
    }

    /// How many statements there are up to one that may jump, and whether they are heavy.
    fn next_stretch(&self, statements: &[Statement]) -> (usize, bool) {
        let mut effects = Effects::default();
        let jump = statements.iter().position(|statement| {
            self.survey.add_block(std::slice::from_ref(statement), &mut effects);
            effects.jumps()
        });
        (jump.map_or(statements.len(), |jump| jump + 1), effects.is_heavy())
    }

    fn statement(&mut self, statement: &'a Statement) {
        match statement {
            Statement::Declare(_) => {}
            Statement::Expr(expr) => {
                self.expr(expr);
                self.trace_statement(expr);
            }
            Statement::If { branches, otherwise } => self.if_chain(branches, otherwise),
            Statement::Loop(repeat) => self.repeat(repeat),
            Statement::Switch { selector, cases } => self.switch(selector, cases),
            Statement::Break(at) => self.jump(FrameKind::Breakable, Action::Break, *at),
            Statement::Continue(at) => self.jump(FrameKind::Pass, Action::Continue, *at),
            Statement::Discard(at) => self.jump(FrameKind::Invocation, Action::Discard, *at),
            Statement::Return(value, at) => self.return_from_call(value.as_ref(), *at),
        }
    }

    #[inline(never)]
    fn jump(&mut self, kind: FrameKind, action: Action, at: Position) {
        self.trace_jump(action, at);
        self.leave(kind);
    }

    /// The mask of the lanes in which the condition of an `if` or a loop holds.
    #[inline(never)]
    pub(super) fn condition(&mut self, condition: &'a Expr) -> I32 {
        let holds = self.decision(condition);
        self.trace_test(Action::Test, condition, holds);
        holds
    }

    #[inline(never)]
    fn return_from_call(&mut self, value: Option<&'a Expr>, at: Position) {
        let words = value.map(|value| self.expr(value)).unwrap_or_default();
        self.trace_value(Action::Return, at, value.map_or(&Type::Void, |value| &value.ty), &words);
        let mask = self.mask_from(self.innermost(FrameKind::Function));
        for (result, word) in self.results.last().into_iter().flatten().zip(words) {
            result.set(mask.select(word, result.get()));
        }
        if value.is_some() {
            self.shadow_return(mask);
        }
        self.leave(FrameKind::Function);
    }

    fn block_arm(&mut self, mask: I32, body: &'a [Statement]) {
        if !body.is_empty() {
            self.arm(mask, self.survey.of_block(body).is_heavy(), &mut |this| this.block(body));
        }
    }

    #[inline(never)]
    fn if_chain(&mut self, branches: &'a [(Expr, Block)], otherwise: &'a [Statement]) {
        let mut undecided = I32::splat(-1);
        for (condition, body) in branches {
            let holds = self.framed(FrameKind::Arm, undecided, |this| this.condition(condition));
            self.block_arm(undecided & holds, body);
            undecided = undecided.and_not(holds);
        }
        self.block_arm(undecided, otherwise);
    }

    #[inline(never)]
    pub(super) fn conditional(&mut self, operands @ [condition, if_true, if_false]: &'a [Expr; 3]) -> Words {
        let holds = self.expr(condition)[0];
        let mut arms = self.begin_arms(operands);
        let [first, second] = [(holds, if_true), (!holds, if_false)].map(|(mask, value)| {
            let result = zeroed(value.ty.words());
            self.arm(mask, self.survey.of_exprs([value]).is_heavy(), &mut |this| {
                result.iter().zip(this.expr(value)).for_each(|(result, word)| result.set(word));
                this.end_arm(&mut arms, mask);
            });
            result
        });
        let is_bool = if_true.ty == Type::BOOL;
        let choose = |(a, b): (&Var<I32>, &Var<I32>)| match (a.get(), b.get()) {
            (a, b) if is_bool && b.as_const() == Some(0) => holds & a,
            (a, b) if is_bool && a.as_const() == Some(-1) => holds | b,
            (a, b) => holds.select(a, b),
        };
        let words = first.iter().zip(&second).map(choose).collect();
        self.end_arms(arms, if_true, &words);
        words
    }

    #[inline(never)]
    fn switch(&mut self, selector: &'a Expr, cases: &'a [Case]) {
        let (expr, selector) = (selector, self.decision(selector));
        self.trace_test(Action::Switch, expr, selector);
        let matches =
            |case: &Case| case.labels.iter().fold(I32::splat(0), |any, &label| any | selector.eq(label));
        let locals = || cases.iter().flat_map(|case| declared_in(&case.body));
        let unmatched = !cases.iter().fold(I32::splat(0), |any, case| any | matches(case));
        self.framed(FrameKind::Breakable, I32::splat(-1), |this| {
            locals().for_each(|id| this.declare(id));
            let mut entered = I32::splat(0);
            for case in cases {
                entered |= if case.is_default { matches(case) | unmatched } else { matches(case) };
                let mask = entered & this.mask_from(this.frames.len() - 1);
                this.arm(mask, this.survey.of_block(&case.body).is_heavy(), &mut |this| {
                    this.statements(&case.body)
                });
            }
        });
        locals().for_each(|id| self.forget(id));
    }

    /// `at` is None for `main`.
    #[inline(never)]
    pub(super) fn call(&mut self, id: FunctionId, arguments: &'a [Expr], at: Option<Position>) -> Words {
        let function = self.module.function(id);
        let mut passed = Vec::with_capacity(arguments.len());
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            let place = self.place(argument);
            let value =
                if parameter.direction == Direction::Out { Words::new() } else { self.load_operand(&place) };
            passed.push((parameter, place, value));
        }
        for (parameter, _, value) in &passed {
            self.declare(parameter.variable);
            // What is only passed in is dead in the lanes that have returned.
            self.homes[parameter.variable.0 as usize].level +=
                usize::from(parameter.direction == Direction::In);
            value
                .iter()
                .enumerate()
                .for_each(|(word, &value)| self.initialize(parameter.variable, word, value));
        }
        at.into_iter().for_each(|at| self.trace_call(function, at));
        if self.shadow.is_some() {
            self.shadow_entry(function);
        }
        self.results.push(zeroed(function.result.words()));
        self.framed(FrameKind::Function, I32::splat(-1), |this| this.block(&function.body));
        let result = self.results.pop().into_iter().flatten().map(Var::get).collect();
        for ((parameter, place, _), argument) in passed.iter().zip(arguments) {
            if parameter.direction != Direction::In {
                let words = 0..self.module.variable(parameter.variable).ty.words() as usize;
                let words: Words = words.map(|word| self.read_word(parameter.variable, word)).collect();
                self.store(place, &words);
                if self.shadow.is_some() {
                    self.shadow_copy_out(function, parameter, place, &words);
                }
                self.trace_store(argument, argument.at, &words);
            }
            self.forget(parameter.variable);
        }
        if self.shadow.is_some() {
            self.shadow_exit(function, &result);
        }
        result
    }
}

pub fn zeroed(words: u32) -> Vec<Var<I32>> {
    (0..words).map(|_| Var::new(I32::splat(0))).collect()
}
