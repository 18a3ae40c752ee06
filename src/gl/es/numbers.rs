//! OpenGL ES 1.1's fixed-point numbers, and its calls that the desktop has only for doubles.

use crate::gl::prelude::*;
use crate::gl::state::clip;
use crate::gl::state::compat::matrix;
use crate::gl::value::Item;
use bytemuck::{Pod, Zeroable};

const ONE: f64 = 65536.0;

/// A `GLfixed`. A constant that is passed as one is not scaled (ES 1.1 sections 2.3 and 6.1.2).
#[repr(transparent)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Fixed(pub i32);

impl Component for Fixed {
    fn to_f64(self) -> f64 {
        f64::from(self.0) / ONE
    }

    fn to_f32(self) -> f32 {
        self.to_f64() as f32
    }

    fn normalized(self) -> f32 {
        self.to_f32()
    }

    fn to_u32(self) -> u32 {
        self.0 as u32
    }
}

impl Queried for Fixed {
    fn from_item(item: Item) -> Self {
        match item {
            Item::Enum(constant) => Self(constant as i32),
            number => Self(libm::round(f64::from_item(number) * ONE) as i32),
        }
    }
}

pub fn ortho<T: Component>(ctx: &mut Context, planes: [T; 6]) -> GlResult {
    matrix::ortho(ctx, planes.map(T::to_f64))
}

pub fn frustum<T: Component>(ctx: &mut Context, planes: [T; 6]) -> GlResult {
    matrix::frustum(ctx, planes.map(T::to_f64))
}

pub fn set_clip_plane<T: Component>(ctx: &mut Context, plane: u32, equation: [T; 4]) -> GlResult {
    clip::set_plane(ctx, plane, equation.map(T::to_f64))
}

pub fn get_clip_plane(ctx: &mut Context, plane: u32, out: Out<impl Queried>) -> GlResult {
    let equation = ctx.transform.clip_planes.get(plane.wrapping_sub(GL_CLIP_PLANE0) as usize);
    let equation = equation.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a clip plane", Named(plane)))?;
    Value::from(equation.to_array()).write(out)
}
