//! The binding points of buffer objects.

use crate::gl::prelude::*;
use crate::objects::Shared;
use crate::objects::buffer::Buffer;
use glsl::LIMITS;
use std::ops::Range;

pub const MAX_UNIFORM_BINDINGS: usize = LIMITS.uniform_buffer_bindings as usize;
pub const MAX_FEEDBACK_BINDINGS: usize = 4;
pub const MAX_STORAGE_BINDINGS: usize = LIMITS.storage_buffer_bindings as usize;
pub const MAX_ATOMIC_COUNTER_BINDINGS: usize = LIMITS.atomic_counter_bindings as usize;
/// Every storage is aligned so.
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
        Storage = GL_SHADER_STORAGE_BUFFER,
        AtomicCounter = GL_ATOMIC_COUNTER_BUFFER,
        DrawIndirect = GL_DRAW_INDIRECT_BUFFER,
        DispatchIndirect = GL_DISPATCH_INDIRECT_BUFFER,
        Parameter = GL_PARAMETER_BUFFER,
        Query = GL_QUERY_BUFFER,
    }
}

/// Every target, with the state variable that names its buffer.
pub const TARGETS: [(Target, u32); 15] = [
    (Target::Array, GL_ARRAY_BUFFER_BINDING),
    (Target::ElementArray, GL_ELEMENT_ARRAY_BUFFER_BINDING),
    (Target::PixelPack, GL_PIXEL_PACK_BUFFER_BINDING),
    (Target::PixelUnpack, GL_PIXEL_UNPACK_BUFFER_BINDING),
    (Target::CopyRead, GL_COPY_READ_BUFFER),
    (Target::CopyWrite, GL_COPY_WRITE_BUFFER),
    (Target::Texture, GL_TEXTURE_BUFFER),
    (Target::Uniform, GL_UNIFORM_BUFFER_BINDING),
    (Target::Feedback, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING),
    (Target::Storage, GL_SHADER_STORAGE_BUFFER_BINDING),
    (Target::AtomicCounter, GL_ATOMIC_COUNTER_BUFFER_BINDING),
    (Target::DrawIndirect, GL_DRAW_INDIRECT_BUFFER_BINDING),
    (Target::DispatchIndirect, GL_DISPATCH_INDIRECT_BUFFER_BINDING),
    (Target::Parameter, GL_PARAMETER_BUFFER_BINDING),
    (Target::Query, GL_QUERY_BUFFER_BINDING),
];

glenum! {
    /// A target that also has an array of binding points.
    pub enum IndexedTarget {
        Uniform = GL_UNIFORM_BUFFER,
        Feedback = GL_TRANSFORM_FEEDBACK_BUFFER,
        Storage = GL_SHADER_STORAGE_BUFFER,
        AtomicCounter = GL_ATOMIC_COUNTER_BUFFER,
    }
}

impl IndexedTarget {
    pub const ALL: [Self; 4] = [Self::Uniform, Self::Feedback, Self::Storage, Self::AtomicCounter];

    pub fn general(self) -> Target {
        match self {
            Self::Uniform => Target::Uniform,
            Self::Feedback => Target::Feedback,
            Self::Storage => Target::Storage,
            Self::AtomicCounter => Target::AtomicCounter,
        }
    }

    pub fn offset_alignment(self) -> usize {
        match self {
            Self::Uniform | Self::Storage => 16,
            Self::Feedback | Self::AtomicCounter => 4,
        }
    }

