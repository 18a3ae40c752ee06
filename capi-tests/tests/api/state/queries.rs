//! Query objects, conditional rendering and syncs.

use super::*;

fn measure(target: u32, draw: impl FnOnce()) -> u32 {
    let name = generate(glGenQueries);
    glBeginQuery(target, name);
    draw();
    glEndQuery(target);
    name
}

fn result_of(name: u32) -> u64 {
    query_one(|out| glGetQueryObjectui64v(name, GL_QUERY_RESULT, out))
}

#[test]
fn a_query_counts_only_what_is_drawn_inside_it() {
    let _context = small_context();
    fill_viewport();
    let half = measure(GL_SAMPLES_PASSED, || glRectf(-1.0, -1.0, 0.0, 1.0));
    let any = measure(GL_ANY_SAMPLES_PASSED, fill_viewport);
    let none = measure(GL_ANY_SAMPLES_PASSED, || glRectf(2.0, 2.0, 3.0, 3.0));
    fill_viewport();
    assert_eq!([half, any, none].map(result_of), [32, 1, 0]);
    assert_eq!(query_one(|out| glGetQueryObjectiv(half, GL_QUERY_RESULT_AVAILABLE, out)), 1);
}

#[test]
fn a_query_is_used_for_one_thing_at_a_time() {
    let _context = small_context();
    let timer = measure(GL_TIME_ELAPSED, || ());
    let name = generate(glGenQueries);
    assert!(!glIsQuery(name));
    assert_rejected!(GL_INVALID_OPERATION;
        glBeginQuery(GL_SAMPLES_PASSED, 0), glBeginQuery(GL_SAMPLES_PASSED, timer), glEndQuery(GL_SAMPLES_PASSED),
    );
    glBeginQuery(GL_SAMPLES_PASSED, name);
    assert_eq!(query_one(|out| glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, out)), name as i32);
    assert_rejected!(GL_INVALID_OPERATION;
        result_of(name), glBeginQuery(GL_ANY_SAMPLES_PASSED, 77), glQueryCounter(name, GL_TIMESTAMP),
    );
}

#[test]
fn deleting_an_active_query_ends_it() {
    let _context = small_context();
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glDeleteQueries(1, &1);
    assert!(!glIsQuery(1));
    assert_rejected!(GL_INVALID_OPERATION; glEndQuery(GL_SAMPLES_PASSED));
    assert_eq!(result_of(measure(GL_SAMPLES_PASSED, fill_viewport)), 64);
}

#[test]
fn timestamps_never_go_back() {
    let _context = small_context();
    let now = || query_one(|out| glGetInteger64v(GL_TIMESTAMP, out)) as u64;
    let (before, name) = (now(), generate(glGenQueries));
    glQueryCounter(name, GL_TIMESTAMP);
    assert!([before, result_of(name), now()].is_sorted());
}

#[test]
fn conditional_rendering_follows_the_query() {
    let _context = small_context();
    let (failed, passed) = (measure(GL_SAMPLES_PASSED, || ()), measure(GL_SAMPLES_PASSED, fill_viewport));
    glColor3f(0.0, 1.0, 0.0);
    for (condition, expected) in [(failed, WHITE), (passed, GREEN)] {
        glBeginConditionalRender(condition, GL_QUERY_WAIT);
        clear_to(RED);
        fill_viewport();
        glEndConditionalRender();
        assert_rect(0, 0, 8, 8, expected);
    }
}

#[test]
fn a_fence_is_signaled_after_a_wait_and_harmless_after_deletion() {
    let _context = small_context();
    fill_viewport();
    let sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    let outcome = glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, u64::MAX);
    assert!([GL_ALREADY_SIGNALED, GL_CONDITION_SATISFIED].contains(&outcome));
    assert_eq!(query_one(|out| glGetSynciv(sync, GL_SYNC_STATUS, 1, NULL, out)) as u32, GL_SIGNALED);
    glDeleteSync(sync);
    assert!(!glIsSync(sync));
    assert_eq!(glClientWaitSync(sync, 0, 0), GL_WAIT_FAILED);
    assert_error(GL_INVALID_VALUE);
}

#[test]
fn polling_alone_makes_a_result_available() {
    let _context = small_context();
    let name = measure(GL_SAMPLES_PASSED, fill_viewport);
    while query_one(|out| glGetQueryObjectiv(name, GL_QUERY_RESULT_AVAILABLE, out)) == 0 {
        std::thread::yield_now();
    }
    assert_eq!(result_of(name), 64);
}
