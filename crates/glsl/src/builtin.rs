//! The built-in variables that a program shares with the rest of OpenGL.

use std::sync::Arc;

use crate::{Field, LIMITS, Struct, Type};

/// A built-in input or output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Builtin {
    // Vertex inputs.
    Vertex,
    Normal,
    /// In a vertex shader the attribute; in a fragment shader the front or back colour.
    Color,
    /// Like `Color`.
    SecondaryColor,
    FogCoord,
    MultiTexCoord(u8),
    VertexId,
    InstanceId,
    BaseVertex,
    BaseInstance,
    DrawId,
    // What one stage hands to the next.
    Position,
    PointSize,
    ClipVertex,
    /// An array, as long as the stage needs it.
    ClipDistance,
    /// An array, as long as the stage needs it.
    CullDistance,
    FrontColor,
    BackColor,
    FrontSecondaryColor,
    BackSecondaryColor,
    /// An array, as long as the stage needs it.
    TexCoord,
    FogFragCoord,
    /// Also `gl_PrimitiveIDIn`.
    PrimitiveId,
    Layer,
    ViewportIndex,
    // Tessellation and geometry.
    InvocationId,
    PatchVertices,
    /// An array of four floats for each patch.
    TessLevelOuter,
    /// An array of two floats for each patch.
    TessLevelInner,
    TessCoord,
    /// An array of two `vec4` for each patch. It is only a hint.
    BoundingBox,
    // Fragment inputs.
    FragCoord,
    FrontFacing,
    PointCoord,
    SampleId,
    SamplePosition,
    /// An array of one `int`. As an input it is `gl_SampleMaskIn`.
    SampleMask,
    NumSamples,
    HelperInvocation,
    /// The colours in the framebuffer: an array over the draw buffers.
    LastFragData,
    LastFragDepth,
    LastFragStencil,
    // Fragment outputs.
    FragColor,
    /// An array, as long as the stage needs it.
    FragData,
    FragDepth,
    FragStencilRef,
    /// The second source of dual-source blending.
    SecondaryFragColor,
    /// The same, as an array of one.
    SecondaryFragData,
    // Compute inputs. `gl_WorkGroupSize` is a constant.
    NumWorkGroups,
    WorkGroupId,
    LocalInvocationId,
    GlobalInvocationId,
    LocalInvocationIndex,
    // Inputs of any stage.
    SubgroupSize,
    SubgroupInvocation,
    /// A `uint64_t` with a bit for each invocation whose index compares so with this one's.
    SubgroupMask(SubgroupMask),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SubgroupMask {
    Equal,
    GreaterEqual,
    Greater,
    LessEqual,
    Less,
}

/// Which matrix a `gl_...Matrix...` uniform is made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StateMatrix {
    ModelView,
    Projection,
    ModelViewProjection,
    /// An array over the texture coordinate sets.
    Texture,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Face {
    Front,
    Back,
}

/// A built-in uniform (GLSL 1.20 section 7.5). Structures have the fields of [`StateUniform::ty`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StateUniform {
    Matrix {
        matrix: StateMatrix,
        inverse: bool,
        transpose: bool,
    },
    NormalMatrix,
    NormalScale,
    DepthRange,
    ClipPlane,
    Point,
    Material(Face),
    LightSource,
    LightModel,
    LightModelProduct(Face),
    LightProduct(Face),
    TextureEnvColor,
    /// For coordinate s, t, r or q: 0 to 3.
    EyePlane(u8),
    /// For coordinate s, t, r or q: 0 to 3.
    ObjectPlane(u8),
    Fog,
}

/// A structure of floats and vectors, from the name and size of each field.
fn structure(name: &str, fields: &[(&str, u8)]) -> Type {
    let fields =
        fields.iter().map(|&(name, rows)| Field { name: name.into(), ty: Type::vec(rows), precision: None });
    Type::Struct(Arc::new(Struct::new(name.into(), fields.collect())))
}

impl StateUniform {
    pub fn ty(self) -> Type {
        match self {
            Self::Matrix { matrix: StateMatrix::Texture, .. } => {
                Type::matrix(4, 4).array(LIMITS.texture_coords)
            }
            Self::Matrix { .. } => Type::matrix(4, 4),
            Self::NormalMatrix => Type::matrix(3, 3),
            Self::NormalScale => Type::FLOAT,
            Self::DepthRange => structure("gl_DepthRangeParameters", &[("near", 1), ("far", 1), ("diff", 1)]),
            Self::ClipPlane => Type::vec(4).array(LIMITS.clip_planes),
            Self::Point => structure("gl_PointParameters", POINT),
            Self::Material(_) => structure("gl_MaterialParameters", MATERIAL),
            Self::LightSource => structure("gl_LightSourceParameters", LIGHT_SOURCE).array(LIMITS.lights),
            Self::LightModel => structure("gl_LightModelParameters", &[("ambient", 4)]),
            Self::LightModelProduct(_) => structure("gl_LightModelProducts", &[("sceneColor", 4)]),
            Self::LightProduct(_) => structure("gl_LightProducts", &LIGHT_SOURCE[..3]).array(LIMITS.lights),
            Self::TextureEnvColor | Self::EyePlane(_) | Self::ObjectPlane(_) => {
                Type::vec(4).array(LIMITS.texture_coords)
            }
            Self::Fog => structure("gl_FogParameters", FOG),
        }
    }
}

const POINT: &[(&str, u8)] = &[
    ("size", 1),
    ("sizeMin", 1),
    ("sizeMax", 1),
    ("fadeThresholdSize", 1),
    ("distanceConstantAttenuation", 1),
    ("distanceLinearAttenuation", 1),
    ("distanceQuadraticAttenuation", 1),
];

const MATERIAL: &[(&str, u8)] =
    &[("emission", 4), ("ambient", 4), ("diffuse", 4), ("specular", 4), ("shininess", 1)];

const LIGHT_SOURCE: &[(&str, u8)] = &[
    ("ambient", 4),
    ("diffuse", 4),
    ("specular", 4),
    ("position", 4),
    ("halfVector", 4),
    ("spotDirection", 3),
    ("spotExponent", 1),
    ("spotCutoff", 1),
    ("spotCosCutoff", 1),
    ("constantAttenuation", 1),
    ("linearAttenuation", 1),
    ("quadraticAttenuation", 1),
];

const FOG: &[(&str, u8)] = &[("color", 4), ("density", 1), ("start", 1), ("end", 1), ("scale", 1)];
