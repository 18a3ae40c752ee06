//! Declarations of interface blocks (GLSL 4.60 section 4.3.9). Each member becomes a variable of its own.

use rustc_hash::FxHashSet;

use super::interface::{INPUT_QUALIFIERS, OUTPUT_QUALIFIERS};
use super::qualifiers::{Class, Qualifiers};
use super::resources::check_range;
use super::scope::Entity;
use super::specifier::{check_size, nest};
use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::library::variables::PER_VERTEX_NAME;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, InterfaceBlock, Mode, Origin, Traits};
use crate::{LIMITS, MAX_BLOCKS, MAX_FIELDS, Packing, Stage, UNSIZED};

impl Checker<'_> {
    pub(super) fn interface_block(&mut self, qualifiers: &Qualifiers) -> Result<()> {
        let name = self.identifier()?;
        let mode = self.block_mode(qualifiers, name.at)?;
        let (mut traits, mut packing) = (qualifiers.traits, Packing::default());
        if mode.is_buffer_backed() {
            let layout = self.block_layout(mode, qualifiers, name.at)?;
            (packing, traits.row_major) = (layout.packing, Some(layout.row_major));
        } else if mode == Mode::Out {
            traits = self.inherit_output_layout(qualifiers, name.at)?;
        }
        let (names, mut members) = self.block_members(qualifiers, traits, mode)?;
        let instance = if self.peek().is(";") { None } else { Some(self.identifier()?) };
        let mut block = InterfaceBlock {
            name: self.name(name.symbol),
            at: name.at,
            mode,
            instance: instance.map(|instance| self.name(instance.symbol)),
            lengths: Vec::new(),
            binding: traits.binding,
            is_implicit: false,
            packing,
            members: Vec::new(),
        };
        if let Some(instance) = instance {
            self.require(Feature::BLOCK_INSTANCES, instance.at)?;
            block.lengths = self.array_lengths()?;
        }
        self.expect(";")?;
        let is_patch = members.iter().any(|member| member.traits.patch);
        self.check_block_lengths(&mut block, is_patch)?;
        if mode.is_buffer_backed() {
            self.check_buffer_members(&block, &members)?;
        } else {
            let is_array = block.lengths.len() > usize::from(mode.is_arrayed(self.stage) && !is_patch);
            self.locate_members(qualifiers, is_array, &mut members, name.at)?;
            self.capture_members(traits, &mut members, name.at)?;
            members.iter().try_for_each(|member| self.check_varying(member, "a member of a block"))?;
        }
        let is_builtin = &*block.name == PER_VERTEX_NAME;
        if is_builtin {
            self.check_per_vertex(&block, &mut members)?;
        } else {
            names.iter().try_for_each(|&member| self.check_not_reserved(member))?;
        }
        self.check_member_sizes(&block, &members)?;
        self.declare_block_name(name, &block)?;
        let index = self.add_block(block, members);
        let ids = self.unit.blocks[index].members.clone();
        let block_name = Some(name.symbol).filter(|_| !self.enforces(Since::ES));
        let mut bind = |name: Identifier, entity| {
            // On the desktop, Mesa lets the instance or a member take the block's own name.
            if !is_builtin && Some(name.symbol) != block_name {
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
        use Class::*;
        let mode = self.mode(qualifiers, at)?;
        let (what, allowed): (_, &[Class]) = match (qualifiers.storage.unwrap_or_default(), self.stage) {
            ("uniform", _) => ("a uniform block", &[Storage, Packing, MatrixOrder, Binding, Align]),
            ("buffer", _) => ("a storage block", &[Storage, Packing, MatrixOrder, Binding, Align, Memory]),
            ("in", Stage::TessControl | Stage::TessEvaluation | Stage::Geometry | Stage::Fragment) => {
                ("an input block", &[Storage, Patch, Location])
            }
            ("out", Stage::Vertex | Stage::TessControl | Stage::TessEvaluation | Stage::Geometry) => {
                ("an output block", &[Storage, Patch, Location, Stream, XfbBuffer, XfbOffset, XfbStride])
            }
            (storage, _) => return Problem::Qualifier(storage, "a block in this stage").at(at),
        };
        if !mode.is_buffer_backed() {
            self.require(Feature::IN_OUT_BLOCKS, at)?;
        }
        // NVIDIA's compiler lets a block have the qualifiers of its members.
        if mode.is_buffer_backed() || !self.language.is_lenient() {
            qualifiers.allow(allowed, what)?;
        }
        Ok(mode)
    }

    /// From `{` to `}`. `outer` qualifies the block, and `inherited` is what that comes to.
    fn block_members(
        &mut self,
        outer: &Qualifiers,
        inherited: Traits,
        mode: Mode,
    ) -> Result<(Vec<Identifier>, Vec<Declaration>)> {
        self.expect("{")?;
        let (mut names, mut members, mut seen, mut fields) =
            (Vec::new(), Vec::new(), FxHashSet::default(), 0);
        while members.is_empty() || !self.accept("}") {
            let qualifiers = self.qualifiers()?;
            if let Some(storage) = qualifiers.storage.filter(|&storage| Some(storage) != outer.storage) {
                return Problem::Qualifier(storage, "a member of this block").at(self.at());
            }
            let traits = self.member_traits(&qualifiers, inherited, mode)?;
            self.forbid_embedded_struct("a block")?;
            for (name, field) in self.member_line(traits.precision)? {
                ensure!(seen.insert(name.symbol), name.at, Redeclared(field.name));
                ensure!(!field.ty.contains_opaque(), name.at, BadType("a member of a block", field.ty));
                fields += 1 + field.ty.nested_fields();
                ensure!(fields <= MAX_FIELDS, name.at, Limit("members in one block", MAX_FIELDS));
                names.push(name);
                members.push(Declaration { traits, ..Declaration::new(field.name, field.ty, mode, name.at) });
            }
        }
        Ok((names, members))
    }

    /// The traits of a member: its own qualifiers, and what it inherits from its `block`.
    fn member_traits(&mut self, qualifiers: &Qualifiers, block: Traits, mode: Mode) -> Result<Traits> {
        use Class::*;
        let at = self.at();
        let allowed: &[Class] = match mode {
            Mode::In => INPUT_QUALIFIERS,
            Mode::Out => OUTPUT_QUALIFIERS,
            Mode::Buffer => &[Storage, Precision, Precise, MatrixOrder, Offset, Align, Memory],
            _ => &[Storage, Precision, Precise, MatrixOrder, Offset, Align],
        };
        qualifiers.allow(allowed, "a member of this block")?;
        let mut traits = qualifiers.traits;
        if mode == Mode::Out {
            traits = self.output_layout(qualifiers, block, at)?;
            ensure!(traits.stream == block.stream, at, MustBe("a member's stream", "that of its block"));
            let same_buffer = traits.xfb_buffer == block.xfb_buffer;
            ensure!(same_buffer, at, MustBe("a member's `xfb_buffer'", "that of its block"));
        }
        if !qualifiers.has(Interpolation) {
            traits.interpolation = block.interpolation;
        }
        Ok(Traits {
            row_major: traits.row_major.or(block.row_major),
            align: traits.align.or(block.align),
            memory: traits.memory.union(block.memory),
            patch: traits.patch || block.patch,
            centroid: traits.centroid || block.centroid,
            sample: traits.sample || block.sample,
            ..traits
        })
    }

    fn check_block_lengths(&mut self, block: &mut InterfaceBlock, is_patch: bool) -> Result<()> {
        let (mode, at) = (block.mode, block.at);
        let is_arrayed = mode.is_arrayed(self.stage) && !is_patch;
        if is_arrayed {
            let vertices = self.vertex_count(mode, block.lengths.first().copied(), &block.name, at)?;
            block.lengths[0] = vertices;
        }
        let may_be_unsized = is_arrayed || !(mode.is_buffer_backed() || self.language.is_es());
        let is_sized = !block.lengths.iter().skip(may_be_unsized.into()).any(|&length| length == UNSIZED);
        ensure!(is_sized, at, Unsized("an array of blocks"));
        let is_flat = block.lengths.len() <= 1 || !self.enforces(Since::ES);
        ensure!(is_flat, at, MustBe("in GLSL ES an array of blocks", "of one dimension"));
        let bindings = if mode == Mode::Buffer {
            LIMITS.storage_buffer_bindings
        } else {
            LIMITS.uniform_buffer_bindings
        };
        check_range("binding", block.binding, block.elements(), bindings, at)
    }

    /// Checks `offset` and `align` (section 4.4.5).
    fn check_buffer_members(&self, block: &InterfaceBlock, members: &[Declaration]) -> Result<()> {
        let is_placed =
            |member: &Declaration| member.traits.offset.is_some() || member.traits.align.is_some();
        let Some(first) = members.iter().find(|member| is_placed(member)) else { return Ok(()) };
        self.require(Feature::MEMBER_OFFSETS, first.at)?;
        let is_standard = matches!(block.packing, Packing::Std140 | Packing::Std430);
        ensure!(is_standard, first.at, MustBe("a block with `offset' or `align'", "`std140' or `std430'"));
        let mut end = 0;
        for Declaration { name, ty, at, traits, .. } in members {
            let packed = block.packing.lay_out(ty, traits.row_major == Some(true));
            if let Some(offset) = traits.offset {
                ensure!(offset.is_multiple_of(packed.alignment), *at, Misaligned("offset", packed.alignment));
                ensure!(offset >= end, *at, Overlap("offset", name.clone()));
            }
            end = packed.member_offset(end, traits.offset, traits.align).saturating_add(packed.size);
        }
        Ok(())
    }

    fn check_member_sizes(&self, block: &InterfaceBlock, members: &[Declaration]) -> Result<()> {
        for (position, Declaration { ty, at, origin, .. }) in members.iter().enumerate() {
            let is_runtime = block.mode == Mode::Buffer && position + 1 == members.len();
            match ty.element() {
                Some((element, UNSIZED)) if is_runtime => self.check_sized(&element.array(1), *at)?,
                _ if *origin != Origin::User => {}
                _ => self.check_sized(ty, *at)?,
            }
            if block.mode != Mode::Buffer {
                check_size(&nest(ty.clone(), if block.wraps_members() { &block.lengths } else { &[] }), *at)?;
            }
        }
        Ok(())
    }

    /// Blocks of different modes may share a name, but nothing else may have it.
    fn declare_block_name(&mut self, name: Identifier, block: &InterfaceBlock) -> Result<()> {
        ensure!(self.unit.blocks.len() < MAX_BLOCKS, name.at, Limit("blocks", MAX_BLOCKS));
        let repeated =
            self.unit.blocks.iter().any(|other| other.name == block.name && other.mode == block.mode);
        ensure!(!repeated, name.at, Redeclared(block.name.clone()));
        match self.scopes.find(name.symbol) {
            Some(Entity::BlockName) => Ok(()),
            _ if self.unit.blocks.iter().any(|other| other.name == block.name) => Ok(()),
            _ if &*block.name == PER_VERTEX_NAME || self.language.is_lenient() => Ok(()),
            _ => self.declare(name, Entity::BlockName),
        }
    }

    pub(super) fn add_block(&mut self, mut block: InterfaceBlock, members: Vec<Declaration>) -> usize {
        let index = self.unit.blocks.len();
        for mut member in members {
            if block.wraps_members() {
                member.ty = nest(member.ty, &block.lengths);
            }
            block.members.push(self.add_variable(Declaration { block: Some(index), ..member }));
        }
        self.unit.blocks.push(block);
        index
    }
}
