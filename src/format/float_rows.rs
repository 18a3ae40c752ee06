//! Rows of colours as floats to be filtered, with no more floats to a pixel than it has channels.

use super::bulk::Array;
use super::word::Word;
use super::{Encoding, Swizzle};

/// Reads pixels of one encoding as floats, and writes those floats in another.
#[derive(Clone, Copy)]
pub struct FloatRows<'a> {
    from: &'a Encoding,
    to: &'a Encoding,
    /// Present if both encodings are the same one or two words.
    narrow: Option<Array>,
}

impl<'a> FloatRows<'a> {
    pub fn new(from: &'a Encoding, to: &'a Encoding) -> Self {
        let is_narrow = |array: &Array| {
            let is_in_place = |lane: usize| {
                from.swizzle[lane] == Swizzle::IDENTITY[lane] && array.field(lane, Word::Float).bits > 0
            };
            array.count <= 2 && from == to && (0..array.count).all(is_in_place)
        };
        Self { from, to, narrow: Array::of(from).filter(is_narrow) }
    }

    /// The floats to a pixel: 1, 2 or 4.
    pub fn channels(&self) -> usize {
        self.narrow.map_or(4, |array| array.count)
    }

    /// The slices hold the same number of pixels.
    pub fn read(&self, row: &[u8], out: &mut [f32]) {
        match self.narrow {
            Some(array) => array.word.decode(row, out),
            None => self.from.read_colors(row, out.as_chunks_mut().0),
        }
    }

    /// The slices hold the same number of pixels.
    pub fn write(&self, values: &[f32], row: &mut [u8]) {
        match self.narrow {
            Some(array) => array.word.encode(values, row),
            None => self.to.write_colors(values.as_chunks().0, row),
        }
    }
}
