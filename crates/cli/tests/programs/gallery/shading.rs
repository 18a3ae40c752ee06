use glam::{Vec2, Vec3, vec2, vec3};

use super::geometry::{Camera, Panel, Ray, WINDOW, on_floor, polar, rotation};
use super::{BACKDROP, BALL, BLUE, GOLD, HUES, IVORY, RED, TEAL, draw, draw_both};

/// `reflected` in core.h.
fn reflected(surface: Vec3, normal: Vec3, to_eye: Vec3, to_light: Vec3) -> Vec3 {
    let shine = 0.6 * normal.dot((to_light + to_eye).normalize()).max(0.0).powi(60);
    normal.dot(to_light).max(0.0) * (surface + shine)
}

#[test]
fn deferred_lamps_sum_as_forward_shading_would() {
    let picture = draw("deferred-shading");
    let camera = Camera::new(WINDOW, [10.5, 28.0, 0.0, 0.4]);
    for (x, z, tile) in [(-0.5, 2.5, 0.7), (0.5, 2.5, 1.0), (-1.5, 2.5, 1.0), (1.5, 2.5, 0.7)] {
        let pixel = camera.pixel(on_floor(x, z)).floor() + 0.5;
        let point = camera.ray(pixel).at_height(0.0);
        let surface = IVORY * tile * (1.0 - point.length() / 10.0).powi(2);
        let lamp = |index: usize| {
            let place = 0.85 * (index as f32 + 3.0).sqrt() * Vec2::from_angle(2.399_963 * index as f32);
            let to_lamp = vec3(place.x, if index < 3 { 1.5 } else { 0.45 }, place.y) - point;
            let light = 2.0 * (1.0 - to_lamp.length() / 1.7).max(0.0) * HUES[index % 5];
            light * reflected(surface, Vec3::Y, (camera.eye - point).normalize(), to_lamp.normalize())
        };
        picture.expect(pixel, 0.5 * BACKDROP + 0.06 * surface + (0..40).map(lamp).sum::<Vec3>(), 3);
    }
}

#[test]
fn height_picks_the_colour_and_detail_averages_out() {
    let [detailed, plain] = draw_both("terrain");
    let sea = Panel::around(vec2(50.0, 40.0), 32.0);
    let facing = |light: Vec3| light.normalize().y;
    let light = 0.2
        + facing(vec3(-0.5, 1.0, 0.7)) * vec3(1.0, 0.95, 0.85)
        + facing(vec3(1.0, 0.3, -0.3)) * vec3(0.3, 0.4, 0.65);
    let water = 0.85 * light * vec3(30.0, 95.0, 160.0) / 255.0;
    sea.pixels(4).for_each(|pixel| plain.expect(pixel, water, 2));
    assert!(detailed.mean(sea.pixels(1)).abs_diff_eq(water, 0.015));
    assert!(sea.pixels(1).any(|pixel| !detailed.at(pixel).abs_diff_eq(water, 0.04)));
    assert!(WINDOW.pixels(2).any(|pixel| plain.at(pixel).min_element() > 0.8), "the peaks reach the snow");
}

#[test]
fn slices_show_the_first_solid_along_each_ray() {
    let picture = draw("volume");
    let turn = rotation(0.0, 12.0) * glam::Mat3::from_rotation_z(-20f32.to_radians());
    let seen = |pixel| {
        let wave = |slice: u8| {
            let p = turn * (WINDOW.unflat(pixel) / 1.15).extend(1.0 - f32::from(slice) / 48.0);
            19.0 * p.x * (5.0 * p.x * p.x - 3.0 * p.length_squared()) * (-8.0 * p.length_squared()).exp()
        };
        // Haze of the other sign in front would tint the solid, so such rays are left out.
        let mut samples = (0..96).map(wave).skip_while(|value| value.abs() < 0.035).peekable();
        let Some(&first) = samples.peek() else { return Some(None) };
        let is_solid = samples.take_while(|value| value * first > 0.0).any(|value| value.abs() > 0.2);
        is_solid.then_some(Some(if first > 0.0 { GOLD } else { BLUE }))
    };
    for (pixel, hue) in WINDOW.survey(3, seen) {
        assert_eq!(picture.hue(pixel), hue, "at {pixel}");
    }
}

