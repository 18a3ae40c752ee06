//! Making buffers, textures, framebuffers and display lists.

use crate::*;

/// One new object name: `generate(glGenTextures)`.
pub fn generate(call: impl FnOnce(i32, *mut u32)) -> u32 {
    query_one(|name| call(1, name))
}

/// Binds a new buffer with these contents.
pub fn new_buffer<T: bytemuck::Pod>(target: u32, contents: &[T]) -> u32 {
    let buffer = generate(glGenBuffers);
    glBindBuffer(target, buffer);
    glBufferData(target, size_of_val(contents) as isize, contents, GL_STATIC_DRAW);
    buffer
}

/// Binds a new texture.
pub fn new_texture(target: u32) -> u32 {
    let texture = generate(glGenTextures);
    glBindTexture(target, texture);
    texture
}

/// Specifies a square colour image with no texels.
pub fn blank_2d(target: u32, level: i32, format: u32, side: i32) {
    glTexImage2D(target, level, format, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

pub fn level_parameter(target: u32, level: i32, pname: u32) -> i32 {
    query_one(|out| glGetTexLevelParameteriv(target, level, pname, out))
}

pub fn level_size(target: u32, level: i32) -> [i32; 3] {
    [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH].map(|pname| level_parameter(target, level, pname))
}

/// A whole level of the bound texture.
#[track_caller]
pub fn texels(target: u32, level: i32) -> Vec<[u8; 4]> {
    let mut texels = vec![[0; 4]; level_size(target, level).iter().product::<i32>() as usize];
    glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, &mut texels);
    assert_no_error();
    texels
}

/// Binds a new framebuffer object for drawing and reading.
pub fn new_framebuffer() -> u32 {
    let framebuffer = generate(glGenFramebuffers);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    framebuffer
}

/// Attaches a new square renderbuffer, and leaves it bound.
pub fn attach_renderbuffer(attachment: u32, format: u32, side: i32, samples: i32) -> u32 {
    let renderbuffer = generate(glGenRenderbuffers);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, side, side);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    renderbuffer
}

/// Attaches level 0, with all its layers or faces.
pub fn attach_texture(attachment: u32, texture: u32) {
    glFramebufferTexture(GL_FRAMEBUFFER, attachment, texture, 0);
}

pub fn define_list(name: u32, calls: impl FnOnce()) {
    glNewList(name, GL_COMPILE);
    calls();
    glEndList();
}

pub fn new_list(calls: impl FnOnce()) -> u32 {
    let list = glGenLists(1);
    define_list(list, calls);
    list
}
