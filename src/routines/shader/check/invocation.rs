//! Tells the invocations of a draw or a dispatch apart.

use glsl::Stage;
use jit::{I32, Scalar};

/// The bits of an identity that count within a workgroup or a patch.
pub const MEMBER_BITS: u32 = 10;
/// Outside a dispatch, the stage is above this in an identity.
pub const STAGE_SHIFT: u32 = 29;
/// The bits of each coordinate in the identity of a fragment.
pub const PIXEL_BITS: u32 = 14;

/// One for each lane.
#[derive(Clone, Copy)]
pub struct Invocation {
    /// The numbers that a finding shows, which depend on the stage.
    pub place: [I32; 3],
    /// A finding shows the invocation with the least of these.
    pub order: I32,
    /// The same in two accesses to memory if one invocation made both.
    pub identity: I32,
    /// Where a workgroup has `workgroup_bytes` of zeros to itself.
    pub workgroup_memory: Option<Scalar>,
}

impl Invocation {
    fn new(stage: Stage, place: [I32; 3], order: I32, number: I32) -> Self {
        let identity = (number & ((1 << STAGE_SHIFT) - 1)) | (stage as u32) << STAGE_SHIFT;
        Self { place, order, identity, workgroup_memory: None }
    }

    pub fn vertex(vertex: I32, instance: I32) -> Self {
        let order = vertex + (instance << 20);
        Self::new(Stage::Vertex, [vertex, instance, I32::splat(0)], order, order)
    }

    /// Of a control or a geometry shader.
    pub fn of_primitive(stage: Stage, primitive: I32, invocation: I32) -> Self {
        let order = primitive << MEMBER_BITS | invocation;
        Self::new(stage, [primitive, invocation, I32::splat(0)], order, order)
    }

    /// `u` and `v` are the bits of floats.
    pub fn evaluation(patch: I32, u: I32, v: I32) -> Self {
        let [u_steps, v_steps] = [u, v].map(|bits| (bits.as_f32() * 255.0).to_i32());
        let order = patch << 16 | v_steps << 8 | u_steps;
        Self::new(Stage::TessEvaluation, [patch, u, v], order, order)
    }

    /// `y` counts from the top, as in a saved picture.
    pub fn fragment(x: I32, y: I32, primitive: I32) -> Self {
        Self::new(Stage::Fragment, [x, y, primitive], y << 16 | x, y << PIXEL_BITS | x)
    }

    /// `workgroup` and `member` count along x first.
    pub fn compute(global: [I32; 3], workgroup: I32, member: I32, workgroup_memory: Scalar) -> Self {
        let identity = workgroup << MEMBER_BITS | member;
        Self { place: global, order: identity, identity, workgroup_memory: Some(workgroup_memory) }
    }
}
