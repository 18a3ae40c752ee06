//! The tree that windows form, and the order in which they are stacked.

use options::Size;

use crate::driver;
use crate::state::Glut;
use crate::window::{Window, WindowId};

impl Glut {
    pub fn create_window(
        &mut self,
        parent: Option<WindowId>,
        position: [i32; 2],
        size: Size,
    ) -> Result<WindowId, String> {
        if let Some(missing) = parent.filter(|parent| !self.windows.contains_key(parent)) {
            return Err(format!("glutCreateSubWindow: there is no window {missing}"));
        }
        let format = self.request.format();
        let shares = self.preferences.uses_current_context;
        let share = self.window().filter(|_| shares).map(|window| &window.surface);
        let window = Window::new(format, parent, position, size, share)?;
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

    /// The window and every window inside it, each after its parent.
    pub fn family(&self, id: WindowId) -> Vec<WindowId> {
        let mut family = vec![id];
        // A parent is older than its children, so one pass finds every generation.
        for (&other, window) in &self.windows {
            if window.parent.is_some_and(|parent| family.contains(&parent)) {
                family.push(other);
            }
        }
        family
    }

    /// The window that is saved and gets the input: the game mode window, else the oldest top-level
    /// one, preferring those that are shown and have drawn.
    pub fn main_window(&self) -> Option<WindowId> {
        let top_level =
            self.windows.iter().filter(|(id, window)| window.parent.is_none() && !self.closing.contains(id));
        self.game_window
            .or_else(|| Some(*top_level.min_by_key(|(_, window)| (!window.is_shown, !window.has_drawn))?.0))
    }

    /// Moves the current window to the top or the bottom of the stack.
    pub fn restack(&mut self, to_top: bool) {
        let current = self.current_window;
        self.stacking.sort_by_key(|&id| (Some(id) == current) == to_top);
    }

    pub fn remove_window(&mut self, id: WindowId) {
        self.current_window.take_if(|current| *current == id);
        if self.current_window.is_none() {
            driver::release_current();
        }
        self.game_window.take_if(|game| *game == id);
        self.stacking.retain(|&other| other != id);
        self.windows.remove(&id);
    }
}
