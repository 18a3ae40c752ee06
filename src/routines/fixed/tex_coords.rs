//! Generation and transformation of texture coordinates (GL 3.3 section 2.12.3).

use super::vector::{dot, inverse_length, load, load_matrix, scale_add, transform};
use super::vertex::Geometry;
use crate::routines::modes::TexGenMode;
use bytemuck::{Pod, Zeroable};
use jit::{F32, Scalar};
use std::mem::offset_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextureMatrix {
    Identity,
    /// It leaves q as it is.
    Affine,
    Projective,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TexCoordKey {
    pub generated: [Option<TexGenMode>; 4],
    pub matrix: TextureMatrix,
}

#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct TexCoordConstants {
    pub matrix: [f32; 16],
    /// Each coordinate's object or eye plane, whichever its mode uses.
    pub planes: [[f32; 4]; 4],
}

fn reflection(geometry: &Geometry) -> [F32; 3] {
    let view = geometry.view_direction();
    scale_add(geometry.normal, dot(geometry.normal, view) * -2.0, view)
}

impl TexCoordKey {
    /// Whether it needs [`TexCoordConstants`].
    pub fn has_constants(&self) -> bool {
        self.generated != [None; 4] || self.matrix != TextureMatrix::Identity
    }

    pub fn keeps_q(&self) -> bool {
        self.generated[3].is_none() && self.matrix != TextureMatrix::Projective
    }

    pub fn uses_normal(&self) -> bool {
        let is_linear = |mode| matches!(mode, TexGenMode::EyeLinear | TexGenMode::ObjectLinear);
        !self.generated.into_iter().flatten().all(is_linear)
    }

    pub(super) fn coordinates(&self, given: [F32; 4], geometry: &Geometry, constants: Scalar) -> [F32; 4] {
        let coordinates = std::array::from_fn(|index| {
            let plane = || load(constants, offset_of!(TexCoordConstants, planes) + 16 * index);
            match self.generated[index] {
                None => given[index],
                Some(TexGenMode::ObjectLinear) => dot(plane(), geometry.object),
                Some(TexGenMode::EyeLinear) => dot(plane(), geometry.eye),
                Some(TexGenMode::NormalMap) => geometry.normal[index],
                Some(TexGenMode::ReflectionMap) => reflection(geometry)[index],
                Some(TexGenMode::SphereMap) => {
                    let [x, y, z] = reflection(geometry);
                    [x, y][index].mul_add(inverse_length([x, y, z + 1.0]) * 0.5, 0.5)
                }
            }
        });
        match self.matrix {
            TextureMatrix::Identity => coordinates,
            TextureMatrix::Affine | TextureMatrix::Projective => {
                transform(load_matrix(constants, offset_of!(TexCoordConstants, matrix)), coordinates)
            }
        }
    }
}
