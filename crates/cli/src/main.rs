//! The `tilegl` command: runs existing programs on the driver.

mod env;
mod explain;
mod golden;
mod info;
mod install;
mod png_file;
mod run;
mod timeout;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

#[derive(Parser)]
#[command(name = "tilegl", version, about = "Run OpenGL programs on the CPU, with no display")]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run a program on tilegl and save what it draws
    Run(Box<run::Args>),
    /// Print the variables that select tilegl, for: eval "$(tilegl env)"
    Env(env::Args),
    /// Print the version, back end, threads and extensions that programs get here
    Info,
}

/// Why the launcher ends with a status of its own.
struct Failure {
    status: u8,
    message: String,
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self { status: 1, message }
    }
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Run(args) => run::run(*args),
        Command::Env(args) => env::print(&args),
        Command::Info => info::print(),
    };
    outcome.unwrap_or_else(|failure| {
        eprintln!("tilegl: {}", failure.message);
        failure.status.into()
    })
}
