use std::collections::HashSet;

use glam::{Vec3, vec2, vec3};

use super::geometry::{Camera, Panel, WINDOW, polar};
use super::{BACKDROP, BALL, GOLD, HUES, RED, SLATE, draw, draw_both};

#[test]
fn only_panes_drawn_from_the_back_all_show() {
    let picture = draw("blending-order");
    let panes = [vec3(1.0, 0.25, 0.2), vec3(0.3, 0.9, 0.35), vec3(0.2, 0.5, 1.0)];
    for (index, shown) in [&panes[2..], &panes].into_iter().enumerate() {
        let pixel = Camera::new(Panel::cell(index, 2, 1), [9.5, 18.0, -28.0, 0.8]).pixel(vec3(0.0, 1.6, 0.0));
        picture.expect(pixel, shown.iter().fold(BACKDROP, |behind, &pane| behind.lerp(pane, 0.6)), 2);
    }
}

#[test]
fn the_blend_equations_do_their_arithmetic() {
    let picture = draw("blend-equations");
    let (s, d) = (vec3(0.2, 0.4, 0.8), vec3(0.9, 0.6, 0.2));
    for (index, expected) in
        [s + d, s - d, d - s, s.min(d), s.max(d), vec3(0.16, 0.96, 0.8)].iter().enumerate()
    {
        picture.expect(Panel::cell(index, 3, 2).flat(0.0, 0.2), *expected, 1);
    }
    picture.expect(Panel::cell(5, 3, 2).flat(0.0, -0.1), Vec3::splat(0.768), 1);
}

#[test]
fn each_buffer_blends_in_its_own_way() {
    let picture = draw("per-buffer-blending");
    let [a, b, c] = [vec3(0.9, 0.1, 0.1), vec3(0.05, 0.8, 0.1), vec3(0.05, 0.1, 0.8)];
    for (index, expected) in [c, a + b + c, (1.0 - a) * (1.0 - b) * (1.0 - c)].into_iter().enumerate() {
        picture.expect(Panel::cell(index, 3, 1).centre(), expected, 2);
    }
}

#[test]
fn each_logic_operation_is_its_own_truth_table() {
    let picture = draw("logic-operations");
    for operation in 0..16 {
        // From the lowest bit of the operation's number: both, source only, destination only, neither.
        for (bit, x) in [0.0, -0.6, 0.6, 1.2].into_iter().enumerate() {
            let expected = if operation >> bit & 1 == 1 { HUES[operation / 4].max(SLATE) } else { SLATE };
            picture.expect(Panel::cell(operation, 4, 4).flat(x, 0.175), expected, 1);
        }
    }
}

#[test]
fn xor_restores_the_backdrop_under_an_even_number_of_discs() {
    let picture = draw("logic-op-xor");
    let bytes = |pixel| (picture.at(pixel) * 255.0).round().as_uvec3();
    let backdrop = bytes(vec2(0.0, 0.0));
    let parity = |pixel| {
        let point = WINDOW.unflat(pixel);
        let discs = (0..18u8).filter(|&disc| point.distance(polar(0.42, f32::from(disc) / 18.0)) < 0.5);
        Some([discs.count() as u32 % 2, u32::from(point.abs().cmplt(vec2(1.4, 0.3)).all())])
    };
    for (pixel, [discs, band]) in WINDOW.survey(4, parity) {
        let drawn = (glam::uvec3(0xe0, 0xa8, 0x20) * discs) ^ (glam::uvec3(0x10, 0x70, 0xa0) * band);
        assert_eq!(bytes(pixel), backdrop ^ drawn, "at {pixel}");
    }
}

#[test]
fn alpha_tested_foliage_does_not_depend_on_order() {
    let [forwards, backwards] = draw_both("foliage");
    let [blended, tested] = [0, 1].map(|index| {
        Panel::cell(index, 2, 1).pixels(1).filter(|&pixel| forwards.at(pixel) != backwards.at(pixel)).count()
    });
    // Order still settles the samples where two fronds cross at the very same depth.
    assert!(blended > 5000 && tested < 20, "{blended} and {tested} pixels change");
}

#[test]
fn antialiased_lines_spread_the_same_ink_over_more_shades() {
    let picture = draw("smooth-lines");
    let [aliased, smooth, multisampled] = [0, 1, 2].map(|index| {
        let panel = Panel::cell(index, 3, 2);
        let shades: HashSet<_> = panel.pixels(1).map(|pixel| picture.at(pixel).x.to_bits()).collect();
        let covered = (picture.mean(panel.pixels(1)) - BACKDROP).x / (GOLD - BACKDROP).x;
        (shades.len(), covered * panel.size.element_product())
    });
    assert_eq!((aliased.0, multisampled.0), (2, 5), "four samples give five shades");
    assert!(smooth.0 > 16);
    // 36 chords, one pixel wide, less about a tenth where they cross.
    let area = 36.0 * polar(115.0, 0.0).distance(polar(115.0, 13.0 / 36.0));
    for ink in [smooth.1, multisampled.1] {
        assert!((0.85..1.0).contains(&(ink / area)), "{ink} of {area}");
    }
}

#[test]
fn the_scissor_box_confines_each_clear() {
    let [split, unconfined] = draw_both("split-views");
    for (x, y, ground) in
        [(399.0, 499.0, SLATE), (400.0, 499.0, BACKDROP), (0.0, 249.0, BACKDROP), (0.0, 250.0, SLATE)]
    {
        split.expect(vec2(x, y), ground, 1);
    }
    for (index, seen) in [(0, vec2(BALL.x, -BALL.z)), (2, vec2(BALL.x, BALL.y - 0.6))] {
        let pixel = Panel::cell(index, 2, 2).flat(seen.x / 2.2, seen.y / 2.2);
        assert_eq!(split.hue(pixel), Some(RED));
        unconfined.expect(pixel, SLATE, 1);
    }
}
