//! The logical operation on colours and colour indexes.

use crate::gl::prelude::*;
use crate::routines::modes::LogicOp;

glenum!(impl LogicOp {
    Clear = GL_CLEAR, And = GL_AND, AndReverse = GL_AND_REVERSE, Copy = GL_COPY,
    AndInverted = GL_AND_INVERTED, Noop = GL_NOOP, Xor = GL_XOR, Or = GL_OR,
    Nor = GL_NOR, Equiv = GL_EQUIV, Invert = GL_INVERT, OrReverse = GL_OR_REVERSE,
    CopyInverted = GL_COPY_INVERTED, OrInverted = GL_OR_INVERTED, Nand = GL_NAND, Set = GL_SET,
});

pub fn set(state: &mut State, op: LogicOp) -> GlResult {
    state.fragment.logic_op.set(op);
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    (pname == GL_LOGIC_OP_MODE).then(|| Value::of_enum(*state.fragment.logic_op))
}
