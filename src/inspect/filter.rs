//! Which messages `glDebugMessageControl` lets through.

use super::{Kind, Message, Severity, Source};

/// A set of messages. None stands for any value.
#[derive(Clone, Copy, PartialEq)]
pub struct Selection {
    pub source: Option<Source>,
    pub kind: Option<Kind>,
    pub id: Option<u32>,
    pub severity: Option<Severity>,
}

impl Selection {
    fn includes(&self, other: &Self) -> bool {
        fn admits<T: PartialEq>(wide: Option<T>, narrow: Option<T>) -> bool {
            wide.is_none() || wide == narrow
        }
        admits(self.source, other.source)
            && admits(self.kind, other.kind)
            && admits(self.id, other.id)
            && admits(self.severity, other.severity)
    }
}

/// The last rule that matches a message decides.
#[derive(Clone, Default)]
pub(super) struct Filter(Vec<(Selection, bool)>);

impl Filter {
    pub fn set(&mut self, selection: Selection, is_enabled: bool) {
        self.0.retain(|(older, _)| !selection.includes(older));
        self.0.push((selection, is_enabled));
    }

    pub fn passes(&self, &Message { source, kind, id, severity, .. }: &Message) -> bool {
        let exact =
            Selection { source: Some(source), kind: Some(kind), id: Some(id), severity: Some(severity) };
        let rule = self.0.iter().rfind(|(selection, _)| selection.includes(&exact));
        rule.map_or(severity != Severity::Low, |&(_, is_enabled)| is_enabled)
    }
}
