//! The program's functions, as GLUT keeps them.

use std::sync::Arc;

/// One of the program's functions, with any user data bound.
pub type Callback<Arguments> = Arc<dyn Fn(Arguments) + Send + Sync>;

/// A call to the program that is yet to be made.
pub type Deferred = Box<dyn FnOnce() + Send>;

#[derive(Default)]
pub struct GlobalCallbacks {
    pub idle: Option<Callback<()>>,
    pub menu_state: Option<Callback<i32>>,
    pub menu_status: Option<Callback<(i32, i32, i32)>>,
    pub warning: Option<Callback<String>>,
    pub error: Option<Callback<String>>,
}

#[derive(Default)]
pub struct WindowCallbacks {
    pub init_context: Option<Callback<()>>,
    pub display: Option<Callback<()>>,
    pub reshape: Option<Callback<(i32, i32)>>,
    pub position: Option<Callback<(i32, i32)>>,
    /// Serves for visibility too: GLUT_VISIBLE and GLUT_FULLY_RETAINED are both 1, and hidden is 0.
    pub status: Option<Callback<i32>>,
    pub close: Option<Callback<()>>,
    pub keyboard: Option<Callback<(u8, i32, i32)>>,
    pub keyboard_up: Option<Callback<(u8, i32, i32)>>,
    pub special: Option<Callback<(i32, i32, i32)>>,
    pub special_up: Option<Callback<(i32, i32, i32)>>,
    pub mouse: Option<Callback<(i32, i32, i32, i32)>>,
    pub motion: Option<Callback<(i32, i32)>>,
    pub passive_motion: Option<Callback<(i32, i32)>>,
    pub entry: Option<Callback<i32>>,
}
