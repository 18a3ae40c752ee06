//! Selecting instructions for floats and doubles.

use crate::eval::{DEFAULT_NAN, DEFAULT_NAN_64};
use crate::ir::{self, Binary, Fma, Unary, Value};
use crate::native::select::Selector;
use crate::neon::Neon;
use crate::neon::inst::Inst;
use crate::neon::opcodes::*;
use crate::ranges::range_of;

const TWO_TO_31: f32 = 2_147_483_648.0;

impl Selector<'_, Neon> {
    /// `a` is a piece of `source`.
    pub(super) fn select_unary(&mut self, op: Unary, source: Value, a: Value) -> Value {
        let opcodes: &[u32] = match op {
            Unary::Sqrt => &[FSQRT_4S],
            Unary::Floor => &[FRINTM_4S],
            Unary::Ceil => &[FRINTP_4S],
            Unary::Trunc => &[FRINTZ_4S],
            Unary::RoundEven => &[FRINTN_4S],
            Unary::TruncToInt => return self.convert_to_int(FCVTZS_4S, source, a),
            Unary::RoundToInt => return self.convert_to_int(FCVTNS_4S, source, a),
            Unary::ToFloat => &[SCVTF_4S],
            Unary::UnsignedToFloat => &[UCVTF_4S],
            Unary::Abs32 => &[ABS_4S],
            Unary::ToHalf => &[FCVTN_4H, UXTL_4S],
            Unary::FromHalf => &[XTN_4H, FCVTL_4S],
            Unary::Canonical => return self.replace_nans(FCMEQ_4S, a, [DEFAULT_NAN; 2]),
            Unary::Sqrt64 => &[FSQRT_2D],
            Unary::Floor64 => &[FRINTM_2D],
            Unary::Ceil64 => &[FRINTP_2D],
            Unary::Trunc64 => &[FRINTZ_2D],
            Unary::RoundEven64 => &[FRINTN_2D],
            Unary::Canonical64 => return self.replace_nans(FCMEQ_2D, a, [0, (DEFAULT_NAN_64 >> 32) as u32]),
            Unary::FloatToDouble => &[XTN_2S, FCVTL_2D],
            Unary::DoubleToFloat => &[FCVTN_2S, UXTL_2D],
        };
        opcodes.iter().fold(a, |value, &opcode| self.unary(opcode, value))
    }

    /// NEON saturates and makes zero of NaN, where the IR gives the lowest integer.
    fn convert_to_int(&mut self, opcode: u32, source: Value, a: Value) -> Value {
        let converted = self.unary(opcode, a);
        if range_of(self.source, source).is_some_and(|range| range.high < TWO_TO_31) {
            return converted;
        }
        let [limit, lowest] = [TWO_TO_31.to_bits(), i32::MIN as u32].map(|bits| self.constant(|_| bits));
        let fits = self.binary(FCMGT_4S, limit, a);
        self.blend(fits, converted, lowest)
    }

    fn replace_nans(&mut self, equal: u32, a: Value, words: [u32; 2]) -> Value {
        let (is_number, nan) = (self.binary(equal, a, a), self.constant(|lane| words[lane % 2]));
        self.blend(is_number, a, nan)
    }

    /// `a` and `b` are pieces of the `sources`. `None` for an operation on integers.
    pub(super) fn select_float(
        &mut self,
        op: Binary,
        sources: [Value; 3],
        a: Value,
        b: Value,
    ) -> Option<Value> {
        use Binary::*;
        let (opcode, first, second) = match op {
            AddF => (FADD_4S, a, b),
            SubF => (FSUB_4S, a, b),
            MulF => (FMUL_4S, a, b),
            DivF => (FDIV_4S, a, b),
            MinF if self.is_plain_extreme(op, sources) => (FMINNM_4S, a, b),
            MaxF if self.is_plain_extreme(op, sources) => (FMAXNM_4S, a, b),
            LtF | MinF => (FCMGT_4S, b, a),
            GtF | MaxF => (FCMGT_4S, a, b),
            LeF => (FCMGE_4S, b, a),
            GeF => (FCMGE_4S, a, b),
            EqF | NeF => (FCMEQ_4S, a, b),
            AddF64 => (FADD_2D, a, b),
            SubF64 => (FSUB_2D, a, b),
            MulF64 => (FMUL_2D, a, b),
            DivF64 => (FDIV_2D, a, b),
            LtF64 | MinF64 => (FCMGT_2D, b, a),
            MaxF64 => (FCMGT_2D, a, b),
            LeF64 => (FCMGE_2D, b, a),
            EqF64 => (FCMEQ_2D, a, b),
            _ => return None,
        };
        let result = self.binary(opcode, first, second);
        Some(match (op, opcode) {
            (NeF, _) => self.unary(MVN_16B, result),
            (MinF | MaxF | MinF64 | MaxF64, FCMGT_4S | FCMGT_2D) => self.blend(result, a, b),
            _ => result,
        })
    }

    /// Whether `fminnm` or `fmaxnm` gives the IR's result. They differ from it for a signalling NaN, for
    /// any NaN in the second operand, and in putting -0 below +0.
    fn is_plain_extreme(&self, op: Binary, [a, b, _]: [Value; 3]) -> bool {
        let is_at_least_zero = op == Binary::MaxF && self.source.op(b) == ir::Op::Splat(0);
        let suits = range_of(self.source, b)
            .is_some_and(|range| is_at_least_zero || range.low > 0.0 || range.high < 0.0);
        suits && (self.source.op(a).is_float_arithmetic() || range_of(self.source, a).is_some())
    }

    pub(super) fn select_fma(&mut self, kind: Fma, a: Value, b: Value, c: Value) -> Value {
        let (opcode, addend) = match kind {
            Fma::MulAdd => (FMLA_4S, c),
            Fma::MulSub => (FMLA_4S, self.unary(FNEG_4S, c)),
            Fma::NegMulAdd => (FMLS_4S, c),
            Fma::NegMulSub => (FMLS_4S, self.unary(FNEG_4S, c)),
            Fma::MulAdd64 => (FMLA_2D, c),
        };
        self.vector(Inst::InPlace(opcode), [addend, a, b])
    }
}
