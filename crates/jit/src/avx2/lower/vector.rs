//! Selecting instructions for vector arithmetic.

use super::Lowering;
use crate::avx2::encode::Opcode;
use crate::avx2::machine::Op;
use crate::avx2::opcodes::{self, *};
use crate::eval::{DEFAULT_NAN, DEFAULT_NAN_64};
use crate::ir::{self, Binary, Inst, Unary, Value};

impl Lowering<'_> {
    pub(super) fn lower_vector(&mut self, inst: Inst) -> [Value; 2] {
        if let Some(lanes) = self.source.lanes_of(inst.op) {
            return self.each_half(|this, half| this.constant(lanes.as_chunks().0[half]));
        }
        let args = |half| inst.map_args(|arg| self.half(arg, half)).args;
        let (low, high) = (args(0), args(1));
        match inst.op {
            ir::Op::SwapHalves => [high[0], low[0]],
            ir::Op::JoinHalves => [low[0], high[1]],
            op if low == high => [self.lower_half(op, low); 2],
            op => [self.lower_half(op, low), self.lower_half(op, high)],
        }
    }

    /// Constants emit nothing where they are defined, so one serves all later code in any branch.
    pub(super) fn constant(&mut self, lanes: [u32; 8]) -> Value {
        if let Some(&known) = self.constants.get(&lanes) {
            return known;
        }
        let value = if lanes == [0; 8] {
            self.vector(Op::Zero, [])
        } else {
            self.machine.constants.push(lanes);
            self.vector(Op::Constant(self.machine.constants.len() as u32 - 1), [])
        };
        self.constants.insert(lanes, value);
        value
    }

    fn lower_half(&mut self, op: ir::Op, [a, b, c]: [Value; 3]) -> Value {
        match op {
            ir::Op::Unary(op) => self.lower_unary(op, a),
            ir::Op::Binary(op) => self.lower_binary(op, a, b),
            ir::Op::Shift(kind, count) => self.vector(Op::Shift(opcodes::shift(kind, count)), [a]),
            ir::Op::Fma(kind) => self.vector(Op::Fma(kind), [a, b, c]),
            ir::Op::Select => self.vector(Op::Select, [a, b, c]),
            ir::Op::Shuffle(pattern) if a == b => self.unary(VPSHUFD.imm8(pattern), a),
            ir::Op::Shuffle(pattern) => self.binary(VSHUFPS.imm8(pattern), a, b),
            ir::Op::Groups(kind) => self.binary(opcodes::groups(kind), a, a),
            ir::Op::Broadcast => {
                let first = self.unary(VMOVD_IN, a);
                self.unary(VBROADCASTSS, first)
            }
            _ => unreachable!("{op:?} is not vector arithmetic"),
        }
    }

    fn lower_unary(&mut self, op: Unary, a: Value) -> Value {
        const NO_INEXACT: u8 = 8;
        let (opcode, a) = match op {
            Unary::Sqrt => (VSQRTPS, a),
            Unary::RoundEven => (VROUNDPS.imm8(NO_INEXACT), a),
            Unary::Floor => (VROUNDPS.imm8(NO_INEXACT | 1), a),
            Unary::Ceil => (VROUNDPS.imm8(NO_INEXACT | 2), a),
            Unary::Trunc => (VROUNDPS.imm8(NO_INEXACT | 3), a),
            Unary::TruncToInt => (VCVTTPS2DQ, a),
            Unary::RoundToInt => (VCVTPS2DQ, a),
            Unary::ToFloat => (VCVTDQ2PS, a),
            Unary::Abs32 => (VPABSD, a),
            Unary::ToHalf => (VPMOVZXWD, self.vector(Op::Extract(VCVTPS2PH_NEAREST), [a])),
            Unary::Sqrt64 => (VSQRTPD, a),
            Unary::RoundEven64 => (VROUNDPD.imm8(NO_INEXACT), a),
            Unary::Floor64 => (VROUNDPD.imm8(NO_INEXACT | 1), a),
            Unary::Ceil64 => (VROUNDPD.imm8(NO_INEXACT | 2), a),
            Unary::Trunc64 => (VROUNDPD.imm8(NO_INEXACT | 3), a),
            Unary::DoubleToFloat => (VPMOVZXDQ, self.unary(VCVTPD2PS, a)),
            Unary::FloatToDouble => {
                let even_lanes = self.constant([0, 2, 4, 6, 0, 0, 0, 0]);
                (VCVTPS2PD, self.binary(VPERMD, even_lanes, a))
            }
            Unary::Canonical | Unary::Canonical64 => {
                let (equal, low) =
                    if op == Unary::Canonical { (Binary::EqF, DEFAULT_NAN) } else { (Binary::EqF64, 0) };
                let high = if op == Unary::Canonical { DEFAULT_NAN } else { (DEFAULT_NAN_64 >> 32) as u32 };
                let nan = self.constant(std::array::from_fn(|lane| [low, high][lane % 2]));
                let is_number = self.lower_binary(equal, a, a);
                return self.vector(Op::Select, [is_number, a, nan]);
            }
            Unary::FromHalf => {
                let high = self.vector(Op::Extract(VEXTRACTF128_HIGH), [a]);
                (VCVTPH2PS, self.lower_binary(Binary::PackU16, a, high))
            }
        };
        self.unary(opcode, a)
    }

    pub(super) fn lower_binary(&mut self, op: Binary, a: Value, b: Value) -> Value {
        self.vector(Op::Binary { opcode: opcodes::binary(op), commutes: op.commutes() }, [a, b])
    }

    fn unary(&mut self, opcode: Opcode, a: Value) -> Value {
        self.vector(Op::Unary(opcode), [a])
    }

    pub(super) fn binary(&mut self, opcode: Opcode, a: Value, b: Value) -> Value {
        self.vector(Op::Binary { opcode, commutes: false }, [a, b])
    }
}
