//! The event loop. Callbacks come in freeglut's order: window changes, timers, input, display, idle.

use crate::callback::WindowCallbacks;
use crate::settings::SETTINGS;
use crate::stall::Stall;
use crate::state::{self, Glut};
use crate::window::{Placement, Window, WindowId};
use crate::{capture, driver, gl, host, input, message};

impl Glut {
    /// Begins a run. The first window does this for programs that skip glutInit.
    pub fn start(&mut self) {
        if !std::mem::replace(&mut self.is_initialised, true) {
            self.inputs = SETTINGS.keys.inputs.iter().cloned().collect();
            capture::save_at_exit();
            host::watch(driver::proc_address(c"glFlush") as usize);
        }
    }

    fn placement(&self, id: WindowId) -> Option<Placement> {
        let window = self.windows.get(&id)?;
        let position = if window.is_full_screen { [0, 0] } else { window.position };
        Some(Placement { position, size: window.target_size(), is_visible: self.is_visible(id) })
    }

    fn wants_display(&self, id: WindowId) -> bool {
        self.windows.get(&id).is_some_and(|window| window.needs_redisplay && window.on.display.is_some())
            && self.is_visible(id)
    }

    /// Whether the next turn has work other than timers.
    fn is_busy(&self) -> bool {
        let has_work =
            |(&id, window): (_, &Window)| self.wants_display(id) || window.announced != self.placement(id);
        let has_input = !self.inputs.is_empty() || self.key_release.is_some();
        self.on.idle.is_some() || has_input || !self.closing.is_empty() || self.windows.iter().any(has_work)
    }

    fn is_finished(&self) -> bool {
        self.is_leaving || self.main_window().is_none() || self.recorder.frames_left() == 0
    }

    fn count_turn(&mut self) {
        let progress = (self.recorder.frames, self.inputs.len());
        let has_progressed = std::mem::replace(&mut self.progress, progress) != progress;
        self.stall.count_turn(has_progressed);
    }

    /// As in freeglut, the window and its context last until the end of the turn, but get no more events.
    pub fn destroy_window(&mut self, id: WindowId) {
        self.keep_picture_of(id);
        for member in self.family(id) {
            if let Some(window) = self.windows.get_mut(&member) {
                window.on = WindowCallbacks { close: window.on.close.take(), ..WindowCallbacks::default() };
                window.is_shown = false;
            }
        }
        self.current_window.take_if(|current| *current == id);
        self.game_window.take_if(|game| *game == id);
        self.closing.push(id);
    }
}

/// Runs until nothing is left to draw, then ends the program unless it asked to go on.
pub fn run() {
    state::with(|glut| {
        (glut.is_leaving, glut.stall) = (false, Stall::default());
        glut.progress = (glut.recorder.frames, glut.inputs.len());
    });
    while !state::with(|glut| glut.stall.ends_main_loop() || glut.is_finished()) {
        turn();
        if !state::with(pass_time) {
            break;
        }
        idle();
        state::with(Glut::count_turn);
    }
    finish();
}

/// One turn of a loop that is the program's own. Once that has stopped drawing, it ends as [`run`] does.
pub fn step() {
    stop_at_frame_limit();
    turn();
    let has_stalled = state::with(|glut| {
        glut.clock.pass_frame();
        glut.count_turn();
        // With every window hidden, the program uses GLUT only for a context, and ends when it likes.
        let is_offscreen = glut.main_window().is_some_and(|main| !glut.is_visible(main));
        glut.stall.ends_own_loop() && !is_offscreen
    });
    if has_stalled {
        if state::with(|glut| glut.windows.is_empty()) {
            message::exit(0);
        }
        finish();
    }
}

fn finish() {
    let returns = state::with(|glut| glut.preferences.action_on_close != 0);
    shut_down();
    if !returns {
        message::exit(0);
    }
}

/// Closes every window and forgets all but the frames.
pub fn shut_down() {
    state::with(Glut::end_frame);
    close_destroyed_windows();
    let main = state::with(|glut| glut.main_window());
    // The main window goes last, so that no other takes its place in the saved picture.
    let (last, others): (Vec<_>, Vec<_>) = state::with(|glut| {
        let top_level = glut.windows.iter().filter(|(_, window)| window.parent.is_none());
        top_level.map(|(&id, _)| id).partition(|&id| Some(id) == main)
    });
    others.into_iter().chain(last).for_each(close_window);
    state::with(|glut| *glut = Glut { recorder: std::mem::take(&mut glut.recorder), ..Glut::default() });
}

fn close_destroyed_windows() {
    while let Some(id) = state::with(|glut| glut.closing.first().copied()) {
        close_window(id);
        state::with(|glut| glut.closing.retain(|&other| other != id));
    }
}

