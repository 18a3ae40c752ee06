//! Stretching rows of pixels, for blits and mipmaps.

use super::resolve::add_scaled;
use super::rows::Rows;
use crate::format::{Conversion, Encoding, FloatRows, SPAN, widest};
use std::ops::Range;
use std::sync::OnceLock;

/// The source pixels, along one axis, of one destination pixel.
#[derive(Clone, Copy)]
pub struct Tap {
    pub nearest: u32,
    /// The pixels on either side, and the share of the second.
    pair: [u32; 2],
    weight: f32,
}

/// Filtering a pixel takes about as long as copying this many.
pub const FILTER_COST: usize = 8;

impl Tap {
    /// The share of the second pixel in 256ths.
    fn byte_weight(&self) -> u16 {
        (self.weight * 256.0 + 0.5) as u16
    }

    fn shares(&self) -> impl Iterator<Item = (u32, f32)> {
        self.pair.into_iter().zip([1.0 - self.weight, self.weight]).filter(|&(_, weight)| weight > 0.0)
    }
}

/// A run of destination pixels along one axis.
pub struct Axis {
    pub first: u32,
    pub taps: Vec<Tap>,
    /// The [`Tap::byte_weight`] of each tap, for each byte of a pixel.
    byte_weights: OnceLock<Vec<[u16; 4]>>,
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
        Self { first, taps, byte_weights: OnceLock::new(), reach, is_unscaled: from1 - from0 == to1 - to0 }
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
    let floats = FloatRows::new(from, to);
    let [reached, made] = [columns.reach.len(), columns.taps.len()].map(|pixels| pixels * floats.channels());
    let mut buffer = vec![0.0; reached + reached.max(made)];
    let (sums, values) = buffer.split_at_mut(reached);
    for (layer, layer_weight) in layer.shares() {
        for (y, row_weight) in row.shares() {
            floats.read(columns.reached(rows, y, layer), &mut values[..reached]);
            add_scaled(sums, values, layer_weight * row_weight);
        }
    }
    match floats.channels() {
        1 => blend_columns::<1>(columns, sums, values),
        2 => blend_columns::<2>(columns, sums, values),
        _ => blend_columns::<4>(columns, sums, values),
    }
    floats.write(&values[..made], out);
}

fn blend_columns<const CHANNELS: usize>(columns: &Axis, reached: &[f32], out: &mut [f32]) {
    for (out, tap) in out.as_chunks_mut::<CHANNELS>().0.iter_mut().zip(&columns.taps) {
        let [low, high] = columns.reached_pair(tap, reached.as_chunks::<CHANNELS>().0);
        let blend = |channel: usize| low[channel] * (1.0 - tap.weight) + high[channel] * tap.weight;
        // An infinity with no share must not make a NaN.
        *out = if tap.weight > 0.0 { std::array::from_fn(blend) } else { low };
    }
}

/// Filters pixels of four bytes with 8-bit weights, as a sampler does.
fn linear_byte_row(rows: &Rows, columns: &Axis, row: &Tap, layer: u32, out: &mut [u8]) {
    let ([low, high], weight) = (row.pair.map(|y| columns.reached(rows, y, layer)), row.byte_weight());
    let mut blended = vec![0; low.len()];
    widest(
        #[inline(always)]
        || {
            blended
                .iter_mut()
                .zip(low.iter().zip(high))
                .for_each(|(out, (&low, &high))| *out = mix(low, high, weight));
        },
    );
    let weights =
        columns.byte_weights.get_or_init(|| columns.taps.iter().map(|tap| [tap.byte_weight(); 4]).collect());
    let (mut lows, mut highs) = ([[0; 4]; SPAN], [[0; 4]; SPAN]);
    for ((taps, weights), out) in
        columns.taps.chunks(SPAN).zip(weights.chunks(SPAN)).zip(out.chunks_mut(4 * SPAN))
    {
        for (tap, (low, high)) in taps.iter().zip(lows.iter_mut().zip(&mut highs)) {
            [*low, *high] = columns.reached_pair(tap, blended.as_chunks().0);
        }
        let sources = lows.as_flattened().iter().zip(highs.as_flattened()).zip(weights.as_flattened());
        widest(
            #[inline(always)]
            || {
                out.iter_mut()
                    .zip(sources)
                    .for_each(|(out, ((&low, &high), &weight))| *out = mix(low, high, weight));
            },
        );
    }
}

#[inline(always)]
fn mix(low: u8, high: u8, weight: u16) -> u8 {
    ((u16::from(low) * (256 - weight) + u16::from(high) * weight + 128) >> 8) as u8
}
