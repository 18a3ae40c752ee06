//! Turns what a traced invocation recorded into its inputs, its statements and its outputs.

pub mod dispatches;
mod json;
mod text;
mod value;

use crate::objects::program::Recipe;
use crate::routines::trace::{self, Event, Recording, Site};
use glsl::lower::{Action, MAX_TRACED_WORDS, Step};
use glsl::{Position, Quote, Type};
use value::Value;

/// How many words of traces a frame keeps. They would print as some 200,000 lines.
pub const MAX_WORDS_OF_A_FRAME: usize = 1 << 20;

/// What a stage is written in.
#[derive(Clone, Copy)]
pub enum Origin {
    Glsl,
    SpirV,
    Assembly,
    FixedFunction,
}

impl Origin {
    pub fn of(recipe: &Recipe) -> Self {
        match recipe {
            _ if recipe.shaders.is_empty() => Self::Assembly,
            _ if recipe.options.nameless => Self::SpirV,
            _ => Self::Glsl,
        }
    }
}

/// All that was traced of a fragment or of a compute invocation.
#[derive(Clone)]
pub struct Traced {
    pub origin: Origin,
    /// None if the frame had no room for it.
    pub recording: Option<Recording>,
}

/// One thing that a statement did.
struct Deed {
    action: Action,
    name: String,
    /// Each one's name, type and value.
    fields: Vec<(String, String, Value)>,
}

enum Entry {
    /// The deeds that follow each other on one line.
    Statement { quote: Quote, deeds: Vec<Deed> },
    /// `skipped` passes before it are left out.
    Pass { position: String, number: u32, skipped: u32 },
}

#[derive(Default)]
struct Invocation {
    sample: Option<u32>,
    inputs: Vec<Deed>,
    /// Each with how many calls are open.
    entries: Vec<(usize, Entry)>,
    /// What fixed function did, which has no statements.
    stages: Vec<Deed>,
    outputs: Vec<Deed>,
}

impl Traced {
    fn notes(&self) -> impl Iterator<Item = &'static str> {
        let origin = match self.origin {
            Origin::Glsl => None,
            Origin::SpirV => Some("the shader is SPIR-V; these lines are the GLSL that it is translated to"),
            Origin::Assembly => {
                Some("the shader is an assembly program; these lines are the GLSL that it is translated to")
            }
            Origin::FixedFunction => {
                Some("fixed function has no statements; these are the values at its stages")
            }
        };
        let loss = match &self.recording {
            None => Some("the trace is left out, since the frame has too many; --draw N traces one draw"),
            Some(recording) => recording.is_cut.then_some("the trace is too long, and its end is left out"),
        };
        let is_unshaded = self.recording.as_ref().is_some_and(|recording| recording.words.is_empty());
        let loss = if is_unshaded {
            Some("the shader did not run, since early tests ended the fragment")
        } else {
            loss
        };
        origin.into_iter().chain(loss)
    }

    /// More than one if the shader ran for each sample.
    fn invocations(&self) -> Vec<Invocation> {
        let (sites, mut reader) = (trace::sites(), Reader::default());
        let mut words = self.recording.as_ref().map_or(&[][..], |recording| &recording.words);
        while let Some(site) = words.split_off_first().and_then(|&number| sites.get(number as usize))
            && let Some(recorded) = words.split_off(..site.words)
        {
            reader.read(site, recorded);
        }
        reader.invocations
    }
}

#[derive(Default)]
struct Reader {
    invocations: Vec<Invocation>,
    /// The uniforms that have been shown.
    uniforms: rustc_hash::FxHashSet<String>,
    /// The latest pass at each depth of loops.
    passes: Vec<u32>,
    /// The source and the position of the latest deed.
    latest: (usize, Option<(Action, Position)>),
}

impl Reader {
    fn read(&mut self, site: &Site, words: &[u32]) {
        if let Event::Begin = site.event {
            let sample = words.first().copied().filter(|&sample| sample != u32::MAX);
            self.invocations.push(Invocation { sample, ..Invocation::default() });
            self.uniforms.clear();
        }
        let Some(invocation) = self.invocations.last_mut() else { return };
        let quote = |at| site.shader.as_ref().map(|(_, module)| module.quote(at));
        match site.event {
            Event::Begin => {}
            Event::Pass { at, depth, nesting } => {
                self.passes.resize(nesting + 1, 0);
                let (number, position) = (words[0], quote(at).map(|(_, it)| it.position).unwrap_or_default());
                let skipped = number.saturating_sub(std::mem::replace(&mut self.passes[nesting], number) + 1);
                invocation.entries.push((depth, Entry::Pass { position, number, skipped }));
            }
            Event::Step(ref step) => {
                let deed = deed(site, step, words);
                match (step.action, step.at.and_then(quote)) {
                    (Action::Input, _) => invocation.inputs.push(deed),
                    (Action::Output, _) => invocation.outputs.push(deed),
                    (Action::ReadUniform, _) if !self.uniforms.insert(deed.to_string()) => {}
                    (_, None) => invocation.stages.push(deed),
                    (_, Some((source, new))) => {
                        let place = step.at.map(|at| (step.action, at));
                        let (last_source, last_place) = std::mem::replace(&mut self.latest, (source, place));
                        match invocation.entries.last_mut() {
                            Some((depth, Entry::Statement { quote, deeds }))
                                if (*depth, last_source, quote.physical_line)
                                    == (step.depth, source, new.physical_line)
                                    && quote.excerpt == new.excerpt
                                    && (last_place != place || step.action != Action::Test) =>
                            {
                                deeds.push(deed)
                            }
                            _ => invocation
                                .entries
                                .push((step.depth, Entry::Statement { quote: new, deeds: vec![deed] })),
                        }
                    }
                }
            }
        }
    }
}

fn deed(site: &Site, step: &Step, mut words: &[u32]) -> Deed {
    let mut pieces = step.name.split("[]");
    let mut name = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        name += &format!("[{}]{piece}", words.split_off_first().map_or(0, |&index| index as i32));
    }
    let opaque_name =
        |word| site.shader.as_ref().map(|(program, _)| program.uniform_name(word)).unwrap_or_default();
    let fields = step.fields.iter().map(|field| {
        let count = field.used.as_ref().map_or(MAX_TRACED_WORDS.min(field.ty.words() as usize), Vec::len);
        let recorded = words.split_off(..count.min(words.len())).unwrap_or_default();
        let word = |index: usize| match &field.used {
            Some(used) => recorded.get(used.iter().position(|&it| it == index)?).copied(),
            None => recorded.get(index).copied(),
        };
        let end = field.used.as_ref().and_then(|used| used.last()).map_or(recorded.len(), |last| last + 1);
        (field.name.clone(), Type::to_string(&field.ty), Value::of(&field.ty, 0..end, &word, &opaque_name))
    });
    Deed { action: step.action, name, fields: fields.collect() }
}
