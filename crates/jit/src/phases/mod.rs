//! Splits scheduled code at its barriers into *phases*, each of which loops over all indices.
//!
//! An index has a *context* in scratch memory: its local arrays, the values that are live between phases,
//! and the number of the phase that it waits for. A phase passes over the indices that wait for another, and
//! a loop around barriers goes on while any index comes round. So indices that disagree about a branch
//! still end, and no back end needs to know of barriers.

mod plan;

use crate::ir::{Class, Code, Compare, Edge, FRAME_PARAM, Inst, Load, MAX_PARAMS, Move, Op};
use crate::ir::{ScalarOp, Store, Value};
use plan::Plan;

/// Before the split this parameter is the index, and afterwards the address of the contexts.
pub const SCRATCH_PARAM: u8 = MAX_PARAMS as u8 - 1;

/// The loop over the indices that one phase is.
#[derive(Clone, Copy)]
struct Sweep {
    phase: usize,
    index: Value,
    context: Value,
    /// The label that goes on to the next index.
    next: u32,
}

struct Splitter<'a> {
    source: &'a Code,
    plan: Plan,
    out: Code,
    /// What stands for each source value in the phase being written, or `Value::NONE`.
    copies: Vec<Value>,
    /// The source values that only this phase has a copy of.
    of_phase: Vec<Value>,
    /// The edges within this phase, whose phis are known only once their labels are written.
    local_edges: Vec<usize>,
    scratch: Value,
    /// The address of a word that says whether any index has gone round a loop of phases.
    repeats: Value,
}

/// Returns code that runs `source` for `count` indices, and the bytes of scratch memory that it needs.
pub fn split(source: &Code, count: usize) -> (Code, usize) {
    let mut out = Code { insts: Vec::new(), edges: Vec::new(), ..source.clone() };
    out.local_bytes = 4 * source.lanes;
    let params: Vec<Value> =
        (0..=FRAME_PARAM).map(|index| out.push(Inst::new(Op::Param(index), []))).collect();
    let mut splitter = Splitter {
        source,
        plan: Plan::new(source),
        out,
        copies: vec![Value::NONE; source.insts.len()],
        of_phase: Vec::new(),
        local_edges: Vec::new(),
        scratch: params[usize::from(SCRATCH_PARAM)],
        repeats: params[usize::from(FRAME_PARAM)],
    };
    for (position, inst) in source.insts.iter().enumerate() {
        if splitter.plan.is_common[position] {
            splitter.copies[position] = match inst.op {
                Op::Param(index) => params[usize::from(index)],
                _ => splitter.out.push(inst.map_args(|arg| splitter.copies[arg.index()])),
            };
        }
    }
    splitter.phases(count);
    (splitter.out, splitter.plan.context_bytes * count)
}

