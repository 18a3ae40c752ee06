//! Filters and wrap modes.

use super::model::Model;
use super::*;

const WRAPS: [u32; 5] = [GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER];
const FILTERS: [[u32; 2]; 6] = [
    [GL_NEAREST, GL_LINEAR],
    [GL_LINEAR, GL_LINEAR],
    [GL_NEAREST_MIPMAP_NEAREST, GL_NEAREST],
    [GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST],
    [GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR],
    [GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR],
];

/// Tries every wrap mode and filter, on the first `channels`.
fn compare_with_model(format: u32, channels: usize, sides: &[i32], offset: [i32; 3], tolerance: f32) {
    let mut model = Model::new(format, sides);
    model.offset = offset;
    let [x, y, z] = offset;
    let arguments = [
        format!("p.x, p.w, {x}"),
        format!("p.xy, p.w, ivec2({x}, {y})"),
        format!("p.xyz, p.w, ivec3({x}, {y}, {z})"),
    ];
    let lookup = Lookup::new(
        &format!("sampler{}D", model.axes),
        &format!("textureLodOffset(image, {})", arguments[model.axes - 1]),
    );
    // Whole blocks that keep away from the edges, and then blocks that do not.
    let mut random = Rng::with_seed(1);
    let mut input = |[low, high, lod]: [f32; 3]| {
        [[low, high], [low, high], [low, high], [-1.0, lod]].map(|[from, to]| between(&mut random, from, to))
    };
    let inputs: Vec<Vec4> =
        [[0.25, 0.75, 1.0]; 32].into_iter().chain([[-2.0, 2.0, 7.0]; 160]).map(&mut input).collect();
    for (wrap, filters) in WRAPS.into_iter().flat_map(|wrap| FILTERS.map(|filters| (wrap, filters))) {
        (model.wrap, [model.minification, model.magnification]) = (wrap, filters);
        model.apply();
        for (&p, actual) in inputs.iter().zip(lookup.run(&inputs)) {
            let expected = model.sample(p);
            assert!(
                (0..channels).all(|channel| (actual[channel] - expected[channel]).abs() <= tolerance),
                "format {format:#x}, {sides:?}, wrap {wrap:#x}, filters {filters:x?}, at {p:?}: {actual:?}, not {expected:?}"
            );
        }
    }
}

#[test]
fn every_texel_size_filters_as_specified() {
    let _context = Setup::new(1, 1).create();
    for (format, channels, tolerance) in [
        (GL_R8, 1, 0.008),
        (GL_RG8, 2, 0.008),
        (GL_RGBA8, 4, 0.008),
        (GL_R16, 1, 1e-4),
        (GL_RG16, 2, 1e-4),
        (GL_RGBA16F, 4, 1e-3),
        (GL_RGBA32F, 4, 1e-5),
    ] {
        compare_with_model(format, channels, &[13, 8], [0; 3], tolerance);
    }
}

#[test]
fn every_dimension_filters_as_specified_with_offsets() {
    let _context = Setup::new(1, 1).create();
    for sides in [&[11][..], &[16, 5], &[7, 8, 6]] {
        compare_with_model(GL_RGBA8, 4, sides, [-8, 7, 1], 0.012);
        compare_with_model(GL_RGBA32F, 4, sides, [1, 0, -2], 1e-5);
    }
}

#[test]
fn texel_centres_are_exact() {
    let _context = Setup::new(1, 1).create();
    let mut model = Model::new(GL_RGBA8, &[37, 3]);
    let centre =
        |index: i32| [((index % 37) as f32 + 0.5) / 37.0, ((index / 37) as f32 + 0.5) / 3.0, 0.0, 0.0];
    let (centres, lookup) =
        ((0..111).map(centre).collect::<Vec<_>>(), Lookup::new("sampler2D", "textureLod(image, p.xy, 0.0)"));
    model.apply();
    let linear = lookup.run(&centres);
    (model.minification, model.magnification) = (GL_NEAREST, GL_NEAREST);
    model.apply();
    assert_eq!(linear, lookup.run(&centres));
    for (actual, centre) in linear.into_iter().zip(centres) {
        assert_near(actual, model.sample(centre), 1e-6);
    }
}

