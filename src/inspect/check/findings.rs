//! The findings of the process: each once, with a count, for standard error, the launcher or `tileglTakeFindings`.

use super::{Checker, Finding};
use crate::inspect::json::Json;
use crate::routines::checking::kinds_off;
use options::check::{Suppression, read_suppressions, tally};
use options::variable;
use parking_lot::Mutex;
use std::io::Write;
use std::path::PathBuf;
use std::sync::{Arc, LazyLock, Weak};
use std::time::Duration;

/// Further distinct findings are left out.
const MAX_FINDINGS: usize = 200;
/// After a fork, the thread that holds a lock may not exist.
const LOCK_PATIENCE: Duration = Duration::from_secs(1);

struct Known {
    id: u32,
    finding: Finding,
    count: u64,
    /// How much of the count is in the file.
    logged: u64,
}

#[derive(Default)]
struct Findings {
    known: Vec<Known>,
    is_full: bool,
    /// The process that found them. A forked child starts over.
    process: u32,
}

struct Session {
    suppressions: Vec<Suppression>,
    /// The file that takes the findings, in place of standard error.
    log: Option<PathBuf>,
    checkers: Mutex<Vec<Weak<Checker>>>,
    findings: Mutex<Findings>,
}

fn session() -> Option<&'static Session> {
    static SESSION: LazyLock<Option<Session>> = LazyLock::new(|| {
        kinds_off()?;
        crate::inspect::at_exit(finish);
        Some(Session {
            suppressions: variable::read(variable::SUPPRESS, |path| read_suppressions(path.as_ref()))
                .unwrap_or_default(),
            log: variable::read(variable::FINDINGS, |path| {
                std::path::absolute(path).map_err(|it| it.to_string())
            }),
            checkers: Mutex::default(),
            findings: Mutex::default(),
        })
    });
    SESSION.as_ref()
}

impl Session {
    fn with_findings<T: Default>(&self, action: impl FnOnce(&mut Findings) -> T) -> T {
        let Some(mut findings) = self.findings.try_lock_for(LOCK_PATIENCE) else { return T::default() };
        if findings.process != std::process::id() {
            *findings = Findings { process: std::process::id(), ..Findings::default() };
        }
        action(&mut findings)
    }

    fn checkers(&self) -> Vec<Arc<Checker>> {
        let Some(checkers) = self.checkers.try_lock_for(LOCK_PATIENCE) else { return Vec::new() };
        checkers.iter().filter_map(Weak::upgrade).filter(|checker| checker.is_of_this_process()).collect()
    }

    /// Appends what the file lacks of a finding's count.
    fn log(&self, known: &mut Known) {
        let Some(path) = self.log.as_ref().filter(|_| known.count > known.logged) else { return };
        let line = format!("{}\n", known.finding.json(known.count - known.logged));
        let file = std::fs::OpenOptions::new().create(true).append(true).open(path);
        if let Err(error) = file.and_then(|mut file| file.write_all(line.as_bytes())) {
            options::warn(&format!("cannot write to {}: {error}\n{}", path.display(), known.finding));
        }
        known.logged = known.count;
    }
}

pub(super) fn register(checker: &Arc<Checker>) {
    if let Some(session) = session() {
        let mut checkers = session.checkers.lock();
        checkers.retain(|checker| checker.strong_count() > 0);
        checkers.push(Arc::downgrade(checker));
    }
}

/// Counts `finding`, and gives its id unless it is turned off or suppressed.
pub(super) fn add(finding: &Finding, count: u64) -> Option<u32> {
    let session = session()?;
    if kinds_off()?.contains(finding.kind)
        || session.suppressions.iter().any(|rule| finding.is_matched_by(rule))
    {
        return None;
    }
    let id = finding.id();
    session.with_findings(|findings| {
        let index = findings.known.iter().position(|known| known.id == id).unwrap_or(findings.known.len());
        if index == MAX_FINDINGS {
            if !std::mem::replace(&mut findings.is_full, true) {
                options::warn(&format!("findings after the first {MAX_FINDINGS} are left out"));
            }
            return None;
        }
        if index == findings.known.len() {
            findings.known.push(Known { id, finding: finding.clone(), count: 0, logged: 0 });
        }
        let known = &mut findings.known[index];
        known.count += count;
        // A process that is killed has then told of at least half, and the file stays short.
        if known.count >= 2 * known.logged {
            session.log(known);
        }
        Some(id)
    })
}

/// Starts the numbering of draws and dispatches again.
pub fn end_frame() {
    session().iter().flat_map(|session| session.checkers()).for_each(|checker| checker.end_frame());
}

fn text(known: &Known) -> String {
    format!("{}\n{}", known.finding, tally(known.count, known.finding.unit))
}

/// Offers `deliver` what has been found since it last took anything, unless that is nothing. It says whether it has.
pub fn take(is_json: bool, deliver: &mut dyn FnMut(&str) -> bool) {
    let Some(session) = session() else { return };
    session.checkers().iter().for_each(|checker| checker.collect(true));
    session.with_findings(|findings| {
        let all = match is_json {
            true => findings
                .known
                .iter()
                .map(|known| known.finding.json(known.count))
                .collect::<Json>()
                .to_string(),
            false => findings.known.iter().map(|known| text(known) + "\n").collect(),
        };
        if !findings.known.is_empty() && deliver(&all) {
            findings.known.drain(..).for_each(|mut known| session.log(&mut known));
        }
    });
}

/// Reports all that has been found, once queued work is done.
pub extern "C" fn finish() {
    let Some(session) = session() else { return };
    let _mode = jit::FloatMode::enter();
    // The panic has been reported, and must not turn the program's exit into an abort.
    let _ = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        session.checkers().iter().for_each(|checker| checker.collect(true));
        let mut known = session.with_findings(|findings| std::mem::take(&mut findings.known));
        if session.log.is_some() {
            known.iter_mut().for_each(|known| session.log(known));
        } else if variable::is_on(variable::JSON) {
            let findings = known.iter().map(|known| known.finding.json(known.count)).collect();
            let _ = writeln!(std::io::stderr(), "{}", Json::Object(vec![("findings", findings)]));
        } else {
            known.iter().for_each(|known| options::warn(&text(known)));
        }
    }));
}
