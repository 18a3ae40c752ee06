//! Turns the primitives of one call, direct or indirect, into as few draws as its vertex shader allows.

use crate::gl::Profile;
use crate::gl::compat::immediate;
use crate::gl::draw::array_inputs::{Inputs, Instances, Streams};
use crate::gl::draw::audit::arrays::{check_indices, check_vertices};
use crate::gl::draw::indices::IndexList;
use crate::gl::draw::submit;
use crate::gl::draw_request::{Draw, Indices, Source};
use crate::gl::prelude::*;
use crate::gl::state::array_enable::restart_index_for;
use crate::raster::Topology;
use crate::routines::attributes::Attribute;
use smallvec::SmallVec;
use std::ops::Range;

pub type Run = (Topology, Range<u32>);

/// Validates the state, and takes the arrays that the draw reads. Returns whether there is anything to draw with.
#[inline]
pub fn prepare(ctx: &mut Context, mode: Topology, is_indexed: bool, inputs: &mut Inputs) -> GlResult<bool> {
    let is_removed =
        ctx.is_core() && matches!(mode, Topology::Quads | Topology::QuadStrip | Topology::Polygon);
    ensure!(!is_removed, InvalidEnum, "the core profile does not have quadrilaterals or polygons");
    ctx.require_outside_primitive()?;
    immediate::flush(ctx);
    submit::validate(ctx, mode)?;
    inputs.gather(ctx, submit::attributes_read(ctx), is_indexed)?;
    // With no vertex shader OpenGL ES has no error, and no fixed function to draw with either.
    Ok(ctx.config.profile < Profile::Es2 || ctx.programs.executable_of(glsl::Stage::Vertex).is_some())
}

/// Whether each primitive of a call must be a draw of its own. One draw shades a shared vertex only once, which a
/// shader that writes memory would show.
#[inline]
fn must_stay_apart(ctx: &Context) -> bool {
    reads_draw_parameters(ctx) || submit::has_early_side_effects(ctx)
}

#[inline]
pub fn reads_draw_parameters(ctx: &Context) -> bool {
    submit::attributes_read(ctx) & Attribute::DRAW_PARAMETERS.bit() != 0
}

fn union(a: Range<u32>, b: Range<u32>) -> Range<u32> {
    a.start.min(b.start)..a.end.max(b.end)
}

/// Some consecutive primitives of a call, and what they have in common.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub inputs: &'a Inputs,
    pub instances: Instances,
    /// The `gl_DrawID` of the first primitive.
    pub first_id: u32,
}

impl Batch<'_> {
    #[inline]
    pub fn draw_runs(self, ctx: &mut Context, runs: &[Run]) -> GlResult {
        if runs.len() > 1 && must_stay_apart(ctx) {
            let mut numbered = (self.first_id..).zip(runs.chunks(1));
            return numbered
                .try_for_each(|(first_id, run)| Self { first_id, ..self }.draw_together(ctx, run));
        }
        self.draw_together(ctx, runs)
    }

    fn draw_together(self, ctx: &mut Context, runs: &[Run]) -> GlResult {
        let used = || runs.iter().filter(|(_, run)| !run.is_empty());
        let vertices = used().map(|(_, run)| run.clone()).reduce(union).unwrap_or_default();
        if ctx.checker.is_some() {
            check_vertices(ctx, self.inputs, vertices.clone(), self.instances);
        }
        let end = self.inputs.limit(vertices.end, false);
        if end == vertices.end && used().count() == runs.len() {
            return self.submit(ctx, None, runs, Some(vertices));
        }
        let cut = |run: &Range<u32>| run.start.min(end)..run.end.min(end);
        let mut kept = Vec::new();
        kept.try_reserve_exact(runs.len())?;
        kept.extend(used().map(|(mode, run)| (*mode, cut(run))));
        self.submit(ctx, None, &kept, Some(cut(&vertices)))
    }

    #[inline]
    pub fn draw_indexed(mut self, ctx: &mut Context, mode: Topology, lists: &[IndexList]) -> GlResult {
        let may_share = self.inputs.elements.is_some() && !must_stay_apart(ctx);
        let can_share_a_draw = |a: &IndexList, b: &IndexList| {
            may_share && a.base_vertex == b.base_vertex && a.misalignment() == b.misalignment()
        };
        for group in lists.chunk_by(can_share_a_draw) {
            self.draw_group(ctx, mode, group)?;
            self.first_id += group.len() as u32;
        }
        Ok(())
    }

    /// Draws one list of indices in client memory, or several in a buffer.
    #[inline]
    fn draw_group(self, ctx: &mut Context, mode: Topology, group: &[IndexList]) -> GlResult {
        let first @ IndexList { kind, base_vertex, .. } = group[0];
        let (buffer, restart) = (self.inputs.elements.as_ref(), restart_index_for(ctx, kind));
        if ctx.checker.is_some() {
            check_indices(ctx, self.inputs, group, restart, self.instances);
        }
        let source = match buffer {
            None => Source::Borrowed(first.client_bytes()?),
            Some(storage) => {
                let copyable = (group.len() == 1).then(|| first.copyable_bytes(storage)).flatten();
                copyable.unwrap_or(Source::Stored(storage, first.misalignment()))
            }
        };
        let (mut runs, mut total) = (SmallVec::<[Run; 1]>::new(), 0u32);
        for (list, count) in
            group.iter().map(|list| (list, list.available(buffer))).filter(|(_, count)| *count > 0)
        {
            let start = if let Source::Stored(..) = source { list.first_in_buffer() } else { 0 };
            runs.push((mode, start..start + count));
            total = total.saturating_add(count);
        }
        let mut vertices = None;
        if self.inputs.needs_vertex_range(total) {
            for list in group {
                vertices = vertices.into_iter().chain(list.vertices(buffer, restart)?).reduce(union);
            }
            vertices.get_or_insert_default();
        }
        self.submit(ctx, Some(Indices { source, kind, base_vertex, restart }), &runs, vertices)
    }

    /// `vertices` are those that the draw uses, if that is known.
    #[inline]
    fn submit(
        self,
        ctx: &mut Context,
        indices: Option<Indices>,
        runs: &[Run],
        vertices: Option<Range<u32>>,
    ) -> GlResult {
        let Self { inputs, instances: Instances { count, base }, first_id } = self;
        if runs.is_empty() || vertices.as_ref().is_some_and(Range::is_empty) || count == 0 {
            return Ok(());
        }
        let first_borrowed = vertices.as_ref().map_or(0, |vertices| vertices.start);
        let (mut streams, count) = (Streams::new(), inputs.limit(count, true));
        inputs.add_streams(vertices, Instances { count, base }, &mut streams)?;
        let draw = Draw { streams: &streams, indices, runs, instances: count, first_borrowed };
        if !reads_draw_parameters(ctx) {
            return submit::submit_validated(ctx, &draw);
        }
        let base_vertex = indices.map_or(0, |indices| indices.base_vertex as u32);
        ctx.vertex
            .set_current(Attribute::DRAW_PARAMETERS, [base_vertex, base, first_id, 0].map(f32::from_bits));
        let result = submit::submit_validated(ctx, &draw);
        // Vertices from `glBegin` and from display lists see zeros.
        ctx.vertex.set_current(Attribute::DRAW_PARAMETERS, [0.0; 4]);
        result
    }
}
