//! OpenGL ES. Each test has a thread of its own, which gives up its context when it ends.

mod blending;
mod contexts;
mod feedback;
mod fixed_function;
mod framebuffers;
mod images;
mod rasterization;
mod shaders;
mod textures;

use harness::egl::*;
use harness::*;
use std::ptr::{null, null_mut};

const SQUARE: [[f32; 2]; 4] = [[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]];

fn display() -> usize {
    let display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, 0, null());
    assert_eq!(eglInitialize(display, null_mut(), null_mut()), 1);
    display
}

fn config(attributes: &[i32]) -> usize {
    let attributes =
        [&[EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, 8], attributes, &[EGL_NONE]].concat();
    query_one(|out| assert_eq!(eglChooseConfig(display(), attributes.as_ptr(), out, 1, &mut 0), 1))
}

/// Makes a new context current on a black 4x4 pbuffer. Zero if it is refused.
fn try_context(config: usize, attributes: &[i32]) -> usize {
    let context = eglCreateContext(display(), config, 0, [attributes, &[EGL_NONE]].concat().as_ptr());
    if context != 0 {
        let surface =
            eglCreatePbufferSurface(display(), config, [EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE].as_ptr());
        assert_eq!(eglMakeCurrent(display(), surface, surface, context), 1);
        clear_to(BLACK);
    }
    context
}

fn start(major: i32) -> usize {
    assert_eq!(eglBindAPI(EGL_OPENGL_ES_API), 1);
    let context = try_context(config(&[]), &[EGL_CONTEXT_MAJOR_VERSION, major]);
    assert_ne!(context, 0);
    context
}

/// Only that release's offer gives exactly the version asked for. This reruns the test with it if need be.
fn has_offer_of_0_1() -> bool {
    rerun_with("TILEGL_OFFER", "0.1").is_none()
}

/// Draws with `fragment`, in GLSL ES 1.00, which has the position from 0 to 1 in `at`.
fn shade_viewport(fragment: &str) {
    let vertex = "attribute vec4 corner; varying vec2 at;
        void main() { gl_Position = corner; at = corner.xy * 0.5 + 0.5; }";
    use_program(vertex, &format!("precision highp float; varying vec2 at; {fragment}"));
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, &SQUARE);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}
