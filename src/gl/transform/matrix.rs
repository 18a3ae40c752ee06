//! The matrix stacks.

use super::active_coordinate_set;
use crate::gl::prelude::*;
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
}

glenum!(impl MatrixMode {
    Modelview = GL_MODELVIEW, Projection = GL_PROJECTION, Texture = GL_TEXTURE, Color = GL_COLOR,
});

#[derive(Default)]
pub struct MatrixStack {
    pub top: Tracked<Mat4>,
    below: Vec<Mat4>,
}

#[inline]
fn current(ctx: &mut Context) -> GlResult<&mut MatrixStack> {
    Ok(match ctx.transform.matrix_mode {
        MatrixMode::Modelview => &mut ctx.transform.modelview,
        MatrixMode::Projection => &mut ctx.transform.projection,
        MatrixMode::Texture => {
            let unit = active_coordinate_set(ctx)?;
            &mut ctx.transform.texture[unit]
        }
        MatrixMode::Color => &mut ctx.transform.color,
    })
}

pub fn set_mode(ctx: &mut Context, mode: MatrixMode) -> GlResult {
    ctx.transform.matrix_mode = mode;
    Ok(())
}

pub fn push(ctx: &mut Context) -> GlResult {
    let stack = current(ctx)?;
    ensure!(stack.below.len() + 1 < MAX_DEPTH, StackOverflow, "the stack already has {MAX_DEPTH} matrices");
    stack.below.push(*stack.top);
    Ok(())
}

pub fn pop(ctx: &mut Context) -> GlResult {
    let stack = current(ctx)?;
    let Some(matrix) = stack.below.pop() else { fail!(StackUnderflow, "the stack has only one matrix") };
    stack.top.set(matrix);
    Ok(())
}

pub fn load_identity(ctx: &mut Context) -> GlResult {
    current(ctx)?.top.set(Mat4::IDENTITY);
    Ok(())
}

fn from_columns<T: Component>(elements: [T; 16]) -> Mat4 {
    Mat4::from_cols_array(&elements.map(T::to_f32))
}

pub fn load(ctx: &mut Context, elements: [impl Component; 16]) -> GlResult {
    current(ctx)?.top.set(from_columns(elements));
    Ok(())
}

pub fn load_transpose(ctx: &mut Context, elements: [impl Component; 16]) -> GlResult {
    current(ctx)?.top.set(from_columns(elements).transpose());
    Ok(())
}

fn append(ctx: &mut Context, matrix: Mat4) -> GlResult {
    *current(ctx)?.top *= matrix;
    Ok(())
}

pub fn multiply(ctx: &mut Context, elements: [impl Component; 16]) -> GlResult {
    append(ctx, from_columns(elements))
}

pub fn multiply_transpose(ctx: &mut Context, elements: [impl Component; 16]) -> GlResult {
    append(ctx, from_columns(elements).transpose())
}

pub fn translate<T: Component>(ctx: &mut Context, offset: [T; 3]) -> GlResult {
    let top = &mut *current(ctx)?.top;
    top.w_axis = *top * Vec3::from(offset.map(T::to_f32)).extend(1.0);
    Ok(())
}

pub fn scale<T: Component>(ctx: &mut Context, factors: [T; 3]) -> GlResult {
    let top = &mut *current(ctx)?.top;
    for (column, factor) in factors.into_iter().enumerate() {
        *top.col_mut(column) *= factor.to_f32();
    }
    Ok(())
}

pub fn rotate<T: Component>(ctx: &mut Context, degrees: T, axis: [T; 3]) -> GlResult {
    // An axis of no length gives no direction to turn about.
    let Some(axis) = DVec3::from(axis.map(T::to_f64)).try_normalize() else { return current(ctx).map(drop) };
    let (sin, cos) = libm::sincosf(degrees.to_f64().to_radians() as f32);
    let axis = axis.as_vec3a();
    // R = uu' + cos (I - uu') + sin S, which leaves a coordinate axis exactly in place.
    let turned = |basis: Vec3A| {
        let along = axis * axis.dot(basis);
        (along + (basis - along) * cos + axis.cross(basis) * sin).extend(0.0)
    };
    append(ctx, Mat4::from_cols(turned(Vec3A::X), turned(Vec3A::Y), turned(Vec3A::Z), Vec4::W))
}

