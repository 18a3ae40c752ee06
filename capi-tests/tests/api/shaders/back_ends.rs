//! Choosing a back end, and the NaNs that all of them must agree on.

use super::*;
use std::ffi::{CStr, c_char};

const CANONICAL_NAN: u32 = 0xffc0_0000;
/// A NaN with a payload, which arithmetic would keep on some machines.
const MARKED_NAN: u32 = 0x7fc1_2345;

fn target() -> &'static str {
    // SAFETY: that is the function's type, and it returns a static C string.
    let name = unsafe {
        CStr::from_ptr(std::mem::transmute::<*mut _, extern "C" fn() -> *const c_char>(driver::symbol(
            c"tileglGetTarget",
        ))())
    };
    name.to_str().unwrap()
}

#[test]
fn a_back_end_is_chosen_by_name() {
    match rerun_with("TILEGL_BACKEND", "portable") {
        Some(messages) => assert_eq!(messages, ""),
        None => assert_eq!(target(), "portable"),
    }
}

#[test]
fn the_best_back_end_stands_in_for_one_of_another_machine() {
    let foreign = if cfg!(target_arch = "aarch64") { "avx512" } else { "neon" };
    match rerun_with("TILEGL_BACKEND", foreign) {
        Some(messages) => {
            let start = format!("tilegl: TILEGL_BACKEND={foreign}: this machine cannot run it; using ");
            assert!(messages.starts_with(&start) && messages.lines().count() == 1, "{messages}");
        }
        None => {
            assert_ne!(target(), foreign);
            assert_function("int f(int x) { return x * x; }", |x| x * x);
        }
    }
}

/// With `zero` and `marked` as uniforms: a new NaN, its negation, one that went through arithmetic, and one
/// that was only moved.
const NANS: &str = "vec4(zero / zero, -(zero / zero), marked + 1.0, marked)";
const EXPECTED: [u32; 4] = [CANONICAL_NAN, CANONICAL_NAN, CANONICAL_NAN, MARKED_NAN];

fn set_marked(program: u32) {
    glUniform1f(glGetUniformLocation(program, c"marked"), f32::from_bits(MARKED_NAN));
}

#[test]
fn computed_nans_reach_a_color_buffer_canonical_and_moved_ones_whole() {
    let _context = Setup::new(1, 1).create();
    new_framebuffer();
    let flat =
        "#version 330\nuniform float zero, marked; layout(location = 0) in vec4 corner; flat out vec4 given;";
    let flat = format!("{flat} void main() {{ gl_Position = corner; given = {NANS}; }}");
    for (vertex, value) in [(SQUARE, NANS), (&flat, "given")] {
        let input = if value == "given" { "flat in vec4 given;" } else { "uniform float zero, marked;" };
        for (internal, format, kind, output) in [
            (GL_RGBA32F, GL_RGBA, GL_FLOAT, format!("out vec4 color; void main() {{ color = {value}; }}")),
            (
                GL_RGBA32UI,
                GL_RGBA_INTEGER,
                GL_UNSIGNED_INT,
                format!("out uvec4 color; void main() {{ color = floatBitsToUint({value}); }}"),
            ),
        ] {
            attach_renderbuffer(GL_COLOR_ATTACHMENT0, internal, 1, 0);
            set_marked(use_program(vertex, &format!("#version 330\n{input} {output}")));
            draw_square();
            assert_eq!(read_as::<[u32; 4]>([0, 0, 1, 1], format, kind), [EXPECTED], "{output}");
        }
    }
}

#[test]
fn computed_nans_are_captured_canonical() {
    let _context = Setup::new(1, 1).create();
    let vertex =
        format!("#version 330\nuniform float zero, marked; out vec4 kept; void main() {{ kept = {NANS}; }}");
    let program = attach_shaders(&[(GL_VERTEX_SHADER, &vertex)]);
    glTransformFeedbackVaryings(program, 1, &c"kept".as_ptr(), GL_INTERLEAVED_ATTRIBS);
    glUseProgram(link_program(program).unwrap());
    set_marked(program);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, &[0u32; 4]));
    glBeginTransformFeedback(GL_POINTS);
    draw_vertices(GL_POINTS, &[[0.0, 0.0]]);
    glEndTransformFeedback();
    assert_eq!(query(|out: *mut u32| glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 16, out)), EXPECTED);
}
