//! Displays, and the one device that they all render on.

use super::constants::*;
use super::{BAD_ATTRIBUTE, context, image, surface, sync};
use crate::winsys::handles::Handles;
use crate::winsys::x11::{Connection, DisplayPointer, XID};
use crate::winsys::{Attributes, Failure, Handle, Outcome, extensions, failure, require, value_in};
use parking_lot::Mutex;
use std::ffi::{CStr, CString};
use std::sync::{Arc, LazyLock};

/// The CPU.
pub const DEVICE: Handle = 0x5000_0000;
const BAD_NAME: Failure = failure(EGL_BAD_PARAMETER, "there is no string of that name");

static DISPLAYS: Handles<EglDisplay> = Handles::new();

#[derive(Clone, Copy, PartialEq, Eq)]
enum Platform {
    Surfaceless,
    Device,
    X11 {
        display: DisplayPointer,
        screen: Option<i32>,
    },
    /// X11 if `DISPLAY` names a server, and otherwise surfaceless.
    Default,
}

pub struct EglDisplay {
    pub handle: Handle,
    platform: Platform,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    is_initialized: bool,
    /// The program's display, or one opened for it.
    x_display: Option<DisplayPointer>,
    /// The visual of windows, if there can be any.
    visual: Option<XID>,
}

fn display_for(platform: Platform) -> Handle {
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _turn = ONE_AT_A_TIME.lock();
    let make = || DISPLAYS.add(|handle| EglDisplay { handle, platform, state: Mutex::default() });
    DISPLAYS.find(|display| display.platform == platform).unwrap_or_else(make).handle
}

/// `eglGetDisplay`, which takes the platform from `EGL_PLATFORM` as Mesa does. 0 if it is not one of ours.
pub fn guess(native: DisplayPointer) -> Handle {
    match std::env::var("EGL_PLATFORM").as_deref() {
        Ok("surfaceless" | "device") => display_for(Platform::Surfaceless),
        _ if native.is_foreign() => 0,
        named if named == Ok("x11") || native != DisplayPointer::NULL => {
            display_for(Platform::X11 { display: native, screen: None })
        }
        _ => display_for(Platform::Default),
    }
}

/// `native` is only looked into on the X11 platform.
pub fn get(platform: i32, native: DisplayPointer, attributes: Attributes) -> Outcome<Handle> {
    let chosen = match (platform, native.address()) {
        (EGL_PLATFORM_SURFACELESS_MESA, 0) => Platform::Surfaceless,
        (EGL_PLATFORM_DEVICE_EXT, DEVICE) => Platform::Device,
        (EGL_PLATFORM_X11_KHR, _) => {
            Platform::X11 { display: native, screen: value_in(attributes, EGL_PLATFORM_X11_SCREEN_KHR) }
        }
        _ => {
            return Err(failure(
                EGL_BAD_PARAMETER,
                "the platform is unknown, or the native display is not one of its",
            ));
        }
    };
    let is_known =
        |&(key, _): &(i32, i32)| (platform, key) == (EGL_PLATFORM_X11_KHR, EGL_PLATFORM_X11_SCREEN_KHR);
    attributes.iter().all(is_known).then(|| display_for(chosen)).ok_or(BAD_ATTRIBUTE)
}

pub fn find(handle: Handle) -> Outcome<Arc<EglDisplay>> {
    DISPLAYS.get(handle).ok_or(failure(EGL_BAD_DISPLAY, "there is no such display"))
}

pub fn initialized(handle: Handle) -> Outcome<Arc<EglDisplay>> {
    let display = find(handle)?;
    require(display.state.lock().is_initialized, EGL_NOT_INITIALIZED, "the display is not initialized")?;
    Ok(display)
}

impl EglDisplay {
    pub fn initialize(&self) -> Outcome {
        let mut state = self.state.lock();
        let (given, screen) = match self.platform {
            _ if state.is_initialized => return Ok(()),
            Platform::Surfaceless | Platform::Device => (None, None),
            Platform::X11 { display, screen } => (Some(display), screen),
            Platform::Default => (Some(DisplayPointer::NULL), None),
        };
        state.x_display = match given {
            Some(DisplayPointer::NULL) => state.x_display.or_else(DisplayPointer::open_default),
            given => given,
        };
        state.visual = state.x_display.and_then(Connection::of).and_then(|connection| {
            Some(
                connection
                    .true_color_visuals(screen.unwrap_or(connection.default_screen()))
                    .first()?
                    .visualid,
            )
        });
        let is_usable = state.visual.is_some() || !matches!(self.platform, Platform::X11 { .. });
        state.is_initialized = is_usable;
        require(is_usable, EGL_NOT_INITIALIZED, "there is no X server, or its screen has no TrueColor visual")
    }

    /// What is current stays usable until it is released.
    pub fn terminate(&self) {
        self.state.lock().is_initialized = false;
        context::CONTEXTS.destroy_all(self);
        surface::SURFACES.destroy_all(self);
        sync::SYNCS.destroy_all(self);
        image::IMAGES.destroy_all(self);
    }

    pub(super) fn visual(&self) -> Option<XID> {
        self.state.lock().visual
    }

    pub(super) fn connection(&self) -> Option<Arc<Connection>> {
        let x_display = self.state.lock().x_display;
        x_display.and_then(Connection::of)
    }
}

pub fn string(handle: Handle, name: i32) -> Outcome<&'static CStr> {
    static OF_CLIENT: LazyLock<CString> = LazyLock::new(|| extensions("EGL client"));
    static OF_DISPLAY: LazyLock<CString> = LazyLock::new(|| extensions("EGL display"));
    if handle != 0 || ![EGL_EXTENSIONS, EGL_VERSION].contains(&name) {
        initialized(handle)?;
    }
    match name {
        EGL_EXTENSIONS if handle == 0 => Ok(&OF_CLIENT),
        EGL_EXTENSIONS => Ok(&OF_DISPLAY),
        EGL_VERSION => Ok(c"1.5 tilegl"),
        EGL_VENDOR => Ok(c"tilegl"),
        EGL_CLIENT_APIS => Ok(c"OpenGL OpenGL_ES"),
        _ => Err(BAD_NAME),
    }
}

pub fn attribute(handle: Handle, key: i32) -> Outcome<Handle> {
    initialized(handle)?;
    (key == EGL_DEVICE_EXT).then_some(DEVICE).ok_or(BAD_ATTRIBUTE)
}

fn require_device(device: Handle) -> Outcome {
    require(device == DEVICE, EGL_BAD_DEVICE_EXT, "there is no such device")
}

pub fn device_string(device: Handle, name: i32) -> Outcome<&'static CStr> {
    static OF_DEVICE: LazyLock<CString> = LazyLock::new(|| extensions("EGL device"));
    require_device(device)?;
    (name == EGL_EXTENSIONS).then(|| OF_DEVICE.as_c_str()).ok_or(BAD_NAME)
}

/// None of the device's extensions defines an attribute.
pub fn device_attribute(device: Handle) -> Outcome {
    require_device(device).and(Err(BAD_ATTRIBUTE))
}
