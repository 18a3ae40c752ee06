//! General state, transforms, queries and the fixed-function stages.

mod attribute_stacks;
mod debug;
mod environment;
mod identity;
mod lighting;
mod per_fragment;
mod queries;
mod render_modes;
mod transform;
mod variables;

use harness::*;

/// Asserts that each call fails with the error.
macro_rules! assert_rejected {
    ($error:expr; $($call:expr),+ $(,)?) => {$(
        let _ = $call;
        assert_eq!(glGetError(), $error, "{}", stringify!($call));
    )+};
}
use assert_rejected;

fn small_context() -> Context {
    Setup::new(8, 8).create()
}

fn fill_viewport() {
    glRectf(-1.0, -1.0, 1.0, 1.0);
}

/// Draws over the viewport, and compares the colour that results with a tolerance of rounding.
#[track_caller]
fn assert_draws(expected: [f32; 4]) {
    fill_viewport();
    assert_near(read_float_pixel(4, 4), expected, 1.5 / 255.0);
}

/// Runs a test of this module again in a process of its own, with a variable set, and returns its
/// standard error. In that process the result is None.
pub fn rerun_with(variable: &str, value: &str) -> Option<String> {
    if std::env::var(variable).is_ok_and(|set| set == value) {
        return None;
    }
    let test = std::thread::current().name().expect("a test's thread has its name").to_owned();
    let mut command = std::process::Command::new(std::env::current_exe().unwrap());
    let output = command.args(["--exact", &test]).env(variable, value).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    Some(String::from_utf8(output.stderr).unwrap())
}
