//! The matrix stacks.

use crate::gl::prelude::*;
use crate::gl::state::transform::active_coordinate_set;
use assembly::limits::PROGRAM_MATRICES;
use glam::{DVec3, Mat4, Vec3, Vec3A, Vec4};

/// The depth of every stack.
const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MatrixMode {
    #[default]
    Modelview,
    Projection,
    Texture,
    Color,
    /// One of those that only assembly programs read.
    Program(u8),
}

impl GlEnum for MatrixMode {
    fn from_gl(value: u32) -> Option<Self> {
        Some(match value {
            GL_MODELVIEW => Self::Modelview,
            GL_PROJECTION => Self::Projection,
            GL_TEXTURE => Self::Texture,
            GL_COLOR => Self::Color,
            _ => Self::Program(value.checked_sub(GL_MATRIX0_ARB).filter(|&it| it < PROGRAM_MATRICES)? as u8),
        })
    }

    fn to_gl(self) -> u32 {
        match self {
            Self::Modelview => GL_MODELVIEW,
            Self::Projection => GL_PROJECTION,
            Self::Texture => GL_TEXTURE,
            Self::Color => GL_COLOR,
            Self::Program(index) => GL_MATRIX0_ARB + u32::from(index),
        }
    }
}

#[derive(Default)]
pub struct MatrixStack {
    pub top: Tracked<Mat4>,
    below: Vec<Mat4>,
}

#[inline]
fn current(state: &mut State) -> GlResult<&mut MatrixStack> {
    Ok(match state.transform.matrix_mode {
        MatrixMode::Modelview => &mut state.transform.modelview,
        MatrixMode::Projection => &mut state.transform.projection,
        MatrixMode::Texture => {
            let unit = active_coordinate_set(state)?;
            &mut state.transform.texture[unit]
        }
        MatrixMode::Color => &mut state.transform.color,
        MatrixMode::Program(index) => &mut state.assembly().matrices[usize::from(index)],
    })
}

pub fn set_mode(state: &mut State, mode: MatrixMode) -> GlResult {
    state.transform.matrix_mode = mode;
    Ok(())
}

pub fn push(state: &mut State) -> GlResult {
    let stack = current(state)?;
    ensure!(stack.below.len() + 1 < MAX_DEPTH, StackOverflow, "the stack already has {MAX_DEPTH} matrices");
    stack.below.push(*stack.top);
    Ok(())
}

pub fn pop(state: &mut State) -> GlResult {
    let stack = current(state)?;
    let Some(matrix) = stack.below.pop() else { fail!(StackUnderflow, "the stack has only one matrix") };
    stack.top.set(matrix);
    Ok(())
}

pub fn load_identity(state: &mut State) -> GlResult {
    current(state)?.top.set(Mat4::IDENTITY);
    Ok(())
}

fn from_columns<T: Component>(elements: [T; 16]) -> Mat4 {
    Mat4::from_cols_array(&elements.map(T::to_f32))
}

pub fn load(state: &mut State, elements: [impl Component; 16]) -> GlResult {
    current(state)?.top.set(from_columns(elements));
    Ok(())
}

pub fn load_transpose(state: &mut State, elements: [impl Component; 16]) -> GlResult {
    current(state)?.top.set(from_columns(elements).transpose());
    Ok(())
}

fn append(state: &mut State, matrix: Mat4) -> GlResult {
    *current(state)?.top *= matrix;
    Ok(())
}

pub fn multiply(state: &mut State, elements: [impl Component; 16]) -> GlResult {
    append(state, from_columns(elements))
}

pub fn multiply_transpose(state: &mut State, elements: [impl Component; 16]) -> GlResult {
    append(state, from_columns(elements).transpose())
}

pub fn translate<T: Component>(state: &mut State, offset: [T; 3]) -> GlResult {
    let top = &mut *current(state)?.top;
    top.w_axis = *top * Vec3::from(offset.map(T::to_f32)).extend(1.0);
    Ok(())
}

pub fn scale<T: Component>(state: &mut State, factors: [T; 3]) -> GlResult {
    let top = &mut *current(state)?.top;
    for (column, factor) in factors.into_iter().enumerate() {
        *top.col_mut(column) *= factor.to_f32();
    }
    Ok(())
}

