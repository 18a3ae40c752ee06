use glam::{Vec3, vec3};

use super::geometry::{Camera, Panel, WINDOW, on_floor};
use super::{BACKDROP, BALL, BLUE, IVORY, RED, draw, draw_both};

#[test]
fn each_cure_ends_the_fight_and_floats_alone_do_not() {
    let picture = draw("z-fighting");
    for (index, is_cured) in [false, true, true, false, true, true].into_iter().enumerate() {
        let centre = Camera::new(Panel::cell(index, 3, 2), [9.0, -42.0, 0.0, 0.0]).pixel(0.2 * Vec3::Y);
        let lost = Panel::around(centre, 36.0).pixels(1).filter(|&pixel| picture.hue(pixel) != Some(RED));
        assert_eq!(lost.count() == 0, is_cured, "panel {index}");
    }
}

#[test]
fn a_cube_hides_the_three_edges_whose_faces_both_look_away() {
    let [hidden, wireframe] = draw_both("hidden-lines");
    let camera = Camera::new(WINDOW, [10.5, 22.0, 31.0, 0.0]);
    let mut hidden_edges = 0;
    for axis in 0..3 {
        for [a, b] in [[-1.0, -1.0], [-1.0, 1.0], [1.0, -1.0], [1.0, 1.0]] {
            let normals = [a * Vec3::AXES[(axis + 1) % 3], b * Vec3::AXES[(axis + 2) % 3]];
            let middle = 0.85 * (normals[0] + normals[1]);
            let is_visible = normals.iter().any(|normal| normal.dot(camera.eye - middle) > 0.0);
            let pixel = camera.pixel(middle);
            assert_eq!(hidden.at(pixel).x > 0.6, is_visible, "the edge through {middle}");
            assert!(wireframe.at(pixel).x > 0.6);
            hidden_edges += usize::from(!is_visible);
        }
    }
    assert_eq!(hidden_edges, 3);
}

#[test]
fn peeled_layers_blend_in_depth_order() {
    // The central ray meets both sides of both balls head on, where alpha is 0.3.
    let expected = [BLUE, RED, RED, BLUE].iter().fold(BACKDROP, |behind, &glass| behind.lerp(glass, 0.3));
    draw("depth-peeling").expect(WINDOW.centre().with_x(300.0), expected, 2);
}

#[test]
fn ambient_occlusion_darkens_creases_and_leaves_open_floor() {
    let [occluded, plain] = draw_both("ambient-occlusion");
    let camera = Camera::new(WINDOW, [10.0, 26.0, -10.0, 0.7]);
    let open = camera.pixel(on_floor(0.0, 2.4));
    occluded.expect(open, BACKDROP + IVORY * 0.94, 1);
    // The ball hides less of the sky the further one goes from where it stands.
    let lost = [0.3, 0.5, 1.3].map(|distance| {
        let pixel = camera.pixel(BALL + vec3(0.0, -0.5, distance));
        (plain.at(pixel) - occluded.at(pixel)).x
    });
    assert!(lost[0] > 0.3 && lost[0] > lost[1] && lost[1] > 0.0 && lost[2] == 0.0, "{lost:?}");
}
