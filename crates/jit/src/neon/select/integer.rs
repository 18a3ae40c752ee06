//! Selecting instructions for vectors of integers.

use crate::ir::{Binary, Shift, Value};
use crate::native::select::Selector;
use crate::neon::Neon;
use crate::neon::inst::Inst;
use crate::neon::opcodes::*;

impl Selector<'_, Neon> {
    pub(super) fn select_integer(&mut self, op: Binary, a: Value, b: Value) -> Value {
        use Binary::*;
        let (opcode, a, b) = match op {
            And => (AND_16B, a, b),
            Or => (ORR_16B, a, b),
            Xor if self.lanes_of(b).is_some_and(|lanes| lanes[..4] == [u32::MAX; 4]) => {
                return self.unary(MVN_16B, a);
            }
            Xor => (EOR_16B, a, b),
            NotAnd => (BIC_16B, b, a),
            Add32 => (ADD_4S, a, b),
            Sub32 => (SUB_4S, a, b),
            Mul32 => (MUL_4S, a, b),
            Min32 => (SMIN_4S, a, b),
            Max32 => (SMAX_4S, a, b),
            MinU32 => (UMIN_4S, a, b),
            MaxU32 => (UMAX_4S, a, b),
            Eq32 => (CMEQ_4S, a, b),
            Gt32 => (CMGT_4S, a, b),
            ShlLanes => (USHL_4S, a, self.shift_counts(b, false)),
            ShrLanes => (USHL_4S, a, self.shift_counts(b, true)),
            SarLanes => (SSHL_4S, a, self.shift_counts(b, true)),
            Add16 => (ADD_8H, a, b),
            Sub16 => (SUB_8H, a, b),
            Mul16 => (MUL_8H, a, b),
            AddSat16 => (SQADD_8H, a, b),
            SubSat16 => (SQSUB_8H, a, b),
            AddSatU16 => (UQADD_8H, a, b),
            SubSatU16 => (UQSUB_8H, a, b),
            MulHigh16 => (UZP2_8H, self.binary(SMULL_4S, a, b), self.binary(SMULL2_4S, a, b)),
            MulHighU16 => (UZP2_8H, self.binary(UMULL_4S, a, b), self.binary(UMULL2_4S, a, b)),
            // Not `sqrdmulh`, which saturates the square of the lowest number.
            MulRound16 => {
                let [low, high] = [SMULL_4S, SMULL2_4S].map(|opcode| self.binary(opcode, a, b));
                return self.narrow([RSHRN_15, RSHRN2_15], low, high);
            }
            Min16 => (SMIN_8H, a, b),
            Max16 => (SMAX_8H, a, b),
            MinU16 => (UMIN_8H, a, b),
            MaxU16 => (UMAX_8H, a, b),
            AverageU16 => (URHADD_8H, a, b),
            MulAdd16 => (ADDP_4S, self.binary(SMULL_4S, a, b), self.binary(SMULL2_4S, a, b)),
            MulAdd8 => return self.multiply_bytes(a, b),
            AddSatU8 => (UQADD_16B, a, b),
            SubSatU8 => (UQSUB_16B, a, b),
            ShuffleBytes => (TBL, a, self.table_indices(b)),
            PackI16 => return self.narrow([SQXTN_4H, SQXTN2_8H], a, b),
            PackU16 => return self.narrow([SQXTUN_4H, SQXTUN2_8H], a, b),
            PackI8 => return self.narrow([SQXTN_8B, SQXTN2_16B], a, b),
            PackU8 => return self.narrow([SQXTUN_8B, SQXTUN2_16B], a, b),
            ZipLow8 => (ZIP1_16B, a, b),
            ZipLow16 => (ZIP1_8H, a, b),
            ZipLow32 => (ZIP1_4S, a, b),
            ZipLow64 => (ZIP1_2D, a, b),
            ZipHigh8 => (ZIP2_16B, a, b),
            ZipHigh16 => (ZIP2_8H, a, b),
            ZipHigh32 => (ZIP2_4S, a, b),
            ZipHigh64 => (ZIP2_2D, a, b),
            MulWide32 => (SMULL_2D, self.derived(XTN_2S, [a]), self.derived(XTN_2S, [b])),
            MulWideU32 => (UMULL_2D, self.derived(XTN_2S, [a]), self.derived(XTN_2S, [b])),
            AddF | SubF | MulF | DivF | MinF | MaxF | LtF | LeF | GtF | GeF | EqF | NeF | AddF64 | SubF64
            | MulF64 | DivF64 | MinF64 | MaxF64 | LtF64 | LeF64 | EqF64 => {
                unreachable!("{op:?} is not for integers")
            }
        };
        self.binary(opcode, a, b)
    }

    /// Narrows `a` into the low half and `b` into the high one.
    fn narrow(&mut self, [to_low, to_high]: [u32; 2], a: Value, b: Value) -> Value {
        let low = self.unary(to_low, a);
        self.vector(Inst::InPlace(to_high), [low, b])
    }

    /// NEON reads only a count's low byte, and shifts right if that is negative.
    fn shift_counts(&mut self, counts: Value, is_right: bool) -> Value {
        if let Some(lanes) = self.lanes_of(counts) {
            return self.constant(|lane| (lanes[lane].min(32) as i32 * if is_right { -1 } else { 1 }) as u32);
        }
        let width = self.constant(|_| 32);
        let limited = self.derived(UMIN_4S, [counts, width]);
        if is_right { self.derived(NEG_4S, [limited]) } else { limited }
    }

    /// `tbl` gives zero for any index above 15, and the IR only for those with the top bit set.
    fn table_indices(&mut self, indices: Value) -> Value {
        const KEPT: u32 = 0x8f8f_8f8f;
        if let Some(lanes) = self.lanes_of(indices) {
            return self.constant(|lane| lanes[lane] & KEPT);
        }
        let kept = self.constant(|_| KEPT);
        self.derived(AND_16B, [indices, kept])
    }

    /// A filter's weights serve several texels, so their halves are shared.
    fn multiply_bytes(&mut self, unsigned: Value, signed: Value) -> Value {
        let low_bytes = self.constant(|_| 0x00ff_00ff);
        let [left, right, signed_right] = [SHL_8H, USHR_8H, SSHR_8H].map(|shift| shift + (8 << 16));
        let raised = self.derived(left, [signed]);
        let weights = [raised, signed].map(|value| self.derived(signed_right, [value]));
        let bytes = [self.binary(AND_16B, unsigned, low_bytes), self.unary(right, unsigned)];
        let [even, odd] = [0, 1].map(|half| self.binary(MUL_8H, bytes[half], weights[half]));
        self.binary(SQADD_8H, even, odd)
    }

    pub(super) fn select_shift(&mut self, kind: Shift, count: u32, a: Value) -> Value {
        let (opcode, field) = match kind {
            Shift::Left32 if count < 32 => (SHL_4S, count),
            Shift::Left16 if count < 16 => (SHL_8H, count),
            Shift::Left32 | Shift::Left16 => return self.constant(|_| 0),
            Shift::Right32 => (USHR_4S, 32 - count.min(32)),
            Shift::Right16 => (USHR_8H, 16 - count.min(16)),
            Shift::Arithmetic32 => (SSHR_4S, 32 - count.min(32)),
            Shift::Arithmetic16 => (SSHR_8H, 16 - count.min(16)),
        };
        self.unary(opcode + (field << 16), a)
    }
}
