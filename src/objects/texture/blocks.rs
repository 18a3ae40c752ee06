//! The blocks of a compressed level, and keeping the decoded texels that draws sample in step with them.

use super::copy::{Region, byte_offset};
use crate::error::GlResult;
use crate::format::compressed::MAX_DECODED_BYTES;
use crate::format::{Compression, Format};
use crate::memory::{Extent, Image};
use crate::raster::for_each_band;
use parking_lot::Mutex;
use std::ops::Range;
use std::sync::Arc;

/// Decoding a byte takes about as long as copying this many.
const DECODING_COST: usize = 16;

/// A whole level as one of its views decodes it.
struct Decoding {
    compression: Compression,
    pixels: Image,
}

/// Clones refer to the same blocks.
#[derive(Clone)]
pub struct Blocks {
    pub compression: Compression,
    /// A pixel for each block, of all the layers that any view has.
    level: Image,
    /// The layers of `level` that this texture has.
    layers: Range<u32>,
    /// Empty unless the level has views. A signed view of unsigned blocks, say, needs texels of its own.
    decodings: Arc<Mutex<Vec<Decoding>>>,
}

impl Blocks {
    /// Zeros, for decoded texels of this extent.
    pub(super) fn new(compression: Compression, extent: Extent) -> GlResult<Self> {
        let [width, height, layers] = compression.blocks_in([extent.width, extent.height, extent.layers]);
        let level = Image::new(compression.block_format(), Extent { width, height, layers, samples: 1 })?;
        Ok(Self { compression, level, layers: 0..layers, decodings: Arc::default() })
    }

    /// A pixel for each block. Call [`super::TextureImage::decode`] after writing to it.
    pub fn image(&self) -> Image {
        self.level.layers(self.layers.clone())
    }

    /// The blocks that cover a box of texels which starts at a block's corner.
    pub fn covering(&self, texels: Region) -> Region {
        let [offset, size] = [texels.offset, texels.size].map(|it| self.compression.blocks_in(it));
        Region { offset, size }
    }

    /// Brings `pixels`, and those of every view, up to date with some of the blocks.
    pub(super) fn decode(&self, blocks: Region, pixels: &Image) {
        let decodings = self.decodings.lock();
        if decodings.is_empty() {
            return decode(self.compression, &self.image(), blocks, pixels);
        }
        for Decoding { compression, pixels } in decodings.iter() {
            decode(*compression, &self.level, blocks.moved_by_layers(self.layers.start), pixels);
        }
    }

    /// Compresses the texels of `pixels` that some of the blocks stand for.
    pub(super) fn encode(&self, blocks: Region, pixels: &Image) {
        let (image, extent, texel_bytes) = (self.image(), pixels.extent(), pixels.format().bytes());
        let [across, up] = self.compression.block_size();
        let (given, mut bytes) = image.storage().write_from(pixels.storage());
        let texels = &mut [0; MAX_DECODED_BYTES][..(across * up) as usize * texel_bytes];
        for (layer, row) in blocks.along(2).flat_map(|z| blocks.along(1).map(move |y| (z, y))) {
            for column in blocks.along(0) {
                // A partial block repeats its texels, so that nothing outside the image sways the fit.
                let (left, bottom) = (column * across, row * up);
                let (width, height) = (across.min(extent.width - left), up.min(extent.height - bottom));
                for (index, texel) in (0..).zip(texels.chunks_exact_mut(texel_bytes)) {
                    let at = [left + index % across % width, bottom + index / across % height, layer];
                    texel.copy_from_slice(&given[byte_offset(pixels, at, 0)..][..texel_bytes]);
                }
                let block = &mut bytes[byte_offset(&image, [column, row, layer], 0)..];
                self.compression.encode_block(texels, &mut block[..self.compression.block_bytes()]);
            }
        }
    }

    /// The blocks and the texels of a view of some layers, given this texture's own `pixels`.
    pub(super) fn view(
        &self,
        pixels: &Image,
        (compression, format): (Compression, Format),
        layers: Range<u32>,
    ) -> GlResult<(Self, Image)> {
        let mut decodings = self.decodings.lock();
        if decodings.is_empty() {
            decodings.push(Decoding { compression: self.compression, pixels: pixels.pinned() });
        }
        let index = decodings.iter().position(|it| it.compression == compression).unwrap_or(decodings.len());
        if index == decodings.len() {
            let pixels = Image::new(format, decodings[0].pixels.extent())?.pinned();
            decode(compression, &self.level, Region::of(&self.level), &pixels);
            decodings.push(Decoding { compression, pixels });
        }
        let layers = self.layers.start + layers.start..self.layers.start + layers.end;
        let pixels = decodings[index].pixels.layers(layers.clone()).reinterpret(format);
        Ok((Self { compression, layers, ..self.clone() }, pixels))
    }
}

/// Decodes `region` of `blocks` into the same layers of `pixels`, on several threads if it is large.
fn decode(compression: Compression, blocks: &Image, region: Region, pixels: &Image) {
    if region.is_empty() {
        return;
    }
    let ([across, up], extent) = (compression.block_size(), pixels.extent());
    let (texel_bytes, block_bytes) = (pixels.format().bytes(), compression.block_bytes());
    let (line_bytes, image_bytes) = (across as usize * texel_bytes, extent.width as usize * texel_bytes);
    let (given, mut bytes) = pixels.storage().write_from(blocks.storage());
    let given: &[u8] = &given;
    for layer in region.along(2) {
        let ends = [region.along(1).start * up, extent.height.min(region.along(1).end * up)];
        let [start, end] = ends.map(|y| byte_offset(pixels, [0, y, layer], 0));
        let strips: Vec<_> =
            bytes[start..end].chunks_mut(up as usize * pixels.row_stride()).map(Mutex::new).collect();
        let cost = region.size[0] as usize * line_bytes * up as usize * DECODING_COST;
        for_each_band(region.size[1], cost, |band| {
            let texels = &mut [0; MAX_DECODED_BYTES][..line_bytes * up as usize];
            for index in band {
                let mut strip = strips[index as usize].lock();
                for column in region.along(0) {
                    let block = &given[byte_offset(blocks, [column, region.offset[1] + index, layer], 0)..];
                    compression.decode_block(&block[..block_bytes], texels);
                    let left = column as usize * line_bytes;
                    let length = line_bytes.min(image_bytes - left);
                    for (row, line) in strip.chunks_mut(pixels.row_stride()).zip(texels.chunks(line_bytes)) {
                        row[left..][..length].copy_from_slice(&line[..length]);
                    }
                }
            }
        });
    }
}
