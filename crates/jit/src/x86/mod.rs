//! The x86-64 targets. AVX2 keeps 16 lanes in a pair of its 16 registers. AVX-512 keeps them in one of 32,
//! and has mask registers. The two share their scalar code and most opcodes.

mod emit;
mod encode;
mod frame;
mod inst;
mod opcodes;
mod operations;
mod select;
#[cfg(test)]
mod tests;

use crate::ir::{Compare, Value};
use crate::native::Target;
use crate::native::allocate::{Allocator, Frame, Home};
use crate::native::layout::{Assembler, Jump};
use crate::native::machine::{Condition, Op};
use crate::native::registers::{Class, Reg, RegisterFile};
use crate::native::select::{Pieces, Selector};
use encode::{Length, Opcode, Operand, Operands, push_low_bytes};
use inst::Inst;
use opcodes::*;

#[derive(Clone, Copy)]
pub struct X86 {
    avx512: bool,
    length: Length,
}

impl X86 {
    pub const AVX2: Self = Self { avx512: false, length: Length::Ymm };

    pub fn avx512(lanes: usize) -> Self {
        Self { avx512: true, length: if lanes >= 16 { Length::Zmm } else { Length::Ymm } }
    }

    fn vector_bytes(self) -> i32 {
        16 << self.length as u8
    }

    fn encode(self, out: &mut Assembler, opcode: Opcode, reg: Reg, rm: Operand) {
        opcode.encode(out, self.length, Operands::two(reg, rm));
    }
}

impl Target for X86 {
    type Inst = Inst;

    const SHORT_JUMP_REACH: usize = i8::MAX as usize;

    fn register_lanes(self) -> usize {
        self.vector_bytes() as usize / 4
    }

    fn register_file(self) -> &'static RegisterFile {
        if self.avx512 { &frame::AVX512_REGISTERS } else { &frame::AVX2_REGISTERS }
    }

    fn select(selector: &mut Selector<Self>, value: Value) -> Pieces {
        selector.select_any(value)
    }

    fn select_comparison(
        selector: &mut Selector<Self>,
        compare: Compare,
        a: Value,
        b: Value,
    ) -> (Condition, Value) {
        selector.compare(compare, a, b)
    }

    fn select_in_class(selector: &mut Selector<Self>, value: Value, piece: usize, class: Class) -> Value {
        match class {
            Class::Vector => selector.as_vector(value, piece),
            Class::Mask => selector.as_mask(value, piece),
            Class::Scalar => selector.get(value),
        }
    }

    fn emit(allocator: &mut Allocator<Self>, inst: Inst, args: [Value; 3]) {
        allocator.emit(inst, args);
    }

    fn is_memory_operand(self, op: Op<Inst>, class: Class) -> bool {
        match op {
            Op::Int(_) | Op::Zero => false,
            Op::Reload(load) => {
                matches!(load, Inst::Load(VMOVUPS, _))
                    || self.avx512 && matches!(load, Inst::Load(VBROADCASTSS, _))
            }
            _ => class != Class::Mask,
        }
    }

    fn copy(self, out: &mut Assembler, class: Class, to: Reg, from: Reg) {
        self.encode(out, frame::load(class), to, Operand::Reg(from));
    }

    fn spill(self, out: &mut Assembler, class: Class, slot: u32, from: Reg) {
        self.encode(out, frame::store(class), from, self.slot(class, slot));
    }

    fn restore(self, out: &mut Assembler, class: Class, to: Reg, home: Home<Inst>) {
        self.load_from_home(out, class, to, home);
    }

    fn prologue(self, out: &mut Assembler, frame: &Frame) -> usize {
        self.enter(out, frame)
    }

    fn epilogue(self, out: &mut Assembler, frame: &Frame) {
        frame::leave(out, frame);
    }

    fn jump_bytes(jump: Jump) -> usize {
        if jump.short { 2 } else { 5 + usize::from(jump.condition.is_some()) }
    }

    fn encode_jump(out: &mut Vec<u8>, jump: Jump, distance: i32) {
        match (jump.condition, jump.short) {
            (None, true) => out.push(0xeb),
            (None, false) => out.push(0xe9),
            (Some(condition), true) => out.push(0x70 | condition.0),
            (Some(condition), false) => out.extend([0x0f, 0x80 | condition.0]),
        }
        push_low_bytes(out, distance - Self::jump_bytes(jump) as i32, if jump.short { 1 } else { 4 });
    }
}
