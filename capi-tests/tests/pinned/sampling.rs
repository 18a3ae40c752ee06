//! Filters, wrap modes, texture targets and the ways of choosing a level of detail.

use super::*;

const VERTEX: &str =
    "#version 130\nout vec3 p; void main() { gl_Position = gl_Vertex; p = gl_MultiTexCoord0.stp; }";

/// Binds a texture of noise with all its levels. Only sides that are not powers of two need a true remainder.
fn noise(random: &mut Random, target: u32, format: u32, side: i32) {
    let layout = if format == GL_DEPTH_COMPONENT24 { GL_DEPTH_COMPONENT } else { GL_RGBA };
    let mut texels = || random.bytes((4 * side * side * 6) as usize);
    new_texture(target);
    match target {
        GL_TEXTURE_1D => glTexImage1D(target, 0, format, side, 0, layout, GL_UNSIGNED_BYTE, &texels()),
        GL_TEXTURE_3D | GL_TEXTURE_2D_ARRAY => {
            glTexImage3D(target, 0, format, side, side, 6, 0, layout, GL_UNSIGNED_BYTE, &texels());
        }
        GL_TEXTURE_CUBE_MAP => (GL_TEXTURE_CUBE_MAP_POSITIVE_X..).take(6).for_each(|face| {
            glTexImage2D(face, 0, format, side, side, 0, layout, GL_UNSIGNED_BYTE, &texels());
        }),
        _ => glTexImage2D(target, 0, format, side, side, 0, layout, GL_UNSIGNED_BYTE, &texels()),
    }
    if target != GL_TEXTURE_RECTANGLE && layout == GL_RGBA {
        glGenerateMipmap(target);
    } else {
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }
}

fn look_up(random: &mut Random, target_format: u32, sampler: &str, lookup: &str) -> Vec<u8> {
    render_to(target_format);
    let body = format!("uniform {sampler} map; in vec3 p; void main() {{ gl_FragColor = vec4({lookup}); }}");
    use_program(VERTEX, &format!("#version 130\n{body}"));
    random.draw(GL_TRIANGLES, 24);
    colors()
}

#[test]
fn filters_and_wrap_modes() {
    let mut pictures = Pictures::default();
    let filters = named!(GL_NEAREST GL_LINEAR GL_NEAREST_MIPMAP_NEAREST GL_LINEAR_MIPMAP_NEAREST GL_NEAREST_MIPMAP_LINEAR
        GL_LINEAR_MIPMAP_LINEAR);
    let wraps = named!(GL_REPEAT GL_MIRRORED_REPEAT GL_CLAMP GL_CLAMP_TO_EDGE GL_CLAMP_TO_BORDER);
    for (format_name, format, side) in
        [("bytes", GL_RGBA8, 32), ("odd bytes", GL_RGBA8, 27), ("floats", GL_RGBA32F, 27)]
    {
        for ((filter_name, filter), (wrap_name, wrap)) in
            filters.iter().flat_map(|&it| wraps.map(|wrap| (it, wrap)))
        {
            pictures.draw(&format!("{format_name} {filter_name} {wrap_name}"), |random| {
                noise(random, GL_TEXTURE_2D, format, side);
                let magnified = if filter_name.starts_with("LINEAR") { GL_LINEAR } else { GL_NEAREST };
                let settings = [
                    (GL_TEXTURE_MIN_FILTER, filter),
                    (GL_TEXTURE_MAG_FILTER, magnified),
                    (GL_TEXTURE_WRAP_S, wrap),
                    (GL_TEXTURE_WRAP_T, wrap),
                ];
                settings.into_iter().for_each(|(pname, value)| glTexParameteri(GL_TEXTURE_2D, pname, value));
                glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, &random.vector::<4>(0.0, 1.0));
                look_up(random, format, "sampler2D", "texture(map, p.st)")
            });
        }
    }
    pictures.assert_pinned("filters");
}

