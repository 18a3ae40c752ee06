//! The caller's memory. Only `abi` can wrap a raw pointer, and only this file dereferences one.
//!
//! A C pointer carries no length, so the contract is the specification's: it is valid for as many
//! elements as the call is defined to touch. Null and misaligned pointers are handled.

use crate::error::{GlError, GlResult, ensure, gl_error};
use bytemuck::Pod;
use std::borrow::Cow;
use std::ffi::CStr;
use std::marker::PhantomData;

/// The limit of a pointer whose length only the specification knows.
const UNKNOWN: usize = usize::MAX;
/// No memory is mapped below this. A pointer that is lower is null, or an offset whose buffer is not bound.
pub const LOWEST_ADDRESS: usize = 4096;

/// A `const T *` argument.
#[derive(Clone, Copy)]
pub struct In<'a, T> {
    pointer: *const T,
    limit: usize,
    lifetime: PhantomData<&'a [T]>,
}

impl<'a, T: Pod> In<'a, T> {
    /// # Safety
    /// `pointer` is null, or valid for the reads that the specification defines for the call.
    pub unsafe fn new(pointer: *const T) -> Self {
        Self { pointer, limit: UNKNOWN, lifetime: PhantomData }
    }

    pub fn from_slice(elements: &'a [T]) -> Self {
        Self { pointer: elements.as_ptr(), limit: elements.len(), lifetime: PhantomData }
    }

    /// The value of a scalar call, as its vector form would pass it.
    pub fn single(value: &'a T) -> Self {
        Self::from_slice(std::slice::from_ref(value))
    }

    pub fn null() -> Self {
        Self { pointer: std::ptr::null(), limit: UNKNOWN, lifetime: PhantomData }
    }

    /// An offset into a buffer object, through which nothing can be read.
    pub fn offset(bytes: usize) -> Self {
        Self { pointer: bytes as *const T, limit: 0, lifetime: PhantomData }
    }

    pub fn is_null(self) -> bool {
        self.pointer.is_null()
    }

    /// The pointer's value, which is an offset when a buffer object is bound.
    pub fn address(self) -> usize {
        self.pointer as usize
    }

    pub fn untyped(self) -> In<'a, u8> {
        In {
            pointer: self.pointer.cast(),
            limit: self.limit.saturating_mul(size_of::<T>()),
            lifetime: PhantomData,
        }
    }

    /// The bytes of `count` elements from element `start`.
    #[inline]
    pub fn bytes_at(self, start: usize, count: usize) -> GlResult<&'a [u8]> {
        if count == 0 {
            return Ok(&[]);
        }
        check_extent::<T>(self.address(), start.saturating_add(count), self.limit)?;
        // SAFETY: not null, and in range by the constructor's contract.
        Ok(unsafe { std::slice::from_raw_parts(self.pointer.add(start).cast(), count * size_of::<T>()) })
    }

    /// The first `count` elements, copied only if they are misaligned.
    pub fn slice(self, count: usize) -> GlResult<Cow<'a, [T]>> {
        let bytes = self.bytes_at(0, count)?;
        Ok(bytemuck::try_cast_slice(bytes)
            .map_or_else(|_| bytemuck::pod_collect_to_vec(bytes).into(), Cow::from))
    }

    #[inline]
    pub fn get(self, index: usize) -> GlResult<T> {
        self.bytes_at(index, 1).map(bytemuck::pod_read_unaligned)
    }

    #[inline]
    pub fn array<const N: usize>(self) -> GlResult<[T; N]> {
        self.bytes_at(0, N).map(bytemuck::pod_read_unaligned)
    }
}

impl<'a> In<'a, u8> {
    /// `length` bytes, or those before the first NUL if `length` is negative.
    pub fn string(self, length: i32) -> GlResult<&'a [u8]> {
        if let Ok(length) = usize::try_from(length) {
            return self.bytes_at(0, length);
        }
        if self.limit != UNKNOWN {
            return Ok(self.bytes_at(0, self.limit)?.split(|&byte| byte == 0).next().unwrap_or_default());
        }
        check_extent::<u8>(self.address(), 1, self.limit)?;
        // SAFETY: not null, and the call is defined to read up to a NUL.
        Ok(unsafe { CStr::from_ptr(self.pointer.cast()) }.to_bytes())
    }

    /// Keeps the pointer for later calls to read, as vertex arrays do.
    pub fn retain(self) -> Retained {
        assert!(self.limit == UNKNOWN, "only the caller's own pointers outlive a call");
        Retained(self.address())
    }
}

