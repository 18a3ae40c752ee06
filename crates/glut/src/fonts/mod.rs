//! The bitmap and stroke fonts.

pub mod bitmap;
pub mod stroke;

/// The width of the widest line of a text, given the width of each character.
pub fn widest_line(text: &[u8], width: impl Fn(u8) -> f32) -> f32 {
    let line_width = |line: &[u8]| line.iter().map(|&character| width(character)).sum();
    text.split(|&character| character == b'\n').map(line_width).fold(0.0, f32::max)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_as_wide_as_its_widest_line() {
        assert_eq!(bitmap::FIXED_8_BY_13.length(b"ab\nabcde\nabc"), 40.0);
        assert_eq!(bitmap::FIXED_9_BY_15.length(b""), 0.0);
    }

    #[test]
    fn proportional_fonts_have_the_widths_that_freeglut_reports() {
        assert_eq!(bitmap::HELVETICA_10.length(b"Hello, World"), 56.0);
        assert_eq!(bitmap::TIMES_24.length(b"Hello, World"), 128.0);
    }

    #[test]
    fn stroke_fonts_are_in_glut_units() {
        assert!((stroke::MONO_ROMAN.length(b"iW ") - 3.0 * 104.762).abs() < 0.01);
        assert!(stroke::ROMAN.length(b"i") < stroke::ROMAN.length(b"W"));
        assert!((stroke::HEIGHT - 152.381).abs() < 0.01);
    }
}
