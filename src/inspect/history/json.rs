//! A history for tools: one JSON object on one line.

use super::{Call, Color, Event, Listing, Values};
use serde_core::ser::{Serialize, SerializeMap, Serializer};

/// What a history is made of. Unlike `serde_json::Value`, an object keeps the order of its members.
enum Json {
    Null,
    Text(String),
    Integer(i64),
    Float(f32),
    Array(Vec<Json>),
    Object(Vec<(&'static str, Json)>),
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_none(),
            Self::Text(text) => serializer.serialize_str(text),
            Self::Integer(value) => serializer.serialize_i64(*value),
            Self::Float(value) => serializer.serialize_f32(*value),
            Self::Array(elements) => serializer.collect_seq(elements),
            Self::Object(members) => {
                let mut map = serializer.serialize_map(Some(members.len()))?;
                members.iter().try_for_each(|(name, value)| map.serialize_entry(name, value))?;
                map.end()
            }
        }
    }
}

fn text(text: &str) -> Json {
    Json::Text(text.into())
}

/// A whole number has no fraction. JSON has no number for infinity or NaN, so they are strings.
fn number(value: impl Into<f64>) -> Json {
    let value: f64 = value.into();
    match value as i64 {
        _ if !value.is_finite() => Json::Text(value.to_string()),
        whole if whole as f64 == value => Json::Integer(whole),
        _ => Json::Float(value as f32),
    }
}

fn numbers<T: Into<f64> + Copy>(values: &[T]) -> Json {
    Json::Array(values.iter().copied().map(number).collect())
}

fn color(Color(channels): Color) -> Json {
    numbers(&channels)
}

fn values(values: &Values) -> Json {
    Json::Object(vec![
        ("colors", Json::Array(values.colors.iter().copied().map(color).collect())),
        ("depth", numbers(&values.depth)),
        ("stencil", numbers(&values.stencil)),
    ])
}

fn event(event: &Event) -> Json {
    let mut members = match &event.call {
        Call::Clear => vec![("type", text("clear"))],
        Call::Draw { number: draw, what } => {
            vec![("type", text("fragment")), ("draw", number(*draw as f64)), ("mode", text(what))]
        }
        Call::Transfer(name) => vec![("type", text("transfer")), ("call", text(name))],
    };
    if let Some(fragment) = &event.fragment {
        members.extend([
            ("primitive", number(fragment.primitive)),
            ("facing", text(if fragment.is_front { "front" } else { "back" })),
            ("color", fragment.color.map_or(Json::Null, color)),
            ("depth", number(fragment.depth())),
            ("covered", number(fragment.covered())),
            ("passed", number(fragment.passed())),
            ("outcome", text(fragment.outcome())),
        ]);
    }
    members.extend([
        ("framebuffer", number(event.framebuffer)),
        ("fate", text(&event.fate)),
        ("before", values(&event.before)),
        ("after", values(&event.after)),
    ]);
    Json::Object(members)
}

impl Listing<'_> {
    pub(super) fn json(&self) -> String {
        let mut members = vec![("pixel", numbers(&self.pixel))];
        if let Some((context, frame)) = self.frame {
            members.extend([
                ("context", number(context as f64)),
                ("frame", number(frame.number as f64)),
                ("size", numbers(&frame.size)),
                ("color", color(frame.color)),
            ]);
        }
        members.push(("omitted", number(self.events.dropped as f64)));
        members.push(("events", Json::Array(self.events.kept.iter().map(event).collect())));
        serde_json::to_string(&Json::Object(members)).expect("every key is a string") + "\n"
    }
}
