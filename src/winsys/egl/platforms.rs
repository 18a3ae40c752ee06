//! The table of the window systems that EGL can show pictures on.

use super::constants::*;
use crate::winsys::is_offered;
use crate::winsys::platform::Platform;
use crate::winsys::wayland::Wayland;
use crate::winsys::x11::X11;
use crate::winsys::xcb::Xcb;
use offer::Release;

pub struct PlatformRow {
    /// The value of `EGL_PLATFORM` that selects it.
    pub name: &'static str,
    /// The `platform` argument of `eglGetPlatformDisplay`.
    pub token: i32,
    /// The attribute that picks a screen, if it has screens.
    pub screen_key: Option<i32>,
    since: Release,
    pub platform: &'static dyn Platform,
}

/// In the order in which `eglGetDisplay` asks them whether a native display is theirs.
static PLATFORMS: [PlatformRow; 3] = [
    PlatformRow {
        name: "wayland",
        token: EGL_PLATFORM_WAYLAND_KHR,
        screen_key: None,
        since: Release::V0_2,
        platform: &Wayland,
    },
    PlatformRow {
        name: "xcb",
        token: EGL_PLATFORM_XCB_EXT,
        screen_key: Some(EGL_PLATFORM_XCB_SCREEN_EXT),
        since: Release::V0_2,
        platform: &Xcb,
    },
    PlatformRow {
        name: "x11",
        token: EGL_PLATFORM_X11_KHR,
        screen_key: Some(EGL_PLATFORM_X11_SCREEN_KHR),
        since: Release::V0_1,
        platform: &X11,
    },
];

/// The first row on offer that passes the test.
pub fn find(test: &dyn Fn(&PlatformRow) -> bool) -> Option<&'static PlatformRow> {
    PLATFORMS.iter().find(|row| is_offered(row.since) && test(row))
}

impl PartialEq for PlatformRow {
    fn eq(&self, other: &Self) -> bool {
        self.token == other.token
    }
}
