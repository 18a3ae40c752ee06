//! EGL images as textures and renderbuffers.

use super::*;

fn specify(color: [u8; 4]) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &color);
}

/// Binds a new red texture, and makes an image of it.
fn red_image(context: usize) -> *mut std::ffi::c_void {
    let texture = new_texture(GL_TEXTURE_2D);
    specify(RED);
    eglCreateImage(display(), context, EGL_GL_TEXTURE_2D, texture as usize, null()) as _
}

fn show_external() {
    let vertex = "attribute vec4 corner; void main() { gl_Position = corner; }";
    let fragment = "#extension GL_OES_EGL_image_external : require
        uniform samplerExternalOES image; void main() { gl_FragColor = texture2D(image, vec2(0.5)); }";
    use_program(vertex, fragment);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, &SQUARE);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

#[test]
fn siblings_share_texels_until_one_is_specified_again() {
    let image = red_image(start(3));
    new_texture(GL_TEXTURE_EXTERNAL_OES);
    glEGLImageTargetTexture2DOES(GL_TEXTURE_EXTERNAL_OES, image);
    show_external();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &GREEN);
    assert_pixel(0, 0, RED);
    show_external();
    assert_pixel(0, 0, GREEN);
    specify(BLUE);
    show_external();
    assert_pixel(0, 0, GREEN);
}

#[test]
fn another_share_group_draws_to_the_image() {
    let image = red_image(start(3));
    start(3);
    new_texture(GL_TEXTURE_EXTERNAL_OES);
    glEGLImageTargetTexStorageEXT(GL_TEXTURE_EXTERNAL_OES, image, NULL);
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 0);
    glEGLImageTargetRenderbufferStorageOES(GL_RENDERBUFFER, image);
    assert_pixel(0, 0, RED);
    clear_to(BLUE);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    show_external();
    assert_pixel(0, 0, BLUE);
    assert_errors! {
        GL_INVALID_OPERATION: glEGLImageTargetTexture2DOES(GL_TEXTURE_EXTERNAL_OES, image);
        GL_INVALID_VALUE: glEGLImageTargetTexture2DOES(GL_TEXTURE_2D, image.wrapping_byte_add(1));
        GL_INVALID_ENUM: glEGLImageTargetTexture2DOES(GL_TEXTURE_3D, image),
            glTexParameteri(GL_TEXTURE_EXTERNAL_OES, GL_TEXTURE_WRAP_S, GL_REPEAT);
    }
}
