//! The average of each square of four colours, which is nearly all the work of making mipmaps.

use super::bulk::Array;
use super::scalar::average_bytes;
use super::word::Word;
use super::{Encoding, SPAN, srgb};
use glam::Vec4;

/// Halves rows of pixels that are arrays of one kind of word. It needs no swizzle: each word is a channel.
#[derive(Clone, Copy)]
pub struct Halving(Array);

impl Halving {
    pub fn of(encoding: &Encoding) -> Option<Self> {
        Array::of(encoding).filter(|array| array.count.is_power_of_two()).map(Self)
    }

    /// About how many bytes could be copied in the time that it takes to make one.
    pub fn cost(&self) -> usize {
        match self.0.word {
            Word::Unorm8 => 1,
            Word::Unorm16 | Word::Snorm8 | Word::Snorm16 | Word::Half | Word::Float => 2,
            Word::Srgb8 => 8,
        }
    }

    /// Fills `out` from two rows of twice its length.
    pub fn run(&self, low: &[u8], high: &[u8], out: &mut [u8]) {
        match (self.0.word, self.0.count) {
            (Word::Unorm8, 1) => halve_bytes::<1>(low, high, out),
            (Word::Unorm8, 2) => halve_bytes::<2>(low, high, out),
            (Word::Unorm8, _) => halve_words(low, high, out),
            (Word::Srgb8, _) => halve_srgb(low, high, out),
            (word, 1) => halve_as_floats::<1>(word, low, high, out),
            (word, 2) => halve_as_floats::<2>(word, low, high, out),
            (word, _) => halve_as_floats::<4>(word, low, high, out),
        }
    }
}

fn halve_bytes<const BYTES: usize>(low: &[u8], high: &[u8], out: &mut [u8]) {
    let squares = low.chunks_exact(2 * BYTES).zip(high.chunks_exact(2 * BYTES));
    for (out, (low, high)) in out.as_chunks_mut::<BYTES>().0.iter_mut().zip(squares) {
        *out = std::array::from_fn(|lane| {
            average_bytes([low[lane], low[BYTES + lane], high[lane], high[BYTES + lane]])
        });
    }
}

/// `halve_bytes::<4>` on alternate bytes of whole words, which the compiler can vectorise.
fn halve_words(low: &[u8], high: &[u8], out: &mut [u8]) {
    const ALTERNATE: u64 = 0x00ff_00ff_00ff_00ff;
    let squares = low.as_chunks().0.iter().zip(high.as_chunks().0);
    for (out, (&low, &high)) in out.as_chunks_mut().0.iter_mut().zip(squares) {
        let average = |shift: u32| {
            let columns = (u64::from_le_bytes(low) >> shift & ALTERNATE)
                + (u64::from_le_bytes(high) >> shift & ALTERNATE);
            ((columns + (columns >> 32) + 0x0002_0002) >> 2 & ALTERNATE) << shift
        };
        *out = ((average(0) | average(8)) as u32).to_le_bytes();
    }
}

/// Averages light, not codes.
fn halve_srgb(low: &[u8], high: &[u8], out: &mut [u8]) {
    let averager = &*srgb::AVERAGER;
    let squares = low.as_chunks::<8>().0.iter().zip(high.as_chunks::<8>().0);
    for (out, (low, high)) in out.as_chunks_mut().0.iter_mut().zip(squares) {
        let codes = |lane: usize| [low[lane], low[4 + lane], high[lane], high[4 + lane]];
        let color = |lane: usize| averager.average(codes(lane));
        *out = [color(0), color(1), color(2), average_bytes(codes(3))];
    }
}

fn halve_as_floats<const COUNT: usize>(word: Word, low: &[u8], high: &[u8], out: &mut [u8]) {
    const WORDS: usize = 4 * SPAN;
    let (mut lows, mut highs, mut averages) = ([0.0; WORDS], [0.0; WORDS], [0.0; WORDS / 2]);
    let spans = low.chunks(WORDS * word.bytes()).zip(high.chunks(WORDS * word.bytes()));
    for ((low, high), out) in spans.zip(out.chunks_mut(WORDS / 2 * word.bytes())) {
        let words = low.len() / word.bytes();
        word.decode(low, &mut lows[..words]);
        word.decode(high, &mut highs[..words]);
        let pairs = lows.as_chunks().0.iter().zip(highs.as_chunks().0).take(words.div_ceil(8));
        for (out, (low, high)) in averages.as_chunks_mut().0.iter_mut().zip(pairs) {
            *out = average_squares::<COUNT>(low, high).into();
        }
        word.encode(&averages[..words / 2], out);
    }
}

/// Each term is scaled before it is added, so that the largest floats do not overflow.
#[inline(always)]
fn average_squares<const COUNT: usize>(low: &[f32; 8], high: &[f32; 8]) -> Vec4 {
    let [a, b] = [0, 4].map(|at| Vec4::from_slice(&low[at..]) * 0.25 + Vec4::from_slice(&high[at..]) * 0.25);
    match COUNT {
        1 => Vec4::new(a.x, a.z, b.x, b.z) + Vec4::new(a.y, a.w, b.y, b.w),
        2 => Vec4::new(a.x, a.y, b.x, b.y) + Vec4::new(a.z, a.w, b.z, b.w),
        _ => a + b,
    }
}
