//! Saves frames: each as it ends, or the last when the program does.

use std::error::Error;
use std::sync::Once;
use std::sync::atomic::{AtomicU32, Ordering};

use options::FileName;

use crate::picture::Picture;
use crate::settings::SETTINGS;
use crate::state::{self, Glut};
use crate::window::WindowId;

/// Subwindows nested deeper than this are left out of the picture.
const MAX_NESTING: usize = 64;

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
        self.recorder.present(id);
    }

    pub fn end_frame(&mut self) {
        if self.recorder.end_frame()
            && let Some(name) = SETTINGS.out.as_ref().filter(|name| name.is_series())
        {
            self.save(name);
        }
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
        let pixels = self.windows[&id].surface.read().unwrap_or_default();
        if pixels.iter().any(|pixel| pixel[..3] != [0; 3]) {
            self.present(id);
        }
    }

    /// Whether a window or any window inside it has shown a picture.
    fn has_drawn(&self, id: WindowId) -> bool {
        self.family(id).iter().any(|id| self.windows.get(id).is_some_and(|window| window.has_drawn))
    }

    fn compose(&self, id: WindowId, depth: usize) -> Option<Picture> {
        let mut picture = self.windows.get(&id)?.picture()?;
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
