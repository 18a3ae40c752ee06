//! The GL constants for the compiler's types and enums.

use crate::gl::prelude::*;
use glsl::{
    Dimension, FeedbackMode, Image, InputPrimitive, Numeric, OutputPrimitive, Sampler, Scalar, Stage,
    TessPrimitive, TessSpacing, TessWinding, Type,
};

glenum!(impl Stage { Vertex = GL_VERTEX_SHADER, Geometry = GL_GEOMETRY_SHADER, Fragment = GL_FRAGMENT_SHADER,
    TessControl = GL_TESS_CONTROL_SHADER, TessEvaluation = GL_TESS_EVALUATION_SHADER, Compute = GL_COMPUTE_SHADER });
glenum!(impl FeedbackMode { Interleaved = GL_INTERLEAVED_ATTRIBS, Separate = GL_SEPARATE_ATTRIBS });
glenum!(impl TessPrimitive { Triangles = GL_TRIANGLES, Quads = GL_QUADS, Isolines = GL_ISOLINES });
glenum!(impl TessSpacing { Equal = GL_EQUAL, FractionalEven = GL_FRACTIONAL_EVEN, FractionalOdd = GL_FRACTIONAL_ODD });
glenum!(impl TessWinding { CounterClockwise = GL_CCW, Clockwise = GL_CW });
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
        (Scalar::Double, 1) => [GL_DOUBLE, GL_DOUBLE_VEC2, GL_DOUBLE_VEC3, GL_DOUBLE_VEC4],
        (Scalar::Double, 2) => [GL_NONE, GL_DOUBLE_MAT2, GL_DOUBLE_MAT2x3, GL_DOUBLE_MAT2x4],
        (Scalar::Double, 3) => [GL_NONE, GL_DOUBLE_MAT3x2, GL_DOUBLE_MAT3, GL_DOUBLE_MAT3x4],
        (Scalar::Double, _) => [GL_NONE, GL_DOUBLE_MAT4x2, GL_DOUBLE_MAT4x3, GL_DOUBLE_MAT4],
        (Scalar::Int64, _) => [GL_INT64_ARB, GL_INT64_VEC2_ARB, GL_INT64_VEC3_ARB, GL_INT64_VEC4_ARB],
        (Scalar::Uint64, _) => [
            GL_UNSIGNED_INT64_ARB,
            GL_UNSIGNED_INT64_VEC2_ARB,
            GL_UNSIGNED_INT64_VEC3_ARB,
            GL_UNSIGNED_INT64_VEC4_ARB,
        ],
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
        CubeArray => [GL_SAMPLER_CUBE_MAP_ARRAY, GL_INT_SAMPLER_CUBE_MAP_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY, GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW],
        External => [GL_SAMPLER_EXTERNAL_OES, GL_NONE, GL_NONE, GL_NONE],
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

/// The registry numbers the types of images in order: every dimension for floats, then for ints, then for uints.
fn image_constant(Image { dimension, scalar }: Image) -> u32 {
    let of_floats = match dimension {
        Dimension::D1 => GL_IMAGE_1D,
        Dimension::D2 | Dimension::External => GL_IMAGE_2D,
        Dimension::D3 => GL_IMAGE_3D,
        Dimension::Cube => GL_IMAGE_CUBE,
        Dimension::Rectangle => GL_IMAGE_2D_RECT,
        Dimension::Buffer => GL_IMAGE_BUFFER,
        Dimension::D1Array => GL_IMAGE_1D_ARRAY,
        Dimension::D2Array => GL_IMAGE_2D_ARRAY,
        Dimension::CubeArray => GL_IMAGE_CUBE_MAP_ARRAY,
        Dimension::D2Multisample => GL_IMAGE_2D_MULTISAMPLE,
        Dimension::D2MultisampleArray => GL_IMAGE_2D_MULTISAMPLE_ARRAY,
    };
    match scalar {
        Scalar::Int => of_floats + (GL_INT_IMAGE_1D - GL_IMAGE_1D),
        Scalar::Uint => of_floats + (GL_UNSIGNED_INT_IMAGE_1D - GL_IMAGE_1D),
        _ => of_floats,
    }
}

/// The constant for a basic type, or for the elements of an array of one.
pub fn type_constant(ty: &Type) -> u32 {
    match *ty.without_arrays() {
        Type::Numeric(numeric) => numeric_constant(numeric),
        Type::Sampler(sampler) => sampler_constant(sampler),
        Type::Image(image) => image_constant(image),
        Type::AtomicCounter => GL_UNSIGNED_INT_ATOMIC_COUNTER,
        Type::Void | Type::Subroutine(_) | Type::Struct(_) | Type::Array(..) => GL_NONE,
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
