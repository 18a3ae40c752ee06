//! A tile's list of blocks, and the removal of those that later ones hide.

use super::records::{Block, CELLS, mask_words};
use std::ops::Range;

#[derive(Default)]
pub struct BlockList {
    /// [`Block::LIST_ROOM`] blocks for each word of a mask.
    pub blocks: Vec<Block>,
    pub len: usize,
    /// How many words a mask has.
    pub words: usize,
}

impl BlockList {
    /// Empties the list, for targets with this many samples.
    pub fn restart(&mut self, samples: u32) {
        (self.len, self.words) = (0, mask_words(samples as usize));
        self.blocks.resize(self.blocks.len().max(self.words * Block::LIST_ROOM), Block::default());
    }

    pub fn is_full(&self) -> bool {
        self.len >= Block::LIST_LIMIT
    }

    /// The whole mask of each of these blocks.
    pub fn masks(&self, blocks: Range<usize>) -> impl Iterator<Item = u64> {
        blocks.map(|index| {
            let upper = if self.words > 1 { self.blocks[Block::LIST_ROOM + index].mask } else { 0 };
            u64::from(self.blocks[index].mask) | u64::from(upper) << 32
        })
    }

    /// Gives the pixels of the blocks from `start` on to several samples. `samples` has the lowest bit of each
    /// one's byte.
    pub fn spread(&mut self, start: usize, samples: u64) {
        for index in start..self.len {
            let mask = u64::from(self.blocks[index].mask) * samples;
            for word in 0..self.words {
                self.blocks[word * Block::LIST_ROOM + index].mask = (mask >> (32 * word)) as u32;
            }
        }
    }

    /// Drops the blocks that later opaque ones hide. `parts` are the ranges of the list from the last to the first,
    /// each with whether it is opaque.
    ///
    /// Masks stay as they are, so that where the list happened to be cut cannot change a result.
    pub fn drop_hidden<'a>(&mut self, parts: impl Iterator<Item = (&'a mut Range<usize>, bool)>) {
        if self.words == 1 { self.drop_hidden_of::<1>(parts) } else { self.drop_hidden_of::<2>(parts) }
    }

    fn drop_hidden_of<'a, const WORDS: usize>(
        &mut self,
        parts: impl Iterator<Item = (&'a mut Range<usize>, bool)>,
    ) {
        let mut hidden = [[0u32; WORDS]; CELLS];
        for (part, is_opaque) in parts {
            let hides = if is_opaque { u32::MAX } else { 0 };
            let mut lists = self.blocks.chunks_exact_mut(Block::LIST_ROOM);
            let mut lists: [&mut [Block]; WORDS] =
                std::array::from_fn(|_| &mut lists.next().expect("each word has a list")[part.clone()]);
            let mut kept = lists[0].len();
            for index in (0..kept).rev() {
                let (hidden, mut shown) = (&mut hidden[usize::from(lists[0][index].cell) % CELLS], 0);
                for (list, hidden) in lists.iter_mut().zip(hidden) {
                    let block = list[index];
                    list[kept - 1] = block;
                    shown |= block.mask & !*hidden;
                    *hidden |= block.mask & hides;
                }
                kept -= usize::from(shown != 0);
            }
            part.start += kept;
        }
    }
}
