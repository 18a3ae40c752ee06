//! Part of a colour buffer as a screen would show it, and that as a PNG.

use crate::format::scalar::to_unorm8;
use crate::memory::{Image, Rect};
use std::io::Write;

pub struct Snapshot {
    width: u32,
    height: u32,
    /// Top row first.
    pixels: Vec<[u8; 3]>,
}

impl Snapshot {
    /// Waits for the rendering to `area`, which is inside the image and not empty. None without the memory.
    pub fn of(image: &Image, area: Rect) -> Option<Self> {
        let (format, extent, reader) = (image.format().without_srgb(), image.extent(), image.read());
        let mut pixels = Vec::new();
        pixels.try_reserve_exact(area.width() * area.height()).ok()?;
        let columns = area.x0 as usize * format.bytes()..area.x1 as usize * format.bytes();
        let [mut colors, mut sums] = [(); 2].map(|()| vec![[0.0; 4]; area.width()]);
        for y in (area.y0..area.y1).rev() {
            sums.fill([0.0; 4]);
            for sample in 0..extent.samples {
                format.read_colors(&reader.row(y as u32, 0, sample)[columns.clone()], &mut colors);
                sums.as_flattened_mut()
                    .iter_mut()
                    .zip(colors.as_flattened())
                    .for_each(|(sum, part)| *sum += part);
            }
            let weight = 1.0 / extent.samples as f32;
            pixels.extend(sums.iter().map(|&[r, g, b, _]| [r, g, b].map(|sum| to_unorm8(sum * weight))));
        }
        Some(Self { width: area.width() as u32, height: area.height() as u32, pixels })
    }

    /// `colors` has every pixel, bottom row first. None if there is no memory for them.
    pub fn from_bottom([width, height]: [u32; 2], colors: impl Iterator<Item = [u8; 3]>) -> Option<Self> {
        let mut pixels = Vec::new();
        pixels.try_reserve_exact(width as usize * height as usize).ok()?;
        pixels.extend(colors);
        pixels.reverse();
        pixels.chunks_mut(width.max(1) as usize).for_each(<[_]>::reverse);
        Some(Self { width, height, pixels })
    }

    pub fn write_png(&self, out: impl Write) -> Result<(), png::EncodingError> {
        let mut encoder = png::Encoder::new(out, self.width, self.height);
        encoder.set_compression(png::Compression::Fast);
        encoder.set_color(png::ColorType::Rgb);
        let mut writer = encoder.write_header()?;
        writer.write_image_data(self.pixels.as_flattened())?;
        writer.finish()
    }
}
