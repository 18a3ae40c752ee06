//! The promise that a picture depends on neither the thread count nor the back end.

use std::fs;

use crate::{Program, in_project, succeed};

#[test]
fn every_example_gives_the_same_bytes_however_it_is_run() {
    let files = fs::read_dir(in_project("c-examples")).unwrap().map(|entry| entry.unwrap().path());
    let sources: Vec<_> =
        files.filter(|path| path.extension().is_some_and(|extension| extension == "c")).collect();
    assert!(!sources.is_empty());
    for source in sources {
        let (name, program) = (source.display(), Program::compile(&source));
        let draw = |variable: &str, value: &str| {
            succeed(program.launch(&["--size", "403x251", "--out", "frame.png"]).env(variable, value));
            program.picture("frame.png").pixels
        };
        let reference = draw("TILEGL_THREADS", "1");
        let drawn = reference.iter().filter(|&&pixel| pixel != reference[0]).count();
        assert!(drawn > reference.len() / 10, "{name} is almost blank");
        for (variable, value) in [("TILEGL_THREADS", "5"), ("TILEGL_BACKEND", "portable")] {
            let different = draw(variable, value).iter().zip(&reference).filter(|(a, b)| a != b).count();
            assert_eq!(different, 0, "pixels of {name} change with {variable}={value}");
        }
    }
}
