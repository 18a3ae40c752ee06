//! Primitives of a display list, stored ready to draw.

use super::call::replay;
use crate::gl::compat::immediate;
use crate::gl::draw::submit;
use crate::gl::draw_request::{Draw, Indices, Source};
use crate::gl::prelude::*;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::compat::lists::Mesh;
use crate::gl::state::compat::vertex_layout::Layout;
use crate::memory::Storage;
use crate::raster::{IndexType, Topology};
use crate::routines::attributes::Attribute;
use bytemuck::cast_slice;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The vertices that differ in any bit, in order of first use, and the index among them of each vertex.
fn deduplicate(words: &[u32], length: usize) -> GlResult<(Vec<u32>, Vec<u32>)> {
    let (mut distinct, mut indices, mut seen) = (Vec::new(), Vec::new(), FxHashMap::default());
    distinct.try_reserve_exact(words.len())?;
    indices.try_reserve_exact(words.len() / length)?;
    for vertex in words.chunks_exact(length) {
        seen.try_reserve(1)?;
        let next = seen.len() as u32;
        indices.push(*seen.entry(vertex).or_insert_with(|| {
            distinct.extend_from_slice(vertex);
            next
        }));
    }
    Ok((distinct, indices))
}

impl Mesh {
    pub fn new(
        layout: Layout,
        words: &[f32],
        runs: Vec<(Topology, Range<u32>)>,
        is_from_arrays: bool,
    ) -> GlResult<Self> {
        let (distinct, indices) = deduplicate(cast_slice(words), layout.words)?;
        let is_worth_indexing = distinct.len() * 4 <= words.len() * 3;
        let vertices = if is_worth_indexing { cast_slice(&distinct) } else { cast_slice(words) };
        let indices = is_worth_indexing.then(|| Storage::from_bytes(cast_slice(&indices))).transpose()?;
        Ok(Self { layout, vertices: Storage::from_bytes(vertices)?, indices, runs, is_from_arrays })
    }

    pub fn replay(&self, ctx: &mut Context) {
        if ctx.vertex.is_inside_primitive() {
            return self.replay_calls(ctx);
        }
        immediate::flush(ctx);
        let streams = self.layout.streams(|offset| Source::Stored(&self.vertices, offset));
        let indices = self.indices.as_ref().map(|indices| Indices {
            source: Source::Stored(indices, 0),
            kind: IndexType::U32,
            base_vertex: 0,
            restart: None,
        });
        let request = Draw { streams: &streams, indices, runs: &self.runs, instances: 1, first_borrowed: 0 };
        if let Err(error) = submit::submit(ctx, &request) {
            ctx.report("glCallList", error);
        }
    }

    /// Inside another primitive the first `glBegin` fails, and its vertices join that primitive. Those of a
    /// failed draw from arrays do not.
    #[cold]
    fn replay_calls(&self, ctx: &mut Context) {
        let (words, indices) = (self.vertices.read(), self.indices.as_ref().map(Storage::read));
        let (words, indices): (&[f32], Option<&[u32]>) =
            (cast_slice(&words), indices.as_deref().map(cast_slice));
        for (topology, run) in &self.runs {
            replay(ctx, Op::Begin(*topology));
            if self.is_from_arrays {
                continue;
            }
            for index in run.clone().map(|place| indices.map_or(place, |indices| indices[place as usize])) {
                let vertex = &words[index as usize * self.layout.words..];
                for attribute in self.layout.associated().chain([Attribute::POSITION]) {
                    let value = self.layout.unpack(vertex, attribute);
                    replay(ctx, Op::Attribute(attribute, self.layout.size(attribute), value));
                }
            }
            replay(ctx, Op::End);
        }
    }
}
