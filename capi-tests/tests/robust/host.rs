//! What the driver leaves alone, and what it can do without.

use crate::child::{refuse, thread_count};
use crate::*;
use std::time::Duration;

#[link(name = "m")]
unsafe extern "C" {
    safe fn fegetround() -> i32;
    safe fn fesetround(mode: i32) -> i32;
    safe fn feclearexcept(exceptions: i32) -> i32;
    safe fn fetestexcept(exceptions: i32) -> i32;
    safe fn feenableexcept(exceptions: i32) -> i32;
    safe fn fedisableexcept(exceptions: i32) -> i32;
}

/// Invalid, division by zero and overflow, which programs trap to find their own bugs.
const SERIOUS: i32 = if cfg!(target_arch = "x86_64") { 0b1101 } else { 0b111 };
const UPWARD: i32 = if cfg!(target_arch = "x86_64") { 0x800 } else { 0x40_0000 };

/// A field of each thread's status, with the thread's name.
fn of_each_thread(key: &str) -> Vec<(String, String)> {
    let threads = std::fs::read_dir("/proc/self/task").unwrap().map(|thread| {
        let status = std::fs::read_to_string(thread.unwrap().path().join("status")).unwrap();
        let field = |key| status.lines().find_map(|line| line.strip_prefix(key)).unwrap().trim().to_string();
        (field("Name:"), field(key))
    });
    threads.collect()
}

fn executable_mappings() -> usize {
    std::fs::read_to_string("/proc/self/maps").unwrap().matches(" r-xp ").count()
}

/// Its arithmetic is inexact, overflows and divides by zero.
fn awkward_picture() -> Vec<[u8; 4]> {
    clear_to(BLACK);
    glLoadIdentity();
    glRotatef(31.0, 0.1, 0.2, 0.9);
    glBegin(GL_TRIANGLES);
    for [x, y, w] in
        [[-0.9, -0.9, 1.0], [0.9, -0.7, 1.1], [0.1, 0.9, 0.9], [3e38, 0.0, 0.0], [0.0; 3], [0.0; 3]]
    {
        glColor3f(x, y, w);
        glVertex4f(x, y, 0.0, w);
    }
    glEnd();
    assert_ne!(read_pixel(128, 128), BLACK);
    read_pixels(0, 0, 256, 256)
}

isolated! {
    fn idle_workers_sleep() {
        let _context = Setup::new(512, 512).create();
        let before = thread_count();
        queue_work(RED);
        assert_eq!(thread_count(), before + 3);
        let workers =
            |key| Vec::from_iter(of_each_thread(key).into_iter().filter(|it| it.0.starts_with("tilegl-")));
        // Workers that spin or wake on a timer never pass, and the cap on time fails the test.
        loop {
            let switches = workers("voluntary_ctxt_switches:");
            std::thread::sleep(Duration::from_millis(500));
            let are_asleep = workers("State:").iter().all(|(_, state)| state.starts_with('S'));
            if switches.len() == 3 && are_asleep && switches == workers("voluntary_ctxt_switches:") {
                break;
            }
        }
    }

    fn it_renders_where_threads_are_refused() {
        let (_context, before) = (Setup::new(512, 512).create(), thread_count());
        refuse(libc::SYS_clone, None);
        refuse(libc::SYS_clone3, None);
        queue_work(RED);
        assert_rect(0, 0, 512, 512, RED);
        assert_eq!(thread_count(), before);
    }

    fn it_renders_the_same_where_executable_memory_is_refused() {
        let picture = || {
            let (_context, before) = (Setup::new(256, 256).create(), executable_mappings());
            (awkward_picture(), executable_mappings() - before)
        };
        let (expected, _) = picture();
        refuse(libc::SYS_mmap, Some(libc::PROT_EXEC));
        refuse(libc::SYS_mprotect, Some(libc::PROT_EXEC));
        assert!(picture() == (expected, 0));
    }

    fn the_floating_point_state_is_left_alone_and_changes_nothing() {
        let context = Setup::new(256, 256).create();
        let expected = awkward_picture();
        drop(context);
        feclearexcept(SERIOUS);
        let _context = Setup::new(256, 256).create();
        awkward_picture();
        assert_eq!(fetestexcept(SERIOUS), 0);

        fesetround(UPWARD);
        let can_trap = feenableexcept(SERIOUS) == 0;
        assert!(awkward_picture() == expected);
        assert_eq!(fegetround(), UPWARD);
        assert_eq!(fedisableexcept(SERIOUS), if can_trap { SERIOUS } else { 0 });
    }

    fn workers_block_signals_and_the_caller_keeps_its_mask() {
        let before = of_each_thread("SigBlk:");
        let _context = Setup::new(512, 512).create();
        queue_work(RED);
        glFinish();
        let after = of_each_thread("SigBlk:");
        let (hosts, workers) = after.split_at(before.len());
        // The first is the test runner's, which blocks signals for a moment as it starts this one.
        assert_eq!((&hosts[1..], workers.len()), (&before[1..], 3));
        for (_, mask) in workers {
            let is_blocked = |signal: i32| u64::from_str_radix(mask, 16).unwrap() >> (signal - 1) & 1 == 1;
            assert_eq!([libc::SIGINT, libc::SIGALRM, libc::SIGCHLD, libc::SIGUSR1].map(is_blocked), [true; 4]);
            assert_eq!([libc::SIGSEGV, libc::SIGBUS, libc::SIGSYS, libc::SIGFPE].map(is_blocked), [false; 4]);
        }
    }

    fn mesas_thread_count_applies_where_ours_is_unset() {
        // SAFETY: the only other thread is the test runner's, which is waiting.
        unsafe {
            std::env::remove_var("TILEGL_THREADS");
            std::env::set_var("LP_NUM_THREADS", "6");
        }
        let (before, _context) = (thread_count(), Setup::new(512, 512).create());
        queue_work(RED);
        glFinish();
        assert_eq!(thread_count(), before + 5);
    }
}
