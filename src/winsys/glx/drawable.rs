//! GLX windows, pixmaps and pbuffers, and the plain X windows that programs bind in their place.

use super::config::FbConfig;
use super::constants::*;
use super::texture::Binding;
use super::{Server, context, error};
use crate::memory::Rect;
use crate::winsys::handles::Handles;
use crate::winsys::platform::{SurfaceKind, Swap, SwapChain};
use crate::winsys::surface::Surface;
use crate::winsys::x11::Canvas;
use crate::winsys::{
    Attributes, Config, Failure, Handle, Outcome, current, failure, is_offered, require, value_in,
};
use offer::Release;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

const NO_MEMORY: Failure = failure(error::BAD_ALLOC, "the buffers cannot be allocated");
const NO_DRAWABLE: Failure = failure(error::GLX_DRAWABLE, "there is no such drawable");
const MAX_SWAP_INTERVAL: u32 = 1000;

static DRAWABLES: Handles<GlxDrawable> = Handles::new();

pub struct GlxDrawable {
    handle: Handle,
    server: Arc<Server>,
    pub(super) config: Config,
    pub(super) surface: Surface,
    /// Made for a plain X window, so that no GLX call destroys it.
    is_adopted: bool,
    takes_largest: bool,
    /// How a GLX pixmap is bound to textures.
    pub(super) binding: Option<Binding>,
    /// Only stored: the core protocol has no vertical retrace to wait for.
    pub swap_interval: AtomicU32,
    pub event_mask: AtomicU32,
}

impl GlxDrawable {
    fn new(handle: Handle, server: &Arc<Server>, config: Config, surface: Surface) -> Self {
        let (server, swap_interval, event_mask) = (server.clone(), AtomicU32::new(1), AtomicU32::new(0));
        Self {
            handle,
            server,
            config,
            surface,
            is_adopted: false,
            takes_largest: false,
            binding: None,
            swap_interval,
            event_mask,
        }
    }

    fn has_lost_its_window(&self) -> bool {
        self.surface.kind == SurfaceKind::Window
            && self.surface.swap_chain.as_ref().is_some_and(|chain| chain.current_size().is_none())
    }

    fn is_on(&self, server: &Arc<Server>, native: Handle) -> bool {
        let chain = self.surface.swap_chain.as_ref();
        Arc::ptr_eq(&self.server, server) && chain.is_some_and(|chain| chain.native_id() == native)
    }
}

pub(super) fn forget_closed() {
    DRAWABLES.remove_where(|drawable| !drawable.server.is_open());
}

/// X says nothing when a window is destroyed, so its buffers are freed when the next window is made.
fn forget_destroyed_windows(server: &Arc<Server>) {
    for adopted in DRAWABLES.all_where(|it| it.is_adopted && Arc::ptr_eq(&it.server, server)) {
        if adopted.has_lost_its_window() {
            DRAWABLES.remove(adopted.handle);
        }
    }
}

/// A drawable that was destroyed while current keeps its name until it is released.
pub fn find(server: &Arc<Server>, name: Handle) -> Outcome<Arc<GlxDrawable>> {
    let own = || context::current()?.drawables.iter().flatten().find(|own| own.handle == name).cloned();
    DRAWABLES
        .get(name)
        .or_else(|| DRAWABLES.find(|it| it.is_on(server, name)))
        .or_else(own)
        .ok_or(NO_DRAWABLE)
}

/// An X drawable that is new to GLX gets the buffers of `config`.
pub fn find_or_adopt(server: &Arc<Server>, name: Handle, config: Config) -> Outcome<Arc<GlxDrawable>> {
    find(server, name).or_else(|_| {
        forget_destroyed_windows(server);
        let canvas = Canvas::new(&server.connection, name as _).ok_or(NO_DRAWABLE)?;
        require(!config.is_indexed(), error::BAD_MATCH, "X drawables have no colour index mode")?;
        let surface = Surface::native(config.visual, Arc::new(canvas)).or(Err(NO_MEMORY))?;
        Ok(DRAWABLES.add(|handle| GlxDrawable {
            is_adopted: true,
            ..GlxDrawable::new(handle, server, config, surface)
        }))
    })
}

/// A GLX window or pixmap on the X drawable `native`.
pub fn create(
    server: &Arc<Server>,
    config: FbConfig,
    kind: SurfaceKind,
    native: Handle,
    attributes: Attributes,
) -> Outcome<Handle> {
    let binding = (kind == SurfaceKind::Pixmap).then(|| Binding::parse(attributes)).transpose()?;
    require(config.visual().is_some(), error::BAD_MATCH, "the FBConfig is only for pbuffers")?;
    let is_window = kind == SurfaceKind::Window;
    let canvas = Canvas::new(&server.connection, native as _).filter(|canvas| canvas.kind() == kind);
    let code = if is_window { error::BAD_WINDOW } else { error::BAD_PIXMAP };
    let canvas =
        canvas.ok_or(failure(code, "there is no such X drawable with red, green and blue pixels"))?;
    let is_taken = is_window && DRAWABLES.find(|it| it.is_on(server, native) && !it.is_adopted).is_some();
    require(!is_taken, error::BAD_ALLOC, "the window already has a GLXWindow")?;
    let surface = Surface::native(config.config.visual, Arc::new(canvas)).or(Err(NO_MEMORY))?;
    Ok(DRAWABLES
        .add(|handle| GlxDrawable { binding, ..GlxDrawable::new(handle, server, config.config, surface) })
        .handle)
}

