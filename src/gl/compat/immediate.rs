//! `glBegin` and `glEnd`.
//!
//! An attribute call stores the current value, and a vertex call copies the values that vary into a batch.
//! The batch outlives `glEnd`, and is drawn when it is full or a call could change how it looks.

use super::immediate_split;
use super::list;
use crate::gl::draw::submit;
use crate::gl::draw_request::{Draw, Source};
use crate::gl::prelude::*;
use crate::gl::state::array_enable;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::compat::vertex_layout::significant_size;
use crate::gl::state::current::is_same;
use crate::raster::Topology;
use crate::routines::attributes::{Attribute, MaterialProperty};
use glam::Vec4;

/// Positions have at least this many components, so that fewer routines are generated.
pub const MIN_POSITION_SIZE: u8 = 3;

pub fn is_material(attribute: Attribute) -> bool {
    attribute >= Attribute::material(0, MaterialProperty::Ambient)
}

/// What an attribute call does. `value` is (0, 0, 0, 1) past its first `size` components.
#[inline(always)]
pub fn specify(ctx: &mut Context, attribute: Attribute, size: u8, value: Vec4) -> GlResult {
    if !ctx.lists.is_recording() && try_store(ctx, attribute, size, value) {
        return Ok(());
    }
    specify_slowly(ctx, attribute, size, value)
}

#[cold]
#[inline(never)]
fn specify_slowly(ctx: &mut Context, attribute: Attribute, size: u8, value: Vec4) -> GlResult {
    issue(ctx, Op::Attribute(attribute, size, value.into()))
}

/// False if the batch is not ready for the value.
#[inline(always)]
fn try_store(ctx: &mut Context, attribute: Attribute, size: u8, value: Vec4) -> bool {
    let (batch, values) = (&mut ctx.state.vertex.batch, &mut ctx.state.vertex.current.values);
    if batch.layout.size(attribute) < size {
        return false;
    }
    if attribute == Attribute::POSITION {
        return batch.is_inside_primitive() && batch.try_push(value, values);
    }
    values[attribute.index()] = value;
    true
}

/// Compiles the call, executes it, or both, as the list mode says.
#[inline]
pub fn issue(ctx: &mut Context, op: Op) -> GlResult {
    if ctx.lists.is_recording() {
        list::record_op(ctx, op);
        if !ctx.lists.also_executes() {
            return Ok(());
        }
    }
    execute(ctx, op)
}

#[inline]
pub fn execute(ctx: &mut Context, op: Op) -> GlResult {
    match op {
        Op::Begin(topology) | Op::BeginDraw(topology) => open(ctx, topology),
        Op::End => close(ctx).map(drop),
        Op::Restart => close(ctx).and_then(|topology| open(ctx, topology)),
        Op::Attribute(attribute, size, value) => set(ctx, attribute, size, value.into()),
    }
}

/// Executes an attribute call, whatever the list mode.
pub fn set(ctx: &mut Context, attribute: Attribute, size: u8, value: Vec4) -> GlResult {
    if try_store(ctx, attribute, size, value) {
        return Ok(());
    }
    if attribute == Attribute::POSITION {
        return push_with_room(ctx, size, value);
    }
    let (batch, old) = (&ctx.vertex.batch, ctx.vertex.current.values[attribute.index()]);
    let is_shared = batch.layout.size(attribute) == 0;
    if is_shared && is_same(old, value) && (is_material(attribute) || !batch.is_inside_primitive()) {
        return Ok(());
    }
    // Lighting is much cheaper with one material, so that is worth a draw of its own.
    if !batch.is_inside_primitive() && (batch.is_empty() || is_material(attribute)) {
        flush(ctx);
    } else {
        let size = if batch.is_empty() { size } else { size.max(significant_size(old)) };
        ctx.vertex.batch.widen(attribute, size, if is_shared { old } else { Vec4::W })?;
    }
    ctx.vertex.current.set(attribute, value);
    Ok(())
}

