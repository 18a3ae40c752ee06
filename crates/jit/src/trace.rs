//! What profilers and debuggers can be told about routines. Failing to write changes nothing else.

use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::{Program, Routine};

pub fn report(name: &str, program: &Program, routine: &Routine) {
    if let Some(code) = routine.machine_code()
        && std::env::var_os("TILEGL_PERF_MAP").is_some_and(|value| value == "1")
    {
        let _ = add_to_perf_map(name, code);
    }
    if let Some(folder) = std::env::var_os("TILEGL_JIT_DUMP") {
        let _ = dump(folder.into(), name, program, routine);
    }
}

fn plain(name: &str) -> String {
    const MAX_LENGTH: usize = 100;
    name.chars()
        .take(MAX_LENGTH)
        .map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '_' })
        .collect()
}

/// The path and the format are those that `perf report` looks for.
fn add_to_perf_map(name: &str, code: &[u8]) -> std::io::Result<()> {
    let line = format!("{:x} {:x} {}\n", code.as_ptr() as usize, code.len(), plain(name));
    let path = format!("/tmp/perf-{}.map", std::process::id());
    OpenOptions::new().create(true).append(true).open(path)?.write_all(line.as_bytes())
}

fn dump(folder: PathBuf, name: &str, program: &Program, routine: &Routine) -> std::io::Result<()> {
    static COUNT: AtomicU32 = AtomicU32::new(0);
    fs::create_dir_all(&folder)?;
    let path = folder.join(format!("{:04}-{}", COUNT.fetch_add(1, Ordering::Relaxed), plain(name)));
    fs::write(path.with_extension("ir"), program.to_string())?;
    routine.machine_code().map_or(Ok(()), |code| fs::write(path.with_extension("bin"), code))
}
