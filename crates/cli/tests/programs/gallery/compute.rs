//! The examples of storage buffers, images and atomics.

use glam::{Vec2, vec2};

use super::*;

const CENTRE: Vec2 = vec2(400.0, 250.0);

#[test]
fn each_star_goes_round_at_the_speed_of_its_orbit() {
    let [wound, straight] = draw_both("compute-particles");
    let blue_at = |picture: &Picture, radius: f32, angle: f32| {
        let pixel = CENTRE + CENTRE * radius * Vec2::from_angle(angle);
        picture.mean((0..81).map(|i| pixel + vec2((i % 9 - 4) as f32, (i / 9 - 4) as f32))).z - BACKDROP.z
    };
    for radius in [0.4f32, 0.55, 0.7] {
        // 48 steps of 1/32.
        let turned = 1.5 / radius.hypot(0.12);
        for (picture, arm) in [(&wound, turned), (&straight, 0.0)] {
            let [on, between] =
                [0.0, std::f32::consts::FRAC_PI_2].map(|by| blue_at(picture, radius, arm + by));
            assert!(on > 3.0 * between && on > 0.05, "at radius {radius}: {on} on the arm, {between} off it");
        }
    }
}

#[test]
fn sorted_lists_blend_in_depth_order() {
    // The central ray meets both sides of both balls head on, where alpha is 0.3.
    let over = |layers: [Vec3; 4]| layers.iter().fold(BACKDROP, |behind, &glass| behind.lerp(glass, 0.3));
    let [sorted, as_drawn] = draw_both("linked-lists");
    sorted.expect(CENTRE, over([BLUE, RED, RED, BLUE]), 2);
    as_drawn.expect(CENTRE, over([RED, RED, BLUE, BLUE]), 2);
}
