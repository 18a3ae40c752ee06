//! The calls that turn the enabled maps into vertices.

use super::{bezier, immediate};
use crate::gl::prelude::*;
use crate::gl::state::compat::batch::Op;
use crate::gl::state::compat::evaluator_map::TARGETS;
use crate::gl::state::compat::vertex_layout::significant_size;
use crate::raster::Topology;
use crate::routines::attributes::Attribute;
use glam::Vec4;
use smallvec::SmallVec;

glenum! {
    pub enum MeshMode {
        Point = GL_POINT,
        Line = GL_LINE,
        Fill = GL_FILL,
    }
}

/// Two small numbers could otherwise ask for 2^64 vertices.
const MAX_MESH_POINTS: u64 = 1 << 24;

type Generated = SmallVec<[(Attribute, u8, Vec4); 5]>;

/// The attributes at one value of a curve's or a surface's parameters. The position, if any, is first.
fn generate(ctx: &Context, parameters: &[f32]) -> Generated {
    let kind = parameters.len() - 1;
    let mut generated = Generated::new();
    // If two maps give one attribute, the later one has more components, and wins.
    for (index, &(attribute, size, _)) in TARGETS.iter().enumerate().rev() {
        if ctx.general.enabled.maps[kind] >> index & 1 == 0 || generated.iter().any(|it| it.0 == attribute) {
            continue;
        }
        let map = &ctx.vertex.maps.0[kind][index];
        let lengths = map.domains.map(|[from, to]| to - from);
        let fraction =
            |axis: usize| parameters.get(axis).map_or(0.0, |t| (t - map.domains[axis][0]) / lengths[axis]);
        let (mut value, tangents) = bezier::surface(&map.points, map.orders[1], [fraction(0), fraction(1)]);
        (usize::from(size)..4).for_each(|missing| value[missing] = Vec4::W[missing]);
        generated.push((attribute, size, value));
        if attribute == Attribute::POSITION && parameters.len() == 2 && ctx.is_enabled(Capability::AutoNormal)
        {
            // The quotient rule gives the tangents after the division by w, up to a positive factor.
            let [along_u, along_v] =
                tangents.map(|tangent| (tangent * value.w - value * tangent.w).truncate());
            let normal = along_u.cross(along_v).normalize_or_zero() * (lengths[0] * lengths[1]).signum();
            generated.push((Attribute::NORMAL, 3, normal.extend(1.0)));
        }
    }
    generated
}

/// Issues a vertex, and leaves the current values as they were.
fn evaluate(ctx: &mut Context, parameters: &[f32]) -> GlResult {
    let mut generated = generate(ctx, parameters);
    let Some((&mut (Attribute::POSITION, size, position), others)) = generated.split_first_mut() else {
        return Ok(());
    };
    for (attribute, size, value) in others.iter_mut() {
        let new = std::mem::replace(value, ctx.vertex.current(*attribute).into());
        immediate::set(ctx, *attribute, *size, new)?;
    }
    immediate::set(ctx, Attribute::POSITION, size, position)?;
    others
        .iter()
        .try_for_each(|&(attribute, _, old)| immediate::set(ctx, attribute, significant_size(old), old))
}

pub fn coordinate<T: Component, const N: usize>(ctx: &mut Context, parameters: [T; N]) -> GlResult {
    evaluate(ctx, &parameters.map(T::to_f32))
}

pub fn curve_point(ctx: &mut Context, i: i32) -> GlResult {
    evaluate(ctx, &[ctx.vertex.grids.curve.at(i)])
}

pub fn surface_point(ctx: &mut Context, i: i32, j: i32) -> GlResult {
    let [u, v] = ctx.vertex.grids.surface;
    evaluate(ctx, &[u.at(i), v.at(j)])
}

fn primitive(
    ctx: &mut Context,
    topology: Topology,
    vertices: impl FnOnce(&mut Context) -> GlResult,
) -> GlResult {
    immediate::execute(ctx, Op::Begin(topology))?;
    let result = vertices(ctx);
    immediate::execute(ctx, Op::End).and(result)
}

fn check_mesh_size(sides: &[[i32; 2]]) -> GlResult {
    let lengths = sides.iter().map(|&[first, last]| (i64::from(last) - i64::from(first) + 1).max(0) as u64);
    let points = lengths.fold(1, u64::saturating_mul);
    ensure!(points <= MAX_MESH_POINTS, OutOfMemory, "the mesh has more than {MAX_MESH_POINTS} points");
    Ok(())
}

pub fn curve_mesh(ctx: &mut Context, mode: MeshMode, i1: i32, i2: i32) -> GlResult {
    let topology = match mode {
        MeshMode::Point => Topology::Points,
        MeshMode::Line => Topology::LineStrip,
        MeshMode::Fill => fail!(InvalidEnum, "a curve cannot have mode GL_FILL"),
    };
    check_mesh_size(&[[i1, i2]])?;
    primitive(ctx, topology, |ctx| (i1..=i2).try_for_each(|i| curve_point(ctx, i)))
}

pub fn surface_mesh(ctx: &mut Context, mode: MeshMode, i1: i32, i2: i32, j1: i32, j2: i32) -> GlResult {
    if i1 > i2 || j1 > j2 {
        return Ok(());
    }
    check_mesh_size(&[[i1, i2], [j1, j2]])?;
    let row = |ctx: &mut Context, j| (i1..=i2).try_for_each(|i| surface_point(ctx, i, j));
    let column = |ctx: &mut Context, i| (j1..=j2).try_for_each(|j| surface_point(ctx, i, j));
    let band = |ctx: &mut Context, j| {
        (i1..=i2).try_for_each(|i| surface_point(ctx, i, j).and_then(|()| surface_point(ctx, i, j + 1)))
    };
    match mode {
        MeshMode::Point => primitive(ctx, Topology::Points, |ctx| (j1..=j2).try_for_each(|j| row(ctx, j))),
        MeshMode::Line => {
            (j1..=j2).try_for_each(|j| primitive(ctx, Topology::LineStrip, |ctx| row(ctx, j)))?;
            (i1..=i2).try_for_each(|i| primitive(ctx, Topology::LineStrip, |ctx| column(ctx, i)))
        }
        MeshMode::Fill => (j1..j2).try_for_each(|j| primitive(ctx, Topology::QuadStrip, |ctx| band(ctx, j))),
    }
}
