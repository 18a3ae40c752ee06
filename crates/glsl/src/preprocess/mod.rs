//! The preprocessor (GLSL 4.60 section 3.3): from text to the tokens that the parser reads.

mod condition;
mod directives;
mod include;
mod lexer;
mod macros;

use rustc_hash::FxHashMap;

use self::directives::Conditional;
use self::include::Inclusion;
use self::lexer::Lexer;
use self::macros::{Input, Macro};
use crate::language::Language;
use crate::problem::{Diagnostics, Problem, Result};
use crate::source::{Position, Source};
use crate::token::{Kind, Symbol, Symbols, Token};
use crate::{CompileOptions, Includes, MAX_NESTING, MAX_TOKENS};

pub struct Preprocessed {
    /// The last is `End`.
    pub tokens: Vec<Token>,
    pub symbols: Symbols,
    pub language: Language,
    pub pragmas: Pragmas,
}

/// Where the pragmas that have rules of their own stand.
#[derive(Default)]
pub struct Pragmas {
    /// `STDGL invariant(all)`.
    pub all_invariant: Option<Position>,
    /// `optimize` and `debug`, in order. They change nothing, but may not be inside a function.
    pub switches: Vec<Position>,
}

/// How far into the shader the preprocessor is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Progress {
    /// Only here may `#version` stand.
    Start,
    Directives,
    Code,
}

struct Preprocessor<'a> {
    source: &'a mut Source,
    lexer: Lexer,
    includes: &'a Includes,
    /// The included strings being read, outermost first.
    inclusions: Vec<Inclusion>,
    diagnostics: &'a mut Diagnostics,
    options: CompileOptions,
    symbols: Symbols,
    language: Language,
    pragmas: Pragmas,
    macros: FxHashMap<Symbol, Macro>,
    conditionals: Vec<Conditional>,
    progress: Progress,
    at_line_start: bool,
    tokens_made: usize,
    nesting: u32,
}

pub fn preprocess(
    source: &mut Source,
    options: CompileOptions,
    includes: &Includes,
    diagnostics: &mut Diagnostics,
) -> Result<Preprocessed> {
    let end = Token::new(Kind::End, source.text.trim_end().len() as Position);
    let mut preprocessor = Preprocessor {
        lexer: Lexer::new(0..source.text.len()),
        source,
        includes,
        inclusions: Vec::new(),
        diagnostics,
        options,
        symbols: Symbols::new(),
        language: Language::default_for(options),
        pragmas: Pragmas::default(),
        macros: FxHashMap::default(),
        conditionals: Vec::new(),
        progress: Progress::Start,
        at_line_start: true,
        tokens_made: 0,
        nesting: 0,
    };
    let mut tokens = preprocessor.expand_all(Input::file())?;
    if let Some(open) = preprocessor.conditionals.last() {
        return Problem::Unterminated("#if").at(open.at);
    }
    tokens.push(end);
    let Preprocessor { symbols, language, pragmas, .. } = preprocessor;
    Ok(Preprocessed { tokens, symbols, language, pragmas })
}

impl Preprocessor<'_> {
    /// The next token of the current line, or `End`.
    fn next_token(&mut self) -> Result<Token> {
        self.lexer.next_in_line(&self.source.text, &mut self.symbols)
    }

    /// The next token of the file that is neither in a directive nor skipped by one.
    fn next_in_file(&mut self) -> Result<Token> {
        loop {
            let token = self.next_token()?;
            let starts_line = std::mem::replace(&mut self.at_line_start, token.kind == Kind::End);
            if token.kind == Kind::End {
                if !self.next_line() {
                    return Ok(token);
                }
            } else if starts_line && token.is("#") {
                self.directive()?;
            } else {
                self.count_tokens(1, token.at)?;
                if !self.is_skipping() {
                    self.advance_to(Progress::Code);
                    return Ok(token);
                }
            }
        }
    }

    fn advance_to(&mut self, progress: Progress) {
        if self.progress == Progress::Start {
            self.predefine_macros();
        }
        self.progress = self.progress.max(progress);
    }

    fn count_tokens(&mut self, count: usize, at: Position) -> Result<()> {
        /// What a token comes to in the tree, with room to spare.
        const BYTES_EACH: usize = 256;
        const CHECK_INTERVAL: usize = 1 << 15;
        self.tokens_made += count;
        if self.tokens_made > MAX_TOKENS {
            return Problem::Limit("tokens, counting macro expansions", MAX_TOKENS).at(at);
        }
        if self.tokens_made % CHECK_INTERVAL < count && !crate::has_room_for(self.tokens_made * BYTES_EACH) {
            return Problem::OutOfMemory.at(at);
        }
        Ok(())
    }

    /// Runs something that may recurse.
    fn nested<T>(&mut self, at: Position, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting == MAX_NESTING {
            return Problem::TOO_DEEP.at(at);
        }
        self.nesting += 1;
        let result = run(self);
        self.nesting -= 1;
        result
    }

    fn expected<T>(&self, what: &str, found: Token) -> Result<T> {
        Problem::Expected { what: what.to_owned(), found: self.symbols.describe(found.kind) }.at(found.at)
    }

    /// The word that `token` is, if it is one.
    fn word(&self, token: Token) -> Option<&str> {
        match token.kind {
            Kind::Word(symbol) => Some(self.symbols.name(symbol)),
            _ => None,
        }
    }

    fn macro_name(&self, token: Token) -> Result<Symbol> {
        match token.kind {
            Kind::Word(symbol) => Ok(symbol),
            _ => self.expected("a macro name", token),
        }
    }
}
