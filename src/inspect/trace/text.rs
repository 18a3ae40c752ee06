//! A trace for people: each statement as it is written, and under it what it did.

use super::{Deed, Entry, Traced};
use glsl::lower::Action;
use std::fmt::{self, Display, Formatter};

/// The width of the column of positions.
const MARGIN: usize = 16;

impl Display for Traced {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.notes().try_for_each(|note| writeln!(f, "    note: {note}"))?;
        let line = |f: &mut Formatter, margin: &str, depth: usize, text: &dyn Display| {
            writeln!(f, "    {margin:width$} {:indent$}{text}", "", width = MARGIN - 5, indent = 4 * depth)
        };
        for invocation in self.invocations() {
            invocation.sample.iter().try_for_each(|sample| writeln!(f, "    sample {sample}"))?;
            invocation.inputs.iter().try_for_each(|deed| line(f, "input", 0, deed))?;
            invocation.stages.iter().try_for_each(|deed| line(f, "stage", 0, deed))?;
            for (depth, entry) in &invocation.entries {
                match entry {
                    Entry::Statement { quote, deeds } => {
                        line(f, &quote.position, *depth, &quote.excerpt.trim())?;
                        let mut shown = deeds.iter().filter(|deed| deed.action != Action::Other);
                        shown.try_for_each(|deed| line(f, "", *depth, &format_args!("| {deed}")))?;
                    }
                    &Entry::Pass { ref position, number, skipped } => {
                        match (number - skipped, number - 1) {
                            _ if skipped == 0 => Ok(()),
                            (first, last) if first == last => line(
                                f,
                                "",
                                *depth,
                                &format_args!("... pass {first} is left out; --trace-passes N shows more"),
                            ),
                            (first, last) => line(
                                f,
                                "",
                                *depth,
                                &format_args!(
                                    "... passes {first} to {last} are left out; --trace-passes N shows more"
                                ),
                            ),
                        }?;
                        line(f, position, *depth, &format_args!("-- pass {number} --"))?;
                    }
                }
            }
            invocation.outputs.iter().try_for_each(|deed| line(f, "output", 0, deed))?;
        }
        Ok(())
    }
}

impl Deed {
    /// Such as `albedo at (0.5, 0.25)`, for a texture or an image.
    fn place(&self) -> String {
        match &self.fields[..] {
            [(_, _, resource), (_, _, at), _, ..] => format!("{resource} at {at}"),
            _ => self.name.clone(),
        }
    }

    /// What is between a lookup's coordinates and its result.
    fn circumstances(&self) -> String {
        let between = self.fields.get(2..self.fields.len() - 1).unwrap_or_default();
        let words = between.iter().map(|(name, _, value)| match name.as_str() {
            "size" => {
                let sides: Vec<String> = value.components().iter().map(ToString::to_string).collect();
                if sides[0] == "0" {
                    "the texture is incomplete".into()
                } else {
                    format!("{} texels", sides.join("x"))
                }
            }
            // Coordinates that do not change have no logarithm, and the sampler stops at a large number.
            "lod" if value.to_string().parse().is_ok_and(|lod: f32| lod < -60.0) => "LOD -inf".into(),
            "lod" => format!("LOD {value}"),
            _ => format!("{name} {value}"),
        });
        words.map(|words| format!(", {words}")).collect()
    }
}

impl Display for Deed {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (name, value) =
            (&self.name, self.fields.last().map(|(_, _, value)| value.to_string()).unwrap_or_default());
        match self.action {
            Action::Input | Action::Output | Action::Assign => write!(f, "{name} = {value}"),
            Action::ReadUniform | Action::Read => write!(f, "{name} is {value}"),
            Action::Test => write!(f, "the condition is {value}"),
            Action::Switch => write!(f, "the selector is {value}"),
            Action::Call => {
                let arguments: Vec<String> =
                    self.fields.iter().map(|(name, _, value)| format!("{name} = {value}")).collect();
                write!(f, "calls {name}({})", arguments.join(", "))
            }
            Action::Return if value.is_empty() => f.write_str("returns"),
            Action::Return => write!(f, "returns {value}"),
            Action::Break => f.write_str("breaks"),
            Action::Continue => f.write_str("continues"),
            Action::Discard => f.write_str("discards"),
            Action::Sample | Action::ImageLoad => {
                write!(f, "{} is {value}{}", self.place(), self.circumstances())
            }
            Action::ImageStore => write!(f, "{} = {value}", self.place()),
            Action::Atomic => write!(f, "{} was {value}", self.place()),
            Action::Other => Ok(()),
        }
    }
}
