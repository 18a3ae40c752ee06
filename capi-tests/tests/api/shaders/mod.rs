//! Running shaders.

mod back_ends;
mod control_flow;
mod data;
mod lanes;
mod language;
mod stages;

use harness::*;

/// Wide enough for neighbouring lanes to take different paths.
const WIDTH: i32 = 16;
const SQUARE: &str =
    "#version 330\nlayout(location = 0) in vec4 corner; void main() { gl_Position = corner; }";

/// The end of a fragment shader whose pixels hold `int f(int x)` of their column.
const COLUMNS: &str = "out vec4 colour; void main() {
    colour = vec4(ivec4(f(int(gl_FragCoord.x))) >> ivec4(0, 8, 16, 24) & 255) / 255.0; }";

fn use_function(code: &str) -> u32 {
    use_program(SQUARE, &format!("#version 330\n{code}\n{COLUMNS}"))
}

#[track_caller]
fn assert_columns(expected: impl Fn(i32) -> i32) {
    draw_square();
    let actual: Vec<i32> = read_pixels(0, 0, WIDTH, 1).into_iter().map(i32::from_le_bytes).collect();
    assert_eq!(actual, (0..WIDTH).map(expected).collect::<Vec<_>>());
}

#[track_caller]
fn assert_function(code: &str, expected: impl Fn(i32) -> i32) {
    let _context = Setup::new(WIDTH, 2).create();
    use_function(code);
    assert_columns(expected);
}
