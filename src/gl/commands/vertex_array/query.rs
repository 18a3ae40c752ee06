//! Queries of a vertex array object that need not be bound.

use crate::gl::compat::selector::on_client_set;
use crate::gl::prelude::*;
use crate::gl::state::array_query::{
    self, binding_value, conventional_pointer, conventional_value, generic_value,
};
use crate::gl::state::buffers::name_of;
use crate::gl::state::vertex::generic;
use crate::gl::state::vertex_array::{ArrayId, VertexArray};
use crate::objects::Shared;

fn known<T>(value: Option<T>, pname: u32) -> GlResult<T> {
    value.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a valid pname", Named(pname)))
}

pub fn get(_: &mut Context, object: Shared<VertexArray>, pname: u32, out: Out<i32>) -> GlResult {
    let name = (pname == GL_ELEMENT_ARRAY_BUFFER_BINDING).then(|| name_of(&object.read().elements));
    Value::from(known(name, pname)?).write(out)
}

pub fn get_indexed(
    _: &mut Context,
    object: Shared<VertexArray>,
    index: u32,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let (id, object) = (ArrayId::of(generic(index)?), object.read());
    // The specification leaves out the properties of bindings, but Mesa answers.
    known(generic_value(&object, id, pname).or_else(|| binding_value(&object, id, pname)), pname)?.write(out)
}

pub fn get_offset(
    _: &mut Context,
    object: Shared<VertexArray>,
    index: u32,
    pname: u32,
    out: Out<i64>,
) -> GlResult {
    let offset = object.read().binding(ArrayId::of(generic(index)?)).offset;
    Value::from(known((pname == GL_VERTEX_BINDING_OFFSET).then_some(offset), pname)?).write(out)
}

/// `glGetVertexArrayIntegervEXT`, which gives the low bits of a pointer.
pub fn get_conventional(
    ctx: &mut Context,
    object: Shared<VertexArray>,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let object = object.read();
    let value = match pname {
        GL_CLIENT_ACTIVE_TEXTURE => array_query::get(ctx, pname),
        GL_ELEMENT_ARRAY_BUFFER_BINDING => Some(name_of(&object.elements).into()),
        _ => conventional_value(ctx, &object, pname)
            .or_else(|| conventional_pointer(ctx, &object, pname).map(|it| (it as u32).into())),
    };
    known(value, pname)?.write(out)
}

pub fn get_pointer(ctx: &mut Context, object: Shared<VertexArray>, pname: u32, out: Out<usize>) -> GlResult {
    out.write(&[known(conventional_pointer(ctx, &object.read(), pname), pname)?])
}

/// `glGetVertexArrayIntegeri_vEXT`, whose index is that of a generic array or of a set of texture coordinates.
pub fn get_of_any_array(
    ctx: &mut Context,
    object: Shared<VertexArray>,
    index: u32,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    match pname {
        GL_TEXTURE_COORD_ARRAY
        | GL_TEXTURE_COORD_ARRAY_SIZE..=GL_TEXTURE_COORD_ARRAY_COUNT_EXT
        | GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => {
            on_client_set(ctx, index, |ctx| get_conventional(ctx, object, pname, out))
        }
        _ => get_indexed(ctx, object, index, pname, out),
    }
}

pub fn get_pointer_of_any_array(
    ctx: &mut Context,
    object: Shared<VertexArray>,
    index: u32,
    pname: u32,
    out: Out<usize>,
) -> GlResult {
    match pname {
        GL_TEXTURE_COORD_ARRAY_POINTER => {
            on_client_set(ctx, index, |ctx| get_pointer(ctx, object, pname, out))
        }
        _ => array_query::get_generic_pointer(ctx, object, index, pname, out),
    }
}
