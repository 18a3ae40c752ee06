//! Smooth and multisampled primitives cover their own area.

use super::in_pixels;
use harness::*;

const SHAPE: [[f32; 2]; 4] = [[5.2, 3.0], [25.2, 8.0], [22.2, 20.0], [2.2, 15.0]];
const SHAPE_AREA: f32 = 20.0 * 12.0 + 5.0 * 3.0;

fn covered_area(setup: Setup, smoothing: u32, scene: impl Fn()) -> f32 {
    let _context = in_pixels(setup);
    glEnable(smoothing);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    scene();
    read_pixels(0, 0, 32, 32).iter().map(|pixel| f32::from(pixel[0]) / 255.0).sum()
}

fn wide_line() {
    glLineWidth(2.5);
    draw_vertices(GL_LINES, &[[4.0, 4.0], [20.0, 16.0]]);
}

#[test]
fn smooth_primitives_cover_their_area() {
    let smooth = |smoothing, scene: &dyn Fn()| covered_area(Setup::new(32, 32), smoothing, scene);
    let point = smooth(GL_POINT_SMOOTH, &|| {
        glPointSize(10.0);
        draw_vertices(GL_POINTS, &[[15.3, 16.6]]);
    });
    let (line, polygon) =
        (smooth(GL_LINE_SMOOTH, &wide_line), smooth(GL_POLYGON_SMOOTH, &|| draw_vertices(GL_QUADS, &SHAPE)));
    assert_near([point, line, polygon], [25.0 * std::f32::consts::PI, 20.0 * 2.5, SHAPE_AREA], 1.0);
}

#[test]
fn a_smooth_quad_has_no_seam() {
    let _context = in_pixels(Setup::new(8, 8));
    glEnable(GL_POLYGON_SMOOTH);
    glRecti(0, 0, 8, 8);
    assert_rect(0, 0, 8, 8, [255; 4]);
}

#[test]
fn multisampled_primitives_cover_their_area() {
    let sampled = |scene: &dyn Fn()| covered_area(Setup::new(32, 32).multisample(), GL_MULTISAMPLE, scene);
    assert_near(
        [sampled(&wide_line), sampled(&|| draw_vertices(GL_QUADS, &SHAPE))],
        [20.0 * 2.5, SHAPE_AREA],
        1.5,
    );
}
