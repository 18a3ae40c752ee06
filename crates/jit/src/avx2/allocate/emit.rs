//! Gets each instruction's operands into the places that its encoding allows.

use super::{Allocator, FRAME, PARAMS, SCRATCH};
use crate::avx2::encode::{Displacement, Opcode, Operand, Reg};
use crate::avx2::layout::Assembler;
use crate::avx2::machine::Op;
use crate::avx2::opcodes::{self, *};
use crate::ir::{Atomic, Fma, Inst, Value};

/// Emits an opcode that has the register in its low bits.
pub fn with_register(out: &mut Assembler, opcode: u8, reg: Reg, wide: bool) {
    let rex = u8::from(wide) << 3 | reg.high_bit();
    out.bytes.extend((rex != 0).then_some(0x40 | rex));
    out.bytes.push(opcode | reg.low_bits());
}

/// Not `xor` for zero, which would change the flags.
fn load_int(out: &mut Assembler, reg: Reg, int: i64) {
    if let Ok(negative @ ..0) = i32::try_from(int) {
        return out.emit(MOV_IMMEDIATE.imm32(negative), Reg(0), Operand::Reg(reg));
    }
    let wide = u32::try_from(int).is_err();
    with_register(out, MOV_REGISTER_IMMEDIATE, reg, wide);
    out.bytes.extend_from_slice(&int.to_le_bytes()[..if wide { 8 } else { 4 }]);
}

