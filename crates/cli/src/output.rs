//! Where the launcher's results go.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// Writes to standard output. A reader that has seen enough, such as `head`, is no failure.
pub fn print(bytes: &[u8]) -> Result<(), String> {
    let mut out = io::stdout();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot print: {error}")),
        _ => Ok(()),
    }
}

/// Catches the usual mistakes before the program spends its time drawing.
pub fn check_destination(file: &Path) -> Result<(), String> {
    let reason = match file.parent() {
        _ if file.is_dir() => "it is a folder".into(),
        Some(folder) if !folder.is_dir() => format!("there is no folder {}", folder.display()),
        _ => return Ok(()),
    };
    Err(format!("cannot write {}: {reason}", file.display()))
}
