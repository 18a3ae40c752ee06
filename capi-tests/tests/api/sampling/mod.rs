//! Texture lookups, against arithmetic and against a model of GL 3.3 section 3.9.11.

mod cube;
mod filtering;
mod gather;
mod lod;
mod model;
mod modes;
mod texels;

use fastrand::Rng;
use harness::*;

type Vec4 = [f32; 4];

/// Of the image that holds one lookup in each pixel.
const WIDTH: usize = 8;

/// An odd multiple of 1/512 of the range, so never quite at the edge of a small texture's texel.
fn between(random: &mut Rng, low: f32, high: f32) -> f32 {
    low + (high - low) * (f32::from(random.u8(..)) + 0.5) / 256.0
}

fn set_filters(target: u32, minification: u32, magnification: u32) {
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minification);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnification);
}

fn set_wrap(target: u32, wrap: u32) {
    for axis in [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R] {
        glTexParameteri(target, axis, wrap);
    }
}

/// Binds a new float texture to unit 1, and leaves unit 0 active.
fn float_image(pixels: &[Vec4]) -> u32 {
    glActiveTexture(GL_TEXTURE1);
    let texture = new_texture(GL_TEXTURE_2D);
    let height = (pixels.len() / WIDTH) as i32;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, WIDTH as i32, height, 0, GL_RGBA, GL_FLOAT, pixels);
    set_filters(GL_TEXTURE_2D, GL_NEAREST, GL_NEAREST);
    glActiveTexture(GL_TEXTURE0);
    texture
}

/// A program that evaluates an expression of `vec4 p` and of the sampler `image`, which is on unit 0.
struct Lookup(u32);

impl Lookup {
    fn link(vertex: &str, fragment: &str) -> Self {
        let [vertex, fragment] = [vertex, fragment].map(|body| format!("#version 450\n{body}"));
        let program = use_program(&vertex, &fragment);
        glUniform1i(glGetUniformLocation(program, "inputs"), 1);
        Self(program)
    }

    /// In a fragment shader, with a different `p` in every pixel.
    fn new(sampler: &str, expression: &str) -> Self {
        let fragment = format!(
            "uniform sampler2D inputs; uniform {sampler} image; out vec4 color;
            void main() {{ vec4 p = texelFetch(inputs, ivec2(gl_FragCoord.xy), 0); color = vec4({expression}); }}"
        );
        Self::link("layout(location = 0) in vec4 corner; void main() { gl_Position = corner; }", &fragment)
    }

    #[track_caller]
    fn run(&self, inputs: &[Vec4]) -> Vec<Vec4> {
        let mut padded = inputs.to_vec();
        padded.resize(inputs.len().next_multiple_of(2 * WIDTH), inputs[0]);
        let area = [0, 0, WIDTH as i32, (padded.len() / WIDTH) as i32];
        let textures = [float_image(&padded), float_image(&padded)];
        let framebuffer = new_framebuffer();
        attach_texture(GL_COLOR_ATTACHMENT0, textures[0]);
        glViewport(0, 0, area[2], area[3]);
        glUseProgram(self.0);
        draw_square();
        let mut results = read_as(area, GL_RGBA, GL_FLOAT);
        glDeleteFramebuffers(1, &framebuffer);
        glDeleteTextures(2, &textures);
        results.truncate(inputs.len());
        results
    }

    #[track_caller]
    fn at(&self, input: Vec4) -> Vec4 {
        self.run(&[input])[0]
    }
}
