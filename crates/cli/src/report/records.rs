//! Reads one of the files that [`options::capture`] describes.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use serde_json::Value;

pub struct Record {
    pub members: Value,
    pub bytes: Vec<u8>,
}

/// The records up to the first that is cut short, as the last may be after a crash.
pub fn read(path: &Path) -> impl Iterator<Item = Record> + use<> {
    let mut file = File::open(path).map(BufReader::new).ok();
    std::iter::from_fn(move || {
        let (file, mut line, mut bytes) = (file.as_mut()?, String::new(), Vec::new());
        file.read_line(&mut line).ok()?;
        let members: Value = serde_json::from_str(&line).ok()?;
        let length = members["bytes"].as_u64()?;
        (file.take(length).read_to_end(&mut bytes).ok()? as u64 == length)
            .then_some(Record { members, bytes })
    })
}

/// Members as the driver writes them. One that is missing is empty or zero.
pub trait Members {
    fn count(&self) -> usize;
    fn text(&self) -> &str;
    fn list(&self) -> &[Value];

    fn counts<const N: usize>(&self) -> [usize; N] {
        std::array::from_fn(|index| self.list().get(index).map_or(0, Value::count))
    }
}

impl Members for Value {
    fn count(&self) -> usize {
        self.as_u64().unwrap_or(0) as usize
    }

    fn text(&self) -> &str {
        self.as_str().unwrap_or("")
    }

    fn list(&self) -> &[Value] {
        self.as_array().map_or(&[], Vec::as_slice)
    }
}
