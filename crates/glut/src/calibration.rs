//! Recognises a benchmark that repeats some work ever more often until the clock shows that it took long enough.
//! Virtual time stands still within a frame, so such a program would never finish.

use std::time::{Duration, Instant};

/// Shorter gaps between readings are mostly noise.
const SHORTEST_ROUND: Duration = Duration::from_millis(1);
/// No ordinary frame has this many gaps that each outgrow all before them, the last of them this long.
const GROWING_ROUNDS: u32 = 5;
const LONG_ROUND: Duration = Duration::from_millis(250);

/// The real time between the readings of one virtual instant.
#[derive(Default)]
pub struct Calibration {
    last_reading: Option<Instant>,
    longest_round: Duration,
    growing_rounds: u32,
}

impl Calibration {
    /// How far this reading moves the clock: not at all until the program is known to be calibrating.
    pub fn read(&mut self, now: Instant) -> Duration {
        let round = self.last_reading.replace(now).map_or(Duration::ZERO, |last| now - last);
        if round >= SHORTEST_ROUND && round >= self.longest_round * 3 / 2 {
            self.growing_rounds += 1;
        }
        self.longest_round = self.longest_round.max(round);
        let is_calibrating = self.growing_rounds >= GROWING_ROUNDS && self.longest_round >= LONG_ROUND;
        if is_calibrating { round } else { Duration::ZERO }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn steps(rounds: impl IntoIterator<Item = u64>) -> Vec<u128> {
        let (mut calibration, mut now) = (Calibration::default(), Instant::now());
        calibration.read(now);
        let step = |milliseconds| {
            now += Duration::from_millis(milliseconds);
            calibration.read(now).as_millis()
        };
        rounds.into_iter().map(step).collect()
    }

    #[test]
    fn doubling_rounds_come_to_be_timed() {
        assert_eq!(steps([16, 32, 64, 128, 256, 512, 3]), [0, 0, 0, 0, 256, 512, 3]);
    }

    #[test]
    fn a_slow_frame_is_not() {
        assert!(steps([2, 900, 40, 1000, 1100, 900, 3000, 900]).iter().all(|&step| step == 0));
    }
}
