//! Register allocation in one forward pass, after Braun and Hack (CC 2009). The target encodes each
//! instruction as soon as it has asked for its registers.
//!
//! A live value is in a register, or else at *home*: its frame slot, or wherever it can be made
//! again from. When registers run out, the value whose next use is furthest goes home. Each label
//! fixes what is where, and every edge to it gets the moves that make it so.

mod joins;
mod loops;
mod moves;
mod operands;
mod slots;
mod state;
mod usage;

use super::Target;
use super::layout::{Assembler, Section};
use super::machine::{Machine, Op};
use super::registers::{Class, PerClass, Reg, RegSet, RegisterFile};
use crate::ir::{Inst, Value};
pub use operands::{Home, Rank};
use slots::Slots;
use state::State;
use usage::Usage;

/// What the prologue and the epilogue must provide for.
pub struct Frame {
    /// The callee-saved registers that the routine uses.
    pub saved: RegSet,
    /// The local arrays at the start of the frame.
    pub local_bytes: usize,
    /// The constants before the first instruction.
    pub pool_bytes: usize,
    slots: PerClass<usize>,
}

impl Frame {
    pub fn slot_count(&self, class: Class) -> usize {
        self.slots[class as usize]
    }
}

pub struct Allocator<'a, T: Target> {
    pub target: T,
    pub machine: &'a Machine<T::Inst>,
    pub out: Assembler,
    file: &'static RegisterFile,
    usage: Usage,
    slots: Slots,
    flow: joins::Flow,
    position: usize,
    state: State,
    /// The register that each value was last in.
    last_reg: Vec<Reg>,
    /// For each web of values that phis connect, the register that one of them was last in.
    web_reg: Vec<Option<Reg>>,
    /// The registers that the current instruction reads.
    locked: RegSet,
    /// The registers whose values the current instruction is the last to read.
    dying: RegSet,
    ever_used: RegSet,
}

/// The encoded blocks, and the size of the frame that they need.
pub fn allocate<T: Target>(target: T, machine: &Machine<T::Inst>, pool_bytes: usize) -> (Assembler, usize) {
    let (count, labels) = (machine.code.insts.len(), machine.code.label_count as usize);
    let mut out = Assembler::new(labels, count);
    let [prologue, body] = [(); 2].map(|()| out.new_block(Section::Hot));
    out.begin(body);
    let file = target.register_file();
    let mut allocator = Allocator {
        target,
        machine,
        out,
        file,
        usage: Usage::new(machine),
        slots: Slots::new(count),
        flow: joins::Flow::new(labels, count),
        position: 0,
        state: State::EMPTY,
        last_reg: vec![file.scratch; count],
        web_reg: vec![None; count],
        locked: RegSet::EMPTY,
        dying: RegSet::EMPTY,
        ever_used: RegSet::EMPTY,
    };
    (0..count).for_each(|position| allocator.step(position));

    let Allocator { mut out, slots, ever_used, .. } = allocator;
    let frame = Frame {
        saved: ever_used & file.callee_saved,
        local_bytes: machine.code.local_bytes,
        pool_bytes,
        slots: Class::ALL.map(|class| slots.count(class)),
    };
    target.epilogue(&mut out, &frame);
    out.end(None, None);
    out.begin(prologue);
    let frame_bytes = target.prologue(&mut out, &frame);
    out.end(None, Some(body));
    (out, frame_bytes)
}