impl Splitter<'_> {
    fn push<const N: usize>(&mut self, op: Op, args: [Value; N]) -> Value {
        self.out.push(Inst::new(op, args))
    }

    fn int(&mut self, value: usize) -> Value {
        self.push(Op::Int(value as i64), [])
    }

    fn new_label(&mut self) -> u32 {
        self.out.label_count += 1;
        self.out.label_count - 1
    }

    fn edge(&mut self, label: u32, moves: Vec<Move>) -> u32 {
        self.out.edges.push(Edge { label, moves, skips_cold: false });
        self.out.edges.len() as u32 - 1
    }

    fn jump(&mut self, label: u32, moves: Vec<Move>) {
        let edge = self.edge(label, moves);
        self.push(Op::Jump(edge), []);
    }

    fn branch(&mut self, compare: Compare, args: [Value; 2], label: u32) {
        let edge = self.edge(label, Vec::new());
        self.push(Op::Branch(compare, edge), args);
    }

    fn store_word(&mut self, address: Value, offset: i32, word: usize) {
        let word = self.int(word);
        self.push(Op::Store { kind: Store::Scalar { bytes: 4 }, offset }, [address, word]);
    }

    /// Branches to `label` unless the word at `offset` from `address` is `expected`.
    fn skip_unless(&mut self, address: Value, offset: i32, expected: usize, label: u32) {
        let word = self.push(Op::Load { kind: Load::U32, offset, ordered: true }, [address]);
        let expected = self.int(expected);
        self.branch(Compare::Ne, [word, expected], label);
    }

    /// The phase that `phase` ends by going back to, if it closes a loop of phases.
    fn loop_closed_by(&self, phase: usize) -> Option<usize> {
        let Op::Jump(edge) = self.source.insts[self.plan.starts[phase + 1] - 1].op else { return None };
        self.plan.phase_entered(self.source, edge as usize).filter(|&head| head <= phase)
    }

    fn phases(&mut self, count: usize) {
        let phases = self.plan.starts.len() - 1;
        let mut heads = vec![None; phases];
        for phase in 0..phases {
            if let Some(head) = self.loop_closed_by(phase) {
                heads[head] = Some(self.new_label());
            }
        }
        for phase in 0..phases {
            if let Some(head) = heads[phase] {
                self.jump(head, Vec::new());
                self.push(Op::Label(head), []);
            }
            let Some(head) = self.loop_closed_by(phase).and_then(|head| heads[head]) else {
                self.sweep(phase, count);
                continue;
            };
            let exit = self.new_label();
            self.store_word(self.repeats, 0, 0);
            self.sweep(phase, count);
            self.skip_unless(self.repeats, 0, 1, exit);
            self.jump(head, Vec::new());
            self.push(Op::Label(exit), []);
        }
    }

    fn sweep(&mut self, phase: usize, count: usize) {
        let [head, next, exit] = [(); 3].map(|()| self.new_label());
        let first = self.int(0);
        // The phis follow the jump and the label.
        let [index, context] = [2, 3].map(|distance| Value::at(self.out.insts.len() + distance));
        let moves = |sources: [Value; 2]| {
            [index, context].into_iter().zip(sources).map(|(phi, source)| Move { phi, source }).collect()
        };
        self.jump(head, moves([first, self.scratch]));
        self.push(Op::Label(head), []);
        (0..2).for_each(|_| _ = self.push(Op::Phi(Class::Scalar), []));
        if phase > 0 {
            self.skip_unless(context, self.plan.awaited, phase, next);
        }
        self.body(Sweep { phase, index, context, next });

        self.push(Op::Label(next), []);
        let [one, stride, count] = [1, self.plan.context_bytes, count].map(|value| self.int(value));
        let advanced =
            [[index, one], [context, stride]].map(|args| self.push(Op::Scalar(ScalarOp::Add), args));
        self.branch(Compare::Eq, [advanced[0], count], exit);
        self.jump(head, moves(advanced));
        self.push(Op::Label(exit), []);
    }

    fn body(&mut self, sweep: Sweep) {
        let (source, end) = (self.source, self.plan.starts[sweep.phase + 1]);
        let mut position = self.plan.starts[sweep.phase];
        // The edges to a phase leave its phis in the context.
        while position < end && matches!(source.insts[position].op, Op::Label(_) | Op::Phi(_)) {
            position += 1;
        }
        let is_empty = position == end;
        while position < end {
            // What a branch or loop needs is fetched before it, so that it is at hand on every path.
            let after = (position + 1..end).find(|&later| !self.plan.is_nested[later]).unwrap_or(end);
            for &inst in &source.insts[position..after] {
                source.for_each_input(inst, |input| self.fetch(sweep, input, position));
            }
            (position..after).for_each(|position| self.copy(sweep, position));
            (position..after)
                .for_each(|position| self.save(sweep, Value::at(position), self.copies[position]));
            position = after;
        }
        if is_empty || !matches!(source.insts[end - 1].op, Op::Jump(_)) {
            self.leave(sweep, sweep.phase + 1, &[]);
        }
        for edge in self.local_edges.drain(..) {
            for step in &mut self.out.edges[edge].moves {
                (step.phi, step.source) = (self.copies[step.phi.index()], self.copies[step.source.index()]);
            }
        }
        self.of_phase.drain(..).for_each(|value| self.copies[value.index()] = Value::NONE);
    }

    fn note_copy(&mut self, value: Value, copy: Value) {
        self.copies[value.index()] = copy;
        self.of_phase.push(value);
    }

    /// Makes sure of a copy of `value`, if it was computed before `position`.
    fn fetch(&mut self, sweep: Sweep, value: Value, position: usize) {
        if value.index() >= position || self.copies[value.index()] != Value::NONE {
            return;
        }
        let copy = match (self.source.op(value), self.plan.homes[value.index()]) {
            (Op::Param(SCRATCH_PARAM), _) => sweep.index,
            (Op::Param(_), _) => sweep.context,
            (op, home) => {
                let kind = if op.class() == Some(Class::Vector) { Load::Vector } else { Load::U64 };
                let offset = home.expect("a value from another phase has a home");
                self.push(Op::Load { kind, offset, ordered: true }, [sweep.context])
            }
        };
        self.note_copy(value, copy);
    }

    /// Stores `copy` in the home of `value`, if it has one.
    fn save(&mut self, sweep: Sweep, value: Value, copy: Value) {
        let Some(offset) = self.plan.homes[value.index()] else { return };
        let is_vector = self.source.op(value).class() == Some(Class::Vector);
        let kind = if is_vector { Store::Vector } else { Store::Scalar { bytes: 8 } };
        self.push(Op::Store { kind, offset }, [sweep.context, copy]);
    }

    fn copy(&mut self, sweep: Sweep, position: usize) {
        let inst = self.source.insts[position];
        if self.plan.is_common[position] || matches!(inst.op, Op::Param(_) | Op::Barrier) {
            return;
        }
        let mut inst = inst.map_args(|arg| self.copies[arg.index()]);
        if let Op::Jump(edge) | Op::Branch(_, edge) = &mut inst.op {
            let original = &self.source.edges[*edge as usize];
            if let Some(target) = self.plan.phase_entered(self.source, *edge as usize) {
                return self.cross(sweep, inst, target, &original.moves);
            }
            *edge = self.out.edges.len() as u32;
            self.local_edges.push(self.out.edges.len());
            self.out.edges.push(original.clone());
        }
        let copy = self.out.push(inst);
        self.note_copy(Value::at(position), copy);
    }

    /// Writes a jump or branch whose label starts the phase `target`.
    fn cross(&mut self, sweep: Sweep, inst: Inst, target: usize, moves: &[Move]) {
        let Op::Branch(compare, _) = inst.op else { return self.leave(sweep, target, moves) };
        let stays = self.new_label();
        self.branch(compare.negated(), [inst.args[0], inst.args[1]], stays);
        self.leave(sweep, target, moves);
        self.push(Op::Label(stays), []);
    }

    /// Makes the index wait for the phase `target`, and goes on to the next index.
    fn leave(&mut self, sweep: Sweep, target: usize, moves: &[Move]) {
        moves.iter().for_each(|step| self.save(sweep, step.phi, self.copies[step.source.index()]));
        self.store_word(sweep.context, self.plan.awaited, target);
        if target <= sweep.phase {
            self.store_word(self.repeats, 0, 1);
        }
        self.jump(sweep.next, Vec::new());
    }
}
