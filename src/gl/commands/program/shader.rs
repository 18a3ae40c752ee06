//! Shader objects (OpenGL 4.6 section 7.1).

use super::{find_shader, has_stage};
use crate::gl::prelude::*;
use crate::inspect::Warning;
use crate::inspect::capture::log;
use crate::inspect::check::{Excerpt, Finding};
use crate::objects::program::{Compiled, Ingredient, Lifetime, Shader, ShaderOrProgram};
use crate::objects::{Object, Shared};
use glsl::{Includes, Stage, TreePath};
use options::check::Kind;
use options::variable;
use std::sync::LazyLock;

pub(super) fn new(ctx: &Context, stage: Stage) -> GlResult<Shader> {
    ensure!(has_stage(ctx, stage), InvalidEnum, "{} has no {stage} shaders", ctx.config.profile);
    Ok(Shader {
        stage,
        source: None,
        module: None,
        compiled: None,
        log: String::new(),
        lifetime: Lifetime::default(),
    })
}

pub fn create(ctx: &mut Context, stage: Stage) -> GlResult<u32> {
    let shader = new(ctx, stage)?;
    super::create(ctx, |name| ShaderOrProgram::Shader(Object::new(name, shader)))
}

pub fn delete(ctx: &mut Context, name: u32) -> GlResult {
    super::delete(ctx, name, find_shader)
}

pub fn is_shader(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(matches!(ctx.shared.programs.lock().get(name), Some(ShaderOrProgram::Shader(_))))
}

pub fn set_source(
    ctx: &mut Context,
    name: u32,
    count: i32,
    strings: In<usize>,
    lengths: In<i32>,
) -> GlResult {
    let shader = find_shader(ctx, name)?;
    let source = join(count, strings, lengths)?;
    let mut shader = shader.write();
    if shader.module.take().is_some() {
        shader.compiled = None;
    }
    shader.source = Some(source.into());
    Ok(())
}

pub(super) fn join(count: i32, strings: In<usize>, lengths: In<i32>) -> GlResult<Vec<u8>> {
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    let mut source = Vec::new();
    for index in 0..count as usize {
        let length = if lengths.is_null() { -1 } else { lengths.get(index)? };
        let mut string = strings.pointer_at(index)?.string(length)?;
        // A length taken with sizeof counts the terminator, which must not hide the strings after it.
        while let [text @ .., 0] = string {
            string = text;
        }
        source.try_reserve(string.len())?;
        source.extend_from_slice(string);
    }
    Ok(source)
}

pub fn compile_options(state: &State) -> glsl::CompileOptions {
    static LENIENT: LazyLock<bool> = LazyLock::new(|| variable::is_on(variable::LENIENT));
    glsl::CompileOptions { offer: state.offer(), lenient: *LENIENT }
}

/// The shader if it compiles, and the info log.
pub(super) fn compile_ingredient(ctx: &Context, mut ingredient: Ingredient) -> (Option<Compiled>, String) {
    let compiled = glsl::compile_including(
        ingredient.stage,
        &ingredient.source,
        compile_options(ctx),
        &ingredient.includes,
    );
    if let Some((checker, shader)) = ctx.checker.as_ref().zip(compiled.shader.as_ref()) {
        for (quote, why) in shader.forgiven.iter().cloned() {
            let excerpt =
                Excerpt { stage: ingredient.stage, source: shader.source().clone(), source_index: 0, quote };
            checker.add(Finding { excerpt: Some(excerpt), ..Finding::new(Kind::Lenient, why) });
        }
    }
    if !compiled.shader.as_ref().is_some_and(glsl::Shader::has_includes) {
        ingredient.includes = Includes::default();
    }
    (compiled.shader.map(|shader| Compiled { shader, ingredient }), compiled.log)
}

/// `search` is the folders that `#include` looks in.
pub(super) fn compile_source(ctx: &Context, shader: &mut Shader, search: Vec<TreePath>) {
    (shader.compiled, shader.log) = match shader.source.clone() {
        Some(source) => {
            let includes = Includes { strings: ctx.shared.named_strings.lock().clone(), search };
            compile_ingredient(ctx, Ingredient { stage: shader.stage, source, includes })
        }
        None => (None, "error: the shader has no source; call glShaderSource first\n".into()),
    };
}

/// Compiles the GLSL that stands for the shader's SPIR-V module.
pub(super) fn compile_translation(ctx: &Context, shader: &mut Shader, source: String) {
    let ingredient =
        Ingredient { stage: shader.stage, source: source.into_bytes().into(), includes: Default::default() };
    (shader.compiled, shader.log) = compile_ingredient(ctx, ingredient);
}

pub fn compile(ctx: &mut Context, name: u32) -> GlResult {
    let object = find_shader(ctx, name)?;
    compile_searching(ctx, name, &object, Vec::new())
}

pub(super) fn compile_searching(
    ctx: &mut Context,
    name: u32,
    object: &Shared<Shader>,
    search: Vec<TreePath>,
) -> GlResult {
    let mut shader = object.write();
    ensure!(
        shader.module.is_none(),
        InvalidOperation,
        "shader {name} holds SPIR-V, which glSpecializeShader compiles"
    );
    compile_source(ctx, &mut shader, search);
    if !shader.log.is_empty() {
        log::compile_log(shader.stage, name, shader.source.as_ref().map_or(&[], |it| it), &shader.log);
    }
    let failure = shader.compiled.is_none().then(|| (shader.stage, shader.log.clone()));
    // The debug callback may look at the shader.
    drop(shader);
    if let Some((stage, log)) = failure.filter(|_| ctx.is_debugging()) {
        ctx.warn(
            Warning::BadShader,
            format_args!("{stage} shader {name} does not compile:\n{}", log.trim_end()),
        );
    }
    Ok(())
}

pub fn get_source(ctx: &mut Context, name: u32, capacity: i32, length: Out<i32>, out: Out<u8>) -> GlResult {
    out.write_string(
        capacity,
        length,
        find_shader(ctx, name)?.read().source.as_deref().map_or(&[], |source| source),
    )
}

pub fn get_log(ctx: &mut Context, name: u32, capacity: i32, length: Out<i32>, out: Out<u8>) -> GlResult {
    out.write_string(capacity, length, find_shader(ctx, name)?.read().log.as_bytes())
}

/// The compiler keeps nothing between calls, so there is nothing to release.
pub fn release_compiler(_: &mut Context) -> GlResult {
    Ok(())
}

pub fn set_compiler_threads(ctx: &mut Context, count: u32) -> GlResult {
    ctx.programs.compiler_threads = Some(count);
    Ok(())
}

/// Every precision is 32 bits.
pub fn get_precision_format(
    _: &mut Context,
    stage: Stage,
    kind: u32,
    range: Out<i32>,
    precision: Out<i32>,
) -> GlResult {
    ensure!(
        matches!(stage, Stage::Vertex | Stage::Fragment),
        InvalidEnum,
        "{} is not a valid shadertype",
        Named(stage)
    );
    let (exponents, bits) = match kind {
        GL_LOW_FLOAT | GL_MEDIUM_FLOAT | GL_HIGH_FLOAT => ([127, 127], 23),
        GL_LOW_INT | GL_MEDIUM_INT | GL_HIGH_INT => ([31, 30], 0),
        _ => fail!(InvalidEnum, "{} is not a valid precisiontype", Named(kind)),
    };
    range.write(&exponents)?;
    precision.write(&[bits])
}
