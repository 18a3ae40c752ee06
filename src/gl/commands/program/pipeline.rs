//! The commands of program pipeline objects (OpenGL 4.6 section 7.4).

use super::parameter::log_length;
use super::{find_program, has_stage, linking, not_linked, shader};
use crate::gl::names::listed_names;
use crate::gl::prelude::*;
use crate::gl::state::program_pipelines::{InUse, Installed, Pipeline};
use crate::objects::program::{Executable, validation};
use crate::objects::{Shared, program::Program};
use glsl::{PerStage, Stage, Stages};
use std::sync::Arc;

const STAGE_BITS: PerStage<u32> = PerStage([
    GL_VERTEX_SHADER_BIT,
    GL_TESS_CONTROL_SHADER_BIT,
    GL_TESS_EVALUATION_SHADER_BIT,
    GL_GEOMETRY_SHADER_BIT,
    GL_FRAGMENT_SHADER_BIT,
    GL_COMPUTE_SHADER_BIT,
]);

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.programs.pipelines.objects.generate(n, names)
}

pub fn create(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.programs.pipelines.objects.create(n, names, |_| Ok(Pipeline::default()))
}

pub fn exists(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.programs.pipelines.objects.get(name).is_some())
}

pub fn delete(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    for &name in listed_names(n, names)?.iter().filter(|&&name| name != 0) {
        let pipelines = &mut ctx.programs.pipelines;
        pipelines.objects.remove(name);
        if pipelines.bound == name {
            pipelines.bound = 0;
            ctx.programs.select_pipeline(Stages::ALL);
        }
    }
    Ok(())
}

pub fn bind(ctx: &mut Context, name: u32) -> GlResult {
    linking::require_no_feedback(ctx)?;
    if name != 0 {
        ctx.programs.pipelines.find(name)?;
    }
    ctx.programs.pipelines.bound = name;
    ctx.programs.select_pipeline(Stages::ALL);
    Ok(())
}

/// A program that must be linked, or None for zero.
fn find_linked(ctx: &Context, name: u32) -> GlResult<Option<(Shared<Program>, Arc<Executable>)>> {
    if name == 0 {
        return Ok(None);
    }
    let program = find_program(ctx, name)?;
    let executable = program.read().executable.clone().ok_or_else(|| not_linked(name))?;
    Ok(Some((program, executable)))
}

fn install(ctx: &Context, (program, executable): (Shared<Program>, Arc<Executable>)) -> Installed {
    Installed { held: InUse::new(program, ctx.shared.clone()), executable }
}

pub fn use_stages(ctx: &mut Context, name: u32, bits: u32, program: u32) -> GlResult {
    ctx.programs.pipelines.find(name)?;
    let known: u32 = STAGE_BITS.iter().filter(|&(stage, _)| has_stage(ctx, stage)).map(|(_, bit)| bit).sum();
    let are_known = bits == GL_ALL_SHADER_BITS || bits & !known == 0;
    ensure!(are_known, InvalidValue, "stages {bits:#x} has a bit that is no stage's");
    let is_bound = ctx.programs.pipelines.bound == name;
    if is_bound && ctx.programs.in_use.is_none() {
        linking::require_no_feedback(ctx)?;
    }
    let linked = find_linked(ctx, program)?;
    let is_separable = linked.as_ref().is_none_or(|(_, executable)| executable.linked.separable);
    ensure!(is_separable, InvalidOperation, "program {program} was not linked with GL_PROGRAM_SEPARABLE");
    let stages: Stages = Stage::ALL.into_iter().filter(|&stage| bits & STAGE_BITS[stage] != 0).collect();
    for stage in stages.iter() {
        let with_stage = linked.clone().filter(|(_, executable)| executable.linked.module(stage).is_some());
        let installed = with_stage.map(|linked| install(ctx, linked));
        ctx.programs.pipelines.find(name)?.stages[stage] = installed;
    }
    if is_bound {
        ctx.programs.select_pipeline(stages);
    }
    Ok(())
}

pub fn set_active(ctx: &mut Context, name: u32, program: u32) -> GlResult {
    let installed = find_linked(ctx, program)?.map(|linked| install(ctx, linked));
    ctx.programs.pipelines.find(name)?.active = installed;
    Ok(())
}

pub fn validate(ctx: &mut Context, name: u32) -> GlResult {
    let is_es = ctx.config.profile.is_es();
    let pipeline = ctx.programs.pipelines.find(name)?;
    pipeline.follow_links();
    let executables = pipeline.executables();
    let verdict = validation::check_pipeline(&executables, is_es).and_then(|()| {
        validation::check_samplers(executables.present().map(|(_, executable)| &**executable))
    });
    pipeline.is_validated = verdict.is_ok();
    pipeline.log = verdict.err().map_or_else(String::new, |error| format!("error: {}\n", error.reason()));
    Ok(())
}

pub fn get_parameter(ctx: &mut Context, name: u32, pname: u32, out: Out<i32>) -> GlResult {
    let stage = Stage::from_gl(pname).filter(|&stage| has_stage(ctx, stage));
    let pipeline = ctx.programs.pipelines.find(name)?;
    let name_of = |installed: &Option<Installed>| Value::from(installed.as_ref().map_or(0, Installed::name));
    let value = match (pname, stage) {
        (_, Some(stage)) => name_of(&pipeline.stages[stage]),
        (GL_ACTIVE_PROGRAM, _) => name_of(&pipeline.active),
        (GL_VALIDATE_STATUS, _) => pipeline.is_validated.into(),
        (GL_INFO_LOG_LENGTH, _) => log_length(&pipeline.log),
        _ => fail!(InvalidEnum, "{} is not a parameter of a program pipeline", Named(pname)),
    };
    value.write(out)
}

pub fn get_log(ctx: &mut Context, name: u32, capacity: i32, length: Out<i32>, out: Out<u8>) -> GlResult {
    let pipeline = ctx.programs.pipelines.find(name);
    let pipeline = pipeline.map_err(|error| gl_error!(InvalidValue, "{}", error.reason()))?;
    out.write_string(capacity, length, pipeline.log.as_bytes())
}

/// `glCreateShaderProgramv`: a separable program of one shader, whose log also has the compiler's.
pub fn create_program(ctx: &mut Context, stage: Stage, count: i32, strings: In<usize>) -> GlResult<u32> {
    let mut single = shader::new(ctx, stage)?;
    single.source = Some(shader::join(count, strings, In::null())?.into());
    shader::compile_source(ctx, &mut single, Vec::new());
    let name = linking::create(ctx)?;
    let program = find_program(ctx, name)?;
    program.write().options.separable = true;
    let built = match &single.compiled {
        Some(compiled) => linking::build(ctx, &[compiled], &program.read().options),
        None => Err(String::new()),
    };
    linking::finish(ctx, &program, built.map_err(|log| single.log.clone() + &log));
    if program.read().executable.is_some() {
        program.write().log = single.log;
    }
    Ok(name)
}
