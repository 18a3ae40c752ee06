//! Lays out the default uniform block and the built-in uniforms, which all stages share.

use rustc_hash::FxHashMap;

use super::counters::Counters;
use super::error::{Fault, Result, check_limit};
use super::leaves::{Leaf, Names, is_aggregate};
use super::reach;
use super::stage::LinkedStage;
use super::uniform_locations::{UniformLocations, location_count};
use super::variable::Merged;
use crate::unit::{Declaration, Initializer, Mode, Origin};
use crate::{ImageSlot, LIMITS, LinkedProgram, SamplerSlot, Stages, StateSlot, Storage, Type, UniformPlace};

/// One uniform across the program.
struct Shared<'a> {
    merged: Merged<'a>,
    /// Where it is active: the position of the stage, and the index of the variable in it.
    uses: Vec<(usize, usize)>,
}

struct Lister<'p> {
    program: &'p mut LinkedProgram,
    names: &'p mut Names,
    locations: UniformLocations,
    counters: Counters,
}

pub fn assign(stages: &mut [LinkedStage], names: &mut Names, program: &mut LinkedProgram) -> Result<()> {
    stages.iter().try_for_each(check_limits)?;
    let mut shared = share(stages)?;
    shared.retain(|uniform| uniform.merged.block().is_none());
    let mut locations = UniformLocations::new(LIMITS.uniform_locations);
    shared.iter().try_for_each(|uniform| locations.reserve(&uniform.merged))?;
    shared.retain(|uniform| !uniform.uses.is_empty());
    tiny_sort::stable::sort_by_key(&mut shared, |uniform| uniform.merged.declaration.origin != Origin::User);
    let mut lister = Lister { program, names, locations, counters: Counters::default() };
    for Shared { merged, uses } in shared {
        let used_in = uses.iter().map(|&(position, _)| stages[position].stage()).collect();
        let first_sampler = lister.program.samplers.len();
        let storage = lister.add_variable(&merged, used_in)?;
        if let Storage::Uniform { offset } = storage
            && merged.declaration.ty.contains_sampler()
            && is_aggregate(&merged.declaration.ty)
        {
            narrow_stages(&mut lister.program.samplers[first_sampler..], offset, &uses, stages);
        }
        uses.into_iter().for_each(|(position, index)| stages[position].place(index, storage));
    }
    program.locations = lister.locations.finish();
    for linked in stages {
        let buffers = program.counter_buffers.iter().filter(|buffer| buffer.stages.contains(linked.stage()));
        let most = LIMITS.atomic_counter_buffers;
        check_limit(linked.stage(), "atomic counter buffers", buffers.count() as u64, most)?;
        add_tables(linked, program);
    }
    Ok(())
}

/// Leaves each of the samplers of the uniform at `offset` with only the stages that can reach it.
fn narrow_stages(samplers: &mut [SamplerSlot], offset: u32, uses: &[(usize, usize)], stages: &[LinkedStage]) {
    samplers.iter_mut().for_each(|slot| slot.stages = Stages::NONE);
    for &(position, index) in uses {
        let linked = &stages[position];
        for words in
            linked.variables[index].id.iter().flat_map(|&id| reach::mentioned_words(&linked.module, id))
        {
            let reached = samplers.iter_mut().filter(|slot| words.contains(&(slot.offset - offset)));
            reached.for_each(|slot| slot.stages.insert(linked.stage()));
        }
    }
}

/// How many values of a kind a `ty` holds.
fn count(ty: &Type, is_of_kind: fn(&Type) -> bool) -> u64 {
    let each = match ty.without_arrays() {
        Type::Struct(structure) => structure.fields.iter().map(|field| count(&field.ty, is_of_kind)).sum(),
        basic if is_of_kind(basic) => basic.words().into(),
        _ => 0,
    };
    each * u64::from(ty.flat_length())
}

fn check_limits(linked: &LinkedStage) -> Result<()> {
    let own =
        linked.active().filter(|variable| variable.is_user(Mode::Uniform) && variable.block().is_none());
    let types: Vec<Type> = own.map(|variable| active_type(&variable.declaration)).collect();
    let check = |what, is_of_kind, most: u32| {
        check_limit(linked.stage(), what, types.iter().map(|ty| count(ty, is_of_kind)).sum::<u64>(), most)
    };
    check("uniform components", |ty| !ty.is_opaque(), LIMITS.uniform_components)?;
    check("samplers", |ty| matches!(ty, Type::Sampler(_)), LIMITS.texture_image_units)?;
    check("images", |ty| matches!(ty, Type::Image(_)), LIMITS.image_uniforms)?;
    check("atomic counters", |ty| *ty == Type::AtomicCounter, LIMITS.atomic_counters)
}

