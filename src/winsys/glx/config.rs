//! FBConfigs: their attributes, and choosing among them.

use super::constants::*;
use super::screen::{IDS_PER_SCREEN, Screen};
use super::{Server, error};
use crate::objects::drawable::MAX_SIZE;
use crate::winsys::selection::{Criterion, DONT_CARE, Requirements, Rule};
use crate::winsys::x11::XVisualInfo;
use crate::winsys::{Attributes, Config, Handle, Outcome, failure, is_offered};
use offer::Release;
use std::cmp::Reverse;
use std::sync::Arc;
use x11_dl::xlib::{DirectColor, TrueColor};

const ACCUMULATION_BITS: i32 = 16;
const COLOR_SIZES: [i32; 4] = [GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE];

/// GLX 1.4 table 3.4.
const CRITERIA: &[Criterion] = &[
    (GLX_FBCONFIG_ID, Rule::Exact, DONT_CARE),
    (GLX_BUFFER_SIZE, Rule::AtLeast, 0),
    (GLX_LEVEL, Rule::Exact, 0),
    (GLX_DOUBLEBUFFER, Rule::Exact, DONT_CARE),
    (GLX_STEREO, Rule::Exact, 0),
    (GLX_AUX_BUFFERS, Rule::AtLeast, 0),
    (GLX_RED_SIZE, Rule::AtLeast, 0),
    (GLX_GREEN_SIZE, Rule::AtLeast, 0),
    (GLX_BLUE_SIZE, Rule::AtLeast, 0),
    (GLX_ALPHA_SIZE, Rule::AtLeast, 0),
    (GLX_DEPTH_SIZE, Rule::AtLeast, 0),
    (GLX_STENCIL_SIZE, Rule::AtLeast, 0),
    (GLX_ACCUM_RED_SIZE, Rule::AtLeast, 0),
    (GLX_ACCUM_GREEN_SIZE, Rule::AtLeast, 0),
    (GLX_ACCUM_BLUE_SIZE, Rule::AtLeast, 0),
    (GLX_ACCUM_ALPHA_SIZE, Rule::AtLeast, 0),
    (GLX_SAMPLE_BUFFERS, Rule::AtLeast, 0),
    (GLX_SAMPLES, Rule::AtLeast, 0),
    (GLX_RENDER_TYPE, Rule::Mask, GLX_RGBA_BIT),
    (GLX_DRAWABLE_TYPE, Rule::Mask, GLX_WINDOW_BIT),
    (GLX_X_RENDERABLE, Rule::Exact, DONT_CARE),
    (GLX_X_VISUAL_TYPE, Rule::Exact, DONT_CARE),
    (GLX_CONFIG_CAVEAT, Rule::Exact, DONT_CARE),
    (GLX_TRANSPARENT_TYPE, Rule::Exact, GLX_NONE),
    (GLX_TRANSPARENT_INDEX_VALUE, Rule::Ignored, DONT_CARE),
    (GLX_TRANSPARENT_RED_VALUE, Rule::Ignored, DONT_CARE),
    (GLX_TRANSPARENT_GREEN_VALUE, Rule::Ignored, DONT_CARE),
    (GLX_TRANSPARENT_BLUE_VALUE, Rule::Ignored, DONT_CARE),
    (GLX_TRANSPARENT_ALPHA_VALUE, Rule::Ignored, DONT_CARE),
    (GLX_MAX_PBUFFER_WIDTH, Rule::Ignored, DONT_CARE),
    (GLX_MAX_PBUFFER_HEIGHT, Rule::Ignored, DONT_CARE),
    (GLX_MAX_PBUFFER_PIXELS, Rule::Ignored, DONT_CARE),
    (GLX_VISUAL_ID, Rule::Ignored, DONT_CARE),
    (GLX_SCREEN, Rule::Ignored, DONT_CARE),
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, Rule::Exact, DONT_CARE),
    (GLX_BIND_TO_TEXTURE_RGB_EXT, Rule::Exact, DONT_CARE),
    (GLX_BIND_TO_TEXTURE_RGBA_EXT, Rule::Exact, DONT_CARE),
    (GLX_BIND_TO_MIPMAP_TEXTURE_EXT, Rule::AtLeast, 0),
    (GLX_BIND_TO_TEXTURE_TARGETS_EXT, Rule::Mask, 0),
    (GLX_Y_INVERTED_EXT, Rule::AtLeast, 0),
    (GLX_SWAP_METHOD_OML, Rule::Exact, DONT_CARE),
    (GLX_VISUAL_SELECT_GROUP_SGIX, Rule::Ignored, DONT_CARE),
];

