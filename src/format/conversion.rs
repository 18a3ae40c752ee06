//! Rows from any encoding to any other, by the cheapest method that loses nothing.

use super::bulk::{Decoder, Encoder};
use super::scalar::saturate;
use super::shuffle::Shuffle;
use super::wordwise::Wordwise;
use super::{Content, Encoding, Field, Numeric, Swizzle};
use bytemuck::{try_cast_slice, try_cast_slice_mut};
use smallvec::SmallVec;

/// How many pixels are converted at a time, so that the intermediate values stay in the first cache.
pub const SPAN: usize = 128;

/// What happens to the values between decoding and encoding.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Finish {
    /// Red becomes the sum of red, green and blue, as luminance is read from a framebuffer.
    pub sums_luminance: bool,
    /// Colours and depths are clamped to 0..1.
    pub clamps: bool,
}

#[derive(Clone, Copy)]
enum Method {
    Copy,
    Shuffle(Shuffle),
    Wordwise(Wordwise),
    /// Colours between two of the common encodings.
    Bulk(Decoder, Encoder),
    General,
}

/// Converts one content of the pixels, and leaves the rest of the destination as it is.
#[derive(Clone, Copy)]
pub struct Conversion {
    pub from: Encoding,
    pub to: Encoding,
    pub content: Content,
    finish: Finish,
    method: Method,
}

impl Conversion {
    pub fn new(from: Encoding, to: Encoding, content: Content, mut finish: Finish) -> Self {
        finish.clamps &=
            finish.sums_luminance || !matches!(from.info.numeric, Numeric::Unorm | Numeric::Srgb);
        let general = Self { from, to, content, finish, method: Method::General };
        Self { method: general.shortcut().or_else(|| general.bulk()).unwrap_or(Method::General), ..general }
    }

    /// The method that moves bits as they are, if no value changes.
    fn shortcut(&self) -> Option<Method> {
        let Self { from, to, content, .. } = self;
        if !self.keeps_values() {
            return None;
        }
        let moves = self.moves()?;
        let kept = match content {
            Content::Depth => to.info.stencil,
            Content::Stencil => to.info.depth,
            _ => Field::ABSENT,
        };
        let stays_in_place = from.bytes() == to.bytes() && moves.iter().all(|[from, to]| from == to);
        let has_constant = self.written_lanes().any(|lane| from.swizzle[lane].lane().is_none());
        let has_stray_stencil = from.info.stencil != to.info.stencil;
        if stays_in_place && !has_constant && !has_stray_stencil && kept.bits == 0 {
            return Some(Method::Copy);
        }
        Shuffle::new([from.bytes(), to.bytes()], &moves, self.constant_pixel(), kept).map(Method::Shuffle)
    }

    fn bulk(&self) -> Option<Method> {
        if self.content != Content::Color || self.is_swapped() {
            return None;
        }
        match Wordwise::new(&self.from, &self.to, self.finish.clamps).filter(|_| !self.finish.sums_luminance)
        {
            Some(wordwise) => Some(Method::Wordwise(wordwise)),
            None => Some(Method::Bulk(Decoder::of(&self.from)?, Encoder::of(&self.to)?)),
        }
    }

    /// About how many bytes could be copied in the time that it takes to make one.
    pub fn cost(&self) -> usize {
        let pixel = match self.method {
            Method::Copy | Method::Shuffle(_) | Method::Wordwise(_) => self.from.bytes(),
            Method::Bulk(..) => 16,
            Method::General => 64,
        };
        pixel.div_ceil(self.to.bytes())
    }

    fn is_swapped(&self) -> bool {
        self.from.swapped_bytes != 1 || self.to.swapped_bytes != 1
    }

    /// Whether fields of the same width hold the same bits on both sides.
    fn keeps_values(&self) -> bool {
        let Self { from, to, content, finish, .. } = self;
        let has_numbers = content.is_rgba() || content.has_depth();
        let keeps_numbers = from.info.numeric == to.info.numeric && !finish.clamps;
        let keeps_indices = || [from, to].iter().all(|side| side.index_column().numeric == Numeric::Uint);
        (!has_numbers || keeps_numbers)
            && (!content.has_index() || keeps_indices())
            && !finish.sums_luminance
            && !self.is_swapped()
    }

    /// The places in RGBA that the destination stores.
    fn written_lanes(&self) -> impl Iterator<Item = usize> {
        (0..4).filter(|&lane| self.content.is_rgba() && self.to.swizzle.contains(&Swizzle::IDENTITY[lane]))
    }

