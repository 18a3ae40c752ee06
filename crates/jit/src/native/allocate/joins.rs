//! Branches and labels: choosing what is in which register where paths meet.

use super::{Allocator, State};
use crate::ir::Value;
use crate::native::Target;
use crate::native::layout::Section;
use crate::native::machine::{Condition, Op};
use crate::native::registers::{Reg, RegSet};

/// An edge whose moves are still to be written.
#[derive(Clone, Copy)]
pub struct Arrival {
    pub edge: usize,
    pub block: usize,
    pub state: State,
}

struct OpenLoop {
    head: usize,
    state: State,
    /// The registers of values that stay for the whole loop.
    residents: RegSet,
}

pub struct Flow {
    /// For each label ahead, the edges to it so far.
    arrivals: Vec<Vec<Arrival>>,
    loops: Vec<OpenLoop>,
    /// The position at which out-of-line code ends.
    cold_until: usize,
    /// For each value, how much the loop being entered wants it. All zero in between.
    pub demand: Vec<u32>,
}

impl Flow {
    pub fn new(labels: usize, values: usize) -> Self {
        Self { arrivals: vec![Vec::new(); labels], loops: Vec::new(), cold_until: 0, demand: vec![0; values] }
    }

    /// Where the innermost loop wants the value at its head.
    pub fn expected_reg(&self, value: Value) -> Option<Reg> {
        self.loops.last().filter(|open| value.index() < open.head)?.state.find(value)
    }

    /// The registers that must hold something particular when the innermost loop goes round.
    pub fn claimed(&self) -> RegSet {
        self.loops.last().map_or(RegSet::EMPTY, |open| open.state.occupied)
    }

    pub fn is_resident(&self, value: Value, reg: Reg) -> bool {
        self.loops.last().is_some_and(|open| open.residents.contains(reg) && open.state.value(reg) == value)
    }
}

impl<T: Target> Allocator<'_, T> {
    fn section(&self) -> Section {
        if self.position < self.flow.cold_until { Section::Cold } else { Section::Hot }
    }

    fn label_of(&self, edge: usize) -> usize {
        self.machine.code.edges[edge].label as usize
    }

    pub(super) fn branch(&mut self, condition: Condition, edge: usize) {
        let (label, skips_cold) = (self.label_of(edge), self.machine.code.edges[edge].skips_cold);
        let block = self.out.new_block(if skips_cold && self.section() == Section::Hot {
            Section::Hot
        } else {
            Section::Stubs
        });
        self.flow.arrivals[label].push(Arrival { edge, block, state: self.state });
        if skips_cold {
            self.flow.cold_until = self.flow.cold_until.max(self.usage.labels().positions[label]);
        }
        let next = self.out.new_block(self.section());
        self.out.end(Some((condition, block)), Some(next));
        self.out.begin(next);
    }

    /// A label always follows.
    pub(super) fn jump(&mut self, edge: usize) {
        let label = self.label_of(edge);
        let arrival = Arrival { edge, block: self.out.new_block(self.section()), state: self.state };
        self.out.end(None, Some(arrival.block));
        if self.usage.labels().loop_ends[label] == Some(self.position) {
            let finished = self.flow.loops.pop().expect("the loop is open");
            self.write_edge(&arrival, &finished.state);
        } else {
            self.flow.arrivals[label].push(arrival);
        }
    }

    pub(super) fn label(&mut self, label: usize) {
        let arrivals = std::mem::take(&mut self.flow.arrivals[label]);
        let state = match (self.usage.labels().loop_ends[label], arrivals.first()) {
            (_, None) => State::EMPTY,
            (None, _) => self.join_state(&arrivals),
            (Some(end), Some(entry)) => {
                let (state, residents) = self.loop_state(entry, end);
                self.flow.loops.push(OpenLoop { head: self.position, state, residents });
                state
            }
        };
        arrivals.iter().for_each(|arrival| self.write_edge(arrival, &state));
        self.state = State::EMPTY;
        for (reg, value) in state.contents() {
            self.assign(reg, value, state.is_dirty(reg));
            if let Op::Phi = self.machine.code.op(value) {
                self.web_reg[self.usage.web(value)] = Some(reg);
            }
        }
        self.out.place(label, self.section());
        self.out.begin(label);
    }

    /// Follows the edge that is probably taken, so that it needs few moves.
    fn join_state(&self, arrivals: &[Arrival]) -> State {
        let edges = &self.machine.code.edges;
        let around_cold = arrivals.iter().find(|arrival| edges[arrival.edge].skips_cold);
        let likely = around_cold.unwrap_or(&arrivals[arrivals.len() - 1]);
        let mut state = State::EMPTY;
        for (reg, value) in likely.state.contents().filter(|&(_, value)| !self.is_dying(value)) {
            let places =
                || arrivals.iter().map(|arrival| Some(arrival.state.is_dirty(arrival.state.find(value)?)));
            if around_cold.is_some() {
                state.put(reg, value, likely.state.is_dirty(reg));
            } else if likely.state.is_dirty(reg)
                || self.flow.is_resident(value, reg)
                || places().all(|place| place.is_some())
            {
                state.put(reg, value, places().any(|dirty| dirty == Some(true)));
            }
        }

        let mut homeless = Vec::new();
        for step in &edges[likely.edge].moves {
            match likely.state.find(step.source) {
                Some(reg) if !state.occupied.contains(reg) => state.put(reg, step.phi, true),
                None if !self.machine.code.op(step.source).is_rematerialized()
                    && self.is_dying(step.source) => {}
                _ => homeless.push(step.phi),
            }
        }
        homeless.into_iter().for_each(|phi| self.place_if_free(&mut state, phi, true));
        state
    }

    pub(super) fn place_if_free(&self, state: &mut State, value: Value, dirty: bool) {
        if let Some(reg) = self.pick(value, state.occupied) {
            state.put(reg, value, dirty);
        }
    }
}
