//! The OpenGL functions that GLUT itself calls, each looked up on first use.
#![allow(non_snake_case, reason = "OpenGL's names")]

use std::ffi::{CStr, CString, c_char, c_void};
use std::sync::LazyLock;

use crate::{driver, message};

pub const CURRENT_BIT: u32 = 1;
pub const CLIENT_PIXEL_STORE_BIT: u32 = 1;
pub const CLIENT_VERTEX_ARRAY_BIT: u32 = 2;
pub const UNPACK_LSB_FIRST: u32 = 0x0CF1;
pub const UNPACK_ROW_LENGTH: u32 = 0x0CF2;
pub const UNPACK_SKIP_ROWS: u32 = 0x0CF3;
pub const UNPACK_SKIP_PIXELS: u32 = 0x0CF4;
pub const UNPACK_ALIGNMENT: u32 = 0x0CF5;
pub const UNSIGNED_INT: u32 = 0x1405;
pub const FLOAT: u32 = 0x1406;
const EXTENSIONS: u32 = 0x1F03;
pub const N3F_V3F: u32 = 0x2A25;
pub const TEXTURE_COORD_ARRAY: u32 = 0x8078;
const NUM_EXTENSIONS: u32 = 0x821D;
pub const VERTEX_ARRAY_BINDING: u32 = 0x85B5;
pub const ARRAY_BUFFER: u32 = 0x8892;
pub const ELEMENT_ARRAY_BUFFER: u32 = 0x8893;
pub const ARRAY_BUFFER_BINDING: u32 = 0x8894;
pub const STREAM_DRAW: u32 = 0x88E0;
pub const PIXEL_UNPACK_BUFFER: u32 = 0x88EC;

fn required(name: &str) -> *mut c_void {
    let address = driver::proc_address(&CString::new(name).unwrap_or_default());
    if address.is_null() {
        message::fatal(&format!("the OpenGL driver has no {name}"));
    }
    address
}

macro_rules! functions {
    ($safety:tt $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        $(functions!(@one $safety $name($($argument: $type),*) $($result)?);)*
    };
    (@one [$($safety:tt)?] $name:ident($($argument:ident: $type:ty),*) $($result:ty)?) => {
        pub $($safety)? fn $name($($argument: $type),*) $(-> $result)? {
            type Function = extern "C" fn($($type),*) $(-> $result)?;
            static FUNCTION: LazyLock<Function> = LazyLock::new(|| {
                // SAFETY: the signature is the specification's.
                unsafe { std::mem::transmute::<*mut c_void, Function>(required(stringify!($name))) }
            });
            FUNCTION($($argument),*)
        }
    };
}

functions! { []
    fn glBegin(mode: u32);
    fn glBindBuffer(target: u32, buffer: u32);
    fn glBindVertexArray(array: u32);
    fn glColor3f(red: f32, green: f32, blue: f32);
    fn glEnableClientState(array: u32);
    fn glEnableVertexAttribArray(index: u32);
    fn glEnd();
    fn glFlush();
    fn glGetError() -> u32;
    fn glGetStringi(name: u32, index: u32) -> *const c_char;
    fn glPixelStorei(name: u32, value: i32);
    fn glPopAttrib();
    fn glPopClientAttrib();
    fn glPushAttrib(mask: u32);
    fn glPushClientAttrib(mask: u32);
    fn glTranslatef(x: f32, y: f32, z: f32);
    fn glVertex2f(x: f32, y: f32);
    fn glViewport(x: i32, y: i32, width: i32, height: i32);
}

// These follow pointers, which must be as the specification demands.
functions! { [unsafe]
    fn glBitmap(width: i32, height: i32, x: f32, y: f32, right: f32, up: f32, bits: *const u8);
    fn glBufferData(target: u32, size: isize, data: *const c_void, usage: u32);
    fn glDeleteBuffers(count: i32, buffers: *const u32);
    fn glDeleteVertexArrays(count: i32, arrays: *const u32);
    fn glDrawElements(mode: u32, count: i32, kind: u32, indices: *const c_void);
    fn glGenBuffers(count: i32, buffers: *mut u32);
    fn glGenVertexArrays(count: i32, arrays: *mut u32);
    fn glGetIntegerv(name: u32, values: *mut i32);
    fn glInterleavedArrays(format: u32, stride: i32, data: *const c_void);
    fn glNormalPointer(kind: u32, stride: i32, data: *const c_void);
    fn glTexCoordPointer(size: i32, kind: u32, stride: i32, data: *const c_void);
    fn glVertexAttribPointer(index: u32, size: i32, kind: u32, normalized: u8, stride: i32, data: *const c_void);
    fn glVertexPointer(size: i32, kind: u32, stride: i32, data: *const c_void);
}

/// The first value of a piece of state.
pub fn integer(name: u32) -> i32 {
    let mut values = [0; 16];
    // SAFETY: no state that GLUT asks for is larger than a matrix.
    unsafe { glGetIntegerv(name, values.as_mut_ptr()) };
    values[0]
}

pub fn has_extension(wanted: &[u8]) -> bool {
    let names = (0..integer(NUM_EXTENSIONS)).map(|index| glGetStringi(EXTENSIONS, index as u32));
    // SAFETY: the driver gives null or a C string.
    names.filter(|name| !name.is_null()).any(|name| unsafe { CStr::from_ptr(name) }.to_bytes() == wanted)
}

/// Prints the pending errors and clears them.
pub fn report_errors() {
    const FIRST: u32 = 0x0500;
    const NAMES: [&str; 7] = [
        "invalid enumerant",
        "invalid value",
        "invalid operation",
        "stack overflow",
        "stack underflow",
        "out of memory",
        "invalid framebuffer operation",
    ];
    // Bounded, because between glBegin and glEnd asking is itself an error.
    for code in std::iter::repeat_with(glGetError).take(NAMES.len()).take_while(|&code| code != 0) {
        match NAMES.get(code.wrapping_sub(FIRST) as usize) {
            Some(name) => message::warn(&format!("GL error: {name}")),
            None => message::warn(&format!("GL error: {code:#06x}")),
        }
    }
}
