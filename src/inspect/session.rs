//! For a pixel history, a trace, buffer views or a report: watches every context, and writes what was seen when the program ends.

use super::capture::{Capture, log};
use super::history::Listing;
use super::observer::{Interest, Journal, Observer, Position};
use super::views::Views;
use crate::memory::{Image, Rect};
use crate::routines::trace;
use options::report::Event;
use options::{DEFAULT_FRAMES, Pixel, variable};
use parking_lot::Mutex;
use std::fs::File;
use std::io::Write;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

/// How many of the latest contexts a report has data of.
const MAX_CAPTURED_CONTEXTS: usize = 32;

struct Session {
    pixel: Option<Pixel>,
    draw: Option<u64>,
    /// Where a program that goes on swapping is ended.
    last_frame: u64,
    dump: Option<PathBuf>,
    /// The process that writes the output. A forked child inherits this state, and must not write it again.
    process: u32,
    /// In the order that their contexts were created.
    observers: Mutex<Vec<Arc<Observer>>>,
    /// The front buffer that the headless GLUT showed last. It saves whatever that holds at exit.
    shown: Mutex<Option<Image>>,
}

fn session() -> Option<&'static Session> {
    static SESSION: LazyLock<Option<Session>> = LazyLock::new(|| {
        let pixel = variable::text(variable::PIXEL, str::parse);
        let dump =
            variable::read(variable::DUMP, |path| std::path::absolute(path).map_err(|it| it.to_string()));
        let draw = variable::text(variable::DRAW, options::parse_draw);
        let limit = std::env::var(variable::FRAMES).ok().and_then(|text| text.parse().ok());
        (pixel.is_some() || dump.is_some() || log::is_on() || trace::invocation().is_some()).then(|| {
            super::at_exit(finish);
            Session {
                pixel,
                draw,
                last_frame: limit.unwrap_or(DEFAULT_FRAMES.into()),
                dump,
                process: std::process::id(),
                observers: Mutex::default(),
                shown: Mutex::default(),
            }
        })
    });
    SESSION.as_ref().filter(|session| session.process == std::process::id())
}

pub fn is_on() -> bool {
    session().is_some()
}

/// The observer of a new context.
pub fn observer() -> Option<Arc<Observer>> {
    let session = session()?;
    let position = session.pixel.map(|Pixel { x, y }| Position::FromTop([x, y]));
    let views = (session.dump.is_some() || log::is_on()).then(Views::default);
    let mut observers = session.observers.lock();
    let capture = Capture::new(observers.len() + 1);
    // A suite of tests may make thousands of contexts. Only the session still holds one that is destroyed.
    let older = observers
        .iter()
        .rev()
        .skip(MAX_CAPTURED_CONTEXTS)
        .take(MAX_CAPTURED_CONTEXTS)
        .filter(|it| Arc::strong_count(it) == 1);
    for journal in older.map(|observer| &observer.journal) {
        let mut journal = journal.lock();
        journal.capture.take().into_iter().for_each(Capture::discard);
        journal.views.take_if(|_| session.dump.is_none());
    }
    let observer = Observer::new(Interest { position, draw: session.draw }, views, capture);
    observers.push(observer.clone());
    Some(observer)
}

/// Ends the frame of each context that has drawn to `picture`, of which the program shows or reads `area`.
pub fn end_frame(picture: &Image, area: Rect) {
    if let Some(session) = session() {
        session
            .observers
            .lock()
            .iter()
            .for_each(|observer| observer.end_frame(picture, area, session.last_frame));
    }
}

/// [`end_frame`] for a headless window.
pub fn show(front: &Image) {
    super::check::end_frame();
    if let Some(session) = session() {
        *session.shown.lock() = Some(front.clone());
        end_frame(front, front.bounds());
    }
}

