//! `--report`: one self-contained page about a run, made from what the driver wrote down as it went.

mod browser;
mod capture;
mod html;
mod page;
mod pictures;
mod problem_list;
mod problems;
mod records;
mod sheets;
mod sources;

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use options::report::is_page;
use options::variable;

use crate::failure::Failure;
use crate::golden::Comparison;
use crate::output;

#[derive(clap::Args)]
#[group(id = "page")]
#[command(next_help_heading = "Explaining a picture")]
pub struct Args {
    #[arg(long, value_name = "FILE.html")]
    #[arg(help = format!("Write a web page of the last frame: its draws, state, shaders and problems [env: {}]", variable::REPORT))]
    report: Option<PathBuf>,
}

/// What only the launcher knows of a run.
#[derive(Default)]
pub struct Run {
    pub command: String,
    /// Why the run failed, or what it lacks.
    pub complaints: Vec<String>,
    pub has_failed: bool,
    /// The saved frame, which is preferred to the driver's own copy.
    pub frame: Option<PathBuf>,
    pub comparison: Option<Comparison>,
    /// Those of `--check`.
    pub findings: Vec<serde_json::Value>,
    /// The draw to open the page at.
    pub draw: Option<u64>,
}

fn capture_folder(scratch: &Path) -> PathBuf {
    scratch.join("capture")
}

impl Args {
    /// An enclosing launcher sets the variable too, to a file that is not a page.
    fn page(&self) -> Option<PathBuf> {
        let named = || std::env::var_os(variable::REPORT).filter(|path| is_page(path)).map(PathBuf::from);
        self.report.clone().or_else(named)
    }

    pub fn is_wanted(&self) -> bool {
        self.page().is_some()
    }

    /// Catches a bad file name before the program spends its time drawing.
    pub fn pass_to(&self, command: &mut Command, scratch: &Path) -> Result<(), String> {
        let Some(page) = self.page() else { return Ok(()) };
        output::check_destination(&Path::new(".").join(page))?;
        let folder = capture_folder(scratch);
        fs::create_dir(&folder).map_err(|error| format!("cannot make {}: {error}", folder.display()))?;
        command.env(variable::CAPTURE, folder);
        Ok(())
    }

    pub fn write(&self, run: &Run, scratch: &Path) -> Result<(), String> {
        let Some(page) = self.page() else { return Ok(()) };
        write(run, &capture_folder(scratch), &page)
    }
}

/// `tilegl report`, which the driver runs as a program ends if it was given a page with no launcher.
#[derive(clap::Args)]
pub struct PageArgs {
    folder: PathBuf,
    page: PathBuf,
    #[arg(allow_hyphen_values = true)]
    command: OsString,
}

pub fn make_page(PageArgs { folder, page, command }: PageArgs) -> Result<ExitCode, Failure> {
    let draw = variable::text(variable::DRAW, options::parse_draw);
    let command = command.to_string_lossy().into();
    let run = Run { command, draw, ..Run::default() };
    write(&run, &folder, &page)?;
    Ok(ExitCode::SUCCESS)
}

fn write(run: &Run, folder: &Path, page: &Path) -> Result<(), String> {
    let html = page::make(run, &capture::Capture::read(folder));
    fs::write(page, html).map_err(|error| format!("cannot write {}: {error}", page.display()))
}
