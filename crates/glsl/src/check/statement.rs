//! Statements (GLSL 4.60 chapter 6).

use std::mem::replace;

use rustc_hash::FxHashSet;

use super::Checker;
use super::conversion::expect_type;
use crate::language::Feature;
use crate::problem::{Problem, Result, ensure};
use crate::token::Kind;
use crate::{Block, Case, Expr, Loop, Stage, Statement, Type};

impl Checker<'_> {
    /// `{ ... }`, in the current scope.
    pub(super) fn braces(&mut self, code: &mut Block) -> Result<()> {
        self.expect("{")?;
        while !self.accept("}") {
            if self.peek().kind == Kind::End {
                return self.expected("`}'");
            }
            self.statement(code)?;
        }
        Ok(())
    }

    pub(super) fn statement(&mut self, code: &mut Block) -> Result<()> {
        let first = self.undeclared_locals.len();
        self.any_statement(code)?;
        code.extend(self.undeclared_locals.drain(first..).map(Statement::Declare));
        Ok(())
    }

    fn any_statement(&mut self, code: &mut Block) -> Result<()> {
        let parse = match self.peek().kind {
            Kind::Fixed("{") => return self.nested(|this| this.scoped(|this| this.braces(code))),
            Kind::Fixed("if") => Self::if_chain,
            Kind::Fixed("switch") => Self::switch,
            Kind::Fixed("for") => Self::for_loop,
            Kind::Fixed("while") => Self::while_loop,
            Kind::Fixed("do") => Self::do_loop,
            Kind::Fixed(jump @ ("break" | "continue" | "discard" | "return")) => {
                return self.jump(jump, code);
            }
            Kind::Fixed(label @ ("case" | "default")) => {
                return Problem::Misplaced(label, "a `switch', and not nested in it").at(self.at());
            }
            _ => return self.simple_statement(code),
        };
        self.advance();
        self.enclosing.control_depth += 1;
        self.nested(|this| this.scoped(|this| parse(this, code)))?;
        self.enclosing.control_depth -= 1;
        Ok(())
    }

    /// A declaration, an expression or nothing, and its `;`.
    #[inline(never)]
    fn simple_statement(&mut self, code: &mut Block) -> Result<()> {
        if self.at_declaration() {
            return self.declaration(code);
        }
        if !self.peek().is(";") {
            code.push(Statement::Expr(self.expression()?));
        }
        self.expect(";")
    }

    /// A statement under another, in the current scope even if it has braces.
    fn substatement(&mut self) -> Result<Block> {
        let mut code = Vec::new();
        if self.peek().is("{") { self.braces(&mut code) } else { self.statement(&mut code) }?;
        Ok(code)
    }

    fn condition(&mut self) -> Result<Expr> {
        let at = self.at();
        expect_type(self.expression()?, &Type::BOOL, "a condition", at)
    }

    fn in_parentheses(&mut self, parse: fn(&mut Self) -> Result<Expr>) -> Result<Expr> {
        self.expect("(")?;
        let expr = parse(self)?;
        self.expect(")")?;
        Ok(expr)
    }

    /// A branch that a constant rules out is checked and dropped, so that what it uses is not active.
    fn if_chain(&mut self, code: &mut Block) -> Result<()> {
        let (mut branches, mut otherwise, mut has_condition) = (Vec::new(), None, true);
        loop {
            let calls_before = self.enclosing.calls.len();
            let condition =
                if has_condition { self.in_parentheses(Self::condition)? } else { Expr::bool(true) };
            let body = self.scoped(Self::substatement)?;
            match (condition.as_constant(), &otherwise) {
                (Some([0]), _) | (_, Some(_)) => self.enclosing.calls.truncate(calls_before),
                (Some(_), None) => otherwise = Some(body),
                (None, None) => branches.push((condition, body)),
            }
            if !has_condition || !self.accept("else") {
                break;
            }
            has_condition = self.accept("if");
        }
        let otherwise = otherwise.unwrap_or_default();
        match branches.is_empty() {
            true => code.extend(otherwise),
            false => code.push(Statement::If { branches, otherwise }),
        }
        Ok(())
    }

    /// The condition of a loop, which may declare a variable.
    #[inline(never)]
    fn loop_condition(&mut self) -> Result<Expr> {
        if !self.at_declaration() {
            return self.condition();
        }
        let (at, mut code) = (self.at(), Vec::new());
        let (qualifiers, base) = (self.qualifiers()?, self.specifier()?);
        let id = self.variable(&qualifiers, base, &mut code)?;
        let value = match code.pop() {
            Some(Statement::Expr(assignment)) => assignment,
            _ if self.unit.variable(id).constant => self.use_variable(id),
            _ => return self.expected("`='"),
        };
        expect_type(value, &Type::BOOL, "a condition", at)
    }

    fn loop_body(&mut self) -> Result<Block> {
        let outer = replace(&mut self.enclosing.in_loop, true);
        let body = self.substatement();
        self.enclosing.in_loop = outer;
        body
    }

    fn for_loop(&mut self, code: &mut Block) -> Result<()> {
        let at = self.last_at();
        self.expect("(")?;
        self.simple_statement(code)?;
        let condition = if self.peek().is(";") { None } else { Some(self.loop_condition()?) };
        self.expect(";")?;
        let step = if self.peek().is(")") { None } else { Some(self.expression()?) };
        self.expect(")")?;
        let body = self.loop_body()?;
        code.push(Statement::Loop(Box::new(Loop { at, condition, tests_first: true, body, step })));
        Ok(())
    }

    fn while_loop(&mut self, code: &mut Block) -> Result<()> {
        let at = self.last_at();
        let condition = Some(self.in_parentheses(Self::loop_condition)?);
        let body = self.loop_body()?;
        code.push(Statement::Loop(Box::new(Loop { at, condition, tests_first: true, body, step: None })));
        Ok(())
    }

    fn do_loop(&mut self, code: &mut Block) -> Result<()> {
        let at = self.last_at();
        let body = self.scoped(Self::loop_body)?;
        self.expect("while")?;
        let condition = Some(self.in_parentheses(Self::condition)?);
        code.push(Statement::Loop(Box::new(Loop { at, condition, tests_first: false, body, step: None })));
        self.expect(";")
    }

    fn switch(&mut self, code: &mut Block) -> Result<()> {
        let at = self.at();
        let selector = self.in_parentheses(Self::expression)?;
        ensure!(
            matches!(selector.ty, Type::INT | Type::UINT),
            at,
            NotInteger("the value of a `switch'", selector.ty)
        );
        self.expect("{")?;
        let outer = replace(&mut self.enclosing.in_switch, true);
        let (mut cases, mut seen) = (Vec::new(), FxHashSet::default());
        while !self.accept("}") {
            let mut case = self.labels(&selector.ty, &mut seen)?;
            self.statement(&mut case.body)?;
            while !self.at_label() && !self.peek().is("}") {
                self.statement(&mut case.body)?;
            }
            cases.push(case);
        }
        self.enclosing.in_switch = outer;
        code.push(Statement::Switch { selector, cases });
        Ok(())
    }

    fn at_label(&self) -> bool {
        matches!(self.peek().kind, Kind::Fixed("case" | "default"))
    }

    /// A run of labels. `seen` holds those of the whole `switch`, with `default` as `None`.
    #[inline(never)]
    fn labels(&mut self, ty: &Type, seen: &mut FxHashSet<Option<u32>>) -> Result<Case> {
        if !self.at_label() {
            return self.expected("`case' or `default'");
        }
        let mut case = Case { labels: Vec::new(), is_default: false, body: Vec::new() };
        while self.at_label() {
            let at = self.at();
            let label = if self.accept("default") {
                None
            } else {
                self.advance();
                let mut value = self.expression()?;
                // An `int` and a `uint` compare by their bits, whichever of them is converted.
                if !(self.has(Feature::INT_TO_UINT.since) && matches!(value.ty, Type::INT | Type::UINT)) {
                    value = expect_type(value, ty, "a label of this `switch'", at)?;
                }
                Some(self.constant_integer(&value, "a label", at)? as u32)
            };
            ensure!(seen.insert(label), at, RepeatedLabel);
            self.expect(":")?;
            case.is_default |= label.is_none();
            case.labels.extend(label);
        }
        Ok(case)
    }

    #[inline(never)]
    fn jump(&mut self, keyword: &'static str, code: &mut Block) -> Result<()> {
        let at = self.at();
        self.advance();
        let enclosing = &self.enclosing;
        code.push(match keyword {
            "break" if enclosing.in_loop || enclosing.in_switch => Statement::Break(at),
            "break" => return Problem::Misplaced(keyword, "a loop or a `switch'").at(at),
            "continue" if enclosing.in_loop => Statement::Continue(at),
            "continue" => return Problem::Misplaced(keyword, "a loop").at(at),
            "discard" if self.stage == Stage::Fragment => Statement::Discard(at),
            "discard" => return Problem::WrongStage(keyword.into(), self.stage).at(at),
            _ => Statement::Return(self.returned_value()?, at),
        });
        self.expect(";")
    }

    fn returned_value(&mut self) -> Result<Option<Expr>> {
        let (what, at) = ("what this function returns", self.at());
        self.enclosing.has_return = true;
        let wanted = self.enclosing.function.map_or(Type::Void, |id| self.unit.function(id).result.clone());
        if self.peek().is(";") {
            ensure!(wanted == Type::Void, at, WrongType { what, wanted, found: Type::Void });
            return Ok(None);
        }
        let value = self.expression()?;
        ensure!(value.ty != Type::Void, at, Operand("return", Type::Void));
        if !value.ty.is(&wanted) && self.converts(&value.ty, &wanted) {
            self.require(Feature::RETURN_CONVERSIONS, at)?;
        }
        self.coerce(value, &wanted, what, at).map(Some)
    }
}
