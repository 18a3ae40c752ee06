//! Evaluators: vertices from Bézier curves and surfaces (GL 3.3 section 5.1).

use super::evaluator_map;
use crate::gl::prelude::*;

/// Equal steps through a range of one parameter.
#[derive(Clone, Copy)]
pub struct Partition {
    steps: i32,
    domain: [f32; 2],
}

impl Default for Partition {
    fn default() -> Self {
        Self { steps: 1, domain: [0.0, 1.0] }
    }
}

impl Partition {
    fn new<T: Component>(steps: i32, from: T, to: T) -> GlResult<Self> {
        ensure!(steps > 0, InvalidValue, "the number of partitions, {steps}, is not positive");
        Ok(Self { steps, domain: [from.to_f32(), to.to_f32()] })
    }

    /// The last step is exactly the end of the domain, so that adjoining patches meet.
    pub fn at(self, step: i32) -> f32 {
        let [from, to] = self.domain;
        if step == self.steps { to } else { step as f32 * ((to - from) / self.steps as f32) + from }
    }
}

/// What `glMapGrid` sets.
#[derive(Clone, Copy, Default)]
pub struct Grids {
    pub curve: Partition,
    pub surface: [Partition; 2],
}

pub fn set_curve_grid<T: Component>(state: &mut State, un: i32, u1: T, u2: T) -> GlResult {
    state.vertex.grids.curve = Partition::new(un, u1, u2)?;
    Ok(())
}

pub fn set_surface_grid<T: Component>(
    state: &mut State,
    un: i32,
    u1: T,
    u2: T,
    vn: i32,
    v1: T,
    v2: T,
) -> GlResult {
    state.vertex.grids.surface = [Partition::new(un, u1, u2)?, Partition::new(vn, v1, v2)?];
    Ok(())
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let Grids { curve, surface } = state.vertex.grids;
    Some(match pname {
        GL_MAX_EVAL_ORDER => evaluator_map::MAX_ORDER.into(),
        GL_MAP1_GRID_DOMAIN => curve.domain.into(),
        GL_MAP1_GRID_SEGMENTS => curve.steps.into(),
        GL_MAP2_GRID_DOMAIN => Value::list(surface.into_iter().flat_map(|partition| partition.domain)),
        GL_MAP2_GRID_SEGMENTS => surface.map(|partition| partition.steps).into(),
        _ => return None,
    })
}
