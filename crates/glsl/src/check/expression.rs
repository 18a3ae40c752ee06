//! The grammar of expressions (GLSL 3.30 section 5.1).

use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::{Kind, Symbol, integer_literal, precedence};
use crate::{Expr, ExprKind, Type};

/// A chain such as `a + b + c` is cut at this height, so that its length is not bounded by any stack.
const CHAIN_HEIGHT: u32 = 32;

fn is_assignment(operator: &str) -> bool {
    matches!(operator, "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "<<=" | ">>=" | "&=" | "^=" | "|=")
}

impl Checker<'_> {
    pub(super) fn expression(&mut self) -> Result<Expr> {
        let first = self.assignment()?;
        if self.peek().is(",") { self.sequence(first) } else { Ok(first) }
    }

    #[inline(never)]
    fn sequence(&mut self, first: Expr) -> Result<Expr> {
        self.sequences += 1;
        let mut list = vec![first];
        while self.accept(",") {
            list.push(self.assignment()?);
        }
        let ty = list[list.len() - 1].ty.clone();
        ensure!(!ty.contains_sampler() && !ty.is_unsized(), self.at(), Operand(",", ty));
        let kind = ExprKind::Sequence(list);
        // Never a constant expression in GLSL ES 3.00 (section 4.3.3).
        if self.has(Since::ES3) { self.unfolded_node(ty, kind) } else { self.node(ty, kind) }
    }

    pub(super) fn assignment(&mut self) -> Result<Expr> {
        self.nested(|this| {
            let target = this.conditional()?;
            match this.peek().kind {
                Kind::Fixed(operator) if is_assignment(operator) => this.assignment_to(target, operator),
                _ => Ok(target),
            }
        })
    }

    #[inline(never)]
    fn assignment_to(&mut self, target: Expr, operator: &'static str) -> Result<Expr> {
        let at = self.at();
        self.advance();
        let value = self.assignment()?;
        self.assign(operator, target, value, at)
    }

    pub(super) fn conditional(&mut self) -> Result<Expr> {
        let first = self.binary_chain(0)?;
        if self.peek().is("?") { self.alternatives(first) } else { Ok(first) }
    }

    #[inline(never)]
    fn alternatives(&mut self, condition: Expr) -> Result<Expr> {
        let at = self.at();
        self.advance();
        let if_true = self.expression()?;
        self.expect(":")?;
        let if_false = self.assignment()?;
        self.select(condition, if_true, if_false, at)
    }

    /// An expression of operators tighter than `floor`.
    fn binary_chain(&mut self, floor: u8) -> Result<Expr> {
        let mut left = self.unary_chain()?;
        let mut effects = Vec::new();
        while let Kind::Fixed(operator) = self.peek().kind
            && let Some(level) = precedence(operator).filter(|&level| level > floor)
        {
            let at = self.at();
            self.advance();
            if left.height >= CHAIN_HEIGHT && left.ty.numeric().is_some() {
                left = self.keep(left, &mut effects);
            }
            let right = self.nested(|this| this.binary_chain(level))?;
            left = self.binary(operator, left, right, at)?;
        }
        Ok(left.after(effects))
    }

    fn unary_chain(&mut self) -> Result<Expr> {
        let Kind::Fixed(operator @ ("+" | "-" | "!" | "~" | "++" | "--")) = self.peek().kind else {
            let primary = self.primary()?;
            return self.postfix(primary);
        };
        let at = self.at();
        self.advance();
        let operand = self.nested(Self::unary_chain)?;
        self.unary(operator, operand, at)
    }

    #[inline(never)]
    fn postfix(&mut self, mut expr: Expr) -> Result<Expr> {
        loop {
            let at = self.at();
            expr = match self.peek().kind {
                Kind::Fixed("[") => {
                    self.advance();
                    let index = self.expression()?;
                    self.expect("]")?;
                    self.index(expr, index, at)?
                }
                Kind::Fixed(".") => self.selection(expr)?,
                Kind::Fixed(operator @ ("++" | "--")) => {
                    self.advance();
                    self.increment(operator, expr, true, at)?
                }
                _ => return Ok(expr),
            };
        }
    }

    fn primary(&mut self) -> Result<Expr> {
        let at = self.at();
        match self.peek().kind {
            Kind::Fixed("(") => {
                self.advance();
                let inner = self.expression()?;
                self.expect(")").map(|()| inner)
            }
            Kind::Fixed(word @ ("true" | "false")) => {
                self.advance();
                Ok(Expr::bool(word == "true"))
            }
            Kind::Number(text) => {
                self.advance();
                self.number(text, at)
            }
            Kind::Numeric(_) | Kind::Sampler(_) => self.constructor(),
            Kind::Word(symbol) => self.named(Identifier { symbol, at }),
            _ => self.expected("an expression"),
        }
    }

    /// An expression that starts with the name that is the next token.
    #[inline(never)]
    fn named(&mut self, name: Identifier) -> Result<Expr> {
        let entity = self.lookup(name);
        if let Some(Entity::Type(_)) = entity {
            return self.constructor();
        }
        self.advance();
        if self.peek().is("(") {
            let callable = matches!(entity, None | Some(Entity::Function)) || self.functions_have_own_names();
            ensure!(callable, name.at, NotA(self.name(name.symbol), "function"));
            let arguments = self.arguments()?;
            return self.call(name, arguments);
        }
        match entity {
            Some(Entity::Variable(id)) => Ok(self.use_variable(id)),
            Some(Entity::Constant(value)) => Ok(value),
            Some(Entity::Instance(block)) => self.instance_member(block),
            Some(_) => Problem::NotA(self.name(name.symbol), "variable").at(name.at),
            None => self.undeclared(name),
        }
    }

    /// A list in parentheses.
    pub(super) fn arguments(&mut self) -> Result<Vec<Expr>> {
        self.expect("(")?;
        if self.peek_ahead(1).is(")") {
            self.accept("void");
        }
        let mut arguments = Vec::new();
        while !self.accept(")") {
            if !arguments.is_empty() && !self.accept(",") {
                return self.expected("`,' or `)'");
            }
            arguments.push(self.assignment()?);
        }
        Ok(arguments)
    }

    #[inline(never)]
    fn number(&mut self, symbol: Symbol, at: Position) -> Result<Expr> {
        let text = self.symbols.name(symbol);
        let hexadecimal = matches!(text.as_bytes(), [b'0', b'x' | b'X', ..]);
        if !hexadecimal && text.contains(['.', 'e', 'E']) {
            let digits = text.strip_suffix(['f', 'F']).unwrap_or(text);
            let Ok(value) = digits.parse::<f32>() else { return Problem::BadNumber(text.clone()).at(at) };
            if digits.len() < text.len() && !self.has(Feature::FLOAT_SUFFIX.since) {
                let problem = self.missing(Feature::FLOAT_SUFFIX);
                if self.language.is_es() {
                    return problem.at(at);
                }
                // Desktop drivers let this pass, and shaders without #version depend on it.
                self.diagnostics.warn(at, problem);
            }
            return Ok(Expr::constant(Type::FLOAT, [value.to_bits()]));
        }
        let Some((value, unsigned)) = integer_literal(text) else {
            return Problem::BadNumber(text.clone()).at(at);
        };
        if value > u32::MAX.into() {
            // Before GLSL 1.30 the result is only undefined.
            ensure!(!self.has(Since::V130.or_es3()), at, NumberTooLarge(text.clone()));
            self.diagnostics.warn(at, Problem::NumberTooLarge(text.clone()));
        }
        if unsigned {
            self.require(Feature::UNSIGNED_LITERALS, at)?;
        }
        Ok(Expr::constant(if unsigned { Type::UINT } else { Type::INT }, [value as u32]))
    }

    pub(super) fn constant_integer(&self, expr: &Expr, what: &'static str, at: Position) -> Result<i64> {
        match (&expr.ty, expr.as_constant()) {
            (&Type::INT, Some(words)) => Ok((words[0] as i32).into()),
            (&Type::UINT, Some(words)) => Ok(words[0].into()),
            (&Type::INT | &Type::UINT, None) => Problem::NotConstant(what).at(at),
            (ty, _) => Problem::NotInteger(what, ty.clone()).at(at),
        }
    }
}
