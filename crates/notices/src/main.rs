//! Prints the licence texts of all that is linked into tilegl or embedded in it.
//!
//! Standard input is what `cargo build --message-format=json` printed, which says where each crate's files are.
#![forbid(unsafe_code)]

mod dependencies;
mod policy;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{fs, io};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// What no crate's own files cover.
const EMBEDDED: &str = include_str!("embedded.txt");
const LICENCE_FILES: [&str; 6] = ["LICENSE", "LICENCE", "COPYING", "COPYRIGHT", "NOTICE", "UNLICENSE"];

/// By the crate's name and version, as `name@version`.
fn source_folders(messages: &str) -> BTreeMap<String, PathBuf> {
    let folder = |line: &str| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        let package = message["package_id"].as_str()?.rsplit_once('#')?.1.to_owned();
        Some((package, Path::new(message["manifest_path"].as_str()?).parent()?.to_owned()))
    };
    messages.lines().filter_map(folder).collect()
}

fn licence_texts(folder: &Path) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_uppercase();
        if entry.path().is_file() && LICENCE_FILES.iter().any(|start| name.starts_with(start)) {
            texts.push(String::from_utf8_lossy(&fs::read(entry.path())?).trim().replace('\r', ""));
        }
    }
    Ok(texts)
}

fn main() -> Result<()> {
    let folders = source_folders(&io::read_to_string(io::stdin())?);
    let mut users_of_text = BTreeMap::<String, Vec<String>>::new();
    println!("{EMBEDDED}\nThese Rust crates are linked in. Their licence texts follow.\n");
    for dependency in dependencies::linked()? {
        policy::check(&dependency)?;
        let package = format!("{}@{}", dependency.name, dependency.version);
        println!("  {package}  {}", dependency.licence);
        for text in licence_texts(folders.get(&package).ok_or(format!("{package} has not been built"))?)? {
            users_of_text.entry(text).or_default().push(package.clone());
        }
    }
    let rule = "=".repeat(100);
    for (text, users) in users_of_text {
        println!("\n{rule}\n{}\n{rule}\n\n{text}", users.join("\n"));
    }
    Ok(())
}
