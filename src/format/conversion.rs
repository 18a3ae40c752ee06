//! Rows from any encoding to any other, by the cheapest method that loses nothing.

use super::scalar::saturate;
use super::shuffle::Shuffle;
use super::{Base, Encoding, Field, Format, Numeric, Swizzle};
use smallvec::SmallVec;

/// How many pixels are converted at a time, so that the intermediate values stay in the first cache.
pub const SPAN: usize = 128;

/// The kinds of pixel group (GL 3.3 section 3.7.6).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Color,
    Integer,
    ColorIndex,
    Depth,
    Stencil,
    DepthStencil,
}

impl Content {
    pub fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    fn has_index(self) -> bool {
        self.has_stencil() || self == Self::ColorIndex
    }

    /// How a message refers to such pixels.
    pub fn description(self) -> &'static str {
        match self {
            Self::Color => "fixed- or floating-point colours",
            Self::Integer => "integer colours",
            Self::ColorIndex => "colour indices",
            Self::Depth => "depths",
            Self::Stencil => "stencil indices",
            Self::DepthStencil => "depths and stencil indices",
        }
    }
}

impl Format {
    pub fn content(self) -> Content {
        match self.base {
            Base::ColorIndex => Content::ColorIndex,
            Base::Depth => Content::Depth,
            Base::Stencil => Content::Stencil,
            Base::DepthStencil => Content::DepthStencil,
            _ if self.is_integer() => Content::Integer,
            _ => Content::Color,
        }
    }
}

/// What happens to the values between decoding and encoding.
#[derive(Clone, Copy, Default)]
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
        Self { method: general.shortcut().unwrap_or(Method::General), ..general }
    }

    /// The method that moves bits as they are, if no value changes.
    fn shortcut(&self) -> Option<Method> {
        let Self { from, to, content, finish, .. } = self;
        let is_numeric_alike = from.info.numeric == to.info.numeric && !finish.clamps;
        let mut is_exact = !finish.sums_luminance && from.swapped_bytes == 1 && to.swapped_bytes == 1;
        let mut moves = SmallVec::<[[Field; 2]; 4]>::new();
        let mut constant = [0; 16];
        let mut has_constant = false;
        if matches!(content, Content::Color | Content::Integer) {
            is_exact &= is_numeric_alike;
            for lane in (0..4).filter(|&lane| to.swizzle.contains(&Swizzle::IDENTITY[lane])) {
                match from.swizzle[lane].lane() {
                    Some(source) => moves.push([from.info.color[source], to.info.color[lane]]),
                    None => has_constant = true,
                }
            }
        }
        if content.has_depth() {
            is_exact &= is_numeric_alike;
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
            let columns = [from.index_column(), to.index_column()];
            is_exact &= columns.iter().all(|column| column.numeric == Numeric::Uint);
            moves.push(columns.map(|column| column.field));
        }
        if !is_exact || moves.iter().any(|[from, to]| from.bits != to.bits) {
            return None;
        }
        let kept = match content {
            Content::Depth => to.info.stencil,
            Content::Stencil => to.info.depth,
            _ => Field::ABSENT,
        };
        let stays_in_place = from.bytes() == to.bytes() && moves.iter().all(|[from, to]| from == to);
        let has_stray_stencil = from.info.stencil != to.info.stencil;
        if stays_in_place && !has_constant && !has_stray_stencil && kept.bits == 0 {
            return Some(Method::Copy);
        }
        let pixel = &mut constant[..to.bytes()];
        match content {
            Content::Color => {
                to.write_colors(&[from.swizzle.map(|source| source.pick([0.0; 4], 0.0, 1.0))], pixel)
            }
            Content::Integer => {
                to.write_integers(&[from.swizzle.map(|source| source.pick([0; 4], 0, 1))], pixel)
            }
            _ => {}
        }
        Shuffle::new([from.bytes(), to.bytes()], &moves, constant, kept).map(Method::Shuffle)
    }

    /// Fills `to` from as many of the first pixels of `from`.
    pub fn run(&self, from: &[u8], to: &mut [u8]) {
        let from = &from[..to.len() / self.to.bytes() * self.from.bytes()];
        match &self.method {
            Method::Copy => to.copy_from_slice(from),
            Method::Shuffle(shuffle) => shuffle.run(from, to),
            Method::General => {
                let spans = from.chunks(SPAN * self.from.bytes()).zip(to.chunks_mut(SPAN * self.to.bytes()));
                spans.for_each(|(from, to)| self.run_swapped(from, to));
            }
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
            self.sum_luminance(colors);
            self.clamp(colors.as_flattened_mut());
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
    use crate::format::InternalFormat;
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
    fn shortcuts_agree_with_the_general_method() {
        let mut shortcuts = 0;
        for [from, to] in pairs().filter(|[from, _]| from.layout != crate::format::Layout::Rgb9E5) {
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
