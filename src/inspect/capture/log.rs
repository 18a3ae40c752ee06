//! What a report needs that outlasts a frame: programs, compile logs and messages.

use super::page::Page;
use super::records::Records;
use crate::inspect::json::Json;
use options::{capture, variable};
use parking_lot::Mutex;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::RefCell;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::time::Duration;

/// Programs past this many bytes are left out, and so are compile logs past half of it.
const MAX_BYTES: usize = 128 << 20;
const MAX_DISTINCT_MESSAGES: usize = 1000;
const MAX_MESSAGES_OF_A_CALL: usize = 16;
/// After a fork, the thread that holds the lock may not exist.
const LOCK_PATIENCE: Duration = Duration::from_millis(500);

struct Log {
    records: Records,
    programs: FxHashSet<u64>,
    /// The number of each text, and how often it came.
    messages: FxHashMap<String, (usize, u64)>,
}

struct Destination {
    folder: PathBuf,
    /// Present if there is no launcher to make it.
    page: Option<Page>,
    /// A forked child inherits this state, and must not write to its parent's files.
    process: u32,
    log: Mutex<Log>,
}

thread_local! {
    /// The messages that no call has taken yet.
    static RECENT: RefCell<Vec<usize>> = RefCell::default();
}

fn destination() -> Option<&'static Destination> {
    static DESTINATION: LazyLock<Option<Destination>> = LazyLock::new(|| {
        let given = std::env::var_os(variable::CAPTURE).filter(|folder| !folder.is_empty());
        let page = if given.is_none() { Page::wanted() } else { None };
        let folder = given.map(PathBuf::from).or_else(|| Some(page.as_ref()?.folder.clone()))?;
        let process = std::process::id();
        let records = Records::new(folder.join(format!("{process}.{}", capture::LOG)));
        let log = Log { records, programs: FxHashSet::default(), messages: FxHashMap::default() };
        Some(Destination { folder, page, process, log: log.into() })
    });
    DESTINATION.as_ref().filter(|destination| destination.process == std::process::id())
}

/// Whether a report is wanted.
pub fn is_on() -> bool {
    destination().is_some()
}

/// The name of the files of a context, less their extension.
pub(super) fn stem(context: usize) -> Option<PathBuf> {
    destination().map(|Destination { folder, process, .. }| folder.join(format!("{process}-{context}")))
}

fn with_log(job: &mut dyn FnMut(&mut Log)) {
    if let Some(mut log) = destination().and_then(|it| it.log.try_lock_for(LOCK_PATIENCE)) {
        job(&mut log);
    }
}

/// Notes an executable, unless it is known.
pub fn program(id: u64, describe: &dyn Fn() -> Vec<(&'static str, Json)>) {
    with_log(&mut |log| {
        if log.records.length < MAX_BYTES && log.programs.insert(id) {
            log.records.write("program", describe(), &[]);
        }
    });
}

/// Notes what the compiler had to say of a shader.
#[cold]
pub fn compile_log(stage: glsl::Stage, name: u32, source: &[u8], text: &str) {
    with_log(&mut |log| {
        if log.records.length < MAX_BYTES / 2 {
            let members =
                vec![("stage", stage.to_string().into()), ("name", name.into()), ("log", text.into())];
            log.records.write("shader", members, source);
        }
    });
}

/// Notes an error or a warning. The log learns of repeats less and less often, until [`finish`].
pub fn message(text: &str) {
    with_log(&mut |Log { records, messages, .. }| {
        let next = messages.len();
        let is_left_out = next >= MAX_DISTINCT_MESSAGES && !messages.contains_key(text);
        let text = if is_left_out { "warning: there are too many distinct messages to keep" } else { text };
        let (id, count) = messages.entry(text.into()).or_insert((next, 0));
        *count += 1;
        if *count < 64 || count.is_power_of_two() {
            write_message(records, text, *id, *count);
        }
        // A program's exit handlers can call OpenGL when the thread's variables are gone.
        let _ = RECENT.try_with(|recent| {
            let mut recent = recent.borrow_mut();
            if recent.len() < MAX_MESSAGES_OF_A_CALL && !recent.contains(id) {
                recent.push(*id);
            }
        });
    });
}

fn write_message(records: &mut Records, text: &str, id: usize, count: u64) {
    records.write("message", vec![("id", id.into()), ("count", count.into()), ("text", text.into())], &[]);
}

/// For the end of the program, when all else is written.
pub fn finish() {
    with_log(&mut |Log { records, messages, .. }| {
        messages.iter().for_each(|(text, &(id, count))| write_message(records, text, id, count));
    });
    destination().and_then(|it| it.page.as_ref()).into_iter().for_each(Page::make);
}

/// The messages that this thread has had since it last asked.
pub(super) fn take_recent_messages() -> Json {
    RECENT.try_with(RefCell::take).unwrap_or_default().into_iter().map(Json::from).collect()
}
