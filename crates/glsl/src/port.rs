//! Matches the outputs of one stage with the inputs of the next (OpenGL 4.6 section 7.4.1).
//!
//! Within a program the linker packs only the matched varyings. A separable program cannot know its neighbours, so
//! it packs all of its own, and a pipeline then moves each input to the place of its output. Either way a module's
//! `Input` offsets are the `Output` offsets of the stage before, and nothing is remapped while drawing.

use crate::unit::Traits;
use crate::{Module, Name, Storage, Type, VariableId};

/// A user-defined varying, as one stage declares it.
#[derive(Clone, Debug)]
pub struct Port {
    /// The name of its block and its position there.
    pub block: Option<(Name, usize)>,
    pub name: Name,
    /// The type of what one vertex holds.
    pub ty: Type,
    pub traits: Traits,
    /// Present if the module uses it.
    pub variable: Option<VariableId>,
}

/// What an input looks for among the outputs.
#[derive(PartialEq, Eq, Hash)]
pub enum PortKey {
    Location { location: u32, component: u32 },
    Name { block: Option<Name>, name: Name },
}

impl Port {
    pub fn name_key(&self) -> PortKey {
        PortKey::Name { block: self.block.as_ref().map(|(block, _)| block.clone()), name: self.name.clone() }
    }

    pub fn key(&self) -> PortKey {
        match self.traits.location {
            Some(location) => PortKey::Location { location, component: self.traits.component.unwrap_or(0) },
            None => self.name_key(),
        }
    }

    /// The word of this output that supplies the first word of `input`. By location that may be an inner one.
    fn word_for(&self, input: &Self) -> Option<u32> {
        if self.traits.patch != input.traits.patch {
            return None;
        }
        let PortKey::Location { location, component } = input.key() else {
            return (self.name_key() == input.name_key()).then_some(0);
        };
        let location = location.checked_sub(self.traits.location?).filter(|&it| it < self.ty.locations())?;
        let component = component.checked_sub(self.traits.component.unwrap_or(0))?;
        word_at(&self.ty, location, component)
    }

    fn matches_exactly(&self, input: &Self) -> bool {
        let qualifiers =
            |port: &Self| (port.traits.interpolation.or_smooth(), port.traits.patch, port.traits.precision);
        self.key() == input.key()
            && self.block == input.block
            && (self.block.is_none() || self.name == input.name)
            && self.ty == input.ty
            && same_field_precisions(&self.ty, &input.ty)
            && qualifiers(self) == qualifiers(input)
    }
}

/// The word of a flattened `ty` that is at this component of one of its own locations.
fn word_at(ty: &Type, mut location: u32, component: u32) -> Option<u32> {
    match ty {
        Type::Array(element, _) => {
            let each = element.locations();
            Some(location / each * element.words() + word_at(element, location % each, component)?)
        }
        Type::Struct(structure) => structure.fields.iter().zip(structure.field_offsets()).find_map(
            |(field, start)| match location.checked_sub(field.ty.locations()) {
                Some(rest) => {
                    location = rest;
                    None
                }
                None => Some(word_at(&field.ty, location, component).map(|word| start + word)),
            },
        )?,
        Type::Numeric(shape) => {
            let (each, words) = (shape.column_locations(), shape.words() / u32::from(shape.columns));
            let word = location % each * 4 + component;
            (word < words).then_some(location / each * words + word)
        }
        _ => None,
    }
}

/// Whether the fields of the structures in two equal types have the same precisions.
pub fn same_field_precisions(a: &Type, b: &Type) -> bool {
    let (Type::Struct(a), Type::Struct(b)) = (a.without_arrays(), b.without_arrays()) else { return true };
    a.fields
        .iter()
        .zip(&b.fields)
        .all(|(a, b)| a.precision == b.precision && same_field_precisions(&a.ty, &b.ty))
}

/// The ports with no location, by name.
fn unplaced(ports: &[Port]) -> Vec<&Port> {
    let mut unplaced: Vec<_> = ports.iter().filter(|port| port.traits.location.is_none()).collect();
    tiny_sort::stable::sort_by_key(&mut unplaced, |port| (port.traits.patch, &port.name));
    unplaced
}

/// The output that supplies `input`, and its word that supplies the first. Mesa pairs varyings that have no location
/// in order, so where no names match at all, that is done here too.
fn supplier<'a>(outputs: &'a [Port], inputs: &[Port], input: &Port) -> Option<(&'a Port, u32)> {
    let by_rule = |input: &Port| outputs.iter().find_map(|output| Some((output, output.word_for(input)?)));
    by_rule(input).or_else(|| {
        let inputs =
            Some(unplaced(inputs)).filter(|inputs| inputs.iter().all(|input| by_rule(input).is_none()))?;
        let (output, _) =
            unplaced(outputs).into_iter().zip(inputs).find(|&(_, paired)| std::ptr::eq(paired, input))?;
        (output.traits.patch == input.traits.patch).then_some((output, 0))
    })
}

/// A copy of `module` whose `inputs` lie where the `producer` has its outputs.
pub fn relocate(module: &Module, inputs: &[Port], producer: Option<(&[Port], &Module)>) -> Module {
    let source = |input: &Port| {
        let (outputs, producer) = producer?;
        let (output, word) = supplier(outputs, inputs, input)?;
        let fits = |offset: u32, components| offset + word + input.ty.words() <= components;
        match producer.variable(output.variable?).storage {
            Storage::Output { offset } if fits(offset, producer.output_components) => {
                Some(Storage::Input { offset: offset + word })
            }
            Storage::PatchOutput { offset } if fits(offset, producer.patch_components) => {
                Some(Storage::PatchInput { offset: offset + word })
            }
            _ => None,
        }
    };
    let mut module = module.clone();
    for input in inputs {
        if let Some(id) = input.variable {
            module.variables[id.0 as usize].storage = source(input).unwrap_or(Storage::Global);
        }
    }
    module
}

pub fn inexact_match(outputs: &[Port], inputs: &[Port]) -> Option<String> {
    if let Some(input) =
        inputs.iter().find(|input| !outputs.iter().any(|output| output.matches_exactly(input)))
    {
        return Some(format!(
            "no output has the name or location, type and qualifiers of input `{}'",
            input.name
        ));
    }
    let unread = outputs.iter().find(|output| !inputs.iter().any(|input| output.matches_exactly(input)));
    unread.map(|output| format!("no input matches output `{}'", output.name))
}
