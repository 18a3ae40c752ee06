//! Instructions, grouped by how they take their operands. An address is the last arguments: a base, and
//! perhaps an index.

use super::encode::{Displacement, Opcode};
use super::operations::Extended;
use crate::ir::{Atomic, Fma};
use crate::native::machine::Condition;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Inst {
    Load(Opcode, Displacement),
    /// Combines a register with memory.
    Merge(Opcode, Displacement),
    Store(Opcode, Displacement),
    /// The mask, and the address.
    MaskedLoad(Displacement),
    /// The data, the mask and the base.
    MaskedStore(Displacement),
    Prefetch(Displacement),
    Atomic(Atomic),
    Fence,

    /// `result = op(r/m)`.
    Unary(Opcode),
    /// `result = op(register, r/m)`.
    Binary {
        opcode: Opcode,
        commutes: bool,
    },
    /// [`Binary`](Self::Binary) in the lanes of a third argument, a mask register. The others are zero.
    Zeroing(Opcode),
    /// [`Binary`](Self::Binary) in the lanes of a third argument. The others keep the first argument's.
    Merging(Opcode),
    /// The result is in the r/m field.
    Extract(Opcode),
    Shift(Extended),
    Fma(Fma),
    /// Any bitwise function of three vectors. Bit `4 * a + 2 * b + c` of the table is its value for those bits.
    Ternary(u8),
    /// The mask, the value where it is set, and the value where it is clear.
    Select,

    /// The result overwrites the first argument. A third is the comparison that `cmov` reads.
    InPlace {
        opcode: Opcode,
        commutes: bool,
    },
    InPlaceImmediate(Extended),
    /// These two set the flags.
    Compare(Opcode),
    CompareImmediate(Extended),
    Set(Condition),
}

/// The tables of the three arguments of [`Inst::Ternary`] themselves.
pub const TERNARY_INPUTS: [u8; 3] = [0xf0, 0xcc, 0xaa];
