//! Register allocation and encoding in one forward pass, after Braun and Hack (CC 2009).
//!
//! A live value is in a register, or else at *home*: its frame slot, or wherever it can be made
//! again from. When registers run out, the value whose next use is furthest goes home. Each label
//! fixes what is where, and every edge to it gets the moves that make it so.

mod emit;
mod joins;
mod loops;
mod moves;
mod slots;
mod usage;

use super::encode::{Operand, Reg, registers};
use super::layout::{Assembler, Section};
use super::machine::{Machine, Op};
use super::opcodes::{self, *};
use crate::ir::{Class, FRAME_PARAM, Value};
use slots::Slots;
use usage::Usage;

/// `rax`: vector slots lie above it, and scalar slots below.
const FRAME: Reg = Reg(0);
const STACK: Reg = Reg(4);
/// `r11`, for the moves on edges.
const SCRATCH: Reg = Reg(11);
/// `rdi`, `rsi`, `rdx`, `rcx` and `r8`.
const PARAMS: [Reg; 5] = [Reg(7), Reg(6), Reg(2), Reg(1), Reg(8)];
/// `rbx`, `rbp`, and `r12` to `r15`.
const CALLEE_SAVED: u32 = 0xf028;

fn allocatable(class: Class) -> u32 {
    match class {
        Class::Scalar => 0xffff & !(FRAME.bit() | STACK.bit() | SCRATCH.bit()),
        Class::Vector => 0xffff_0000,
    }
}

/// What the registers hold at one point.
#[derive(Clone, Copy)]
struct State {
    values: [Value; 32],
    occupied: u32,
    /// The registers whose value is not at home too.
    dirty: u32,
}

impl State {
    const EMPTY: Self = Self { values: [Value::NONE; 32], occupied: 0, dirty: 0 };

    fn find(&self, value: Value) -> Option<Reg> {
        self.values.iter().position(|&held| held == value).map(|index| Reg(index as u8))
    }

    fn contents(self) -> impl Iterator<Item = (Reg, Value)> {
        registers(self.occupied).map(move |reg| (reg, self.values[reg.index()]))
    }

    fn is_dirty(&self, reg: Reg) -> bool {
        self.dirty & reg.bit() != 0
    }

    fn free(&self, class: Class) -> u32 {
        allocatable(class) & !self.occupied
    }

    fn put(&mut self, reg: Reg, value: Value, dirty: bool) {
        self.values[reg.index()] = value;
        self.occupied |= reg.bit();
        self.dirty = self.dirty & !reg.bit() | u32::from(dirty) << reg.0;
    }

    fn clear(&mut self, reg: Reg) {
        self.values[reg.index()] = Value::NONE;
        self.occupied &= !reg.bit();
        self.dirty &= !reg.bit();
    }
}

struct Allocator<'a> {
    machine: &'a Machine,
    usage: Usage,
    slots: Slots,
    out: Assembler,
    flow: joins::Flow,
    position: usize,
    state: State,
    /// The register that each value was last in.
    last_reg: Vec<Reg>,
    /// For each web of values that phis connect, the register that one of them was last in.
    web_reg: Vec<Option<Reg>>,
    /// The registers that the current instruction reads.
    locked: u32,
    /// The registers whose values the current instruction is the last to read.
    dying: u32,
    ever_used: u32,
}

