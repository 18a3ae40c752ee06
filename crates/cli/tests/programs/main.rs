//! C programs built against the staged install, `$TILEGL_DIST`, and run through its launcher.

mod capture;
mod checking;
mod examples;
mod gallery;
mod glut;
mod inspection;
mod report;
mod trace;

use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use tempfile::TempDir;

fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

fn installed(path: &str) -> PathBuf {
    env::var_os("TILEGL_DIST").map_or_else(|| in_project("target/dist"), PathBuf::from).join(path)
}

/// Returns what the command prints.
#[track_caller]
fn succeed(command: &mut Command) -> String {
    let output =
        command.output().unwrap_or_else(|error| panic!("{command:?}: {error}; has `make` been run?"));
    assert!(
        output.status.success(),
        "{command:?}: {}\n{}",
        output.status,
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

/// An executable in a folder of its own, where its pictures go too.
struct Program(TempDir);

impl Program {
    fn compile(source: &Path) -> Self {
        Self::compile_with(source, &[])
    }

    fn compile_with(source: &Path, flags: &[&str]) -> Self {
        let folder = TempDir::new().unwrap();
        let mut cc = Command::new("cc");
        cc.args(["-Wall", "-Werror", "-o"]).arg(folder.path().join("program")).arg(source).args(flags);
        for (flag, path) in [("-I", "include/tilegl"), ("-L", "lib/tilegl/headless"), ("-L", "lib/tilegl")] {
            cc.arg(flag).arg(installed(path));
        }
        succeed(cc.args(["-lglut", "-lGL", "-lm"]));
        Self(folder)
    }

    fn launch(&self, options: &[&str]) -> Command {
        let mut command = Command::new(installed("bin/tilegl"));
        command.env_clear().current_dir(&self.0).arg("run").args(options).args(["--", "./program"]);
        command
    }

    fn picture(&self, name: &str) -> Picture {
        let file = Cursor::new(fs::read(self.0.path().join(name)).unwrap());
        let mut decoder = png::Decoder::new(file);
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut bytes).unwrap();
        assert_eq!(frame.color_type, png::ColorType::Rgb);
        Picture { size: [frame.width, frame.height], pixels: bytes.as_chunks().0.to_vec() }
    }
}

#[derive(Debug, PartialEq)]
struct Picture {
    size: [u32; 2],
    /// Top row first.
    pixels: Vec<[u8; 3]>,
}
