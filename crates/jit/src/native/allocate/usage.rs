//! When each value is next and last used, and which values would like to share a place.

use crate::ir::{Flow, Value};
use crate::liveness::{Labels, Liveness};
use crate::native::machine::{Machine, Op};

const NEVER: u32 = u32::MAX;

/// One use of a value, with the position of the use after it.
struct Need {
    position: u32,
    value: Value,
    following: u32,
}

pub struct Usage {
    liveness: Liveness,
    /// The uses that are still to come, the soonest last.
    needs: Vec<Need>,
    next_use: Vec<u32>,
    webs: Vec<u32>,
}

impl Usage {
    pub fn new<I: Copy>(machine: &Machine<I>) -> Self {
        let insts = &machine.code.insts;
        let mut liveness = Liveness::new(&machine.code);
        let mut needs = Vec::with_capacity(2 * insts.len());
        let mut next_use = vec![NEVER; insts.len()];
        for (position, inst) in insts.iter().enumerate().rev() {
            machine.for_each_need(position, |value| {
                let following = std::mem::replace(&mut next_use[value.index()], position as u32);
                needs.push(Need { position: position as u32, value, following });
            });
            if let Op::Reload(_) = inst.op {
                let (last_use, base) = (&mut liveness.last_use, inst.args[0].index());
                last_use[base] = last_use[base].max(last_use[position]);
            }
        }
        let webs = find_webs(machine, &liveness);
        Self { liveness, needs, next_use, webs }
    }

    /// Passes one use by the instruction at `position`, if it has more, and returns the value.
    pub fn next_need(&mut self, position: usize) -> Option<Value> {
        let need = self.needs.pop_if(|need| need.position as usize == position)?;
        self.next_use[need.value.index()] = need.following;
        Some(need.value)
    }

    /// The position of the next use, or of the end of the loop that leads back to one.
    pub fn next_use(&self, value: Value) -> usize {
        self.last_use(value).min(self.next_use[value.index()] as usize)
    }

    pub fn last_use(&self, value: Value) -> usize {
        self.liveness.last_use[value.index()] as usize
    }

    pub fn labels(&self) -> &Labels {
        &self.liveness.labels
    }

    pub fn web(&self, value: Value) -> usize {
        self.webs[value.index()] as usize
    }
}

/// Joins each phi with those of its sources that end where it begins, by union and find.
fn find_webs<I: Copy>(machine: &Machine<I>, liveness: &Liveness) -> Vec<u32> {
    let code = &machine.code;
    let mut parents: Vec<u32> = (0..code.insts.len() as u32).collect();
    let root = |parents: &mut [u32], mut index: usize| {
        while parents[index] as usize != index {
            parents[index] = parents[parents[index] as usize];
            index = parents[index] as usize;
        }
        index
    };
    let mut joined = vec![false; code.insts.len()];
    let edges =
        code.insts.iter().enumerate().filter_map(|(position, inst)| Some((position, inst.op.edge()?)));
    for (position, edge) in edges {
        let label = liveness.labels.positions[code.edges[edge].label as usize];
        for step in &code.edges[edge].moves {
            let source = step.source.index();
            let ends =
                if label < position { source > label } else { (liveness.last_use[source] as usize) < label };
            if ends
                && !code.op(step.source).is_rematerialized()
                && !std::mem::replace(&mut joined[source], true)
            {
                let (a, b) = (root(&mut parents, source), root(&mut parents, step.phi.index()));
                parents[a.max(b)] = a.min(b) as u32;
            }
        }
    }
    // A parent is never after its child, so one pass reaches the roots.
    (0..parents.len()).for_each(|index| parents[index] = parents[parents[index] as usize]);
    parents
}
