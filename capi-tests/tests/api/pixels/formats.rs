//! Formats and types (GL 3.3 tables 3.5 to 3.13), and mipmap filtering.

use super::*;

#[test]
fn packed_types_place_their_components_as_the_tables_say() {
    let _context = Setup::new(1, 1).create();
    // Red is at its largest, green is a third or a seventh of it, and the rest are zero.
    let cases: [(u32, u32, u32, f32); 13] = [
        (GL_RGB, GL_UNSIGNED_BYTE_3_3_2, 0xe0 | 1 << 2, 1.0 / 7.0),
        (GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, 7 | 1 << 3, 1.0 / 7.0),
        (GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 0xf800 | 21 << 5, 1.0 / 3.0),
        (GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV, 31 | 21 << 5, 1.0 / 3.0),
        (GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 0xf500, 1.0 / 3.0),
        (GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV, 0x0f50, 1.0 / 3.0),
        (GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, 0xf800 | 1 << 6, 1.0 / 31.0),
        (GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, 31 << 10 | 1 << 5, 1.0 / 31.0),
        (GL_ABGR_EXT, GL_UNSIGNED_INT_8_8_8_8, 0x55ff, 1.0 / 3.0),
        (GL_RGBA, GL_UNSIGNED_INT_10_10_10_2, 1023 << 22 | 341 << 12, 1.0 / 3.0),
        (GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, 1023 << 20 | 341 << 10, 1.0 / 3.0),
        (GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV, 15 << 6 | 14 << 17, 0.5),
        (GL_RGB, GL_UNSIGNED_INT_5_9_9_9_REV, 16 << 27 | 256 | 128 << 9, 0.5),
    ];
    for (format, data_type, word, green) in cases {
        upload(GL_RGBA32F, [1, 1], [format, data_type], &[word]);
        let alpha = if format == GL_RGB { 1.0 } else { 0.0 };
        assert_near(download(0, FLOATS, 1)[0], [1.0, green, 0.0, alpha], 1e-6);
        assert_eq!(download::<u32>(0, [format, data_type], 1), [word], "type {data_type:#x}");
    }
}

#[test]
fn byte_formats_expand_to_rgba_at_every_width() {
    let _context = Setup::new(1, 1).create();
    type Expand = fn(&[u8]) -> [u8; 4];
    let cases: [(u32, usize, Expand); 7] = [
        (GL_RGB, 3, |p| [p[0], p[1], p[2], 255]),
        (GL_BGR, 3, |p| [p[2], p[1], p[0], 255]),
        (GL_BGRA, 4, |p| [p[2], p[1], p[0], p[3]]),
        (GL_GREEN, 1, |p| [0, p[0], 0, 255]),
        (GL_ALPHA, 1, |p| [0, 0, 0, p[0]]),
        (GL_LUMINANCE, 1, |p| [p[0], p[0], p[0], 255]),
        (GL_LUMINANCE_ALPHA, 2, |p| [p[0], p[0], p[0], p[1]]),
    ];
    for (format, bytes, expand) in cases {
        for width in 1..24 {
            let source: Vec<u8> = (1..=(width * bytes) as u8).collect();
            upload(GL_RGBA8, [width as i32, 1], [format, GL_UNSIGNED_BYTE], &source);
            assert_eq!(
                download::<[u8; 4]>(0, BYTES, width),
                source.chunks(bytes).map(expand).collect::<Vec<_>>()
            );
            let returned = download::<u8>(0, [format, GL_UNSIGNED_BYTE], source.len() + 16);
            assert_eq!(returned, [&source[..], &[0; 16]].concat());
        }
    }
}

