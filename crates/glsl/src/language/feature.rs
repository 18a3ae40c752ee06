//! The parts of the language that not every version has, other than keywords and built-ins.

use super::Extension::*;
use super::Since;

/// What messages call a feature, and where it is.
#[derive(Clone, Copy, Debug)]
pub struct Feature {
    pub name: &'static str,
    pub since: Since,
}

macro_rules! features {
    ($($constant:ident $name:literal $since:expr;)+) => {
        impl Feature {
            $(pub const $constant: Self = Self { name: $name, since: $since };)+
        }
    };
}

/// Sets of languages that several tables share.
impl Since {
    pub const ATOMIC_COUNTERS: Self = Self::V420.or_es31().or(AtomicCounters);
    pub const COMPUTE: Self = Self::V430.or_es31().or(Compute);
    pub const DOUBLES: Self = Self::V400.or(Fp64);
    pub const ENHANCED_LAYOUTS: Self = Self::V440.or(EnhancedLayouts);
    pub const FETCH: Self = Self::only(FramebufferFetch).or(FramebufferFetchNonCoherent);
    pub const GEOMETRY: Self = Self::V150.or_es32().or(Geometry);
    /// The part of `ARB_gpu_shader5` that GLSL ES 3.20 has too.
    pub const GPU_SHADER5: Self = Self::V400.or_es32().or(GpuShader5).or(EsGpuShader5);
    pub const IMAGES: Self = Self::V420.or_es31().or(ImageLoadStore);
    /// Real integers, with `uint` and the bitwise operators.
    pub const INTEGERS: Self = Self::V130.or_es3().or(GpuShader4);
    pub const PACK420: Self = Self::V420.or(Pack420);
    pub const SAMPLE_INTERPOLATION: Self = Self::V400.or_es32().or(GpuShader5).or(MultisampleInterpolation);
    pub const STORAGE_BLOCKS: Self = Self::V430.or_es31().or(StorageBuffers);
    pub const STREAMS: Self = Self::V400.or(GpuShader5);
    pub const TESSELLATION: Self = Self::V400.or_es32().or(Tessellation);
    pub const UNIFORM_BLOCKS: Self = Self::V140.or_es3().or(UniformBuffers);
}

features! {
    ANY_QUALIFIER_ORDER "qualifiers in this order" Since::PACK420.or_es31().or(GpuShader4).or_lenient();
    ARRAY_INPUTS "an array as a vertex input" Since::V150;
    ARRAY_TYPES "an array size after a type" Since::V120.or_es();
    ARRAY_VALUES "using an array as a whole" Since::V120.or_es3();
    ARRAYS_OF_ARRAYS "an array of arrays" Since::V430.or_es31().or(ArraysOfArrays);
    BLOCK_INSTANCES "a block with an instance name" Since::V150.or_es3();
    COMPUTE_SHADERS "a compute shader" Since::COMPUTE;
    COMPUTED_CONSTANTS "a `const' with an initialiser that is not constant" Since::PACK420.or_lenient();
    DOUBLE_ATTRIBUTES "a 64-bit vertex input" Since::V410.or(VertexAttrib64);
    DOUBLE_LITERALS "the suffix `lf'" Since::DOUBLES;
    DYNAMIC_INDEXING "an index that is not constant into samplers or blocks" Since::GPU_SHADER5.or_lenient();
    FETCHED_OUTPUTS "`inout' on a global" Since::FETCH;
    FLOAT_SUFFIX "the suffix `f'" Since::V120.or_es3();
    FRAG_COORD_LAYOUT "redeclaring `gl_FragCoord'" Since::V150.or(FragmentCoordConventions);
    FRAG_DEPTH_LAYOUT "redeclaring `gl_FragDepth'" Since::V420.or(ConservativeDepth);
    GEOMETRY_SHADERS "a geometry shader" Since::GEOMETRY;
    GLOBAL_IN_OUT "`in' or `out' on a global"
        Since::INTEGERS.or(Compute).or(FragmentCoordConventions).or(SeparateShaders).or(Tessellation)
            .or(ExplicitAttribLocation);
    IMPLICIT_CONVERSIONS "converting an integer implicitly" Since::V120.or(ImplicitConversions).or_lenient();
    IN_OUT_BLOCKS "an `in' or `out' block" Since::V150.or_es32().or(IoBlocks);
    INITIALIZER_LISTS "an initialiser in braces" Since::PACK420.or_lenient();
    INT_TO_UINT "converting `int' to `uint' implicitly"
        Since::V400.or(GpuShader5).or(IntegerFunctions).or(ImplicitConversions).or_lenient();
    INT64_LITERALS "the suffix `l'" Since::only(Int64);
    INTEGER_INTERFACE "an integer input or output" Since::INTEGERS;
    INTEGER_OPERATORS "a remainder, shift or bitwise operator" Since::INTEGERS;
    LAYOUT_EXPRESSIONS "an expression in a layout qualifier" Since::ENHANCED_LAYOUTS.or_lenient();
    MATRIX_FROM_MATRIX "constructing a matrix from a matrix" Since::V120.or_es();
    MEMBER_LOCATIONS "`location' on a member" Since::ENHANCED_LAYOUTS.or_es32().or(IoBlocks);
    MEMBER_OFFSETS "`offset' on a member" Since::ENHANCED_LAYOUTS;
    PIPELINE_END_LOCATIONS "`location'" Since::V330.or_es3().or(ExplicitAttribLocation).or(SeparateShaders);
    RETURN_CONVERSIONS "converting a result implicitly" Since::PACK420.or(ImplicitConversions).or_lenient();
    SCALAR_SWIZZLES "a swizzle of a scalar" Since::PACK420.or_lenient();
    STRUCT_VARYINGS "a structure as an input or output" Since::V150.or_es3();
    TESSELLATION_SHADERS "a tessellation shader" Since::TESSELLATION;
    UNIFORM_BLOCKS "a uniform block" Since::UNIFORM_BLOCKS;
    UNIFORM_INITIALIZERS "initialising a uniform" Since::V120.or_lenient();
    UNIFORM_LOCATIONS "`location' on a uniform" Since::V430.or_es31().or(ExplicitUniformLocation);
    UNSIGNED_LITERALS "an unsigned literal" Since::INTEGERS;
    UNSIZED_ARRAYS "an array without a size" Since::DESKTOP.or_es3();
    VARYING_LOCATIONS "`location' between stages" Since::V410.or_es31().or(SeparateShaders);
    VECTOR_LENGTH "`length' of a vector or matrix" Since::PACK420.or_es31();
}
