//! Program objects: attaching, linking, validating and using them (GL 3.3 section 2.14.2).

use super::{find_program, find_shader, not_linked};
use crate::gl::Profile;
use crate::gl::prelude::*;
use crate::gl::state::program_pipelines::InUse;
use crate::inspect::Warning;
use crate::objects::Object;
use crate::objects::program::{Executable, Program, Recipe, ShaderOrProgram, validation};
use glsl::Stage;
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
fn build(program: &Program, profile: Profile) -> Result<Executable, String> {
    if profile == Profile::Core && program.shaders.is_empty() {
        return Err("error: the program has no shaders attached\n".into());
    }
    let shaders: Vec<_> = program.shaders.iter().map(|shader| (shader.name, shader.read())).collect();
    for stage in [Stage::Vertex, Stage::Fragment] {
        if profile.is_es() && shaders.iter().all(|(_, shader)| shader.stage != stage) {
            return Err(format!("error: {profile} needs a {stage} shader in every program\n"));
        }
    }
    let compiled = shaders.iter().map(|(name, shader)| {
        let stage = shader.stage;
        shader
            .compiled
            .as_ref()
            .ok_or_else(|| format!("error: {stage} shader {name} is not compiled\n{}", shader.log))
    });
    let (compiled, shaders): (Vec<_>, Vec<_>) = compiled
        .map(|it| it.map(|(shader, ingredient)| (shader, ingredient.clone())))
        .collect::<Result<_, _>>()?;
    let linked = glsl::link(&compiled, &program.options)?;
    Ok(Executable::new(linked, Recipe { shaders, options: program.options.clone() }))
}

pub fn link(ctx: &mut Context, name: u32) -> GlResult {
    let object = find_program(ctx, name)?;
    let is_in_use = ctx.programs.current_name() == name;
    ensure!(
        !object.read().executable.as_ref().is_some_and(|executable| ctx.feedback.uses(executable)),
        InvalidOperation,
        "transform feedback is active with program {name}"
    );
    let built = build(&object.read(), ctx.config.profile).map(Arc::new);
    let mut program = object.write();
    program.is_validated = false;
    program.executable = built.as_ref().ok().cloned();
    program.log = built.as_ref().err().cloned().unwrap_or_default();
    drop(program);
    match built {
        Ok(executable) if is_in_use => ctx.programs.selection.program = Some(executable),
        Err(log) if ctx.is_debugging() => {
            ctx.warn(Warning::BadShader, format_args!("program {name} does not link:\n{}", log.trim_end()));
        }
        _ => {}
    }
    Ok(())
}

pub fn use_program(ctx: &mut Context, name: u32) -> GlResult {
    ensure!(!ctx.buffers.is_feedback_active, InvalidOperation, "transform feedback is active");
    let program = if name == 0 { None } else { Some(find_program(ctx, name)?) };
    let executable =
        program.as_ref().map(|program| program.read().executable.clone().ok_or_else(|| not_linked(name)));
    let executable = executable.transpose()?;
    if executable.as_ref().map(|new| new.id) != ctx.programs.selection.program.as_ref().map(|old| old.id) {
        ctx.programs.selection.program = executable;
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
