//! The values of the built-in uniforms (GLSL 1.20 section 7.5).

use crate::gl::prelude::*;
use crate::gl::state::compat::light::Light;
use crate::routines::attributes::Attribute;
use crate::routines::attributes::MaterialProperty::{self, Ambient, Diffuse, Emission, Shininess, Specular};
use glam::{Mat3, Mat4, Vec3, Vec4};
use glsl::{Face, StateMatrix, StateSlot, StateUniform};

pub fn follows_matrices(state: StateUniform) -> bool {
    use StateMatrix::{ModelView, ModelViewProjection, Projection};
    use StateUniform::{Matrix, NormalMatrix, NormalScale};
    matches!(
        state,
        Matrix { matrix: ModelView | ModelViewProjection | Projection, .. } | NormalMatrix | NormalScale
    )
}

/// Fills a slice from the front.
struct Writer<'a>(&'a mut [u32]);

impl Writer<'_> {
    #[inline]
    fn put<const N: usize>(&mut self, values: [f32; N]) -> &mut Self {
        let (head, rest) = std::mem::take(&mut self.0).split_at_mut(N);
        head.copy_from_slice(&values.map(f32::to_bits));
        self.0 = rest;
        self
    }
}

fn matrix(state: &State, which: StateMatrix, unit: usize) -> Mat4 {
    let transform = &state.transform;
    match which {
        StateMatrix::ModelView => *transform.modelview.top,
        StateMatrix::Projection => *transform.projection.top,
        StateMatrix::ModelViewProjection => *transform.projection.top * *transform.modelview.top,
        StateMatrix::Texture => *transform.texture[unit].top,
    }
}

/// A singular matrix gives its cofactors, which still point the right way.
fn normal_matrix(state: &State) -> Mat3 {
    let modelview = *state.transform.modelview.top;
    // Like Mesa, this inverts the whole of a matrix that is not affine.
    if modelview.row(3).truncate() != Vec3::ZERO && modelview.determinant().is_normal() {
        return Mat3::from_mat4(modelview.inverse().transpose());
    }
    let Mat3 { x_axis: x, y_axis: y, z_axis: z } = Mat3::from_mat4(modelview);
    let cofactors = Mat3::from_cols(y.cross(z), z.cross(x), x.cross(y));
    let determinant = z.dot(cofactors.z_axis);
    if determinant.is_normal() { cofactors * determinant.recip() } else { cofactors }
}

fn material(state: &State, face: Face, property: MaterialProperty) -> [f32; 4] {
    state.vertex.current(Attribute::material(face as usize, property))
}

fn with_alpha(color: Vec4, [.., alpha]: [f32; 4]) -> [f32; 4] {
    color.with_w(alpha).into()
}

fn put_light<'w, 'a>(out: &'w mut Writer<'a>, light: &Light) -> &'w mut Writer<'a> {
    let half_vector = (light.position.truncate().normalize_or_zero() + Vec3::Z).normalize_or_zero();
    out.put(light.ambient).put(light.diffuse).put(light.specular).put(light.position.to_array());
    out.put(half_vector.extend(1.0).to_array()).put(light.spot_direction.to_array());
    out.put([light.spot_exponent, light.spot_cutoff, libm::cosf(light.spot_cutoff.to_radians())])
        .put(light.attenuation)
}

/// Writes the elements that the program can read to their place among `words`.
pub fn write(state: &State, slot: &StateSlot, words: &mut [u32]) {
    let (out, transform) = (&mut Writer(&mut words[slot.offset as usize..]), &state.transform);
    for index in 0..slot.elements as usize {
        match slot.state {
            StateUniform::Matrix { matrix: which, inverse, transpose } => {
                let matrix = matrix(state, which, index);
                let matrix = if inverse { matrix.inverse() } else { matrix };
                out.put(if transpose { matrix.transpose() } else { matrix }.to_cols_array())
            }
            StateUniform::NormalMatrix => out.put(normal_matrix(state).to_cols_array()),
            StateUniform::NormalScale => out.put([normal_matrix(state).z_axis.length_recip()]),
            StateUniform::DepthRange => {
                let [near, far] = transform.viewports[0].depth_range.map(|depth| depth as f32);
                out.put([near, far, far - near])
            }
            StateUniform::ClipPlane => out.put(transform.clip_planes[index].to_array()),
            StateUniform::Point => {
                let point = &state.rasterization.point;
                out.put([point.size, point.min_size, point.max_size, point.fade_threshold])
                    .put(point.attenuation)
            }
            StateUniform::Material(face) => {
                let colors =
                    [Emission, Ambient, Diffuse, Specular].map(|property| material(state, face, property));
                colors.into_iter().fold(&mut *out, Writer::put).put([material(state, face, Shininess)[0]])
            }
            StateUniform::LightSource => put_light(out, &transform.lights.0[index]),
            StateUniform::LightModel => out.put(transform.light_model.ambient),
            StateUniform::LightModelProduct(face) => {
                let [emission, ambient] =
                    [Emission, Ambient].map(|property| Vec4::from(material(state, face, property)));
                out.put(with_alpha(
                    emission + ambient * Vec4::from(transform.light_model.ambient),
                    material(state, face, Diffuse),
                ))
            }
            StateUniform::LightProduct(face) => {
                let light = &transform.lights.0[index];
                let pairs = [(light.ambient, Ambient), (light.diffuse, Diffuse), (light.specular, Specular)];
                let pairs =
                    pairs.map(|(color, property)| (Vec4::from(color), material(state, face, property)));
                pairs
                    .into_iter()
                    .fold(&mut *out, |out, (color, own)| out.put(with_alpha(color * Vec4::from(own), own)))
            }
            StateUniform::TextureEnvColor => out.put(state.fragment.environments[index].color),
            StateUniform::EyePlane(axis) => {
                out.put(transform.tex_gen[index].eye_planes[usize::from(axis)].to_array())
            }
            StateUniform::ObjectPlane(axis) => {
                out.put(transform.tex_gen[index].object_planes[usize::from(axis)].to_array())
            }
            StateUniform::Fog => {
                let fog = &state.fragment.fog;
                out.put(fog.color).put([fog.density, fog.start, fog.end, (fog.end - fog.start).recip()])
            }
        };
    }
}
