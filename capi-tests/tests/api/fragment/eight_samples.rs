//! Eight samples, whose masks take two words.

use super::*;

#[test]
fn requests_are_rounded_up_to_four_or_eight() {
    let _context = context();
    let granted = |samples| {
        multisampled(samples);
        get_integer(GL_SAMPLES)
    };
    assert_eq!([2, 4, 5, 8].map(granted), [4, 4, 8, 8]);
    assert_eq!(get_integer(GL_MAX_SAMPLES), 8);
}

#[test]
fn the_first_release_still_has_four() {
    if rerun_with("TILEGL_OFFER", "0.1").is_none() {
        let _context = Setup::new(SIDE, SIDE).eight_samples().create();
        assert_eq!([GL_MAX_SAMPLES, GL_SAMPLES].map(get_integer), [4, 4]);
    }
}

#[test]
fn an_edge_passes_eight_levels_in_a_window() {
    let context = Setup::new(SIDE, SIDE).eight_samples().create();
    for eighths in 0..=8u32 {
        clear_all();
        cover_left_of(5.0 + eighths as f32 / 8.0);
        let expected = [((255 * eighths + 4) / 8) as u8; 4];
        assert_pixel(5, 2, expected);
        context.swap();
        assert_eq!(context.shown()[5][..3], expected[..3]);
    }
}

#[test]
fn the_sample_mask_applies_to_every_kind_of_primitive() {
    let _context = context();
    multisampled(8);
    glEnable(GL_SAMPLE_MASK);
    glEnable(GL_DEPTH_TEST);
    glPointSize(16.0);
    glWindowPos2i(0, 0);
    let bitmap = || glBitmap(SIDE, SIDE, 0.0, 0.0, 0.0, 0.0, &[0xffu8; 32]);
    let draws: [&dyn Fn(); 3] = [&fill_viewport, &|| draw_vertices(GL_POINTS, &[[0.0, 0.0]]), &bitmap];
    for (draw, mask) in draws.into_iter().flat_map(|draw| [0xe0u32, 0x01, 0x3c, 0].map(|mask| (draw, mask))) {
        clear_all();
        glSampleMaski(0, mask);
        assert_eq!(samples_passed(draw), PIXELS * mask.count_ones());
        assert_eq!(resolved(6, 3), [mask.count_ones() as f32 / 8.0; 4]);
    }
    glDisable(GL_MULTISAMPLE);
    for draw in draws {
        clear_all();
        assert_eq!(samples_passed(draw), PIXELS * 8);
    }
}

#[test]
fn later_draws_hide_only_the_samples_that_they_cover() {
    let _context = Setup::new(64, 64).eight_samples().create();
    clear_all();
    glEnable(GL_SAMPLE_MASK);
    for (mask, color) in [(0xff, WHITE), (0xff, RED), (0x0f, WHITE), (0x3f, GREEN), (0x0f, BLUE)] {
        glSampleMaski(0, mask);
        glColor4ubv(&color);
        fill_viewport();
    }
    assert_rect(0, 0, 64, 64, [64, 64, 128, 255]);
}
