//! Selecting instructions for scalar arithmetic and conditions.

use crate::ir::{self, Compare, Count, ScalarOp, Value};
use crate::native::machine::Condition;
use crate::native::registers::Class;
use crate::native::select::{Pieces, Selector};
use crate::neon::Neon;
use crate::neon::encode::{arithmetic_immediate, logical_immediate};
use crate::neon::inst::Inst;
use crate::neon::opcodes::*;

pub fn condition(compare: Compare) -> Condition {
    Condition(match compare {
        Compare::Eq => 0x0,
        Compare::Ne => 0x1,
        Compare::GeU => 0x2,
        Compare::LtU => 0x3,
        Compare::GtU => 0x8,
        Compare::LeU => 0x9,
        Compare::Ge => 0xa,
        Compare::Lt => 0xb,
        Compare::Gt => 0xc,
        Compare::Le => 0xd,
    })
}

/// The one instruction that does `op` with this constant, if there is one.
fn with_immediate(op: ScalarOp, int: i64) -> Option<u32> {
    let count = int as u32 % 64;
    Some(match op {
        ScalarOp::Add => {
            arithmetic_immediate(int.unsigned_abs())? | if int < 0 { SUB_IMMEDIATE } else { ADD_IMMEDIATE }
        }
        ScalarOp::And => AND_IMMEDIATE | logical_immediate(int as u64)?,
        ScalarOp::Or => ORR_IMMEDIATE | logical_immediate(int as u64)?,
        ScalarOp::Xor => EOR_IMMEDIATE | logical_immediate(int as u64)?,
        ScalarOp::Shl => UBFM | (count.wrapping_neg() % 64) << 16 | (63 - count) << 10,
        ScalarOp::Shr => UBFM | count << 16 | 63 << 10,
        ScalarOp::Sar => SBFM | count << 16 | 63 << 10,
        ScalarOp::Sub | ScalarOp::Mul | ScalarOp::Min | ScalarOp::Max | ScalarOp::MinU => return None,
    })
}

