//! Selection and feedback.

use super::*;

#[test]
fn a_hit_record_has_the_names_and_the_depth_range() {
    let _context = small_context();
    let mut buffer = [0; 8];
    glSelectBuffer(8, &mut buffer);
    glRenderMode(GL_SELECT);
    glPushName(5);
    draw_vertices(GL_POINTS, &[[2.0, 0.0, 0.0]]);
    glPushName(6);
    draw_vertices(GL_LINES, &[[0.0, 0.0, -1.0], [0.0, 0.5, 3.0]]);
    assert_eq!(glRenderMode(GL_RENDER), 1);
    assert_eq!(buffer, [2, 0, u32::MAX, 5, 6, 0, 0, 0]);
    assert_rect(0, 0, 8, 8, [0; 4]);
}

#[test]
fn a_buffer_that_overflows_is_filled_and_no_more() {
    let _context = small_context();
    assert_rejected!(GL_INVALID_OPERATION; glRenderMode(GL_SELECT));
    let mut buffer = [9; 3];
    glSelectBuffer(2, &mut buffer);
    glRenderMode(GL_SELECT);
    assert_rejected!(GL_STACK_UNDERFLOW; glPopName());
    glRasterPos3f(0.0, 0.0, -1.0);
    assert_eq!(glRenderMode(GL_RENDER), -1);
    assert_eq!(buffer, [0, 0, 9]);
}

#[test]
fn feedback_returns_tokens_and_window_coordinates_in_order() {
    let _context = small_context();
    let mut buffer = [0.0; 32];
    glFeedbackBuffer(32, GL_2D, &mut buffer);
    glRenderMode(GL_FEEDBACK);
    draw_vertices(GL_LINE_STRIP, &[[-1.0, 0.0, 0.0], [0.0; 3], [0.0, 2.0, 0.0]]);
    glPassThrough(1.5);
    glWindowPos2i(1, 2);
    glBitmap(1, 1, 0.0, 0.0, 0.0, 0.0, &[0; 4]);
    let length = glRenderMode(GL_RENDER) as usize;
    let expected: [&[f32]; 4] = [
        &[GL_LINE_RESET_TOKEN as f32, 0.0, 4.0, 4.0, 4.0],
        &[GL_LINE_TOKEN as f32, 4.0, 4.0, 4.0, 8.0],
        &[GL_PASS_THROUGH_TOKEN as f32, 1.5],
        &[GL_BITMAP_TOKEN as f32, 1.0, 2.0],
    ];
    assert_eq!(buffer[..length], expected.concat());
}

#[test]
fn a_buffer_that_is_no_address_is_refused() {
    let _context = small_context();
    for address in [0, 16] {
        assert_rejected!(GL_INVALID_VALUE; glSelectBuffer(4, Offset(address)));
    }
    assert_rejected!(GL_INVALID_OPERATION; glRenderMode(GL_SELECT));
}
