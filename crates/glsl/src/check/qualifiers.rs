//! Parses qualifiers (GLSL 4.60 sections 4.3 to 4.12).

use super::Checker;
use crate::language::{Extension, Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::Kind;
use crate::unit::{Precision, Traits};
use crate::{FragCoordLayout, Interpolation, Name, Packing, Stage, StageLayout, Type};

/// The storage qualifier of a fragment output in `EXT_gpu_shader4`.
pub const VARYING_OUT: &str = "varying out";

/// Qualifiers that are allowed in the same places. Before GLSL 4.20, those up to `Precision` must come in
/// this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Precise,
    Invariant,
    Interpolation,
    /// `centroid` or `sample`.
    Sampling,
    Patch,
    Subroutine,
    Const,
    Storage,
    Precision,
    Memory,
    // Layout qualifiers of variables and blocks.
    Location,
    Component,
    Index,
    Binding,
    Offset,
    Align,
    Packing,
    MatrixOrder,
    Format,
    Stream,
    XfbBuffer,
    XfbOffset,
    XfbStride,
    FragCoord,
    Depth,
    NonCoherent,
    // Layout qualifiers of a whole stage.
    /// `points`, which is a primitive for both input and output.
    Points,
    /// `triangles`, which is one for both geometry and tessellation.
    Triangles,
    InputPrimitive,
    Invocations,
    OutputLayout,
    TessControl,
    TessEvaluation,
    FragmentTests,
    BlendSupport,
    LocalSize,
}

/// A qualifier as it was written.
#[derive(Clone, Copy)]
pub struct Written {
    pub class: Class,
    pub word: &'static str,
    pub at: Position,
}

#[derive(Clone, Default)]
pub struct Qualifiers {
    pub written: Vec<Written>,
    pub storage: Option<&'static str>,
    pub traits: Traits,
    pub packing: Option<Packing>,
    pub frag_coord: FragCoordLayout,
    pub xfb_stride: Option<u32>,
    pub stage: StageLayout,
    /// The types in the parentheses after `subroutine`.
    pub subroutine: Option<Vec<Name>>,
}

impl Qualifiers {
    pub fn has(&self, class: Class) -> bool {
        self.written.iter().any(|written| written.class == class)
    }

    fn reject(&self, is_wrong: impl Fn(Class) -> bool, what: &'static str) -> Result<()> {
        match self.written.iter().find(|written| is_wrong(written.class)) {
            Some(wrong) => Problem::Qualifier(wrong.word, what).at(wrong.at),
            None => Ok(()),
        }
    }

    /// Fails if any qualifier is not of an `allowed` class. `what` is the thing qualified.
    pub fn allow(&self, allowed: &[Class], what: &'static str) -> Result<()> {
        self.reject(|class| !allowed.contains(&class), what)
    }

    pub fn forbid(&self, forbidden: &[Class], what: &'static str) -> Result<()> {
        self.reject(|class| forbidden.contains(&class), what)
    }
}

pub fn class_of(keyword: &str) -> Option<Class> {
    Some(match keyword {
        "precise" => Class::Precise,
        "invariant" => Class::Invariant,
        "smooth" | "flat" | "noperspective" => Class::Interpolation,
        "centroid" | "sample" => Class::Sampling,
        "patch" => Class::Patch,
        "subroutine" => Class::Subroutine,
        "const" => Class::Const,
        "attribute" | "varying" | "uniform" | "buffer" | "shared" | "in" | "out" | "inout" => Class::Storage,
        "lowp" | "mediump" | "highp" => Class::Precision,
        "coherent" | "volatile" | "restrict" | "readonly" | "writeonly" => Class::Memory,
        _ => return None,
    })
}

impl Checker<'_> {
    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let mut qualifiers = Qualifiers::default();
        let (mut last, mut has_layout) = (None, false);
        while let Kind::Fixed(mut word) = self.peek().kind {
            let at = self.at();
            let any_order = self.has(Feature::ANY_QUALIFIER_ORDER.since);
            if self.accept("layout") {
                let is_early = last < Some(Class::Sampling) || self.has(Since::TESSELLATION);
                ensure!(any_order || (!has_layout && is_early), at, QualifierOrder(word));
                has_layout = true;
                self.layout(&mut qualifiers)?;
                continue;
            }
            let Some(class) = class_of(word) else { break };
            self.advance();
            let has_varying_out =
                self.stage == Stage::Fragment && self.has(Since::only(Extension::GpuShader4));
            if word == "varying" && has_varying_out && self.accept("out") {
                word = VARYING_OUT;
            }
            if class != Class::Memory {
                if let Some(earlier) = qualifiers.written.iter().find(|earlier| earlier.class == class) {
                    return Problem::QualifierClash(word, earlier.word).at(at);
                }
                ensure!(any_order || last < Some(class), at, QualifierOrder(word));
                last = Some(class);
            }
            qualifiers.written.push(Written { class, word, at });
            self.apply_keyword(word, &mut qualifiers)?;
        }
        Ok(qualifiers)
    }

    fn apply_keyword(&mut self, word: &'static str, qualifiers: &mut Qualifiers) -> Result<()> {
        let traits = &mut qualifiers.traits;
        match word {
            "precise" => self.unit.layout.precise = true,
            "invariant" => traits.invariant = true,
            "smooth" => traits.interpolation = Interpolation::Smooth,
            "flat" => traits.interpolation = Interpolation::Flat,
            "noperspective" => traits.interpolation = Interpolation::NoPerspective,
            "centroid" => traits.centroid = true,
            "sample" => traits.sample = true,
            "patch" => traits.patch = true,
            "lowp" => traits.precision = Some(Precision::Low),
            "mediump" => traits.precision = Some(Precision::Medium),
            "highp" => traits.precision = Some(Precision::High),
            "coherent" => traits.memory.coherent = true,
            "volatile" => (traits.memory.volatile, traits.memory.coherent) = (true, true),
            "restrict" => traits.memory.restrict = true,
            "readonly" => traits.memory.read_only = true,
            "writeonly" => traits.memory.write_only = true,
            "subroutine" => qualifiers.subroutine = Some(self.subroutine_list()?),
            "const" => {}
            storage => (qualifiers.storage, traits.fetched) = (Some(storage), storage == "inout"),
        }
        Ok(())
    }

    fn subroutine_list(&mut self) -> Result<Vec<Name>> {
        let mut types = Vec::new();
        while self.accept(if types.is_empty() { "(" } else { "," }) {
            let Some(Type::Subroutine(name)) = self.named_type() else {
                return self.expected("a subroutine type");
            };
            ensure!(!types.contains(&name), self.at(), Redeclared(name));
            self.advance();
            types.push(name);
        }
        if types.is_empty() { Ok(types) } else { self.expect(")").map(|()| types) }
    }
}
