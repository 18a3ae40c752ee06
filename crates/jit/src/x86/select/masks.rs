//! Selecting what only AVX-512 has: mask registers, masked arithmetic and three-way logic.

use crate::eval::signs;
use crate::ir::{self, Binary, Value};
use crate::native::machine::Op;
use crate::native::masks::is_comparison;
use crate::native::registers::Class;
use crate::native::select::Selector;
use crate::x86::encode::{Access, Length, Opcode};
use crate::x86::inst::{Inst, TERNARY_INPUTS};
use crate::x86::opcodes::*;
use crate::x86::{X86, operations};

/// The predicates of integer comparisons.
const EQUAL: u8 = 0;
const LESS: u8 = 1;
const LESS_OR_EQUAL: u8 = 2;
const GREATER_OR_EQUAL: u8 = 5;
const GREATER: u8 = 6;
/// Turns a predicate of integers or floats into its opposite.
const NEGATION: u8 = 4;

/// A comparison of two source vectors.
#[derive(Clone, Copy)]
struct Comparison {
    opcode: Opcode,
    predicate: u8,
    args: [Value; 2],
}

/// Applies a bitwise operation to truth tables.
fn logic(op: ir::Op, a: u8, b: u8) -> Option<u8> {
    match op {
        ir::Op::Binary(Binary::And) => Some(a & b),
        ir::Op::Binary(Binary::Or) => Some(a | b),
        ir::Op::Binary(Binary::Xor) => Some(a ^ b),
        ir::Op::Binary(Binary::NotAnd) => Some(!a & b),
        _ => None,
    }
}

