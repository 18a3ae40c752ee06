//! What a shader may use: the limits that OpenGL reports, and those that keep compilation bounded.

use offer::Release;

/// The limits that shaders see as `gl_Max...` constants, the linker enforces and `glGet` reports.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub vertex_attributes: u32,
    /// Texture coordinate sets, and also fixed-function texture units.
    pub texture_coords: u32,
    pub lights: u32,
    /// Clip planes, and also clip distances.
    pub clip_planes: u32,
    pub draw_buffers: u32,
    pub dual_source_draw_buffers: u32,
    /// Samplers in one stage.
    pub texture_image_units: u32,
    pub combined_texture_image_units: u32,
    /// Components that one stage hands to the next.
    pub varying_components: u32,
    /// Components of the default uniform block in one stage.
    pub uniform_components: u32,
    /// Uniform blocks in one stage.
    pub uniform_blocks: u32,
    pub combined_uniform_blocks: u32,
    pub uniform_block_bytes: u32,
    pub geometry_output_vertices: u32,
    pub geometry_total_output_components: u32,
    pub min_texel_offset: i32,
    pub max_texel_offset: i32,
    pub feedback_interleaved_components: u32,
    pub feedback_separate_buffers: u32,
    pub feedback_separate_components: u32,
    pub uniform_locations: u32,
    pub uniform_buffer_bindings: u32,
    /// Storage blocks in one stage.
    pub storage_blocks: u32,
    pub combined_storage_blocks: u32,
    pub storage_buffer_bindings: u32,
    pub storage_block_bytes: u32,
    /// Images in one stage.
    pub image_uniforms: u32,
    pub combined_image_uniforms: u32,
    pub image_units: u32,
    pub image_samples: u32,
    /// Images, storage blocks and fragment outputs together.
    pub combined_output_resources: u32,
    /// Atomic counters in one stage.
    pub atomic_counters: u32,
    pub combined_atomic_counters: u32,
    /// Atomic counter buffers in one stage.
    pub atomic_counter_buffers: u32,
    pub combined_atomic_counter_buffers: u32,
    pub atomic_counter_bindings: u32,
    pub atomic_counter_buffer_bytes: u32,
    pub workgroup_count: [u32; 3],
    pub workgroup_size: [u32; 3],
    pub workgroup_invocations: u32,
    pub shared_memory_bytes: u32,
    pub patch_vertices: u32,
    /// Components of a patch's own outputs.
    pub patch_components: u32,
    pub tess_control_total_output_components: u32,
    pub tess_level: u32,
    pub geometry_invocations: u32,
    pub vertex_streams: u32,
    pub viewports: u32,
    pub cull_distances: u32,
    pub combined_clip_and_cull_distances: u32,
    /// Subroutines in one stage.
    pub subroutines: u32,
    pub subroutine_uniform_locations: u32,
    pub min_gather_offset: i32,
    pub max_gather_offset: i32,
    pub samples: u32,
}

pub const LIMITS: Limits = Limits {
    vertex_attributes: 16,
    texture_coords: 8,
    lights: 8,
    clip_planes: 8,
    draw_buffers: 8,
    dual_source_draw_buffers: 1,
    texture_image_units: 32,
    combined_texture_image_units: 192,
    varying_components: 128,
    uniform_components: 16384,
    uniform_blocks: 15,
    combined_uniform_blocks: 90,
    uniform_block_bytes: 65536,
    geometry_output_vertices: 1024,
    geometry_total_output_components: 1024,
    min_texel_offset: -32,
    max_texel_offset: 31,
    feedback_interleaved_components: 64,
    feedback_separate_buffers: 4,
    feedback_separate_components: 64,
    uniform_locations: 98304,
    uniform_buffer_bindings: 90,
    storage_blocks: 16,
    combined_storage_blocks: 80,
    storage_buffer_bindings: 80,
    storage_block_bytes: 1 << 27,
    image_uniforms: 32,
    combined_image_uniforms: 192,
    image_units: 192,
    image_samples: 8,
    combined_output_resources: 280,
    atomic_counters: 4096,
    combined_atomic_counters: 6 * 4096,
    atomic_counter_buffers: 16,
    combined_atomic_counter_buffers: 80,
    atomic_counter_bindings: 16,
    atomic_counter_buffer_bytes: 16384,
    workgroup_count: [65535; 3],
    workgroup_size: [1024; 3],
    workgroup_invocations: 1024,
    shared_memory_bytes: 32768,
    patch_vertices: 32,
    patch_components: 128,
    tess_control_total_output_components: 4096,
    tess_level: 64,
    geometry_invocations: 32,
    vertex_streams: 4,
    viewports: 16,
    cull_distances: 8,
    combined_clip_and_cull_distances: 8,
    subroutines: 256,
    subroutine_uniform_locations: 1024,
    min_gather_offset: -32,
    max_gather_offset: 31,
    samples: 8,
};

impl Limits {
    /// The limits that shaders saw as constants in `release`.
    pub(crate) fn of(release: Release) -> Self {
        match release {
            Release::V0_1 => {
                Self { combined_texture_image_units: 96, geometry_output_vertices: 256, ..LIMITS }
            }
            _ => LIMITS,
        }
    }
}

/// The length of one shader's source.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;
/// The tokens that preprocessing one shader may produce, those inside macro expansions included.
pub const MAX_TOKENS: usize = 2 << 20;
/// The length of one identifier.
pub const MAX_NAME_BYTES: usize = 32768;
/// The length of one literal.
pub const MAX_NUMBER_BYTES: usize = 256;
/// The names that taking a program's structures apart into active uniforms may make, in total.
pub const MAX_LISTED_NAME_BYTES: u32 = 32 << 20;
/// The interface blocks that one shader declares.
pub const MAX_BLOCKS: usize = 1024;
/// How deep statements, expressions, structures and macro arguments may nest.
pub const MAX_NESTING: u32 = 100;
/// How deep the tree of one expression may be, postfix operators included.
pub const MAX_EXPRESSION_HEIGHT: u16 = 128;
/// How deep calls may nest.
pub const MAX_CALL_DEPTH: u32 = 64;
/// The fields of one structure or block, counting those of the structures inside it.
pub const MAX_FIELDS: usize = 4096;
/// The functions of one name in one shader.
pub const MAX_OVERLOADS: usize = 256;
/// The components of one variable or value.
pub const MAX_TYPE_WORDS: u32 = 1 << 20;
/// The components of all the constants that checking one shader may compute.
pub const MAX_CONSTANT_WORDS: usize = 16 << 20;
/// The components of the variables of one stage, uniforms aside.
pub const MAX_PRIVATE_WORDS: u64 = 1 << 17;
/// The operations of one stage with every call inlined, counting costly ones as several.
pub const MAX_INLINED_SIZE: u64 = 1 << 20;
/// How deep statements and expressions nest in one stage with every call inlined.
pub const MAX_INLINED_DEPTH: u32 = 256;

/// Whether this much memory can be had now. Rust aborts when an allocation fails, so a large shader asks
/// first. The memory is not touched.
pub(crate) fn has_room_for(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    bytes < 4 << 20 || std::hint::black_box(&mut probe).try_reserve_exact(bytes).is_ok()
}
