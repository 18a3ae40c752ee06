//! Selecting instructions for vector arithmetic.

use crate::eval::{DEFAULT_NAN, DEFAULT_NAN_64};
use crate::ir::{self, Binary, Fma, Groups, Shift, Unary, Value};
use crate::native::machine::Op;
use crate::native::registers::Class;
use crate::native::select::{Pieces, Selector};
use crate::x86::encode::Length;
use crate::x86::inst::Inst;
use crate::x86::opcodes::*;
use crate::x86::{X86, operations};

impl Selector<'_, X86> {
    pub(super) fn select_vector(&mut self, inst: ir::Inst) -> Pieces {
        if let ir::Op::Join(octets) = inst.op {
            return self.each_piece(|this, piece| this.join(octets.into(), inst.args, piece));
        }
        self.map_pieces(inst, |this, piece| {
            let fused = this.target.avx512.then(|| this.select_fused(inst, piece)).flatten();
            fused.unwrap_or_else(|| this.select_piece(inst, piece))
        })
    }

    fn select_piece(&mut self, inst: ir::Inst, piece: usize) -> Value {
        if inst.op == ir::Op::Unary(Unary::FromHalf) {
            return self.select_from_half(inst.args[0], piece);
        }
        if inst.op == ir::Op::Select {
            let [mask, if_set, if_clear] = inst.args;
            let args =
                [self.as_mask(mask, piece), self.as_vector(if_set, piece), self.as_vector(if_clear, piece)];
            return self.vector(Inst::Select, args);
        }
        let [a, b, c] = inst.map_args(|arg| self.as_vector(arg, piece)).args;
        match inst.op {
            ir::Op::Unary(op) => self.select_unary(op, a),
            ir::Op::Binary(op) => self.select_binary(op, a, b),
            ir::Op::Shift(kind, count) => self.vector(Inst::Shift(operations::shift(kind, count)), [a]),
            ir::Op::Fma(kind) => self.vector(Inst::Fma(kind), [a, b, c]),
            ir::Op::Shuffle(pattern) if a == b => self.unary(VPSHUFD.imm8(pattern), a),
            ir::Op::Shuffle(pattern) => self.binary(VSHUFPS.imm8(pattern), a, b),
            ir::Op::Groups(kind) => self.select_groups(kind, a),
            ir::Op::SwapOctets(_) => self.binary(VSHUFF32X4.imm8(0b01_00_11_10), a, a),
            ir::Op::Broadcast if self.target.avx512 => self.unary(VPBROADCASTD_IN, a),
            ir::Op::Broadcast => {
                let first = self.unary(VMOVD_IN, a);
                self.unary(VBROADCASTSS, first)
            }
            op => unreachable!("{op:?} is not vector arithmetic"),
        }
    }

    fn select_groups(&mut self, kind: Groups, a: Value) -> Value {
        let opcode = match (kind, self.target.length, self.target.avx512) {
            (Groups::Swap, Length::Zmm, _) => VSHUFF32X4.imm8(0b10_11_00_01),
            (Groups::Even, Length::Zmm, _) => VSHUFF32X4.imm8(0b10_10_00_00),
            (Groups::Odd, Length::Zmm, _) => VSHUFF32X4.imm8(0b11_11_01_01),
            // An insertion has a third of the latency of a permutation on Zen.
            (Groups::Even, ..) => VINSERTF128_HIGH,
            (Groups::Swap, _, true) => VSHUFF32X4.imm8(0b01),
            (Groups::Odd, _, true) => VSHUFF32X4.imm8(0b11),
            (Groups::Swap, _, false) => VPERM2F128.imm8(0x01),
            (Groups::Odd, _, false) => VPERM2F128.imm8(0x11),
        };
        self.binary(opcode, a, a)
    }

    /// The seam lies in the middle of a 16-lane register, which may be this piece.
    fn join(&mut self, octets: usize, [low, high, _]: [Value; 3], piece: usize) -> Value {
        if piece != octets / 2 {
            return self.as_vector(if piece < octets / 2 { low } else { high }, piece);
        }
        let [low, high] = [low, high].map(|value| self.as_vector(value, piece));
        let halves = |whole: Value| {
            let inst = self.machine.code.insts[whole.index()];
            matches!(inst.op, Op::Compute(Inst::Binary { opcode: VINSERTF32X8_HIGH, .. }))
                .then_some(inst.args)
        };
        let low = halves(low).map_or(low, |[low, ..]| low);
        match halves(high) {
            Some([_, high, _]) => self.binary(VINSERTF32X8_HIGH, low, high),
            None => {
                let high_half = self.constant_mask(0xff00);
                self.vector(Inst::Select, [high_half, high, low])
            }
        }
    }

    fn select_unary(&mut self, op: Unary, a: Value) -> Value {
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
            Unary::UnsignedToFloat if self.target.avx512 => (VCVTUDQ2PS, a),
            Unary::UnsignedToFloat => return self.convert_halves(a),
            Unary::Abs32 => (VPABSD, a),
            Unary::ToHalf => (VPMOVZXWD, self.vector(Inst::Extract(VCVTPS2PH_NEAREST), [a])),
            Unary::FromHalf => unreachable!("it is selected from its source value"),
            Unary::Sqrt64 => (VSQRTPD, a),
            Unary::RoundEven64 => (VROUNDPD.imm8(NO_INEXACT), a),
            Unary::Floor64 => (VROUNDPD.imm8(NO_INEXACT | 1), a),
            Unary::Ceil64 => (VROUNDPD.imm8(NO_INEXACT | 2), a),
            Unary::Trunc64 => (VROUNDPD.imm8(NO_INEXACT | 3), a),
            Unary::DoubleToFloat => (VPMOVZXDQ, self.unary(VCVTPD2PS, a)),
            Unary::FloatToDouble if self.target.avx512 => {
                (VCVTPS2PD, self.vector(Inst::Extract(VPMOVQD), [a]))
            }
            Unary::FloatToDouble => {
                let even_lanes = self.constant(|lane| if lane < 4 { 2 * lane as u32 } else { 0 });
                (VCVTPS2PD, self.binary(VPERMD, even_lanes, a))
            }
            Unary::Canonical => return self.replace_nans(Binary::EqF, a, [DEFAULT_NAN; 2]),
            Unary::Canonical64 => {
                return self.replace_nans(Binary::EqF64, a, [0, (DEFAULT_NAN_64 >> 32) as u32]);
            }
        };
        self.unary(opcode, a)
    }

    /// Each half of an unsigned word converts exactly, and their sum is rounded once.
    fn convert_halves(&mut self, a: Value) -> Value {
        let [low_bits, scale] = [0xffff, 65536f32.to_bits()].map(|word| self.constant(|_| word));
        let high = self.vector(Inst::Shift(operations::shift(Shift::Right32, 16)), [a]);
        let low = self.select_binary(Binary::And, a, low_bits);
        let [high, low] = [high, low].map(|half| self.unary(VCVTDQ2PS, half));
        self.vector(Inst::Fma(Fma::MulAdd), [high, scale, low])
    }

    fn replace_nans(&mut self, equal: Binary, a: Value, words: [u32; 2]) -> Value {
        let nan = self.constant(|lane| words[lane % 2]);
        let is_number = match equal {
            Binary::EqF if self.target.avx512 => {
                self.compute(Class::Mask, Inst::Binary { opcode: VCMPPS_MASK, commutes: false }, [a, a])
            }
            _ => self.select_binary(equal, a, a),
        };
        let is_number = self.signs_in_mask_class(is_number);
        self.vector(Inst::Select, [is_number, a, nan])
    }

    pub(super) fn select_binary(&mut self, op: Binary, a: Value, b: Value) -> Value {
        let commutes = op.commutes();
        // Only comparisons of doubles come here, whose masks have half as many bits as other masks.
        if let Some(predicate) = operations::float_predicate(op).filter(|_| self.target.avx512) {
            let mask = self.compute(
                Class::Mask,
                Inst::Binary { opcode: VCMPPD_MASK.imm8(predicate), commutes },
                [a, b],
            );
            return self.unary(VPMOVM2Q, mask);
        }
        self.vector(Inst::Binary { opcode: operations::binary(op), commutes }, [a, b])
    }
}
