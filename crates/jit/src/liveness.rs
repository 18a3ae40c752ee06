//! How long values live in scheduled code, as intervals of positions, and memory slots to match.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use crate::ir::{Code, Flow, Inst, Op, Value};

pub struct Labels {
    pub positions: Vec<usize>,
    /// For each label that heads a loop, the position of the jump back to it.
    pub loop_ends: Vec<Option<usize>>,
}

impl Labels {
    pub fn new<O: Flow>(code: &Code<O>) -> Self {
        let mut positions = vec![usize::MAX; code.label_count as usize];
        let mut loop_ends = vec![None; code.label_count as usize];
        for (position, inst) in code.insts.iter().enumerate() {
            if let Some(label) = inst.op.label() {
                positions[label] = position;
            } else if let Some(label) = inst.op.edge().map(|edge| code.edges[edge].label as usize)
                && positions[label] < position
            {
                loop_ends[label] = Some(position);
            }
        }
        Self { positions, loop_ends }
    }
}

/// The runs of instructions, empty ones too, that labels, phis, jumps and branches separate.
pub fn blocks(code: &Code) -> impl Iterator<Item = Range<usize>> {
    let separates = |inst: &Inst| matches!(inst.op, Op::Label(_) | Op::Phi(_) | Op::Jump(_) | Op::Branch(..));
    code.insts.split(separates).scan(0, |start, block| {
        let range = *start..*start + block.len();
        *start = range.end + 1;
        Some(range)
    })
}

/// The last position that reads each value, without regard to loops.
pub fn last_reads(code: &Code) -> Vec<usize> {
    let mut last_reads = vec![0; code.insts.len()];
    for (position, &inst) in code.insts.iter().enumerate() {
        code.for_each_input(inst, |input| last_reads[input.index()] = position);
    }
    last_reads
}

pub struct Liveness {
    pub labels: Labels,
    /// The last position at which each value is needed. A value from outside a loop that is used
    /// inside is needed up to the loop's end.
    pub last_use: Vec<u32>,
}

impl Liveness {
    pub fn new<O: Flow>(code: &Code<O>) -> Self {
        let labels = Labels::new(code);
        let mut last_use: Vec<u32> = (0..code.insts.len() as u32).collect();
        let mut loops: Vec<(usize, usize)> = Vec::new();
        for (position, &inst) in code.insts.iter().enumerate() {
            loops.pop_if(|&mut (_, end)| end < position);
            loops.extend(inst.op.label().and_then(|label| Some((position, labels.loop_ends[label]?))));
            code.for_each_input(inst, |input| {
                let entered = loops.iter().find(|&&(head, _)| head > input.index());
                let needed = entered.map_or(position, |&(_, end)| end) as u32;
                last_use[input.index()] = last_use[input.index()].max(needed);
            });
        }
        Self { labels, last_use }
    }

    /// Numbers the `wanted` values so that no two that live at once share a number, and counts the
    /// numbers used. Other values get zero.
    pub fn assign_slots(&self, code: &Code, wanted: impl Fn(Value) -> bool) -> (Vec<u32>, usize) {
        // A phi's slot is written on its edges, which can lie before its label and after its uses.
        let mut ends = self.last_use.clone();
        let mut starts = Vec::new();
        let mut started = vec![false; code.insts.len()];
        for (position, inst) in code.insts.iter().enumerate() {
            let phis = code.moves(inst.op).iter().map(|step| step.phi);
            for value in phis.chain([Value::at(position)]).filter(|&value| wanted(value)) {
                ends[value.index()] = ends[value.index()].max(position as u32);
                if !std::mem::replace(&mut started[value.index()], true) {
                    starts.push((position as u32, value));
                }
            }
        }

        let mut slots = vec![0; code.insts.len()];
        let mut in_use = BinaryHeap::new();
        for (start, value) in starts {
            let slot = match in_use.peek() {
                Some(&(Reverse(end), slot)) if end < start => {
                    in_use.pop();
                    slot
                }
                _ => in_use.len() as u32,
            };
            slots[value.index()] = slot;
            in_use.push((Reverse(ends[value.index()]), slot));
        }
        (slots, in_use.len())
    }
}