/// The size of a view volume, and the sum of each pair of its planes.
fn view_volume([left, right, bottom, top, near, far]: [f64; 6]) -> GlResult<(DVec3, DVec3)> {
    ensure!(left != right, InvalidValue, "left and right are both {left}");
    ensure!(bottom != top, InvalidValue, "bottom and top are both {top}");
    ensure!(near != far, InvalidValue, "near and far are both {far}");
    let (low, high) = (DVec3::new(left, bottom, near), DVec3::new(right, top, far));
    Ok((high - low, high + low))
}

pub fn ortho(ctx: &mut Context, planes: [f64; 6]) -> GlResult {
    let (size, sum) = view_volume(planes)?;
    let mut matrix = Mat4::from_diagonal((DVec3::new(2.0, 2.0, -2.0) / size).as_vec3().extend(1.0));
    matrix.w_axis = (-sum / size).as_vec3().extend(1.0);
    append(ctx, matrix)
}

pub fn frustum(ctx: &mut Context, planes: [f64; 6]) -> GlResult {
    let [.., near, far] = planes;
    ensure!(near > 0.0 && far > 0.0, InvalidValue, "near {near} and far {far} must both be positive");
    let (size, sum) = view_volume(planes)?;
    let scale = (DVec3::new(1.0, 1.0, -far) * (2.0 * near) / size).as_vec3();
    let shear = (sum / size).as_vec3();
    let z_axis = Vec4::new(shear.x, shear.y, -shear.z, -1.0);
    append(ctx, Mat4::from_cols(Vec4::X * scale.x, Vec4::Y * scale.y, z_axis, Vec4::Z * scale.z))
}

pub(super) fn get(ctx: &mut Context, pname: u32) -> Option<Value> {
    let state = &ctx.transform;
    let texture = || state.texture.get(ctx.textures.active_unit());
    let columns = |stack: &MatrixStack| stack.top.to_cols_array().into();
    let rows = |stack: &MatrixStack| stack.top.transpose().to_cols_array().into();
    let depth = |stack: &MatrixStack| (stack.below.len() + 1).into();
    Some(match pname {
        GL_MATRIX_MODE => Value::of_enum(state.matrix_mode),
        GL_MODELVIEW_MATRIX => columns(&state.modelview),
        GL_PROJECTION_MATRIX => columns(&state.projection),
        GL_TEXTURE_MATRIX => columns(texture()?),
        GL_COLOR_MATRIX => columns(&state.color),
        GL_TRANSPOSE_MODELVIEW_MATRIX => rows(&state.modelview),
        GL_TRANSPOSE_PROJECTION_MATRIX => rows(&state.projection),
        GL_TRANSPOSE_TEXTURE_MATRIX => rows(texture()?),
        GL_TRANSPOSE_COLOR_MATRIX => rows(&state.color),
        GL_MODELVIEW_STACK_DEPTH => depth(&state.modelview),
        GL_PROJECTION_STACK_DEPTH => depth(&state.projection),
        GL_TEXTURE_STACK_DEPTH => depth(texture()?),
        GL_COLOR_MATRIX_STACK_DEPTH => depth(&state.color),
        GL_MAX_TEXTURE_COORDS => limits::MAX_TEXTURE_UNITS.into(),
        GL_MAX_MODELVIEW_STACK_DEPTH | GL_MAX_PROJECTION_STACK_DEPTH => MAX_DEPTH.into(),
        GL_MAX_TEXTURE_STACK_DEPTH | GL_MAX_COLOR_MATRIX_STACK_DEPTH => MAX_DEPTH.into(),
        _ => return None,
    })
}