    /// Each source field with its destination field. None if any two differ in width.
    fn moves(&self) -> Option<SmallVec<[[Field; 2]; 4]>> {
        let Self { from, to, content, .. } = self;
        let color = |lane: usize| Some([from.info.color[from.swizzle[lane].lane()?], to.info.color[lane]]);
        let mut moves: SmallVec<[[Field; 2]; 4]> = self.written_lanes().filter_map(color).collect();
        if content.has_depth() {
            let field = |offset, bits| Field { offset, bits };
            match [from.info.depth, to.info.depth] {
                // Repeating the top byte scales more exactly than a float could.
                [depth @ Field { bits: 24, .. }, Field { bits: 32, .. }] => {
                    moves.extend([[depth, field(8, 24)], [field(depth.offset + 16, 8), field(0, 8)]]);
                }
                fields => moves.push(fields),
            }
        }
        if content.has_index() {
            moves.push([from.index_column().field, to.index_column().field]);
        }
        moves.iter().all(|[from, to]| from.bits == to.bits).then_some(moves)
    }

    /// A destination pixel with the zeros and ones that stand for the components which the source lacks.
    fn constant_pixel(&self) -> [u8; 16] {
        let (mut bytes, swizzle) = ([0; 16], self.from.swizzle);
        let pixel = &mut bytes[..self.to.bytes()];
        match self.content {
            Content::Color => self.to.write_colors(&[swizzle.map(|it| it.pick([0.0; 4], 0.0, 1.0))], pixel),
            Content::Integer => self.to.write_integers(&[swizzle.map(|it| it.pick([0; 4], 0, 1))], pixel),
            _ => {}
        }
        bytes
    }

    /// Fills `to` from as many of the first pixels of `from`.
    pub fn run(&self, from: &[u8], to: &mut [u8]) {
        let from = &from[..to.len() / self.to.bytes() * self.from.bytes()];
        match &self.method {
            Method::Copy => to.copy_from_slice(from),
            Method::Shuffle(shuffle) => shuffle.run(from, to),
            Method::Wordwise(wordwise) => wordwise.run(from, to),
            Method::Bulk(decoder, encoder) => self.run_bulk(decoder, encoder, from, to),
            Method::General => self.spans(from, to).for_each(|(from, to)| self.run_swapped(from, to)),
        }
    }

    fn spans<'a>(&self, from: &'a [u8], to: &'a mut [u8]) -> impl Iterator<Item = (&'a [u8], &'a mut [u8])> {
        from.chunks(SPAN * self.from.bytes()).zip(to.chunks_mut(SPAN * self.to.bytes()))
    }

    /// A side that is aligned RGBA floats takes the place of the intermediate values.
    fn run_bulk(&self, decoder: &Decoder, encoder: &Encoder, from: &[u8], to: &mut [u8]) {
        if encoder.is_copy()
            && let Ok(colors) = try_cast_slice_mut(to)
        {
            decoder.run(from, colors);
            return self.finish_colors(colors);
        }
        if decoder.is_copy()
            && self.finish == Finish::default()
            && let Ok(colors) = try_cast_slice(from)
        {
            return encoder.run(colors, to);
        }
        let mut colors = [[0.0; 4]; SPAN];
        for (from, to) in self.spans(from, to) {
            let colors = &mut colors[..to.len() / self.to.bytes()];
            decoder.run(from, colors);
            self.finish_colors(colors);
            encoder.run(colors, to);
        }
    }

    fn run_swapped(&self, from: &[u8], to: &mut [u8]) {
        if self.from.swapped_bytes == 1 {
            self.run_span(from, to);
        } else {
            let native = &mut [0; SPAN * 16][..from.len()];
            native.copy_from_slice(from);
            swap_bytes(native, self.from.swapped_bytes);
            self.run_span(native, to);
        }
        swap_bytes(to, self.to.swapped_bytes);
    }

    fn run_span(&self, from: &[u8], to: &mut [u8]) {
        let count = to.len() / self.to.bytes();
        if self.content == Content::Color {
            let colors = &mut [[0.0; 4]; SPAN][..count];
            self.from.read_colors(from, colors);
            self.finish_colors(colors);
            self.to.write_colors(colors, to);
        }
        if self.content == Content::Integer {
            let colors = &mut [[0; 4]; SPAN][..count];
            self.from.read_integers(from, colors);
            self.sum_luminance(colors);
            self.to.write_integers(colors, to);
        }
        if self.content.has_depth() {
            let depths = &mut [0.0; SPAN][..count];
            self.from.read_depths(from, depths);
            self.clamp(depths);
            self.to.write_depths(depths, to);
        }
        if self.content.has_index() {
            let indices = &mut [0; SPAN][..count];
            self.from.read_indices(from, indices);
            self.to.write_indices(indices, to);
        }
    }

    fn finish_colors(&self, colors: &mut [[f32; 4]]) {
        self.sum_luminance(colors);
        self.clamp(colors.as_flattened_mut());
    }

    fn sum_luminance<T: Copy + std::ops::Add<Output = T>>(&self, colors: &mut [[T; 4]]) {
        if self.finish.sums_luminance {
            colors.iter_mut().for_each(|color| color[0] = color[0] + color[1] + color[2]);
        }
    }

    fn clamp(&self, values: &mut [f32]) {
        if self.finish.clamps {
            values.iter_mut().for_each(|value| *value = saturate(*value));
        }
    }
}

