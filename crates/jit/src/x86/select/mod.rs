//! Chooses the x86 instructions for each source instruction.

mod gather;
mod halves;
mod masks;
mod memory;
mod scalar;
mod vector;

use super::X86;
use super::encode::Opcode;
use super::inst::Inst;
use crate::ir::{self, Value};
use crate::native::machine::Op;
use crate::native::registers::Class;
use crate::native::select::{Pieces, Selector};

impl Selector<'_, X86> {
    pub(super) fn select_any(&mut self, value: Value) -> Pieces {
        let inst = self.inst(value);
        let single = match (inst.op, self.class(value)) {
            (ir::Op::Load { kind, offset, ordered }, class) => {
                return self.select_load(kind, offset, ordered, class, inst.args);
            }
            (ir::Op::Store { kind, offset }, _) => {
                self.select_store(kind, offset, inst.args);
                Value::NONE
            }
            (ir::Op::Atomic(kind), class) => self.push(
                Some(class),
                Op::Effect(Inst::Atomic(kind)),
                inst.map_args(|arg| self.get(arg)).args,
            ),
            (ir::Op::Fence, _) => self.effect(Inst::Fence, []),
            (_, Class::Scalar) => self.select_scalar(inst),
            (_, Class::Mask) => return self.map_pieces(inst, |this, piece| this.select_mask(inst, piece)),
            (_, Class::Vector) => return self.select_vector(inst),
        };
        [single; _]
    }

    fn unary(&mut self, opcode: Opcode, a: Value) -> Value {
        self.vector(Inst::Unary(opcode), [a])
    }

    fn binary(&mut self, opcode: Opcode, a: Value, b: Value) -> Value {
        self.vector(Inst::Binary { opcode, commutes: false }, [a, b])
    }
}
