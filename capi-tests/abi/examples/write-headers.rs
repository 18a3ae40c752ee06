//! Rewrites `include/`, or fills the folder that is named.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../generator/mod.rs"]
mod generator;

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder = env::args_os().nth(1).map_or(harness::driver::project().join("include"), PathBuf::from);
    for (name, text) in generator::headers() {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&folder))?;
        fs::write(path, text)?;
    }
    Ok(())
}