impl<'a> In<'a, usize> {
    /// An element of an array of pointers.
    pub fn pointer_at(self, index: usize) -> GlResult<In<'a, u8>> {
        assert!(self.limit == UNKNOWN, "only the caller vouches for the pointers in an array");
        Ok(In { pointer: self.get(index)? as *const u8, limit: UNKNOWN, lifetime: PhantomData })
    }
}

/// A `T *` argument.
pub struct Out<'a, T> {
    pointer: *mut T,
    limit: usize,
    lifetime: PhantomData<&'a mut [T]>,
}

impl<'a, T: Pod> Out<'a, T> {
    /// # Safety
    /// `pointer` is null, or valid for the writes that the specification defines for the call.
    pub unsafe fn new(pointer: *mut T) -> Self {
        Self { pointer, limit: UNKNOWN, lifetime: PhantomData }
    }

    pub fn is_null(&self) -> bool {
        self.pointer.is_null()
    }

    /// The pointer's value, which is an offset when a buffer object is bound.
    pub fn address(&self) -> usize {
        self.pointer as usize
    }

    /// The bytes of `count` elements from element `start`.
    pub fn bytes_at(&mut self, start: usize, count: usize) -> GlResult<&mut [u8]> {
        if count == 0 {
            return Ok(&mut []);
        }
        check_extent::<T>(self.address(), start.saturating_add(count), self.limit)?;
        // SAFETY: not null, and in range by the constructor's contract.
        Ok(unsafe { std::slice::from_raw_parts_mut(self.pointer.add(start).cast(), count * size_of::<T>()) })
    }

    pub fn write_at(&mut self, start: usize, elements: &[T]) -> GlResult {
        self.bytes_at(start, elements.len())?.copy_from_slice(bytemuck::cast_slice(elements));
        Ok(())
    }

    pub fn write(mut self, elements: &[T]) -> GlResult {
        self.write_at(0, elements)
    }

    /// Writes a result that the caller may decline by passing null.
    pub fn write_optional(self, value: T) -> GlResult {
        if self.is_null() { Ok(()) } else { self.write(&[value]) }
    }

    /// Keeps the pointer for later calls to write, as the selection and feedback buffers do.
    pub fn retain(self) -> RetainedOut<T> {
        RetainedOut(self.address(), PhantomData)
    }
}

impl Out<'_, u8> {
    /// Writes as much of `text` as fits in `capacity` with its NUL, and the length written without it.
    pub fn write_string(mut self, capacity: i32, length: Out<i32>, text: &[u8]) -> GlResult {
        ensure!(capacity >= 0, InvalidValue, "bufSize {capacity} is negative");
        let text = &text[..text.len().min((capacity as usize).saturating_sub(1))];
        if capacity > 0 && !self.is_null() {
            self.write_at(0, text)?;
            self.write_at(text.len(), &[0])?;
        }
        length.write_optional(text.len() as i32)
    }
}

/// An input pointer that the caller keeps valid for the later calls that are defined to read it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Retained(usize);

impl Retained {
    pub fn address(self) -> usize {
        self.0
    }

    pub fn offset(self, bytes: usize) -> Self {
        Self(self.0.wrapping_add(bytes))
    }

    pub fn input(&self) -> In<'_, u8> {
        In { pointer: self.0 as *const u8, limit: UNKNOWN, lifetime: PhantomData }
    }
}

/// An output pointer that the caller keeps valid for the later calls that are defined to write it.
#[derive(Clone, Copy, Debug, Default)]
pub struct RetainedOut<T>(usize, PhantomData<T>);

impl<T> RetainedOut<T> {
    pub fn address(&self) -> usize {
        self.0
    }

    pub fn output(&mut self) -> Out<'_, T> {
        Out { pointer: self.0 as *mut T, limit: UNKNOWN, lifetime: PhantomData }
    }
}

#[inline]
fn check_extent<T>(address: usize, end: usize, limit: usize) -> GlResult {
    if address < LOWEST_ADDRESS {
        return Err(not_an_address(address));
    }
    ensure!(
        end <= limit,
        InvalidEnum,
        "the parameter has {end} values, so it needs the vector form of the call"
    );
    ensure!(end <= isize::MAX as usize / size_of::<T>(), InvalidValue, "the data is larger than memory");
    Ok(())
}

#[cold]
fn not_an_address(address: usize) -> GlError {
    match address {
        0 => gl_error!(InvalidValue, "a pointer argument is NULL"),
        _ => gl_error!(InvalidValue, "a pointer argument is the offset {address}, and no buffer is bound"),
    }
}
