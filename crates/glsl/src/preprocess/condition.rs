//! Evaluates the integer expressions of `#if`, `#elif` and `#line`.

use super::Preprocessor;
use super::macros::Input;
use crate::language::Since;
use crate::problem::{Problem, Result};
use crate::token::{Kind, Token, integer_literal, precedence};

/// The expanded tokens of a directive, with one of lookahead.
struct Operands {
    input: Input,
    next: Token,
}

/// `left operator right`, unless that divides by zero.
fn apply(operator: &str, left: i64, right: i64) -> Option<i64> {
    Some(match operator {
        "/" | "%" if right == 0 => return None,
        "*" => left.wrapping_mul(right),
        "/" => left.wrapping_div(right),
        "%" => left.wrapping_rem(right),
        "+" => left.wrapping_add(right),
        "-" => left.wrapping_sub(right),
        "<<" => left.wrapping_shl(right as u32),
        ">>" => left.wrapping_shr(right as u32),
        "&" => left & right,
        "^" => left ^ right,
        "|" => left | right,
        "<" => (left < right).into(),
        ">" => (left > right).into(),
        "<=" => (left <= right).into(),
        ">=" => (left >= right).into(),
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "&&" => (left != 0 && right != 0).into(),
        _ => (left != 0 || right != 0).into(),
    })
}

impl Preprocessor<'_> {
    /// The values of the expressions that make up `line`: at least one, and at most `most`.
    pub(super) fn evaluate(&mut self, line: &[Token], most: usize) -> Result<Vec<i64>> {
        let mut input = Input::tokens(line, self.lexer.position());
        let mut operands = Operands { next: self.next_expanded(&mut input)?, input };
        let mut values = vec![self.binary(&mut operands, 0, true)?];
        while values.len() < most && operands.next.kind != Kind::End {
            values.push(self.binary(&mut operands, 0, true)?);
        }
        self.end_of_directive(operands.next)?;
        Ok(values)
    }

    fn advance(&mut self, operands: &mut Operands) -> Result<()> {
        operands.next = self.next_expanded(&mut operands.input)?;
        Ok(())
    }

    /// An expression of operators tighter than `floor`. It is not `live` where `&&` or `||` skips it.
    fn binary(&mut self, operands: &mut Operands, floor: u8, live: bool) -> Result<i64> {
        let mut left = self.nested(operands.next.at, |this| this.unary(operands, live))?;
        while let Token { kind: Kind::Fixed(operator), at, .. } = operands.next
            && let Some(level) = precedence(operator).filter(|&level| level > floor && operator != "^^")
        {
            self.advance(operands)?;
            let live = live && !matches!((operator, left != 0), ("&&", false) | ("||", true));
            let right = self.nested(at, |this| this.binary(operands, level, live))?;
            left = match apply(operator, left, right) {
                None if live => return Problem::DivisionByZero.at(at),
                value => value.unwrap_or(0),
            };
        }
        Ok(left)
    }

    fn unary(&mut self, operands: &mut Operands, live: bool) -> Result<i64> {
        let token = operands.next;
        let value = match token.kind {
            Kind::Fixed(operator @ ("+" | "-" | "~" | "!")) => {
                self.advance(operands)?;
                let value = self.nested(token.at, |this| this.unary(operands, live))?;
                return Ok(match operator {
                    "+" => value,
                    "-" => value.wrapping_neg(),
                    "~" => !value,
                    _ => (value == 0).into(),
                });
            }
            Kind::Fixed("(") => {
                self.advance(operands)?;
                let value = self.binary(operands, 0, live)?;
                if !operands.next.is(")") {
                    return self.expected("`)'", operands.next);
                }
                value
            }
            Kind::Word(_) if self.word(token) == Some("defined") => self.defined(&mut operands.input)?.into(),
            Kind::Word(name) if live && self.language.enforces(Since::ES) => {
                return Problem::Undeclared(self.symbols.name(name).clone()).at(token.at);
            }
            Kind::Word(_) => 0,
            Kind::Number(text) if let Some((value, _)) = integer_literal(self.symbols.name(text)) => {
                value as i64
            }
            _ => return self.expected("an integer expression", token),
        };
        self.advance(operands)?;
        Ok(value)
    }

    /// The operand of `defined`, which is not expanded.
    fn defined(&mut self, input: &mut Input) -> Result<bool> {
        let mut name = self.next_unexpanded(input)?;
        if name.is("(") {
            name = self.next_unexpanded(input)?;
            let close = self.next_unexpanded(input)?;
            if !close.is(")") {
                return self.expected("`)'", close);
            }
        }
        Ok(self.macros.contains_key(&self.macro_name(name)?))
    }
}
