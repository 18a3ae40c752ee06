//! Redeclaring built-ins, and adding `invariant` or `precise` to a variable (GLSL 4.60 sections 4.8, 4.9
//! and 7).

use super::interface::{INPUT_QUALIFIERS, OUTPUT_QUALIFIERS};
use super::qualifiers::{Class, Qualifiers};
use super::scope::Entity;
use super::{Checker, Identifier};
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::unit::{Declaration, Mode, Origin, Traits};
use crate::{Builtin, Stage, VariableId};

impl Checker<'_> {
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
        let (is_used, is_lenient) = (old.usage.used, self.language.is_lenient());
        let builtin = match old.origin {
            Origin::Builtin(builtin) => builtin,
            Origin::State(_) if is_lenient => return Ok(id),
            _ => return reserved(),
        };
        ensure!(old.block.is_none(), name.at, Redeclared(new.name.clone()));
        let varying = if old.mode == Mode::In { INPUT_QUALIFIERS } else { OUTPUT_QUALIFIERS };
        let used_before = || Problem::RedeclaredAfterUse(new.name.clone()).at(name.at);
        match builtin {
            TexCoord | ClipDistance | CullDistance => {
                ensure!(old.ty.is_unsized(), name.at, Redeclared(new.name.clone()));
                qualifiers.allow(varying, "a built-in array")?;
                self.resize(id, new)?;
            }
            FragCoord => {
                self.require(Feature::FRAG_COORD_LAYOUT, name.at)?;
                qualifiers.allow(&[Class::Storage, Class::Precision, Class::FragCoord], "`gl_FragCoord'")?;
                match self.unit.frag_coord.replace(qualifiers.frag_coord) {
                    None if is_used => return used_before(),
                    earlier => {
                        let agrees = earlier.is_none_or(|earlier| earlier == qualifiers.frag_coord);
                        ensure!(agrees, name.at, Mismatch(new.name.clone(), "layout"));
                    }
                }
            }
            FragDepth => {
                self.require(Feature::FRAG_DEPTH_LAYOUT, name.at)?;
                qualifiers.allow(&[Class::Storage, Class::Precision, Class::Depth], "`gl_FragDepth'")?;
                if is_used && self.unit.layout.depth.is_none() {
                    return used_before();
                }
                let mut said = qualifiers.stage;
                said.depth.get_or_insert_default();
                self.declare_layout(said, name.at)?;
            }
            // These are redeclared with no storage qualifier.
            LastFragData | LastFragDepth | LastFragStencil => {
                qualifiers.allow(&[Class::Precision, Class::NonCoherent], "what is fetched")?;
                ensure!(old.ty == new.ty, name.at, Mismatch(new.name.clone(), "type"));
                if builtin == LastFragData {
                    self.check_fetch_coherence(qualifiers, name.at)?;
                    self.redeclares_fetch = true;
                }
                return Ok(id);
            }
            Color | SecondaryColor if self.stage == Stage::Vertex && !is_lenient => return reserved(),
            Color | SecondaryColor | FrontColor | BackColor | FrontSecondaryColor | BackSecondaryColor
                if self.has(Since::INTEGERS) =>
            {
                qualifiers.allow(varying, "a built-in colour")?;
            }
            Position | PointSize if self.has(Feature::VARYING_LOCATIONS.since) => {
                qualifiers.allow(varying, "a built-in")?;
                if is_used {
                    return used_before();
                }
            }
            SampleMask if new.ty.is_unsized() && old.mode == new.mode => return Ok(id),
            SampleMask => qualifiers.allow(&[Class::Storage, Class::Precision], "a sample mask")?,
            Layer | ViewportIndex | PrimitiveId if self.has(Since::ENHANCED_LAYOUTS) => {
                qualifiers.allow(varying, "a built-in")?;
            }
            _ if is_lenient => {}
            _ => return reserved(),
        }
        qualifiers.forbid(&[Class::Location, Class::Component, Class::Patch], "a built-in")?;
        let layout =
            if new.mode == Mode::Out { self.inherit_output_layout(qualifiers, name.at)? } else { new.traits };
        let old = self.variable_mut(id);
        ensure!(old.ty == new.ty, name.at, Mismatch(new.name.clone(), "type"));
        ensure!(old.mode == new.mode || is_lenient, name.at, Mismatch(new.name.clone(), "storage qualifier"));
        old.at = name.at;
        let (invariant, patch) = (old.traits.invariant || layout.invariant, old.traits.patch);
        old.traits = Traits { invariant, patch, precision: None, ..layout };
        self.check_feedback_offset(self.unit.variable(id)).map(|()| id)
    }

    /// Unless it is redeclared, `gl_LastFragData` is coherent.
    pub(super) fn check_implicit_fetch(&self) -> Result<()> {
        match self.unit.variables.iter().find(|it| it.origin == Origin::Builtin(Builtin::LastFragData)) {
            Some(fetched) if !self.redeclares_fetch => {
                self.check_fetch_coherence(&Qualifiers::default(), fetched.at)
            }
            _ => Ok(()),
        }
    }

    /// `invariant a, b;` or `precise a, b;`
    pub(super) fn requalify(&mut self, qualifiers: &Qualifiers) -> Result<()> {
        qualifiers.allow(&[Class::Invariant, Class::Precise], "a variable that is already declared")?;
        loop {
            let name = self.identifier()?;
            let Some(Entity::Variable(id)) = self.lookup(name) else { return self.undeclared(name) };
            let variable = self.unit.variable(id);
            let is_here = self.scopes.is_global() || self.scopes.find_here(name.symbol).is_some();
            ensure!(is_here, name.at, NotGlobal("qualifying a global"));
            let is_unused = !variable.usage.used || self.language.is_lenient();
            ensure!(is_unused, name.at, RedeclaredAfterUse(variable.name.clone()));
            if qualifiers.traits.invariant {
                self.make_invariant(id, name.at)?;
            }
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    fn make_invariant(&mut self, id: VariableId, at: Position) -> Result<()> {
        let allows_inputs = self.stage != Stage::Vertex && !self.enforces(Since::ES3);
        let variable = self.variable_mut(id);
        let crosses_stages = variable.mode == Mode::Out || (variable.mode == Mode::In && allows_inputs);
        let allowed = crosses_stages && variable.origin != Origin::Builtin(Builtin::FrontFacing);
        let others = if allows_inputs {
            "anything but an output or a varying input"
        } else {
            "anything but an output"
        };
        ensure!(allowed, at, Qualifier("invariant", others));
        variable.traits.invariant = true;
        Ok(())
    }

    /// `#pragma STDGL invariant(all)`. Results are always invariant, so only linking can tell.
    pub(super) fn make_outputs_invariant(&mut self, at: Position) -> Result<()> {
        let forbidden = self.stage == Stage::Fragment && self.enforces(Since::V120.or_es3());
        ensure!(!forbidden, at, WrongStage("#pragma STDGL invariant(all)".into(), self.stage));
        self.unit.all_invariant = true;
        Ok(())
    }
}
