//! A routine that has been used enough is compiled again for more lanes, and gives the same bytes.

use fastrand::Rng;
use harness::*;

const SIDE: i32 = 128;
const VERTEX: &str = "varying vec3 at;
    void main() { at = gl_Vertex.xyz * 3.0; gl_FrontColor = gl_Color; gl_Position = gl_Vertex * (1.5 + sin(at.x)); }";
const FRAGMENT: &str = "uniform sampler2D image; varying vec3 at;
    void main() {
        vec4 color = texture2D(image, at.xy) * gl_Color + abs(dFdx(at.z));
        for (float step = at.z; step < 1.0; step += 1.5) color = color.gbra;
        if (color.r > 0.9) discard;
        gl_FragColor = color;
    }";

fn frame(vertices: &[[f32; 3]]) -> Vec<[u8; 4]> {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glVertexPointer(3, GL_FLOAT, 0, vertices);
    glColorPointer(3, GL_FLOAT, 0, vertices);
    glDrawArrays(GL_TRIANGLES, 0, vertices.len() as i32);
    read_pixels(0, 0, SIDE, SIDE)
}

#[test]
fn the_hundredth_frame_is_the_first_again() {
    let mut random = Rng::with_seed(5);
    for (triangles, reach, is_shader) in
        [(1001, 0.06, true), (1001, 0.06, false), (7, 1.5, true), (7, 1.5, false)]
    {
        let _context = Setup::new(SIDE, SIDE).create();
        let texels: Vec<u8> = (0..16 * 16 * 4).map(|_| random.u8(..)).collect();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, &texels[..]);
        glGenerateMipmap(GL_TEXTURE_2D);
        for capability in [GL_BLEND, GL_TEXTURE_2D, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_FOG] {
            glEnable(capability);
        }
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        [GL_VERTEX_ARRAY, GL_COLOR_ARRAY].into_iter().for_each(glEnableClientState);
        if is_shader {
            use_program(VERTEX, FRAGMENT);
        }
        let mut vertices = Vec::new();
        for _ in 0..triangles {
            let centre = [0; 3].map(|_| 2.0 * random.f32() - 1.0);
            vertices.extend([centre; 3].map(|at| at.map(|at| at + reach * (2.0 * random.f32() - 1.0))));
        }
        let first = frame(&vertices);
        assert!(first.iter().filter(|pixel| pixel[3] > 0).count() > 1000);
        for number in 2..=100 {
            assert!(frame(&vertices) == first, "frame {number} of {triangles} triangles");
        }
    }
}