#[test]
fn lookups() {
    let mut pictures = Pictures::default();
    let of_2d = [
        "texture(map, p.st)",
        "texture(map, p.st, p.p)",
        "textureProj(map, vec3(p.st, p.p + 2.0))",
        "textureLod(map, p.st, p.p)",
        "textureGrad(map, p.st, 0.1 * p.sp, 0.05 * p.pt)",
        "textureOffset(map, p.st, ivec2(3, -2))",
        "texelFetch(map, ivec2(fract(p.st) * 15.0), 1)",
    ];
    let others = [
        (GL_TEXTURE_1D, "sampler1D", "texture(map, p.s)"),
        (GL_TEXTURE_3D, "sampler3D", "texture(map, p)"),
        (GL_TEXTURE_2D_ARRAY, "sampler2DArray", "texture(map, vec3(p.st, 3.0 * p.p))"),
        (GL_TEXTURE_CUBE_MAP, "samplerCube", "texture(map, p - 0.5)"),
        (GL_TEXTURE_RECTANGLE, "sampler2DRect", "texture2DRect(map, 16.0 * p.st)"),
    ];
    for (target, sampler, lookup) in
        of_2d.map(|it| (GL_TEXTURE_2D, "sampler2D", it)).into_iter().chain(others)
    {
        for (name, format) in named!(GL_RGBA8 GL_SRGB8_ALPHA8 GL_R16 GL_RGBA16F GL_R32F) {
            for (quality, is_best) in [("", false), (" anisotropic seamless", true)] {
                pictures.draw(&format!("{name} {sampler} {lookup}{quality}"), |random| {
                    noise(random, target, format, 32);
                    if target != GL_TEXTURE_RECTANGLE {
                        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
                    }
                    if is_best {
                        glTexParameterf(target, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8.0);
                        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
                    }
                    look_up(random, GL_RGBA32F, sampler, lookup)
                });
            }
        }
    }
    let shadows = [
        (GL_TEXTURE_2D, "sampler2DShadow", "texture(map, vec3(p.st, fract(p.p)))"),
        (GL_TEXTURE_2D_ARRAY, "sampler2DArrayShadow", "texture(map, vec4(p, fract(p.p)))"),
        (GL_TEXTURE_CUBE_MAP, "samplerCubeShadow", "texture(map, vec4(p - 0.5, fract(p.p)))"),
    ];
    for (target, sampler, lookup) in shadows {
        pictures.draw(sampler, |random| {
            noise(random, target, GL_DEPTH_COMPONENT24, 32);
            glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
            look_up(random, GL_RGBA32F, sampler, lookup)
        });
    }
    pictures.assert_pinned("lookups");
}

/// In textures this small, nearly every filter crosses an edge.
#[test]
fn edges() {
    let mut pictures = Pictures::default();
    let kinds = [
        (GL_TEXTURE_2D, "sampler2D", "texture(map, p.st)"),
        (GL_TEXTURE_3D, "sampler3D", "texture(map, p)"),
        (GL_TEXTURE_CUBE_MAP, "samplerCube", "textureLod(map, p - 0.5, p.s)"),
    ];
    let formats = named!(GL_R8 GL_RGBA8 GL_R16 GL_RGBA16F GL_R11F_G11F_B10F GL_RGB9_E5 GL_DEPTH_COMPONENT24);
    for ((target, sampler, lookup), (name, format)) in
        kinds.iter().flat_map(|&kind| formats.map(|it| (kind, it)))
    {
        if (target, format) == (GL_TEXTURE_3D, GL_DEPTH_COMPONENT24) {
            continue;
        }
        pictures.draw(&format!("{name} {sampler}"), |random| {
            noise(random, target, format, 5);
            if format != GL_DEPTH_COMPONENT24 {
                glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
            }
            glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
            let wraps = [
                [GL_CLAMP_TO_EDGE; 3],
                [GL_MIRRORED_REPEAT, GL_CLAMP_TO_BORDER, GL_CLAMP],
                [GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT],
            ];
            let picture = |wraps: [u32; 3]| {
                let axes = [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R];
                axes.into_iter().zip(wraps).for_each(|(axis, wrap)| glTexParameteri(target, axis, wrap));
                look_up(random, GL_RGBA32F, sampler, lookup)
            };
            wraps.into_iter().flat_map(picture).collect()
        });
    }
    pictures.assert_pinned("edges");
}
