//! `tilegl compare`: the comparison of `--expect`, for a picture that is already in a file.

use std::path::PathBuf;
use std::process::ExitCode;

use crate::failure::Failure;
use crate::golden;

#[derive(clap::Args)]
pub struct Args {
    /// The picture to judge
    #[arg(value_name = "FRAME.png", requires = "expect")]
    frame: PathBuf,

    #[command(flatten)]
    golden: golden::Args,
}

pub fn compare(args: &Args) -> Result<ExitCode, Failure> {
    args.golden.check()?;
    args.golden.judge(&args.frame)?;
    Ok(ExitCode::SUCCESS)
}
