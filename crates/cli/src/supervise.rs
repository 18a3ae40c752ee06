//! Runs the program as a shell would run its own child: in the same process group, so that it can read the terminal
//! and gets Ctrl-C. The launcher outlives it, to end what it left running and to tidy up.

use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::time::{Duration, Instant};

use libc::{c_int, pid_t};

use crate::descendants;
use crate::signals::{HeldSignals, Signal};

/// Between asking a process to end and killing it.
const GRACE: Duration = Duration::from_secs(1);
const POLL_INTERVAL: Duration = Duration::from_millis(5);

pub fn parse_timeout(text: &str) -> Result<Duration, String> {
    let limit = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit.filter(|limit| !limit.is_zero()).ok_or_else(|| "expected a number of seconds above 0".into())
}

/// The command's status, or None if it ran out of time.
pub fn run(
    command: &mut Command,
    limit: Option<Duration>,
    signals: &HeldSignals,
) -> io::Result<Option<ExitStatus>> {
    descendants::adopt_orphans();
    let restore_signals = signals.restorer();
    // SAFETY: the hook makes only system calls, which are safe between fork and exec.
    unsafe {
        command.pre_exec(move || {
            // The program must not outlive a launcher that is killed, say by a CI job's time limit.
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGTERM as libc::c_ulong);
            restore_signals();
            Ok(())
        });
    }
    let program = command.spawn()?.id() as pid_t;
    let deadline = limit.and_then(|limit| Instant::now().checked_add(limit));
    let mut received: Vec<c_int> = Vec::new();
    let status = loop {
        if let Some(status) = reap(program) {
            break Some(status);
        }
        let left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        if left.is_some_and(|left| left.is_zero()) {
            break None;
        }
        if let Some(Signal { number, is_from_terminal }) = signals.wait(left) {
            received.push(number);
            if !is_from_terminal {
                descendants::signal(program, number);
            }
        }
    };
    // Ctrl-C can end the program before the launcher has looked at its own copy.
    received.extend(std::iter::from_fn(|| signals.wait(Some(Duration::ZERO))).map(|signal| signal.number));
    let was_interrupted = received.iter().any(|number| ![libc::SIGUSR1, libc::SIGUSR2].contains(number));
    if status.is_none() || was_interrupted {
        end_descendants(program);
    }
    // A shell stops a script only if its child dies of the interrupt too.
    if let Some(number) = status.and_then(|status| status.signal()).filter(|number| received.contains(number))
    {
        signals.raise_on_release(number);
    }
    Ok(status)
}

/// Collects every child that has ended, and returns the program's status if it is among them.
fn reap(program: pid_t) -> Option<ExitStatus> {
    let ended = std::iter::from_fn(|| {
        let mut status = 0;
        // SAFETY: the pointer is to a local.
        let process = unsafe { libc::waitpid(-1, &mut status, libc::WNOHANG) };
        (process > 0).then_some((process, status))
    });
    ended.filter(|&(process, _)| process == program).last().map(|(_, status)| ExitStatus::from_raw(status))
}

fn end_descendants(program: pid_t) {
    let start = Instant::now();
    descendants::all().into_iter().for_each(|process| descendants::signal(process, libc::SIGTERM));
    // One that runs as another user cannot be killed, and is not waited for.
    while start.elapsed() < 2 * GRACE {
        reap(program);
        let left = descendants::all();
        if left.is_empty() {
            return;
        }
        if start.elapsed() >= GRACE {
            left.into_iter().for_each(|process| descendants::signal(process, libc::SIGKILL));
        }
        std::thread::sleep(POLL_INTERVAL);
    }
}
