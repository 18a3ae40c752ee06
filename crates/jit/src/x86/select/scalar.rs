//! Selecting instructions for scalar arithmetic and conditions.

use crate::ir::{self, Binary, Compare, Count, ScalarOp, Value};
use crate::native::Target;
use crate::native::machine::Condition;
use crate::native::select::Selector;
use crate::x86::X86;
use crate::x86::encode::{Displacement, Opcode};
use crate::x86::inst::Inst;
use crate::x86::opcodes::*;
use crate::x86::operations::*;

impl Selector<'_, X86> {
    pub(super) fn select_scalar(&mut self, ir::Inst { op, args: [a, b, c] }: ir::Inst) -> Value {
        match op {
            ir::Op::FirstLane => {
                let vector = self.as_vector(a, 0);
                let lane = self.scalar(Inst::Extract(VMOVD_OUT), [vector]);
                self.scalar(Inst::Unary(MOVSXD), [lane])
            }
            ir::Op::Signs => self.select_signs(a),
            ir::Op::Scalar(op) => self.select_arithmetic(op, a, b),
            ir::Op::Count(Count::Ones) => self.scalar(Inst::Unary(POPCNT), [self.get(a)]),
            ir::Op::Count(Count::TrailingZeros) => self.scalar(Inst::Unary(TZCNT), [self.get(a)]),
            ir::Op::Compare(compare) => {
                let (condition, flags) = self.compare(compare, a, b);
                self.scalar(Inst::Set(condition), [flags])
            }
            ir::Op::Choose => {
                let test = self.compare_with_zero(Compare::Ne, a);
                self.choose(test, b, c)
            }
            _ => unreachable!("{op:?} is not scalar arithmetic"),
        }
    }

    pub(super) fn immediate(&self, value: Value) -> Option<i32> {
        self.int_of(value)?.try_into().ok()
    }

    fn select_signs(&mut self, vector: Value) -> Value {
        let bits_of = |this: &mut Self, piece| {
            let mask = this.as_mask(vector, piece);
            this.scalar(Inst::Unary(if this.target.avx512 { KMOVW_OUT } else { VMOVMSKPS }), [mask])
        };
        (1..self.piece_count()).fold(bits_of(self, 0), |low, piece| {
            let (high, count) = (bits_of(self, piece), (piece * self.target.register_lanes()) as u8);
            let shifted = self.scalar(Inst::InPlaceImmediate(shift_immediate(SHLX, count)), [high]);
            self.scalar(Inst::InPlace { opcode: OR, commutes: true }, [low, shifted])
        })
    }

    fn select_arithmetic(&mut self, op: ScalarOp, a: Value, b: Value) -> Value {
        let (x, y) = (self.get(a), self.get(b));
        let opcode = match op {
            ScalarOp::Add => ADD,
            ScalarOp::Sub => SUB,
            ScalarOp::Mul => IMUL,
            ScalarOp::And => AND,
            ScalarOp::Or => OR,
            ScalarOp::Xor => XOR,
            ScalarOp::Shl => SHLX,
            ScalarOp::Shr => SHRX,
            ScalarOp::Sar => SARX,
            ScalarOp::Min => return self.extreme(Compare::Gt, a, b),
            ScalarOp::Max => return self.extreme(Compare::Lt, a, b),
            ScalarOp::MinU => return self.extreme(Compare::GtU, a, b),
        };
        match (opcode, self.immediate(b)) {
            (ADD, Some(offset)) => self.scalar(Inst::Load(LEA, Displacement { scale: 0, offset }), [x]),
            (ADD, None) => match self.scaled_sum(a, b) {
                (_, _, 0) => self.scalar(Inst::InPlace { opcode, commutes: true }, [x, y]),
                (base, index, scale) => {
                    self.scalar(Inst::Load(LEA, Displacement { scale, offset: 0 }), [base, index])
                }
            },
            (IMUL, Some(factor)) => self.scalar(Inst::Unary(imul_immediate(factor)), [x]),
            (AND, None) if self.int_of(b) == Some(u32::MAX.into()) => self.scalar(Inst::Unary(MOV_32), [x]),
            (AND | OR | XOR, Some(bits)) => {
                self.scalar(Inst::InPlaceImmediate(arithmetic_immediate(opcode, bits)), [x])
            }
            (SHLX | SHRX | SARX, Some(count)) => {
                self.scalar(Inst::InPlaceImmediate(shift_immediate(opcode, count as u8)), [x])
            }
            (SHLX | SHRX | SARX, None) => self.scalar(Inst::Binary { opcode, commutes: false }, [y, x]),
            _ => self.scalar(Inst::InPlace { opcode, commutes: op.commutes() }, [x, y]),
        }
    }

    /// `a + b` as a machine base, index and scale.
    pub(super) fn scaled_sum(&self, a: Value, b: Value) -> (Value, Value, u8) {
        let scaled = |base, term| {
            let ir::Inst { op: ir::Op::Scalar(ScalarOp::Shl), args: [index, count, _] } =
                self.foldable(term)?
            else {
                return None;
            };
            let scale = self.immediate(count).filter(|count| (1..=3).contains(count))?;
            Some((self.get(base), self.get(index), scale as u8))
        };
        scaled(a, b).or_else(|| scaled(b, a)).unwrap_or((self.get(a), self.get(b), 0))
    }

    /// `b` if `a` compares so with it, and else `a`.
    fn extreme(&mut self, compare: Compare, a: Value, b: Value) -> Value {
        let test = self.compare(compare, a, b);
        self.choose(test, b, a)
    }

    fn choose(&mut self, (condition, flags): (Condition, Value), if_true: Value, if_false: Value) -> Value {
        let op = Inst::InPlace { opcode: move_if(condition), commutes: false };
        self.scalar(op, [self.get(if_false), self.get(if_true), flags])
    }

    /// Sets the flags, and returns the condition under which the source values compare so.
    pub(in crate::x86) fn compare(&mut self, compare: Compare, a: Value, b: Value) -> (Condition, Value) {
        if let Some((vector, is_all)) = self.sign_test(compare, a, b) {
            let carry = if compare == Compare::Eq { Compare::LtU } else { Compare::GeU };
            return (condition(if is_all { carry } else { compare }), self.test_signs(vector, is_all));
        }
        let flags = match self.immediate(b) {
            Some(0) => return self.compare_with_zero(compare, a),
            Some(int) => self.flags(Inst::CompareImmediate(arithmetic_immediate(CMP, int)), [self.get(a)]),
            None => self.test(CMP, self.get(a), self.get(b)),
        };
        (condition(compare), flags)
    }

    fn compare_with_zero(&mut self, compare: Compare, a: Value) -> (Condition, Value) {
        if let (Compare::Eq | Compare::Ne, Some(ir::Inst { op: ir::Op::Compare(inner), args: [x, y, _] })) =
            (compare, self.nearby(a))
        {
            return self.compare(if compare == Compare::Ne { inner } else { inner.negated() }, x, y);
        }
        let flags = match self.foldable(a) {
            Some(ir::Inst { op: ir::Op::Scalar(ScalarOp::And), args: [x, y, _] }) => {
                match self.immediate(y) {
                    Some(mask) => self.flags(Inst::CompareImmediate(test_immediate(mask)), [self.get(x)]),
                    None => self.test(TEST, self.get(x), self.get(y)),
                }
            }
            _ => self.test(TEST, self.get(a), self.get(a)),
        };
        (condition(compare), flags)
    }

    /// Sets the carry flag if `is_all` and all signs are set, and otherwise the zero flag if none is.
    fn test_signs(&mut self, vector: Value, is_all: bool) -> Value {
        let op = if is_all { Binary::And } else { Binary::Or };
        let masks = self.each_piece(|this, piece| this.as_mask(vector, piece));
        let masks = &masks[..self.piece_count()];
        if !self.target.avx512 {
            let merged = self.reduce(masks, &mut |this, a, b| this.select_binary(op, a, b));
            let wanted = if is_all { self.constant(|_| u32::MAX) } else { merged };
            return self.test(VTESTPS, merged, wanted);
        }
        let [low, high] = [masks[0], masks[masks.len() - 1]];
        let [low, high] =
            if is_all && low != high { [self.mask_logic(op, low, high); 2] } else { [low, high] };
        self.test(self.mask_opcode(KORTESTB, KORTESTW), low, high)
    }

    fn test(&mut self, opcode: Opcode, a: Value, b: Value) -> Value {
        self.flags(Inst::Compare(opcode), [a, b])
    }
}
