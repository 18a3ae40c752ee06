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
