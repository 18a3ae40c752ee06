//! Boxes of texels, and copies of their bytes from one image to another.

use crate::memory::Image;
use std::ops::Range;

/// A box of texels inside an image, measured from the corner of its border.
#[derive(Clone, Copy)]
pub struct Region {
    pub offset: [u32; 3],
    pub size: [u32; 3],
}

impl Region {
    pub fn whole(size: [u32; 3]) -> Self {
        Self { offset: [0; 3], size }
    }

    /// All the texels of all the layers.
    pub fn of(image: &Image) -> Self {
        let extent = image.extent();
        Self::whole([extent.width, extent.height, extent.layers])
    }

    pub fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }

    pub fn along(&self, axis: usize) -> Range<u32> {
        self.offset[axis]..self.offset[axis] + self.size[axis]
    }

    /// The same box, this many layers further on.
    pub fn moved_by_layers(self, layers: u32) -> Self {
        let [x, y, z] = self.offset;
        Self { offset: [x, y, z + layers], ..self }
    }
}

/// Where a texel of a sample starts in the image's storage.
pub(super) fn byte_offset(image: &Image, [x, y, layer]: [u32; 3], sample: u32) -> usize {
    image.address() - image.storage().address()
        + layer as usize * image.layer_stride()
        + sample as usize * image.sample_stride()
        + y as usize * image.row_stride()
        + x as usize * image.format().bytes()
}

/// Copies `region` of `source` to `corner` of `destination`. Both boxes are inside their images, whose texels
/// have one size and one number of samples. The images may share their storage.
pub fn copy_texels(source: &Image, region: Region, destination: &Image, corner: [u32; 3]) {
    let ([width, height, layers], samples) = (region.size, source.extent().samples);
    let length = width as usize * source.format().bytes();
    let planes = (0..layers).flat_map(|z| (0..samples).map(move |sample| (z, sample)));
    let rows = planes.flat_map(|(z, sample)| {
        (0..height).map(move |y| {
            let start = |image, at: [u32; 3]| byte_offset(image, [at[0], at[1] + y, at[2] + z], sample);
            [start(source, region.offset), start(destination, corner)]
        })
    });
    if source.storage().address() == destination.storage().address() {
        let mut bytes = destination.storage().write();
        rows.for_each(|[from, to]| bytes.copy_within(from..from + length, to));
    } else {
        let (given, mut bytes) = destination.storage().write_from(source.storage());
        rows.for_each(|[from, to]| bytes[to..][..length].copy_from_slice(&given[from..][..length]));
    }
}

/// Sets every sample of every texel of `region` to the bytes of `texel`.
pub fn fill_texels(image: &Image, region: Region, texel: &[u8]) {
    let (row, mut bytes) = (texel.repeat(region.size[0] as usize), image.storage().write());
    for (z, sample) in
        region.along(2).flat_map(|z| (0..image.extent().samples).map(move |sample| (z, sample)))
    {
        for y in region.along(1) {
            bytes[byte_offset(image, [region.offset[0], y, z], sample)..][..row.len()].copy_from_slice(&row);
        }
    }
}
