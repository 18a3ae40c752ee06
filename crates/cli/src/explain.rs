//! The options that explain a picture. The driver carries them out.

use std::path::PathBuf;
use std::process::Command;
use std::{fs, io, path};

use clap::builder::FalseyValueParser;
use options::{Invocation, Pixel, variable};

use crate::failure::{Failure, USAGE};

#[derive(clap::Args)]
#[group(id = "explain")]
#[command(next_help_heading = "Explaining a picture")]
pub struct Args {
    /// Print the reason for each GL error, and warn of likely mistakes
    #[arg(long)]
    debug: bool,

    /// List each clear and fragment at this pixel of the last frame, counted from the top left
    #[arg(long, value_name = "X,Y", env = variable::PIXEL, allow_hyphen_values = true)]
    pixel: Option<Pixel>,

    /// With each of those fragments, list its inputs and each statement that its shader ran
    #[arg(long, env = variable::TRACE, value_parser = FalseyValueParser::new())]
    trace: bool,

    /// Trace the compute invocation with this gl_GlobalInvocationID
    #[arg(long, value_name = "X,Y,Z", env = variable::INVOCATION, allow_hyphen_values = true)]
    invocation: Option<Invocation>,

    /// Show this many passes of a loop before its last [default: 16, and 4 inside another loop]
    #[arg(long, value_name = "N", env = variable::TRACE_PASSES, value_parser = options::parse_passes, allow_hyphen_values = true)]
    trace_passes: Option<u32>,

    /// Follow the pixel only through this draw, whatever its framebuffer, or the invocation through this dispatch
    #[arg(long, value_name = "N", env = variable::DRAW, value_parser = options::parse_draw, allow_hyphen_values = true)]
    pub draw: Option<u64>,

    /// Print that list, or the findings of --check, as JSON, and send the program's own output to standard error
    #[arg(long)]
    pub json: bool,

    /// Write the colour, depth, stencil and overdraw of each framebuffer, and each frame's counts, to this folder
    #[arg(long, value_name = "DIR", env = variable::DUMP)]
    dump: Option<PathBuf>,
}

impl Args {
    /// Whether the driver has something to write when the program ends.
    pub fn wants_inspection(&self) -> bool {
        self.pixel.is_some() || self.invocation.is_some() || self.dump.is_some()
    }

    /// Refuses an option that would do nothing.
    pub fn check(&self, has_report: bool, is_checked: bool) -> Result<(), Failure> {
        let follows = self.pixel.is_some() || self.invocation.is_some();
        let message = if self.trace && !follows {
            "--trace needs --pixel X,Y or --invocation X,Y,Z"
        } else if self.trace_passes.is_some() && !self.trace && self.invocation.is_none() {
            "--trace-passes needs --trace"
        } else if self.json && !follows && !is_checked {
            "--json needs --pixel X,Y, --invocation X,Y,Z or --check"
        } else if self.draw.is_some() && !follows && !has_report {
            "--draw needs --pixel X,Y, --invocation X,Y,Z or --report FILE.html"
        } else {
            return Ok(());
        };
        Err(Failure { status: USAGE, message: message.into() })
    }

    /// `history` is a file for the driver to write, which the program's output cannot mix with.
    pub fn pass_to(&self, command: &mut Command, history: &path::Path) -> Result<(), String> {
        if self.debug {
            command.env(variable::DEBUG, "1");
        }
        if self.pixel.is_some() || self.invocation.is_some() {
            command.env(variable::HISTORY, history);
        }
        let values = [
            (variable::PIXEL, self.pixel.map(|pixel| pixel.to_string())),
            (variable::INVOCATION, self.invocation.map(|invocation| invocation.to_string())),
            (variable::DRAW, self.draw.map(|draw| draw.to_string())),
            (variable::TRACE_PASSES, self.trace_passes.map(|passes| passes.to_string())),
            (variable::TRACE, Some(u8::from(self.trace).to_string()).filter(|_| self.pixel.is_some())),
        ];
        command.envs(values.into_iter().filter_map(|(name, value)| Some((name, value?))));
        if self.json {
            command.env(variable::JSON, "1").stdout(io::stderr());
        }
        if let Some(folder) = &self.dump {
            let made = fs::create_dir_all(folder).and_then(|()| path::absolute(folder));
            let made =
                made.map_err(|error| format!("cannot make the folder {}: {error}", folder.display()))?;
            command.env(variable::DUMP, made);
        }
        Ok(())
    }
}
