//! Registers as the allocator sees them: up to 64, in three classes.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

use crate::ir::MAX_PARAMS;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Vector,
    /// One bit for each lane.
    Mask,
    Scalar,
}

impl Class {
    /// In the order of the moves on an edge. Scalars go last, since reloading a vector reads a pointer
    /// from where it was.
    pub const ALL: [Self; 3] = [Self::Vector, Self::Mask, Self::Scalar];
}

/// Something for each class, indexed by it.
pub type PerClass<T> = [T; Class::ALL.len()];

/// A number below [`Reg::COUNT`]. The target decides which register has which.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Reg(pub u8);

impl Reg {
    pub const COUNT: usize = u64::BITS as usize;

    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// Iterates lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RegSet(pub u64);

impl RegSet {
    pub const EMPTY: Self = Self(0);

    pub fn of(reg: Reg) -> Self {
        Self(1 << reg.0)
    }

    pub fn contains(self, reg: Reg) -> bool {
        self.0 >> reg.0 & 1 != 0
    }

    pub fn set(&mut self, reg: Reg, is_member: bool) {
        self.0 = self.0 & !(1 << reg.0) | u64::from(is_member) << reg.0;
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn first(self) -> Option<Reg> {
        (self.0 != 0).then(|| Reg(self.0.trailing_zeros() as u8))
    }

    pub fn iter(mut self) -> impl Iterator<Item = Reg> {
        std::iter::from_fn(move || {
            let reg = self.first()?;
            self.0 &= self.0 - 1;
            Some(reg)
        })
    }
}

impl BitAnd for RegSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for RegSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAndAssign for RegSet {
    fn bitand_assign(&mut self, other: Self) {
        self.0 &= other.0;
    }
}

impl BitOrAssign for RegSet {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl Not for RegSet {
    type Output = Self;
    fn not(self) -> Self {
        Self(!self.0)
    }
}

pub struct RegisterFile {
    /// A target without mask registers has none in that class.
    pub allocatable: PerClass<RegSet>,
    pub callee_saved: RegSet,
    /// Where the parameters arrive, and after them the frame.
    pub params: [Reg; MAX_PARAMS + 1],
    /// A scalar register that is not allocatable, for the moves on edges.
    pub scratch: Reg,
}

impl RegisterFile {
    pub fn allocatable(&self, class: Class) -> RegSet {
        self.allocatable[class as usize]
    }
}
