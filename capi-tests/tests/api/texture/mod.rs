//! Texture images, parameters, units and completeness.

mod completeness;
mod images;
mod state;

use harness::*;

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

/// Specifies a square image of one colour.
fn solid_2d(target: u32, level: i32, side: i32, color: [u8; 4]) {
    let texels = vec![color; (side * side) as usize];
    glTexImage2D(target, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels);
}

fn level_parameter(target: u32, level: i32, pname: u32) -> i32 {
    query_one(|out| glGetTexLevelParameteriv(target, level, pname, out))
}

fn level_size(target: u32, level: i32) -> [i32; 3] {
    [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH].map(|pname| level_parameter(target, level, pname))
}

#[track_caller]
pub fn texels(target: u32, level: i32) -> Vec<[u8; 4]> {
    let mut texels = vec![[0; 4]; level_size(target, level).iter().product::<i32>() as usize];
    glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, &mut texels);
    assert_no_error();
    texels
}

/// Empties the debug log, and returns its text.
pub fn take_messages() -> String {
    let mut log = vec![0u8; 4096];

    glGetDebugMessageLog(16, log.len() as i32, NULL, NULL, NULL, NULL, NULL, &mut log);
    String::from_utf8_lossy(&log).replace('\0', "")
}
