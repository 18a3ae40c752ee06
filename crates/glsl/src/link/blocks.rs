//! Matches interface blocks, and lays out uniform blocks (OpenGL 3.3 section 2.14.4).

use rustc_hash::FxHashMap;

use super::error::{Fault, Result, check_limit};
use super::leaves::{Layout, Leaf};
use super::stage::{LinkedStage, common_type};
use super::varyings::effective;
use crate::library::variables::{PER_VERTEX, PER_VERTEX_NAME};
use crate::shader::{Declaration, InterfaceBlock, Mode};
use crate::{
    LIMITS, LinkedProgram, Name, Shader, Stages, Storage, Type, UNSIZED, UniformBlock, UniformPlace, std140,
};

/// A block, and the shader that declares it.
#[derive(Clone, Copy)]
pub struct Declared<'a> {
    pub shader: &'a Shader,
    pub block: &'a InterfaceBlock,
}

impl<'a> Declared<'a> {
    pub fn all(shaders: &[&'a Shader]) -> impl Iterator<Item = Self> {
        shaders.iter().flat_map(|&shader| shader.unit.blocks.iter().map(move |block| Self { shader, block }))
    }

    fn members(self) -> impl ExactSizeIterator<Item = &'a Declaration> {
        self.block.members.iter().map(move |&id| self.shader.unit.variable(id))
    }

    pub fn differ<T>(self, other: Self, what: &'static str) -> Result<T> {
        let sites = [self, other].map(|declared| (declared.shader, declared.block.at));
        Fault::Mismatch(self.block.name.clone(), what).at(&sites)
    }

    pub fn check_members(self, other: Self) -> Result<()> {
        let qualifiers = |member: &Declaration| {
            let row_major = member.traits.row_major.filter(|_| member.ty.contains(&is_matrix));
            (effective(member.traits.interpolation), member.traits.centroid, row_major)
        };
        let same = |(a, b): (&Declaration, &Declaration)| {
            let types = common_type(self.block.member_type(a), other.block.member_type(b));
            a.name == b.name && types.is_some() && qualifiers(a) == qualifiers(b)
        };
        // The core and compatibility profiles give gl_in different members, and yet they link.
        let both_implicit = self.block.is_implicit && other.block.is_implicit;
        if both_implicit
            || (self.members().len() == other.members().len()
                && self.members().zip(other.members()).all(same))
        {
            return Ok(());
        }
        self.differ(other, "members")
    }

    pub fn is_per_vertex(self, mode: Mode) -> bool {
        self.block.mode == mode && &*self.block.name == PER_VERTEX_NAME
    }

    /// Once a shader redeclares `gl_PerVertex`, so must all that write its members (GLSL 4.10 section 7.1.1).
    pub fn check_redeclared_in(self, shaders: &[&Shader]) -> Result<()> {
        let is_stray = |variable: &&Declaration| {
            variable.block.is_none() && variable.mode == Mode::Out && PER_VERTEX.contains(&&*variable.name)
        };
        match shaders
            .iter()
            .find_map(|&shader| Some((shader, shader.unit.variables.iter().find(is_stray)?.at)))
        {
            Some(stray) => {
                Fault::Mismatch(self.block.name.clone(), "members").at(&[(self.shader, self.block.at), stray])
            }
            None => Ok(()),
        }
    }

    /// Checks that two blocks of one name and mode can be one block.
    fn check_same(self, other: Self) -> Result<()> {
        let (a, b) = (self.block, other.block);
        self.check_members(other)?;
        let lengths_agree = match (a.length, b.length) {
            (Some(m), Some(n)) => m == n || m == UNSIZED || n == UNSIZED,
            (m, n) => m == n,
        };
        let is_uniform = a.mode == Mode::Uniform;
        let instances_agree =
            a.instance == b.instance || (is_uniform && a.instance.is_some() && b.instance.is_some());
        match () {
            () if !lengths_agree => self.differ(other, "array size"),
            () if !instances_agree => self.differ(other, "instance name"),
            () if is_uniform && a.packing != b.packing => self.differ(other, "layout"),
            () => Ok(()),
        }
    }
}

fn is_matrix(ty: &Type) -> bool {
    ty.numeric().is_some_and(|shape| shape.is_matrix())
}

