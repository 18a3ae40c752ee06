//! Cube maps.

use super::*;

/// The direction of a point of a face, with `s` and `t` from -1 to 1 (GL 3.3 table 3.21).
fn direction(face: usize, s: f32, t: f32) -> Vec4 {
    let [x, y, z] =
        [[1.0, -t, -s], [-1.0, -t, s], [s, 1.0, t], [s, -1.0, -t], [s, -t, 1.0], [-s, -t, -1.0]][face];
    [x, y, z, 0.0]
}

/// Binds a cube map of 4x4 faces whose texels hold the directions of their centres, and returns those.
fn cube_of_directions() -> Vec<Vec4> {
    let centre = |index: usize| index as f32 / 2.0 - 0.75;
    let texels: Vec<Vec4> =
        (0..96).map(|index| direction(index / 16, centre(index % 4), centre(index / 4 % 4))).collect();
    for (target, face) in (GL_TEXTURE_CUBE_MAP_POSITIVE_X..).zip(texels.chunks(16)) {
        glTexImage2D(target, 0, GL_RGBA32F, 4, 4, 0, GL_RGBA, GL_FLOAT, face);
    }
    set_filters(GL_TEXTURE_CUBE_MAP, GL_LINEAR, GL_LINEAR);
    set_wrap(GL_TEXTURE_CUBE_MAP, GL_CLAMP_TO_EDGE);
    texels
}

#[test]
fn a_direction_finds_its_face_and_texel() {
    let _context = Setup::new(1, 1).create();
    let centres = cube_of_directions();
    assert_eq!(Lookup::new("samplerCube", "texture(image, 4.0 * p.xyz)").run(&centres), centres);
}

#[test]
fn seamless_filtering_blends_across_every_edge_and_corner() {
    let _context = Setup::new(1, 1).create();
    cube_of_directions();
    let lookup = Lookup::new("samplerCube", "texture(image, p.xyz)");
    assert_near(lookup.at([1.0, 0.999, 0.25, 0.0]), [1.0, 0.75, 0.25, 0.0], 1e-5);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    // A texel's centre is at 1 on its face's axis, and at 0.75 on the axes of the faces beside it.
    let edges = [[1.0, 0.25], [-1.0, 0.5], [-0.75, 1.0], [0.25, -1.0]].map(|at| (at, 1.75 / 2.0));
    let corners = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]].map(|at| (at, 2.5 / 3.0));
    for ([s, t], mean) in edges.into_iter().chain(corners) {
        let inputs: Vec<Vec4> = (0..6).map(|face| direction(face, s, t)).collect();
        for (p, actual) in inputs.iter().zip(lookup.run(&inputs)) {
            assert_near(actual, p.map(|along| if along.abs() == 1.0 { along * mean } else { along }), 1e-5);
        }
    }
}

#[test]
fn the_level_does_not_jump_where_faces_meet() {
    let _context = Setup::new(1, 1).create();
    for (face, level) in (0..6).flat_map(|face| (0..5).map(move |level| (face, level))) {
        let (target, side) = (GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 16 >> level);
        glTexImage2D(target, level, GL_R32F, side, side, 0, GL_RED, GL_FLOAT, &[level as f32; 256]);
    }
    set_filters(GL_TEXTURE_CUBE_MAP, GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST);
    // A pixel is a quarter of the way from the centre of a face to its edge, which is two texels.
    let lookup = Lookup::new(
        "samplerCube",
        "texture(image, vec3(1.0, gl_FragCoord.y / 4.0, 1.0 + (gl_FragCoord.x - 3.0) / 64.0))",
    );
    assert_eq!(lookup.run(&[[0.0; 4]; 16]), [[1.0, 0.0, 0.0, 1.0]; 16]);
}
