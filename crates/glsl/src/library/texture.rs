//! The texture functions (GLSL 4.60 section 8.9). A name spells out what its function does, and the
//! sampler then fixes the types of the other arguments.

use crate::language::Extension::*;
use crate::language::{Language, Since};
use crate::{Dimension, Sampler, Scalar, Stage, TextureOp, Type};

const GATHER: TextureOp = TextureOp::Gather { component: 0 };
/// The gathers that choose a component or compare, and offsets of rectangles.
const FULL_GATHER: Since = Since::V400.or_es31().or(GpuShader5);
const GPU_SHADER4: Since = Since::only(GpuShader4);
const SHADOW_LOD: Since = Since::only(ShadowLod);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Offsets {
    None,
    One,
    /// One for each texel of a gather.
    Four,
}

#[derive(Clone, Copy)]
pub struct TextureFunction {
    pub op: TextureOp,
    projects: bool,
    offsets: Offsets,
    /// For a name from before GLSL 1.30, the dimension that it takes and whether it compares.
    named: Option<(Dimension, bool)>,
    pub since: Since,
}

/// What an argument after the sampler is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Coordinates,
    /// A depth reference that does not fit among the coordinates.
    Reference,
    Level,
    Gradient,
    Offset,
    FourOffsets,
    Component,
}

pub struct TextureSignature {
    pub parameters: Vec<(Role, Type)>,
    pub result: Type,
    pub reference: Option<u8>,
    pub projector: Option<u8>,
}

/// Takes `prefix` off `text`, if it is there.
fn take(text: &mut &str, prefix: &str) -> bool {
    text.strip_prefix(prefix).map(|rest| *text = rest).is_some()
}

impl TextureFunction {
    pub fn named(name: &str, stage: Stage) -> Option<Self> {
        let plain = |op, offsets, since| Some(Self { op, projects: false, offsets, named: None, since });
        let any_gather = FULL_GATHER.or(Gather);
        match name {
            "textureGather" => plain(GATHER, Offsets::None, any_gather),
            "textureGatherOffset" => plain(GATHER, Offsets::One, any_gather),
            "textureGatherOffsets" => plain(GATHER, Offsets::Four, Since::GPU_SHADER5),
            "texture4" => plain(GATHER, Offsets::None, Since::only(Texture4)),
            "textureQueryLod" => plain(TextureOp::QueryLod, Offsets::None, Since::V400.or(QueryLod)),
            "textureQueryLOD" => plain(TextureOp::QueryLod, Offsets::None, Since::only(QueryLod)),
            "textureQueryLevels" => plain(TextureOp::Levels, Offsets::None, Since::V430.or(QueryLevels)),
            "textureSamples" => plain(TextureOp::Samples, Offsets::None, Since::V450.or(ImageSamples)),
            _ => Self::spelled_out(name, stage),
        }
    }

    /// Whether the name is one from before GLSL 1.30, such as `texture2D`.
    pub fn is_old(self) -> bool {
        self.named.is_some()
    }

    /// A name made of a verb, a dimension, `Proj`, `Lod` or `Grad`, `Offset` and a vendor.
    fn spelled_out(mut rest: &str, stage: Stage) -> Option<Self> {
        use TextureOp::{Fetch, Sample, SampleGrad, SampleLod, Size};
        let verbs = [("texelFetch", Fetch), ("textureSize", Size), ("texture", Sample), ("shadow", Sample)];
        let (verb, mut op) = verbs.into_iter().find(|(verb, _)| take(&mut rest, verb))?;
        let shadow = verb == "shadow";
        // Backwards, so that `2DRect` is tried before `2D`.
        let mut dimensions = Dimension::SPELLINGS.iter().rev();
        let dimension = dimensions.find(|(_, spelling)| take(&mut rest, spelling)).map(|&(it, _)| it);
        let projects = op == Sample && take(&mut rest, "Proj");
        if op == Sample {
            let levels = [("Lod", SampleLod), ("Grad", SampleGrad)];
            op = levels.into_iter().find(|(word, _)| take(&mut rest, word)).map_or(Sample, |(_, op)| op);
        }
        let has_offset = op != Size && take(&mut rest, "Offset");
        let since = match (dimension, rest) {
            (None, "") if shadow => return None,
            (None, "") if matches!(op, Fetch | Size) => {
                Since::V130.or_es3().or(TextureMultisample).or(CubeMapArray)
            }
            (None, "") => Since::V130.or_es3().or(CubeMapArray),
            (Some(dimension), "") => Self::old_name_since(op, dimension, shadow, has_offset, stage)?,
            (Some(_), _) if has_offset => return None,
            (Some(dimension), "ARB") if op == SampleGrad && !dimension.is_array() => Since::only(TextureLod),
            (Some(Dimension::D2 | Dimension::Cube), "EXT")
                if matches!(op, SampleLod | SampleGrad) && !shadow =>
            {
                Since::only(EsTextureLod)
            }
            _ => return None,
        };
        let offsets = if has_offset { Offsets::One } else { Offsets::None };
        Some(Self { op, projects, offsets, named: dimension.map(|dimension| (dimension, shadow)), since })
    }

