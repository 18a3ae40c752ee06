//! The Roman stroke fonts: Hershey's simplex Roman, in GLUT's units.

use std::sync::LazyLock;

use vector_text_core::{Point, Renderer};
use vector_text_hershey::{HersheyFont, HersheyRenderer};

use crate::gl;
use crate::shapes::Primitive;

/// Capitals are 21 of Hershey's units high, and 100 of GLUT's.
const UNIT: f32 = 100.0 / 21.0;
/// In Hershey's units, where y runs downwards.
const BASELINE: i16 = 9;
/// The width of the space, and of every character of the monospaced font.
const CELL: f32 = 22.0 * UNIT;
/// The distance between lines.
pub const HEIGHT: f32 = 32.0 * UNIT;

pub static ROMAN: Font = Font { is_monospaced: false };
pub static MONO_ROMAN: Font = Font { is_monospaced: true };

pub struct Font {
    is_monospaced: bool,
}

struct Glyph {
    strokes: Vec<Vec<[f32; 2]>>,
    advance: f32,
}

impl Glyph {
    fn get(character: u8) -> Option<&'static Self> {
        static GLYPHS: LazyLock<Vec<Glyph>> = LazyLock::new(|| (' '..='~').map(Glyph::unpack).collect());
        GLYPHS.get(usize::from(character.checked_sub(b' ')?))
    }

    fn unpack(character: char) -> Self {
        // The renderer gives no advances, but the second of two characters starts one advance later.
        let points = HersheyRenderer::render_text(&String::from_iter([character; 2]), HersheyFont::Romans);
        let (first, second) = points.split_at(points.len() / 2);
        let advance = first.first().zip(second.first()).map_or(CELL, |(a, b)| f32::from(b.x - a.x) * UNIT);
        let place = |point: &Point| [point.x, BASELINE - point.y].map(|units| f32::from(units) * UNIT);
        let strokes = first.chunk_by(|_, next| next.pen).map(|stroke| stroke.iter().map(place).collect());
        Self { strokes: strokes.collect(), advance }
    }

    fn draw(&self, primitive: Primitive, indent: f32) {
        for stroke in &self.strokes {
            gl::glBegin(primitive as u32);
            stroke.iter().for_each(|&[x, y]| gl::glVertex2f(x + indent, y));
            gl::glEnd();
        }
    }
}

impl Font {
    fn advance(&self, glyph: &Glyph) -> f32 {
        if self.is_monospaced { CELL } else { glyph.advance }
    }

    pub fn length(&self, text: &[u8]) -> f32 {
        super::widest_line(text, |character| Glyph::get(character).map_or(0.0, |glyph| self.advance(glyph)))
    }

    /// Draws at the origin, and translates the current matrix past the text.
    pub fn draw(&self, text: &[u8], with_join_dots: bool) {
        let mut line_width = 0.0;
        for &character in text {
            if character == b'\n' {
                gl::glTranslatef(-std::mem::take(&mut line_width), -HEIGHT, 0.0);
            }
            let Some(glyph) = Glyph::get(character) else { continue };
            let advance = self.advance(glyph);
            let indent = (advance - glyph.advance) / 2.0;
            glyph.draw(Primitive::LineStrip, indent);
            if with_join_dots {
                glyph.draw(Primitive::Points, indent);
            }
            gl::glTranslatef(advance, 0.0, 0.0);
            line_width += advance;
        }
    }
}
