//! `tilegl env`: the shell commands that select the driver.

use std::os::unix::ffi::OsStrExt;
use std::process::ExitCode;

use crate::failure::Failure;
use crate::install::{LIBRARY_PATH, Selection};
use crate::output;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
}

pub fn print(args: &Args) -> Result<ExitCode, Failure> {
    let value = quote(args.selection.library_path()?.as_bytes());
    let line = [b"export ", LIBRARY_PATH.as_bytes(), b"=", &value, b"\n"].concat();
    output::print(&line)?;
    Ok(ExitCode::SUCCESS)
}

/// Quotes a word for a POSIX shell.
fn quote(word: &[u8]) -> Vec<u8> {
    let between_quotes: Vec<&[u8]> = word.split(|&byte| byte == b'\'').collect();
    [b"'", &between_quotes.join(&br"'\''"[..])[..], b"'"].concat()
}
