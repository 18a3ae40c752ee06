//! A shader's text, and how a place in it is shown in an info log.

use std::collections::BTreeMap;
use std::fmt::{Display, Write};
use std::ops::Range;

use crate::{MAX_SOURCE_BYTES, Name};

/// A byte offset into [`Source::text`]. In a linked module it counts on through the module's sources.
pub type Position = u32;

/// How many characters of a long line a log shows on each side of the caret.
const EXCERPT_REACH: usize = 100;

/// What a log calls a line.
#[derive(Clone, Debug)]
pub struct Location {
    pub line: u32,
    /// The source string number.
    pub string: u32,
    /// What stands for that number in an included string.
    pub path: Option<Name>,
}

/// A place in a shader, for people to read.
#[derive(Clone, Debug)]
pub struct Quote {
    /// As an info log has it: `0:12(5)`.
    pub position: String,
    /// The line, or of a long one the part around the place.
    pub excerpt: String,
    /// How many characters of the excerpt are before the place.
    pub caret: usize,
    /// Counts [`Source::physical_lines`] from 1, whatever `#line` says.
    pub physical_line: usize,
}

/// How lines are numbered.
#[derive(Debug, Default)]
pub struct Lines {
    /// Continued lines count, although no newline precedes them.
    starts: Vec<Position>,
    /// What `#line` and `#include` have called some lines, by their index in `starts`.
    renumberings: BTreeMap<usize, Location>,
}

impl Lines {
    fn index(&self, at: Position) -> usize {
        self.starts.partition_point(|&start| start <= at) - 1
    }

    pub fn locate(&self, at: Position) -> Location {
        let index = self.index(at);
        match self.renumberings.range(..=index).next_back() {
            Some((from, location)) => {
                Location { line: location.line.wrapping_add((index - from) as u32), ..location.clone() }
            }
            None => Location { line: index as u32 + 1, string: 0, path: None },
        }
    }

    /// Numbers the lines after the one that holds `at`.
    pub fn renumber_after(&mut self, at: Position, location: Location) {
        self.renumberings.insert(self.index(at) + 1, location);
    }
}

#[derive(Debug)]
pub struct Source {
    /// With every line ending as `\n`, and continued lines joined.
    pub text: String,
    pub lines: Lines,
    pub has_includes: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum Undecodable {
    #[error("the source is encoded as {0}; save it as UTF-8")]
    WideEncoding(&'static str),
    #[error("the shader exceeds the limit of {MAX_SOURCE_BYTES} bytes of source")]
    TooLong,
}

/// The wide encoding that `bytes` are in, from their byte-order mark or their pattern of zeros.
fn wide_encoding(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => Some("UTF-32"),
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [1..=127, 0, 1..=127, 0, ..] | [0, 1..=127, 0, 1..=127, ..] => {
            Some("UTF-16")
        }
        _ => None,
    }
}

fn strip_line_ending(text: &str) -> Option<&str> {
    ["\r\n", "\n", "\r"].iter().find_map(|ending| text.strip_prefix(ending))
}

impl Source {
    pub fn decode(bytes: &[u8]) -> Result<Self, Undecodable> {
        let mut source = Self { text: String::new(), lines: Lines::default(), has_includes: false };
        source.push(bytes).map(|_| source)
    }

    /// Adds an included string, and returns where it lies.
    pub fn append(&mut self, bytes: &[u8], path: Name) -> Result<Range<usize>, Undecodable> {
        let end = self.text.len() as Position;
        self.text.push('\n');
        self.has_includes = true;
        let range = self.push(bytes)?;
        self.lines.renumber_after(end, Location { line: 1, string: 0, path: Some(path) });
        Ok(range)
    }

    fn push(&mut self, bytes: &[u8]) -> Result<Range<usize>, Undecodable> {
        if let Some(encoding) = wide_encoding(bytes) {
            return Err(Undecodable::WideEncoding(encoding));
        }
        if self.text.len() + bytes.len() > MAX_SOURCE_BYTES {
            return Err(Undecodable::TooLong);
        }
        let decoded = String::from_utf8_lossy(bytes);
        let mut rest = decoded.trim_start_matches('\u{feff}');
        let (first, text, starts) = (self.text.len(), &mut self.text, &mut self.lines.starts);
        text.reserve(rest.len());
        starts.push(first as Position);
        while let Some(end) = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r')) {
            let (line, ending) = rest.split_at(end);
            match line.strip_suffix('\\') {
                Some(continued) => text.push_str(continued),
                None => text.extend([line, "\n"]),
            }
            starts.push(text.len() as Position);
            rest = strip_line_ending(ending).unwrap_or_default();
        }
        text.push_str(rest);
        Ok(first..text.len())
    }

    pub fn quote(&self, at: Position) -> Quote {
        let index = self.lines.index(at);
        let end = self.lines.starts.get(index + 1).map_or(self.text.len(), |&next| next as usize);
        let before = &self.text[self.lines.starts[index] as usize..at as usize];
        let after = self.text[at as usize..end].trim_end();
        let Location { line, string, path } = self.lines.locate(at);
        let string = path.map_or_else(|| string.to_string(), |path| format!("\"{path}\""));
        let column = before.chars().count();

        let skipped = column.saturating_sub(EXCERPT_REACH);
        let shown = before.chars().skip(skipped).chain(after.chars().take(EXCERPT_REACH));
        Quote {
            position: format!("{string}:{line}({})", column + 1),
            excerpt: shown.map(|c| if c.is_control() && c != '\t' { ' ' } else { c }).collect(),
            caret: column - skipped,
            physical_line: index + 1,
        }
    }

    /// Each line as it was given, less its ending and any `\` that continues it.
    pub fn physical_lines(&self) -> impl Iterator<Item = &str> {
        let starts = self.lines.starts.iter().map(|&start| start as usize);
        let ends = starts.clone().skip(1).chain([self.text.len()]);
        starts.zip(ends).map(|(start, end)| self.text[start..end].trim_end_matches('\n'))
    }

    /// Appends `0:LINE(COLUMN): label: message`, the source line and a caret to `log`.
    pub fn report(&self, log: &mut String, at: Position, label: &str, message: &dyn Display) {
        let Quote { position, excerpt, caret, .. } = self.quote(at);
        let indent: String = excerpt.chars().take(caret).map(|c| if c == '\t' { c } else { ' ' }).collect();
        // Writing to a string cannot fail.
        let _ = writeln!(log, "{position}: {label}: {message}\n{excerpt}\n{indent}^");
    }
}
