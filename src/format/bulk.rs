//! Colours of the common encodings, all components at once: several times as fast as by columns.

use super::scalar::{max_unsigned, saturate, to_small_float};
use super::shuffle::Shuffle;
use super::vectors::{decode_halves, map};
use super::word::Word;
use super::{Base, Encoding, Field, Layout, Numeric, SPAN, Swizzle};
use bytemuck::{cast, cast_slice, cast_slice_mut};

/// Pixels that are arrays of one kind of word: converted as one long array, and shuffled to or from RGBA.
#[derive(Clone, Copy)]
pub(super) struct Array {
    pub word: Word,
    pub count: usize,
    /// Where each of red, green, blue and alpha is once the words are floats.
    floats: [Field; 4],
}

fn float_field(index: usize) -> Field {
    Field { offset: 32 * index as u8, bits: 32 }
}

impl Array {
    pub fn of(encoding: &Encoding) -> Option<Self> {
        let fields = encoding.info.color;
        let present = || fields.iter().filter(|field| field.bits > 0);
        let (bits, count) = (present().next()?.bits, present().count());
        let word = match (encoding.info.numeric, bits) {
            (Numeric::Unorm, 8) => Word::Unorm8,
            (Numeric::Unorm, 16) => Word::Unorm16,
            (Numeric::Snorm, 8) => Word::Snorm8,
            (Numeric::Snorm, 16) => Word::Snorm16,
            (Numeric::Float, 16) => Word::Half,
            (Numeric::Float, 32) => Word::Float,
            (Numeric::Srgb, _) if count == 4 => Word::Srgb8,
            _ => return None,
        };
        let floats = fields.map(|field| match field.bits {
            0 => Field::ABSENT,
            _ => float_field((field.offset >> bits.trailing_zeros()).into()),
        });
        (count * usize::from(bits) == 8 * encoding.bytes()).then_some(Self { word, count, floats })
    }

    /// Where a channel is once the words are of this type.
    pub fn field(&self, lane: usize, word: Word) -> Field {
        let Field { offset, bits } = self.floats[lane];
        Field { offset: offset / 4 * word.bytes() as u8, bits: bits / 4 * word.bytes() as u8 }
    }

    fn is_rgba(&self) -> bool {
        self.floats == std::array::from_fn(float_field)
    }

    /// From the words as floats to RGBA. None if they are that already.
    fn expansion(&self, swizzle: [Swizzle; 4]) -> Option<Shuffle> {
        if self.is_rgba() && swizzle == Swizzle::IDENTITY {
            return None;
        }
        let source = |lane: usize| swizzle[lane].lane().map_or(Field::ABSENT, |source| self.floats[source]);
        let moves = [0, 1, 2, 3].map(|lane| [source(lane), float_field(lane)]);
        let constant = swizzle.map(|source| source.pick([0.0f32; 4], 0.0, 1.0));
        Shuffle::new([4 * self.count, 16], &moves, cast(constant), Field::ABSENT)
    }

    /// The reverse of [`Self::expansion`].
    fn selection(&self) -> Option<Shuffle> {
        if self.is_rgba() {
            return None;
        }
        let moves = [0, 1, 2, 3].map(|lane| [float_field(lane), self.floats[lane]]);
        Shuffle::new([16, 4 * self.count], &moves, [0; 16], Field::ABSENT)
    }
}

/// Unsigned normalized fields in one word of 16 or 32 bits.
#[derive(Clone, Copy)]
pub(super) struct Packed {
    bytes: u8,
    offsets: [u32; 4],
    masks: [u32; 4],
    /// The masks as floats, but never zero.
    scales: [f32; 4],
}

impl Packed {
    fn of(encoding: &Encoding) -> Option<Self> {
        let info = &encoding.info;
        let masks = info.color.map(|field| if field.bits > 0 { max_unsigned(field.bits) } else { 0 });
        let is_packed = info.numeric == Numeric::Unorm
            && matches!(info.bytes, 2 | 4)
            && matches!(info.color[2].bits, 1..16);
        let (offsets, scales) =
            (info.color.map(|field| field.offset.into()), masks.map(|mask| mask.max(1) as f32));
        is_packed.then_some(Self { bytes: info.bytes, offsets, masks, scales })
    }

    #[inline]
    fn decode(&self, word: u32) -> [f32; 4] {
        let codes: [u32; 4] = std::array::from_fn(|lane| word >> self.offsets[lane] & self.masks[lane]);
        std::array::from_fn(|lane| codes[lane] as i32 as f32 / self.scales[lane])
    }

    /// Rounds by addition, as [`to_unorm8`] does.
    #[inline]
    fn encode(&self, color: [f32; 4]) -> u32 {
        let rounded: [f32; 4] =
            std::array::from_fn(|lane| saturate(color[lane]) * self.scales[lane] + (1 << 23) as f32);
        (0..4).fold(0, |word, lane| word | (rounded[lane].to_bits() & self.masks[lane]) << self.offsets[lane])
    }
}

/// R11G11B10F as four half floats, of which the last is one.
fn small_floats_as_halves(word: u32) -> [[u8; 2]; 4] {
    let word = u64::from(word);
    cast(
        (word << 4 & 0x7ff0 | word << 9 & 0x7ff0 << 16 | word << 15 & 0x7fe0 << 32 | 0x3c00 << 48)
            .to_le_bytes(),
    )
}

