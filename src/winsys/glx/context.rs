//! GLX contexts, and making them current.

use super::config::FbConfig;
use super::constants::*;
use super::drawable::{self, GlxDrawable};
use super::{Server, error};
use crate::gl::state::compat::attribute_stack;
use crate::winsys::context::RenderContext;
use crate::winsys::current::{self, Record};
use crate::winsys::handles::Handles;
use crate::winsys::request::{Api, Refusal, Request};
use crate::winsys::selection::DONT_CARE;
use crate::winsys::{Attributes, Config, Handle, Outcome, failure, headless, require, value_in};
use std::sync::Arc;

static CONTEXTS: Handles<GlxContext> = Handles::new();

pub struct GlxContext {
    pub handle: Handle,
    server: Arc<Server>,
    context: Arc<RenderContext>,
    screen: i32,
    config: Option<Config>,
}

/// The arguments of the call that made a GLX context current.
pub struct Current {
    pub server: Arc<Server>,
    pub context: Arc<GlxContext>,
    /// The draw and read drawables, as the program named them.
    pub names: [Handle; 2],
    pub drawables: Option<[Arc<GlxDrawable>; 2]>,
}

impl Record for Current {}

pub fn current() -> Option<Arc<Current>> {
    current::record()
}

pub(super) fn forget_closed() {
    CONTEXTS.remove_where(|context| !context.server.is_open());
}

/// A context that was destroyed while current keeps its handle until it is released.
pub fn find(handle: Handle) -> Outcome<Arc<GlxContext>> {
    let own = || current().map(|current| current.context.clone()).filter(|own| own.handle == handle);
    CONTEXTS.get(handle).or_else(own).ok_or(failure(error::GLX_CONTEXT, "there is no such context"))
}

/// Also takes a headless window, which passes for a GLX context.
fn render_context(handle: Handle) -> Outcome<Arc<RenderContext>> {
    headless::context(handle).map_or_else(|| Ok(find(handle)?.context.clone()), Ok)
}

fn parse(attributes: Attributes) -> Outcome<Request> {
    let mut request = Request::default();
    for &(key, value) in attributes {
        match (key, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => request.version[0] = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => request.version[1] = value,
            (GLX_CONTEXT_FLAGS_ARB, _) => {
                request.set_flags(value).ok_or(failure(error::BAD_VALUE, "a context flag is unknown"))?
            }
            (
                GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB,
                GLX_NO_RESET_NOTIFICATION_ARB | GLX_LOSE_CONTEXT_ON_RESET_ARB,
            ) => {
                request.notifies_of_reset = value == GLX_LOSE_CONTEXT_ON_RESET_ARB;
            }
            (GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, _) => {
                return Err(failure(error::BAD_MATCH, "the reset notification strategy is unknown"));
            }
            (GLX_CONTEXT_OPENGL_NO_ERROR_ARB, _) => request.is_no_error = value != 0,
            (
                GLX_CONTEXT_RELEASE_BEHAVIOR_ARB,
                GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB | GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB,
            ) => request.flushes_on_release = value == GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB,
            (GLX_CONTEXT_PROFILE_MASK_ARB | GLX_SCREEN, _)
            | (GLX_RENDER_TYPE, GLX_RGBA_TYPE | GLX_COLOR_INDEX_TYPE) => {}
            _ => return Err(failure(error::BAD_VALUE, "an attribute or its value is unknown")),
        }
    }
    let mask = value_in(attributes, GLX_CONTEXT_PROFILE_MASK_ARB);
    if mask == Some(GLX_CONTEXT_ES_PROFILE_BIT_EXT) {
        request.api = Api::Es;
        return Ok(request);
    }
    request
        .set_profile_mask(mask)
        .ok_or(failure(error::GLX_PROFILE, "the profile mask is not core, compatibility or ES"))?;
    Ok(request)
}

