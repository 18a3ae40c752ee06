//! `TILEGL_OUT` and `TILEGL_FRAMES` for programs that use GLX, EGL or OSMesa: counts frames and saves them.

use super::snapshot::Snapshot;
use super::{console, session};
use crate::format::Content;
use crate::memory::{Image, Rect};
use options::report::{Event, Saver};
use options::{DEFAULT_FRAMES, FileName, variable};
use parking_lot::Mutex;
use std::error::Error;
use std::sync::{LazyLock, Once};

/// The ways in which a program can finish a picture. Only the last of these that it has used counts.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ending {
    /// It flushes a front buffer that it drew to.
    #[default]
    Flush,
    /// It reads all of its viewport or colour buffer.
    Read,
    Swap,
    /// The headless GLUT does its own counting and saving.
    Glut,
}

struct Run {
    limit: Option<u32>,
    out: Option<FileName>,
    /// The process that writes the output. A forked child inherits this state, and must not write it again.
    process: u32,
    progress: Mutex<Progress>,
}

#[derive(Default)]
struct Progress {
    ending: Ending,
    frames: u32,
    /// The latest frame, until it is saved. None inside if there was no memory for it.
    unsaved: Option<Option<Snapshot>>,
    saver: Saver,
}

/// None unless someone is watching.
fn run() -> Option<&'static Run> {
    static RUN: LazyLock<Option<Run>> = LazyLock::new(|| {
        let limit = variable::text(variable::FRAMES, options::parse_frames).map(u32::from);
        let out = variable::read(variable::OUT, FileName::parse).map(FileName::absolute);
        if out.is_some() {
            super::at_exit(save_at_exit);
        }
        let is_watched = limit.is_some() || out.is_some() || std::env::var_os(variable::REPORT).is_some();
        (is_watched || session::is_on() || variable::is_on(variable::CHECK)).then(|| Run {
            limit,
            out,
            process: std::process::id(),
            progress: Mutex::default(),
        })
    });
    RUN.as_ref().filter(|run| run.process == std::process::id())
}

/// Pins a relative file name to the folder that the program is in now, before it can move.
pub fn prepare() {
    static FIRST_CONTEXT: Once = Once::new();
    FIRST_CONTEXT.call_once(|| Event::MadeContext.send());
    run();
}

/// Lets the launcher tell a program that drew nothing from one that ended no frame.
pub fn notice_rendering() {
    static FIRST_RENDERING: Once = Once::new();
    FIRST_RENDERING.call_once(|| Event::Rendered.send());
}

pub fn leave_to_glut() {
    if let Some(run) = run() {
        let mut progress = run.progress.lock();
        (progress.ending, progress.unsaved) = (Ending::Glut, None);
    }
}

/// Notes a finished picture, whose rendering has been submitted. At the frame limit, it ends the program.
pub fn end(ending: Ending, image: &Image, area: Rect) {
    let Some(run) = run() else { return };
    let area = area.intersect(image.bounds());
    let mut progress = run.progress.lock();
    if ending < progress.ending || area.is_empty() || image.format().content() != Content::Color {
        return;
    }
    let earlier = if ending == progress.ending { progress.frames } else { 0 };
    (progress.ending, progress.frames) = (ending, earlier.saturating_add(1));
    session::end_frame(image, area);
    super::check::end_frame();
    if earlier == 0 {
        Event::Drew.send();
    }
    // A program that swaps may go on for ever, and then it would never leave its picture.
    let default =
        (ending == Ending::Swap && (run.out.is_some() || session::is_on())).then_some(DEFAULT_FRAMES);
    let is_last = run.limit.or(default) == Some(progress.frames);
    if let Some(name) = &run.out {
        progress.unsaved = Some(Snapshot::of(image, area));
        if is_last || name.is_series() {
            progress.save(name);
        }
    }
    if is_last {
        super::check::finish();
        session::finish();
        console::print_repeats();
        // SAFETY: both take no pointer of ours. Exit handlers are skipped, since they could call GL
        // from inside this GL call.
        unsafe {
            libc::fflush(std::ptr::null_mut());
            libc::_exit(0);
        }
    }
}

extern "C" fn save_at_exit() {
    if let Some(Run { out: Some(name), progress, .. }) = run() {
        progress.lock().save(name);
    }
}

impl Progress {
    fn save(&mut self, name: &FileName) {
        let Some(snapshot) = self.unsaved.take() else { return };
        self.saver.save(&name.path(self.frames), || -> Result<_, Box<dyn Error>> {
            let mut png = Vec::new();
            snapshot.ok_or("there is no memory for the picture")?.write_png(&mut png)?;
            Ok(png)
        });
    }
}
