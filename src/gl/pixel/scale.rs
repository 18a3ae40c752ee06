//! Stretching rows of pixels, for blits and mipmaps.

use super::resolve::add_scaled;
use super::rows::Rows;
use crate::format::{Conversion, Encoding, SPAN};
use std::ops::Range;

/// The source pixels, along one axis, of one destination pixel.
#[derive(Clone, Copy)]
pub struct Tap {
    pub nearest: u32,
    /// The pixels on either side, and the share of the second.
    pair: [u32; 2],
    weight: f32,
}

impl Tap {
    fn shares(&self) -> impl Iterator<Item = (u32, f32)> {
        self.pair.into_iter().zip([1.0 - self.weight, self.weight]).filter(|&(_, weight)| weight > 0.0)
    }
}

/// A run of destination pixels along one axis.
pub struct Axis {
    pub first: u32,
    pub taps: Vec<Tap>,
    /// The source pixels that the taps use.
    reach: Range<u32>,
    /// Whether the taps are consecutive source pixels.
    pub is_unscaled: bool,
}

impl Axis {
    /// Maps the edges `from` onto the edges `to`, for the pixels of `within` whose centres come from the
    /// first `source_length`.
    pub fn new(from: [i32; 2], to: [i32; 2], within: Range<i32>, source_length: u32) -> Self {
        let ([from0, from1], [to0, to1]) = (from.map(f64::from), to.map(f64::from));
        let position = |pixel: i32| from0 + (f64::from(pixel) + 0.5 - to0) * (from1 - from0) / (to1 - to0);
        let pixels = within.start.max(to[0].min(to[1]))..within.end.min(to[0].max(to[1]));
        let has_source = |pixel| from0 != from1 && (0.0..f64::from(source_length)).contains(&position(pixel));
        let mut pixels = pixels.filter(|&pixel| has_source(pixel)).peekable();
        let first = pixels.peek().map_or(0, |&pixel| pixel as u32);
        let taps: Vec<Tap> = pixels
            .map(|pixel| {
                let between = (position(pixel) - 0.5).max(0.0);
                let low = between as u32;
                let pair = [low, (low + 1).min(source_length - 1)];
                Tap { nearest: position(pixel) as u32, pair, weight: (between - f64::from(low)) as f32 }
            })
            .collect();
        let reach = taps.first().zip(taps.last());
        let reach = reach.map_or(0..0, |(a, b)| a.pair[0].min(b.pair[0])..a.pair[1].max(b.pair[1]) + 1);
        Self { first, taps, reach, is_unscaled: from1 - from0 == to1 - to0 }
    }

    /// Maps the whole of one length onto the whole of another.
    pub fn between(from: u32, to: u32) -> Self {
        Self::new([0, from as i32], [0, to as i32], 0..to as i32, from)
    }

    /// The bytes of the taps' source pixels in a row.
    fn reached<'a>(&self, rows: &'a Rows, y: u32, layer: u32) -> &'a [u8] {
        let bytes = rows.grid.encoding.bytes();
        &rows.row(y, layer)[self.reach.start as usize * bytes..self.reach.end as usize * bytes]
    }

    fn reached_pair<T: Copy>(&self, tap: &Tap, reached: &[T]) -> [T; 2] {
        tap.pair.map(|x| reached[(x - self.reach.start) as usize])
    }
}

/// Fills `out` with the nearest pixels of a row. Only an unscaled row may have several samples.
pub fn nearest_row(rows: &Rows, conversion: &Conversion, columns: &Axis, y: u32, layer: u32, out: &mut [u8]) {
    if columns.is_unscaled {
        return rows.convert(conversion, [columns.taps[0].nearest, y, layer], out);
    }
    let gather = match conversion.from.bytes() {
        1 => gather::<1>,
        2 => gather::<2>,
        4 => gather::<4>,
        8 => gather::<8>,
        _ => gather::<16>,
    };
    let (row, mut gathered) = (rows.row(y, layer), [0; SPAN * 16]);
    for (taps, out) in columns.taps.chunks(SPAN).zip(out.chunks_mut(SPAN * conversion.to.bytes())) {
        gather(row, taps, &mut gathered);
        conversion.run(&gathered, out);
    }
}

fn gather<const BYTES: usize>(row: &[u8], taps: &[Tap], out: &mut [u8]) {
    let pixels = row.as_chunks::<BYTES>().0;
    for (out, tap) in out.as_chunks_mut().0.iter_mut().zip(taps) {
        *out = pixels[tap.nearest as usize];
    }
}

/// Fills `out`, which is in the encoding `to`, with colours that are filtered along all three axes.
pub fn linear_row(rows: &Rows, to: &Encoding, columns: &Axis, row: &Tap, layer: &Tap, out: &mut [u8]) {
    let from = &rows.grid.encoding;
    if from == to && from.has_byte_colors() && from.bytes() == 4 && layer.weight == 0.0 {
        return linear_byte_row(rows, columns, row, layer.nearest, out);
    }
    let mut colors = vec![[0.0; 4]; columns.reach.len()];
    let mut sums = colors.clone();
    for (layer, layer_weight) in layer.shares() {
        for (y, row_weight) in row.shares() {
            from.read_colors(columns.reached(rows, y, layer), &mut colors);
            add_scaled(&mut sums, &colors, layer_weight * row_weight);
        }
    }
    colors.clear();
    colors.extend(columns.taps.iter().map(|tap| {
        let [low, high] = columns.reached_pair(tap, &sums).map(glam::Vec4::from);
        // An infinity with no share must not make a NaN.
        if tap.weight > 0.0 { low * (1.0 - tap.weight) + high * tap.weight } else { low }.to_array()
    }));
    to.write_colors(&colors, out);
}

/// Filters pixels of four bytes with 8-bit weights, as a sampler does.
fn linear_byte_row(rows: &Rows, columns: &Axis, row: &Tap, layer: u32, out: &mut [u8]) {
    let [low, high] = row.pair.map(|y| columns.reached(rows, y, layer).as_chunks().0);
    let blended: Vec<[u8; 4]> =
        low.iter().zip(high).map(|(&low, &high)| mix([low, high], row.weight)).collect();
    for (out, tap) in out.as_chunks_mut().0.iter_mut().zip(&columns.taps) {
        *out = mix(columns.reached_pair(tap, &blended), tap.weight);
    }
}

/// Blends alternate bytes together, each with 16 bits of room.
#[inline]
fn mix(pair: [[u8; 4]; 2], weight: f32) -> [u8; 4] {
    const ALTERNATE: u32 = 0x00ff_00ff;
    let ([low, high], weight) = (pair.map(u32::from_le_bytes), (weight * 256.0 + 0.5) as u32);
    let blend = |shift: u32| {
        let sum = (low >> shift & ALTERNATE) * (256 - weight) + (high >> shift & ALTERNATE) * weight;
        ((sum + 0x0080_0080) >> 8 & ALTERNATE) << shift
    };
    (blend(0) | blend(8)).to_le_bytes()
}
