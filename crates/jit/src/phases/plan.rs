//! Decides where phases begin, and where each value is kept between them.

use super::SCRATCH_PARAM;
use crate::ir::{Class, Code, Flow, Op, Value};
use crate::liveness::Liveness;

const CACHE_LINE: usize = 64;

pub struct Plan {
    /// The position at which each phase starts, and then the end of the code.
    pub starts: Vec<usize>,
    /// For each label, its position.
    pub labels: Vec<usize>,
    /// Whether each value is the same for every index, and so is computed once before all phases.
    pub is_common: Vec<bool>,
    /// For each value that outlives its phase, its offset in a context.
    pub homes: Vec<Option<i32>>,
    /// Whether each position is inside a branch or loop that lies within its phase.
    pub is_nested: Vec<bool>,
    /// The offset in a context of the number of the phase that it waits for.
    pub awaited: i32,
    pub context_bytes: usize,
}

/// Each edge's position, and the position of its label.
fn edges<'a>(code: &'a Code, labels: &'a [usize]) -> impl Iterator<Item = (usize, usize)> + 'a {
    let target = |op: Op| Some(labels[code.edges[op.edge()?].label as usize]);
    code.insts.iter().enumerate().filter_map(move |(position, inst)| Some((position, target(inst.op)?)))
}

fn phase_at(starts: &[usize], position: usize) -> usize {
    starts.partition_point(|&start| start <= position) - 1
}

/// A phase starts after each barrier, at each label that another phase jumps to, and after each loop that
/// holds several phases.
fn find_starts(code: &Code, labels: &[usize]) -> Vec<usize> {
    let barriers = code.insts.iter().enumerate().filter(|(_, inst)| inst.op == Op::Barrier);
    let mut starts: Vec<usize> = barriers.map(|(position, _)| position + 1).collect();
    starts.extend([0, code.insts.len()]);
    let mut known = 0;
    loop {
        starts.sort_unstable();
        starts.dedup();
        if std::mem::replace(&mut known, starts.len()) == starts.len() {
            return starts;
        }
        for (from, to) in edges(code, labels) {
            if phase_at(&starts[..known], from) != phase_at(&starts[..known], to) {
                starts.push(to);
                starts.extend((to < from).then_some(from + 1));
            }
        }
    }
}

/// Whether each position can be jumped over or repeated by one of `edges`. Labels and phis count as inside.
fn find_nested(code: &Code, edges: impl Iterator<Item = (usize, usize)>) -> Vec<bool> {
    let mut changes = vec![0i32; code.insts.len() + 1];
    for (from, to) in edges {
        changes[from.min(to) + 1] += 1;
        changes[from.max(to) + 1] -= 1;
    }
    let mut open = 0;
    let is_nested = |(change, op): (i32, Op)| {
        open += change;
        open > 0 || matches!(op, Op::Label(_) | Op::Phi(_))
    };
    changes.into_iter().zip(code.insts.iter().map(|inst| inst.op)).map(is_nested).collect()
}

fn find_common(code: &Code, labels: &[usize]) -> Vec<bool> {
    let is_guarded = find_nested(code, edges(code, labels));
    let mut is_common: Vec<bool> = Vec::with_capacity(code.insts.len());
    for (inst, is_guarded) in code.insts.iter().zip(is_guarded) {
        is_common.push(match inst.op {
            Op::Param(index) => index < SCRATCH_PARAM,
            op if op.is_constant() => true,
            op => op.is_pure() && !is_guarded && inst.args().all(|arg| is_common[arg.index()]),
        });
    }
    is_common
}

impl Plan {
    pub fn new(code: &Code) -> Self {
        let liveness = Liveness::new(code);
        let labels = liveness.labels.positions.clone();
        let starts = find_starts(code, &labels);
        let is_local = |&(from, to): &(usize, usize)| {
            phase_at(&starts, from) == phase_at(&starts, to) && starts.binary_search(&to).is_err()
        };
        let mut plan = Self {
            is_common: find_common(code, &labels),
            is_nested: find_nested(code, edges(code, &labels).filter(is_local)),
            homes: vec![None; code.insts.len()],
            starts,
            labels,
            awaited: 0,
            context_bytes: 0,
        };
        plan.lay_out_context(code, &liveness);
        plan
    }

    /// The phase that begins at the label of `edge`, if one does.
    pub fn phase_entered(&self, code: &Code, edge: usize) -> Option<usize> {
        self.starts.binary_search(&self.labels[code.edges[edge].label as usize]).ok()
    }

    /// A context holds the local arrays, and then the values that outlive a phase.
    fn lay_out_context(&mut self, code: &Code, liveness: &Liveness) {
        let mut outlives = vec![false; code.insts.len()];
        for (position, &inst) in code.insts.iter().enumerate() {
            let start = self.starts[phase_at(&self.starts, position)];
            code.for_each_input(inst, |input| {
                let is_at_hand = self.is_common[input.index()] || matches!(code.op(input), Op::Param(_));
                outlives[input.index()] |= input.index() < start && !is_at_hand;
            });
            if inst.op.edge().is_some_and(|edge| self.phase_entered(code, edge).is_some()) {
                code.moves(inst.op).iter().for_each(|step| outlives[step.phi.index()] = true);
            }
        }
        let mut end = code.local_bytes;
        for (class, size) in [(Class::Vector, 4 * code.lanes), (Class::Scalar, 8)] {
            let is_wanted = |value: Value| outlives[value.index()] && code.op(value).class() == Some(class);
            let (slots, count) = liveness.assign_slots(code, is_wanted);
            for (index, slot) in
                slots.into_iter().enumerate().filter(|&(index, _)| is_wanted(Value::at(index)))
            {
                self.homes[index] = Some((end + slot as usize * size) as i32);
            }
            end += count * size;
        }
        self.awaited = end as i32;
        self.context_bytes = (end + 4).next_multiple_of(CACHE_LINE);
    }
}
