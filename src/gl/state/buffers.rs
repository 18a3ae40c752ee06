//! Buffer objects and their bindings.

use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::objects::buffer::Buffer;
use std::ops::Range;

pub const MAX_UNIFORM_BINDINGS: usize = 48;
pub const MAX_FEEDBACK_BINDINGS: usize = 4;
pub const UNIFORM_OFFSET_ALIGNMENT: usize = 16;
/// That of all storage.
const MAP_ALIGNMENT: usize = 64;

/// A binding point.
pub type Binding = Option<Shared<Buffer>>;

glenum! {
    pub enum Target {
        Array = GL_ARRAY_BUFFER,
        ElementArray = GL_ELEMENT_ARRAY_BUFFER,
        PixelPack = GL_PIXEL_PACK_BUFFER,
        PixelUnpack = GL_PIXEL_UNPACK_BUFFER,
        CopyRead = GL_COPY_READ_BUFFER,
        CopyWrite = GL_COPY_WRITE_BUFFER,
        Texture = GL_TEXTURE_BUFFER,
        Uniform = GL_UNIFORM_BUFFER,
        Feedback = GL_TRANSFORM_FEEDBACK_BUFFER,
    }
}

/// What `glBindBufferRange` or `glBindBufferBase` bound.
#[derive(Clone, Default)]
pub struct IndexedBinding {
    pub buffer: Binding,
    pub offset: usize,
    /// None for all of the buffer, whatever its size when it is used.
    pub size: Option<usize>,
}

impl IndexedBinding {
    /// The bound bytes that a buffer of `length` bytes has.
    pub fn range(&self, length: usize) -> Range<usize> {
        let end = self.size.map_or(length, |size| self.offset.saturating_add(size).min(length));
        self.offset.min(end)..end
    }
}

/// The element array binding is not here: it belongs to the vertex array object.
pub struct BufferState {
    pub array: Binding,
    pub pixel_pack: Binding,
    pub pixel_unpack: Binding,
    copy_read: Binding,
    copy_write: Binding,
    texture: Binding,
    pub uniform: Binding,
    pub feedback: Binding,
    pub uniform_bindings: Tracked<[IndexedBinding; MAX_UNIFORM_BINDINGS]>,
    pub feedback_bindings: Tracked<[IndexedBinding; MAX_FEEDBACK_BINDINGS]>,
    /// Set while transform feedback is active, when its bindings may not change.
    pub is_feedback_active: bool,
}

impl Default for BufferState {
    fn default() -> Self {
        Self {
            array: None,
            pixel_pack: None,
            pixel_unpack: None,
            copy_read: None,
            copy_write: None,
            texture: None,
            uniform: None,
            feedback: None,
            uniform_bindings: Tracked::new(std::array::from_fn(|_| IndexedBinding::default())),
            feedback_bindings: Tracked::default(),
            is_feedback_active: false,
        }
    }
}

/// The buffer object with this name, if there is one.
pub fn lookup(state: &State, name: u32) -> Option<Shared<Buffer>> {
    state.shared.buffers.lock().get(name).cloned()
}

/// The name that a query gives for a binding.
pub fn name_of(binding: &Binding) -> u32 {
    binding.as_ref().map_or(0, |buffer| buffer.name)
}

/// This area's rows of `glGet`.
pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let target = match pname {
        GL_MAX_UNIFORM_BUFFER_BINDINGS => return Some(MAX_UNIFORM_BINDINGS.into()),
        GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => return Some(UNIFORM_OFFSET_ALIGNMENT.into()),
        GL_MIN_MAP_BUFFER_ALIGNMENT => return Some(MAP_ALIGNMENT.into()),
        GL_ARRAY_BUFFER_BINDING => Target::Array,
        GL_ELEMENT_ARRAY_BUFFER_BINDING => Target::ElementArray,
        GL_PIXEL_PACK_BUFFER_BINDING => Target::PixelPack,
        GL_PIXEL_UNPACK_BUFFER_BINDING => Target::PixelUnpack,
        GL_COPY_READ_BUFFER => Target::CopyRead,
        GL_COPY_WRITE_BUFFER => Target::CopyWrite,
        GL_TEXTURE_BUFFER => Target::Texture,
        GL_UNIFORM_BUFFER_BINDING => Target::Uniform,
        GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => Target::Feedback,
        _ => return None,
    };
    Some(with_binding(state, target, |binding| name_of(binding)).into())
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(state: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    let name: fn(&IndexedBinding) -> Value = |binding| name_of(&binding.buffer).into();
    let start: fn(&IndexedBinding) -> Value = |binding| binding.offset.into();
    let size: fn(&IndexedBinding) -> Value = |binding| binding.size.unwrap_or(0).into();
    let (uniform, feedback) = (&state.buffers.uniform_bindings[..], &state.buffers.feedback_bindings[..]);
    let (bindings, field) = match pname {
        GL_UNIFORM_BUFFER_BINDING => (uniform, name),
        GL_UNIFORM_BUFFER_START => (uniform, start),
        GL_UNIFORM_BUFFER_SIZE => (uniform, size),
        GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => (feedback, name),
        GL_TRANSFORM_FEEDBACK_BUFFER_START => (feedback, start),
        GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => (feedback, size),
        _ => return None,
    };
    let missing = || gl_error!(InvalidValue, "index {index} is not below {}", bindings.len());
    Some(bindings.get(index as usize).map(field).ok_or_else(missing))
}

pub fn with_binding<R>(state: &mut State, target: Target, action: impl FnOnce(&mut Binding) -> R) -> R {
    let buffers = &mut state.buffers;
    let binding = match target {
        Target::ElementArray => return action(&mut state.vertex.arrays.bound.write().elements),
        Target::Array => &mut buffers.array,
        Target::PixelPack => &mut buffers.pixel_pack,
        Target::PixelUnpack => &mut buffers.pixel_unpack,
        Target::CopyRead => &mut buffers.copy_read,
        Target::CopyWrite => &mut buffers.copy_write,
        Target::Texture => &mut buffers.texture,
        Target::Uniform => &mut buffers.uniform,
        Target::Feedback => &mut buffers.feedback,
    };
    action(binding)
}
