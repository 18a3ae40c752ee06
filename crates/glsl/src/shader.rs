//! Compiles one shader.

use std::fmt::Write;
use std::sync::Arc;

use crate::check::check;
use crate::language::Language;
use crate::preprocess::preprocess;
use crate::problem::Diagnostics;
use crate::source::{Position, Quote, Source};
use crate::unit::Unit;
use crate::{CompileOptions, Includes, Stage};

#[derive(Debug)]
pub struct Shader {
    pub(crate) stage: Stage,
    pub(crate) language: Language,
    /// Leniency was asked for, whether or not compiling needed it.
    pub(crate) lenient: bool,
    /// Kept so that link errors, findings and traces can quote it.
    pub(crate) source: Arc<Source>,
    pub(crate) unit: Unit,
    /// What the specification forbids in it: where, and why.
    pub forgiven: Vec<(Quote, String)>,
}

impl Shader {
    pub fn source(&self) -> &Arc<Source> {
        &self.source
    }

    pub fn has_includes(&self) -> bool {
        self.source.has_includes
    }
}

#[derive(Debug)]
pub struct Compiled {
    /// Absent if there is an error.
    pub shader: Option<Shader>,
    pub log: String,
    /// Where the error is, and what.
    error: Option<(Quote, String)>,
}

/// What a log says after an error that leniency would lift.
pub(crate) const LENIENCY_NOTE: &str =
    "note: other drivers let this pass, and so does --lenient (TILEGL_LENIENT=1)";

/// Compiles `source`: the strings of `glShaderSource`, joined.
pub fn compile(stage: Stage, source: &[u8], options: CompileOptions) -> Compiled {
    compile_including(stage, source, options, &Includes::default())
}

/// A shader is read strictly first and leniently only if that fails. So leniency changes nothing in a valid
/// shader, and the log of an invalid one knows whether leniency would help.
pub fn compile_including(
    stage: Stage,
    source: &[u8],
    options: CompileOptions,
    includes: &Includes,
) -> Compiled {
    let attempt = |lenient| attempt(stage, source, CompileOptions { lenient, ..options }, includes);
    let (mut compiled, error) = attempt(false);
    if error.is_some() {
        match attempt(true) {
            (_, same) if same == error => {}
            (lenient, _) if options.lenient => {
                let strict = std::mem::replace(&mut compiled, lenient);
                let forgiven = strict
                    .error
                    .map(|(quote, why)| (quote, format!("only --lenient lets this compile: {why}")));
                compiled.shader.iter_mut().for_each(|shader| shader.forgiven.extend(forgiven.clone()));
            }
            (_, other) if other.is_none() || other > error => drop(writeln!(compiled.log, "{LENIENCY_NOTE}")),
            _ => {}
        }
    }
    if let Some(shader) = &mut compiled.shader {
        shader.lenient = options.lenient;
    }
    compiled
}

/// How far a failed attempt got: later errors compare as greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stopped {
    Preprocessing(Position),
    Checking(Position),
}

fn attempt(
    stage: Stage,
    source: &[u8],
    options: CompileOptions,
    includes: &Includes,
) -> (Compiled, Option<Stopped>) {
    let mut source = match Source::decode(source) {
        Ok(source) => source,
        Err(problem) => {
            return (
                Compiled { shader: None, log: format!("0:1(1): error: {problem}\n"), error: None },
                None,
            );
        }
    };
    let mut diagnostics = Diagnostics::default();
    let checked = match preprocess(&mut source, options, includes, &mut diagnostics) {
        Ok(preprocessed) => {
            let language = preprocessed.language;
            let unit = check(stage, preprocessed, &mut diagnostics);
            unit.map(|unit| (language, unit)).map_err(|error| (Stopped::Checking(error.at), error))
        }
        Err(error) => Err((Stopped::Preprocessing(error.at), error)),
    };
    let mut log = String::new();
    for warning in &diagnostics.warnings {
        source.report(&mut log, warning.at, "warning", &warning.problem);
    }
    match checked {
        Ok((language, unit)) => {
            let forgiven =
                diagnostics.forgiven.iter().map(|&(at, why)| (source.quote(at), why.into())).collect();
            let shader =
                Shader { stage, language, lenient: options.lenient, source: source.into(), unit, forgiven };
            (Compiled { shader: Some(shader), log, error: None }, None)
        }
        Err((stopped, error)) => {
            source.report(&mut log, error.at, "error", &error.problem);
            let error = Some((source.quote(error.at), error.problem.to_string()));
            (Compiled { shader: None, log, error }, Some(stopped))
        }
    }
}
