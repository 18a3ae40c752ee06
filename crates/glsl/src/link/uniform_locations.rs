//! Gives locations to uniforms and subroutine uniforms (GLSL 4.60 section 4.4.3).

use std::ops::Range;

use super::error::{Fault, Result};
use super::variable::Merged;
use crate::{Type, UniformLocation};

/// Each basic value in a `ty` has a location.
pub fn location_count(ty: &Type) -> u32 {
    let each = match ty.without_arrays() {
        Type::Struct(structure) => {
            structure.fields.iter().map(|field| location_count(&field.ty)).fold(0, u32::saturating_add)
        }
        _ => 1,
    };
    each.saturating_mul(ty.flat_length())
}

pub struct UniformLocations {
    locations: Vec<UniformLocation>,
    /// None before this one is unused.
    first_unused: usize,
    limit: u32,
}

impl UniformLocations {
    pub fn new(limit: u32) -> Self {
        Self { locations: Vec::new(), first_unused: 0, limit }
    }

    /// Makes room for `count` locations from `first`.
    fn range(&mut self, uniform: &Merged, first: u32, count: u32) -> Result<Range<usize>> {
        let end = first.saturating_add(count);
        if end > self.limit {
            return Fault::NoRoom(uniform.declaration.name.clone(), self.limit).at(&[uniform.site()]);
        }
        self.locations.resize(self.locations.len().max(end as usize), UniformLocation::Unused);
        Ok(first as usize..end as usize)
    }

    /// Sets aside the locations that a qualifier names, whether or not the uniform is active.
    pub fn reserve(&mut self, uniform: &Merged) -> Result<()> {
        let Some(first) = uniform.declaration.traits.location else { return Ok(()) };
        for location in self.range(uniform, first, location_count(&uniform.declaration.ty))? {
            if std::mem::replace(&mut self.locations[location], UniformLocation::Inactive)
                != UniformLocation::Unused
            {
                return Fault::Overlap(uniform.declaration.name.clone(), "uniform").at(&[uniform.site()]);
            }
        }
        Ok(())
    }

    fn first_unused_run(&mut self, count: u32) -> u32 {
        let is_used = |location: &UniformLocation| *location != UniformLocation::Unused;
        self.first_unused += self.locations[self.first_unused..].iter().take_while(|it| is_used(it)).count();
        let mut first = self.first_unused;
        while let Some(used) = self.locations[first..].iter().take(count as usize).position(is_used) {
            first += used + 1;
        }
        first as u32
    }

    /// Gives consecutive locations to a part of `uniform`, which is a `ty` and has this `index` in its list.
    /// They start at `reserved`, if there is one. Returns the first.
    pub fn assign(
        &mut self,
        uniform: &Merged,
        ty: &Type,
        reserved: Option<u32>,
        index: usize,
    ) -> Result<u32> {
        let count = location_count(ty);
        let first = reserved.unwrap_or_else(|| self.first_unused_run(count));
        for (element, location) in (0..).zip(self.range(uniform, first, count)?) {
            self.locations[location] = UniformLocation::Active { uniform: index as u32, element };
        }
        Ok(first)
    }

    pub fn finish(self) -> Vec<UniformLocation> {
        self.locations
    }
}
