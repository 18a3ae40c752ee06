//! Completeness, the choice of buffers, reads and blits.

use super::*;

fn status() -> u32 {
    glCheckFramebufferStatus(GL_FRAMEBUFFER)
}

/// With the calls that every version has.
fn attach(attachment: u32, format: u32, side: i32) {
    let renderbuffer = generate(glGenRenderbuffersOES);
    glBindRenderbufferOES(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageOES(GL_RENDERBUFFER, format, side, side);
    glFramebufferRenderbufferOES(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

#[test]
fn sizes_may_differ_from_version_3_on() {
    if !has_offer_of_0_1() {
        return;
    }
    for major in 1..=3 {
        start(major);
        new_framebuffer();
        attach(GL_COLOR_ATTACHMENT0, GL_RGB565, 2);
        attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 3);
        let expected =
            if major == 3 { GL_FRAMEBUFFER_COMPLETE } else { GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS };
        assert_eq!(status(), expected);
    }
}

#[test]
fn luminance_cannot_be_drawn_to() {
    start(2);
    new_framebuffer();
    let texture = new_texture(GL_TEXTURE_2D);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    for (format, expected) in
        [(GL_RGB, GL_FRAMEBUFFER_COMPLETE), (GL_LUMINANCE, GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT)]
    {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, format, GL_UNSIGNED_BYTE, NULL);
        assert_eq!(status(), expected);
    }
}

#[test]
fn srgb_is_always_encoded() {
    start(3);
    new_framebuffer();
    attach(GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, 4);
    shade_viewport("void main() { gl_FragColor = vec4(0.5); }");
    assert_pixel_near(0, 0, [188, 188, 188, 128], 1);
}

#[test]
fn a_surface_has_only_a_back_buffer() {
    start(3);
    let red_size = GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE;
    assert_eq!(
        query_one(|out| glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_BACK, red_size, out)),
        8
    );
    assert_eq!([GL_READ_BUFFER, GL_DRAW_BUFFER0].map(get_enum), [GL_BACK; 2]);
    assert_errors! {
        GL_NO_ERROR: glDrawBuffers(1, &GL_BACK), glReadBuffer(GL_BACK);
        GL_INVALID_ENUM: glReadBuffer(GL_FRONT), glDrawBuffers(1, &GL_BACK_LEFT);
        GL_INVALID_OPERATION: glDrawBuffers(2, &[GL_BACK, GL_NONE]), glDrawBuffers(1, &GL_COLOR_ATTACHMENT0);
    }
}

#[test]
fn reads_and_blits_are_restricted() {
    start(3);
    let read = |format, kind| glReadPixels(0, 0, 1, 1, format, kind, &mut [0u32; 4]);
    let blit = |x| glBlitFramebuffer(0, 0, 2, 2, x, 0, x + 2, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    assert_errors! {
        GL_NO_ERROR: read(get_enum(GL_IMPLEMENTATION_COLOR_READ_FORMAT), get_enum(GL_IMPLEMENTATION_COLOR_READ_TYPE));
        GL_INVALID_OPERATION: read(GL_RGBA, GL_FLOAT), read(GL_RGB, GL_UNSIGNED_BYTE), blit(2);
    }
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 4);
    clear_to(GREEN);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    assert_errors! {
        GL_INVALID_OPERATION: blit(1);
        GL_NO_ERROR: blit(0), glBindFramebuffer(GL_FRAMEBUFFER, 0);
    }
    assert_picture(&["...", "GG.", "GG."]);
}

#[test]
fn stencil_is_multisampled_although_version_3_0_has_no_multisampled_integers() {
    if !has_offer_of_0_1() {
        return;
    }
    start(3);
    glBindRenderbuffer(GL_RENDERBUFFER, generate(glGenRenderbuffers));
    let parameter = |pname| query_one(|out| glGetRenderbufferParameteriv(GL_RENDERBUFFER, pname, out));
    assert_eq!(parameter(GL_RENDERBUFFER_INTERNAL_FORMAT) as u32, GL_RGBA4);
    assert_errors! {
        GL_INVALID_OPERATION: glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_R8UI, 1, 1);
        GL_NO_ERROR: glRenderbufferStorageMultisample(GL_RENDERBUFFER, 2, GL_STENCIL_INDEX8, 1, 1);
    }
    assert_eq!(parameter(GL_RENDERBUFFER_SAMPLES), 4);
}

#[test]
fn a_level_above_the_base_needs_a_complete_mipmap() {
    start(3);
    new_framebuffer();
    let texture = new_texture(GL_TEXTURE_2D);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 1);
    for (level, expected) in [(1, GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT), (0, GL_FRAMEBUFFER_COMPLETE)] {
        blank_2d(GL_TEXTURE_2D, level, GL_RGBA8, 2 >> level);
        assert_eq!(status(), expected);
    }
}

#[test]
fn floats_are_drawn_to_only_under_a_sized_name() {
    start(3);
    new_framebuffer();
    glFramebufferTexture2D(
        GL_FRAMEBUFFER,
        GL_COLOR_ATTACHMENT0,
        GL_TEXTURE_2D,
        new_texture(GL_TEXTURE_2D),
        0,
    );
    for (format, expected) in
        [(GL_RGBA, GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT), (GL_RGBA32F, GL_FRAMEBUFFER_COMPLETE)]
    {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL);
        assert_eq!(status(), expected);
    }
}

#[test]
fn a_signed_buffer_keeps_negative_colours() {
    start(3);
    new_framebuffer();
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA8_SNORM, 1);
    shade_viewport("void main() { gl_FragColor = vec4(-1, -2, 0, 1); }");
    let mut pixel = [0i8; 4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_BYTE, &mut pixel);
    assert_eq!(pixel, [-127, -127, 0, 127]);
}

#[test]
fn an_unsized_copy_takes_neither_srgb_nor_ten_bits() {
    start(3);
    new_framebuffer();
    for (format, expected) in [
        (GL_RGBA4, GL_NO_ERROR),
        (GL_SRGB8_ALPHA8, GL_INVALID_OPERATION),
        (GL_RGB10_A2, GL_INVALID_OPERATION),
    ] {
        attach(GL_COLOR_ATTACHMENT0, format, 1);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0);
        assert_error(expected);
    }
}

#[test]
fn buffers_are_read_as_they_are_stored() {
    start(3);
    new_framebuffer();
    attach(GL_COLOR_ATTACHMENT0, GL_R16F, 1);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 1);
    glClearBufferfv(GL_COLOR, 0, &[2.0f32; 4]);
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0, 7);
    assert_eq!(read_as::<u16>([0, 0, 1, 1], GL_RED, GL_HALF_FLOAT)[0], 0x4000);
    assert_eq!(read_as::<u32>([0, 0, 1, 1], GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8)[0], 0xffff_ff07);
}
