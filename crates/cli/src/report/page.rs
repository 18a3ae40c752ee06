//! The markup of a report. All but the event browser can be read where scripts are forbidden, as some CI servers do.

use std::fmt::{self, Write};
use std::fs;

use options::Size;
use serde_json::json;

use super::browser::Browser;
use super::capture::{Capture, Part};
use super::html::{Text, counted, grouped, script_data};
use super::problem_list::{self, MAX_PROBLEMS};
use super::problems::{self, Problem, Severity};
use super::records::Members;
use super::sources::Sources;
use super::{Run, pictures};
use crate::png_file::Picture;

const MAX_FRAME_BYTES: usize = 4 << 20;
const MAX_BYTES_OF_VIEWS: usize = 6 << 20;
const MAX_LISTED_PASSES: usize = 200;
const MAX_LISTED_FRAMES: usize = 200;

/// The page loads nothing, so even a slip in escaping could send nothing anywhere.
const POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
const STYLE: &str = include_str!("page/page.css");
const BROWSER: &str = include_str!("page/browser.html");
const SCRIPTS: [&str; 6] = [
    include_str!("page/data.js"),
    include_str!("page/sources.js"),
    include_str!("page/viewer.js"),
    include_str!("page/details.js"),
    include_str!("page/events.js"),
    include_str!("page/main.js"),
];

struct Page<'a> {
    run: &'a Run,
    capture: &'a Capture,
    sources: Sources,
    problems: Vec<Problem>,
    out: String,
}

pub fn make(run: &Run, capture: &Capture) -> String {
    let mut sources = Sources::default();
    let browser = Browser::new(capture, &mut sources);
    let problems = problems::gather(capture, &run.findings, &mut sources);
    let mut data = browser.into_json(run.draw.and_then(|number| capture.draw(number)));
    let listed = problems.iter().take(MAX_PROBLEMS).map(|problem| {
        let (source, line) = problem.place.as_ref().map_or((None, None), |place| (place.source, place.line));
        json!({"severity": problem.severity.name(), "text": problem.text.lines().next(), "calls": problem.calls, "source": source, "line": line})
    });
    data["problems"] = listed.collect();
    let mut page = Page { run, capture, sources, problems, out: String::new() };
    page.write(&script_data(&data)).expect("a string takes any text");
    page.out
}

fn milliseconds(microseconds: usize) -> String {
    format!("{:.2} ms", microseconds as f64 / 1000.0)
}

