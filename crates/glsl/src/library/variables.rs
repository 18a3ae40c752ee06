//! The built-in variables and structures (GLSL 4.60 chapter 7).

use crate::language::{Extension, Language, Since};
use crate::unit::{Mode, Origin};
use crate::{Builtin, Face, LIMITS, Scalar, Stage, StateMatrix, StateUniform, Type, UNSIZED};

/// A built-in variable as one stage sees it.
pub struct BuiltinVariable {
    pub origin: Origin,
    pub mode: Mode,
    pub ty: Type,
    pub since: Since,
}

pub const PER_VERTEX_NAME: &str = "gl_PerVertex";

/// The members of `gl_PerVertex`.
pub const PER_VERTEX: [&str; 11] = [
    "gl_Position",
    "gl_PointSize",
    "gl_ClipDistance",
    "gl_CullDistance",
    "gl_ClipVertex",
    "gl_FrontColor",
    "gl_BackColor",
    "gl_FrontSecondaryColor",
    "gl_BackSecondaryColor",
    "gl_TexCoord",
    "gl_FogFragCoord",
];

const OLD: Since = Since::COMPATIBILITY;

fn type_of(builtin: Builtin) -> Type {
    use Builtin::*;
    match builtin {
        VertexId | InstanceId | BaseVertex | BaseInstance | DrawId | PrimitiveId | Layer | ViewportIndex
        | InvocationId | PatchVertices | SampleId | NumSamples | FragStencilRef | LastFragStencil => {
            Type::INT
        }
        LocalInvocationIndex | SubgroupSize | SubgroupInvocation => Type::UINT,
        FogCoord | PointSize | FogFragCoord | FragDepth | LastFragDepth => Type::FLOAT,
        FrontFacing | HelperInvocation => Type::BOOL,
        PointCoord | SamplePosition => Type::vec(2),
        Normal | TessCoord => Type::vec(3),
        Vertex | Color | SecondaryColor | MultiTexCoord(_) | Position | ClipVertex | FrontColor
        | BackColor | FrontSecondaryColor | BackSecondaryColor | FragCoord | FragColor
        | SecondaryFragColor => Type::vec(4),
        NumWorkGroups | WorkGroupId | LocalInvocationId | GlobalInvocationId => Type::vector(Scalar::Uint, 3),
        SubgroupMask(_) => Type::vector(Scalar::Uint64, 1),
        ClipDistance | CullDistance => Type::FLOAT.array(UNSIZED),
        TexCoord => Type::vec(4).array(UNSIZED),
        FragData | LastFragData => Type::vec(4).array(LIMITS.draw_buffers),
        SecondaryFragData => Type::vec(4).array(LIMITS.dual_source_draw_buffers),
        SampleMask => Type::INT.array(1),
        TessLevelOuter => Type::FLOAT.array(4),
        TessLevelInner => Type::FLOAT.array(2),
        BoundingBox => Type::vec(4).array(2),
    }
}

/// The most elements that a shader may give a built-in array.
pub fn array_limit(origin: Origin) -> Option<u32> {
    match origin {
        Origin::Builtin(Builtin::ClipDistance) => Some(LIMITS.clip_planes),
        Origin::Builtin(Builtin::CullDistance) => Some(LIMITS.cull_distances),
        Origin::Builtin(Builtin::TexCoord) => Some(LIMITS.texture_coords),
        _ => None,
    }
}

/// Whether a built-in of the tessellation stages belongs to the patch as a whole.
pub fn is_per_patch(origin: Origin) -> bool {
    matches!(
        origin,
        Origin::Builtin(Builtin::TessLevelOuter | Builtin::TessLevelInner | Builtin::BoundingBox)
    )
}

