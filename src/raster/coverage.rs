//! The blocks that boxes, lines and bitmaps cover. Those of triangles come from the coverage routine.

use super::batch::Rectangle;
use super::records::{Block, CELLS, CELLS_ACROSS, Primitive, TILE_SIZE};
use super::setup::Bresenham;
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

/// The `samples` that its methods take has the lowest bit of each sample's byte.
pub struct BlockList {
    pub blocks: Vec<Block>,
    pub len: usize,
}

impl Default for BlockList {
    fn default() -> Self {
        Self { blocks: vec![Block::default(); Self::LIMIT + CELLS + 2], len: 0 }
    }
}

impl BlockList {
    /// A list this long is drawn before anything is added. The longer it is, the more hidden blocks are found.
    pub const LIMIT: usize = 16 * CELLS;

    fn push(&mut self, block: Block) {
        self.blocks[self.len] = block;
        self.len += usize::from(block.mask != 0);
    }

    pub fn add_box(&mut self, primitive: u16, area: Rect, samples: u32) {
        for_each_block(area, |x, y, pixels| {
            self.push(Block { primitive, cell: locate(x, y).0, mask: pixels * samples })
        });
    }

    pub fn add_bitmap(&mut self, primitive: u16, area: Rect, samples: u32, rectangle: &Rectangle) {
        let Some(bitmap) = &rectangle.bitmap else { return };
        let corner = rectangle.area;
        for_each_block(area, |x, y, inside| {
            let pixels = inside & bitmap.block(x - corner.x0, y - corner.y0);
            self.push(Block { primitive, cell: locate(x, y).0, mask: pixels * samples });
        });
    }

    /// A wide line is this many thin ones side by side.
    pub fn strands(line: &Primitive) -> i32 {
        Bresenham::of(line).width
    }

    pub fn add_line(&mut self, primitive: u16, area: Rect, samples: u32, line: &Primitive, strand: i32) {
        let line = Bresenham::of(line);
        let (across, up) = (area.x0..area.x1, area.y0..area.y1);
        let (columns, rows) = if line.major == 0 { (across, up) } else { (up, across) };
        let (first, step) = line.trace(columns.start);
        let first = first + (i64::from(strand) << Bresenham::FRACTION);
        let row_at =
            |column: i32| ((first + i64::from(column - columns.start) * step) >> Bresenham::FRACTION) as i32;
        let is_inside = |column: &i32| rows.contains(&row_at(*column));
        let Some(start) = columns.clone().find(is_inside) else { return };
        let pixels = (start..columns.clone().rfind(is_inside).unwrap_or(start) + 1)
            .map(|column| (column, row_at(column)));
        let before = self.len;
        match line.major {
            0 => self.add_pixels(primitive, pixels),
            _ => self.add_pixels(primitive, pixels.map(|(y, x)| (x, y))),
        }
        if samples != 1 {
            self.blocks[before..self.len].iter_mut().for_each(|block| block.mask *= samples);
        }
    }

    /// Free of branches, since where a line leaves a block cannot be predicted.
    #[inline]
    fn add_pixels(&mut self, primitive: u16, pixels: impl Iterator<Item = (i32, i32)>) {
        let blocks = &mut self.blocks[self.len..][..TILE_SIZE];
        let (mut last_cell, mut mask, mut count) = (u16::MAX, 0, 0);
        for (cell, bit) in pixels.map(|(x, y)| locate(x, y)) {
            let is_new = cell != std::mem::replace(&mut last_cell, cell);
            count += usize::from(is_new);
            mask = std::hint::select_unpredictable(is_new, 0, mask) | bit;
            blocks[(count - 1) % TILE_SIZE] = Block { primitive, cell, mask };
        }
        self.len += count;
    }
}
