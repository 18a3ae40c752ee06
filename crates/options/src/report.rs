//! How a library inside the program tells the launcher what happened: one line for each event.

use std::error::Error;
use std::ffi::OsStr;
use std::fs::{self, OpenOptions};
use std::io::Write;
use std::path::Path;

use crate::variable;

/// Whether a value of [`variable::REPORT`] names a web page.
pub fn is_page(path: &OsStr) -> bool {
    Path::new(path)
        .extension()
        .is_some_and(|end| ["html", "htm"].iter().any(|it| end.eq_ignore_ascii_case(it)))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    MadeContext,
    /// The program has cleared or drawn something.
    Rendered,
    /// The program finished its first frame.
    Drew,
    /// A frame is in its file.
    Saved,
    /// A frame could not be saved. The library has printed why.
    SaveFailed,
    /// The driver has dealt with the pixel's history and the buffer views.
    Inspected,
}

impl Event {
    fn line(self) -> &'static str {
        match self {
            Self::MadeContext => "context\n",
            Self::Rendered => "rendered\n",
            Self::Drew => "drew\n",
            Self::Saved => "saved\n",
            Self::SaveFailed => "failed\n",
            Self::Inspected => "inspected\n",
        }
    }

    /// Tells the launcher, if there is one.
    pub fn send(self) {
        let file = std::env::var_os(variable::REPORT)
            .filter(|path| !is_page(path))
            .and_then(|path| OpenOptions::new().append(true).open(path).ok());
        if let Some(mut file) = file {
            // The report is advice: a program must not fail for the want of it.
            let _ = file.write_all(self.line().as_bytes());
        }
    }
}

/// Writes frames to their files, and reports how that went.
#[derive(Default)]
pub struct Saver {
    has_saved: bool,
    has_failed: bool,
}

impl Saver {
    /// After one failure nothing more is tried, so that it is reported once.
    pub fn save(&mut self, path: &Path, encode: impl FnOnce() -> Result<Vec<u8>, Box<dyn Error>>) {
        if self.has_failed {
            return;
        }
        match encode().and_then(|png| Ok(fs::write(path, png)?)) {
            Ok(()) if std::mem::replace(&mut self.has_saved, true) => {}
            Ok(()) => Event::Saved.send(),
            Err(error) => {
                self.has_failed = true;
                crate::warn(&format!("cannot write {}: {error}", path.display()));
                Event::SaveFailed.send();
            }
        }
    }
}

/// The events that a run sent.
pub struct Report(String);

impl Report {
    pub fn read(path: &Path) -> Self {
        Self(fs::read_to_string(path).unwrap_or_default())
    }

    pub fn has(&self, event: Event) -> bool {
        self.0.contains(event.line())
    }
}
