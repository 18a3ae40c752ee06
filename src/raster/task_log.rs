//! `TILEGL_TASK_LOG=FILE` records the work of a program for `benches/simulate`, which replays it on many cores.
//!
//! The work is cut up for `TILEGL_THREADS` cores, but the calling thread does it all, and only when it has to wait.
//! So no task disturbs another's time, and every wait shows. A line has the nanoseconds since the line before, a
//! word for what has just ended, and its numbers.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::sync::{LazyLock, Mutex, PoisonError};
use std::time::Instant;

struct Log {
    file: BufWriter<File>,
    since: Instant,
}

static LOG: LazyLock<Option<Mutex<Log>>> = LazyLock::new(|| {
    let path = std::env::var_os("TILEGL_TASK_LOG").filter(|path| !path.is_empty())?;
    let warn = |error: &_| options::warn(&format!("TILEGL_TASK_LOG={} is ignored: {error}", path.display()));
    let file = BufWriter::with_capacity(1 << 20, File::create(&path).inspect_err(warn).ok()?);
    Some(Mutex::new(Log { file, since: Instant::now() }))
});

#[inline]
pub fn is_on() -> bool {
    LOG.is_some()
}

#[inline]
pub fn note(word: &str, numbers: &[u64]) {
    if let Some(log) = &*LOG {
        log.lock().unwrap_or_else(PoisonError::into_inner).write(word, numbers);
    }
}

/// Puts what has been noted in the file.
pub fn flush() {
    if let Some(log) = &*LOG {
        let mut log = log.lock().unwrap_or_else(PoisonError::into_inner);
        // A log that cannot be written is no reason to stop drawing.
        _ = log.file.flush();
        log.since = Instant::now();
    }
}

impl Log {
    #[cold]
    fn write(&mut self, word: &str, numbers: &[u64]) {
        _ = write!(self.file, "{} {word}", self.since.elapsed().as_nanos() as u64);
        numbers.iter().for_each(|number| _ = write!(self.file, " {number}"));
        _ = writeln!(self.file);
        self.since = Instant::now();
    }
}
