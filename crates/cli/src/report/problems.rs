//! Errors, warnings and findings, each with its place in a shader and the calls that it belongs to.

use std::collections::HashMap;

use super::capture::Capture;
use super::records::{Members, Record};
use super::sources::Sources;

/// How the first line of a warning ends if a log follows it.
const REFUSALS: [&str; 2] = [" does not link:", " cannot be specialized:"];
/// Of one shader's log.
const MAX_ENTRIES: usize = 50;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Finding,
    Error,
    Warning,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Finding => "finding",
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

/// A place in a shader.
pub struct Place {
    /// As an info log has it: `0:12(5)`.
    pub position: String,
    pub excerpt: String,
    /// How many characters of the excerpt are before the place.
    pub caret: usize,
    pub source: Option<usize>,
    /// The index of the line in that source.
    pub line: Option<usize>,
}

pub struct Problem {
    pub severity: Severity,
    pub text: String,
    pub details: Vec<String>,
    pub count: usize,
    pub place: Option<Place>,
    /// The calls that it came in, or just before.
    pub calls: Vec<usize>,
}

impl Problem {
    fn new(severity: Severity, text: &str, count: usize) -> Self {
        Self { severity, text: text.into(), details: Vec::new(), count, place: None, calls: Vec::new() }
    }
}

/// The line of a position such as `0:12(5)`.
fn line_number(position: &str) -> Option<usize> {
    position.strip_suffix(')')?.rsplit_once('(')?.0.rsplit_once(':')?.1.parse().ok()
}

/// An entry is `0:12(5): error: message`, then the source line and then a caret under the place.
fn of_compile_log(Record { members, bytes }: &Record, sources: &mut Sources) -> Vec<Problem> {
    let title = format!("{} shader {}", members["stage"].text(), members["name"]);
    let source = sources.add(title.clone(), bytes);
    let (mut lines, mut problems) = (members["log"].text().lines(), Vec::new());
    while let Some(line) = lines.next().filter(|_| problems.len() < MAX_ENTRIES) {
        let labels = [Severity::Error, Severity::Warning];
        let entries =
            labels.iter().filter_map(|&it| Some((it, line.split_once(&format!("{}: ", it.name()))?)));
        let (severity, (position, text)) = entries
            .min_by_key(|(_, (position, _))| position.len())
            .unwrap_or((Severity::Warning, ("", line)));
        let position = position.trim_end_matches(": ");
        let mut place = Place {
            position: position.into(),
            excerpt: String::new(),
            caret: 0,
            source: Some(source),
            line: None,
        };
        if let Some(number) = line_number(position) {
            place.excerpt = lines.next().unwrap_or_default().into();
            place.caret = lines.next().unwrap_or_default().chars().count().saturating_sub(1);
            place.line = sources.all[source].find(number, &place.excerpt);
        }
        problems.push(Problem { place: Some(place), ..Problem::new(severity, text, 1) });
    }
    problems
}

/// The gravest come first.
pub fn gather(capture: &Capture, sources: &mut Sources) -> Vec<Problem> {
    let mut problems: Vec<Problem> = Vec::new();
    let (mut by_text, mut by_id) = (HashMap::new(), HashMap::new());
    for (process, log) in &capture.logs {
        for problem in log.shaders.iter().flat_map(|shader| of_compile_log(shader, sources)) {
            let place = problem.place.as_ref().map(|place| (place.source, place.position.clone()));
            let index = *by_text.entry((problem.text.clone(), place)).or_insert(problems.len());
            match problems.get_mut(index) {
                Some(known) => known.count += 1,
                None => problems.push(problem),
            }
        }
        for (&id, message) in &log.messages {
            let text = message["text"].text();
            // Its log has been taken apart above.
            if text.lines().next().is_some_and(|first| first.ends_with(" does not compile:")) {
                continue;
            }
            let (severity, text) = text
                .strip_prefix("warning: ")
                .map_or((Severity::Error, text), |rest| (Severity::Warning, rest));
            let is_refusal =
                text.lines().next().is_some_and(|first| REFUSALS.iter().any(|end| first.ends_with(end)));
            let severity = if is_refusal { Severity::Error } else { severity };
            let index = *by_text.entry((text.into(), None)).or_insert_with(|| {
                problems.push(Problem::new(severity, text, 0));
                problems.len() - 1
            });
            problems[index].count += message["count"].count();
            by_id.insert((process, id), index);
        }
    }
    for (index, call) in capture.calls.iter().enumerate() {
        let process = &capture.part_of(call).process;
        let noted =
            call.description["messages"].list().iter().filter_map(|id| by_id.get(&(process, id.count())));
        noted.for_each(|&problem| problems[problem].calls.push(index));
    }
    problems.sort_by_key(|problem| problem.severity);
    problems
}
