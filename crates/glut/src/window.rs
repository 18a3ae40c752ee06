//! Windows and the tree that they form.

use options::Size;

use crate::driver::{self, Surface};
use crate::menu::MenuId;
use crate::mode::Format;
use crate::picture::Palette;
use crate::settings::SETTINGS;
use crate::shapes::draw::Attributes;
use crate::state::{self, Callback, Glut};

pub type WindowId = i32;

const CURSOR_INHERIT: i32 = 100;

#[derive(Default)]
pub struct WindowCallbacks {
    pub init_context: Option<Callback<()>>,
    pub display: Option<Callback<()>>,
    pub reshape: Option<Callback<(i32, i32)>>,
    pub position: Option<Callback<(i32, i32)>>,
    /// Serves for visibility too: GLUT_VISIBLE and GLUT_FULLY_RETAINED are both 1, and hidden is 0.
    pub status: Option<Callback<i32>>,
    pub close: Option<Callback<()>>,
    pub keyboard: Option<Callback<(u8, i32, i32)>>,
    pub keyboard_up: Option<Callback<(u8, i32, i32)>>,
    pub special: Option<Callback<(i32, i32, i32)>>,
    pub special_up: Option<Callback<(i32, i32, i32)>>,
    pub mouse: Option<Callback<(i32, i32, i32, i32)>>,
    pub motion: Option<Callback<(i32, i32)>>,
    pub passive_motion: Option<Callback<(i32, i32)>>,
    pub entry: Option<Callback<i32>>,
}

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
    pub fn target_size(&self) -> Size {
        if self.is_full_screen { SETTINGS.screen() } else { granted_size(self.parent, self.wanted_size) }
    }
}

impl Glut {
    /// The current window.
    pub fn window(&mut self) -> Option<&mut Window> {
        self.windows.get_mut(&self.current_window?)
    }

    /// Makes a window and its context current, if it exists.
    pub fn select(&mut self, id: WindowId) -> bool {
        let is_selected = self.windows.get(&id).is_some_and(|window| window.surface.make_current());
        if is_selected {
            self.current_window = Some(id);
        }
        is_selected
    }

    pub fn create_window(
        &mut self,
        parent: Option<WindowId>,
        position: [i32; 2],
        size: Size,
    ) -> Result<WindowId, String> {
        if let Some(missing) = parent.filter(|parent| !self.windows.contains_key(parent)) {
            return Err(format!("glutCreateSubWindow: there is no window {missing}"));
        }
        self.start();
        let format = self.request.format();
        let shares = self.preferences.shares_context;
        let share = self.window().filter(|_| shares).map(|window| &window.surface);
        let window = Window {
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
        };
        self.last_window += 1;
        let id = self.last_window;
        self.windows.insert(id, window);
        self.stacking.push(id);
        self.select(id);
        Ok(id)
    }

    /// The window, then its parent, and so on.
    pub fn ancestry(&self, id: WindowId) -> impl Iterator<Item = &Window> {
        std::iter::successors(self.windows.get(&id), |window| self.windows.get(&window.parent?))
    }

    pub fn is_visible(&self, id: WindowId) -> bool {
        self.ancestry(id).all(|window| window.is_shown)
    }

    pub fn screen_position(&self, id: WindowId) -> [i32; 2] {
        [0, 1].map(|axis| self.ancestry(id).map(|window| window.position[axis]).fold(0, i32::saturating_add))
    }

    /// A window's subwindows, from the bottom of the stack.
    pub fn children(&self, parent: WindowId) -> impl DoubleEndedIterator<Item = (WindowId, &Window)> {
        let windows = self.stacking.iter().filter_map(|&id| Some((id, self.windows.get(&id)?)));
        windows.filter(move |(_, window)| window.parent == Some(parent))
    }

    /// The window that is saved and gets the input: the game mode window, else the oldest top-level
    /// one, preferring those that are shown and have drawn.
    pub fn main_window(&self) -> Option<WindowId> {
        let top_level = self.windows.iter().filter(|(_, window)| window.parent.is_none());
        self.game_window
            .or_else(|| Some(*top_level.min_by_key(|(_, window)| (!window.is_shown, !window.has_drawn))?.0))
    }

    /// Moves the current window to the top or the bottom of the stack.
    pub fn restack(&mut self, to_top: bool) {
        let current = self.current_window;
        self.stacking.sort_by_key(|&id| (Some(id) == current) == to_top);
    }

    fn remove_window(&mut self, id: WindowId) {
        if self.current_window == Some(id) {
            self.current_window = None;
            driver::release_current();
        }
        self.game_window.take_if(|game| *game == id);
        self.stacking.retain(|&other| other != id);
        self.windows.remove(&id);
    }
}

/// Destroys a window and its subwindows, calling their close callbacks.
pub fn destroy(id: WindowId) {
    let (family, previous) = state::with(|glut| {
        glut.keep_picture_of(id);
        let mut family = vec![id];
        // A parent is older than its children, so one pass finds every generation.
        for (&other, window) in &glut.windows {
            if window.parent.is_some_and(|parent| family.contains(&parent)) {
                family.push(other);
            }
        }
        (family, glut.current_window)
    });
    for id in family.into_iter().rev() {
        // Taken, so that a callback which destroys its window is not called again.
        let close =
            state::with(|glut| glut.windows.get_mut(&id)?.on.close.take().filter(|_| glut.select(id)));
        if let Some(close) = close {
            close(());
        }
        state::with(|glut| glut.remove_window(id));
    }
    state::with(|glut| previous.map(|id| glut.select(id)));
}
