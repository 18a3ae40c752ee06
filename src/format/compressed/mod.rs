//! The block-compressed formats. A compressed texture keeps its blocks, and is sampled from a decoded image.

mod astc;
mod bptc;
mod color_block;
mod etc;
mod ramp_block;
mod s3tc;

pub use astc::{ASTC_FOOTPRINTS, Astc};
pub use bptc::Bptc;
pub use etc::Etc;
pub use s3tc::S3tc;

use super::{Base, Format, Layout};

/// Room for the decoded texels of any block: 12x12 of four bytes.
pub const MAX_DECODED_BYTES: usize = 576;

/// The side of a block of every format but ASTC, in texels.
const SIDE: usize = 4;

/// A 4x4 block's texels of up to four bytes, in row order.
type Texels = [[u8; 4]; SIDE * SIDE];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    S3tc(S3tc),
    Bptc(Bptc),
    Etc(Etc),
    Astc(Astc),
}

impl Compression {
    /// The width and height of a block, in texels.
    pub fn block_size(self) -> [u32; 2] {
        match self {
            Self::Astc(astc) => astc.footprint.map(u32::from),
            Self::S3tc(_) | Self::Bptc(_) | Self::Etc(_) => [SIDE as u32; 2],
        }
    }

    /// 8 or 16.
    pub fn block_bytes(self) -> usize {
        match self {
            Self::S3tc(s3tc) => s3tc.block_bytes(),
            Self::Etc(etc) => etc.block_bytes(),
            Self::Bptc(_) | Self::Astc(_) => 16,
        }
    }

    /// A format whose pixels are as large as a block, so that blocks can be stored and copied as an image.
    pub fn block_format(self) -> Format {
        match self.block_bytes() {
            8 => Format::new(Layout::Rg32Ui, Base::Rg),
            _ => Format::new(Layout::Rgba32Ui, Base::Rgba),
        }
    }

    /// How many blocks cover a box of texels along each axis.
    pub fn blocks_in(self, [width, height, depth]: [u32; 3]) -> [u32; 3] {
        let [across, up] = self.block_size();
        [width.div_ceil(across), height.div_ceil(up), depth]
    }

    /// The size of the blocks of a box of texels, saturated.
    pub fn image_bytes(self, size: [u32; 3]) -> usize {
        self.blocks_in(size)
            .into_iter()
            .fold(self.block_bytes(), |bytes, it| bytes.saturating_mul(it as usize))
    }

    /// Whether the driver compresses texels to this format. No specification asks it to for ETC or ASTC.
    pub fn can_encode(self) -> bool {
        matches!(self, Self::S3tc(_) | Self::Bptc(_))
    }

    /// Fills `texels`, which is one block of the decoded format in row order.
    pub fn decode_block(self, block: &[u8], texels: &mut [u8]) {
        match self {
            Self::S3tc(s3tc) => narrow(&s3tc.decode(block), texels),
            Self::Etc(etc) => narrow(etc.decode(block).as_flattened(), texels),
            Self::Bptc(bptc) => bptc.decode(block, texels),
            Self::Astc(astc) => astc.decode(block, texels),
        }
    }

    /// The reverse of [`Self::decode_block`], for a format that [`Self::can_encode`].
    pub fn encode_block(self, texels: &[u8], block: &mut [u8]) {
        match self {
            Self::S3tc(s3tc) => s3tc.encode(&widen(texels), block),
            Self::Bptc(bptc) => block.copy_from_slice(&bptc.encode(texels).to_le_bytes()),
            Self::Etc(_) | Self::Astc(_) => unreachable!("no call gives uncompressed texels to {self:?}"),
        }
    }
}

/// Keeps as many bytes of each texel as `out` has room for.
fn narrow(texels: &[[u8; 4]], out: &mut [u8]) {
    let bytes = out.len() / texels.len();
    out.chunks_exact_mut(bytes).zip(texels).for_each(|(out, texel)| out.copy_from_slice(&texel[..bytes]));
}

fn widen(texels: &[u8]) -> Texels {
    let (mut wide, bytes) = (Texels::default(), texels.len() / (SIDE * SIDE));
    wide.iter_mut().zip(texels.chunks_exact(bytes)).for_each(|(wide, it)| wide[..bytes].copy_from_slice(it));
    wide
}

/// The least `error` of any palette entry, and that entry's index.
fn nearest<T: Copy>(palette: &[T], error: impl Fn(T) -> u32) -> (u32, u64) {
    palette.iter().zip(0..).map(|(&entry, index)| (error(entry), index)).min().unwrap_or_default()
}
