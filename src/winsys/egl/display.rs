//! Displays, and the one device that they all render on.

use super::constants::*;
use super::platforms::{self, PlatformRow};
use super::{BAD_ATTRIBUTE, context, image, surface, sync};
use crate::winsys::handles::Handles;
use crate::winsys::platform::{NativeDisplay, NativePointer, Platform, WindowVisuals};
use crate::winsys::x11::X11;
use crate::winsys::{
    Attributes, Failure, Handle, Outcome, explain, extensions, failure, is_offered, require, value_in,
};
use offer::Release;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use std::ffi::{CStr, CString};
use std::sync::{Arc, LazyLock};

/// The CPU.
pub const DEVICE: Handle = 0x5000_0000;
const BAD_NAME: Failure = failure(EGL_BAD_PARAMETER, "there is no string of that name");

static DISPLAYS: Handles<EglDisplay> = Handles::new();

/// What a program asked for a display of. The same origin always gives the same display.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Surfaceless,
    Device,
    Native {
        row: &'static PlatformRow,
        display: NativePointer,
        screen: Option<i32>,
    },
    /// X11 if it has a server, and otherwise surfaceless. On Wayland a window needs the program's own connection.
    Default,
}

pub struct EglDisplay {
    pub handle: Handle,
    origin: Origin,
    state: Mutex<State>,
    /// The API that each config was last chosen for, by its ID. See `api.rs`.
    pub(super) config_apis: Mutex<FxHashMap<i32, Option<i32>>>,
}

#[derive(Default)]
struct State {
    is_initialized: bool,
    /// None if there can be no windows.
    native: Option<Arc<dyn NativeDisplay>>,
}

fn display_for(origin: Origin) -> Handle {
    static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
    let _turn = ONE_AT_A_TIME.lock();
    let (state, config_apis) = Default::default();
    let make = || DISPLAYS.add(|handle| EglDisplay { handle, origin, state, config_apis });
    DISPLAYS.find(|display| display.origin == origin).unwrap_or_else(make).handle
}

/// `eglGetDisplay`, which takes the platform from `EGL_PLATFORM` as Mesa does. 0 if it is not one of ours.
pub fn guess(display: NativePointer) -> Handle {
    let name = std::env::var("EGL_PLATFORM").unwrap_or_default();
    let on_row = |row| Origin::Native { row, display, screen: None };
    let origin = if ["surfaceless", "device"].contains(&name.as_str()) {
        Origin::Surfaceless
    } else if display == NativePointer::NULL {
        platforms::find(&|row| row.name == name).map_or(Origin::Default, on_row)
    } else if let Some(row) = platforms::find(&|row| row.platform.recognizes(display)) {
        on_row(row)
    } else {
        explain("eglGetDisplay: the native display is of a window system that tilegl does not have");
        return 0;
    };
    display_for(origin)
}

/// `eglGetPlatformDisplay`.
pub fn get(token: i32, display: NativePointer, attributes: Attributes) -> Outcome<Handle> {
    let (origin, screen_key) = match (token, display.address()) {
        (EGL_PLATFORM_SURFACELESS_MESA, 0) => (Origin::Surfaceless, None),
        (EGL_PLATFORM_DEVICE_EXT, DEVICE) => (Origin::Device, None),
        _ => {
            let unknown = "the platform is unknown, or the native display does not belong to it";
            let row = platforms::find(&|row| row.token == token);
            let row = row.ok_or(failure(EGL_BAD_PARAMETER, unknown))?;
            let key = row.screen_key;
            (Origin::Native { row, display, screen: key.and_then(|key| value_in(attributes, key)) }, key)
        }
    };
    attributes
        .iter()
        .all(|&(key, _)| Some(key) == screen_key)
        .then(|| display_for(origin))
        .ok_or(BAD_ATTRIBUTE)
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
        match self.origin {
            _ if state.is_initialized => {}
            Origin::Surfaceless | Origin::Device => {}
            // A connection that was opened for the program is kept for its next `eglInitialize`.
            Origin::Default | Origin::Native { display: NativePointer::NULL, .. }
                if state.native.is_some() => {}
            Origin::Default => {
                state.native = X11.connect(NativePointer::NULL, None).ok();
            }
            Origin::Native { row, display, screen } => {
                let native = row.platform.connect(display, screen);
                state.native = Some(native.map_err(|reason| failure(EGL_NOT_INITIALIZED, reason))?);
            }
        }
        state.is_initialized = true;
        Ok(())
    }

    /// What is current stays usable until it is released.
    pub fn terminate(&self) {
        self.state.lock().is_initialized = false;
        context::CONTEXTS.destroy_all(self);
        surface::destroy_all(self);
        sync::destroy_all(self);
        image::IMAGES.destroy_all(self);
        // The program may now close its connection.
        if matches!(self.origin, Origin::Native { display, .. } if display != NativePointer::NULL) {
            self.state.lock().native = None;
        }
    }

    pub(super) fn native(&self) -> Option<Arc<dyn NativeDisplay>> {
        self.state.lock().native.clone()
    }

    /// None if there can be no windows.
    pub(super) fn visuals(&self) -> Option<WindowVisuals> {
        self.state.lock().native.as_ref().map(|native| native.visuals())
    }
}

pub fn string(handle: Handle, name: i32) -> Outcome<&'static CStr> {
    static CLIENT_EXTENSIONS: LazyLock<CString> = LazyLock::new(|| extensions("EGL client"));
    static DISPLAY_EXTENSIONS: LazyLock<CString> = LazyLock::new(|| extensions("EGL display"));
    if handle != 0 || ![EGL_EXTENSIONS, EGL_VERSION].contains(&name) {
        initialized(handle)?;
    }
    match name {
        EGL_EXTENSIONS if handle == 0 => Ok(&CLIENT_EXTENSIONS),
        EGL_EXTENSIONS => Ok(&DISPLAY_EXTENSIONS),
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

/// None for the render node, since the CPU has none.
pub fn device_string(device: Handle, name: i32) -> Outcome<Option<&'static CStr>> {
    static DEVICE_EXTENSIONS: LazyLock<CString> = LazyLock::new(|| extensions("EGL device"));
    require_device(device)?;
    match name {
        EGL_EXTENSIONS => Ok(Some(&DEVICE_EXTENSIONS)),
        _ if !is_offered(Release::V0_2) => Err(BAD_NAME),
        EGL_VENDOR | EGL_RENDERER_EXT => Ok(Some(c"tilegl")),
        EGL_DRM_RENDER_NODE_FILE_EXT => Ok(None),
        _ => Err(BAD_NAME),
    }
}

/// None of the device's extensions defines an attribute.
pub fn device_attribute(device: Handle) -> Outcome {
    require_device(device).and(Err(BAD_ATTRIBUTE))
}
