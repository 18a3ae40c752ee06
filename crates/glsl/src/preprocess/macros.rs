//! Defines and expands macros, as C++ does.
//!
//! An expansion is pushed back on the input with a marker after it, and the macro stays disabled until
//! the marker is read. Only arguments, which are expanded on their own first, need recursion.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Preprocessor;
use super::lexer::first_token;
use crate::language::Since;
use crate::problem::{Problem, Result};
use crate::source::Position;
use crate::token::{Kind, Symbol, Token};

/// The longest token that `##` may make, so that pasting cannot double a token for ever.
const MAX_PASTED_BYTES: usize = 1024;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Token(Kind),
    Parameter(usize),
    /// `__LINE__`.
    Line,
    /// `__FILE__`.
    File,
}

const PASTE: Part = Part::Token(Kind::Fixed("##"));

pub struct Macro {
    /// How many there are, if the macro is function-like.
    parameters: Option<usize>,
    body: Rc<[Part]>,
    /// What a redefinition must repeat: the parameters' names, and which tokens of the body follow a space.
    spelling: (FxHashMap<Symbol, usize>, Vec<bool>),
    expanding: bool,
}

enum Pending {
    Token(Token),
    EndOfExpansion(Symbol),
}

/// What is left to read: the pending items, last first, and then either the file or nothing.
pub struct Input {
    pending: Vec<Pending>,
    /// Where the input ends, unless it goes on into the file.
    end: Option<Position>,
}

impl Input {
    pub fn file() -> Self {
        Self { pending: Vec::new(), end: None }
    }

    pub fn tokens(tokens: &[Token], end: Position) -> Self {
        Self { pending: tokens.iter().rev().copied().map(Pending::Token).collect(), end: Some(end) }
    }
}

