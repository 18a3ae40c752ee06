//! The errors and state of pixel rectangles, and the accumulation buffer.

use super::*;
use harness::driver::{OSMesaCreateContextAttribs, OSMesaDestroyContext, OSMesaMakeCurrent};

/// Fills the window with a row of colours.
fn show(colors: &[[u8; 4]]) {
    let width = colors.len() as i32;
    bind_image(GL_READ_FRAMEBUFFER, GL_RGBA8, [width, 1], BYTES, colors);
    glBlitFramebuffer(0, 0, width, 1, 0, 0, width, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

#[test]
fn the_accumulation_buffer_weighs_frames() {
    let _context = Setup::new(2, 1).accumulation().create();
    show(&[[200, 0, 40, 80]; 2]);
    glAccum(GL_LOAD, 0.25);
    show(&[[40, 200, 0, 80]; 2]);
    glAccum(GL_ACCUM, 0.5);
    glAccum(GL_MULT, 0.5);
    glAccum(GL_ADD, 0.2);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 0, 1, 1);
    glColorMask(true, true, false, true);
    glAccum(GL_RETURN, 2.0);
    assert_eq!(read_pixels(0, 0, 2, 1), [[40, 200, 0, 80], [172, 202, 0, 162]]);
}

#[test]
fn returned_colours_are_dithered_as_drawn_ones_are() {
    let [format, rgb_565, accumulation_bits] = [0x22, 5, 0x32];
    let context = OSMesaCreateContextAttribs([format, rgb_565, accumulation_bits, 16, 0].as_ptr(), 0);
    let mut window = [0u16; 8 * 8];
    assert_eq!(OSMesaMakeCurrent(context, window.as_mut_ptr().cast(), GL_UNSIGNED_SHORT_5_6_5, 8, 8), 1);
    let read = || read_as::<u16>([1, 3, 4, 4], GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
    let rounded_up = |pixels: &[u16]| pixels.iter().filter(|&pixel| pixel >> 11 == 11).count();
    let grey = 10.25 / 31.0;
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 3, 4, 4);
    glAccum(GL_ADD, grey);
    glAccum(GL_RETURN, 1.0);
    let returned = read();
    assert_eq!(rounded_up(&returned), 4);
    glColor3f(grey, grey, grey);
    glRectf(-1.0, -1.0, 1.0, 1.0);
    assert_eq!(read(), returned);
    glDisable(GL_DITHER);
    glAccum(GL_RETURN, 1.0);
    assert_eq!(rounded_up(&read()), 0);
    OSMesaDestroyContext(context);
}

#[test]
fn calls_fail_without_the_buffers_that_they_need() {
    let _context = Setup::new(1, 1).depth_stencil(0, 0).create();
    let calls: [fn(); 6] = [
        || glAccum(GL_LOAD, 1.0),
        || glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, &[0]),
        || glDrawPixels(1, 1, GL_RED_INTEGER, GL_INT, &[0]),
        || glDrawPixels(1, 1, GL_RED_INTEGER, GL_FLOAT, &[0]),
        || glCopyPixels(0, 0, 1, 1, GL_DEPTH),
        || glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_INT, &mut [0]),
    ];
    for call in calls {
        call();
        assert_error(GL_INVALID_OPERATION);
    }
}

#[test]
fn colours_cannot_be_drawn_in_colour_index_mode() {
    let _context = Setup::new(1, 1).color_index().create();
    for buffer in [GL_FRONT, GL_NONE] {
        glDrawBuffer(buffer);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
        assert_error(GL_INVALID_OPERATION);
    }
}

#[test]
fn a_bitmap_moves_the_raster_position_unless_it_fails() {
    let _context = Setup::new(4, 4).create();
    glWindowPos2f(1.0, 2.0);
    glBitmap(0, 0, 0.0, 0.0, -10.5, 3.0, NULL);
    glBitmap(-1, 0, 0.0, 0.0, 1.0, 1.0, NULL);
    assert_error(GL_INVALID_VALUE);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [-9.5, 5.0]);
}

#[test]
fn a_discarded_bitmap_neither_moves_the_raster_position_nor_gives_feedback() {
    let _context = Setup::new(4, 4).create();
    let (no_samples, mut feedback) = (generate(glGenQueries), [0.0; 8]);
    glBeginQuery(GL_SAMPLES_PASSED, no_samples);
    glEndQuery(GL_SAMPLES_PASSED);
    glWindowPos2f(1.0, 2.0);
    glFeedbackBuffer(8, GL_2D, &mut feedback);
    glRenderMode(GL_FEEDBACK);
    glBeginConditionalRender(no_samples, GL_QUERY_WAIT);
    glBitmap(0, 0, 0.0, 0.0, 1.0, 0.0, NULL);
    glEndConditionalRender();
    glEnable(GL_RASTERIZER_DISCARD);
    glBitmap(0, 0, 0.0, 0.0, 0.0, 1.0, NULL);
    assert_eq!(glRenderMode(GL_RENDER), 0);
    assert_eq!(get_floats(GL_CURRENT_RASTER_POSITION), [1.0, 2.0]);
}
