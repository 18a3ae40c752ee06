//! `--out` and `--frames` for programs that do not use GLUT.

use crate::{Picture, Program, in_project, succeed};

fn program() -> Program {
    Program::compile(&in_project("crates/cli/tests/programs/capture.c"))
}

fn frame(number: u8) -> Picture {
    Picture { size: [1, 2], pixels: vec![[number, 0, 0], [0, 0, 255]] }
}

#[test]
fn each_frame_counts_once_however_it_ends() {
    for ending in [
        "osmesa finish",
        "osmesa finish pick",
        "osmesa finish read",
        "egl finish",
        "egl swap",
        "egl finish read swap",
        "egl framebuffer read",
        "egl framebuffer read swap",
    ] {
        let program = program();
        let printed = succeed(program.launch(&["--frames", "3", "--out", "%d.png"]).arg(ending));
        assert_eq!(printed, "1 2 3 ", "{ending}");
        for number in 1..=3 {
            assert_eq!(program.picture(&format!("{number}.png")), frame(number), "{ending}");
        }
    }
}

#[test]
fn only_a_program_that_swaps_for_a_picture_is_stopped_unasked() {
    let program = program();
    for (ending, last) in [("osmesa finish", 100), ("egl framebuffer read", 100), ("egl swap", 60)] {
        succeed(program.launch(&["--out", "last.png"]).arg(ending));
        assert_eq!(program.picture("last.png"), frame(last), "{ending}");
    }
    assert!(succeed(program.launch(&[]).arg("egl swap")).ends_with(" 100 "));
}

#[test]
fn a_program_that_finishes_no_picture_is_a_failure() {
    let output = program().launch(&["--out", "a.png"]).arg("egl framebuffer pick").output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("drew, but ended no frame"));
}
