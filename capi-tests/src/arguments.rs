//! What a test may pass for each kind of C parameter.

use std::ffi::{CStr, c_void};

/// An offset into the bound buffer object, in place of a pointer.
#[derive(Clone, Copy)]
pub struct Offset(pub usize);

/// The null pointer, of any type.
pub const NULL: Offset = Offset(0);

/// A `GLint`, which some calls take a `GLenum` in.
pub trait Integer {
    fn bits(self) -> i32;
}

impl Integer for i32 {
    fn bits(self) -> i32 {
        self
    }
}

impl Integer for u32 {
    fn bits(self) -> i32 {
        self as i32
    }
}

/// A `const T *`: a value, array, slice or vector by reference, a raw pointer, or an [`Offset`].
pub trait Input<T> {
    fn pointer(self) -> *const T;
}

/// A `T *`: as [`Input`], by mutable reference.
pub trait Output<T> {
    fn pointer(self) -> *mut T;
}

/// A `const void *`: as [`Input`], of any plain data.
pub trait AnyInput {
    fn untyped(self) -> *const c_void;
}

/// A `void *`: as [`Output`], of any plain data.
pub trait AnyOutput {
    fn untyped(self) -> *mut c_void;
}

macro_rules! pointers {
    ($typed:ident $untyped:ident [$($reference:tt)+] [$($raw:tt)+] $of_slice:ident) => {
        pointers!(@typed $typed [$($raw)+] [] $($reference)+ T, |value| value);
        pointers!(@typed $typed [$($raw)+] [, const N: usize] $($reference)+ [T; N], |array| array.$of_slice());
        pointers!(@typed $typed [$($raw)+] [] $($reference)+ [T], |slice| slice.$of_slice());
        pointers!(@typed $typed [$($raw)+] [] $($reference)+ Vec<T>, |vector| vector.$of_slice());
        pointers!(@typed $typed [$($raw)+] [] $($raw)+ T, |pointer| pointer);
        pointers!(@typed $typed [$($raw)+] [] Offset, |offset| offset.0 as _);
        pointers!(@untyped $untyped [$($raw)+] [T: bytemuck::Pod, const N: usize] $($reference)+ [T; N], |array| array.$of_slice().cast());
        pointers!(@untyped $untyped [$($raw)+] [T: bytemuck::Pod] $($reference)+ [T], |slice| slice.$of_slice().cast());
        pointers!(@untyped $untyped [$($raw)+] [T: bytemuck::Pod] $($reference)+ Vec<T>, |vector| vector.$of_slice().cast());
        pointers!(@untyped $untyped [$($raw)+] [T] $($raw)+ T, |pointer| pointer.cast());
        pointers!(@untyped $untyped [$($raw)+] [] Offset, |offset| offset.0 as _);
    };
    (@typed $trait:ident [$($raw:tt)+] [$($generics:tt)*] $source:ty, |$name:ident| $pointer:expr) => {
        impl<T $($generics)*> $trait<T> for $source {
            fn pointer(self) -> $($raw)+ T {
                let $name = self;
                $pointer
            }
        }
    };
    (@untyped $trait:ident [$($raw:tt)+] [$($generics:tt)*] $source:ty, |$name:ident| $pointer:expr) => {
        impl<$($generics)*> $trait for $source {
            fn untyped(self) -> $($raw)+ c_void {
                let $name = self;
                $pointer
            }
        }
    };
}

pointers!(Input AnyInput [&] [*const] as_ptr);
pointers!(Output AnyOutput [&mut] [*mut] as_mut_ptr);

/// A `const GLchar *`: Rust text or bytes, a C string, or [`NULL`].
pub trait Text {
    fn terminated(self) -> Terminated;
}

pub struct Terminated(Option<Vec<u8>>);

impl Terminated {
    pub fn as_ptr(&self) -> *const u8 {
        self.0.as_ref().map_or(std::ptr::null(), Vec::as_ptr)
    }
}

macro_rules! texts {
    ($($source:ty => $bytes:expr,)+) => {$(
        impl Text for $source {
            fn terminated(self) -> Terminated {
                Terminated(Some([$bytes(self), &[0]].concat()))
            }
        }
    )+};
}

texts! {
    &str => str::as_bytes,
    &String => String::as_bytes,
    &CStr => CStr::to_bytes,
    &[u8] => std::convert::identity,
}

impl Text for Offset {
    fn terminated(self) -> Terminated {
        assert_eq!(self.0, 0, "text cannot be in a buffer object");
        Terminated(None)
    }
}
