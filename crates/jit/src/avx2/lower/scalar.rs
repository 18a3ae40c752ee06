//! Selecting instructions for scalar arithmetic and conditions.

use super::Lowering;
use crate::avx2::encode::{Condition, Displacement, Opcode};
use crate::avx2::machine::Op;
use crate::avx2::opcodes::{self, *};
use crate::ir::{self, Binary, Compare, Inst, Merge, ScalarOp, Value};

impl Lowering<'_> {
    pub(super) fn lower_scalar(&mut self, Inst { op, args: [a, b, c] }: Inst) -> Value {
        match op {
            ir::Op::Param(index) => self.scalar(Op::Param(index), []),
            ir::Op::Int(int) => self.scalar(Op::Int(int), []),
            ir::Op::FirstLane => {
                let lane = self.scalar(Op::Extract(VMOVD_OUT), [self.half(a, 0)]);
                self.scalar(Op::Unary(MOVSXD), [lane])
            }
            ir::Op::Signs(merge) => self.lower_signs(merge, self.lowered[a.index()]),
            ir::Op::Scalar(op) => self.lower_arithmetic(op, a, b),
            ir::Op::Count(kind) => self.scalar(Op::Unary(opcodes::count(kind)), [self.get(a)]),
            ir::Op::Compare(compare) => {
                let (condition, flags) = self.compare(compare, a, b);
                self.scalar(Op::Set(condition), [flags])
            }
            ir::Op::Choose => {
                let test = self.compare_with_zero(Compare::Ne, a);
                self.choose(test, b, c)
            }
            _ => unreachable!("{op:?} is not scalar arithmetic"),
        }
    }

    fn int(&self, value: Value) -> Option<i64> {
        if let ir::Op::Int(int) = self.source.op(value) { Some(int) } else { None }
    }

    pub(super) fn immediate(&self, value: Value) -> Option<i32> {
        self.int(value)?.try_into().ok()
    }

    fn lower_signs(&mut self, merge: Merge, [low, high]: [Value; 2]) -> Value {
        let merged = match merge {
            Merge::Concat if self.source.lanes == 16 => {
                let [low, high] = [low, high].map(|half| self.scalar(Op::Signs, [half]));
                let shifted = self.scalar(Op::InPlaceImmediate(shift_immediate(SHLX, 8)), [high]);
                return self.scalar(Op::InPlace { opcode: OR, commutes: true }, [low, shifted]);
            }
            Merge::Or if low != high => self.lower_binary(Binary::Or, low, high),
            Merge::And if low != high => self.lower_binary(Binary::And, low, high),
            _ => low,
        };
        self.scalar(Op::Signs, [merged])
    }

    fn lower_arithmetic(&mut self, op: ScalarOp, a: Value, b: Value) -> Value {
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
            (ADD, Some(offset)) => self.scalar(Op::Load(LEA, Displacement { scale: 0, offset }), [x]),
            (ADD, None) => match self.scaled_sum(a, b) {
                (_, _, 0) => self.scalar(Op::InPlace { opcode, commutes: true }, [x, y]),
                (base, index, scale) => {
                    self.scalar(Op::Load(LEA, Displacement { scale, offset: 0 }), [base, index])
                }
            },
            (IMUL, Some(factor)) => self.scalar(Op::Unary(imul_immediate(factor)), [x]),
            (AND, None) if self.int(b) == Some(u32::MAX.into()) => self.scalar(Op::Unary(MOV_32), [x]),
            (AND | OR | XOR, Some(bits)) => {
                self.scalar(Op::InPlaceImmediate(arithmetic_immediate(opcode, bits)), [x])
            }
            (SHLX | SHRX | SARX, Some(count)) => {
                self.scalar(Op::InPlaceImmediate(shift_immediate(opcode, count as u8)), [x])
            }
            (SHLX | SHRX | SARX, None) => self.scalar(Op::Binary { opcode, commutes: false }, [y, x]),
            _ => self.scalar(Op::InPlace { opcode, commutes: op.commutes() }, [x, y]),
        }
    }

    /// `a + b` as a lowered base, index and scale.
    pub(super) fn scaled_sum(&self, a: Value, b: Value) -> (Value, Value, u8) {
        let scaled = |base, term| {
            let Inst { op: ir::Op::Scalar(ScalarOp::Shl), args: [index, count, _] } = self.foldable(term)?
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
        let op = Op::InPlace { opcode: move_if(condition), commutes: false };
        self.scalar(op, [self.get(if_false), self.get(if_true), flags])
    }

    /// Sets the flags, and returns the condition under which the source values compare so.
    pub(super) fn compare(&mut self, compare: Compare, a: Value, b: Value) -> (Condition, Value) {
        let flags = match (compare, self.immediate(b), self.signs_source(a)) {
            (_, Some(0), _) => return self.compare_with_zero(compare, a),
            (Compare::Eq | Compare::Ne, Some(0xff), Some(vector)) => {
                // The carry flag says that the second operand has no sign that the first lacks.
                let ones = self.constant([u32::MAX; 8]);
                let carry = if compare == Compare::Eq { Compare::LtU } else { Compare::GeU };
                return (condition(carry), self.flags(VTESTPS, vector, ones));
            }
            (_, Some(int), _) => {
                self.effect(Op::CompareImmediate(arithmetic_immediate(CMP, int)), [self.get(a)])
            }
            _ => self.flags(CMP, self.get(a), self.get(b)),
        };
        (condition(compare), flags)
    }

    fn compare_with_zero(&mut self, compare: Compare, a: Value) -> (Condition, Value) {
        if let Compare::Eq | Compare::Ne = compare {
            if let Some(vector) = self.signs_source(a) {
                return (condition(compare), self.flags(VTESTPS, vector, vector));
            }
            if let Some(Inst { op: ir::Op::Compare(inner), args: [x, y, _] }) = self.nearby(a) {
                return self.compare(if compare == Compare::Ne { inner } else { inner.negated() }, x, y);
            }
        }
        let flags = match self.foldable(a) {
            Some(Inst { op: ir::Op::Scalar(ScalarOp::And), args: [x, y, _] }) => match self.immediate(y) {
                Some(mask) => self.effect(Op::CompareImmediate(test_immediate(mask)), [self.get(x)]),
                None => self.flags(TEST, self.get(x), self.get(y)),
            },
            _ => self.flags(TEST, self.get(a), self.get(a)),
        };
        (condition(compare), flags)
    }

    /// The lowered vector, if the value is its sign bits and can be folded.
    fn signs_source(&self, value: Value) -> Option<Value> {
        let Inst { op, args } = self.machine.code.insts[self.get(value).index()];
        self.foldable(value).and(matches!(op, Op::Signs).then_some(args[0]))
    }

    fn flags(&mut self, opcode: Opcode, a: Value, b: Value) -> Value {
        self.effect(Op::Compare(opcode), [a, b])
    }
}