/// Writes the history and the views of the last frame. Only the first call does anything.
pub extern "C" fn finish() {
    let Some(session) = session() else { return };
    let _mode = jit::FloatMode::enter();
    // The panic has been reported, and must not turn the program's exit into an abort.
    let _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        session.unannounced_picture().iter().for_each(|picture| end_frame(picture, picture.bounds()));
        let mut observers = std::mem::take(&mut *session.observers.lock());
        observers.iter().for_each(|observer| finish_capture(observer));
        log::finish();
        let of_invocation = session.invocation_traces(&observers);
        observers.retain(|observer| observer.journal.lock().frames > 0);
        if observers.is_empty() && of_invocation.is_none() {
            return;
        }
        let texts = [session.histories(&observers), of_invocation].into_iter().flatten();
        let printed = texts.map(|text| text.and_then(|text| print(&text)));
        for error in printed.chain([session.write_views(&observers)]).filter_map(Result::err) {
            options::warn(&error);
            Event::SaveFailed.send();
        }
        Event::Inspected.send();
    }));
}

fn finish_capture(observer: &Observer) {
    if let Journal { capture: Some(capture), views: Some(views), frames, .. } = &mut *observer.journal.lock()
    {
        capture.flush();
        if *frames > 0 {
            // The report says that the views are missing.
            let _ = views.write(&capture.views_folder());
        }
    }
}

/// Writes to the file of `TILEGL_HISTORY`, or else to standard error.
fn print(text: &str) -> Result<(), String> {
    static HAS_PRINTED: AtomicBool = AtomicBool::new(false);
    let appends = HAS_PRINTED.swap(true, Ordering::Relaxed);
    let written = match std::env::var_os(variable::HISTORY) {
        Some(path) => File::options()
            .create(true)
            .write(true)
            .append(appends)
            .truncate(!appends)
            .open(path)
            .and_then(|mut file| file.write_all(text.as_bytes())),
        None => std::io::stderr().write_all(text.as_bytes()),
    };
    written.map_err(|error| format!("cannot write the pixel's history: {error}"))
}

/// What any context has to say, or else why the first has nothing. None if there is no context.
fn joined(parts: Vec<Result<String, String>>) -> Option<Result<String, String>> {
    let text: String = parts.iter().flatten().map(String::as_str).collect();
    if text.is_empty() { parts.into_iter().next() } else { Some(Ok(text)) }
}

impl Session {
    /// The image of a last frame that the program did not swap or flush, or of its only one if it never did.
    fn unannounced_picture(&self) -> Option<Image> {
        let observers = self.observers.lock();
        let has_frames = observers.iter().any(|observer| observer.journal.lock().frames > 0);
        match has_frames {
            true => self.shown.lock().take(),
            false => observers.iter().find_map(|observer| observer.journal.lock().drawn.last().cloned()),
        }
    }

    fn histories(&self, observers: &[Arc<Observer>]) -> Option<Result<String, String>> {
        let (Pixel { x, y }, is_json) = (self.pixel?, variable::is_on(variable::JSON));
        let histories = (1..).zip(observers).filter_map(|(context, observer)| {
            Some(match observer.journal.lock().history.as_ref()? {
                Ok((frame, events)) => {
                    Ok(Listing { pixel: [x, y], frame: Some((context, frame)), events }.render(is_json))
                }
                Err(reason) => Err(reason.clone()),
            })
        });
        joined(histories.collect())
            .or_else(|| Some(Err(format!("pixel {x},{y} has no history: nothing was drawn"))))
    }

    fn invocation_traces(&self, observers: &[Arc<Observer>]) -> Option<Result<String, String>> {
        let (id, is_json) = (trace::invocation()?, variable::is_on(variable::JSON));
        let dispatchers =
            observers.iter().filter(|observer| !observer.journal.lock().traced_dispatches.is_empty());
        let traces = (1..).zip(dispatchers).map(|(context, observer)| {
            observer.journal.lock().traced_dispatches.render(id, context, self.draw, is_json)
        });
        joined(traces.collect())
            .or_else(|| Some(Err("no invocation was traced: there was no dispatch".into())))
    }

    fn write_views(&self, observers: &[Arc<Observer>]) -> Result<(), String> {
        let Some(dump) = &self.dump else { return Ok(()) };
        for (context, observer) in (1..).zip(observers) {
            let folder = if context == 1 { dump.clone() } else { dump.join(format!("context-{context}")) };
            let written = observer.journal.lock().views.iter().try_for_each(|views| views.write(&folder));
            written.map_err(|error| format!("cannot write to {}: {error}", folder.display()))?;
        }
        Ok(())
    }
}
