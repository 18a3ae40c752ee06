//! Boxes of pixels to read and to write, a row at a time and on several threads.

use super::grid::Grid;
use super::resolve;
use crate::format::{Content, Conversion, Encoding, Finish, SPAN};
use crate::gl::prelude::*;
use crate::memory::{Borrowed, Image, Storage};
use crate::raster::for_each_band;
use parking_lot::Mutex;
use smallvec::SmallVec;
use std::borrow::Cow;
use std::ops::Range;

/// About how much of the destination one thread takes at a time.
const STRIP_BYTES: usize = 64 << 10;

/// The caller's memory, or part of a buffer object or an image.
#[derive(Clone)]
pub enum Bytes<'a> {
    Borrowed(&'a [u8]),
    Stored(Storage, Range<usize>),
}

impl<'a> Bytes<'a> {
    /// Copies stored bytes, so that the result holds no lock.
    pub fn detach(self) -> GlResult<Cow<'a, [u8]>> {
        if let Self::Borrowed(bytes) = self {
            return Ok(bytes.into());
        }
        let (bytes, mut copy) = (self.read(), Vec::new());
        copy.try_reserve_exact(bytes.len())?;
        copy.extend_from_slice(&bytes);
        Ok(copy.into())
    }

    /// Waits for queued rendering to the bytes.
    pub fn read(&self) -> Borrowed<'_> {
        match self {
            Self::Borrowed(bytes) => Borrowed::Slice(bytes),
            Self::Stored(storage, range) => Borrowed::Storage(storage.read().slice(range.clone())),
        }
    }
}

/// Pixels to be read.
#[derive(Clone)]
pub struct Pixels<'a> {
    pub bytes: Bytes<'a>,
    pub grid: Grid,
}

impl Pixels<'static> {
    pub fn in_storage(storage: &Storage, grid: Grid) -> Self {
        Self { bytes: Bytes::Stored(storage.clone(), 0..storage.len()), grid }
    }

    pub fn of_image(image: &Image, encoding: Encoding) -> Self {
        Self::in_storage(image.storage(), Grid::of_image(image, encoding))
    }

    /// New pixels, each row of which `job` makes from zeros. Rows are aligned for their components.
    pub fn generate(encoding: Encoding, size: [u32; 3], job: RowJob) -> GlResult<Self> {
        let grid = Grid::tight(encoding, size);
        let storage = Storage::zeroed(grid.end())?;
        for_each_row(&mut storage.write(), grid, job);
        Ok(Self::in_storage(&storage, grid))
    }
}

impl<'a> Pixels<'a> {
    pub fn of_slice<T: bytemuck::Pod>(
        pixels: &'a [T],
        encoding: Encoding,
        [width, height]: [u32; 2],
    ) -> Self {
        Self {
            bytes: Bytes::Borrowed(bytemuck::cast_slice(pixels)),
            grid: Grid::tight(encoding, [width, height, 1]),
        }
    }

    pub fn rows(&self) -> Rows<'_> {
        Rows { bytes: self.bytes.read(), grid: self.grid }
    }

    pub fn is_in(&self, storage: &Storage) -> bool {
        matches!(&self.bytes, Bytes::Stored(own, _) if own.is_same(storage))
    }

    /// A copy in another encoding, with one sample, on each row of which `then` has run.
    pub fn converted(
        &self,
        to: Encoding,
        content: Content,
        then: &(dyn Fn(&mut [u8]) + Sync),
    ) -> GlResult<Pixels<'static>> {
        let (rows, conversion) =
            (self.rows(), Conversion::new(self.grid.encoding, to, content, Finish::default()));
        Pixels::generate(to, self.grid.size, &|y, layer, row| {
            rows.convert(&conversion, [0, y, layer], row);
            then(row);
        })
    }

    /// A copy with one sample, which a write to the original leaves alone.
    pub fn detached(&self, content: Content) -> GlResult<Pixels<'static>> {
        self.converted(self.grid.encoding, content, &|_| {})
    }

    /// Converts into the part of `target` that the pixels cover when their corner is at `offset`.
    pub fn write_to(
        &self,
        bytes: &mut [u8],
        target: Grid,
        offset: [i64; 3],
        content: Content,
        finish: Finish,
    ) {
        let [grid, target] = self.grid.overlap(target, offset);
        if target.is_empty() {
            return;
        }
        let rows = Rows { bytes: self.bytes.read(), grid };
        let conversion = Conversion::new(grid.encoding, target.encoding, content, finish);
        let cost = conversion.cost() * grid.samples as usize;
        for_each_costly_row(bytes, target, cost, &|y, layer, row| {
            rows.convert(&conversion, [0, y, layer], row)
        });
    }
}

