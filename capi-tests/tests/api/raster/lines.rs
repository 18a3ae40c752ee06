//! Aliased lines and points.

use super::{in_pixels, lit_pixels};
use fastrand::Rng;
use harness::*;

/// The diamond-exit rule by brute force, in 256ths of a pixel (GL 3.3 section 3.5.1).
fn leaves_diamond(ends: [[i32; 2]; 2], pixel: [i32; 2]) -> bool {
    const NUDGE: [f64; 2] = [1e-5, 1e-10];
    // Turned by 45 degrees, the diamond is a square.
    let [from, to] = ends.map(|end| {
        let [x, y] = [0, 1].map(|axis| f64::from(end[axis] - pixel[axis] * 256 - 128) - NUDGE[axis]);
        [x + y, x - y]
    });
    let (mut enters, mut leaves) = (0.0f64, f64::INFINITY);
    for axis in 0..2 {
        let [a, b] = [-128.0, 128.0].map(|side| (side - from[axis]) / (to[axis] - from[axis]));
        (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
    }
    enters < leaves && leaves <= 1.0
}

#[test]
fn lines_follow_the_diamond_exit_rule() {
    let _context = in_pixels(Setup::new(128, 128));
    let mut random = Rng::with_seed(2);
    for round in 0..150 {
        let reach = [3, 60][round % 2] * 256;
        let ends = [0; 2].map(|_| [0; 2].map(|_| 64 * 256 + random.i32(-reach..reach)));
        clear_to([0; 4]);
        draw_vertices(GL_LINES, &ends.map(|end| end.map(|at| at as f32 / 256.0)));
        let all = (0..128 * 128).map(|n| [n % 128, n / 128]);
        assert_eq!(
            lit_pixels(),
            all.filter(|&pixel| leaves_diamond(ends, pixel)).collect::<Vec<_>>(),
            "{ends:?}"
        );
    }
}

#[test]
fn a_wide_line_is_a_column_of_pixels_at_each_step() {
    let _context = in_pixels(Setup::new(4, 6));
    glLineWidth(3.0);
    draw_vertices(GL_LINES, &[[0.5, 1.5], [2.5, 3.5]]);
    assert_eq!(lit_pixels(), [[0, 0], [0, 1], [1, 1], [0, 2], [1, 2], [1, 3]]);
}

/// GL 3.3 section 3.5.2: the thin line is moved down, or left, by half the extra width and then repeated.
#[test]
fn a_wide_line_is_thin_ones_side_by_side() {
    let _context = in_pixels(Setup::new(150, 150));
    let mut random = Rng::with_seed(4);
    for _ in 0..100 {
        let (width, ends) =
            (random.i32(2..24), [0; 2].map(|_| [0; 2].map(|_| random.i32(16 * 256..134 * 256))));
        let minor = usize::from((ends[0][0] - ends[1][0]).abs() >= (ends[0][1] - ends[1][1]).abs());
        let draw = |shift: i32| {
            let shifted =
                |end: [i32; 2]| [0, 1].map(|axis| end[axis] + if axis == minor { shift } else { 0 });
            draw_vertices(GL_LINES, &ends.map(|end| shifted(end).map(|at| at as f32 / 256.0)));
        };
        clear_to([0; 4]);
        glLineWidth(1.0);
        (0..width).for_each(|row| draw(256 * row - 128 * (width - 1)));
        let expected = lit_pixels();
        clear_to([0; 4]);
        glLineWidth(width as f32);
        draw(0);
        assert!(lit_pixels() == expected, "{ends:?}, {width} wide");
    }
}

#[test]
fn a_stipple_continues_along_a_strip_and_restarts_with_each_separate_line() {
    let _context = in_pixels(Setup::new(12, 2));
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, 0b1_0101);
    draw_vertices(GL_LINE_STRIP, &[[0.5, 0.5], [3.5, 0.5], [11.5, 0.5]]);
    draw_vertices(GL_LINES, &[[11.5, 1.5], [8.5, 1.5], [8.5, 1.5], [5.5, 1.5]]);
    assert_eq!(
        lit_pixels(),
        [[0, 0], [1, 0], [4, 0], [5, 0], [8, 0], [9, 0], [7, 1], [8, 1], [10, 1], [11, 1]]
    );
}

#[test]
fn an_even_point_centres_on_the_nearest_corner_and_an_odd_one_on_its_pixel() {
    let _context = in_pixels(Setup::new(8, 4));
    glPointSize(2.2);
    draw_vertices(GL_POINTS, &[[1.7, 1.2]]);
    glPointSize(1.4);
    draw_vertices(GL_POINTS, &[[6.9, 3.0]]);
    assert_eq!(lit_pixels(), [[1, 0], [2, 0], [1, 1], [2, 1], [6, 3]]);
}

#[test]
fn a_level_line_between_whole_coordinates_covers_the_pixels_between_them() {
    let _context = in_pixels(Setup::new(5, 2));
    draw_vertices(GL_LINES, &[[1.0, 0.5], [3.0, 0.5], [4.0, 1.5], [2.0, 1.5]]);
    assert_eq!(lit_pixels(), [[1, 0], [2, 0], [2, 1], [3, 1]]);
}
