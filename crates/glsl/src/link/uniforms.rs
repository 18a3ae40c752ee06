//! Lays out the default uniform block and the built-in uniforms, which all stages share.

use rustc_hash::FxHashMap;

use super::error::{Fault, Result, check_limit};
use super::leaves::{Layout, Leaf};
use super::stage::LinkedStage;
use super::variable::Merged;
use crate::unit::{Declaration, Initializer, Mode, Origin};
use crate::{
    LIMITS, LinkedProgram, SamplerSlot, Stage, Stages, StateSlot, Storage, Type, UniformLocation,
    UniformPlace,
};

/// One uniform across the program.
struct Shared<'a> {
    merged: Merged<'a>,
    /// Where it is active: the position of the stage, and the index of the variable in it.
    uses: Vec<(usize, usize)>,
}

pub fn assign(stages: &mut [LinkedStage], program: &mut LinkedProgram) -> Result<()> {
    stages.iter().try_for_each(check_components)?;
    let mut name_bytes = 0;
    let mut shared = share(stages)?;
    shared.retain(|uniform| !uniform.uses.is_empty() && uniform.merged.block().is_none());
    shared.sort_by_key(|uniform| uniform.merged.declaration.origin != Origin::User);
    for Shared { merged: Merged { declaration, .. }, uses } in shared {
        let mut used_in = Stages::default();
        uses.iter().for_each(|&(position, _)| used_in.insert(stages[position].stage()));
        let storage = add_variable(&declaration, used_in, &mut name_bytes, program)?;
        for (position, index) in uses {
            stages[position].place(index, storage);
            if declaration.ty.contains_sampler() {
                check_samplers(stages[position].stage(), program)?;
            }
        }
    }
    stages.iter_mut().for_each(|linked| add_tables(linked, program));
    Ok(())
}

fn check_components(linked: &LinkedStage) -> Result<()> {
    let own =
        linked.active().filter(|variable| variable.is_user(Mode::Uniform) && variable.block().is_none());
    let counted = own.filter(|v| !matches!(v.declaration.ty.without_arrays(), Type::Sampler(_)));
    let words: u64 = counted.map(|variable| u64::from(active_type(&variable.declaration).words())).sum();
    check_limit(linked.stage(), "uniform components", words, LIMITS.uniform_components)
}

fn check_samplers(stage: Stage, program: &LinkedProgram) -> Result<()> {
    let samplers = program.samplers.iter().filter(|slot| slot.stages.contains(stage)).count();
    check_limit(stage, "samplers", samplers as u64, LIMITS.texture_image_units)
}

/// Gives `variable` its words and lists its parts. Returns where it lives.
fn add_variable(
    variable: &Declaration,
    used_in: Stages,
    name_bytes: &mut usize,
    program: &mut LinkedProgram,
) -> Result<Storage> {
    let (offset, ty) = (program.uniform_words.len() as u32, active_type(variable));
    match &variable.initializer {
        Some(Initializer::Constant(words)) => program.uniform_words.extend_from_slice(words),
        _ => program.uniform_words.resize((offset + ty.words()) as usize, 0),
    }
    let leaves =
        Leaf { name: variable.name.to_string(), ty: &ty, offset }.split(Layout::Words, name_bytes)?;
    if let Origin::State(state) = variable.origin {
        program.state.push(StateSlot { state, offset, elements: ty.array_length().unwrap_or(1) });
        program.uniforms.extend(leaves.into_iter().map(|leaf| leaf.into_uniform(UniformPlace::State)));
        return Ok(Storage::State { state, offset });
    }
    leaves.into_iter().for_each(|leaf| add_uniform(program, leaf, used_in));
    program.settable_words = program.uniform_words.len();
    Ok(Storage::Uniform { offset })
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

/// Every uniform that any stage declares, once it is known that the declarations agree.
fn share<'a>(stages: &[LinkedStage<'a>]) -> Result<Vec<Shared<'a>>> {
    let mut shared: Vec<Shared> = Vec::new();
    let mut by_key = FxHashMap::default();
    for (position, linked) in stages.iter().enumerate() {
        let uniforms =
            linked.variables.iter().enumerate().filter(|(_, v)| v.declaration.mode == Mode::Uniform);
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

/// An array ends at the last element that the code can reach (OpenGL 3.3 section 2.14.4).
fn active_type(variable: &Declaration) -> Type {
    match &variable.ty {
        Type::Array(element, _) if variable.initializer.is_none() => {
            Type::Array(element.clone(), variable.usage.elements[0].max(1))
        }
        ty => ty.clone(),
    }
}

fn add_uniform(program: &mut LinkedProgram, leaf: Leaf, stages: Stages) {
    let (uniform, elements) = (program.uniforms.len() as u32, 0..leaf.ty.array_length().unwrap_or(1));
    let place = UniformPlace::Default { location: program.locations.len() as u32, offset: leaf.offset };
    program.locations.extend(elements.clone().map(|element| UniformLocation { uniform, element }));
    if let &Type::Sampler(kind) = leaf.ty.without_arrays() {
        program.samplers.extend(elements.map(|element| SamplerSlot {
            kind,
            offset: leaf.offset + element,
            stages,
        }));
    }
    program.uniforms.push(leaf.into_uniform(place));
}