/// Pixels that no queued rendering still writes.
#[derive(Clone)]
pub struct Rows<'a> {
    bytes: Borrowed<'a>,
    pub grid: Grid,
}

impl Rows<'_> {
    /// A row of the first sample.
    pub fn row(&self, y: u32, layer: u32) -> &[u8] {
        &self.bytes[self.grid.row(y, layer)]
    }

    /// Fills `out` from the pixels that start at a position. The samples of a colour are averaged; of
    /// anything else the first is taken.
    pub fn convert(&self, conversion: &Conversion, [x, y, layer]: [u32; 3], out: &mut [u8]) {
        let (from_bytes, to_bytes) = (conversion.from.bytes(), conversion.to.bytes());
        let start = self.grid.row(y, layer).start + x as usize * from_bytes;
        if self.grid.samples == 1 || conversion.content != Content::Color {
            return conversion.run(&self.bytes[start..], out);
        }
        let mut buffer = [0; SPAN * 16];
        let span = buffer.len() / from_bytes;
        for (index, out) in out.chunks_mut(span * to_bytes).enumerate() {
            let resolved = &mut buffer[..out.len() / to_bytes * from_bytes];
            let start = start + index * span * from_bytes;
            let sample = |sample: usize| &self.bytes[start + sample * self.grid.sample_stride..];
            let samples: SmallVec<[&[u8]; 8]> = (0..self.grid.samples as usize).map(sample).collect();
            resolve::average_samples(&conversion.from, &samples, resolved);
            conversion.run(resolved, out);
        }
    }
}

/// Takes a row's number, its layer and its bytes.
pub type RowJob<'a> = &'a (dyn Fn(u32, u32, &mut [u8]) + Sync);

/// Runs `job` on every row of a grid that is not flipped, on several threads if there are many.
pub fn for_each_row(bytes: &mut [u8], grid: Grid, job: RowJob) {
    for_each_costly_row(bytes, grid, 1, job);
}

/// [`for_each_row`] for a job that takes `cost` times as long as a copy, so that fewer rows are many.
pub fn for_each_costly_row(bytes: &mut [u8], grid: Grid, cost: usize, job: RowJob) {
    if grid.is_empty() {
        return;
    }
    let ([_, height, layers], row_bytes, stride) = (grid.size, grid.row_bytes(), grid.row_stride as usize);
    let strip_rows = STRIP_BYTES.div_ceil(row_bytes * cost);
    let plane_bytes = (height as usize - 1) * stride + row_bytes;
    // A short `GL_PACK_ROW_LENGTH` or `GL_PACK_IMAGE_HEIGHT` makes rows overlap, and then their order matters.
    let overlaps = stride < row_bytes || (layers > 1 && grid.layer_stride < plane_bytes);
    if height as usize * layers as usize <= strip_rows || overlaps {
        return (0..layers)
            .for_each(|layer| (0..height).for_each(|y| job(y, layer, &mut bytes[grid.row(y, layer)])));
    }
    let planes = bytes[grid.start..grid.end()].chunks_mut(grid.layer_stride.max(plane_bytes));
    let strips: Vec<_> = planes
        .flat_map(|plane| plane[..plane_bytes].chunks_mut(strip_rows * stride))
        .map(Mutex::new)
        .collect();
    let strips_in_layer = strips.len() as u32 / layers;
    for_each_band(strips.len() as u32, strip_rows.min(height as usize) * row_bytes * cost, |band| {
        for strip in band {
            let (first, layer) = (strip % strips_in_layer * strip_rows as u32, strip / strips_in_layer);
            for (y, row) in (first..).zip(strips[strip as usize].lock().chunks_mut(stride)) {
                job(y, layer, &mut row[..row_bytes]);
            }
        }
    });
}
