//! The blocks that boxes and bitmaps cover. The blocks of triangles come from the coverage routine.

use super::batch::Rectangle;
use super::block_list::BlockList;
use super::records::{Block, CELLS_ACROSS, TILE_SIZE};
use crate::memory::Rect;

/// The cell of a pixel in its tile, and its bit there.
pub fn locate(x: i32, y: i32) -> (u16, u32) {
    let (x, y) = (x as usize % TILE_SIZE, y as usize % TILE_SIZE);
    ((y / 2 * CELLS_ACROSS + x / 4) as u16, 1 << (y % 2 * 4 + x % 4))
}

/// Visits each block that `area`, which is within one tile, meets: its corner, and the pixels inside the area.
#[inline]
pub fn for_each_block(area: Rect, mut visit: impl FnMut(i32, i32, u32)) {
    for y in (area.y0 & !1..area.y1).step_by(2) {
        let rows = u32::from(y >= area.y0) | u32::from(y + 1 < area.y1) << 4;
        for x in (area.x0 & !3..area.x1).step_by(4) {
            let columns = (1 << (area.x1 - x).min(4)) - (1 << (area.x0 - x).max(0));
            visit(x, y, columns * rows);
        }
    }
}

/// These add blocks of one sample.
impl BlockList {
    pub(super) fn push(&mut self, block: Block) {
        self.blocks[self.len] = block;
        self.len += usize::from(block.mask != 0);
    }

    #[inline(always)]
    pub fn add_box(&mut self, primitive: u16, area: Rect) {
        let (cell, bit) = locate(area.x0, area.y0);
        let (left, bottom) = (area.x0 as usize % 4, area.y0 as usize % 2);
        if (area.width(), area.height()) == (1, 1) {
            self.push(Block { primitive, cell, mask: bit });
        } else if area.width() <= 5 && area.height() <= 5 {
            // Which of these six cells a small point meets cannot be predicted.
            let (columns, rows) =
                (((1u32 << area.width()) - 1) << left, ((1u32 << area.height()) - 1) << bottom);
            let (blocks, mut count) = (&mut self.blocks[self.len..][..8], 0);
            for (up, across) in [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0), (2, 1)] {
                let mask = (columns >> (4 * across) & 15) * [0, 1, 16, 17][rows as usize >> (2 * up) & 3];
                blocks[count % 8] = Block { primitive, cell: cell + up * CELLS_ACROSS as u16 + across, mask };
                count += usize::from(mask != 0);
            }
            self.len += count;
        } else {
            self.add_large_box(primitive, area);
        }
    }

    fn add_large_box(&mut self, primitive: u16, area: Rect) {
        for_each_block(area, |x, y, pixels| {
            self.push(Block { primitive, cell: locate(x, y).0, mask: pixels })
        });
    }

    pub fn add_bitmap(&mut self, primitive: u16, area: Rect, rectangle: &Rectangle) {
        let Some(bitmap) = &rectangle.bitmap else { return };
        let corner = rectangle.area;
        for_each_block(area, |x, y, inside| {
            let pixels = inside & bitmap.block(x - corner.x0, y - corner.y0);
            self.push(Block { primitive, cell: locate(x, y).0, mask: pixels });
        });
    }
}
