//! The markup of a report's problems, each with the lines of its shader around it.

use std::fmt::{self, Write};

use super::capture::Capture;
use super::html::{Text, counted, grouped};
use super::problems::{Place, Problem, Severity};
use super::sources::Sources;

pub const MAX_PROBLEMS: usize = 1000;
const MAX_LINKED_CALLS: usize = 6;
/// How many lines are shown on each side of a problem's, and how much of each.
const CONTEXT_LINES: usize = 2;
const MAX_LINE_LENGTH: usize = 200;

pub fn write(out: &mut String, problems: &[Problem], sources: &Sources, capture: &Capture) -> fmt::Result {
    *out += "<section id=problems><h2>Problems</h2>";
    for (index, problem) in problems.iter().enumerate().take(MAX_PROBLEMS) {
        let (text, log) = problem.text.split_once('\n').unwrap_or((&problem.text, ""));
        let (severity, text) = (problem.severity.name(), Text(text));
        write!(
            out,
            "<article class=\"problem {severity}\" id=problem-{index}><p><b>{severity}</b> {text}</p>"
        )?;
        problem.place.iter().try_for_each(|place| excerpt(out, place, sources))?;
        if !log.is_empty() {
            write!(out, "<pre>\n{}</pre>", Text(log))?;
        }
        write!(out, "<p class=detail>{} in the run", Text(&counted(problem.count, &problem.unit)))?;
        for (place, &call) in problem.calls.iter().enumerate().take(MAX_LINKED_CALLS) {
            let lead = match (place, problem.severity) {
                (0, Severity::Finding) => "; see",
                (0, Severity::Error | Severity::Warning) => ", at or before",
                _ => ",",
            };
            write!(out, "{lead} <a href=#call-{call}>{}</a>", Text(&capture.calls[call].title()))?;
        }
        let more = problem.calls.len().saturating_sub(MAX_LINKED_CALLS);
        let more = if more > 0 { format!(" and {} more", grouped(more)) } else { String::new() };
        writeln!(out, "{more}</p></article>")?;
    }
    match problems.len() {
        0 => *out += "<p class=note>There were no errors, warnings or findings.</p>",
        count if count > MAX_PROBLEMS => {
            write!(out, "<p class=note>{} more are left out.</p>", count - MAX_PROBLEMS)?
        }
        _ => {}
    }
    writeln!(out, "</section>")
}

/// The line of a problem with its place marked, between its neighbours.
fn excerpt(out: &mut String, place: &Place, sources: &Sources) -> fmt::Result {
    write!(out, "<p class=detail>{}", Text(&place.position))?;
    if let Some(source) = place.source {
        let line = place.line.map(|line| format!("-{}", line + 1)).unwrap_or_default();
        write!(out, " in the <a href=#source-{source}{line}>{}</a>", Text(&sources.all[source].title))?;
    }
    *out += "</p>";
    if place.excerpt.is_empty() {
        return Ok(());
    }
    let lines =
        place.source.and_then(|source| sources.all[source].lines.as_deref()).filter(|_| place.line.is_some());
    let (lines, at) = (lines.unwrap_or_default(), place.line.unwrap_or(0));
    let neighbours = |out: &mut String, first: usize, end: usize| {
        (first..end.min(lines.len())).try_for_each(|index| {
            let line: String = lines[index].chars().take(MAX_LINE_LENGTH).collect();
            write!(out, "<div data-line={}>{}</div>", index + 1, Text(&line))
        })
    };
    *out += "<div class=code>";
    neighbours(out, at.saturating_sub(CONTEXT_LINES), at)?;
    let caret = place.excerpt.char_indices().nth(place.caret).map_or(place.excerpt.len(), |(index, _)| index);
    let (before, rest) = place.excerpt.split_at(caret);
    let word = rest.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(rest.len());
    let (marked, after) = rest.split_at(word.max(rest.chars().next().map_or(0, char::len_utf8)));
    let number = place.line.map(|line| (line + 1).to_string()).unwrap_or_default();
    write!(
        out,
        "<div class=marked data-line=\"{number}\">{}<mark>{}</mark>{}</div>",
        Text(before),
        Text(marked),
        Text(after)
    )?;
    neighbours(out, at + 1, at + 1 + CONTEXT_LINES)?;
    write!(out, "</div>")
}
