//! Lighting (GL 3.3 section 2.13). The light that arrives is summed first, and the material applied once.

use super::vector::{dot, extend, falloff, inverse_length, load, mix, scale_add, xyz};
use super::vertex::{Geometry, VertexConstants};
use crate::routines::attributes::{Attribute, MaterialProperty};
use crate::routines::limits::MAX_LIGHTS;
use crate::routines::stage::VertexInputs;
use bytemuck::{Pod, Zeroable};
use jit::{F32, Scalar, Var, math, when};
use std::array::from_fn;
use std::mem::offset_of;

/// The weights that make a colour an intensity in colour index mode.
const LUMINANCE: [f32; 3] = [0.30, 0.59, 0.11];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LightKey {
    pub is_positional: bool,
    pub is_attenuated: bool,
    pub is_spot: bool,
    pub has_specular: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LightingKey {
    /// The enabled lights come first, whatever their numbers.
    pub lights: [Option<LightKey>; MAX_LIGHTS],
    pub is_two_sided: bool,
    pub has_local_viewer: bool,
    pub separates_specular: bool,
    /// The material attributes that follow the colour, as a set of `Attribute::bit`s.
    pub tracked: u64,
}

/// In eye coordinates.
#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct LightConstants {
    pub ambient: [f32; 3],
    pub diffuse: [f32; 3],
    pub specular: [f32; 3],
    /// A point, or the unit vector toward a directional light.
    pub position: [f32; 3],
    /// The unit vector between a directional light and a distant viewer.
    pub halfway: [f32; 3],
    /// The unit vector opposite to the spot direction.
    pub spot_axis: [f32; 3],
    pub attenuation: [f32; 3],
    pub spot_exponent: f32,
    pub spot_cosine: f32,
}

macro_rules! constant {
    ($light:expr, $field:ident) => {
        load($light.constants, offset_of!(LightConstants, $field))
    };
}

/// One light as it reaches a vertex.
struct Incident {
    key: LightKey,
    constants: Scalar,
    /// The unit vector toward the light.
    direction: [F32; 3],
    /// What attenuation and the spotlight leave of it.
    strength: F32,
}

impl Incident {
    fn new(key: LightKey, constants: Scalar, geometry: &Geometry) -> Self {
        let direction = load(constants, offset_of!(LightConstants, position));
        let mut light = Self { key, constants, direction, strength: F32::splat(1.0) };
        if key.is_positional {
            let weight = geometry.weight();
            let offset = from_fn(|axis| direction[axis] * weight - geometry.eye[axis]);
            let factor = inverse_length(offset);
            light.direction = offset.map(|component| component * factor);
            if key.is_attenuated {
                let distance = dot(offset, offset) * factor / weight;
                light.strength = 1.0 / falloff(constant!(light, attenuation), distance);
            }
        }
        if key.is_spot {
            let ([exponent], [cutoff]) = (constant!(light, spot_exponent), constant!(light, spot_cosine));
            let cosine = dot(constant!(light, spot_axis), light.direction);
            light.strength = cosine.ge(cutoff).select(math::pow(cosine, exponent) * light.strength, 0.0);
        }
        light
    }

    /// The cosine between the normal and the vector halfway between the light and the viewer.
    fn highlight(&self, normal: [F32; 3], local_view: Option<[F32; 3]>) -> F32 {
        let [x, y, z] = self.direction;
        let halfway = match local_view {
            Some(view) => from_fn(|axis| self.direction[axis] - view[axis]),
            None if self.key.is_positional => [x, y, z + 1.0],
            None => return dot(normal, constant!(self, halfway)),
        };
        dot(normal, halfway) * inverse_length(halfway)
    }
}

/// One side of a vertex under all the lights.
struct Surface<'a> {
    key: &'a LightingKey,
    geometry: &'a Geometry,
    lights: &'a [Incident],
    inputs: &'a VertexInputs<'a>,
    side: usize,
    shininess: F32,
}

fn weighted_sum(terms: impl Iterator<Item = ([F32; 3], F32)>) -> [F32; 3] {
    let add = |sum: Option<[F32; 3]>, (color, weight): ([F32; 3], F32)| {
        Some(sum.map_or_else(|| color.map(|channel| channel * weight), |sum| scale_add(color, weight, sum)))
    };
    terms.fold(None, add).unwrap_or([F32::splat(0.0); 3])
}

