//! `tilegl run`: starts a program on the driver, then accounts for what it drew.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::num::NonZeroU32;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, ExitStatus};
use std::time::Duration;

use clap::builder::{OsStringValueParser, TypedValueParser};
use options::report::{Event, Report};
use options::{DEFAULT_FRAMES, FileName, Keys, Size, variable};
use tempfile::TempDir;

use crate::failure::{CANNOT_EXECUTE, Failure, NOT_FOUND, SIGNAL_BASE, TIMED_OUT, USAGE};
use crate::install::Selection;
use crate::signals::HeldSignals;
use crate::{check, explain, golden, output, report, supervise};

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

    /// End the program, and fail, if it runs for longer than this
    #[arg(long, value_name = "SECONDS", value_parser = supervise::parse_timeout)]
    timeout: Option<Duration>,

    /// Also accept the GLSL that NVIDIA's driver forgives
    #[arg(long)]
    lenient: bool,

    #[command(flatten)]
    selection: Selection,

    /// The program and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    command: Vec<OsString>,

    #[command(flatten)]
    explain: explain::Args,

    #[command(flatten)]
    checking: check::Args,

    #[command(flatten)]
    report: report::Args,

    #[command(flatten)]
    golden: golden::Args,
}

impl Args {
    /// The options that were given, as the variables that the libraries read.
    fn variables(&self) -> Vec<(&'static str, OsString)> {
        let all = [
            (variable::FRAMES, self.frames.map(|frames| frames.to_string().into())),
            (variable::SIZE, self.size.map(|size| size.to_string().into())),
            (variable::KEYS, self.keys.as_ref().map(|keys| keys.text.clone().into())),
            (variable::LENIENT, self.lenient.then(|| "1".into())),
            (variable::OUT, self.out.clone().map(|name| name.absolute().pattern())),
        ];
        all.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }

    fn program(&self) -> &Path {
        self.command[0].as_ref()
    }
}

pub fn run(mut args: Args) -> Result<ExitCode, Failure> {
    args.explain.check(args.report.is_wanted(), args.checking.is_on())?;
    if args.selection.window {
        check_window(&args)?;
    }
    if let Some(name) = &args.out {
        output::check_destination(&name.clone().absolute().path(1))?;
    }
    // Made first and so dropped last: no signal ends the launcher while the folder exists.
    let signals = HeldSignals::new();
    let scratch = TempDir::with_prefix("tilegl-").and_then(|folder| {
        File::create(folder.path().join("report"))?;
        Ok(folder)
    });
    let scratch = scratch.map_err(|error| format!("cannot make a temporary folder: {error}"))?;
    let [report, history, findings] = ["report", "history", "findings"].map(|name| scratch.path().join(name));
    let frame = frame_to_judge(&mut args, scratch.path())?;

    let mut command = Command::new(args.program());
    command.args(&args.command[1..]).envs(args.variables());
    command.envs(args.selection.variables()?).env(variable::REPORT, &report);
    args.explain.pass_to(&mut command, &history)?;
    args.report.pass_to(&mut command, scratch.path())?;
    args.checking.pass_to(&mut command, &findings)?;
    let mut complaints = Vec::new();
    let mut outcome = execute(&args, &mut command, &signals).and_then(|status| {
        // The driver writes it only when asked for a pixel.
        output::print(&fs::read(&history).unwrap_or_default())?;
        Ok(conclude(&args, status, &Report::read(&report), &mut complaints))
    });
    let comparison =
        frame.as_ref().filter(|_| args.report.is_wanted()).and_then(|it| args.golden.comparison(it));
    if let (Some(frame), Ok(0)) = (&frame, &outcome) {
        outcome = args.golden.judge(frame).map(|()| 0).map_err(Failure::from);
    }
    // A program that crashed or hung may have said why.
    let findings = check::read_findings(&findings);
    args.checking.report(&findings, args.explain.json)?;
    outcome = outcome.map(|status| if status == 0 { u8::from(!findings.is_empty()) } else { status });
    complaints.extend(outcome.as_ref().err().map(|failure| failure.message.replace("\ntilegl: ", "\n")));
    let run = report::Run {
        command: args.command.iter().map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" "),
        complaints,
        has_failed: !matches!(outcome, Ok(0)),
        frame,
        comparison,
        findings,
        draw: args.explain.draw,
    };
    match (outcome, args.report.write(&run, scratch.path())) {
        (Ok(0), Err(problem)) => Err(problem.into()),
        (outcome, written) => {
            written.unwrap_or_else(|problem| options::warn(&problem));
            outcome.map(ExitCode::from)
        }
    }
}

