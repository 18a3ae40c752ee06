//! Checks that the declarations of an interface block agree (GLSL 3.30 section 4.3.7).

use rustc_hash::FxHashMap;

use super::error::{Fault, Result};
use super::variable::common_type;
use crate::language::Language;
use crate::library::variables::{PER_VERTEX, PER_VERTEX_NAME};
use crate::unit::{Declaration, InterfaceBlock, Mode, Traits};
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
        let (language, is_between_stages) = (other.shader.language, self.block.mode != other.block.mode);
        // Khronos's suite demands this of OpenGL ES 3.1, although the order means nothing without a matrix.
        let order_always_matters = language.is_es() && language.version >= 310;
        let qualifiers = |member: &Declaration| {
            let mut traits = Traits {
                interpolation: member.traits.interpolation.or_smooth(),
                centroid: member.traits.centroid && !language.is_es(),
                sample: member.traits.sample && !language.is_es(),
                patch: member.traits.patch,
                location: member.traits.location,
                component: member.traits.component,
                row_major: member
                    .traits
                    .row_major
                    .filter(|_| order_always_matters || member.ty.contains(&Type::is_matrix)),
                offset: member.traits.offset,
                align: member.traits.align,
                ..Traits::default()
            };
            if is_between_stages && (other.shader.lenient || !interpolation_must_match(language)) {
                (traits.interpolation, traits.centroid, traits.sample) = Default::default();
            }
            traits
        };
        let last = self.members().len().saturating_sub(1);
        let same = |(index, (a, b)): (usize, (&Declaration, &Declaration))| {
            let types = [self.block.member_type(a), other.block.member_type(b)];
            // There, an array without a size stays so.
            let is_end_of_buffer = self.block.mode == Mode::Buffer && index == last;
            let types_agree = if is_end_of_buffer {
                types[0] == types[1]
            } else {
                common_type(types[0], types[1]).is_some()
            };
            a.name == b.name && types_agree && qualifiers(a) == qualifiers(b)
        };
        // The core and compatibility profiles give gl_in different members, and yet they link.
        let is_implicit = match language.is_es() {
            true => self.block.is_implicit || other.block.is_implicit,
            false => self.block.is_implicit && other.block.is_implicit,
        };
        if is_implicit
            || (self.members().len() == other.members().len()
                && self.members().zip(other.members()).enumerate().all(same))
        {
            return Ok(());
        }
        self.differ(other, "members")
    }

    /// The lengths of an array of blocks, less that of an array over vertices.
    pub fn own_lengths(self) -> &'a [u32] {
        let is_per_vertex = self.members().next().is_some_and(|first| first.is_per_vertex(self.shader.stage));
        self.block.lengths.get(usize::from(is_per_vertex)..).unwrap_or_default()
    }

    pub fn is_gl_per_vertex(self, mode: Mode) -> bool {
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
        let lengths_agree = lengths_agree(&a.lengths, &b.lengths);
        let is_buffer_backed = a.mode.is_buffer_backed();
        let instances_agree =
            a.instance == b.instance || (is_buffer_backed && a.instance.is_some() && b.instance.is_some());
        match () {
            () if !lengths_agree => self.differ(other, "array size"),
            () if !instances_agree => self.differ(other, "instance name"),
            () if is_buffer_backed && a.packing != b.packing => self.differ(other, "layout"),
            () if a.binding.zip(b.binding).is_some_and(|(a, b)| a != b) => self.differ(other, "binding"),
            () => Ok(()),
        }
    }
}

/// GLSL 4.40 lets the fragment shader alone decide.
pub fn interpolation_must_match(language: Language) -> bool {
    language.is_es() || language.version < 440
}

pub fn lengths_agree(a: &[u32], b: &[u32]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(&m, &n)| m == n || m == UNSIZED || n == UNSIZED)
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
    let redeclared = blocks.into_iter().find(|declared| declared.is_gl_per_vertex(Mode::Out));
    redeclared.map_or(Ok(()), |redeclared| redeclared.check_redeclared_in(shaders))
}
