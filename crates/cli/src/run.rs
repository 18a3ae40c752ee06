//! `tilegl run`: starts a program on the driver, then accounts for what it drew.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::num::NonZeroU32;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Command, ExitCode, ExitStatus};

use clap::builder::{OsStringValueParser, TypedValueParser};
use options::report::{Event, Report};
use options::{DEFAULT_FRAMES, FileName, Keys, Size, variable};
use tempfile::NamedTempFile;

use crate::Failure;
use crate::install::{LIBRARY_PATH, Selection};

// The statuses that shells use.
const USAGE: u8 = 2;
const CANNOT_EXECUTE: u8 = 126;
const NOT_FOUND: u8 = 127;
const SIGNAL_BASE: u8 = 128;

#[derive(clap::Args)]
pub struct Args {
    #[arg(long, value_name = "N", env = variable::FRAMES, value_parser = options::parse_frames)]
    #[arg(help = format!("Stop after this many frames [default: {DEFAULT_FRAMES} under GLUT, or for a window with --out]"))]
    frames: Option<NonZeroU32>,

    /// Give a GLUT window this size, whatever the program asks for
    #[arg(long, value_name = "WxH", env = variable::SIZE)]
    size: Option<Size>,

    /// Type these keys into a GLUT window, one after each frame: characters, \e, \n, \{left}, \{click:X,Y}, \{menu:LABEL}
    #[arg(long, value_name = "TEXT", env = variable::KEYS, allow_hyphen_values = true)]
    keys: Option<Keys>,

    /// Save the last frame here, or every frame if the name has %d or %03d
    #[arg(long, value_name = "FILE.png", env = variable::OUT)]
    #[arg(value_parser = OsStringValueParser::new().try_map(|text| FileName::parse(&text)))]
    out: Option<FileName>,

    #[command(flatten)]
    selection: Selection,

    /// The program and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Args {
    /// The options that were given, as the variables that the libraries read.
    fn variables(&self) -> Vec<(&'static str, OsString)> {
        let all = [
            (variable::FRAMES, self.frames.map(|frames| frames.to_string().into())),
            (variable::SIZE, self.size.map(|size| size.to_string().into())),
            (variable::KEYS, self.keys.as_ref().map(|keys| keys.text.clone().into())),
            (variable::OUT, self.out.clone().map(|name| name.absolute().pattern())),
        ];
        all.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }

    fn program(&self) -> &Path {
        self.command[0].as_ref()
    }
}

pub fn run(args: Args) -> Result<ExitCode, Failure> {
    if args.selection.window {
        check_window(&args)?;
    }
    if let Some(name) = &args.out {
        check_destination(&name.clone().absolute().path(1))?;
    }
    let report = NamedTempFile::with_prefix("tilegl-")
        .map_err(|error| format!("cannot make a temporary file: {error}"))?;
    let mut command = Command::new(args.program());
    command.args(&args.command[1..]).envs(args.variables());
    command.env(LIBRARY_PATH, args.selection.library_path()?).env(variable::REPORT, report.path());
    end_with_launcher(&mut command);
    let status = command.status().map_err(|error| start_failure(args.program(), &error))?;
    Ok(conclude(&args, status, &Report::read(report.path())).into())
}

fn check_window(args: &Args) -> Result<(), Failure> {
    if args.size.is_some() || args.keys.is_some() {
        let message = "--size and --keys need the headless GLUT, which --window turns off";
        return Err(Failure { status: USAGE, message: message.into() });
    }
    if std::env::var_os("DISPLAY").is_none_or(|display| display.is_empty()) {
        return Err(String::from("--window needs an X display, but DISPLAY is not set").into());
    }
    Ok(())
}

/// Catches the usual mistakes before the program spends its time drawing.
fn check_destination(file: &Path) -> Result<(), String> {
    let reason = match file.parent() {
        _ if file.is_dir() => "it is a folder".into(),
        Some(folder) if !folder.is_dir() => format!("there is no folder {}", folder.display()),
        _ => return Ok(()),
    };
    Err(format!("cannot write {}: {reason}", file.display()))
}

/// Keeps the program from outliving a launcher that is killed, say by a CI job's time limit.
fn end_with_launcher(command: &mut Command) {
    // SAFETY: the hook makes one system call, which is safe between fork and exec.
    unsafe {
        command.pre_exec(|| {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGTERM as libc::c_ulong);
            Ok(())
        });
    }
}

fn start_failure(program: &Path, error: &io::Error) -> Failure {
    let name = program.display();
    if error.kind() != ErrorKind::NotFound {
        return Failure { status: CANNOT_EXECUTE, message: format!("cannot run {name}: {error}") };
    }
    let is_here = program.components().count() == 1 && program.is_file();
    let hint = if is_here { format!(" (for the one in this folder, write ./{name})") } else { String::new() };
    Failure { status: NOT_FOUND, message: format!("{name}: program not found{hint}") }
}

/// Says what went wrong, if anything, and picks the exit status. The program's own failure comes first.
fn conclude(args: &Args, status: ExitStatus, report: &Report) -> u8 {
    let program = args.program().display();
    if let Some(signal) = status.signal() {
        eprintln!("tilegl: {program} was killed by signal {signal}");
        return SIGNAL_BASE.saturating_add(signal as u8);
    }
    let wanted_file = args.out.is_some();
    let failed = report.has(Event::SaveFailed);
    let unsaved = wanted_file && !report.has(Event::Saved);
    if !report.has(Event::Drew) {
        let result = if wanted_file { ", so no picture was saved" } else { "" };
        eprintln!("tilegl: {program} drew nothing{result}");
    } else if unsaved && !failed {
        eprintln!("tilegl: {program} ended without running its exit handlers, so no picture was saved");
    }
    match status.code() {
        Some(0) | None => u8::from(failed || unsaved),
        Some(code) => code as u8,
    }
}
