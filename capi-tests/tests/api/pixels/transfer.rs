//! Scales, biases, maps and index arithmetic (GL 3.3 section 3.7.6).

use super::*;

#[test]
fn colours_are_scaled_biased_and_then_mapped() {
    let _context = Setup::new(1, 1).create();
    glPixelTransferf(GL_RED_SCALE, 2.0);
    glPixelTransferf(GL_RED_BIAS, 0.25);
    assert_eq!(transferred([3, 1], GL_RED, &[0.0, 0.25, 1.0]), [0.25, 0.75, 2.25]);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 4, &[0.0, 0.5, 0.125, 7.0]);
    glPixelTransferi(GL_MAP_COLOR, 1);
    assert_eq!(transferred([3, 1], GL_RED, &[0.0, 0.25, 1.0]), [0.5, 0.125, 1.0]);
}

#[test]
fn indices_are_shifted_offset_and_looked_up_but_not_scaled() {
    let _context = Setup::new(1, 1).create();
    glPixelTransferf(GL_RED_SCALE, 0.0);
    glPixelTransferi(GL_INDEX_SHIFT, -1);
    glPixelTransferi(GL_INDEX_OFFSET, 3);
    glPixelMapusv(GL_PIXEL_MAP_I_TO_R, 4, &[0x0101, 0x0202, 0x0303, 0x0404]);
    upload(GL_RGBA8, [3, 1], [GL_COLOR_INDEX, GL_UNSIGNED_BYTE], &[0u8, 2, 5]);
    assert_eq!(download::<u8>(0, RED_BYTES, 3), [4, 1, 2]);
}

#[test]
fn depth_and_stencil_have_their_own_operations() {
    let _context = Setup::new(1, 1).create();
    glPixelTransferf(GL_DEPTH_SCALE, -1.0);
    glPixelTransferf(GL_DEPTH_BIAS, 1.0);
    glPixelTransferi(GL_INDEX_OFFSET, 1000);
    assert_eq!(read_depth(0, 0), 1.0);
    assert_eq!(read_as::<i32>([0, 0, 1, 1], GL_STENCIL_INDEX, GL_INT), [1000]);
    assert_eq!(read_as::<i8>([0, 0, 1, 1], GL_STENCIL_INDEX, GL_BYTE), [(1000 & 127) as i8]);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, &[77, 88]);
    glPixelTransferi(GL_MAP_STENCIL, 1);
    assert_eq!(read_as::<u32>([0, 0, 1, 1], GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), [0xffff_ff00 | 77]);
}

#[test]
fn maps_are_returned_in_any_type() {
    let _context = Setup::new(1, 1).create();
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 3, &[0.0, 0.2, 1.0]);
    glPixelMapusv(GL_PIXEL_MAP_I_TO_I, 2, &[5, 300]);
    assert_eq!(get_integer(GL_PIXEL_MAP_G_TO_G_SIZE), 3);
    assert_eq!(query(|out| glGetPixelMapusv(GL_PIXEL_MAP_G_TO_G, out)), [0, 0x3333, 0xffff]);
    assert_eq!(query(|out| glGetPixelMapfv(GL_PIXEL_MAP_I_TO_I, out)), [5.0, 300.0]);
    glGetnPixelMapuivARB(GL_PIXEL_MAP_I_TO_I, 7, &mut [0; 2]);
    assert_error(GL_INVALID_OPERATION);
    for size in [-1, 0, 3] {
        glPixelMapfv(GL_PIXEL_MAP_I_TO_R, size, &[0.0; 3]);
        assert_error(GL_INVALID_VALUE);
    }
}

#[test]
fn a_list_keeps_a_map_from_the_unpack_buffer() {
    let _context = Setup::new(1, 1).create();
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, generate(glGenBuffers));
    glBufferData(GL_PIXEL_UNPACK_BUFFER, 12, &[1u32, 2, 3], GL_STATIC_DRAW);
    glNewList(1, GL_COMPILE);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, Offset(4));
    glEndList();
    glBufferData(GL_PIXEL_UNPACK_BUFFER, 12, &[0u32; 3], GL_STATIC_DRAW);
    glCallList(1);
    assert_eq!(query(|out| glGetPixelMapuiv(GL_PIXEL_MAP_S_TO_S, out)), [2, 3]);
}

#[test]
fn an_index_buffer_reads_as_indices_bits_or_colours() {
    let _context = Setup::new(3, 1).color_index().create();
    glPixelTransferi(GL_INDEX_OFFSET, 5);
    assert_eq!(read_as::<f32>([0, 0, 1, 1], GL_COLOR_INDEX, GL_FLOAT), [5.0]);
    let mut bits = [0x01u8];
    glReadPixels(0, 0, 3, 1, GL_COLOR_INDEX, GL_BITMAP, &mut bits);
    assert_eq!(bits, [0xe1]);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, &[0.0, 1.0]);
    assert_pixel(0, 0, [0, 255, 0, 0]);
}

#[test]
fn a_float_index_is_shifted_with_its_fraction_and_rounded_for_the_lookup() {
    let _context = Setup::new(1, 1).create();
    glPixelMapusv(GL_PIXEL_MAP_I_TO_R, 8, &[0, 1, 2, 3, 4, 5, 6, 7].map(|index: u16| index * 0x0101));
    let indices = [0.25f32, 1.375, 2.75, -0.75];
    for (shift, expected) in [(0, [0, 1, 3, 7]), (2, [1, 6, 3, 5]), (-1, [0, 1, 1, 0]), (i32::MAX, [0; 4])] {
        glPixelTransferi(GL_INDEX_SHIFT, shift);
        upload(GL_RGBA8, [4, 1], [GL_COLOR_INDEX, GL_FLOAT], &indices);
        assert_eq!(download::<u8>(0, RED_BYTES, 4), expected, "shift {shift}");
    }
}

#[test]
fn a_drawn_colour_index_is_rounded_and_a_stencil_index_is_not() {
    let _context = Setup::new(1, 1).color_index().create();
    const HALF_2_875: u16 = 0x41c0;
    for (shift, offset, color, stencil) in [(0, 0, 3, 2), (1, 10, 16, 15)] {
        glPixelTransferi(GL_INDEX_SHIFT, shift);
        glPixelTransferi(GL_INDEX_OFFSET, offset);
        glDrawPixels(1, 1, GL_COLOR_INDEX, GL_HALF_FLOAT, &[HALF_2_875]);
        glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_FLOAT, &[2.875f32]);
        glPixelTransferi(GL_INDEX_SHIFT, 0);
        glPixelTransferi(GL_INDEX_OFFSET, 0);
        assert_eq!(read_as::<u32>([0, 0, 1, 1], GL_COLOR_INDEX, GL_UNSIGNED_INT), [color]);
        assert_eq!(read_stencil(0, 0), stencil);
    }
}
