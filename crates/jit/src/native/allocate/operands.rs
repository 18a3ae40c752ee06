//! What a target asks of the allocator while it encodes one instruction: first the operands, then the result.

use super::Allocator;
use crate::ir::Value;
use crate::native::Target;
use crate::native::machine::Op;
use crate::native::registers::{Class, Reg, RegSet};

/// Where a value that is in no register comes from.
#[derive(Clone, Copy)]
pub enum Home<I> {
    /// Slots are numbered within each class.
    Slot(u32),
    Int(i64),
    Zero,
    /// An entry of the pool.
    Constant(u32),
    /// This load, through the pointer in this register.
    Memory(I, Reg),
}

/// How well an operand suits a place that needs a register and may be overwritten. The best is lowest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Dying,
    InRegister,
    NeedsRegister,
    InMemory,
}

impl<T: Target> Allocator<'_, T> {
    pub(super) fn is_memory_operand(&self, value: Value) -> bool {
        self.target.is_memory_operand(self.machine.code.op(value), self.machine.class(value))
    }

    pub fn rank(&self, value: Value) -> Rank {
        match self.reg_of(value) {
            Some(_) if self.is_dying(value) => Rank::Dying,
            Some(_) => Rank::InRegister,
            None if self.is_memory_operand(value) => Rank::InMemory,
            None => Rank::NeedsRegister,
        }
    }

    pub fn result_class(&self) -> Class {
        self.machine.class(self.result())
    }

    /// Whether a phi joins the value and the result, so that overwriting it saves a move.
    pub fn is_in_results_web(&self, value: Value) -> bool {
        self.usage.web(value) == self.usage.web(self.result())
    }

    /// The home of a value that is in no register.
    pub fn home(&mut self, value: Value) -> Home<T::Inst> {
        let base = self.machine.reload_base(value).map(|base| self.reg(base));
        self.home_through(value, base)
    }

    /// `base` holds the pointer, if the value is reloaded through one.
    pub(super) fn home_through(&mut self, value: Value, base: Option<Reg>) -> Home<T::Inst> {
        match (self.machine.code.op(value), base) {
            (Op::Int(int), _) => Home::Int(int),
            (Op::Zero, _) => Home::Zero,
            (Op::Constant(entry), _) => Home::Constant(entry),
            (Op::Reload(load), Some(base)) => Home::Memory(load, base),
            _ => Home::Slot(self.slot(value)),
        }
    }

    /// Loads `value` into an empty register that suits `owner`.
    fn fetch(&mut self, value: Value, owner: Value) -> Reg {
        let home = self.home(value);
        let reg = self.take_reg(owner, self.locked);
        self.target.restore(&mut self.out, self.machine.class(value), reg, home);
        reg
    }

    /// The register of an operand, which is fetched if need be.
    pub fn reg(&mut self, value: Value) -> Reg {
        self.reg_of(value).unwrap_or_else(|| {
            let reg = self.fetch(value, value);
            self.assign(reg, value, false);
            self.lock(reg);
            reg
        })
    }

    /// A register for the result, which may be one that the instruction reads.
    pub fn result_reg(&mut self) -> Reg {
        self.release_dying();
        let reg = self.take_reg(self.result(), RegSet::EMPTY);
        self.define_in(reg);
        reg
    }

    /// A register for the result that holds `value` to begin with.
    pub fn result_over(&mut self, value: Value) -> Reg {
        let reg = match self.reg_of(value) {
            Some(own) if self.is_dying(value) => own,
            Some(own) => {
                let reg = self.take_reg(self.result(), self.locked & !RegSet::of(own));
                if reg != own {
                    self.target.copy(&mut self.out, self.machine.class(value), reg, own);
                }
                reg
            }
            None => self.fetch(value, self.result()),
        };
        self.release_dying();
        self.define_in(reg);
        reg
    }
}
