//! Tokens, and the table of the words and numbers in them.

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::source::Position;
use crate::{Image, Name, Numeric, Sampler, Scalar, Type};

/// A spelling in [`Symbols`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

impl Symbol {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

pub struct Symbols {
    names: Vec<Name>,
    by_name: FxHashMap<Name, Symbol>,
}

impl Symbols {
    pub fn new() -> Self {
        const TYPICAL: usize = 100;
        Self {
            names: Vec::with_capacity(TYPICAL),
            by_name: FxHashMap::with_capacity_and_hasher(TYPICAL, FxBuildHasher),
        }
    }

    pub fn intern(&mut self, text: &str) -> Symbol {
        if let Some(&symbol) = self.by_name.get(text) {
            return symbol;
        }
        let (symbol, name) = (Symbol(self.names.len() as u32), Name::from(text));
        self.names.push(name.clone());
        self.by_name.insert(name, symbol);
        symbol
    }

    pub fn name(&self, symbol: Symbol) -> &Name {
        &self.names[symbol.index()]
    }

    /// Each spelling, in the order of [`Symbol::index`].
    pub fn all(&self) -> impl ExactSizeIterator<Item = (Symbol, &str)> {
        self.names.iter().enumerate().map(|(index, name)| (Symbol(index as u32), &**name))
    }

    pub fn spelling(&self, kind: Kind) -> String {
        match kind {
            Kind::Word(symbol) | Kind::Number(symbol) | Kind::Reserved(symbol) => {
                self.name(symbol).to_string()
            }
            Kind::Fixed(text) => text.to_owned(),
            Kind::Numeric(numeric) => Type::Numeric(numeric).to_string(),
            Kind::Sampler(sampler) => sampler.to_string(),
            Kind::Image(image) => image.to_string(),
            Kind::Stray(character) => character.to_string(),
            Kind::End => String::new(),
        }
    }

    /// The token as a message names it.
    pub fn describe(&self, kind: Kind) -> String {
        match kind {
            Kind::End => "nothing more".to_owned(),
            Kind::Reserved(symbol) => format!("the reserved word `{}'", self.name(symbol)),
            Kind::Stray(c) if !c.is_ascii_graphic() => format!("the character U+{:04X}", u32::from(c)),
            _ => format!("`{}'", self.spelling(kind)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// To the preprocessor any word; to the parser an identifier.
    Word(Symbol),
    Number(Symbol),
    /// Punctuation, and to the parser also a keyword.
    Fixed(&'static str),
    /// The keyword for a scalar, vector or matrix.
    Numeric(Numeric),
    Sampler(Sampler),
    Image(Image),
    /// A word that the language keeps for later.
    Reserved(Symbol),
    /// A character outside the language.
    Stray(char),
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    /// For a token from a macro's body, where the macro was used.
    pub at: Position,
    pub follows_space: bool,
    /// The token named a macro inside that macro's own expansion, and so is never expanded.
    pub inert: bool,
}

impl Token {
    pub fn new(kind: Kind, at: Position) -> Self {
        Self { kind, at, follows_space: false, inert: false }
    }

    pub fn is(&self, text: &str) -> bool {
        matches!(self.kind, Kind::Fixed(fixed) if fixed == text)
    }
}

/// The value of a decimal, octal or hexadecimal literal, and the type that its suffix gives it.
pub fn integer_literal(text: &str) -> Option<(u64, Scalar)> {
    let digits = text.trim_end_matches(['u', 'U', 'l', 'L']);
    let scalar = match &text[digits.len()..] {
        "" => Scalar::Int,
        "u" | "U" => Scalar::Uint,
        "l" | "L" => Scalar::Int64,
        "ul" | "UL" => Scalar::Uint64,
        _ => return None,
    };
    let value = match digits.strip_prefix("0x").or_else(|| digits.strip_prefix("0X")) {
        Some(hexadecimal) => u64::from_str_radix(hexadecimal, 16),
        None => u64::from_str_radix(digits, if digits.starts_with('0') { 8 } else { 10 }),
    };
    Some((value.ok()?, scalar))
}

/// How tightly a binary operator binds, from 1 for `||` upwards.
pub fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 1,
        "^^" => 2,
        "&&" => 3,
        "|" => 4,
        "^" => 5,
        "&" => 6,
        "==" | "!=" => 7,
        "<" | ">" | "<=" | ">=" => 8,
        "<<" | ">>" => 9,
        "+" | "-" => 10,
        "*" | "/" | "%" => 11,
        _ => return None,
    })
}
