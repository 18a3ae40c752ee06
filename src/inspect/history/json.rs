//! A history for tools: one JSON object on one line. Its strings are the driver's own, and need no escapes.

use super::{Call, Color, Event, Listing, Values};
use std::fmt::Display;

type Members = Vec<(&'static str, String)>;

fn object(members: Members) -> String {
    let members: Vec<String> = members.iter().map(|(name, value)| format!("\"{name}\":{value}")).collect();
    format!("{{{}}}", members.join(","))
}

fn array(elements: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(elements).join(","))
}

fn string(text: &str) -> String {
    format!("\"{text}\"")
}

/// JSON has no number for infinity or NaN, so they are strings.
fn number(value: impl Display) -> String {
    let text = value.to_string();
    if text.ends_with(|last: char| last.is_ascii_digit()) { text } else { string(&text) }
}

fn color(color: Color) -> String {
    array(color.channels().map(number))
}

fn values(values: &Values) -> String {
    object(vec![
        ("colors", array(values.colors.iter().copied().map(color))),
        ("depth", array(values.depth.iter().map(number))),
        ("stencil", array(values.stencil.iter().map(number))),
    ])
}

fn event(event: &Event) -> String {
    let mut members = match &event.call {
        Call::Clear => vec![("type", string("clear"))],
        Call::Draw { number: draw, what } => {
            vec![("type", string("fragment")), ("draw", number(draw)), ("mode", string(what))]
        }
        Call::Transfer(name) => vec![("type", string("transfer")), ("call", string(name))],
    };
    if let Some(fragment) = &event.fragment {
        members.extend([
            ("primitive", number(fragment.primitive)),
            ("facing", string(if fragment.is_front { "front" } else { "back" })),
            ("color", fragment.color.map_or("null".into(), color)),
            ("depth", number(fragment.depth())),
            ("covered", number(fragment.covered())),
            ("passed", number(fragment.passed())),
            ("outcome", string(fragment.outcome())),
        ]);
    }
    members.extend([
        ("framebuffer", number(event.framebuffer)),
        ("fate", string(&event.fate)),
        ("before", values(&event.before)),
        ("after", values(&event.after)),
    ]);
    object(members)
}

impl Listing<'_> {
    pub(super) fn json(&self) -> String {
        let mut members = vec![("pixel", array(self.pixel.map(number)))];
        if let Some((context, frame)) = self.frame {
            members.extend([
                ("context", number(context)),
                ("frame", number(frame.number)),
                ("size", array(frame.size.map(number))),
                ("color", color(frame.color)),
            ]);
        }
        members.push(("omitted", number(self.events.dropped)));
        members.push(("events", array(self.events.kept.iter().map(event))));
        object(members) + "\n"
    }
}
