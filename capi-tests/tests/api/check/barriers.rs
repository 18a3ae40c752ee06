//! Missing calls of `glMemoryBarrier`.

use super::*;

/// Those that name a barrier.
const EVERY_BIT: u32 = 0xffef;

/// `consume` uses what `produce` has had a shader write. It needs `bit`, and no other will do.
#[track_caller]
fn assert_needs(bit: u32, name: &str, produce: impl Fn() -> u32, consume: impl Fn(u32)) {
    let object = produce();
    glMemoryBarrier(EVERY_BIT & !bit);
    consume(object);
    let found = assert_found("memory-barrier", &format!("glMemoryBarrier(GL_{name}_BARRIER_BIT)"), json!({}));
    assert!(found["position"].is_string() && found["text"].as_str().unwrap().contains("dispatch"), "{found}");
    let object = produce();
    glMemoryBarrier(bit);
    consume(object);
    assert_silent();
}

fn fill_buffer() -> u32 {
    let buffer = storage(0, 64, true);
    compute(1, "void main() { words[id] = 0u; }");
    buffer
}

fn fill_image() -> u32 {
    let texture = texture(GL_RGBA8, 1, false);
    compute(
        2,
        "layout(rgba8) uniform image2D i; void main() { imageStore(i, ivec2(id % 8u, id / 8u), vec4(1)); }",
    );
    texture
}

#[test]
fn each_use_of_a_buffer_needs_its_own_bit() {
    checked(|| {
        assert_needs(GL_SHADER_STORAGE_BARRIER_BIT, "SHADER_STORAGE", fill_buffer, |_| {
            compute(1, "void main() { words[32u + id] = words[id]; }")
        });
        assert_needs(GL_BUFFER_UPDATE_BARRIER_BIT, "BUFFER_UPDATE", fill_buffer, |buffer| {
            glGetNamedBufferSubData(buffer, 0, 4, &mut [0u32])
        });
        assert_needs(GL_UNIFORM_BARRIER_BIT, "UNIFORM", fill_buffer, |buffer| {
            glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
            shade("layout(std140) uniform U { vec4 a; }; void main() { color = a; }");
        });
        assert_needs(GL_COMMAND_BARRIER_BIT, "COMMAND", fill_buffer, |buffer| {
            glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, buffer);
            glDispatchComputeIndirect(0);
        });
        assert_needs(GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT, "VERTEX_ATTRIB_ARRAY", fill_buffer, |buffer| {
            glUseProgram(0);
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glVertexPointer(2, GL_FLOAT, 0, NULL);
            glEnableClientState(GL_VERTEX_ARRAY);
            glDrawArrays(GL_POINTS, 0, 4);
        });
    });
}

#[test]
fn each_use_of_a_texture_needs_its_own_bit() {
    checked(|| {
        assert_needs(GL_TEXTURE_FETCH_BARRIER_BIT, "TEXTURE_FETCH", fill_image, |_| {
            _ = shade("uniform sampler2D s; void main() { color = texture(s, vec2(0)); }")
        });
        assert_needs(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT, "SHADER_IMAGE_ACCESS", fill_image, |_| {
            shade("layout(rgba8) uniform image2D i; void main() { color = imageLoad(i, ivec2(x, y)); }");
        });
        assert_needs(GL_TEXTURE_UPDATE_BARRIER_BIT, "TEXTURE_UPDATE", fill_image, |_| {
            _ = texels(GL_TEXTURE_2D, 0)
        });
        assert_needs(GL_FRAMEBUFFER_BARRIER_BIT, "FRAMEBUFFER", fill_image, |texture| {
            new_framebuffer();
            attach_texture(GL_COLOR_ATTACHMENT0, texture);
            read_pixel(0, 0);
        });
    });
}

#[test]
fn words_that_no_shader_wrote_and_atomics_after_atomics_need_no_barrier() {
    checked(|| {
        let buffer = fill_buffer();
        glGetNamedBufferSubData(buffer, 128, 4, &mut [0u32]);
        compute(1, "void main() { atomicAdd(words[40], words[41]); }");
        glDispatchCompute(1, 1, 1);
    });
}
