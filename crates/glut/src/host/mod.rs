//! Notices when the program sleeps or reads a real clock, which virtual time has to allow for.
//!
//! A sleep counts as the time that was asked for, not the time that it took, so runs still repeat.

mod imports;

use std::cell::Cell;
use std::ffi::{c_int, c_uint, c_void};
use std::sync::Once;
use std::time::Duration;

use libc::{clockid_t, fd_set, pollfd, time_t, timespec, timeval};

thread_local! {
    static SLEPT: Cell<Duration> = const { Cell::new(Duration::ZERO) };
    static HAS_READ_CLOCK: Cell<bool> = const { Cell::new(false) };
}

/// How long this thread has slept since it last asked.
pub fn take_sleep() -> Duration {
    SLEPT.take()
}

/// Whether this thread has read a real clock since it last asked.
pub fn take_clock_reading() -> bool {
    HAS_READ_CLOCK.take()
}

fn note_sleep(duration: Duration) {
    SLEPT.set(SLEPT.get().saturating_add(duration));
}

fn duration(seconds: i64, nanoseconds: i64) -> Duration {
    Duration::from_secs(seconds.max(0) as u64).saturating_add(Duration::from_nanos(nanoseconds.max(0) as u64))
}

/// # Safety
/// `time` is null or valid.
unsafe fn note_sleep_of(time: *const timespec) {
    // SAFETY: the caller's promise.
    if let Some(time) = unsafe { time.as_ref() } {
        note_sleep(duration(time.tv_sec, time.tv_nsec));
    }
}

/// Rounds up to a millisecond, which hides the moment between the program's reading of the clock and ours.
fn note_sleep_until(clock: clockid_t, deadline: &timespec) {
    let mut now = timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a local.
    unsafe { libc::clock_gettime(clock, &mut now) };
    let left = duration(deadline.tv_sec, deadline.tv_nsec).saturating_sub(duration(now.tv_sec, now.tv_nsec));
    note_sleep(Duration::from_millis(left.as_micros().div_ceil(1000) as u64));
}

/// Defines a replacement for each function, which runs a statement and then the function itself.
macro_rules! observe {
    ($($name:ident($($parameter:ident: $type:ty),*) -> $result:ty => $note:expr;)+) => {
        /// The C library's own. A thread that is cancelled in its sleep unwinds through them.
        mod real {
            use super::*;
            unsafe extern "C-unwind" {
                $(pub fn $name($($parameter: $type),*) -> $result;)+
            }
        }

        /// Starts watching every loaded object but this library and the one that holds the address `driver`.
        pub fn watch(driver: usize) {
            $(unsafe extern "C-unwind" fn $name($($parameter: $type),*) -> $result {
                // SAFETY: the arguments are the program's, and valid for the function that it called.
                unsafe {
                    $note;
                    real::$name($($parameter),*)
                }
            })+
            static WATCHING: Once = Once::new();
            WATCHING.call_once(|| {
                let names = [$(std::ffi::CString::new(stringify!($name)).unwrap_or_default()),+];
                let addresses = [$($name as *const () as usize),+];
                let replacements = Vec::from_iter(names.iter().map(|name| name.as_c_str()).zip(addresses));
                imports::Redirection { replacements: &replacements, exempt: &[addresses[0], driver] }.apply();
            });
        }
    };
}

observe! {
    sleep(seconds: c_uint) -> c_uint => note_sleep(Duration::from_secs(seconds.into()));
    usleep(microseconds: c_uint) -> c_int => note_sleep(Duration::from_micros(microseconds.into()));
    nanosleep(time: *const timespec, left: *mut timespec) -> c_int => note_sleep_of(time);
    thrd_sleep(time: *const timespec, left: *mut timespec) -> c_int => note_sleep_of(time);
    clock_nanosleep(clock: clockid_t, flags: c_int, time: *const timespec, left: *mut timespec) -> c_int =>
        match time.as_ref() {
            Some(deadline) if flags & libc::TIMER_ABSTIME != 0 => note_sleep_until(clock, deadline),
            _ => note_sleep_of(time),
        };
    // With no files to wait for, these two are sleeps.
    select(files: c_int, read: *mut fd_set, write: *mut fd_set, error: *mut fd_set, time: *mut timeval) -> c_int =>
        if let Some(time) = time.as_ref().filter(|_| files == 0 || [read, write, error].iter().all(|set| set.is_null())) {
            note_sleep(duration(time.tv_sec, time.tv_usec.saturating_mul(1000)));
        };
    poll(files: *mut pollfd, count: libc::nfds_t, milliseconds: c_int) -> c_int =>
        if count == 0 {
            note_sleep(Duration::from_millis(milliseconds.max(0) as u64));
        };

    clock_gettime(clock: clockid_t, time: *mut timespec) -> c_int => HAS_READ_CLOCK.set(true);
    timespec_get(time: *mut timespec, base: c_int) -> c_int => HAS_READ_CLOCK.set(true);
    gettimeofday(time: *mut timeval, zone: *mut c_void) -> c_int => HAS_READ_CLOCK.set(true);
    time(seconds: *mut time_t) -> time_t => HAS_READ_CLOCK.set(true);
    times(usage: *mut c_void) -> libc::clock_t => HAS_READ_CLOCK.set(true);
    clock() -> libc::clock_t => HAS_READ_CLOCK.set(true);
}
