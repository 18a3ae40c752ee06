//! The text of shaders, each once, however many programs have it.

use std::collections::HashMap;

use serde_json::Value;

use super::records::Members;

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
    by_text: HashMap<String, usize>,
    bytes: usize,
}

/// The lines as the compiler counts them. It refuses UTF-16, which is decoded here so that its text can be read.
fn lines(bytes: &[u8]) -> Vec<String> {
    options::text::decode(bytes).trim_end_matches('\n').lines().map(String::from).collect()
}

impl Sources {
    /// `shader` is one of a program's, as the driver describes it. Returns its title too.
    pub fn add_linked(&mut self, shader: &Value, program: &str) -> (String, usize) {
        let (stage, language) = (shader["stage"].text(), shader["language"].text());
        let language = if language == "GLSL" { String::new() } else { format!(" ({language})") };
        let source =
            self.add(format!("{stage} shader of {program}{language}"), shader["source"].text().as_bytes());
        (format!("{stage} shader{language}"), source)
    }

    pub fn add(&mut self, title: String, text: &[u8]) -> usize {
        let lines = lines(text);
        *self.by_text.entry(lines.join("\n").trim_end().into()).or_insert_with(|| {
            let fits = self.bytes + text.len() <= MAX_BYTES;
            self.bytes += if fits { text.len() } else { 0 };
            self.all.push(Source { title, lines: fits.then_some(lines) });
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
    fn a_renumbered_line_is_found_by_its_text() {
        let source = Source { title: String::new(), lines: Some(lines(b"#line 90\nx = 1;\ny = 2;\nx = 1;")) };
        assert_eq!(
            [source.find(91, "y = 2;"), source.find(4, "x = 1;"), source.find(1, "z")],
            [Some(2), Some(3), None]
        );
    }
}
