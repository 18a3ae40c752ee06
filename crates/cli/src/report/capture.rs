//! What the driver wrote down, from every process and context of a run, with calls and surfaces numbered throughout.

use std::collections::BTreeMap;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use options::capture::{FINISHED_FRAME, LOG, OPEN_FRAME, VIEWS};
use serde_json::Value;

use super::records::{self, Members, Record};

/// Of the contexts that drew last.
const MAX_PARTS: usize = 8;
/// No further part is read once there are this many calls, or bytes of pictures.
const ENOUGH_CALLS: usize = 10_000;
const ENOUGH_BYTES: usize = 256 << 20;

/// A picture of part of a surface.
pub struct Patch {
    /// Left, top, width and height.
    pub area: [usize; 4],
    pub first_call: usize,
    /// None if it is what `first_call` found there.
    pub last_call: Option<usize>,
    pub bytes: Vec<u8>,
}

pub struct Surface {
    pub description: Value,
    pub patches: Vec<Patch>,
    /// The call from which its pictures are missing.
    pub unpictured: Option<usize>,
}

pub struct Pass {
    pub part: usize,
    pub title: String,
    /// Each one's title and surface.
    pub targets: Vec<(String, usize)>,
    pub calls: Range<usize>,
}

pub struct Call {
    pub pass: usize,
    pub description: Value,
    /// None if the program ended during it.
    pub outcome: Option<Value>,
}

/// One frame of one context.
#[derive(Default)]
pub struct Part {
    pub process: String,
    pub context: String,
    /// The frame's number and the surface that shows it. None if it is unfinished.
    pub finished: Option<(usize, usize)>,
    /// The calls that came after the most that the driver describes.
    pub omitted_calls: usize,
    pub blobs: BTreeMap<usize, Vec<u8>>,
    /// The place in [`Capture::surfaces`] of each of the driver's numbers.
    pub surfaces: BTreeMap<usize, usize>,
    pub views: PathBuf,
}

/// What one process noted outside its frames.
#[derive(Default)]
pub struct Log {
    pub programs: BTreeMap<usize, Value>,
    pub shaders: Vec<Record>,
    pub messages: BTreeMap<usize, Value>,
}

#[derive(Default)]
pub struct Capture {
    pub logs: BTreeMap<String, Log>,
    /// The latest context comes first.
    pub parts: Vec<Part>,
    pub omitted_parts: usize,
    pub passes: Vec<Pass>,
    pub calls: Vec<Call>,
    pub surfaces: Vec<Surface>,
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into()
}

