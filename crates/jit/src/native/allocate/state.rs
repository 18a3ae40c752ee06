//! What the registers hold at one point of the code.

use crate::ir::Value;
use crate::native::registers::{Reg, RegSet};

#[derive(Clone, Copy)]
pub struct State {
    values: [Value; Reg::COUNT],
    pub occupied: RegSet,
    /// The registers whose value is not at home too.
    pub dirty: RegSet,
}

impl State {
    pub const EMPTY: Self =
        Self { values: [Value::NONE; Reg::COUNT], occupied: RegSet::EMPTY, dirty: RegSet::EMPTY };

    pub fn value(&self, reg: Reg) -> Value {
        self.values[reg.index() % Reg::COUNT]
    }

    pub fn find(&self, value: Value) -> Option<Reg> {
        self.occupied.iter().find(|&reg| self.value(reg) == value)
    }

    pub fn contents(&self) -> impl Iterator<Item = (Reg, Value)> {
        self.occupied.iter().map(|reg| (reg, self.value(reg)))
    }

    pub fn is_dirty(&self, reg: Reg) -> bool {
        self.dirty.contains(reg)
    }

    pub fn put(&mut self, reg: Reg, value: Value, dirty: bool) {
        self.values[reg.index()] = value;
        self.occupied.set(reg, true);
        self.dirty.set(reg, dirty);
    }

    pub fn clear(&mut self, reg: Reg) {
        self.values[reg.index()] = Value::NONE;
        self.occupied.set(reg, false);
        self.dirty.set(reg, false);
    }
}
