//! Selecting instructions for shuffles of lanes. Common patterns have one of their own, and a table lookup
//! does the rest.

use crate::ir::Value;
use crate::native::select::Selector;
use crate::neon::Neon;
use crate::neon::opcodes::*;

impl Selector<'_, Neon> {
    pub(super) fn select_shuffle(&mut self, pattern: u8, a: Value, b: Value) -> Value {
        let lanes = [0, 2, 4, 6].map(|shift| pattern >> shift & 3);
        let opcode = match lanes {
            [0, 2, 0, 2] => UZP1_4S,
            [1, 3, 1, 3] => UZP2_4S,
            [0, 1, 0, 1] => ZIP1_2D,
            [2, 3, 2, 3] => ZIP2_2D,
            [2, 3, 0, 1] => EXT_8,
            _ if a == b => return self.permute(lanes, a),
            [i, j, k, l] => {
                let (low, high) = (self.permute([i, j, 2, 3], a), self.permute([k, l, 2, 3], b));
                return self.binary(ZIP1_2D, low, high);
            }
        };
        self.binary(opcode, a, b)
    }

    fn permute(&mut self, lanes: [u8; 4], a: Value) -> Value {
        match lanes {
            [0, 1, 2, 3] => a,
            [1, 0, 3, 2] => self.unary(REV64_4S, a),
            [0, 0, 2, 2] => self.binary(TRN1_4S, a, a),
            [1, 1, 3, 3] => self.binary(TRN2_4S, a, a),
            [0, 0, 1, 1] => self.binary(ZIP1_4S, a, a),
            [2, 2, 3, 3] => self.binary(ZIP2_4S, a, a),
            [lane, ..] if lanes == [lane; 4] => self.unary(DUP_LANE | u32::from(lane) << 19, a),
            _ => {
                let bytes = self.constant(|lane| 0x0302_0100 + 0x0404_0404 * u32::from(lanes[lane]));
                self.binary(TBL, a, bytes)
            }
        }
    }
}
