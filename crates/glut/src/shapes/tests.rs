//! The shapes against their measures from geometry.

use std::f32::consts::PI;

use glam::Vec3;

use super::Style::{Solid, Wire};
use super::polyhedra::*;
use super::round::*;
use super::teaset::*;
use super::*;

fn triangles(mesh: &Mesh) -> impl Iterator<Item = [Vertex; 3]> {
    mesh.indices.chunks(3).map(|corners| [0, 1, 2].map(|corner| mesh.vertices[corners[corner] as usize]))
}

fn positions(triangle: [Vertex; 3]) -> [Vec3; 3] {
    triangle.map(|vertex| vertex.position.into())
}

/// By the divergence theorem: right only if the surface is closed and counter-clockwise from outside.
fn volume(mesh: &Mesh) -> f32 {
    triangles(mesh).map(positions).map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum()
}

/// How far the triangle's winding agrees with its vertices' normals.
fn agreement(triangle: [Vertex; 3]) -> f32 {
    let [a, b, c] = positions(triangle);
    (b - a).cross(c - a).dot(triangle.iter().map(|vertex| Vec3::from(vertex.normal)).sum())
}

fn has_unit_normals(mesh: &Mesh) -> bool {
    mesh.vertices.iter().all(|vertex| Vec3::from(vertex.normal).is_normalized())
}

#[test]
fn solids_have_their_volumes_and_outward_normals() {
    let tetrahedron_volume = 8.0 * 3.0_f32.sqrt() / 27.0;
    let solids = [
        ("cube", cube(Solid, 3.0), 27.0),
        ("tetrahedron", tetrahedron(Solid), tetrahedron_volume),
        ("octahedron", octahedron(Solid), 4.0 / 3.0),
        ("icosahedron", icosahedron(Solid), 2.0 / 3.0 * (10.0 + 2.0 * 5.0_f32.sqrt()).sqrt()),
        ("dodecahedron", dodecahedron(Solid), 10.0 + 2.0 * 5.0_f32.sqrt()),
        ("rhombic dodecahedron", rhombic_dodecahedron(Solid), 2.0),
        ("sponge", sponge(Solid, 2, [1.0, 2.0, 3.0], 2.0), tetrahedron_volume * 8.0 / 4.0),
        ("sphere", sphere(Solid, 2.0, 120, 120), 4.0 / 3.0 * PI * 8.0),
        ("cone", cone(Solid, 2.0, 3.0, 120, 4), PI * 4.0),
        ("cylinder", cylinder(Solid, 2.0, 3.0, 120, 4), PI * 12.0),
        ("torus", torus(Solid, 1.0, 3.0, 120, 120), 2.0 * PI * PI * 3.0),
    ];
    for (name, mesh, expected) in solids {
        let mesh = mesh.unwrap();
        assert!((volume(&mesh) / expected - 1.0).abs() < 2e-3, "{name}: {} for {expected}", volume(&mesh));
        assert!(has_unit_normals(&mesh), "{name}");
        assert!(triangles(&mesh).all(|triangle| agreement(triangle) >= 0.0), "{name}");
    }
}

#[test]
fn wire_shapes_have_a_line_for_each_face_slice_and_stack() {
    let shapes = [
        (icosahedron(Wire), 20),
        (dodecahedron(Wire), 12),
        (sphere(Wire, 1.0, 7, 5), 7 + 4),
        (cone(Wire, 1.0, 1.0, 7, 5), 1 + 5),
        (cylinder(Wire, 1.0, 1.0, 7, 5), 1 + 6),
        (torus(Wire, 1.0, 2.0, 7, 5), 7 + 5),
    ];
    for (mesh, runs) in shapes {
        assert_eq!(mesh.unwrap().runs.len(), runs);
    }
}

#[test]
fn the_teapot_is_centred_in_height_and_wound_clockwise() {
    let mesh = teapot(Solid, 2.0).unwrap();
    let top = mesh.vertices.iter().max_by(|a, b| a.position[1].total_cmp(&b.position[1])).unwrap();
    let bottom = mesh.vertices.iter().map(|vertex| vertex.position[1]).fold(0.0, f32::min);
    assert!((top.position[1] - 1.575).abs() < 1e-5 && (bottom + 1.575).abs() < 1e-5);
    assert!(top.normal[1] > 0.999);
    assert_eq!(mesh.indices.len(), 32 * 7 * 7 * 6);
    for mesh in [mesh, teacup(Solid, 1.0).unwrap(), teaspoon(Solid, 1.0).unwrap()] {
        assert!(volume(&mesh) < 0.0 && has_unit_normals(&mesh));
        assert!(triangles(&mesh).map(agreement).sum::<f32>() < 0.0);
    }
}

#[test]
fn senseless_counts_draw_nothing_and_huge_ones_are_refused() {
    for mesh in [
        sphere(Solid, 1.0, 0, 9),
        sphere(Wire, 1.0, 9, 1),
        cone(Wire, 1.0, 1.0, 9, -1),
        sponge(Solid, -1, [0.0; 3], 1.0),
    ] {
        assert!(mesh.unwrap().runs.is_empty());
    }
    assert_eq!(torus(Solid, 1.0, 2.0, i32::MAX, i32::MAX).err(), Some(TooLarge));
    assert_eq!(sponge(Solid, i32::MAX, [0.0; 3], 1.0).err(), Some(TooLarge));
}
