//! Sorts a batch's primitives by the tiles that they may touch, keeping their order.

use super::batch::Stack;
use super::records::{Item, Point, Primitive, TILE_SIZE};
use super::targets::Targets;
use super::topology::Class;
use crate::fault::reserve_or_unwind;
use crate::memory::Rect;

/// The tiles of some targets, numbered by rows.
#[derive(Clone, Copy, Default)]
pub struct Grid {
    pub across: usize,
    pub tiles: usize,
}

impl Grid {
    pub fn new(width: u32, height: u32) -> Self {
        let across = (width as usize).div_ceil(TILE_SIZE);
        Self { across, tiles: across * (height as usize).div_ceil(TILE_SIZE) }
    }

    pub fn of(targets: &Targets) -> Self {
        Self::new(targets.width, targets.height)
    }

    pub fn area(self, tile: usize) -> Rect {
        let [x, y, size] =
            [tile % self.across, tile / self.across, 1].map(|tiles| (tiles * TILE_SIZE) as i32);
        Rect::new(x, y, size, size)
    }
}

/// How a tile finds the pixels of a primitive.
#[derive(Clone, Copy, PartialEq)]
pub enum CoverageKind {
    Triangle,
    Line,
    /// All of its bounds.
    Box,
    /// Likewise, but the primitives are `Point`s of `words` each, numbered from word `first` of the shaded vertices.
    Points {
        first: u32,
        words: u32,
    },
    /// The set bits of the bitmap of the command with this index.
    Bitmap(usize),
    /// The area of the clear command with this index.
    Clear(usize),
}

/// What consecutive primitives share, so that a tile can draw them with one call of each routine.
#[derive(Clone, Copy, PartialEq)]
pub struct Segment {
    pub state: usize,
    pub constants: usize,
    pub viewport: u8,
    pub class: Class,
    pub coverage: CoverageKind,
}

#[derive(Default)]
pub struct Bins {
    pub primitives: Stack<Primitive>,
    pub segments: Vec<Segment>,
    grid: Grid,
    unsorted: Vec<(u32, Item)>,
    items: Vec<Item>,
    /// Where each tile's items start. Before sorting, entry `n + 2` counts the items of tile `n`.
    starts: Vec<u32>,
}

impl Bins {
    pub fn begin(&mut self, grid: Grid) {
        self.grid = grid;
        self.primitives.clear();
        self.segments.clear();
        self.unsorted.clear();
        self.starts.clear();
        self.starts.resize(grid.tiles + 2, 0);
    }

    /// The index of `segment`, which becomes the last.
    #[inline]
    pub fn segment(&mut self, segment: Segment) -> u16 {
        if self.segments.last() != Some(&segment) {
            self.segments.push(segment);
        }
        (self.segments.len() - 1) as u16
    }

    /// Adds a primitive, but to no tile yet.
    #[inline]
    pub fn add(&mut self, segment: Segment, primitive: Primitive) -> Item {
        self.primitives.push(primitive);
        Item { primitive: (self.primitives.len() - 1) as u16, segment: self.segment(segment) }
    }

    /// Puts the item in the tiles of the pixels from `low` to `high`.
    #[inline(always)]
    pub fn place(&mut self, item: Item, low: [u16; 2], high: [u16; 2]) {
        let [first, last] = [low, high].map(|pixel| pixel.map(|at| usize::from(at) / TILE_SIZE));
        if first == last { self.put(item, first) } else { self.place_in_several(item, first, last) }
    }

    fn place_in_several(&mut self, item: Item, [x0, y0]: [usize; 2], [x1, y1]: [usize; 2]) {
        for y in y0..y1 + 1 {
            (x0..x1 + 1).for_each(|x| self.put(item, [x, y]));
        }
    }

    #[inline(always)]
    fn put(&mut self, item: Item, [x, y]: [usize; 2]) {
        let tile = y * self.grid.across + x;
        reserve_or_unwind(&mut self.unsorted, 1);
        self.unsorted.push((tile as u32, item));
        self.starts[tile + 2] += 1;
    }

    pub fn sort(&mut self) {
        let mut total = 0;
        for start in &mut self.starts {
            total += *start;
            *start = total;
        }
        let missing = self.unsorted.len().saturating_sub(self.items.len());
        reserve_or_unwind(&mut self.items, missing);
        self.items.resize(self.unsorted.len(), Item::default());
        for &(tile, item) in &self.unsorted {
            let next = &mut self.starts[tile as usize + 1];
            self.items[*next as usize] = item;
            *next += 1;
        }
    }

    /// How many items each tile has.
    pub fn counts(&self) -> impl Iterator<Item = u32> {
        self.starts.iter().zip(&self.starts[1..]).map(|(start, end)| end - start)
    }

    pub fn items(&self, tile: usize) -> &[Item] {
        &self.items[self.starts[tile] as usize..self.starts[tile + 1] as usize]
    }
}

impl Primitive {
    /// None if the area is empty. It must lie within the targets.
    pub fn bounded_by(self, area: Rect) -> Option<Self> {
        let (low, high) = ([area.x0 as u16, area.y0 as u16], [(area.x1 - 1) as u16, (area.y1 - 1) as u16]);
        (!area.is_empty()).then_some(Self { low, high, ..self })
    }

    pub fn bounds(&self) -> Rect {
        pixels_from(self.low, self.high)
    }
}

impl Point {
    pub fn bounds(&self) -> Rect {
        pixels_from(self.low, self.high)
    }
}

fn pixels_from(low: [u16; 2], high: [u16; 2]) -> Rect {
    let [[x0, y0], [x1, y1]] = [low, high].map(|pixel| pixel.map(i32::from));
    Rect { x0, y0, x1: x1 + 1, y1: y1 + 1 }
}
