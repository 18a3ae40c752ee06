//! Instructions, grouped by how they take their operands. An address is the last arguments: a base, and
//! perhaps an index.

use super::encode::Displacement;
use crate::ir::Atomic;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Inst {
    /// Up to two sources. A further argument is the comparison that it reads.
    Plain(u32),
    /// The result overwrites the first argument, and the sources follow.
    InPlace(u32),
    /// Has sources but no result other than the flags.
    NoResult(u32),
    /// The mask, the value where its bits are set, and the value where they are clear.
    Select,

    Load(u32, Displacement),
    /// Replaces one element of the first argument.
    LoadLane(u32, Displacement),
    Store(u32, Displacement),
    /// The vector, a scalar with a bit for each lane of the program, and the address of the program's lane 0.
    /// The opcode loads or stores one lane.
    Masked {
        opcode: u32,
        piece: u8,
    },
    Atomic(Atomic),
}
