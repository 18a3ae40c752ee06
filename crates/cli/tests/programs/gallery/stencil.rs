use glam::{Vec2, Vec3, vec2, vec3};

use super::geometry::{Camera, Panel, Ray, WINDOW, on_floor, polar, rotation};
use super::{BACKDROP, BALL, BLUE, GOLD, HUES, IVORY, RED, SLATE, draw, draw_both, nearest_hue};

#[test]
fn a_mask_chooses_between_two_pictures() {
    let [masked, plain] = draw_both("stencil-mask");
    let ring = |pixel| {
        let distance = WINDOW.unflat(pixel).distance(vec2(0.7, -0.05));
        Some([0.8, 0.83].partition_point(|&radius| radius < distance))
    };
    for (pixel, ring) in WINDOW.survey(3, ring) {
        match ring {
            // Blue wires are added to slate.
            0 => assert!(masked.at(pixel).cmpge(SLATE - 0.004).all() && masked.hue(pixel) != Some(GOLD)),
            1 => masked.expect(pixel, IVORY, 1),
            _ => masked.expect(pixel, plain.at(pixel), 0),
        }
    }
}

#[test]
fn a_reflection_stays_inside_the_glass() {
    let [mirror, unmasked] = draw_both("stencil-mirror");
    let camera = Camera::new(WINDOW, [10.0, 20.0, 0.0, 0.0]);
    let tinted = mirror.at(camera.pixel(BALL * vec3(1.0, -1.0, 1.0)));
    assert_eq!(nearest_hue(tinted - 0.45 * vec3(0.2, 0.28, 0.4), &HUES), Some(RED));
    let beyond = |pixel| {
        let point = camera.ray(pixel).at_height(0.0);
        (point.z > 2.0 && point.length() > 3.3).then_some(())
    };
    let outside = WINDOW.survey(1, beyond);
    outside.iter().for_each(|&(pixel, ())| mirror.expect(pixel, BACKDROP, 1));
    assert!(outside.iter().any(|&(pixel, ())| unmasked.hue(pixel).is_some()));
}

#[test]
fn clearing_depth_in_the_glass_shows_the_room_behind_the_wall() {
    let [cleared, uncleared] = draw_both("wall-mirror");
    let image = Camera::new(WINDOW, [11.0, 16.0, 20.0, 1.1]).pixel(BALL.with_z(2.0 * -1.5 - BALL.z));
    assert_eq!(cleared.hue(image), Some(RED));
    uncleared.expect(image, BACKDROP, 1);
}

#[test]
fn an_outline_surrounds_an_object_and_covers_none_of_it() {
    let [outlined, plain] = draw_both("outlines");
    let camera = Camera::new(WINDOW, [9.5, 20.0, 0.0, 0.6]);
    let centre = camera.pixel(BALL);
    for step in 0..16 {
        let along = |distance: f32| centre + polar(distance, step as f32 / 16.0);
        let misses = |distance: &f32| camera.ray(along(*distance)).through_ball(BALL, 0.5).is_none();
        let edge = (0..100).map(|distance| distance as f32).find(misses).unwrap();
        outlined.expect(along(edge + 2.0), IVORY, 1);
        for pixel in [along(edge - 3.0), along(edge + 8.0)] {
            outlined.expect(pixel, plain.at(pixel), 0);
        }
    }
}

#[test]
fn a_decal_is_whole_where_the_depth_test_would_break_it() {
    let [decal, fighting] = draw_both("decals");
    let pip = Panel::around(Camera::new(WINDOW, [9.0, 30.0, 0.0, 0.7]).pixel(vec3(0.0, 1.8, 0.0)), 10.0);
    assert!(pip.pixels(1).all(|pixel| decal.hue(pixel) == Some(RED)));
    assert!(pip.pixels(1).any(|pixel| fighting.hue(pixel) != Some(RED)));
}

#[test]
fn the_cap_is_the_solids_cross_section() {
    let [capped, open] = draw_both("capping");
    let camera = Camera::new(WINDOW, [9.5, 32.0, 0.0, 1.1]);
    let is_cut = |pixel| {
        let point = camera.ray(pixel).at_height(1.35).with_y(0.05);
        let in_ring = vec2(point.x.hypot(point.z) - 2.1, point.y).length() < 0.4;
        Some(in_ring || point.length() < 0.45 || (1.0..1.3).contains(&point.length()))
    };
    for (pixel, is_cut) in WINDOW.survey(2, is_cut) {
        capped.expect(pixel, if is_cut { GOLD } else { open.at(pixel) }, 1);
    }
}