pub fn rotate<T: Component>(state: &mut State, degrees: T, axis: [T; 3]) -> GlResult {
    // An axis of no length gives no direction to turn about.
    let Some(axis) = DVec3::from(axis.map(T::to_f64)).try_normalize() else {
        return current(state).map(drop);
    };
    let (sin, cos) = libm::sincosf(degrees.to_f64().to_radians() as f32);
    let axis = axis.as_vec3a();
    // R = uu' + cos (I - uu') + sin S, which leaves a coordinate axis exactly in place.
    let turned = |basis: Vec3A| {
        let along = axis * axis.dot(basis);
        (along + (basis - along) * cos + axis.cross(basis) * sin).extend(0.0)
    };
    append(state, Mat4::from_cols(turned(Vec3A::X), turned(Vec3A::Y), turned(Vec3A::Z), Vec4::W))
}

/// The size of a view volume, and the sum of each pair of its planes.
fn view_volume([left, right, bottom, top, near, far]: [f64; 6]) -> GlResult<(DVec3, DVec3)> {
    ensure!(left != right, InvalidValue, "left and right are both {left}");
    ensure!(bottom != top, InvalidValue, "bottom and top are both {top}");
    ensure!(near != far, InvalidValue, "near and far are both {far}");
    let (low, high) = (DVec3::new(left, bottom, near), DVec3::new(right, top, far));
    Ok((high - low, high + low))
}

pub fn ortho(state: &mut State, planes: [f64; 6]) -> GlResult {
    let (size, sum) = view_volume(planes)?;
    let mut matrix = Mat4::from_diagonal((DVec3::new(2.0, 2.0, -2.0) / size).as_vec3().extend(1.0));
    matrix.w_axis = (-sum / size).as_vec3().extend(1.0);
    append(state, matrix)
}

pub fn frustum(state: &mut State, planes: [f64; 6]) -> GlResult {
    let [.., near, far] = planes;
    ensure!(near > 0.0 && far > 0.0, InvalidValue, "near {near} and far {far} must both be positive");
    let (size, sum) = view_volume(planes)?;
    let scale = (DVec3::new(1.0, 1.0, -far) * (2.0 * near) / size).as_vec3();
    let shear = (sum / size).as_vec3();
    let z_axis = Vec4::new(shear.x, shear.y, -shear.z, -1.0);
    append(state, Mat4::from_cols(Vec4::X * scale.x, Vec4::Y * scale.y, z_axis, Vec4::Z * scale.z))
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let transform = &state.transform;
    let texture = || transform.texture.get(state.textures.active_unit());
    let columns = |stack: &MatrixStack| stack.top.to_cols_array().into();
    let rows = |stack: &MatrixStack| stack.top.transpose().to_cols_array().into();
    let depth = |stack: &MatrixStack| (stack.below.len() + 1).into();
    Some(match pname {
        GL_MATRIX_MODE => Value::of_enum(transform.matrix_mode),
        GL_MODELVIEW_MATRIX => columns(&transform.modelview),
        GL_PROJECTION_MATRIX => columns(&transform.projection),
        GL_TEXTURE_MATRIX => columns(texture()?),
        GL_COLOR_MATRIX => columns(&transform.color),
        GL_TRANSPOSE_MODELVIEW_MATRIX => rows(&transform.modelview),
        GL_TRANSPOSE_PROJECTION_MATRIX => rows(&transform.projection),
        GL_TRANSPOSE_TEXTURE_MATRIX => rows(texture()?),
        GL_TRANSPOSE_COLOR_MATRIX => rows(&transform.color),
        GL_MODELVIEW_STACK_DEPTH => depth(&transform.modelview),
        GL_PROJECTION_STACK_DEPTH => depth(&transform.projection),
        GL_TEXTURE_STACK_DEPTH => depth(texture()?),
        GL_COLOR_MATRIX_STACK_DEPTH => depth(&transform.color),
        GL_CURRENT_MATRIX_ARB => columns(current(state).ok()?),
        GL_TRANSPOSE_CURRENT_MATRIX_ARB => rows(current(state).ok()?),
        GL_CURRENT_MATRIX_STACK_DEPTH_ARB => depth(current(state).ok()?),
        GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => MAX_DEPTH.into(),
        GL_MAX_TEXTURE_COORDS => limits::MAX_TEXTURE_UNITS.into(),
        GL_MAX_MODELVIEW_STACK_DEPTH | GL_MAX_PROJECTION_STACK_DEPTH => MAX_DEPTH.into(),
        GL_MAX_TEXTURE_STACK_DEPTH | GL_MAX_COLOR_MATRIX_STACK_DEPTH => MAX_DEPTH.into(),
        _ => return None,
    })
}
