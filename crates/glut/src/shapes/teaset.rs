//! Martin Newell's teapot, teacup and teaspoon, from their Bézier patches.

use std::sync::OnceLock;

use glam::{DVec3, dvec3};

use super::{Mesh, Primitive, Style, TooLarge, Vertex};

/// Four rows of four control points. u runs across the rows, v along each.
type Patch = [[DVec3; 4]; 4];

struct Model {
    /// A paragraph of credit, then one for each patch.
    patches: &'static str,
    /// From Newell's coordinates to those of GLUT's shape of size 1.
    place: fn(DVec3) -> DVec3,
    /// Solid and wire, each built on first use.
    meshes: [OnceLock<Mesh>; 2],
}

/// The cup and the spoon were measured in other units than the pot.
const TABLEWARE_SCALE: f64 = 0.705;

static TEAPOT: Model = Model::new(include_str!("teaset/teapot.txt"), |p| dvec3(p.x, p.z - 1.575, -p.y) * 0.5);
static TEACUP: Model =
    Model::new(include_str!("teaset/teacup.txt"), |p| dvec3(p.x, p.y - 0.429, -p.z) * TABLEWARE_SCALE);
static TEASPOON: Model =
    Model::new(include_str!("teaset/teaspoon.txt"), |p| dvec3(p.x, p.z + 0.009, -p.y) * TABLEWARE_SCALE);

pub fn teapot(style: Style, size: f64) -> Result<Mesh, TooLarge> {
    Ok(TEAPOT.mesh(style, size))
}

pub fn teacup(style: Style, size: f64) -> Result<Mesh, TooLarge> {
    Ok(TEACUP.mesh(style, size))
}

pub fn teaspoon(style: Style, size: f64) -> Result<Mesh, TooLarge> {
    Ok(TEASPOON.mesh(style, size))
}

impl Model {
    const fn new(patches: &'static str, place: fn(DVec3) -> DVec3) -> Self {
        Self { patches, place, meshes: [OnceLock::new(), OnceLock::new()] }
    }

    fn mesh(&self, style: Style, size: f64) -> Mesh {
        self.meshes[style as usize].get_or_init(|| self.tessellate(style)).clone().scaled(size)
    }

    fn patch(&self, paragraph: &str) -> Patch {
        let mut numbers = paragraph.split_whitespace().flat_map(str::parse);
        let mut point = || (self.place)(DVec3::from([(); 3].map(|()| numbers.next().unwrap_or_default())));
        [(); 4].map(|()| [(); 4].map(|()| point()))
    }

    fn tessellate(&self, style: Style) -> Mesh {
        let side: u32 = if style == Style::Solid { 8 } else { 10 };
        let fraction = |step: u32| f64::from(step) / f64::from(side - 1);
        let mut mesh = Mesh { is_textured: style == Style::Solid, ..Mesh::default() };
        for patch in self.patches.split("\n\n").skip(1).map(|paragraph| self.patch(paragraph)) {
            let grid =
                mesh.add((0..side * side).map(|i| vertex(&patch, fraction(i / side), fraction(i % side))));
            let at = |u: u32, v: u32| grid.start + u * side + v;
            match style {
                // Clockwise from outside, as GLUT's teapot has always been.
                Style::Solid => {
                    for (u, v) in (1..side).flat_map(|u| (1..side).map(move |v| (u, v))) {
                        let [a, b, c, d] = [at(u - 1, v - 1), at(u, v - 1), at(u, v), at(u - 1, v)];
                        mesh.join(Primitive::Triangles, [a, b, c, a, c, d]);
                    }
                }
                Style::Wire => {
                    for line in 0..side {
                        mesh.join(Primitive::LineStrip, (0..side).map(|u| at(u, line)));
                        mesh.join(Primitive::LineStrip, (0..side).map(|v| at(line, v)));
                    }
                }
            }
        }
        mesh
    }
}

/// A cubic curve's position and tangent, by de Casteljau's construction.
fn curve([a, b, c, d]: [DVec3; 4], t: f64) -> (DVec3, DVec3) {
    let middle = b.lerp(c, t);
    let (from, to) = (a.lerp(b, t).lerp(middle, t), middle.lerp(c.lerp(d, t), t));
    (from.lerp(to, t), to - from)
}

fn vertex(patch: &Patch, u: f64, v: f64) -> Vertex {
    let position = curve(patch.map(|row| curve(row, v).0), u).0;
    // Where an edge shrinks to a point, as on the knob, the normal exists only as a limit from inside.
    let [inner_u, inner_v] = [u, v].map(|t| t.clamp(1e-5, 1.0 - 1e-5));
    let rows = patch.map(|row| curve(row, inner_v));
    let along_u = curve(rows.map(|row| row.0), inner_u).1;
    let along_v = curve(rows.map(|row| row.1), inner_u).0;
    let normal = along_v.cross(along_u).normalize_or(DVec3::Y);
    Vertex { texture: [u as f32, v as f32], ..Vertex::new(position, normal) }
}
