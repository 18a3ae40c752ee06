//! `tilegl env`: the shell commands that select the driver.

use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::process::ExitCode;

use crate::Failure;
use crate::install::{LIBRARY_PATH, Selection};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
}

pub fn print(args: &Args) -> Result<ExitCode, Failure> {
    let value = quote(args.selection.library_path()?.as_bytes());
    let line = [b"export ", LIBRARY_PATH.as_bytes(), b"=", &value, b"\n"].concat();
    io::stdout().write_all(&line).map_err(|error| format!("cannot print: {error}"))?;
    Ok(ExitCode::SUCCESS)
}

/// Quotes a word for a POSIX shell.
fn quote(word: &[u8]) -> Vec<u8> {
    let between_quotes: Vec<&[u8]> = word.split(|&byte| byte == b'\'').collect();
    [b"'", &between_quotes.join(&br"'\''"[..])[..], b"'"].concat()
}
