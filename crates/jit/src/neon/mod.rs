//! The AArch64 target. A register holds one group of four lanes, so a vector takes two or more of the 32.
//! It needs nothing beyond Armv8.0.

mod emit;
mod encode;
mod frame;
mod inst;
mod opcodes;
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
use encode::{branch_distance, emit};
use inst::Inst;
use opcodes::*;

const VECTOR_BYTES: i32 = 16;

#[derive(Clone, Copy)]
pub struct Neon;

impl Target for Neon {
    type Inst = Inst;

    const SHORT_JUMP_REACH: usize = (1 << 20) - 4;

    fn register_lanes(self) -> usize {
        4
    }

    fn register_file(self) -> &'static RegisterFile {
        &frame::REGISTERS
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

    fn select_in_class(selector: &mut Selector<Self>, value: Value, piece: usize, _: Class) -> Value {
        selector.piece(value, piece)
    }

    fn emit(allocator: &mut Allocator<Self>, inst: Inst, args: [Value; 3]) {
        allocator.emit(inst, args);
    }

    fn is_memory_operand(self, _: Op<Inst>, _: Class) -> bool {
        false
    }

    fn copy(self, out: &mut Assembler, class: Class, to: Reg, from: Reg) {
        emit(out, if class == Class::Vector { ORR_16B } else { ORR }, to, from, from);
    }

    fn spill(self, out: &mut Assembler, class: Class, slot: u32, from: Reg) {
        frame::access_slot(out, [STR_Q, STR_X], class, slot, from);
    }

    fn restore(self, out: &mut Assembler, class: Class, to: Reg, home: Home<Inst>) {
        frame::load_from_home(out, class, to, home);
    }

    fn prologue(self, out: &mut Assembler, frame: &Frame) -> usize {
        frame::enter(out, frame)
    }

    fn epilogue(self, out: &mut Assembler, frame: &Frame) {
        frame::leave(out, frame);
    }

    fn jump_bytes(jump: Jump) -> usize {
        if jump.short || jump.condition.is_none() { 4 } else { 8 }
    }

    fn encode_jump(out: &mut Vec<u8>, jump: Jump, distance: i32) {
        let always = |instructions: i32| B | instructions as u32 & 0x3ff_ffff;
        let when =
            |Condition(condition), instructions| B_IF | branch_distance(instructions) | u32::from(condition);
        let words: &[u32] = match jump.condition {
            None => &[always(distance / 4)],
            Some(condition) if jump.short => &[when(condition, distance / 4)],
            Some(condition) => &[when(condition.negated(), 2), always(distance / 4 - 1)],
        };
        out.extend(words.iter().flat_map(|word| word.to_le_bytes()));
    }
}
