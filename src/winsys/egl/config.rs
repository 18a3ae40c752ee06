//! EGL's view of the config table.

use super::constants::*;
use super::display::EglDisplay;
use super::{BAD_ATTRIBUTE, api};
use crate::format::Base;
use crate::objects::drawable::MAX_SIZE;
use crate::winsys::config::RGB565;
use crate::winsys::selection::{Criterion, DONT_CARE, Requirements, Rule};
use crate::winsys::{Config, Handle, Outcome, failure, is_offered, value_in};
use offer::Release;
use std::cmp::Reverse;

const COLOR_SIZES: [i32; 4] = [EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE];

/// EGL 1.5 table 3.4.
const CRITERIA: &[Criterion] = &[
    (EGL_ALPHA_MASK_SIZE, Rule::AtLeast, 0),
    (EGL_ALPHA_SIZE, Rule::AtLeast, 0),
    (EGL_BIND_TO_TEXTURE_RGB, Rule::Exact, DONT_CARE),
    (EGL_BIND_TO_TEXTURE_RGBA, Rule::Exact, DONT_CARE),
    (EGL_BLUE_SIZE, Rule::AtLeast, 0),
    (EGL_BUFFER_SIZE, Rule::AtLeast, 0),
    (EGL_COLOR_BUFFER_TYPE, Rule::Exact, EGL_RGB_BUFFER),
    (EGL_COLOR_COMPONENT_TYPE_EXT, Rule::Exact, EGL_COLOR_COMPONENT_TYPE_FIXED_EXT),
    (EGL_CONFIG_CAVEAT, Rule::Exact, DONT_CARE),
    (EGL_CONFIG_ID, Rule::Exact, DONT_CARE),
    (EGL_CONFORMANT, Rule::Mask, 0),
    (EGL_DEPTH_SIZE, Rule::AtLeast, 0),
    (EGL_GREEN_SIZE, Rule::AtLeast, 0),
    (EGL_LEVEL, Rule::Exact, 0),
    (EGL_LUMINANCE_SIZE, Rule::AtLeast, 0),
    (EGL_MATCH_NATIVE_PIXMAP, Rule::Ignored, EGL_NONE),
    (EGL_MAX_PBUFFER_HEIGHT, Rule::Ignored, DONT_CARE),
    (EGL_MAX_PBUFFER_PIXELS, Rule::Ignored, DONT_CARE),
    (EGL_MAX_PBUFFER_WIDTH, Rule::Ignored, DONT_CARE),
    (EGL_MAX_SWAP_INTERVAL, Rule::Exact, DONT_CARE),
    (EGL_MIN_SWAP_INTERVAL, Rule::Exact, DONT_CARE),
    (EGL_NATIVE_RENDERABLE, Rule::Exact, DONT_CARE),
    (EGL_NATIVE_VISUAL_ID, Rule::Ignored, DONT_CARE),
    (EGL_NATIVE_VISUAL_TYPE, Rule::Exact, DONT_CARE),
    (EGL_RED_SIZE, Rule::AtLeast, 0),
    (EGL_RENDERABLE_TYPE, Rule::Mask, EGL_OPENGL_ES_BIT),
    (EGL_SAMPLE_BUFFERS, Rule::AtLeast, 0),
    (EGL_SAMPLES, Rule::AtLeast, 0),
    (EGL_STENCIL_SIZE, Rule::AtLeast, 0),
    (EGL_SURFACE_TYPE, Rule::Mask, EGL_WINDOW_BIT),
    (EGL_TRANSPARENT_BLUE_VALUE, Rule::Ignored, DONT_CARE),
    (EGL_TRANSPARENT_GREEN_VALUE, Rule::Ignored, DONT_CARE),
    (EGL_TRANSPARENT_RED_VALUE, Rule::Ignored, DONT_CARE),
    (EGL_TRANSPARENT_TYPE, Rule::Exact, EGL_NONE),
];

/// In EGL a surface chooses its buffering and colour space, and there are no other kinds of buffer.
fn in_table() -> impl Iterator<Item = Config> {
    Config::all().iter().copied().filter(|config| {
        let visual = config.visual;
        visual.is_double_buffered
            && !visual.has_accumulation
            && !visual.color.is_srgb()
            && !config.is_indexed()
    })
}

/// Configs with alpha are repeated for the display's translucent visual.
pub fn all(display: &EglDisplay) -> impl Iterator<Item = Config> {
    let has_repeats =
        is_offered(Release::V0_2) && display.visuals().is_some_and(|it| it.translucent.is_some());
    let repeats =
        in_table().filter(move |it| has_repeats && it.suits_windows() && it.visual.color.base == Base::Rgba);
    in_table().chain(repeats.map(|it| Config { id: it.id + Config::all().len() as i32, ..it }))
}

/// A config's handle is its ID.
pub fn find(display: &EglDisplay, handle: Handle) -> Outcome<Config> {
    all(display)
        .find(|config| config.id as Handle == handle)
        .ok_or(failure(EGL_BAD_CONFIG, "there is no such config"))
}

