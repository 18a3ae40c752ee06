//! Decides which calls get a picture. Any frame may turn out to be the last, and nobody knows how many calls it will
//! have, so a frame spends freely at first and then spreads what is left over the calls that it expects.

/// The pixels that a frame may spend on the pictures of single calls.
const OF_A_FRAME: usize = 32 << 20;
/// With the pictures that end its passes, which it takes even after that.
const MOST_OF_A_FRAME: usize = 64 << 20;
/// What all the frames that are not known to be the last have between them.
const OF_EARLIER_FRAMES: usize = 256 << 20;

#[derive(Default)]
pub struct Allowance {
    limit: usize,
    spent: usize,
    spent_earlier: usize,
    /// What a picture after every call would have cost, in this frame so far and in the one before.
    wanted: usize,
    wanted_before: usize,
    /// What has been earned and not spent.
    credit: usize,
}

impl Allowance {
    pub fn start_frame(&mut self, is_last: bool) {
        let spent_earlier = self.spent_earlier + self.spent;
        let left = if is_last { OF_A_FRAME } else { OF_EARLIER_FRAMES.saturating_sub(spent_earlier) };
        *self = Self {
            limit: left.min(OF_A_FRAME),
            spent_earlier,
            wanted_before: self.wanted,
            ..Self::default()
        };
    }

    pub fn is_ample(&self) -> bool {
        self.spent < self.limit / 2
    }

    pub fn is_exhausted(&self) -> bool {
        self.spent >= MOST_OF_A_FRAME
    }

    /// Whether to take pictures that `cost` this much after a call that `touched` this much.
    pub fn grants(&mut self, touched: usize, cost: usize) -> bool {
        self.wanted += touched;
        let expected = self.wanted_before.checked_sub(self.wanted).unwrap_or(4 * self.wanted) + touched;
        let left = self.limit.saturating_sub(self.spent + self.credit);
        let is_unforeseen = self.wanted > self.wanted_before;
        let is_free = left >= expected || is_unforeseen && self.is_ample();
        self.credit += if is_free { touched } else { touched * left / expected };
        self.credit >= cost || is_free && left >= cost
    }

    pub fn spend(&mut self, pixels: usize) {
        self.spent += pixels;
        self.credit = self.credit.saturating_sub(pixels);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SCREEN: usize = 1 << 18;

    /// The calls that get a picture, among `count` that each fill the screen.
    fn pictured(allowance: &mut Allowance, count: usize) -> Vec<usize> {
        allowance.start_frame(true);
        let mut takes = || allowance.grants(SCREEN, SCREEN).then(|| allowance.spend(SCREEN)).is_some();
        (0..count).filter(|_| takes()).collect()
    }

    #[test]
    fn a_small_frame_has_every_picture_and_a_large_one_has_them_spread() {
        let mut allowance = Allowance::default();
        assert_eq!(pictured(&mut allowance, 60).len(), 60);
        for _ in 0..2 {
            let calls = pictured(&mut allowance, 5000);
            assert!(calls.len() * SCREEN <= OF_A_FRAME);
            assert!(calls.iter().filter(|&&call| call > 2500).count() >= 3, "{calls:?}");
        }
    }
}
