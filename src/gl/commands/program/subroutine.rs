//! Subroutine uniforms (OpenGL 4.6 section 7.10). Their values belong to the context, and return to the defaults
//! whenever it takes other programs.

use super::property::Property;
use super::resource::Interface;
use super::{find_executable, resource_query};
use crate::gl::prelude::*;
use glsl::{Stage, Subroutines, UniformLocation};

pub fn get_uniform_location(ctx: &mut Context, program: u32, stage: Stage, name: In<u8>) -> GlResult<i32> {
    resource_query::get_location(ctx, program, Interface::SubroutineUniform(stage), name)
}

pub fn get_index(ctx: &mut Context, program: u32, stage: Stage, name: In<u8>) -> GlResult<u32> {
    resource_query::get_index(ctx, program, Interface::Subroutine(stage), name)
}

/// `list` is the interface of the functions or of the uniforms.
pub fn get_name(
    ctx: &mut Context,
    list: fn(Stage) -> Interface,
    program: u32,
    stage: Stage,
    index: u32,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    resource_query::get_name(ctx, program, list(stage), index, capacity, length, out)
}

pub fn get_of_uniform(
    ctx: &mut Context,
    program: u32,
    stage: Stage,
    index: u32,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let property = match pname {
        GL_NUM_COMPATIBLE_SUBROUTINES => Property::CompatibleCount,
        GL_COMPATIBLE_SUBROUTINES => Property::Compatible,
        GL_UNIFORM_SIZE => Property::ArraySize,
        GL_UNIFORM_NAME_LENGTH => Property::NameLength,
        _ => fail!(InvalidEnum, "{} is not a parameter of a subroutine uniform", Named(pname)),
    };
    resource_query::get_property(ctx, program, Interface::SubroutineUniform(stage), &[index], property, out)
}

pub fn get_of_stage(ctx: &mut Context, program: u32, stage: Stage, pname: u32, out: Out<i32>) -> GlResult {
    let executable = find_executable(ctx, program)?;
    let count = |count: fn(&Subroutines) -> usize| {
        executable.as_ref().map(|it| count(&it.linked.subroutines[stage]) as i32)
    };
    let longest =
        |interface: Interface| executable.as_ref().map(|it| interface.greatest(it, Property::NameLength));
    let value = match pname {
        GL_ACTIVE_SUBROUTINES => count(|it| it.functions.len()),
        GL_ACTIVE_SUBROUTINE_UNIFORMS => count(|it| it.uniforms.len()),
        GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS => count(|it| it.locations.len()),
        GL_ACTIVE_SUBROUTINE_MAX_LENGTH => longest(Interface::Subroutine(stage)),
        GL_ACTIVE_SUBROUTINE_UNIFORM_MAX_LENGTH => longest(Interface::SubroutineUniform(stage)),
        _ => fail!(InvalidEnum, "{} is not a parameter of a program's stage", Named(pname)),
    };
    out.write(&[value.unwrap_or(0)])
}

fn in_use(ctx: &Context, stage: Stage) -> GlResult<&Subroutines> {
    let subroutines =
        ctx.programs.executable_of(stage).map(|executable| &executable.linked.subroutines[stage]);
    subroutines.ok_or_else(|| gl_error!(InvalidOperation, "no program with a {stage} shader is in use"))
}

pub fn choose(ctx: &mut Context, stage: Stage, count: i32, indices: In<u32>) -> GlResult {
    let subroutines = in_use(ctx, stage)?;
    let locations = subroutines.locations.len();
    ensure!(
        count as usize == locations,
        InvalidValue,
        "count {count} is not GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS, {locations}"
    );
    let indices = indices.slice(locations)?;
    for (&location, index) in subroutines.locations.iter().zip(&*indices) {
        let UniformLocation::Active { uniform, .. } = location else { continue };
        let Some(function) = subroutines.functions.iter().find(|function| function.index == *index) else {
            fail!(InvalidValue, "the {stage} shader has no subroutine with index {index}")
        };
        let uniform = &subroutines.uniforms[uniform as usize];
        let is_compatible = uniform.compatible.contains(index);
        ensure!(
            is_compatible,
            InvalidOperation,
            "{} is not of the subroutine type of {}",
            function.name,
            uniform.name
        );
    }
    indices[..].clone_into(&mut ctx.programs.selection.subroutines.get_or_insert_default()[stage]);
    Ok(())
}

pub fn get_choice(ctx: &mut Context, stage: Stage, location: i32, out: Out<u32>) -> GlResult {
    let subroutines = in_use(ctx, stage)?;
    let default = match subroutines.locations.get(location as usize) {
        Some(&UniformLocation::Active { uniform, .. }) => {
            subroutines.uniforms[uniform as usize].compatible[0]
        }
        Some(UniformLocation::Unused | UniformLocation::Inactive) => GL_INVALID_INDEX,
        None => {
            fail!(InvalidValue, "location {location} is not below GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS")
        }
    };
    let chosen =
        ctx.programs.selection.subroutines.as_ref().and_then(|choices| choices[stage].get(location as usize));
    out.write(&[chosen.copied().unwrap_or(default)])
}
