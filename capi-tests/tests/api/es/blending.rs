//! EXT_blend_func_extended and OES_draw_buffers_indexed.

use super::*;

#[test]
fn a_second_source_weighs_the_destination() {
    start(2);
    clear_to(WHITE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ZERO, GL_SRC_ALPHA_SATURATE);
    glBlendFunc(GL_ONE, GL_SRC1_COLOR);
    assert_no_error();
    use_program(
        "attribute vec4 corner; void main() { gl_Position = corner; }",
        "#extension GL_EXT_blend_func_extended : require
        void main() { gl_FragColor = vec4(0.2, 0, 0, 0); gl_SecondaryFragColorEXT = vec4(0.2, 0.6, 0, 1); }",
    );
    draw_square();
    assert_pixel(1, 2, [102, 153, 0, 255]);
}

#[test]
fn each_draw_buffer_blends_in_its_own_way() {
    start(3);
    new_framebuffer();
    let attachments = [GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1];
    attachments.into_iter().for_each(|attachment| _ = attach_renderbuffer(attachment, GL_RGBA8, 4, 0));
    glDrawBuffers(2, &attachments);
    clear_to(RED);
    glEnablei(GL_BLEND, 1);
    glBlendFunci(1, GL_ONE, GL_ONE);
    glColorMaski(1, true, false, true, true);
    shade_viewport("void main() { gl_FragData[0] = vec4(0, 1, 1, 1); }");
    assert_pixel(0, 0, [0, 255, 255, 255]);
    use_program(
        "#version 300 es\nin vec4 corner; void main() { gl_Position = corner; }",
        "#version 300 es\nlayout(location = 1) out mediump vec4 second; void main() { second = vec4(0, 1, 1, 1); }",
    );
    draw_square();
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    assert_pixel(0, 0, [255, 0, 255, 255]);
}
