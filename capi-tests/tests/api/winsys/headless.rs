//! Making current, threads and sharing, through the headless windows.

use harness::driver::*;
use harness::*;
use std::sync::Barrier;
use std::thread;

fn line_width_on(context: &Context) -> f32 {
    context.make_current();
    get_float(GL_LINE_WIDTH)
}

#[test]
fn each_context_has_its_own_state() {
    let first = Setup::new(4, 4).create();
    glLineWidth(3.0);
    let second = Setup::new(6, 2).create();
    assert_eq!(get_integers(GL_VIEWPORT), [0, 0, 6, 2]);
    assert_eq!([line_width_on(&first), line_width_on(&second)], [3.0, 1.0]);
}

#[test]
fn calls_with_no_context_do_nothing() {
    let context = Setup::new(4, 4).create();
    Context::release();
    glLineWidth(3.0);
    glVertex2f(0.0, 0.0);
    assert_eq!(get_float(GL_LINE_WIDTH), 0.0);
    assert_eq!(line_width_on(&context), 1.0);
}

#[test]
fn only_sharing_contexts_see_an_object() {
    let owner = Setup::new(4, 4).create();
    let buffer = generate(glGenBuffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    let _stranger = Setup::new(4, 4).create();
    assert!(!glIsBuffer(buffer));
    let _sharer = Setup::new(4, 4).sharing(&owner).create();
    drop(owner);
    assert!(glIsBuffer(buffer));
}

#[test]
fn a_context_is_current_in_one_thread_at_a_time() {
    let context = Setup::new(4, 4).create();
    let window = context.handle();
    let refused = thread::spawn(move || {
        let _own = Setup::new(7, 7).create();
        (tileglWindowMakeCurrent(window), get_integers(GL_VIEWPORT))
    });
    assert_eq!(refused.join().unwrap(), (0, [0, 0, 7, 7]));
}

#[test]
fn a_thread_gives_up_its_context_when_it_ends() {
    let context = Setup::new(4, 4).create();
    Context::release();
    let window = context.handle();
    let borrower = thread::spawn(move || {
        tileglWindowMakeCurrent(window);
        glLineWidth(2.0);
    });
    borrower.join().unwrap();
    assert_eq!(line_width_on(&context), 2.0);
}

#[test]
fn a_destroyed_context_lasts_while_it_is_current() {
    let context = Setup::new(5, 3).create();
    Context::release();
    let (window, turn) = (context.handle(), Barrier::new(2));
    let seen = thread::scope(|scope| {
        let user = scope.spawn(|| {
            tileglWindowMakeCurrent(window);
            turn.wait();
            turn.wait();
            get_integers(GL_VIEWPORT)
        });
        turn.wait();
        drop(context);
        turn.wait();
        user.join().unwrap()
    });
    assert_eq!(seen, [0, 0, 5, 3]);
    assert_eq!(tileglWindowMakeCurrent(window), 0);
}

#[test]
fn a_window_has_the_buffers_asked_for() {
    let names = [
        GL_ALPHA_BITS,
        GL_DEPTH_BITS,
        GL_STENCIL_BITS,
        GL_DOUBLEBUFFER,
        GL_STEREO,
        GL_AUX_BUFFERS,
        GL_SAMPLES,
    ];
    let _bare = Setup::new(4, 4).without_alpha().depth_stencil(16, 0).create();
    assert_eq!(names.map(get_integer), [0, 16, 0, 0, 0, 0, 0]);
    let _full = Setup::new(4, 4).double_buffered().stereo().aux_buffers().multisample().create();
    assert_eq!(names.map(get_integer), [8, 24, 8, 1, 1, 4, 4]);
}

#[test]
fn impossible_windows_are_refused() {
    let plain = Setup::new(4, 4);
    let sizes = [Setup::new(-1, 4), Setup::new(4, 16385), Setup::new(i32::MAX, i32::MAX)];
    let versions = [plain.version(4, 7), plain.version(2, 2), plain.version(2, 1).forward_compatible()];
    assert!(sizes.into_iter().chain(versions).all(|setup| setup.try_create().is_none()));
    assert_eq!(tileglWindowCreate([99, 1, 0].as_ptr(), 4, 4, 0), 0);
    assert_eq!(tileglWindowCreate(std::ptr::null(), 4, 4, 12345), 0);
}

#[test]
fn a_swap_shows_the_back_buffer_top_row_first() {
    for setup in [Setup::new(1, 2), Setup::new(1, 2).multisample(), Setup::new(1, 2).without_alpha()] {
        let context = setup.double_buffered().create();
        clear_to(RED);
        glColor3f(0.0, 1.0, 0.0);
        glRectf(-1.0, 0.0, 1.0, 1.0);
        assert_eq!(context.shown()[0][..3], [0; 3]);
        context.swap();
        assert_eq!(context.shown(), [GREEN, RED]);
    }
}

#[test]
fn the_back_buffer_keeps_the_frame_just_shown() {
    for setup in [Setup::new(2, 1), Setup::new(2, 1).multisample(), Setup::new(2, 1).stereo()] {
        let context = setup.double_buffered().create();
        clear_to(RED);
        context.swap();
        context.swap();
        assert_eq!(context.shown(), [RED; 2]);
        assert_rect(0, 0, 2, 1, RED);

        clear_to(BLUE);
        context.swap();
        glClear(GL_DEPTH_BUFFER_BIT);
        glRectf(0.0, -1.0, 1.0, 1.0);
        context.swap();
        assert_eq!(context.shown(), [BLUE, WHITE]);
    }
}

#[test]
fn a_partial_blit_after_a_swap_leaves_the_rest_of_the_frame() {
    let context = Setup::new(2, 1).double_buffered().aux_buffers().create();
    glDrawBuffer(GL_AUX0);
    clear_to(BLUE);
    glDrawBuffer(GL_BACK);
    clear_to(RED);
    glReadBuffer(GL_AUX0);
    for (width, expected) in [(1, [BLUE, RED]), (2, [BLUE; 2])] {
        context.swap();
        glBlitFramebuffer(0, 0, width, 1, 0, 0, width, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        context.swap();
        assert_eq!(context.shown(), expected);
    }
}

#[test]
fn a_partial_clear_after_a_swap_leaves_the_rest_of_the_frame() {
    let context = Setup::new(2, 1).double_buffered().create();
    clear_to(RED);
    context.swap();
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 1, 1);
    clear_to(BLUE);
    glDisable(GL_SCISSOR_TEST);
    context.swap();
    assert_eq!(context.shown(), [BLUE, RED]);

    glColorMask(false, true, false, false);
    clear_to(GREEN);
    glColorMask(true, true, true, true);
    context.swap();
    let mixed = [[0, 255, 255, 255], [255, 255, 0, 255]];
    assert_eq!(context.shown(), mixed);

    glDrawBuffer(GL_FRONT);
    clear_to(WHITE);
    context.swap();
    assert_eq!(context.shown(), mixed);
}

#[test]
fn releasing_a_context_draws_its_batched_vertices() {
    let context = Setup::new(1, 1).create();
    glRectf(-1.0, -1.0, 1.0, 1.0);
    Context::release();
    assert_eq!(context.shown(), [WHITE]);
}

#[test]
fn a_resized_window_is_drawn_at_its_new_size() {
    let mut context = Setup::new(1, 1).create();
    context.resize(3, 2);
    clear_to(BLUE);
    assert_eq!(context.shown(), [BLUE; 6]);
    assert_eq!(tileglWindowRead(context.handle(), [0; 24].as_mut_ptr(), 23), 0);
}

harness::driver_functions! {
    fn glXGetCurrentDisplay() -> usize;
    fn glXQueryVersion(display: usize, major: *mut i32, minor: *mut i32) -> i32;
    fn glXQueryExtensionsString(display: usize, screen: i32) -> *const u8;
    fn glXSwapIntervalEXT(display: usize, drawable: usize, interval: i32);
    fn glXGetFBConfigs(display: usize, screen: i32, count: *mut i32) -> usize;
}

#[test]
fn glx_has_a_placeholder_display_under_a_headless_window() {
    assert_eq!(glXGetCurrentDisplay(), 0);
    let _context = Setup::new(1, 1).create();
    let (display, mut major, mut minor, mut count) = (glXGetCurrentDisplay(), 0, 0, -1);
    assert_ne!(display, 0);
    assert_eq!([glXQueryVersion(display, &mut major, &mut minor), major, minor], [1, 1, 4]);
    assert!(text_at(glXQueryExtensionsString(display, 0)).contains("GLX_EXT_swap_control"));
    glXSwapIntervalEXT(display, 0, 1);
    assert_eq!((glXGetFBConfigs(display, 0, &mut count), count), (0, 0));
}

#[test]
fn a_headless_window_passes_for_a_glx_context() {
    driver_functions! {
        fn glXGetCurrentContext() -> usize;
        fn glXGetCurrentDrawable() -> usize;
        fn glXMakeCurrent(display: usize, drawable: usize, context: usize) -> i32;
    }
    let windows = [RED, GREEN].map(|color| {
        let window = Setup::new(1, 1).create();
        clear_to(color);
        (window, glXGetCurrentDisplay(), glXGetCurrentDrawable(), glXGetCurrentContext())
    });
    let (_, display, drawable, context) = windows[0];
    assert_eq!([glXMakeCurrent(display, 0, 0) as usize, glXGetCurrentContext()], [1, 0]);
    assert_eq!(glXMakeCurrent(display, drawable, context), 1);
    assert_pixel(0, 0, RED);
}

#[test]
fn two_windows_can_use_one_context() {
    use harness::driver::{tileglWindowCreate, tileglWindowDestroy, tileglWindowMakeCurrent};
    const SAME_CONTEXT: [i32; 3] = [16, 1, 0];
    assert_eq!(tileglWindowCreate(SAME_CONTEXT.as_ptr(), 1, 1, 0), 0);
    let first = Setup::new(1, 1).create();
    clear_to(RED);
    glColor3f(0.0, 1.0, 0.0);
    let second = tileglWindowCreate(SAME_CONTEXT.as_ptr(), 1, 1, first.handle());
    assert_eq!(tileglWindowMakeCurrent(second), 1);
    glRectf(-1.0, -1.0, 1.0, 1.0);
    assert_eq!(first.shown(), [RED]);
    drop(first);
    assert_pixel(0, 0, GREEN);
    tileglWindowDestroy(second);
}
