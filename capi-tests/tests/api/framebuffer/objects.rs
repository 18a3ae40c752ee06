//! Names, attachments, buffer selection and their queries.

use super::*;

fn attachment_parameter(attachment: u32, pname: u32) -> u32 {
    query_one(|out| glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, attachment, pname, out)) as u32
}

#[test]
fn draw_and_read_bindings_are_apart_and_revert_on_deletion() {
    let _context = Setup::new(4, 4).create();
    let (first, second) = (new_framebuffer(), generate(glGenFramebuffers));
    assert!(glIsFramebuffer(first) && !glIsFramebuffer(second));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, second);
    let bindings = || [GL_DRAW_FRAMEBUFFER_BINDING, GL_READ_FRAMEBUFFER_BINDING].map(get_enum);
    assert_eq!(bindings(), [first, second]);
    glDeleteFramebuffers(1, &first);
    assert_eq!(bindings(), [0, second]);
}

#[test]
fn the_core_profile_binds_only_generated_names() {
    let _context = Setup::new(4, 4).core().create();
    glBindFramebuffer(GL_FRAMEBUFFER, 7);
    assert_error(GL_INVALID_OPERATION);
    glBindRenderbuffer(GL_RENDERBUFFER, 7);
    assert_error(GL_INVALID_OPERATION);
    glBindTexture(GL_TEXTURE_2D, 7);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn deletion_detaches_from_the_bound_framebuffer_alone() {
    let _context = Setup::new(4, 4).create();
    let unbound = new_framebuffer();
    let renderbuffer = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 0);
    new_framebuffer();
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    let texture = new_texture(GL_TEXTURE_2D);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
    glDeleteRenderbuffers(1, &renderbuffer);
    glDeleteTextures(1, &texture);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    assert_eq!(get_enum(GL_RENDERBUFFER_BINDING), 0);
    glBindFramebuffer(GL_FRAMEBUFFER, unbound);
    assert_status(GL_FRAMEBUFFER_COMPLETE);
}

#[test]
fn queries_describe_what_is_attached() {
    let _context = Setup::new(4, 4).create();
    assert_eq!(
        attachment_parameter(GL_STENCIL, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE),
        GL_FRAMEBUFFER_DEFAULT
    );
    new_framebuffer();
    let (texture, face) = (new_texture(GL_TEXTURE_CUBE_MAP), GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_RG16F, 4, 4);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, face, texture, 1);
    for (pname, expected) in [
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_TEXTURE),
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, texture),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, 1),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, face),
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, 0),
        (GL_FRAMEBUFFER_ATTACHMENT_LAYERED, 0),
        (GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE, 16),
        (GL_FRAMEBUFFER_ATTACHMENT_BLUE_SIZE, 0),
        (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, GL_FLOAT),
        (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, GL_LINEAR),
    ] {
        assert_eq!(attachment_parameter(GL_COLOR_ATTACHMENT0, pname), expected, "{pname:#x}");
    }
    assert_eq!([GL_RED_BITS, GL_ALPHA_BITS, GL_DEPTH_BITS].map(get_integer), [16, 0, 0]);
    attachment_parameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
    assert_error(GL_INVALID_OPERATION);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH24_STENCIL8, 2, 0);
    attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn bad_attachments_are_refused() {
    let _context = Setup::new(4, 4).create();
    let texture = new_texture(GL_TEXTURE_2D);
    attach_texture(GL_COLOR_ATTACHMENT0, texture);
    assert_error(GL_INVALID_OPERATION);
    new_framebuffer();
    for (attachment, textarget, name, level, error) in [
        (GL_BACK, GL_TEXTURE_2D, texture, 0, GL_INVALID_ENUM),
        (GL_COLOR_ATTACHMENT8, GL_TEXTURE_2D, texture, 0, GL_INVALID_OPERATION),
        (GL_COLOR_ATTACHMENT0, GL_TEXTURE_RECTANGLE, texture, 0, GL_INVALID_OPERATION),
        (GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture + 1, 0, GL_INVALID_OPERATION),
        (GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, -1, GL_INVALID_VALUE),
        (GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 15, GL_INVALID_VALUE),
    ] {
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, textarget, name, level);
        assert_error(error);
    }
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
}

#[test]
fn refused_storage_leaves_a_renderbuffer_as_it_was() {
    let _context = Setup::new(4, 4).create();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 2);
    for (samples, format, width, error) in [
        (0, GL_COMPRESSED_RGBA, 1, GL_INVALID_ENUM),
        (0, GL_RGBA8, -1, GL_INVALID_VALUE),
        (0, GL_RGBA8, i32::MAX, GL_INVALID_VALUE),
        (64, GL_RGBA8, 1, GL_INVALID_OPERATION),
    ] {
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, 1);
        assert_error(error);
    }
    let parameter = |pname| query_one(|out| glGetRenderbufferParameteriv(GL_RENDERBUFFER, pname, out));
    assert_eq!([GL_RENDERBUFFER_WIDTH, GL_RENDERBUFFER_SAMPLES].map(parameter), [4, 4]);
}

#[test]
fn selected_buffers_must_exist_and_belong_to_their_framebuffer() {
    let _context = Setup::new(4, 4).create();
    for absent in [GL_BACK, GL_RIGHT, GL_AUX0, GL_COLOR_ATTACHMENT0] {
        glDrawBuffer(absent);
        assert_error(GL_INVALID_OPERATION);
        glReadBuffer(absent);
        assert_error(GL_INVALID_OPERATION);
    }
    new_framebuffer();
    glDrawBuffers(2, &[GL_NONE, GL_COLOR_ATTACHMENT3]);
    for (buffers, error) in [
        ([GL_COLOR_ATTACHMENT1; 2], GL_INVALID_OPERATION),
        ([GL_NONE, GL_FRONT_LEFT], GL_INVALID_OPERATION),
        ([GL_NONE, GL_FRONT_AND_BACK], GL_INVALID_ENUM),
    ] {
        glDrawBuffers(2, &buffers);
        assert_error(error);
    }
    assert_eq!([GL_DRAW_BUFFER, GL_DRAW_BUFFER1].map(get_enum), [GL_NONE, GL_COLOR_ATTACHMENT3]);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    assert_eq!([GL_DRAW_BUFFER, GL_READ_BUFFER].map(get_enum), [GL_FRONT; 2]);
}

#[test]
fn signed_components_are_those_of_draw_buffer_0() {
    let _context = Setup::new(1, 1).create();
    new_framebuffer();
    glDrawBuffers(2, &[GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1]);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA16F, 1, 0);
    assert_eq!(get_integers(GL_RGBA_SIGNED_COMPONENTS_EXT), [0; 4]);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RG8I, 1, 0);
    assert_eq!(get_integers(GL_RGBA_SIGNED_COMPONENTS_EXT), [1, 1, 0, 0]);
}

#[test]
fn any_integer_draw_buffer_sets_the_integer_mode() {
    let _context = Setup::new(1, 1).create();
    new_framebuffer();
    glDrawBuffers(2, &[GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1]);
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 1, 0);
    assert_eq!(get_integer(GL_RGBA_INTEGER_MODE_EXT), 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8UI, 1, 0);
    assert_eq!(get_integer(GL_RGBA_INTEGER_MODE_EXT), 1);
}

#[test]
fn a_shared_exponent_renderbuffer_exists_but_is_not_renderable() {
    let _context = Setup::new(1, 1).create();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB9_E5, 1, 0);
    assert_status(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}
