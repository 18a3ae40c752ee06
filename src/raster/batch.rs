//! A batch: the commands that one thread takes through the geometry stage, and what comes out.

use super::assembly::Span;
use super::bins::{Bins, CoverageKind, Segment};
use super::bitmap::Bitmap;
use super::feedback::Captured;
use super::records::{HEADER_WORDS, Item, Point, Primitive};
use super::shading::control::Patches;
use super::state::DrawState;
use super::topology::IndexType;
use crate::memory::{Image, Rect};
use smallvec::SmallVec;
use std::ops::Range;
use std::sync::Arc;

/// The addresses that a draw's routines take. They stay valid until the draw is done.
#[derive(Clone, Copy, Default)]
pub struct Constants {
    pub vertex: usize,
    pub control: usize,
    pub evaluation: usize,
    pub geometry: usize,
    pub fragment: usize,
}

/// `count` indices, at least one, that stay valid until the draw is done.
#[derive(Clone, Copy)]
pub struct IndexList {
    pub address: usize,
    pub count: usize,
    pub kind: IndexType,
    pub base_vertex: i32,
}

/// The part of a draw that is in one batch. Its spans are of one class.
pub struct DrawPart {
    pub state: usize,
    pub constants: Constants,
    pub input: Input,
    pub spans: Range<usize>,
    /// The invocations of the geometry shader. They are split among batches only if one primitive has too many.
    pub invocations: Range<u8>,
}

/// What the elements of a part's spans are.
#[derive(Clone)]
pub enum Input {
    Vertices { indices: Option<IndexList>, instances: Range<u32> },
    Patches(Arc<Patches>),
}

/// A pixel rectangle or a bitmap.
pub struct Rectangle {
    pub constants: usize,
    pub area: Rect,
    pub origin: [f32; 2],
    pub depth: f32,
    /// The words of a shaded vertex after its header.
    pub varyings: SmallVec<[u32; 8]>,
    /// Has a bit for each pixel of `area`, which is set where there is a fragment.
    pub bitmap: Option<Bitmap>,
}

/// Writes the bits of the packed pixel `value` that are set in `mask`, in every layer and sample.
pub struct Clear {
    pub image: Image,
    pub area: Rect,
    pub value: u128,
    pub mask: u128,
}

pub enum Command {
    Draw(DrawPart),
    Rectangle { state: usize, rectangle: Box<Rectangle> },
    Clear(Box<Clear>),
}

#[derive(Default)]
pub struct Batch {
    pub commands: Vec<Command>,
    pub states: Vec<Arc<DrawState>>,
    pub spans: Vec<Span>,
}

impl Batch {
    pub fn state_index(&mut self, state: &Arc<DrawState>) -> usize {
        if !self.states.last().is_some_and(|last| Arc::ptr_eq(last, state)) {
            self.states.push(state.clone());
        }
        self.states.len() - 1
    }

    pub fn clear(&mut self) {
        self.commands.clear();
        self.states.clear();
        self.spans.clear();
    }
}

/// The output of the geometry stage. Its buffers are reused, and so stay in the cache.
#[derive(Default)]
pub struct Shaded {
    pub vertices: Stack<u32>,
    pub bins: Bins,
    pub captured: Vec<Captured>,
}

impl Shaded {
    /// The point whose record starts at this word of the vertices.
    #[inline]
    pub fn point(&self, word: u32) -> &Point {
        &bytemuck::cast_slice(&self.vertices[word as usize..][..HEADER_WORDS])[0]
    }

    /// The address of the segment's first primitive, and the size of each.
    #[inline]
    pub fn records(&self, segment: &Segment) -> (usize, usize) {
        match segment.coverage {
            CoverageKind::Points { first, words } => {
                (self.vertices.as_ptr() as usize + 4 * first as usize, 4 * words as usize)
            }
            _ => (self.bins.primitives.as_ptr() as usize, size_of::<Primitive>()),
        }
    }

    /// The pixels that the item can cover.
    #[inline]
    pub fn bounds(&self, item: Item) -> Rect {
        match self.bins.segments[usize::from(item.segment)].coverage {
            CoverageKind::Points { first, words } => {
                self.point(first + u32::from(item.primitive) * words).bounds()
            }
            _ => self.bins.primitives[usize::from(item.primitive)].bounds(),
        }
    }
}

/// A batch with what its geometry stage puts out.
pub struct Work {
    pub batch: Batch,
    pub shaded: Box<Shaded>,
}

/// A vector whose spare room is initialised, so that generated code can fill it without a pass of zeros.
#[derive(Default)]
pub struct Stack<T> {
    elements: Vec<T>,
    len: usize,
}

impl<T: Copy + Default> Stack<T> {
    /// The next `count` elements, which `advance` then takes.
    pub fn room(&mut self, count: usize) -> &mut [T] {
        if let missing @ 1.. = (self.len + count).saturating_sub(self.elements.len()) {
            crate::fault::reserve_or_unwind(&mut self.elements, missing);
            self.elements.resize(self.len + count, T::default());
        }
        &mut self.elements[self.len..][..count]
    }

    /// The address of the first element, for generated code that changes some.
    pub fn address_mut(&mut self) -> usize {
        self.elements.as_mut_ptr() as usize
    }

    pub fn advance(&mut self, count: usize) {
        self.len += count;
    }

    #[inline]
    pub fn push(&mut self, element: T) {
        match self.elements.get_mut(self.len) {
            Some(place) => *place = element,
            None => self.room(1)[0] = element,
        }
        self.len += 1;
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }
}

impl<T> std::ops::Deref for Stack<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.elements[..self.len]
    }
}