/// The encoded blocks, and the size of the frame that they need.
pub fn assemble(machine: &Machine) -> (Assembler, usize) {
    let (count, labels) = (machine.code.insts.len(), machine.code.label_count as usize);
    let mut out = Assembler::new(labels, count);
    let [prologue, body] = [(); 2].map(|()| out.new_block(Section::Hot));
    out.begin(body);
    let mut allocator = Allocator {
        machine,
        usage: Usage::new(machine),
        slots: Slots::new(count),
        out,
        flow: joins::Flow::new(labels, count),
        position: 0,
        state: State::EMPTY,
        last_reg: vec![STACK; count],
        web_reg: vec![None; count],
        locked: 0,
        dying: 0,
        ever_used: 0,
    };
    (0..count).for_each(|position| allocator.step(position));

    let Allocator { mut out, slots, ever_used, .. } = allocator;
    let saved: Vec<Reg> = registers(ever_used & CALLEE_SAVED).collect();
    out.bytes.extend(VZEROUPPER);
    saved.iter().rev().for_each(|&reg| emit::with_register(&mut out, POP, reg, false));
    out.bytes.push(RET);
    out.end(None, None);

    out.begin(prologue);
    saved.iter().for_each(|&reg| emit::with_register(&mut out, PUSH, reg, false));
    let below = machine.code.local_bytes + slots.bytes(Class::Scalar);
    out.emit(LEA, FRAME, Operand::at(PARAMS[usize::from(FRAME_PARAM)], below as i32));
    out.end(None, Some(body));
    (out, below + slots.bytes(Class::Vector))
}

impl Allocator<'_> {
    fn step(&mut self, position: usize) {
        let inst = self.machine.code.insts[position];
        if let Op::Removed | Op::Int(_) | Op::Zero | Op::Constant(_) = inst.op {
            return;
        }
        (self.position, self.locked, self.dying) = (position, 0, 0);
        // Inputs are locked first, so that fetching one cannot evict another.
        while let Some(value) = self.usage.next_need(position) {
            if let Some(reg) = self.reg_of(value) {
                self.lock(reg);
            }
        }
        self.emit(inst);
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

    fn reg_of(&self, value: Value) -> Option<Reg> {
        let reg = self.last_reg[value.index()];
        (self.state.values[reg.index()] == value).then_some(reg)
    }

    fn lock(&mut self, reg: Reg) {
        self.locked |= reg.bit();
        self.dying |= u32::from(self.is_dying(self.state.values[reg.index()])) << reg.0;
    }

    fn release_dying(&mut self) {
        registers(std::mem::take(&mut self.dying)).for_each(|reg| self.state.clear(reg));
    }

    fn assign(&mut self, reg: Reg, value: Value, dirty: bool) {
        self.state.put(reg, value, dirty);
        self.last_reg[value.index()] = reg;
        self.ever_used |= reg.bit();
    }

    /// The best of `free` for `value`: the one that saves a move on some edge, or else a cheap one.
    fn pick(&self, value: Value, free: u32) -> Option<Reg> {
        let wanted = self.flow.expected_reg(value).or(self.web_reg[self.usage.web(value)]);
        if let Some(reg) = wanted.filter(|reg| free & reg.bit() != 0) {
            return Some(reg);
        }
        let unclaimed = free & !self.flow.claimed();
        [unclaimed & !CALLEE_SAVED, unclaimed, free].into_iter().find_map(|mask| registers(mask).next())
    }

    /// An empty register for `value`, other than those in `keep`.
    fn take_reg(&mut self, value: Value, keep: u32) -> Reg {
        let class = self.machine.class(value);
        self.pick(value, self.state.free(class) & !keep).unwrap_or_else(|| {
            let candidates = registers(allocatable(class) & !keep);
            let victim =
                candidates.max_by_key(|&reg| self.eviction_merit(reg)).expect("an instruction locks few");
            if self.state.is_dirty(victim) {
                let slot = self.slot(self.state.values[victim.index()]);
                self.out.emit(opcodes::store(class), victim, Operand::at(FRAME, slot));
            }
            self.state.clear(victim);
            victim
        })
    }

    fn eviction_merit(&self, reg: Reg) -> usize {
        let value = self.state.values[reg.index()];
        let distance = self.usage.next_use(value).saturating_sub(self.position);
        match (self.flow.is_resident(value, reg), self.state.is_dirty(reg)) {
            (true, _) => 0,
            // Evicting this costs a store as well as a load.
            (false, true) => 1 + distance,
            (false, false) => 1 + 3 * distance,
        }
    }

    /// The offset of the value's slot, which it gets when first asked for.
    fn slot(&mut self, value: Value) -> i32 {
        let lifetime = self.position..=self.usage.last_use(value);
        self.slots.offset(value, self.machine.class(value), self.usage.web(value), lifetime)
    }
}
