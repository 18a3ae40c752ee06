//! The headless GLUT's main loop, as a program and its user see it.

use crate::{Picture, Program, in_project, succeed};

fn program() -> Program {
    Program::compile(&in_project("crates/cli/tests/programs/callbacks.c"))
}

fn frame(number: u8) -> Picture {
    Picture { size: [1, 2], pixels: vec![[10 * number, 0, 0], [0, 0, 255]] }
}

#[test]
fn the_loop_skips_to_timers_and_ends_when_nothing_is_left() {
    let printed = succeed(&mut program().launch(&["--size", "30x20"]));
    assert_eq!(printed, "reshape 30x20\ndisplay 1\ntimer 7 at 60000\n");
}

#[test]
fn an_animation_stops_at_the_limit_and_each_frame_can_be_saved() {
    let program = program();
    let printed = succeed(&mut program.launch(&["--keys", "a", "--frames", "3", "--out", "%02d.png"]));
    assert_eq!(printed, "reshape 1x2\ndisplay 1\nkey a at 0,0\ndisplay 2\ndisplay 3\n");
    for number in 1..=3 {
        assert_eq!(program.picture(&format!("0{number}.png")), frame(number));
    }
}

#[test]
fn the_last_frame_is_saved_when_a_callback_exits() {
    let program = program();
    let printed =
        succeed(&mut program.launch(&["--keys", r"\{menu:Redraw}\{move:0,1}q", "--out", "last.png"]));
    assert_eq!(printed, "reshape 1x2\ndisplay 1\nmenu 3\ndisplay 2\nkey q at 0,1\n");
    assert_eq!(program.picture("last.png"), frame(2));
}

#[test]
fn a_key_stays_down_for_a_frame_unless_that_is_the_last() {
    let program = program();
    let printed = succeed(&mut program.launch(&["--keys", "auvw", "--frames", "4"]));
    let expected =
        "key u at 0,0\ndisplay 2\nup u\nkey v at 0,0\ndisplay 3\nup v\nkey w at 0,0\nup w\ndisplay 4\n";
    assert!(printed.ends_with(expected), "{printed}");
    let printed = succeed(&mut program.launch(&["--keys", "u"]));
    assert!(printed.ends_with("key u at 0,0\nup u\ntimer 7 at 60000\n"), "{printed}");
}

#[test]
fn an_srgb_window_encodes_when_asked_to() {
    let program = Program::compile(&in_project("crates/cli/tests/programs/srgb.c"));
    succeed(&mut program.launch(&["--out", "frame.png"]));
    // 255 * (1.055 * 0.5^(1 / 2.4) - 0.055) is 187.5, and a little more.
    assert_eq!(program.picture("frame.png").pixels, [[188; 3], [128; 3]]);
}

fn timing_program() -> Program {
    Program::compile(&in_project("crates/cli/tests/programs/timing.c"))
}

#[test]
fn sleeps_move_the_clock_only_where_the_program_measures_them() {
    let program = timing_program();
    let times = |way| succeed(program.launch(&["--frames", "4"]).arg(way));
    assert_eq!(times("stopwatch"), "took 20 20 ");
    assert_eq!(times("limiter"), "0 40 80 120 ");
    assert_eq!(times("nap"), "0 16 33 50 ");
    assert_eq!(times("real clock").split_whitespace().count(), 4);
}

#[test]
fn a_still_scene_ends_and_is_saved_in_the_programs_own_loop() {
    let program = timing_program();
    assert_eq!(succeed(program.launch(&["--out", "frame.png"]).arg("own loop")), "0 closed ");
    assert_eq!(program.picture("frame.png").pixels, [[255, 0, 0]]);
}

#[test]
fn windows_close_late_and_can_have_one_context_as_in_freeglut() {
    let program = timing_program();
    assert_eq!(succeed(program.launch(&[]).arg("destroy")), "context 1 closed ");
    assert_eq!(succeed(program.launch(&[]).arg("one context")), "width 3 0 ");
}
