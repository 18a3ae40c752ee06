//! Conversions between arrays of components that never spread a pixel to four floats: the words change their type,
//! and are rearranged in whichever type is narrower.

use super::bulk::Array;
use super::scalar::saturate;
use super::shuffle::Shuffle;
use super::vectors::widest;
use super::word::Word;
use super::{Encoding, Field, SPAN};
use bytemuck::{try_cast_slice, try_cast_slice_mut};

/// How many words are converted at a time.
const WORDS: usize = 4 * SPAN;

#[derive(Clone, Copy)]
pub(super) struct Wordwise {
    from: Array,
    to: Array,
    /// None if both sides have the same components in the same order.
    shuffle: Option<Shuffle>,
    clamps: bool,
}

impl Wordwise {
    /// None unless both encodings are arrays whose components all convert alike.
    pub fn new(source: &Encoding, destination: &Encoding, clamps: bool) -> Option<Self> {
        let (from, to) = (Array::of(source)?, Array::of(destination)?);
        if from.word == Word::Srgb8 || to.word == Word::Srgb8 {
            return None;
        }
        let word = if from.word.bytes() <= to.word.bytes() { from.word } else { to.word };
        let origin =
            |lane: usize| source.swizzle[lane].lane().map_or(Field::ABSENT, |lane| from.field(lane, word));
        let moves = [0, 1, 2, 3].map(|lane| [origin(lane), to.field(lane, word)]);
        if from.count == to.count && moves.iter().all(|[from, to]| from == to || to.bits == 0) {
            return Some(Self { from, to, shuffle: None, clamps });
        }
        let mut constant = [0; 16];
        for (swizzle, [_, place]) in
            source.swizzle.into_iter().zip(moves).filter(|(_, [_, place])| place.bits > 0)
        {
            let bytes = &mut constant[usize::from(place.offset / 8)..][..word.bytes()];
            word.encode(&[swizzle.pick([0.0; 4], 0.0, 1.0)], bytes);
        }
        let sizes = [from, to].map(|side| side.count * word.bytes());
        Some(Self { from, to, shuffle: Some(Shuffle::new(sizes, &moves, constant, Field::ABSENT)?), clamps })
    }

    /// The slices hold the same number of pixels.
    pub fn run(&self, from: &[u8], to: &mut [u8]) {
        let Some(shuffle) = &self.shuffle else { return self.convert(from, to) };
        let [from_word, to_word] = [self.from, self.to].map(|side| side.word.bytes());
        let mut between = [0; 4 * WORDS];
        let pixels = between.len() / (4 * from_word.min(to_word));
        let spans = from
            .chunks(pixels * self.from.count * from_word)
            .zip(to.chunks_mut(pixels * self.to.count * to_word));
        for (from, to) in spans {
            if from_word <= to_word {
                let between = &mut between[..to.len() / to_word * from_word];
                shuffle.run(from, between);
                self.convert(between, to);
            } else {
                let between = &mut between[..from.len() / from_word * to_word];
                self.convert(from, between);
                shuffle.run(between, to);
            }
        }
    }

    /// A side that is aligned floats takes the place of the intermediate values.
    fn convert(&self, from: &[u8], to: &mut [u8]) {
        let [from_word, to_word] = [self.from.word, self.to.word];
        if to_word == Word::Float
            && let Ok(floats) = try_cast_slice_mut(to)
        {
            return self.decode(from, floats);
        }
        if from_word == Word::Float
            && !self.clamps
            && let Ok(floats) = try_cast_slice(from)
        {
            return to_word.encode(floats, to);
        }
        let mut floats = [0.0; WORDS];
        for (from, to) in from.chunks(WORDS * from_word.bytes()).zip(to.chunks_mut(WORDS * to_word.bytes())) {
            let floats = &mut floats[..to.len() / to_word.bytes()];
            self.decode(from, floats);
            to_word.encode(floats, to);
        }
    }

    fn decode(&self, from: &[u8], floats: &mut [f32]) {
        self.from.word.decode(from, floats);
        if self.clamps {
            widest(
                #[inline(always)]
                || floats.iter_mut().for_each(|value| *value = saturate(*value)),
            );
        }
    }
}
