//! Splits a program into tokens.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    /// A name or a keyword, `2D` included.
    Word(&'a str),
    Integer(u32),
    Float(f32),
    /// `..`
    Range,
    /// Any other byte. The parser refuses those that the grammar lacks.
    Symbol(u8),
    End,
}

#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a [u8],
    /// Where the next token starts.
    pub position: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a [u8], position: usize) -> Self {
        let mut lexer = Self { text, position };
        lexer.skip_space();
        lexer
    }

    fn byte(&self, ahead: usize) -> u8 {
        self.text.get(self.position + ahead).copied().unwrap_or(0)
    }

    fn skip_while(&mut self, test: impl Fn(u8) -> bool) {
        self.position += self.text[self.position..].iter().take_while(|&&byte| test(byte)).count();
    }

    fn skip_space(&mut self) {
        self.skip_while(|byte| byte.is_ascii_whitespace());
        while self.byte(0) == b'#' {
            self.skip_while(|byte| byte != b'\n' && byte != b'\r');
            self.skip_while(|byte| byte.is_ascii_whitespace());
        }
    }

    fn since(&self, start: usize) -> &'a str {
        str::from_utf8(&self.text[start..self.position]).unwrap_or_default()
    }

    pub fn peek(&self) -> Token<'a> {
        self.clone().next()
    }

    pub fn next(&mut self) -> Token<'a> {
        let is_in_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$';
        let start = self.position;
        let token = match [self.byte(0), self.byte(1)] {
            _ if start >= self.text.len() => Token::End,
            [b'.', b'.'] => {
                self.position += 2;
                Token::Range
            }
            [b'.', b'0'..=b'9'] => self.number(),
            [b'0'..=b'9', second] if second != b'D' => self.number(),
            [first, _] if is_in_word(first) => {
                self.skip_while(is_in_word);
                Token::Word(self.since(start))
            }
            [first, _] => {
                self.position += 1;
                Token::Symbol(first)
            }
        };
        self.skip_space();
        token
    }

    fn number(&mut self) -> Token<'a> {
        let start = self.position;
        self.skip_while(|byte| byte.is_ascii_digit());
        if self.byte(0) == b'.' && self.byte(1) != b'.' {
            self.position += 1;
            self.skip_while(|byte| byte.is_ascii_digit());
        }
        let sign = usize::from(matches!(self.byte(1), b'+' | b'-'));
        if matches!(self.byte(0), b'e' | b'E') && self.byte(1 + sign).is_ascii_digit() {
            self.position += 1 + sign;
            self.skip_while(|byte| byte.is_ascii_digit());
        }
        let text = self.since(start);
        text.parse()
            .map_or_else(|_| Token::Float(text.parse::<f32>().unwrap_or(0.0).min(f32::MAX)), Token::Integer)
    }
}
