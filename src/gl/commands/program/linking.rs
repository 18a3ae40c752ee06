//! Program objects: attaching, linking, validating and using them (OpenGL 4.6 section 7.3).

use super::{find_program, find_shader, not_linked};
use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::gl::state::program_pipelines::InUse;
use crate::inspect::Warning;
use crate::inspect::check::Finding;
use crate::objects::program::Ingredient;
use crate::objects::program::{Compiled, Executable, Program, Recipe, ShaderOrProgram, validation};
use crate::objects::{Object, Shared};
use glsl::{LinkOptions, Stage, Stages};
use options::check::Kind;
use std::sync::Arc;

pub fn create(ctx: &mut Context) -> GlResult<u32> {
    super::create(ctx, |name| ShaderOrProgram::Program(Object::new(name, Program::default())))
}

pub fn delete(ctx: &mut Context, name: u32) -> GlResult {
    super::delete(ctx, name, find_program)
}

pub fn is_program(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(matches!(ctx.shared.programs.lock().get(name), Some(ShaderOrProgram::Program(_))))
}

pub fn attach(ctx: &mut Context, name: u32, shader_name: u32) -> GlResult {
    let (program, shader) = (find_program(ctx, name)?, find_shader(ctx, shader_name)?);
    let is_new = program.read().shaders.iter().all(|attached| attached.name != shader_name);
    ensure!(is_new, InvalidOperation, "shader {shader_name} is already attached to program {name}");
    ctx.shared.programs.lock().hold(shader_name);
    program.write().shaders.push(shader);
    Ok(())
}

pub fn detach(ctx: &mut Context, name: u32, shader: u32) -> GlResult {
    let program = find_program(ctx, name)?;
    find_shader(ctx, shader)?;
    let detached = program.write().shaders.extract_if(.., |attached| attached.name == shader).next();
    ensure!(detached.is_some(), InvalidOperation, "shader {shader} is not attached to program {name}");
    ctx.shared.programs.lock().release(shader);
    Ok(())
}

pub fn get_attached(ctx: &mut Context, name: u32, capacity: i32, count: Out<i32>, out: Out<u32>) -> GlResult {
    ensure!(capacity >= 0, InvalidValue, "maxCount {capacity} is negative");
    let program = find_program(ctx, name)?;
    let names: Vec<u32> =
        program.read().shaders.iter().take(capacity as usize).map(|shader| shader.name).collect();
    if !out.is_null() {
        out.write(&names)?;
    }
    count.write_optional(names.len() as i32)
}

/// The executable, or the info log.
pub(super) fn build(
    ctx: &Context,
    compiled: &[&Compiled],
    options: &LinkOptions,
) -> Result<Executable, String> {
    let profile = ctx.config.profile;
    if profile != Profile::Compatibility && compiled.is_empty() {
        return Err("error: the program has no shaders attached\n".into());
    }
    let present: Stages = compiled.iter().map(|it| it.ingredient.stage).collect();
    if profile.is_es()
        && !options.separable
        && !present.contains(Stage::Compute)
        && let Some(stage) =
            [Stage::Vertex, Stage::Fragment].into_iter().find(|&stage| !present.contains(stage))
    {
        return Err(format!("error: {profile} needs a {stage} shader in a program that is not separable\n"));
    }
    let linked = glsl::link(&compiled.iter().map(|it| &it.shader).collect::<Vec<_>>(), options)?;
    check_strictly(ctx, compiled, options);
    let shaders = compiled.iter().map(|it| it.ingredient.clone()).collect();
    Ok(Executable::new(linked, Recipe { shaders, options: options.clone() }))
}

/// Under `TILEGL_CHECK`, finds shaders that compile strictly and have linked only by leniency.
fn check_strictly(ctx: &Context, compiled: &[&Compiled], options: &LinkOptions) {
    let given = super::shader::compile_options(ctx);
    let Some(checker) = ctx.checker.as_ref().filter(|_| given.lenient) else { return };
    let strict = glsl::CompileOptions { lenient: false, ..given };
    let compile =
        |it: &Ingredient| glsl::compile_including(it.stage, &it.source, strict, &it.includes).shader;
    let shaders: Option<Vec<_>> = compiled.iter().map(|it| compile(&it.ingredient)).collect();
    if let Some(Err(log)) = shaders.map(|shaders| glsl::link(&shaders.iter().collect::<Vec<_>>(), options)) {
        let (error, places) = log.split_once('\n').unwrap_or((&log, ""));
        let mut finding = Finding::new(
            Kind::Lenient,
            format!("only --lenient lets this link: {}", error.trim_start_matches("error: ")),
        );
        finding.notes.extend(
            places.lines().filter(|line| !line.starts_with("note: ")).map(|line| (line.into(), None)),
        );
        checker.add(finding);
    }
}

