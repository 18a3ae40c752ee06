//! glutGet and its kin, and glutSetOption. Each name is listed once, beside its meaning.

use super::on_window;
use crate::driver::Surface;
use crate::mode::{self, Request};
use crate::picture::PALETTE_SIZE;
use crate::settings::SETTINGS;
use crate::state::{self, Glut};
use crate::window::{Window, clamped_size};
use crate::{host, message};

/// freeglut 3.4.0, whose interface this is.
const VERSION: i32 = 30400;
const CHANNEL_BITS: i32 = 8;
const DOTS_PER_INCH: i32 = 96;

// The names that can be both read and set.
const WINDOW_CURSOR: u32 = 0x7A;
const INIT_WINDOW_X: u32 = 0x1F4;
const INIT_WINDOW_Y: u32 = 0x1F5;
const INIT_WINDOW_WIDTH: u32 = 0x1F6;
const INIT_WINDOW_HEIGHT: u32 = 0x1F7;
const INIT_DISPLAY_MODE: u32 = 0x1F8;
const ACTION_ON_WINDOW_CLOSE: u32 = 0x1F9;
const RENDERING_CONTEXT: u32 = 0x1FD;
const DIRECT_RENDERING: u32 = 0x1FE;
const SKIP_STALE_MOTION_EVENTS: u32 = 0x204;
const GEOMETRY_VISUALIZE_NORMALS: u32 = 0x205;
const STROKE_FONT_DRAW_JOIN_DOTS: u32 = 0x206;
const ALLOW_NEGATIVE_WINDOW_POSITION: u32 = 0x207;

/// Runs a query, and warns if it does not know the name.
fn answer(function: &str, name: u32, query: impl FnOnce(&mut Glut) -> Option<i32>) -> i32 {
    state::with(query).unwrap_or_else(|| {
        message::warn(&format!("{function}: unknown name {name:#06x}"));
        -1
    })
}

/// Answers about the current window are 0 if there is none.
fn window_state(glut: &Glut, name: u32) -> Option<i32> {
    let id = glut.current_window.unwrap_or(0);
    let get = |query: &dyn Fn(&Window) -> i32| glut.windows.get(&id).map_or(0, query);
    let colour_bits = |window: &Window| if window.format.is_indexed { 0 } else { CHANNEL_BITS };
    Some(match name {
        0x64 /* WINDOW_X */ => glut.screen_position(id)[0],
        0x65 /* WINDOW_Y */ => glut.screen_position(id)[1],
        0x66 /* WINDOW_WIDTH */ => get(&|window| window.surface.size().width),
        0x67 /* WINDOW_HEIGHT */ => get(&|window| window.surface.size().height),
        0x68 /* WINDOW_BUFFER_SIZE */ => get(&|window| CHANNEL_BITS + 2 * colour_bits(window) + window.format.alpha_bits),
        0x69 /* WINDOW_STENCIL_SIZE */ => get(&|window| window.format.stencil_bits),
        0x6A /* WINDOW_DEPTH_SIZE */ => get(&|window| window.format.depth_bits),
        0x6B..=0x6D /* WINDOW_RED_SIZE to BLUE */ => get(&colour_bits),
        0x6E /* WINDOW_ALPHA_SIZE */ => get(&|window| window.format.alpha_bits),
        0x6F..=0x72 /* WINDOW_ACCUM_RED_SIZE to ALPHA */ => get(&|window| window.format.accum_bits),
        0x73 /* WINDOW_DOUBLEBUFFER */ => get(&|window| window.format.is_double.into()),
        0x74 /* WINDOW_RGBA */ => get(&|window| (!window.format.is_indexed).into()),
        0x75 /* WINDOW_PARENT */ => get(&|window| window.parent.unwrap_or(0)),
        0x76 /* WINDOW_NUM_CHILDREN */ => glut.children(id).count() as i32,
        0x77 /* WINDOW_COLORMAP_SIZE */ => get(&|window| i32::from(window.format.is_indexed) * PALETTE_SIZE as i32),
        0x78 /* WINDOW_NUM_SAMPLES */ => get(&|window| window.format.samples),
        0x79 /* WINDOW_STEREO */ => get(&|window| window.format.is_stereo.into()),
        0x7B /* WINDOW_FORMAT_ID */ => 0,
        0x7D /* WINDOW_SRGB */ => get(&|window| window.format.is_srgb.into()),
        0x1FA | 0x1FB /* WINDOW_BORDER_WIDTH and HEIGHT */ => 0,
        0x1FF /* FULL_SCREEN */ => get(&|window| window.is_full_screen.into()),
        WINDOW_CURSOR => get(&|window| window.cursor),
        GEOMETRY_VISUALIZE_NORMALS => get(&|window| window.shows_normals.into()),
        _ => return None,
    })
}