pub fn create_pbuffer(server: &Arc<Server>, config: FbConfig, attributes: Attributes) -> Outcome<Handle> {
    let value = |key| value_in(attributes, key).unwrap_or(0);
    let size = [GLX_PBUFFER_WIDTH, GLX_PBUFFER_HEIGHT].map(value);
    require(size[0] >= 0 && size[1] >= 0, error::BAD_VALUE, "the size is negative")?;
    let takes_largest = value(GLX_LARGEST_PBUFFER) != 0;
    let surface = Surface::pbuffer(config.config.visual, size.map(|length| length as u32), takes_largest)
        .or(Err(NO_MEMORY))?;
    Ok(DRAWABLES
        .add(|handle| GlxDrawable {
            takes_largest,
            ..GlxDrawable::new(handle, server, config.config, surface)
        })
        .handle)
}

pub fn destroy(kind: SurfaceKind, handle: Handle) -> Outcome {
    let code = match kind {
        SurfaceKind::Window => error::GLX_WINDOW,
        SurfaceKind::Pixmap => error::GLX_PIXMAP,
        SurfaceKind::Pbuffer => error::GLX_PBUFFER,
    };
    let exists = DRAWABLES.get(handle).is_some_and(|it| it.surface.kind == kind);
    // Programs clean up drawables that they never made, and Mesa lets them.
    require(exists || handle == 0, code, "there is no such drawable of this kind")?;
    // On a server, a GLXWindow ends with its X window.
    let is_gone = DRAWABLES.remove(handle).is_some_and(|it| it.has_lost_its_window());
    require(!is_gone, code, "the X window was destroyed first")
}

/// Checks a name that need not have been drawn to yet: an X window gets its buffers only when it is bound.
fn find_if_bound(server: &Arc<Server>, name: Handle) -> Outcome<Result<Arc<GlxDrawable>, Canvas>> {
    find(server, name)
        .map(Ok)
        .or_else(|_| Canvas::new(&server.connection, name as _).map(Err).ok_or(NO_DRAWABLE))
}

pub fn swap(server: &Arc<Server>, name: Handle) -> Outcome {
    match find_if_bound(server, name)? {
        Ok(drawable) => _ = drawable.surface.swap(Swap::AT_ONCE),
        Err(_) => current::flush(),
    }
    Ok(())
}

/// `glXCopySubBufferMESA`.
pub fn copy_to_front(server: &Arc<Server>, name: Handle, area: Rect) -> Outcome {
    match find_if_bound(server, name)? {
        Ok(drawable) => drawable.surface.copy_to_front(area),
        Err(_) => current::flush(),
    }
    Ok(())
}

pub fn set_swap_interval(server: &Arc<Server>, name: Handle, interval: i32) -> Outcome {
    require(interval >= 0, error::BAD_VALUE, "the interval is negative")?;
    if let Ok(drawable) = find_if_bound(server, name)? {
        drawable.swap_interval.store((interval as u32).min(MAX_SWAP_INTERVAL), Relaxed);
    }
    Ok(())
}

/// None for an attribute that the drawable does not have.
pub fn attribute(server: &Arc<Server>, name: Handle, key: i32) -> Outcome<Option<u32>> {
    let found = find_if_bound(server, name)?;
    let size = || {
        found.as_ref().map_or_else(
            |canvas| canvas.initial_size().into(),
            |it| it.surface.size().map(|length| length as u32),
        )
    };
    let drawable = found.as_ref().ok();
    Ok(match key {
        GLX_WIDTH => Some(size()[0]),
        GLX_HEIGHT => Some(size()[1]),
        GLX_PRESERVED_CONTENTS => Some(1),
        GLX_MAX_SWAP_INTERVAL_EXT => Some(MAX_SWAP_INTERVAL),
        GLX_SWAP_INTERVAL_EXT => Some(drawable.map_or(1, |it| it.swap_interval.load(Relaxed))),
        GLX_EVENT_MASK => Some(drawable.map_or(0, |it| it.event_mask.load(Relaxed))),
        GLX_LARGEST_PBUFFER => drawable.map(|it| it.takes_largest.into()),
        GLX_FBCONFIG_ID => drawable.map(|it| it.config.id as u32),
        _ if !is_offered(Release::V0_2) => None,
        GLX_BACK_BUFFER_AGE_EXT => Some(drawable.map_or(0, |it| it.surface.buffer_age())),
        GLX_TEXTURE_FORMAT_EXT => drawable.and_then(|it| Some(it.binding?.format as u32)),
        GLX_TEXTURE_TARGET_EXT => drawable.and_then(|it| Some(it.binding?.target as u32)),
        GLX_MIPMAP_TEXTURE_EXT => Some(0),
        GLX_Y_INVERTED_EXT => Some(1),
        _ => None,
    })
}

/// The only event is the loss of a pbuffer's contents, which never happens.
pub fn select_events(server: &Arc<Server>, name: Handle, mask: u32) -> Outcome {
    if let Ok(drawable) = find_if_bound(server, name)? {
        drawable.event_mask.store(mask, Relaxed);
    }
    Ok(())
}
