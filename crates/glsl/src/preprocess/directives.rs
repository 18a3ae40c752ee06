//! The lines that start with `#`.

use offer::Profile;

use super::{Preprocessor, Progress};
use crate::language::{Extension, Language, Since, is_es_version, spell_version};
use crate::problem::{Problem, Result, ensure};
use crate::source::{Location, Position};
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
            let token = self.next_token()?;
            self.count_tokens(1, token.at)?;
            line.push(token);
            if token.kind == Kind::End {
                return Ok(line);
            }
        }
    }

    pub(super) fn directive(&mut self) -> Result<()> {
        let head = self.next_token()?;
        self.count_tokens(1, head.at)?;
        let name = self.symbols.spelling(head.kind);
        if name == "include" && !self.is_skipping() {
            let since = Since::only(Extension::Include);
            ensure!(
                self.language.has(since),
                head.at,
                Missing { feature: "#include", advice: self.language.advice(since) }
            );
            return self.include(head.at);
        }
        let rest = &self.rest_of_line()?[..];
        if name == "version" && !self.is_skipping() {
            return self.version(head.at, rest);
        }
        self.advance_to(Progress::Directives);
        match &*name {
            "if" | "ifdef" | "ifndef" => self.open_conditional(&name, head.at, rest),
            "elif" | "else" => self.next_branch(&name, head.at, rest),
            "endif" => match self.conditionals.pop() {
                Some(_) => self.end_of_directive(rest[0]),
                None => Problem::WithoutIf(name).at(head.at),
            },
            _ if self.is_skipping() => Ok(()),
            "define" => self.define(rest),
            "undef" => {
                self.macros.remove(&self.user_macro_name(rest[0])?);
                self.end_of_directive(rest[1])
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

    /// Like [`Self::end_of_line`], where C compilers only warn of what follows.
    pub(super) fn end_of_directive(&self, token: Token) -> Result<()> {
        if self.language.is_lenient() { Ok(()) } else { self.end_of_line(token) }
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
        if directive == "else" && !self.is_skipping() {
            self.end_of_directive(line[0])?;
        }
        let branch = match open.branch {
            Branch::Waiting => self.test(directive, line)?,
            Branch::Taken | Branch::Finished => Branch::Finished,
        };
        self.conditionals.push(Conditional { branch, has_else: directive == "else", ..open });
        Ok(())
    }

    fn test(&mut self, directive: &str, line: &[Token]) -> Result<Branch> {
        let holds = match directive {
            "else" => true,
            "if" | "elif" => self.evaluate(line, 1)?[0] != 0,
            _ => {
                let defined = self.macros.contains_key(&self.macro_name(line[0])?);
                self.end_of_directive(line[1])?;
                defined == (directive == "ifdef")
            }
        };
        Ok(if holds { Branch::Taken } else { Branch::Waiting })
    }

    fn version(&mut self, at: Position, line: &[Token]) -> Result<()> {
        let is_first = self.progress == Progress::Start;
        ensure!(is_first || (self.language.is_lenient() && self.progress != Progress::Code), at, LateVersion);
        let Kind::Number(number) = line[0].kind else { return self.expected("a version number", line[0]) };
        let number = self.symbols.name(number);
        let offered = || self.options.offer.glsl_versions();
        let Some(version) = offered().find(|&version| number.parse() == Ok(version)) else {
            let listed: Vec<_> = offered().map(spell_version).collect();
            return Problem::UnsupportedVersion(number.clone(), listed.join(", ")).at(line[0].at);
        };
        let language = Language::new(version, self.options);
        let has_profiles = language.has_by_version(Since::V150.or_es3()) || language.is_lenient();
        let profile = self.word(line[1]).filter(|_| has_profiles);
        let language = match (profile, is_es_version(version) && version >= 300) {
            (Some("es"), true) | (None | Some("core"), false) => language,
            (_, true) => return self.expected("`es'", line[1]),
            (Some("compatibility"), _) => {
                let exists = self.options.offer.profile != Profile::Core || language.is_lenient();
                ensure!(exists, line[1].at, CoreContext);
                language.with_compatibility_profile()
            }
            _ => return self.expected("`core' or `compatibility'", line[1]),
        };
        self.end_of_directive(line[1 + usize::from(profile.is_some())])?;
        self.language = language;
        self.progress = Progress::Directives;
        self.predefine_macros();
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
        self.end_of_directive(line[3])?;
        let is_late = self.progress == Progress::Code;
        ensure!(!(is_late && self.language.enforces(Since::ES3)), line[0].at, LateExtension);
        if is_late {
            self.diagnostics.forgive(
                line[0].at,
                "#extension must come before any code, though many drivers accept it later",
            );
        }
        let supported = self.language.supported_extensions();
        let mut named = supported.filter(|(_, known)| all || known.name() == &*name).peekable();
        match named.peek() {
            None if required => return Problem::UnsupportedExtension(name.clone()).at(line[0].at),
            None if all => {}
            None => self.diagnostics.warn(line[0].at, Problem::UnsupportedExtension(name.clone())),
            // One language holds for the whole shader, so code already read must not lose what it uses.
            Some(_) if !enables && is_late => {}
            Some(_) => named.for_each(|(extension, _)| self.language.set(extension, enables)),
        }
        Ok(())
    }

    fn line(&mut self, line: &[Token]) -> Result<()> {
        let at = self.lexer.position();
        let mut location = self.source.lines.locate(at);
        let quotes: Vec<_> = (0..line.len()).filter(|&i| line[i].kind == Kind::Stray('"')).collect();
        let values = match quotes[..] {
            [open, close] if self.language.has(Since::only(Extension::Include).or_lenient()) => {
                self.end_of_directive(line[close + 1])?;
                location.path =
                    Some(self.source.text[line[open].at as usize + 1..line[close].at as usize].into());
                self.evaluate(&line[..open], 1)?
            }
            _ => self.evaluate(line, 2)?,
        };
        if let Some(&string) = values.get(1) {
            location = Location { string: string as u32, path: None, ..location };
        }
        // Until GLSL 3.30 the number is that of the directive's own line.
        let names_next_line = self.language.has_by_version(Since::V330.or_es());
        location.line = (values[0] as u32).wrapping_add((!names_next_line).into());
        self.source.lines.renumber_after(at, location);
        Ok(())
    }
}
