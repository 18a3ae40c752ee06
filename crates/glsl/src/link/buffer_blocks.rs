//! Lays out uniform blocks and storage blocks (OpenGL 4.6 sections 7.6.2 and 7.8).

use rustc_hash::FxHashMap;

use super::blocks::{Declared, distinct};
use super::error::{Fault, Result, check_limit};
use super::leaves::{Leaf, Names, is_aggregate};
use super::stage::LinkedStage;
use super::variable::Merged;
use crate::unit::{Declaration, InterfaceBlock, Mode};
use crate::{
    BlockPlace, BufferBlock, LIMITS, Layout, LinkedProgram, Name, Packed, Stages, Storage, Type, UNSIZED,
    Uniform, UniformPlace,
};

/// The uniform blocks or the storage blocks of a program, and their limits.
struct Lists<'p> {
    blocks: &'p mut Vec<BufferBlock>,
    variables: &'p mut Vec<Uniform>,
    /// What messages call the blocks.
    count_name: &'static str,
    /// What messages call the size of one.
    size_name: &'static str,
    most_blocks: u32,
    most_bytes: u32,
    bindings: u32,
}

/// What all the stages make of one member of a block.
struct Member {
    /// The longest that any stage gives it. Only an array declared with `[]` can differ.
    ty: Type,
    stages: Stages,
}

/// Every block of this mode that is declared is active, with all its members.
pub fn assign(
    stages: &mut [LinkedStage],
    mode: Mode,
    names: &mut Names,
    program: &mut LinkedProgram,
) -> Result<()> {
    let mut lists = match mode == Mode::Uniform {
        true => Lists {
            blocks: &mut program.blocks,
            variables: &mut program.uniforms,
            count_name: "uniform blocks",
            size_name: "bytes in a uniform block",
            most_blocks: LIMITS.uniform_blocks,
            most_bytes: LIMITS.uniform_block_bytes,
            bindings: LIMITS.uniform_buffer_bindings,
        },
        false => Lists {
            blocks: &mut program.storage_blocks,
            variables: &mut program.buffer_variables,
            count_name: "storage blocks",
            size_name: "bytes in a storage block",
            most_blocks: LIMITS.storage_blocks,
            most_bytes: LIMITS.storage_block_bytes,
            bindings: LIMITS.storage_buffer_bindings,
        },
    };
    let has_mode = |declared: &Declared| declared.block.mode == mode;
    for linked in stages.iter() {
        let own = distinct(Declared::all(&linked.shaders).filter(has_mode))?;
        let count: u64 = own.iter().map(|declared| u64::from(declared.block.elements())).sum();
        check_limit(linked.stage(), lists.count_name, count, lists.most_blocks)?;
    }
    let shaders: Vec<_> = stages.iter().flat_map(|linked| linked.shaders.iter().copied()).collect();
    for declared in distinct(Declared::all(&shaders).filter(has_mode))? {
        let first = lists.blocks.len();
        let mut same = Declared::all(&shaders)
            .filter(|other| has_mode(other) && other.block.name == declared.block.name);
        let binding = same.find_map(|other| other.block.binding);
        let places = lists.add(declared, binding, &members(declared, stages), names)?;
        for linked in stages.iter_mut() {
            for variable in linked.variables.iter().filter(|variable| is_member(variable, declared)) {
                let (Some(id), Declaration { name, block_element, usage, .. }) =
                    (variable.id, &variable.declaration)
                else {
                    continue;
                };
                let (block, (offset, layout)) = (first + *block_element as usize, places[name].clone());
                let reached =
                    if usage.block_indexed_freely { first..lists.blocks.len() } else { block..block + 1 };
                for block in &mut lists.blocks[reached] {
                    block.stages.insert(linked.module.stage);
                    block.is_written |= usage.written;
                }
                let (block, placed) = (block as u32, &mut linked.module.variables[id.0 as usize]);
                placed.layout = Some(layout);
                placed.storage = match mode == Mode::Uniform {
                    true => Storage::BlockMember { block, offset },
                    false => Storage::BufferMember { block, offset },
                };
            }
        }
    }
    Ok(())
}

fn is_member(variable: &Merged, declared: Declared) -> bool {
    variable
        .block()
        .is_some_and(|block| block.mode == declared.block.mode && block.name == declared.block.name)
}