/// A member of `gl_PerVertex`.
fn per_vertex(name: &str, stage: Stage) -> Option<(Builtin, Since)> {
    use Builtin::*;
    Some(match (name, stage) {
        (_, Stage::Compute) => return None,
        ("ClipDistance", _) => (ClipDistance, Since::V130.or(Extension::ClipCullDistance)),
        ("CullDistance", _) => {
            (CullDistance, Since::V450.or(Extension::CullDistance).or(Extension::ClipCullDistance))
        }
        ("TexCoord", _) => (TexCoord, OLD),
        ("FogFragCoord", _) => (FogFragCoord, OLD),
        (_, Stage::Fragment) => return None,
        ("Position", _) => (Position, Since::ALWAYS),
        ("PointSize", Stage::Vertex) => (PointSize, Since::ALWAYS),
        ("PointSize", Stage::Geometry) => (PointSize, Since::DESKTOP.or(Extension::GeometryPointSize)),
        ("PointSize", _) => (PointSize, Since::DESKTOP.or(Extension::TessellationPointSize)),
        ("ClipVertex", _) => (ClipVertex, OLD),
        ("FrontColor", _) => (FrontColor, OLD),
        ("BackColor", _) => (BackColor, OLD),
        ("FrontSecondaryColor", _) => (FrontSecondaryColor, OLD),
        ("BackSecondaryColor", _) => (BackSecondaryColor, OLD),
        _ => return None,
    })
}

fn input(name: &str, stage: Stage) -> Option<(Builtin, Since)> {
    use crate::SubgroupMask as Mask;
    use Builtin::*;
    use Stage::{
        Compute as C, Fragment as F, Geometry as G, TessControl as TC, TessEvaluation as TE, Vertex as V,
    };
    const DRAW: Since = Since::only(Extension::DrawParameters);
    const BALLOT: Since = Since::only(Extension::Ballot);
    const LAYERED: Since = Since::V430.or(Extension::FragmentLayerViewport);
    const DEPTH_STENCIL: Since = Since::only(Extension::DepthStencilFetch);
    const INSTANCED: Since = Since::only(Extension::DrawInstanced).or(Extension::DrawInstancedExt);
    Some(match (name, stage) {
        ("Vertex", V) => (Vertex, OLD),
        ("Normal", V) => (Normal, OLD),
        ("Color", V | F) => (Color, OLD),
        ("SecondaryColor", V | F) => (SecondaryColor, OLD),
        ("FogCoord", V) => (FogCoord, OLD),
        ("VertexID", V) => (VertexId, Since::INTEGERS),
        ("InstanceID", V) => {
            (InstanceId, Since::V140.or_es3().or(Extension::GpuShader4).or(Extension::DrawInstanced))
        }
        ("InstanceIDARB" | "InstanceIDEXT", V) => (InstanceId, INSTANCED),
        ("BaseVertex", V) => (BaseVertex, Since::V460),
        ("BaseInstance", V) => (BaseInstance, Since::V460),
        ("DrawID", V) => (DrawId, Since::V460),
        ("BaseVertexARB", V) => (BaseVertex, DRAW),
        ("BaseInstanceARB", V) => (BaseInstance, DRAW),
        ("DrawIDARB", V) => (DrawId, DRAW),
        ("PrimitiveID", TC | TE) | ("PrimitiveIDIn", G) => (PrimitiveId, Since::ALWAYS),
        ("PatchVerticesIn", TC | TE) => (PatchVertices, Since::ALWAYS),
        ("InvocationID", TC) => (InvocationId, Since::ALWAYS),
        ("InvocationID", G) => (InvocationId, Since::STREAMS.or_es().or(Extension::ViewportArray)),
        ("TessCoord", TE) => (TessCoord, Since::ALWAYS),
        ("TessLevelOuter", TE) => (TessLevelOuter, Since::ALWAYS),
        ("TessLevelInner", TE) => (TessLevelInner, Since::ALWAYS),
        ("PrimitiveID", F) => {
            (PrimitiveId, Since::GEOMETRY.or(Extension::GpuShader4).or(Extension::Tessellation))
        }
        ("Layer", F) => (Layer, LAYERED.or_es32().or(Extension::Geometry)),
        ("ViewportIndex", F) => (ViewportIndex, LAYERED.or(Extension::ViewportArrayOes)),
        ("FragCoord", F) => (FragCoord, Since::ALWAYS),
        ("FrontFacing", F) => (FrontFacing, Since::ALWAYS),
        // GLSL 1.10 lacks it on paper, but OpenGL 2.0 describes it and shaders use it.
        ("PointCoord", F) => (PointCoord, Since::ALWAYS),
        ("SampleID", F) => (SampleId, SAMPLES),
        ("SamplePosition", F) => (SamplePosition, SAMPLES),
        ("NumSamples", F) => (NumSamples, SAMPLES),
        ("SampleMaskIn", F) => (SampleMask, Since::STREAMS.or_es32().or(Extension::SampleVariables)),
        ("HelperInvocation", F) => (HelperInvocation, Since::V450.or_es31().or(Extension::Es31Compatibility)),
        ("LastFragData", F) => (LastFragData, Since::FETCH),
        ("LastFragDepthARM", F) => (LastFragDepth, DEPTH_STENCIL),
        ("LastFragStencilARM", F) => (LastFragStencil, DEPTH_STENCIL),
        ("NumWorkGroups", C) => (NumWorkGroups, Since::ALWAYS),
        ("WorkGroupID", C) => (WorkGroupId, Since::ALWAYS),
        ("LocalInvocationID", C) => (LocalInvocationId, Since::ALWAYS),
        ("GlobalInvocationID", C) => (GlobalInvocationId, Since::ALWAYS),
        ("LocalInvocationIndex", C) => (LocalInvocationIndex, Since::ALWAYS),
        ("SubGroupSizeARB", _) => (SubgroupSize, BALLOT),
        ("SubGroupInvocationARB", _) => (SubgroupInvocation, BALLOT),
        ("SubGroupEqMaskARB", _) => (SubgroupMask(Mask::Equal), BALLOT),
        ("SubGroupGeMaskARB", _) => (SubgroupMask(Mask::GreaterEqual), BALLOT),
        ("SubGroupGtMaskARB", _) => (SubgroupMask(Mask::Greater), BALLOT),
        ("SubGroupLeMaskARB", _) => (SubgroupMask(Mask::LessEqual), BALLOT),
        ("SubGroupLtMaskARB", _) => (SubgroupMask(Mask::Less), BALLOT),
        (_, V) if let Some(&[set @ b'0'..=b'7']) = name.as_bytes().strip_prefix(b"MultiTexCoord") => {
            (MultiTexCoord(set - b'0'), OLD)
        }
        _ => return None,
    })
}

