//! The blocks that boxes, lines and bitmaps cover. The blocks of triangles come from the coverage routine.

use super::batch::Rectangle;
use super::block_list::BlockList;
use super::records::{Block, CELLS_ACROSS, Primitive, TILE_SIZE};
use super::setup::Bresenham;
use crate::memory::Rect;
use std::ops::RangeInclusive;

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

/// The multiples of `step`, a power of two, that start the steps from the lowest bit of any word to the highest.
fn steps_across(words: &[u64], step: i32) -> impl Iterator<Item = i32> + use<> {
    let any = words.iter().fold(0, |any, word| any | word);
    (any.trailing_zeros() as i32 & -step..(u64::BITS - any.leading_zeros()) as i32).step_by(step as usize)
}

/// These add blocks of one sample.
impl BlockList {
    fn push(&mut self, block: Block) {
        self.blocks[self.len] = block;
        self.len += usize::from(block.mask != 0);
    }

    pub fn add_box(&mut self, primitive: u16, area: Rect) {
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

    pub fn add_line(&mut self, primitive: u16, area: Rect, line: &Primitive) {
        let line = Bresenham::of(line);
        let (across, up) = (area.x0..area.x1, area.y0..area.y1);
        let (columns, rows) = if line.major == 0 { (across, up) } else { (up, across) };
        let (first, step) = line.trace(columns.start);
        let row_at =
            |column: i32| ((first + i64::from(column - columns.start) * step) >> Bresenham::FRACTION) as i32;
        let is_inside = |column: &i32| (rows.start - (line.width - 1)..rows.end).contains(&row_at(*column));
        let Some(start) = columns.clone().find(is_inside) else { return };
        let crossed = start..columns.clone().rfind(is_inside).unwrap_or(start) + 1;
        let pixels = crossed.clone().map(|column| (column, row_at(column)));
        match (line.width, line.major) {
            (1, 0) => self.add_pixels(primitive, pixels),
            (1, _) => self.add_pixels(primitive, pixels.map(|(y, x)| (x, y))),
            (width, major) => {
                let mut runs = [0; TILE_SIZE];
                let corner = rows.start & -(TILE_SIZE as i32);
                let from =
                    |row: i32| u64::MAX.unbounded_shl((row.clamp(rows.start, rows.end) - corner) as u32);
                pixels.for_each(|(column, row)| {
                    runs[column as usize % TILE_SIZE] = from(row) & !from(row + width)
                });
                let crossed = crossed.start as usize % TILE_SIZE..=(crossed.end - 1) as usize % TILE_SIZE;
                [Self::add_columns, Self::add_rows][major](self, primitive, &runs, crossed);
            }
        }
    }

    /// Each of the tile's columns has a bit for each row.
    fn add_columns(&mut self, primitive: u16, columns: &[u64; TILE_SIZE], used: RangeInclusive<usize>) {
        for x in (used.start() & !3..=*used.end()).step_by(4) {
            let columns = &columns[x..x + 4];
            for y in steps_across(columns, 2) {
                let pixels = |x: usize| ((columns[x] >> y & 1) | (columns[x] >> y & 2) << 3) << x;
                self.push(Block {
                    primitive,
                    cell: locate(x as i32, y).0,
                    mask: (0..4).map(pixels).sum::<u64>() as u32,
                });
            }
        }
    }

    /// Each of the tile's rows has a bit for each column.
    fn add_rows(&mut self, primitive: u16, rows: &[u64; TILE_SIZE], used: RangeInclusive<usize>) {
        for y in (used.start() & !1..=*used.end()).step_by(2) {
            for x in steps_across(&rows[y..y + 2], 4) {
                let mask = ((rows[y] >> x & 15) | (rows[y + 1] >> x & 15) << 4) as u32;
                self.push(Block { primitive, cell: locate(x, y as i32).0, mask });
            }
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