/// Without a config, the attributes name the screen (GLX_EXT_no_config_context).
pub fn create(
    server: &Arc<Server>,
    config: Option<FbConfig>,
    share: Handle,
    attributes: Attributes,
) -> Outcome<Handle> {
    let request = parse(attributes)?;
    let has_type = value_in(attributes, GLX_RENDER_TYPE).is_some();
    require(config.is_some() || !has_type, error::BAD_VALUE, "a render type needs an FBConfig")?;
    let screen = config.as_ref().map(|it| it.screen.number).or(value_in(attributes, GLX_SCREEN));
    let screen = screen.ok_or(failure(error::BAD_VALUE, "there is neither an FBConfig nor GLX_SCREEN"))?;
    require(server.connection.has_screen(screen), error::BAD_VALUE, "there is no such screen")?;
    let config = config.map(|it| it.config);
    let is_indexed = value_in(attributes, GLX_RENDER_TYPE) == Some(GLX_COLOR_INDEX_TYPE);
    require(
        !is_indexed || (request.version < [3, 0] && request.api != Api::Es),
        error::BAD_MATCH,
        "only desktop OpenGL up to 2.1 has colour index mode",
    )?;
    let suits = is_indexed == config.is_some_and(Config::is_indexed);
    require(suits, error::BAD_MATCH, "the FBConfig does not have that render type")?;
    let share = (share != 0).then(|| render_context(share)).transpose()?;
    let is_alike = share.as_ref().is_none_or(|share| share.config.is_no_error == request.is_no_error);
    require(is_alike, error::BAD_MATCH, "only one of the sharing contexts is a no-error context")?;
    let context = RenderContext::new(request, config.map(|it| it.visual), share.as_deref());
    let context = context.map_err(|refusal| match refusal {
        Refusal::Inconsistent => failure(error::BAD_MATCH, "the flags do not go together"),
        Refusal::Undefined | Refusal::TooNew if request.api == Api::Es => {
            failure(error::GLX_PROFILE, "the version of OpenGL ES is not offered")
        }
        Refusal::Undefined => failure(error::BAD_MATCH, "there is no such version"),
        Refusal::TooNew => failure(error::GLX_FBCONFIG, "the version is not offered"),
    })?;
    Ok(CONTEXTS.add(|handle| GlxContext { handle, server: server.clone(), context, screen, config }).handle)
}

/// Like Mesa, ignores null.
pub fn destroy(handle: Handle) -> Outcome {
    if handle != 0 {
        CONTEXTS.remove(find(handle)?.handle);
    }
    Ok(())
}

/// Leaves a context of EGL or OSMesa current.
pub fn release() {
    if current().is_some() || headless::current_handle().is_some() {
        current::release();
    }
}

/// Any RGBA context may draw to any RGBA drawable: programs rely on pairs that GLX calls incompatible.
pub fn make_current(server: &Arc<Server>, names: [Handle; 2], handle: Handle) -> Outcome {
    require(handle != 0, error::BAD_MATCH, "there is a drawable but no context")?;
    let context = find(handle)?;
    require((names[0] == 0) == (names[1] == 0), error::BAD_MATCH, "only one of the drawables is None")?;
    let prepare = |name| {
        let drawable = drawable::find_or_adopt(server, name, context.config.unwrap_or(Config::all()[0]))?;
        let suits = drawable.config.is_indexed() == context.config.is_some_and(Config::is_indexed);
        require(suits, error::BAD_MATCH, "only one of the context and the drawable is in colour index mode")?;
        drawable.surface.size();
        Ok(drawable)
    };
    let drawables = match names {
        [0, _] => None,
        [draw, read] if draw == read => prepare(draw).map(|both| Some([both.clone(), both]))?,
        [draw, read] => Some([prepare(draw)?, prepare(read)?]),
    };
    let record = Arc::new(Current { server: server.clone(), context, names, drawables });
    let buffers = record.drawables.as_ref().map(|both| both.each_ref().map(|it| &it.surface.drawable));
    current::bind(&record.context.context, buffers, record.clone())
        .map_err(|_| failure(error::BAD_ACCESS, "the context is current in another thread"))
}

pub fn copy(source: Handle, destination: Handle, mask: u32) -> Outcome {
    let (source, destination) = (find(source)?, find(destination)?);
    let has_stacks = [&source, &destination].iter().all(|it| !it.context.config.profile.is_es());
    require(has_stacks, error::BAD_MATCH, "OpenGL ES has no attribute groups")?;
    let is_current =
        failure(error::BAD_ACCESS, "the destination is current, or the source is in another thread");
    let mut destination = destination.context.claim().ok_or(is_current)?;
    let mut copy_from =
        |from: &mut crate::gl::Context| attribute_stack::copy(from, destination.state(), mask);
    if current().is_some_and(|current| Arc::ptr_eq(&current.context, &source)) {
        current::flush();
        current::with(copy_from);
    } else {
        copy_from(source.context.claim().ok_or(is_current)?.state());
    }
    Ok(())
}

impl GlxContext {
    pub fn attribute(&self, key: i32) -> Option<i32> {
        match key {
            GLX_FBCONFIG_ID => Some(self.config.map_or(0, |config| config.id)),
            GLX_RENDER_TYPE if self.config.is_some_and(Config::is_indexed) => Some(GLX_COLOR_INDEX_TYPE),
            GLX_RENDER_TYPE => Some(if self.config.is_some() { GLX_RGBA_TYPE } else { DONT_CARE }),
            GLX_VISUAL_ID if self.config.is_none() => Some(0),
            GLX_SCREEN => Some(self.screen),
            _ => None,
        }
    }
}

/// `glXWaitGL`.
pub fn wait_for_gl() {
    if let Some(current) = current() {
        current::finish();
        current.server.connection.sync();
    }
}

/// `glXWaitX`.
pub fn wait_for_x() {
    if let Some(current) = current() {
        current.server.connection.sync();
        current.drawables.iter().flatten().for_each(|drawable| drawable.surface.load_pixmap());
    }
}
