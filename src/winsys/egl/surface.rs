//! EGL's windows, pixmaps and pbuffers.

use super::constants::*;
use super::context::{self, Current};
use super::display::EglDisplay;
use super::{BAD_ATTRIBUTE, Objects, config};
use crate::format::{Format, Layout};
use crate::memory::Rect;
use crate::objects::Shared;
use crate::objects::drawable::{ColorBuffer, Visual};
use crate::objects::texture::Texture;
use crate::winsys::platform::{NativeDrawable, SurfaceKind, Swap, SwapChain};
use crate::winsys::surface::Surface;
use crate::winsys::{
    Attributes, Config, Failure, Handle, Outcome, current, failure, is_offered, require, value_in,
};
use offer::Release;
use parking_lot::Mutex;
use std::sync::{Arc, Weak};

const NO_MEMORY: Failure = failure(EGL_BAD_ALLOC, "the buffers cannot be allocated");
const EGL_UNKNOWN: i32 = -1;

pub static SURFACES: Objects<EglSurface> =
    Objects::new(failure(EGL_BAD_SURFACE, "the display has no such surface"));

/// An attribute that creation sets: its key, the only kind of surface that takes it, and its values with
/// the default first. Any value goes where only the default is listed.
const SETTINGS: &[(i32, Option<SurfaceKind>, &[i32])] = &[
    (EGL_GL_COLORSPACE, None, &[EGL_GL_COLORSPACE_LINEAR, EGL_GL_COLORSPACE_SRGB]),
    (EGL_VG_COLORSPACE, None, &[EGL_VG_COLORSPACE_sRGB, EGL_VG_COLORSPACE_LINEAR]),
    (EGL_VG_ALPHA_FORMAT, None, &[EGL_VG_ALPHA_FORMAT_NONPRE, EGL_VG_ALPHA_FORMAT_PRE]),
    (EGL_RENDER_BUFFER, Some(SurfaceKind::Window), &[EGL_BACK_BUFFER, EGL_SINGLE_BUFFER]),
    (EGL_WIDTH, Some(SurfaceKind::Pbuffer), &[0]),
    (EGL_HEIGHT, Some(SurfaceKind::Pbuffer), &[0]),
    (EGL_LARGEST_PBUFFER, Some(SurfaceKind::Pbuffer), &[EGL_FALSE]),
    (EGL_MIPMAP_TEXTURE, Some(SurfaceKind::Pbuffer), &[EGL_FALSE]),
    (EGL_TEXTURE_FORMAT, Some(SurfaceKind::Pbuffer), &[EGL_NO_TEXTURE, EGL_TEXTURE_RGB, EGL_TEXTURE_RGBA]),
    (EGL_TEXTURE_TARGET, Some(SurfaceKind::Pbuffer), &[EGL_NO_TEXTURE, EGL_TEXTURE_2D]),
];

/// The value of each of the [`SETTINGS`] that a kind of surface has.
struct Settings(Vec<(i32, i32)>);

impl Settings {
    fn parse(kind: SurfaceKind, attributes: Attributes) -> Outcome<Self> {
        let rows = || SETTINGS.iter().filter(|(_, only, _)| only.is_none_or(|only| only == kind));
        let is_valid = |(key, value): &(i32, i32)| {
            rows().any(|(known, _, values)| known == key && (values.len() == 1 || values.contains(value)))
        };
        let chosen = rows().map(|&(key, _, values)| (key, value_in(attributes, key).unwrap_or(values[0])));
        attributes.iter().all(is_valid).then(|| Self(chosen.collect())).ok_or(BAD_ATTRIBUTE)
    }

    fn get(&self, key: i32) -> Option<i32> {
        value_in(&self.0, key)
    }

    fn visual(&self, kind: SurfaceKind, config: Config) -> Outcome<Visual> {
        let mut visual = config.visual;
        visual.is_double_buffered =
            kind != SurfaceKind::Pixmap && self.get(EGL_RENDER_BUFFER) != Some(EGL_SINGLE_BUFFER);
        if self.get(EGL_GL_COLORSPACE) == Some(EGL_GL_COLORSPACE_SRGB) {
            require(visual.color.layout == Layout::Rgba8, EGL_BAD_MATCH, "sRGB needs 8 bits a channel")?;
            visual.color = Format::new(Layout::Srgb8A8, visual.color.base);
        }
        Ok(visual)
    }
}