impl Surface<'_> {
    fn material(&self, property: MaterialProperty) -> [F32; 4] {
        let attribute = Attribute::material(self.side, property);
        (self.inputs.attribute)(if self.key.tracked & attribute.bit() == 0 {
            attribute
        } else {
            Attribute::COLOR
        })
    }

    /// Turns a cosine with the front's normal into one with this side's.
    fn facing(&self, cosine: F32) -> F32 {
        if self.side == 0 { cosine } else { -cosine }
    }

    fn incidence(&self, light: &Incident) -> F32 {
        self.facing(dot(self.geometry.normal, light.direction))
    }

    fn ambient(&self, state: Scalar) -> [F32; 3] {
        let scene = load(state, offset_of!(VertexConstants, scene_ambient));
        self.lights.iter().fold(scene, |sum, light| scale_add(constant!(light, ambient), light.strength, sum))
    }

    fn diffuse(&self) -> [F32; 3] {
        let term =
            |light: &Incident| (constant!(light, diffuse), self.incidence(light).max(0.0) * light.strength);
        weighted_sum(self.lights.iter().map(term))
    }

    fn specular(&self) -> [F32; 3] {
        let local_view = self.key.has_local_viewer.then(|| self.geometry.view_direction());
        weighted_sum(self.lights.iter().filter(|light| light.key.has_specular).map(|light| {
            let cosine = self.facing(light.highlight(self.geometry.normal, local_view));
            let weight = math::pow(cosine, self.shininess) * light.strength;
            (constant!(light, specular), self.incidence(light).gt(0.0).select(weight, 0.0))
        }))
    }

    /// Most materials have no highlight, and its powers cost more than the rest of a vertex.
    fn reflected_specular(&self) -> [F32; 3] {
        let reflectance = xyz(self.material(MaterialProperty::Specular));
        let reflected = reflectance.map(|_| Var::new(F32::splat(0.0)));
        let [red, green, blue] = reflectance.map(F32::bits);
        when((red | green | blue).ne(0).any(), || {
            for (channel, light) in self.specular().into_iter().enumerate() {
                // Finite, so that a matte vertex is the same whether or not a shiny one shares its vector.
                reflected[channel].set(light.min(f32::MAX) * reflectance[channel]);
            }
        });
        reflected.map(|channel| channel.get())
    }

    fn rgba(&self, state: Scalar) -> [[F32; 4]; 2] {
        use MaterialProperty::{Ambient, Diffuse, Emission};
        let [emission, ambient, diffuse] =
            [Emission, Ambient, Diffuse].map(|property| self.material(property));
        let (ambient_light, diffuse_light) = (self.ambient(state), self.diffuse());
        let mut primary: [F32; 3] = from_fn(|channel| {
            let base = ambient_light[channel].mul_add(ambient[channel], emission[channel]);
            diffuse_light[channel].mul_add(diffuse[channel], base)
        });
        let mut secondary = [F32::splat(0.0); 3];
        if self.lights.iter().any(|light| light.key.has_specular) {
            let specular = self.reflected_specular();
            if self.key.separates_specular {
                secondary = specular;
            } else {
                primary = from_fn(|channel| primary[channel] + specular[channel]);
            }
        }
        [extend(primary, diffuse[3]), extend(secondary, F32::splat(1.0))]
    }

    /// GL 3.3 section 2.13.5.
    fn index(&self) -> [[F32; 4]; 2] {
        let [ambient, diffuse, specular, _] = self.material(MaterialProperty::Indexes);
        let intensity = |color| dot(color, LUMINANCE.map(F32::splat));
        let lit = intensity(self.diffuse()).mul_add(diffuse - ambient, ambient);
        let index = mix(lit, specular, intensity(self.specular()).min(1.0)).min(specular);
        let [zero, one] = [0.0, 1.0].map(F32::splat);
        [[index, zero, zero, one], [zero, zero, zero, one]]
    }
}

impl LightingKey {
    pub(super) fn attributes(&self) -> u64 {
        let first = Attribute::material(0, MaterialProperty::Ambient);
        let last = Attribute::material(usize::from(self.is_two_sided), MaterialProperty::Indexes);
        let materials = (last.bit() << 1) - first.bit();
        materials & !self.tracked | if self.tracked == 0 { 0 } else { Attribute::COLOR.bit() }
    }

    /// The primary and secondary colours of the front and of the back.
    pub(super) fn colors(
        &self,
        geometry: &Geometry,
        inputs: &VertexInputs,
        state: Scalar,
        is_indexed: bool,
    ) -> [[[F32; 4]; 2]; 2] {
        let address = |index| state + (size_of::<VertexConstants>() + index * size_of::<LightConstants>());
        let enabled = self.lights.into_iter().flatten().enumerate();
        let lights: Vec<_> =
            enabled.map(|(index, key)| Incident::new(key, address(index), geometry)).collect();
        let shade = |side| {
            let [shininess, ..] = (inputs.attribute)(Attribute::material(side, MaterialProperty::Shininess));
            let surface = Surface { key: self, geometry, lights: &lights, inputs, side, shininess };
            if is_indexed { surface.index() } else { surface.rgba(state) }
        };
        let front = shade(0);
        [front, if self.is_two_sided { shade(1) } else { front }]
    }
}
