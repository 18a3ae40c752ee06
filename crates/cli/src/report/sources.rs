//! The text of shaders, each once, however many programs have it.

use std::collections::HashMap;

/// Later shaders are listed without their text.
const MAX_BYTES: usize = 6 << 20;

pub struct Source {
    pub title: String,
    /// None if the page has no room for it.
    pub lines: Option<Vec<String>>,
}

#[derive(Default)]
pub struct Sources {
    pub all: Vec<Source>,
    by_text: HashMap<Vec<u8>, usize>,
    bytes: usize,
}

/// The lines as the compiler counts them. It refuses UTF-16, which is decoded here so that its text can be read.
fn lines(bytes: &[u8]) -> Vec<String> {
    let wide = |convert: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(convert).collect::<Vec<_>>())
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=127, 0, 1..=127, 0, ..] => wide(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=127, 0, 1..=127, ..] => wide(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into(),
    };
    let text =
        text.trim_start_matches('\u{feff}').trim_end_matches('\0').replace("\r\n", "\n").replace('\r', "\n");
    text.lines().map(String::from).collect()
}

impl Sources {
    pub fn add(&mut self, title: String, text: &[u8]) -> usize {
        *self.by_text.entry(text.to_vec()).or_insert_with(|| {
            let fits = self.bytes + text.len() <= MAX_BYTES;
            self.bytes += if fits { text.len() } else { 0 };
            self.all.push(Source { title, lines: fits.then(|| lines(text)) });
            self.all.len() - 1
        })
    }
}

impl Source {
    /// The index of the line that a message quotes. `number` is what the message calls it, which `#line` can change.
    pub fn find(&self, number: usize, excerpt: &str) -> Option<usize> {
        let plain = |text: &str| text.replace(|it: char| it.is_control() && it != '\t', " ");
        let (lines, excerpt) = (self.lines.as_ref()?, plain(excerpt));
        let matching = (0..lines.len()).filter(|&index| plain(&lines[index]).contains(excerpt.trim()));
        matching.min_by_key(|index| (index + 1).abs_diff(number))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_a_shader_gives_the_same_lines() {
        let saved: [&[u8]; 5] =
            [b"a\n\nb\n", b"a\r\n\r\nb", b"a\r\rb\r", b"\xef\xbb\xbfa\n\r\nb\0", b"\xff\xfea\0\n\0\n\0b\0"];
        saved.iter().for_each(|text| assert_eq!(lines(text), ["a", "", "b"], "{text:?}"));
    }

    #[test]
    fn a_renumbered_line_is_found_by_its_text() {
        let source = Source { title: String::new(), lines: Some(lines(b"#line 90\nx = 1;\ny = 2;\nx = 1;")) };
        assert_eq!(
            [source.find(91, "y = 2;"), source.find(4, "x = 1;"), source.find(1, "z")],
            [Some(2), Some(3), None]
        );
    }
}
