//! The extensions that `#extension` can name. Which of them a context has is in the `offer` crate.

/// A row is what a shader gains, and the names that it can ask for it by.
macro_rules! extensions {
    ($($variant:ident: $($name:ident)+;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Extension {
            $($variant,)+
        }

        pub const EXTENSIONS: &[(Extension, offer::Extension)] =
            &[$($((Extension::$variant, offer::Extension::$name),)+)+];
    };
}

extensions! {
    // These change nothing in the language.
    NoEffect: ARB_draw_buffers ARB_shader_precision EXT_draw_buffers NV_draw_buffers;
    AndroidPack: ANDROID_extension_pack_es31a;
    ArraysOfArrays: ARB_arrays_of_arrays;
    AtomicCounterOps: ARB_shader_atomic_counter_ops;
    AtomicCounters: ARB_shader_atomic_counters;
    AtomicFloat: NV_shader_atomic_float;
    AtomicFloatMinMax: INTEL_shader_atomic_float_minmax;
    Ballot: ARB_shader_ballot;
    BitEncoding: ARB_shader_bit_encoding;
    BlendEquationAdvanced: KHR_blend_equation_advanced;
    BlendFuncExtended: EXT_blend_func_extended;
    BoundingBox: ARB_ES3_2_compatibility EXT_primitive_bounding_box OES_primitive_bounding_box;
    ClipCullDistance: EXT_clip_cull_distance;
    Compatibility: ARB_compatibility;
    Compute: ARB_compute_shader;
    ConservativeDepth: AMD_conservative_depth ARB_conservative_depth;
    CubeMapArray: ARB_texture_cube_map_array EXT_texture_cube_map_array OES_texture_cube_map_array;
    CullDistance: ARB_cull_distance;
    DepthStencilFetch: ARM_shader_framebuffer_fetch_depth_stencil;
    DerivativeControl: ARB_derivative_control;
    DrawInstanced: ARB_draw_instanced;
    DrawInstancedExt: EXT_draw_instanced;
    DrawParameters: ARB_shader_draw_parameters;
    EnhancedLayouts: ARB_enhanced_layouts;
    Es31Compatibility: ARB_ES3_1_compatibility;
    EsGpuShader5: EXT_gpu_shader5 OES_gpu_shader5;
    EsTextureLod: EXT_shader_texture_lod;
    ExplicitAttribLocation: ARB_explicit_attrib_location;
    ExplicitUniformLocation: ARB_explicit_uniform_location;
    ExternalImage: OES_EGL_image_external;
    ExternalImageEs3: OES_EGL_image_external_essl3;
    Fp64: ARB_gpu_shader_fp64;
    FragDepth: EXT_frag_depth;
    FragmentCoordConventions: ARB_fragment_coord_conventions;
    FragmentLayerViewport: ARB_fragment_layer_viewport;
    FramebufferFetch: EXT_shader_framebuffer_fetch;
    FramebufferFetchNonCoherent: EXT_shader_framebuffer_fetch_non_coherent;
    Gather: ARB_texture_gather;
    Geometry: EXT_geometry_shader OES_geometry_shader;
    GeometryPointSize: EXT_geometry_point_size OES_geometry_point_size;
    GpuShader4: EXT_gpu_shader4;
    GpuShader5: ARB_gpu_shader5;
    GroupVote: ARB_shader_group_vote;
    GroupVoteExt: EXT_shader_group_vote;
    ImageAtomic: OES_shader_image_atomic;
    ImageFormats: NV_image_formats;
    ImageLoadStore: ARB_shader_image_load_store;
    ImageSamples: ARB_shader_texture_image_samples;
    ImageSize: ARB_shader_image_size;
    ImplicitConversions: EXT_shader_implicit_conversions;
    Include: ARB_shading_language_include;
    Int64: AMD_gpu_shader_int64 ARB_gpu_shader_int64;
    IntegerFunctions: MESA_shader_integer_functions;
    IntegerMix: EXT_shader_integer_mix;
    IoBlocks: EXT_shader_io_blocks OES_shader_io_blocks;
    MultisampleArray: OES_texture_storage_multisample_2d_array;
    MultisampleInterpolation: OES_shader_multisample_interpolation;
    NoPerspective: NV_shader_noperspective_interpolation;
    Pack420: ARB_shading_language_420pack;
    Packing: ARB_shading_language_packing;
    PostDepthCoverage: ARB_post_depth_coverage;
    QueryLevels: ARB_texture_query_levels;
    QueryLod: ARB_texture_query_lod EXT_texture_query_lod;
    SampleShading: ARB_sample_shading;
    SampleVariables: OES_sample_variables;
    SeparateShaders: ARB_separate_shader_objects EXT_separate_shader_objects;
    ShadowLod: EXT_texture_shadow_lod;
    StandardDerivatives: OES_standard_derivatives;
    StencilExport: ARB_shader_stencil_export;
    StencilExportAmd: AMD_shader_stencil_export;
    StorageBuffers: ARB_shader_storage_buffer_object;
    Subroutines: ARB_shader_subroutine;
    Tessellation: ARB_tessellation_shader EXT_tessellation_shader OES_tessellation_shader;
    TessellationPointSize: EXT_tessellation_point_size OES_tessellation_point_size;
    Texture3D: OES_texture_3D;
    Texture4: AMD_texture_texture4;
    TextureArray: EXT_texture_array;
    TextureBuffer: EXT_texture_buffer OES_texture_buffer;
    TextureLod: ARB_shader_texture_lod;
    TextureMultisample: ARB_texture_multisample;
    TextureRectangle: ARB_texture_rectangle;
    TrinaryMinMax: AMD_shader_trinary_minmax;
    UniformBuffers: ARB_uniform_buffer_object;
    VertexAttrib64: ARB_vertex_attrib_64bit EXT_vertex_attrib_64bit;
    VertexLayer: AMD_vertex_shader_layer;
    VertexViewport: AMD_vertex_shader_viewport_index;
    ViewportArray: ARB_viewport_array;
    ViewportArrayOes: OES_viewport_array;
    ViewportLayerArray: ARB_shader_viewport_layer_array;
}

/// A set of extensions.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extensions([u64; 2]);

impl Extensions {
    pub const NONE: Self = Self([0; 2]);

    pub const fn with(mut self, extension: Extension) -> Self {
        self.0[extension as usize / 64] |= 1 << (extension as usize % 64);
        self
    }

    pub fn remove(&mut self, extension: Extension) {
        self.0[extension as usize / 64] &= !(1 << (extension as usize % 64));
    }

    pub fn intersects(self, other: Self) -> bool {
        (self.0[0] & other.0[0]) | (self.0[1] & other.0[1]) != 0
    }

    pub fn contains(self, extension: Extension) -> bool {
        self.intersects(Self::NONE.with(extension))
    }
}

impl Extension {
    /// The others that enabling this one enables in GLSL ES.
    pub fn implied_in_es(self) -> &'static [Self] {
        use Extension::*;
        match self {
            Geometry | Tessellation => &[IoBlocks],
            GeometryPointSize => &[Geometry, IoBlocks],
            TessellationPointSize => &[Tessellation, IoBlocks],
            AndroidPack => &[
                BlendEquationAdvanced,
                BoundingBox,
                CubeMapArray,
                EsGpuShader5,
                Geometry,
                ImageAtomic,
                IoBlocks,
                MultisampleArray,
                MultisampleInterpolation,
                SampleVariables,
                Tessellation,
                TextureBuffer,
            ],
            _ => &[],
        }
    }
}

/// Whether GLSL ES 3.00 absorbed this extension. Its macro is not defined there, since shaders
/// written for both versions test it before they use names that only GLSL ES 1.00 has.
pub fn is_absorbed_by_es3(name: offer::Extension) -> bool {
    use offer::Extension::*;
    matches!(
        name,
        EXT_draw_buffers
            | EXT_draw_instanced
            | EXT_frag_depth
            | EXT_shader_texture_lod
            | NV_draw_buffers
            | OES_standard_derivatives
            | OES_texture_3D
    )
}
