//! The vertices of primitives that have not been drawn yet.

use super::vertex_layout::{Layout, WINDOW};
use crate::gl::prelude::*;
use crate::gl::state::current::Values;
use crate::raster::Topology;
use crate::routines::attributes::Attribute;
use glam::Vec4;
use std::ops::Range;

/// A batch of whole primitives is drawn at this length, while it is still in the cache.
const FULL_WORDS: usize = 32 << 10;

/// The primitive between `glBegin` and `glEnd`.
#[derive(Clone, Copy)]
pub struct Primitive {
    pub topology: Topology,
    pub start: u32,
    /// Whether it is the rest of a line loop, whose first vertex is kept as the batch's first.
    pub is_split_loop: bool,
}

#[derive(Default)]
pub struct Batch {
    /// An attribute that is not in it has its current value in all the vertices.
    pub layout: Layout,
    pub runs: Vec<(Topology, Range<u32>)>,
    pub primitive: Option<Primitive>,
    pub count: u32,
    /// The vertices, and room for more.
    words: Vec<f32>,
}

impl Batch {
    #[inline(always)]
    pub fn is_inside_primitive(&self) -> bool {
        self.primitive.is_some()
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn is_full(&self) -> bool {
        self.used() >= FULL_WORDS
    }

    #[inline(always)]
    pub fn used(&self) -> usize {
        self.count as usize * self.layout.words
    }

    pub fn bytes(&self) -> &[u8] {
        bytemuck::cast_slice(&self.words[..self.used()])
    }

    /// False if there is no room.
    #[inline(always)]
    pub fn try_push(&mut self, position: Vec4, values: &Values) -> bool {
        let used = self.used();
        let Some(window) = self.words.get_mut(used..).and_then(<[_]>::first_chunk_mut) else { return false };
        self.layout.pack(window, position, values);
        self.count += 1;
        true
    }

    /// Makes room for one more vertex.
    pub fn make_room(&mut self) -> GlResult {
        self.grow_to(self.used())
    }

    fn grow_to(&mut self, used: usize) -> GlResult {
        if self.words.len() < used + WINDOW {
            ensure!(used < i32::MAX as usize / 4, OutOfMemory, "the primitive has too many vertices");
            let length = used.next_power_of_two() + 2 * WINDOW;
            self.words.try_reserve_exact(length - self.words.len())?;
            self.words.resize(length, 0.0);
        }
        Ok(())
    }

    /// Gives the attribute at least `size` components. The vertices so far take the new ones from `filler`.
    pub fn widen(&mut self, attribute: Attribute, size: u8, filler: Vec4) -> GlResult {
        let (old_size, old_words) = (self.layout.size(attribute), self.layout.words);
        let Some(added) = filler.as_ref().get(old_size.into()..size.into()).filter(|added| !added.is_empty())
        else {
            return Ok(());
        };
        let new_words = old_words + added.len();
        self.grow_to(self.count as usize * new_words)?;
        self.layout.widen(attribute, size);
        let gap = self.layout.offset(attribute) + usize::from(old_size);
        for vertex in (0..self.count as usize).rev() {
            let (from, to) = (vertex * old_words, vertex * new_words);
            self.words.copy_within(from + gap..from + old_words, to + gap + added.len());
            self.words.copy_within(from..from + gap, to);
            self.words[to + gap..][..added.len()].copy_from_slice(added);
        }
        Ok(())
    }

    pub fn copy_vertices(&mut self, from: Range<u32>, to: u32) {
        let word = |vertex: u32| vertex as usize * self.layout.words;
        self.words.copy_within(word(from.start)..word(from.end), word(to));
    }

    /// The layout must have the flag.
    pub fn edge_flag(&mut self, vertex: u32) -> &mut f32 {
        &mut self.words[vertex as usize * self.layout.words + self.layout.offset(Attribute::EDGE_FLAG)]
    }

    pub fn begin(&mut self, topology: Topology) {
        self.primitive = Some(Primitive { topology, start: self.count, is_split_loop: false });
    }

    /// Returns the mode that the primitive began with.
    pub fn end(&mut self) -> GlResult<Topology> {
        let Some(Primitive { topology, start, is_split_loop }) = self.primitive.take() else {
            fail!(InvalidOperation, "no glBegin has started a primitive");
        };
        if is_split_loop {
            self.make_room()?;
            self.copy_vertices(0..1, self.count);
            self.count += 1;
        }
        if start < self.count {
            self.runs.push((topology, start..self.count));
        }
        Ok(if is_split_loop { Topology::LineLoop } else { topology })
    }

    pub fn clear(&mut self) {
        self.layout = Layout::default();
        self.count = 0;
    }
}

/// One call that specifies geometry, validated and converted.
#[derive(Clone, Copy)]
pub enum Op {
    Begin(Topology),
    /// Begins a draw from arrays in a display list. Inside another primitive, all up to its end is skipped.
    BeginDraw(Topology),
    End,
    /// Ends the primitive and begins another of the same mode.
    Restart,
    /// The number of components given, and all four. The position completes a vertex.
    Attribute(Attribute, u8, [f32; 4]),
}
