//! The flat-faced shapes.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};
use std::sync::LazyLock;

use glam::{DVec3, dvec3};

use super::{MAX_VERTICES, Mesh, Primitive, Style, TooLarge, Vertex};

/// The corners of a convex face, counter-clockwise from outside.
type Face = Vec<DVec3>;

const SIGNS: [f64; 2] = [1.0, -1.0];

/// The order of the faces shows under blending, and their first corners under vertex lighting.
const CUBE: [[[i8; 3]; 4]; 6] = [
    [[1, 1, 1], [-1, 1, 1], [-1, -1, 1], [1, -1, 1]],
    [[1, 1, 1], [1, -1, 1], [1, -1, -1], [1, 1, -1]],
    [[1, 1, 1], [1, 1, -1], [-1, 1, -1], [-1, 1, 1]],
    [[-1, 1, 1], [-1, 1, -1], [-1, -1, -1], [-1, -1, 1]],
    [[-1, -1, -1], [1, -1, -1], [1, -1, 1], [-1, -1, 1]],
    [[1, -1, -1], [-1, -1, -1], [-1, 1, -1], [1, 1, -1]],
];

impl Mesh {
    fn face(&mut self, style: Style, face: &[DVec3], place: impl Fn(DVec3) -> DVec3) {
        let normal = (face[1] - face[0]).cross(face[2] - face[0]).normalize();
        let corners = self.add(face.iter().map(|&corner| Vertex::new(place(corner), normal)));
        match style {
            Style::Wire => self.join(Primitive::LineLoop, corners),
            Style::Solid => {
                let fan = (corners.start + 2..corners.end).flat_map(|last| [corners.start, last - 1, last]);
                self.join(Primitive::Triangles, fan);
            }
        }
    }

    fn of_faces(style: Style, faces: &[impl AsRef<[DVec3]>]) -> Self {
        let mut mesh = Self::default();
        faces.iter().for_each(|face| mesh.face(style, face.as_ref(), |corner| corner));
        mesh
    }
}

/// The faces of the convex hull of a few points about the origin.
fn hull(points: &[DVec3]) -> Vec<Face> {
    const FLAT: f64 = 1e-9;
    let count = points.len();
    let triples =
        (0..count).flat_map(|a| (a + 1..count).flat_map(move |b| (b + 1..count).map(move |c| [a, b, c])));
    let face_through = |triple: [usize; 3]| {
        let [a, b, c] = triple.map(|index| points[index]);
        let normal = (b - a).cross(c - a);
        let normal = normal * normal.dot(a).signum();
        let height = |point: &DVec3| normal.dot(*point - a);
        let mut face: Face = points.iter().copied().filter(|point| height(point).abs() < FLAT).collect();
        // A face is taken once, for its first three corners.
        if points.iter().any(|point| height(point) > FLAT) || face[..3] != [a, b, c] {
            return None;
        }
        face[1..].sort_by(|&p, &q| {
            0.0.partial_cmp(&normal.dot((p - a).cross(q - a))).unwrap_or(std::cmp::Ordering::Equal)
        });
        Some(face)
    };
    triples.filter_map(face_through).collect()
}

/// The points with every choice of signs, each once.
fn mirrored(points: &[DVec3]) -> Vec<DVec3> {
    let mut all = Vec::new();
    for point in points.iter().flat_map(|&point| octants().map(move |signs| point * signs)) {
        if !all.contains(&point) {
            all.push(point);
        }
    }
    all
}

fn octants() -> impl Iterator<Item = DVec3> {
    (0..8).map(|bits| dvec3(SIGNS[bits >> 2], SIGNS[bits >> 1 & 1], SIGNS[bits & 1]))
}

/// A point of the unit sphere, `turns` of the way round the x axis.
fn about_x(x: f64, turns: f64) -> DVec3 {
    let radius = (1.0 - x * x).sqrt();
    dvec3(x, radius * libm::cos(TAU * turns), radius * libm::sin(TAU * turns))
}

