//! EXT_direct_state_access for fixed function. The specification defines each of these calls as an older one, made
//! while the matrix mode or an active unit has another value.

use super::immediate;
use crate::gl::prelude::*;
use crate::gl::state::compat::attribute_stack;
use crate::gl::state::compat::matrix::MatrixMode;
use crate::gl::state::vertex::coordinate_set;
use crate::gl::state::{array_query, capability, texture_unit};
use std::mem::replace;

/// `mode` is a matrix mode, or `GL_TEXTUREi` for that unit's texture matrix.
pub fn on_matrix<R>(
    ctx: &mut Context,
    mode: u32,
    call: impl FnOnce(&mut Context) -> GlResult<R>,
) -> GlResult<R> {
    let (mode, unit) = match MatrixMode::from_gl(mode) {
        Some(mode) => (mode, ctx.textures.active),
        None => (MatrixMode::Texture, coordinate_set(mode)?),
    };
    let before = replace(&mut ctx.transform.matrix_mode, mode);
    let result = on_unit(ctx, GL_TEXTURE0 + unit as u32, call);
    ctx.transform.matrix_mode = before;
    result
}

/// With `texture`, a `GL_TEXTUREi`, as the active texture unit.
pub fn on_unit<R>(
    ctx: &mut Context,
    texture: u32,
    call: impl FnOnce(&mut Context) -> GlResult<R>,
) -> GlResult<R> {
    let before = ctx.textures.active;
    texture_unit::set_active(ctx, texture)?;
    let result = call(ctx);
    ctx.textures.active = before;
    result
}

/// With `texture`, a `GL_TEXTUREi`, as the client's active texture unit.
pub fn on_client_unit<R>(
    ctx: &mut Context,
    texture: u32,
    call: impl FnOnce(&mut Context) -> GlResult<R>,
) -> GlResult<R> {
    let before = replace(&mut ctx.vertex.arrays.settings.active_unit, coordinate_set(texture)?);
    let result = call(ctx);
    ctx.vertex.arrays.settings.active_unit = before;
    result
}

/// [`on_client_unit`] for a unit that is given by its number.
pub fn on_client_set<R>(
    ctx: &mut Context,
    index: u32,
    call: impl FnOnce(&mut Context) -> GlResult<R>,
) -> GlResult<R> {
    let exists = (index as usize) < limits::MAX_TEXTURE_UNITS;
    ensure!(exists, InvalidValue, "index {index} is not below GL_MAX_TEXTURE_COORDS");
    on_client_unit(ctx, GL_TEXTURE0 + index, call)
}

pub fn set_client_state(ctx: &mut Context, is_enabled: bool, array: u32, index: u32) -> GlResult {
    ensure!(array == GL_TEXTURE_COORD_ARRAY, InvalidEnum, "{} is not an indexed array", Named(array));
    on_client_set(ctx, index, |ctx| immediate::set_client_state(ctx, is_enabled, array))
}

pub fn get_pointer(ctx: &mut Context, pname: u32, index: u32, out: Out<usize>) -> GlResult {
    ensure!(
        pname == GL_TEXTURE_COORD_ARRAY_POINTER,
        InvalidEnum,
        "{} is not an indexed pointer",
        Named(pname)
    );
    on_client_set(ctx, index, |ctx| out.write(array_query::get_pointer(ctx, pname).as_slice()))
}

/// Whether a state variable or a capability belongs to the active texture unit, so that the indexed calls take it.
fn is_of_unit(pname: u32) -> bool {
    matches!(
        pname,
        GL_TEXTURE_1D
            | GL_TEXTURE_2D
            | GL_TEXTURE_3D
            | GL_TEXTURE_CUBE_MAP
            | GL_TEXTURE_RECTANGLE
            | GL_TEXTURE_GEN_S
            ..=GL_TEXTURE_GEN_Q
                | GL_TEXTURE_MATRIX
                | GL_TRANSPOSE_TEXTURE_MATRIX
                | GL_TEXTURE_STACK_DEPTH
                | GL_CURRENT_TEXTURE_COORDS
                | GL_CURRENT_RASTER_TEXTURE_COORDS
                | GL_TEXTURE_BINDING_1D
                | GL_TEXTURE_BINDING_2D
                | GL_TEXTURE_BINDING_3D
                | GL_TEXTURE_BINDING_1D_ARRAY
                | GL_TEXTURE_BINDING_2D_ARRAY
                | GL_TEXTURE_BINDING_RECTANGLE
                | GL_TEXTURE_BINDING_CUBE_MAP
                | GL_TEXTURE_BINDING_CUBE_MAP_ARRAY
                | GL_TEXTURE_BINDING_BUFFER
                | GL_TEXTURE_BINDING_2D_MULTISAMPLE
                | GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY
                | GL_TEXTURE_BUFFER_DATA_STORE_BINDING
                | GL_TEXTURE_BUFFER_FORMAT_ARB
                | GL_SAMPLER_BINDING
    )
}

/// Makes an indexed call as the plain one on unit `index`. None if `pname` does not belong to a texture unit.
pub fn on_unit_of<R>(
    ctx: &mut Context,
    pname: u32,
    index: u32,
    call: impl FnOnce(&mut Context) -> GlResult<R>,
) -> Option<GlResult<R>> {
    if !ctx.has_extension(Extension::ARB_direct_state_access) {
        return None;
    }
    match pname {
        GL_TEXTURE_COORD_ARRAY
        | GL_TEXTURE_COORD_ARRAY_SIZE..=GL_TEXTURE_COORD_ARRAY_STRIDE
        | GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => Some(on_client_set(ctx, index, call)),
        _ if !is_of_unit(pname) => None,
        _ if index >= glsl::LIMITS.combined_texture_image_units => Some(Err(gl_error!(
            InvalidValue,
            "index {index} is not below GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"
        ))),
        _ => Some(on_unit(ctx, GL_TEXTURE0 + index, call)),
    }
}

/// `glEnablei` and `glDisablei`.
pub fn set_enabled(ctx: &mut Context, is_on: bool, cap: u32, index: u32) -> GlResult {
    on_unit_of(ctx, cap, index, |ctx| capability::set(ctx, is_on, cap))
        .unwrap_or_else(|| capability::set_indexed(ctx, is_on, cap, index))
}

pub fn is_enabled(ctx: &mut Context, cap: u32, index: u32) -> GlResult<bool> {
    on_unit_of(ctx, cap, index, |ctx| capability::is_enabled(ctx, cap))
        .unwrap_or_else(|| capability::is_enabled_indexed(ctx, cap, index))
}

/// Gives the client state of the groups in `mask` its initial values, after saving it if `pushes`.
pub fn reset_client_state(ctx: &mut Context, pushes: bool, mask: u32) -> GlResult {
    if pushes {
        attribute_stack::push(ctx, attribute_stack::Side::Client, mask)?;
    }
    let state = &mut ctx.state;
    if mask & GL_CLIENT_PIXEL_STORE_BIT != 0 {
        (state.pixel.pack, state.pixel.unpack) = Default::default();
        (state.buffers.pixel_pack, state.buffers.pixel_unpack) = (None, None);
    }
    if mask & GL_CLIENT_VERTEX_ARRAY_BIT != 0 {
        *state.vertex.arrays.bound.write() = Default::default();
        (state.vertex.arrays.settings, state.buffers.array) = Default::default();
        state.general.enabled.turn(Capability::PrimitiveRestart, false);
        state.general.enabled.turn(Capability::PrimitiveRestartFixedIndex, false);
    }
    Ok(())
}
