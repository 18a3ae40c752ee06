//! Lays out uniform blocks (OpenGL 3.3 section 2.14.4).

use rustc_hash::FxHashMap;

use super::blocks::{Declared, distinct};
use super::error::{Fault, Result, check_limit};
use super::leaves::{Layout, Leaf};
use super::stage::LinkedStage;
use super::variable::Merged;
use crate::unit::{Declaration, InterfaceBlock, Mode};
use crate::{LIMITS, LinkedProgram, Name, Stages, Storage, Type, UniformBlock, UniformPlace, std140};

/// Every uniform block that is declared is active, with all its members.
pub fn assign(stages: &mut [LinkedStage], program: &mut LinkedProgram) -> Result<()> {
    let is_uniform = |declared: &Declared| declared.block.mode == Mode::Uniform;
    for linked in stages.iter() {
        let own = distinct(Declared::all(&linked.shaders).filter(is_uniform))?;
        let count: u64 = own.iter().map(|declared| u64::from(declared.block.elements())).sum();
        check_limit(linked.stage(), "uniform blocks", count, LIMITS.uniform_blocks)?;
    }
    let shaders: Vec<_> = stages.iter().flat_map(|linked| linked.shaders.iter().copied()).collect();
    let mut name_bytes = 0;
    for declared in distinct(Declared::all(&shaders).filter(is_uniform))? {
        let first = program.blocks.len() as u32;
        let offsets = lay_out(declared, &member_types(declared, stages), &mut name_bytes, program)?;
        for linked in stages.iter_mut() {
            for index in 0..linked.variables.len() {
                let variable = &linked.variables[index];
                if variable.id.is_some() && is_member(variable, declared) {
                    let Declaration { name, block_element, traits, .. } = &variable.declaration;
                    let (block, row_major) = (first + block_element, traits.row_major == Some(true));
                    program.blocks[block as usize].stages.insert(linked.stage());
                    linked.place(index, Storage::BlockMember { block, offset: offsets[name], row_major });
                }
            }
        }
    }
    Ok(())
}

fn is_member(variable: &Merged, declared: Declared) -> bool {
    variable.block().is_some_and(|block| block.mode == Mode::Uniform && block.name == declared.block.name)
}

/// The longest type that any stage gives each member. Only an array declared with `[]` can differ.
fn member_types<'s>(declared: Declared, stages: &'s [LinkedStage]) -> FxHashMap<&'s Name, &'s Type> {
    let mut types = FxHashMap::<&Name, &Type>::default();
    for variable in stages.iter().flat_map(|linked| &linked.variables).filter(|v| is_member(v, declared)) {
        let Declaration { name, ty, .. } = &variable.declaration;
        if types.get(name).is_none_or(|known| known.words() < ty.words()) {
            types.insert(name, ty);
        }
    }
    types
}

/// Adds a block and its members to `program`. Returns the offset of each member.
fn lay_out(
    declared: Declared,
    types: &FxHashMap<&Name, &Type>,
    name_bytes: &mut usize,
    program: &mut LinkedProgram,
) -> Result<FxHashMap<Name, u32>> {
    let InterfaceBlock { name, instance, at, .. } = declared.block;
    let (block, first_uniform) = (program.blocks.len() as u32, program.uniforms.len() as u32);
    let (mut offsets, mut end) = (FxHashMap::default(), 0u32);
    for member in declared.members() {
        let (ty, row_major) =
            (types.get(&member.name).copied().unwrap_or(&member.ty), member.traits.row_major == Some(true));
        let offset = end.next_multiple_of(std140::alignment(ty));
        end = offset + std140::size(ty, row_major);
        if end > LIMITS.uniform_block_bytes {
            return Fault::Limit("bytes in a uniform block", LIMITS.uniform_block_bytes)
                .at(&[(declared.shader, *at)]);
        }
        offsets.insert(member.name.clone(), offset);
        let name =
            if instance.is_some() { format!("{name}.{}", member.name) } else { member.name.to_string() };
        for leaf in (Leaf { name, ty, offset }).split(Layout::Std140 { row_major }, name_bytes)? {
            let element = leaf.ty.without_arrays();
            let place = UniformPlace::Block {
                block,
                offset: leaf.offset,
                array_stride: if leaf.ty.is_array() { std140::array_stride(element, row_major) } else { 0 },
                matrix_stride: if element.is_matrix() { std140::MATRIX_STRIDE } else { 0 },
                row_major: row_major && element.is_matrix(),
            };
            program.uniforms.push(leaf.into_uniform(place));
        }
    }
    let uniforms = first_uniform..program.uniforms.len() as u32;
    program.blocks.extend((0..declared.block.elements()).map(|element| UniformBlock {
        name: declared.block.element_name(element),
        bytes: end.next_multiple_of(16),
        uniforms: uniforms.clone(),
        stages: Stages::default(),
    }));
    Ok(offsets)
}