#[test]
fn each_petal_of_the_slide_lands_where_the_projector_points_it() {
    let picture = draw("projective-texture");
    let (camera, projector) =
        (Camera::new(WINDOW, [10.0, 32.0, 0.0, 0.3]), Camera::new(WINDOW, [12.0, 62.0, 25.0, 0.0]));
    for petal in [7, 8] {
        let on_slide = polar(2.5 / 3.1, (petal as f32 + 0.5) / 10.0);
        let point = projector.ray(WINDOW.flat(on_slide.x, on_slide.y)).at_height(0.0);
        picture.expect(camera.pixel(point), 0.8 * (0.13 + HUES[(petal + 4) % 5]).min(Vec3::ONE), 2);
    }
}

#[test]
fn the_shadow_map_hides_what_the_ball_hides_and_nothing_else() {
    let [shadowed, plain] = draw_both("shadow-mapping");
    let camera = Camera::new(WINDOW, [10.5, 30.0, 0.0, 0.4]);
    let light = Camera::new(WINDOW, [14.0, 42.0, 55.0, 0.0]).eye;
    let is_hidden = |pixel| {
        let ray = camera.ray(pixel);
        let to_light = Ray::towards(ray.at_height(0.0), light);
        // The band between the two radii is the soft edge.
        let [deep, near] = [0.44, 0.54].map(|radius| to_light.through_ball(BALL, radius).is_some());
        (ray.through_ball(BALL, 0.5).is_none() && deep == near).then_some(deep)
    };
    for (pixel, is_hidden) in Panel::around(camera.pixel(BALL) + vec2(20.0, -30.0), 60.0).survey(2, is_hidden)
    {
        let lost = (plain.at(pixel) - shadowed.at(pixel)).x;
        assert!(if is_hidden { lost > 0.1 } else { lost == 0.0 }, "{lost} at {pixel}");
    }
    let lit_side = camera.pixel(BALL + 0.5 * (light - BALL).normalize());
    Panel::around(lit_side, 8.0).pixels(1).for_each(|pixel| shadowed.expect(pixel, plain.at(pixel), 0));
}

#[test]
fn only_fragment_lighting_reaches_the_highlights_peak() {
    let picture = draw("vertex-fragment-lighting");
    let (light, eye) = (vec3(-0.48, 0.6, 0.64), 9.0 * Vec3::Z);
    let normal = (0..8).fold(light, |normal, _| (light + (eye - 1.5 * normal).normalize()).normalize());
    let direct = reflected(BLUE, normal, (eye - 1.5 * normal).normalize(), light);
    let peak = (BACKDROP + BLUE * (0.17 + 0.08 * normal.y) + 0.8 * direct).x;
    let [vertex, fragment] = [0, 1]
        .map(|index| Panel::cell(index, 2, 1).pixels(1).map(|pixel| picture.at(pixel).x).fold(0.0, f32::max));
    assert!((fragment - peak).abs() < 0.01 && vertex < peak - 0.15, "{vertex} and {fragment} for {peak}");
}

#[test]
fn point_spheres_hide_each_other_as_real_ones_do() {
    let picture = draw("point-spheres");
    let atom = |index: i16| {
        let (rung, step) = (index / 7, index % 7 - 3);
        let along = (f32::from(rung) - 11.5) * 0.118;
        let out = 0.17 * f32::from(step) * Vec2::from_angle(0.36 * f32::from(rung));
        let (radius, hue) = match step {
            3 => (0.15, RED),
            -3 => (0.15, BLUE),
            _ => (0.1, if step + rung % 2 > 0 { GOLD } else { TEAL }),
        };
        (vec3(along, out.x + 0.15 * along, out.y), radius, hue)
    };
    let atoms: Vec<_> = (0..24 * 7).map(atom).collect();
    let nearest = |pixel| {
        let ray = Ray { origin: WINDOW.unflat(pixel).extend(1.0), direction: Vec3::NEG_Z };
        let hits = atoms
            .iter()
            .filter_map(|&(centre, radius, hue)| Some((ray.through_ball(centre, radius)?[0], hue)));
        Some(hits.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, hue)| hue))
    };
    for (pixel, hue) in WINDOW.survey(5, nearest) {
        // Highlights and shaded sides have no colour to name.
        let is_extreme = hue.is_some() && !(0.3..1.0).contains(&picture.at(pixel).max_element());
        assert!(is_extreme || picture.hue(pixel) == hue, "at {pixel}");
    }
}
