//! Reading errors and state back.

use crate::*;
use std::ffi::CStr;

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

/// Asserts the error that each call gives.
#[macro_export]
macro_rules! assert_errors {
    ($($error:ident: $($call:expr),+;)+) => {$($(
        $call;
        assert_eq!(glGetError(), $error, "{}", stringify!($call));
    )+)+};
}
