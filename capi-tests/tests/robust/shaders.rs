//! Shaders that index wildly, never end, or try to blow up the compiler.

use crate::*;

const TAIL: &str = "void main() { gl_FragColor = vec4(run()); }";

/// `first`, and lines that each mention the one before twice.
fn doubling(first: &str, count: usize, line: impl Fn(usize, usize) -> String) -> String {
    (1..=count).fold(format!("{first}\n"), |source, n| source + &line(n, n - 1) + "\n")
}

fn inlining(levels: usize) -> String {
    let line = |n, m| format!("float f{n}(float x) {{ return f{m}(f{m}(x)); }}");
    doubling("float f0(float x) { return x * x + 0.1; }", levels, line)
        + &format!("float run() {{ return f{levels}(gl_FragCoord.x); }}")
}

fn build(code: &str) -> Result<u32, String> {
    let (program, source) = (glCreateProgram(), format!("#version 130\n{code}\n{TAIL}"));
    glAttachShader(program, compile_shader(GL_FRAGMENT_SHADER, source)?);
    link_program(program)
}

isolated! {
    fn wild_indices_stay_within_their_arrays() {
        let _context = Setup::new(8, 8).create();
        let shared = "#version 150 compatibility
            uniform int wild; uniform vec4 table[4]; uniform Block { mat4 blocks[1000]; };
            uniform sampler2D map; uniform samplerBuffer texels; uniform sampler2DArray layers;
            vec4 roam(int i) {
                vec4 few[3], many[300]; mat4 m = mat4(1);
                few[i] = many[i] = m[i] = table[i]; m[wild][i] = few[wild][i];
                return few[-i] + many[i + 1] + m[i] + blocks[i][wild] + gl_LightSource[i].diffuse
                    + vec4(wild / i, i % wild, 1 << i, 0) + texelFetch(map, ivec2(i, wild), i)
                    + texelFetch(texels, i) + textureLod(layers, vec3(i) / 0.0, float(i));
            }";
        let program = use_program(
            &format!(
                "{shared} out vec4 v[2];
                void main() {{ v[wild] = roam(wild * gl_VertexID); gl_Position = gl_Vertex; }}"
            ),
            &format!(
                "{shared} in vec4 v[2];
                void main() {{ gl_FragData[0] = v[wild] + roam(wild * int(gl_FragCoord.x)); }}"
            ),
        );
        let buffer = new_buffer(GL_UNIFORM_BUFFER, &[0u8; 16]);
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
        glActiveTexture(GL_TEXTURE1);
        glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, buffer);
        glActiveTexture(GL_TEXTURE2);
        glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
        glUniform1i(glGetUniformLocation(program, "texels"), 1);
        glUniform1i(glGetUniformLocation(program, "layers"), 2);
        for wild in [0, -1, 999, 1 << 20, 1 << 28, i32::MAX, i32::MIN] {
            glUniform1i(glGetUniformLocation(program, "wild"), wild);
            fill_viewport();
        }
        assert_draws();
    }

    fn wild_writes_stay_within_their_bindings_in_every_stage() {
        let _context = Setup::new(8, 8).create();
        let shader = |main: &str| {
            format!("#version 430 compatibility
            uniform int wild; layout(binding = 0) uniform atomic_uint counters[4];
            layout(std430, binding = 0) buffer Block {{ int head[2]; mat3 tail[]; }} blocks[2];
            layout(r32i, binding = 0) uniform iimage2DArray layers[2];
            void roam(int i) {{
                blocks[i].tail[i] = blocks[wild].tail[-i]; blocks[0].tail[wild][i][i] = 1.0;
                atomicAdd(blocks[0].head[i], int(atomicCounterIncrement(counters[i])));
                imageStore(layers[i], ivec3(i, wild, 0), imageLoad(layers[0], ivec3(wild, i, i)));
                imageAtomicExchange(layers[0], ivec3(0, 0, i), i);
            }}
            {main}")
        };
        let kernel = use_shaders(&[(GL_COMPUTE_SHADER, &shader(
            "layout(local_size_x = 16) in; shared vec4 tile[5];
            void main() {
                int i = wild + int(gl_LocalInvocationIndex);
                tile[i] = tile[wild * i] + tile[wild]; barrier(); roam(i + int(tile[i + 4].x));
            }",
        ))]);
        let draw = use_program(
            &shader("void main() { roam(wild * gl_VertexID); gl_Position = gl_Vertex; }"),
            &shader("void main() { roam(wild + int(gl_FragCoord.x)); gl_FragColor = vec4(1); }"),
        );
        let buffer = new_buffer(GL_SHADER_STORAGE_BUFFER, &[7u8; 1024]);
        glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 0, buffer, 256, 100);
        glBindBufferRange(GL_ATOMIC_COUNTER_BUFFER, 0, buffer, 256, 6);
        let texture = new_texture(GL_TEXTURE_2D_ARRAY);
        glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_R32I, 1, 1, 1);
        glBindImageTexture(0, texture, 0, true, 0, GL_READ_WRITE, GL_R32I);
        for wild in [0, -1, -9, 999, 1 << 26, 1 << 30, i32::MAX, i32::MIN] {
            for program in [kernel, draw] {
                glUseProgram(program);
                glUniform1i(glGetUniformLocation(program, "wild"), wild);
                if program == kernel { glDispatchCompute(2, 1, 1) } else { fill_viewport() }
            }
        }
        let mut bytes = [0u8; 1024];
        glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, 1024, &mut bytes);
        assert!(bytes[..256].iter().chain(&bytes[356..]).all(|&byte| byte == 7));
        assert!(bytes[256..356] != [7; 100]);
        assert_draws();
    }

    fn endless_nested_loops_end_in_every_stage() {
        let _context = Setup::new(8, 8).create();
        let shader = |rest: &str| {
            format!("#version 150 compatibility
            uniform float zero;
            float spin() {{
                float x = zero; for (;;) while (zero < 1.0) do x += zero; while (x < 1.0); return x;
            }}
            {rest}")
        };
        use_shaders(&[
            (GL_VERTEX_SHADER, &shader("void main() { gl_Position = gl_Vertex + spin(); }")),
            (GL_GEOMETRY_SHADER, &shader(
                "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
                void main() {
                    for (int i = 0;; i++) { gl_Position = gl_in[i % 3].gl_Position; EmitVertex(); }
                }",
            )),
            (GL_FRAGMENT_SHADER, &shader("void main() { gl_FragColor = vec4(1, spin(), 0, 1); }")),
        ]);
        draw_square();
        assert_rect(0, 0, 8, 8, RED);
        assert_draws();
    }

    fn bombs_fail_with_a_log_that_names_a_limit() {
        let _context = Setup::new(8, 8).create();
        let nest = |open: &str, close: &str| open.repeat(100_000) + "1.0" + &close.repeat(100_000);
        let bombs = [
            format!("float run() {{ return {}; }}", nest("(", ")")),
            format!("float run() {{ {}; }}", nest("{", ";}")),
            format!("#define F(x) x\nfloat run() {{ return {}; }}", nest("F(", ")")),
            doubling("#define M0 ;", 60, |n, m| format!("#define M{n} M{m} M{m}")) + "float run() { M60 }",
            doubling("struct S0 { int a; };", 60, |n, m| format!("struct S{n} {{ S{m} a, b; }};")),
            inlining(60),
            "float run() { float a[2000000000]; return a[1]; }".into(),
        ];
        for bomb in bombs {
            let log = build(&bomb).expect_err("the bomb builds");
            assert!(log.contains("exceeds the limit"), "{log:.500}");
        }
        assert_draws();
    }

    fn the_largest_and_deepest_shaders_that_link_draw_from_a_small_stack() {
        let draw = || {
            let _context = Setup::new(8, 8).create();
            let largest = (1..24).rev().find_map(|levels| build(&inlining(levels)).ok());
            let deepest = (1..100).rev().find_map(|depth| {
                let line = |n, m| {
                    format!("float f{n}(float x) {{ while (x < 9.0) if (x > 0.0) x += f{m}(x); return x; }}")
                };
                let chain = doubling("float f0(float x) { return x; }", depth, line);
                build(&format!("{chain} float run() {{ return f{depth}(gl_FragCoord.x); }}")).ok()
            });
            for program in [largest, deepest] {
                glUseProgram(program.expect("some size links"));
                fill_viewport();
                assert_pixel(7, 7, WHITE);
                assert_draws();
            }
        };
        std::thread::Builder::new().stack_size(512 << 10).spawn(draw).unwrap().join().unwrap();
    }
}
