//! The launcher's options that explain and test a picture.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};

use crate::{Program, in_project, succeed};

const BLACK: [u8; 3] = [0; 3];

fn program() -> Program {
    Program::compile(&in_project("crates/cli/tests/programs/inspected.c"))
}

/// The exit status and standard error.
pub fn outcome(command: &mut Command) -> (i32, String) {
    let output = command.output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn debug_is_silent_on_a_correct_program_and_counts_the_errors_of_another() {
    let program = program();
    let options = ["--debug", "--frames", "3"];
    assert_eq!(outcome(&mut program.launch(&options)), (0, String::new()));
    let error = "GL_INVALID_ENUM in glDepthFunc: GL_KEEP is not a valid func";
    let expected = format!("tilegl: {error}\ntilegl: 3 times: {error}\n");
    assert_eq!(outcome(program.launch(&options).arg("mistaken")), (0, expected));
}

#[test]
fn the_history_is_that_of_the_saved_frame() {
    let program = program();
    for variant in ["double", "single"] {
        let options = ["--pixel", "0,0", "--json", "--frames", "3", "--out", "a.png"];
        let history: Value = serde_json::from_str(&succeed(program.launch(&options).arg(variant))).unwrap();
        assert_eq!(program.picture("a.png").pixels[0], [30, 0, 0]);
        assert_eq!((&history["frame"], &history["color"]), (&json!(3), &json!([30, 0, 0, 255])));
        let events = history["events"].as_array().unwrap();
        let outcomes: Value = events.iter().map(|event| json!([event["draw"], event["outcome"]])).collect();
        assert_eq!(outcomes, json!([[null, null], [1, "passed"], [2, "depth-test"]]));
        assert_eq!(events[2]["after"]["colors"][0], history["color"]);
    }
}

#[test]
fn the_text_follows_the_programs_own_and_a_pixel_outside_is_a_failure() {
    let program = program();
    let printed = succeed(&mut program.launch(&["--pixel", "0,1", "--frames", "1"]));
    assert!(printed.starts_with("drew\nPixel 0,1 of frame 1 (4x2) is (0, 0, 0, 255)\nclear\n"), "{printed}");
    let message = "tilegl: pixel 0,2 is outside the frame, which is 4x2\n";
    assert_eq!(outcome(&mut program.launch(&["--pixel", "0,2", "--frames", "1"])), (1, message.into()));
}

#[test]
fn a_dump_shows_each_buffer_and_counts_each_frame() {
    let program = program();
    succeed(&mut program.launch(&["--dump", "new/views", "--frames", "2"]));
    let views = [
        ("color", [20, 0, 0], [0, 0, 255]),
        ("depth", [255; 3], [48; 3]),
        ("stencil", [0, 170, 0], [170, 0, 0]),
        ("overdraw", [0, 150, 170], [30, 50, 150]),
    ];
    for (buffer, first, second) in views {
        let pixels = program.picture(&format!("new/views/window-{buffer}.png")).pixels;
        assert_eq!(pixels, [&[first, second][..], &[BLACK; 6]].concat(), "{buffer}");
    }
    assert_eq!(program.picture("new/views/framebuffer-1-color.png").pixels, [[0, 255, 0]]);
    let table = fs::read_to_string(program.0.path().join("new/views/frames.csv")).unwrap();
    let rows: Vec<Vec<&str>> = table.lines().map(|row| row.split(',').collect()).collect();
    assert_eq!(
        (rows.len(), &rows[1][..4], &rows[2][..5]),
        (3, &["1", "2", "4", "3"][..], &["2", "2", "4", "3", "0"][..])
    );
    assert_ne!(rows[1][4], "0", "the first frame compiles routines");
}

#[test]
fn a_golden_image_is_written_matched_and_missed() {
    let program = program();
    let run = |options: &[&str]| {
        outcome(&mut program.launch(&[&["--expect", "g.png", "--frames"], options].concat()))
    };
    assert_eq!(run(&["1"]), (1, "tilegl: there is no file g.png; --update writes it\n".into()));
    assert_eq!(run(&["1", "--update"]), (0, "tilegl: updated g.png\n".into()));
    assert_eq!(run(&["1", "--update"]), (0, String::new()));

    let mismatch = "\
tilegl: the frame is not g.png: 1 of 8 pixels differ by more than 9, between 0,0 and 0,0
tilegl: the worst is 0,0, which is (20, 0, 0) and not (10, 0, 0)
tilegl: wrote g.diff.png
tilegl: wrote g.actual.png
";
    assert_eq!(run(&["2", "--tolerance", "9"]), (1, mismatch.into()));
    assert_eq!(program.picture("g.diff.png").pixels[..3], [[255, 0, 0], [31; 3], BLACK]);
    assert_eq!(run(&["2", "--tolerance", "10"]), (0, String::new()));
    assert!(!program.0.path().join("g.diff.png").exists());

    assert!(run(&["1", "--size", "3x3"]).1.contains("it is 3x3, and 4x2 is expected"));
    assert_eq!(run(&["2", "--out", "./g.png"]).0, 2);
    assert_eq!(program.picture("g.png").pixels[0], [10, 0, 0]);
}

#[test]
fn the_guide_quotes_what_its_broken_mirror_prints() {
    let mirror = Program::compile(&in_project("docs/debugging/mirror.c"));
    let (_, printed) = outcome(&mut mirror.launch(&["--debug"]));
    let guide = fs::read_to_string(in_project("docs/debugging.md")).unwrap();
    assert!(guide.contains(&format!("--debug -- ./mirror\n{printed}```")), "{printed}");
}

#[test]
fn the_guide_quotes_what_its_ball_prints() {
    let ball = |mended| Program::compile_with(&in_project("docs/debugging/ball.c"), &[mended]);
    let guide = fs::read_to_string(in_project("docs/debugging.md")).unwrap();
    let trace = succeed(&mut ball("-DFIXED=1").launch(&["--pixel", "100,70", "--trace"]));
    assert!(guide.contains(&format!("--trace -- ./ball\n{trace}```")), "{trace}");
    let (_, finding) = outcome(&mut ball("-DFIXED=2").launch(&["--check"]));
    assert!(guide.contains(&format!("--check -- ./ball\n{finding}```")), "{finding}");
    assert_eq!(outcome(&mut ball("-DFIXED=3").launch(&["--check", "--debug"])), (0, String::new()));
}
