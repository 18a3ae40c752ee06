//! `#include`. Each included string is appended to the source, so that a position stays one number.

use super::Preprocessor;
use super::lexer::Lexer;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::{MAX_NESTING, TreePath};

/// An included string that is being read.
pub struct Inclusion {
    path: TreePath,
    /// Where reading goes on after it.
    resume: Lexer,
}

impl Preprocessor<'_> {
    /// What follows `#include`.
    pub(super) fn include(&mut self, at: Position) -> Result<()> {
        let Some((path, is_quoted)) = self.lexer.path(&self.source.text)? else {
            let found = self.next_token()?;
            return self.expected("a path in quotes or angle brackets", found);
        };
        let next = self.next_token()?;
        self.end_of_line(next)?;
        ensure!(self.inclusions.len() < MAX_NESTING as usize, at, TOO_DEEP);
        let includer = self.inclusions.last().filter(|_| is_quoted).map(|inclusion| &inclusion.path);
        let Some((path, text)) = self.includes.find(&path, includer) else {
            return Problem::NoNamedString(path).at(at);
        };
        // Even an empty string counts, or strings that include each other twice would never end.
        self.count_tokens(1, at)?;
        let range = self
            .source
            .append(text, path.to_string().into())
            .or_else(|why| Problem::Undecodable(why).at(at))?;
        let resume = std::mem::replace(&mut self.lexer, Lexer::new(range));
        self.inclusions.push(Inclusion { path, resume });
        self.at_line_start = true;
        Ok(())
    }

    /// Moves from the end of a line to the next, leaving an included string at its end. False at the end
    /// of the shader.
    pub(super) fn next_line(&mut self) -> bool {
        while !self.lexer.next_line() {
            let Some(finished) = self.inclusions.pop() else { return false };
            self.lexer = finished.resume;
        }
        true
    }
}
