//! Turns the numbers that a shader reports into a finding.

use super::finding::Place;
use super::{Command, Excerpt, Finding, Work};
use crate::inspect::json::Json;
use crate::routines::shader::check::invocation::{MEMBER_BITS, PIXEL_BITS, STAGE_SHIFT};
use crate::routines::shader::check::records::detail;
use crate::routines::shader::check::{Outcome, Site, kind_of};
use glsl::Stage;
use std::sync::Arc;

impl Site {
    pub fn excerpt(&self) -> Option<Excerpt> {
        Some(Excerpt::new(self.program.module(self.stage)?, self.at?))
    }
}

/// Very large and very small numbers are shown with an exponent.
fn float_text(value: f32) -> String {
    if value == 0.0 || (1e-4..1e9).contains(&value.abs()) { value.to_string() } else { format!("{value:?}") }
}

/// The invocation of `command` that has this identity, in words.
fn other_invocation(site: &Site, command: &Command, identity: u32) -> String {
    let split = |index: u32, [width, height, _]: [u32; 3]| {
        [index % width, index / width % height, index / width / height]
    };
    let size = site.program.module(Stage::Compute).and_then(|module| module.layout.local_size);
    let number = identity & ((1 << STAGE_SHIFT) - 1);
    let low = |bits: u32| identity & ((1 << bits) - 1);
    let numbers = match (site.stage, command.work, size) {
        (Stage::Compute, Work::Dispatch(workgroups), Some(size)) => {
            let (workgroup, member) =
                (split(identity >> MEMBER_BITS, workgroups), split(low(MEMBER_BITS), size));
            [0, 1, 2].map(|axis| workgroup[axis] * size[axis] + member[axis])
        }
        (Stage::Fragment, ..) => {
            return format!("a fragment at pixel {},{}", low(PIXEL_BITS), number >> PIXEL_BITS);
        }
        (Stage::TessControl | Stage::Geometry, ..) => [number >> MEMBER_BITS, low(MEMBER_BITS), 0],
        _ => return "another vertex".into(),
    };
    Place(site.stage, numbers).to_string()
}

/// The finding of `site`, which noted `values` in `command`. `earlier` finds a command by its serial number.
pub fn explain(
    site: &Site,
    values: &[u32],
    command: &Arc<Command>,
    earlier: &dyn Fn(u32) -> Option<Arc<Command>>,
) -> Option<Finding> {
    let mut finding = Finding::new(kind_of(site.hazard?), String::new());
    (finding.gist, finding.excerpt, finding.command) =
        (site.text.to_string(), site.excerpt(), Some(command.clone()));
    let (mut values, mut parts) = (values.iter().copied(), site.text.split('{'));
    finding.message.extend(parts.next());
    for part in parts {
        let (letter, rest) = part.split_once('}')?;
        let mut note_access = |what: &str, detail: Option<u32>, command: &Command| {
            let excerpt = detail.and_then(|detail| Site::of_access(detail, &command.programs)?.excerpt());
            finding.notes.extend(excerpt.map(|excerpt| (format!("the {what} is"), Some(excerpt))));
        };
        let (text, number) = match (letter, values.next()) {
            (_, None) => ("?".into(), None),
            ("f", Some(bits)) => (float_text(f32::from_bits(bits)), Some(Json::number(f32::from_bits(bits)))),
            ("i", Some(bits)) => ((bits as i32).to_string(), Some((bits as i32).into())),
            ("c", Some(serial)) => {
                let (writer, detail) = (earlier(serial), values.next());
                writer.iter().for_each(|writer| note_access("write", detail, writer));
                (writer.map_or("an earlier command".into(), |writer| writer.title()), None)
            }
            ("o", Some(outcome)) => {
                let (identity, detail) = (values.next()?, values.next()?);
                note_access("other access", Some(detail), command);
                let is_read = outcome == Outcome::RacesWithRead as u32;
                let verb = if is_read {
                    "read"
                } else if detail & (detail::IS_ATOMIC | detail::FOLLOWS_STORE) == detail::IS_ATOMIC {
                    "updated atomically"
                } else {
                    "written"
                };
                let has_company = detail & (detail::HAS_PEERS | detail::HAS_STRANGERS) != 0;
                (
                    format!(
                        "{verb} by {}{}",
                        other_invocation(site, command, identity),
                        if has_company { " and others" } else { "" }
                    ),
                    None,
                )
            }
            (_, Some(bits)) => (bits.to_string(), Some(bits.into())),
        };
        finding.message.extend([&text, rest]);
        finding.values.extend(number);
    }
    Some(finding)
}
