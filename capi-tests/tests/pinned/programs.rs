//! The gallery's examples and the benchmark's scenes.

use super::*;
use std::path::PathBuf;
use std::process::Command;

fn files(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == extension)).collect()
}

fn sources(folder: &str) -> Vec<PathBuf> {
    files(&driver::project().join(folder), "c")
}

fn stem(path: &Path) -> &str {
    path.file_name().and_then(|name| name.to_str()?.split('.').next()).unwrap()
}

#[track_caller]
fn succeed(command: &mut Command) {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
}

/// The programs' own arithmetic must not depend on the CPU either, so nothing is fused.
fn compile(sources: &[PathBuf], libraries: &[&str], program: &Path) {
    let mut cc = Command::new("cc");
    cc.args(["-ffp-contract=off", "-o"]).arg(program).args(sources);
    for (flag, path) in [("-I", "include/tilegl"), ("-L", "lib/tilegl/headless"), ("-L", "lib/tilegl")] {
        cc.arg(flag).arg(driver::dist().join(path));
    }
    succeed(cc.args(libraries).args(["-lGL", "-lm"]));
}

#[test]
fn gallery() {
    let (mut pictures, folder) = (Pictures::default(), tempfile::tempdir().unwrap());
    let (program, frame) = (folder.path().join("example"), folder.path().join("frame.png"));
    for source in sources("c-examples") {
        compile(std::slice::from_ref(&source), &["-lglut"], &program);
        let mut launcher = Command::new(driver::dist().join("bin/tilegl"));
        succeed(launcher.args(["run", "--out"]).arg(&frame).arg("--").arg(&program));
        let mut reader =
            png::Decoder::new(std::io::Cursor::new(fs::read(&frame).unwrap())).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut pixels).unwrap();
        pictures.add(stem(&source), &pixels);
    }
    pictures.assert_pinned("gallery");
}

#[test]
fn benchmark() {
    let (mut pictures, folder) = (Pictures::default(), tempfile::tempdir().unwrap());
    let (program, libraries) = (folder.path().join("bench"), driver::dist().join("lib/tilegl"));
    compile(&[sources("benches"), sources("benches/scenes")].concat(), &["-lEGL"], &program);
    let mut bench = Command::new(program);
    bench.env("LD_LIBRARY_PATH", &libraries).args(["--only", "tilegl", "--seconds", "0.001"]);
    succeed(bench.arg("--lib").arg(&libraries).arg("--out").arg(folder.path()));
    for picture in files(folder.path(), "ppm") {
        pictures.add(stem(&picture), &fs::read(&picture).unwrap());
    }
    pictures.assert_pinned("benchmark");
}
