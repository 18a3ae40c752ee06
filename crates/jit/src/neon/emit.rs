//! Gets each instruction's operands into registers, and encodes it.

use super::Neon;
use super::encode::{Displacement, TEMPORARY, UNUSED, access, branch_distance, emit, for_lane};
use super::frame::SCRATCH;
use super::inst::Inst;
use super::opcodes::*;
use super::select::condition;
use crate::ir::{Atomic, Compare, Value};
use crate::native::allocate::{Allocator, Rank};
use crate::native::registers::Reg;

impl Allocator<'_, Neon> {
    pub(super) fn emit(&mut self, inst: Inst, [a, b, c]: [Value; 3]) {
        match inst {
            Inst::Plain(opcode) => {
                let (n, m, d) = (self.source(a), self.source(b), self.result_reg());
                emit(&mut self.out, opcode, d, n, m);
            }
            Inst::InPlace(opcode) => self.in_place(opcode, [a, b, c]),
            Inst::NoResult(opcode) => {
                let (n, m) = (self.source(a), self.source(b));
                emit(&mut self.out, opcode, UNUSED, n, m);
            }
            Inst::Select => {
                // Each form overwrites another operand. A copy is saved if that is dying or has to be loaded.
                let forms = [(BIT_16B, [c, b, a]), (BIF_16B, [b, c, a]), (BSL_16B, [a, b, c])];
                let cost = |&(_, [overwritten, ..]): &(u32, [Value; 3])| {
                    (self.rank(overwritten) == Rank::InRegister, !self.is_in_results_web(overwritten))
                };
                let (opcode, operands) = forms.into_iter().min_by_key(cost).unwrap_or(forms[0]);
                self.in_place(opcode, operands);
            }
            Inst::Load(opcode, at) => {
                let ((base, index), data) = (self.address(a, b), self.result_reg());
                access(&mut self.out, opcode, data, base, index, at);
            }
            Inst::LoadLane(opcode, at) => {
                let ((base, index), data) = (self.address(b, c), self.result_over(a));
                access(&mut self.out, opcode, data, base, index, at);
            }
            Inst::Store(opcode, at) => {
                let ((base, index), data) = (self.address(b, c), self.reg(a));
                access(&mut self.out, opcode, data, base, index, at);
            }
            Inst::Masked { opcode, piece } => {
                let (bits, base) = (self.reg(b), self.reg(c));
                let data = if opcode == LD1_S { self.result_over(a) } else { self.reg(a) };
                (4 * piece..4 * piece + 4).for_each(|lane| self.lane_if_set(opcode, data, bits, base, lane));
            }
            Inst::Atomic(kind) => self.atomic(kind, a, b, c),
        }
    }

    /// The register of an argument, unless there is none or it is the flags.
    fn source(&mut self, value: Value) -> Reg {
        if value == Value::NONE || self.machine.classes[value.index()].is_none() {
            UNUSED
        } else {
            self.reg(value)
        }
    }

    fn address(&mut self, base: Value, index: Value) -> (Reg, Option<Reg>) {
        (self.reg(base), (index != Value::NONE).then(|| self.reg(index)))
    }

    fn in_place(&mut self, opcode: u32, [overwritten, a, b]: [Value; 3]) {
        let (n, m, d) = (self.source(a), self.source(b), self.result_over(overwritten));
        emit(&mut self.out, opcode, d, n, m);
    }

    fn lane_if_set(&mut self, opcode: u32, data: Reg, bits: Reg, base: Reg, lane: u8) {
        // Every lane but the first takes an addition for its address.
        let skip = branch_distance(if lane == 0 { 2 } else { 3 });
        emit(&mut self.out, TBZ | u32::from(lane) << 19 | skip, bits, UNUSED, UNUSED);
        access(
            &mut self.out,
            for_lane(opcode, lane % 4),
            data,
            base,
            None,
            Displacement::of(4 * i32::from(lane)),
        );
    }

    /// A loop of exclusive accesses, since the single instructions came only with Armv8.1.
    fn atomic(&mut self, kind: Atomic, pointer: Value, value: Value, expected: Value) {
        let (pointer, value, expected, result) =
            (self.reg(pointer), self.reg(value), self.source(expected), self.result_reg());
        let (out, word, failed) = (&mut self.out, TEMPORARY, SCRATCH);
        emit(out, LDAXR, word, pointer, UNUSED);
        match kind {
            Atomic::Add => {
                emit(out, ADD_32, word, word, value);
                emit(out, STLXR, word, pointer, failed);
                emit(out, CBNZ_32 | branch_distance(-3), failed, UNUSED, UNUSED);
                emit(out, SUB_32, result, word, value);
            }
            Atomic::CompareExchange => {
                emit(out, CMP_32, UNUSED, word, expected);
                emit(
                    out,
                    B_IF | branch_distance(3) | u32::from(condition(Compare::Ne).0),
                    UNUSED,
                    UNUSED,
                    UNUSED,
                );
                emit(out, STLXR, value, pointer, failed);
                emit(out, CBNZ_32 | branch_distance(-4), failed, UNUSED, UNUSED);
                emit(out, ORR, result, word, word);
            }
        }
    }
}
