//! The formats of textures.

use super::*;

fn specify(internal: u32, format: u32, kind: u32) {
    glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, format, kind, NULL);
}

/// Draws the bound texture, with `color` made of each `texel`.
fn show(color: &str) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    let main = format!("void main() {{ vec4 texel = texture2D(image, at); gl_FragColor = {color}; }}");
    shade_viewport(&format!("uniform highp sampler2D image; {main}"));
}

#[test]
fn version_2_converts_no_texels() {
    if !has_offer_of_0_1() {
        return;
    }
    start(2);
    assert_errors! {
        GL_INVALID_VALUE: specify(4, GL_RGBA, GL_UNSIGNED_BYTE), specify(GL_INTENSITY, GL_RGBA, GL_UNSIGNED_BYTE),
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 3, 3, 1, GL_RGB, GL_UNSIGNED_BYTE, NULL);
        GL_INVALID_ENUM: specify(GL_RGB, GL_BGR, GL_UNSIGNED_BYTE), specify(GL_RGB, GL_RGB, GL_SHORT);
        GL_INVALID_OPERATION: specify(GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE), specify(GL_RGBA, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5);
        GL_NO_ERROR: specify(GL_RGB, GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
        GL_INVALID_OPERATION: glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
        GL_NO_ERROR: specify(GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
        GL_INVALID_OPERATION: glGenerateMipmap(GL_TEXTURE_2D);
    }
}

#[test]
fn version_3_has_a_table_of_sized_formats() {
    start(3);
    assert_errors! {
        GL_NO_ERROR: specify(GL_RG16F, GL_RG, GL_FLOAT), specify(GL_R8I, GL_RED_INTEGER, GL_BYTE);
        GL_INVALID_OPERATION: specify(GL_RGBA8, GL_RGBA, GL_FLOAT), specify(GL_R8I, GL_RED_INTEGER, GL_INT),
            glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB565, 0, 0, 1, 1, 0),
            glTexStorage3D(GL_TEXTURE_3D, 1, GL_COMPRESSED_RGB8_ETC2, 4, 4, 1);
        GL_INVALID_VALUE: specify(GL_RGBA12, GL_RGBA, GL_UNSIGNED_SHORT);
        GL_INVALID_ENUM: glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA, 1, 1);
        GL_NO_ERROR: glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 0, 0, 1, 1, 0);
    }
}

#[test]
fn the_type_chooses_the_storage_of_an_unsized_format() {
    start(2);
    const TWO_AS_HALF: u16 = 0x4000;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 1, 1, 0, GL_LUMINANCE, GL_HALF_FLOAT_OES, &[TWO_AS_HALF]);
    show("vec4(equal(texel, vec4(2, 2, 2, 1)))");
    assert_pixel(0, 0, WHITE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, &RED);
    show("texel");
    assert_pixel(0, 0, BLUE);
}

#[test]
fn sized_depth_reads_as_red_and_unsized_as_luminance() {
    start(3);
    for (internal, expected) in [(GL_DEPTH_COMPONENT16, RED), (GL_DEPTH_COMPONENT, WHITE)] {
        glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, &[u16::MAX]);
        show("texel");
        assert_pixel(0, 0, expected);
    }
}

#[test]
fn etc_blocks_replace_part_of_an_image() {
    start(3);
    // Individual colours 0x8, 0x4, 0x0 on the left and 0x0, 0x0, 0xf on the right, each with a step of 2.
    let block = [0x80u8, 0x40, 0x0f, 0, 0, 0, 0, 0];
    let update = |x, width| {
        glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, x, 0, width, 4, GL_COMPRESSED_RGB8_ETC2, 8, &block)
    };
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_COMPRESSED_RGB8_ETC2, 7, 4);
    assert_errors! {
        GL_INVALID_OPERATION: update(1, 4), update(0, 3), glGenerateMipmap(GL_TEXTURE_2D),
            glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, GL_RGB, 8, &block),
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, &RED);
        GL_NO_ERROR: update(4, 3);
    }
    glViewport(-3, 0, 7, 4);
    show("texel");
    assert_rect(1, 0, 2, 4, [138, 70, 2, 255]);
    assert_rect(3, 0, 1, 4, [2, 2, 255, 255]);
}

#[test]
fn signed_eac_keeps_eleven_bits() {
    start(3);
    // A base of -100, no multiplier and table 0, whose first step is -3.
    let block = [-100i8, 0, 0, 0, 0, 0, 0, 0];
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SIGNED_R11_EAC, 4, 4, 0, 8, &block);
    show("vec4(abs(texel.r * 1023.0 + 803.0) < 0.1)");
    assert_rect(0, 0, 4, 4, WHITE);
}

#[test]
fn bgra_storage_takes_bgra_texels() {
    start(3);
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_BGRA8_EXT, 1, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, &RED);
    show("texel");
    assert_pixel(0, 0, BLUE);
    assert_eq!(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT) as u32, GL_BGRA8_EXT);
}
