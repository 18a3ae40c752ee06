//! The bits of a bitmap while it waits to be drawn.

use crate::error::GlResult;
use smallvec::SmallVec;

/// Enough for a glyph.
const INLINE_BYTES: usize = 64;

/// Rows from the bottom up, each byte with its leftmost pixel in bit 0.
pub struct Bitmap {
    bytes: SmallVec<[u8; INLINE_BYTES]>,
    row_bytes: usize,
    /// Where each row starts in its first byte.
    first_bit: u32,
}

impl Bitmap {
    /// `fill` takes the number of each row and its bytes.
    #[inline]
    pub fn new(
        row_bytes: usize,
        height: u32,
        first_bit: u32,
        fill: impl Fn(u32, &mut [u8]),
    ) -> GlResult<Self> {
        let length = row_bytes.saturating_mul(height as usize);
        let mut bytes = SmallVec::from_buf_and_len([0; INLINE_BYTES], length.min(INLINE_BYTES));
        if length > INLINE_BYTES {
            let mut large = Vec::new();
            large.try_reserve_exact(length)?;
            large.resize(length, 0);
            bytes = SmallVec::from_vec(large);
        }
        (0..).zip(bytes.chunks_mut(row_bytes.max(1))).for_each(|(y, row)| fill(y, row));
        Ok(Self { bytes, row_bytes, first_bit })
    }

    /// Puts the rows in the opposite order.
    pub fn flip(&mut self) {
        self.bytes.reverse();
        self.bytes.chunks_mut(self.row_bytes.max(1)).for_each(<[u8]>::reverse);
    }

    /// What it keeps alive while it is queued.
    pub(super) fn bytes(&self) -> usize {
        self.bytes.len()
    }

    /// The 4x2 pixels from a corner, as the mask of a block. Those outside the bitmap have any value.
    #[inline]
    pub(super) fn block(&self, x: i32, y: i32) -> u32 {
        let (bytes, bit) = (&self.bytes[..], x as isize + self.first_bit as isize);
        let byte = |index: isize| bytes.get(index as usize).map_or(0, |&byte| u32::from(byte));
        let row = |y: i32| {
            let index = y as isize * self.row_bytes as isize + (bit >> 3);
            (byte(index) | byte(index + 1) << 8) >> (bit & 7) & 15
        };
        row(y) | row(y + 1) << 4
    }
}
