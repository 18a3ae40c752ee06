//! The System V calling convention, the frame, and moving values between it and registers.

use super::X86;
use super::encode::{FIRST_MASK, FIRST_VECTOR, Opcode, Operand, Operands, with_register};
use super::inst::Inst;
use super::opcodes::*;
use crate::ir::FRAME_PARAM;
use crate::native::allocate::{Frame, Home};
use crate::native::layout::Assembler;
use crate::native::registers::{Class, Reg, RegSet, RegisterFile};

/// `rax`: vector slots lie above it, and the others below.
pub const FRAME: Reg = Reg(0);
const STACK: Reg = Reg(4);
/// `r11`.
pub const SCRATCH: Reg = Reg(11);

const fn registers(vectors: u64, masks: u64) -> RegisterFile {
    let scalars = 0xffff & !(1 << FRAME.0 | 1 << STACK.0 | 1 << SCRATCH.0);
    RegisterFile {
        allocatable: [RegSet(vectors << FIRST_VECTOR), RegSet(masks << FIRST_MASK), RegSet(scalars)],
        // `rbx`, `rbp`, and `r12` to `r15`.
        callee_saved: RegSet(0xf028),
        // `rdi`, `rsi`, `rdx`, `rcx` and `r8`.
        params: [Reg(7), Reg(6), Reg(2), Reg(1), Reg(8)],
        scratch: SCRATCH,
    }
}

pub static AVX2_REGISTERS: RegisterFile = registers(0xffff, 0);
/// `k0` cannot mask an instruction.
pub static AVX512_REGISTERS: RegisterFile = registers(0xffff_ffff, 0xfe);

/// Copies a register, or loads all of one.
pub fn load(class: Class) -> Opcode {
    match class {
        Class::Vector => VMOVUPS,
        Class::Mask => KMOVW,
        Class::Scalar => MOV_64,
    }
}

pub fn store(class: Class) -> Opcode {
    match class {
        Class::Vector => VMOVUPS_STORE,
        Class::Mask => KMOVW_STORE,
        Class::Scalar => MOV_STORE_64,
    }
}

impl X86 {
    /// With AVX-512, scalar and mask slots alternate, since neither count is known until the end.
    fn scalar_stride(self) -> i32 {
        if self.avx512 { 16 } else { 8 }
    }

    pub(super) fn slot(self, class: Class, slot: u32) -> Operand {
        let below = -self.scalar_stride() * (slot as i32 + 1);
        let offset = match class {
            Class::Vector => slot as i32 * self.vector_bytes(),
            Class::Mask => below + 8,
            Class::Scalar => below,
        };
        Operand::at(FRAME, offset)
    }

    /// A home in memory, as the operand of an instruction that is not a load.
    pub(super) fn home_operand(self, class: Class, home: Home<Inst>) -> Operand {
        match home {
            Home::Slot(slot) => self.slot(class, slot),
            Home::Constant(entry) => Operand::Constant(entry as i32 * self.vector_bytes()),
            Home::Memory(Inst::Load(VMOVUPS, at), base) => Operand::Memory(base, None, at),
            Home::Memory(Inst::Load(VBROADCASTSS, at), base) => Operand::Broadcast(base, at.offset),
            Home::Memory(..) | Home::Int(_) | Home::Zero => unreachable!("the value is no memory operand"),
        }
    }

    pub(super) fn load_from_home(self, out: &mut Assembler, class: Class, to: Reg, home: Home<Inst>) {
        match home {
            Home::Int(int) => self.load_int(out, to, int),
            Home::Zero => {
                let xor = if class == Class::Mask { KXORW } else { VXORPS_128 };
                xor.encode(out, self.length, Operands::three(to, to, Operand::Reg(to)));
            }
            Home::Memory(Inst::Load(opcode, at), base) => {
                self.encode(out, opcode, to, Operand::Memory(base, None, at))
            }
            home => self.encode(out, load(class), to, self.home_operand(class, home)),
        }
    }

    /// Zero is not made with `xor`, which would change the flags.
    fn load_int(self, out: &mut Assembler, reg: Reg, int: i64) {
        if let Ok(negative @ ..0) = i32::try_from(int) {
            return self.encode(out, MOV_IMMEDIATE.imm32(negative), Reg(0), Operand::Reg(reg));
        }
        let wide = u32::try_from(int).is_err();
        with_register(out, MOV_REGISTER_IMMEDIATE, reg, wide);
        out.bytes.extend_from_slice(&int.to_le_bytes()[..if wide { 8 } else { 4 }]);
    }

    pub(super) fn enter(self, out: &mut Assembler, frame: &Frame) -> usize {
        frame.saved.iter().for_each(|reg| with_register(out, PUSH, reg, false));
        let vector_bytes = self.vector_bytes() as usize;
        let small_slots = frame.slot_count(Class::Scalar).max(frame.slot_count(Class::Mask)) + 1;
        let below =
            frame.local_bytes + (small_slots * self.scalar_stride() as usize).next_multiple_of(vector_bytes);
        let start = AVX2_REGISTERS.params[usize::from(FRAME_PARAM)];
        self.encode(out, LEA, FRAME, Operand::at(start, below as i32));
        below + frame.slot_count(Class::Vector) * vector_bytes
    }
}

pub fn leave(out: &mut Assembler, frame: &Frame) {
    out.bytes.extend(VZEROUPPER);
    let saved: Vec<Reg> = frame.saved.iter().collect();
    saved.into_iter().rev().for_each(|reg| with_register(out, POP, reg, false));
    out.bytes.push(RET);
}
