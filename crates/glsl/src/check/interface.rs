//! Which qualifiers and types suit inputs, outputs and other variables (GLSL 4.60 section 4.3).

use super::Checker;
use super::qualifiers::Class::{self, *};
use super::qualifiers::Qualifiers;
use crate::language::{Extension, Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, Mode};
use crate::{Scalar, Stage, Type};

/// What may qualify a stage's input from the one before.
pub const INPUT_QUALIFIERS: &[Class] =
    &[Storage, Precision, Precise, Invariant, Interpolation, Sampling, Patch, Location, Component];

/// What may qualify a stage's output to the next.
pub const OUTPUT_QUALIFIERS: &[Class] = &[
    Storage,
    Precision,
    Precise,
    Invariant,
    Interpolation,
    Sampling,
    Patch,
    Location,
    Component,
    Stream,
    XfbBuffer,
    XfbOffset,
    XfbStride,
];

pub fn holds(ty: &Type, test: fn(Scalar) -> bool) -> bool {
    ty.contains(&|ty| ty.scalar().is_some_and(test))
}

impl Checker<'_> {
    /// Checks that a variable's qualifiers and type suit its mode, and completes what they leave to defaults.
    pub(super) fn check_variable(
        &mut self,
        variable: &mut Declaration,
        qualifiers: &Qualifiers,
    ) -> Result<()> {
        let (ty, at) = (&variable.ty, variable.at);
        ensure!(*ty != Type::Void, at, BadType("a variable", Type::Void));
        let what = match (variable.mode, self.stage) {
            (Mode::Local | Mode::Global, _) => "a variable",
            (Mode::Shared, _) => "a shared variable",
            (Mode::Uniform, _) => return self.check_uniform(variable, qualifiers),
            (Mode::Buffer, _) => return Problem::Qualifier("buffer", "a variable outside a block").at(at),
            (Mode::In, Stage::Compute) => return Problem::WrongStage("in".into(), self.stage).at(at),
            (Mode::In, Stage::Vertex) => return self.check_vertex_input(variable, qualifiers),
            (Mode::Out, Stage::Fragment) => return self.check_fragment_output(variable, qualifiers),
            (Mode::In | Mode::Out, _) => return self.check_loose_varying(variable, qualifiers),
        };
        qualifiers.allow(&[Const, Storage, Precision, Precise], what)?;
        ensure!(!ty.contains_opaque(), at, BadType(what, ty.clone()));
        Ok(())
    }

    fn check_vertex_input(&self, variable: &Declaration, qualifiers: &Qualifiers) -> Result<()> {
        let (what, ty, at) = ("a vertex input", &variable.ty, variable.at);
        qualifiers.allow(&[Storage, Precision, Precise, Location, Component], what)?;
        if qualifiers.storage == Some("attribute") && !self.has(Since::only(Extension::SeparateShaders)) {
            qualifiers.forbid(&[Location], "an `attribute'")?;
        }
        let scalar = ty.without_arrays().scalar().filter(|&scalar| scalar != Scalar::Bool);
        let Some(scalar) = scalar else { return Problem::BadType(what, ty.clone()).at(at) };
        let needs = [
            (ty.is_array(), Feature::ARRAY_INPUTS),
            (scalar.is_integer(), Feature::INTEGER_INTERFACE),
            (scalar == Scalar::Double, Feature::DOUBLE_ATTRIBUTES),
            (qualifiers.has(Location), Feature::PIPELINE_END_LOCATIONS),
        ];
        needs
            .into_iter()
            .filter(|&(is_used, _)| is_used)
            .try_for_each(|(_, feature)| self.require(feature, at))?;
        self.check_component(variable)
    }

    fn check_fragment_output(&self, variable: &Declaration, qualifiers: &Qualifiers) -> Result<()> {
        let (what, ty, at) = ("a fragment output", &variable.ty, variable.at);
        let allowed = [Storage, Precision, Precise, Invariant, Location, Component, Index, NonCoherent];
        qualifiers.allow(&allowed, what)?;
        let element = ty.without_arrays().numeric();
        let legal =
            element.is_some_and(|n| n.scalar != Scalar::Bool && !n.scalar.is_64_bit() && !n.is_matrix());
        ensure!(legal && (ty.depth() <= 1 || !self.language.is_es()), at, BadType(what, ty.clone()));
        if qualifiers.has(Location) {
            self.require(Feature::PIPELINE_END_LOCATIONS, at)?;
        }
        if let Some(index) = variable.traits.index {
            ensure!(qualifiers.has(Location), at, Needs("index", "a `location'"));
            ensure!(index <= 1, at, LayoutRange { name: "index", least: 0, most: 1 });
        }
        match variable.traits.fetched {
            true => self.check_fetch_coherence(qualifiers, at)?,
            false => qualifiers.forbid(&[NonCoherent], "an output that is not `inout'")?,
        }
        self.check_component(variable)
    }

    pub(super) fn check_fetch_coherence(&self, qualifiers: &Qualifiers, at: Position) -> Result<()> {
        let is_allowed = qualifiers.has(NonCoherent) || self.has(Since::only(Extension::FramebufferFetch));
        ensure!(
            is_allowed,
            at,
            Needs("GL_EXT_shader_framebuffer_fetch_non_coherent", "`layout(noncoherent)'")
        );
        Ok(())
    }

    /// An input or output between stages that is in no block.
    fn check_loose_varying(&mut self, variable: &mut Declaration, qualifiers: &Qualifiers) -> Result<()> {
        let (mode, at) = (variable.mode, variable.at);
        let (what, allowed) =
            if mode == Mode::In { ("an input", INPUT_QUALIFIERS) } else { ("an output", OUTPUT_QUALIFIERS) };
        qualifiers.allow(allowed, what)?;
        if qualifiers.storage == Some("varying") && !self.has(Since::only(Extension::GpuShader4)) {
            qualifiers.forbid(&[Interpolation, Patch], "a `varying'")?;
        }
        if qualifiers.has(Location) {
            self.require(Feature::VARYING_LOCATIONS, at)?;
        }
        let mut ty = variable.ty.clone();
        if mode.is_arrayed(self.stage) && !variable.traits.patch {
            let vertices = self.vertex_count(mode, ty.array_length(), &variable.name, at)?;
            if let Type::Array(element, length) = &mut variable.ty {
                (ty, *length) = (Type::clone(element), vertices);
            }
            self.check_sized(&ty.clone().array(1), at)?;
        }
        // GLSL ES 3.20 sections 4.3.4 and 4.3.6.
        let is_simple = match &ty {
            Type::Struct(structure) => structure.fields.iter().all(|field| field.ty.numeric().is_some()),
            _ => ty.depth() <= 1,
        };
        ensure!(is_simple || !self.enforces(Since::ES), at, BadType(what, ty));
        self.check_varying(variable, what)?;
        if mode == Mode::Out {
            let inherited = self.inherit_output_layout(qualifiers, at)?;
            (variable.traits.stream, variable.traits.xfb_buffer) = (inherited.stream, inherited.xfb_buffer);
            self.check_feedback_offset(variable)?;
        }
        Ok(())
    }

    /// The rules for an input or output between stages, in a block or not.
    pub(super) fn check_varying(&self, variable: &Declaration, what: &'static str) -> Result<()> {
        let Declaration { ref ty, at, mode, traits, .. } = *variable;
        ensure!(
            !ty.contains_opaque() && !holds(ty, |scalar| scalar == Scalar::Bool),
            at,
            BadType(what, ty.clone())
        );
        if let Type::Struct(_) = ty.without_arrays() {
            self.require(Feature::STRUCT_VARYINGS, at)?;
        }
        if mode == Mode::In && self.stage == Stage::Fragment && self.enforces(Since::ES3) {
            ensure!(!traits.invariant, at, Qualifier("invariant", what));
        }
        if traits.patch {
            let crosses_tessellator = matches!(
                (mode, self.stage),
                (Mode::Out, Stage::TessControl) | (Mode::In, Stage::TessEvaluation)
            );
            ensure!(crosses_tessellator, at, Qualifier("patch", "this stage's inputs or outputs"));
            ensure!(!traits.centroid, at, QualifierClash("patch", "centroid"));
            ensure!(!traits.sample, at, QualifierClash("patch", "sample"));
        }
        let is_flat = traits.interpolation == crate::Interpolation::Flat;
        if holds(ty, Scalar::is_integer) {
            self.require(Feature::INTEGER_INTERFACE, at)?;
            ensure!(is_flat || self.stage != Stage::Fragment, at, NotFlat("a fragment input", "integers"));
        }
        let is_interpolated = !is_flat && self.stage == Stage::Fragment;
        ensure!(
            !(is_interpolated && holds(ty, Scalar::is_64_bit)),
            at,
            NotFlat("a fragment input", "doubles")
        );
        self.check_component(variable)
    }
}