fn build_attached(ctx: &Context, program: &Program) -> Result<Executable, String> {
    let shaders: Vec<_> = program.shaders.iter().map(|shader| (shader.name, shader.read())).collect();
    let is_spirv = shaders.iter().any(|(_, shader)| shader.module.is_some());
    if is_spirv && shaders.iter().any(|(_, shader)| shader.module.is_none()) {
        return Err("error: a program's shaders must be all SPIR-V or all GLSL\n".into());
    }
    let compiled = shaders.iter().map(|(name, shader)| {
        let stage = shader.stage;
        shader
            .compiled
            .as_ref()
            .ok_or_else(|| format!("error: {stage} shader {name} is not compiled\n{}", shader.log))
    });
    let options = LinkOptions { nameless: is_spirv, ..program.options.clone() };
    build(ctx, &compiled.collect::<Result<Vec<_>, _>>()?, &options)
}

pub(super) fn require_relinkable(ctx: &Context, program: &Shared<Program>) -> GlResult {
    let name = program.name;
    ensure!(
        !program.read().executable.as_ref().is_some_and(|executable| ctx.feedback.uses(executable)),
        InvalidOperation,
        "transform feedback is active with program {name}"
    );
    Ok(())
}

pub(super) fn require_no_feedback(ctx: &Context) -> GlResult {
    ensure!(!ctx.buffers.is_feedback_active, InvalidOperation, "transform feedback is active and not paused");
    Ok(())
}

/// Gives `object` the result of a link. If that succeeded, it also replaces the old executable wherever that is in use.
pub(super) fn finish(ctx: &mut Context, object: &Shared<Program>, built: Result<Executable, String>) {
    let (name, built) = (object.name, built.map(Arc::new));
    let mut program = object.write();
    program.is_validated = false;
    program.is_binary_retrievable = program.wants_binary;
    program.executable = built.as_ref().ok().cloned();
    program.log = built.as_ref().err().cloned().unwrap_or_default();
    drop(program);
    match built {
        Ok(executable) => {
            if ctx.programs.current_name() == name {
                let selection = &mut *ctx.programs.selection;
                (selection.program, selection.subroutines) = (Some(executable), None);
            }
            if ctx.programs.pipelines.bound_has(name) {
                ctx.programs.select_pipeline(Stages::NONE);
            }
        }
        Err(log) if ctx.is_debugging() => {
            ctx.warn(Warning::BadShader, format_args!("program {name} does not link:\n{}", log.trim_end()));
        }
        Err(_) => {}
    }
}

pub fn link(ctx: &mut Context, name: u32) -> GlResult {
    let program = find_program(ctx, name)?;
    require_relinkable(ctx, &program)?;
    let built = build_attached(ctx, &program.read());
    finish(ctx, &program, built);
    Ok(())
}

pub fn use_program(ctx: &mut Context, name: u32) -> GlResult {
    require_no_feedback(ctx)?;
    let program = if name == 0 { None } else { Some(find_program(ctx, name)?) };
    let executable =
        program.as_ref().map(|program| program.read().executable.clone().ok_or_else(|| not_linked(name)));
    let (executable, old) = (executable.transpose()?, &ctx.programs.selection);
    if executable.as_ref().map(|new| new.id) != old.program.as_ref().map(|old| old.id)
        || old.subroutines.is_some()
    {
        let selection = &mut *ctx.programs.selection;
        (selection.program, selection.subroutines) = (executable, None);
    }
    if name != ctx.programs.current_name() {
        ctx.programs.in_use = program.map(|program| InUse::new(program, ctx.shared.clone()));
    }
    Ok(())
}

pub fn validate(ctx: &mut Context, name: u32) -> GlResult {
    let object = find_program(ctx, name)?;
    let mut program = object.write();
    let verdict = program.executable.as_ref().map(|executable| validation::check_samplers([&**executable]));
    program.is_validated = matches!(verdict, Some(Ok(())));
    match verdict {
        Some(Ok(())) => program.log.clear(),
        Some(Err(error)) => program.log = format!("error: {}\n", error.reason()),
        // The reason why a link failed says more than this.
        None if program.log.is_empty() => program.log = "error: the program has not been linked\n".into(),
        None => {}
    }
    Ok(())
}

pub fn get_log(ctx: &mut Context, name: u32, capacity: i32, length: Out<i32>, out: Out<u8>) -> GlResult {
    out.write_string(capacity, length, find_program(ctx, name)?.read().log.as_bytes())
}
