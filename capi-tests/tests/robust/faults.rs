//! A bug in the driver, for which `TILEGL_FAULT` stands in.

use crate::*;

fn assert_reported_once(stderr: &str) {
    let lines: Vec<&str> = stderr.lines().collect();
    assert_eq!(lines.len(), 2, "{stderr}");
    assert!(lines[0].starts_with("tilegl: internal error at src/"), "{stderr}");
    assert!(lines[1].starts_with("tilegl: the context is lost in "), "{stderr}");
}

fn assert_only_one_context_is_lost() {
    let (bystander, context) = (Setup::new(8, 8).create(), Resettable::new([512, 512], 0));
    assert_eq!(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
    fill_viewport();
    let fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    glFinish();
    assert_eq!(glGetGraphicsResetStatusARB(), GL_UNKNOWN_CONTEXT_RESET);
    assert_eq!(glGetGraphicsResetStatusARB(), GL_NO_ERROR);
    assert_ne!(glClientWaitSync(fence, 0, u64::MAX), GL_TIMEOUT_EXPIRED);
    glGetError();
    queue_work(RED);
    assert_ne!(read_pixel(0, 0), RED);
    clear_to(RED);
    assert_ne!(read_pixel(0, 0), RED);
    drop(context);

    bystander.make_current();
    assert_draws();
    let _replacement = Resettable::new([512, 512], 0);
    assert_draws();
}

isolated! {
    #[env(TILEGL_FAULT = "call")]
    #[stderr(assert_reported_once)]
    fn a_panic_in_a_call_loses_the_context() {
        assert_only_one_context_is_lost();
    }

    #[env(TILEGL_FAULT = "task")]
    #[stderr(assert_reported_once)]
    fn calls_fail_in_a_lost_context_of_opengl_4_5() {
        let _context = Resettable::of_version([4, 5], [512, 512]);
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
        glFlush();
        assert_eq!([glGetError(), glGetError()], [GL_CONTEXT_LOST, GL_NO_ERROR]);
        assert_eq!(glGetGraphicsResetStatus(), GL_UNKNOWN_CONTEXT_RESET);
        glEnable(GL_BLEND);
        assert_error(GL_CONTEXT_LOST);
    }

    #[env(TILEGL_FAULT = "task")]
    #[stderr(assert_reported_once)]
    fn a_panic_in_a_task_loses_the_context() {
        assert_only_one_context_is_lost();
    }

    #[env(TILEGL_FAULT = "task")]
    #[stderr(assert_reported_once)]
    fn a_panic_on_a_worker_loses_the_context() {
        let _context = Resettable::new([512, 512], 0);
        fill_viewport();
        glFlush();
        // Asking runs no task on this thread.
        let mut statuses = std::iter::repeat_with(|| {
            std::thread::yield_now();
            glGetGraphicsResetStatusARB()
        });
        assert_eq!(statuses.find(|&status| status != GL_NO_ERROR), Some(GL_UNKNOWN_CONTEXT_RESET));
    }

    #[env(TILEGL_FAULT = "call")]
    fn a_panic_with_nobody_reading_standard_error_is_harmless() {
        let mut ends = [0; 2];
        // SAFETY: `ends` has room for both, and standard error becomes a pipe with no reader.
        unsafe {
            libc::pipe(ends.as_mut_ptr());
            libc::close(ends[0]);
            libc::dup2(ends[1], libc::STDERR_FILENO);
        }
        assert_only_one_context_is_lost();
    }
}
