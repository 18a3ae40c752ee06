//! Places in the frame for values that leave their registers.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::RangeInclusive;

use crate::ir::Value;
use crate::native::registers::{Class, PerClass};

const NONE: u32 = u32::MAX;
/// The first slots of each class serve the moves on edges.
const RESERVED: usize = 2;
/// Holds a value while a cycle of moves goes round.
pub const CYCLE_SLOT: u32 = 0;
/// Holds a register's value while the register is borrowed.
pub const BORROW_SLOT: u32 = 1;

struct Pool {
    /// The last position at which each slot is in use.
    ends: Vec<usize>,
    /// Slots by their end. Entries that disagree with `ends` are stale.
    by_end: BinaryHeap<Reverse<(usize, u32)>>,
}

impl Pool {
    fn take(&mut self, preferred: u32, lifetime: RangeInclusive<usize>) -> u32 {
        let (start, end) = lifetime.into_inner();
        let mut found =
            self.ends.get(preferred as usize).is_some_and(|&end| end < start).then_some(preferred);
        while found.is_none()
            && let Some(&Reverse((ended, slot))) = self.by_end.peek()
            && ended < start
        {
            self.by_end.pop();
            found = (self.ends[slot as usize] == ended).then_some(slot);
        }
        let slot = found.unwrap_or_else(|| {
            self.ends.push(end);
            self.ends.len() as u32 - 1
        });
        self.ends[slot as usize] = end;
        self.by_end.push(Reverse((end, slot)));
        slot
    }
}

pub struct Slots {
    pools: PerClass<Pool>,
    of_value: Vec<u32>,
    /// The slot that a member of each web had last. Sharing it saves copies on edges.
    of_web: Vec<u32>,
}

impl Slots {
    pub fn new(values: usize) -> Self {
        let pools = Class::ALL.map(|_| Pool { ends: vec![usize::MAX; RESERVED], by_end: BinaryHeap::new() });
        Self { pools, of_value: vec![NONE; values], of_web: vec![NONE; values] }
    }

    pub fn find(&mut self, value: Value, class: Class, web: usize, lifetime: RangeInclusive<usize>) -> u32 {
        if self.of_value[value.index()] == NONE {
            self.of_web[web] = self.pools[class as usize].take(self.of_web[web], lifetime);
            self.of_value[value.index()] = self.of_web[web];
        }
        self.of_value[value.index()]
    }

    pub fn count(&self, class: Class) -> usize {
        self.pools[class as usize].ends.len()
    }
}
