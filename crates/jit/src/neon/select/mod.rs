//! Chooses the A64 instructions for each source instruction. The IR means what x86 does, so where the two
//! differ it takes a few instructions.

mod float;
mod integer;
mod memory;
mod scalar;
mod shuffle;

use super::Neon;
use super::inst::Inst;
use super::opcodes::*;
use crate::ir::{self, Groups, Value};
use crate::native::machine::Op;
use crate::native::registers::Class;
use crate::native::select::{Pieces, Selector};
pub use scalar::condition;

impl Selector<'_, Neon> {
    pub(super) fn select_any(&mut self, value: Value) -> Pieces {
        let (inst, class) = (self.inst(value), self.class(value));
        let [a, ..] = inst.args;
        let single = match inst.op {
            ir::Op::Load { kind, offset, ordered } => {
                return self.select_load(kind, offset, ordered, class, inst.args);
            }
            ir::Op::Store { kind, offset } => {
                self.select_store(kind, offset, inst.args);
                Value::NONE
            }
            ir::Op::Atomic(kind) => self.push(
                Some(class),
                Op::Effect(Inst::Atomic(kind)),
                inst.map_args(|arg| self.get(arg)).args,
            ),
            ir::Op::Fence => self.effect(Inst::NoResult(DMB), []),
            // A group is a register, so moving groups is free.
            ir::Op::Groups(Groups::Swap) => return self.each_piece(|this, piece| this.piece(a, piece ^ 1)),
            ir::Op::Groups(Groups::Even) => return self.each_piece(|this, piece| this.piece(a, piece & !1)),
            ir::Op::Groups(Groups::Odd) => return self.each_piece(|this, piece| this.piece(a, piece | 1)),
            _ if class == Class::Scalar => self.select_scalar(inst),
            _ => return self.map_pieces(inst, |this, piece| this.select_piece(inst, piece)),
        };
        [single; _]
    }

    fn select_piece(&mut self, inst: ir::Inst, piece: usize) -> Value {
        let [a, b, c] = inst.map_args(|arg| self.piece(arg, piece)).args;
        match inst.op {
            ir::Op::Unary(op) => self.select_unary(op, inst.args[0], a),
            ir::Op::Binary(op) => {
                self.select_float(op, inst.args, a, b).unwrap_or_else(|| self.select_integer(op, a, b))
            }
            ir::Op::Shift(kind, count) => self.select_shift(kind, count.into(), a),
            ir::Op::Fma(kind) => self.select_fma(kind, a, b, c),
            ir::Op::Select => {
                let mask = self.spread_signs(inst.args[0], piece);
                if self.machine.code.op(c) == Op::Zero {
                    self.binary(AND_16B, mask, b)
                } else {
                    self.blend(mask, b, c)
                }
            }
            ir::Op::Shuffle(pattern) => self.select_shuffle(pattern, a, b),
            ir::Op::Broadcast => self.unary(DUP_SCALAR, a),
            op => unreachable!("{op:?} is not vector arithmetic"),
        }
    }

    /// A piece of a source vector, with each lane's sign in all its bits.
    fn spread_signs(&mut self, value: Value, piece: usize) -> Value {
        let piece = self.piece(value, piece);
        if self.is_boolean(value) { piece } else { self.derived(CMLT_ZERO_4S, [piece]) }
    }

    /// A step that other instructions with the same operand may need too.
    fn derived<const N: usize>(&mut self, opcode: u32, args: [Value; N]) -> Value {
        self.shared(Class::Vector, Inst::Plain(opcode), args)
    }

    fn unary(&mut self, opcode: u32, a: Value) -> Value {
        self.vector(Inst::Plain(opcode), [a])
    }

    fn binary(&mut self, opcode: u32, a: Value, b: Value) -> Value {
        self.vector(Inst::Plain(opcode), [a, b])
    }

    fn blend(&mut self, mask: Value, if_set: Value, if_clear: Value) -> Value {
        self.vector(Inst::Select, [mask, if_set, if_clear])
    }
}
