//! Texture images, parameters, units and completeness.

mod completeness;
mod images;
mod named;
mod state;
mod views;

use harness::*;

/// Specifies a square image of one colour.
fn solid_2d(target: u32, level: i32, side: i32, color: [u8; 4]) {
    let texels = vec![color; (side * side) as usize];
    glTexImage2D(target, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels);
}
