//! Any ordinary PNG as 8-bit RGB. Alpha is left out, as it is from a saved frame.

use std::error::Error;
use std::fs;
use std::io::Cursor;
use std::path::Path;

use options::Size;

/// How files that are mistaken for a PNG begin.
const IMPOSTORS: [(&[u8], &str); 7] = [
    (b"\xff\xd8\xff", "a JPEG"),
    (b"GIF8", "a GIF"),
    (b"BM", "a BMP"),
    (b"RIFF", "a WebP"),
    (b"P6", "a PPM"),
    (b"version https://git-lfs", "a Git LFS pointer"),
    (b"\x89PNG", "a PNG whose line endings were converted"),
];

pub struct Picture {
    pub size: Size,
    /// Top row first.
    pub pixels: Vec<[u8; 3]>,
}

impl Picture {
    pub fn read(path: &Path) -> Result<Self, String> {
        let picture = fs::read(path).map_err(Box::from).and_then(|file| Self::decode(&file));
        picture.map_err(|error| format!("cannot read {}: {error}", path.display()))
    }

    fn decode(file: &[u8]) -> Result<Self, Box<dyn Error>> {
        if !file.starts_with(b"\x89PNG\r\n\x1a\n") {
            return Err(match IMPOSTORS.iter().find(|(start, _)| file.starts_with(start)) {
                Some((_, kind)) => format!("it is {kind}, not a readable PNG").into(),
                None if file.is_empty() => "it is empty".into(),
                None => "it is not a PNG".into(),
            });
        }
        let mut decoder = png::Decoder::new(Cursor::new(file));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().map_err(damage)?;
        let (width, height) = reader.info().size();
        let size = Size::new(width as i32, height as i32);
        let size = size.ok_or_else(|| format!("it is {width}x{height}, which is larger than any frame"))?;
        let (mut bytes, length) = (Vec::new(), reader.output_buffer_size().unwrap_or(usize::MAX));
        bytes.try_reserve_exact(length)?;
        bytes.resize(length, 0);
        let frame = reader.next_frame(&mut bytes).map_err(damage)?;

        let (channels, width) = (frame.color_type.samples(), frame.bit_depth as usize / 8);
        let convert = |pixel: &[u8]| {
            std::array::from_fn(|channel| {
                let start = if channels < 3 { 0 } else { channel * width };
                // A byte counts twice, which scales it to 16 bits.
                let wide = u16::from_be_bytes([pixel[start], pixel[start + width - 1]]);
                ((u32::from(wide) + 128) / 257) as u8
            })
        };
        Ok(Self { size, pixels: bytes.chunks_exact(channels * width).map(convert).collect() })
    }

    pub fn write(&self, path: &Path) -> Result<(), String> {
        let written = self.encode().map_err(Box::<dyn Error>::from).and_then(|png| Ok(fs::write(path, png)?));
        written.map_err(|error| format!("cannot write {}: {error}", path.display()))
    }

    fn encode(&self) -> Result<Vec<u8>, png::EncodingError> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.size.width as u32, self.size.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.write_header()?.write_image_data(self.pixels.as_flattened())?;
        Ok(file)
    }
}

fn damage(error: png::DecodingError) -> String {
    match error {
        png::DecodingError::IoError(_) => "it is cut short".into(),
        error => format!("it is damaged: {error}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use png::{BitDepth, ColorType};

    /// A PNG of two pixels side by side, whose data is these rows, uncompressed and unfiltered.
    fn file(color: ColorType, depth: BitDepth, rows: &[&[u8]]) -> Vec<u8> {
        let mut info = png::Info::with_size(2, 1);
        (info.color_type, info.bit_depth, info.interlaced) = (color, depth, rows.len() > 1);
        info.palette = (color == ColorType::Indexed).then(|| [255, 255, 255, 85, 85, 85][..].into());
        let data: Vec<u8> = rows.iter().flat_map(|row| [&[0], *row].concat()).collect();
        let (low, high) = data
            .iter()
            .fold((1, 0), |(low, high), &byte| (low + u32::from(byte), high + low + u32::from(byte)));
        let length = data.len() as u16;
        let (lengths, sum) = ([length, !length].map(u16::to_le_bytes), (high << 16 | low).to_be_bytes());
        let mut file = Vec::new();
        let mut writer = png::Encoder::with_info(&mut file, info).unwrap().write_header().unwrap();
        writer
            .write_chunk(png::chunk::IDAT, &[&[0x78, 1, 1], lengths.as_flattened(), &data, &sum].concat())
            .unwrap();
        drop(writer);
        file
    }

    #[test]
    fn every_kind_of_png_gives_the_same_pixels() {
        use {BitDepth::*, ColorType::*};
        let kinds: [(_, _, &[&[u8]]); 9] = [
            (Rgb, Eight, &[&[85, 85, 85, 255, 255, 255]]),
            (Rgb, Eight, &[&[85, 85, 85], &[255, 255, 255]]),
            (Rgba, Eight, &[&[85, 85, 85, 0, 255, 255, 255, 9]]),
            (Rgb, Sixteen, &[&[0x55, 0x55, 0x54, 0xf0, 0x55, 0xa0, 255, 255, 255, 255, 255, 255]]),
            (Grayscale, Two, &[&[0b0111_0000]]),
            (Grayscale, Sixteen, &[&[0x55, 0x55, 255, 255]]),
            (GrayscaleAlpha, Eight, &[&[85, 1, 255, 2]]),
            (Indexed, One, &[&[0b1000_0000]]),
            (Indexed, Eight, &[&[1], &[0]]),
        ];
        for (color, depth, rows) in kinds {
            let picture = Picture::decode(&file(color, depth, rows)).unwrap();
            assert_eq!(picture.pixels, [[85; 3], [255; 3]], "{color:?} {depth:?} {rows:?}");
        }
    }

    #[test]
    fn anything_else_is_named() {
        let good = file(ColorType::Grayscale, BitDepth::Eight, &[&[1, 2]]);
        let damaged = [&good[..20], &[0xaa], &good[21..]].concat();
        let cases: [(&[u8], _); 6] = [
            (b"", "it is empty"),
            (b"hello", "it is not a PNG"),
            (b"\xff\xd8\xff\xe0", "it is a JPEG"),
            (b"version https://git-lfs.github.com/spec/v1", "Git LFS pointer"),
            (&good[..45], "it is cut short"),
            (&damaged, "it is damaged"),
        ];
        for (file, cause) in cases {
            let message = Picture::decode(file).err().unwrap().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
