//! The launcher as the foreground job of a pseudo-terminal.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::os::fd::FromRawFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::ptr;

use crate::Prefix;

const CTRL_C: &str = "\x03";

struct Session {
    prefix: Prefix,
    launcher: Child,
    terminal: BufReader<File>,
}

impl Session {
    fn start(options: &[&str], script: &str) -> Self {
        let prefix = Prefix::new();
        fs::create_dir(prefix.path("tmp")).unwrap();
        let (mut outer, mut inner) = (0, 0);
        // SAFETY: the pointers are null or to locals, and nothing else owns the new descriptors.
        let (outer, inner) = unsafe {
            assert_eq!(libc::openpty(&mut outer, &mut inner, ptr::null_mut(), ptr::null(), ptr::null()), 0);
            (File::from_raw_fd(outer), File::from_raw_fd(inner))
        };
        let mut command = Command::new(prefix.path("bin/tilegl"));
        command.arg("run").args(options).args(["--", "sh", "-c", script]).env("TMPDIR", prefix.path("tmp"));
        command.stdin(inner.try_clone().unwrap()).stdout(inner.try_clone().unwrap()).stderr(inner);
        // SAFETY: the hook makes only system calls, which are safe between fork and exec.
        unsafe {
            command.pre_exec(|| {
                // A test that runs in the background inherits an ignored SIGINT.
                libc::signal(libc::SIGINT, libc::SIG_DFL);
                libc::setsid();
                libc::ioctl(0, libc::TIOCSCTTY, 0);
                Ok(())
            });
        }
        Self { launcher: command.spawn().unwrap(), terminal: BufReader::new(outer), prefix }
    }

    fn type_in(&mut self, text: &str) {
        self.terminal.get_mut().write_all(text.as_bytes()).unwrap();
    }

    /// The rest of the next line that has `word` in it.
    fn after(&mut self, word: &str) -> String {
        let mut lines = (&mut self.terminal).lines().map(Result::unwrap);
        lines.find_map(|line| Some(line.split_once(word)?.1.trim().to_owned())).unwrap()
    }

    fn finish(mut self) -> ExitStatus {
        let status = self.launcher.wait().unwrap();
        assert_eq!(fs::read_dir(self.prefix.path("tmp")).unwrap().count(), 0, "a temporary folder is left");
        status
    }
}

#[test]
fn ctrl_c_lets_the_program_clean_up_and_choose_its_status() {
    for options in [&[][..], &["--timeout", "60"]] {
        let script = "trap 'sleep 0.1; echo tidied up; exit 5' INT; echo ready; while :; do sleep 0.01; done";
        let mut session = Session::start(options, script);
        session.after("ready");
        session.type_in(CTRL_C);
        assert_eq!(session.after("tidied"), "up");
        assert_eq!(session.finish().code(), Some(5));
    }
}

#[test]
fn a_program_with_a_time_limit_can_read_the_terminal() {
    let mut session = Session::start(&["--timeout", "60"], "read name; echo hello $name");
    session.type_in("teapot\n");
    assert_eq!(session.after("hello"), "teapot");
    assert!(session.finish().success());
}

#[test]
fn ctrl_c_ends_the_launcher_as_it_ends_the_program_and_leaves_no_grandchild() {
    // A shell makes its background jobs ignore Ctrl-C.
    let mut session = Session::start(&["--timeout", "60"], "setsid sleep 600 & echo started $!; wait");
    let grandchild = session.after("started");
    session.type_in(CTRL_C);
    assert_eq!(session.finish().signal(), Some(libc::SIGINT));
    assert!(!fs::exists(format!("/proc/{grandchild}")).unwrap());
}

#[test]
fn a_signal_for_the_launcher_alone_is_passed_on() {
    let script = "trap 'echo got it; exit 6' TERM; echo ready; kill $PPID; while :; do sleep 0.01; done";
    let mut session = Session::start(&[], script);
    assert_eq!(session.after("got"), "it");
    assert_eq!(session.finish().code(), Some(6));
}