    fn old_name_since(
        op: TextureOp,
        dimension: Dimension,
        shadow: bool,
        has_offset: bool,
        stage: Stage,
    ) -> Option<Since> {
        let is_filtered = matches!(op, TextureOp::Sample | TextureOp::SampleLod);
        Some(match dimension {
            Dimension::CubeArray | Dimension::External => return None,
            _ if dimension.is_multisample() => return None,
            _ if has_offset || !is_filtered || (shadow && dimension == Dimension::Cube) => GPU_SHADER4,
            _ if dimension.is_array() => GPU_SHADER4.or(TextureArray),
            Dimension::D3 if op == TextureOp::SampleLod && stage == Stage::Fragment => {
                Since::V130.or(TextureLod).or(GpuShader4).or(Texture3D)
            }
            _ if op == TextureOp::SampleLod && stage == Stage::Fragment => {
                Since::V130.or(TextureLod).or(GpuShader4).or_lenient()
            }
            // GLSL ES 3.00 removed these, but Mesa keeps them.
            _ => Since::ALWAYS,
        })
    }

    /// The languages in which the function takes this sampler, given that they have both.
    fn takes(self, Sampler { dimension, scalar, shadow }: Sampler) -> Since {
        use Dimension::*;
        let has_offset = self.offsets != Offsets::None;
        let filtered = dimension != Buffer && !dimension.is_multisample();
        let fits_name = self.named.is_none_or(|(named, compares)| {
            (named == dimension || (named, dimension) == (D2, External))
                && (compares == shadow || self.op == TextureOp::Size)
        });
        let misfit = (self.projects && (dimension.is_cube() || dimension.is_array()))
            || (has_offset && (!filtered || dimension.is_cube() || dimension == External));
        let only_if = |holds: bool| if holds { Since::ALWAYS } else { Since::NEVER };
        match self.op {
            _ if misfit || !fits_name => Since::NEVER,
            _ if self.named.is_some() && scalar != Scalar::Float && !filtered => GPU_SHADER4,
            TextureOp::Sample | TextureOp::Size | TextureOp::Fetch if dimension == External => {
                if self.named.is_some() { Since::ALWAYS } else { Since::only(ExternalImageEs3) }
            }
            _ if dimension == External => Since::NEVER,
            TextureOp::Size => Since::ALWAYS,
            TextureOp::Fetch => only_if(!shadow && !dimension.is_cube()),
            TextureOp::Samples => only_if(dimension.is_multisample()),
            TextureOp::Levels | TextureOp::QueryLod => only_if(dimension.has_mipmaps()),
            TextureOp::Gather { .. } => match dimension {
                D2 | D2Array | Cube | CubeArray if !shadow => Since::ALWAYS,
                D2 | D2Array | Cube | CubeArray | Rectangle => FULL_GATHER,
                _ => Since::NEVER,
            },
            TextureOp::SampleLod if shadow && (dimension.is_cube() || dimension == D2Array) => SHADOW_LOD,
            TextureOp::SampleLod => only_if(dimension.has_mipmaps()),
            TextureOp::SampleGrad => only_if(filtered && !(shadow && dimension == CubeArray)),
            // Only GLSL ES is strict about this, which the desktop gained in 4.30.
            TextureOp::Sample if has_offset && shadow && dimension == D2Array => {
                Since::DESKTOP.or(ShadowLod).or_lenient()
            }
            TextureOp::Sample => only_if(filtered),
        }
    }

