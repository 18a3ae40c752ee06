//! The code on an edge: moves between registers and slots that must seem to happen at once.

use rustc_hash::FxHashMap;

use super::joins::Arrival;
use super::slots::{borrow_slot, cycle_slot};
use super::{Allocator, FRAME, SCRATCH, State, allocatable};
use crate::avx2::encode::{Operand, Reg, registers};
use crate::avx2::machine::Op;
use crate::avx2::opcodes::{copy, store};
use crate::ir::{Class, Value};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Reg(Reg),
    Slot(i32),
    /// A rematerialized value, as a source.
    Remade(Value),
}

impl Place {
    fn reg_bit(self) -> u32 {
        if let Place::Reg(reg) = self { reg.bit() } else { 0 }
    }
}

#[derive(Clone, Copy)]
struct Transfer {
    to: Place,
    from: Place,
}

impl Allocator<'_> {
    /// Fills the edge's block with what turns its state into `target`, the state at its label.
    pub(super) fn write_edge(&mut self, arrival: &Arrival, target: &State) {
        let edge = &self.machine.code.edges[arrival.edge];
        let (from, label) = (&arrival.state, self.usage.labels().positions[edge.label as usize]);
        let mut transfers = [Vec::new(), Vec::new()];
        let mut add = |this: &mut Self, to: Place, value: Value| {
            let from = this.place_of(from, value);
            if to != from {
                transfers[this.machine.class(value) as usize].push(Transfer { to, from });
            }
        };
        for step in &edge.moves {
            let to = self.place_of(target, step.phi);
            add(self, to, step.source);
        }
        for (reg, value) in target
            .contents()
            .filter(|(reg, value)| value.index() < label && from.values[reg.index()] != *value)
        {
            add(self, Place::Reg(reg), value);
        }
        for value in registers(from.dirty).map(|reg| from.values[reg.index()]) {
            let is_live = value.index() < label && self.usage.last_use(value) > label;
            if is_live && !target.find(value).is_some_and(|reg| target.is_dirty(reg)) {
                let to = Place::Slot(self.slot(value));
                add(self, to, value);
            }
        }

        self.out.begin(arrival.block);
        // Vectors go first, since reloading one reads a pointer from where it was.
        for class in [Class::Vector, Class::Scalar] {
            let transfers = std::mem::take(&mut transfers[class as usize]);
            if !transfers.is_empty() {
                self.sequence(class, transfers, from, target.occupied);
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
    fn sequence(&mut self, class: Class, mut transfers: Vec<Transfer>, before: &State, mut settled: u32) {
        // Stores free registers, and loads fill them; in between is the best time to borrow one.
        transfers.sort_by_key(|transfer| (transfer.to.reg_bit() != 0, transfer.from.reg_bit() == 0));
        let (mut readers, mut writers) = (FxHashMap::<Place, usize>::default(), FxHashMap::default());
        let mut unread = 0;
        for (index, transfer) in transfers.iter().enumerate() {
            *readers.entry(transfer.from).or_default() += 1;
            writers.insert(transfer.to, index);
            unread |= transfer.from.reg_bit();
            settled &= !transfer.to.reg_bit();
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
            let saved = Place::Slot(cycle_slot(class));
            if blocked {
                self.transfer(class, Transfer { to: saved, from: start }, before, settled | unread);
            }
            let mut next = writers.remove(&start);
            while let Some(Transfer { to, from }) = next.map(|index| transfers[index]) {
                self.transfer(
                    class,
                    Transfer { to, from: if from == start { saved } else { from } },
                    before,
                    settled | unread,
                );
                settled |= to.reg_bit();
                let left = readers.entry(from).and_modify(|count| *count -= 1).or_default();
                if *left > 0 {
                    break;
                }
                unread &= !from.reg_bit();
                next = writers.remove(&from);
            }
        }
    }

    fn transfer(&mut self, class: Class, Transfer { to, from }: Transfer, before: &State, busy: u32) {
        let frame = |offset| Operand::at(FRAME, offset);
        match (to, from) {
            (Place::Reg(to), Place::Reg(from)) => self.out.emit(copy(class), to, Operand::Reg(from)),
            (Place::Reg(to), Place::Slot(from)) => self.out.emit(copy(class), to, frame(from)),
            (Place::Slot(to), Place::Reg(from)) => self.out.emit(store(class), from, frame(to)),
            (Place::Reg(to), Place::Remade(value)) => {
                let inst = self.machine.code.insts[value.index()];
                let base = matches!(inst.op, Op::Reload(..)).then(|| {
                    before.find(inst.args[0]).unwrap_or_else(|| {
                        self.load_from_home(SCRATCH, inst.args[0], None);
                        SCRATCH
                    })
                });
                self.load_from_home(to, value, base);
            }
            _ => {
                let free = if class == Class::Scalar {
                    Some(SCRATCH)
                } else {
                    registers(allocatable(class) & !busy).next()
                };
                let (via, kept) = (Place::Reg(free.unwrap_or(Reg(16))), Place::Slot(borrow_slot(class)));
                let steps = [(kept, via), (via, from), (to, via), (via, kept)];
                for &(to, from) in if free.is_some() { &steps[1..3] } else { &steps[..] } {
                    self.transfer(class, Transfer { to, from }, before, busy);
                }
            }
        }
    }
}
