//! No two folders import each other, whether directly or through any chain of files and folders beside them.
//!
//! An import is any use of a name, and it counts against the file that defines the name, so a re-export or a prelude
//! hides nothing. A folder includes those inside it, and may share names with the files of its parent as long as that
//! closes no circle with a second folder.

mod source;

use source::Crate;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

/// Between the entries of one folder: for each import, a pair of files that shows it.
type Graph<'a> = BTreeMap<&'a OsStr, BTreeMap<&'a OsStr, (&'a Path, &'a Path)>>;

/// The shortest chain of imports from one entry to another.
fn chain<'a>(graph: &Graph<'a>, from: &'a OsStr, to: &OsStr) -> Option<Vec<(&'a Path, &'a Path)>> {
    let (mut queue, mut seen) =
        (std::collections::VecDeque::from([(from, Vec::new())]), BTreeSet::from([from]));
    while let Some((entry, steps)) = queue.pop_front() {
        if entry == to {
            return Some(steps);
        }
        let next = graph.get(entry).into_iter().flatten().filter(|(next, _)| seen.insert(next));
        queue.extend(next.map(|(next, step)| (*next, [&steps[..], &[*step]].concat())));
    }
    None
}

/// A line for each pair of folders that import each other.
fn circles(parsed: &Crate) -> Vec<String> {
    let mut graphs: BTreeMap<PathBuf, Graph> = BTreeMap::new();
    for (user, owner) in parsed.imports() {
        let shared = user.iter().zip(owner).take_while(|(a, b)| a == b).count();
        let [from, to] = [user, owner].map(|file| file.iter().nth(shared).expect("the files differ"));
        let graph = graphs.entry(user.iter().take(shared).collect()).or_default();
        graph.entry(from).or_default().insert(to, (user, owner));
    }
    let mut lines = Vec::new();
    for graph in graphs.values() {
        let folders = || graph.keys().filter(|entry| Path::new(entry).extension().is_none());
        for (a, b) in folders().flat_map(|a| folders().filter(move |b| a < *b).map(move |b| (a, b))) {
            let Some((there, back)) = chain(graph, a, b).zip(chain(graph, b, a)) else { continue };
            let steps = there
                .iter()
                .chain(&back)
                .map(|(user, owner)| format!("{} uses {}", user.display(), owner.display()));
            lines.push(format!("{} and {}: {}", a.display(), b.display(), Vec::from_iter(steps).join("; ")));
        }
    }
    lines
}

fn sources(root: &Path, folder: &Path, files: &mut Vec<(PathBuf, String)>) {
    for entry in fs::read_dir(root.join(folder)).unwrap() {
        let path = folder.join(entry.unwrap().file_name());
        if root.join(&path).is_dir() {
            sources(root, &path, files);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push((path.clone(), fs::read_to_string(root.join(path)).unwrap()));
        }
    }
}

#[test]
fn no_two_folders_import_each_other() {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let crates = fs::read_dir(workspace.join("crates")).unwrap().map(|entry| entry.unwrap().path());
    let mut found = Vec::new();
    for root in crates.chain([workspace.into()]).map(|folder| folder.join("src")) {
        let mut files = Vec::new();
        sources(&root, Path::new(""), &mut files);
        let place = root.strip_prefix(workspace).unwrap().display();
        found.extend(circles(&Crate::parse(files)).iter().map(|line| format!("in {place}, {line}")));
    }
    assert!(found.is_empty(), "these folders import each other:\n{}", found.join("\n"));
}

fn circles_in(files: &[(&str, &str)]) -> usize {
    circles(&Crate::parse(files.iter().map(|&(path, text)| (path.into(), text.into())))).len()
}

#[test]
fn a_circle_is_found_however_it_is_spelled() {
    let root =
        "pub use high::Top as Renamed; mod prelude { pub use crate::high::*; } pub struct Both(high::Top);";
    let with_low = |low| {
        let high = "use crate::low::Base; pub struct Top(Base); pub fn run() {}";
        circles_in(&[
            ("lib.rs", root),
            ("high/mod.rs", high),
            ("low/mod.rs", "pub struct Base;"),
            ("low/user.rs", low),
        ])
    };
    for innocent in
        ["", "use crate::prelude::*; fn f(run: u8) {}", "/// crate::high::Top\nconst A: &str = \"Top\";"]
    {
        assert_eq!(with_low(innocent), 0, "{innocent}");
    }
    for guilty in [
        "use crate::high::{self, Top};",
        "fn f() { super::super::high::run() }",
        "use crate::{high as other}; fn f() { other::run() }",
        "use crate::Renamed;",
        "use crate::prelude::*; fn f(_: Top) {}",
        "use crate::Both;",
    ] {
        assert_eq!(with_low(guilty), 1, "{guilty}");
    }
}
