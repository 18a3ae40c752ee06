//! Counts frames.
//!
//! A frame is one picture from each window that has something to show. It ends with the turn of
//! the main loop, or earlier if a window is about to show a second picture.

use options::report::{Event, Saver};

use crate::picture::Picture;
use crate::settings::SETTINGS;
use crate::window::WindowId;

#[derive(Default)]
pub struct Recorder {
    pub frames: u32,
    /// The windows that have shown a picture in the unfinished frame.
    presented: Vec<WindowId>,
    /// The last picture of a main window that is gone.
    pub kept: Option<Picture>,
    pub saver: Saver,
}

impl Recorder {
    pub fn frames_left(&self) -> u32 {
        SETTINGS.frames.saturating_sub(self.frames)
    }

    pub fn has_presented(&self, id: WindowId) -> bool {
        self.presented.contains(&id)
    }

    pub fn present(&mut self, id: WindowId) {
        if !self.has_presented(id) {
            self.presented.push(id);
        }
    }

    /// Returns whether there was a frame to end.
    pub fn end_frame(&mut self) -> bool {
        if std::mem::take(&mut self.presented).is_empty() {
            return false;
        }
        self.frames = self.frames.saturating_add(1);
        if self.frames == 1 {
            Event::Drew.send();
        }
        true
    }
}