impl Capture {
    pub fn read(folder: &Path) -> Self {
        let files: Vec<PathBuf> =
            fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.path()).collect();
        let ending =
            |end: &'static str| files.iter().filter(move |it| it.extension().is_some_and(|it| it == end));
        let mut capture = Self::default();
        capture.logs.extend(ending(LOG).map(|path| (stem(path), Log::read(path))));
        let latest_first = |end| {
            let mut paths: Vec<_> = ending(end).collect();
            paths.sort_by_cached_key(|path| {
                let name = stem(path);
                std::cmp::Reverse((path.metadata().and_then(|it| it.modified()).ok(), name.len(), name))
            });
            paths
        };
        // The last finished frame and what was drawn since matter most.
        let (finished, open) = (latest_first(FINISHED_FRAME), latest_first(OPEN_FRAME));
        let (last, earlier) = finished.split_at(finished.len().min(1));
        let mut bytes = 0;
        for path in last.iter().chain(&open).chain(earlier) {
            let is_full = capture.calls.len() > ENOUGH_CALLS || bytes > ENOUGH_BYTES;
            if capture.parts.len() == MAX_PARTS || is_full && capture.parts.len() > 1 {
                capture.omitted_parts += 1;
            } else {
                bytes += path.metadata().map_or(0, |it| it.len() as usize);
                capture.read_part(path);
            }
        }
        capture
    }

    fn read_part(&mut self, path: &Path) {
        let name = stem(path);
        let (process, context) = name.split_once('-').unwrap_or_default();
        let (process, context, views) = (process.into(), context.into(), path.with_extension(VIEWS));
        let (mut part, first_call) = (Part { process, context, views, ..Part::default() }, self.calls.len());
        for Record { members, bytes } in records::read(path) {
            let surface = part.surfaces.get(&members["surface"].count()).copied();
            let call = |name: &str| members[name].as_u64().map(|call| first_call + call as usize);
            match (members["type"].text(), surface) {
                ("blob", _) => drop(part.blobs.insert(members["id"].count(), bytes)),
                ("surface", _) => {
                    part.surfaces.insert(members["id"].count(), self.surfaces.len());
                    self.surfaces.push(Surface {
                        description: members,
                        patches: Vec::new(),
                        unpictured: None,
                    });
                }
                ("patch", Some(surface)) => self.surfaces[surface].patches.push(Patch {
                    area: members["area"].counts(),
                    first_call: call("first").unwrap_or_default(),
                    last_call: call("last"),
                    bytes,
                }),
                ("unpictured", Some(surface)) => {
                    let known = &mut self.surfaces[surface].unpictured;
                    *known = known.or(call("first"));
                }
                ("pass", _) => {
                    let target = |it: &Value| {
                        Some((it["title"].text().into(), *part.surfaces.get(&it["surface"].count())?))
                    };
                    self.passes.push(Pass {
                        part: self.parts.len(),
                        title: members["title"].text().into(),
                        targets: members["targets"].list().iter().filter_map(target).collect(),
                        calls: self.calls.len()..self.calls.len(),
                    });
                }
                ("call", _) => {
                    let Some(pass) = self.passes.len().checked_sub(1) else { continue };
                    self.calls.push(Call { pass, description: members, outcome: None });
                    self.passes[pass].calls.end = self.calls.len();
                }
                ("done", _) => {
                    self.calls.last_mut().into_iter().for_each(|it| it.outcome = Some(members.clone()))
                }
                ("frame" | "unfinished", _) => {
                    part.finished = members["number"].as_u64().map(|number| number as usize).zip(surface);
                    part.omitted_calls =
                        members["calls"].count().saturating_sub(self.calls.len() - first_call);
                }
                _ => {}
            }
        }
        self.parts.push(part);
    }

    /// The place among the calls of the draw with this number.
    pub fn draw(&self, number: u64) -> Option<usize> {
        self.calls
            .iter()
            .position(|call| call.description["kind"] == "draw" && call.description["number"] == number)
    }

    pub fn part_of(&self, call: &Call) -> &Part {
        &self.parts[self.passes[call.pass].part]
    }

    /// Such as "Frame 3", with the context if the parts have several.
    pub fn title(&self, part: &Part) -> String {
        let frame = part.finished.map_or("Unfinished frame".into(), |(number, _)| format!("Frame {number}"));
        let differ = |key: fn(&Part) -> &str| self.parts.iter().any(|other| key(other) != key(part));
        match (differ(|it| &it.process), differ(|it| &it.context)) {
            (true, _) => format!("{frame} of context {} in process {}", part.context, part.process),
            (false, true) => format!("{frame} of context {}", part.context),
            (false, false) => frame,
        }
    }
}

impl Call {
    /// Such as "draw 3" or "clear".
    pub fn title(&self) -> String {
        let call = &self.description;
        match (call["kind"].text(), call["number"].as_u64()) {
            (kind, Some(number)) => format!("{kind} {number}"),
            ("transfer", None) => call["name"].text().into(),
            (kind, None) => kind.into(),
        }
    }

    pub fn measure(&self, name: &str) -> usize {
        self.outcome.as_ref().map_or(0, |outcome| outcome[name].count())
    }
}

impl Log {
    fn read(path: &Path) -> Self {
        let mut log = Self::default();
        for record in records::read(path) {
            let id = record.members["id"].count();
            match record.members["type"].text() {
                "program" => drop(log.programs.insert(id, record.members)),
                "message" => drop(log.messages.insert(id, record.members)),
                "shader" => log.shaders.push(record),
                _ => {}
            }
        }
        log
    }
}