#[test]
fn a_concave_polygon_follows_the_odd_even_rule() {
    let (picture, panel) = (draw("concave-polygon"), Panel::cell(1, 2, 1));
    let corner = |index: u16| {
        let turns = f32::from(index) / 280.0;
        let point = polar(0.54, 2.0 * turns) + polar(0.36, -5.0 * turns);
        panel.flat(point.y, point.x)
    };
    let corners: Vec<_> = (0..=280).map(corner).collect();
    let is_inside = |pixel: Vec2| {
        let crosses = |edge: &&[Vec2]| {
            let (a, b) = (edge[0] - pixel, edge[1] - pixel);
            (a.y > 0.0) != (b.y > 0.0) && a.perp_dot(b) * (b.y - a.y) > 0.0
        };
        Some(corners.windows(2).filter(crosses).count() % 2 == 1)
    };
    for (pixel, is_inside) in panel.above_caption().survey(2, is_inside) {
        picture.expect(pixel, if is_inside { GOLD } else { BACKDROP }, 1);
    }
}

#[test]
fn csg_shows_the_surfaces_that_a_ray_tracer_finds() {
    let picture = draw("csg");
    let operations: [fn(bool, bool) -> bool; 3] = [|a, b| a || b, |a, b| a && b, |a, b| a && !b];
    for (index, operation) in operations.into_iter().enumerate() {
        let panel = Panel::cell(index, 3, 1);
        let camera = Camera::new(panel, [12.5, 24.0, 32.0, 0.0]);
        let surface = |pixel| {
            let ray = camera.ray(pixel);
            let spans = [ray.through_cube(), ray.through_ball(Vec3::ZERO, 1.3)];
            let enters_result = |&(distance, _): &(f32, Vec3)| {
                let [a, b] = spans.map(|span| span.is_some_and(|[from, to]| (from..to).contains(&distance)));
                operation(a, b)
            };
            let borders = spans
                .iter()
                .zip([GOLD, BLUE])
                .flat_map(|(span, hue)| span.iter().flatten().map(move |&distance| (distance, hue)));
            Some(borders.filter(enters_result).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, hue)| hue))
        };
        for (pixel, hue) in panel.above_caption().survey(3, surface) {
            assert_eq!(nearest_hue(picture.at(pixel), &[GOLD, BLUE]), hue, "at {pixel}");
        }
    }
}

#[test]
fn a_planar_shadow_darkens_each_pixel_once() {
    let [shadowed, plain] = draw_both("teapot");
    let shadow: Vec<_> = WINDOW.pixels(1).filter(|&pixel| shadowed.at(pixel) != plain.at(pixel)).collect();
    let share = |pixel| shadowed.at(pixel) - 0.4 * plain.at(pixel);
    assert!(shadow.iter().all(|&pixel| share(pixel).min_element() > -0.006));
    // The rest are at its edge, where only some samples are covered.
    let full = shadow.iter().filter(|&&pixel| share(pixel).max_element() < 0.006).count();
    assert!(full > 3000 && full > shadow.len() * 8 / 10, "{full} of {}", shadow.len());
}

#[test]
fn shadow_volumes_darken_the_floor_that_the_rings_hide_from_the_light() {
    let [shadowed, plain] = draw_both("shadow-volumes");
    let camera = Camera::new(WINDOW, [9.5, 30.0, -12.0, 0.8]);
    let rings = [(-1.5, 25.0), (-0.5, -65.0), (0.5, 25.0), (1.5, -65.0)]
        .map(|(place, pitch)| (on_floor(1.17 * place, 0.0).with_y(1.25), rotation(-pitch, 0.0)));
    let chain = |point: Vec3| {
        let local = rings.iter().map(|&(centre, unturn)| unturn * (point - centre));
        local.map(|p| vec2(p.truncate().length() - 0.8, p.z).length() - 0.2).fold(f32::MAX, f32::min)
    };
    let is_hidden = |pixel| {
        let (ray, light) = (camera.ray(pixel), vec3(-2.5, 7.0, 2.5));
        (!ray.meets(chain)).then(|| Ray::towards(ray.at_height(0.0), light).meets(chain))
    };
    for (pixel, is_hidden) in WINDOW.survey(2, is_hidden) {
        let lost = (plain.at(pixel) - shadowed.at(pixel)).x;
        assert!(if is_hidden { lost > 0.1 } else { lost == 0.0 }, "{lost} at {pixel}");
    }
}
