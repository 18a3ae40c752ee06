//! The `tilegl` command: runs existing programs on the driver.

mod check;
mod compare;
mod descendants;
mod env;
mod explain;
mod failure;
mod golden;
mod info;
mod install;
mod output;
mod png_file;
mod report;
mod run;
mod signals;
mod supervise;

use std::process::ExitCode;

use clap::{Arg, CommandFactory, FromArgMatches, Parser, Subcommand};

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
    /// Compare a picture with a golden image, as `run --expect` does
    Compare(compare::Args),
    /// Print the variables that select tilegl, for: eval "$(tilegl env)"
    Env(env::Args),
    /// Print the version, back end, threads and extensions that programs get here
    Info,
    #[command(hide = true)]
    Report(report::PageArgs),
}

/// An empty variable counts as unset, as it does for the libraries. clap would parse it as a value.
fn ignore_if_empty(option: Arg) -> Arg {
    let is_empty = option.get_env().and_then(std::env::var_os).is_some_and(|value| value.is_empty());
    if is_empty { option.env(None) } else { option }
}

fn parse() -> Cli {
    let matches = Cli::command().mut_subcommands(|command| command.mut_args(ignore_if_empty)).get_matches();
    Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
}

fn main() -> ExitCode {
    let outcome = match parse().command {
        Command::Run(args) => run::run(*args),
        Command::Compare(args) => compare::compare(&args),
        Command::Env(args) => env::print(&args),
        Command::Report(args) => report::make_page(args),
        Command::Info => info::print(),
    };
    outcome.unwrap_or_else(|failure| {
        eprintln!("tilegl: {}", failure.message);
        failure.status.into()
    })
}
