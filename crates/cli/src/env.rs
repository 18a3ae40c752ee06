//! `tilegl env`: the shell commands that select the driver.

use std::os::unix::ffi::OsStrExt;
use std::process::ExitCode;

use crate::failure::Failure;
use crate::install::Selection;
use crate::output;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    selection: Selection,
}

pub fn print(args: &Args) -> Result<ExitCode, Failure> {
    let lines = args
        .selection
        .variables()?
        .map(|(name, value)| [b"export ", name.as_bytes(), b"=", &quote(value.as_bytes()), b"\n"].concat());
    output::print(&lines.concat())?;
    Ok(ExitCode::SUCCESS)
}

/// Quotes a word for a POSIX shell.
fn quote(word: &[u8]) -> Vec<u8> {
    let between_quotes: Vec<&[u8]> = word.split(|&byte| byte == b'\'').collect();
    [b"'", &between_quotes.join(&br"'\''"[..])[..], b"'"].concat()
}
