use glam::{Vec2, Vec3, vec2, vec3};

use super::geometry::{Camera, Panel, WINDOW, polar, rotation};
use super::{BACKDROP, BLUE, GOLD, HUES, IVORY, RED, draw, draw_both, nearest_hue};
use crate::Picture;

/// The mean squared difference between neighbouring pixels.
fn sharpness(picture: &Picture, area: Panel) -> f32 {
    let steps = area.pixels(1).map(|pixel| picture.at(pixel).distance_squared(picture.at(pixel + Vec2::ONE)));
    steps.sum::<f32>() / area.size.element_product()
}

#[test]
fn only_the_plane_of_focus_stays_sharp() {
    let [lens, pinhole] = draw_both("depth-of-field");
    let camera = Camera::new(WINDOW, [9.0, 12.0, 0.0, 0.7]);
    let [focused, distant] = [vec3(-0.3, 1.1, 0.0), vec3(3.1, 1.1, -6.0)].map(|knob| {
        let area = Panel::around(camera.pixel(knob), 14.0);
        sharpness(&lens, area) / sharpness(&pinhole, area)
    });
    assert!(focused > 0.6 && distant < 0.2, "{focused} and {distant}");
}

#[test]
fn a_wheel_that_turns_through_its_pattern_shows_the_mean_colour() {
    let picture = draw("motion-blur");
    let camera = Camera::new(WINDOW, [9.5, 12.0, 0.0, 1.35]);
    for spoke in 0..12u8 {
        let on_wheel = |x: f32| {
            camera.pixel(vec3(x, 1.0, 0.0) + polar(0.6, (f32::from(spoke) + 0.5) / 12.0).extend(0.0))
        };
        picture.expect(on_wheel(-2.3), [RED, GOLD, BLUE][usize::from(spoke % 3)], 1);
        picture.expect(on_wheel(2.3), (RED + GOLD + BLUE) / 3.0, 2);
    }
}

#[test]
fn jittered_samples_converge_on_the_floors_mean() {
    let picture = draw("jitter-antialiasing");
    let [single, jittered] = [0, 1].map(|index| {
        let distant = Panel::around(Panel::cell(index, 2, 1).centre() + vec2(0.0, 135.0), 8.0);
        distant.pixels(1).map(|pixel| (picture.at(pixel).x - 0.4).abs()).sum::<f32>() / 256.0
    });
    // The tiles are 0.1 and 0.7, and 16 samples cut the error by at least the root of 16.
    assert!((single - 0.3).abs() < 0.01 && jittered < 0.3 / 4.0, "{single} and {jittered}");
}

#[test]
fn the_eyes_disagree_by_the_parallax_of_each_depth() {
    let picture = draw("anaglyph");
    let camera = Camera::new(WINDOW, [9.0, 14.0, 0.0, 0.9]);
    for index in [0.0, 1.0, 2.0, 3.0] {
        let ball = vec3(1.1 * index - 2.2, 2.6 - 0.14 * index, 2.0 - 1.5 * index);
        let [left, right] = [0, 2].map(|channel| {
            let is_ball = |pixel: &Vec2| picture.at(*pixel)[channel] > BACKDROP[channel] + 0.05;
            let area = Panel::around(camera.pixel(ball), if index == 0.0 { 40.0 } else { 34.0 });
            let covered: Vec<_> = area.pixels(1).filter(is_ball).collect();
            covered.iter().sum::<Vec2>() / covered.len() as f32
        });
        let parallax = 0.3 * camera.focal_length() * (1.0 / camera.depth(ball) - 1.0 / 9.0);
        assert!((left - right).abs_diff_eq(vec2(parallax, 0.0), 0.6), "{} for {parallax}", left - right);
    }
}

#[test]
fn indexed_lighting_stays_on_the_materials_ramp() {
    let picture = draw("indexed-colour");
    let ball = Panel::around(Camera::new(WINDOW, [10.0, 18.0, 0.0, 0.2]).pixel(vec3(-2.7, 0.45, 0.6)), 30.0);
    let ramp: Vec<_> =
        (0..12u8).map(|step| picture.at(WINDOW.flat(0.05 * f32::from(step) - 1.475, -0.75))).collect();
    assert!(ramp[8].abs_diff_eq(RED, 0.004) && ramp[11] == Vec3::ONE);
    assert!(ball.pixels(1).all(|pixel| ramp.contains(&picture.at(pixel))));
    assert!(
        ramp.iter().filter(|&&shade| ball.pixels(1).any(|pixel| picture.at(pixel) == shade)).count() >= 6
    );
}

