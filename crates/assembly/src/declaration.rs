//! The statements that give names to registers.

use std::rc::Rc;

use crate::binding::{Output, Parameter};
use crate::lexer::Token;
use crate::opcode::Opcode;
use crate::parser::{Parser, require};
use crate::{Error, Result, limits};

/// What a name stands for. A string is a GLSL expression.
#[derive(Clone)]
pub enum Symbol {
    Temporary(String),
    Address,
    Attribute(String),
    Output(Output),
    Parameter(Parameter),
    /// With its number among the program's arrays.
    Array(usize, Rc<[Parameter]>),
}

impl<'a> Parser<'a> {
    /// Returns whether one came next.
    pub fn declaration(&mut self) -> Result<bool> {
        if self.accept_word("TEMP") {
            self.declare_each(|parser| Symbol::Temporary(parser.shader.new_temporary()))?;
        } else if self.is_vertex() && self.accept_word("ADDRESS") {
            self.declare_each(|parser| {
                parser.shader.usage.address_registers += 1;
                Symbol::Address
            })?;
        } else if self.accept_word("PARAM") {
            self.parameter_declaration()?;
        } else if self.accept_word("ATTRIB") {
            self.declare_as(|parser| parser.attribute().map(Symbol::Attribute))?;
        } else if self.accept_word("OUTPUT") {
            self.declare_as(|parser| parser.output().map(Symbol::Output))?;
        } else if self.accept_word("ALIAS") {
            self.declare_as(Self::symbol)?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// What the next name stands for.
    pub fn symbol(&mut self) -> Result<Symbol> {
        let (position, name) = (self.lexer.position, self.word()?);
        self.symbols
            .get(name)
            .cloned()
            .ok_or_else(|| Error { position, message: format!("{name} is not declared") })
    }

    fn new_name(&mut self) -> Result<&'a str> {
        let (position, name) = (self.lexer.position, self.word()?);
        let shared =
            ["ALIAS", "ATTRIB", "END", "OPTION", "OUTPUT", "PARAM", "TEMP", "program", "result", "state"];
        let own = if self.is_vertex() { ["ADDRESS", "vertex"] } else { ["fragment", "texture"] };
        let is_reserved =
            shared.contains(&name) || own.contains(&name) || Opcode::find(self.target, name).is_some();
        let is_free = !is_reserved && !name.starts_with(char::is_numeric) && !self.symbols.contains_key(name);
        require(is_free, position, || format!("{name} is reserved, or is declared already")).map(|()| name)
    }

    fn declare_each(&mut self, mut make: impl FnMut(&mut Self) -> Symbol) -> Result<()> {
        loop {
            let (name, symbol) = (self.new_name()?, make(self));
            self.symbols.insert(name, symbol);
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }

    fn declare_as(&mut self, read: impl FnOnce(&mut Self) -> Result<Symbol>) -> Result<()> {
        let name = self.new_name()?;
        self.expect(b'=')?;
        let symbol = read(self)?;
        self.symbols.insert(name, symbol);
        Ok(())
    }

    fn parameter_declaration(&mut self) -> Result<()> {
        let name = self.new_name()?;
        let symbol = if self.accept(b'[') {
            Symbol::Array(self.symbols.len(), self.array()?.into())
        } else {
            self.expect(b'=')?;
            Symbol::Parameter(self.parameter()?)
        };
        self.symbols.insert(name, symbol);
        Ok(())
    }

    /// What follows the opening bracket.
    fn array(&mut self) -> Result<Vec<Parameter>> {
        let (start, is_sized) = (self.lexer.position, self.lexer.peek() != Token::Symbol(b']'));
        let size = if is_sized { Some(self.integer_below(limits::PARAMETERS + 1)?) } else { None };
        b"]={".iter().try_for_each(|&symbol| self.expect(symbol))?;
        let mut elements = self.parameters(true)?;
        while self.accept(b',') {
            elements.extend(self.parameters(true)?);
            require(elements.len() <= limits::PARAMETERS as usize, start, || "the array is too long".into())?;
        }
        let fits = size.is_none_or(|size| size as usize == elements.len());
        require(fits, start, || format!("the array is given {} elements", elements.len()))?;
        self.expect(b'}').map(|()| elements)
    }
}
