//! The built-in variables, constants and structures (GLSL 3.30 chapter 7).

use crate::language::{Extension, Since};
use crate::unit::{Mode, Origin};
use crate::{Builtin, Face, LIMITS, Stage, StateMatrix, StateUniform, Type, UNSIZED};

/// A built-in variable as one stage sees it.
pub struct BuiltinVariable {
    pub origin: Origin,
    pub mode: Mode,
    pub ty: Type,
    pub since: Since,
}

pub const PER_VERTEX_NAME: &str = "gl_PerVertex";

/// The members of `gl_PerVertex`.
pub const PER_VERTEX: [&str; 10] = [
    "gl_Position",
    "gl_PointSize",
    "gl_ClipDistance",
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
        VertexId | InstanceId | PrimitiveId | Layer => Type::INT,
        FogCoord | PointSize | FogFragCoord | FragDepth => Type::FLOAT,
        FrontFacing => Type::BOOL,
        PointCoord => Type::vec(2),
        Normal => Type::vec(3),
        ClipDistance => Type::FLOAT.array(UNSIZED),
        TexCoord => Type::vec(4).array(UNSIZED),
        FragData => Type::vec(4).array(LIMITS.draw_buffers),
        _ => Type::vec(4),
    }
}

/// The most elements that a shader may give a built-in array.
pub fn array_limit(origin: Origin) -> Option<u32> {
    match origin {
        Origin::Builtin(Builtin::ClipDistance) => Some(LIMITS.clip_planes),
        Origin::Builtin(Builtin::TexCoord) => Some(LIMITS.texture_coords),
        _ => None,
    }
}

fn interface(name: &str, stage: Stage) -> Option<(Builtin, Mode, Since)> {
    use Builtin::*;
    use Mode::{In, Out};
    use Stage::{Fragment as F, Geometry as G, Vertex as V};
    let handed_on = if stage == F { In } else { Out };
    Some(match (name, stage) {
        ("Vertex", V) => (Vertex, In, OLD),
        ("Normal", V) => (Normal, In, OLD),
        ("Color", V | F) => (Color, In, OLD),
        ("SecondaryColor", V | F) => (SecondaryColor, In, OLD),
        ("FogCoord", V) => (FogCoord, In, OLD),
        ("VertexID", V) => (VertexId, In, Since::V130.or_es3()),
        ("InstanceID", V) => (InstanceId, In, Since::V140.or_es3().or(Extension::DrawInstanced)),
        ("InstanceIDARB", V) => (InstanceId, In, Since::NEVER.or(Extension::DrawInstanced)),
        ("InstanceIDEXT", V) => (InstanceId, In, Since::NEVER.or(Extension::EsDrawInstanced)),
        ("Position", V | G) => (Position, Out, Since::ALWAYS),
        ("PointSize", V | G) => (PointSize, Out, Since::ALWAYS),
        ("ClipVertex", V | G) => (ClipVertex, Out, OLD),
        ("FrontColor", V | G) => (FrontColor, Out, OLD),
        ("BackColor", V | G) => (BackColor, Out, OLD),
        ("FrontSecondaryColor", V | G) => (FrontSecondaryColor, Out, OLD),
        ("BackSecondaryColor", V | G) => (BackSecondaryColor, Out, OLD),
        ("ClipDistance", _) => (ClipDistance, handed_on, Since::V130),
        ("TexCoord", _) => (TexCoord, handed_on, OLD),
        ("FogFragCoord", _) => (FogFragCoord, handed_on, OLD),
        ("PrimitiveID", G | F) => (PrimitiveId, handed_on, Since::V150),
        ("PrimitiveIDIn", G) => (PrimitiveId, In, Since::V150),
        ("Layer", G) => (Layer, Out, Since::V150),
        ("FragCoord", F) => (FragCoord, In, Since::ALWAYS),
        ("FrontFacing", F) => (FrontFacing, In, Since::ALWAYS),
        // GLSL 1.10 lacks it on paper, but OpenGL 2.0 describes it and shaders use it.
        ("PointCoord", F) => (PointCoord, In, Since::ALWAYS),
        ("FragColor", F) => (FragColor, Out, Since::DEPRECATED),
        ("FragData", F) => (FragData, Out, Since::DEPRECATED),
        ("FragDepth", F) => (FragDepth, Out, Since::DESKTOP.or_es3()),
        ("FragDepthEXT", F) => (FragDepth, Out, Since::NEVER.or(Extension::FragDepth)),
        (_, V) if let Some(&[set @ b'0'..=b'7']) = name.as_bytes().strip_prefix(b"MultiTexCoord") => {
            (MultiTexCoord(set - b'0'), In, OLD)
        }
        _ => return None,
    })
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

pub fn constant(name: &str) -> Option<(i32, Since)> {
    const ES_ONLY: Since = Since::NEVER.or_es();
    let (value, since) = match name.strip_prefix("gl_")? {
        "MinProgramTexelOffset" => return Some((LIMITS.min_texel_offset, Since::V130.or_es3())),
        "MaxProgramTexelOffset" => return Some((LIMITS.max_texel_offset, Since::V130.or_es3())),
        "MaxLights" => (LIMITS.lights, OLD),
        "MaxClipPlanes" => (LIMITS.clip_planes, OLD),
        "MaxTextureUnits" | "MaxTextureCoords" => (LIMITS.texture_coords, OLD),
        "MaxVertexAttribs" => (LIMITS.vertex_attributes, Since::ALWAYS),
        "MaxTextureImageUnits" | "MaxVertexTextureImageUnits" => (LIMITS.texture_image_units, Since::ALWAYS),
        "MaxCombinedTextureImageUnits" => (LIMITS.combined_texture_image_units, Since::ALWAYS),
        "MaxDrawBuffers" => (LIMITS.draw_buffers, Since::ALWAYS),
        "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" => {
            (LIMITS.uniform_components, Since::DESKTOP)
        }
        "MaxVertexUniformVectors" | "MaxFragmentUniformVectors" => (LIMITS.uniform_components / 4, ES_ONLY),
        "MaxVaryingVectors" => (LIMITS.varying_components / 4, Since::ES1),
        "MaxVertexOutputVectors" | "MaxFragmentInputVectors" => (LIMITS.varying_components / 4, Since::ES3),
        "MaxVaryingFloats" => (LIMITS.varying_components, Since::DESKTOP),
        "MaxVaryingComponents" => (LIMITS.varying_components, Since::V130),
        "MaxClipDistances" => (LIMITS.clip_planes, Since::V130),
        "MaxVertexOutputComponents"
        | "MaxGeometryInputComponents"
        | "MaxGeometryOutputComponents"
        | "MaxGeometryVaryingComponents"
        | "MaxFragmentInputComponents" => (LIMITS.varying_components, Since::V150),
        "MaxGeometryTextureImageUnits" => (LIMITS.texture_image_units, Since::V150),
        "MaxGeometryOutputVertices" => (LIMITS.geometry_output_vertices, Since::V150),
        "MaxGeometryTotalOutputComponents" => (LIMITS.geometry_total_output_components, Since::V150),
        "MaxGeometryUniformComponents" => (LIMITS.uniform_components, Since::V150),
        _ => return None,
    };
    Some((value as i32, since))
}
