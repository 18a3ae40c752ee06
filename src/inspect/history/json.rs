//! A history for tools: one JSON object on one line.

use super::{Call, ChosenDraw, Color, Event, Listing, Values};
use crate::inspect::json::Json;
use crate::inspect::trace::Traced;

fn color(Color(channels): Color) -> Json {
    Json::numbers(&channels)
}

fn values(values: &Values) -> Json {
    Json::Object(vec![
        ("colors", Json::Array(values.colors.iter().copied().map(color).collect())),
        ("depth", Json::numbers(&values.depth)),
        ("stencil", Json::numbers(&values.stencil)),
    ])
}

fn event(event: &Event) -> Json {
    let mut members = match &event.call {
        Call::Clear => vec![("type", Json::from("clear"))],
        Call::Draw { number: draw, what } => {
            vec![("type", Json::from("fragment")), ("draw", (*draw).into()), ("mode", what.as_str().into())]
        }
        Call::Transfer(name) => vec![("type", Json::from("transfer")), ("call", (*name).into())],
    };
    if let Some(fragment) = &event.fragment {
        members.extend([
            ("primitive", Json::number(fragment.primitive)),
            ("facing", Json::from(if fragment.is_front { "front" } else { "back" })),
            ("color", fragment.color.map_or(Json::Null, color)),
            ("depth", Json::number(fragment.depth())),
            ("covered", Json::number(fragment.covered())),
            ("passed", Json::number(fragment.passed())),
            ("outcome", Json::from(fragment.outcome())),
        ]);
    }
    members.extend([
        ("framebuffer", Json::number(event.framebuffer)),
        ("fate", Json::from(&*event.fate)),
        ("before", values(&event.before)),
        ("after", values(&event.after)),
    ]);
    members.extend(event.traced.iter().flat_map(Traced::members));
    Json::Object(members)
}

impl Listing<'_> {
    pub(super) fn json(&self) -> String {
        let mut members = vec![("pixel", Json::numbers(&self.pixel))];
        if let Some((context, frame)) = self.frame {
            members.extend([
                ("context", context.into()),
                ("frame", frame.number.into()),
                ("size", Json::numbers(&frame.size)),
                ("color", frame.color.map(color).into()),
            ]);
            if let Some(ChosenDraw { number, framebuffer }) = frame.draw {
                members.extend([("draw", number.into()), ("framebuffer", framebuffer.into())]);
            }
        }
        members.push(("omitted", self.events.dropped.into()));
        members.push(("events", Json::Array(self.events.kept.iter().map(event).collect())));
        format!("{}\n", Json::Object(members))
    }
}
