//! Every kind of texel, stored, filtered, drawn to and read back.

use super::*;

const TEXELS: i32 = 16;

fn color_formats() -> Vec<(&'static str, u32)> {
    named!(GL_R8 GL_RG8 GL_RGB8 GL_RGBA8 GL_R16 GL_RG16 GL_RGB16 GL_RGBA16 GL_R3_G3_B2 GL_RGB4 GL_RGB5 GL_RGB565 GL_RGB10
        GL_RGBA2 GL_RGBA4 GL_RGB5_A1 GL_RGB10_A2 GL_RGBA12 GL_SRGB8_ALPHA8 GL_R16F GL_RG16F GL_RGB16F GL_RGBA16F GL_R32F
        GL_RG32F GL_RGB32F GL_RGBA32F GL_R11F_G11F_B10F GL_R8_SNORM GL_RG8_SNORM GL_RGBA8_SNORM GL_RGBA16_SNORM).into()
}

/// Draws the bound texture magnified and minified, to floats.
fn sampled(random: &mut Random) -> Vec<u8> {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    render_to(GL_RGBA32F);
    use_program(
        "void main() { gl_Position = gl_Vertex; gl_TexCoord[0] = gl_MultiTexCoord0; }",
        "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, gl_TexCoord[0].st); }",
    );
    random.draw(GL_TRIANGLES, 24);
    colors()
}

#[test]
fn textures() {
    let mut pictures = Pictures::default();
    let only_sampled = named!(GL_ALPHA8 GL_ALPHA16 GL_LUMINANCE8 GL_LUMINANCE16 GL_LUMINANCE8_ALPHA8 GL_INTENSITY8 GL_SRGB8
        GL_SLUMINANCE8 GL_RGB9_E5 GL_RGB8_SNORM GL_ALPHA16F_ARB GL_LUMINANCE32F_ARB GL_COMPRESSED_RGB GL_COMPRESSED_RGBA
        GL_COMPRESSED_RED GL_COMPRESSED_RG GL_COMPRESSED_LUMINANCE GL_COMPRESSED_LUMINANCE_ALPHA GL_COMPRESSED_SRGB_ALPHA
        GL_COMPRESSED_RGBA_S3TC_DXT5_EXT GL_COMPRESSED_RED_RGTC1 GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT24
        GL_DEPTH_COMPONENT32F);
    for (name, format) in color_formats().into_iter().chain(only_sampled) {
        pictures.draw(name, |random| {
            let layout = if name.starts_with("DEPTH") { GL_DEPTH_COMPONENT } else { GL_RGBA };
            let texels = random.floats((4 * TEXELS * TEXELS) as usize, -0.25, 1.25);
            glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
            glTexImage2D(GL_TEXTURE_2D, 0, format, TEXELS, TEXELS, 0, layout, GL_FLOAT, &texels);
            sampled(random)
        });
    }
    let half_byte_texels = named!(GL_COMPRESSED_RGB_S3TC_DXT1_EXT GL_COMPRESSED_RGBA_S3TC_DXT1_EXT GL_COMPRESSED_RED_RGTC1
        GL_COMPRESSED_SIGNED_RED_RGTC1 GL_COMPRESSED_SRGB_S3TC_DXT1_EXT);
    let byte_texels = named!(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT GL_COMPRESSED_RGBA_S3TC_DXT5_EXT GL_COMPRESSED_RG_RGTC2
        GL_COMPRESSED_SIGNED_RG_RGTC2);
    for (formats, size) in [(&half_byte_texels[..], TEXELS * TEXELS / 2), (&byte_texels, TEXELS * TEXELS)] {
        for &(name, format) in formats {
            pictures.draw(&format!("blocks of {name}"), |random| {
                glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
                glCompressedTexImage2D(
                    GL_TEXTURE_2D,
                    0,
                    format,
                    TEXELS,
                    TEXELS,
                    0,
                    size,
                    &random.bytes(size as usize),
                );
                sampled(random)
            });
        }
    }
    pictures.assert_pinned("textures");
}

#[test]
fn render_targets() {
    let mut pictures = Pictures::default();
    for (name, format) in color_formats() {
        pictures.draw(name, |random| {
            render_to(format);
            glEnable(GL_FRAMEBUFFER_SRGB);
            random.draw(GL_TRIANGLES, 12);
            glEnable(GL_BLEND);
            glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
            random.draw(GL_TRIANGLES, 12);
            colors()
        });
    }
    for (name, format) in
        named!(GL_DEPTH_COMPONENT16 GL_DEPTH_COMPONENT24 GL_DEPTH_COMPONENT32 GL_DEPTH_COMPONENT32F)
    {
        pictures.draw(name, |random| {
            render_to(GL_RGBA8);
            attach_renderbuffer(GL_DEPTH_ATTACHMENT, format, SIDE, 0);
            glClear(GL_DEPTH_BUFFER_BIT);
            glEnable(GL_DEPTH_TEST);
            random.draw(GL_TRIANGLES, 30);
            [colors(), read_as::<[u8; 4]>(AREA, GL_DEPTH_COMPONENT, GL_FLOAT).into_flattened()].concat()
        });
    }
    pictures.assert_pinned("render-targets");
}

#[test]
fn pixel_transfers() {
    let mut pictures = Pictures::default();
    let four_components = named!(GL_UNSIGNED_BYTE GL_BYTE GL_UNSIGNED_SHORT GL_SHORT GL_UNSIGNED_INT GL_INT
        GL_UNSIGNED_SHORT_4_4_4_4 GL_UNSIGNED_SHORT_1_5_5_5_REV GL_UNSIGNED_INT_8_8_8_8 GL_UNSIGNED_INT_2_10_10_10_REV);
    for (name, data_type) in four_components {
        pictures.draw(name, |random| {
            let mut bytes = random.bytes((16 * SIDE * SIDE) as usize);
            glPixelZoom(1.5, 2.25);
            glDrawPixels(40, 30, GL_BGRA, data_type, &bytes);
            glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, data_type, &mut bytes);
            bytes
        });
    }
    for (name, filter) in named!(GL_NEAREST GL_LINEAR) {
        pictures.draw(&format!("blit {name}"), |random| {
            random.draw(GL_TRIANGLES, 24);
            render_to(GL_RGBA16F);
            let target = get_enum(GL_FRAMEBUFFER_BINDING);
            glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
            glBlitFramebuffer(3, 50, 40, 5, 0, 2, 69, 61, GL_COLOR_BUFFER_BIT, filter);
            glBindFramebuffer(GL_READ_FRAMEBUFFER, target);
            colors()
        });
    }
    pictures.assert_pinned("pixel-transfers");
}
