//! Checks the locations and components that qualifiers give to inputs or outputs (GLSL 4.60 section 4.4.1).

use super::blocks::Declared;
use super::error::{Fault, Result};
use super::variable::Merged;
use crate::unit::{Mode, Traits};
use crate::{Numeric, Type};

/// The variable that has a component, and the type that it puts there.
type Owner<'v, 'a> = Option<(&'v Merged<'a>, Numeric)>;

struct Components<'v, 'a>(Vec<[Owner<'v, 'a>; 4]>);

/// Fails if `variables` do not fit in `locations`, if two have one component, or if unlike ones share a location.
pub fn check<'v, 'a: 'v>(variables: impl Iterator<Item = &'v Merged<'a>>, locations: u32) -> Result<()> {
    let mut components = Components(Vec::new());
    for variable in variables {
        let Some(location) = variable.declaration.traits.location else { continue };
        components.0.resize(locations as usize, [None; 4]);
        let (ty, blocks, stride) = match variable.block() {
            Some(block) => {
                let declared = Declared { shader: variable.shader, block };
                let blocks = declared.own_lengths().iter().copied().fold(1, u32::saturating_mul);
                (block.member_type(&variable.declaration), blocks, block_locations(declared))
            }
            None => (variable.vertex_type(), 1, 0),
        };
        for element in 0..blocks {
            components.claim(variable, ty, location.saturating_add(element.saturating_mul(stride)))?;
        }
    }
    Ok(())
}

/// The locations from one element of an array of blocks to the next.
fn block_locations(declared: Declared) -> u32 {
    let ranges = declared.members().filter_map(|member| {
        let first = member.traits.location?;
        Some(first..first.saturating_add(declared.block.member_type(member).locations()))
    });
    ranges.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).map_or(0, |all| all.end - all.start)
}

impl<'v, 'a> Components<'v, 'a> {
    /// Claims the components of a `ty` in `variable`, from this location on.
    fn claim(&mut self, variable: &'v Merged<'a>, ty: &Type, location: u32) -> Result<()> {
        if location.saturating_add(ty.locations()) > self.0.len() as u32 {
            return Fault::NoRoom(variable.declaration.name.clone(), self.0.len() as u32)
                .at(&[variable.site()]);
        }
        match ty {
            Type::Struct(structure) => {
                let mut next = location;
                for field in &structure.fields {
                    self.claim(variable, &field.ty, next)?;
                    next += field.ty.locations();
                }
                Ok(())
            }
            &Type::Numeric(shape) if !shape.is_matrix() => {
                let first = 4 * location + variable.declaration.traits.component.unwrap_or(0);
                (first..first + shape.words())
                    .try_for_each(|component| self.claim_one(variable, shape, component))
            }
            _ => ty.element().map_or(Ok(()), |(element, length)| {
                (0..length)
                    .try_for_each(|i| self.claim(variable, &element, location + i * element.locations()))
            }),
        }
    }

    fn claim_one(&mut self, variable: &'v Merged<'a>, shape: Numeric, component: u32) -> Result<()> {
        let name = &variable.declaration.name;
        let Some(owners) = self.0.get_mut(component as usize / 4) else {
            return Fault::NoRoom(name.clone(), self.0.len() as u32).at(&[variable.site()]);
        };
        if let Some((other, _)) = owners[component as usize % 4] {
            let what = if variable.declaration.mode == Mode::In { "input" } else { "output" };
            return Fault::Overlap(name.clone(), what).at(&[other.site(), variable.site()]);
        }
        if let Some(&(other, other_shape)) = owners.iter().flatten().next() {
            let class = |shape: Numeric| (shape.scalar.is_float(), shape.scalar.is_64_bit());
            let qualifiers = |it: &Traits| (it.interpolation.or_smooth(), it.centroid, it.sample, it.patch);
            let differ = |what| {
                Fault::Aliasing(name.clone(), other.declaration.name.clone(), what)
                    .at(&[other.site(), variable.site()])
            };
            if class(shape) != class(other_shape) {
                return differ("type");
            }
            if qualifiers(&variable.declaration.traits) != qualifiers(&other.declaration.traits) {
                return differ("qualifiers");
            }
        }
        owners[component as usize % 4] = Some((variable, shape));
        Ok(())
    }
}
