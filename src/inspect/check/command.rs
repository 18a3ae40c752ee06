//! The draw or dispatch that a finding is in.

use crate::inspect::json::Json;
use crate::raster::Topology;
use glsl::LinkedProgram;
use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

#[derive(Clone, Copy)]
pub enum Work {
    Draw(Topology),
    /// A bitmap or a pixel rectangle.
    Pixels,
    /// This many workgroups.
    Dispatch([u32; 3]),
}

pub struct Command {
    /// No other command in the process has it.
    pub serial: u32,
    pub frame: u64,
    /// Counts the frame's draws, or its dispatches, from 1.
    pub number: u64,
    pub work: Work,
    /// What the mode of a draw is called.
    pub mode_name: fn(Topology) -> String,
    pub programs: Vec<Arc<LinkedProgram>>,
    /// The kind, the name and the label of each object that it uses.
    pub objects: Vec<(&'static str, u32, String)>,
    /// The open debug groups, outermost first.
    pub groups: Vec<String>,
}

impl Command {
    fn noun(&self) -> &'static str {
        if matches!(self.work, Work::Dispatch(_)) { "dispatch" } else { "draw" }
    }

    /// "draw 3 of frame 1".
    pub fn title(&self) -> String {
        format!("{} {} of frame {}", self.noun(), self.number, self.frame)
    }

    pub fn labels(&self) -> impl Iterator<Item = &String> {
        self.groups
            .iter()
            .chain(self.objects.iter().map(|(.., label)| label))
            .filter(|label| !label.is_empty())
    }

    pub(super) fn add_members(&self, members: &mut Vec<(&'static str, Json)>) {
        members.extend([("frame", self.frame.into()), (self.noun(), self.number.into())]);
        members.extend(self.objects.iter().map(|&(kind, name, _)| (kind, name.into())));
        members.push(("labels", self.labels().map(|label| Json::from(&**label)).collect()));
    }
}

impl Display for Command {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self.work {
            Work::Draw(topology) => write!(f, "{} ({})", self.title(), (self.mode_name)(topology)),
            Work::Pixels => write!(f, "{} (pixels)", self.title()),
            Work::Dispatch([x, y, z]) => write!(f, "{} ({x}x{y}x{z} workgroups)", self.title()),
        }?;
        // Labels are the program's text, so their control characters are escaped.
        for (kind, name, label) in &self.objects {
            write!(f, ", {kind} {name}")?;
            if !label.is_empty() {
                write!(f, " {label:?}")?;
            }
        }
        for (depth, group) in self.groups.iter().enumerate() {
            write!(f, "{} {group:?}", if depth == 0 { ", in" } else { " >" })?;
        }
        Ok(())
    }
}