    /// The overload for `sampler` and the types of the arguments after it, which may yet not match.
    pub fn signature(
        self,
        sampler: Sampler,
        arguments: &[&Type],
        language: Language,
        stage: Stage,
    ) -> Option<TextureSignature> {
        let Sampler { dimension, scalar, shadow } = sampler;
        let old_integer = self.named.is_some() && scalar != Scalar::Float && !language.has(GPU_SHADER4);
        let lacks_derivatives = self.op == TextureOp::QueryLod && stage != Stage::Fragment;
        if !language.has(self.takes(sampler)) || old_integer || lacks_derivatives {
            return None;
        }
        let axes = dimension.coordinates();
        let address = axes + u8::from(dimension.is_array());
        let is_gather = self.op == GATHER;
        let is_float = shadow && self.named.is_none() && !is_gather;
        let result = if is_float { Type::FLOAT } else { Type::vector(scalar, 4) };
        let mut signature =
            TextureSignature { parameters: Vec::new(), result, reference: None, projector: None };
        let parameters = &mut signature.parameters;
        let has_level = dimension.has_mipmaps() || dimension == Dimension::External;
        match self.op {
            TextureOp::Levels | TextureOp::Samples => signature.result = Type::INT,
            TextureOp::Size => {
                signature.result = Type::vector(Scalar::Int, dimension.size_components());
                parameters.extend(has_level.then_some((Role::Level, Type::INT)));
            }
            TextureOp::QueryLod => {
                signature.result = Type::vec(2);
                parameters.push((Role::Coordinates, Type::vec(axes)));
            }
            TextureOp::Fetch => {
                parameters.push((Role::Coordinates, Type::vector(Scalar::Int, address)));
                parameters
                    .extend((has_level || dimension.is_multisample()).then_some((Role::Level, Type::INT)));
            }
            _ if shadow && (is_gather || address == 4) => {
                signature.reference = Some(address);
                parameters.extend([(Role::Coordinates, Type::vec(address)), (Role::Reference, Type::FLOAT)]);
            }
            TextureOp::Sample | TextureOp::SampleLod | TextureOp::SampleGrad | TextureOp::Gather { .. } => {
                signature.reference = shadow.then_some(address.max(2));
                let used =
                    signature.reference.map_or(address, |reference| reference + 1) + u8::from(self.projects);
                let padded = self.projects && arguments.first()?.words() == 4;
                let size = if padded { 4 } else { used };
                signature.projector = self.projects.then_some(size - 1);
                parameters.push((Role::Coordinates, Type::vec(size)));
            }
        }
        parameters.extend((self.op == TextureOp::SampleLod).then_some((Role::Level, Type::FLOAT)));
        if self.op == TextureOp::SampleGrad {
            parameters.extend([Role::Gradient; 2].map(|role| (role, Type::vec(axes))));
        }
        let offset = Type::vector(Scalar::Int, axes);
        match self.offsets {
            Offsets::None => {}
            Offsets::One => parameters.push((Role::Offset, offset)),
            Offsets::Four => parameters.push((Role::FourOffsets, offset.array(4))),
        }
        if arguments.len() > parameters.len() {
            parameters.extend(self.optional_parameter(sampler, language, stage));
        }
        Some(signature)
    }

    /// The bias or component that may follow the other arguments.
    fn optional_parameter(self, sampler: Sampler, language: Language, stage: Stage) -> Option<(Role, Type)> {
        let Sampler { dimension, shadow, .. } = sampler;
        if self.op == GATHER {
            return (!shadow && language.has(FULL_GATHER)).then_some((Role::Component, Type::INT));
        }
        let is_crowded = shadow && matches!(dimension, Dimension::D2Array | Dimension::CubeArray);
        let may_bias = self.op == TextureOp::Sample
            && (stage == Stage::Fragment || language.is_lenient())
            && (dimension.has_mipmaps() || (dimension == Dimension::External && self.named.is_none()))
            && (!is_crowded || language.has(SHADOW_LOD));
        may_bias.then_some((Role::Level, Type::FLOAT))
    }
}
