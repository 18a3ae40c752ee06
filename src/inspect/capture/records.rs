//! Writes one of the files that [`options::capture`] describes.

use crate::inspect::json::Json;
use std::fs::File;
use std::io::Write;
use std::path::PathBuf;

pub struct Records {
    pub path: PathBuf,
    /// Made for the first record, and dropped if a write fails: the file then ends as it would at a crash.
    file: Option<File>,
    pub length: usize,
}

impl Records {
    pub fn new(path: PathBuf) -> Self {
        Self { path, file: None, length: 0 }
    }

    pub fn write(&mut self, kind: &str, mut members: Vec<(&'static str, Json)>, bytes: &[u8]) {
        members.extend([("type", kind.into()), ("bytes", bytes.len().into())]);
        let line = format!("{}\n", Json::Object(members));
        let file = if self.length == 0 { File::create(&self.path).map(Some) } else { Ok(self.file.take()) };
        self.length += line.len() + bytes.len();
        let written = file.and_then(|file| {
            let Some(mut file) = file else { return Ok(None) };
            file.write_all(line.as_bytes())?;
            file.write_all(bytes).map(|()| Some(file))
        });
        self.file = written.unwrap_or_else(|error| {
            options::warn(&format!("the report is cut short: cannot write {}: {error}", self.path.display()));
            None
        });
    }
}
