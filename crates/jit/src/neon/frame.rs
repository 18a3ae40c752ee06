//! The AAPCS64 calling convention, the frame, and moving values between it and registers.

use super::VECTOR_BYTES;
use super::encode::{Displacement, FIRST_VECTOR, UNUSED, access, add_offset, emit, load_int};
use super::inst::Inst;
use super::opcodes::*;
use crate::ir::FRAME_PARAM;
use crate::native::allocate::{Frame, Home};
use crate::native::layout::Assembler;
use crate::native::registers::{Class, Reg, RegSet, RegisterFile};

/// An offset reaches far only upward, so each of these areas has a register that points at its start.
const POOL: Reg = Reg(13);
const SCALAR_SLOTS: Reg = Reg(14);
const VECTOR_SLOTS: Reg = Reg(15);
pub const SCRATCH: Reg = Reg(17);
/// In an address or beside an immediate, number 31 is the stack pointer.
const STACK: Reg = Reg(31);

/// `x19` to `x28`.
const SAVED_SCALARS: u64 = 0x1ff8_0000;

pub static REGISTERS: RegisterFile = RegisterFile {
    allocatable: [RegSet(0xffff_ffff << FIRST_VECTOR), RegSet::EMPTY, RegSet(0x1fff | SAVED_SCALARS)],
    // The caller expects only the low halves of `v8` to `v15` back.
    callee_saved: RegSet(0xff00 << FIRST_VECTOR | SAVED_SCALARS),
    params: [Reg(0), Reg(1), Reg(2), Reg(3), Reg(4)],
    scratch: SCRATCH,
};

/// Takes the opcode for a vector and the one for a scalar.
pub fn access_slot(out: &mut Assembler, [vector, scalar]: [u32; 2], class: Class, slot: u32, reg: Reg) {
    let (opcode, base, bytes) =
        if class == Class::Vector { (vector, VECTOR_SLOTS, VECTOR_BYTES) } else { (scalar, SCALAR_SLOTS, 8) };
    access(out, opcode, reg, base, None, Displacement::of(slot as i32 * bytes));
}

pub fn load_from_home(out: &mut Assembler, class: Class, to: Reg, home: Home<Inst>) {
    match home {
        Home::Slot(slot) => access_slot(out, [LDR_Q, LDR_X], class, slot, to),
        Home::Int(int) => load_int(out, to, int),
        Home::Zero => emit(out, MOVI_ZERO, to, UNUSED, UNUSED),
        Home::Constant(entry) => {
            access(out, LDR_Q, to, POOL, None, Displacement::of(entry as i32 * VECTOR_BYTES))
        }
        Home::Memory(Inst::Load(opcode, at), base) => access(out, opcode, to, base, None, at),
        Home::Memory(inst, _) => unreachable!("{inst:x?} is not a load"),
    }
}

/// The stack pointer stays a multiple of 16.
fn saved_bytes(frame: &Frame) -> i64 {
    8 * frame.saved.len().next_multiple_of(2) as i64
}

fn access_saved(out: &mut Assembler, [vector, scalar]: [u32; 2], frame: &Frame) {
    for (place, reg) in (0..).zip(frame.saved.iter()) {
        let opcode = if reg.0 >= FIRST_VECTOR { vector } else { scalar };
        access(out, opcode, reg, STACK, None, Displacement::of(8 * place));
    }
}

pub fn enter(out: &mut Assembler, frame: &Frame) -> usize {
    emit(out, ADR, POOL, UNUSED, UNUSED);
    add_offset(out, POOL, POOL, -(frame.pool_bytes as i64));
    add_offset(out, STACK, STACK, -saved_bytes(frame));
    access_saved(out, [STR_D, STR_X], frame);
    let scalars = frame.local_bytes + frame.slot_count(Class::Vector) * VECTOR_BYTES as usize;
    let start = REGISTERS.params[usize::from(FRAME_PARAM)];
    add_offset(out, VECTOR_SLOTS, start, frame.local_bytes as i64);
    add_offset(out, SCALAR_SLOTS, start, scalars as i64);
    scalars + 8 * frame.slot_count(Class::Scalar)
}

pub fn leave(out: &mut Assembler, frame: &Frame) {
    access_saved(out, [LDR_D, LDR_X], frame);
    add_offset(out, STACK, STACK, saved_bytes(frame));
    emit(out, RET, UNUSED, UNUSED, UNUSED);
}
