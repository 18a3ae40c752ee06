//! Checks that the declarations of an interface block agree (GLSL 3.30 section 4.3.7).

use rustc_hash::FxHashMap;

use super::error::{Fault, Result};
use super::variable::common_type;
use crate::library::variables::{PER_VERTEX, PER_VERTEX_NAME};
use crate::unit::{Declaration, InterfaceBlock, Mode};
use crate::{Shader, Type, UNSIZED};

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

    pub fn members(self) -> impl ExactSizeIterator<Item = &'a Declaration> {
        self.block.members.iter().map(move |&id| self.shader.unit.variable(id))
    }

    pub fn differ<T>(self, other: Self, what: &'static str) -> Result<T> {
        let sites = [self, other].map(|declared| (declared.shader, declared.block.at));
        Fault::Mismatch(self.block.name.clone(), what).at(&sites)
    }

    pub fn check_members(self, other: Self) -> Result<()> {
        let qualifiers = |member: &Declaration| {
            let row_major = member.traits.row_major.filter(|_| member.ty.contains(&Type::is_matrix));
            (member.traits.interpolation.or_smooth(), member.traits.centroid, row_major)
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
        let lengths_agree = match (a.lengths.first().copied(), b.lengths.first().copied()) {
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

/// The first declaration of each block, once it is known that the others agree with it.
pub fn distinct<'a>(blocks: impl Iterator<Item = Declared<'a>>) -> Result<Vec<Declared<'a>>> {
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