impl Lister<'_> {
    /// Gives `uniform` its words and lists its parts. Returns where it lives.
    fn add_variable(&mut self, uniform: &Merged, stages: Stages) -> Result<Storage> {
        let (variable, program) = (&uniform.declaration, &mut *self.program);
        let (offset, ty) = (program.uniform_words.len() as u32, active_type(variable));
        match &variable.initializer {
            Some(Initializer::Constant(words)) => program.uniform_words.extend_from_slice(words),
            _ => program.uniform_words.resize((offset + ty.words()) as usize, 0),
        }
        let leaves = Leaf::flattened(variable.name.to_string(), &ty, offset).split(self.names)?;
        if let Origin::State(state) = variable.origin {
            program.state.push(StateSlot { state, offset, elements: ty.array_length().unwrap_or(1) });
            program
                .uniforms
                .extend(leaves.into_iter().map(|leaf| leaf.into_uniform(UniformPlace::State, stages)));
            return Ok(Storage::State { state, offset });
        }
        let (mut location, mut unit) = (variable.traits.location, variable.traits.binding);
        for leaf in leaves {
            let place = if *leaf.ty.without_arrays() == Type::AtomicCounter {
                self.counters.add(uniform, &leaf, leaf.offset - offset, stages, self.program)?
            } else {
                self.add_units(uniform, &leaf, &mut unit, stages)?;
                let first = self.locations.assign(uniform, leaf.ty, location, self.program.uniforms.len())?;
                location = location.map(|_| first + location_count(leaf.ty));
                UniformPlace::Default { location: first, offset: leaf.offset }
            };
            self.program.uniforms.push(leaf.into_uniform(place, stages));
        }
        self.program.settable_words = self.program.uniform_words.len();
        Ok(Storage::Uniform { offset })
    }

    /// Lists the samplers or images of `leaf`. If there is a `next_unit`, they start on consecutive units.
    fn add_units(
        &mut self,
        uniform: &Merged,
        leaf: &Leaf,
        next_unit: &mut Option<u32>,
        stages: Stages,
    ) -> Result<()> {
        let (program, traits) = (&mut *self.program, &uniform.declaration.traits);
        let offsets = leaf.offset..leaf.offset + leaf.ty.flat_length();
        let units = match *leaf.ty.without_arrays() {
            Type::Sampler(kind) => {
                program.samplers.extend(offsets.clone().map(|offset| SamplerSlot { kind, offset, stages }));
                LIMITS.combined_texture_image_units
            }
            Type::Image(kind) => {
                let slot =
                    |offset| ImageSlot { kind, format: traits.format, memory: traits.memory, offset, stages };
                program.images.extend(offsets.clone().map(slot));
                LIMITS.image_units
            }
            _ => return Ok(()),
        };
        let Some(unit) = next_unit else { return Ok(()) };
        for offset in offsets {
            if *unit >= units {
                return Fault::Binding(uniform.declaration.name.clone(), units).at(&[uniform.site()]);
            }
            program.uniform_words[offset as usize] = *unit;
            *unit += 1;
        }
        Ok(())
    }
}

fn add_tables(linked: &mut LinkedStage, program: &mut LinkedProgram) {
    for index in 0..linked.variables.len() {
        if let Merged {
            declaration: Declaration { origin: Origin::Table, initializer, .. }, id: Some(_), ..
        } = &linked.variables[index]
            && let Some(Initializer::Constant(words)) = initializer
        {
            let offset = program.uniform_words.len() as u32;
            program.uniform_words.extend_from_slice(words);
            linked.place(index, Storage::Uniform { offset });
        }
    }
}

/// Every uniform and buffer variable that any stage declares, once it is known that the declarations agree.
fn share<'a>(stages: &[LinkedStage<'a>]) -> Result<Vec<Shared<'a>>> {
    let mut shared: Vec<Shared> = Vec::new();
    let mut by_key = FxHashMap::default();
    for (position, linked) in stages.iter().enumerate() {
        // Each stage has its own subroutine uniforms.
        let is_shared = |variable: &Declaration| {
            variable.mode.is_buffer_backed() && !matches!(variable.ty.without_arrays(), Type::Subroutine(_))
        };
        let uniforms = linked.variables.iter().enumerate().filter(|(_, v)| is_shared(&v.declaration));
        for (index, variable) in uniforms {
            let slot = *by_key.entry(variable.key()).or_insert(shared.len());
            match shared.get_mut(slot) {
                Some(Shared { merged, .. }) => {
                    let longest = longest_implicit(merged, variable)?;
                    merged.absorb(longest.as_ref().unwrap_or(variable))?;
                }
                None => shared.push(Shared { merged: variable.clone(), uses: Vec::new() }),
            }
            shared[slot].uses.extend(variable.id.map(|_| (position, index)));
        }
    }
    Ok(shared)
}

/// Each stage sizes an array declared with `[]` by its own uses. Where that made two stages differ, this
/// gives `old` the greater length, and returns `new` with it too.
fn longest_implicit<'a>(old: &mut Merged<'a>, new: &Merged<'a>) -> Result<Option<Merged<'a>>> {
    let (a, b) = (&old.declaration.ty, &new.declaration.ty);
    let (shorter, longer) = if a.words() < b.words() { (&*old, b) } else { (new, a) };
    if a == b || !shorter.implicitly_sized {
        return Ok(None);
    }
    if !longer.is_array() || a.without_arrays() != b.without_arrays() {
        return Fault::Types(new.declaration.name.clone(), a.clone(), b.clone())
            .at(&[old.site(), new.site()]);
    }
    let mut new = new.clone();
    new.declaration.ty = longer.clone();
    old.declaration.ty = new.declaration.ty.clone();
    Ok(Some(new))
}

/// An array ends at the last element that the code can reach (OpenGL 4.6 section 7.3.1.1), unless the shader
/// has given the other elements values or places.
fn active_type(variable: &Declaration) -> Type {
    let Declaration { ty, traits, initializer, usage, .. } = variable;
    let is_placed = traits.location.is_some() || traits.binding.is_some() || traits.offset.is_some();
    match ty {
        Type::Array(element, _) if initializer.is_none() && !is_placed && !element.is_array() => {
            Type::Array(element.clone(), usage.elements[0].max(1))
        }
        _ => ty.clone(),
    }
}
