//! Text. A program names a font by the address of an exported variable.

use std::ffi::c_void;

use super::Text;
use crate::fonts::{bitmap, stroke};
use crate::{message, state};

type FontName = *const c_void;

/// Exports the variables, and defines the function that finds a font by address. An executable may
/// have its own copies of them, so the addresses must be the dynamic linker's.
macro_rules! fonts {
    ($find:ident, $kind:ident: $($variable:ident => $font:ident,)*) => {
        $(
            #[unsafe(no_mangle)]
            pub static mut $variable: usize = 0;
        )*

        fn $find(name: FontName) -> Option<&'static $kind::Font> {
            let fonts = [$(((&raw const $variable).cast(), &$kind::$font)),*];
            let font = fonts.into_iter().find(|&(address, _)| address == name).map(|(_, font)| font);
            if font.is_none() {
                message::warn(&format!("{name:p} is not a GLUT {} font", stringify!($kind)));
            }
            font
        }
    };
}

fonts! { bitmap_font, bitmap:
    glutBitmap8By13 => FIXED_8_BY_13,
    glutBitmap9By15 => FIXED_9_BY_15,
    glutBitmapHelvetica10 => HELVETICA_10,
    glutBitmapHelvetica12 => HELVETICA_12,
    glutBitmapHelvetica18 => HELVETICA_18,
    glutBitmapTimesRoman10 => TIMES_10,
    glutBitmapTimesRoman24 => TIMES_24,
}

fonts! { stroke_font, stroke:
    glutStrokeRoman => ROMAN,
    glutStrokeMonoRoman => MONO_ROMAN,
}

/// One character as a text. Only in a string does a newline start a line.
fn single(character: i32) -> Option<u8> {
    u8::try_from(character).ok().filter(|&character| character != b'\n')
}

fn draw_bitmaps(font: FontName, text: &[u8]) {
    if let Some(font) = bitmap_font(font) {
        font.draw(text);
    }
}

fn draw_strokes(font: FontName, text: &[u8]) {
    if let Some(font) = stroke_font(font) {
        font.draw(text, state::with(|glut| glut.preferences.draws_join_dots));
    }
}

fn bitmap_length(font: FontName, text: &[u8]) -> i32 {
    bitmap_font(font).map_or(0, |font| font.length(text) as i32)
}

fn stroke_length(font: FontName, text: &[u8]) -> f32 {
    stroke_font(font).map_or(0.0, |font| font.length(text))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapCharacter(font: FontName, character: i32) {
    draw_bitmaps(font, single(character).as_slice());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapString(font: FontName, text: Text) {
    draw_bitmaps(font, text.bytes());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapWidth(font: FontName, character: i32) -> i32 {
    bitmap_length(font, single(character).as_slice())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapLength(font: FontName, text: Text) -> i32 {
    bitmap_length(font, text.bytes())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeCharacter(font: FontName, character: i32) {
    draw_strokes(font, single(character).as_slice());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeString(font: FontName, text: Text) {
    draw_strokes(font, text.bytes());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeWidth(font: FontName, character: i32) -> i32 {
    stroke_length(font, single(character).as_slice()).round() as i32
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeLength(font: FontName, text: Text) -> i32 {
    stroke_length(font, text.bytes()).round() as i32
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeWidthf(font: FontName, character: i32) -> f32 {
    stroke_length(font, single(character).as_slice())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeLengthf(font: FontName, text: Text) -> f32 {
    stroke_length(font, text.bytes())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapHeight(font: FontName) -> i32 {
    bitmap_font(font).map_or(0, |font| font.height)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeHeight(font: FontName) -> f32 {
    stroke_font(font).map_or(0.0, |_| stroke::HEIGHT)
}
