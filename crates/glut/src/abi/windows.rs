//! Windows, their colour maps, and game mode.

use std::ffi::c_void;

use options::Size;

use super::{Text, on_window};
use crate::mode::{GameMode, Request};
use crate::settings::SETTINGS;
use crate::state::Glut;
use crate::window::{Window, WindowId, clamped_size};
use crate::{main_loop, message, state};

fn create(parent: Option<WindowId>, position: [i32; 2], size: Size) -> WindowId {
    state::with(Glut::start);
    state::with(|glut| glut.create_window(parent, position, size))
        .unwrap_or_else(|reason| message::fatal(&reason))
}

fn warn_unless(exists: bool, function: &str, id: WindowId) {
    if !exists {
        message::warn(&format!("{function}: there is no window {id}"));
    }
}

fn set_full_screen(window: &mut Window, is_wanted: bool) {
    window.is_full_screen = is_wanted && window.parent.is_none();
}

fn palette_entry(window: &mut Window, index: i32) -> Option<&mut [f32; 3]> {
    window.palette.0.get_mut(usize::try_from(index).ok()?).filter(|_| window.format.is_indexed)
}

fn leave_game_mode() {
    state::with(|glut| glut.game_window.map(|id| glut.destroy_window(id)));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutCreateWindow(_title: Text) -> WindowId {
    let Request { position, size, .. } = state::with(|glut| glut.request);
    // Negative values leave the choice to the window system.
    let size = if size.iter().all(|&side| side > 0) { size } else { Request::default().size };
    create(None, position.map(|coordinate| coordinate.max(0)), clamped_size(size))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutCreateSubWindow(
    parent: WindowId,
    x: i32,
    y: i32,
    width: i32,
    height: i32,
) -> WindowId {
    create(Some(parent), [x, y], clamped_size([width, height]))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutDestroyWindow(id: WindowId) {
    let destroyed = state::with(|glut| glut.windows.contains_key(&id).then(|| glut.destroy_window(id)));
    warn_unless(destroyed.is_some(), "glutDestroyWindow", id);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindow(id: WindowId) {
    warn_unless(state::with(|glut| glut.select(id)), "glutSetWindow", id);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindow() -> WindowId {
    state::with(|glut| glut.current_window.unwrap_or(0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostRedisplay() {
    on_window("glutPostRedisplay", |window| window.needs_redisplay = true);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostWindowRedisplay(id: WindowId) {
    let posted = state::with(|glut| glut.windows.get_mut(&id).map(|window| window.needs_redisplay = true));
    warn_unless(posted.is_some(), "glutPostWindowRedisplay", id);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSwapBuffers() {
    main_loop::swap_buffers();
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeWindow(width: i32, height: i32) {
    on_window("glutReshapeWindow", |window| {
        (window.wanted_size, window.is_full_screen) = (clamped_size([width, height]), false)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionWindow(x: i32, y: i32) {
    on_window("glutPositionWindow", |window| (window.position, window.is_full_screen) = ([x, y], false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutShowWindow() {
    on_window("glutShowWindow", |window| window.is_shown = true);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutHideWindow() {
    on_window("glutHideWindow", |window| window.is_shown = false);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIconifyWindow() {
    on_window("glutIconifyWindow", |window| window.is_shown &= window.parent.is_some());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPopWindow() {
    state::with(|glut| glut.restack(true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPushWindow() {
    state::with(|glut| glut.restack(false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreen() {
    on_window("glutFullScreen", |window| set_full_screen(window, true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveFullScreen() {
    on_window("glutLeaveFullScreen", |window| set_full_screen(window, false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreenToggle() {
    on_window("glutFullScreenToggle", |window| set_full_screen(window, !window.is_full_screen));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetCursor(cursor: i32) {
    on_window("glutSetCursor", |window| window.cursor = cursor);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWarpPointer(x: i32, y: i32) {
    state::with(|glut| glut.warp_pointer([x, y]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIgnoreKeyRepeat(ignore: i32) {
    on_window("glutIgnoreKeyRepeat", |window| window.ignores_key_repeat = ignore != 0);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetKeyRepeat(mode: i32) {
    state::with(|glut| glut.preferences.key_repeat_is_off = mode == 0);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindowData(data: *mut c_void) {
    on_window("glutSetWindowData", |window| window.user_data = data as usize);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindowData() -> *mut c_void {
    state::with_window(|window| window.user_data).unwrap_or(0) as *mut c_void
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetColor(index: i32, red: f32, green: f32, blue: f32) {
    let colour = [red, green, blue].map(|part| part.clamp(0.0, 1.0));
    if on_window("glutSetColor", |window| palette_entry(window, index).map(|entry| *entry = colour))
        == Some(None)
    {
        message::warn(&format!("glutSetColor: the window has no colour index {index}"));
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetColor(index: i32, component: i32) -> f32 {
    let part =
        |window: &mut Window| palette_entry(window, index)?.get(usize::try_from(component).ok()?).copied();
    on_window("glutGetColor", part).flatten().unwrap_or(-1.0)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCopyColormap(source: WindowId) {
    let palette = state::with(|glut| glut.windows.get(&source).map(|window| window.palette.clone()));
    warn_unless(palette.is_some(), "glutCopyColormap", source);
    if let Some(palette) = palette {
        on_window("glutCopyColormap", |window| window.palette = palette);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGameModeString(text: Text) {
    match GameMode::parse(text.string().trim()) {
        Some(mode) => state::with(|glut| glut.game_mode = mode),
        None => message::warn(&format!("glutGameModeString: {} is not WxH:DEPTH@RATE", text.string())),
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutEnterGameMode() -> WindowId {
    leave_game_mode();
    let size = state::with(|glut| glut.game_mode.size).unwrap_or(SETTINGS.screen());
    let id = create(None, [0, 0], size);
    state::with(|glut| *glut.game_window.insert(id))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutLeaveGameMode() {
    leave_game_mode();
}
