//! EGL contexts, and making them current.

use super::constants::*;
use super::display::{self, EglDisplay};
use super::surface::{EglSurface, SURFACES};
use super::{BAD_ATTRIBUTE, Objects, Owned, api, config};
use crate::gl::state::identity::version_of;
use crate::winsys::context::RenderContext;
use crate::winsys::current::{self, Record};
use crate::winsys::request::{Api, Request};
use crate::winsys::{Config, Handle, Outcome, failure, require};
use std::sync::Arc;

pub static CONTEXTS: Objects<EglContext> =
    Objects::new(failure(EGL_BAD_CONTEXT, "the display has no such context"));

pub struct EglContext {
    pub(super) context: Arc<RenderContext>,
    config: Option<Config>,
}

/// The arguments of the call that made an EGL context current.
pub struct Current {
    pub context: Arc<Owned<EglContext>>,
    /// The draw surface and the read surface.
    pub surfaces: Option<[Arc<Owned<EglSurface>>; 2]>,
}

impl Record for Current {}

pub fn current() -> Option<Arc<Current>> {
    current::record()
}

fn api_of(profile: offer::Profile) -> i32 {
    if profile.is_es() { EGL_OPENGL_ES_API } else { EGL_OPENGL_API }
}

/// `related_api` is the sharing context's API, or else the one that the config was chosen for.
fn parse(attributes: impl Iterator<Item = (i32, i32)>, related_api: Option<i32>) -> Outcome<Request> {
    let (mut request, mut mask) = (Request::default(), None);
    let (mut has_major, mut has_minor, mut is_for_desktop) = (false, false, false);
    for (key, value) in attributes {
        has_major |= key == EGL_CONTEXT_MAJOR_VERSION;
        has_minor |= key == EGL_CONTEXT_MINOR_VERSION;
        is_for_desktop |=
            matches!(key, EGL_CONTEXT_OPENGL_PROFILE_MASK | EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE)
                || (key == EGL_CONTEXT_FLAGS_KHR && value & !EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR != 0);
        match (key, value) {
            (EGL_CONTEXT_MAJOR_VERSION, _) => request.version[0] = value,
            (EGL_CONTEXT_MINOR_VERSION, _) => request.version[1] = value,
            (EGL_CONTEXT_FLAGS_KHR, _) => request.set_flags(value).ok_or(BAD_ATTRIBUTE)?,
            (EGL_CONTEXT_OPENGL_DEBUG, 0 | 1) => request.is_debug |= value == 1,
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 0 | 1) => request.is_forward_compatible |= value == 1,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_EXT, 0 | 1) => {
                request.has_robust_access |= value == 1
            }
            (
                EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY
                | EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT,
                EGL_NO_RESET_NOTIFICATION | EGL_LOSE_CONTEXT_ON_RESET,
            ) => request.notifies_of_reset = value == EGL_LOSE_CONTEXT_ON_RESET,
            (EGL_CONTEXT_OPENGL_NO_ERROR_KHR, 0 | 1) => request.is_no_error = value == 1,
            (
                EGL_CONTEXT_RELEASE_BEHAVIOR_KHR,
                EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR | EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR,
            ) => request.flushes_on_release = value == EGL_CONTEXT_RELEASE_BEHAVIOR_FLUSH_KHR,
            (EGL_CONTEXT_OPENGL_PROFILE_MASK, _) => mask = Some(value),
            _ => return Err(BAD_ATTRIBUTE),
        }
    }
    let clues = api::Clues {
        is_like_es2: request.version[0] == 2 && !has_minor && !is_for_desktop,
        api: match is_for_desktop || !request.names_es_version() {
            true => Some(EGL_OPENGL_API),
            false => related_api.or(has_major.then_some(EGL_OPENGL_ES_API)),
        },
    };
    let api = api::for_new_context(clues);
    request.has_es1_calls = api.is_none();
    if api == Some(EGL_OPENGL_ES_API) {
        require(!is_for_desktop, EGL_BAD_ATTRIBUTE, "an attribute or a flag is only for desktop OpenGL")?;
        request.api = Api::Es;
        return Ok(request);
    }
    // EGL 1.5 section 3.7.1.2: below version 3.2 the mask is ignored, whatever it holds.
    let mask = mask.filter(|_| request.version >= [3, 2]);
    request
        .set_profile_mask(mask)
        .ok_or(failure(EGL_BAD_MATCH, "the profile mask is neither core nor compatibility"))?;
    Ok(request)
}

