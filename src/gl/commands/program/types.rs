//! The GL constants for the compiler's types and enums.

use crate::gl::prelude::*;
use glsl::{Dimension, FeedbackMode, InputPrimitive, Numeric, OutputPrimitive, Sampler, Scalar, Stage, Type};

glenum!(impl Stage { Vertex = GL_VERTEX_SHADER, Geometry = GL_GEOMETRY_SHADER, Fragment = GL_FRAGMENT_SHADER,
    TessControl = GL_TESS_CONTROL_SHADER, TessEvaluation = GL_TESS_EVALUATION_SHADER, Compute = GL_COMPUTE_SHADER });
glenum!(impl FeedbackMode { Interleaved = GL_INTERLEAVED_ATTRIBS, Separate = GL_SEPARATE_ATTRIBS });
glenum!(impl OutputPrimitive { Points = GL_POINTS, LineStrip = GL_LINE_STRIP, TriangleStrip = GL_TRIANGLE_STRIP });
glenum!(impl InputPrimitive {
    Points = GL_POINTS,
    Lines = GL_LINES,
    LinesAdjacency = GL_LINES_ADJACENCY,
    Triangles = GL_TRIANGLES,
    TrianglesAdjacency = GL_TRIANGLES_ADJACENCY,
});

fn numeric_constant(Numeric { scalar, columns, rows }: Numeric) -> u32 {
    let by_rows = match (scalar, columns) {
        (Scalar::Bool, _) => [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
        (Scalar::Int, _) => [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        (Scalar::Uint, _) => {
            [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4]
        }
        (Scalar::Float, 1) => [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        (Scalar::Float, 2) => [GL_NONE, GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        (Scalar::Float, 3) => [GL_NONE, GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        (Scalar::Float, _) => [GL_NONE, GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
        (Scalar::Double | Scalar::Int64 | Scalar::Uint64, _) => [GL_NONE; 4],
    };
    by_rows[usize::from(rows) - 1]
}

fn sampler_constant(Sampler { dimension, scalar, shadow }: Sampler) -> u32 {
    use Dimension::*;
    #[rustfmt::skip]
    let [float, int, uint, shadowed] = match dimension {
        D1 => [GL_SAMPLER_1D, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D, GL_SAMPLER_1D_SHADOW],
        D2 => [GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D, GL_SAMPLER_2D_SHADOW],
        D3 => [GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D, GL_NONE],
        Cube => [GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE, GL_SAMPLER_CUBE_SHADOW],
        CubeArray | External => [GL_NONE; 4],
        Buffer => [GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER, GL_NONE],
        Rectangle => [GL_SAMPLER_2D_RECT, GL_INT_SAMPLER_2D_RECT,
            GL_UNSIGNED_INT_SAMPLER_2D_RECT, GL_SAMPLER_2D_RECT_SHADOW],
        D1Array => [GL_SAMPLER_1D_ARRAY, GL_INT_SAMPLER_1D_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_1D_ARRAY, GL_SAMPLER_1D_ARRAY_SHADOW],
        D2Array => [GL_SAMPLER_2D_ARRAY, GL_INT_SAMPLER_2D_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_ARRAY, GL_SAMPLER_2D_ARRAY_SHADOW],
        D2Multisample => [GL_SAMPLER_2D_MULTISAMPLE, GL_INT_SAMPLER_2D_MULTISAMPLE,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE, GL_NONE],
        D2MultisampleArray => [GL_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_NONE],
    };
    match scalar {
        _ if shadow => shadowed,
        Scalar::Int => int,
        Scalar::Uint => uint,
        _ => float,
    }
}

/// The constant for a basic type, or for the elements of an array of one.
pub fn type_constant(ty: &Type) -> u32 {
    match *ty.without_arrays() {
        Type::Numeric(numeric) => numeric_constant(numeric),
        Type::Sampler(sampler) => sampler_constant(sampler),
        _ => GL_NONE,
    }
}

/// Where the calls that describe one active variable put their results.
pub struct Description<'a> {
    pub capacity: i32,
    pub length: Out<'a, i32>,
    pub size: Out<'a, i32>,
    pub ty: Out<'a, u32>,
    pub name: Out<'a, u8>,
}

impl Description<'_> {
    pub fn write(self, name: &str, ty: &Type, array_length: Option<u32>) -> GlResult {
        self.name.write_string(self.capacity, self.length, name.as_bytes())?;
        self.size.write_optional(array_length.unwrap_or(1) as i32)?;
        self.ty.write_optional(type_constant(ty))
    }
}
