//! The statements of a program, and the small steps that every rule of the grammar takes.

use std::collections::BTreeMap;

use crate::declaration::Symbol;
use crate::lexer::{Lexer, Token};
use crate::shader::{Fog, Shader};
use crate::{Error, Result, Target, Translation};

pub struct Parser<'a> {
    pub target: Target,
    pub lexer: Lexer<'a>,
    pub symbols: BTreeMap<&'a str, Symbol>,
    pub shader: Shader,
}

impl<'a> Parser<'a> {
    pub fn new(target: Target, text: &'a [u8]) -> Result<Self> {
        let header = if target == Target::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
        if !text.starts_with(header.as_bytes()) {
            return Err(Error { position: 0, message: format!("the program must start with {header}") });
        }
        Ok(Self {
            target,
            lexer: Lexer::new(text, header.len()),
            symbols: BTreeMap::new(),
            shader: Shader::default(),
        })
    }

    pub fn program(mut self) -> Result<Translation> {
        while self.accept_word("OPTION") {
            self.option()?;
            self.expect(b';')?;
        }
        // Whatever follows END is ignored.
        while !self.accept_word("END") {
            if !self.declaration()? {
                self.instruction()?;
            }
            self.expect(b';')?;
        }
        self.shader.finish(self.target).map_err(|message| Error { position: self.lexer.position, message })
    }

    fn option(&mut self) -> Result<()> {
        let (start, name) = (self.lexer.position, self.word()?);
        let options = &mut self.shader.options;
        // Of each set of alternatives, a program may name only one.
        let is_valid = match (self.target, name) {
            (Target::Vertex, "ARB_position_invariant") => set(&mut options.is_position_invariant),
            (Target::Vertex, _) => false,
            (_, "ARB_fog_exp") => *options.fog.get_or_insert(Fog::Exp) == Fog::Exp,
            (_, "ARB_fog_exp2") => *options.fog.get_or_insert(Fog::Exp2) == Fog::Exp2,
            (_, "ARB_fog_linear") => *options.fog.get_or_insert(Fog::Linear) == Fog::Linear,
            (_, "ARB_precision_hint_nicest") => *options.is_nicest.get_or_insert(true),
            (_, "ARB_precision_hint_fastest") => !*options.is_nicest.get_or_insert(false),
            (_, "ARB_draw_buffers" | "ATI_draw_buffers") => set(&mut options.has_draw_buffers),
            (_, "ARB_fragment_program_shadow") => set(&mut options.has_shadows),
            (_, "ARB_fragment_coord_origin_upper_left") => set(&mut options.origin_upper_left),
            (_, "ARB_fragment_coord_pixel_center_integer") => set(&mut options.pixel_center_integer),
            (Target::Fragment, _) => false,
        };
        require(is_valid, start, || format!("the option {name} is unknown, or conflicts with an earlier one"))
    }

    pub fn is_vertex(&self) -> bool {
        self.target == Target::Vertex
    }

    /// An error at the next token.
    pub fn expected<T>(&self, what: &str) -> Result<T> {
        Err(Error { position: self.lexer.position, message: format!("expected {what}") })
    }

    pub fn accept_token(&mut self, token: Token) -> bool {
        self.lexer.peek() == token && self.lexer.next() == token
    }

    pub fn accept(&mut self, symbol: u8) -> bool {
        self.accept_token(Token::Symbol(symbol))
    }

    pub fn accept_word(&mut self, word: &str) -> bool {
        self.accept_token(Token::Word(word))
    }

    pub fn expect(&mut self, symbol: u8) -> Result<()> {
        if self.accept(symbol) { Ok(()) } else { self.expected(&format!("'{}'", symbol as char)) }
    }

    pub fn word(&mut self) -> Result<&'a str> {
        let Token::Word(word) = self.lexer.peek() else { return self.expected("a name or a keyword") };
        self.lexer.next();
        Ok(word)
    }

    /// A dot and one of `words`, if they come next. A swizzle may come instead.
    pub fn accept_member(&mut self, words: &[&'static str]) -> Option<&'static str> {
        let mut ahead = self.lexer.clone();
        let (Token::Symbol(b'.'), Token::Word(word)) = (ahead.next(), ahead.next()) else { return None };
        let member = words.iter().copied().find(|&candidate| candidate == word)?;
        self.lexer = ahead;
        Some(member)
    }

    pub fn member(&mut self, words: &[&'static str]) -> Result<&'static str> {
        self.accept_member(words).map_or_else(|| self.expected(&format!("one of .{}", words.join(" ."))), Ok)
    }

    pub fn integer_below(&mut self, limit: u32) -> Result<u32> {
        match self.lexer.peek() {
            Token::Integer(value) if value < limit && self.accept_token(Token::Integer(value)) => Ok(value),
            _ => self.expected(&format!("a whole number below {limit}")),
        }
    }

    /// `[n]`
    pub fn index(&mut self, limit: u32) -> Result<u32> {
        self.expect(b'[')?;
        let index = self.integer_below(limit)?;
        self.expect(b']').map(|()| index)
    }

    /// `[n]`, or nothing for 0.
    pub fn optional_index(&mut self, limit: u32) -> Result<u32> {
        if self.lexer.peek() == Token::Symbol(b'[') { self.index(limit) } else { Ok(0) }
    }

    /// `[n]`, or `[n..m]` where several elements are allowed.
    pub fn index_range(&mut self, limit: u32, allows_several: bool) -> Result<std::ops::RangeInclusive<u32>> {
        self.expect(b'[')?;
        let (start, first) = (self.lexer.position, self.integer_below(limit)?);
        let last = if allows_several && self.accept_token(Token::Range) {
            self.integer_below(limit)?
        } else {
            first
        };
        require(first <= last, start, || "the range runs backward".into())?;
        self.expect(b']').map(|()| first..=last)
    }

    /// Whether an optional sign is a minus.
    pub fn sign(&mut self) -> bool {
        !self.accept(b'+') && self.accept(b'-')
    }
}

fn set(flag: &mut bool) -> bool {
    *flag = true;
    true
}

pub fn require(holds: bool, position: usize, message: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error { position, message: message() }) }
}
