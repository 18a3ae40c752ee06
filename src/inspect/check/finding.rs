//! One finding, as text, as JSON and as a debug message.

use super::Command;
use crate::inspect::json::Json;
use crate::inspect::{self, Message, Severity};
use glsl::{Position, Quote, Source, Stage};
use options::check::{Kind, Part, Suppression};
use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

/// The id of a finding's debug message is this plus the number of its kind.
const FIRST_MESSAGE_ID: u32 = 100;

/// A name for a shader that stays the same from run to run, as an object's number may not.
pub fn checksum(source: &Source) -> String {
    format!("{:08x}", crc32fast::hash(source.text.as_bytes()))
}

/// A place in a shader.
#[derive(Clone)]
pub struct Excerpt {
    pub stage: Stage,
    pub source: Arc<Source>,
    /// Which of the stage's shader objects it is in.
    pub source_index: usize,
    pub quote: Quote,
}

impl Excerpt {
    pub fn new(module: &glsl::Module, at: Position) -> Self {
        let (source_index, quote) = module.quote(at);
        Self { stage: module.stage, source: module.sources[source_index].clone(), source_index, quote }
    }

    fn checksum(&self) -> String {
        checksum(&self.source)
    }

    fn members(&self) -> Vec<(&'static str, Json)> {
        vec![
            ("stage", self.stage.to_string().into()),
            ("shader", self.checksum().into()),
            ("position", self.quote.position.as_str().into()),
            ("line", self.quote.excerpt.as_str().into()),
            ("physical_line", self.quote.physical_line.into()),
            ("source_index", self.source_index.into()),
        ]
    }

    /// The line and a caret, each after a new line.
    fn show(&self, f: &mut Formatter) -> fmt::Result {
        let Quote { excerpt, caret, .. } = &self.quote;
        let line = excerpt.trim_start().replace('\t', " ");
        let indent = caret.saturating_sub(excerpt.chars().count() - line.chars().count());
        write!(f, "\n        {line}\n        {:indent$}^", "")
    }
}

/// The invocation in which a finding happened: its stage, and the numbers of `Invocation::place`.
#[derive(Clone, Copy)]
pub struct Place(pub Stage, pub [u32; 3]);

impl Place {
    /// What a count of such places counts.
    pub fn unit(self) -> &'static str {
        match self.0 {
            Stage::Vertex | Stage::TessEvaluation => "vertex",
            Stage::Fragment => "fragment",
            Stage::TessControl | Stage::Geometry | Stage::Compute => "invocation",
        }
    }

    fn members(self) -> Vec<(&'static str, Json)> {
        let Self(stage, numbers @ [a, b, c]) = self;
        match stage {
            Stage::Vertex => vec![("vertex", a.into()), ("instance", b.into())],
            Stage::TessControl | Stage::Geometry => vec![("primitive", a.into()), ("invocation", b.into())],
            Stage::TessEvaluation => {
                vec![("primitive", a.into()), ("tess_coord", Json::numbers(&[b, c].map(f32::from_bits)))]
            }
            Stage::Fragment => vec![("pixel", Json::numbers(&[a, b])), ("primitive", c.into())],
            Stage::Compute => vec![("invocation", Json::numbers(&numbers))],
        }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self(stage, [a, b, c]) = *self;
        match stage {
            Stage::Vertex if b == 0 => write!(f, "vertex {a}"),
            Stage::Vertex => write!(f, "vertex {a} of instance {b}"),
            Stage::TessControl => write!(f, "invocation {b} of patch {a}"),
            Stage::TessEvaluation => write!(f, "({}, {}) of patch {a}", f32::from_bits(b), f32::from_bits(c)),
            Stage::Geometry => write!(f, "invocation {b} of primitive {a}"),
            Stage::Fragment => write!(f, "pixel {a},{b}"),
            Stage::Compute => write!(f, "invocation {a},{b},{c}"),
        }
    }
}

#[derive(Clone)]
pub struct Finding {
    pub kind: Kind,
    /// What stays the same in each occurrence: the message less its values.
    pub gist: String,
    pub message: String,
    /// The numbers in the message.
    pub values: Vec<Json>,
    pub excerpt: Option<Excerpt>,
    /// More to know, such as what the value did or where the other access is.
    pub notes: Vec<(String, Option<Excerpt>)>,
    pub command: Option<Arc<Command>>,
    /// The function that was called, if the finding is in no command.
    pub call: Option<&'static str>,
    pub place: Option<Place>,
    /// What its count counts.
    pub unit: &'static str,
}

