//! Widening half floats, which the machine takes only side by side.

use crate::ir::{self, Binary, Shift, Value};
use crate::native::registers::Class;
use crate::native::select::Selector;
use crate::x86::X86;
use crate::x86::inst::Inst;
use crate::x86::opcodes::*;
use crate::x86::operations::binary;

impl Selector<'_, X86> {
    /// [`ir::Unary::FromHalf`] of a source value. The shift that brings down a high half is part of the packing.
    pub(super) fn select_from_half(&mut self, source: Value, piece: usize) -> Value {
        let (words, is_high) = match self.nearby(source) {
            Some(ir::Inst { op: ir::Op::Shift(Shift::Right32, 16), args: [words, ..] }) => (words, true),
            _ => (source, false),
        };
        let words = self.as_vector(words, piece);
        let packed = match (self.target.avx512, is_high) {
            (true, false) => self.vector(Inst::Extract(VPMOVDW), [words]),
            (true, true) => {
                let odd_halves = self.constant(|lane| 0x0003_0001 + 0x0004_0004 * lane as u32);
                self.binary(VPERMW, odd_halves, words)
            }
            (false, _) => {
                let low_then_high =
                    self.constant(|lane| [0x0504_0100, 0x0d0c_0908, 0x0706_0302, 0x0f0e_0b0a][lane % 4]);
                let sorted = self.shared(
                    Class::Vector,
                    Inst::Binary { opcode: VPSHUFB, commutes: false },
                    [words, low_then_high],
                );
                let second = self.group(sorted, 1);
                self.binary(
                    binary(if is_high { Binary::ZipHigh64 } else { Binary::ZipLow64 }),
                    sorted,
                    second,
                )
            }
        };
        self.unary(VCVTPH2PS, packed)
    }
}
