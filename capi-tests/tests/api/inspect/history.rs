//! What the history says of each fate.

use super::*;
use crate::fragment::use_fragment;
use serde_json::json;

fn watched(setup: Setup) -> Context {
    let context = setup.create();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assert_eq!(tileglWatchPixel(5, 3), 1);
    context
}

fn small() -> Setup {
    Setup::new(8, 8)
}

fn column(name: &str) -> Vec<Value> {
    events().iter().map(|event| event[name].clone()).collect()
}

#[test]
fn the_text_lists_each_event_with_the_buffers_around_it() {
    let _context = watched(small());
    glClearColor(0.0, 0.0, 1.0, 1.0);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 1, 0xff);
    glStencilOp(GL_INCR, GL_KEEP, GL_KEEP);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_SRC_ALPHA);
    glColor4f(1.0, 0.0, 0.0, 0.2);
    [0.0, 0.0, 0.5].into_iter().for_each(cover_at);
    let expected = "\
Pixel 5,3
clear
    of colour, stencil
    colour (0, 0, 0, 0) -> (0, 0, 255, 255), depth 1, stencil 0
draw 1 (GL_TRIANGLES), primitive 0, front-facing, colour (255, 0, 0, 51), depth 0
    failed the stencil test: GL_EQUAL, ref 1, stored 0
    colour (0, 0, 255, 255), depth 1, stencil 0 -> 1
draw 2 (GL_TRIANGLES), primitive 0, front-facing, colour (255, 0, 0, 51), depth 0
    blended: GL_ONE, GL_SRC_ALPHA
    colour (0, 0, 255, 255) -> (255, 0, 51, 102), depth 1 -> 0, stencil 1
draw 3 (GL_TRIANGLES), primitive 0, front-facing, colour (255, 0, 0, 51), depth 0.5
    failed the depth test: GL_LESS, depth 0.50000006, stored 0
    colour (255, 0, 51, 102), depth 0, stencil 1
";
    assert_eq!(history(false), expected);
}

#[test]
fn the_alpha_test_masks_and_logic_are_named() {
    let _context = watched(small());
    glColor4f(1.0, 1.0, 1.0, 0.25);
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.5);
    cover_at(0.5);
    glDisable(GL_ALPHA_TEST);
    glColorMask(false, false, false, false);
    cover_at(0.5);
    glColorMask(true, false, true, true);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    cover_at(0.5);
    let fates = [
        "failed the alpha test: GL_GREATER, ref 0.5, alpha 0.25",
        "passed, but glColorMask(0, 0, 0, 0) writes no colour",
        "combined by GL_XOR, under glColorMask(1, 0, 1, 1)",
    ];
    assert_eq!(column("fate"), fates);
    assert_eq!(column("outcome"), ["alpha-test", "passed", "passed"]);
}

#[test]
fn a_shader_can_discard_a_fragment_or_replace_its_depth() {
    let _context = watched(small());
    let fragment =
        "void main() { if (gl_Color.r > 0.5) discard; gl_FragColor = gl_Color; gl_FragDepth = 0.25; }";
    use_shaders(&[(GL_FRAGMENT_SHADER, fragment)]);
    cover_at(0.5);
    glColor3f(0.0, 1.0, 0.0);
    cover_at(0.5);
    assert_eq!(column("fate"), ["discarded by the shader", "written"]);
    assert_eq!(events()[1]["depth"], 0.25);
}

#[test]
fn each_primitive_of_a_draw_has_its_own_event_and_facing() {
    let _context = watched(small());
    let (speck, back_facing) = ([[-1.0, -1.0], [-0.5, -1.0], [-1.0, -0.5]], [COVER[0], COVER[2], COVER[1]]);
    let vertices = [COVER, speck, back_facing];
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, &vertices);
    glEnable(GL_STENCIL_TEST);
    glStencilFuncSeparate(GL_BACK, GL_GREATER, 3, 0x1);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    glDrawArrays(GL_TRIANGLES, 0, 9);
    assert_eq!(column("draw"), [1, 1]);
    assert_eq!(column("primitive"), [0, 2]);
    assert_eq!(column("facing"), ["front", "back"]);
    assert_eq!(events()[1]["fate"], "failed the stencil test: GL_GREATER, ref 3, mask 0x1, stored 1");
}

#[test]
fn a_clear_says_what_held_it_back() {
    let _context = watched(small().depth_stencil(24, 0));
    glDepthMask(false);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 5, 8);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_eq!(
        column("fate"),
        ["of depth under glDepthMask(GL_FALSE), no stencil buffer", "outside the scissor box"]
    );
}

