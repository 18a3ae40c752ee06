//! Reading pixels back, and asserting on them. Rows run bottom to top, as in OpenGL.

use crate::*;

pub const BLACK: [u8; 4] = [0, 0, 0, 255];
pub const WHITE: [u8; 4] = [255; 4];
pub const RED: [u8; 4] = [255, 0, 0, 255];
pub const GREEN: [u8; 4] = [0, 255, 0, 255];
pub const BLUE: [u8; 4] = [0, 0, 255, 255];

/// `glReadPixels` under the present pack state, with one `T` a pixel. Rows must need no padding.
#[track_caller]
pub fn read_as<T: bytemuck::Pod>([x, y, width, height]: [i32; 4], format: u32, data_type: u32) -> Vec<T> {
    let padding = (width as usize * size_of::<T>()) % get_integer(GL_PACK_ALIGNMENT) as usize;
    assert!(padding == 0 || height == 1, "the rows do not meet GL_PACK_ALIGNMENT");
    let mut pixels = vec![T::zeroed(); (width * height) as usize];
    glReadPixels(x, y, width, height, format, data_type, &mut pixels);
    assert_no_error();
    pixels
}

#[track_caller]
pub fn read_pixels(x: i32, y: i32, width: i32, height: i32) -> Vec<[u8; 4]> {
    read_as([x, y, width, height], GL_RGBA, GL_UNSIGNED_BYTE)
}

#[track_caller]
pub fn read_pixel(x: i32, y: i32) -> [u8; 4] {
    read_pixels(x, y, 1, 1)[0]
}

#[track_caller]
pub fn read_float_pixel(x: i32, y: i32) -> [f32; 4] {
    read_as([x, y, 1, 1], GL_RGBA, GL_FLOAT)[0]
}

#[track_caller]
pub fn read_depth(x: i32, y: i32) -> f32 {
    read_as([x, y, 1, 1], GL_DEPTH_COMPONENT, GL_FLOAT)[0]
}

#[track_caller]
pub fn read_stencil(x: i32, y: i32) -> u8 {
    read_as([x, y, 1, 1], GL_STENCIL_INDEX, GL_UNSIGNED_BYTE)[0]
}

#[track_caller]
pub fn assert_pixel(x: i32, y: i32, expected: [u8; 4]) {
    assert_rect(x, y, 1, 1, expected);
}

/// Allows each channel to be off by `tolerance`.
#[track_caller]
pub fn assert_pixel_near(x: i32, y: i32, expected: [u8; 4], tolerance: u8) {
    let actual = read_pixel(x, y);
    let is_near =
        actual.iter().zip(expected).all(|(actual, expected)| actual.abs_diff(expected) <= tolerance);
    assert!(is_near, "pixel ({x}, {y}) is {actual:?}, not within {tolerance} of {expected:?}");
}

#[track_caller]
pub fn assert_rect(x: i32, y: i32, width: i32, height: i32, expected: [u8; 4]) {
    for (index, actual) in (0..).zip(read_pixels(x, y, width, height)) {
        let (x, y) = (x + index % width, y + index / width);
        assert!(actual == expected, "pixel ({x}, {y}) is {actual:?}, not {expected:?}");
    }
}

/// Compares the bottom left corner with a drawing, top row first: `R`, `G`, `B` and `W` are those
/// colours, `.` is black, and `?` is anything else. Alpha is ignored.
#[track_caller]
pub fn assert_picture(rows: &[&str]) {
    let key = [(RED, 'R'), (GREEN, 'G'), (BLUE, 'B'), (WHITE, 'W'), (BLACK, '.')];
    let letter =
        |pixel: &[u8; 4]| key.iter().find(|(color, _)| color[..3] == pixel[..3]).map_or('?', |entry| entry.1);
    let pixels = read_pixels(0, 0, rows[0].len() as i32, rows.len() as i32);
    let actual: Vec<String> =
        pixels.rchunks(rows[0].len()).map(|row| row.iter().map(letter).collect()).collect();
    assert!(actual == rows, "the picture is\n{}\nand not\n{}", actual.join("\n"), rows.join("\n"));
}

#[track_caller]
pub fn assert_near<const N: usize>(actual: [f32; N], expected: [f32; N], tolerance: f32) {
    let is_near =
        actual.iter().zip(expected).all(|(actual, expected)| (actual - expected).abs() <= tolerance);
    assert!(is_near, "{actual:?} is not within {tolerance} of {expected:?}");
}