impl Page<'_> {
    fn write(&mut self, data: &str) -> fmt::Result {
        let command = Text(&self.run.command);
        let (class, verdict) =
            if self.run.has_failed { ("failed", "Failed") } else { ("passed", "Finished") };
        write!(
            self.out,
            "<!doctype html>\n<html lang=en><meta charset=utf-8>\
             <meta http-equiv=Content-Security-Policy content=\"{POLICY}\">\
             <meta name=viewport content=\"width=device-width, initial-scale=1\">\
             <title>{verdict}: {command}</title><link rel=icon href=\"data:,\"><style>{STYLE}</style>\n\
             <header><b>tilegl</b><span class=\"verdict {class}\">{verdict}</span><code>{command}</code><nav>\
             <a href=#frame>Frame</a><a href=#problems>Problems ({})</a><a href=#events>Events</a>\
             <a href=#passes>Passes</a><a href=#buffers>Buffers</a><a href=#shaders>Shaders</a></nav></header><main>\n",
            self.problems.len()
        )?;
        self.frame()?;
        problem_list::write(&mut self.out, &self.problems, &self.sources, self.capture)?;
        let browser =
            if self.capture.calls.is_empty() { "<p class=note>Nothing was drawn.</p>" } else { BROWSER };
        writeln!(self.out, "<section id=events><h2>Events</h2>{browser}</section>")?;
        self.passes()?;
        self.buffers()?;
        self.shaders()?;
        writeln!(
            self.out,
            "</main><footer>tilegl {}. Times are those of a watched run, in which each call is finished before \
             the next and no hidden fragment is skipped: compare them only with each other.</footer>\n\
             <script id=data type=application/json>{data}</script>\n<script>\"use strict\";\n{}</script></html>",
            env!("CARGO_PKG_VERSION"),
            SCRIPTS.concat()
        )
    }

    fn figure(&mut self, picture: &Picture, max_bytes: usize, name: &str, legend: &str) -> fmt::Result {
        let (address, Size { width, height }) = (pictures::within(picture, max_bytes), picture.size);
        let (name, legend) = (Text(name), Text(legend));
        writeln!(
            self.out,
            "<figure><img src=\"{address}\" alt=\"{name}\" width={width} height={height}>\
             <figcaption><b>{name}</b> {width}x{height}<br>{legend}</figcaption></figure>"
        )
    }

    /// The driver's own copy of a finished frame.
    fn picture_of(&self, part: &Part) -> Option<Picture> {
        let patch = self.capture.surfaces[part.finished?.1].patches.first()?;
        let [_, _, width, height] = patch.area;
        let (size, pixels) = (Size::new(width as i32, height as i32)?, patch.bytes.as_chunks().0.to_vec());
        (pixels.len() == size.pixels()).then_some(Picture { size, pixels })
    }

    fn frame(&mut self) -> fmt::Result {
        let (run, capture) = (self.run, self.capture);
        self.out += "<section id=frame>";
        let mut complaints = run.complaints.clone();
        for call in capture.calls.iter().filter(|call| call.outcome.is_none()) {
            complaints.push(format!("The program ended during {}.", call.title()));
        }
        for complaint in complaints {
            writeln!(self.out, "<p class=complaint>{}</p>", Text(&complaint))?;
        }
        self.out += "<div class=summary><div class=figures>";
        let first = capture.parts.first();
        let saved = run.frame.as_ref().and_then(|path| Picture::read(path).ok());
        let title =
            first.filter(|part| part.finished.is_some()).map_or("Frame".into(), |part| capture.title(part));
        if let Some(comparison) = &run.comparison {
            self.figure(&comparison.golden, MAX_FRAME_BYTES, "Golden image", &comparison.name)?;
        }
        match saved.or_else(|| self.picture_of(first?)) {
            Some(frame) => self.figure(&frame, MAX_FRAME_BYTES, &title, "")?,
            None => self.out += "<p class=note>There is no picture: the program finished no frame.</p>",
        }
        if let Some(difference) = run.comparison.as_ref().and_then(|it| it.difference.as_ref()) {
            self.figure(
                difference,
                MAX_FRAME_BYTES,
                "Difference",
                "red is beyond the tolerance, yellow within it",
            )?;
        }
        self.out += "</div><ul class=facts>";
        for fact in self.facts() {
            write!(self.out, "<li>{}", Text(&fact))?;
        }
        writeln!(self.out, "</ul></div></section>")
    }

    fn facts(&self) -> Vec<String> {
        let capture = self.capture;
        let of_kind = |kind: &str| {
            counted(capture.calls.iter().filter(|it| it.description["kind"] == kind).count(), kind)
        };
        let sum = |name| capture.calls.iter().map(|call| call.measure(name)).sum();
        let of_severity = |severity: Severity| {
            counted(self.problems.iter().filter(|it| it.severity == severity).count(), severity.name())
        };
        let mut facts = vec![counted(capture.passes.len(), "pass"), of_kind("draw")];
        facts.extend(Some(of_kind("dispatch")).filter(|text| !text.starts_with('0')));
        facts.extend([counted(sum("fragments"), "fragment"), milliseconds(sum("microseconds"))]);
        facts.extend(Some(of_severity(Severity::Finding)).filter(|text| !text.starts_with('0')));
        facts.extend([Severity::Error, Severity::Warning].map(of_severity));
        facts.extend(self.run.comparison.iter().map(|comparison| comparison.verdict.into()));
        let omitted: usize = capture.parts.iter().map(|part| part.omitted_calls).sum();
        facts.extend((omitted > 0).then(|| format!("{} not listed", counted(omitted, "later call"))));
        let missing = self.run.draw.filter(|&number| capture.draw(number).is_none());
        facts.extend(missing.map(|number| format!("there is no draw {number}")));
        let omitted = capture.omitted_parts;
        facts.extend(
            (omitted > 0).then(|| format!("{} of other contexts not shown", counted(omitted, "frame"))),
        );
        facts
    }

    fn passes(&mut self) -> fmt::Result {
        let Self { out, capture, .. } = self;
        *out +=
            "<section id=passes><h2>Passes</h2><table><tr><th>Pass<th>Targets<th>Calls<th>Fragments<th>Time";
        for pass in capture.passes.iter().take(MAX_LISTED_PASSES) {
            let calls = &capture.calls[pass.calls.clone()];
            let sum = |name| calls.iter().map(|call| call.measure(name)).sum();
            let part = if capture.parts.len() > 1 {
                capture.title(&capture.parts[pass.part]) + ": "
            } else {
                String::new()
            };
            let last = pass.calls.end.saturating_sub(1);
            write!(out, "\n<tr><td><a href=#call-{last}>{}{}</a><td>", Text(&part), Text(&pass.title))?;
            for (title, surface) in &pass.targets {
                let surface = &capture.surfaces[*surface].description;
                let ([width, height], format) = (surface["size"].counts(), Text(surface["format"].text()));
                write!(
                    out,
                    "<div>{} <span class=detail>{width}x{height} {format}</span></div>",
                    Text(title)
                )?;
            }
            let (fragments, time) = (grouped(sum("fragments")), milliseconds(sum("microseconds")));
            write!(out, "<td>{}<td>{fragments}<td>{time}", grouped(calls.len()))?;
        }
        *out += "</table>";
        if let Some(more) = capture.passes.len().checked_sub(MAX_LISTED_PASSES).filter(|&more| more > 0) {
            write!(out, "<p class=note>The events have {} more.</p>", grouped(more))?;
        }
        writeln!(out, "</section>")
    }

    fn buffers(&mut self) -> fmt::Result {
        self.out += "<section id=buffers><h2>Buffers</h2>";
        let folder = self.capture.parts.first().map(|part| &part.views);
        let read = |name: &str| folder.and_then(|folder| fs::read_to_string(folder.join(name)).ok());
        let (Some(folder), Some(key), Some(frames)) = (folder, read("key.txt"), read("frames.csv")) else {
            let reason = "There are no views of the buffers, which are made when a program that has finished a frame exits.";
            return writeln!(self.out, "<p class=note>{reason}</p></section>");
        };
        self.out += "<p class=note>Each framebuffer as the last frame that drew to it left it.</p><div class=\"figures views\">";
        let (views, start): (Vec<_>, _) =
            (key.lines().filter_map(|line| line.split_once(": ")).collect(), self.out.len());
        for (index, (file, legend)) in views.iter().enumerate() {
            let share = MAX_BYTES_OF_VIEWS.saturating_sub(self.out.len() - start) / (views.len() - index);
            if let Ok(picture) = Picture::read(&folder.join(file)) {
                self.figure(&picture, share, &file.trim_end_matches(".png").replace('-', " "), legend)?;
            }
        }
        self.out += "</div><details><summary>Counts of each frame</summary><table class=counts>";
        let skipped = frames.lines().count().saturating_sub(MAX_LISTED_FRAMES);
        for (index, row) in frames.lines().enumerate().filter(|&(index, _)| index == 0 || index >= skipped) {
            self.out += "\n<tr>";
            let cell = if index == 0 { "th" } else { "td" };
            row.split(',').try_for_each(|value| write!(self.out, "<{cell}>{}", Text(value)))?;
        }
        writeln!(self.out, "</table></details></section>")
    }

    fn shaders(&mut self) -> fmt::Result {
        let Self { out, sources, .. } = self;
        *out += "<section id=shaders><h2>Shaders</h2>";
        for (index, source) in sources.all.iter().enumerate() {
            let text =
                source.lines.as_ref().map_or("The page has no room for it.".into(), |lines| lines.join("\n"));
            let (title, text) = (Text(&source.title), Text(&text));
            writeln!(
                out,
                "<details id=source-{index}><summary>{title}</summary><pre>\n{text}</pre></details>"
            )?;
        }
        if sources.all.is_empty() {
            *out += "<p class=note>No shader was used.</p>";
        }
        writeln!(out, "</section>")
    }
}
