//! Finds the processes that the program started, even those that have left its process group or lost their parent.

use std::fs;

use libc::{c_int, pid_t};

/// Makes the launcher the parent of any descendant whose own parent ends.
pub fn adopt_orphans() {
    // SAFETY: it takes no pointer.
    unsafe { libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1 as libc::c_ulong) };
}

pub fn all() -> Vec<pid_t> {
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    let processes = entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok());
    let parents: Vec<(pid_t, pid_t)> =
        processes.filter_map(|process| Some((process, parent_of(process)?))).collect();
    let mut family = vec![std::process::id() as pid_t];
    let mut next = 0;
    while let Some(&ancestor) = family.get(next) {
        family.extend(parents.iter().filter(|&&(_, parent)| parent == ancestor).map(|&(process, _)| process));
        next += 1;
    }
    family.split_off(1)
}

fn parent_of(process: pid_t) -> Option<pid_t> {
    let stat = fs::read(format!("/proc/{process}/stat")).ok()?;
    // The state and the parent follow the name, which is in parentheses and may hold anything.
    String::from_utf8_lossy(&stat).rsplit_once(')')?.1.split_whitespace().nth(1)?.parse().ok()
}

pub fn signal(process: pid_t, number: c_int) {
    // SAFETY: it takes no pointer.
    unsafe { libc::kill(process, number) };
}