impl Selector<'_, X86> {
    /// A piece of a source value, taken out of its mask register if it is in one.
    pub(in crate::x86) fn as_vector(&mut self, value: Value, piece: usize) -> Value {
        let piece = self.piece(value, piece);
        match self.machine.class(piece) {
            Class::Mask => self.shared(Class::Vector, Inst::Unary(VPMOVM2D), [piece]),
            Class::Vector | Class::Scalar => piece,
        }
    }

    /// A piece of a source vector, in the form in which instructions read its signs.
    pub(in crate::x86) fn as_mask(&mut self, value: Value, piece: usize) -> Value {
        let piece = self.piece(value, piece);
        match self.machine.code.op(piece) {
            Op::Zero if self.target.avx512 => self.constant_mask(0),
            Op::Constant(entry) if self.target.avx512 => {
                self.constant_mask(signs(&self.machine.constants[entry as usize]) as u32)
            }
            _ => self.signs_in_mask_class(piece),
        }
    }

    pub(super) fn signs_in_mask_class(&mut self, piece: Value) -> Value {
        if self.target.avx512 && self.machine.class(piece) == Class::Vector {
            return self.shared(Class::Mask, Inst::Unary(VPMOVD2M), [piece]);
        }
        piece
    }

    /// The opcode for masks of the program's width.
    pub(super) fn mask_opcode(&self, eight: Opcode, sixteen: Opcode) -> Opcode {
        if self.target.length == Length::Zmm { sixteen } else { eight }
    }

    pub(super) fn select_mask(&mut self, inst: ir::Inst, piece: usize) -> Value {
        if let Some(comparison) = self.comparison(inst) {
            return self.compare_vectors(comparison, None, piece);
        }
        let [a, b, c] = inst.args;
        match inst.op {
            ir::Op::Select => {
                let [mask, if_set, if_clear] = [a, b, c].map(|arg| self.as_mask(arg, piece));
                let set = self.mask_logic(Binary::And, mask, if_set);
                let clear = self.mask_logic(Binary::NotAnd, mask, if_clear);
                self.mask_logic(Binary::Or, set, clear)
            }
            ir::Op::Binary(Binary::Xor) if self.source.op(b) == ir::Op::Splat(u32::MAX) => {
                let a = self.as_mask(a, piece);
                self.compute(Class::Mask, Inst::Unary(self.mask_opcode(KNOTB, KNOTW)), [a])
            }
            ir::Op::Binary(op) => self.masked_comparison(op, a, b, piece).unwrap_or_else(|| {
                let [a, b] = [a, b].map(|arg| self.as_mask(arg, piece));
                self.mask_logic(op, a, b)
            }),
            op => unreachable!("{op:?} gives no mask"),
        }
    }

    pub(super) fn mask_logic(&mut self, op: Binary, a: Value, b: Value) -> Value {
        let opcode = match op {
            Binary::And => self.mask_opcode(KANDB, KANDW),
            Binary::Or => self.mask_opcode(KORB, KORW),
            Binary::Xor => self.mask_opcode(KXORB, KXORW),
            Binary::NotAnd => self.mask_opcode(KANDNB, KANDNW),
            _ => unreachable!("{op:?} is not bitwise"),
        };
        self.compute(Class::Mask, Inst::Binary { opcode, commutes: false }, [a, b])
    }

    /// Sees through the negations and unsigned comparisons that the IR spells with two operations.
    fn comparison(&self, ir::Inst { op, args: [a, b, _] }: ir::Inst) -> Option<Comparison> {
        let integers = |opcode, predicate, args| Some(Comparison { opcode, predicate, args });
        let ir::Op::Binary(op) = op else { return None };
        match (op, self.adjacent(a)) {
            (Binary::Xor, Some(inner)) if self.source.op(b) == ir::Op::Splat(u32::MAX) => self
                .comparison(inner)
                .map(|inner| Comparison { predicate: inner.predicate ^ NEGATION, ..inner }),
            (Binary::Eq32, Some(ir::Inst { op: ir::Op::Binary(Binary::MinU32), args: [x, y, _] }))
                if x == b =>
            {
                integers(VPCMPUD, LESS_OR_EQUAL, [x, y])
            }
            (Binary::Eq32, Some(ir::Inst { op: ir::Op::Binary(Binary::MaxU32), args: [x, y, _] }))
                if x == b =>
            {
                integers(VPCMPUD, GREATER_OR_EQUAL, [x, y])
            }
            (Binary::Eq32, _) => integers(VPCMPD, EQUAL, [a, b]),
            // Only the second operand can be in memory.
            (Binary::Gt32, _) if self.source.op(a).is_constant() => integers(VPCMPD, LESS, [b, a]),
            (Binary::Gt32, _) => integers(VPCMPD, GREATER, [a, b]),
            _ if is_comparison(ir::Op::Binary(op)) => Some(Comparison {
                opcode: VCMPPS_MASK,
                predicate: operations::float_predicate(op)?,
                args: [a, b],
            }),
            _ => None,
        }
    }

    fn compare_vectors(&mut self, comparison: Comparison, within: Option<Value>, piece: usize) -> Value {
        let opcode = comparison.opcode.imm8(comparison.predicate);
        let [a, b] = comparison.args.map(|arg| self.as_vector(arg, piece));
        match within.map(|mask| self.as_mask(mask, piece)) {
            Some(mask) => self.compute(Class::Mask, Inst::Zeroing(opcode), [a, b, mask]),
            None => self.compute(Class::Mask, Inst::Binary { opcode, commutes: false }, [a, b]),
        }
    }

    /// A conjunction with a comparison is that comparison under a mask.
    fn masked_comparison(&mut self, op: Binary, a: Value, b: Value, piece: usize) -> Option<Value> {
        let fold = |value| self.comparison(self.adjacent(value)?);
        let (comparison, mask) = match op {
            Binary::And => fold(a.max(b)).map(|later| (later, a.min(b)))?,
            Binary::NotAnd => {
                fold(a).map(|first| (Comparison { predicate: first.predicate ^ NEGATION, ..first }, b))?
            }
            _ => return None,
        };
        Some(self.compare_vectors(comparison, Some(mask), piece))
    }

    /// One instruction for a vector operation and another that feeds it, if there is one.
    pub(super) fn select_fused(
        &mut self,
        ir::Inst { op, args: [a, b, c] }: ir::Inst,
        piece: usize,
    ) -> Option<Value> {
        let mut is_mask = |value| self.class(value) == Class::Mask && self.is_boolean(value);
        match op {
            ir::Op::Select => self.masked_arithmetic(a, b, Some(c), piece),
            ir::Op::Binary(Binary::And) if is_mask(a) => Some(self.keep_where(a, b, piece)),
            ir::Op::Binary(Binary::And) if is_mask(b) => Some(self.keep_where(b, a, piece)),
            ir::Op::Binary(Binary::NotAnd) if is_mask(a) => {
                let args = [self.as_mask(a, piece), self.constant(|_| 0), self.as_vector(b, piece)];
                Some(self.vector(Inst::Select, args))
            }
            _ => self.ternary_logic(op, a, b, piece),
        }
    }

    fn keep_where(&mut self, mask: Value, value: Value, piece: usize) -> Value {
        self.masked_arithmetic(mask, value, None, piece).unwrap_or_else(|| {
            let args = [self.as_mask(mask, piece), self.as_vector(value, piece), self.constant(|_| 0)];
            self.vector(Inst::Select, args)
        })
    }

    /// `if_clear` is zero if there is none.
    fn masked_arithmetic(
        &mut self,
        mask: Value,
        if_set: Value,
        if_clear: Option<Value>,
        piece: usize,
    ) -> Option<Value> {
        let ir::Inst { op: ir::Op::Binary(op), args: [x, y, _] } = self.adjacent(if_set)? else {
            return None;
        };
        let opcode = Some(operations::binary(op)).filter(|opcode| opcode.access == Access::Lanes)?;
        let inst = match if_clear.filter(|&value| self.source.op(value) != ir::Op::Splat(0)) {
            _ if self.class(if_set) == Class::Mask => return None,
            None => Inst::Zeroing(opcode),
            Some(kept) if kept == x => Inst::Merging(opcode),
            Some(_) => return None,
        };
        let args = [self.as_vector(x, piece), self.as_vector(y, piece), self.as_mask(mask, piece)];
        Some(self.vector(inst, args))
    }

    fn ternary_logic(&mut self, op: ir::Op, a: Value, b: Value, piece: usize) -> Option<Value> {
        let [first, second, third] = TERNARY_INPUTS;
        logic(op, 0, 0)?;
        let inner = |value| {
            let ir::Inst { op, args: [x, y, _] } =
                self.adjacent(value).filter(|_| self.class(value) == Class::Vector)?;
            Some((logic(op, first, second)?, x, y))
        };
        let (table, args) = match (inner(a), inner(b)) {
            (_, Some((table, x, y))) => (logic(op, third, table)?, [x, y, a]),
            (Some((table, x, y)), None) => (logic(op, table, third)?, [x, y, b]),
            (None, None) => return None,
        };
        let args = args.map(|arg| self.as_vector(arg, piece));
        Some(self.vector(Inst::Ternary(table), args))
    }
}
