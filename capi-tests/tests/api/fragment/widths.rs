//! Hot routines take several blocks at once, which must not show in samples or in what is fetched.

use super::*;
use fastrand::Rng;

#[test]
fn hot_routines_give_the_same_samples_and_counts() {
    const SIZE: i32 = 128;
    let shaders = [
        "inout vec4 color; void main() { color = fract(color.gbra + gl_Color + gl_SamplePosition.xyxy); }",
        "out vec4 color; void main() { if (fract(gl_FragCoord.x * 1.3) < 0.2) discard; color = gl_Color * gl_SampleID; }",
        "out vec4 color; void main() { gl_SampleMask[0] = gl_SampleMaskIn[0] ^ pixel; color = gl_Color; }",
    ];
    let _context = Setup::new(SIZE, SIZE).eight_samples().create();
    glEnable(GL_DEPTH_TEST);
    [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
    let mut random = Rng::with_seed(8);
    for (triangles, reach) in [(800, 0.08), (8, 1.5)] {
        let mut vertices = Vec::new();
        for _ in 0..triangles {
            let centre = [0; 3].map(|_| 2.0 * random.f32() - 1.0);
            vertices.extend([centre; 3].map(|at| at.map(|at| at + reach * (2.0 * random.f32() - 1.0))));
        }
        glVertexPointer(3, GL_FLOAT, 0, &vertices[..]);
        glColorPointer(3, GL_FLOAT, 0, &vertices[..]);
        for shader in shaders {
            use_fragment("EXT_shader_framebuffer_fetch", shader);
            let frame = || {
                clear_all();
                (
                    samples_passed(|| glDrawArrays(GL_TRIANGLES, 0, 3 * triangles)),
                    read_pixels(0, 0, SIZE, SIZE),
                )
            };
            let first = frame();
            assert!(first.0 > 5000);
            (2..=24).for_each(|number| assert!(frame() == first, "frame {number} of {triangles}: {shader}"));
        }
    }
}
