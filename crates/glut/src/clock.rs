//! Virtual time and its timers. It moves only by what the program does, so every run is the same.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use crate::calibration::Calibration;

const FRAME: Duration = Duration::from_nanos(1_000_000_000_u64.div_ceil(60));
/// A program that reads the clock more often than this within one instant is waiting for it to move.
const READS_PER_INSTANT: u32 = 1000;

/// Timers fire by due time, then in the order in which they were set.
pub type TimerId = (Duration, u64);

pub struct Clock<Timer> {
    now: Duration,
    reads: u32,
    calibration: Calibration,
    /// How far sleeps have moved `now` since the last frame passed.
    slept: Duration,
    timers: BTreeMap<TimerId, Timer>,
    timers_set: u64,
}

impl<Timer> Default for Clock<Timer> {
    fn default() -> Self {
        Self {
            now: Duration::ZERO,
            reads: 0,
            calibration: Calibration::default(),
            slept: Duration::ZERO,
            timers: BTreeMap::new(),
            timers_set: 0,
        }
    }
}

impl<Timer> Clock<Timer> {
    pub fn now(&self) -> Duration {
        self.now
    }

    /// The time in milliseconds, as the program sees it after sleeping so long since its last reading.
    pub fn read(&mut self, sleep: Duration) -> i32 {
        let calibrated = self.calibration.read(Instant::now());
        // A sleep before an instant's first reading is part of the frame that has just passed.
        if self.reads > 0 && !sleep.is_zero() {
            self.now = self.now.saturating_add(sleep);
            self.slept = self.slept.saturating_add(sleep);
        } else if self.reads < READS_PER_INSTANT {
            self.reads += 1;
            self.now += calibrated;
        } else {
            self.now += Duration::from_millis(1);
        }
        self.now.as_millis() as i32
    }

    pub fn set_timer(&mut self, milliseconds: u32, timer: Timer) {
        self.timers.insert((self.now + Duration::from_millis(milliseconds.into()), self.timers_set), timer);
        self.timers_set += 1;
    }

    pub fn has_timers(&self) -> bool {
        !self.timers.is_empty()
    }

    pub fn due(&self) -> Vec<TimerId> {
        self.timers.range(..=(self.now, u64::MAX)).map(|(&id, _)| id).collect()
    }

    pub fn take(&mut self, id: TimerId) -> Option<Timer> {
        self.timers.remove(&id)
    }

    /// Lets one refresh of a 60 Hz screen go by. What the program has slept since the last one is part of it.
    pub fn pass_frame(&mut self) {
        self.move_to(self.now + FRAME.saturating_sub(self.slept));
    }

    /// Skips to the next timer. A chain of timers with no delay runs at the frame rate.
    pub fn skip_to_timer(&mut self) {
        match self.timers.first_key_value() {
            Some((&(due, _), _)) if due > self.now => self.move_to(due),
            _ => self.pass_frame(),
        }
    }

    fn move_to(&mut self, time: Duration) {
        (self.now, self.reads, self.slept) = (time, 0, Duration::ZERO);
        self.calibration = Calibration::default();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const AWAKE: Duration = Duration::ZERO;

    fn fire(clock: &mut Clock<char>) -> String {
        clock.due().into_iter().filter_map(|id| clock.take(id)).collect()
    }

    #[test]
    fn timers_fire_on_time_and_in_order() {
        let mut clock = Clock::default();
        for (delay, name) in [(500, 'c'), (10, 'a'), (10, 'b')] {
            clock.set_timer(delay, name);
        }
        assert_eq!(fire(&mut clock), "");
        for expected in [(10, "ab"), (500, "c")] {
            clock.skip_to_timer();
            assert_eq!((clock.read(AWAKE), fire(&mut clock).as_str()), expected);
        }
        assert!(!clock.has_timers());
    }

    #[test]
    fn sixty_frames_are_a_second_even_with_a_timer_overdue() {
        let mut clock = Clock::default();
        clock.set_timer(0, 'a');
        (0..60).for_each(|_| clock.skip_to_timer());
        assert_eq!(clock.read(AWAKE), 1000);
    }

    #[test]
    fn a_sleep_between_two_readings_takes_its_time_out_of_the_frame() {
        let (mut clock, sleep) = (Clock::<char>::default(), Duration::from_millis(10));
        assert_eq!([clock.read(sleep), clock.read(sleep)], [0, 10]);
        clock.pass_frame();
        assert_eq!([clock.read(sleep), clock.read(3 * sleep)], [16, 46]);
        clock.pass_frame();
        assert_eq!(clock.read(AWAKE), 46);
    }

    #[test]
    fn a_busy_wait_ends() {
        let mut clock = Clock::<char>::default();
        assert!((0..READS_PER_INSTANT).all(|_| clock.read(AWAKE) == 0));
        assert_eq!([clock.read(AWAKE), clock.read(AWAKE)], [1, 2]);
    }
}
