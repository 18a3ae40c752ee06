//! What the fixed-function vertex stage is given.

use crate::gl::keys::staged::Staged;
use crate::gl::prelude::*;
use crate::gl::state::compat::fog::FogSource;
use crate::gl::state::compat::light::{ColorControl, Light};
use crate::routines::fixed::{
    LightConstants, LightKey, LightingKey, NormalLength, TexCoordConstants, TexCoordKey, TextureMatrix,
    Transforms, VertexConstants, VertexKey,
};
use crate::routines::modes::TexGenMode;
use glam::{Mat4, Vec3, Vec3A, Vec4};
use std::array::from_fn;

const NO_ATTENUATION: [f32; 3] = [1.0, 0.0, 0.0];

fn enabled_lights(state: &State) -> impl Iterator<Item = &Light> {
    let lights = state.transform.lights.0.iter().enumerate();
    lights.filter(|(index, _)| state.general.enabled.lights >> index & 1 != 0).map(|(_, light)| light)
}

fn light_key(light: &Light) -> LightKey {
    let is_positional = light.position.w != 0.0;
    LightKey {
        is_positional,
        is_attenuated: is_positional && light.attenuation != NO_ATTENUATION,
        is_spot: light.spot_cutoff != 180.0,
        has_specular: light.specular[..3] != [0.0; 3],
    }
}

fn lighting_key(state: &State) -> LightingKey {
    let model = &state.transform.light_model;
    let mut lights = enabled_lights(state).map(light_key);
    let tracked = state.transform.color_material.attributes().fold(0, |set, attribute| set | attribute.bit());
    LightingKey {
        lights: from_fn(|_| lights.next()),
        is_two_sided: model.is_two_sided,
        has_local_viewer: model.has_local_viewer,
        separates_specular: model.color_control == ColorControl::SeparateSpecular,
        tracked: if state.is_enabled(Capability::ColorMaterial) { tracked } else { 0 },
    }
}

fn tex_coord_key(state: &State, unit: usize) -> TexCoordKey {
    let (enabled, modes) = (state.general.enabled.tex_gen[unit], state.transform.tex_gen[unit].modes);
    TexCoordKey {
        generated: from_fn(|index| (enabled >> index & 1 != 0).then_some(modes[index])),
        matrix: match &*state.transform.texture[unit].top {
            matrix if *matrix == Mat4::IDENTITY => TextureMatrix::Identity,
            matrix if matrix.row(3) == Vec4::W => TextureMatrix::Affine,
            _ => TextureMatrix::Projective,
        },
    }
}

/// It does not depend on the model-view and projection matrices.
pub fn vertex_key(state: &State) -> VertexKey {
    let lighting = state.is_enabled(Capability::Lighting).then(|| lighting_key(state));
    let tex_coords = from_fn(|unit| tex_coord_key(state, unit));
    let length = match [Capability::Normalize, Capability::RescaleNormal].map(|it| state.is_enabled(it)) {
        [true, _] => NormalLength::Normalized,
        [false, true] => NormalLength::Rescaled,
        [false, false] => NormalLength::Kept,
    };
    VertexKey {
        normal: (lighting.is_some() || tex_coords.iter().any(TexCoordKey::uses_normal)).then_some(length),
        lighting,
        is_indexed: state.is_index_mode(),
        tex_coords,
        fog_distance: (state.fragment.fog.source == FogSource::FragmentDepth)
            .then_some(state.fragment.fog.distance),
        has_point_sizes: state.has_point_size_array(),
        attenuates_points: state.rasterization.point.attenuation != NO_ATTENUATION,
    }
}

/// The inverse transpose of the upper left 3x3, by columns (GL 3.3 section 2.12.2).
#[inline]
fn normal_matrix(modelview: &Mat4, length: NormalLength) -> [[f32; 4]; 3] {
    let [x, y, z] = [modelview.x_axis, modelview.y_axis, modelview.z_axis].map(Vec3A::from_vec4);
    let cofactors = [y.cross(z), z.cross(x), x.cross(y)];
    let determinant = z.dot(cofactors[2]);
    let divisor = match length {
        NormalLength::Rescaled => {
            Vec3A::from(cofactors.map(|column| column.z)).length().copysign(determinant)
        }
        NormalLength::Kept | NormalLength::Normalized => determinant,
    };
    // A singular matrix, which flattens a model, still has cofactors that point the right way.
    let scale = if divisor.is_normal() { divisor.recip() } else { 1.0 };
    cofactors.map(|column| (column * scale).extend(0.0).to_array())
}

#[inline]
pub fn transforms(state: &State, key: &VertexKey) -> Transforms {
    let modelview = &*state.transform.modelview.top;
    Transforms {
        object_to_clip: (*state.transform.projection.top * *modelview).to_cols_array(),
        object_to_eye: modelview.to_cols_array(),
        normal_to_eye: key.normal.map_or([[0.0; 4]; 3], |length| normal_matrix(modelview, length)),
    }
}

fn light_constants(light: &Light) -> LightConstants {
    let rgb = |[red, green, blue, _]: [f32; 4]| [red, green, blue];
    let (place, w) = (light.position.truncate(), light.position.w);
    let position = if w == 0.0 { place.normalize_or_zero() } else { place / w };
    LightConstants {
        ambient: rgb(light.ambient),
        diffuse: rgb(light.diffuse),
        specular: rgb(light.specular),
        position: position.into(),
        halfway: (position + Vec3::Z).normalize_or_zero().into(),
        spot_axis: (-light.spot_direction.normalize_or_zero()).into(),
        attenuation: light.attenuation,
        spot_exponent: light.spot_exponent,
        spot_cosine: libm::cosf(light.spot_cutoff.to_radians()).max(0.0),
    }
}

fn tex_coord_constants(state: &State, unit: usize) -> TexCoordConstants {
    let tex_gen = &state.transform.tex_gen[unit];
    let planes = from_fn(|index| match tex_gen.modes[index] {
        TexGenMode::ObjectLinear => tex_gen.object_planes[index].into(),
        _ => tex_gen.eye_planes[index].into(),
    });
    TexCoordConstants { matrix: state.transform.texture[unit].top.to_cols_array(), planes }
}

pub fn stage_vertex_state(state: &State, key: &VertexKey, staged: &mut Staged) {
    staged.set(&[VertexConstants {
        scene_ambient: state.transform.light_model.ambient,
        point_size: state.rasterization.point.size,
        point_attenuation: state.rasterization.point.attenuation,
    }]);
    if key.lighting.is_some() {
        enabled_lights(state).for_each(|light| staged.push(light_constants(light)));
    }
    for (unit, _) in key.tex_coords.iter().enumerate().filter(|(_, key)| key.has_constants()) {
        staged.push(tex_coord_constants(state, unit));
    }
}
