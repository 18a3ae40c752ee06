//! Compute shaders, and storage buffers, images and atomics in every stage.

mod atomics;
mod bounds;
mod dispatch;
mod functions;
mod images;
mod workgroups;

use harness::*;

fn context() -> Context {
    Setup::new(16, 16).create()
}

/// Uses a compute shader that has `uint words[]` at binding 0, and `id` for its global x.
#[track_caller]
fn use_kernel([x, y, z]: [u32; 3], code: &str) -> u32 {
    let source = format!(
        "#version 450
        layout(local_size_x = {x}, local_size_y = {y}, local_size_z = {z}) in;
        layout(std430, binding = 0) buffer Words {{ uint words[]; }};
        #define id gl_GlobalInvocationID.x
        {code}"
    );
    let (extensions, rest): (Vec<_>, Vec<_>) =
        source.lines().partition(|line| line.trim().starts_with("#extension"));
    use_shaders(&[(GL_COMPUTE_SHADER, &[&rest[..1], &extensions, &rest[1..]].concat().join("\n"))])
}

fn storage<T: bytemuck::Pod>(binding: u32, contents: &[T]) -> u32 {
    let buffer = new_buffer(GL_SHADER_STORAGE_BUFFER, contents);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, buffer);
    buffer
}

fn contents(buffer: u32) -> Vec<u32> {
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    let bytes: i32 = query_one(|out| glGetBufferParameteriv(GL_COPY_READ_BUFFER, GL_BUFFER_SIZE, out));
    let mut words = vec![0u32; bytes as usize / 4];
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, bytes as isize, &mut words);
    words
}

/// What the kernel in use makes of `words`.
fn run([x, y, z]: [u32; 3], words: &[u32]) -> Vec<u32> {
    let buffer = storage(0, words);
    glDispatchCompute(x, y, z);
    contents(buffer)
}

fn table(count: u32, word: impl FnMut(u32) -> u32) -> Vec<u32> {
    (0..count).map(word).collect()
}
