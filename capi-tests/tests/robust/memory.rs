//! Memory that runs out, stays flat, is huge, or is no longer the driver's.

use crate::child::{allow_only, mapped_bytes, resident_bytes};
use crate::*;
use harness::driver::{OSMesaCreateContextAttribs, OSMesaDestroyContext, OSMesaMakeCurrent};

const MIB: usize = 1 << 20;

/// The first quarter of the cycles fills the caches.
#[track_caller]
fn assert_flat(cycles: u32, cycle: impl Fn(u32)) {
    (0..cycles / 4).for_each(&cycle);
    let before = [resident_bytes(), mapped_bytes()];
    (cycles / 4..cycles).for_each(&cycle);
    let after = [resident_bytes(), mapped_bytes()];
    // A thread's first allocation may map a whole arena.
    assert!(
        after[0] < before[0] + 12 * MIB && after[1] < before[1] + 256 * MIB,
        "{before:?} became {after:?}"
    );
}

/// Draws into a new square texture from now on, which stays bound.
fn bind_target(format: u32, size: i32) {
    let texture = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, format, size, size);
    new_framebuffer();
    attach_texture(GL_COLOR_ATTACHMENT0, texture);
    glViewport(0, 0, size, size);
}

/// Makes objects with `create` until that fails, frees them, and draws.
fn exhaust(create: impl Fn(u32), delete: impl Fn(u32)) {
    let _context = Setup::new(256, 256).create();
    queue_work(RED);
    assert_draws();
    allow_only(16 * MIB);
    let failure = (1..).map(|name| (name, create(name), glGetError())).find(|it| it.2 != GL_NO_ERROR);
    let (count, (), error) = failure.unwrap();
    (1..=count).for_each(delete);
    assert_eq!(error, GL_OUT_OF_MEMORY);
    assert_draws();
}

