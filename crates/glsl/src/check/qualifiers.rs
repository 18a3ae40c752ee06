//! Parses qualifiers (GLSL 3.30 sections 4.3 to 4.7).

use super::Checker;
use crate::language::Feature;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::{Kind, integer_literal};
use crate::unit::{Precision, Traits};
use crate::{FragCoordLayout, InputPrimitive, Interpolation, LIMITS, OutputPrimitive, Packing, StageLayout};

/// Qualifiers that are allowed in the same places. Those up to `Precision` must come in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Invariant,
    Interpolation,
    Centroid,
    Storage,
    Precision,
    Location,
    Index,
    Packing,
    MatrixOrder,
    FragCoord,
    /// `points`, which is a primitive for both input and output.
    Points,
    InputPrimitive,
    OutputLayout,
}

#[derive(Clone, Default)]
pub struct Qualifiers {
    /// Each qualifier as it was written.
    written: Vec<(Class, &'static str, Position)>,
    pub storage: Option<&'static str>,
    pub traits: Traits,
    pub packing: Option<Packing>,
    pub frag_coord: FragCoordLayout,
    pub geometry: StageLayout,
}

impl Qualifiers {
    pub fn forbid_repeats(&self) -> Result<()> {
        match self.written.windows(2).find(|pair| pair[0].1 == pair[1].1) {
            Some(&[_, (_, word, at)]) => Problem::Qualifier(word, "the same thing twice").at(at),
            _ => Ok(()),
        }
    }