/// The first declaration of each block, once it is known that the others agree with it.
fn distinct<'a>(blocks: impl Iterator<Item = Declared<'a>>) -> Result<Vec<Declared<'a>>> {
    let (mut firsts, mut by_name) = (Vec::<Declared>::new(), FxHashMap::default());
    for declared in blocks {
        match firsts.get(*by_name.entry((&declared.block.name, declared.block.mode)).or_insert(firsts.len()))
        {
            Some(first) => first.check_same(declared)?,
            None => firsts.push(declared),
        }
    }
    Ok(firsts)
}

pub fn check_within_stage(shaders: &[&Shader]) -> Result<()> {
    let blocks = distinct(Declared::all(shaders))?;
    let redeclared = blocks.into_iter().find(|declared| declared.is_per_vertex(Mode::Out));
    redeclared.map_or(Ok(()), |redeclared| redeclared.check_redeclared_in(shaders))
}

/// Every uniform block that is declared is active, with all its members.
pub fn assign(stages: &mut [LinkedStage], program: &mut LinkedProgram) -> Result<()> {
    let is_uniform = |declared: &Declared| declared.block.mode == Mode::Uniform;
    for linked in stages.iter() {
        let own = distinct(Declared::all(&linked.shaders).filter(is_uniform))?;
        let count: u64 = own.iter().map(|declared| u64::from(declared.block.length.unwrap_or(1))).sum();
        check_limit(linked.stage(), "uniform blocks", count, LIMITS.uniform_blocks)?;
    }
    let shaders: Vec<_> = stages.iter().flat_map(|linked| linked.shaders.iter().copied()).collect();
    let mut name_bytes = 0;
    for declared in distinct(Declared::all(&shaders).filter(is_uniform))? {
        let first = program.blocks.len() as u32;
        let mut types = FxHashMap::<&Name, Type>::default();
        let is_member = |block: Option<&InterfaceBlock>| {
            block.is_some_and(|b| b.mode == Mode::Uniform && b.name == declared.block.name)
        };
        for variable in stages.iter().flat_map(|linked| &linked.variables).filter(|v| is_member(v.block())) {
            // Only the length of an array declared with `[]` can differ.
            let Declaration { name, ty, .. } = &variable.declaration;
            if types.get(name).is_none_or(|known| known.words() < ty.words()) {
                types.insert(name, ty.clone());
            }
        }
        let offsets = lay_out(declared, &types, &mut name_bytes, program)?;
        for linked in stages.iter_mut() {
            for index in 0..linked.variables.len() {
                let variable = &linked.variables[index];
                if variable.id.is_some() && is_member(variable.block()) {
                    let Declaration { name, block_element, traits, .. } = &variable.declaration;
                    let (block, row_major) = (first + block_element, traits.row_major == Some(true));
                    program.blocks[block as usize].stages[linked.stage() as usize] = true;
                    linked.place(index, Storage::BlockMember { block, offset: offsets[name], row_major });
                }
            }
        }
    }
    Ok(())
}

/// Adds a block and its members to `program`. Returns the offset of each member.
fn lay_out(
    declared: Declared,
    types: &FxHashMap<&Name, Type>,
    name_bytes: &mut usize,
    program: &mut LinkedProgram,
) -> Result<FxHashMap<Name, u32>> {
    let InterfaceBlock { name, instance, length, at, .. } = declared.block;
    let (block, first_uniform) = (program.blocks.len() as u32, program.uniforms.len() as u32);
    let (mut offsets, mut end) = (FxHashMap::default(), 0u32);
    for member in declared.members() {
        let (ty, row_major) =
            (types.get(&member.name).unwrap_or(&member.ty), member.traits.row_major == Some(true));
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
                matrix_stride: if is_matrix(element) { std140::MATRIX_STRIDE } else { 0 },
                row_major: row_major && is_matrix(element),
            };
            program.uniforms.push(leaf.into_uniform(place));
        }
    }
    let uniforms = first_uniform..program.uniforms.len() as u32;
    program.blocks.extend((0..length.unwrap_or(1)).map(|element| UniformBlock {
        name: if length.is_some() { format!("{name}[{element}]") } else { name.to_string() },
        bytes: end.next_multiple_of(16),
        uniforms: uniforms.clone(),
        stages: Stages::default(),
    }));
    Ok(offsets)
}
