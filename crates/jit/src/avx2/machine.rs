//! Machine instructions on eight lanes, still in SSA form, grouped by how they take operands.
//!
//! An address is the last arguments: a base, and perhaps an index.

use super::encode::{Condition, Displacement, Opcode};
use super::opcodes::{Extended, VMOVUPS};
use crate::ir::{Atomic, Class, Code, Flow, Fma, Value};

#[derive(Clone, Copy, Debug)]
pub enum Op {
    Removed,
    Param(u8),
    Phi,
    Label(u32),
    Jump(u32),
    /// Its argument is the comparison just before it.
    Branch(Condition, u32),

    Int(i64),
    Zero,
    /// An entry of the pool.
    Constant(u32),
    /// A load of constant memory, made wherever the value is needed and not in a register.
    Reload(Opcode, Displacement),

    Load(Opcode, Displacement),
    /// Combines a register with memory.
    Merge(Opcode, Displacement),
    Store(Opcode, Displacement),
    /// The data, the mask and the base.
    MaskedStore(Displacement),
    Atomic(Atomic),
    Fence,

    /// `result = op(r/m)`.
    Unary(Opcode),
    /// `result = op(register, r/m)`.
    Binary {
        opcode: Opcode,
        commutes: bool,
    },
    /// The result is in the r/m field.
    Extract(Opcode),
    Signs,
    Shift(Extended),
    Fma(Fma),
    /// The mask, the value where it is set, and the value where it is clear.
    Select,

    /// The result overwrites the first argument. A third is the comparison that `cmov` reads.
    InPlace {
        opcode: Opcode,
        commutes: bool,
    },
    InPlaceImmediate(Extended),
    /// These two set the flags, which nothing that the allocator inserts may change.
    Compare(Opcode),
    CompareImmediate(Extended),
    Set(Condition),
}

impl Op {
    /// Whether the value can be made again at any time, and so is never stored.
    pub fn is_rematerialized(self) -> bool {
        matches!(self, Op::Int(_) | Op::Zero | Op::Constant(_) | Op::Reload(..))
    }

    /// Whether instructions can read the value straight from memory when it is not in a register.
    pub fn is_memory_operand(self) -> bool {
        match self {
            Op::Int(_) | Op::Zero => false,
            Op::Reload(opcode, _) => opcode == VMOVUPS,
            _ => true,
        }
    }
}

impl Flow for Op {
    fn label(self) -> Option<usize> {
        if let Op::Label(label) = self { Some(label as usize) } else { None }
    }

    fn edge(self) -> Option<usize> {
        if let Op::Jump(edge) | Op::Branch(_, edge) = self { Some(edge as usize) } else { None }
    }
}

pub struct Machine {
    pub code: Code<Op>,
    /// The kind of register that each result needs.
    pub classes: Vec<Option<Class>>,
    pub constants: Vec<[u32; 8]>,
}

impl Machine {
    /// Calls `visit` with each input, and with the pointer that an input may be reloaded through.
    pub fn for_each_need(&self, position: usize, mut visit: impl FnMut(Value)) {
        self.code.for_each_input(self.code.insts[position], |input| {
            visit(input);
            let inst = &self.code.insts[input.index()];
            if let Op::Reload(..) = inst.op {
                visit(inst.args[0]);
            }
        });
    }

    /// The class of a value that has one.
    pub fn class(&self, value: Value) -> Class {
        self.classes[value.index()].expect("the instruction has a result")
    }
}