/// Frees a window and its subwindows, calling their close callbacks.
fn close_window(id: WindowId) {
    let (family, previous) = state::with(|glut| {
        glut.keep_picture_of(id);
        (glut.family(id), glut.current_window)
    });
    for id in family.into_iter().rev() {
        // Taken, so that a callback which destroys its window is not called again.
        let close =
            state::with(|glut| glut.windows.get_mut(&id)?.on.close.take().filter(|_| glut.select(id)));
        if let Some(close) = close {
            close(());
        }
        state::with(|glut| glut.remove_window(id));
    }
    state::with(|glut| previous.map(|id| glut.select(id)));
}

pub fn swap_buffers() {
    let Some(id) = state::with(|glut| glut.current_window) else { return };
    state::with(|glut| {
        if glut.recorder.has_presented(id) {
            glut.end_frame();
            glut.clock.pass_frame();
        }
    });
    stop_at_frame_limit();
    gl::glFlush();
    state::with(|glut| {
        if let Some(window) = glut.window() {
            window.surface.swap();
        }
        glut.present(id);
    });
}

fn stop_at_frame_limit() {
    if state::with(|glut| glut.recorder.frames_left() == 0) {
        message::exit(0);
    }
}

/// Returns false if nothing more can happen.
fn pass_time(glut: &mut Glut) -> bool {
    let before = glut.clock.now();
    if glut.is_busy() {
        glut.clock.pass_frame();
    } else if glut.clock.has_timers() {
        glut.clock.skip_to_timer();
    } else {
        return false;
    }
    if glut.progress == (glut.recorder.frames, glut.inputs.len()) {
        glut.stall.keep_pace(glut.clock.now() - before);
    }
    !glut.is_finished()
}

fn turn() {
    let each_window = |action: fn(WindowId)| {
        state::with(|glut| glut.windows.keys().copied().collect::<Vec<_>>()).into_iter().for_each(action);
    };
    each_window(announce_changes);
    // A timer that is set by one of these waits for the next turn.
    for id in state::with(|glut| glut.clock.due()) {
        if let Some(timer) = state::with(|glut| glut.clock.take(id)) {
            timer();
        }
    }
    input::deliver_due();
    each_window(announce_changes);
    each_window(display);
    state::with(Glut::end_frame);
    close_destroyed_windows();
}

fn idle() {
    let callback = state::with(|glut| {
        if let (None, Some(main)) = (glut.current_window, glut.main_window()) {
            glut.select(main);
        }
        glut.on.idle.clone()
    });
    if let Some(callback) = callback {
        callback(());
    }
}

/// Carries out the program's requests about a window, and tells it of them.
fn announce_changes(id: WindowId) {
    let change = state::with(|glut| {
        let new = glut.placement(id)?;
        let window = glut.windows.get_mut(&id)?;
        let old = window.announced.replace(new);
        window.surface.resize(new.size);
        if old.is_none_or(|old| (old.size, old.is_visible) != (new.size, new.is_visible)) {
            (window.needs_redisplay, window.is_damaged) = (true, true);
        }
        Some((old, new, window.surface.size()))
    });
    let Some((old, new, size)) = change else { return };
    if old.is_none() {
        state::call(id, |window| &window.on.init_context, ());
    }
    if old.is_none_or(|old| old.position != new.position) {
        state::call(id, |window| &window.on.position, new.position.into());
    }
    if old.is_none_or(|old| old.size != new.size)
        && !state::call(id, |window| &window.on.reshape, (size.width, size.height))
        && state::with(|glut| glut.select(id))
    {
        gl::glViewport(0, 0, size.width, size.height);
    }
    if old.is_some_and(|old| old.is_visible) != new.is_visible {
        state::call(id, |window| &window.on.status, new.is_visible.into());
    }
}

fn display(id: WindowId) {
    let is_due = state::with(|glut| {
        // If the window has swapped in another callback, this display begins the next frame.
        let has_swapped = glut.recorder.has_presented(id);
        let is_due = glut.wants_display(id) && glut.windows[&id].announced.is_some();
        if is_due && has_swapped {
            glut.end_frame();
        }
        let window = glut.windows.get_mut(&id).filter(|_| is_due && glut.recorder.frames_left() > 0);
        window.map(|window| window.needs_redisplay = false).is_some()
    });
    if !is_due {
        return;
    }
    state::call(id, |window| &window.on.display, ());
    let checks_errors = state::with(|glut| {
        let Some(window) = glut.windows.get_mut(&id) else { return false };
        window.is_damaged = false;
        if !window.format.is_double {
            // There is nothing to exchange, but the driver learns that the picture is done.
            window.surface.swap();
            glut.present(id);
        }
        glut.checks_gl_errors
    });
    if checks_errors {
        gl::report_errors();
    }
}