impl Finding {
    /// A finding of the state machine, which counts calls.
    pub fn new(kind: Kind, message: String) -> Self {
        let (values, excerpt, notes, command, call, place) = Default::default();
        Self {
            kind,
            gist: message.clone(),
            message,
            values,
            excerpt,
            notes,
            command,
            call,
            place,
            unit: "call",
        }
    }

    pub fn with_values(self, gist: String, values: &[usize]) -> Self {
        Self { gist, values: values.iter().map(|&value| value.into()).collect(), ..self }
    }

    pub fn at_vertex(self, vertex: u32, instance: u32) -> Self {
        Self { place: Some(Place(Stage::Vertex, [vertex, instance, 0])), ..self }
    }

    /// The same for each occurrence, in any program and process.
    pub fn id(&self) -> u32 {
        let place = self
            .excerpt
            .as_ref()
            .map(|it| format!("{} {} {}", it.checksum(), it.quote.physical_line, it.quote.position));
        crc32fast::hash(format!("{} {place:?} {:?}", self.gist, self.call).as_bytes())
    }

    pub fn is_matched_by(&self, Suppression { kinds, part, text }: &Suppression) -> bool {
        let excerpt = self.excerpt.as_ref();
        kinds.is_none_or(|kinds| kinds.contains(self.kind))
            && match part {
                Part::Shader => excerpt.is_some_and(|it| it.checksum() == *text),
                Part::Source => excerpt.is_some_and(|it| it.source.text.contains(text)),
                Part::Line => excerpt.is_some_and(|it| it.quote.excerpt.contains(text)),
                Part::Label => {
                    self.command.iter().flat_map(|it| it.labels()).any(|label| label.contains(text))
                }
                Part::Message => self.message.contains(text),
            }
    }

    pub fn debug_message(&self) -> Message {
        let is_portability = matches!(self.kind, Kind::Precision | Kind::Lenient);
        let kind = if is_portability { inspect::Kind::Portability } else { inspect::Kind::Undefined };
        Message::new(
            inspect::Source::Api,
            kind,
            FIRST_MESSAGE_ID + self.kind as u32,
            Severity::High,
            self.to_string().as_bytes(),
        )
    }

    pub fn json(&self, count: u64) -> Json {
        let note = |(text, excerpt): &(String, Option<Excerpt>)| {
            let mut members = vec![("message", text.as_str().into())];
            members.extend(excerpt.iter().flat_map(Excerpt::members));
            Json::Object(members)
        };
        let mut members = vec![
            ("id", format!("{:08x}", self.id()).into()),
            ("pid", std::process::id().into()),
            ("kind", self.kind.name().into()),
            ("message", self.message.as_str().into()),
            ("values", Json::Array(self.values.clone())),
            ("count", count.into()),
            ("unit", self.unit.into()),
        ];
        members.extend(self.excerpt.iter().flat_map(Excerpt::members));
        members.push(("notes", self.notes.iter().map(note).collect()));
        self.command.iter().for_each(|command| command.add_members(&mut members));
        members.extend(self.call.map(|call| ("call", call.into())));
        members.extend(self.place.into_iter().flat_map(Place::members));
        members.push(("text", self.to_string().into()));
        Json::Object(members)
    }
}

impl Display for Finding {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.excerpt.iter().try_for_each(|it| write!(f, "{}: ", it.quote.position))?;
        write!(f, "{}: {}", self.kind.name(), self.message)?;
        self.excerpt.iter().try_for_each(|it| it.show(f))?;
        for (text, excerpt) in &self.notes {
            write!(f, "\n    {text}")?;
            if let Some(excerpt) = excerpt {
                write!(f, " at {}", excerpt.quote.position)?;
                let own = self.excerpt.as_ref().filter(|own| Arc::ptr_eq(&own.source, &excerpt.source));
                if own.is_none() {
                    write!(f, " of {} shader {}", excerpt.stage, excerpt.checksum())?;
                }
                if own.is_none_or(|own| own.quote.physical_line != excerpt.quote.physical_line) {
                    excerpt.show(f)?;
                }
            }
        }
        let shader = self.excerpt.as_ref().map(|it| format!("{} shader {}", it.stage, it.checksum()));
        let whereabouts: Vec<String> = shader
            .into_iter()
            .chain(self.place.map(|it| it.to_string()))
            .chain(self.call.map(String::from))
            .collect();
        if !whereabouts.is_empty() {
            write!(f, "\n    {}", whereabouts.join(", "))?;
        }
        self.command.iter().try_for_each(|command| write!(f, "\n    {command}"))
    }
}
