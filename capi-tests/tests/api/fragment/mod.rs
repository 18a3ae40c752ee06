//! What fragment shaders do besides colouring a pixel: stores, samples, and reading the framebuffer.

mod advanced_blend;
mod eight_samples;
mod fetch;
mod sample_shading;
mod side_effects;
mod tests_and_exports;
mod widths;

use harness::*;

const SIDE: i32 = 8;
const PIXELS: u32 = (SIDE * SIDE) as u32;

fn context() -> Context {
    let context = Setup::new(SIDE, SIDE).create();
    clear_all();
    context
}

fn clear_all() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

/// Binds a cleared framebuffer with float colours, depth and stencil.
fn multisampled(samples: i32) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, SIDE, samples);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, SIDE, samples);
    clear_all();
}

/// The mean of a pixel's samples in the bound framebuffer.
fn resolved(x: i32, y: i32) -> [f32; 4] {
    let source = get_enum(GL_DRAW_FRAMEBUFFER_BINDING);
    let target = new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, SIDE, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, target);
    let color = read_float_pixel(x, y);
    glBindFramebuffer(GL_FRAMEBUFFER, source);
    color
}

/// Uses a fragment shader that has `uint words[]` at binding 0, and `pixel` for its pixel's number. It may declare
/// the input `vec2 place`, which is in window coordinates.
#[track_caller]
pub fn use_fragment(extension: &str, code: &str) -> u32 {
    let vertex = "#version 450 compatibility
        out vec2 place;
        void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color; place = gl_Vertex.xy * 4.0 + 4.0; }";
    let extension =
        if extension.is_empty() { String::new() } else { format!("#extension GL_{extension} : require") };
    let fragment = format!(
        "#version 450 compatibility
        {extension}
        layout(std430, binding = 0) buffer Words {{ uint words[]; }};
        #define pixel (int(gl_FragCoord.y) * {SIDE} + int(gl_FragCoord.x))
        {code}"
    );
    use_program(vertex, &fragment)
}

/// What `draw` makes of this many zeros at binding 0.
fn stored(count: u32, draw: impl FnOnce()) -> Vec<u32> {
    let mut words = vec![0u32; count as usize];
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, new_buffer(GL_SHADER_STORAGE_BUFFER, &words));
    draw();
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, 4 * count as isize, &mut words);
    words
}

fn samples_passed(draw: impl FnOnce()) -> u32 {
    let query = generate(glGenQueries);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    draw();
    glEndQuery(GL_SAMPLES_PASSED);
    query_one(|out| glGetQueryObjectuiv(query, GL_QUERY_RESULT, out))
}

/// Draws [`COVER`] at this window depth.
fn cover_at(depth: f32) {
    draw_vertices(GL_TRIANGLES, &COVER.map(|[x, y]| [x, y, 2.0 * depth - 1.0]));
}

/// One triangle that covers all to the left of this window x.
fn cover_left_of(x: f32) {
    let x = x / 4.0 - 1.0;
    draw_vertices(GL_TRIANGLES, &[[x, -9.0], [x, 9.0], [-9.0, 0.0]]);
}

fn sample_positions() -> Vec<[f32; 2]> {
    let position = |sample| query(|out| glGetMultisamplefv(GL_SAMPLE_POSITION, sample, out));
    (0..get_enum(GL_SAMPLES)).map(position).collect()
}

/// A bit for each sample whose x in the pixel is less than `x`.
fn samples_left_of(x: f32) -> u32 {
    (0..).zip(sample_positions()).map(|(sample, at)| u32::from(at[0] < x) << sample).sum()
}
