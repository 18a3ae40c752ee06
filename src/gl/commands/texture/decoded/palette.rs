//! Paletted textures (ES 1.1 section 3.7.4).

#[derive(Clone, Copy)]
pub enum Entry {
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
pub struct Palette {
    /// 4 or 8.
    pub index_bits: usize,
    pub entry: Entry,
}

impl Palette {
    pub fn bytes(self) -> usize {
        self.entry.bytes() << self.index_bits
    }

    /// Of one level. Its rows are not padded.
    pub fn index_bytes(self, [width, height, _]: [u32; 3]) -> usize {
        (width as usize * height as usize * self.index_bits).div_ceil(8)
    }

    /// The texels of the indices from byte `start` of `data`, which begins with the palette.
    pub fn decode(self, data: &[u8], start: usize) -> impl Iterator<Item = [u8; 4]> {
        let entries = data[..self.bytes()].chunks_exact(self.entry.bytes());
        let colors: Vec<_> = entries.map(|bytes| self.entry.decode(bytes)).collect();
        let shifts = (0..8).step_by(self.index_bits).rev();
        let indices =
            data[start..].iter().flat_map(move |&byte| shifts.clone().map(move |shift| byte >> shift));
        indices.map(move |index| colors[usize::from(index) % colors.len()])
    }
}
