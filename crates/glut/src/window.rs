//! One window.

use options::Size;

use crate::callback::WindowCallbacks;
use crate::driver::Surface;
use crate::menu::MenuId;
use crate::mode::Format;
use crate::picture::{Palette, Picture};
use crate::settings::SETTINGS;
use crate::shapes::Attributes;

pub type WindowId = i32;

const CURSOR_INHERIT: i32 = 100;

/// What the callbacks report.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Placement {
    pub position: [i32; 2],
    pub size: Size,
    pub is_visible: bool,
}

pub struct Window {
    pub surface: Surface,
    pub format: Format,
    pub parent: Option<WindowId>,
    /// Within the parent, or the screen.
    pub position: [i32; 2],
    /// The size that the program last asked for; the surface follows in the main loop.
    pub wanted_size: Size,
    pub is_full_screen: bool,
    pub is_shown: bool,
    /// None until the main loop first meets the window.
    pub announced: Option<Placement>,
    pub needs_redisplay: bool,
    /// Whether this display is due to the window system rather than the program.
    pub is_damaged: bool,
    pub has_drawn: bool,
    pub on: WindowCallbacks,
    pub menus: [Option<MenuId>; 3],
    pub palette: Palette,
    pub attributes: Attributes,
    pub shows_normals: bool,
    pub ignores_key_repeat: bool,
    pub cursor: i32,
    pub user_data: usize,
}

/// The nearest size that a window can have.
pub fn clamped_size([width, height]: [i32; 2]) -> Size {
    Size { width: width.clamp(1, Size::MAX_SIDE), height: height.clamp(1, Size::MAX_SIDE) }
}

/// Like a window manager, the size option overrules the program for top-level windows.
fn granted_size(parent: Option<WindowId>, wanted: Size) -> Size {
    SETTINGS.size.filter(|_| parent.is_none()).unwrap_or(wanted)
}

impl Window {
    pub fn new(
        format: Format,
        parent: Option<WindowId>,
        position: [i32; 2],
        size: Size,
        share: Option<&Surface>,
    ) -> Result<Self, String> {
        Ok(Self {
            surface: Surface::new(&format, granted_size(parent, size), share)?,
            format,
            parent,
            position,
            wanted_size: size,
            is_full_screen: false,
            is_shown: true,
            announced: None,
            needs_redisplay: true,
            is_damaged: true,
            has_drawn: false,
            on: WindowCallbacks::default(),
            menus: [None; 3],
            palette: Palette::default(),
            attributes: Attributes::default(),
            shows_normals: false,
            ignores_key_repeat: false,
            cursor: CURSOR_INHERIT,
            user_data: 0,
        })
    }

    /// The front buffer, unless there is no memory for it.
    pub fn picture(&self) -> Option<Picture> {
        let palette = self.format.is_indexed.then_some(&self.palette);
        Some(Picture::new(self.surface.size(), self.surface.read()?, palette))
    }

    pub fn target_size(&self) -> Size {
        if self.is_full_screen { SETTINGS.screen() } else { granted_size(self.parent, self.wanted_size) }
    }
}