fn members(declared: Declared, stages: &[LinkedStage]) -> FxHashMap<Name, Member> {
    let mut members = FxHashMap::<Name, Member>::default();
    for linked in stages {
        for variable in linked.variables.iter().filter(|variable| is_member(variable, declared)) {
            let Declaration { name, ty, .. } = &variable.declaration;
            let member =
                members.entry(name.clone()).or_insert(Member { ty: ty.clone(), stages: Stages::NONE });
            if member.ty.words() < ty.words() {
                member.ty = ty.clone();
            }
            if variable.id.is_some() {
                member.stages.insert(linked.stage());
            }
        }
    }
    members
}

/// Anything but an array has a stride of 0.
fn array_stride(layout: &Layout) -> u32 {
    if let Layout::Array { stride, .. } = *layout { stride } else { 0 }
}

impl Lists<'_> {
    /// Adds a block and its members. Returns the offset and layout of each member.
    fn add(
        &mut self,
        declared: Declared,
        binding: Option<u32>,
        members: &FxHashMap<Name, Member>,
        names: &mut Names,
    ) -> Result<FxHashMap<Name, (u32, Layout)>> {
        let InterfaceBlock { name, instance, at, packing, mode, .. } = declared.block;
        let (sites, first_member) = (&[(declared.shader, *at)], self.variables.len() as u32);
        let too_large = || Fault::Limit(self.size_name, self.most_bytes);
        let (mut places, mut end, mut bytes) = (FxHashMap::default(), 0u32, 0u64);
        let mut listed = Vec::new();
        for member in declared.members() {
            let (Member { ty, stages }, traits) = (&members[&member.name], &member.traits);
            let one = if let Type::Array(element, UNSIZED) = ty { element } else { ty };
            if one.words() > self.most_bytes / 4 {
                return too_large().at(sites);
            }
            let packed = packing.lay_out(ty, traits.row_major == Some(true));
            let offset = packed.member_offset(end, traits.offset, traits.align);
            let Packed { layout, size, .. } = packed;
            let stride = if ty.is_unsized() { array_stride(&layout) } else { 0 };
            bytes = bytes.max(u64::from(offset) + u64::from(size.max(stride)));
            if bytes > self.most_bytes.into() {
                return too_large().at(sites);
            }
            end = offset + size;
            let name =
                if instance.is_some() { format!("{name}.{}", member.name) } else { member.name.to_string() };
            let whole = Leaf { name, ty, offset, layout: Some(&layout) };
            list(whole, self.blocks.len() as u32, *mode, *stages, names, &mut listed)?;
            places.insert(member.name.clone(), (offset, layout));
        }
        self.variables.append(&mut listed);

        let elements = declared.block.elements();
        if binding.is_some_and(|first| first.saturating_add(elements) > self.bindings) {
            return Fault::Binding(name.clone(), self.bindings).at(sites);
        }
        self.blocks.extend((0..elements).map(|element| BufferBlock {
            name: declared.block.element_name(element),
            bytes: bytes.next_multiple_of(16) as u32,
            binding: binding.map_or(0, |first| first + element),
            members: first_member..self.variables.len() as u32,
            stages: Stages::NONE,
            is_written: false,
        }));
        Ok(places)
    }
}

/// Lists the parts of one member of a block.
fn list(
    whole: Leaf,
    block: u32,
    mode: Mode,
    stages: Stages,
    names: &mut Names,
    listed: &mut Vec<Uniform>,
) -> Result<()> {
    let stride = |leaf: &Leaf| leaf.layout.map_or(0, array_stride);
    let (top_level_length, top_level_stride, root) = match whole.ty {
        Type::Array(element, length) if mode == Mode::Buffer && is_aggregate(element) => {
            (*length, stride(&whole), whole.element(element, 0))
        }
        _ => (1, 0, whole),
    };
    for leaf in root.split(names)? {
        let element = leaf
            .layout
            .map(|layout| if let Layout::Array { element, .. } = layout { element } else { layout });
        let matrix = element.filter(|_| leaf.ty.without_arrays().is_matrix());
        let place = BlockPlace {
            block,
            offset: leaf.offset,
            array_stride: stride(&leaf),
            matrix_stride: matrix.map_or(0, Layout::matrix_stride),
            row_major: matrix.is_some_and(Layout::is_row_major),
            top_level_length,
            top_level_stride,
        };
        listed.push(leaf.into_uniform(UniformPlace::Block(place), stages));
    }
    Ok(())
}