pub struct EglSurface {
    pub(super) surface: Surface,
    config: Config,
    settings: Settings,
    mipmap_level: Mutex<i32>,
    swap_behavior: Mutex<i32>,
    pub(super) swap_interval: Mutex<u32>,
    /// The binding that has it current.
    pub(super) user: Mutex<Weak<Current>>,
    /// The texture that `eglBindTexImage` lent its colour buffer to.
    pub(super) texture: Mutex<Option<Shared<Texture>>>,
}

fn add(display: &EglDisplay, surface: Surface, config: Config, settings: Settings) -> Handle {
    let (mipmap_level, user, texture) = Default::default();
    let (swap_behavior, swap_interval) = (Mutex::new(EGL_BUFFER_DESTROYED), Mutex::new(1));
    SURFACES.add(
        display,
        EglSurface { surface, config, settings, mipmap_level, swap_behavior, swap_interval, user, texture },
    )
}

fn swap_chain(
    display: &EglDisplay,
    kind: SurfaceKind,
    native: NativeDrawable,
) -> Outcome<Arc<dyn SwapChain>> {
    let can_exist =
        kind == SurfaceKind::Window || display.visuals().is_none_or(|visuals| visuals.has_pixmaps);
    require(can_exist, EGL_BAD_PARAMETER, "the platform has no pixmaps")?;
    let chain = display.native().and_then(|display| display.swap_chain(native));
    let code = if kind == SurfaceKind::Window { EGL_BAD_NATIVE_WINDOW } else { EGL_BAD_NATIVE_PIXMAP };
    let chain = chain.filter(|chain| chain.kind() == kind);
    chain.ok_or(failure(code, "the display has no such window or pixmap with red, green and blue pixels"))
}

/// A window or pixmap surface.
pub fn create(
    display: &EglDisplay,
    config: Handle,
    kind: SurfaceKind,
    native: NativeDrawable,
    attributes: Attributes,
) -> Outcome<Handle> {
    // EGL_MESA_platform_surfaceless names its error whatever the config is.
    let config = config::find(display, config);
    if display.native().is_some() {
        config?;
    }
    let (chain, config) = (swap_chain(display, kind, native)?, config?);
    require(config.suits_windows(), EGL_BAD_MATCH, "the config is only for pbuffers")?;
    let settings = Settings::parse(kind, attributes)?;
    let has_it = |other: &EglSurface| {
        other.surface.swap_chain.as_ref().is_some_and(|other| other.native_id() == chain.native_id())
    };
    let is_free = SURFACES.handles.find(|other| other.display == display.handle && has_it(other)).is_none();
    require(is_free, EGL_BAD_ALLOC, "the window or pixmap already has a surface")?;
    let surface = Surface::native(settings.visual(kind, config)?, chain).or(Err(NO_MEMORY))?;
    Ok(add(display, surface, config, settings))
}

pub fn create_pbuffer(display: &EglDisplay, config: Handle, attributes: Attributes) -> Outcome<Handle> {
    let config = config::find(display, config)?;
    let settings = Settings::parse(SurfaceKind::Pbuffer, attributes)?;
    let size = [EGL_WIDTH, EGL_HEIGHT].map(|key| settings.get(key).unwrap_or(0));
    require(size[0] >= 0 && size[1] >= 0, EGL_BAD_PARAMETER, "the size is negative")?;
    let [has_format, has_target] =
        [EGL_TEXTURE_FORMAT, EGL_TEXTURE_TARGET].map(|key| settings.get(key) != Some(EGL_NO_TEXTURE));
    require(has_format == has_target, EGL_BAD_MATCH, "a texture needs both a format and a target")?;
    require(
        !has_format || config::binds_to_textures(config),
        EGL_BAD_ATTRIBUTE,
        "the config cannot be bound to a texture",
    )?;
    let takes_largest = settings.get(EGL_LARGEST_PBUFFER) != Some(EGL_FALSE);
    let visual = Visual { is_double_buffered: false, ..settings.visual(SurfaceKind::Pbuffer, config)? };
    let surface =
        Surface::pbuffer(visual, size.map(|length| length as u32), takes_largest).or(Err(NO_MEMORY))?;
    {
        // Its one buffer is GL_BACK in the specification and GL_FRONT on Mesa, so it answers to both.
        let mut drawable = surface.drawable.write();
        let only = drawable.front().clone();
        drawable.colors.push((ColorBuffer::BackLeft, only));
        drawable.visual.is_double_buffered = true;
    }
    Ok(add(display, surface, config, settings))
}