impl Selector<'_, Neon> {
    pub(super) fn select_scalar(&mut self, ir::Inst { op, args: [a, b, c] }: ir::Inst) -> Value {
        match op {
            ir::Op::FirstLane => self.scalar(Inst::Plain(SMOV_FIRST), [self.piece(a, 0)]),
            ir::Op::Signs => self.sign_bits(a),
            ir::Op::Scalar(op) => self.select_arithmetic(op, a, b),
            ir::Op::Count(Count::TrailingZeros) => {
                let reversed = self.scalar(Inst::Plain(RBIT), [self.get(a)]);
                self.scalar(Inst::Plain(CLZ), [reversed])
            }
            ir::Op::Count(Count::Ones) => {
                let sum = [FMOV_IN, CNT_8B, ADDV_8B]
                    .into_iter()
                    .fold(self.get(a), |value, opcode| self.unary(opcode, value));
                self.scalar(Inst::Plain(FMOV_OUT_32), [sum])
            }
            ir::Op::Compare(compare) => {
                let (condition, flags) = self.compare(compare, a, b);
                self.scalar(Inst::Plain(CSET | u32::from(condition.negated().0) << 12), [flags])
            }
            ir::Op::Choose => {
                let test = self.compare_with_zero(Compare::Ne, a);
                self.choose(test, b, c)
            }
            _ => unreachable!("{op:?} is not scalar arithmetic"),
        }
    }

    /// NEON cannot extract signs, so each lane keeps its own bit and the lanes are summed.
    pub(super) fn sign_bits(&mut self, vector: Value) -> Value {
        let bits = self.each_piece(|this, piece| {
            let (signs, bits) =
                (this.spread_signs(vector, piece), this.constant(|lane| 1 << (4 * piece + lane)));
            this.binary(AND_16B, signs, bits)
        });
        let merged = self.merge_pieces(ORR_16B, bits);
        let sum = self.unary(ADDV_4S, merged);
        self.scalar(Inst::Plain(FMOV_OUT_32), [sum])
    }

    fn merge_pieces(&mut self, opcode: u32, pieces: Pieces) -> Value {
        self.reduce(&pieces[..self.piece_count()], &mut |this, a, b| this.binary(opcode, a, b))
    }

    fn select_arithmetic(&mut self, op: ScalarOp, a: Value, b: Value) -> Value {
        if let Some(opcode) = self.int_of(b).and_then(|int| with_immediate(op, int)) {
            return self.scalar(Inst::Plain(opcode), [self.get(a)]);
        }
        let opcode = match op {
            ScalarOp::Add => {
                let (base, index, count) = self.scaled_sum(a, b);
                return self.scalar(Inst::Plain(ADD | u32::from(count) << 10), [base, index]);
            }
            ScalarOp::Sub => SUB,
            ScalarOp::Mul => MUL,
            ScalarOp::And => AND,
            ScalarOp::Or => ORR,
            ScalarOp::Xor => EOR,
            ScalarOp::Shl => LSL,
            ScalarOp::Shr => LSR,
            ScalarOp::Sar => ASR,
            ScalarOp::Min => return self.extreme(Compare::Gt, a, b),
            ScalarOp::Max => return self.extreme(Compare::Lt, a, b),
            ScalarOp::MinU => return self.extreme(Compare::GtU, a, b),
        };
        self.scalar(Inst::Plain(opcode), [self.get(a), self.get(b)])
    }

    /// A source pointer plus a constant, shared by the accesses that need it.
    pub(super) fn displaced(&mut self, pointer: Value, offset: i32) -> Value {
        match with_immediate(ScalarOp::Add, offset.into()) {
            _ if offset == 0 => self.get(pointer),
            Some(opcode) => self.shared(Class::Scalar, Inst::Plain(opcode), [self.get(pointer)]),
            None => {
                let offset = self.int(offset.into());
                self.scalar(Inst::Plain(ADD), [self.get(pointer), offset])
            }
        }
    }

    /// `a + b` as a machine base, an index and how far that is shifted.
    pub(super) fn scaled_sum(&self, a: Value, b: Value) -> (Value, Value, u8) {
        let scaled = |base, term| {
            let ir::Inst { op: ir::Op::Scalar(ScalarOp::Shl), args: [index, count, _] } =
                self.foldable(term)?
            else {
                return None;
            };
            Some((self.get(base), self.get(index), self.int_of(count)? as u8 % 64))
        };
        scaled(a, b).or_else(|| scaled(b, a)).unwrap_or((self.get(a), self.get(b), 0))
    }

    /// `b` if `a` compares so with it, and else `a`.
    fn extreme(&mut self, compare: Compare, a: Value, b: Value) -> Value {
        let test = self.compare(compare, a, b);
        self.choose(test, b, a)
    }

    fn choose(&mut self, (condition, flags): (Condition, Value), if_true: Value, if_false: Value) -> Value {
        self.scalar(
            Inst::Plain(CSEL | u32::from(condition.0) << 12),
            [self.get(if_true), self.get(if_false), flags],
        )
    }

    /// Sets the flags, and returns the condition under which the source values compare so.
    pub(in crate::neon) fn compare(&mut self, compare: Compare, a: Value, b: Value) -> (Condition, Value) {
        let constant = self.int_of(b);
        let flags = match (compare, constant, self.sign_test(compare, a, b)) {
            (.., Some((vector, true))) => self.test_signs(vector, [AND_16B, UMINP_4S, BICS]),
            (.., Some((vector, false))) => self.test_signs(vector, [ORR_16B, UMAXP_4S, TST]),
            (Compare::Eq | Compare::Ne, Some(0), None) => return self.compare_with_zero(compare, a),
            _ => match constant.and_then(|int| arithmetic_immediate(int as u64)) {
                Some(field) => self.flags(Inst::NoResult(CMP_IMMEDIATE | field), [self.get(a)]),
                None => self.flags(Inst::NoResult(CMP), [self.get(a), self.get(b)]),
            },
        };
        (condition(compare), flags)
    }

    /// `compare` is for equality or inequality.
    fn compare_with_zero(&mut self, compare: Compare, a: Value) -> (Condition, Value) {
        let flags = match self.nearby(a) {
            Some(ir::Inst { op: ir::Op::Compare(inner), args: [x, y, _] }) => {
                return self.compare(if compare == Compare::Ne { inner } else { inner.negated() }, x, y);
            }
            Some(ir::Inst { op: ir::Op::Scalar(ScalarOp::And), args: [x, y, _] })
                if self.foldable(a).is_some() =>
            {
                match self.int_of(y).and_then(|int| logical_immediate(int as u64)) {
                    Some(field) => self.flags(Inst::NoResult(TST_IMMEDIATE | field), [self.get(x)]),
                    None => self.flags(Inst::NoResult(TST), [self.get(x), self.get(y)]),
                }
            }
            _ => self.flags(Inst::NoResult(CMP_IMMEDIATE), [self.get(a)]),
        };
        (condition(compare), flags)
    }

    /// Folds a vector's pieces into one, and that into two lanes, whose signs are tested in a general register.
    fn test_signs(&mut self, vector: Value, [combine, pairwise, test]: [u32; 3]) -> Value {
        let pieces: Pieces = std::array::from_fn(|piece| self.piece(vector, piece));
        let merged = self.merge_pieces(combine, pieces);
        let halved = self.binary(pairwise, merged, merged);
        let (lanes, signs) = (self.scalar(Inst::Plain(FMOV_OUT), [halved]), self.int(i64::MIN | 1 << 31));
        self.flags(Inst::NoResult(test), [signs, lanes])
    }
}
