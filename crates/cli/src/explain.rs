//! The options that explain a picture. The driver carries them out.

use std::path::PathBuf;
use std::process::Command;
use std::{fs, io, path};

use options::{Pixel, variable};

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

    /// Follow that pixel only through this draw, whatever its framebuffer. A report opens at it
    #[arg(long, value_name = "N", env = variable::DRAW, value_parser = options::parse_draw, allow_hyphen_values = true)]
    pub draw: Option<u64>,

    /// Print that list as JSON, and send the program's own output to standard error
    #[arg(long, requires = "pixel")]
    json: bool,

    /// Write the colour, depth, stencil and overdraw of each framebuffer, and each frame's counts, to this folder
    #[arg(long, value_name = "DIR", env = variable::DUMP)]
    dump: Option<PathBuf>,
}

impl Args {
    /// Whether the driver has something to write when the program ends.
    pub fn wants_inspection(&self) -> bool {
        self.pixel.is_some() || self.dump.is_some()
    }

    /// Refuses an option that would do nothing.
    pub fn check(&self, has_report: bool) -> Result<(), Failure> {
        if self.draw.is_some() && self.pixel.is_none() && !has_report {
            let message = "--draw needs --pixel X,Y, --invocation X,Y,Z or --report FILE.html";
            return Err(Failure { status: USAGE, message: message.into() });
        }
        Ok(())
    }

    /// `history` is a file for the driver to write, which the program's output cannot mix with.
    pub fn pass_to(&self, command: &mut Command, history: &path::Path) -> Result<(), String> {
        if self.debug {
            command.env(variable::DEBUG, "1");
        }
        if let Some(pixel) = self.pixel {
            command.env(variable::PIXEL, pixel.to_string()).env(variable::HISTORY, history);
        }
        command.envs(self.draw.map(|draw| (variable::DRAW, draw.to_string())));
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
