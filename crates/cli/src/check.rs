//! `--check`: has the driver look for undefined behaviour, and reports what all of a program's processes found.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, path};

use options::check::{Kind, Kinds, read_suppressions, tally};
use options::variable;
use serde_json::{Value, json};

use crate::failure::{Failure, USAGE};
use crate::output;

#[derive(clap::Args)]
#[group(id = "checking")]
#[command(next_help_heading = "Finding undefined behaviour")]
pub struct Args {
    /// Report what the program does that OpenGL leaves undefined, and fail if there is any
    #[arg(long)]
    check: bool,

    #[arg(long, value_name = "KINDS", env = variable::CHECK_OFF)]
    #[arg(help = format!("Do not look for these kinds, with commas between them: {}", Kind::all_names()))]
    check_off: Option<Kinds>,

    /// Leave out the findings that the lines of this file match
    #[arg(long, value_name = "FILE", env = variable::SUPPRESS)]
    suppress: Option<PathBuf>,
}

impl Args {
    pub fn is_on(&self) -> bool {
        self.check || variable::is_on(variable::CHECK)
    }

    /// `log` is the file that the driver is to append its findings to.
    pub fn pass_to(&self, command: &mut Command, log: &Path) -> Result<(), Failure> {
        if !self.is_on() {
            return Ok(());
        }
        command.env(variable::CHECK, "1").env(variable::FINDINGS, log);
        command.envs(self.check_off.map(|kinds| (variable::CHECK_OFF, kinds.to_string())));
        if let Some(file) = &self.suppress {
            let absolute =
                read_suppressions(file).and_then(|_| path::absolute(file).map_err(|it| it.to_string()));
            let failure =
                |reason| Failure { status: USAGE, message: format!("{}: {reason}", file.display()) };
            command.env(variable::SUPPRESS, absolute.map_err(failure)?);
        }
        Ok(())
    }

    /// Prints the findings: as text on standard error, or as JSON on standard output.
    pub fn report(&self, findings: &[Value], is_json: bool) -> Result<(), Failure> {
        if self.is_on() && is_json {
            output::print(format!("{}\n", json!({ "findings": findings })).as_bytes())?;
        } else if !findings.is_empty() {
            for finding in findings {
                let [text, unit] = ["text", "unit"].map(|name| finding[name].as_str().unwrap_or_default());
                eprintln!("tilegl: {text}\n{}", tally(count(finding), unit));
            }
            eprintln!("tilegl: {} finding{}", findings.len(), if findings.len() == 1 { "" } else { "s" });
        }
        Ok(())
    }
}

fn count(finding: &Value) -> u64 {
    finding["count"].as_u64().unwrap_or(0)
}

/// Each finding in `log` once, as its first line has it, with the counts of all its lines added up.
pub fn read_findings(log: &Path) -> Vec<Value> {
    let mut findings = Vec::<Value>::new();
    for line in String::from_utf8_lossy(&fs::read(log).unwrap_or_default()).lines() {
        // A process that was killed may have left half a line.
        let Ok(new @ Value::Object(_)) = serde_json::from_str(line) else { continue };
        match findings.iter_mut().find(|known| known["id"] == new["id"]) {
            Some(known) => known["count"] = count(known).saturating_add(count(&new)).into(),
            None => findings.push(new),
        }
    }
    findings
}