fn push_with_room(ctx: &mut Context, size: u8, position: Vec4) -> GlResult {
    if !ctx.vertex.is_inside_primitive() {
        // In the core profile generic attribute 0 has a current value like any other.
        ctx.vertex.current.set(Attribute::POSITION, position);
        return Ok(());
    }
    ctx.vertex.batch.widen(Attribute::POSITION, size.max(MIN_POSITION_SIZE), Vec4::W)?;
    immediate_split::if_too_large(ctx)?;
    ctx.vertex.batch.make_room()?;
    ctx.state.vertex.batch.try_push(position, &ctx.state.vertex.current.values);
    Ok(())
}

fn open(ctx: &mut Context, topology: Topology) -> GlResult {
    ctx.require_outside_primitive()?;
    // No state has changed since the last run was validated, or it would have been drawn.
    if ctx.vertex.batch.runs.last().is_none_or(|(last, _)| *last != topology) {
        submit::validate(ctx, topology)?;
    }
    ctx.vertex.batch.begin(topology);
    Ok(())
}

fn close(ctx: &mut Context) -> GlResult<Topology> {
    let topology = ctx.vertex.batch.end()?;
    if ctx.programs.reads_materials() {
        // A shader has one set of materials for a whole draw: those at glBegin (GL 3.3 section 2.13.3).
        ctx.programs.keeps_materials = true;
        flush(ctx);
        ctx.programs.keeps_materials = false;
    } else if ctx.vertex.batch.is_full() {
        flush(ctx);
    }
    Ok(topology)
}

/// Draws the batched vertices. Those of a primitive that has not ended stay.
#[inline]
pub fn flush(ctx: &mut Context) {
    if ctx.vertex.batch.layout.attributes != 0 {
        draw_and_clear(ctx);
    }
}

#[inline(never)]
fn draw_and_clear(ctx: &mut Context) {
    if ctx.vertex.is_inside_primitive() {
        return;
    }
    // A call that does no arithmetic of its own has not set the mode.
    let _mode = jit::FloatMode::enter();
    draw_runs(ctx);
    ctx.vertex.batch.clear();
}

pub fn draw_runs(ctx: &mut Context) {
    if ctx.vertex.batch.runs.is_empty() {
        return;
    }
    // Attribute calls get here in the caller's mode.
    let _mode = jit::FloatMode::enter();
    // Lent out, since the draw takes the whole context.
    let mut batch = std::mem::take(&mut ctx.vertex.batch);
    let bytes = batch.bytes();
    let streams = batch.layout.streams(|offset| Source::Borrowed(&bytes[offset..]));
    let request =
        Draw { streams: &streams, indices: None, runs: &batch.runs, instances: 1, first_borrowed: 0 };
    if let Err(error) = submit::submit(ctx, &request) {
        ctx.report("glEnd", error);
    }
    drop(streams);
    batch.runs.clear();
    ctx.vertex.batch = batch;
}

pub fn begin(ctx: &mut Context, mode: Topology) -> GlResult {
    issue(ctx, Op::Begin(mode))
}

pub fn end(ctx: &mut Context) -> GlResult {
    issue(ctx, Op::End)
}

pub fn restart(ctx: &mut Context) -> GlResult {
    issue(ctx, Op::Restart)
}

pub fn rectangle<T: Component>(ctx: &mut Context, corners: [T; 4]) -> GlResult {
    let [x1, y1, x2, y2] = corners.map(T::to_f32);
    open(ctx, Topology::Polygon)?;
    let mut vertices = [(x1, y1), (x2, y1), (x2, y2), (x1, y2)].into_iter();
    let pushed = vertices.try_for_each(|(x, y)| set(ctx, Attribute::POSITION, 2, Vec4::new(x, y, 0.0, 1.0)));
    close(ctx).and(pushed)
}

pub fn rectangle_between<T: Component>(ctx: &mut Context, first: In<T>, second: In<T>) -> GlResult {
    let ([x1, y1], [x2, y2]) = (first.array()?, second.array()?);
    list::issue(ctx, "glRect", move |ctx| rectangle(ctx, [x1, y1, x2, y2]))
}

/// `glEnableClientState`, which leaves vertices batched unless it changes a capability that draws read.
pub fn set_client_state(ctx: &mut Context, is_enabled: bool, cap: u32) -> GlResult {
    if cap == GL_PRIMITIVE_RESTART_NV && ctx.is_enabled(Capability::PrimitiveRestart) != is_enabled {
        flush(ctx);
    }
    array_enable::set_enabled(ctx, is_enabled, cap)
}
