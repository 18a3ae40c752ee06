//! The X11 bitmap fonts, drawn with glBitmap.

use std::convert::Infallible;
use std::sync::OnceLock;

use embedded_graphics_core::Pixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{Dimensions, DrawTarget, Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

use crate::gl;

// U8g2 names its proportional fonts by their size in points at 100 dpi; GLUT's names are for 75 dpi.
pub static FIXED_8_BY_13: Font = Font::new::<fonts::u8g2_font_8x13_tf>(14);
pub static FIXED_9_BY_15: Font = Font::new::<fonts::u8g2_font_9x15_tf>(16);
pub static HELVETICA_10: Font = Font::new::<fonts::u8g2_font_helvR08_tf>(14);
pub static HELVETICA_12: Font = Font::new::<fonts::u8g2_font_helvR10_tf>(16);
pub static HELVETICA_18: Font = Font::new::<fonts::u8g2_font_helvR14_tf>(23);
pub static TIMES_10: Font = Font::new::<fonts::u8g2_font_timR08_tf>(14);
pub static TIMES_24: Font = Font::new::<fonts::u8g2_font_timR18_tf>(29);

pub struct Font {
    source: FontRenderer,
    /// The distance between lines.
    pub height: i32,
    glyphs: OnceLock<Vec<Glyph>>,
}

#[derive(Default)]
struct Glyph {
    /// Relative to the pen, with y downwards.
    bounds: Rectangle,
    advance: f32,
    /// As glBitmap takes them: the bottom row first, each padded to whole bytes.
    bits: Vec<u8>,
}

impl Font {
    const fn new<Source: u8g2_fonts::Font>(height: i32) -> Self {
        Self { source: FontRenderer::new::<Source>(), height, glyphs: OnceLock::new() }
    }

    fn glyph(&self, character: u8) -> &Glyph {
        let unpack = |code| Glyph::unpack(&self.source, char::from(code)).unwrap_or_default();
        &self.glyphs.get_or_init(|| (0..=u8::MAX).map(unpack).collect())[usize::from(character)]
    }

    pub fn length(&self, text: &[u8]) -> f32 {
        super::widest_line(text, |character| self.glyph(character).advance)
    }

    /// Draws at the raster position and moves it on.
    pub fn draw(&self, text: &[u8]) {
        gl::glPushClientAttrib(gl::CLIENT_PIXEL_STORE_BIT);
        gl::glBindBuffer(gl::PIXEL_UNPACK_BUFFER, 0);
        for parameter in
            [gl::UNPACK_LSB_FIRST, gl::UNPACK_ROW_LENGTH, gl::UNPACK_SKIP_ROWS, gl::UNPACK_SKIP_PIXELS]
        {
            gl::glPixelStorei(parameter, 0);
        }
        gl::glPixelStorei(gl::UNPACK_ALIGNMENT, 1);
        let mut line_width = 0.0;
        for &character in text {
            if character == b'\n' {
                Glyph::default().draw([-std::mem::take(&mut line_width), -self.height as f32]);
            } else {
                let glyph = self.glyph(character);
                glyph.draw([glyph.advance, 0.0]);
                line_width += glyph.advance;
            }
        }
        gl::glPopClientAttrib();
    }
}

impl Glyph {
    fn unpack(font: &FontRenderer, character: char) -> Option<Self> {
        let measures =
            font.get_rendered_dimensions(character, Point::zero(), VerticalPosition::Baseline).ok()?;
        let bounds = measures.bounding_box.unwrap_or_default();
        let bits = vec![0; (bounds.size.width.div_ceil(8) * bounds.size.height) as usize];
        let mut glyph = Self { bounds, advance: measures.advance.x as f32, bits };
        let ink = FontColor::Transparent(BinaryColor::On);
        font.render(character, Point::zero(), VerticalPosition::Baseline, ink, &mut glyph).ok()?;
        Some(glyph)
    }

    fn draw(&self, [right, up]: [f32; 2]) {
        let Size { width, height } = self.bounds.size;
        let corner = self.bounds.top_left;
        let (x, y) = (-corner.x as f32, (corner.y + height as i32) as f32);
        // SAFETY: `bits` holds the whole bitmap under the pixel store modes that `Font::draw` sets.
        unsafe { gl::glBitmap(width as i32, height as i32, x, y, right, up, self.bits.as_ptr()) };
    }
}

impl Dimensions for Glyph {
    fn bounding_box(&self) -> Rectangle {
        self.bounds
    }
}

impl DrawTarget for Glyph {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        let bounds = self.bounds;
        for Pixel(point, _) in pixels.into_iter().filter(|pixel| bounds.contains(pixel.0)) {
            let Point { x, y } = point - bounds.top_left;
            let row = bounds.size.height - 1 - y as u32;
            self.bits[(row * bounds.size.width.div_ceil(8) + x as u32 / 8) as usize] |= 0x80 >> (x % 8);
        }
        Ok(())
    }
}
