//! Pixel rectangles and bitmaps as fragments.

use super::*;

#[test]
fn drawn_pixels_are_zoomed_from_the_raster_position() {
    let _context = Setup::new(5, 3).create();
    glWindowPos2i(1, 2);
    glPixelZoom(2.0, -1.0);
    glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN, BLUE, WHITE]);
    assert_picture(&[".....", ".RRGG", ".BBWW"]);
}

#[test]
fn a_copy_may_overlap_its_source_and_start_outside_the_window() {
    let _context = Setup::new(5, 1).create();
    glDrawPixels(3, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, GREEN, BLUE]);
    glWindowPos2i(1, 0);
    glCopyPixels(-1, 0, 4, 1, GL_COLOR);
    assert_picture(&["RGRGB"]);
}

#[test]
fn bitmaps_take_the_raster_colour_and_follow_each_other() {
    let _context = Setup::new(7, 2).create();
    glColor3f(0.0, 1.0, 0.0);
    glWindowPos2i(1, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for _ in 0..2 {
        glBitmap(3, 2, 1.0, 1.0, 4.0, 0.0, &[0xbf, 0x40]);
    }
    assert_picture(&[".G...G.", "G.G.G.G"]);
}

#[test]
fn depth_and_stencil_are_stored_under_their_masks() {
    let _context = Setup::new(1, 1).create();
    glStencilMask(0x0f);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &[0x89ab_cdefu32]);
    assert_eq!(read_as::<u32>([0, 0, 1, 1], GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), [0x89ab_cd0f]);
}

#[test]
fn indices_are_mapped_and_masked_in_colour_index_mode() {
    let _context = Setup::new(2, 1).color_index().create();
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 2, &[7, 0x123]);
    glPixelTransferi(GL_MAP_COLOR, 1);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_BITMAP, &[0x80u8]);
    glPixelTransferi(GL_MAP_COLOR, 0);
    assert_eq!(read_as::<u32>([0, 0, 2, 1], GL_COLOR_INDEX, GL_UNSIGNED_INT), [0x23, 7]);
}

#[test]
fn a_resolve_averages_the_samples() {
    let _context = Setup::new(1, 1).multisample().create();
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 0b0100);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[200u8, 100, 40, 4]);
    assert_pixel(0, 0, [50, 25, 10, 1]);
}

/// Copies within a window of noise, and returns the window.
fn copied([x, y, width, height]: [i32; 4], [to_x, to_y]: [f32; 2]) -> Vec<[u8; 4]> {
    let noise: Vec<u32> = (1..=9 * 7u32).map(|index| index.wrapping_mul(0x9e37_79b9)).collect();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 9, 7, GL_RGBA, GL_UNSIGNED_BYTE, &noise);
    glWindowPos2f(to_x, to_y);
    glCopyPixels(x, y, width, height, GL_COLOR);
    read_pixels(0, 0, 9, 7)
}

#[test]
fn a_plain_copy_gives_what_its_fragments_would() {
    let _context = Setup::new(1, 1).create();
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 1, 7, 9);
    for internal in [GL_RGBA8, GL_RGB8, GL_RGB565, GL_RGBA16F, GL_RGBA8_SNORM, GL_LUMINANCE8_ALPHA8] {
        bind_image(GL_FRAMEBUFFER, internal, [9, 7], BYTES, &[BLACK; 9 * 7]);
        for area in [[1, 2, 6, 4], [-2, -1, 20, 6], [9, 0, 2, 2]] {
            for to in [[2.0, 2.0], [0.0, 2.0], [2.5, 3.5], [0.6, 0.4], [-3.0, -1.5], [1e20, 0.0]] {
                let plain = copied(area, to);
                // A test that always passes.
                glEnable(GL_ALPHA_TEST);
                assert_eq!(plain, copied(area, to), "{area:?} to {to:?} in {internal:#x}");
                glDisable(GL_ALPHA_TEST);
            }
        }
    }
}

#[test]
fn a_copy_goes_through_each_operation_that_is_set() {
    let fog = || {
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
        glFogCoordf(100.0);
        glEnable(GL_FOG);
    };
    let blend = || {
        glBlendFunc(GL_ZERO, GL_ONE);
        glEnable(GL_BLEND);
    };
    let cases: [(fn(), [u8; 4]); 7] = [
        (|| (), WHITE),
        (|| glColorMask(true, false, false, true), RED),
        (|| glPixelTransferf(GL_RED_SCALE, 0.0), [0, 255, 255, 255]),
        (|| glPixelZoom(0.0, 1.0), [0; 4]),
        (|| glEnable(GL_DEPTH_TEST), [0; 4]),
        (blend, [0; 4]),
        (fog, BLACK),
    ];
    for (index, (set, expected)) in cases.into_iter().enumerate() {
        let _context = Setup::new(2, 1).create();
        glClearDepth(0.0);
        glClear(GL_DEPTH_BUFFER_BIT);
        glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &WHITE);
        set();
        glWindowPos2i(1, 0);
        glCopyPixels(0, 0, 1, 1, GL_COLOR);
        assert_eq!(read_pixel(1, 0), expected, "case {index}");
    }
}

#[test]
fn every_bit_of_a_bitmap_reaches_its_pixel() {
    const SIDE: i32 = 80;
    let _context = Setup::new(SIDE, SIDE).create();
    let bytes: Vec<u8> = (0..12 * 90u32).map(|index| (index.wrapping_mul(0x9e37_79b9) >> 24) as u8).collect();
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 96);
    for ([left, bottom], [width, height], skipped, is_lsb_first) in [
        ([61, 59], [8, 13], 0, false),
        ([2, 1], [5, 3], 6, true),
        ([-7, -3], [83, 90], 11, false),
        ([3, 0], [70, 70], 3, true),
    ] {
        clear_to(BLACK);
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, skipped);
        glPixelStorei(GL_UNPACK_LSB_FIRST, i32::from(is_lsb_first));
        glWindowPos2i(left, bottom);
        glBitmap(width, height, 0.0, 0.0, 0.0, 0.0, &bytes);
        let is_set = |x: i32, y: i32| {
            let bit = (y * 96 + skipped + x) as usize;
            bytes[bit / 8] >> if is_lsb_first { bit % 8 } else { 7 - bit % 8 } & 1 != 0
        };
        for (index, pixel) in (0..).zip(read_pixels(0, 0, SIDE, SIDE)) {
            let (x, y) = (index % SIDE - left, index / SIDE - bottom);
            let is_drawn = (0..width).contains(&x) && (0..height).contains(&y) && is_set(x, y);
            assert_eq!(pixel, if is_drawn { WHITE } else { BLACK }, "bit {x},{y} of {width}x{height}");
        }
    }
}