pub fn destroy(display: &EglDisplay, handle: Handle) -> Outcome {
    SURFACES.get(display, handle)?.disconnect();
    SURFACES.destroy(display, handle)
}

pub(super) fn destroy_all(display: &EglDisplay) {
    SURFACES.handles.all_where(|it| it.display == display.handle).iter().for_each(|it| it.disconnect());
    SURFACES.destroy_all(display);
}

impl EglSurface {
    fn disconnect(&self) {
        self.surface.swap_chain.iter().for_each(|chain| chain.disconnect());
    }

    fn require_drawn_to(&self) -> Outcome {
        let own = context::current();
        let is_current =
            own.iter().flat_map(|own| &own.surfaces).any(|[draw, _]| std::ptr::eq::<Self>(&***draw, self));
        require(is_current, EGL_BAD_SURFACE, "the surface is not the one that the current context draws to")
    }

    pub(super) fn render_buffer(&self) -> i32 {
        if self.surface.drawable.read().visual.is_double_buffered {
            EGL_BACK_BUFFER
        } else {
            EGL_SINGLE_BUFFER
        }
    }

    /// None if only pbuffers have the attribute and this surface is not one.
    pub fn attribute(&self, key: i32) -> Outcome<Option<i32>> {
        Ok(Some(match key {
            EGL_CONFIG_ID => self.config.id,
            EGL_WIDTH => self.surface.size()[0],
            EGL_HEIGHT => self.surface.size()[1],
            EGL_RENDER_BUFFER => self.render_buffer(),
            EGL_MIPMAP_LEVEL => {
                return Ok((self.surface.kind == SurfaceKind::Pbuffer).then(|| *self.mipmap_level.lock()));
            }
            EGL_BUFFER_AGE_EXT if is_offered(Release::V0_2) => {
                self.require_drawn_to()?;
                self.surface.buffer_age() as i32
            }
            EGL_SWAP_BEHAVIOR => *self.swap_behavior.lock(),
            EGL_MULTISAMPLE_RESOLVE => EGL_MULTISAMPLE_RESOLVE_DEFAULT,
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => EGL_UNKNOWN,
            _ if SETTINGS.iter().any(|(known, ..)| *known == key) => return Ok(self.settings.get(key)),
            _ => return Err(BAD_ATTRIBUTE),
        }))
    }

    pub fn set_attribute(&self, key: i32, value: i32) -> Outcome {
        match (key, value) {
            (EGL_MIPMAP_LEVEL, _) => *self.mipmap_level.lock() = value,
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_DESTROYED) => *self.swap_behavior.lock() = value,
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED)
                if config::offers_preserved_swaps() && self.surface.kind != SurfaceKind::Pbuffer =>
            {
                *self.swap_behavior.lock() = value
            }
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) => {}
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED)
            | (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) => {
                return Err(failure(EGL_BAD_MATCH, "the config's EGL_SURFACE_TYPE does not offer that"));
            }
            _ => return Err(BAD_ATTRIBUTE),
        }
        Ok(())
    }
}

/// With no rectangles, all is damaged.
pub fn swap(display: &EglDisplay, handle: Handle, damage: &[Rect]) -> Outcome {
    let surface = SURFACES.get(display, handle)?;
    surface.require_drawn_to()?;
    let swap =
        Swap { damage: Some(damage).filter(|all| !all.is_empty()), interval: *surface.swap_interval.lock() };
    require(surface.surface.swap(swap), EGL_BAD_NATIVE_WINDOW, "the window or its server is gone")
}

pub fn copy_to_pixmap(display: &EglDisplay, handle: Handle, pixmap: NativeDrawable) -> Outcome {
    let surface = SURFACES.get(display, handle)?;
    let chain = swap_chain(display, SurfaceKind::Pixmap, pixmap)?;
    current::submit_pending();
    let picture = surface.surface.drawable.read().newest_picture().clone();
    chain.present(&picture, Swap::AT_ONCE);
    Ok(())
}
