//! Moves an image's pixels to and from compressed blocks.

use super::{Image, Rect};
use crate::format::Compression;
use crate::format::compressed::{SIDE, Texels};

impl Compression {
    /// Decodes the tightly packed `blocks` of `area`, which is inside `image`.
    pub fn decode(self, blocks: &[u8], image: &Image, layer: u32, area: Rect) {
        let pixel_bytes = image.format().bytes();
        let mut pixels = image.write();
        for (block, cell) in blocks.chunks_exact(self.block_bytes()).zip(cells(area)) {
            let texels = self.decode_block(block);
            for (y, line) in (cell.y0..cell.y1).zip(texels.chunks(SIDE)) {
                let row = &mut pixels.row(y as u32, layer, 0)[cell.x0 as usize * pixel_bytes..];
                for (pixel, texel) in row.chunks_exact_mut(pixel_bytes).zip(&line[..cell.width()]) {
                    pixel.copy_from_slice(&texel[..pixel_bytes]);
                }
            }
        }
    }

    /// Encodes `area` of `image` as tightly packed `blocks`.
    pub fn encode(self, image: &Image, layer: u32, area: Rect, blocks: &mut [u8]) {
        let pixel_bytes = image.format().bytes();
        let pixels = image.read();
        for (block, cell) in blocks.chunks_exact_mut(self.block_bytes()).zip(cells(area)) {
            let mut texels = Texels::default();
            for (index, texel) in texels.iter_mut().enumerate() {
                // A partial block repeats its pixels, so that nothing outside the image sways the fit.
                let x = cell.x0 as usize + index % SIDE % cell.width();
                let y = cell.y0 as usize + index / SIDE % cell.height();
                let row = pixels.row(y as u32, layer, 0);
                texel[..pixel_bytes].copy_from_slice(&row[x * pixel_bytes..][..pixel_bytes]);
            }
            self.encode_block(&texels, block);
        }
    }
}

/// The pixels of each block of `area`, in storage order.
fn cells(area: Rect) -> impl Iterator<Item = Rect> {
    let cell = move |x, y| Rect::new(x, y, SIDE as i32, SIDE as i32).intersect(area);
    (area.y0..area.y1)
        .step_by(SIDE)
        .flat_map(move |y| (area.x0..area.x1).step_by(SIDE).map(move |x| cell(x, y)))
}
