//! Loops and transposes that the routines share.

use crate::raster::records::Assembled;
use jit::{F32, I32, Scalar, Var, break_if, lane_index, lanes, repeat, transpose4};
use std::mem::offset_of;

/// Runs `body` at `start`, and at every `step` after it that is below `end`.
pub fn each(start: Scalar, end: Scalar, step: usize, body: impl FnOnce(Scalar)) {
    let cursor = Var::new(start);
    repeat(|| {
        body(cursor.get());
        cursor.set(cursor.get() + step);
        break_if(cursor.get().ge(end));
    });
}

/// Four words from each of the `lanes()` records of `size` bytes at `address`.
pub fn load_records(address: Scalar, size: usize) -> [I32; 4] {
    transpose4(std::array::from_fn(|lane| (address + lane * size).load_rows(4 * size, 4)))
}

/// The inverse of [`load_records`].
pub fn store_records(address: Scalar, size: usize, words: [I32; 4]) {
    for (lane, part) in transpose4(words).into_iter().enumerate() {
        (address + lane * size).store_rows(4 * size, 4, part);
    }
}

pub fn broadcast_array<const N: usize>(address: Scalar, offset: usize) -> [F32; N] {
    std::array::from_fn(|index| address.broadcast_f32(offset + 4 * index))
}

/// A vector of assembled primitives.
pub struct PrimitiveLanes {
    /// Each lane's place in the list.
    pub index: I32,
    /// The lanes that are within the list.
    pub exists: I32,
    /// Byte offsets from `vertices`.
    pub corners: Vec<I32>,
    pub tag: I32,
    pub vertices: Scalar,
}

/// Loops over the [`Assembled`] at `input`, whose primitives have `rows` rows each.
pub fn each_primitive(input: Scalar, rows: usize, body: impl FnOnce(PrimitiveLanes)) {
    let (list, count) =
        (input.load_u64(offset_of!(Assembled, primitives)), input.load_u32(offset_of!(Assembled, count)));
    let [stride, bias] =
        [offset_of!(Assembled, stride), offset_of!(Assembled, bias)].map(|at| input.broadcast_i32(at));
    let vertices = input.load_u64(offset_of!(Assembled, vertices));
    each(0.into(), count, lanes(), |first| {
        let words: Vec<_> =
            (0..rows).map(|row| load_records(list + first * (16 * rows) + 16 * row, 16 * rows)).collect();
        let corners = words.iter().flat_map(|row| &row[..3]).map(|&vertex| vertex * stride + bias).collect();
        let index = first.splat() + lane_index();
        body(PrimitiveLanes { index, exists: index.lt(count.splat()), corners, tag: words[0][3], vertices });
    });
}
