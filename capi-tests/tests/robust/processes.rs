//! Forks, and every way of ending with work still queued.

use crate::child::{FINISHED, in_fork};
use crate::*;
use std::ffi::CString;
use std::os::unix::ffi::OsStringExt;
use std::sync::atomic::{AtomicBool, Ordering};

isolated! {
    fn a_fork_renders_with_a_new_or_an_inherited_context() {
        let _context = Setup::new(512, 512).create();
        for round in 0..12 {
            queue_work(RED);
            in_fork(|| {
                let _fresh = (round % 2 == 0).then(|| Setup::new(512, 512).create());
                assert_pixel(500, 500, if round % 2 == 0 { [0; 4] } else { RED });
                queue_work(BLUE);
                in_fork(|| assert_rect(0, 0, 512, 512, BLUE));
                assert_rect(0, 0, 512, 512, BLUE);
            });
            assert_pixel(500, 500, RED);
        }
    }

    fn a_fork_that_only_polls_sees_inherited_work_finish() {
        let _context = Setup::new(1024, 1024).create();
        let query = generate(glGenQueries);
        let polls: [fn(u32, GLsync) -> bool; 3] = [
            |query, _| query_one(|out| glGetQueryObjectiv(query, GL_QUERY_RESULT_AVAILABLE, out)) != 0,
            |_, fence| glClientWaitSync(fence, 0, 1000) != GL_TIMEOUT_EXPIRED,
            |_, fence| {
                query_one(|out| glGetSynciv(fence, GL_SYNC_STATUS, 1, NULL, out)) == GL_SIGNALED as i32
            },
        ];
        for is_done in polls {
            glBeginQuery(GL_SAMPLES_PASSED, query);
            queue_work(RED);
            glEndQuery(GL_SAMPLES_PASSED);
            let fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
            in_fork(|| {
                while !is_done(query, fence) {
                    std::thread::yield_now();
                }
                assert_eq!(query_one(|out| glGetQueryObjectiv(query, GL_QUERY_RESULT, out)), 41 << 20);
            });
        }
    }

    fn threads_fork_while_another_renders() {
        let (context, is_over) = (Setup::new(256, 256).create(), AtomicBool::new(false));
        assert_draws();
        Context::release();
        let fork_often = || {
            let _own = Setup::new(256, 256).create();
            for _ in 0..20 {
                queue_work(RED);
                in_fork(assert_draws);
            }
        };
        std::thread::scope(|scope| {
            scope.spawn(|| {
                context.make_current();
                while !is_over.load(Ordering::Relaxed) {
                    queue_work(BLUE);
                }
            });
            let forkers = [scope.spawn(fork_often), scope.spawn(fork_often)].map(|thread| thread.join());
            is_over.store(true, Ordering::Relaxed);
            assert!(forkers.iter().all(Result::is_ok));
        });
    }

    fn a_thread_that_ends_gives_up_its_context_and_its_work_gets_done() {
        let start = || {
            let context = Setup::new(512, 512).create();
            queue_work(RED);
            glColor4ubv(&BLUE);
            glRecti(-1, -1, 0, 0);
            context
        };
        let context = std::thread::spawn(start).join().unwrap();
        context.make_current();
        assert_pixel(0, 0, BLUE);
        assert_pixel(500, 500, RED);
    }

    fn the_library_can_be_closed_with_work_queued() {
        let _context = Setup::new(512, 512).create();
        queue_work(RED);
        let path = CString::new(driver::path().into_os_string().into_vec()).unwrap();
        // SAFETY: the second close is for the harness's own `dlopen`.
        unsafe {
            let library = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
            assert_eq!([libc::dlclose(library), libc::dlclose(library)], [0, 0]);
        }
        assert_pixel(500, 500, RED);
    }

    fn the_process_can_exit_with_work_queued() {
        let _context = Setup::new(2048, 2048).create();
        queue_work(RED);
        std::process::exit(FINISHED);
    }

    fn an_exit_handler_can_draw() {
        extern "C" fn at_exit() {
            glEnable(GL_DEPTH_TEST);
            glDepthFunc(GL_ALWAYS);
            assert_draws();
        }
        std::mem::forget(Setup::new(512, 512).create());
        queue_work(RED);
        // SAFETY: the handler is a function of this program.
        unsafe { libc::atexit(at_exit) };
    }
}
