//! The binary interface: the headers, and what the libraries export and need.

mod exports;
#[path = "../../generator/mod.rs"]
mod generator;
mod headers;

use std::process::Command;

/// What a command prints, once it has succeeded.
#[track_caller]
fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [printed, errors] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{command:?} failed:\n{printed}{errors}");
    printed.into_owned()
}