impl Allocator<'_> {
    pub(super) fn emit(&mut self, Inst { op, args: [a, b, c] }: Inst<Op>) {
        match op {
            Op::Removed | Op::Phi | Op::Int(_) | Op::Zero | Op::Constant(_) | Op::Reload(..) => {}
            Op::Param(index) => self.define_in(PARAMS[usize::from(index)]),
            Op::Label(label) => self.label(label as usize),
            Op::Jump(edge) => self.jump(edge as usize),
            Op::Branch(condition, edge) => self.branch(condition, edge as usize),
            Op::Load(opcode, at) => {
                let address = self.address(a, b, at);
                self.define(opcode, Reg::UNUSED, address);
            }
            Op::Merge(opcode, at) => {
                let (first, address) = (self.reg(a), self.address(b, c, at));
                self.define(opcode, first, address);
            }
            Op::Store(opcode, at) => {
                let (data, address) = (self.reg(a), self.address(b, c, at));
                self.out.emit(opcode, data, address);
            }
            Op::MaskedStore(at) => {
                let (data, mask, address) = (self.reg(a), self.reg(b), self.address(c, Value::NONE, at));
                self.out.emit_three(VMASKMOVPS_STORE, data, mask, address);
            }
            Op::Fence => self.out.bytes.extend(MFENCE),
            Op::Atomic(Atomic::Add) => {
                let (pointer, value) = (self.reg(a), self.reg(b));
                self.out.emit(MOV_32, SCRATCH, Operand::Reg(value));
                self.out.bytes.push(LOCK);
                self.out.emit(XADD_32, SCRATCH, Operand::at(pointer, 0));
                self.define(MOV_32, Reg::UNUSED, Operand::Reg(SCRATCH));
            }
            Op::Atomic(Atomic::CompareExchange) => {
                let (pointer, value, expected, result) =
                    (self.reg(a), self.reg(b), self.reg(c), self.fresh_result());
                // The instruction compares with `eax`, which is the frame's register.
                self.out.emit(MOV_64, SCRATCH, Operand::Reg(FRAME));
                self.out.emit(MOV_32, FRAME, Operand::Reg(expected));
                self.out.bytes.push(LOCK);
                self.out.emit(CMPXCHG_32, value, Operand::at(pointer, 0));
                self.out.emit(MOV_32, result, Operand::Reg(FRAME));
                self.out.emit(MOV_64, FRAME, Operand::Reg(SCRATCH));
            }
            Op::Unary(opcode) => {
                let source = self.operand(a);
                self.define(opcode, Reg::UNUSED, source);
            }
            Op::Binary { opcode, commutes } => {
                let (a, b) = if commutes && self.rank(b) < self.rank(a) { (b, a) } else { (a, b) };
                let (first, second) = (self.reg(a), self.operand(b));
                self.define(opcode, first, second);
            }
            Op::Extract(opcode) => {
                let (source, result) = (self.reg(a), self.fresh_result());
                self.out.emit(opcode, source, Operand::Reg(result));
            }
            Op::Signs => {
                let source = self.reg(a);
                self.define(VMOVMSKPS, Reg::UNUSED, Operand::Reg(source));
            }
            Op::Shift(Extended(opcode, digit)) => {
                let (source, result) = (self.reg(a), self.fresh_result());
                self.out.emit_three(opcode, digit, result, Operand::Reg(source));
            }
            Op::Fma(kind) => self.fma(kind, a, b, c),
            Op::Select => {
                let (mask, if_clear, if_set) = (self.reg(a), self.reg(c), self.operand(b));
                self.define(VBLENDVPS.imm8(mask.0 << 4), if_clear, if_set);
            }
            Op::InPlace { opcode, commutes } => {
                let (a, b) = if commutes && self.rank(b) < self.rank(a) { (b, a) } else { (a, b) };
                let (second, result) = (self.operand(b), self.result_over(a));
                self.out.emit(opcode, result, second);
            }
            Op::InPlaceImmediate(Extended(opcode, digit)) => {
                let result = self.result_over(a);
                self.out.emit(opcode, digit, Operand::Reg(result));
            }
            Op::Compare(opcode) => {
                let (first, second) = (self.reg(a), self.operand(b));
                self.out.emit(opcode, first, second);
            }
            Op::CompareImmediate(Extended(opcode, digit)) => {
                let first = self.operand(a);
                self.out.emit(opcode, digit, first);
            }
            Op::Set(condition) => {
                let result = self.fresh_result();
                self.out.emit(set_if(condition), Reg(0), Operand::Reg(result));
                self.out.emit(MOVZX_8, result, Operand::Reg(result));
            }
        }
    }

    fn rank(&self, value: Value) -> Rank {
        match self.reg_of(value) {
            Some(_) if self.is_dying(value) => Rank::Dying,
            Some(_) => Rank::InRegister,
            None if self.machine.code.op(value).is_memory_operand() => Rank::InMemory,
            None => Rank::NeedsRegister,
        }
    }

    /// Each form overwrites one operand and may read one from memory. The order of the factors is
    /// kept, since it decides between NaNs.
    fn fma(&mut self, kind: Fma, a: Value, b: Value, c: Value) {
        let forms = [(FmaForm::F231, [c, a, b]), (FmaForm::F213, [b, a, c]), (FmaForm::F132, [a, c, b])];
        let extra_instructions = |&(_, operands): &(FmaForm, [Value; 3])| {
            let [overwritten, second, third] = operands.map(|value| self.rank(value));
            let in_web = self.usage.web(operands[0]) == self.usage.web(self.result());
            let cost = [overwritten != Rank::Dying, second > Rank::InRegister, third == Rank::NeedsRegister];
            (cost.into_iter().filter(|&extra| extra).count(), !in_web)
        };
        let (form, [first, second, third]) =
            forms.into_iter().min_by_key(extra_instructions).unwrap_or(forms[0]);
        let (second, third, result) = (self.reg(second), self.operand(third), self.result_over(first));
        self.out.emit_three(opcodes::fma(kind, form), result, second, third);
    }

    /// The register of the pointer through which `value` is reloaded, if it is.
    fn fetch_base(&mut self, value: Value) -> Option<Reg> {
        let inst = self.machine.code.insts[value.index()];
        matches!(inst.op, Op::Reload(..)).then(|| self.reg(inst.args[0]))
    }

    fn home(&mut self, value: Value, base: Option<Reg>) -> Operand {
        match (self.machine.code.op(value), base) {
            (Op::Constant(entry), _) => Operand::Constant(entry),
            (Op::Reload(_, at), Some(base)) => Operand::Memory(base, None, at),
            _ => Operand::at(FRAME, self.slot(value)),
        }
    }

    pub(super) fn load_from_home(&mut self, reg: Reg, value: Value, base: Option<Reg>) {
        let opcode = match self.machine.code.op(value) {
            Op::Int(int) => return load_int(&mut self.out, reg, int),
            Op::Zero => return self.out.emit_three(VXORPS_128, reg, reg, Operand::Reg(reg)),
            Op::Reload(opcode, _) => opcode,
            _ => copy(reg.class()),
        };
        let home = self.home(value, base);
        self.out.emit(opcode, reg, home);
    }

    fn reg(&mut self, value: Value) -> Reg {
        self.reg_of(value).unwrap_or_else(|| {
            let base = self.fetch_base(value);
            let reg = self.take_reg(value, self.locked);
            self.load_from_home(reg, value, base);
            self.assign(reg, value, false);
            self.lock(reg);
            reg
        })
    }

    fn operand(&mut self, value: Value) -> Operand {
        if self.reg_of(value).is_some() || !self.machine.code.op(value).is_memory_operand() {
            return Operand::Reg(self.reg(value));
        }
        let base = self.fetch_base(value);
        self.home(value, base)
    }

    fn address(&mut self, base: Value, index: Value, at: Displacement) -> Operand {
        Operand::Memory(self.reg(base), (index != Value::NONE).then(|| self.reg(index)), at)
    }

    fn define_in(&mut self, reg: Reg) {
        self.assign(reg, self.result(), true);
        self.web_reg[self.usage.web(Value::at(self.position))] = Some(reg);
    }

    /// A register for the result, which may be one that the instruction reads.
    fn fresh_result(&mut self) -> Reg {
        self.release_dying();
        let reg = self.take_reg(self.result(), 0);
        self.define_in(reg);
        reg
    }

    fn define(&mut self, opcode: Opcode, vvvv: Reg, rm: Operand) {
        let result = self.fresh_result();
        self.out.emit_three(opcode, result, vvvv, rm);
    }

    /// A register for the result that holds `value` to begin with. Other operands come first.
    fn result_over(&mut self, value: Value) -> Reg {
        let reg = match self.reg_of(value) {
            Some(own) if self.is_dying(value) => own,
            Some(own) => {
                let reg = self.take_reg(self.result(), self.locked & !own.bit());
                if reg != own {
                    self.out.emit(copy(reg.class()), reg, Operand::Reg(own));
                }
                reg
            }
            None => {
                let base = self.fetch_base(value);
                let reg = self.take_reg(self.result(), self.locked);
                self.load_from_home(reg, value, base);
                reg
            }
        };
        self.release_dying();
        self.define_in(reg);
        reg
    }
}

/// How well an operand suits the first place, which needs a register and may be overwritten.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Dying,
    InRegister,
    NeedsRegister,
    InMemory,
}
