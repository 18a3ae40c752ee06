//! The table of the window systems that EGL can show pictures on.

use super::constants::*;
use crate::winsys::platform::Platform;
use crate::winsys::x11::X11;

pub struct PlatformRow {
    /// The value of `EGL_PLATFORM` that selects it.
    pub name: &'static str,
    /// The `platform` argument of `eglGetPlatformDisplay`.
    pub token: i32,
    /// The attribute that picks a screen, if it has screens.
    pub screen_key: Option<i32>,
    pub platform: &'static dyn Platform,
}

/// In the order in which `eglGetDisplay` tries them.
pub static PLATFORMS: &[PlatformRow] = &[PlatformRow {
    name: "x11",
    token: EGL_PLATFORM_X11_KHR,
    screen_key: Some(EGL_PLATFORM_X11_SCREEN_KHR),
    platform: &X11,
}];