pub fn create(
    display: &EglDisplay,
    config: Handle,
    share: Handle,
    attributes: impl Iterator<Item = (i32, i32)>,
) -> Outcome<Handle> {
    let config = (config != 0).then(|| config::find(display, config)).transpose()?;
    let share = (share != 0).then(|| CONTEXTS.get(display, share)).transpose()?;
    let share = share.as_ref().map(|share| &*share.context);
    let chosen_for = || *display.config_apis.lock().get(&config?.id)?;
    let request = parse(attributes, share.map(|share| api_of(share.config.profile)).or_else(chosen_for))?;
    let context = RenderContext::new(request, config.map(|config| config.visual), share);
    let context = context.or(Err(failure(EGL_BAD_MATCH, "no context has that version and those flags")))?;
    Ok(CONTEXTS.add(display, EglContext { context, config }))
}

/// Leaves the context of another window system current.
pub fn release() {
    if current().is_some() {
        current::release();
    }
}

pub fn make_current(display: Handle, names: [Handle; 2], handle: Handle) -> Outcome {
    if handle == 0 && names == [0; 2] {
        // This alone is allowed once the display is terminated.
        return display::find(display).map(|_| release());
    }
    let display = display::initialized(display)?;
    require(handle != 0, EGL_BAD_MATCH, "there is a surface but no context")?;
    let context = CONTEXTS.get(&display, handle)?;
    require((names[0] == 0) == (names[1] == 0), EGL_BAD_MATCH, "only one of the surfaces is EGL_NO_SURFACE")?;
    let own = current();
    let prepare = |name| {
        let surface = SURFACES.get(&display, name)?;
        let is_own = |user: Arc<Current>| own.as_ref().is_some_and(|own| Arc::ptr_eq(own, &user));
        let is_free = surface.user.lock().upgrade().is_none_or(is_own);
        require(is_free, EGL_BAD_ACCESS, "the surface is current in another thread")?;
        surface.surface.size();
        Ok(surface)
    };
    let surfaces = if names[0] == 0 { None } else { Some([prepare(names[0])?, prepare(names[1])?]) };
    let record = Arc::new(Current { context, surfaces });
    let buffers = record.surfaces.as_ref().map(|both| both.each_ref().map(|it| &it.surface.drawable));
    current::bind(&record.context.context, buffers, record.clone())
        .or(Err(failure(EGL_BAD_ACCESS, "the context is current in another thread")))?;
    record.surfaces.iter().flatten().for_each(|surface| *surface.user.lock() = Arc::downgrade(&record));
    Ok(())
}

pub fn attribute(display: &EglDisplay, handle: Handle, key: i32) -> Outcome<i32> {
    let context = CONTEXTS.get(display, handle)?;
    let drawn_to =
        || Some(current().filter(|own| own.context.handle == handle)?.surfaces.as_ref()?[0].render_buffer());
    let profile = context.context.config.profile;
    match key {
        EGL_CONFIG_ID => Ok(context.config.map_or(0, |config| config.id)),
        EGL_CONTEXT_CLIENT_TYPE => Ok(api_of(profile)),
        EGL_CONTEXT_CLIENT_VERSION => {
            // It is the version that was asked for, not the newer one given (EGL 1.5 section 3.7.4).
            let (major, _) =
                if profile.is_es() { context.context.config.requested_version } else { version_of(profile) };
            Ok(major as i32)
        }
        EGL_RENDER_BUFFER => Ok(drawn_to().unwrap_or(EGL_NONE)),
        _ => Err(BAD_ATTRIBUTE),
    }
}

pub fn current_surface(which: i32) -> Outcome<Handle> {
    let index = [EGL_DRAW, EGL_READ].iter().position(|&known| known == which);
    let index = index.ok_or(failure(EGL_BAD_PARAMETER, "readdraw is neither EGL_READ nor EGL_DRAW"))?;
    Ok(current().and_then(|own| Some(own.surfaces.as_ref()?[index].handle)).unwrap_or(0))
}

/// The interval is clamped to the 0 and 1 that every config offers.
pub fn set_swap_interval(display: &EglDisplay, interval: i32) -> Outcome {
    let own = current().filter(|own| own.context.display == display.handle);
    let own = own.ok_or(failure(EGL_BAD_CONTEXT, "no context of this display is current"))?;
    let [draw, _] = own.surfaces.as_ref().ok_or(failure(EGL_BAD_SURFACE, "the context has no surface"))?;
    *draw.swap_interval.lock() = interval.clamp(0, 1) as u32;
    Ok(())
}

fn wait_for_server() {
    let own = current();
    let chains = own.iter().flat_map(|own| &own.surfaces).flat_map(|[draw, _]| &draw.surface.swap_chain);
    chains.for_each(|chain| chain.wait_for_server());
}

pub fn wait_for_client() {
    if current().is_some() {
        current::finish();
        wait_for_server();
    }
}

pub fn wait_for_native(engine: i32) -> Outcome {
    require(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER, "the engine is not EGL_CORE_NATIVE_ENGINE")?;
    wait_for_server();
    current().iter().flat_map(|own| &own.surfaces).flatten().for_each(|it| it.surface.load_pixmap());
    Ok(())
}
