//! Interface blocks (GLSL 3.30 section 4.3.7). Each member becomes a variable of its own.

use rustc_hash::FxHashSet;

use super::interface::VARYING;
use super::qualifiers::{Class, Qualifiers};
use super::scope::Entity;
use super::specifier::check_size;
use super::{Checker, Identifier};
use crate::language::Feature;
use crate::library::variables::{PER_VERTEX, PER_VERTEX_NAME, array_limit};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::Kind;
use crate::unit::{Declaration, InterfaceBlock, Mode};
use crate::{Expr, MAX_BLOCKS, MAX_FIELDS, Packing, Stage, UNSIZED};

impl Checker<'_> {
    pub(super) fn interface_block(&mut self, qualifiers: &Qualifiers) -> Result<()> {
        let name = self.identifier()?;
        let mode = self.block_mode(qualifiers, name.at)?;
        let members = self.block_members(qualifiers, mode)?;
        let instance = if self.peek().is(";") { None } else { Some(self.identifier()?) };
        let mut length = None;
        if let Some(instance) = instance {
            self.require(Feature::BLOCK_INSTANCES, instance.at)?;
            length = self.array_length()?;
        }
        self.expect(";")?;
        if (mode, self.stage) == (Mode::In, Stage::Geometry) {
            let Some(declared) = length else { return Problem::InputNotArray.at(name.at) };
            length = Some(self.input_length(declared, name.at)?);
        }
        ensure!(
            mode != Mode::Uniform || length != Some(UNSIZED),
            name.at,
            Unsized("an array of uniform blocks")
        );

        let block = InterfaceBlock {
            name: self.name(name.symbol),
            at: name.at,
            mode,
            instance: instance.map(|instance| self.name(instance.symbol)),
            lengths: length.into_iter().collect(),
            binding: None,
            is_implicit: false,
            packing: qualifiers.packing.unwrap_or(self.block_defaults.0),
            members: Vec::new(),
        };
        let (names, mut members): (Vec<_>, Vec<_>) = members.into_iter().unzip();
        let is_builtin = &*block.name == PER_VERTEX_NAME;
        if is_builtin {
            self.check_per_vertex(&block, &mut members)?;
        } else {
            names.iter().try_for_each(|&member| self.check_not_reserved(member))?;
        }
        self.declare_block_name(name, &block)?;
        let index = self.add_block(block, members);
        let ids = self.unit.blocks[index].members.clone();
        ids.iter().try_for_each(|&id| check_size(&self.unit.variable(id).ty, name.at))?;
        let mut bind = |name: Identifier, entity| {
            if !is_builtin {
                return self.declare(name, entity);
            }
            self.scopes.bind(name.symbol, entity);
            Ok(())
        };
        match instance {
            Some(instance) => bind(instance, Entity::Instance(index)),
            None => names.into_iter().zip(ids).try_for_each(|(name, id)| bind(name, Entity::Variable(id))),
        }
    }

    fn block_mode(&self, qualifiers: &Qualifiers, at: Position) -> Result<Mode> {
        let mode = self.mode(qualifiers, at)?;
        match (qualifiers.storage.unwrap_or_default(), self.stage) {
            ("uniform", _) => {
                self.require(Feature::UNIFORM_BLOCKS, at)?;
                qualifiers.allow(&[Class::Storage, Class::Packing, Class::MatrixOrder], "a uniform block")?;
            }
            ("in", Stage::Geometry | Stage::Fragment) | ("out", Stage::Vertex | Stage::Geometry) => {
                self.require(Feature::IN_OUT_BLOCKS, at)?;
                qualifiers.allow(&[Class::Storage], "an input or output block")?;
            }
            (storage, _) => return Problem::Qualifier(storage, "a block in this stage").at(at),
        }
        Ok(mode)
    }

    fn block_members(&mut self, outer: &Qualifiers, mode: Mode) -> Result<Vec<(Identifier, Declaration)>> {
        let what = "a member of a block";
        self.expect("{")?;
        let (mut members, mut names, mut fields) = (Vec::new(), FxHashSet::default(), 0);
        while members.is_empty() || !self.accept("}") {
            let qualifiers = self.qualifiers()?;
            let of_uniforms = &[Class::Storage, Class::Precision, Class::MatrixOrder];
            qualifiers.allow(if mode == Mode::Uniform { of_uniforms } else { VARYING }, what)?;
            if let Some(storage) = qualifiers.storage.filter(|&storage| Some(storage) != outer.storage) {
                return Problem::Qualifier(storage, "a member of this block").at(self.at());
            }
            self.forbid_embedded_struct("a block")?;
            for (name, ty) in self.member_line(qualifiers.traits.precision)? {
                ensure!(names.insert(name.symbol), name.at, Redeclared(self.name(name.symbol)));
                self.check_sized_in_es(&ty, name.at)?;
                ensure!(!ty.contains_sampler(), name.at, BadType(what, ty));
                fields += 1 + ty.nested_fields();
                ensure!(fields <= MAX_FIELDS, name.at, Limit("members in one block", MAX_FIELDS));
                let mut member = Declaration::new(self.name(name.symbol), ty, mode, name.at);
                member.traits = qualifiers.traits;
                if mode == Mode::Uniform {
                    let row_major = member.traits.row_major.or(outer.traits.row_major);
                    member.traits.row_major = row_major.or(Some(self.block_defaults.1));
                } else {
                    self.check_varying(&member, &qualifiers, what)?;
                }
                members.push((name, member));
            }
        }
        Ok(members)
    }

    /// An input, an output and a uniform block may share a name, but nothing else may have it.
    fn declare_block_name(&mut self, name: Identifier, block: &InterfaceBlock) -> Result<()> {
        ensure!(self.unit.blocks.len() < MAX_BLOCKS, name.at, Limit("blocks", MAX_BLOCKS));
        let repeated =
            self.unit.blocks.iter().any(|other| other.name == block.name && other.mode == block.mode);
        ensure!(!repeated, name.at, Redeclared(block.name.clone()));
        match self.scopes.find(name.symbol) {
            Some(Entity::BlockName) => Ok(()),
            _ if &*block.name == PER_VERTEX_NAME => Ok(()),
            _ => self.declare(name, Entity::BlockName),
        }
    }

    fn add_block(&mut self, mut block: InterfaceBlock, members: Vec<Declaration>) -> usize {
        let index = self.unit.blocks.len();
        for mut member in members {
            if let Some(length) = block.lengths.first().copied().filter(|_| block.wraps_members()) {
                member.ty = member.ty.array(length);
            }
            block.members.push(self.add_variable(Declaration { block: Some(index), ..member }));
        }
        self.unit.blocks.push(block);
        index
    }

    pub(super) fn per_vertex_block(&self, mode: Mode) -> Option<&InterfaceBlock> {
        self.unit.blocks.iter().find(|block| &*block.name == PER_VERTEX_NAME && block.mode == mode)
    }

    /// Checks a redeclaration of `gl_PerVertex`, and marks its members as the built-ins that they are.
    fn check_per_vertex(&self, block: &InterfaceBlock, members: &mut [Declaration]) -> Result<()> {
        let exists = self.stage != Stage::Fragment && block.mode != Mode::Uniform;
        ensure!(exists, block.at, ReservedName(block.name.clone()));
        let instance = (block.mode == Mode::In).then_some("gl_in");
        ensure!(
            block.instance.as_deref() == instance,
            block.at,
            Mismatch(block.name.clone(), "instance name")
        );
        let is_member =
            |variable: &Declaration| variable.mode == block.mode && PER_VERTEX.contains(&&*variable.name);
        ensure!(!self.unit.variables.iter().any(is_member), block.at, RedeclaredAfterUse(block.name.clone()));
        for member in members {
            let Some(builtin) =
                self.builtin_declaration(&member.name, member.at).filter(|_| is_member(member))
            else {
                return Problem::NoMember(block.name.clone(), member.name.clone()).at(member.at);
            };
            let same = member.ty.without_arrays() == builtin.ty.without_arrays()
                && member.ty.is_array() == builtin.ty.is_array()
                && member.ty.array_length() <= array_limit(builtin.origin);
            ensure!(same, member.at, Mismatch(builtin.name, "type"));
            member.origin = builtin.origin;
        }
        Ok(())
    }

    /// Declares `gl_in` for a shader that uses it without redeclaring it.
    pub(super) fn declare_gl_in(&mut self, at: Position) -> usize {
        let members = PER_VERTEX.iter().filter_map(|name| self.builtin_declaration(name, at));
        let members = members.map(|member| Declaration { mode: Mode::In, ..member }).collect();
        let block = InterfaceBlock {
            name: PER_VERTEX_NAME.into(),
            at,
            mode: Mode::In,
            instance: Some("gl_in".into()),
            lengths: vec![self.unit.layout.input.map_or(UNSIZED, |primitive| primitive.vertices())],
            binding: None,
            is_implicit: true,
            packing: Packing::default(),
            members: Vec::new(),
        };
        self.add_block(block, members)
    }

    /// What follows the instance name of a block: a member, or the length of an array of blocks.
    #[inline(never)]
    pub(super) fn instance_member(&mut self, index: usize) -> Result<Expr> {
        let at = self.at();
        let block = &self.unit.blocks[index];
        let length = match block.wraps_members() {
            true => self.unit.variable(block.members[0]).ty.array_length(),
            false => block.lengths.first().copied(),
        };
        let mut subscript = None;
        if let Some(length) = length {
            if self.at_length_call() {
                return self.length_call(length);
            }
            self.expect("[")?;
            subscript = Some(self.expression()?);
            self.expect("]")?;
        }
        self.expect(".")?;
        let Kind::Word(symbol) = self.peek().kind else { return self.expected("the name of a member") };
        let (block, name) = (&self.unit.blocks[index], self.name(symbol));
        let Some(&id) = block.members.iter().find(|&&id| self.unit.variable(id).name == name) else {
            return Problem::NoMember(block.name.clone(), name).at(self.at());
        };
        let is_uniform = block.mode == Mode::Uniform;
        self.advance();
        match subscript.zip(length) {
            None => Ok(self.use_variable(id)),
            Some((subscript, length)) if is_uniform => {
                let element = self.constant_integer(&subscript, "the index of a uniform block", at)?;
                ensure!((0..length.into()).contains(&element), at, IndexRange(element, length - 1));
                let member = Declaration { block_element: element as u32, ..self.unit.variable(id).clone() };
                let id = self.add_variable(member);
                Ok(self.use_variable(id))
            }
            Some((subscript, _)) => {
                let member = self.use_variable(id);
                self.index(member, subscript, at)
            }
        }
    }
}
