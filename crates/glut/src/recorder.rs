//! Counts frames and saves them.
//!
//! A frame is one picture from each window that has something to show. It ends with the turn of
//! the main loop, or earlier if a window is about to show a second picture.

use std::error::Error;
use std::sync::Once;
use std::sync::atomic::{AtomicU32, Ordering};

use options::FileName;
use options::report::{Event, Saver};

use crate::picture::Picture;
use crate::settings::SETTINGS;
use crate::state::{self, Glut};
use crate::window::WindowId;

/// Subwindows nested deeper than this are left out of the picture.
const MAX_NESTING: usize = 64;

#[derive(Default)]
pub struct Recorder {
    pub frames: u32,
    /// The windows that have shown a picture in the unfinished frame.
    presented: Vec<WindowId>,
    /// The last picture of a main window that is gone.
    kept: Option<Picture>,
    saver: Saver,
}

impl Recorder {
    pub fn frames_left(&self) -> u32 {
        SETTINGS.frames.saturating_sub(self.frames)
    }

    pub fn has_presented(&self, id: WindowId) -> bool {
        self.presented.contains(&id)
    }
}

/// Arranges for the last frame to be saved however the program comes to call exit.
pub fn save_at_exit() {
    static REGISTERED: Once = Once::new();
    static PROCESS: AtomicU32 = AtomicU32::new(0);
    extern "C" fn finish() {
        // A forked child inherits the handler but not the job.
        if PROCESS.load(Ordering::Relaxed) == std::process::id() {
            state::try_with(Glut::save_last_frame);
        }
    }
    REGISTERED.call_once(|| {
        PROCESS.store(std::process::id(), Ordering::Relaxed);
        // SAFETY: the library is never unloaded, so the handler stays callable.
        unsafe { libc::atexit(finish) };
    });
}

impl Glut {
    /// Notes that a window's front buffer holds a new picture.
    pub fn present(&mut self, id: WindowId) {
        let Some(window) = self.windows.get_mut(&id) else { return };
        window.has_drawn = true;
        if !self.recorder.has_presented(id) {
            self.recorder.presented.push(id);
        }
    }

    /// Returns whether there was a frame to end.
    pub fn end_frame(&mut self) -> bool {
        if std::mem::take(&mut self.recorder.presented).is_empty() {
            return false;
        }
        self.recorder.frames = self.recorder.frames.saturating_add(1);
        if self.recorder.frames == 1 {
            Event::Drew.send();
        }
        if let Some(name) = SETTINGS.out.as_ref().filter(|name| name.is_series()) {
            self.save(name);
        }
        true
    }

    /// Before a window is destroyed: its picture may be the program's last.
    pub fn keep_picture_of(&mut self, id: WindowId) {
        if self.main_window() == Some(id) {
            self.notice_unannounced_drawing();
            if SETTINGS.out.is_some() && self.has_drawn(id) {
                self.recorder.kept = self.compose(id, 0);
            }
        }
    }

    fn save_last_frame(&mut self) {
        self.notice_unannounced_drawing();
        self.end_frame();
        if let Some(name) = SETTINGS.out.as_ref().filter(|name| !name.is_series() && self.recorder.frames > 0)
        {
            self.save(name);
        }
    }

    /// A program can draw into the front buffer with no word to GLUT: then only the pixels tell.
    fn notice_unannounced_drawing(&mut self) {
        let Some(id) = self.main_window().filter(|&id| !self.has_drawn(id)) else { return };
        if self.windows[&id]
            .surface
            .read()
            .is_some_and(|pixels| pixels.iter().any(|pixel| pixel[..3] != [0; 3]))
        {
            self.present(id);
        }
    }

    /// Whether a window or one of its subwindows has shown a picture.
    fn has_drawn(&self, id: WindowId) -> bool {
        self.windows.get(&id).is_some_and(|window| window.has_drawn)
            || self.children(id).any(|(_, child)| child.has_drawn)
    }

    fn compose(&self, id: WindowId, depth: usize) -> Option<Picture> {
        let mut picture = Picture::of(self.windows.get(&id)?)?;
        for (child_id, child) in self.children(id).filter(|(_, child)| child.is_shown && depth < MAX_NESTING)
        {
            picture.paste(self.compose(child_id, depth + 1)?, child.position);
        }
        Some(picture)
    }

    fn save(&mut self, name: &FileName) {
        let mut saver = std::mem::take(&mut self.recorder.saver);
        saver.save(&name.path(self.recorder.frames), || self.encode());
        self.recorder.saver = saver;
    }

    fn encode(&self) -> Result<Vec<u8>, Box<dyn Error>> {
        let kept = self.recorder.kept.as_ref();
        let live = self
            .main_window()
            .filter(|&id| kept.is_none() || self.has_drawn(id))
            .map(|id| self.compose(id, 0));
        let picture =
            live.as_ref().map_or(kept, Option::as_ref).ok_or("the window's pixels cannot be read")?;
        let mut png = Vec::new();
        picture.write_png(&mut png)?;
        Ok(png)
    }
}