isolated! {
    fn patches_at_the_highest_level_need_no_memory_for_their_number() {
        let _context = Setup::new(16, 16).create();
        let evaluation = "#version 400\nlayout(quads) in; void main() { gl_Position = gl_TessCoord.xyzz; }";
        use_shaders(&[(GL_VERTEX_SHADER, "#version 400\nvoid main() {}"), (GL_TESS_EVALUATION_SHADER, evaluation)]);
        glPatchParameterfv(GL_PATCH_DEFAULT_OUTER_LEVEL, &[f32::INFINITY; 4]);
        glPatchParameterfv(GL_PATCH_DEFAULT_INNER_LEVEL, &[f32::INFINITY; 2]);
        glEnable(GL_RASTERIZER_DISCARD);
        let query = generate(glGenQueries);
        let draw = |patches: u32| {
            glBeginQuery(GL_PRIMITIVES_GENERATED, query);
            glDrawArrays(GL_PATCHES, 0, 3 * patches as i32);
            glEndQuery(GL_PRIMITIVES_GENERATED);
            assert_eq!(query_one(|out| glGetQueryObjectuiv(query, GL_QUERY_RESULT, out)), patches * 2 * 64 * 64);
            resident_bytes()
        };
        // All the vertices of the second draw at once would take 50 MiB.
        let before = draw(40);
        assert!(draw(400) < before + 12 * MIB);
    }

    fn ten_thousand_contexts_leave_memory_flat() {
        assert_flat(10_000, |cycle| {
            let _context = Setup::new(32, 32).create();
            clear_to(RED);
            if cycle % 8 == 0 {
                fill_viewport();
            }
        });
    }

    fn ten_thousand_programs_leave_memory_flat() {
        let _context = Setup::new(8, 8).create();
        assert_flat(10_000, |cycle| {
            let source = format!(
                "void main() {{ gl_FragColor = vec4({}.0 / 255.0, 0, {cycle} + 1, 1); }}",
                cycle % 256
            );
            let (program, shader) = (glCreateProgram(), compile_shader(GL_FRAGMENT_SHADER, source).unwrap());
            glAttachShader(program, shader);
            glUseProgram(link_program(program).unwrap());
            fill_viewport();
            glDeleteShader(shader);
            glDeleteProgram(program);
            assert_pixel(0, 0, [cycle as u8, 0, 255, 255]);
        });
    }

    fn millions_of_draws_with_no_flush_stay_in_bounded_memory() {
        let _context = Setup::new(8, 8).create();
        let (before, speck) = (resident_bytes(), [[-1f32, -1.0], [-0.5, -1.0], [-1.0, -0.5]]);
        glVertexPointer(2, GL_FLOAT, 0, &speck);
        glEnableClientState(GL_VERTEX_ARRAY);
        (0..2_000_000).for_each(|_| glDrawArrays(GL_TRIANGLES, 0, 3));
        glBegin(GL_TRIANGLE_STRIP);
        (0..10_000_000).for_each(|_| glVertex2f(2.0, 2.0));
        glEnd();
        let pixels = vec![RED; 256 * 256];
        glEnable(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        for _ in 0..4000 {
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 256, 256, 0, GL_RGBA, GL_UNSIGNED_BYTE, &pixels);
            glDrawArrays(GL_TRIANGLES, 0, 3);
        }
        assert!(resident_bytes() < before + 256 * MIB, "{before} became {}", resident_bytes());
        assert_pixel(0, 0, RED);
    }

    fn a_large_allocation_that_fails_is_out_of_memory() {
        let _context = Setup::new(8, 8).accumulation().create();
        new_buffer(GL_ARRAY_BUFFER, &COVER);
        glBindRenderbuffer(GL_RENDERBUFFER, generate(glGenRenderbuffers));
        let mut plenty = vec![0u8; 1 << 30];
        plenty[(1 << 30) - 1] = b';';
        allow_only(200 * MIB);
        let calls: [&dyn Fn(); 8] = [
            &|| glBufferData(GL_ARRAY_BUFFER, 1 << 30, NULL, GL_STATIC_DRAW),
            &|| glBufferData(GL_ARRAY_BUFFER, isize::MAX, NULL, GL_STATIC_DRAW),
            &|| glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 16384, 16384, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
            &|| glTexStorage3D(GL_TEXTURE_3D, 1, GL_RGBA32F, 2048, 2048, 2048),
            &|| glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 8192, 8192),
            &|| define_list(1, || glCallLists(1 << 30, GL_BYTE, &plenty)),
            &|| {
                glBindBuffer(GL_ARRAY_BUFFER, 0);
                glVertexPointer(2, GL_FLOAT, 0, &plenty);
                glEnableClientState(GL_VERTEX_ARRAY);
                glDrawArrays(GL_TRIANGLES, 0, 1 << 27);
            },
            &|| {
                glShaderSource(
                    glCreateShader(GL_VERTEX_SHADER),
                    1,
                    &plenty.as_ptr().cast::<GLchar>(),
                    &(1 << 30),
                )
            },
        ];
        for (index, call) in calls.into_iter().enumerate() {
            call();
            assert_eq!(glGetError(), GL_OUT_OF_MEMORY, "call {index}");
        }
        assert_draws();
        assert!(Setup::new(16384, 16384).try_create().is_none());
    }

    fn large_shaders_with_little_memory_fail_and_say_why() {
        let _context = Setup::new(8, 8).create();
        let source = |count| {
            format!(
                "void main() {{ vec4 x = gl_Color; {} gl_FragColor = x; }}",
                "x = x * x + x;".repeat(count)
            )
        };
        let (program, longer) = (attach_shaders(&[(GL_FRAGMENT_SHADER, &source(20_000))]), source(200_000));
        assert_draws();
        allow_only(4 * MIB);
        for outcome in [link_program(program), compile_shader(GL_FRAGMENT_SHADER, &longer)] {
            assert!(outcome.is_err_and(|log| log.contains("not enough memory")));
        }
        assert_draws();
    }

    #[stderr(|text| assert!(text.contains("no memory for queued rendering"), "{text}"))]
    fn queued_rendering_with_no_memory_loses_the_context() {
        let context = Resettable::new([8, 8], 0);
        bind_target(GL_R8, 16384);
        new_buffer(GL_ARRAY_BUFFER, &[[-1f32, -1.0], [1.0, 1.0], [1.0, 0.9999]].repeat(1000));
        use_positions();
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glFinish();
        allow_only(0);
        // Each sliver is listed in every tile.
        glDrawArrays(GL_TRIANGLES, 0, 3000);
        glFinish();
        assert_eq!(glGetGraphicsResetStatusARB(), GL_UNKNOWN_CONTEXT_RESET);
        drop(context);
        let _replacement = Setup::new(8, 8).create();
        assert_draws();
    }

    fn endless_textures_run_out_of_memory() {
        exhaust(|name| glBindTexture(GL_TEXTURE_2D, name), |name| glDeleteTextures(1, &name));
    }

    fn endless_lists_run_out_of_memory() {
        let create = |name| define_list(name, || (0..100).for_each(|_| glLoadMatrixd(&[1.0; 16])));
        exhaust(create, |name| glDeleteLists(name, 1));
    }

    fn endless_shaders_run_out_of_memory() {
        exhaust(
            |_| _ = compile_shader(GL_VERTEX_SHADER, PASS_THROUGH),
            |name| {
                if glIsShader(name) {
                    glDeleteShader(name)
                }
            },
        );
    }

    fn a_restart_after_every_index_draws_or_runs_out_of_memory() {
        let _context = Setup::new(8, 8).create();
        new_buffer(GL_ARRAY_BUFFER, &COVER);
        new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[0u8, 9].repeat(16 * MIB));
        use_positions();
        glEnable(GL_PRIMITIVE_RESTART);
        glPrimitiveRestartIndex(9);
        allow_only(16 * MIB);
        glDrawElements(GL_POINTS, 32 << 20, GL_UNSIGNED_BYTE, NULL);
        assert!([GL_NO_ERROR, GL_OUT_OF_MEMORY].contains(&glGetError()));
        assert_draws();
    }

    fn new_storage_reads_as_zero() {
        for size in [4, 60, 300] {
            for is_dirtied in [true, false] {
                let _context = Setup::new(size, size).create();
                let zeros = vec![[0u8; 4]; (size * size) as usize];
                assert!(read_pixels(0, 0, size, size) == zeros);
                assert_eq!((read_depth(1, 1), read_stencil(1, 1)), (0.0, 0));
                clear_to(WHITE);
                bind_target(GL_RGBA8, size);
                assert!(read_pixels(0, 0, size, size) == zeros);
                clear_to(WHITE);
                let (mut contents, length) = (vec![WHITE; zeros.len()], 4 * zeros.len() as isize);
                new_buffer(GL_ARRAY_BUFFER, &contents[..usize::from(is_dirtied) * zeros.len()]);
                glBufferData(GL_ARRAY_BUFFER, length, NULL, GL_STATIC_DRAW);
                glGetBufferSubData(GL_ARRAY_BUFFER, 0, length, &mut contents);
                assert!(contents == zeros);
            }
        }
    }

    fn the_largest_target_renders_and_is_sampled() {
        let _context = Setup::new(8, 8).create();
        bind_target(GL_RGBA8, 16384);
        glColor4ubv(&RED);
        fill_viewport();
        [[0, 0], [16383, 0], [8191, 8192], [16383, 16383]]
            .into_iter()
            .for_each(|[x, y]| assert_pixel(x, y, RED));

        // The far corner of this one is more than 2 GiB from its start.
        bind_target(GL_RGBA16F, 16384);
        glRectf(0.99, 0.99, 1.0, 1.0);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glEnable(GL_TEXTURE_2D);
        glTexCoord2f(0.9999, 0.9999);
        glColor4ubv(&WHITE);
        fill_viewport();
        assert_rect(0, 0, 8, 8, RED);
    }

    fn vertices_past_2_gib_into_a_buffer_are_found() {
        let _context = Setup::new(8, 8).create();
        new_buffer(GL_ARRAY_BUFFER, &COVER);
        glBufferData(GL_ARRAY_BUFFER, (3 << 30) + 24, NULL, GL_STATIC_DRAW);
        glBufferSubData(GL_ARRAY_BUFFER, 3 << 30, 24, &COVER);
        use_positions();
        glDrawArrays(GL_TRIANGLES, 3 << 27, 3);
        assert_rect(0, 0, 8, 8, WHITE);
    }

    fn osmesa_never_touches_the_previous_buffer() {
        const LENGTH: usize = 4 * 256 * 256;
        let contexts = [(); 2].map(|()| OSMesaCreateContextAttribs(&0, 0));
        for context in [0, 0, 1, 0].map(|index| contexts[index]) {
            let (access, kind) =
                (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
            // SAFETY: a new mapping.
            let buffer = unsafe { libc::mmap(std::ptr::null_mut(), LENGTH, access, kind, -1, 0) };
            assert_eq!(OSMesaMakeCurrent(context, buffer.cast(), GL_UNSIGNED_BYTE, 256, 256), 1);
            queue_work(RED);
            glRecti(-1, -1, 0, 0);
            // SAFETY: the mapping is read, and then stays inaccessible as freed memory might not.
            unsafe {
                assert_eq!(*buffer.cast::<[u8; 4]>(), RED);
                libc::mprotect(buffer, LENGTH, libc::PROT_NONE);
            }
        }
        contexts.into_iter().for_each(OSMesaDestroyContext);
    }
}
