//! The rules for inputs, outputs and uniforms, and for redeclaring built-ins (GLSL 3.30 sections 4.3,
//! 4.6 and 7).

use super::qualifiers::{Class, Qualifiers};
use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, Mode, Origin};
use crate::{Builtin, Interpolation, Scalar, Stage, StageLayout, Type, UNSIZED, VariableId};

/// What may qualify something that one stage hands to the next.
pub const VARYING: &[Class] =
    &[Class::Storage, Class::Precision, Class::Invariant, Class::Interpolation, Class::Centroid];

fn holds(ty: &Type, test: fn(Scalar) -> bool) -> bool {
    ty.contains(&|ty| ty.scalar().is_some_and(test))
}

impl Checker<'_> {
    /// Checks that a variable's qualifiers and type suit its mode.
    pub(super) fn check_variable(&self, variable: &Declaration, qualifiers: &Qualifiers) -> Result<()> {
        use Class::{Index, Invariant, Location, Precision, Storage};
        let (ty, at) = (&variable.ty, variable.at);
        let (what, allowed): (_, &[Class]) = match (variable.mode, self.stage) {
            (Mode::Local | Mode::Global, _) => ("a variable", &[Storage, Precision]),
            (Mode::Uniform | Mode::Buffer | Mode::Shared, _) => ("a uniform", &[Storage, Precision]),
            (Mode::In, _) if qualifiers.storage == Some("attribute") => {
                ("an `attribute'", &[Storage, Precision])
            }
            (Mode::In, Stage::Vertex) => ("a vertex input", &[Storage, Precision, Location]),
            (Mode::Out, Stage::Fragment) => {
                ("a fragment output", &[Storage, Precision, Invariant, Location, Index])
            }
            (Mode::In, _) => ("an input", VARYING),
            (Mode::Out, _) => ("an output", VARYING),
        };
        qualifiers.allow(allowed, what)?;
        let element = ty.without_arrays().numeric();
        let legal = match (variable.mode, self.stage) {
            (Mode::Local | Mode::Global, _) => !ty.contains_sampler(),
            (Mode::Uniform, _) => true,
            (Mode::In, Stage::Vertex) => element.is_some_and(|n| n.scalar != Scalar::Bool),
            (Mode::Out, Stage::Fragment) => {
                element.is_some_and(|n| n.scalar != Scalar::Bool && !n.is_matrix())
            }
            _ => return self.check_varying(variable, qualifiers, what),
        };
        ensure!(legal && *ty != Type::Void, at, BadType(what, ty.clone()));
        ensure!(
            variable.traits.location.is_some() || variable.traits.index.is_none(),
            at,
            IndexWithoutLocation
        );
        if variable.mode == Mode::In && ty.is_array() {
            self.require(Feature::ARRAY_INPUTS, at)?;
        }
        if variable.mode == Mode::In && holds(ty, Scalar::is_integer) {
            self.require(Feature::INTEGER_INTERFACE, at)?;
        }
        Ok(())
    }

    pub(super) fn check_varying(
        &self,
        variable: &Declaration,
        qualifiers: &Qualifiers,
        what: &'static str,
    ) -> Result<()> {
        let (ty, at) = (&variable.ty, variable.at);
        let legal =
            *ty != Type::Void && !ty.contains_sampler() && !holds(ty, |scalar| scalar == Scalar::Bool);
        ensure!(legal, at, BadType(what, ty.clone()));
        if let Type::Struct(structure) = ty.without_arrays() {
            self.require(Feature::STRUCT_VARYINGS, at)?;
            // GLSL ES 3.00 sections 4.3.4 and 4.3.6.
            let is_simple =
                !ty.is_array() && structure.fields.iter().all(|field| field.ty.numeric().is_some());
            ensure!(is_simple || !self.language.is_es(), at, BadType(what, ty.clone()));
        }
        if variable.mode == Mode::In && self.has(Since::ES3) {
            ensure!(!variable.traits.invariant, at, Qualifier("invariant", what));
        }
        if qualifiers.storage == Some("varying") {
            qualifiers.allow(
                &[Class::Storage, Class::Precision, Class::Invariant, Class::Centroid],
                "a `varying'",
            )?;
        }
        if holds(ty, Scalar::is_integer) {
            self.require(Feature::INTEGER_INTERFACE, at)?;
            let flat = variable.traits.interpolation == Interpolation::Flat;
            ensure!(flat || self.stage != Stage::Fragment, at, IntegerNotFlat("a fragment input"));
            ensure!(flat || !self.language.is_es(), at, IntegerNotFlat("a vertex output"));
        }
        Ok(())
    }

    pub(super) fn redeclare_builtin(
        &mut self,
        name: Identifier,
        new: &Declaration,
        qualifiers: &Qualifiers,
    ) -> Result<VariableId> {
        use Builtin::*;
        let reserved = || Problem::ReservedName(new.name.clone()).at(name.at);
        let Some(Entity::Variable(id)) = self.lookup(name).filter(|_| self.scopes.is_global()) else {
            return reserved();
        };
        let old = self.unit.variable(id);
        let Origin::Builtin(builtin) = old.origin else { return reserved() };
        ensure!(old.block.is_none(), name.at, Redeclared(new.name.clone()));
        match builtin {
            TexCoord | ClipDistance => {
                ensure!(old.ty.is_unsized(), name.at, Redeclared(new.name.clone()));
                qualifiers.allow(VARYING, "a built-in array")?;
                self.resize(id, new)?;
            }
            FragCoord => {
                self.require(Feature::FRAG_COORD_LAYOUT, name.at)?;
                qualifiers.allow(&[Class::Storage, Class::Precision, Class::FragCoord], "`gl_FragCoord'")?;
                let earlier = self.unit.frag_coord;
                ensure!(earlier.is_some() || !old.usage.used, name.at, RedeclaredAfterUse(new.name.clone()));
                let agrees = earlier.is_none_or(|earlier| earlier == qualifiers.frag_coord);
                ensure!(agrees, name.at, Mismatch(new.name.clone(), "layout"));
                self.unit.frag_coord = Some(qualifiers.frag_coord);
            }
            Color | SecondaryColor if self.stage == Stage::Vertex => return reserved(),
            Color | SecondaryColor | FrontColor | BackColor | FrontSecondaryColor | BackSecondaryColor
                if self.has(Since::V130) =>
            {
                qualifiers.allow(VARYING, "a built-in colour")?;
            }
            _ => return reserved(),
        }
        let old = self.variable_mut(id);
        ensure!(old.ty == new.ty, name.at, Mismatch(new.name.clone(), "type"));
        ensure!(old.mode == new.mode, name.at, Mismatch(new.name.clone(), "storage qualifier"));
        old.at = name.at;
        old.traits.interpolation = new.traits.interpolation;
        old.traits.centroid = new.traits.centroid;
        old.traits.invariant |= new.traits.invariant;
        Ok(id)
    }

    /// `invariant a, b;`
    pub(super) fn invariant_redeclaration(&mut self, qualifiers: &Qualifiers) -> Result<()> {
        qualifiers.allow(&[Class::Invariant], "a variable that is already declared")?;
        ensure!(self.scopes.is_global(), self.at(), NotGlobal("`invariant'"));
        loop {
            let name = self.identifier()?;
            let Some(Entity::Variable(id)) = self.lookup(name) else { return self.undeclared(name) };
            let allows_inputs = self.stage != Stage::Vertex && !self.has(Since::ES3);
            let variable = self.variable_mut(id);
            let crosses_stages = variable.mode == Mode::Out || (variable.mode == Mode::In && allows_inputs);
            let allowed = crosses_stages && variable.origin != Origin::Builtin(Builtin::FrontFacing);
            let others = if allows_inputs {
                "anything but an output or a varying input"
            } else {
                "anything but an output"
            };
            ensure!(allowed, name.at, Qualifier("invariant", others));
            ensure!(!variable.usage.used, name.at, RedeclaredAfterUse(variable.name.clone()));
            variable.traits.invariant = true;
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    /// `#pragma STDGL invariant(all)`. Results are always invariant, so only linking can tell.
    pub(super) fn make_outputs_invariant(&mut self, at: Position) -> Result<()> {
        let forbidden = self.stage == Stage::Fragment && self.has(Since::V120.or_es3());
        ensure!(!forbidden, at, WrongStage("#pragma STDGL invariant(all)".into(), self.stage));
        self.unit.all_invariant = true;
        Ok(())
    }

    /// GLSL ES 3.00 section 4.3.8.2.
    pub(super) fn check_output_locations(&self) -> Result<()> {
        let outputs = self.unit.variables.iter().filter(|v| v.mode == Mode::Out && v.origin == Origin::User);
        if self.has(Since::ES3) && self.stage == Stage::Fragment && outputs.clone().count() > 1 {
            for output in outputs {
                ensure!(output.traits.location.is_some(), output.at, NoLocation(output.name.clone()));
            }
        }
        Ok(())
    }

    /// `layout(...) uniform;`, `layout(...) in;` or `layout(...) out;`.
    pub(super) fn default_layout(&mut self, qualifiers: &Qualifiers, at: Position) -> Result<()> {
        let given = qualifiers.geometry;
        let geometry = match (self.mode(qualifiers, at)?, self.stage) {
            (Mode::Uniform, _) => {
                self.require(Feature::UNIFORM_BLOCKS, at)?;
                qualifiers.allow(&[Class::Storage, Class::Packing, Class::MatrixOrder], "uniform blocks")?;
                let (packing, row_major) = self.block_defaults;
                self.block_defaults =
                    (qualifiers.packing.unwrap_or(packing), qualifiers.traits.row_major.unwrap_or(row_major));
                return Ok(());
            }
            (Mode::In, Stage::Geometry) => {
                qualifiers.allow(&[Class::Storage, Class::Points, Class::InputPrimitive], "the input")?;
                qualifiers.forbid_repeats()?;
                StageLayout { output: None, ..given }
            }
            (Mode::Out, Stage::Geometry) => {
                qualifiers.allow(&[Class::Storage, Class::Points, Class::OutputLayout], "the output")?;
                StageLayout { input: None, ..given }
            }
            _ => return Problem::Expected { what: "a type".into(), found: "`;'".into() }.at(at),
        };
        let first_input = geometry.input.filter(|_| self.unit.layout.input.is_none());
        self.unit.layout.merge(geometry).or_else(|what| Problem::Mismatch("layout".into(), what).at(at))?;
        first_input.map_or(Ok(()), |primitive| self.size_inputs(primitive.vertices(), at))
    }

    fn size_inputs(&mut self, vertices: u32, at: Position) -> Result<()> {
        self.input_length(vertices, at)?;
        for input in self.unit.variables.iter_mut().filter(|variable| variable.mode == Mode::In) {
            if let Type::Array(_, length) = &mut input.ty {
                let needed = input.usage.elements[0];
                ensure!(needed <= vertices, at, SizeTooSmall(input.name.clone(), needed));
                *length = vertices;
            }
        }
        Ok(())
    }

    /// The length of a geometry shader's input array that is declared with `length`.
    pub(super) fn input_length(&mut self, length: u32, at: Position) -> Result<u32> {
        if length == UNSIZED {
            return Ok(self.unit.layout.input.map_or(UNSIZED, |primitive| primitive.vertices()));
        }
        let vertices = *self.input_vertices.get_or_insert(length);
        ensure!(vertices == length, at, InputSize(vertices, length));
        Ok(length)
    }
}
