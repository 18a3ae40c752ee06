//! `--timeout`: ends a program that is stuck, with any processes that it started.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

/// Between asking the program to end and killing it.
const GRACE: Duration = Duration::from_secs(1);
const POLL_INTERVAL: Duration = Duration::from_millis(5);

pub fn parse(text: &str) -> Result<Duration, String> {
    let limit = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit.filter(|limit| !limit.is_zero()).ok_or_else(|| "expected a number of seconds above 0".into())
}

/// The command's status, or None if it ran out of time.
pub fn run(command: &mut Command, limit: Option<Duration>) -> io::Result<Option<ExitStatus>> {
    let Some(limit) = limit else { return command.status().map(Some) };
    let mut child = command.process_group(0).spawn()?;
    if let Some(status) = wait(&mut child, limit)? {
        return Ok(Some(status));
    }
    // SAFETY: it takes no pointer. The group is the child's own, and its number is not reused while it has a member.
    let signal = |group: u32, signal| unsafe { libc::killpg(group as libc::pid_t, signal) };
    signal(child.id(), libc::SIGTERM);
    wait(&mut child, GRACE)?;
    signal(child.id(), libc::SIGKILL);
    child.wait().map(|_| None)
}

fn wait(child: &mut Child, limit: Duration) -> io::Result<Option<ExitStatus>> {
    let start = Instant::now();
    loop {
        let status = child.try_wait()?;
        if status.is_some() || start.elapsed() >= limit {
            return Ok(status);
        }
        std::thread::sleep(POLL_INTERVAL);
    }
}