fn swap_bytes(bytes: &mut [u8], word: u8) {
    match word {
        2 => bytes.as_chunks_mut::<2>().0.iter_mut().for_each(|word| word.reverse()),
        4 => bytes.as_chunks_mut::<4>().0.iter_mut().for_each(|word| word.reverse()),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::{Format, InternalFormat, Layout};
    use crate::glenum::GlEnum;

    /// Every stored format of the same content as each other, both ways round.
    fn pairs() -> impl Iterator<Item = [Format; 2]> {
        let mut formats: Vec<Format> = Vec::new();
        for format in (0..0x10000).filter_map(InternalFormat::from_gl).map(|internal| internal.format) {
            if !formats.contains(&format) {
                formats.push(format);
            }
        }
        let pairs: Vec<_> =
            formats.iter().flat_map(|&from| formats.iter().map(move |&to| [from, to])).collect();
        pairs
            .into_iter()
            .filter(|[from, to]| from.content() == to.content() || from.has_depth() && to.has_depth())
    }

    /// What the pixels mean, without the bits that hold nothing.
    fn meaning(format: Format, row: &[u8]) -> Vec<[i64; 4]> {
        let mut values = vec![[0; 4]; row.len() / format.bytes()];
        let mut encoding = format.encoding();
        if !format.is_color() {
            encoding.info.color = [encoding.info.depth, encoding.info.stencil, Field::ABSENT, Field::ABSENT];
            encoding.swizzle = Swizzle::IDENTITY;
        }
        encoding.info.numeric = Numeric::Uint;
        encoding.read_integers(row, &mut values);
        values
    }

    #[test]
    fn small_floats_convert_as_they_do_one_by_one() {
        let format = Format::new(Layout::R11G11B10F, crate::format::Base::Rgb);
        // Every finite value and the infinity of each channel.
        let codes = (0..=0x7c0u32).map(|code| [code, 0x7c0 - code, code / 2]);
        let words: Vec<u32> =
            codes.clone().map(|[red, green, blue]| red | green << 11 | blue << 22).collect();
        let (mut colors, mut encoded) = (vec![[0.0; 4]; words.len()], vec![0u32; words.len()]);
        format.read_colors(bytemuck::cast_slice(&words), &mut colors);
        let decode = crate::format::scalar::from_small_float;
        assert!(
            codes
                .map(|[red, green, blue]| [decode(red, 11), decode(green, 11), decode(blue, 10), 1.0])
                .eq(colors.clone())
        );
        format.write_colors(&colors, bytemuck::cast_slice_mut(&mut encoded));
        assert_eq!(encoded, words);
    }

    #[test]
    fn shortcuts_agree_with_the_general_method() {
        let mut shortcuts = 0;
        for [from, to] in pairs().filter(|[from, _]| from.layout != Layout::Rgb9E5) {
            let content = if from.content() == to.content() { to.content() } else { Content::Depth };
            let fast = Conversion::new(from.encoding(), to.encoding(), content, Finish::default());
            if matches!(fast.method, Method::General) {
                continue;
            }
            shortcuts += 1;
            for width in [1, 3, 4, 5, 17, 37] {
                // No byte over 0x3f, so that no float is a NaN and no signed value is below -1.
                let source: Vec<u8> = (0..width * from.bytes()).map(|index| (index * 7 % 61) as u8).collect();
                let [quick, general] =
                    [fast, Conversion { method: Method::General, ..fast }].map(|conversion| {
                        let mut row = vec![0x2a; width * to.bytes()];
                        conversion.run(&source, &mut row);
                        meaning(to, &row)
                    });
                assert_eq!(quick, general, "{from:?} to {to:?}, {width} wide");
            }
        }
        assert!(shortcuts > 500, "only {shortcuts} pairs have a shortcut");
    }
}
