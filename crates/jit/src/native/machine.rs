//! Machine instructions, still in SSA form. Each value fits one register.

use super::registers::Class;
use crate::ir::{Code, Flow, Value};

/// The contents of a vector register. Lanes beyond the target's are zero.
pub type RegisterLanes = [u32; 16];

/// A condition on the flags, numbered as the target does. Opposites differ in the lowest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Condition(pub u8);

impl Condition {
    pub fn negated(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// `I` is the target's own kind of instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op<I> {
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
    /// A load of constant memory through its one argument, made wherever the value is needed and not in
    /// a register.
    Reload(I),

    /// Removed if nothing uses it.
    Compute(I),
    Effect(I),
}

impl<I: Copy> Op<I> {
    /// Whether the value can be made again at any time, and so is never stored.
    pub fn is_rematerialized(self) -> bool {
        matches!(self, Op::Int(_) | Op::Zero | Op::Constant(_) | Op::Reload(_))
    }
}

impl<I: Copy> Flow for Op<I> {
    fn label(self) -> Option<usize> {
        if let Op::Label(label) = self { Some(label as usize) } else { None }
    }

    fn edge(self) -> Option<usize> {
        if let Op::Jump(edge) | Op::Branch(_, edge) = self { Some(edge as usize) } else { None }
    }
}

pub struct Machine<I> {
    pub code: Code<Op<I>>,
    /// The kind of register that each result needs. The flags have none.
    pub classes: Vec<Option<Class>>,
    pub constants: Vec<RegisterLanes>,
}

impl<I: Copy> Machine<I> {
    /// The pointer that the value is reloaded through, if it is.
    pub fn reload_base(&self, value: Value) -> Option<Value> {
        let inst = &self.code.insts[value.index()];
        matches!(inst.op, Op::Reload(_)).then_some(inst.args[0])
    }

    /// Calls `visit` with each input, and with the pointer that an input may be reloaded through.
    pub fn for_each_need(&self, position: usize, mut visit: impl FnMut(Value)) {
        self.code.for_each_input(self.code.insts[position], |input| {
            visit(input);
            if let Some(base) = self.reload_base(input) {
                visit(base);
            }
        });
    }

    /// The class of a value that has one.
    pub fn class(&self, value: Value) -> Class {
        self.classes[value.index()].expect("the instruction has a result")
    }
}