#[test]
fn samples_can_meet_different_fates() {
    let _context = watched(small().multisample());
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 0b0100);
    cover_at(0.0);
    glDisable(GL_SAMPLE_MASK);
    glColor3f(1.0, 0.0, 0.0);
    cover_at(0.5);
    let second =
        "1 of 4 samples failed the depth test: GL_LESS, depth 0.50000006, stored 0; 3 of 4 samples written";
    assert_eq!(column("fate"), ["1 of 4 samples written", second]);
    assert_eq!(column("passed"), [0b0100, 0b1011]);
    assert_eq!(events()[0]["after"]["depth"], json!([1, 1, 0, 1]));
    assert_eq!(events()[1]["after"]["colors"], json!([[255, 64, 64, 255]]));
}

#[test]
fn framebuffer_objects_blits_and_pixel_rectangles_are_followed() {
    let _context = watched(small());
    let framebuffer = new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 8, 0);
    glClearBufferfv(GL_COLOR, 0, &[2.5, f32::INFINITY, 0.0, 1.0]);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    for width in [4, 8] {
        glBlitFramebuffer(0, 0, width, 8, 0, 0, width, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }
    glWindowPos2i(5, 3);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &BLUE);
    assert_eq!(column("type"), ["clear", "transfer", "fragment"]);
    assert_eq!(column("framebuffer"), [framebuffer, 0, 0]);
    let colors: Vec<Value> = column("after").iter().map(|after| after["colors"][0].clone()).collect();
    assert_eq!(colors, [json!([2.5, "inf", 0, 1]), json!([255, 255, 0, 255]), json!(BLUE)]);
}

#[test]
fn only_the_latest_of_very_many_events_are_kept() {
    let _context = watched(small());
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, &[0.375f32, -0.125]);
    glDrawArraysInstanced(GL_POINTS, 0, 1, 10_003);
    assert_eq!(history(false).lines().nth(1), Some("3 earlier events are left out"));
}

#[test]
fn watching_starts_afresh_stops_and_respects_the_capacity() {
    let _context = watched(small());
    cover_at(0.5);
    tileglWatchPixel(i32::MAX, 0);
    cover_at(0.5);
    assert_eq!(history(false), "Pixel 2147483647,0\nnothing reached it\n");
    let mut text = [b'?'; 5];
    assert_eq!((tileglPixelHistory(0, text.as_mut_ptr(), 4), &text), (38, b"Pix\0?"));
    tileglWatchPixel(-1, -1);
    assert_eq!(history(true), "");
    Context::release();
    assert_eq!(tileglWatchPixel(0, 0), 0);
}

#[test]
fn a_saved_frame_is_the_read_buffer_top_row_first() {
    let _context = Setup::new(1, 2).create();
    clear_to(BLUE);
    glRectf(-1.0, 0.0, 1.0, 1.0);
    let path = std::ffi::CString::new(concat!(env!("CARGO_TARGET_TMPDIR"), "/saved-frame.png")).unwrap();
    assert_eq!(tileglSaveFrame(path.as_ptr()), 1);
    let file = std::io::Cursor::new(std::fs::read(path.to_str().unwrap()).unwrap());
    let mut pixels = [0; 6];
    png::Decoder::new(file).read_info().unwrap().next_frame(&mut pixels).unwrap();
    assert_eq!(pixels, [255, 255, 255, 0, 0, 255]);
    assert_eq!([c"/".as_ptr(), std::ptr::null()].map(tileglSaveFrame), [0, 0]);
}

#[test]
fn a_context_that_finishes_no_frame_takes_no_number() {
    if let Some(printed) = rerun_with("TILEGL_PIXEL", "0,0") {
        return assert_eq!(printed.lines().next(), Some("Pixel 0,0 of frame 1 (2x2) is (255, 0, 0, 255)"));
    }
    drop(Setup::new(1, 1).create());
    let context = Setup::new(2, 2).double_buffered().create();
    clear_to(RED);
    context.swap();
}

#[test]
fn early_tests_come_before_a_discard() {
    let _context = watched(small());
    use_fragment("", "layout(early_fragment_tests) in; void main() { discard; }");
    glEnable(GL_DEPTH_TEST);
    [0.0, 0.5].into_iter().for_each(cover_at);
    assert_eq!(column("outcome"), [json!("discarded"), json!("depth-test")]);
    assert_eq!(events()[0]["after"]["depth"][0].as_f64(), Some(0.0));
}

#[test]
fn each_of_eight_shaded_samples_has_its_own_fate() {
    let _context = watched(small().eight_samples());
    use_fragment(
        "KHR_blend_equation_advanced",
        "layout(blend_support_screen) out;
        void main() { if (gl_SampleID == 6) discard; gl_SampleMask[0] = 0xfc; gl_FragColor = vec4(1); }",
    );
    glEnable(GL_BLEND);
    glBlendEquation(GL_SCREEN_KHR);
    cover_at(0.5);
    let event = &events()[0];
    assert_eq!(["covered", "passed"].map(|name| event[name].as_f64()), [Some(255.0), Some(f64::from(0xbc))]);
    let fate = "1 of 8 samples discarded by the shader; 2 of 8 samples left out of gl_SampleMask; 5 of 8 samples blended: GL_SCREEN_KHR";
    assert_eq!(event["fate"], fate);
}
