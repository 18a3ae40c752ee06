//! Registering callbacks. Each has a plain form, and freeglut's `Ucall` form with user data.

use std::ffi::{CString, c_char, c_void};
use std::sync::Arc;

use super::on_window;
use crate::callback::Callback;
use crate::menu::Menu;
use crate::state;

/// A program's pointer, which is only ever handed back to it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct UserData(*mut c_void);

// SAFETY: the pointer is never followed here.
unsafe impl Send for UserData {}
// SAFETY: as above.
unsafe impl Sync for UserData {}

/// Defines both forms. `$store` is given the function's name and the callback as a closure.
macro_rules! registration {
    ($plain:ident $(, $with_data:ident)?: $arguments:tt => $store:expr) => {
        registration!(@form $plain $arguments [] $store);
        $(registration!(@form $with_data $arguments [data] $store);)?
    };
    (@form $name:ident ($($argument:ident: $type:ty),*) [$($data:ident)?] $store:expr) => {
        #[unsafe(no_mangle)]
        pub extern "C" fn $name(
            function: Option<extern "C-unwind" fn($($type,)* $($data: UserData)?)>,
            $($data: UserData)?
        ) {
            #[allow(unused_parens, reason = "one argument is passed bare, several as a tuple")]
            let callback = function.map(|function| -> Callback<($($type),*)> {
                Arc::new(move |($($argument),*)| function($($argument,)* $($data)?))
            });
            ($store)(stringify!($name), callback);
        }
    };
}

macro_rules! window_callbacks {
    ($($plain:ident, $with_data:ident: $arguments:tt => $slot:ident;)*) => {$(
        registration!($plain, $with_data: $arguments => |name, callback| on_window(name, |window| window.on.$slot = callback));
    )*};
}

window_callbacks! {
    glutInitContextFunc, glutInitContextFuncUcall: () => init_context;
    glutDisplayFunc, glutDisplayFuncUcall: () => display;
    glutReshapeFunc, glutReshapeFuncUcall: (width: i32, height: i32) => reshape;
    glutPositionFunc, glutPositionFuncUcall: (x: i32, y: i32) => position;
    glutVisibilityFunc, glutVisibilityFuncUcall: (state: i32) => status;
    glutWindowStatusFunc, glutWindowStatusFuncUcall: (state: i32) => status;
    glutCloseFunc, glutCloseFuncUcall: () => close;
    glutWMCloseFunc, glutWMCloseFuncUcall: () => close;
    glutKeyboardFunc, glutKeyboardFuncUcall: (key: u8, x: i32, y: i32) => keyboard;
    glutKeyboardUpFunc, glutKeyboardUpFuncUcall: (key: u8, x: i32, y: i32) => keyboard_up;
    glutSpecialFunc, glutSpecialFuncUcall: (key: i32, x: i32, y: i32) => special;
    glutSpecialUpFunc, glutSpecialUpFuncUcall: (key: i32, x: i32, y: i32) => special_up;
    glutMouseFunc, glutMouseFuncUcall: (button: i32, state: i32, x: i32, y: i32) => mouse;
    glutMotionFunc, glutMotionFuncUcall: (x: i32, y: i32) => motion;
    glutPassiveMotionFunc, glutPassiveMotionFuncUcall: (x: i32, y: i32) => passive_motion;
    glutEntryFunc, glutEntryFuncUcall: (state: i32) => entry;
}

registration!(glutIdleFunc, glutIdleFuncUcall: () => |_, callback| state::with(|glut| glut.on.idle = callback));
registration!(glutMenuStateFunc: (status: i32) => |_, callback| state::with(|glut| glut.on.menu_state = callback));
registration!(glutMenuStatusFunc, glutMenuStatusFuncUcall: (status: i32, x: i32, y: i32)
    => |_, callback| state::with(|glut| glut.on.menu_status = callback));
registration!(glutMenuDestroyFunc, glutMenuDestroyFuncUcall: ()
    => |_, callback| state::with_menu(|menu| menu.on_destroy = callback));

/// The address of a `va_list`, which is how both x86-64 and AArch64 pass one.
type Arguments = *mut [usize; 4];

registration!(glutInitErrorFunc, glutInitErrorFuncUcall: (format: *const c_char, arguments: Arguments)
    => |_, callback: Option<_>| state::with(|glut| glut.on.error = callback.map(taking_text)));
registration!(glutInitWarningFunc, glutInitWarningFuncUcall: (format: *const c_char, arguments: Arguments)
    => |_, callback: Option<_>| state::with(|glut| glut.on.warning = callback.map(taking_text)));

/// Feeds a vprintf-like handler a format with no conversions, so that it reads no arguments.
fn taking_text(handler: Callback<(*const c_char, Arguments)>) -> Callback<String> {
    Arc::new(move |text| {
        let format = CString::new(text.replace('%', "%%")).unwrap_or_default();
        handler((format.as_ptr(), &mut [0; 4]));
    })
}

fn set_timer(milliseconds: u32, timer: impl FnOnce() + Send + 'static) {
    state::with(|glut| glut.clock.set_timer(milliseconds, Box::new(timer)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTimerFunc(milliseconds: u32, function: Option<extern "C-unwind" fn(i32)>, value: i32) {
    if let Some(function) = function {
        set_timer(milliseconds, move || function(value));
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTimerFuncUcall(
    milliseconds: u32,
    function: Option<extern "C-unwind" fn(i32, UserData)>,
    value: i32,
    data: UserData,
) {
    if let Some(function) = function {
        set_timer(milliseconds, move || function(value, data));
    }
}

fn create_menu(on_choice: Option<Callback<i32>>) -> i32 {
    state::with(|glut| {
        glut.last_menu += 1;
        glut.menus.insert(glut.last_menu, Menu { on_choice, ..Menu::default() });
        *glut.current_menu.insert(glut.last_menu)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateMenu(function: Option<extern "C-unwind" fn(i32)>) -> i32 {
    create_menu(function.map(|function| Arc::new(move |value| function(value)) as _))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateMenuUcall(
    function: Option<extern "C-unwind" fn(i32, UserData)>,
    data: UserData,
) -> i32 {
    create_menu(function.map(|function| Arc::new(move |value| function(value, data)) as _))
}
