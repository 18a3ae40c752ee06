//! Image loads, stores and units.

use super::*;

fn new_image(unit: u32, format: u32, width: i32) -> u32 {
    let texture = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, format, width, 2);
    glBindImageTexture(unit, texture, 0, false, 0, GL_READ_WRITE, format);
    texture
}

#[test]
fn texels_of_every_size_are_stored_and_loaded_in_rows_and_scattered() {
    let _context = context();
    let formats = [
        (GL_R8UI, "r8ui", 1),
        (GL_R16UI, "r16ui", 1),
        (GL_RGBA8UI, "rgba8ui", 4),
        (GL_RG32UI, "rg32ui", 2),
        (GL_RGBA32UI, "rgba32ui", 4),
    ];
    for (format, name, channels) in formats {
        for column in ["int(id)", "int(id ^ 3u)"] {
            new_image(2, format, 19);
            use_kernel(
                [24, 1, 1],
                &format!(
                    "layout({name}, binding = 2) uniform uimage2D image;
                    void main() {{
                        ivec2 at = ivec2({column}, 1);
                        imageStore(image, at, uvec4(1, 2, 3, 4) * uint(at.x + 1));
                        barrier();
                        uvec4 texel = imageLoad(image, at) + imageLoad(image, ivec2(at.x, 0)) * uvec4(1, 1, 1, 0);
                        words[at.x] = texel.x | texel.y << 8 | texel.z << 16 | texel.w << 24;
                    }}"
                ),
            );
            let stored = |x: u32, channel: u32| match channel {
                3 if channels < 4 => 1,
                _ if channel >= channels || x >= 19 => 0,
                _ => (channel + 1) * (x + 1),
            };
            let expected = table(24, |x| (0..4).map(|channel| stored(x, channel) << (8 * channel)).sum());
            assert_eq!(run([1; 3], &[0; 24]), expected, "{name} {column}");
        }
    }
}

#[test]
fn what_a_kernel_stores_is_clamped_and_then_sampled() {
    let _context = context();
    new_image(0, GL_RGBA8, 2);
    use_kernel(
        [2, 2, 1],
        "layout(binding = 0) writeonly uniform image2D image;
        void main() { imageStore(image, ivec2(gl_LocalInvocationID), vec4(-1, 7, 0, imageSize(image).y)); }",
    );
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    glUseProgram(0);
    glEnable(GL_TEXTURE_2D);
    fill_viewport();
    assert_rect(0, 0, 16, 16, GREEN);
}

#[test]
fn a_unit_keeps_its_arguments_until_its_texture_is_deleted() {
    let _context = context();
    let texture = new_image(0, GL_RGBA8, 2);
    let state = || {
        [GL_IMAGE_BINDING_NAME, GL_IMAGE_BINDING_LAYER, GL_IMAGE_BINDING_ACCESS, GL_IMAGE_BINDING_FORMAT]
            .map(|pname| query_one::<i32>(|out| glGetIntegeri_v(pname, 3, out)) as u32)
    };
    glBindImageTexture(3, texture, 0, false, 5, GL_WRITE_ONLY, GL_R32F);
    let units = get_integer(GL_MAX_IMAGE_UNITS) as u32;
    glBindImageTexture(units, texture, 0, false, 0, GL_READ_ONLY, GL_R32F);
    assert_error(GL_INVALID_VALUE);
    glBindImageTexture(3, 999, 0, false, 0, GL_READ_ONLY, GL_R32F);
    assert_error(GL_INVALID_VALUE);
    glBindImageTexture(3, texture, 0, false, 0, GL_READ_ONLY, GL_RGB8);
    assert_error(GL_INVALID_VALUE);
    assert_eq!(state(), [texture, 5, GL_WRITE_ONLY, GL_R32F]);
    glBindImageTextures(2, 2, &[999, texture]);
    assert_error(GL_INVALID_OPERATION);
    assert_eq!(state(), [texture, 0, GL_READ_WRITE, GL_RGBA8]);
    glDeleteTextures(1, &texture);
    assert_eq!(state(), [0, 0, GL_READ_ONLY, GL_R8]);
}
