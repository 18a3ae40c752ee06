//! Read-modify-write operations on 32-bit words, made by one lane after another.

use super::emit;
use super::masked::{Staged, for_each_lane};
use crate::ir::{self, Op};
use crate::{I32, Scalar, Var, break_if, repeat, when};

/// How a word is combined with a lane's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Atomic {
    Add,
    Min,
    Max,
    MinUnsigned,
    MaxUnsigned,
    And,
    Or,
    Xor,
    Exchange,
    /// Writes the value if the word equals this vector's lane.
    CompareExchange(I32),
}

/// Who else may use a word while the routine runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sharing {
    /// Nobody, so plain loads and stores serve. A workgroup's shared memory is like this.
    ThisThread,
    AllThreads,
}

/// Orders all earlier loads and stores before all later ones, as other threads see them.
pub fn fence() {
    emit(Op::Fence, []);
}

impl Atomic {
    /// The low 32 bits are the new word. The arguments are zero-extended.
    fn apply(self, old: Scalar, value: Scalar, expected: Scalar) -> Scalar {
        let in_signed_order = |choose: fn(Scalar, Scalar) -> Scalar| choose(old << 32, value << 32) >> 32;
        match self {
            Self::Add => old + value,
            Self::Min => in_signed_order(Scalar::min),
            Self::Max => in_signed_order(Scalar::max),
            Self::MinUnsigned => old.min(value),
            Self::MaxUnsigned => old.max(value),
            Self::And => old & value,
            Self::Or => old | value,
            Self::Xor => old ^ value,
            Self::Exchange => value,
            Self::CompareExchange(_) => old.eq(expected).select(value, old),
        }
    }
}

impl Scalar {
    /// Adds to the aligned word here, atomically. Returns the old word, zero-extended.
    pub fn atomic_add_u32(self, value: impl Into<Scalar>) -> Scalar {
        Scalar(emit(Op::Atomic(ir::Atomic::Add), [self.0, value.into().0]))
    }

    /// Writes `value` to the aligned word here if it is `expected`, atomically. Returns the old word,
    /// zero-extended.
    pub fn compare_exchange_u32(self, expected: impl Into<Scalar>, value: impl Into<Scalar>) -> Scalar {
        Scalar(emit(Op::Atomic(ir::Atomic::CompareExchange), [self.0, value.into().0, expected.into().0]))
    }

    /// Updates the word at each active lane's unsigned byte offset, lowest lane first, and returns the old
    /// words; inactive lanes get zero. `self` must be a multiple of 4, and offsets are rounded down to one.
    pub fn atomic(self, op: Atomic, sharing: Sharing, offsets: I32, values: I32, mask: I32) -> I32 {
        let offsets = offsets & !3;
        if op == Atomic::Add && offsets.is_uniform() && values.is_uniform() {
            return (self + (offsets.first_lane() & u32::MAX)).count_lanes(sharing, values, mask);
        }
        let (offsets, values) = (Staged::new(0, offsets), Staged::new(1, values));
        let expected = if let Atomic::CompareExchange(words) = op { Staged::new(2, words) } else { values };
        let results = Staged::new(3, I32::splat(0));
        for_each_lane(mask, |lane| {
            let old = (self + offsets.get(lane)).update(op, sharing, values.get(lane), expected.get(lane));
            results.set(lane, old);
        });
        results.vector()
    }

    /// All lanes add the same step to one counter, so one update serves them all.
    fn count_lanes(self, sharing: Sharing, step: I32, mask: I32) -> I32 {
        let (active, old) = (mask.sign_bits(), Var::new(Scalar::constant(0)));
        when(active.ne(0), || {
            let total = step.first_lane() * active.count_ones();
            old.set(self.update(Atomic::Add, sharing, total, total));
        });
        let earlier_lanes = (active.splat() & I32::from_fn(|lane| !(-1 << lane))).count_ones();
        mask.select(old.get().splat() + earlier_lanes * step, 0)
    }

    fn update(self, op: Atomic, sharing: Sharing, value: Scalar, expected: Scalar) -> Scalar {
        match (sharing, op) {
            (Sharing::ThisThread, _) => {
                let old = self.mutable().load_u32(0);
                self.store_u32(0, op.apply(old, value, expected));
                old
            }
            (Sharing::AllThreads, Atomic::Add) => self.atomic_add_u32(value),
            (Sharing::AllThreads, Atomic::CompareExchange(_)) => self.compare_exchange_u32(expected, value),
            (Sharing::AllThreads, _) => {
                let old = Var::new(self.mutable().load_u32(0));
                repeat(|| {
                    let (seen, new) = (old.get(), op.apply(old.get(), value, expected));
                    // A word that would not change is left alone, so that cores can keep sharing its line.
                    break_if(new.eq(seen));
                    old.set(self.compare_exchange_u32(seen, new));
                    break_if(old.get().eq(seen));
                });
                old.get()
            }
        }
    }
}