#[test]
fn dithering_keeps_the_mean_that_rounding_loses() {
    let picture = draw("dithering");
    let [rounded, dithered] = [0, 1].map(|index| {
        let panel = Panel::cell(index, 2, 1);
        let is_four_bits =
            |pixel| (picture.at(pixel) * 15.0).abs_diff_eq((picture.at(pixel) * 15.0).round(), 0.001);
        assert!(panel.above_caption().pixels(1).all(is_four_bits));
        let error = |y: u16| {
            let sky = vec3(0.7, 0.3, 0.2).lerp(vec3(0.1, 0.1, 0.3), f32::from(y) / 500.0);
            let block = Panel::around(panel.corner + vec2(4.0, f32::from(y)), 4.0);
            (picture.mean(block.pixels(1)) - sky).abs().max_element()
        };
        (4..496).step_by(8).map(error).fold(0.0, f32::max)
    });
    assert!(rounded > 0.4 / 15.0 && dithered < 0.1 / 15.0, "{rounded} and {dithered}");
}

#[test]
fn a_rendered_texture_shows_on_the_cube() {
    let picture = draw("render-to-texture");
    let camera = Camera::new(WINDOW, [7.5, 26.0, 35.0, 0.85]);
    for face in [Vec3::Y, Vec3::Z, Vec3::NEG_X] {
        assert_eq!(picture.hue(camera.pixel(Vec3::Y + face)), Some(BLUE));
    }
    // The texture's own background, under light that is nearly white from above.
    let corner = picture.at(camera.pixel(vec3(0.8, 2.0, 0.8)));
    assert!(corner.abs_diff_eq(IVORY, 0.06), "{corner}");
}

#[test]
fn the_chrome_ball_reflects_each_neighbour_at_the_half_vector() {
    let picture = draw("cube-map-reflection");
    let (camera, centre) = (Camera::new(WINDOW, [10.0, 20.0, 0.0, 0.8]), 1.35 * Vec3::Y);
    for index in [0, 1, 2, 8, 9] {
        let ball = rotation(0.0, 36.0 * (index as f32 + 0.5)) * vec3(0.0, 0.45, 2.9);
        let halfway =
            |point: Vec3| ((ball - centre).normalize() + (camera.eye - point).normalize()).normalize();
        let point = (0..8).fold(centre, |point, _| centre + 1.35 * halfway(point));
        let reflection = picture.at(camera.pixel(point)) - vec3(0.04, 0.06, 0.09);
        assert_eq!(nearest_hue(reflection, &HUES), Some(HUES[index % 5]), "ball {index}");
    }
}

#[test]
fn feedback_decays_geometrically_by_either_route() {
    let picture = draw("temporal-feedback");
    let copied = Panel { corner: vec2(0.0, 100.0), size: Vec2::splat(400.0) };
    for pixel in copied.pixels(1) {
        picture.expect(pixel + vec2(400.0, 0.0), picture.at(pixel), 1);
    }
    for age in 0..8 {
        let dot = polar(0.84 * 0.92f32.powi(age), age as f32 * 15.0 / 360.0);
        picture.expect(copied.flat(dot.x, dot.y), RED * 0.95f32.powi(age), 3);
    }
}

#[test]
fn bloom_spreads_light_that_is_brighter_than_white() {
    let [bloom, plain] = draw_both("bloom");
    let orb = Camera::new(WINDOW, [10.0, 10.0, 0.0, 1.25]).pixel(vec3(-2.9, 2.2, 0.0));
    // Blue is 0.56 and the others are far above 1, which an 8-bit buffer would have clamped.
    plain.expect(orb, 1.0 - (-14.0 * GOLD * GOLD).exp(), 1);
    for direction in [Vec2::X, Vec2::Y, Vec2::NEG_X, Vec2::NEG_Y] {
        let halo = [22.0, 32.0, 42.0, 80.0].map(|distance| {
            let pixel = orb + distance * direction;
            (bloom.at(pixel) - plain.at(pixel)).x
        });
        assert!(halo[0] > 0.3 && halo.is_sorted_by(|a, b| a > b) && halo[3] < 0.005, "{halo:?}");
    }
}
