//! Tells the checker, if there is one, how a call uses a buffer or a texture (GL 4.6 section 7.13.2).

use crate::gl::prelude::*;
use crate::inspect::check::History;
use crate::memory::{Image, Storage};
use std::ops::Range;

/// A use of memory that takes a `glMemoryBarrier` after a shader's write.
#[derive(Clone, Copy)]
pub enum Use {
    VertexArray,
    Indices,
    UniformBlock,
    Sampler,
    IndirectCommand,
    PixelBuffer,
    TextureUpdate,
    BufferUpdate,
    Framebuffer,
    TransformFeedback,
    QueryResult,
}

impl Use {
    /// The bit, its name, and what is done to the memory.
    fn describe(self) -> (u32, &'static str, &'static str) {
        macro_rules! rule {
            ($bit:ident, $what:literal) => {
                ($bit, stringify!($bit), $what)
            };
        }
        match self {
            Self::VertexArray => rule!(GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT, "is fetched as vertices"),
            Self::Indices => rule!(GL_ELEMENT_ARRAY_BARRIER_BIT, "is fetched as indices"),
            Self::UniformBlock => rule!(GL_UNIFORM_BARRIER_BIT, "is bound to a uniform block"),
            Self::Sampler => rule!(GL_TEXTURE_FETCH_BARRIER_BIT, "is sampled as a texture"),
            Self::IndirectCommand => rule!(GL_COMMAND_BARRIER_BIT, "is read as an indirect command"),
            Self::PixelBuffer => rule!(GL_PIXEL_BUFFER_BARRIER_BIT, "is used as a pixel buffer"),
            Self::TextureUpdate => {
                rule!(GL_TEXTURE_UPDATE_BARRIER_BIT, "is read or replaced by a texture call")
            }
            Self::BufferUpdate => {
                rule!(GL_BUFFER_UPDATE_BARRIER_BIT, "is read, mapped or replaced by a buffer call")
            }
            Self::Framebuffer => rule!(GL_FRAMEBUFFER_BARRIER_BIT, "is used through a framebuffer"),
            Self::TransformFeedback => {
                rule!(GL_TRANSFORM_FEEDBACK_BARRIER_BIT, "is replaced by transform feedback")
            }
            Self::QueryResult => rule!(GL_QUERY_BUFFER_BARRIER_BIT, "is replaced by the result of a query"),
        }
    }
}

/// The bytes of its storage that an image lies in.
pub fn range_of(image: &Image) -> Range<usize> {
    let start = image.address() - image.storage().address();
    start..start + image.layer_stride() * image.extent().layers as usize
}

#[inline]
pub fn check_use(state: &State, storage: &Storage, range: Range<usize>, usage: Use) {
    if let Some(checker) = &state.checker {
        let (bit, name, what) = usage.describe();
        checker.require_barrier(storage, range, (bit, name), what);
    }
}

#[inline]
pub fn check_image(state: &State, image: &Image, usage: Use) {
    if state.checker.is_some() {
        check_use(state, image.storage(), range_of(image), usage);
    }
}

/// [`check_use`] for a call that gives `range` of a buffer new contents.
#[inline]
pub fn check_write(state: &State, storage: &Storage, range: Range<usize>, usage: Use) {
    if state.checker.is_some() {
        check_use(state, storage, range.clone(), usage);
        storage.with_notes(|history: &mut History| history.add(range));
    }
}

/// Notes that a buffer has been given new storage, or storage that is to count as new.
#[inline]
pub fn note_definition(state: &State, storage: &Storage, has_data: bool) {
    if state.checker.is_some() {
        storage.with_notes(|history: &mut History| {
            *history = History::default();
            history.add(0..if has_data { storage.len() } else { 0 });
        });
    }
}
