//! The outside crates that the driver, the headless GLUT and the launcher are made from.

use std::collections::BTreeSet;
use std::process::Command;

use crate::Result;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Dependency {
    pub name: String,
    pub version: String,
    /// An SPDX expression, or empty if the crate has only a licence file.
    pub licence: String,
}

pub fn linked() -> Result<BTreeSet<Dependency>> {
    along("normal,no-proc-macro")
}

/// Those reached by the kinds of edge that `cargo tree --edges` names.
pub fn along(edges: &str) -> Result<BTreeSet<Dependency>> {
    let mut tree = Command::new(env!("CARGO"));
    tree.current_dir(env!("CARGO_MANIFEST_DIR")).args([
        "tree",
        "--prefix=none",
        "--format={p}|{l}|",
        "--edges",
        edges,
    ]);
    let output = tree.args(["-p", "tilegl", "-p", "tilegl-glut", "-p", "tilegl-cli"]).output()?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    let dependency = |line: &str| {
        let mut columns = line.split('|');
        let mut words = columns.next()?.split(' ');
        let (name, version) = (words.next()?.into(), words.next()?.strip_prefix('v')?.into());
        Some(Dependency { name, version, licence: columns.next()?.into() })
    };
    let listing = String::from_utf8(output.stdout)?;
    Ok(listing.lines().filter_map(dependency).filter(|it| !it.name.starts_with("tilegl")).collect())
}
