//! The fixed-function vertex stage.

use super::lighting::{LightConstants, LightingKey};
use super::tex_coords::{TexCoordConstants, TexCoordKey};
use super::vector::{dot, falloff, load, load_matrix, normalize, transform, xyz};
use crate::routines::attributes::Attribute;
use crate::routines::limits::MAX_TEXTURE_UNITS;
use crate::routines::modes::FogDistance;
use crate::routines::slot::{Slot, Varyings};
use crate::routines::stage::{Bindings, VertexInputs, VertexStage};
use bytemuck::{Pod, Zeroable};
use jit::{F32, Scalar};
use std::mem::offset_of;

/// What is done to a normal's length after it is transformed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NormalLength {
    Kept,
    Rescaled,
    Normalized,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct VertexKey {
    /// None if nothing uses the normal.
    pub normal: Option<NormalLength>,
    pub lighting: Option<LightingKey>,
    pub is_indexed: bool,
    pub tex_coords: [TexCoordKey; MAX_TEXTURE_UNITS],
    /// None if each vertex has a fog coordinate.
    pub fog_distance: Option<FogDistance>,
    /// Whether each vertex has a size, as OpenGL ES 1.1 allows.
    pub has_point_sizes: bool,
    pub attenuates_points: bool,
}

/// What is at `Bindings::uniforms`: all that follows the model-view and projection matrices.
#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct Transforms {
    pub object_to_clip: [f32; 16],
    pub object_to_eye: [f32; 16],
    /// Three columns, already rescaled if the key asks for that.
    pub normal_to_eye: [[f32; 4]; 3],
}

/// What is at `Bindings::state`. [`LightConstants`] follow for each light in the key, and then
/// [`TexCoordConstants`] for each unit that has any.
#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct VertexConstants {
    pub scene_ambient: [f32; 4],
    pub point_size: f32,
    pub point_attenuation: [f32; 3],
}

/// A vertex's geometry, as lighting and coordinate generation use it.
pub(super) struct Geometry {
    pub object: [F32; 4],
    pub eye: [F32; 4],
    /// In eye coordinates.
    pub normal: [F32; 3],
}

impl Geometry {
    /// Eye w, taken as 1 where object w is: the model-view matrix is affine in all but name.
    pub fn weight(&self) -> F32 {
        if self.object[3].as_const() == Some(1.0) { self.object[3] } else { self.eye[3] }
    }

    /// The unit vector from the eye to the vertex.
    pub fn view_direction(&self) -> [F32; 3] {
        normalize(xyz(self.eye))
    }

    fn attenuate(&self, point_size: F32, state: Scalar) -> F32 {
        let distance = dot(xyz(self.eye), xyz(self.eye)).sqrt() / self.weight();
        point_size / falloff(load(state, offset_of!(VertexConstants, point_attenuation)), distance).sqrt()
    }
}

impl VertexKey {
    pub fn writes_point_size(&self) -> bool {
        self.has_point_sizes || self.attenuates_points
    }

    fn geometry(&self, inputs: &VertexInputs, transforms: Scalar) -> Geometry {
        let object = (inputs.attribute)(Attribute::POSITION);
        let eye = transform(load_matrix(transforms, offset_of!(Transforms, object_to_eye)), object);
        let normal = self.normal.map_or([F32::splat(0.0); 3], |length| {
            let matrix = load_matrix(transforms, offset_of!(Transforms, normal_to_eye));
            let normal = transform(matrix, xyz((inputs.attribute)(Attribute::NORMAL)));
            if length == NormalLength::Normalized { normalize(normal) } else { normal }
        });
        Geometry { object, eye, normal }
    }

    fn color_attributes(&self) -> [Attribute; 2] {
        [if self.is_indexed { Attribute::COLOR_INDEX } else { Attribute::COLOR }, Attribute::SECONDARY_COLOR]
    }
}

impl VertexStage for VertexKey {
    fn attributes(&self) -> u64 {
        let [primary, secondary] = self.color_attributes();
        let colors = self.lighting.map_or(primary.bit() | secondary.bit(), |lighting| lighting.attributes());
        let given = [Some(Attribute::POSITION), self.normal.map(|_| Attribute::NORMAL)];
        (given.into_iter().flatten())
            .chain(self.has_point_sizes.then_some(Attribute::POINT_SIZE))
            .chain(self.fog_distance.is_none().then_some(Attribute::FOG_COORD))
            .chain((0..MAX_TEXTURE_UNITS).map(Attribute::tex_coord))
            .fold(colors, |set, attribute| set | attribute.bit())
    }

    fn shade(&self, inputs: &VertexInputs, bindings: Bindings) -> Varyings {
        let Bindings { uniforms, state, .. } = bindings;
        let geometry = self.geometry(inputs, uniforms);
        let clip = transform(load_matrix(uniforms, offset_of!(Transforms, object_to_clip)), geometry.object);
        let mut outputs = Varyings::default();
        outputs.set_vector(Slot::POSITION, clip);
        outputs.set_vector(Slot::CLIP_VERTEX, geometry.eye);

        let sides = match &self.lighting {
            Some(lighting) => lighting.colors(&geometry, inputs, state, self.is_indexed),
            None => [self.color_attributes().map(inputs.attribute); 2],
        };
        for (side, [primary, secondary]) in sides.into_iter().enumerate() {
            outputs.set_vector(Slot::color(side), primary);
            outputs.set_vector(Slot::secondary_color(side), secondary);
        }

        let lights = self.lighting.map_or(0, |lighting| lighting.lights.iter().flatten().count());
        let mut constants = state + (size_of::<VertexConstants>() + lights * size_of::<LightConstants>());
        for (unit, key) in self.tex_coords.iter().enumerate() {
            let given = (inputs.attribute)(Attribute::tex_coord(unit));
            outputs.set_vector(Slot::tex_coord(unit), key.coordinates(given, &geometry, constants));
            constants += usize::from(key.has_constants()) * size_of::<TexCoordConstants>();
        }

        outputs[Slot::FOG] = Some(match self.fog_distance {
            None => (inputs.attribute)(Attribute::FOG_COORD)[0],
            // Negative behind the eye, so that it is still linear along an edge that the near plane cuts.
            Some(FogDistance::PlaneAbsolute) => {
                (geometry.eye[2].abs().bits() | (clip[3].bits() & i32::MIN)).as_f32()
            }
            Some(FogDistance::Plane) => geometry.eye[2],
            Some(FogDistance::Radial) => dot(xyz(geometry.eye), xyz(geometry.eye)).sqrt(),
        });
        let size = match self.has_point_sizes {
            true => (inputs.attribute)(Attribute::POINT_SIZE)[0],
            false => state.broadcast_f32(offset_of!(VertexConstants, point_size)),
        };
        let size = if self.attenuates_points { geometry.attenuate(size, state) } else { size };
        outputs[Slot::POINT_SIZE] = self.writes_point_size().then_some(size);
        outputs
    }
}
