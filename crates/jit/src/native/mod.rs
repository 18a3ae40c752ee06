//! From scheduled code to machine code, for any instruction set.
//!
//! The passes here know values, registers, frame slots and jumps. Whatever needs an opcode is asked of a
//! [`Target`]. docs/jit.md follows a routine through them.

pub mod allocate;
pub mod layout;
pub mod machine;
pub mod masks;
mod pages;
pub mod registers;
pub mod select;

use crate::ir::{Code, Compare, Value};
use allocate::{Allocator, Frame, Home};
use layout::{Assembler, Jump};
use machine::{Condition, Op};
pub use pages::Executable;
use registers::{Class, Reg, RegisterFile};
use select::{Pieces, Selector};

/// An instruction set. Nothing that the allocator asks for may change the flags, since it may come between
/// a comparison and the instruction that reads it.
pub trait Target: Copy {
    /// A machine instruction without its operands.
    type Inst: Copy + Eq + std::hash::Hash;

    /// Short jumps are used where the distance in bytes is at most this.
    const SHORT_JUMP_REACH: usize;

    /// How many lanes a vector register holds.
    fn register_lanes(self) -> usize;
    fn register_file(self) -> &'static RegisterFile;

    /// Adds the instructions for a source instruction that is neither control flow nor a constant.
    fn select(selector: &mut Selector<Self>, value: Value) -> Pieces;
    /// Adds an instruction that sets the flags. Returns it, with the condition under which `a` and `b`
    /// compare so.
    fn select_comparison(
        selector: &mut Selector<Self>,
        compare: Compare,
        a: Value,
        b: Value,
    ) -> (Condition, Value);
    /// A piece of a source value, moved to a register of this class if it is in another.
    fn select_in_class(selector: &mut Selector<Self>, value: Value, piece: usize, class: Class) -> Value;

    /// Asks the allocator for the operands' and the result's registers, and encodes the instruction.
    fn emit(allocator: &mut Allocator<Self>, inst: Self::Inst, args: [Value; 3]);
    /// Whether most instructions can read such a value from its home without a load of its own.
    fn is_memory_operand(self, op: Op<Self::Inst>, class: Class) -> bool;

    fn copy(self, out: &mut Assembler, class: Class, to: Reg, from: Reg);
    fn spill(self, out: &mut Assembler, class: Class, slot: u32, from: Reg);
    fn restore(self, out: &mut Assembler, class: Class, to: Reg, home: Home<Self::Inst>);
    /// Saves registers and lays out the frame, whose size in bytes it returns.
    fn prologue(self, out: &mut Assembler, frame: &Frame) -> usize;
    fn epilogue(self, out: &mut Assembler, frame: &Frame);

    fn jump_bytes(jump: Jump) -> usize;
    /// `distance` is from the jump's first byte.
    fn encode_jump(out: &mut Vec<u8>, jump: Jump, distance: i32);
}

/// A routine's constants and then its instructions. It runs at any address that is a multiple of 64.
pub struct Image {
    pub bytes: Vec<u8>,
    /// The offset of the first instruction.
    pub entry: usize,
    pub frame_bytes: usize,
}

pub fn assemble<T: Target>(target: T, code: &Code) -> Image {
    let machine = select::select(target, code);
    let pool = layout::constant_pool(&machine.constants, target.register_lanes());
    let entry = pool.len();
    let (assembler, frame_bytes) = allocate::allocate(target, &machine, entry);
    Image { bytes: assembler.link::<T>(pool), entry, frame_bytes }
}
