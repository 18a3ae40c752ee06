//! Assembled primitives and their shaded vertices, as one stage hands them to the next.

use crate::raster::assembly::Row;
use crate::raster::records::{Assembled, MAX_LANES, WINDOW_WORD, outside};
use crate::raster::topology::Class;

/// At least one primitive. Vertex `n` of a row is at byte `n * stride + bias` of some list of vertices.
#[derive(Clone, Copy)]
pub struct PrimitiveList<'a> {
    pub class: Class,
    /// Followed by a vector's worth of other valid rows.
    pub(super) rows: &'a [Row],
    /// Two with adjacency, and otherwise one.
    pub(super) rows_each: usize,
    /// The word where the vertices that were shaded for it start.
    pub(super) start: usize,
    pub(super) stride: u32,
    pub(super) bias: u32,
}

impl<'a> PrimitiveList<'a> {
    /// `rows` are padded, and their vertex `first` is the one at word `start`.
    pub(super) fn new(class: Class, rows: &'a [Row], start: usize, words: usize, first: u32) -> Self {
        let stride = 4 * words as u32;
        let bias = (4 * start as u32).wrapping_sub(first.wrapping_mul(stride));
        Self { class, rows, rows_each: 1, start, stride, bias }
    }

    pub fn len(&self) -> usize {
        (self.rows.len() >> (self.rows_each - 1)) - MAX_LANES
    }

    /// The byte offsets of each primitive's vertices, and its tag. It is not for primitives with adjacency.
    pub fn iter(self) -> impl Iterator<Item = ([u32; 3], u32)> + use<'a> {
        let offset = move |vertex: u32| vertex.wrapping_mul(self.stride).wrapping_add(self.bias);
        self.rows[..self.len()].iter().map(move |&[a, b, c, tag]| ([a, b, c].map(offset), tag))
    }

    pub(super) fn over(self, vertices: &'a [u32]) -> Primitives<'a> {
        Primitives { list: self, vertices, viewport: 0 }
    }
}

#[derive(Clone, Copy)]
pub struct Primitives<'a> {
    pub list: PrimitiveList<'a>,
    pub vertices: &'a [u32],
    pub viewport: u8,
}

impl Primitives<'_> {
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// See [`PrimitiveList::iter`].
    pub fn iter(&self) -> impl Iterator<Item = ([u32; 3], u32)> {
        self.list.iter()
    }

    pub fn for_routine(&self) -> Assembled {
        let PrimitiveList { rows, stride, bias, .. } = self.list;
        let (primitives, vertices) = (rows.as_ptr() as usize, self.vertices.as_ptr() as usize);
        Assembled { primitives, count: self.len() as u32, stride, bias, vertices }
    }

    /// How many do not lie wholly outside one clipping plane.
    pub(super) fn count_not_outside(&self) -> usize {
        let shared = |corners: [u32; 3], axis: usize| {
            let codes = corners.map(|corner| self.vertices[corner as usize / 4 + WINDOW_WORD + axis] as i32);
            codes.into_iter().fold(0xff, |shared, codes| shared & codes)
        };
        self.iter()
            .filter(|&(corners, _)| shared(corners, 0) & !outside::GUARD_BAND | shared(corners, 1) == 0)
            .count()
    }
}

/// Repeats the last `group` elements, which are one or two, for a whole vector.
pub(super) fn pad<T: Copy>(elements: &mut Vec<T>, group: usize) {
    let last = [elements[elements.len() - group], elements[elements.len() - 1]];
    for _ in 0..group {
        elements.extend_from_slice([last; MAX_LANES / 2].as_flattened());
    }
}