#[test]
fn an_image_large_enough_for_several_threads_keeps_every_pixel() {
    let _context = Setup::new(1, 1).create();
    let source: Vec<[u8; 3]> =
        (0..700 * 500u32).map(|index| [0, 8, 16].map(|shift| (index >> shift) as u8)).collect();
    upload(GL_RGBA8, [700, 500], [GL_BGR, GL_UNSIGNED_BYTE], &source);
    let expected: Vec<[u8; 4]> = source.iter().map(|&[blue, green, red]| [red, green, blue, 255]).collect();
    assert!(download::<[u8; 4]>(0, BYTES, source.len()) == expected);
}

#[test]
fn luminance_is_a_sum_from_a_framebuffer_but_red_from_a_texture() {
    let _context = Setup::new(1, 1).create();
    bind_image(GL_FRAMEBUFFER, GL_RGBA8, [2, 1], BYTES, &[[10u8, 20, 30, 40], [100, 100, 100, 0]]);
    assert_eq!(read_as::<u8>([0, 0, 2, 1], GL_LUMINANCE, GL_UNSIGNED_BYTE), [60, 255]);
    assert_eq!(download::<u8>(0, [GL_LUMINANCE, GL_UNSIGNED_BYTE], 2), [10, 100]);
    upload(GL_LUMINANCE8_ALPHA8, [1, 1], BYTES, &[10u8, 20, 30, 40]);
    assert_eq!(download::<u8>(0, BYTES, 4), [10, 0, 0, 40]);
}

#[test]
fn integers_are_clamped_to_the_destination() {
    let _context = Setup::new(1, 1).create();
    upload(GL_RGBA16I, [1, 1], [GL_RGBA_INTEGER, GL_INT], &[-70000, -5, 300, 70000]);
    assert_eq!(download::<i32>(0, [GL_RGBA_INTEGER, GL_INT], 4), [-32768, -5, 300, 32767]);
    assert_eq!(download::<u8>(0, [GL_RGBA_INTEGER, GL_UNSIGNED_BYTE], 4), [0, 0, 255, 255]);
}

#[test]
fn depth_and_stencil_are_converted_apart() {
    let _context = Setup::new(1, 1).create();
    let packed = [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8];
    let words = [0xffff_ff12u32, 0x8000_0134, 0x0000_0156, 0x7fff_ff78, 0xabcd_ef9a];
    upload(GL_DEPTH32F_STENCIL8, [5, 1], packed, &words);
    assert_eq!(download::<u32>(0, packed, 5), words);
    upload(GL_DEPTH24_STENCIL8, [5, 1], packed, &words);
    assert_eq!(download::<u32>(0, packed, 5), words);
    assert_eq!(
        download::<u32>(0, [GL_DEPTH_COMPONENT, GL_UNSIGNED_INT], 5)[..3],
        [u32::MAX, 0x8000_0180, 0x100]
    );
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &[-1.0f32, 2.0]);
    assert_eq!(download::<u32>(0, packed, 5)[..2], [0x12, 0xffff_ff34]);
}

#[test]
fn the_read_clamp_follows_its_mode() {
    let _context = Setup::new(1, 1).create();
    bind_image(GL_FRAMEBUFFER, GL_RGBA32F, [1, 1], FLOATS, &[-1.0f32, 0.5, 2.0, 3.0]);
    assert_eq!(read_float_pixel(0, 0), [-1.0, 0.5, 2.0, 3.0]);
    glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    assert_eq!(read_float_pixel(0, 0), [0.0, 0.5, 1.0, 1.0]);
}

