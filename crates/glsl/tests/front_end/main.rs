//! Tests of compiling and linking, through the crate's public interface.

mod constants;
mod diagnostics;
mod es;
mod includes;
mod language;
mod leniency;
mod limits;
mod linking;
mod modern;
mod reflection;
mod resources;

use offer::{Offer, Profile, Release};
use tilegl_glsl::{CompileOptions, LinkOptions, LinkedProgram, Stage, compile, link};

/// A context as release 0.1 made it.
fn released(profile: Profile) -> CompileOptions {
    CompileOptions { offer: Offer { profile, release: Release::V0_1 }, lenient: false }
}

/// A context with every version and extension.
fn newest(profile: Profile) -> CompileOptions {
    CompileOptions { offer: Offer { profile, release: Release::CURRENT }, lenient: false }
}

/// The info log of a shader that must not compile.
#[track_caller]
fn compile_error(stage: Stage, source: impl AsRef<[u8]>) -> String {
    let compiled = compile(stage, source.as_ref(), CompileOptions::default());
    assert!(compiled.shader.is_none(), "this compiles:\n{}", String::from_utf8_lossy(source.as_ref()));
    compiled.log
}

/// The program, or the log of whichever step fails.
fn build_in(
    context: CompileOptions,
    sources: &[(Stage, &str)],
    options: &LinkOptions,
) -> Result<LinkedProgram, String> {
    let shaders = sources.iter().map(|&(stage, source)| {
        let compiled = compile(stage, source.as_bytes(), context);
        compiled.shader.ok_or(compiled.log)
    });
    link(&shaders.collect::<Result<Vec<_>, _>>()?.iter().collect::<Vec<_>>(), options)
}

fn build_with(sources: &[(Stage, &str)], options: &LinkOptions) -> Result<LinkedProgram, String> {
    build_in(CompileOptions::default(), sources, options)
}

fn build(sources: &[(Stage, &str)]) -> Result<LinkedProgram, String> {
    build_with(sources, &LinkOptions::default())
}

#[track_caller]
fn program(sources: &[(Stage, &str)]) -> LinkedProgram {
    build(sources).unwrap_or_else(|log| panic!("{log}"))
}

#[track_caller]
fn assert_mentions(log: &str, expected: &str) {
    assert!(log.contains(expected), "the log does not say \"{expected}\":\n{log:.2000}");
}

#[track_caller]
fn assert_fails(sources: &[(Stage, &str)], expected: &str) {
    match build(sources) {
        Ok(_) => panic!("the program links, although it should say \"{expected}\""),
        Err(log) => assert_mentions(&log, expected),
    }
}
