//! Gives locations to vertex inputs and fragment outputs (OpenGL 4.6 sections 11.1.1 and 15.2.3).

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::aliasing;
use super::error::{Fault, Result};
use super::stage::LinkedStage;
use super::variable::Merged;
use crate::language::Since;
use crate::unit::{Declaration, Mode};
use crate::{Builtin, LIMITS, LinkOptions, Storage};

/// How many consecutive locations a variable takes. A 64-bit vector takes one, as any other.
fn span(variable: &Declaration) -> u32 {
    let columns = variable.ty.without_arrays().numeric().map_or(1, |shape| shape.columns);
    variable.ty.flat_length().saturating_mul(columns.into())
}

/// What the application has bound to the variable, under its name or that of its first element.
fn binding<T: Copy>(bindings: &BTreeMap<String, T>, variable: &Declaration) -> Option<T> {
    let first_element = || bindings.get(&format!("{}[0]", variable.name)).filter(|_| variable.ty.is_array());
    bindings.get(&*variable.name).or_else(first_element).copied()
}

struct Locations {
    /// A bit for each location.
    taken: u64,
    count: u32,
}

impl Locations {
    /// Takes the locations from `wanted`, or else the first free run. Returns the first, and whether
    /// any of them was taken already.
    fn take(&mut self, variable: &Merged, wanted: Option<u32>) -> Result<(u32, bool)> {
        let span = span(&variable.declaration);
        let bits = |first: u32| ((1u64 << span) - 1) << first;
        let mut fitting = 0..(self.count + 1).saturating_sub(span);
        let first = match wanted {
            Some(first) => Some(first).filter(|first| fitting.contains(first)),
            None => fitting.find(|&first| self.taken & bits(first) == 0),
        };
        let Some(first) = first else {
            return Fault::NoRoom(variable.declaration.name.clone(), self.count).at(&[variable.site()]);
        };
        let overlaps = self.taken & bits(first) != 0;
        self.taken |= bits(first);
        Ok((first, overlaps))
    }
}

/// The index of each active user-defined variable of `mode` and the place that it asks for. Those that
/// ask come first, and then the others, largest first so that gaps do not waste room.
fn requests<T>(
    linked: &LinkedStage,
    mode: Mode,
    asks: impl Fn(&Declaration) -> Option<T>,
) -> Vec<(usize, Option<T>)> {
    let variables = linked.variables.iter().enumerate().filter(|(_, v)| v.id.is_some() && v.is_user(mode));
    let mut requests: Vec<_> =
        variables.map(|(index, variable)| (index, asks(&variable.declaration))).collect();
    tiny_sort::stable::sort_by_key(&mut requests, |(index, wanted)| {
        (wanted.is_none(), Reverse(span(&linked.variables[*index].declaration)))
    });
    requests
}

/// OpenGL lets attributes share a location. OpenGL ES 3.0 does not, even inactive ones (section 2.12.5).
fn forbid_aliases(linked: &LinkedStage, asks: impl Fn(&Declaration) -> Option<u32>) -> Result<()> {
    let mut locations = Locations { taken: 0, count: LIMITS.vertex_attributes };
    for input in linked.variables.iter().filter(|variable| variable.is_user(Mode::In)) {
        // One that does not fit is an error only if it is active.
        if let Some(wanted) = asks(&input.declaration)
            && let Ok((_, true)) = locations.take(input, Some(wanted))
        {
            return Fault::Overlap(input.declaration.name.clone(), "input").at(&[input.site()]);
        }
    }
    Ok(())
}

pub fn attributes(linked: &mut LinkedStage, options: &LinkOptions) -> Result<()> {
    // gl_Vertex is generic attribute 0.
    let taken = linked.module.builtin_input(Builtin::Vertex).is_some().into();
    let mut locations = Locations { taken, count: LIMITS.vertex_attributes };
    let asks =
        |input: &Declaration| input.traits.location.or_else(|| binding(&options.attribute_locations, input));
    if linked.shaders.iter().any(|shader| shader.language.has_by_version(Since::ES3)) {
        forbid_aliases(linked, asks)?;
    }
    for (index, wanted) in requests(linked, Mode::In, asks) {
        let (location, _) = locations.take(&linked.variables[index], wanted)?;
        linked.place(index, Storage::Attribute { location });
    }
    Ok(())
}

pub fn outputs(linked: &mut LinkedStage, options: &LinkOptions) -> Result<()> {
    let counts = [LIMITS.draw_buffers, LIMITS.dual_source_draw_buffers];
    for (index, count) in (0..).zip(counts) {
        let outputs = linked.active().filter(|output| output.is_user(Mode::Out));
        aliasing::check(
            outputs.filter(|output| output.declaration.traits.index.unwrap_or(0) == index),
            count,
        )?;
    }
    let mut by_index = counts.map(|count| Locations { taken: 0, count });
    let asks = |output: &Declaration| {
        let explicit = output.traits.location.map(|location| (location, output.traits.index.unwrap_or(0)));
        explicit.or_else(|| binding(&options.output_locations, output))
    };
    let mut requests = requests(linked, Mode::Out, asks);
    // Outputs with a location qualifier may share its components, which is already checked.
    tiny_sort::stable::sort_by_key(&mut requests, |&(variable, _)| {
        linked.variables[variable].declaration.traits.location.is_none()
    });
    for (variable, wanted) in requests {
        let (output, index) = (&linked.variables[variable], wanted.map_or(0, |(_, index)| index.min(1)));
        let (location, overlaps) =
            by_index[index as usize].take(output, wanted.map(|(location, _)| location))?;
        if overlaps && output.declaration.traits.location.is_none() {
            return Fault::Overlap(output.declaration.name.clone(), "output").at(&[output.site()]);
        }
        linked.place(variable, Storage::FragmentOutput { location, index });
    }
    Ok(())
}
