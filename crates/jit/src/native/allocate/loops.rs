//! Choosing what is in registers at the head of a loop.
//!
//! The loop's own values come first. The registers that they never need go to the outer values that
//! it uses most. All others go home before the loop, so that it contains no stores for them.

use std::cmp::Reverse;

use super::joins::Arrival;
use super::{Allocator, State};
use crate::ir::{Flow, Value};
use crate::native::Target;
use crate::native::machine::Op;
use crate::native::registers::{Class, PerClass, RegSet};

/// Registers left for operands that have to be fetched from home.
const SPARE: usize = 2;
/// How many times more a use counts for each loop that it is in.
const LOOP_WEIGHT: u32 = 8;

struct Survey {
    /// For each class, the most values from inside the loop that live at once.
    pressure: PerClass<usize>,
    /// The outer values that the loop uses, the most wanted first.
    invariants: Vec<Value>,
}

impl<T: Target> Allocator<'_, T> {
    /// Looks at the loop from here to `end`, without its cold code.
    fn survey(&mut self, end: usize) -> Survey {
        let (machine, head, labels) = (self.machine, self.position, self.usage.labels());
        let demand = &mut self.flow.demand;
        let (mut live, mut pressure) = (PerClass::<u32>::default(), PerClass::default());
        let mut deaths = vec![PerClass::<u32>::default(); end + 1 - head];
        let (mut invariants, mut inner_ends, mut cold_until) = (Vec::new(), Vec::new(), 0);
        for position in head + 1..=end {
            let op = machine.code.op(Value::at(position));
            live = std::array::from_fn(|class| live[class] - deaths[position - head][class]);
            if position < cold_until || matches!(op, Op::Removed) {
                continue;
            }
            while inner_ends.pop_if(|end| *end < position).is_some() {}
            inner_ends.extend(op.label().and_then(|label| labels.loop_ends[label]));
            if let Some(edge) = op.edge().map(|edge| &machine.code.edges[edge]).filter(|edge| edge.skips_cold)
            {
                cold_until = labels.positions[edge.label as usize];
            }
            let weight = LOOP_WEIGHT.saturating_pow(inner_ends.len() as u32);
            machine.for_each_need(position, |value| {
                if value.index() < head {
                    invariants.extend((demand[value.index()] == 0).then_some(value));
                    demand[value.index()] = demand[value.index()].saturating_add(weight);
                }
            });
            if let Some(class) = machine.classes[position].filter(|_| !op.is_rematerialized()) {
                let (class, last_use) = (class as usize, self.usage.last_use(Value::at(position)));
                live[class] += 1;
                pressure[class] = usize::max(pressure[class], live[class] as usize);
                deaths[last_use.clamp(position + 1, end) - head][class] += 1;
            }
        }
        // What cannot be a memory operand costs an instruction each time that it is not at hand.
        let worth = |value: Value| {
            u64::from(demand[value.index()])
                * if self.target.is_memory_operand(machine.code.op(value), machine.class(value)) {
                    1
                } else {
                    2
                }
        };
        tiny_sort::stable::sort_by_key(&mut invariants, |&value| Reverse(worth(value)));
        invariants.iter().for_each(|value| demand[value.index()] = 0);
        Survey { pressure, invariants }
    }

    /// The state at the head, and the registers in it that hold outer values.
    pub(super) fn loop_state(&mut self, entry: &Arrival, end: usize) -> (State, RegSet) {
        let Survey { pressure, mut invariants } = self.survey(end);
        let machine = self.machine;
        let passing = entry.state.contents().map(|(_, value)| value);
        let passing: Vec<Value> =
            passing.filter(|value| !self.is_dying(*value) && !invariants.contains(value)).collect();
        invariants.extend(passing);
        let mut phis = machine.code.edges[entry.edge].moves.clone();
        tiny_sort::stable::sort_by_key(&mut phis, |step| self.usage.next_use(step.phi));

        let (mut state, mut residents) = (State::EMPTY, RegSet::EMPTY);
        for class in Class::ALL {
            let available = self.file.allocatable(class).len().saturating_sub(SPARE);
            let room = available.saturating_sub(pressure[class as usize]);
            let outer = invariants.iter().filter(|&&value| machine.class(value) == class);
            // Unless everything fits, inner code may evict these, and should not have to store them.
            let all_fit = outer.clone().count() <= room;
            let own = phis.iter().filter(|step| machine.class(step.phi) == class).take(available);
            let chosen =
                outer.take(room).map(|&value| (value, value)).chain(own.map(|step| (step.phi, step.source)));

            let mut homeless = Vec::new();
            for (value, source) in chosen {
                match entry.state.find(source).filter(|&reg| !state.occupied.contains(reg)) {
                    Some(reg) => {
                        state.put(reg, value, value != source || all_fit && entry.state.is_dirty(reg))
                    }
                    None => homeless.push((value, value != source)),
                }
            }
            homeless.into_iter().for_each(|(value, is_phi)| self.place_if_free(&mut state, value, is_phi));
        }
        for (reg, value) in state.contents() {
            residents.set(reg, value.index() < self.position);
        }
        (state, residents)
    }
}