impl<T: Target> Allocator<'_, T> {
    fn step(&mut self, position: usize) {
        let Inst { op, args } = self.machine.code.insts[position];
        if let Op::Removed | Op::Int(_) | Op::Zero | Op::Constant(_) = op {
            return;
        }
        (self.position, self.locked, self.dying) = (position, RegSet::EMPTY, RegSet::EMPTY);
        // Inputs are locked first, so that fetching one cannot evict another.
        while let Some(value) = self.usage.next_need(position) {
            if let Some(reg) = self.reg_of(value) {
                self.lock(reg);
            }
        }
        match op {
            Op::Removed | Op::Phi | Op::Int(_) | Op::Zero | Op::Constant(_) | Op::Reload(_) => {}
            Op::Param(index) => self.define_in(self.file.params[usize::from(index)]),
            Op::Label(label) => self.label(label as usize),
            Op::Jump(edge) => self.jump(edge as usize),
            Op::Branch(condition, edge) => self.branch(condition, edge as usize),
            Op::Compute(inst) | Op::Effect(inst) => T::emit(self, inst, args),
        }
        self.release_dying();
        if let Some(reg) = self.reg_of(self.result()).filter(|_| self.is_dying(self.result())) {
            self.state.clear(reg);
        }
    }

    fn result(&self) -> Value {
        Value::at(self.position)
    }

    fn is_dying(&self, value: Value) -> bool {
        self.usage.last_use(value) <= self.position
    }

    pub fn reg_of(&self, value: Value) -> Option<Reg> {
        let reg = self.last_reg[value.index()];
        (self.state.value(reg) == value).then_some(reg)
    }

    fn lock(&mut self, reg: Reg) {
        self.locked.set(reg, true);
        self.dying.set(reg, self.is_dying(self.state.value(reg)));
    }

    fn release_dying(&mut self) {
        std::mem::replace(&mut self.dying, RegSet::EMPTY).iter().for_each(|reg| self.state.clear(reg));
    }

    fn assign(&mut self, reg: Reg, value: Value, dirty: bool) {
        self.state.put(reg, value, dirty);
        self.last_reg[value.index()] = reg;
        self.ever_used.set(reg, true);
    }

    fn define_in(&mut self, reg: Reg) {
        self.assign(reg, self.result(), true);
        self.web_reg[self.usage.web(Value::at(self.position))] = Some(reg);
    }

    /// The best register for `value` that is not `taken`: one that saves a move on some edge, or else a
    /// cheap one.
    fn pick(&self, value: Value, taken: RegSet) -> Option<Reg> {
        let free = self.file.allocatable(self.machine.class(value)) & !taken;
        let wanted = self.flow.expected_reg(value).or(self.web_reg[self.usage.web(value)]);
        if let Some(reg) = wanted.filter(|&reg| free.contains(reg)) {
            return Some(reg);
        }
        let unclaimed = free & !self.flow.claimed();
        [unclaimed & !self.file.callee_saved, unclaimed, free].into_iter().find_map(RegSet::first)
    }

    /// An empty register for `value`, other than those in `keep`.
    fn take_reg(&mut self, value: Value, keep: RegSet) -> Reg {
        self.pick(value, self.state.occupied | keep).unwrap_or_else(|| {
            let class = self.machine.class(value);
            let candidates = (self.file.allocatable(class) & !keep).iter();
            let victim =
                candidates.max_by_key(|&reg| self.eviction_merit(reg)).expect("an instruction locks few");
            if self.state.is_dirty(victim) {
                let slot = self.slot(self.state.value(victim));
                self.target.spill(&mut self.out, class, slot, victim);
            }
            self.state.clear(victim);
            victim
        })
    }

    fn eviction_merit(&self, reg: Reg) -> usize {
        let value = self.state.value(reg);
        let distance = self.usage.next_use(value).saturating_sub(self.position);
        match (self.flow.is_resident(value, reg), self.state.is_dirty(reg)) {
            (true, _) => 0,
            // Evicting this costs a store as well as a load.
            (false, true) => 1 + distance,
            (false, false) => 1 + 3 * distance,
        }
    }

    /// The value's slot, which it gets when first asked for.
    fn slot(&mut self, value: Value) -> u32 {
        let lifetime = self.position..=self.usage.last_use(value);
        self.slots.find(value, self.machine.class(value), self.usage.web(value), lifetime)
    }
}
