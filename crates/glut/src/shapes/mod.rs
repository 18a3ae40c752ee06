//! GLUT's shapes as meshes, cut and oriented as freeglut's are so that pictures agree.

pub mod polyhedra;
pub mod round;
pub mod teaset;

use std::ops::Range;

use glam::DVec3;

/// Bounds the memory that one call can ask for.
const MAX_VERTICES: u64 = 1 << 22;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Solid,
    Wire,
}

/// The shape would have more than [`MAX_VERTICES`] vertices.
#[derive(Debug, PartialEq, Eq)]
pub struct TooLarge;

/// The values are OpenGL's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Points = 0,
    Lines = 1,
    LineLoop = 2,
    LineStrip = 3,
    Triangles = 4,
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Vertex {
    pub position: [f32; 3],
    pub normal: [f32; 3],
    pub texture: [f32; 2],
}

impl Vertex {
    fn new(position: DVec3, normal: DVec3) -> Self {
        Self { position: position.as_vec3().into(), normal: normal.as_vec3().into(), texture: [0.0; 2] }
    }
}

/// The generic attributes that a program's shader takes a shape's vertices from.
#[derive(Clone, Copy, Default)]
pub struct Attributes {
    pub position: Option<u32>,
    pub normal: Option<u32>,
    pub texture: Option<u32>,
}

#[derive(Clone, Default)]
pub struct Mesh {
    pub vertices: Vec<Vertex>,
    pub indices: Vec<u32>,
    /// One draw call each, over a range of `indices`.
    pub runs: Vec<(Primitive, Range<usize>)>,
    pub is_textured: bool,
}

impl Mesh {
    /// Adds vertices and returns their indices.
    fn add(&mut self, vertices: impl IntoIterator<Item = Vertex>) -> Range<u32> {
        let first = self.vertices.len() as u32;
        self.vertices.extend(vertices);
        first..self.vertices.len() as u32
    }

    fn join(&mut self, primitive: Primitive, indices: impl IntoIterator<Item = u32>) {
        let first = self.indices.len();
        self.indices.extend(indices);
        let is_list = matches!(primitive, Primitive::Lines | Primitive::Triangles);
        match self.runs.last_mut() {
            Some((last, range)) if is_list && *last == primitive => range.end = self.indices.len(),
            _ => self.runs.push((primitive, first..self.indices.len())),
        }
    }

    /// Fills the band between two closed rings, with the winding and provoking vertices of a
    /// triangle strip that alternates between them.
    fn band(&mut self, first: &Range<u32>, second: &Range<u32>) {
        let count = first.len() as u32;
        for step in 0..count {
            let next = (step + 1) % count;
            let [a, b, c, d] =
                [first.start + step, second.start + step, first.start + next, second.start + next];
            self.join(Primitive::Triangles, [a, b, c, c, b, d]);
        }
    }

    fn scaled(mut self, factor: f64) -> Self {
        for vertex in &mut self.vertices {
            vertex.position = vertex.position.map(|coordinate| coordinate * factor as f32);
        }
        self
    }

    /// A line along each vertex's normal.
    pub fn normal_lines(&self) -> Self {
        const LENGTH: f32 = 0.25;
        let mut lines = Self::default();
        for &vertex in &self.vertices {
            let position = std::array::from_fn(|axis| vertex.position[axis] + LENGTH * vertex.normal[axis]);
            let ends = lines.add([vertex, Vertex { position, ..vertex }]);
            lines.join(Primitive::Lines, ends);
        }
        lines
    }
}

#[cfg(test)]
mod tests;
