//! The blocks that aliased lines cover in a tile.

use super::block_list::BlockList;
use super::coverage::locate;
use super::records::{Block, CELLS_ACROSS, Primitive, TILE_SIZE};
use super::setup::Bresenham;
use crate::memory::Rect;
use std::hint::select_unpredictable;
use std::ops::{Range, RangeInclusive};

/// A thin line of up to this many pixels in a tile takes no loop.
const SHORT_LINE: usize = 4;

/// The multiples of `step`, a power of two, that start the steps from the lowest bit of any word to the highest.
fn steps_across(words: &[u64], step: i32) -> impl Iterator<Item = i32> + use<> {
    let any = words.iter().fold(0, |any, word| any | word);
    (any.trailing_zeros() as i32 & -step..(u64::BITS - any.leading_zeros()) as i32).step_by(step as usize)
}

/// These add blocks of one sample.
impl BlockList {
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
        let (mut blocks, mut last) = (Merger::new(primitive, &mut self.blocks[self.len..]), Places::NOWHERE);
        for index in 0..SHORT_LINE as i32 {
            let column = trace.columns.start + index;
            let row = trace.row_at(column);
            let is_inside = (column < trace.columns.end) & (row >= rows.start) & (row < rows.end);
            last = select_unpredictable(is_inside, PLACES[major].of(column, row), last);
            blocks.add(last);
        }
        self.len += blocks.count();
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
                self.len += blocks.count();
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
    #[inline]
    fn within(self, rows: Range<i32>) -> Self {
        let Range { start, end } = self.columns;
        let (first_row, last_row) = (self.row_at(start), self.row_at(end - 1));
        // Rows only rise or only fall, so a binary search finds where they pass a boundary.
        let crossing = |boundary: i32| {
            let is_before = |row: i32| (row < boundary) == (self.step >= 0);
            let (mut before, mut after) = (start, end - 1);
            if !is_before(first_row) || is_before(last_row) {
                return if is_before(first_row) { end } else { start };
            }
            for _ in 0..TILE_SIZE.ilog2() {
                let middle = (before + after) >> 1;
                let is_before = is_before(self.row_at(middle));
                before = select_unpredictable(is_before, middle, before);
                after = select_unpredictable(is_before, after, middle);
            }
            after
        };
        let (low, high) = (crossing(rows.start), crossing(rows.end));
        let columns = low.min(high)..low.max(high);
        Self { first: self.height_at(columns.start), columns, ..self }
    }
}

/// What each column and each row of a tile adds to the place of a pixel. A place has its cell where a [`Block`] does,
/// and below that the number of its bit in the block as a whole.
struct Places {
    columns: [u32; TILE_SIZE],
    rows: [u32; TILE_SIZE],
}

/// For lines whose columns run along x, and along y.
static PLACES: [Places; 2] = {
    let (mut x, mut y, mut at) = ([0; TILE_SIZE], [0; TILE_SIZE], 0);
    while at < TILE_SIZE {
        x[at] = (((at / 4) << 16) + 32 + at % 4) as u32;
        y[at] = (((at / 2 * CELLS_ACROSS) << 16) + at % 2 * 4) as u32;
        at += 1;
    }
    [Places { columns: x, rows: y }, Places { columns: y, rows: x }]
};

impl Places {
    const NOWHERE: u32 = 0xffff_0020;

    #[inline]
    fn of(&self, column: i32, row: i32) -> u32 {
        self.columns[column as usize % TILE_SIZE] + self.rows[row as usize % TILE_SIZE]
    }
}

/// Makes blocks of a line's pixels with no branch, since where a line leaves a block cannot be predicted.
struct Merger<'a> {
    blocks: &'a mut [Block; TILE_SIZE],
    primitive: u32,
    /// The bits of the last block, its first word, and its index, which is -1 before the first.
    block: u64,
    head: u32,
    index: usize,
}

impl<'a> Merger<'a> {
    #[inline]
    fn new(primitive: u16, room: &'a mut [Block]) -> Self {
        let blocks = room.first_chunk_mut().expect("a list that is not full has room for a primitive");
        let primitive = u32::from(primitive);
        let head = Places::NOWHERE & !0xffff | primitive;
        Self { blocks, primitive, block: head.into(), head, index: usize::MAX }
    }

    /// Takes the place of a pixel, or [`Places::NOWHERE`] before the first.
    #[inline]
    fn add(&mut self, place: u32) {
        let head = place & !0xffff | self.primitive;
        let is_new = head != std::mem::replace(&mut self.head, head);
        self.index = self.index.wrapping_add(is_new.into());
        self.block = select_unpredictable(is_new, head.into(), self.block) | 1 << (place % 64);
        self.blocks[self.index % TILE_SIZE] = bytemuck::cast(self.block);
    }

    fn count(self) -> usize {
        self.index.wrapping_add(1)
    }
}
