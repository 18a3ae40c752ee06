//! Plays the scripted user's keys, clicks and menu choices to the program.

use options::Input;

use crate::callback::Callback;
use crate::menu::{self, MenuId};
use crate::message;
use crate::state::{self, Glut};
use crate::window::{Window, WindowId};

const ACTIVE_SHIFT: i32 = 1;
const ACTIVE_CTRL: i32 = 2;
const BUTTON_DOWN: i32 = 0;
const BUTTON_UP: i32 = 1;
const MENU_NOT_IN_USE: i32 = 0;
const MENU_IN_USE: i32 = 1;
const POINTER_LEFT: i32 = 0;
const POINTER_ENTERED: i32 = 1;

/// Picks one of a window's callbacks for keys.
type KeyCallback<Key> = fn(&Window) -> &Option<Callback<(Key, i32, i32)>>;

/// A window and the pointer's place in it.
#[derive(Clone, Copy)]
struct Target {
    id: WindowId,
    x: i32,
    y: i32,
}

impl Glut {
    /// The windows under the pointer, from the main window inwards.
    fn under_pointer(&self) -> Vec<Target> {
        let main = self.main_window().map(|id| Target { id, x: self.pointer[0], y: self.pointer[1] });
        let child_under = |parent: &Target| {
            self.children(parent.id).rev().find_map(|(id, child)| {
                let (x, y) =
                    (parent.x.saturating_sub(child.position[0]), parent.y.saturating_sub(child.position[1]));
                let size = child.surface.size();
                (child.is_shown && (0..size.width).contains(&x) && (0..size.height).contains(&y))
                    .then_some(Target { id, x, y })
            })
        };
        std::iter::successors(main, child_under).collect()
    }

    /// Puts the pointer at a place in the current window.
    pub fn warp_pointer(&mut self, place: [i32; 2]) {
        let Some(id) = self.current_window else { return };
        let subwindows = || self.ancestry(id).filter(|window| window.parent.is_some());
        self.pointer = [0, 1].map(|axis| {
            subwindows().map(|window| window.position[axis]).fold(place[axis], i32::saturating_add)
        });
    }
}

/// One input follows each turn's picture, and a key stays down until the next. Any inputs that are left
/// come before the last frame.
pub fn deliver_due() {
    let (due, is_last_frame) = state::with(|glut| {
        let is_first_turn = !std::mem::replace(&mut glut.has_turned, true);
        let is_last_frame = glut.recorder.frames_left() <= 1;
        let count = if is_last_frame { glut.inputs.len() } else { usize::from(!is_first_turn) };
        (glut.inputs.drain(..count.min(glut.inputs.len())).collect::<Vec<_>>(), is_last_frame)
    });
    release_key();
    for input in due {
        deliver(input);
        if is_last_frame {
            release_key();
        }
    }
}

/// Reports a key going down, and keeps the report of its release for later, if the window wants one.
fn press<Key: Copy + Send + 'static>(key: Key, modifiers: i32, [down, up]: [KeyCallback<Key>; 2]) {
    let Some(Target { id, x, y }) = target(|window| down(window).is_some() || up(window).is_some()) else {
        return;
    };
    let report = move |callback: KeyCallback<Key>| {
        state::with(|glut| glut.modifiers = modifiers);
        state::call(id, callback, (key, x, y));
        state::with(|glut| glut.modifiers = 0);
    };
    report(down);
    state::with(|glut| {
        if glut.windows.get(&id).is_some_and(|window| up(window).is_some()) {
            glut.key_release = Some(Box::new(move || report(up)));
        }
    });
}

fn release_key() {
    if let Some(release) = state::with(|glut| glut.key_release.take()) {
        release();
    }
}

/// The innermost window under the pointer that takes an event. As in X, others pass it to their parent.
fn target(takes: impl Fn(&Window) -> bool) -> Option<Target> {
    state::with(|glut| glut.under_pointer().into_iter().rfind(|target| takes(&glut.windows[&target.id])))
}

fn deliver(input: Input) {
    match input {
        Input::Key(key) => {
            press(key, modifiers(key), [|window| &window.on.keyboard, |window| &window.on.keyboard_up])
        }
        Input::Special(key) => press(key, 0, [|window| &window.on.special, |window| &window.on.special_up]),
        Input::Move(place) => {
            move_pointer(place);
            if let Some(Target { id, x, y }) = target(|window| window.on.passive_motion.is_some()) {
                state::call(id, |window| &window.on.passive_motion, (x, y));
            }
        }
        Input::Drag { button, from, to } => drag(button, from, to),
        Input::Menu(label) => choose(&label),
    }
}

/// The modifiers that typing a character takes on a US keyboard.
fn modifiers(key: u8) -> i32 {
    match key {
        8 | b'\t' | b'\r' | 27 => 0,
        ..b' ' => ACTIVE_CTRL,
        _ if key.is_ascii_uppercase() || b"~!@#$%^&*()_+{}|:\"<>?".contains(&key) => ACTIVE_SHIFT,
        _ => 0,
    }
}

fn move_pointer(place: [i32; 2]) {
    let (old, new) = state::with(|glut| {
        glut.pointer = place;
        let new = glut.under_pointer().last().map(|target| target.id);
        (std::mem::replace(&mut glut.pointer_window, new), new)
    });
    for (window, crossing) in [(old, POINTER_LEFT), (new, POINTER_ENTERED)] {
        if let Some(id) = window.filter(|_| old != new) {
            state::call(id, |window| &window.on.entry, crossing);
        }
    }
}

fn drag(button: i32, from: [i32; 2], to: [i32; 2]) {
    move_pointer(from);
    let Some(Target { id, x, y }) = target(|window| window.on.mouse.is_some() || window.on.motion.is_some())
    else {
        return;
    };
    // A button with a menu attached opens that menu, and is not reported.
    if state::with(|glut| glut.windows[&id].menus[button as usize].is_some()) {
        return;
    }
    let (end_x, end_y) = (x.saturating_add(to[0] - from[0]), y.saturating_add(to[1] - from[1]));
    state::call(id, |window| &window.on.mouse, (button, BUTTON_DOWN, x, y));
    if to != from {
        state::call(id, |window| &window.on.motion, (end_x, end_y));
    }
    state::call(id, |window| &window.on.mouse, (button, BUTTON_UP, end_x, end_y));
    move_pointer(to);
}

fn choose(label: &str) {
    let found = state::with(|glut| {
        glut.under_pointer().into_iter().rev().find_map(|target| {
            let attached: Vec<MenuId> = glut.windows[&target.id].menus.into_iter().flatten().collect();
            Some((target, menu::find(&glut.menus, attached, label)?))
        })
    });
    match found {
        Some((target, (menu, value))) => choose_entry(target, menu, value),
        None => message::warn(&format!("no menu under the pointer has an entry \"{label}\"")),
    }
}

/// Opens a menu over a window, closes it, and reports the choice.
fn choose_entry(target: Target, id: MenuId, value: i32) {
    let (on_state, on_status, on_choice) = state::with(|glut| {
        glut.select(target.id);
        glut.current_menu = Some(id);
        let on_choice = glut.menus.get(&id).and_then(|menu| menu.on_choice.clone());
        (glut.on.menu_state.clone(), glut.on.menu_status.clone(), on_choice)
    });
    for status in [MENU_IN_USE, MENU_NOT_IN_USE] {
        on_state.iter().for_each(|callback| callback(status));
        on_status.iter().for_each(|callback| callback((status, target.x, target.y)));
    }
    on_choice.iter().for_each(|callback| callback(value));
}
