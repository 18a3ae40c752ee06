//! How an X server lays out the pixels of an image, whether they travel through Xlib or XCB.

use crate::format::scalar::from_unorm;
use crate::memory::Image;
use crate::winsys::platform::Loading;
use crate::winsys::scanout::{self, Encoding};

const USUAL_MASKS: [u32; 3] = [0xff_0000, 0xff00, 0xff];

/// The depth of the visuals that have alpha.
pub const TRANSLUCENT_DEPTH: i32 = 32;

#[derive(Clone, Copy)]
pub struct PixelLayout {
    pub depth: u32,
    /// The bits of a pixel that hold red, green and blue.
    pub masks: [u32; 3],
    pub bytes: usize,
    pub is_big_endian: bool,
}

impl PixelLayout {
    pub fn encoding(self) -> Encoding {
        match (self.masks, self.bytes, self.is_big_endian) {
            (USUAL_MASKS, 4, false) => Encoding::Channels(scanout::BGRA),
            (masks, bytes, is_big_endian) => Encoding::Packed { masks, bytes, is_big_endian },
        }
    }

    /// Fills `picture` from the rows of an image of its size, top row first.
    pub fn decode(self, rows: &[u8], row_stride: usize, picture: &Image, loading: Loading) {
        let (extent, format) = (picture.extent(), picture.format().without_srgb());
        let alpha_mask = if self.depth == TRANSLUCENT_DEPTH as u32 {
            !self.masks.iter().fold(0, |all, mask| all | mask)
        } else {
            0
        };
        let mut writer = picture.write();
        let mut colors = vec![[1.0; 4]; extent.width as usize];
        for (index, row) in (0..extent.height).zip(rows.chunks(row_stride)) {
            let y = match loading {
                Loading::Surface => extent.height - 1 - index,
                Loading::Texture => index,
            };
            if loading == Loading::Surface {
                format.read_colors(writer.row(y, 0, 0), &mut colors);
            }
            for (bytes, color) in row.chunks_exact(self.bytes).zip(&mut colors) {
                let append = |word: u32, &byte: &u8| word << 8 | u32::from(byte);
                let pixel = if self.is_big_endian {
                    bytes.iter().fold(0, append)
                } else {
                    bytes.iter().rfold(0, append)
                };
                let channel =
                    |mask: u32| from_unorm((pixel & mask) >> mask.trailing_zeros(), mask.count_ones() as u8);
                color[..3].copy_from_slice(&self.masks.map(channel));
                if loading == Loading::Texture && alpha_mask != 0 {
                    color[3] = channel(alpha_mask);
                }
            }
            (0..extent.samples).for_each(|sample| format.write_colors(&colors, writer.row(y, 0, sample)));
        }
    }
}
