//! The rules for calls that set state: constants that OpenGL ES has, but for other uses, and the like.

use crate::gl::Profile;
use crate::gl::commands::program::{find_program, find_shader};
use crate::gl::prelude::*;

/// The desktop's name for a state variable or a capability.
pub fn variable(ctx: &Context, pname: u32) -> GlResult<u32> {
    let profile = ctx.config.profile;
    let is_of_fixed_function =
        matches!(pname, GL_TEXTURE_2D | GL_TEXTURE_3D | GL_TEXTURE_CUBE_MAP | GL_VERTEX_ARRAY);
    let exists = profile == Profile::Es1 || !is_of_fixed_function;
    ensure!(exists, InvalidEnum, "{profile} has no fixed function, so {} is not state", Named(pname));
    Ok(pname)
}

/// Like [`variable`], for `glEnable` and `glDisable`.
pub fn switch(ctx: &Context, cap: u32) -> GlResult<u32> {
    let is_array = matches!(cap, GL_VERTEX_ARRAY..=GL_TEXTURE_COORD_ARRAY | GL_POINT_SIZE_ARRAY_OES);
    ensure!(!is_array, InvalidEnum, "{} is client state", Named(cap));
    variable(ctx, cap)
}

pub fn texture_unit(ctx: &Context, texture: u32) -> GlResult {
    let is_fixed_function = (texture.wrapping_sub(GL_TEXTURE0) as usize) < limits::MAX_TEXTURE_UNITS;
    let exists = is_fixed_function || ctx.config.profile != Profile::Es1;
    ensure!(exists, InvalidEnum, "{} is not a unit below GL_MAX_TEXTURE_UNITS", Named(texture));
    Ok(())
}

pub fn material_face(_: &Context, face: u32) -> GlResult {
    ensure!(face == GL_FRONT_AND_BACK, InvalidEnum, "face is {}, not GL_FRONT_AND_BACK", Named(face));
    Ok(())
}

/// ES 1.1 tables 4.1 and 4.2, and ES 2.0 table 4.1.
pub fn blend_factors(ctx: &Context, source: u32, destination: u32) -> GlResult {
    let profile = ctx.config.profile;
    let (sources, destinations): (&[u32], &[u32]) = match profile {
        Profile::Es1 => (
            &[GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR],
            &[GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA_SATURATE],
        ),
        Profile::Es2 if !ctx.has_extension(Extension::EXT_blend_func_extended) => {
            (&[], &[GL_SRC_ALPHA_SATURATE])
        }
        _ => (&[], &[]),
    };
    for (factor, lacking, role) in [(source, sources, "source"), (destination, destinations, "destination")] {
        ensure!(!lacking.contains(&factor), InvalidEnum, "{profile} has no {role} factor {}", Named(factor));
    }
    Ok(())
}

pub fn query_name(ctx: &Context, id: u32) -> GlResult {
    ensure!(ctx.queries.objects.is_reserved(id), InvalidOperation, "id {id} is not from glGenQueries");
    Ok(())
}

pub fn one_shader_a_stage(ctx: &Context, program: u32, shader: u32) -> GlResult {
    let (object, stage) = (find_program(ctx, program)?, find_shader(ctx, shader)?.read().stage);
    let is_first = object.read().shaders.iter().all(|attached| attached.read().stage != stage);
    ensure!(is_first, InvalidOperation, "program {program} already has a {stage} shader");
    Ok(())
}

pub fn transposition(ctx: &Context, transposes: bool) -> GlResult {
    let is_allowed = !transposes || ctx.config.profile != Profile::Es2;
    ensure!(is_allowed, InvalidValue, "transpose must be GL_FALSE in OpenGL ES 2.0");
    Ok(())
}
