//! The texture functions (GLSL 3.30 section 8.7). A name spells out what its function does, and the
//! sampler then fixes the types of the other arguments.

use crate::language::{Extension, Since};
use crate::{Dimension, Sampler, Scalar, Stage, TextureOp, Type};

#[derive(Clone, Copy)]
pub struct TextureFunction {
    pub op: TextureOp,
    projects: bool,
    has_offset: bool,
    /// The only sampler that a name from before GLSL 1.30 takes.
    named_sampler: Option<Sampler>,
}

/// What an argument after the sampler is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Coordinates,
    Level,
    Gradient,
    Offset,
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
    pub fn named(name: &str) -> Option<Self> {
        let modern = |op, has_offset| Some(Self { op, projects: false, has_offset, named_sampler: None });
        match name {
            "textureSize" => return modern(TextureOp::Size, false),
            "texelFetch" => return modern(TextureOp::Fetch, false),
            "texelFetchOffset" => return modern(TextureOp::Fetch, true),
            _ => {}
        }
        let mut rest = name;
        let shadow = take(&mut rest, "shadow");
        if !shadow && !take(&mut rest, "texture") {
            return None;
        }
        // Backwards, so that `2DRect` is tried before `2D`.
        let dimension = Dimension::SPELLINGS.iter().rev().find(|row| take(&mut rest, row.1)).map(|row| row.0);
        let named_sampler = dimension.map(|dimension| Sampler { dimension, scalar: Scalar::Float, shadow });
        let projects = take(&mut rest, "Proj");
        let op = match () {
            () if take(&mut rest, "Lod") => TextureOp::SampleLod,
            () if take(&mut rest, if dimension.is_some() { "GradARB" } else { "Grad" }) => {
                TextureOp::SampleGrad
            }
            () => TextureOp::Sample,
        };
        let has_offset = dimension.is_none() && take(&mut rest, "Offset");
        let exists = match dimension {
            None => !shadow,
            Some(Dimension::Cube) => !shadow,
            Some(dimension) => !(dimension.is_array() && op == TextureOp::SampleGrad),
        };
        (exists && rest.is_empty()).then_some(Self { op, projects, has_offset, named_sampler })
    }

    pub fn since(self, stage: Stage) -> Since {
        match (self.named_sampler.map(|sampler| sampler.dimension), self.op) {
            (None, TextureOp::Fetch | TextureOp::Size) => {
                Since::V130.or_es3().or(Extension::TextureMultisample)
            }
            (None, _) => Since::V130.or_es3(),
            (Some(dimension), _) if dimension.is_array() => Since::NEVER.or(Extension::TextureArray),
            (_, TextureOp::SampleGrad) => Since::NEVER.or(Extension::ShaderTextureLod),
            (_, TextureOp::SampleLod) if stage == Stage::Fragment => {
                Since::V130.or(Extension::ShaderTextureLod)
            }
            _ => Since::DEPRECATED,
        }
    }

    fn accepts(self, sampler: Sampler) -> bool {
        let Sampler { dimension, shadow, .. } = sampler;
        let cube = dimension == Dimension::Cube;
        let filtered = dimension != Dimension::Buffer && !dimension.is_multisample();
        let by_operation = match self.op {
            TextureOp::Size => true,
            TextureOp::Fetch => !shadow && !cube,
            TextureOp::SampleLod => {
                dimension.has_mipmaps() && !(shadow && (cube || dimension == Dimension::D2Array))
            }
            _ => filtered,
        };
        by_operation
            && self.named_sampler.is_none_or(|named| named == sampler)
            && !(self.projects && (cube || dimension.is_array()))
            && (!self.has_offset || (filtered && !cube))
    }

    /// The overload for `sampler` and the types of the arguments after it, which may yet not match.
    pub fn signature(self, sampler: Sampler, arguments: &[&Type], stage: Stage) -> Option<TextureSignature> {
        if !self.accepts(sampler) {
            return None;
        }
        let Sampler { dimension, scalar, shadow } = sampler;
        let axes = dimension.coordinates();
        let address = axes + u8::from(dimension.is_array());
        let result =
            if shadow && self.named_sampler.is_none() { Type::FLOAT } else { Type::vector(scalar, 4) };
        let mut signature =
            TextureSignature { parameters: Vec::new(), result, reference: None, projector: None };
        let parameters = &mut signature.parameters;
        match self.op {
            TextureOp::Size => {
                let extents = if dimension == Dimension::Cube { 2 } else { address };
                signature.result = Type::vector(Scalar::Int, extents);
                parameters.extend(dimension.has_mipmaps().then_some((Role::Level, Type::INT)));
            }
            TextureOp::Fetch => {
                parameters.push((Role::Coordinates, Type::vector(Scalar::Int, address)));
                let has_level = dimension.has_mipmaps() || dimension.is_multisample();
                parameters.extend(has_level.then_some((Role::Level, Type::INT)));
            }
            _ => {
                signature.reference = shadow.then_some(address.max(2));
                let used =
                    signature.reference.map_or(address, |reference| reference + 1) + u8::from(self.projects);
                let padded = self.projects && arguments.first()?.words() == 4;
                let size = if padded { 4 } else { used };
                signature.projector = self.projects.then_some(size - 1);
                parameters.push((Role::Coordinates, Type::vec(size)));
            }
        }
        match self.op {
            TextureOp::SampleLod => parameters.push((Role::Level, Type::FLOAT)),
            TextureOp::SampleGrad => {
                parameters.extend([Role::Gradient; 2].map(|role| (role, Type::vec(axes))))
            }
            _ => {}
        }
        parameters.extend(self.has_offset.then_some((Role::Offset, Type::vector(Scalar::Int, axes))));
        let may_bias = self.op == TextureOp::Sample
            && stage == Stage::Fragment
            && dimension.has_mipmaps()
            && !(shadow && dimension == Dimension::D2Array);
        parameters
            .extend((may_bias && arguments.len() > parameters.len()).then_some((Role::Level, Type::FLOAT)));
        Some(signature)
    }
}