impl Preprocessor<'_> {
    pub(super) fn predefine_macros(&mut self) {
        let language = self.language;
        let mut number = |text: &str| Part::Token(Kind::Number(self.symbols.intern(text)));
        let (version, one) = (number(&language.version.to_string()), number("1"));
        let from = |since| language.has_by_version(since);
        let flags = [
            ("GL_ES", language.is_es()),
            ("GL_FRAGMENT_PRECISION_HIGH", from(Since::V130.or_es())),
            ("GL_core_profile", from(Since::V150)),
            (
                "GL_compatibility_profile",
                from(Since::V150) && from(Since::COMPATIBILITY) && !language.is_lenient(),
            ),
        ];
        let flags = flags.into_iter().filter_map(|(name, holds)| holds.then_some(name));
        let ones = flags.chain(language.extension_macros()).map(|name| (name, one));
        for (name, part) in
            ones.chain([("__VERSION__", version), ("__LINE__", Part::Line), ("__FILE__", Part::File)])
        {
            let definition = Macro {
                parameters: None,
                body: Rc::new([part]),
                spelling: Default::default(),
                expanding: false,
            };
            self.macros.insert(self.symbols.intern(name), definition);
        }
    }

    /// The name in a `#define` or `#undef`.
    pub(super) fn user_macro_name(&self, token: Token) -> Result<Symbol> {
        let symbol = self.macro_name(token)?;
        let name = self.symbols.name(symbol);
        let is_fixed = self.language.is_es() && matches!(&**name, "__LINE__" | "__FILE__" | "__VERSION__");
        let is_reserved = is_fixed || name.starts_with("GL_");
        if (is_reserved && !self.language.is_lenient()) || &**name == "defined" {
            return Problem::ReservedName(name.clone()).at(token.at);
        }
        Ok(symbol)
    }

    /// `#define`, given the rest of the line with its `End`.
    pub(super) fn define(&mut self, line: &[Token]) -> Result<()> {
        let name = self.user_macro_name(line[0])?;
        let is_function = line[1].is("(") && !line[1].follows_space;
        let (parameters, body) = match is_function {
            true => self.macro_parameters(&line[2..])?,
            false => (FxHashMap::default(), &line[1..]),
        };
        if let Some(&hash) = body.iter().find(|token| token.is("#")) {
            return Problem::Stringification.at(hash.at);
        }
        let paste = body.iter().find(|token| token.is("##"));
        if let Some(paste) = paste.filter(|_| self.language.enforces(Since::ES3)) {
            return Problem::PasteInEs.at(paste.at);
        }
        let part = |token: &Token| match token.kind {
            Kind::Word(word) => {
                parameters.get(&word).map_or(Part::Token(token.kind), |&i| Part::Parameter(i))
            }
            kind => Part::Token(kind),
        };
        let tokens = &body[..body.len() - 1];
        let (body, count) = (tokens.iter().map(part).collect(), is_function.then_some(parameters.len()));
        let spaces = tokens.iter().skip(1).map(|token| token.follows_space).collect();
        let new = Macro { parameters: count, body, spelling: (parameters, spaces), expanding: false };
        let differs = |old: &Macro, new: &Macro| {
            old.parameters != new.parameters || old.body != new.body || old.spelling != new.spelling
        };
        match self.macros.insert(name, new).zip(self.macros.get(&name)) {
            Some((old, new)) if differs(&old, new) && !self.language.is_lenient() => {
                Problem::MacroRedefined(self.symbols.name(name).clone()).at(line[0].at)
            }
            _ => Ok(()),
        }
    }

    /// Reads up to the `)`. Returns the position of each parameter, and the rest of the line.
    fn macro_parameters<'t>(&self, mut line: &'t [Token]) -> Result<(FxHashMap<Symbol, usize>, &'t [Token])> {
        let mut parameters = FxHashMap::default();
        if line[0].is(")") {
            return Ok((parameters, &line[1..]));
        }
        loop {
            let Kind::Word(name) = line[0].kind else { return self.expected("a parameter name", line[0]) };
            if parameters.insert(name, parameters.len()).is_some() {
                return Problem::Redeclared(self.symbols.name(name).clone()).at(line[0].at);
            }
            match line[1].kind {
                Kind::Fixed(",") => line = &line[2..],
                Kind::Fixed(")") => return Ok((parameters, &line[2..])),
                _ => return self.expected("`,' or `)'", line[1]),
            }
        }
    }

    pub(super) fn next_unexpanded(&mut self, input: &mut Input) -> Result<Token> {
        loop {
            match (input.pending.pop(), input.end) {
                (Some(Pending::Token(token)), _) => return Ok(token),
                (Some(Pending::EndOfExpansion(name)), _) => self.set_expanding(name, false),
                (None, Some(end)) => return Ok(Token::new(Kind::End, end)),
                (None, None) => return self.next_in_file(),
            }
        }
    }

    fn set_expanding(&mut self, name: Symbol, expanding: bool) {
        if let Some(definition) = self.macros.get_mut(&name) {
            definition.expanding = expanding;
        }
    }

    pub(super) fn next_expanded(&mut self, input: &mut Input) -> Result<Token> {
        loop {
            let token = self.next_unexpanded(input)?;
            let Kind::Word(name) = token.kind else { return Ok(token) };
            let Some(definition) = self.macros.get(&name) else { return Ok(token) };
            if token.inert || definition.expanding {
                return Ok(Token { inert: true, ..token });
            }
            let body = definition.body.clone();
            let arguments = match definition.parameters {
                None => Vec::new(),
                Some(count) => match self.arguments(input, name, count, token.at)? {
                    Some(arguments) => arguments,
                    None => return Ok(token),
                },
            };
            let expansion = self.substitute(&body, &arguments, token.at)?;
            self.set_expanding(name, true);
            input.pending.push(Pending::EndOfExpansion(name));
            input.pending.extend(expansion.into_iter().rev().map(Pending::Token));
        }
    }

    pub(super) fn expand_all(&mut self, mut input: Input) -> Result<Vec<Token>> {
        let mut tokens = Vec::new();
        loop {
            match self.next_expanded(&mut input)? {
                Token { kind: Kind::End, .. } => return Ok(tokens),
                token => tokens.push(token),
            }
        }
    }

    /// The arguments that follow a function-like macro's name, unless no `(` does.
    fn arguments(
        &mut self,
        input: &mut Input,
        name: Symbol,
        count: usize,
        at: Position,
    ) -> Result<Option<Vec<Vec<Token>>>> {
        let next = self.next_unexpanded(input)?;
        if !next.is("(") {
            input.pending.push(Pending::Token(next));
            return Ok(None);
        }
        let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0usize);
        loop {
            let token = self.next_unexpanded(input)?;
            self.count_tokens(1, at)?;
            match token.kind {
                Kind::End => return Problem::Unterminated("macro call").at(at),
                Kind::Fixed(")") if depth == 0 => break,
                Kind::Fixed(",") if depth == 0 => arguments.push(std::mem::take(&mut current)),
                _ => {
                    depth = depth + usize::from(token.is("(")) - usize::from(token.is(")"));
                    current.push(token);
                }
            }
        }
        if count > 0 || !arguments.is_empty() || !current.is_empty() {
            arguments.push(current);
        }
        if arguments.len() != count {
            let name = self.symbols.name(name).clone();
            return Problem::ArgumentCount { name, wanted: count, given: arguments.len() }.at(at);
        }
        Ok(Some(arguments))
    }

    fn substitute(&mut self, body: &[Part], arguments: &[Vec<Token>], at: Position) -> Result<Vec<Token>> {
        if body.first() == Some(&PASTE) || body.last() == Some(&PASTE) {
            return Problem::PasteAtEnd.at(at);
        }
        let mut result: Vec<Token> = Vec::with_capacity(body.len());
        // Where the left operand of a following `##` starts: an empty argument leaves nothing to paste to.
        let mut operand_start = 0;
        for (i, &part) in body.iter().enumerate().filter(|(_, part)| **part != PASTE) {
            let pastes = i > 0 && body[i - 1] == PASTE;
            let start = result.len();
            match part {
                Part::Token(kind) => result.push(Token::new(kind, at)),
                Part::Parameter(p) if pastes || body.get(i + 1) == Some(&PASTE) => {
                    result.extend(&arguments[p])
                }
                Part::Parameter(p) => {
                    self.count_tokens(arguments[p].len(), at)?;
                    result.extend(self.nested(at, |this| this.expand_all(Input::tokens(&arguments[p], at)))?);
                }
                Part::Line => result.push(self.number_token(self.source.lines.locate(at).line, at)),
                Part::File => result.push(self.number_token(self.source.lines.locate(at).string, at)),
            }
            self.count_tokens(1 + result.len() - start, at)?;
            if !pastes {
                operand_start = start;
            } else if operand_start < start && start < result.len() {
                let right = result.remove(start);
                result[start - 1] = self.paste(result[start - 1].kind, right.kind, at)?;
            }
        }
        Ok(result)
    }

    fn number_token(&mut self, value: u32, at: Position) -> Token {
        Token::new(Kind::Number(self.symbols.intern(&value.to_string())), at)
    }

    fn paste(&mut self, left: Kind, right: Kind, at: Position) -> Result<Token> {
        let text = self.symbols.spelling(left) + &self.symbols.spelling(right);
        if text.len() > MAX_PASTED_BYTES {
            return Problem::Limit("characters in a pasted token", MAX_PASTED_BYTES).at(at);
        }
        match first_token(&text, &mut self.symbols) {
            (kind, length) if length == text.len() => Ok(Token::new(kind, at)),
            _ => Problem::BadPaste(text).at(at),
        }
    }
}
