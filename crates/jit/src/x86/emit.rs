//! Gets each instruction's operands into the places that its encoding allows, and encodes it.

use super::X86;
use super::encode::{Access, Displacement, Opcode, Operand, Operands, UNUSED, WriteMask, number};
use super::frame::{FRAME, SCRATCH};
use super::inst::{Inst, TERNARY_INPUTS};
use super::opcodes::*;
use super::operations::{self, Extended};
use crate::ir::{Atomic, Fma, Value};
use crate::native::allocate::{Allocator, Rank};
use crate::native::machine::Op;
use crate::native::registers::{Class, Reg};

impl Allocator<'_, X86> {
    pub(super) fn emit(&mut self, inst: Inst, [a, b, c]: [Value; 3]) {
        match inst {
            Inst::Load(opcode, at) => {
                let address = self.address(a, b, at);
                self.define(opcode, UNUSED, address);
            }
            Inst::Merge(opcode, at) => {
                let (first, address) = (self.reg(a), self.address(b, c, at));
                self.define(opcode, first, address);
            }
            Inst::Store(opcode, at) => {
                let (data, address) = (self.reg(a), self.address(b, c, at));
                self.two(opcode, data, address);
            }
            Inst::MaskedLoad(at) => {
                let (mask, address, result) = (self.reg(a), self.address(b, c, at), self.result_reg());
                match self.machine.class(a) {
                    Class::Mask => {
                        self.masked(VMOVUPS, Operands::two(result, address), WriteMask::Zero(mask))
                    }
                    Class::Vector | Class::Scalar => self.three(VMASKMOVPS_LOAD, result, mask, address),
                }
            }
            Inst::MaskedStore(at) => {
                let (data, mask, address) = (self.reg(a), self.reg(b), self.address(c, Value::NONE, at));
                match self.machine.class(b) {
                    Class::Mask => {
                        self.masked(VMOVUPS_STORE, Operands::two(data, address), WriteMask::Merge(mask))
                    }
                    Class::Vector | Class::Scalar => self.three(VMASKMOVPS_STORE, data, mask, address),
                }
            }
            Inst::Prefetch(at) => {
                let (address, Extended(opcode, digit)) = (self.address(a, b, at), operations::PREFETCH_TO_L2);
                self.two(opcode, digit, address);
            }
            Inst::Atomic(kind) => self.atomic(kind, a, b, c),
            Inst::Fence => self.out.bytes.extend(MFENCE),
            Inst::Unary(opcode) => {
                let source = self.operand(opcode, a);
                self.define(opcode, UNUSED, source);
            }
            Inst::Binary { opcode, commutes } => {
                let (a, b) = if commutes && self.rank(b) < self.rank(a) { (b, a) } else { (a, b) };
                let (first, second) = (self.reg(a), self.operand(opcode, b));
                self.define(opcode, first, second);
            }
            Inst::Zeroing(opcode) => {
                let (first, second, mask) = (self.reg(a), self.operand(opcode, b), self.reg(c));
                let compares = self.result_class() == Class::Mask;
                let operands = Operands::three(self.result_reg(), first, second);
                self.masked(
                    opcode,
                    operands,
                    if compares { WriteMask::Merge(mask) } else { WriteMask::Zero(mask) },
                );
            }
            Inst::Merging(opcode) => {
                let (second, mask, result) = (self.operand(opcode, b), self.reg(c), self.result_over(a));
                self.masked(opcode, Operands::three(result, result, second), WriteMask::Merge(mask));
            }
            Inst::Extract(opcode) => {
                let (source, result) = (self.reg(a), self.result_reg());
                self.two(opcode, source, Operand::Reg(result));
            }
            Inst::Shift(Extended(opcode, digit)) => {
                let (source, result) = (self.reg(a), self.result_reg());
                self.three(opcode, digit, result, Operand::Reg(source));
            }
            Inst::Fma(kind) => self.fma(kind, a, b, c),
            Inst::Ternary(table) => self.ternary(table, [a, b, c]),
            Inst::Select => self.blend(a, b, c),
            Inst::InPlace { opcode, commutes } => {
                let (a, b) = if commutes && self.rank(b) < self.rank(a) { (b, a) } else { (a, b) };
                let (second, result) = (self.operand(opcode, b), self.result_over(a));
                self.two(opcode, result, second);
            }
            Inst::InPlaceImmediate(Extended(opcode, digit)) => {
                let result = self.result_over(a);
                self.two(opcode, digit, Operand::Reg(result));
            }
            Inst::Compare(opcode) => {
                let (first, second) = (self.reg(a), self.operand(opcode, b));
                self.two(opcode, first, second);
            }
            Inst::CompareImmediate(Extended(opcode, digit)) => {
                let first = self.operand(opcode, a);
                self.two(opcode, digit, first);
            }
            Inst::Set(condition) => {
                let result = self.result_reg();
                self.two(operations::set_if(condition), Reg(0), Operand::Reg(result));
                self.two(MOVZX_8, result, Operand::Reg(result));
            }
        }
    }

    fn blend(&mut self, mask: Value, if_set: Value, if_clear: Value) {
        let mask = self.reg(mask);
        if !self.target.avx512 {
            let (if_clear, if_set) = (self.reg(if_clear), self.operand(VBLENDVPS, if_set));
            self.define(VBLENDVPS.imm8(number(mask) << 4), if_clear, if_set);
        } else if self.machine.code.op(if_clear) == Op::Zero {
            let (if_set, result) = (self.operand(VMOVUPS, if_set), self.result_reg());
            self.masked(VMOVUPS, Operands::two(result, if_set), WriteMask::Zero(mask));
        } else {
            let (if_clear, if_set) = (self.reg(if_clear), self.operand(VBLENDMPS, if_set));
            let operands = Operands::three(self.result_reg(), if_clear, if_set);
            self.masked(VBLENDMPS, operands, WriteMask::Merge(mask));
        }
    }

    /// Each form overwrites one operand and may read one from memory. The order of the factors is
    /// kept, since it decides between NaNs.
    fn fma(&mut self, kind: Fma, a: Value, b: Value, c: Value) {
        let [form_132, form_213, form_231] = operations::fma(kind);
        let forms = [(form_231, [c, a, b]), (form_213, [b, a, c]), (form_132, [a, c, b])];
        let extra_instructions = |&(_, operands): &(Opcode, [Value; 3])| {
            let [overwritten, second, third] = operands.map(|value| self.rank(value));
            let cost = [overwritten != Rank::Dying, second > Rank::InRegister, third == Rank::NeedsRegister];
            (cost.into_iter().filter(|&extra| extra).count(), !self.is_in_results_web(operands[0]))
        };
        let (opcode, operands) = forms.into_iter().min_by_key(extra_instructions).unwrap_or(forms[0]);
        self.overwrite_first(opcode, operands);
    }

    /// The operands can go in any order, if the table is rearranged to match.
    fn ternary(&mut self, table: u8, args: [Value; 3]) {
        let mut order = [0, 1, 2];
        tiny_sort::unstable::sort_by_key(&mut order, |&arg| (self.rank(args[arg]), arg));
        if self.rank(args[order[0]]) != Rank::Dying && self.rank(args[order[1]]) > Rank::InRegister {
            // This one must be loaded anyway, and then needs no copy.
            order.swap(0, 1);
        }
        let rearranged = (0..8).fold(0, |rearranged, row| {
            let bit = |place: usize| TERNARY_INPUTS[place] >> row & 1;
            let old_row: u8 = (0..3).map(|place| bit(place) << (2 - order[place])).sum();
            rearranged | (table >> old_row & 1) << row
        });
        self.overwrite_first(VPTERNLOGD.imm8(rearranged), order.map(|arg| args[arg]));
    }

    fn overwrite_first(&mut self, opcode: Opcode, [first, second, third]: [Value; 3]) {
        let (second, third, result) =
            (self.reg(second), self.operand(opcode, third), self.result_over(first));
        self.three(opcode, result, second, third);
    }

    fn atomic(&mut self, kind: Atomic, pointer: Value, value: Value, expected: Value) {
        let (word, value) = (Operand::at(self.reg(pointer), 0), self.reg(value));
        match kind {
            Atomic::Add => {
                self.two(MOV_32, SCRATCH, Operand::Reg(value));
                self.out.bytes.push(LOCK);
                self.two(XADD_32, SCRATCH, word);
                self.define(MOV_32, UNUSED, Operand::Reg(SCRATCH));
            }
            Atomic::CompareExchange => {
                let (expected, result) = (self.reg(expected), self.result_reg());
                // The instruction compares with `eax`, which is the frame's register.
                self.two(MOV_64, SCRATCH, Operand::Reg(FRAME));
                self.two(MOV_32, FRAME, Operand::Reg(expected));
                self.out.bytes.push(LOCK);
                self.two(CMPXCHG_32, value, word);
                self.two(MOV_32, result, Operand::Reg(FRAME));
                self.two(MOV_64, FRAME, Operand::Reg(SCRATCH));
            }
        }
    }

    /// The value for the r/m field of `opcode`: straight from its home, if it is there and that is allowed.
    fn operand(&mut self, opcode: Opcode, value: Value) -> Operand {
        let is_allowed = || match self.machine.code.op(value) {
            Op::Reload(Inst::Load(VBROADCASTSS, _)) => opcode.access == Access::Lanes,
            _ => opcode.access != Access::Nothing,
        };
        if self.rank(value) != Rank::InMemory || !is_allowed() {
            return Operand::Reg(self.reg(value));
        }
        let home = self.home(value);
        self.target.home_operand(self.machine.class(value), home)
    }

    fn address(&mut self, base: Value, index: Value, at: Displacement) -> Operand {
        Operand::Memory(self.reg(base), (index != Value::NONE).then(|| self.reg(index)), at)
    }

    fn define(&mut self, opcode: Opcode, vvvv: Reg, rm: Operand) {
        let result = self.result_reg();
        self.three(opcode, result, vvvv, rm);
    }

    fn two(&mut self, opcode: Opcode, reg: Reg, rm: Operand) {
        self.three(opcode, reg, UNUSED, rm);
    }

    fn three(&mut self, opcode: Opcode, reg: Reg, vvvv: Reg, rm: Operand) {
        self.masked(opcode, Operands::three(reg, vvvv, rm), WriteMask::All);
    }

    fn masked(&mut self, opcode: Opcode, operands: Operands, mask: WriteMask) {
        opcode.encode(&mut self.out, self.target.length, Operands { mask, ..operands });
    }
}
