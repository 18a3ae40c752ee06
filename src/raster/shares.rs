//! Divides tiles or rows among the threads, so that each gets much the same ones every time.
//!
//! Pixels then stay in one core's cache from frame to frame. Where cores share no cache, moving a tile to
//! another costs more than drawing it.

use super::pool;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};

/// The start and the end of what is left. Processors fetch cache lines in pairs.
#[repr(align(128))]
struct Share(AtomicU64);

impl Share {
    fn pack(range: Range<u32>) -> u64 {
        u64::from(range.end) << 32 | u64::from(range.start)
    }

    fn take(&self, from_end: fn(&mut Range<u32>) -> Option<u32>) -> Option<u32> {
        let mut taken = None;
        let update = |packed: u64| {
            let mut left = packed as u32..(packed >> 32) as u32;
            taken = from_end(&mut left);
            taken.map(|_| Self::pack(left))
        };
        self.0.fetch_update(Ordering::Relaxed, Ordering::Relaxed, update).ok().and(taken)
    }
}

pub struct Shares {
    /// What any thread takes before its own share.
    urgent: Share,
    shares: Box<[Share]>,
    is_drained: AtomicBool,
}

impl Shares {
    /// Divides `0..places` into equal parts.
    pub fn of_all(places: u32) -> Self {
        Self::new(places, pool::thread_count(), |place| place)
    }

    /// Divides the indices of `chosen`. The first `urgent` are for whichever thread comes first. The rest are some
    /// of `0..places` in order, and each goes where its place would.
    pub fn of_some(chosen: &[u32], urgent: usize, places: u32) -> Self {
        let index_of = |place| (urgent + chosen[urgent..].partition_point(|&other| other < place)) as u32;
        Self::new(places, pool::thread_count(), index_of)
    }

    fn new(places: u32, threads: usize, index_of: impl Fn(u32) -> u32) -> Self {
        let start = |thread: usize| index_of((places as usize * thread / threads) as u32);
        let share = |thread| Share(Share::pack(start(thread)..start(thread + 1)).into());
        Self {
            urgent: Share(Share::pack(0..start(0)).into()),
            shares: (0..threads).map(share).collect(),
            is_drained: (start(threads) == 0).into(),
        }
    }

    /// What the calling thread is to do: what is urgent, its own share from the start, and then the others' from their ends.
    pub fn claims(&self) -> impl Iterator<Item = u32> {
        self.claims_of(pool::thread_index())
    }

    fn claims_of(&self, thread: usize) -> impl Iterator<Item = u32> {
        let (before, rest) = self.shares.split_at(thread);
        let own = [&self.urgent, &rest[0]]
            .into_iter()
            .flat_map(|share| std::iter::from_fn(|| share.take(Range::next)));
        let others = rest[1..].iter().chain(before).take_while(|_| !self.is_drained());
        let stolen = others.flat_map(|share| std::iter::from_fn(|| share.take(Range::next_back)));
        own.chain(stolen).chain(std::iter::from_fn(|| {
            self.drain();
            None
        }))
    }

    /// Whether some thread has found nothing left.
    pub fn is_drained(&self) -> bool {
        self.is_drained.load(Ordering::Relaxed)
    }

    /// Gives up on whatever is left.
    pub fn drain(&self) {
        self.is_drained.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thread_takes_its_own_share_and_then_the_ends_of_the_others() {
        let shares = Shares::new(9, 3, |place| place);
        assert_eq!(Vec::from_iter(shares.claims_of(0).take(2)), [0, 1]);
        assert!(!shares.is_drained());
        assert_eq!(Vec::from_iter(shares.claims_of(1)), [3, 4, 5, 8, 7, 6, 2]);
        assert!(shares.is_drained());
        assert_eq!(shares.claims_of(2).next(), None);
    }

    #[test]
    fn urgent_places_come_before_any_share() {
        let shares = Shares::new(4, 2, |place| 2 + place);
        assert_eq!(Vec::from_iter(shares.claims_of(1)), [0, 1, 4, 5, 3, 2]);
    }

    #[test]
    fn threads_at_once_take_each_place_once() {
        let shares = &Shares::new(100_003, 5, |place| place);
        let mut taken: Vec<u32> = std::thread::scope(|scope| {
            let threads =
                [0, 0, 2, 4].map(|thread| scope.spawn(move || Vec::from_iter(shares.claims_of(thread))));
            threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
        });
        taken.sort_unstable();
        assert!(taken.into_iter().eq(0..100_003));
    }
}
