//! Clears, which each tile does for itself just before it draws, so that its pixels are then in the cache.

use super::batch::Clear;
use super::bins::Grid;
use super::prefetch::prefetch;
use super::records::{REGION_SIZE, TILE_SIZE};
use super::targets::Targets;
use crate::memory::{Fill, Image, Part, Rect};
use std::ops::{BitAnd, BitOr, Not};

const ROWS_AHEAD: i32 = 8;

/// The image may be larger than the targets, and so have other tiles.
fn part_of(image: &Image, slice: Rect) -> Part {
    let grid = Grid::new(image.extent().width, image.extent().height);
    let [first, count] = [slice.y0 as usize % TILE_SIZE, slice.height()].map(|rows| rows / REGION_SIZE);
    Part {
        index: slice.y0 as usize / TILE_SIZE * grid.across + slice.x0 as usize / TILE_SIZE,
        count: grid.tiles,
        pieces: ((1 << count) - 1) << first,
    }
}

/// Must come before anything is drawn in the slice.
pub fn forget_clears(targets: &Targets, slice: Rect) {
    targets.images().for_each(|image| image.storage().fills().forget(part_of(image, slice)));
}

impl Clear {
    /// No other thread may be using this slice of the image.
    pub fn apply(&self, slice: Rect) {
        let (part, inside) = (part_of(&self.image, slice), slice.intersect(self.image.bounds()));
        let (area, wanted) = (self.area.intersect(inside), Fill { value: self.value, mask: self.mask });
        if area.is_empty() {
            return;
        }
        self.image.storage().fills().update(part, |known| {
            if known.implies(wanted) {
                return known;
            }
            self.write(area);
            if area == inside && self.image.is_whole() { known.then(wanted) } else { Fill::default() }
        });
    }

    fn write(&self, area: Rect) {
        let (value, mask) = (self.value & self.mask, self.mask);
        match self.image.format().bytes() {
            1 => self.fill(area, value as u8, mask as u8),
            2 => self.fill(area, value as u16, mask as u16),
            4 => self.fill(area, value as u32, mask as u32),
            8 => self.fill(area, value as u64, mask as u64),
            _ => self.fill(area, value, mask),
        }
    }

    fn fill<T>(&self, area: Rect, value: T, mask: T)
    where
        T: Copy + Default + PartialEq + Not<Output = T> + BitAnd<Output = T> + BitOr<Output = T>,
    {
        let (image, extent) = (&self.image, self.image.extent());
        for plane in 0..extent.layers as usize * extent.samples as usize {
            let corner = image.address() + plane * image.sample_stride() + area.x0 as usize * size_of::<T>();
            for y in area.y0..area.y1 {
                let start = (corner + y as usize * image.row_stride()) as *mut T;
                // A tile's rows are too short and too far apart for the processor to see the next one coming.
                if y + ROWS_AHEAD < area.y1 {
                    let ahead = start.wrapping_byte_add(ROWS_AHEAD as usize * image.row_stride());
                    (0..area.width() * size_of::<T>())
                        .step_by(64)
                        .for_each(|offset| prefetch(ahead.wrapping_byte_add(offset)));
                }
                // SAFETY: the row is within the image and aligned for its pixels, and this thread has it to itself.
                let row = unsafe { std::slice::from_raw_parts_mut(start, area.width()) };
                if !mask == T::default() {
                    row.fill(value);
                } else {
                    row.iter_mut().for_each(|pixel| *pixel = *pixel & !mask | value);
                }
            }
        }
    }
}