#[test]
fn an_opaque_texture_stays_exactly_opaque() {
    let _context = Setup::new(1, 1).create();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[WHITE; 256]);
    glGenerateMipmap(GL_TEXTURE_2D);
    set_filters(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    let mut random = Rng::with_seed(2);
    let inputs: Vec<Vec4> = (0..64).map(|_| [(); 4].map(|()| between(&mut random, 0.0, 0.9))).collect();
    let lookup = Lookup::new("sampler2D", "textureGrad(image, p.xy, vec2(p.z, 0.0), vec2(0.0, p.w))");
    for anisotropy in [1.0, 16.0] {
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
        assert_eq!(lookup.run(&inputs), [[1.0; 4]; 64]);
    }
}

#[test]
fn border_texels_take_the_place_of_the_border_color() {
    let _context = Setup::new(1, 1).create();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, &[RED, BLACK, WHITE, BLUE]);
    set_filters(GL_TEXTURE_1D, GL_LINEAR, GL_LINEAR);
    let lookup = Lookup::new("sampler1D", "texture(image, p.x)");
    for (wrap, s, expected) in [
        (GL_CLAMP, -3.0, [0.5, 0.0, 0.0, 1.0]),
        (GL_CLAMP_TO_BORDER, 3.0, [0.0, 0.0, 1.0, 1.0]),
        (GL_CLAMP_TO_EDGE, 3.0, [1.0; 4]),
        (GL_REPEAT, 1.0, [0.5, 0.5, 0.5, 1.0]),
        (GL_REPEAT, 0.375, [0.25, 0.25, 0.25, 1.0]),
    ] {
        set_wrap(GL_TEXTURE_1D, wrap);
        assert_near(lookup.at([s; 4]), expected, 1e-6);
    }
}

#[test]
fn an_infinite_neighbour_does_not_spoil_a_nearest_lookup() {
    let _context = Setup::new(1, 1).create();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_R32F, 2, 0, GL_RED, GL_FLOAT, &[3.0, f32::INFINITY]);
    glTexImage1D(GL_TEXTURE_1D, 1, GL_R32F, 1, 0, GL_RED, GL_FLOAT, &[f32::INFINITY]);
    set_filters(GL_TEXTURE_1D, GL_LINEAR_MIPMAP_LINEAR, GL_NEAREST);
    let results = Lookup::new("sampler1D", "textureLod(image, p.x, p.y)")
        .run(&[[0.4, 0.0, 0.0, 0.0], [0.4, 1.0, 0.0, 0.0]]);
    assert_eq!(results[0][0], 3.0);
}

#[test]
fn no_coordinate_reads_outside_the_texture() {
    let _context = Setup::new(1, 1).create();
    let values = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -3e9, 7e4, -1e-30, 1.0];
    let inputs: Vec<Vec4> =
        (0..4096).map(|index| [0, 3, 6, 9].map(|shift| values[index >> shift & 7])).collect();
    let faces: Vec<u32> = (0..6).map(|face| GL_TEXTURE_CUBE_MAP_POSITIVE_X + face).collect();
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    for (target, sampler, expression) in [
        (GL_TEXTURE_2D, "sampler2D", "textureOffset(image, p.xy, ivec2(-8, 7), p.w)"),
        (GL_TEXTURE_3D, "sampler3D", "textureLod(image, p.xyz, p.w)"),
        (GL_TEXTURE_2D_ARRAY, "sampler2DArray", "textureGrad(image, p.xyz, p.wx, p.zw)"),
        (GL_TEXTURE_CUBE_MAP, "samplerCube", "texture(image, p.xyz)"),
    ] {
        new_texture(target);
        let texels = [WHITE; 27];
        let flat = |target| glTexImage2D(target, 0, GL_RGBA8, 3, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels);
        match target {
            GL_TEXTURE_2D => flat(target),
            GL_TEXTURE_CUBE_MAP => faces.iter().copied().for_each(flat),
            _ => glTexImage3D(target, 0, GL_RGBA8, 3, 3, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels),
        }
        glGenerateMipmap(target);
        glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, &[1.0; 4]);
        glTexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY_EXT, 4.0);
        let lookup = Lookup::new(sampler, expression);
        for (wrap, filters) in WRAPS.into_iter().flat_map(|wrap| [2, 4, 5].map(|row| (wrap, FILTERS[row]))) {
            set_wrap(target, wrap);
            set_filters(target, filters[0], filters[1]);
            let stray = lookup.run(&inputs).into_iter().find(|&color| color != [1.0; 4]);
            assert_eq!(stray, None, "{sampler}, wrap {wrap:#x}, filters {filters:x?}");
        }
    }
}
