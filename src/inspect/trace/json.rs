//! A trace for tools.

use super::{Deed, Entry, Traced};
use crate::inspect::json::Json;
use glsl::lower::Action;

fn action_name(action: Action) -> &'static str {
    match action {
        Action::Input => "input",
        Action::Output => "output",
        Action::ReadUniform | Action::Read => "read",
        Action::Assign => "assign",
        Action::Test => "test",
        Action::Switch => "switch",
        Action::Call => "call",
        Action::Return => "return",
        Action::Break => "break",
        Action::Continue => "continue",
        Action::Discard => "discard",
        Action::Sample => "sample",
        Action::ImageLoad => "image-load",
        Action::ImageStore => "image-store",
        Action::Atomic => "atomic",
        Action::Other => "other",
    }
}

/// The names that lowering gives the fields of a lookup, which become members.
const LOOKUP_FIELDS: [&str; 8] = ["at", "size", "offset", "lod", "bias", "level", "sample", "reference"];

fn deed(Deed { action, name, fields }: &Deed) -> Json {
    let mut members = vec![("action", action_name(*action).into())];
    members.extend((!name.is_empty()).then(|| ("name", name.as_str().into())));
    if *action == Action::Call {
        let arguments = fields.iter().map(|(name, ty, value)| {
            Json::Object(vec![
                ("name", name.as_str().into()),
                ("type", ty.as_str().into()),
                ("value", value.json()),
            ])
        });
        members.push(("arguments", arguments.collect()));
        return Json::Object(members);
    }
    for (index, (name, ty, value)) in fields.iter().enumerate() {
        match LOOKUP_FIELDS.into_iter().find(|known| known == name) {
            Some(known) => members.push((known, value.json())),
            None if index + 1 < fields.len() => members.push(("name", value.json())),
            None => members.extend([("type", ty.as_str().into()), ("value", value.json())]),
        }
    }
    Json::Object(members)
}

fn deeds(deeds: &[Deed]) -> Json {
    deeds.iter().map(deed).collect()
}

fn entry((depth, entry): &(usize, Entry)) -> Json {
    let mut members = match entry {
        Entry::Statement { quote, deeds: done } => vec![
            ("position", quote.position.as_str().into()),
            ("line", quote.excerpt.trim().into()),
            ("steps", deeds(done)),
        ],
        Entry::Pass { position, number, skipped } => {
            vec![
                ("position", position.as_str().into()),
                ("pass", (*number).into()),
                ("omitted", (*skipped).into()),
            ]
        }
    };
    members.push(("depth", (*depth).into()));
    Json::Object(members)
}

impl Traced {
    /// The members that a fragment or a dispatch gains.
    pub fn members(&self) -> [(&'static str, Json); 2] {
        let invocations = self.invocations().into_iter().map(|invocation| {
            Json::Object(vec![
                ("sample", invocation.sample.into()),
                ("inputs", deeds(&invocation.inputs)),
                ("stages", deeds(&invocation.stages)),
                ("statements", invocation.entries.iter().map(entry).collect()),
                ("outputs", deeds(&invocation.outputs)),
            ])
        });
        [("traces", invocations.collect()), ("notes", self.notes().map(Json::from).collect())]
    }
}
