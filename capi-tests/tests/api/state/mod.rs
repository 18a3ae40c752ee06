//! General state, transforms, queries and the fixed-function stages.

mod attribute_stacks;
mod changes;
mod debug;
mod environment;
mod identity;
mod legacy_extensions;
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

/// Draws over the viewport, and compares the colour that results with a tolerance of rounding.
#[track_caller]
fn assert_draws(expected: [f32; 4]) {
    fill_viewport();
    assert_near(read_float_pixel(4, 4), expected, 1.5 / 255.0);
}
