//! Packs the covered pixels of sparse blocks side by side, so that shading fills its lanes.
//!
//! A block of a point, a thin line or a tiny triangle has a pixel or two in its eight lanes.

use super::records::{Block, Fragment, LANE_SHIFT, MAX_LANES};

/// How many blocks are packed for one call of a routine.
pub const BLOCKS_AT_ONCE: usize = 256;

/// For each mask of one sample, the lanes that it has, placed as in a [`Fragment`].
static LANES: [[Fragment; 8]; 256] = {
    let (mut lanes, mut index) = ([[0; 8]; 256], 0usize);
    while index < 8 * 256 {
        let (mask, lane) = (index / 8, index % 8);
        if mask >> lane & 1 != 0 {
            lanes[mask][(mask % (1 << lane)).count_ones() as usize] = (lane as u32) << LANE_SHIFT;
        }
        index += 1;
    }
    lanes
};

/// Not every x86-64 CPU has an instruction for it.
static COUNTS: [u8; 256] = {
    let (mut counts, mut mask) = ([0; 256], 0usize);
    while mask < 256 {
        counts[mask] = mask.count_ones() as u8;
        mask += 1;
    }
    counts
};

/// How many pixels a block of one sample has.
pub fn pixels_in(block: &Block) -> usize {
    COUNTS[block.mask as usize % 256].into()
}

pub struct Packed([Fragment; 8 * BLOCKS_AT_ONCE + MAX_LANES]);

impl Default for Packed {
    fn default() -> Self {
        Self([0; _])
    }
}

impl Packed {
    /// Takes up to [`BLOCKS_AT_ONCE`] blocks, at least one, of one sample. In memory, a vector's worth of repeats of
    /// the last fragment follows the result.
    pub fn pack(&mut self, blocks: &[Block]) -> &[Fragment] {
        let (Self(fragments), mut count) = (self, 0);
        for block in blocks {
            let head = bytemuck::cast::<Block, u64>(*block) as u32;
            for (fragment, lane) in fragments[count..][..8].iter_mut().zip(&LANES[block.mask as usize % 256])
            {
                *fragment = lane | head;
            }
            count += pixels_in(block);
        }
        let last = fragments[count - 1];
        fragments[count..][..MAX_LANES].fill(last);
        &fragments[..count]
    }
}