    /// The state variables of a binding point's buffer, start and size.
    fn variables(self) -> [u32; 3] {
        match self {
            Self::Uniform => [GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_START, GL_UNIFORM_BUFFER_SIZE],
            Self::Feedback => [
                GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
                GL_TRANSFORM_FEEDBACK_BUFFER_START,
                GL_TRANSFORM_FEEDBACK_BUFFER_SIZE,
            ],
            Self::Storage => [
                GL_SHADER_STORAGE_BUFFER_BINDING,
                GL_SHADER_STORAGE_BUFFER_START,
                GL_SHADER_STORAGE_BUFFER_SIZE,
            ],
            Self::AtomicCounter => [
                GL_ATOMIC_COUNTER_BUFFER_BINDING,
                GL_ATOMIC_COUNTER_BUFFER_START,
                GL_ATOMIC_COUNTER_BUFFER_SIZE,
            ],
        }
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
    uniform: Binding,
    pub feedback: Binding,
    storage: Binding,
    atomic_counter: Binding,
    pub draw_indirect: Binding,
    pub dispatch_indirect: Binding,
    pub parameter: Binding,
    pub query: Binding,
    pub uniform_bindings: Tracked<[IndexedBinding; MAX_UNIFORM_BINDINGS]>,
    pub feedback_bindings: Tracked<[IndexedBinding; MAX_FEEDBACK_BINDINGS]>,
    pub storage_bindings: Tracked<[IndexedBinding; MAX_STORAGE_BINDINGS]>,
    pub atomic_counter_bindings: Tracked<[IndexedBinding; MAX_ATOMIC_COUNTER_BINDINGS]>,
    /// Set while transform feedback is active, when its bindings may not change.
    pub is_feedback_active: bool,
}

impl Default for BufferState {
    fn default() -> Self {
        fn unbound<const N: usize>() -> Tracked<[IndexedBinding; N]> {
            Tracked::new(std::array::from_fn(|_| IndexedBinding::default()))
        }
        Self {
            array: None,
            pixel_pack: None,
            pixel_unpack: None,
            copy_read: None,
            copy_write: None,
            texture: None,
            uniform: None,
            feedback: None,
            storage: None,
            atomic_counter: None,
            draw_indirect: None,
            dispatch_indirect: None,
            parameter: None,
            query: None,
            uniform_bindings: unbound(),
            feedback_bindings: unbound(),
            storage_bindings: unbound(),
            atomic_counter_bindings: unbound(),
            is_feedback_active: false,
        }
    }
}

impl BufferState {
    pub fn indexed(&self, target: IndexedTarget) -> &[IndexedBinding] {
        match target {
            IndexedTarget::Uniform => &self.uniform_bindings[..],
            IndexedTarget::Feedback => &self.feedback_bindings[..],
            IndexedTarget::Storage => &self.storage_bindings[..],
            IndexedTarget::AtomicCounter => &self.atomic_counter_bindings[..],
        }
    }

    pub fn indexed_mut(&mut self, target: IndexedTarget) -> &mut [IndexedBinding] {
        match target {
            IndexedTarget::Uniform => &mut self.uniform_bindings[..],
            IndexedTarget::Feedback => &mut self.feedback_bindings[..],
            IndexedTarget::Storage => &mut self.storage_bindings[..],
            IndexedTarget::AtomicCounter => &mut self.atomic_counter_bindings[..],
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
    Some(Value::from(match pname {
        GL_MAX_UNIFORM_BUFFER_BINDINGS => MAX_UNIFORM_BINDINGS,
        GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS => MAX_STORAGE_BINDINGS,
        GL_MAX_ATOMIC_COUNTER_BUFFER_BINDINGS => MAX_ATOMIC_COUNTER_BINDINGS,
        GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => IndexedTarget::Uniform.offset_alignment(),
        GL_SHADER_STORAGE_BUFFER_OFFSET_ALIGNMENT => IndexedTarget::Storage.offset_alignment(),
        GL_MIN_MAP_BUFFER_ALIGNMENT => MAP_ALIGNMENT,
        _ => {
            let &(target, _) = TARGETS.iter().find(|(_, variable)| *variable == pname)?;
            return Some(name_of(&bound(state, target)).into());
        }
    }))
}

/// This area's rows of `glGet*i_v`.
pub fn get_indexed(state: &mut State, pname: u32, index: u32) -> Option<GlResult<Value>> {
    let place =
        |target: IndexedTarget| Some((target, target.variables().iter().position(|&it| it == pname)?));
    let (target, field) = IndexedTarget::ALL.into_iter().find_map(place)?;
    let bindings = state.buffers.indexed(target);
    let value =
        |it: &IndexedBinding| [name_of(&it.buffer) as usize, it.offset, it.size.unwrap_or(0)][field].into();
    let missing = || gl_error!(InvalidValue, "index {index} is not below {}", bindings.len());
    Some(bindings.get(index as usize).map(value).ok_or_else(missing))
}

pub fn bound(state: &mut State, target: Target) -> Binding {
    with_binding(state, target, |binding| binding.clone())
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
        Target::Storage => &mut buffers.storage,
        Target::AtomicCounter => &mut buffers.atomic_counter,
        Target::DrawIndirect => &mut buffers.draw_indirect,
        Target::DispatchIndirect => &mut buffers.dispatch_indirect,
        Target::Parameter => &mut buffers.parameter,
        Target::Query => &mut buffers.query,
    };
    action(binding)
}
