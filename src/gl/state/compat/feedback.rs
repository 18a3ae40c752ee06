//! Feedback: primitives returned to the client as tokens and vertices.

use super::render_mode::{RenderMode, render_mode};
use super::result_buffer::ResultBuffer;
use crate::gl::draw_request::{CapturedPrimitive, ShadedVertex};
use crate::gl::prelude::*;

glenum! {
    pub enum FeedbackType {
        Xy = GL_2D,
        Xyz = GL_3D,
        XyzColor = GL_3D_COLOR,
        XyzColorTexture = GL_3D_COLOR_TEXTURE,
        XyzwColorTexture = GL_4D_COLOR_TEXTURE,
    }
}

impl FeedbackType {
    /// How many values of the position, the RGBA colour and the texture coordinates a vertex has.
    fn lengths(self) -> [usize; 3] {
        match self {
            Self::Xy => [2, 0, 0],
            Self::Xyz => [3, 0, 0],
            Self::XyzColor => [3, 4, 0],
            Self::XyzColorTexture => [3, 4, 4],
            Self::XyzwColorTexture => [4, 4, 4],
        }
    }
}

glenum! {
    pub enum PixelToken { Bitmap = GL_BITMAP_TOKEN, Draw = GL_DRAW_PIXEL_TOKEN, Copy = GL_COPY_PIXEL_TOKEN }
}

pub struct Feedback {
    pub buffer: ResultBuffer<f32>,
    kind: FeedbackType,
}

impl Default for Feedback {
    fn default() -> Self {
        Self { buffer: ResultBuffer::default(), kind: FeedbackType::Xy }
    }
}

impl Feedback {
    pub fn get(&self, pname: u32) -> Option<Value> {
        Some(match pname {
            GL_FEEDBACK_BUFFER_SIZE => self.buffer.capacity.into(),
            GL_FEEDBACK_BUFFER_TYPE => Value::of_enum(self.kind),
            _ => return None,
        })
    }
}

pub fn set_buffer(state: &mut State, size: i32, kind: FeedbackType, buffer: Out<f32>) -> GlResult {
    ensure!(render_mode(state) != RenderMode::Feedback, InvalidOperation, "the render mode is GL_FEEDBACK");
    state.queries.feedback = Feedback { buffer: ResultBuffer::new(size, buffer)?, kind };
    Ok(())
}

pub fn pass_through(state: &mut State, marker: f32) -> GlResult {
    if render_mode(state) == RenderMode::Feedback {
        state.queries.feedback.buffer.extend(&[GL_PASS_THROUGH_TOKEN as f32, marker]);
    }
    Ok(())
}

pub fn write_primitive(state: &mut State, primitive: &CapturedPrimitive) {
    match primitive {
        CapturedPrimitive::Point(vertex) => write(state, &[GL_POINT_TOKEN], &[*vertex]),
        CapturedPrimitive::Line { ends, resets_stipple: true } => write(state, &[GL_LINE_RESET_TOKEN], ends),
        CapturedPrimitive::Line { ends, resets_stipple: false } => write(state, &[GL_LINE_TOKEN], ends),
        CapturedPrimitive::Polygon(vertices) => {
            write(state, &[GL_POLYGON_TOKEN, vertices.len() as u32], vertices)
        }
    }
}

pub fn write(state: &mut State, header: &[u32], vertices: &[ShadedVertex]) {
    let is_indexed = state.is_index_mode();
    let Feedback { buffer, kind } = &mut state.queries.feedback;
    let [position, color, texture] = kind.lengths();
    let color = if is_indexed { color.min(1) } else { color };
    header.iter().for_each(|&word| buffer.extend(&[word as f32]));
    for vertex in vertices {
        buffer.extend(&vertex.position[..position]);
        buffer.extend(&vertex.color[..color]);
        buffer.extend(&vertex.tex_coords[0][..texture]);
    }
}
