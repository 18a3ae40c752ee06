//! What a window looks like: its pixels under its palette and its subwindows, and that as a PNG.

use std::io::Write;

use options::Size;

pub const PALETTE_SIZE: usize = 256;

/// A colour index window's colour map.
#[derive(Clone)]
pub struct Palette(pub Box<[[f32; 3]; PALETTE_SIZE]>);

impl Default for Palette {
    /// GLUT leaves unset entries undefined. These are the eight colours of IRIS GL, then greys.
    fn default() -> Self {
        Self(Box::new(std::array::from_fn(|index| match index {
            0..8 => [0, 1, 2].map(|bit| (index >> bit & 1) as f32),
            _ => [index as f32 / 255.0; 3],
        })))
    }
}

pub struct Picture {
    size: Size,
    /// Top row first. With a palette, the index is in the first byte.
    pixels: Vec<[u8; 4]>,
    palette: Option<Vec<[u8; 3]>>,
}

impl Picture {
    pub fn new(size: Size, pixels: Vec<[u8; 4]>, palette: Option<&Palette>) -> Self {
        let bytes = |colour: &[f32; 3]| colour.map(|part| (part * 255.0 + 0.5) as u8);
        Self { size, pixels, palette: palette.map(|palette| palette.0.iter().map(bytes).collect()) }
    }

    fn apply_palette(&mut self) {
        if let Some(palette) = self.palette.take() {
            for pixel in &mut self.pixels {
                let colour = palette[usize::from(pixel[0])];
                pixel[..3].copy_from_slice(&colour);
            }
        }
    }

    /// Lays a subwindow over this picture, cutting off what sticks out.
    pub fn paste(&mut self, mut other: Self, [left, top]: [i32; 2]) {
        self.apply_palette();
        other.apply_palette();
        let overlap =
            |start: i32, length: i32, limit: i32| start.max(0)..start.saturating_add(length).min(limit);
        for y in overlap(top, other.size.height, self.size.height) {
            for x in overlap(left, other.size.width, self.size.width) {
                self.pixels[(y * self.size.width + x) as usize] =
                    other.pixels[((y - top) * other.size.width + x - left) as usize];
            }
        }
    }

    /// Alpha is left out, as a screen would leave it.
    pub fn write_png(&self, out: impl Write) -> Result<(), png::EncodingError> {
        let mut encoder = png::Encoder::new(out, self.size.width as u32, self.size.height as u32);
        encoder.set_compression(png::Compression::Fast);
        let colour = match &self.palette {
            Some(palette) => {
                encoder.set_palette(palette.as_flattened());
                png::ColorType::Indexed
            }
            None => png::ColorType::Rgb,
        };
        encoder.set_color(colour);
        let data: Vec<u8> =
            self.pixels.iter().flat_map(|pixel| &pixel[..colour.samples()]).copied().collect();
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&data)?;
        writer.finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn picture(width: i32, height: i32, first_bytes: &[u8]) -> Picture {
        let pixels = first_bytes.iter().map(|&byte| [byte, 0, 0, 0]).collect();
        Picture { size: Size { width, height }, pixels, palette: None }
    }

    #[test]
    fn subwindows_are_clipped_to_their_parent() {
        let mut parent = picture(3, 2, &[0; 6]);
        for position in [[-1, -1], [2, 1], [i32::MAX, 0], [0, i32::MIN]] {
            parent.paste(picture(2, 2, &[1, 2, 3, 4]), position);
        }
        assert_eq!(parent.pixels, picture(3, 2, &[4, 0, 0, 0, 0, 1]).pixels);
    }

    #[test]
    fn an_indexed_window_is_an_indexed_png() {
        let mut file = Vec::new();
        Picture { palette: Some(vec![[1, 2, 3], [4, 5, 6]]), ..picture(2, 1, &[1, 0]) }
            .write_png(&mut file)
            .unwrap();
        let mut reader = png::Decoder::new(std::io::Cursor::new(file)).read_info().unwrap();
        assert_eq!(reader.info().palette.as_deref(), Some(&[1, 2, 3, 4, 5, 6][..]));
        assert_eq!(reader.next_row().unwrap().unwrap().data(), [1, 0]);
    }
}