#[test]
fn mismatched_formats_and_types_are_errors() {
    let _context = Setup::new(1, 1).depth_stencil(24, 0).create();
    for (format, data_type, error) in [
        (GL_RGBA8, GL_UNSIGNED_BYTE, GL_INVALID_ENUM),
        (GL_RGBA, GL_DOUBLE, GL_INVALID_ENUM),
        (GL_RGBA, GL_BITMAP, GL_INVALID_ENUM),
        (GL_RGBA_INTEGER, GL_FLOAT, GL_INVALID_ENUM),
        (GL_DEPTH_STENCIL, GL_FLOAT, GL_INVALID_ENUM),
        (GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, GL_INVALID_OPERATION),
        (GL_RGB, GL_UNSIGNED_INT_8_8_8_8, GL_INVALID_OPERATION),
        (GL_DEPTH_COMPONENT, GL_UNSIGNED_INT_24_8, GL_INVALID_OPERATION),
        (GL_RGBA_INTEGER, GL_INT, GL_INVALID_OPERATION),
        (GL_COLOR_INDEX, GL_INT, GL_INVALID_OPERATION),
    ] {
        glReadPixels(0, 0, 1, 1, format, data_type, &mut [0u32; 4]);
        assert_error(error);
    }
}

#[test]
fn mipmaps_average_squares() {
    let _context = Setup::new(1, 1).create();
    let levels = |internal, client, data: &[u8]| {
        upload(internal, [2, 2], client, data);
        glGenerateMipmap(GL_TEXTURE_2D);
        download::<u8>(1, BYTES, 4)
    };
    let corners = [[0, 10, 255, 1], [4, 20, 255, 1], [8, 30, 255, 2], [12, 40, 255, 3]];
    assert_eq!(levels(GL_RGBA8, BYTES, corners.as_flattened()), [6, 25, 255, 2]);
    assert_eq!(levels(GL_RG8, BYTES, corners.as_flattened()), [6, 25, 0, 255]);
    assert_eq!(levels(GL_RGBA16, BYTES, corners.as_flattened()), [6, 25, 255, 2]);
    // Half of the light is code 188.
    assert_eq!(levels(GL_SRGB8, BYTES, [BLACK, WHITE, BLACK, WHITE].as_flattened()), [188, 188, 188, 255]);
}

#[test]
fn mipmaps_of_wide_channels_average_every_square_of_a_long_row() {
    let _context = Setup::new(1, 1).create();
    const WIDTH: usize = 2 * 301;
    // Sixteenths, whose averages a half holds exactly.
    let value = |x: usize, y: usize, lane: usize| ((x * 7 + y * 3 + lane * 5) % 17) as f32 / 16.0;
    let formats = [
        (GL_RED, 1, [GL_R16F, GL_R32F, GL_R16]),
        (GL_RG, 2, [GL_RG16F, GL_RG32F, GL_RG16]),
        (GL_RGBA, 4, [GL_RGBA16F, GL_RGBA32F, GL_RGBA16]),
    ];
    for (format, lanes, internals) in formats {
        let at = |index: usize, width: usize| (index / lanes % width, index / lanes / width, index % lanes);
        let source: Vec<f32> = (0..WIDTH * 4 * lanes)
            .map(|index| at(index, WIDTH))
            .map(|(x, y, lane)| value(x, y, lane))
            .collect();
        for internal in internals {
            upload(internal, [WIDTH as i32, 4], [format, GL_FLOAT], &source);
            glGenerateMipmap(GL_TEXTURE_2D);
            for (index, actual) in download(1, [format, GL_FLOAT], WIDTH * lanes).into_iter().enumerate() {
                let (x, y, lane) = at(index, WIDTH / 2);
                let sum: f32 = (0..4).map(|corner| value(2 * x + corner % 2, 2 * y + corner / 2, lane)).sum();
                assert_near([actual], [sum / 4.0], 2e-5);
            }
        }
    }
}

#[test]
fn floats_need_no_alignment() {
    let _context = Setup::new(1, 1).create();
    let floats: Vec<f32> = (0..4 * 150).map(|index| (index % 256) as f32 / 255.0).collect();
    let bytes: &[u8] = bytemuck::cast_slice(&floats);
    for skipped in 0..2 {
        let mut memory = [&vec![0; skipped], bytes].concat();
        upload(GL_RGBA8, [150, 1], FLOATS, &memory[skipped..]);
        memory.fill(0);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, &mut memory[skipped..]);
        assert!(memory[skipped..] == *bytes);
    }
}
