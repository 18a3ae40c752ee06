//! ASTC's two-dimensional blocks in the LDR profile, decoded to 8 bits a channel.

use astc_decode::{Footprint, astc_decode_block};

/// The block sizes, in the order of their constants.
#[rustfmt::skip]
pub const ASTC_FOOTPRINTS: [[u8; 2]; 14] = [
    [4, 4], [5, 4], [5, 5], [6, 5], [6, 6], [8, 5], [8, 6],
    [8, 8], [10, 5], [10, 6], [10, 8], [10, 10], [12, 10], [12, 12],
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Astc {
    pub footprint: [u8; 2],
}

impl Astc {
    /// A malformed or HDR block is magenta, the specification's error colour.
    pub(super) fn decode(self, block: &[u8], texels: &mut [u8]) {
        let ([width, height], (texels, _)) = (self.footprint.map(u32::from), texels.as_chunks_mut());
        astc_decode_block(&block.as_chunks().0[0], Footprint::new(width, height), |x, y, texel| {
            texels[(y * width + x) as usize] = texel;
        });
    }
}
