//! Holds back the signals that would end the launcher, so that it can pass them on and remove its files first.

use std::time::Duration;
use std::{mem, ptr};

use libc::{SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, c_int, sigset_t};

pub struct Signal {
    pub number: c_int,
    /// The terminal sends it to the whole process group, so the program has it already.
    pub is_from_terminal: bool,
}

/// Dropping it delivers the signals that are still pending.
pub struct HeldSignals {
    held: sigset_t,
    original: sigset_t,
}

impl HeldSignals {
    pub fn new() -> Self {
        // SAFETY: zeros are valid for these C structures, and every pointer is to a local.
        unsafe {
            let (mut held, mut original, mut action): (sigset_t, sigset_t, libc::sigaction) = mem::zeroed();
            // If it were ignored, the program's status would be thrown away.
            libc::signal(SIGCHLD, libc::SIG_DFL);
            for number in [SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2] {
                libc::sigaction(number, ptr::null(), &mut action);
                // What nohup and its like ignore stays ignored.
                if action.sa_sigaction != libc::SIG_IGN {
                    libc::sigaddset(&mut held, number);
                }
            }
            libc::sigprocmask(libc::SIG_BLOCK, &held, &mut original);
            Self { held, original }
        }
    }

    /// The next signal. None if a child changes state first, or the time runs out.
    pub fn wait(&self, limit: Option<Duration>) -> Option<Signal> {
        let limit = limit.map(|limit| libc::timespec {
            tv_sec: limit.as_secs() as _,
            tv_nsec: limit.subsec_nanos().into(),
        });
        // SAFETY: zeros are a valid `siginfo_t`, and every pointer is null or to a live value.
        let (number, code) = unsafe {
            let mut info: libc::siginfo_t = mem::zeroed();
            (
                libc::sigtimedwait(&self.held, &mut info, limit.as_ref().map_or(ptr::null(), ptr::from_ref)),
                info.si_code,
            )
        };
        let is_from_terminal = code == libc::SI_KERNEL && [SIGINT, SIGQUIT].contains(&number);
        (number > 0 && number != SIGCHLD).then_some(Signal { number, is_from_terminal })
    }

    /// Makes a held signal end the launcher, once it has tidied up.
    pub fn raise_on_release(&self, number: c_int) {
        // SAFETY: it takes no pointer.
        unsafe { libc::raise(number) };
    }

    /// A function that gives its process the signal mask that the launcher started with.
    pub fn restorer(&self) -> impl Fn() + Send + Sync + 'static {
        let original = self.original;
        // SAFETY: the pointer is to the closure's own copy.
        move || _ = unsafe { libc::sigprocmask(libc::SIG_SETMASK, &original, ptr::null_mut()) }
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        self.restorer()();
    }
}