/// Whether `eglChooseConfig` knows the key, and the value is among those that it can have.
fn is_valid(key: i32, value: i32) -> bool {
    let values: &[i32] = match key {
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA | EGL_NATIVE_RENDERABLE => &[EGL_FALSE, EGL_TRUE],
        EGL_COLOR_BUFFER_TYPE => &[EGL_RGB_BUFFER, EGL_LUMINANCE_BUFFER],
        EGL_COLOR_COMPONENT_TYPE_EXT => {
            &[EGL_COLOR_COMPONENT_TYPE_FIXED_EXT, EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT]
        }
        EGL_CONFIG_CAVEAT => &[EGL_NONE, EGL_SLOW_CONFIG, EGL_NON_CONFORMANT_CONFIG],
        EGL_TRANSPARENT_TYPE => &[EGL_NONE, EGL_TRANSPARENT_RGB],
        _ => return CRITERIA.iter().any(|&(known, ..)| known == key),
    };
    value == DONT_CARE || values.contains(&value)
}

/// The configs that have these attributes, best first. The list is not read past an invalid pair.
pub fn choose(display: &EglDisplay, list: impl Iterator<Item = (i32, i32)>) -> Outcome<Vec<Config>> {
    let checked = list.map(|(key, value)| is_valid(key, value).then_some((key, value)).ok_or(BAD_ATTRIBUTE));
    let attributes = &checked.collect::<Outcome<Vec<_>>>()?;
    let wanted = Requirements { criteria: CRITERIA, attributes };
    let matches = |&config: &Config| match wanted.id(EGL_CONFIG_ID) {
        Some(id) => config.id == id,
        None => wanted.are_met(|key| attribute(display, config, key).ok()),
    };
    let mut chosen: Vec<_> = all(display).filter(matches).collect();
    // EGL 1.5 section 3.4.1.2. The sort is stable, so the ID decides last.
    tiny_sort::stable::sort_by_key(&mut chosen, |&config| {
        let color =
            (config.is_float(), Reverse(wanted.color_bits(COLOR_SIZES, config)), config.buffer_bits());
        (is_slow(config), color, config.samples(), config.depth_bits(), config.stencil_bits())
    });
    if let Some(renderable_type) = value_in(attributes, EGL_RENDERABLE_TYPE) {
        api::note_choice(display, renderable_type, &chosen);
    }
    if chosen.is_empty() {
        wanted.explain_no_match("eglChooseConfig");
    }
    Ok(chosen)
}

/// 10 bits a channel, and RGB565 with samples, have the caveat `EGL_SLOW_CONFIG`. Without it they would sort
/// before the configs of release 0.1, and a program would get another picture than it did.
fn is_slow(config: Config) -> bool {
    let is_packed = config.visual.color == RGB565 && config.samples() > 0;
    is_packed || (config.has_deep_color() && !config.is_float())
}

pub(super) fn binds_to_textures(config: Config) -> bool {
    config.samples() == 0 && !config.has_deep_color()
}

/// Whether a surface may ask for `EGL_BUFFER_PRESERVED`. Its back buffer is kept even if it does not.
pub(super) fn offers_preserved_swaps() -> bool {
    is_offered(Release::V0_2)
}

pub fn attribute(display: &EglDisplay, config: Config, key: i32) -> Outcome<i32> {
    let visual = || {
        let visuals = display.visuals().filter(|_| config.suits_windows())?;
        if config.is_repeat() { visuals.translucent } else { Some(visuals.opaque) }
    };
    if let Some(channel) = COLOR_SIZES.iter().position(|&size| size == key) {
        return Ok(config.channel_bits(channel));
    }
    Ok(match key {
        EGL_CONFIG_ID => config.id,
        EGL_BUFFER_SIZE => config.buffer_bits(),
        EGL_DEPTH_SIZE => config.depth_bits(),
        EGL_STENCIL_SIZE => config.stencil_bits(),
        EGL_SAMPLE_BUFFERS => (config.samples() > 0).into(),
        EGL_SAMPLES => config.samples(),
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA => binds_to_textures(config).into(),
        EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
        EGL_CONFIG_CAVEAT if is_slow(config) => EGL_SLOW_CONFIG,
        EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
        EGL_CONFORMANT | EGL_RENDERABLE_TYPE => EGL_OPENGL_BIT | api::ES_BITS,
        EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIZE as i32,
        EGL_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as i32,
        EGL_MAX_SWAP_INTERVAL => 1,
        EGL_NATIVE_RENDERABLE => visual().is_some_and(|visual| visual.class.is_some()).into(),
        EGL_NATIVE_VISUAL_ID => visual().map_or(0, |visual| visual.id),
        EGL_NATIVE_VISUAL_TYPE => visual().and_then(|visual| visual.class).unwrap_or(EGL_NONE),
        EGL_SURFACE_TYPE => {
            let preserved = if offers_preserved_swaps() { EGL_SWAP_BEHAVIOR_PRESERVED_BIT } else { 0 };
            let pixmap = if display.visuals().is_some_and(|it| it.has_pixmaps) { EGL_PIXMAP_BIT } else { 0 };
            EGL_PBUFFER_BIT | visual().map_or(0, |_| EGL_WINDOW_BIT | pixmap | preserved)
        }
        EGL_COLOR_COMPONENT_TYPE_EXT if config.is_float() => EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT,
        EGL_COLOR_COMPONENT_TYPE_EXT => EGL_COLOR_COMPONENT_TYPE_FIXED_EXT,
        EGL_ALPHA_MASK_SIZE | EGL_LUMINANCE_SIZE | EGL_LEVEL | EGL_MIN_SWAP_INTERVAL => 0,
        EGL_TRANSPARENT_RED_VALUE | EGL_TRANSPARENT_GREEN_VALUE | EGL_TRANSPARENT_BLUE_VALUE => 0,
        _ => return Err(BAD_ATTRIBUTE),
    })
}
