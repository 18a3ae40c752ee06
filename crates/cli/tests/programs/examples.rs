//! The promise that a picture depends on neither the thread count nor the back end, and that `--check` neither
//! changes it nor finds anything in an example.

use std::path::Path;
use std::{fs, thread};

use crate::{Program, in_project, succeed};

/// The portable back end is far slower, so it gets a smaller window. Neither is a whole number of tiles.
const VARIATIONS: [(&str, &[(&str, &str)]); 2] = [
    ("403x251", &[("TILEGL_THREADS", "5")]),
    ("83x53", &[("TILEGL_BACKEND", "portable"), ("TILEGL_CHECK", "1")]),
];

fn check(source: &Path) {
    let (name, program) = (source.display(), Program::compile(source));
    for (size, variables) in VARIATIONS {
        let draw = |variable: &str, value: &str| {
            succeed(program.launch(&["--size", size, "--out", "frame.png"]).env(variable, value));
            program.picture("frame.png").pixels
        };
        let reference = draw("TILEGL_THREADS", "1");
        let drawn = reference.iter().filter(|&&pixel| pixel != reference[0]).count();
        assert!(drawn > reference.len() / 25, "{name} is almost blank");
        for (variable, value) in variables {
            let different = draw(variable, value).iter().zip(&reference).filter(|(a, b)| a != b).count();
            assert_eq!(different, 0, "pixels of {name} change with {variable}={value}");
        }
    }
}

#[test]
fn every_example_gives_the_same_bytes_however_it_is_run() {
    let files = fs::read_dir(in_project("c-examples")).unwrap().map(|entry| entry.unwrap().path());
    let sources: Vec<_> =
        files.filter(|path| path.extension().is_some_and(|extension| extension == "c")).collect();
    assert!(!sources.is_empty());
    thread::scope(|scope| {
        for share in sources.chunks(sources.len().div_ceil(4)) {
            scope.spawn(|| share.iter().for_each(|source| check(source)));
        }
    });
}
