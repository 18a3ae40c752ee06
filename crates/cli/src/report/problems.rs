//! Errors, warnings and findings, each with its place in a shader and the calls that it belongs to.

use std::collections::HashMap;

use serde_json::Value;

use super::capture::{Call, Capture};
use super::records::{Members, Record};
use super::sources::Sources;

/// How the first line of a warning ends if a log follows it.
const REFUSALS: [&str; 2] = [" does not link:", " cannot be specialized:"];
/// The most characters that an excerpt has before its place.
const EXCERPT_REACH: usize = 100;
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
    /// What `count` counts.
    pub unit: String,
    pub count: usize,
    pub place: Option<Place>,
    /// The calls that it came in, or just before.
    pub calls: Vec<usize>,
}

impl Problem {
    fn new(severity: Severity, text: &str, count: usize) -> Self {
        Self { severity, text: text.into(), unit: "time".into(), count, place: None, calls: Vec::new() }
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

/// A finding names its shader by a checksum, and the frame and the draw in which it first came.
fn of_finding(finding: &Value, capture: &Capture, sources: &mut Sources) -> Problem {
    let has_shader =
        |shader: &&Value| finding["shader"].is_string() && shader["checksum"] == finding["shader"];
    let shader_in = |program| Value::list(program).iter().find(has_shader);
    let shader =
        capture.logs.values().flat_map(|log| log.programs.values()).find_map(|it| shader_in(&it["shaders"]));
    let program = finding["program"].as_u64().map_or("a program".into(), |name| format!("program {name}"));
    let source = shader.map(|shader| sources.add_linked(shader, &program).1);
    let place = finding["position"].as_str().map(|position| {
        let column = position.rsplit_once('(').and_then(|(_, rest)| rest.strip_suffix(')')?.parse().ok());
        Place {
            position: position.into(),
            excerpt: finding["line"].text().into(),
            caret: column.map_or(0, |column: usize| column.saturating_sub(1).min(EXCERPT_REACH)),
            source,
            line: source.and(finding["physical_line"].count().checked_sub(1)),
        }
    });
    // In another frame, the call of that number is taken for the same one only if it runs the shader.
    let is_its_call = |call: &Call| {
        let (described, part) = (&call.description, capture.part_of(call));
        let programs = capture.logs.get(&part.process).map(|log| &log.programs);
        let mut used = described["programs"].list().iter().filter_map(|it| programs?.get(&it["id"].count()));
        let is_its_frame = part.finished.is_none_or(|(number, _)| finding["frame"] == number);
        described["number"].is_number()
            && finding[described["kind"].text()] == described["number"]
            && if shader.is_some() {
                used.any(|it| shader_in(&it["shaders"]).is_some())
            } else {
                is_its_frame
            }
    };
    let notes = finding["text"].text().lines().skip(if place.is_some() { 3 } else { 1 });
    let notes: String = notes.flat_map(|line| ["\n", line.strip_prefix("    ").unwrap_or(line)]).collect();
    Problem {
        severity: Severity::Finding,
        text: format!("{}: {}{notes}", finding["kind"].text(), finding["message"].text()),
        unit: finding["unit"].text().into(),
        count: finding["count"].count(),
        place,
        calls: capture.calls.iter().position(is_its_call).into_iter().collect(),
    }
}

/// The gravest come first.
pub fn gather(capture: &Capture, findings: &[Value], sources: &mut Sources) -> Vec<Problem> {
    let mut problems: Vec<Problem> = findings.iter().map(|it| of_finding(it, capture, sources)).collect();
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
