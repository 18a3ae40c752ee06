//! Current attributes, glBegin and glEnd, vertex arrays and evaluators.

pub mod array;
mod current;

use crate::gl::prelude::*;
use crate::routines::attributes::Attribute;

#[derive(Default)]
pub struct VertexState {
    pub arrays: array::ArrayState,
    current: current::Current,
}

/// This area's rows of `glGet`.
pub fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    current::get(ctx, pname)
}

impl VertexState {
    /// Whether the context is between `glBegin` and `glEnd`.
    #[inline]
    pub fn is_inside_primitive(&self) -> bool {
        false
    }
}

/// Draws the batched vertices.
#[inline]
pub fn flush(_ctx: &mut Context) {}

/// The attributes in a set of [`Attribute::bit`]s, in order.
pub fn members(mut set: u64) -> impl Iterator<Item = Attribute> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| Attribute(set.trailing_zeros() as u8))?;
        set &= set - 1;
        Some(first)
    })
}
