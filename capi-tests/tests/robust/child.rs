//! Runs each test in a process of its own, under caps on memory and time.

use std::os::unix::process::CommandExt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::Command;

const IS_CHILD: &str = "TILEGL_TEST_CHILD";
const MAX_BYTES: usize = 8 << 30;
/// Only a hang comes near it, even on a busy machine.
const MAX_SECONDS: u32 = 300;

/// Defines tests. Each may name a variable for its environment, and a check of its standard error.
macro_rules! isolated {
    ($(
        $(#[env($key:ident = $value:literal)])?
        $(#[stderr($check:expr)])?
        fn $name:ident() $body:block
    )+) => {$(
        #[test]
        fn $name() {
            let path = concat!(module_path!(), "::", stringify!($name));
            let checks: &[fn(&str)] = &[$crate::child::assert_silent, $($check)?];
            $crate::child::run(path, &[$((stringify!($key), $value))?], checks[checks.len() - 1], || $body);
        }
    )+};
}

pub fn assert_silent(stderr: &str) {
    assert_eq!(stderr, "");
}

pub fn run(path: &str, environment: &[(&str, &str)], check: fn(&str), body: fn()) {
    if std::env::var_os(IS_CHILD).is_some() {
        cap_memory(MAX_BYTES);
        start_alarm();
        body();
        // Unlike the test runner's 0, it proves that the body ran.
        std::process::exit(FINISHED);
    }
    let name = path.split_once("::").expect("the path starts with the crate").1;
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.arg0(name).args([name, "--exact", "--nocapture"]).env(IS_CHILD, "1").env_remove("TILEGL_DEBUG");
    let output = command.env("TILEGL_THREADS", "4").envs(environment.iter().copied()).output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(FINISHED), "the child ended with {}:\n{stderr}", output.status);
    check(&stderr);
}

pub const FINISHED: i32 = 42;

fn start_alarm() {
    // SAFETY: it takes no pointer.
    unsafe { libc::alarm(MAX_SECONDS) };
}

/// Of the address space.
pub fn cap_memory(bytes: usize) {
    let limit = libc::rlimit { rlim_cur: bytes as u64, rlim_max: MAX_BYTES as u64 };
    // SAFETY: it reads `limit`.
    assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_AS, &limit) }, 0);
}

/// Leaves room for only this much more.
pub fn allow_only(bytes: usize) {
    cap_memory(mapped_bytes() + bytes);
}

pub fn mapped_bytes() -> usize {
    status_bytes("VmSize:")
}

pub fn resident_bytes() -> usize {
    status_bytes("VmRSS:")
}

fn status_bytes(key: &str) -> usize {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix(key)).unwrap();
    line.trim_end_matches("kB").trim().parse::<usize>().unwrap() << 10
}

pub fn thread_count() -> usize {
    std::fs::read_dir("/proc/self/task").unwrap().count()
}

/// Runs `body` in a fork of this process, and waits for it to succeed.
#[track_caller]
pub fn in_fork(body: impl FnOnce()) {
    let mut status = 0;
    // SAFETY: the fork ends without returning to the test runner, and `status` is writable.
    unsafe {
        let fork = libc::fork();
        if fork == 0 {
            start_alarm();
            libc::_exit(catch_unwind(AssertUnwindSafe(body)).is_err().into());
        }
        assert_eq!(libc::waitpid(fork, &mut status, 0), fork);
    }
    assert_eq!(status, 0, "the fork failed");
}

/// Makes a system call fail for this thread and those that it starts, as a sandbox would. With `flags`,
/// it fails only if its third argument has one of them.
pub fn refuse(call: libc::c_long, flags: Option<i32>) {
    use libc::{BPF_ABS, BPF_JEQ, BPF_JGE, BPF_JMP, BPF_JSET, BPF_LD, BPF_RET, BPF_W};
    let step = |code: u32, k: u32, jf: u8| libc::sock_filter { code: code as u16, jt: 0, jf, k };
    let mut steps = [
        step(BPF_LD | BPF_W | BPF_ABS, 0, 0),
        step(BPF_JMP | BPF_JEQ, call as u32, 3),
        step(BPF_LD | BPF_W | BPF_ABS, std::mem::offset_of!(libc::seccomp_data, args) as u32 + 16, 0),
        step(BPF_JMP | if flags.is_some() { BPF_JSET } else { BPF_JGE }, flags.unwrap_or(0) as u32, 1),
        step(BPF_RET, libc::SECCOMP_RET_ERRNO | libc::EPERM as u32, 0),
        step(BPF_RET, libc::SECCOMP_RET_ALLOW, 0),
    ];
    let filter = libc::sock_fprog { len: steps.len() as u16, filter: steps.as_mut_ptr() };
    // SAFETY: the kernel copies the filter.
    unsafe {
        assert_eq!(libc::prctl(libc::PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), 0);
        assert_eq!(libc::prctl(libc::PR_SET_SECCOMP, libc::SECCOMP_MODE_FILTER, &filter), 0);
    }
}