const SAMPLES: Since = Since::V400.or_es32().or(Extension::SampleShading).or(Extension::SampleVariables);

fn output(name: &str, stage: Stage) -> Option<(Builtin, Since)> {
    use Builtin::*;
    use Stage::{Fragment as F, Geometry as G, TessControl as TC, TessEvaluation as TE, Vertex as V};
    const LAYER_ARRAY: Since = Since::only(Extension::ViewportLayerArray);
    const DUAL_SOURCE: Since = Since::only(Extension::BlendFuncExtended);
    Some(match (name, stage) {
        ("Layer", V) => (Layer, LAYER_ARRAY.or(Extension::VertexLayer)),
        ("ViewportIndex", V) => (ViewportIndex, LAYER_ARRAY.or(Extension::VertexViewport)),
        ("TessLevelOuter", TC) => (TessLevelOuter, Since::ALWAYS),
        ("TessLevelInner", TC) => (TessLevelInner, Since::ALWAYS),
        ("BoundingBox", TC) => (BoundingBox, Since::ES32.or(Extension::BoundingBox)),
        ("BoundingBoxEXT" | "BoundingBoxOES" | "BoundingBoxARB", TC) => {
            (BoundingBox, Since::only(Extension::BoundingBox))
        }
        ("Layer", TE) => (Layer, LAYER_ARRAY),
        ("ViewportIndex", TE) => (ViewportIndex, LAYER_ARRAY),
        ("PrimitiveID", G) => (PrimitiveId, Since::ALWAYS),
        ("Layer", G) => (Layer, Since::ALWAYS),
        ("ViewportIndex", G) => {
            (ViewportIndex, Since::V410.or(Extension::ViewportArray).or(Extension::ViewportArrayOes))
        }
        ("FragColor", F) => (FragColor, Since::DEPRECATED.or_lenient()),
        ("FragData", F) => (FragData, Since::DEPRECATED.or_lenient()),
        ("FragDepth", F) => (FragDepth, Since::DESKTOP.or_es3()),
        ("FragDepthEXT", F) => (FragDepth, Since::only(Extension::FragDepth)),
        ("SampleMask", F) => (SampleMask, SAMPLES),
        ("FragStencilRefARB", F) => (FragStencilRef, Since::only(Extension::StencilExport)),
        ("FragStencilRefAMD", F) => (FragStencilRef, Since::only(Extension::StencilExportAmd)),
        ("SecondaryFragColorEXT", F) => (SecondaryFragColor, DUAL_SOURCE),
        ("SecondaryFragDataEXT", F) => (SecondaryFragData, DUAL_SOURCE),
        _ => return None,
    })
}