pub fn cube(style: Style, size: f64) -> Result<Mesh, TooLarge> {
    let faces = CUBE.map(|face| face.map(|corner| DVec3::from(corner.map(f64::from))));
    Ok(Mesh::of_faces(style, &faces).scaled(size / 2.0))
}

pub fn tetrahedron(style: Style) -> Result<Mesh, TooLarge> {
    sponge(style, 0, [0.0; 3], 1.0)
}

pub fn octahedron(style: Style) -> Result<Mesh, TooLarge> {
    let face = |signs: DVec3| {
        let [x, y, z] = DVec3::AXES.map(|axis| axis * signs);
        if signs.element_product() > 0.0 { [x, y, z] } else { [x, z, y] }
    };
    Ok(Mesh::of_faces(style, &octants().map(face).collect::<Vec<_>>()))
}

/// Four bands of five faces about the x axis. Their order shows where smooth lines meet.
pub fn icosahedron(style: Style) -> Result<Mesh, TooLarge> {
    let height = 0.2_f64.sqrt();
    let upper = |step: i32| about_x(height, f64::from(step % 5) / 5.0);
    let lower = |step: i32| about_x(-height, (f64::from(step.rem_euclid(5)) + 0.5) / 5.0);
    let sectors = [0, 1, 2, 3, 4].map(|i| {
        [
            [DVec3::X, upper(i), upper(i + 1)],
            [upper(i), lower(i), upper(i + 1)],
            [upper(i), lower(i - 1), lower(i)],
            [DVec3::NEG_X, lower(i - 1), lower(i - 2)],
        ]
    });
    let faces: Vec<_> = (0..4).flat_map(|band| sectors.map(|sector| sector[band])).collect();
    Ok(Mesh::of_faces(style, &faces))
}

pub fn dodecahedron(style: Style) -> Result<Mesh, TooLarge> {
    static FACES: LazyLock<Vec<Face>> = LazyLock::new(|| {
        let long = (1.0 + 5.0_f64.sqrt()) / 2.0;
        let short = long - 1.0;
        hull(&mirrored(&[
            dvec3(0.0, long, short),
            dvec3(short, 0.0, long),
            dvec3(long, short, 0.0),
            DVec3::ONE,
        ]))
    });
    Ok(Mesh::of_faces(style, &FACES))
}

pub fn rhombic_dodecahedron(style: Style) -> Result<Mesh, TooLarge> {
    static FACES: LazyLock<Vec<Face>> = LazyLock::new(|| {
        let side = FRAC_1_SQRT_2;
        hull(&mirrored(&[DVec3::Z, dvec3(side, side, 0.0), dvec3(side, 0.0, 0.5), dvec3(0.0, side, 0.5)]))
    });
    Ok(Mesh::of_faces(style, &FACES))
}

/// A tetrahedron, replaced `levels` times over by four of half the size.
pub fn sponge(style: Style, levels: i32, offset: [f64; 3], scale: f64) -> Result<Mesh, TooLarge> {
    const VERTICES_EACH: u64 = 12;
    let Ok(levels) = u32::try_from(levels) else { return Ok(Mesh::default()) };
    if 4_u64.saturating_pow(levels).saturating_mul(VERTICES_EACH) > MAX_VERTICES {
        return Err(TooLarge);
    }
    let [b, c, d] = [0.0, 1.0, 2.0].map(|step| about_x(-1.0 / 3.0, step / 3.0));
    let a = DVec3::X;
    let (mut centres, mut size) = (vec![DVec3::from(offset)], scale);
    for _ in 0..levels {
        size /= 2.0;
        centres =
            centres.iter().flat_map(|&centre| [a, b, c, d].map(|corner| centre + corner * size)).collect();
    }
    let mut mesh = Mesh::default();
    for centre in centres {
        for face in [[b, d, c], [a, c, d], [a, d, b], [a, b, c]] {
            mesh.face(style, &face, |corner| centre + corner * size);
        }
    }
    Ok(mesh)
}
