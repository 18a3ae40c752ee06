//! Shaders given as SPIR-V modules (OpenGL 4.6, section 7.2).

use super::{find_shader, shader};
use crate::gl::prelude::*;
use crate::inspect::Warning;
use glsl::Stage;
use spirv::{Error, ExecutionModel, Module, Specialization};
use std::sync::Arc;

pub fn load(
    ctx: &mut Context,
    count: i32,
    names: In<u32>,
    format: u32,
    binary: In<u8>,
    length: i32,
) -> GlResult {
    ensure!(count >= 0 && length >= 0, InvalidValue, "count {count} or length {length} is negative");
    let shaders = names
        .slice(count as usize)?
        .iter()
        .map(|&name| find_shader(ctx, name))
        .collect::<GlResult<Vec<_>>>()?;
    let is_spirv = format == GL_SHADER_BINARY_FORMAT_SPIR_V && ctx.has_extension(Extension::ARB_gl_spirv);
    ensure!(is_spirv, InvalidEnum, "{} is not in GL_SHADER_BINARY_FORMATS", Named(format));
    let stages: glsl::Stages = shaders.iter().map(|shader| shader.read().stage).collect();
    ensure!(stages.iter().count() == shaders.len(), InvalidOperation, "two of the shaders are of one stage");
    let module = match Module::parse(binary.bytes_at(0, length as usize)?) {
        Ok(module) => Arc::new(module),
        Err(error) => fail!(InvalidValue, "{error}"),
    };
    for shader in shaders {
        let mut shader = shader.write();
        (shader.module, shader.source, shader.compiled) = (Some(module.clone()), None, None);
        shader.log.clear();
    }
    Ok(())
}

fn execution_model(stage: Stage) -> ExecutionModel {
    match stage {
        Stage::Vertex => ExecutionModel::Vertex,
        Stage::TessControl => ExecutionModel::TessellationControl,
        Stage::TessEvaluation => ExecutionModel::TessellationEvaluation,
        Stage::Geometry => ExecutionModel::Geometry,
        Stage::Fragment => ExecutionModel::Fragment,
        Stage::Compute => ExecutionModel::GLCompute,
    }
}

pub fn specialize(
    ctx: &mut Context,
    name: u32,
    entry_point: In<u8>,
    count: u32,
    ids: In<u32>,
    values: In<u32>,
) -> GlResult {
    let object = find_shader(ctx, name)?;
    let mut shader = object.write();
    let Some(module) = shader.module.clone() else {
        fail!(InvalidOperation, "shader {name} holds no SPIR-V module")
    };
    ensure!(shader.compiled.is_none(), InvalidOperation, "shader {name} is specialized already");
    let (ids, values) = (ids.slice(count as usize)?, values.slice(count as usize)?);
    let constants = Vec::from_iter(ids.iter().copied().zip(values.iter().copied()));
    let (model, entry_point) = (execution_model(shader.stage), entry_point.string(-1)?);
    match module.to_glsl(&Specialization { model, entry_point, constants: &constants }) {
        Ok(source) => shader::compile_translation(ctx, &mut shader, source),
        Err(error) => {
            shader.log = format!("error: {error}\n");
            ensure!(matches!(error, Error::Invalid(_)), InvalidValue, "{error}");
        }
    }
    let failure = shader.compiled.is_none().then(|| shader.log.clone());
    // The debug callback may look at the shader.
    drop(shader);
    if let Some(log) = failure {
        ctx.warn(
            Warning::BadShader,
            format_args!("shader {name} cannot be specialized:\n{}", log.trim_end()),
        );
    }
    Ok(())
}
