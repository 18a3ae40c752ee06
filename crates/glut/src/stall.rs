//! Decides when a program whose loop goes on without drawing has drawn its last frame.

use std::time::{Duration, Instant};

use crate::host;

/// With an idle callback this is a minute of virtual time.
const MAX_TURNS: u32 = 3600;
/// How long a program that keeps real time may take over its next frame.
const MAX_REAL_WAIT: Duration = Duration::from_secs(5);
/// A loop that is the program's own may have an end of its own, and gets this long to reach it.
const OWN_LOOP_GRACE: Duration = Duration::from_secs(1);

/// The turns of the loop since the last frame or input.
#[derive(Default)]
pub struct Stall {
    turns: u32,
    start: Option<Instant>,
    /// Whether the program has read a real clock in these turns.
    keeps_real_time: bool,
}

impl Stall {
    pub fn count_turn(&mut self, has_progressed: bool) {
        let has_read_clock = host::take_clock_reading();
        if has_progressed {
            *self = Self::default();
        } else {
            self.turns = self.turns.saturating_add(1);
            self.start.get_or_insert_with(Instant::now);
            self.keeps_real_time |= has_read_clock;
        }
    }

    fn length(&self) -> Duration {
        self.start.map_or(Duration::ZERO, |start| start.elapsed())
    }

    /// Virtual time would race ahead of a program that waits for a real clock, so it passes at the real pace.
    pub fn keep_pace(&self, virtual_time: Duration) {
        if self.keeps_real_time {
            std::thread::sleep(virtual_time.min(MAX_REAL_WAIT.saturating_sub(self.length())));
        }
    }

    pub fn ends_main_loop(&self) -> bool {
        self.turns >= MAX_TURNS && (!self.keeps_real_time || self.length() >= MAX_REAL_WAIT)
    }

    /// Such a loop often sleeps in each turn, so that many turns would take minutes.
    pub fn ends_own_loop(&self) -> bool {
        let is_spinning = self.ends_main_loop() && self.length() >= OWN_LOOP_GRACE;
        is_spinning || (self.turns >= MAX_TURNS / 100 && self.length() >= MAX_REAL_WAIT)
    }
}
