//! `textureGather`, and the queries of the LOD and of levels.

use super::*;

/// Binds a 4x4 texture whose red is ten times the row plus the column, and whose green is the negative of that.
fn numbered_texture() {
    let texels: Vec<[f32; 2]> =
        (0..16).map(|index| (index / 4 * 10 + index % 4) as f32).map(|it| [it, -it]).collect();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RG32F, 4, 4, 0, GL_RG, GL_FLOAT, &texels);
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
}

fn gather(expression: &str, [x, y]: [f32; 2]) -> Vec4 {
    Lookup::new("sampler2D", expression).at([x / 4.0, y / 4.0, 1.0, -1.0])
}

#[test]
fn the_footprint_comes_counter_clockwise_from_the_upper_left() {
    let _context = Setup::new(1, 1).create();
    numbered_texture();
    assert_eq!(gather("textureGather(image, p.xy)", [2.0, 1.0]), [11.0, 12.0, 2.0, 1.0]);
    assert_eq!(gather("textureGather(image, p.xy, 1)", [2.0, 1.0]), [-11.0, -12.0, -2.0, -1.0]);
    assert_eq!(gather("textureGather(image, p.xy, 3)", [2.0, 1.0]), [1.0; 4]);
    assert_eq!(gather("textureGatherOffset(image, p.xy, ivec2(p.zw))", [1.0, 3.0]), [21.0, 22.0, 12.0, 11.0]);
    let offsets = "ivec2[](ivec2(0, 0), ivec2(3, 0), ivec2(0, 2), ivec2(-1, -1))";
    assert_eq!(
        gather(&format!("textureGatherOffsets(image, p.xy, {offsets})"), [1.0, 1.0]),
        [0.0, 3.0, 20.0, 33.0]
    );
}

#[test]
fn each_wrap_mode_applies_to_the_texels_one_by_one() {
    let _context = Setup::new(1, 1).create();
    numbered_texture();
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, &[99.0f32; 4]);
    // The footprints are columns -2 and -1, and then 4 and 5, of row 0.
    for (wrap, left, right) in [
        (GL_REPEAT, [2.0, 3.0], [0.0, 1.0]),
        (GL_MIRRORED_REPEAT, [1.0, 0.0], [3.0, 2.0]),
        (GL_CLAMP_TO_EDGE, [0.0, 0.0], [3.0, 3.0]),
        (GL_CLAMP_TO_BORDER, [99.0, 99.0], [99.0, 99.0]),
        (GL_MIRROR_CLAMP_TO_EDGE, [1.0, 0.0], [3.0, 3.0]),
        (GL_MIRROR_CLAMP_TO_BORDER_EXT, [1.0, 0.0], [99.0, 99.0]),
    ] {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        let row =
            |x| <[f32; 2]>::try_from(&gather("textureGather(image, p.xy).wzyx", [x, 1.0])[..2]).unwrap();
        assert_eq!([row(-1.0), row(5.0)], [left, right], "{wrap:#x}");
    }
}

#[test]
fn each_depth_is_compared_by_itself() {
    let _context = Setup::new(1, 1).create();
    glTexImage2D(
        GL_TEXTURE_2D,
        0,
        GL_DEPTH_COMPONENT16,
        2,
        2,
        0,
        GL_DEPTH_COMPONENT,
        GL_FLOAT,
        &[0.2f32, 0.4, 0.6, 0.8],
    );
    set_filters(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    let lookup = Lookup::new("sampler2DShadow", "textureGather(image, p.xy, p.z)");
    assert_eq!(
        lookup.run(&[[0.5, 0.5, 0.3, 0.0], [0.5, 0.5, 0.7, 0.0]]),
        [[1.0, 1.0, 1.0, 0.0], [0.0, 1.0, 0.0, 0.0]]
    );
}

#[test]
fn the_lod_is_reported_before_and_after_its_clamp() {
    let _context = Setup::new(1, 1).create();
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 3, GL_RGBA8, 16, 16);
    let lookup = Lookup::new(
        "sampler2D",
        "textureQueryLod(image, gl_FragCoord.xy * p.x), textureQueryLevels(image), 0",
    );
    assert_eq!(lookup.at([0.125; 4]), [1.0, 1.0, 3.0, 0.0]);
    assert_eq!(lookup.at([1.0; 4]), [2.0, 4.0, 3.0, 0.0]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    assert_eq!(lookup.at([1.0 / 32.0; 4]), [0.0, -2.0, 2.0, 0.0]);
}