fn is_small_floats(encoding: &Encoding) -> bool {
    encoding.info == *Layout::R11G11B10F.info() && encoding.swizzle == Base::Rgb.swizzle()
}

/// From pixels to RGBA.
#[derive(Clone, Copy)]
pub(super) enum Decoder {
    Array {
        word: Word,
        count: usize,
        expansion: Option<Shuffle>,
    },
    /// Four words, of which alpha is unused.
    Opaque(Word),
    Packed(Packed, [Swizzle; 4]),
    SmallFloats,
}

impl Decoder {
    /// None unless the encoding is a common one.
    pub fn of(encoding: &Encoding) -> Option<Self> {
        Some(match Array::of(encoding) {
            Some(array) if array.is_rgba() && encoding.swizzle == Base::Rgb.swizzle() => {
                Self::Opaque(array.word)
            }
            Some(array @ Array { word, count, .. }) => {
                Self::Array { word, count, expansion: array.expansion(encoding.swizzle) }
            }
            None if is_small_floats(encoding) => Self::SmallFloats,
            None => Self::Packed(Packed::of(encoding)?, encoding.swizzle),
        })
    }

    /// Whether the pixels are RGBA floats already.
    pub fn is_copy(&self) -> bool {
        matches!(self, Self::Array { word: Word::Float, expansion: None, .. })
    }

    /// The slices hold the same number of pixels.
    pub fn run(&self, row: &[u8], out: &mut [[f32; 4]]) {
        match self {
            Self::Array { word, expansion: None, .. } => word.decode(row, out.as_flattened_mut()),
            Self::Array { word, count, expansion: Some(expansion) } => {
                let mut floats = [0.0; 4 * SPAN];
                for (bytes, out) in row.chunks(SPAN * count * word.bytes()).zip(out.chunks_mut(SPAN)) {
                    let floats = &mut floats[..out.len() * count];
                    word.decode(bytes, floats);
                    expansion.run(cast_slice(floats), cast_slice_mut(out));
                }
            }
            Self::Opaque(word) => {
                word.decode(row, out.as_flattened_mut());
                out.iter_mut().for_each(|color| color[3] = 1.0);
            }
            Self::Packed(packed, swizzle) => {
                match packed.bytes {
                    2 => map(row.as_chunks().0, out, |word| packed.decode(u16::from_le_bytes(word).into())),
                    _ => map(row.as_chunks().0, out, |word| packed.decode(u32::from_le_bytes(word))),
                }
                Swizzle::apply(*swizzle, out, 0.0, 1.0);
            }
            Self::SmallFloats => {
                let mut halves = [[[0; 2]; 4]; SPAN];
                for (words, out) in row.as_chunks().0.chunks(SPAN).zip(out.chunks_mut(SPAN)) {
                    map(words, &mut halves, |word| small_floats_as_halves(u32::from_le_bytes(word)));
                    decode_halves(halves[..out.len()].as_flattened(), out.as_flattened_mut());
                }
            }
        }
    }
}

/// From RGBA to pixels.
#[derive(Clone, Copy)]
pub(super) enum Encoder {
    Array { word: Word, count: usize, selection: Option<Shuffle> },
    Packed(Packed),
    SmallFloats,
}

impl Encoder {
    /// None unless the encoding is a common one.
    pub fn of(encoding: &Encoding) -> Option<Self> {
        Some(match Array::of(encoding) {
            Some(array @ Array { word, count, .. }) => {
                Self::Array { word, count, selection: array.selection() }
            }
            None if is_small_floats(encoding) => Self::SmallFloats,
            None => Self::Packed(Packed::of(encoding)?),
        })
    }

    /// Whether the pixels are RGBA floats too.
    pub fn is_copy(&self) -> bool {
        matches!(self, Self::Array { word: Word::Float, selection: None, .. })
    }

    /// The slices hold the same number of pixels.
    pub fn run(&self, colors: &[[f32; 4]], row: &mut [u8]) {
        match self {
            Self::Array { word, selection: None, .. } => word.encode(colors.as_flattened(), row),
            Self::Array { word, count, selection: Some(selection) } => {
                let mut floats = [0.0; 4 * SPAN];
                for (colors, out) in colors.chunks(SPAN).zip(row.chunks_mut(SPAN * count * word.bytes())) {
                    let floats = &mut floats[..colors.len() * count];
                    selection.run(cast_slice(colors), cast_slice_mut(floats));
                    word.encode(floats, out);
                }
            }
            Self::SmallFloats => map(colors, row.as_chunks_mut().0, |[red, green, blue, _]| {
                (to_small_float(red, 11) | to_small_float(green, 11) << 11 | to_small_float(blue, 10) << 22)
                    .to_le_bytes()
            }),
            Self::Packed(packed) if packed.bytes == 2 => {
                map(colors, row.as_chunks_mut().0, |color| (packed.encode(color) as u16).to_le_bytes())
            }
            Self::Packed(packed) => {
                map(colors, row.as_chunks_mut().0, |color| packed.encode(color).to_le_bytes())
            }
        }
    }
}
