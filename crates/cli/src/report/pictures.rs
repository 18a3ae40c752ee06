//! Pictures as `data:` addresses.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use options::Size;

use crate::png_file::Picture;

/// A picture of more bytes than this is compressed quickly rather than well.
const MOST_BYTES_COMPRESSED_WELL: usize = 8 << 20;

pub fn base64(bytes: &[u8]) -> String {
    STANDARD.encode(bytes)
}

/// `bytes` are RGB or RGBA, top row first.
pub fn address([width, height]: [usize; 2], bytes: &[u8], is_hurried: bool) -> String {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(if bytes.len() == 3 * width * height {
        png::ColorType::Rgb
    } else {
        png::ColorType::Rgba
    });
    let is_hurried = is_hurried || bytes.len() > MOST_BYTES_COMPRESSED_WELL;
    encoder.set_deflate_compression(png::DeflateCompression::Level(if is_hurried { 1 } else { 5 }));
    encoder.set_filter(if is_hurried { png::Filter::Sub } else { png::Filter::Adaptive });
    // Only an empty picture fails, and a browser shows nothing for it either way.
    let _ = encoder.write_header().and_then(|mut writer| writer.write_image_data(bytes));
    format!("data:image/png;base64,{}", base64(&file))
}

/// The address of a picture, which is reduced until it takes at most `max_bytes`.
pub fn within(picture: &Picture, max_bytes: usize) -> String {
    let Size { width, height } = picture.size;
    let (width, height, mut step) = (width as usize, height as usize, 1);
    loop {
        let rows = picture.pixels.chunks(width).step_by(step);
        let pixels: Vec<[u8; 3]> = rows.flat_map(|row| row.iter().copied().step_by(step)).collect();
        let address = address([width, height].map(|side| side.div_ceil(step)), pixels.as_flattened(), false);
        if address.len() <= max_bytes || pixels.len() == 1 {
            return address;
        }
        step *= (address.len() / max_bytes.max(1)).isqrt() + 1;
    }
}
