//! `TILEGL_DEBUG`: each distinct message once on standard error, and the count of its repeats at exit.

use super::capture::log;
use options::variable;
use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::fmt::Arguments;
use std::sync::LazyLock;
use std::time::Duration;

/// Messages can hold changing numbers, so there may be no end to distinct ones.
const MAX_DISTINCT_MESSAGES: usize = 1000;
/// After a fork, the thread that holds the lock may not exist.
const LOCK_PATIENCE: Duration = Duration::from_millis(100);

static COUNTS: Mutex<BTreeMap<String, u64>> = Mutex::new(BTreeMap::new());

/// Whether messages are printed, or kept for a report.
pub fn is_on() -> bool {
    prints() || log::is_on()
}

fn prints() -> bool {
    static IS_ON: LazyLock<bool> = LazyLock::new(|| {
        let is_on = variable::is_on(variable::DEBUG);
        if is_on {
            super::at_exit(print_repeats);
        }
        is_on
    });
    *IS_ON
}

/// Does nothing unless [`is_on`].
pub fn print(message: Arguments) {
    if log::is_on() {
        log::message(&message.to_string());
    }
    if !prints() {
        return;
    }
    let Some(mut counts) = COUNTS.try_lock_for(LOCK_PATIENCE) else { return };
    let mut text = message.to_string();
    if counts.len() >= MAX_DISTINCT_MESSAGES && !counts.contains_key(&text) {
        text = format!("a message is left out, after {MAX_DISTINCT_MESSAGES} distinct ones");
    }
    *counts.entry(text).or_insert_with_key(|text| {
        options::warn(text);
        0
    }) += 1;
}

pub(super) extern "C" fn print_repeats() {
    let Some(counts) = COUNTS.try_lock_for(LOCK_PATIENCE) else { return };
    for (text, count) in counts.iter().filter(|(_, count)| **count > 1) {
        options::warn(&format!("{count} times: {text}"));
    }
}