fn global_state(glut: &mut Glut, name: u32) -> Option<i32> {
    let millimetres = |pixels: i32| pixels * 254 / (10 * DOTS_PER_INCH);
    let (request, preferences, screen) = (glut.request, &glut.preferences, SETTINGS.screen());
    Some(match name {
        0x7C /* INIT_STATE */ => glut.is_initialised.into(),
        0xC8 /* SCREEN_WIDTH */ => screen.width,
        0xC9 /* SCREEN_HEIGHT */ => screen.height,
        0xCA /* SCREEN_WIDTH_MM */ => millimetres(screen.width),
        0xCB /* SCREEN_HEIGHT_MM */ => millimetres(screen.height),
        0x12C /* MENU_NUM_ITEMS */ => {
            glut.current_menu.and_then(|id| glut.menus.get(&id)).map_or(0, |menu| menu.items.len() as i32)
        }
        0x190 /* DISPLAY_MODE_POSSIBLE */ => Surface::new(&request.format(), clamped_size([1, 1]), None).is_ok().into(),
        0x1FC /* VERSION */ => VERSION,
        0x200 /* INIT_MAJOR_VERSION */ => request.version[0],
        0x201 /* INIT_MINOR_VERSION */ => request.version[1],
        0x202 /* INIT_FLAGS */ => request.flags,
        0x203 /* INIT_PROFILE */ => request.profile,
        0x2BC /* ELAPSED_TIME */ => glut.clock.read(host::take_sleep()),
        INIT_WINDOW_X => request.position[0],
        INIT_WINDOW_Y => request.position[1],
        INIT_WINDOW_WIDTH => request.size[0],
        INIT_WINDOW_HEIGHT => request.size[1],
        INIT_DISPLAY_MODE => request.mode as i32,
        mode::AUX => request.aux_buffers,
        mode::MULTISAMPLE => request.samples,
        ACTION_ON_WINDOW_CLOSE => preferences.action_on_close,
        RENDERING_CONTEXT => preferences.uses_current_context.into(),
        DIRECT_RENDERING => 2, // GLUT_TRY_DIRECT_CONTEXT: there is no other kind.
        SKIP_STALE_MOTION_EVENTS => preferences.skips_stale_motion.into(),
        STROKE_FONT_DRAW_JOIN_DOTS => preferences.draws_join_dots.into(),
        ALLOW_NEGATIVE_WINDOW_POSITION => preferences.allows_negative_position.into(),
        _ => return None,
    })
}

