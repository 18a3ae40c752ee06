//! The lines that start with `#`.

use super::{Preprocessor, Progress};
use crate::language::{Language, Since};
use crate::problem::{Problem, Result};
use crate::source::Position;
use crate::token::{Kind, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    Taken,
    /// No branch has been taken yet.
    Waiting,
    /// An earlier branch was taken, or the whole `#if` is being skipped.
    Finished,
}

/// An open `#if`.
pub struct Conditional {
    pub at: Position,
    branch: Branch,
    has_else: bool,
}

impl Preprocessor<'_> {
    pub(super) fn is_skipping(&self) -> bool {
        self.conditionals.last().is_some_and(|open| open.branch != Branch::Taken)
    }

    /// The remaining tokens of the line, and its `End`.
    fn rest_of_line(&mut self) -> Result<Vec<Token>> {
        let mut line = Vec::new();
        loop {
            let token = self.lexer.next_in_line(&mut self.symbols)?;
            self.count_tokens(1, token.at)?;
            line.push(token);
            if token.kind == Kind::End {
                return Ok(line);
            }
        }
    }

    pub(super) fn directive(&mut self) -> Result<()> {
        let line = self.rest_of_line()?;
        let (head, rest) = (line[0], &line[1..]);
        let name = self.symbols.spelling(head.kind);
        if name == "version" && !self.is_skipping() {
            return self.version(head.at, rest);
        }
        self.advance_to(Progress::Directives);
        match &*name {
            "if" | "ifdef" | "ifndef" => self.open_conditional(&name, head.at, rest),
            "elif" | "else" => self.next_branch(&name, head.at, rest),
            "endif" => match self.conditionals.pop() {
                Some(_) => self.end_of_line(rest[0]),
                None => Problem::WithoutIf(name).at(head.at),
            },
            _ if self.is_skipping() => Ok(()),
            "define" => self.define(rest),
            "undef" => {
                self.macros.remove(&self.user_macro_name(rest[0])?);
                self.end_of_line(rest[1])
            }
            "extension" => self.extension(rest),
            "line" => self.line(rest),
            "error" => Problem::ErrorDirective(self.spell_line(rest)).at(head.at),
            "pragma" => {
                self.pragma(head.at, rest);
                Ok(())
            }
            "" => Ok(()),
            _ => self.expected("a directive", head),
        }
    }

    fn pragma(&mut self, at: Position, line: &[Token]) {
        match &*self.spell_line(line).replace(' ', "") {
            "STDGLinvariant(all)" => self.pragmas.all_invariant = Some(at),
            "optimize(on)" | "optimize(off)" | "debug(on)" | "debug(off)" => self.pragmas.switches.push(at),
            _ => {}
        }
    }

    pub(super) fn end_of_line(&self, token: Token) -> Result<()> {
        if token.kind == Kind::End { Ok(()) } else { self.expected("the end of the line", token) }
    }

    fn spell_line(&self, line: &[Token]) -> String {
        let spaced =
            |token: &Token| [" ".repeat(token.follows_space.into()), self.symbols.spelling(token.kind)];
        line.iter().flat_map(spaced).collect::<String>().trim().to_owned()
    }

    fn open_conditional(&mut self, directive: &str, at: Position, line: &[Token]) -> Result<()> {
        let branch = match self.is_skipping() {
            true => Branch::Finished,
            false => self.test(directive, line)?,
        };
        self.conditionals.push(Conditional { at, branch, has_else: false });
        Ok(())
    }

    fn next_branch(&mut self, directive: &str, at: Position, line: &[Token]) -> Result<()> {
        let Some(open) = self.conditionals.pop().filter(|open| !open.has_else) else {
            return Problem::WithoutIf(directive.to_owned()).at(at);
        };
        let branch = match open.branch {
            Branch::Waiting => self.test(directive, line)?,
            Branch::Taken | Branch::Finished => Branch::Finished,
        };
        self.conditionals.push(Conditional { branch, has_else: directive == "else", ..open });
        Ok(())
    }

    fn test(&mut self, directive: &str, line: &[Token]) -> Result<Branch> {
        let holds = match directive {
            "else" => self.end_of_line(line[0]).map(|()| true)?,
            "if" | "elif" => self.evaluate(line, 1)?[0] != 0,
            _ => {
                let defined = self.macros.contains_key(&self.macro_name(line[0])?);
                self.end_of_line(line[1])?;
                defined == (directive == "ifdef")
            }
        };
        Ok(if holds { Branch::Taken } else { Branch::Waiting })
    }

    fn version(&mut self, at: Position, line: &[Token]) -> Result<()> {
        if self.progress != Progress::Start {
            return Problem::LateVersion.at(at);
        }
        let Kind::Number(number) = line[0].kind else { return self.expected("a version number", line[0]) };
        let number = self.symbols.name(number);
        let (versions, listed) = self.options.versions();
        let Some(version) = number.parse().ok().filter(|version| versions.contains(version)) else {
            return Problem::UnsupportedVersion(number.clone(), listed).at(line[0].at);
        };
        let language = Language::new(version, self.options);
        let profile = self.word(line[1]).filter(|_| language.has(Since::V150.or_es3()));
        let language = match (profile, language.has(Since::ES3)) {
            (Some("es"), true) | (None | Some("core"), false) => language,
            (_, true) => return self.expected("`es'", line[1]),
            (Some("compatibility"), _) if self.options.core_profile => {
                return Problem::CoreContext.at(line[1].at);
            }
            (Some("compatibility"), _) => language.with_compatibility_profile(),
            _ => return self.expected("`core' or `compatibility'", line[1]),
        };
        self.end_of_line(line[1 + usize::from(profile.is_some())])?;
        self.language = language;
        self.advance_to(Progress::Directives);
        Ok(())
    }

    fn extension(&mut self, line: &[Token]) -> Result<()> {
        let Kind::Word(name) = line[0].kind else { return self.expected("an extension name", line[0]) };
        let name = self.symbols.name(name).clone();
        if !line[1].is(":") {
            return self.expected("`:'", line[1]);
        }
        let all = &*name == "all";
        let (enables, required) = match self.word(line[2]) {
            Some("require") if !all => (true, true),
            Some("enable") if !all => (true, false),
            Some("warn") => (true, false),
            Some("disable") => (false, false),
            _ if all => return self.expected("`warn' or `disable'", line[2]),
            _ => return self.expected("`require', `enable', `warn' or `disable'", line[2]),
        };
        self.end_of_line(line[3])?;
        let mut named = self.language.supported_extensions().filter(|row| all || row.1 == &*name).peekable();
        match named.peek() {
            None if required => return Problem::UnsupportedExtension(name.clone()).at(line[0].at),
            None => self.diagnostics.warn(line[0].at, Problem::UnsupportedExtension(name.clone())),
            // One language holds for the whole shader, so code already read must not lose what it uses.
            Some(_) if !enables && self.progress == Progress::Code => {}
            Some(_) => named.for_each(|(extension, _)| self.language.set(extension, enables)),
        }
        Ok(())
    }

    fn line(&mut self, line: &[Token]) -> Result<()> {
        let values = self.evaluate(line, 2)?;
        let at = self.lexer.position();
        let string = values.get(1).map_or(self.lines.locate(at).0, |&string| string as u32);
        // Until GLSL 3.30 the number is that of the directive's own line.
        let names_next_line = self.language.has(Since::V330.or_es());
        self.lines.renumber_after(at, (values[0] as u32).wrapping_add((!names_next_line).into()), string);
        Ok(())
    }
}