    /// Fails if any qualifier is not of an `allowed` class. `what` is the thing qualified.
    pub fn allow(&self, allowed: &[Class], what: &'static str) -> Result<()> {
        match self.written.iter().find(|written| !allowed.contains(&written.0)) {
            Some(&(_, word, at)) => Problem::Qualifier(word, what).at(at),
            None => Ok(()),
        }
    }
}

pub fn class_of(keyword: &str) -> Option<Class> {
    Some(match keyword {
        "invariant" => Class::Invariant,
        "smooth" | "flat" | "noperspective" => Class::Interpolation,
        "centroid" => Class::Centroid,
        "const" | "attribute" | "varying" | "uniform" | "in" | "out" | "inout" => Class::Storage,
        "lowp" | "mediump" | "highp" => Class::Precision,
        _ => return None,
    })
}

#[derive(Clone, Copy)]
enum Layout {
    Location,
    Index,
    Packing(Packing),
    RowMajor(bool),
    OriginUpperLeft,
    PixelCenterInteger,
    Points,
    Input(InputPrimitive),
    Output(OutputPrimitive),
    MaxVertices,
}

const LAYOUTS: [(&str, Layout); 17] = [
    ("location", Layout::Location),
    ("index", Layout::Index),
    ("shared", Layout::Packing(Packing::Shared)),
    ("packed", Layout::Packing(Packing::Packed)),
    ("std140", Layout::Packing(Packing::Std140)),
    ("row_major", Layout::RowMajor(true)),
    ("column_major", Layout::RowMajor(false)),
    ("origin_upper_left", Layout::OriginUpperLeft),
    ("pixel_center_integer", Layout::PixelCenterInteger),
    ("points", Layout::Points),
    ("lines", Layout::Input(InputPrimitive::Lines)),
    ("lines_adjacency", Layout::Input(InputPrimitive::LinesAdjacency)),
    ("triangles", Layout::Input(InputPrimitive::Triangles)),
    ("triangles_adjacency", Layout::Input(InputPrimitive::TrianglesAdjacency)),
    ("line_strip", Layout::Output(OutputPrimitive::LineStrip)),
    ("triangle_strip", Layout::Output(OutputPrimitive::TriangleStrip)),
    ("max_vertices", Layout::MaxVertices),
];

impl Layout {
    fn class_and_feature(self) -> (Class, Feature) {
        match self {
            Self::Location => (Class::Location, Feature::EXPLICIT_LOCATIONS),
            Self::Index => (Class::Index, Feature::LAYOUT_INDEX),
            Self::Packing(_) => (Class::Packing, Feature::UNIFORM_BLOCKS),
            Self::RowMajor(_) => (Class::MatrixOrder, Feature::UNIFORM_BLOCKS),
            Self::OriginUpperLeft | Self::PixelCenterInteger => {
                (Class::FragCoord, Feature::FRAG_COORD_LAYOUT)
            }
            Self::Points => (Class::Points, Feature::GEOMETRY_SHADERS),
            Self::Input(_) => (Class::InputPrimitive, Feature::GEOMETRY_SHADERS),
            Self::Output(_) | Self::MaxVertices => (Class::OutputLayout, Feature::GEOMETRY_SHADERS),
        }
    }
}

impl Checker<'_> {
    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let mut qualifiers = Qualifiers::default();
        let (mut last, mut has_layout) = (None, false);
        while let Kind::Fixed(word) = self.peek().kind {
            let at = self.at();
            if self.accept("layout") {
                ensure!(!has_layout && last < Some(Class::Centroid), at, QualifierOrder(word));
                has_layout = true;
                self.layout(&mut qualifiers)?;
                continue;
            }
            let Some(class) = class_of(word) else { break };
            ensure!(last < Some(class), at, QualifierOrder(word));
            last = Some(class);
            qualifiers.written.push((class, word, at));
            let traits = &mut qualifiers.traits;
            match word {
                "invariant" => traits.invariant = true,
                "smooth" => traits.interpolation = Interpolation::Smooth,
                "flat" => traits.interpolation = Interpolation::Flat,
                "noperspective" => traits.interpolation = Interpolation::NoPerspective,
                "centroid" => traits.centroid = true,
                "lowp" => traits.precision = Some(Precision::Low),
                "mediump" => traits.precision = Some(Precision::Medium),
                "highp" => traits.precision = Some(Precision::High),
                _ => qualifiers.storage = Some(word),
            }
            self.advance();
        }
        Ok(qualifiers)
    }

    fn layout(&mut self, qualifiers: &mut Qualifiers) -> Result<()> {
        self.expect("(")?;
        loop {
            self.layout_item(qualifiers)?;
            if !self.accept(",") {
                return self.expect(")");
            }
        }
    }

    fn layout_item(&mut self, qualifiers: &mut Qualifiers) -> Result<()> {
        let (Kind::Word(symbol) | Kind::Reserved(symbol)) = self.peek().kind else {
            return self.expected("a layout qualifier");
        };
        let (at, name) = (self.at(), self.name(symbol));
        let spells =
            |word: &str| word == &*name || (!self.language.is_es() && word.eq_ignore_ascii_case(&name));
        let Some(&(word, layout)) = LAYOUTS.iter().find(|(word, _)| spells(word)) else {
            return Problem::UnknownLayout(name).at(at);
        };
        let (class, feature) = layout.class_and_feature();
        self.require(feature, at)?;
        self.advance();
        qualifiers.written.push((class, word, at));
        let mut geometry = StageLayout::default();
        match layout {
            Layout::Location => qualifiers.traits.location = Some(self.layout_value(word, i32::MAX as u32)?),
            Layout::Index => qualifiers.traits.index = Some(self.layout_value(word, 1)?),
            Layout::Packing(packing) => qualifiers.packing = Some(packing),
            Layout::RowMajor(row_major) => qualifiers.traits.row_major = Some(row_major),
            Layout::OriginUpperLeft => qualifiers.frag_coord.origin_upper_left = true,
            Layout::PixelCenterInteger => qualifiers.frag_coord.pixel_center_integer = true,
            Layout::Points => {
                (geometry.input, geometry.output) =
                    (Some(InputPrimitive::Points), Some(OutputPrimitive::Points));
            }
            Layout::Input(primitive) => geometry.input = Some(primitive),
            Layout::Output(primitive) => geometry.output = Some(primitive),
            Layout::MaxVertices => {
                qualifiers.geometry.max_vertices =
                    Some(self.layout_value(word, LIMITS.geometry_output_vertices)?);
            }
        }
        qualifiers.geometry.merge(geometry).or_else(|what| Problem::Mismatch("layout".into(), what).at(at))
    }

    fn layout_value(&mut self, name: &'static str, most: u32) -> Result<u32> {
        self.expect("=")?;
        let Kind::Number(text) = self.peek().kind else { return self.expected("an integer") };
        let Some((value, _)) = integer_literal(self.symbols.name(text)) else {
            return self.expected("an integer");
        };
        ensure!(value <= most.into(), self.at(), LayoutRange { name, most });
        self.advance();
        Ok(value as u32)
    }
}
