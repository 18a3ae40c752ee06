//! Everything that GLUT remembers, behind one lock that is never held while the program is called.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{LazyLock, Mutex, PoisonError};

use options::Input;

use crate::callback::{Callback, Deferred, GlobalCallbacks};
use crate::clock::Clock;
use crate::menu::{Menu, MenuId};
use crate::mode::{GameMode, Request};
use crate::recorder::Recorder;
use crate::stall::Stall;
use crate::window::{Window, WindowId};

/// The values of glutSetOption that belong to no window.
#[derive(Default)]
pub struct Preferences {
    /// Anything but GLUT_ACTION_EXIT, which is 0, makes glutMainLoop return.
    pub action_on_close: i32,
    pub uses_current_context: bool,
    pub skips_stale_motion: bool,
    pub draws_join_dots: bool,
    pub allows_negative_position: bool,
    pub key_repeat_is_off: bool,
}

#[derive(Default)]
pub struct Glut {
    pub is_initialised: bool,
    pub request: Request,
    pub preferences: Preferences,
    pub checks_gl_errors: bool,
    pub on: GlobalCallbacks,
    pub clock: Clock<Deferred>,
    /// Set by glutLeaveMainLoop.
    pub is_leaving: bool,
    pub stall: Stall,
    /// The frames drawn and the inputs left, when the last turn was counted.
    pub progress: (u32, usize),
    pub has_turned: bool,

    pub windows: BTreeMap<WindowId, Window>,
    pub last_window: WindowId,
    pub current_window: Option<WindowId>,
    /// Every window, from the bottom of the stack to the top.
    pub stacking: Vec<WindowId>,
    /// Windows that the program has destroyed. They close at the end of the turn.
    pub closing: Vec<WindowId>,
    pub game_mode: GameMode,
    pub game_window: Option<WindowId>,

    pub menus: BTreeMap<MenuId, Menu>,
    pub last_menu: MenuId,
    pub current_menu: Option<MenuId>,

    pub inputs: VecDeque<Input>,
    /// Tells the program that the key which is down has come up.
    pub key_release: Option<Deferred>,
    /// Within the main window.
    pub pointer: [i32; 2],
    pub pointer_window: Option<WindowId>,
    pub modifiers: i32,

    pub recorder: Recorder,
}

impl Glut {
    /// The current window.
    pub fn window(&mut self) -> Option<&mut Window> {
        self.windows.get_mut(&self.current_window?)
    }

    /// Makes a window and its context current, if it exists.
    pub fn select(&mut self, id: WindowId) -> bool {
        let is_selected = self.windows.get(&id).is_some_and(|window| window.surface.make_current());
        if is_selected {
            self.current_window = Some(id);
        }
        is_selected
    }
}

static STATE: LazyLock<Mutex<Glut>> = LazyLock::new(Mutex::default);

pub fn with<R>(action: impl FnOnce(&mut Glut) -> R) -> R {
    action(&mut STATE.lock().unwrap_or_else(PoisonError::into_inner))
}

/// Does nothing if the state is in use, as it may be when a signal handler calls exit.
pub fn try_with(action: impl FnOnce(&mut Glut)) {
    if let Ok(mut glut) = STATE.try_lock() {
        action(&mut glut);
    }
}

/// Acts on the current window, if there is one.
pub fn with_window<R>(action: impl FnOnce(&mut Window) -> R) -> Option<R> {
    with(|glut| glut.window().map(action))
}

/// Acts on the current menu, if there is one.
pub fn with_menu<R>(action: impl FnOnce(&mut Menu) -> R) -> Option<R> {
    with(|glut| glut.menus.get_mut(&glut.current_menu?).map(action))
}

/// Calls one of a window's callbacks with that window current. Returns whether it has one.
pub fn call<A>(id: WindowId, pick: impl FnOnce(&Window) -> &Option<Callback<A>>, arguments: A) -> bool {
    let callback = with(|glut| {
        let callback = pick(glut.windows.get(&id)?).clone()?;
        glut.select(id);
        Some(callback)
    });
    callback.map(|callback| callback(arguments)).is_some()
}
