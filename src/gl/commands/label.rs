//! The labels of objects (KHR_debug and EXT_debug_label).

use super::query::sync;
use super::texture::sampler;
use crate::error::ErrorCode;
use crate::gl::prelude::*;
use crate::gl::state::debug::{MAX_LENGTH, bounded_string};
use crate::objects::program::ShaderOrProgram;
use crate::objects::{Names, Shared};

glenum! {
    pub enum Namespace {
        Buffer = GL_BUFFER,
        Shader = GL_SHADER,
        Program = GL_PROGRAM,
        ProgramPipeline = GL_PROGRAM_PIPELINE,
        VertexArray = GL_VERTEX_ARRAY,
        Query = GL_QUERY,
        Sampler = GL_SAMPLER,
        Texture = GL_TEXTURE,
        Renderbuffer = GL_RENDERBUFFER,
        Framebuffer = GL_FRAMEBUFFER,
        TransformFeedback = GL_TRANSFORM_FEEDBACK,
        DisplayList = GL_DISPLAY_LIST,
    }
}

type Visitor<'a> = &'a mut dyn FnMut(&mut Vec<u8>);

fn visit_shared<T>(names: &Names<Shared<T>>, name: u32, visit: Visitor) -> Option<()> {
    names.get(name).map(|object| visit(&mut object.label.lock()))
}

/// `missing` is the error for a name that has no object.
fn with_label(
    ctx: &mut Context,
    namespace: Namespace,
    name: u32,
    missing: ErrorCode,
    visit: Visitor,
) -> GlResult {
    let shared = &ctx.shared;
    let visited = match namespace {
        Namespace::Buffer => visit_shared(&shared.buffers.lock(), name, visit),
        Namespace::Sampler => sampler::lookup(ctx, name).ok().map(|sampler| visit(&mut sampler.label.lock())),
        Namespace::Texture => visit_shared(&shared.textures.lock(), name, visit),
        Namespace::Renderbuffer => visit_shared(&shared.renderbuffers.lock(), name, visit),
        Namespace::Framebuffer => visit_shared(&ctx.framebuffers.objects, name, visit),
        Namespace::VertexArray => visit_shared(&ctx.vertex.arrays.names, name, visit),
        Namespace::Query => ctx.queries.objects.get_mut(name).map(|query| visit(&mut query.label)),
        Namespace::ProgramPipeline => ctx.programs.pipelines.find(name).ok().map(|it| visit(&mut it.label)),
        Namespace::Shader | Namespace::Program => match (namespace, shared.programs.lock().get(name)) {
            (Namespace::Shader, Some(ShaderOrProgram::Shader(shader))) => Some(&shader.label),
            (Namespace::Program, Some(ShaderOrProgram::Program(program))) => Some(&program.label),
            _ => None,
        }
        .map(|label| visit(&mut label.lock())),
        Namespace::TransformFeedback => {
            ctx.require_in_profile(GL_TRANSFORM_FEEDBACK)?;
            ctx.feedback.label(name).map(visit)
        }
        Namespace::DisplayList => {
            ensure!(
                ctx.is_compatibility(),
                InvalidEnum,
                "only the compatibility profile has GL_DISPLAY_LIST"
            );
            // A name from glGenLists is an empty list.
            let mut lists = shared.lists.lock();
            lists
                .is_reserved(name)
                .then(|| visit(&mut lists.get_or_create(name, Default::default).label.lock()))
        }
    };
    visited.ok_or_else(|| {
        GlError::new(missing, format_args!("name {name} is not a {} object", Named(namespace)))
    })
}

/// A null label removes the old one.
fn given(label: In<u8>, length: i32) -> GlResult<Vec<u8>> {
    if label.is_null() {
        return Ok(Vec::new());
    }
    bounded_string(label, length, MAX_LENGTH, GL_MAX_LABEL_LENGTH).map(Vec::from)
}

/// With nowhere to write the label, the caller is asking for its whole length.
fn write(label: &[u8], capacity: i32, length: Out<i32>, out: Out<u8>) -> GlResult {
    let is_asking_length = out.is_null() && capacity >= 0;
    out.write_string(if is_asking_length { i32::MAX } else { capacity }, length, label)
}

pub fn set(ctx: &mut Context, namespace: Namespace, name: u32, length: i32, label: In<u8>) -> GlResult {
    let label = given(label, length)?;
    with_label(ctx, namespace, name, ErrorCode::InvalidValue, &mut |stored| stored.clone_from(&label))
}

pub fn get(
    ctx: &mut Context,
    namespace: Namespace,
    name: u32,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    let mut label = Vec::new();
    with_label(ctx, namespace, name, ErrorCode::InvalidValue, &mut |stored| label.clone_from(stored))?;
    write(&label, capacity, length, out)
}

pub fn set_of_sync(ctx: &mut Context, handle: In<u8>, length: i32, label: In<u8>) -> GlResult {
    *sync::find(ctx, handle.address())?.label.lock() = given(label, length)?;
    Ok(())
}

pub fn get_of_sync(
    ctx: &mut Context,
    handle: In<u8>,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    write(&sync::find(ctx, handle.address())?.label.lock(), capacity, length, out)
}

/// EXT_debug_label has constants of its own for the kinds of object that OpenGL had none for.
fn namespace_of(kind: u32) -> GlResult<Namespace> {
    Ok(match kind {
        GL_BUFFER_OBJECT_EXT => Namespace::Buffer,
        GL_SHADER_OBJECT_EXT => Namespace::Shader,
        GL_PROGRAM_OBJECT_EXT => Namespace::Program,
        GL_VERTEX_ARRAY_OBJECT_EXT => Namespace::VertexArray,
        GL_QUERY_OBJECT_EXT => Namespace::Query,
        GL_PROGRAM_PIPELINE_OBJECT_EXT => Namespace::ProgramPipeline,
        _ => argument(kind, "type")?,
    })
}

/// `glLabelObjectEXT`, in which a length of 0 means that the label ends with a NUL.
pub fn set_typed(ctx: &mut Context, kind: u32, name: u32, length: i32, label: In<u8>) -> GlResult {
    ensure!(length >= 0, InvalidValue, "length {length} is negative");
    let label = given(label, if length == 0 { -1 } else { length })?;
    with_label(ctx, namespace_of(kind)?, name, ErrorCode::InvalidOperation, &mut |stored| {
        stored.clone_from(&label)
    })
}

pub fn get_typed(
    ctx: &mut Context,
    kind: u32,
    name: u32,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    let mut label = Vec::new();
    with_label(ctx, namespace_of(kind)?, name, ErrorCode::InvalidOperation, &mut |stored| {
        label.clone_from(stored)
    })?;
    write(&label, capacity, length, out)
}