fn execute(args: &Args, command: &mut Command, signals: &HeldSignals) -> Result<ExitStatus, Failure> {
    let status = supervise::run(command, args.timeout, signals)
        .map_err(|error| start_failure(args.program(), &error))?;
    status.ok_or_else(|| {
        let (program, limit) = (args.program().display(), args.timeout.unwrap_or_default());
        Failure { status: TIMED_OUT, message: format!("{program} was ended after {} s", limit.as_secs_f64()) }
    })
}

/// Where the frame for `--expect` will be: in the file of `--out`, which is given one if it has none.
fn frame_to_judge(args: &mut Args, scratch: &Path) -> Result<Option<PathBuf>, Failure> {
    let Some(golden) = &args.golden.expect else { return Ok(None) };
    let out = args.out.get_or_insert_with(|| FileName::literal(&scratch.join("frame.png")));
    let frame = out.clone().absolute().path(1);
    let is_golden =
        golden.canonicalize().is_ok_and(|golden| frame.canonicalize().is_ok_and(|it| it == golden));
    if out.is_series() || is_golden {
        let message = "with --expect, --out names one file, other than the expected one";
        return Err(Failure { status: USAGE, message: message.into() });
    }
    args.golden.check()?;
    Ok(Some(frame))
}

fn check_window(args: &Args) -> Result<(), Failure> {
    if args.size.is_some() || args.keys.is_some() {
        let message = "--size and --keys need the headless GLUT, which --window turns off";
        return Err(Failure { status: USAGE, message: message.into() });
    }
    if ["DISPLAY", "WAYLAND_DISPLAY"]
        .iter()
        .all(|name| std::env::var_os(name).is_none_or(|value| value.is_empty()))
    {
        return Err(String::from(
            "--window needs an X or Wayland display, but DISPLAY is not set, nor WAYLAND_DISPLAY",
        )
        .into());
    }
    Ok(())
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
/// `complaints` are for a report, which also needs what the program or the driver has said already.
fn conclude(args: &Args, status: ExitStatus, report: &Report, complaints: &mut Vec<String>) -> u8 {
    let program = args.program().display();
    let mut complain = |what: &str| {
        eprintln!("tilegl: {program} {what}");
        complaints.push(format!("{program} {what}"));
    };
    if let Some(signal) = status.signal() {
        complain(&format!("was killed by signal {signal}"));
        return SIGNAL_BASE.saturating_add(signal as u8);
    }
    let wanted_file = args.out.is_some();
    let failed = report.has(Event::SaveFailed);
    let unsaved = wanted_file && !report.has(Event::Saved);
    let uninspected = args.explain.wants_inspection() && !report.has(Event::Inspected);
    if !report.has(Event::Drew) && !report.has(Event::Inspected) {
        let result = if wanted_file { ", so no picture was saved" } else { "" };
        let reason = if report.has(Event::Rendered) {
            "drew, but ended no frame with a swap, a flush of the front buffer or a read of the whole picture"
        } else if report.has(Event::MadeContext) {
            "drew nothing"
        } else {
            "drew nothing: it made no context on tilegl"
        };
        complain(&format!("{reason}{result}"));
    } else if unsaved && !failed {
        complain("ended without running its exit handlers, so no picture was saved");
    } else if uninspected {
        complain("ended without running its exit handlers, or drew to no colour buffer");
    }
    complaints.extend(failed.then(|| "a picture, a history or a view could not be written".into()));
    complaints.extend(
        status.code().filter(|&code| code != 0).map(|code| format!("{program} exited with status {code}")),
    );
    match status.code() {
        Some(0) | None => u8::from(failed || unsaved || uninspected),
        Some(code) => code as u8,
    }
}