fn set_global(glut: &mut Glut, name: u32, value: i32) -> Option<i32> {
    let Request { position, size, mode, aux_buffers, samples, .. } = &mut glut.request;
    let preferences = &mut glut.preferences;
    match name {
        INIT_WINDOW_X => position[0] = value,
        INIT_WINDOW_Y => position[1] = value,
        INIT_WINDOW_WIDTH => size[0] = value,
        INIT_WINDOW_HEIGHT => size[1] = value,
        INIT_DISPLAY_MODE => *mode = value as u32,
        mode::AUX => *aux_buffers = value,
        mode::MULTISAMPLE => *samples = value,
        ACTION_ON_WINDOW_CLOSE => preferences.action_on_close = value,
        RENDERING_CONTEXT => preferences.uses_current_context = value != 0,
        DIRECT_RENDERING => {}
        SKIP_STALE_MOTION_EVENTS => preferences.skips_stale_motion = value != 0,
        STROKE_FONT_DRAW_JOIN_DOTS => preferences.draws_join_dots = value != 0,
        ALLOW_NEGATIVE_WINDOW_POSITION => preferences.allows_negative_position = value != 0,
        _ => return None,
    }
    Some(value)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGet(name: u32) -> i32 {
    answer("glutGet", name, |glut| window_state(glut, name).or_else(|| global_state(glut, name)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetOption(name: u32, value: i32) {
    match name {
        WINDOW_CURSOR => _ = on_window("glutSetOption", |window| window.cursor = value),
        GEOMETRY_VISUALIZE_NORMALS => {
            _ = on_window("glutSetOption", |window| window.shows_normals = value != 0)
        }
        _ => _ = answer("glutSetOption", name, |glut| set_global(glut, name, value)),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDeviceGet(name: u32) -> i32 {
    answer("glutDeviceGet", name, |glut| match name {
        0x258 /* HAS_KEYBOARD */ | 0x259 /* HAS_MOUSE */ => Some(1),
        0x25D /* NUM_MOUSE_BUTTONS */ => Some(3),
        0x262 /* DEVICE_IGNORE_KEY_REPEAT */ => Some(glut.window().is_some_and(|window| window.ignores_key_repeat).into()),
        0x263 /* DEVICE_KEY_REPEAT */ => Some((!glut.preferences.key_repeat_is_off).into()),
        0x25A..=0x268 /* spaceballs, dials, tablets and joysticks */ => Some(0),
        _ => None,
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLayerGet(name: u32) -> i32 {
    answer("glutLayerGet", name, |glut| match name {
        0x320..=0x322 /* OVERLAY_POSSIBLE, LAYER_IN_USE, HAS_OVERLAY */ => Some(0),
        0x323 /* TRANSPARENT_INDEX */ | 0x325 /* OVERLAY_DAMAGED */ => Some(-1),
        0x324 /* NORMAL_DAMAGED */ => Some(glut.window().is_some_and(|window| window.is_damaged).into()),
        _ => None,
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGameModeGet(name: u32) -> i32 {
    answer("glutGameModeGet", name, |glut| {
        let size = SETTINGS.size.or(glut.game_mode.size).unwrap_or(SETTINGS.screen());
        match name {
            0 /* ACTIVE */ | 6 /* DISPLAY_CHANGED */ => Some(glut.game_window.is_some().into()),
            1 /* POSSIBLE */ => Some(1),
            2 /* WIDTH */ => Some(size.width),
            3 /* HEIGHT */ => Some(size.height),
            4 /* PIXEL_DEPTH */ => Some(glut.game_mode.depth.unwrap_or(3 * CHANNEL_BITS)),
            5 /* REFRESH_RATE */ => Some(glut.game_mode.refresh_rate.unwrap_or(60)),
            _ => None,
        }
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetModifiers() -> i32 {
    state::with(|glut| glut.modifiers)
}

/// The possible numbers of auxiliary buffers or samples, in an array for the caller to free.
#[unsafe(no_mangle)]
pub extern "C" fn glutGetModeValues(name: u32, count: Option<&mut i32>) -> *mut i32 {
    let Some(count) = count else { return std::ptr::null_mut() };
    *count = 0;
    let values: Vec<i32> = match name {
        mode::AUX => (1..=mode::MAX_AUX_BUFFERS).collect(),
        mode::MULTISAMPLE => mode::sample_counts().to_vec(),
        _ => return std::ptr::null_mut(),
    };
    // SAFETY: the array is allocated at the size of what is copied into it.
    unsafe {
        let array = libc::malloc(size_of_val(&values[..])).cast::<i32>();
        if !array.is_null() {
            array.copy_from_nonoverlapping(values.as_ptr(), values.len());
            *count = values.len() as i32;
        }
        array
    }
}
