//! Paletted textures (ES 1.1 section 3.7.4). An image keeps only its decoded texels, under the format's name.

use super::definition::admit;
use super::mipmap;
use super::subject::Subject;
use crate::gl::pixel::client_memory::unpack_bytes;
use crate::gl::prelude::*;
use crate::objects::texture::Definition;

/// In the order of their constants, first with indices of 4 bits and then of 8.
const ENTRIES: [Entry; 5] = [
    Entry::Bytes(3),
    Entry::Bytes(4),
    Entry::Packed([5, 6, 5, 0]),
    Entry::Packed([4; 4]),
    Entry::Packed([5, 5, 5, 1]),
];

#[derive(Clone, Copy)]
enum Entry {
    /// One for each of this many components.
    Bytes(usize),
    /// Components of these widths fill a 16-bit word from the highest bit down.
    Packed([u32; 4]),
}

impl Entry {
    fn bytes(self) -> usize {
        match self {
            Self::Bytes(count) => count,
            Self::Packed(_) => size_of::<u16>(),
        }
    }

    fn decode(self, bytes: &[u8]) -> [u8; 4] {
        let Self::Packed(widths) = self else {
            return std::array::from_fn(|index| bytes.get(index).copied().unwrap_or(u8::MAX));
        };
        let (word, mut shift) = (u32::from(u16::from_ne_bytes([bytes[0], bytes[1]])), u16::BITS);
        widths.map(|bits| {
            shift -= bits;
            let largest = (1 << bits) - 1;
            ((word >> shift & largest) * 255 + largest / 2).checked_div(largest).unwrap_or(255) as u8
        })
    }
}

#[derive(Clone, Copy)]
struct Palette {
    /// 4 or 8.
    index_bits: usize,
    entry: Entry,
}

impl Palette {
    fn bytes(self) -> usize {
        self.entry.bytes() << self.index_bits
    }

    /// The size of one level's indices. Its rows are not padded.
    fn index_bytes(self, [width, height, _]: [u32; 3]) -> usize {
        (width as usize * height as usize * self.index_bits).div_ceil(8)
    }

    /// The texels of the indices from byte `start` of `data`, which begins with the palette.
    fn decode(self, data: &[u8], start: usize) -> impl Iterator<Item = [u8; 4]> {
        let entries = data[..self.bytes()].chunks_exact(self.entry.bytes());
        let colors: Vec<_> = entries.map(|bytes| self.entry.decode(bytes)).collect();
        let shifts = (0..8).step_by(self.index_bits).rev();
        let indices =
            data[start..].iter().flat_map(move |&byte| shifts.clone().map(move |shift| byte >> shift));
        indices.map(move |index| colors[usize::from(index) % colors.len()])
    }
}

/// The data holds the palette, and then `1 - level` levels.
pub fn specify(
    state: &mut State,
    subject: Subject,
    level: i32,
    base: Definition,
    length: i32,
    data: In<u8>,
) -> GlResult {
    let number = (base.internal.name - GL_PALETTE4_RGB8_OES) as usize;
    let palette =
        Palette { index_bits: 4 << (number / ENTRIES.len()), entry: ENTRIES[number % ENTRIES.len()] };
    let (kind, face) = (subject.kind(), subject.target.face.unwrap_or(0));
    let Some(part) = admit(state, subject, 0, base)? else { return Ok(()) };
    let last = base.chain(kind).count() as i32 - 1;
    ensure!((-last..=0).contains(&level), InvalidValue, "level {level} is not from -{last} to 0");
    let levels = (0..=level.unsigned_abs()).zip(base.chain(kind));
    let needed = palette.bytes() + levels.clone().map(|(_, it)| palette.index_bytes(it.size)).sum::<usize>();
    ensure!(
        usize::try_from(length) == Ok(needed),
        InvalidValue,
        "imageSize {length} is not {needed}, the size of the data"
    );
    let data = unpack_bytes(state, data, needed)?;
    let mut start = palette.bytes();
    let mut texture = part.texture.write();
    for (level, definition) in levels {
        texture.levels.define(level, face, definition)?;
        let Some(data) = &data else { continue };
        texture.levels.edit(level, face, |image| {
            let [width, height, _] = definition.size;
            let (mut pixels, mut texels) = (image.pixels.overwrite(false), palette.decode(data, start));
            for y in 0..height {
                let (row, _) = pixels.row(y, face, 0).as_chunks_mut();
                row[..width as usize].iter_mut().zip(&mut texels).for_each(|(place, texel)| *place = texel);
            }
            Ok(())
        })?;
        start += palette.index_bytes(definition.size);
    }
    mipmap::follow_change(&mut texture, 0, face)
}
