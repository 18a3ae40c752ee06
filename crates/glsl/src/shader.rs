//! Compiles one shader.

use crate::check::check;
use crate::language::Language;
use crate::preprocess::preprocess;
use crate::problem::Diagnostics;
use crate::source::Source;
use crate::unit::Unit;
use crate::{CompileOptions, Stage};

#[derive(Debug)]
pub struct Shader {
    pub(crate) stage: Stage,
    pub(crate) language: Language,
    /// Kept so that a link error can quote it.
    pub(crate) source: Source,
    pub(crate) unit: Unit,
}

#[derive(Debug)]
pub struct Compiled {
    /// Absent if there is an error.
    pub shader: Option<Shader>,
    pub log: String,
}

/// Compiles `source`: the strings of `glShaderSource`, joined.
pub fn compile(stage: Stage, source: &[u8], options: CompileOptions) -> Compiled {
    let mut source = match Source::decode(source) {
        Ok(source) => source,
        Err(problem) => return Compiled { shader: None, log: format!("0:1(1): error: {problem}\n") },
    };
    let mut diagnostics = Diagnostics::default();
    let checked = preprocess(&mut source, options, &mut diagnostics)
        .and_then(|preprocessed| Ok((preprocessed.language, check(stage, preprocessed, &mut diagnostics)?)));
    let mut log = String::new();
    for warning in &diagnostics.warnings {
        source.report(&mut log, warning.at, "warning", &warning.problem);
    }
    match checked {
        Ok((language, unit)) => Compiled { shader: Some(Shader { stage, language, source, unit }), log },
        Err(error) => {
            source.report(&mut log, error.at, "error", &error.problem);
            Compiled { shader: None, log }
        }
    }
}
