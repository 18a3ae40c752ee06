//! Coverage, interpolation and outlines of polygons.

use super::{in_pixels, lit_pixels};
use fastrand::Rng;
use harness::*;

/// In 256ths of a pixel, by exact arithmetic. Left and bottom edges own the centres on them, as in Mesa.
fn covers(mut corners: [[i64; 2]; 3], [x, y]: [i32; 2]) -> bool {
    let side = |from: [i64; 2], to: [i64; 2], at: [i64; 2]| {
        (to[0] - from[0]) * (at[1] - from[1]) - (to[1] - from[1]) * (at[0] - from[0])
    };
    if side(corners[0], corners[1], corners[2]) < 0 {
        corners.swap(1, 2);
    }
    (0..3).all(|edge| {
        let (from, to) = (corners[edge], corners[(edge + 1) % 3]);
        let owns = from[1] > to[1] || (from[1] == to[1] && from[0] < to[0]);
        side(from, to, [x, y].map(|at| i64::from(at) * 256 + 128)) + i64::from(owns) > 0
    })
}

#[test]
fn a_triangle_covers_exactly_the_centres_inside_it() {
    let _context = in_pixels(Setup::new(128, 128));
    let mut random = Rng::with_seed(1);
    for round in 0..120 {
        // Half-pixel grids put many centres exactly on edges.
        let (reach, grid) = ([4, 30, 200, 3000][round % 4] * 256, [1, 128, 16][round % 3]);
        let centre = [0; 2].map(|_| random.i64(0..128 * 256));
        let corners = [0; 3].map(|_| centre.map(|at| (at + random.i64(-reach..reach)) / grid * grid));
        clear_to([0; 4]);
        draw_vertices(GL_TRIANGLES, &corners.map(|corner| corner.map(|at| at as f32 / 256.0)));
        let expected: Vec<_> =
            (0..128 * 128).map(|n| [n % 128, n / 128]).filter(|&at| covers(corners, at)).collect();
        assert!(lit_pixels() == expected, "{corners:?}");
    }
}

#[test]
fn colours_are_interpolated_in_perspective_and_depth_linearly() {
    let _context = Setup::new(65, 1).create();
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glBegin(GL_QUADS);
    for (x, y, w) in [(-1.0, -1.0, 1.0), (1.0, -1.0, 3.0), (1.0, 1.0, 3.0), (-1.0, 1.0, 1.0)] {
        glColor3f((x + 1.0) / 2.0, 0.0, 0.0);
        glVertex4f(x * w, y * w, 0.5 * x * w, w);
    }
    glEnd();
    // Halfway across, the far end weighs (1/6) / (1/2 + 1/6).
    assert_pixel(32, 0, [64, 0, 0, 255]);
    assert_near([read_depth(32, 0)], [0.5], 1e-6);
}

#[test]
fn a_triangle_that_passes_behind_the_eye_keeps_its_interpolation() {
    let _context = Setup::new(5, 4).create();
    glFrustum(-0.1, 0.1, -0.1, 0.1, 0.1, 100.0);
    glBegin(GL_TRIANGLES);
    for (x, z) in [(-50.0, 2.0), (50.0, 2.0), (0.0, -8.0)] {
        glColor3f((2.0 - z) / 10.0, 0.0, 0.0);
        glVertex3f(x, -1.0, z);
    }
    glEnd();
    // The rows look down by 3/4 and 1/4, so they meet the floor at depths 4/3 and 4.
    assert_pixel(2, 0, [85, 0, 0, 255]);
    assert_pixel(2, 1, [153, 0, 0, 255]);
    assert_pixel(2, 2, [0; 4]);
}

#[test]
fn an_outlined_quad_has_no_diagonal() {
    let _context = in_pixels(Setup::new(5, 5));
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (mode, convention) in
        [(GL_QUADS, GL_LAST_VERTEX_CONVENTION), (GL_POLYGON, GL_FIRST_VERTEX_CONVENTION)]
    {
        clear_to([0; 4]);
        glProvokingVertex(convention);
        draw_vertices(mode, &[[0.5, 0.5], [4.5, 0.5], [4.5, 4.5], [0.5, 4.5]]);
        let rim: Vec<_> = (0..25).map(|n| [n % 5, n / 5]).filter(|[x, y]| x % 4 == 0 || y % 4 == 0).collect();
        assert_eq!(lit_pixels(), rim);
    }
}

#[test]
fn polygon_offset_adds_the_slope_times_the_factor() {
    let _context = in_pixels(Setup::new(8, 1));
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(2.0, 0.0);
    draw_vertices(GL_QUADS, &[[0.0, 0.0, 1.0], [8.0, 0.0, 0.0], [8.0, 1.0, 0.0], [0.0, 1.0, 1.0]]);
    assert_near([read_depth(3, 0)], [(3.5 + 2.0) / 16.0], 1e-6);
}

#[test]
fn dithering_keeps_the_mean_on_a_565_target() {
    let _context = in_pixels(Setup::new(4, 4));
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB565, 4, 0);
    let total_red = || {
        glColor3f(10.25 / 31.0, 0.0, 0.0);
        glRecti(0, 0, 4, 4);
        read_as::<u16>([0, 0, 4, 4], GL_RGB, GL_UNSIGNED_SHORT_5_6_5)
            .iter()
            .map(|pixel| pixel >> 11)
            .sum::<u16>()
    };
    assert_eq!(total_red(), 16 * 10 + 4);
    glDisable(GL_DITHER);
    assert_eq!(total_red(), 16 * 10);
}

#[test]
fn a_bent_quad_has_the_same_depths_under_either_shade_model() {
    let _context = in_pixels(Setup::new(8, 8));
    glEnable(GL_DEPTH_TEST);
    let depths = |model| {
        glClear(GL_DEPTH_BUFFER_BIT);
        glShadeModel(model);
        draw_vertices(GL_QUADS, &[[0.0, 0.0, 0.5], [8.0, 0.0, 0.0], [8.0, 8.0, 0.5], [0.0, 8.0, 0.0]]);
        // On either diagonal, a corner's pixel is at most an eighth of the way to the other depth.
        assert_near([read_depth(0, 0), read_depth(7, 0)], [0.25, 0.5], 0.25 / 8.0 + 1e-6);
        read_as::<u32>([0, 0, 8, 8], GL_DEPTH_COMPONENT, GL_UNSIGNED_INT)
    };
    assert_eq!(depths(GL_SMOOTH), depths(GL_FLAT));
}
