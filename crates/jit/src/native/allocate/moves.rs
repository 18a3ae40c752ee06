//! The code on an edge: moves between registers and slots that must seem to happen at once.

use rustc_hash::FxHashMap;

use super::joins::Arrival;
use super::slots::{BORROW_SLOT, CYCLE_SLOT};
use super::{Allocator, Home, State};
use crate::ir::Value;
use crate::native::Target;
use crate::native::registers::{Class, PerClass, Reg, RegSet};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Reg(Reg),
    Slot(u32),
    /// A rematerialized value, as a source.
    Remade(Value),
}

impl Place {
    fn regs(self) -> RegSet {
        if let Place::Reg(reg) = self { RegSet::of(reg) } else { RegSet::EMPTY }
    }
}

#[derive(Clone, Copy)]
struct Transfer {
    to: Place,
    from: Place,
}

impl<T: Target> Allocator<'_, T> {
    /// Fills the edge's block with what turns its state into `wanted`, the state at its label.
    pub(super) fn write_edge(&mut self, arrival: &Arrival, wanted: &State) {
        let edge = &self.machine.code.edges[arrival.edge];
        let (from, label) = (&arrival.state, self.usage.labels().positions[edge.label as usize]);
        let mut transfers = PerClass::<Vec<Transfer>>::default();
        let mut add = |this: &mut Self, to: Place, value: Value| {
            let from = this.place_of(from, value);
            if to != from {
                transfers[this.machine.class(value) as usize].push(Transfer { to, from });
            }
        };
        for step in &edge.moves {
            let to = self.place_of(wanted, step.phi);
            add(self, to, step.source);
        }
        for (reg, value) in
            wanted.contents().filter(|&(reg, value)| value.index() < label && from.value(reg) != value)
        {
            add(self, Place::Reg(reg), value);
        }
        for (reg, value) in from.dirty.iter().map(|reg| (reg, from.value(reg))) {
            let is_live = value.index() < label && self.usage.last_use(value) > label;
            let next_reg = || if wanted.value(reg) == value { Some(reg) } else { wanted.find(value) };
            if is_live && !next_reg().is_some_and(|reg| wanted.is_dirty(reg)) {
                let to = Place::Slot(self.slot(value));
                add(self, to, value);
            }
        }

        self.out.begin(arrival.block);
        for (class, transfers) in Class::ALL.into_iter().zip(transfers) {
            if !transfers.is_empty() {
                self.sequence(class, transfers, from, wanted.occupied);
            }
        }
        self.out.end(None, Some(edge.label as usize));
    }

    fn place_of(&mut self, state: &State, value: Value) -> Place {
        match state.find(value) {
            Some(reg) => Place::Reg(reg),
            None if self.machine.code.op(value).is_rematerialized() => Place::Remade(value),
            None => Place::Slot(self.slot(value)),
        }
    }

    /// Makes each transfer once nothing is left to read from its destination.
    fn sequence(&mut self, class: Class, mut transfers: Vec<Transfer>, before: &State, mut settled: RegSet) {
        // Stores free registers, and loads fill them; in between is the best time to borrow one.
        let is_reg = |place| matches!(place, Place::Reg(_));
        tiny_sort::stable::sort_by_key(&mut transfers, |transfer| {
            (is_reg(transfer.to), !is_reg(transfer.from))
        });
        let (mut readers, mut writers) = (FxHashMap::<Place, usize>::default(), FxHashMap::default());
        let mut unread = RegSet::EMPTY;
        for (index, transfer) in transfers.iter().enumerate() {
            *readers.entry(transfer.from).or_default() += 1;
            writers.insert(transfer.to, index);
            unread |= transfer.from.regs();
            settled &= !transfer.to.regs();
        }

        // When only cycles are left, the second round saves one place of each and goes on.
        for (first, break_cycle) in
            [false, true].into_iter().flat_map(|round| (0..transfers.len()).map(move |index| (index, round)))
        {
            let start = transfers[first].to;
            let blocked = readers.get(&start).is_some_and(|&count| count > 0);
            if !writers.contains_key(&start) || blocked && !break_cycle {
                continue;
            }
            let saved = Place::Slot(CYCLE_SLOT);
            if blocked {
                self.transfer(class, Transfer { to: saved, from: start }, before, settled | unread);
            }
            let mut next = writers.remove(&start);
            while let Some(Transfer { to, from }) = next.map(|index| transfers[index]) {
                let source = if from == start { saved } else { from };
                self.transfer(class, Transfer { to, from: source }, before, settled | unread);
                settled |= to.regs();
                let left = readers.entry(from).and_modify(|count| *count -= 1).or_default();
                if *left > 0 {
                    break;
                }
                unread &= !from.regs();
                next = writers.remove(&from);
            }
        }
    }

    fn transfer(&mut self, class: Class, Transfer { to, from }: Transfer, before: &State, busy: RegSet) {
        let (target, scratch) = (self.target, self.file.scratch);
        match (to, from) {
            (Place::Reg(to), Place::Reg(from)) => target.copy(&mut self.out, class, to, from),
            (Place::Reg(to), Place::Slot(from)) => target.restore(&mut self.out, class, to, Home::Slot(from)),
            (Place::Slot(to), Place::Reg(from)) => target.spill(&mut self.out, class, to, from),
            (Place::Reg(to), Place::Remade(value)) => {
                let base = self.machine.reload_base(value).map(|base| {
                    before.find(base).unwrap_or_else(|| {
                        let home = self.home_through(base, None);
                        target.restore(&mut self.out, Class::Scalar, scratch, home);
                        scratch
                    })
                });
                let home = self.home_through(value, base);
                target.restore(&mut self.out, class, to, home);
            }
            // From memory to memory goes through a register, which is borrowed if none is free.
            _ => {
                let all = self.file.allocatable(class);
                let free = if class == Class::Scalar { Some(scratch) } else { (all & !busy).first() };
                let via = Place::Reg(free.or(all.first()).expect("the class has registers"));
                let kept = Place::Slot(BORROW_SLOT);
                let steps = [(kept, via), (via, from), (to, via), (via, kept)];
                for &(to, from) in if free.is_some() { &steps[1..3] } else { &steps[..] } {
                    self.transfer(class, Transfer { to, from }, before, busy);
                }
            }
        }
    }
}