#[derive(Clone)]
pub struct FbConfig {
    pub screen: Arc<Screen>,
    pub config: Config,
}

impl Server {
    pub fn screen(&self, number: i32) -> Option<Arc<Screen>> {
        let mut screens = self.screens.lock();
        if !screens.iter().any(|screen| screen.number == number) && self.connection.has_screen(number) {
            screens.push(Arc::new(Screen::new(&self.connection, number)));
        }
        screens.iter().find(|screen| screen.number == number).cloned()
    }

    pub fn config(&self, handle: Handle) -> Outcome<FbConfig> {
        let screen = i32::try_from(handle / IDS_PER_SCREEN).ok().and_then(|number| self.screen(number));
        screen
            .and_then(|screen| Some(FbConfig { config: screen.config(handle % IDS_PER_SCREEN)?, screen }))
            .ok_or(failure(error::GLX_FBCONFIG, "there is no such FBConfig"))
    }

    /// The config that a visual stands for.
    pub fn config_of(&self, info: Option<&XVisualInfo>) -> Outcome<FbConfig> {
        let find = |info: &XVisualInfo| {
            let screen =
                self.screen(info.screen).filter(|_| [TrueColor, DirectColor].contains(&info.class))?;
            Some(FbConfig {
                config: screen.config_of(info.visualid, std::ptr::from_ref(info).addr()),
                screen,
            })
        };
        info.and_then(find).ok_or(failure(error::BAD_VALUE, "the visual is not TrueColor or DirectColor"))
    }
}

impl Screen {
    /// As on Mesa, only EGL has float configs.
    pub fn configs(self: &Arc<Self>) -> impl Iterator<Item = FbConfig> {
        self.configs
            .iter()
            .filter(|(config, _)| !config.is_float())
            .map(|&(config, _)| FbConfig { screen: self.clone(), config })
    }

    /// The configs that have these attributes, best first.
    pub fn choose(self: &Arc<Self>, attributes: Attributes) -> Vec<FbConfig> {
        // A program that accepts an undefined back buffer accepts a kept one.
        let is_needed = |pair: &(i32, i32)| *pair != (GLX_SWAP_METHOD_OML, GLX_SWAP_UNDEFINED_OML);
        let attributes = &Vec::from_iter(attributes.iter().copied().filter(is_needed));
        let wanted = Requirements { criteria: CRITERIA, attributes };
        if let Some(id) = wanted.id(GLX_FBCONFIG_ID) {
            return self.configs().filter(|it| it.config.id == id).collect();
        }
        // Programs name the attributes of other extensions in order to decline them.
        let is_possible = wanted.unknown().all(|(_, value)| [0, DONT_CARE].contains(value));
        let mut chosen: Vec<_> =
            self.configs().filter(|it| is_possible && wanted.are_met(|key| it.attribute(key))).collect();
        tiny_sort::stable::sort_by_key(&mut chosen, |&FbConfig { config, .. }| {
            let depth =
                if wanted.asks_for(GLX_DEPTH_SIZE) { -config.depth_bits() } else { config.depth_bits() };
            let color = (Reverse(wanted.color_bits(COLOR_SIZES, config)), config.buffer_bits());
            let visual = config.visual;
            (
                config.precedence(),
                color,
                visual.is_double_buffered,
                visual.aux_buffers,
                visual.samples,
                depth,
                config.stencil_bits(),
            )
        });
        if chosen.is_empty() {
            wanted.explain_no_match("GLX");
        }
        chosen
    }

