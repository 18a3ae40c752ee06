//! `location` and `component` on inputs and outputs (GLSL 4.60 sections 4.4.1 and 4.4.2).

use super::Checker;
use super::qualifiers::{Class, Qualifiers};
use crate::language::Feature;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::Declaration;

impl Checker<'_> {
    pub(super) fn check_component(&self, variable: &Declaration) -> Result<()> {
        let Declaration { ref ty, at, traits, .. } = *variable;
        let Some(component) = traits.component else { return Ok(()) };
        ensure!(traits.location.is_some(), at, Needs("component", "a `location'"));
        let Some(shape) = ty.without_arrays().numeric().filter(|shape| !shape.is_matrix()) else {
            return Problem::BadType("something with a `component'", ty.clone()).at(at);
        };
        ensure!(component.is_multiple_of(shape.scalar.words()), at, Misaligned("component", 2));
        ensure!(component + shape.words() <= 4, at, ComponentOverflow(ty.clone(), component));
        Ok(())
    }

    /// Gives each member of an input or output block its location, if the block or its members have any.
    /// `is_array` does not count an array over vertices.
    pub(super) fn locate_members(
        &self,
        block: &Qualifiers,
        is_array: bool,
        members: &mut [Declaration],
        at: Position,
    ) -> Result<()> {
        let located = members.iter().filter(|member| member.traits.location.is_some()).count();
        if located > 0 {
            self.require(Feature::MEMBER_LOCATIONS, at)?;
            ensure!(!is_array, at, Qualifier("location", "a member of an array of blocks"));
        }
        match block.has(Class::Location) {
            true => self.require(Feature::VARYING_LOCATIONS, at)?,
            false => {
                ensure!(located == 0 || located == members.len(), at, MemberLocations);
            }
        }
        let mut next = block.traits.location;
        for member in &mut *members {
            member.traits.location = member.traits.location.or(next);
            next = member.traits.location.map(|location| location.saturating_add(member.ty.locations()));
        }
        // Whether members that name components can share a location is for linking to say.
        let whole =
            members.iter().filter(|member| member.traits.component.is_none() && member.ty.words() >= 4);
        let mut whole: Vec<_> = whole.filter_map(|member| Some((member.traits.location?, member))).collect();
        tiny_sort::stable::sort_by_key(&mut whole, |&(location, _)| location);
        for pair in whole.windows(2) {
            let [(first, earlier), (second, later)] = [pair[0], pair[1]];
            let is_apart = first.saturating_add(earlier.ty.locations()) <= second;
            ensure!(is_apart, later.at, Overlap("location", later.name.clone()));
        }
        Ok(())
    }
}
