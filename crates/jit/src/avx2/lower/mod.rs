//! Instruction selection. A 16-lane value becomes two halves, or one if they are known to be equal.
//!
//! Patterns reach back past instructions that are already lowered; what that leaves unused is
//! removed at the end, along with unused halves.

mod memory;
mod scalar;
mod vector;

use rustc_hash::FxHashMap;

use super::machine::{Machine, Op};
use crate::ir::{self, Class, Code, Flow, Inst, Move, Value};
use crate::liveness::Labels;

/// What is known of a source value before lowering.
#[derive(Clone, Copy, Default)]
struct Facts {
    loop_depth: u32,
    uses: u32,
    used_in_loop: bool,
}

struct Lowering<'a> {
    source: &'a Code,
    facts: Vec<Facts>,
    /// The loop depth of the instruction being lowered.
    loop_depth: u32,
    machine: Machine,
    /// The halves of each source value. Scalars and 8-lane vectors have the same twice.
    lowered: Vec<[Value; 2]>,
    constants: FxHashMap<[u32; 8], Value>,
    /// What has been taken out of vectors since the last label.
    parts: FxHashMap<(Value, memory::Part), Value>,
}

pub fn lower(source: &Code) -> Machine {
    let capacity = source.insts.len() * (source.lanes / 8 + 1);
    let code = Code {
        insts: Vec::with_capacity(capacity),
        edges: source.edges.clone(),
        label_count: source.label_count,
        local_bytes: source.local_bytes,
        ..Code::default()
    };
    let mut lowering = Lowering {
        source,
        facts: gather_facts(source),
        loop_depth: 0,
        machine: Machine { code, classes: Vec::with_capacity(capacity), constants: Vec::new() },
        lowered: Vec::with_capacity(source.insts.len()),
        constants: FxHashMap::default(),
        parts: FxHashMap::default(),
    };
    for position in 0..source.insts.len() {
        let halves = lowering.lower(Value::at(position));
        lowering.lowered.push(halves);
    }
    lowering.lower_moves();
    remove_unused(&mut lowering.machine.code);
    lowering.machine
}

fn gather_facts(source: &Code) -> Vec<Facts> {
    let labels = Labels::new(source);
    let mut facts = vec![Facts::default(); source.insts.len()];
    let mut loop_ends = Vec::new();
    for (position, &inst) in source.insts.iter().enumerate() {
        loop_ends.pop_if(|end| *end < position);
        loop_ends.extend(inst.op.label().and_then(|label| labels.loop_ends[label]));
        facts[position].loop_depth = loop_ends.len() as u32;
        source.for_each_input(inst, |input| {
            facts[input.index()].uses += 1;
            facts[input.index()].used_in_loop |= !loop_ends.is_empty();
        });
    }
    facts
}

fn remove_unused(code: &mut Code<Op>) {
    let mut used = vec![false; code.insts.len()];
    for position in (0..code.insts.len()).rev() {
        let inst = code.insts[position];
        if used[position]
            || matches!(inst.op, Op::Phi | Op::Label(_) | Op::Jump(_) | Op::Branch(..) | Op::Store(..))
            || matches!(inst.op, Op::MaskedStore(_) | Op::Atomic(_) | Op::Fence)
        {
            code.for_each_input(inst, |input| used[input.index()] = true);
        } else {
            code.insts[position] = Inst::new(Op::Removed, []);
        }
    }
}

impl Lowering<'_> {
    fn lower(&mut self, value: Value) -> [Value; 2] {
        let inst = self.source.insts[value.index()];
        self.loop_depth = self.facts[value.index()].loop_depth;
        let single = match inst.op {
            ir::Op::Phi(Class::Vector) => return self.each_half(|this, _| this.vector(Op::Phi, [])),
            ir::Op::Phi(Class::Scalar) => self.scalar(Op::Phi, []),
            ir::Op::Label(label) => {
                if !self.parts.is_empty() {
                    self.parts = FxHashMap::default();
                }
                self.effect(Op::Label(label), [])
            }
            ir::Op::Jump(edge) => self.effect(Op::Jump(edge), []),
            ir::Op::Branch(compare, edge) => {
                let (condition, flags) = self.compare(compare, inst.args[0], inst.args[1]);
                self.effect(Op::Branch(condition, edge), [flags])
            }
            ir::Op::Load { .. } => return self.lower_load(value),
            ir::Op::Store { kind, offset } => {
                self.lower_store(kind, offset, inst.args);
                Value::NONE
            }
            ir::Op::Atomic(kind) => self.scalar(Op::Atomic(kind), inst.map_args(|arg| self.get(arg)).args),
            ir::Op::Fence => self.effect(Op::Fence, []),
            op if op.class() == Some(Class::Scalar) => self.lower_scalar(inst),
            _ => return self.lower_vector(inst),
        };
        [single; 2]
    }

    fn lower_moves(&mut self) {
        for edge in &mut self.machine.code.edges {
            let split = |step: &Move| {
                let (phis, sources) = (self.lowered[step.phi.index()], self.lowered[step.source.index()]);
                let halves = if phis[0] == phis[1] { 1 } else { 2 };
                (0..halves).map(move |half| Move { phi: phis[half], source: sources[half] })
            };
            edge.moves = edge.moves.iter().flat_map(split).collect();
        }
    }

    fn each_half(&mut self, mut lower: impl FnMut(&mut Self, usize) -> Value) -> [Value; 2] {
        let low = lower(self, 0);
        [low, if self.source.lanes == 8 { low } else { lower(self, 1) }]
    }

    fn half(&self, value: Value, half: usize) -> Value {
        self.lowered[value.index()][half]
    }

    fn get(&self, scalar: Value) -> Value {
        self.half(scalar, 0)
    }

    /// The source instruction, if doing it here instead would not take it into a loop.
    fn nearby(&self, value: Value) -> Option<Inst> {
        (self.facts[value.index()].loop_depth == self.loop_depth).then(|| self.source.insts[value.index()])
    }

    /// The source instruction, if it can become part of its only user.
    fn foldable(&self, value: Value) -> Option<Inst> {
        self.nearby(value).filter(|_| self.facts[value.index()].uses == 1)
    }

    fn push<const N: usize>(&mut self, class: Option<Class>, op: Op, args: [Value; N]) -> Value {
        self.machine.classes.push(class);
        self.machine.code.push(Inst::new(op, args))
    }

    fn vector<const N: usize>(&mut self, op: Op, args: [Value; N]) -> Value {
        self.push(Some(Class::Vector), op, args)
    }

    fn scalar<const N: usize>(&mut self, op: Op, args: [Value; N]) -> Value {
        self.push(Some(Class::Scalar), op, args)
    }

    fn effect<const N: usize>(&mut self, op: Op, args: [Value; N]) -> Value {
        self.push(None, op, args)
    }
}