    /// `glXChooseVisual`, in whose list the attributes that [`is_flag`] stand alone.
    pub fn choose_visual(self: &Arc<Self>, attributes: Attributes) -> Option<FbConfig> {
        let translated = attributes.iter().filter_map(|&(key, value)| match key {
            GLX_RGBA => Some((GLX_RENDER_TYPE, GLX_RGBA_BIT)),
            GLX_USE_GL => None,
            _ => Some((key, value)),
        });
        let unless_given = [(GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT), (GLX_DOUBLEBUFFER, 0)];
        self.choose(&unless_given.into_iter().chain(translated).collect::<Vec<_>>()).into_iter().next()
    }
}

pub fn is_flag(key: i32) -> bool {
    [GLX_USE_GL, GLX_RGBA, GLX_DOUBLEBUFFER, GLX_STEREO].contains(&key)
}

impl FbConfig {
    pub fn handle(&self) -> Handle {
        self.screen.number as usize * IDS_PER_SCREEN + self.config.id as usize
    }

    pub fn visual(&self) -> Option<XVisualInfo> {
        self.screen.visual_of(self.config).copied()
    }

    /// Notes that the program has been given this config's visual at `address`.
    pub fn hand_out(&self, address: usize) {
        self.screen.hand_out(self.config, address);
    }

    pub fn attribute(&self, key: i32) -> Option<i32> {
        let (config, visual) = (self.config, self.config.visual);
        let x_visual = self.screen.visual_of(config);
        let accumulation = ACCUMULATION_BITS * i32::from(visual.has_accumulation);
        Some(match key {
            GLX_FBCONFIG_ID => config.id,
            GLX_SCREEN => self.screen.number,
            GLX_VISUAL_ID => x_visual.map_or(0, |info| info.visualid as i32),
            GLX_USE_GL => 1,
            GLX_RGBA => (!config.is_indexed()).into(),
            GLX_BUFFER_SIZE => config.buffer_bits(),
            GLX_DOUBLEBUFFER => visual.is_double_buffered.into(),
            GLX_STEREO => visual.is_stereo.into(),
            GLX_AUX_BUFFERS => visual.aux_buffers.into(),
            GLX_RED_SIZE..=GLX_ALPHA_SIZE => config.channel_bits((key - GLX_RED_SIZE) as usize),
            GLX_DEPTH_SIZE => config.depth_bits(),
            GLX_STENCIL_SIZE => config.stencil_bits(),
            GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => accumulation,
            GLX_SAMPLE_BUFFERS => (config.samples() > 0).into(),
            GLX_SAMPLES => config.samples(),
            GLX_RENDER_TYPE if config.is_indexed() => GLX_COLOR_INDEX_BIT,
            GLX_RENDER_TYPE => GLX_RGBA_BIT,
            GLX_DRAWABLE_TYPE => GLX_PBUFFER_BIT | x_visual.map_or(0, |_| GLX_WINDOW_BIT | GLX_PIXMAP_BIT),
            GLX_X_RENDERABLE => x_visual.is_some().into(),
            GLX_X_VISUAL_TYPE => x_visual.map_or(GLX_NONE, |info| {
                if info.class == DirectColor { GLX_DIRECT_COLOR } else { GLX_TRUE_COLOR }
            }),
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_OPTIMAL_PBUFFER_WIDTH_SGIX | GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
            GLX_LEVEL | GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE => 0,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIZE as i32,
            GLX_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as i32,
            GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => visual.color.is_srgb().into(),
            _ if !is_offered(Release::V0_2) => return None,
            GLX_BIND_TO_TEXTURE_RGB_EXT | GLX_BIND_TO_TEXTURE_RGBA_EXT => x_visual.is_some().into(),
            GLX_BIND_TO_TEXTURE_TARGETS_EXT => {
                x_visual.map_or(0, |_| GLX_TEXTURE_2D_BIT_EXT | GLX_TEXTURE_RECTANGLE_BIT_EXT)
            }
            GLX_BIND_TO_MIPMAP_TEXTURE_EXT | GLX_VISUAL_SELECT_GROUP_SGIX => 0,
            // A texture has the pixmap's top row first, as on Mesa. Many programs take that for granted.
            GLX_Y_INVERTED_EXT => 1,
            GLX_SWAP_METHOD_OML if visual.is_double_buffered => GLX_SWAP_COPY_OML,
            GLX_SWAP_METHOD_OML => GLX_SWAP_UNDEFINED_OML,
            _ => return None,
        })
    }
}
