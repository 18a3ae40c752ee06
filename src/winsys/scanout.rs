//! Copies a colour buffer to memory in the layout that a window system wants.

use crate::client::RetainedOut;
use crate::error::GlResult;
use crate::format::scalar::{average_rows, max_unsigned, to_unorm8};
use crate::format::{Base, Layout};
use crate::memory::{Image, ImageReader, Rect};
use crate::raster::for_each_band;

pub const RGBA: &[usize] = &[0, 1, 2, 3];
pub const BGRA: &[usize] = &[2, 1, 0, 3];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// These channels in this order, each a byte or as wide as the image stores it. An index is red.
    Channels(&'static [usize]),
    /// Red, green and blue under these masks, in a word of this many bytes.
    Packed { masks: [u32; 3], bytes: usize, is_big_endian: bool },
}

#[derive(Clone, Copy)]
pub struct Destination {
    /// Holds as many rows and columns as the image.
    pub memory: RetainedOut<u8>,
    pub row_stride: usize,
    pub is_top_down: bool,
    pub encoding: Encoding,
}

impl Encoding {
    pub fn pixel_bytes(self, image: &Image) -> usize {
        match self {
            Self::Channels(order) => order.len() * channel_bytes(image),
            Self::Packed { bytes, .. } => bytes,
        }
    }
}

fn channel_bytes(image: &Image) -> usize {
    if is_converted(image) { 1 } else { image.format().bytes().div_ceil(4) }
}

/// Whether no window system takes the image's channels as they are, so that they become bytes.
fn is_converted(image: &Image) -> bool {
    matches!(image.format().layout, Layout::Rgb565 | Layout::Rgb10A2 | Layout::Rgba16F)
}

/// Waits for the rendering to `image`, and resolves its samples.
pub fn copy(image: &Image, destination: Destination) {
    copy_area(image, image.bounds(), destination);
}

/// [`copy`] for a part of the image, which goes to its place in the whole.
pub fn copy_area(image: &Image, area: Rect, destination: Destination) {
    let (extent, area) = (image.extent(), area.intersect(image.bounds()));
    let pixel_bytes = destination.encoding.pixel_bytes(image);
    let (row_bytes, source_bytes) = (area.width() * pixel_bytes, 4 * channel_bytes(image));
    let reader = image.read();
    for_each_band(area.height() as u32, row_bytes, |rows| {
        let mut source = Source { image, reader: &reader, bytes: Vec::new(), colors: Vec::new() };
        let mut memory = destination.memory;
        // Only a null or impossibly large destination fails, and then there is nowhere to copy to.
        let _: GlResult = rows.map(|row| row + area.y0 as u32).try_for_each(|y| {
            let place = if destination.is_top_down { extent.height - 1 - y } else { y };
            let start = destination
                .row_stride
                .saturating_mul(place as usize)
                .saturating_add(area.x0 as usize * pixel_bytes);
            let pixels = &source.row(y)[area.x0 as usize * source_bytes..area.x1 as usize * source_bytes];
            encode(pixels, image, destination.encoding, memory.output().bytes_at(start, row_bytes)?);
            Ok(())
        });
    });
}

struct Source<'a> {
    image: &'a Image,
    reader: &'a ImageReader<'a>,
    bytes: Vec<[u8; 4]>,
    colors: Vec<[f32; 4]>,
}

impl Source<'_> {
    /// Four channels a pixel.
    fn row(&mut self, y: u32) -> &[u8] {
        let (format, extent) = (self.image.format(), self.image.extent());
        let first = self.reader.row(y, 0, 0);
        if format.bytes() >= 4 && !is_converted(self.image) && extent.samples == 1 {
            return first;
        }
        self.bytes.resize(extent.width as usize, [0; 4]);
        if format.base == Base::ColorIndex {
            self.bytes.iter_mut().zip(first).for_each(|(pixel, &index)| *pixel = [index, 0, 0, 0]);
        } else if is_converted(self.image) {
            self.colors.resize(self.bytes.len(), [0.0; 4]);
            format.read_colors(first, &mut self.colors);
            for sample in 1..extent.samples {
                let mut more = self.colors.clone();
                format.read_colors(self.reader.row(y, 0, sample), &mut more);
                let sums = self.colors.as_flattened_mut().iter_mut();
                sums.zip(more.as_flattened()).for_each(|(sum, value)| *sum += value);
            }
            let mean = |sum: f32| to_unorm8(sum / extent.samples as f32);
            self.bytes.iter_mut().zip(&self.colors).for_each(|(pixel, sums)| *pixel = sums.map(mean));
        } else {
            let samples: Vec<&[u8]> =
                (0..extent.samples).map(|sample| self.reader.row(y, 0, sample)).collect();
            average_rows(&samples, self.bytes.as_flattened_mut());
        }
        self.bytes.as_flattened()
    }
}

fn encode(row: &[u8], image: &Image, encoding: Encoding, out: &mut [u8]) {
    let opaque = if image.format().base == Base::Rgba { 0 } else { 0xff00_0000 };
    match (encoding, channel_bytes(image)) {
        (Encoding::Channels(RGBA), _) if opaque == 0 => out.copy_from_slice(row),
        (Encoding::Channels(RGBA), 1) => map_words(row, out, |word| word | opaque),
        (Encoding::Channels(BGRA), 1) => {
            map_words(row, out, |word| (word & 0x00ff_00ff).rotate_left(16) | word & 0xff00_ff00 | opaque);
        }
        (Encoding::Channels(order), 1) => reorder::<1>(row, order, out),
        (Encoding::Channels(order), 2) => reorder::<2>(row, order, out),
        (Encoding::Channels(order), _) => reorder::<4>(row, order, out),
        (Encoding::Packed { masks, bytes, is_big_endian }, _) => {
            for (pixel, out) in row.as_chunks::<4>().0.iter().zip(out.chunks_exact_mut(bytes)) {
                let word = masks.iter().zip(pixel).fold(0, |word, (&mask, &value)| word | pack(value, mask));
                out.copy_from_slice(&word.to_le_bytes()[..bytes]);
                if is_big_endian {
                    out.reverse();
                }
            }
        }
    }
}

fn map_words(row: &[u8], out: &mut [u8], map: impl Fn(u32) -> u32) {
    for (out, &pixel) in out.as_chunks_mut().0.iter_mut().zip(row.as_chunks().0) {
        *out = map(u32::from_le_bytes(pixel)).to_le_bytes();
    }
}

fn reorder<const BYTES: usize>(row: &[u8], order: &[usize], out: &mut [u8]) {
    let pixels = row.as_chunks::<BYTES>().0.as_chunks::<4>().0;
    for (pixel, out) in pixels.iter().zip(out.as_chunks_mut::<BYTES>().0.chunks_exact_mut(order.len())) {
        out.iter_mut().zip(order).for_each(|(out, &channel)| *out = pixel[channel]);
    }
}

fn pack(value: u8, mask: u32) -> u32 {
    let largest = max_unsigned(mask.count_ones() as u8);
    ((u32::from(value) * largest + 127) / 255) << mask.trailing_zeros()
}