fn interface(name: &str, stage: Stage) -> Option<(Builtin, Mode, Since)> {
    let handed_on = if stage == Stage::Fragment { Mode::In } else { Mode::Out };
    let with = |mode| move |(builtin, since)| (builtin, mode, since);
    (per_vertex(name, stage).map(with(handed_on)))
        .or_else(|| input(name, stage).map(with(Mode::In)))
        .or_else(|| output(name, stage).map(with(Mode::Out)))
}

impl BuiltinVariable {
    pub fn is_available(&self, language: Language) -> bool {
        // An `inout' output does the work of this one from GLSL 1.30 on.
        let is_replaced =
            self.origin == Origin::Builtin(Builtin::LastFragData) && language.enforces(Since::V130.or_es3());
        language.has(self.since) && !is_replaced
    }
}

fn state(name: &str) -> Option<StateUniform> {
    use StateUniform::*;
    let coordinate = |prefix| ["S", "T", "R", "Q"].iter().position(|&c| name.strip_prefix(prefix) == Some(c));
    Some(match name {
        "NormalMatrix" => NormalMatrix,
        "NormalScale" => NormalScale,
        "DepthRange" => DepthRange,
        "ClipPlane" => ClipPlane,
        "Point" => Point,
        "FrontMaterial" => Material(Face::Front),
        "BackMaterial" => Material(Face::Back),
        "LightSource" => LightSource,
        "LightModel" => LightModel,
        "FrontLightModelProduct" => LightModelProduct(Face::Front),
        "BackLightModelProduct" => LightModelProduct(Face::Back),
        "FrontLightProduct" => LightProduct(Face::Front),
        "BackLightProduct" => LightProduct(Face::Back),
        "TextureEnvColor" => TextureEnvColor,
        "Fog" => Fog,
        _ if let Some(coordinate) = coordinate("EyePlane") => EyePlane(coordinate as u8),
        _ if let Some(coordinate) = coordinate("ObjectPlane") => ObjectPlane(coordinate as u8),
        _ => state_matrix(name)?,
    })
}

fn state_matrix(name: &str) -> Option<StateUniform> {
    let (matrix, variant) = name.split_once("Matrix")?;
    let matrix = match matrix {
        "ModelView" => StateMatrix::ModelView,
        "Projection" => StateMatrix::Projection,
        "ModelViewProjection" => StateMatrix::ModelViewProjection,
        "Texture" => StateMatrix::Texture,
        _ => return None,
    };
    let variant =
        ["", "Inverse", "Transpose", "InverseTranspose"].iter().position(|&known| known == variant)?;
    Some(StateUniform::Matrix { matrix, inverse: variant & 1 != 0, transpose: variant & 2 != 0 })
}

pub fn variable(name: &str, stage: Stage) -> Option<BuiltinVariable> {
    let name = name.strip_prefix("gl_")?;
    if let Some((builtin, mode, since)) = interface(name, stage) {
        return Some(BuiltinVariable { origin: Origin::Builtin(builtin), mode, ty: type_of(builtin), since });
    }
    let state = state(name)?;
    let since = if state == StateUniform::DepthRange { Since::ALWAYS } else { OLD };
    Some(BuiltinVariable { origin: Origin::State(state), mode: Mode::Uniform, ty: state.ty(), since })
}

/// The type of a built-in uniform, by the name of its structure.
pub fn structure(name: &str) -> Option<(Type, Since)> {
    let example = match name.strip_prefix("gl_")? {
        "DepthRangeParameters" => "gl_DepthRange",
        "PointParameters" => "gl_Point",
        "MaterialParameters" => "gl_FrontMaterial",
        "LightSourceParameters" => "gl_LightSource",
        "LightModelParameters" => "gl_LightModel",
        "LightModelProducts" => "gl_FrontLightModelProduct",
        "LightProducts" => "gl_FrontLightProduct",
        "FogParameters" => "gl_Fog",
        _ => return None,
    };
    variable(example, Stage::Vertex).map(|example| (example.ty.without_arrays().clone(), example.since))
}
