//! The grammar of expressions (GLSL 4.60 section 5.1).

use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::Since;
use crate::problem::{Problem, Result, ensure};
use crate::token::{Kind, precedence};
use crate::{Expr, ExprKind, Type};

/// A chain such as `a + b + c` is cut at this height, so that its length is not bounded by any stack.
const CHAIN_HEIGHT: u16 = 32;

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
        ensure!(!ty.contains_opaque() && !ty.is_unsized(), self.at(), Operand(",", ty));
        let kind = ExprKind::Sequence(list);
        // Never a constant expression in GLSL ES 3.00 (section 4.3.3).
        if self.enforces(Since::ES3) { self.unfolded_node(ty, kind) } else { self.node(ty, kind) }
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
                Kind::Fixed("(") if matches!(expr.ty, Type::Subroutine(_)) => self.call_subroutine(expr)?,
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
            Kind::Numeric(_) | Kind::Sampler(_) | Kind::Image(_) | Kind::Fixed("unsigned") => {
                self.constructor()
            }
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
        let is_subroutine = |id| matches!(self.unit.variable(id).ty, Type::Subroutine(_));
        if self.peek().is("(") && !matches!(entity, Some(Entity::Variable(id)) if is_subroutine(id)) {
            let callable = matches!(entity, None | Some(Entity::Function))
                || self.functions_have_own_names()
                || self.language.is_lenient();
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
}
