//! Reading state and pixels back, and asserting on them. Pixel rows run bottom to top, as in OpenGL.

use crate::*;
use std::ffi::CStr;

pub const BLACK: [u8; 4] = [0, 0, 0, 255];
pub const WHITE: [u8; 4] = [255; 4];
pub const RED: [u8; 4] = [255, 0, 0, 255];
pub const GREEN: [u8; 4] = [0, 255, 0, 255];
pub const BLUE: [u8; 4] = [0, 0, 255, 255];

/// More values than any query returns, so that asking for too few is harmless.
const QUERY_ROOM: usize = 256;

pub(crate) fn error_name(error: u32) -> String {
    macro_rules! names {
        ($($name:ident)+) => {
            match error {
                $($name => stringify!($name).into(),)+
                _ => format!("{error:#x}"),
            }
        };
    }
    names!(GL_NO_ERROR GL_INVALID_ENUM GL_INVALID_VALUE GL_INVALID_OPERATION GL_STACK_OVERFLOW
        GL_STACK_UNDERFLOW GL_OUT_OF_MEMORY GL_INVALID_FRAMEBUFFER_OPERATION GL_TABLE_TOO_LARGE)
}

/// Asserts what `glGetError` returns, which clears it.
#[track_caller]
pub fn assert_error(expected: u32) {
    let actual = glGetError();
    assert!(actual == expected, "expected {}, got {}", error_name(expected), error_name(actual));
}

#[track_caller]
pub fn assert_no_error() {
    assert_error(GL_NO_ERROR);
}

/// The first `N` values that a query writes: `query(|out| glGetLightfv(GL_LIGHT0, GL_DIFFUSE, out))`.
pub fn query<T: Copy + Default, const N: usize>(call: impl FnOnce(*mut T)) -> [T; N] {
    let mut values = vec![T::default(); N.max(QUERY_ROOM)];
    call(values.as_mut_ptr());
    std::array::from_fn(|index| values[index])
}

/// The first value that a query writes.
pub fn query_one<T: Copy + Default>(call: impl FnOnce(*mut T)) -> T {
    query::<T, 1>(call)[0]
}

/// One new object name: `generate(glGenTextures)`.
pub fn generate(call: impl FnOnce(i32, *mut u32)) -> u32 {
    query_one(|name| call(1, name))
}

pub fn get_integers<const N: usize>(pname: u32) -> [i32; N] {
    query(|out| glGetIntegerv(pname, out))
}

pub fn get_floats<const N: usize>(pname: u32) -> [f32; N] {
    query(|out| glGetFloatv(pname, out))
}

pub fn get_integer(pname: u32) -> i32 {
    get_integers::<1>(pname)[0]
}

/// A `GLenum` or an object name.
pub fn get_enum(pname: u32) -> u32 {
    get_integer(pname) as u32
}

pub fn get_float(pname: u32) -> f32 {
    get_floats::<1>(pname)[0]
}

#[track_caller]
pub fn get_string(name: u32) -> String {
    text_at(glGetString(name))
}

/// A C string that the driver returned.
#[track_caller]
pub fn text_at<T>(text: *const T) -> String {
    assert!(!text.is_null(), "the string is NULL");
    // SAFETY: the driver's strings end in a NUL.
    unsafe { CStr::from_ptr(text.cast()) }.to_string_lossy().into_owned()
}

pub fn clear_to(color: [u8; 4]) {
    let [red, green, blue, alpha] = color.map(|channel| f32::from(channel) / 255.0);
    glClearColor(red, green, blue, alpha);
    glClear(GL_COLOR_BUFFER_BIT);
}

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
