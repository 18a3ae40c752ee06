//! Many threads at once.

use crate::*;
use std::sync::atomic::{AtomicBool, Ordering};

fn on_16_threads(body: impl Fn(u8) + Sync) {
    let body = &body;
    std::thread::scope(|scope| (0..16).for_each(|index| _ = scope.spawn(move || body(index))));
}

/// Redefines, draws with, draws into and deletes objects whose names every thread uses.
fn misuse_shared_objects(name: u32, round: u32) {
    let size = 8 << (round % 4);
    glBindTexture(GL_TEXTURE_2D, name);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, &[RED; 64 * 64]);
    glBufferData(GL_ARRAY_BUFFER, 24, &COVER, GL_STREAM_DRAW);
    use_positions();
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glCallList(name);
    glNewList(name, GL_COMPILE_AND_EXECUTE);
    glRecti(0, 0, 1, 1);
    glEndList();
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name % 3 + 1, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    match round % 4 {
        0 => glDeleteTextures(1, &name),
        1 => glDeleteBuffers(1, &name),
        2 => glDeleteLists(name, 1),
        _ => glGenerateMipmap(GL_TEXTURE_2D),
    }
}

isolated! {
    fn each_thread_renders_its_own_picture() {
        on_16_threads(|index| {
            let _context = Setup::new(200, 200).create();
            for frame in 0..8 {
                queue_work([index, frame, 7, 255]);
                assert_rect(0, 0, 200, 200, [index, frame, 7, 255]);
            }
        });
    }

    fn objects_that_another_thread_deletes_last_while_they_are_bound() {
        let owner = Setup::new(4, 4).create();
        let (texture, buffer) = (generate(glGenTextures), new_buffer(GL_ARRAY_BUFFER, &COVER));
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &RED);
        let source = "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, vec2(0)); }";
        let program = use_program(PASS_THROUGH, source);
        let barrier = std::sync::Barrier::new(16);
        on_16_threads(|index| {
            let _context = Setup::new(200, 200).sharing(&owner).create();
            glBindTexture(GL_TEXTURE_2D, texture);
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glUseProgram(program);
            use_positions();
            glDrawArrays(GL_TRIANGLES, 0, 3);
            barrier.wait();
            if index == 0 {
                glDeleteTextures(1, &texture);
                glDeleteBuffers(1, &buffer);
                glDeleteProgram(program);
            }
            barrier.wait();
            if index > 0 {
                clear_to(BLACK);
                glDrawArrays(GL_TRIANGLES, 0, 3);
            }
            assert_rect(0, 0, 200, 200, RED);
        });
    }

    fn races_on_shared_objects_harm_no_context() {
        let owner = Setup::new(4, 4).create();
        on_16_threads(|index| {
            let _context = Setup::new(100, 100).sharing(&owner).create();
            glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
            glEnable(GL_TEXTURE_2D);
            (0..60).for_each(|round| misuse_shared_objects((round + u32::from(index)) % 3 + 1, round));
            glGetError();
            glDisable(GL_TEXTURE_2D);
            assert_draws();
        });
    }

    #[env(TILEGL_THREADS = "2")]
    fn a_busy_context_does_not_starve_another() {
        let is_over = AtomicBool::new(false);
        std::thread::scope(|scope| {
            scope.spawn(|| {
                let _busy = Setup::new(1024, 1024).create();
                while !is_over.load(Ordering::Relaxed) {
                    queue_work(BLUE);
                }
            });
            let _context = Setup::new(512, 512).create();
            for _ in 0..10 {
                queue_work(RED);
                let fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
                while glClientWaitSync(fence, 0, 1_000_000) == GL_TIMEOUT_EXPIRED {}
                assert_eq!(read_pixels(0, 0, 512, 512)[0], RED);
            }
            is_over.store(true, Ordering::Relaxed);
        });
    }
}
