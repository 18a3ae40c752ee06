//! Everything that GLUT remembers, behind one lock that is never held while the program is called.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use options::Input;

use crate::clock::Clock;
use crate::menu::{Menu, MenuId};
use crate::mode::{GameMode, Request};
use crate::recorder::Recorder;
use crate::window::{Window, WindowId};

/// One of the program's functions, with any user data bound.
pub type Callback<Arguments> = Arc<dyn Fn(Arguments) + Send + Sync>;

#[derive(Default)]
pub struct GlobalCallbacks {
    pub idle: Option<Callback<()>>,
    pub menu_state: Option<Callback<i32>>,
    pub menu_status: Option<Callback<(i32, i32, i32)>>,
    pub warning: Option<Callback<String>>,
    pub error: Option<Callback<String>>,
}

/// The values of glutSetOption that belong to no window.
#[derive(Default)]
pub struct Preferences {
    /// Anything but GLUT_ACTION_EXIT, which is 0, makes glutMainLoop return.
    pub action_on_close: i32,
    pub shares_context: bool,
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
    pub clock: Clock<Box<dyn FnOnce() + Send>>,
    /// Set by glutLeaveMainLoop.
    pub is_leaving: bool,
    pub has_turned: bool,

    pub windows: BTreeMap<WindowId, Window>,
    pub last_window: WindowId,
    pub current_window: Option<WindowId>,
    /// Every window, from the bottom of the stack to the top.
    pub stacking: Vec<WindowId>,
    pub game_mode: GameMode,
    pub game_window: Option<WindowId>,

    pub menus: BTreeMap<MenuId, Menu>,
    pub last_menu: MenuId,
    pub current_menu: Option<MenuId>,

    pub inputs: VecDeque<Input>,
    /// Within the main window.
    pub pointer: [i32; 2],
    pub pointer_window: Option<WindowId>,
    pub modifiers: i32,

    pub recorder: Recorder,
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
