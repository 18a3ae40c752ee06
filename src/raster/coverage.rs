//! The blocks that boxes, lines and bitmaps cover. The blocks of triangles come from the coverage routine.

use super::batch::Rectangle;
use super::block_list::BlockList;
use super::records::{Block, CELLS, CELLS_ACROSS, Primitive, TILE_SIZE};
use super::setup::Bresenham;
use crate::memory::Rect;
use std::hint::select_unpredictable;
use std::ops::{Range, RangeInclusive};

/// A thin line of up to this many pixels in a tile takes no loop.
const SHORT_LINE: usize = 4;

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

    #[inline]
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

    #[inline]
    pub fn add_line(&mut self, primitive: u16, area: Rect, line: &Primitive) {
        let line = Bresenham::of(line);
        let (across, up) = (area.x0..area.x1, area.y0..area.y1);
        let (columns, rows) = if line.major == 0 { (across, up) } else { (up, across) };
        let (first, step) = line.trace(columns.start);
        let trace = Trace { columns, first, step };
        if line.width == 1 && trace.columns.len() <= SHORT_LINE {
            self.add_short_line(primitive, line.major, trace, rows);
        } else {
            self.add_long_line(primitive, line, trace.within(rows.start - (line.width - 1)..rows.end), rows);
        }
    }

    /// Free of branches, since neither its length nor its direction can be predicted.
    #[inline]
    fn add_short_line(&mut self, primitive: u16, major: usize, trace: Trace, rows: Range<i32>) {
        let (mut blocks, mut last) = (Merger::new(primitive, &mut self.blocks[self.len..]), 0);
        for index in 0..SHORT_LINE as i32 {
            let column = trace.columns.start + index;
            let row = trace.row_at(column);
            let is_inside = (column < trace.columns.end) & (row >= rows.start) & (row < rows.end);
            last = select_unpredictable(is_inside, PLACES[major].of(column, row), last);
            blocks.add(last);
        }
        self.len += blocks.count;
    }

    /// `trace` has only the columns in which the line meets `rows`.
    fn add_long_line(&mut self, primitive: u16, line: Bresenham, trace: Trace, rows: Range<i32>) {
        let crossed = trace.columns.clone();
        let pixels = crossed.clone().map(|column| (column, trace.row_at(column)));
        match (line.width, line.major) {
            _ if crossed.is_empty() => {}
            (1, major) => {
                let mut blocks = Merger::new(primitive, &mut self.blocks[self.len..]);
                pixels.for_each(|(column, row)| blocks.add(PLACES[major].of(column, row)));
                self.len += blocks.count;
            }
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
}

/// Where the pixels of a line are, in the columns of its major axis.
struct Trace {
    columns: Range<i32>,
    /// The row of the first column and what it gains with each, over [`Bresenham::FRACTION`] bits.
    first: i64,
    step: i64,
}

impl Trace {
    #[inline]
    fn height_at(&self, column: i32) -> i64 {
        self.first + i64::from(column - self.columns.start) * self.step
    }

    #[inline]
    fn row_at(&self, column: i32) -> i32 {
        (self.height_at(column) >> Bresenham::FRACTION) as i32
    }

    /// The columns whose row is among these.
    fn within(self, rows: Range<i32>) -> Self {
        // Rows only rise or only fall, so a binary search finds where they pass a boundary.
        let crossing = |boundary: i32| {
            let is_before = |column: i32| {
                (column < self.columns.end) & ((self.row_at(column) < boundary) == (self.step >= 0))
            };
            let steps = [32, 16, 8, 4, 2, 1, 1].into_iter();
            steps.fold(self.columns.start, |at, step| {
                select_unpredictable(is_before(at + step - 1), at + step, at)
            })
        };
        let (low, high) = (crossing(rows.start), crossing(rows.end));
        let columns = low.min(high)..low.max(high);
        Self { first: self.height_at(columns.start), columns, ..self }
    }
}

/// What each column and each row of a tile adds to the place of a pixel: its cell times eight, plus its lane.
struct Places {
    columns: [u16; TILE_SIZE],
    rows: [u16; TILE_SIZE],
}

/// For lines whose columns run along x, and along y. A place is never zero.
static PLACES: [Places; 2] = {
    let (mut x, mut y, mut at) = ([0; TILE_SIZE], [0; TILE_SIZE], 0);
    while at < TILE_SIZE {
        x[at] = (8 * CELLS + at / 4 * 8 + at % 4) as u16;
        y[at] = (at / 2 * CELLS_ACROSS * 8 + at % 2 * 4) as u16;
        at += 1;
    }
    [Places { columns: x, rows: y }, Places { columns: y, rows: x }]
};

impl Places {
    #[inline]
    fn of(&self, column: i32, row: i32) -> u32 {
        u32::from(self.columns[column as usize % TILE_SIZE]) + u32::from(self.rows[row as usize % TILE_SIZE])
    }
}

/// Makes blocks of a line's pixels with no branch, since where a line leaves a block cannot be predicted.
struct Merger<'a> {
    blocks: &'a mut [Block; TILE_SIZE],
    count: usize,
    primitive: u16,
    cell: u32,
    mask: u32,
}

impl<'a> Merger<'a> {
    #[inline]
    fn new(primitive: u16, room: &'a mut [Block]) -> Self {
        let blocks = room.first_chunk_mut().expect("a list that is not full has room for a primitive");
        Self { blocks, count: 0, primitive, cell: 0, mask: 0 }
    }

    /// Takes one of the [`PLACES`], or zero before the first pixel.
    #[inline]
    fn add(&mut self, place: u32) {
        let is_new = place / 8 != std::mem::replace(&mut self.cell, place / 8);
        self.count += usize::from(is_new);
        self.mask = select_unpredictable(is_new, 0, self.mask) | 1 << (place % 8);
        let block =
            Block { primitive: self.primitive, cell: self.cell as u16 % CELLS as u16, mask: self.mask };
        self.blocks[self.count.wrapping_sub(1) % TILE_SIZE] = block;
    }
}
