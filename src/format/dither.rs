//! Ordered dithering (GL 3.3 section 4.1.10).

use super::Format;
use super::scalar::max_unsigned;

const BAYER: [[u8; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];

/// What is added to the pixel's channels, in steps of each. It is under half a step, so a colour that the
/// format holds exactly stays as it is.
pub fn offset(x: usize, y: usize) -> f32 {
    (f32::from(BAYER[y % 4][x % 4]) - 7.5) / 16.0
}

impl Format {
    /// Whether `GL_DITHER` has an effect.
    pub fn is_dithered(self) -> bool {
        self.info().color[0].bits < 8
    }

    /// Dithers the red, green and blue of a row of colours that starts at a window position.
    pub fn dither(self, colors: &mut [[f32; 4]], [x, y]: [usize; 2]) {
        for (lane, field) in self.info().color[..3].iter().enumerate() {
            let step = 1.0 / max_unsigned(field.bits) as f32;
            (x..).zip(&mut *colors).for_each(|(x, color)| color[lane] += offset(x, y) * step);
        }
    }
}
