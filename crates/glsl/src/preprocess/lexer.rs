//! Splits text into preprocessing tokens, dropping white space and comments.

use std::ops::Range;

use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::{Kind, Symbols, Token};
use crate::{MAX_NAME_BYTES, MAX_NUMBER_BYTES};

/// The punctuation that starts with a byte, longest first.
fn punctuation(first: u8) -> &'static [&'static str] {
    match first {
        b'(' => &["("],
        b')' => &[")"],
        b'[' => &["["],
        b']' => &["]"],
        b'{' => &["{"],
        b'}' => &["}"],
        b'.' => &["."],
        b',' => &[","],
        b';' => &[";"],
        b':' => &[":"],
        b'?' => &["?"],
        b'~' => &["~"],
        b'#' => &["##", "#"],
        b'=' => &["==", "="],
        b'!' => &["!=", "!"],
        b'*' => &["*=", "*"],
        b'/' => &["/=", "/"],
        b'%' => &["%=", "%"],
        b'+' => &["++", "+=", "+"],
        b'-' => &["--", "-=", "-"],
        b'&' => &["&&", "&=", "&"],
        b'|' => &["||", "|=", "|"],
        b'^' => &["^^", "^=", "^"],
        b'<' => &["<<=", "<<", "<=", "<"],
        b'>' => &[">>=", ">>", ">=", ">"],
        _ => &[],
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn number_length(bytes: &[u8]) -> usize {
    let hexadecimal = matches!(bytes, [b'0', b'x' | b'X', ..]);
    let continues = |i: usize| match bytes[i] {
        b'+' | b'-' => !hexadecimal && matches!(bytes[i - 1], b'e' | b'E'),
        byte => is_word_byte(byte) || byte == b'.',
    };
    (1..bytes.len()).find(|&i| !continues(i)).unwrap_or(bytes.len())
}

/// The token at the start of `text`, and its length.
pub fn first_token(text: &str, symbols: &mut Symbols) -> (Kind, usize) {
    let bytes = text.as_bytes();
    match *bytes {
        [] => (Kind::End, 0),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let length = number_length(bytes);
            (Kind::Number(symbols.intern(&text[..length])), length)
        }
        [first, ..] if is_word_byte(first) => {
            let length = bytes.iter().position(|&byte| !is_word_byte(byte)).unwrap_or(bytes.len());
            (Kind::Word(symbols.intern(&text[..length])), length)
        }
        [first, ..] => match punctuation(first).iter().find(|fixed| text.starts_with(**fixed)) {
            Some(fixed) => (Kind::Fixed(fixed), fixed.len()),
            None => text.chars().next().map_or((Kind::End, 0), |c| (Kind::Stray(c), c.len_utf8())),
        },
    }
}

/// A place in one string of the source's text, which each method is given.
pub struct Lexer {
    position: usize,
    end: usize,
}

impl Lexer {
    pub fn new(range: Range<usize>) -> Self {
        Self { position: range.start, end: range.end }
    }

    pub fn position(&self) -> Position {
        self.position as Position
    }

    fn skip_space(&mut self, text: &str) -> Result<()> {
        loop {
            let rest = &text[self.position..self.end];
            self.position += match rest.as_bytes() {
                [b' ' | b'\t' | 0x0b | 0x0c, ..] => 1,
                // A byte-order mark, from a file that the application put after a prologue of its own.
                [0xef, 0xbb, 0xbf, ..] => 3,
                // Outside a comment, a NUL ends the source: the length was that of a whole buffer.
                [0, ..] => rest.len(),
                [b'/', b'/', ..] => rest.find('\n').unwrap_or(rest.len()),
                [b'/', b'*', ..] => match rest[2..].find("*/") {
                    Some(length) => length + 4,
                    None => return Problem::Unterminated("comment").at(self.position()),
                },
                _ => return Ok(()),
            };
        }
    }

    /// The next token of the current line, or `End`.
    pub fn next_in_line(&mut self, text: &str, symbols: &mut Symbols) -> Result<Token> {
        let start = self.position;
        self.skip_space(text)?;
        let rest = &text[self.position..self.end];
        let (kind, length) = if rest.starts_with('\n') { (Kind::End, 0) } else { first_token(rest, symbols) };
        let most = if let Kind::Number(_) = kind { MAX_NUMBER_BYTES } else { MAX_NAME_BYTES };
        ensure!(length <= most, self.position(), Limit("characters in one token of this kind", most));
        let token = Token { follows_space: self.position > start, ..Token::new(kind, self.position()) };
        self.position += length;
        Ok(token)
    }

    /// Takes a path in quotes or angle brackets, if one is next. Also says whether it is in quotes.
    pub fn path(&mut self, text: &str) -> Result<Option<(String, bool)>> {
        self.skip_space(text)?;
        let line = text[self.position..self.end].lines().next().unwrap_or_default();
        let inside = |open, close| Some(line.strip_prefix(open)?.split_once(close)?.0);
        let Some(path) = inside('"', '"').or_else(|| inside('<', '>')) else { return Ok(None) };
        self.position += path.len() + 2;
        Ok(Some((path.to_owned(), line.starts_with('"'))))
    }

    /// Moves from the end of a line to the next. False at the end of the text.
    pub fn next_line(&mut self) -> bool {
        let more = self.position < self.end;
        self.position += usize::from(more);
        more
    }
}
