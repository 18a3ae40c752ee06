//! One test for each rule of GL 3.3 section 4.4.4.

use super::*;

fn new_layers(target: u32, format: u32, layers: i32) -> u32 {
    let texture = new_texture(target);
    glTexStorage3D(target, 1, format, 4, 4, layers);
    texture
}

#[test]
fn something_must_be_attached() {
    let _context = Setup::new(4, 4).create();
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    new_framebuffer();
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 0);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
}

#[test]
fn an_attached_image_must_exist_and_have_a_size() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, new_texture(GL_TEXTURE_2D));
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    blank_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 4);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    blank_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 0);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0, 0);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
}

#[test]
fn an_attached_layer_must_exist() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    for target in [GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY] {
        let texture = new_layers(target, GL_RGBA8, 3);
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 2);
        assert_status(GL_FRAMEBUFFER_COMPLETE);
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, 3);
        assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    }
}

#[test]
fn a_format_must_suit_its_attachment_point() {
    let _context = Setup::new(4, 4).create();
    let cases = [
        (GL_COLOR_ATTACHMENT0, GL_R32F, GL_DEPTH_COMPONENT24),
        (GL_COLOR_ATTACHMENT0, GL_RGBA8UI, GL_COMPRESSED_RED_RGTC1),
        (GL_COLOR_ATTACHMENT0, GL_R11F_G11F_B10F, GL_RGB9_E5),
        (GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, GL_RGBA8),
        (GL_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, GL_DEPTH_COMPONENT16),
        (GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, GL_DEPTH_COMPONENT24),
    ];
    for (attachment, good, bad) in cases {
        new_framebuffer();
        for (format, status) in [(good, GL_FRAMEBUFFER_COMPLETE), (bad, GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT)]
        {
            attach_texture(attachment, new_texture(GL_TEXTURE_2D));
            glTexStorage2D(GL_TEXTURE_2D, 1, format, 4, 4);
            assert_status(status);
        }
    }
}

#[test]
fn sample_counts_must_agree() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 4);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4, 0);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4, 4);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    assert_eq!([GL_SAMPLE_BUFFERS, GL_SAMPLES].map(get_integer), [1, 4]);
}

#[test]
fn a_texture_beside_a_renderbuffer_must_have_fixed_sample_locations() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 4);
    attach_texture(GL_COLOR_ATTACHMENT1, new_texture(GL_TEXTURE_2D_MULTISAMPLE));
    for (is_fixed, status) in
        [(false, GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE), (true, GL_FRAMEBUFFER_COMPLETE)]
    {
        glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 4, 4, is_fixed);
        assert_status(status);
    }
}

#[test]
fn all_attachments_or_none_must_be_layered() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, new_layers(GL_TEXTURE_2D_ARRAY, GL_RGBA8, 2));
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4, 0);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
    attach_texture(GL_DEPTH_ATTACHMENT, new_layers(GL_TEXTURE_2D_ARRAY, GL_DEPTH_COMPONENT24, 3));
    assert_status(GL_FRAMEBUFFER_COMPLETE);
}

#[test]
fn layered_colour_attachments_must_have_one_target() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, new_layers(GL_TEXTURE_2D_ARRAY, GL_RGBA8, 2));
    attach_texture(GL_COLOR_ATTACHMENT1, new_layers(GL_TEXTURE_3D, GL_RGBA8, 2));
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
}

#[test]
fn a_layered_cube_map_must_have_every_face() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, new_texture(GL_TEXTURE_CUBE_MAP));
    for face in GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z {
        assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
        blank_2d(face, 0, GL_RGBA8, 4);
    }
    assert_status(GL_FRAMEBUFFER_COMPLETE);
}

/// ARB_ES2_compatibility removes the two rules about them.
#[test]
fn draw_and_read_buffers_may_name_empty_attachment_points() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 4, 0);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &mut [0u8; 4]);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn an_incomplete_framebuffer_refuses_clears_and_reads() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    glClear(GL_COLOR_BUFFER_BIT);
    assert_error(GL_INVALID_FRAMEBUFFER_OPERATION);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &mut [0u8; 4]);
    assert_error(GL_INVALID_FRAMEBUFFER_OPERATION);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 1, 0);
    assert_error(GL_INVALID_FRAMEBUFFER_OPERATION);
}

#[test]
fn the_reason_names_the_attachment_and_the_cause() {
    let _context = Setup::new(4, 4).debug().create();
    new_framebuffer();
    glBindTexture(GL_TEXTURE_2D, 3);
    attach_texture(GL_COLOR_ATTACHMENT0, 3);
    let reason = "GL_COLOR_ATTACHMENT0 is level 0 of texture 3, which has no image";
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    assert!(take_messages().contains(reason));
    glClear(GL_COLOR_BUFFER_BIT);
    assert_error(GL_INVALID_FRAMEBUFFER_OPERATION);
    assert!(take_messages().contains(reason));
    blank_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 4);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    assert_eq!(take_messages(), "");
}

#[test]
fn attachments_of_different_sizes_are_complete_with_a_warning() {
    let _context = Setup::new(4, 4).debug().create();
    log_every_severity();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    assert_eq!(take_messages(), "");
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, 2, 3);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
    glClear(GL_COLOR_BUFFER_BIT);
    assert!(take_messages().contains("GL_COLOR_ATTACHMENT0 is 4x4 and GL_DEPTH_ATTACHMENT is 2x3"));
}
