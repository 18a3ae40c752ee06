//! The control points of evaluators.

use crate::gl::prelude::*;
use crate::routines::attributes::Attribute;
use glam::Vec4;

pub const MAX_ORDER: i32 = 30;

/// What each map generates, its number of components and its initial value, in the order of the constants.
pub const TARGETS: [(Attribute, u8, Vec4); 9] = [
    (Attribute::COLOR, 4, Vec4::ONE),
    (Attribute::COLOR_INDEX, 1, Vec4::X),
    (Attribute::NORMAL, 3, Vec4::Z),
    (Attribute::tex_coord(0), 1, Vec4::W),
    (Attribute::tex_coord(0), 2, Vec4::W),
    (Attribute::tex_coord(0), 3, Vec4::W),
    (Attribute::tex_coord(0), 4, Vec4::W),
    (Attribute::POSITION, 3, Vec4::W),
    (Attribute::POSITION, 4, Vec4::W),
];

/// A curve is a surface of order 1 in v.
pub struct Map {
    pub orders: [usize; 2],
    pub domains: [[f32; 2]; 2],
    pub points: Vec<Vec4>,
}

/// The curves, then the surfaces.
pub struct Maps(pub [[Map; TARGETS.len()]; 2]);

impl Default for Maps {
    fn default() -> Self {
        let initial = |(_, _, point)| Map { orders: [1; 2], domains: [[0.0, 1.0]; 2], points: vec![point] };
        Self([TARGETS.map(initial), TARGETS.map(initial)])
    }
}

#[derive(Clone, Copy)]
struct Target {
    dimensions: usize,
    index: usize,
}

impl Target {
    fn new(target: u32) -> GlResult<Self> {
        let (dimensions, first) = match target {
            GL_MAP1_COLOR_4..=GL_MAP1_VERTEX_4 => (1, GL_MAP1_COLOR_4),
            GL_MAP2_COLOR_4..=GL_MAP2_VERTEX_4 => (2, GL_MAP2_COLOR_4),
            _ => fail!(InvalidEnum, "{} is not an evaluator map", Named(target)),
        };
        Ok(Self { dimensions, index: (target - first) as usize })
    }

    fn size(self) -> usize {
        TARGETS[self.index].1.into()
    }

    /// Checks the stride and the order along each parameter.
    fn with_shape(target: u32, shape: &[(i32, i32)]) -> GlResult<Self> {
        let found = Self::new(target)?;
        let (dimensions, size) = (shape.len(), found.size());
        ensure!(found.dimensions == dimensions, InvalidEnum, "{} is not a {dimensions}D map", Named(target));
        for &(stride, order) in shape {
            ensure!((1..=MAX_ORDER).contains(&order), InvalidValue, "order {order} is not 1 to {MAX_ORDER}");
            ensure!(
                stride >= size as i32,
                InvalidValue,
                "stride {stride} is less than a point's {size} values"
            );
        }
        Ok(found)
    }
}

/// The values that `glMap` spans with these strides and orders; none if they are invalid.
pub fn extent(target: u32, shape: &[(i32, i32)]) -> usize {
    let span = |&(stride, order): &(i32, i32)| stride as usize * (order as usize - 1);
    Target::with_shape(target, shape)
        .map_or(0, |target| shape.iter().map(span).sum::<usize>() + target.size())
}

pub fn set_curve<T: Component>(
    state: &mut State,
    target: u32,
    u1: T,
    u2: T,
    stride: i32,
    order: i32,
    points: In<T>,
) -> GlResult {
    let target = Target::with_shape(target, &[(stride, order)])?;
    store(state, target, [(stride, order), (0, 1)], [[u1, u2].map(T::to_f32), [0.0, 1.0]], points)
}

pub fn set_surface<T: Component>(
    state: &mut State,
    target: u32,
    u1: T,
    u2: T,
    u_stride: i32,
    u_order: i32,
    v1: T,
    v2: T,
    v_stride: i32,
    v_order: i32,
    points: In<T>,
) -> GlResult {
    let shape = [(u_stride, u_order), (v_stride, v_order)];
    let domains = [[u1, u2], [v1, v2]].map(|domain| domain.map(T::to_f32));
    store(state, Target::with_shape(target, &shape)?, shape, domains, points)
}

fn store<T: Component>(
    state: &mut State,
    target: Target,
    shape: [(i32, i32); 2],
    domains: [[f32; 2]; 2],
    values: In<T>,
) -> GlResult {
    ensure!(domains.iter().all(|[from, to]| from != to), InvalidValue, "the ends of a domain are equal");
    ensure!(
        state.textures.active_unit() == 0,
        InvalidOperation,
        "the active texture unit is not GL_TEXTURE0"
    );
    let (strides, orders) = (shape.map(|axis| axis.0 as usize), shape.map(|axis| axis.1 as usize));
    let mut points = vec![Vec4::W; orders[0] * orders[1]];
    for (index, point) in points.iter_mut().enumerate() {
        let start = index / orders[1] * strides[0] + index % orders[1] * strides[1];
        for component in 0..target.size() {
            point[component] = values.get(start + component)?.to_f32();
        }
    }
    state.vertex.maps.0[target.dimensions - 1][target.index] = Map { orders, domains, points };
    Ok(())
}

pub fn get<T: Queried>(state: &mut State, target: u32, query: u32, out: Out<T>) -> GlResult {
    get_bounded(state, target, query, i32::MAX, out)
}

pub fn get_bounded<T: Queried>(
    state: &mut State,
    target: u32,
    query: u32,
    bytes: i32,
    out: Out<T>,
) -> GlResult {
    let target = Target::new(target)?;
    let map = &state.vertex.maps.0[target.dimensions - 1][target.index];
    let value = match query {
        GL_ORDER => Value::list(map.orders.into_iter().take(target.dimensions)),
        GL_DOMAIN => Value::list(map.domains.into_iter().take(target.dimensions).flatten()),
        GL_COEFF => {
            Value::list(map.points.iter().flat_map(|point| point.to_array().into_iter().take(target.size())))
        }
        _ => fail!(InvalidEnum, "{} is not a property of a map", Named(query)),
    };
    let needed = value.len() * size_of::<T>();
    ensure!(needed as i64 <= bytes.into(), InvalidOperation, "bufSize {bytes} is less than {needed} bytes");
    value.write(out)
}
