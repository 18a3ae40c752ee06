//! The memory through which checked shaders and the driver talk.

use bytemuck::{Pod, Zeroable};
use glsl::lower::MAX_NOTED_VALUES;

/// What a checked shader knows of its draw or dispatch. It lies just before the program's table of buffers.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct CommandRecord {
    /// The context's [`ENTRIES`] of [`Entry`], and a word that is set when one changes. Null to report nothing.
    pub table: usize,
    /// A [`ResourceRecord`] for each buffer of the program, and then for each texture.
    pub resources: usize,
    /// In a draw that samples a target, a word for each pixel that takes `serial` when it is drawn. Otherwise null.
    pub drawn: usize,
    /// The width and the height of the targets.
    pub size: [u32; 2],
    /// Counts the draws and dispatches of the process from 1.
    pub serial: u32,
    /// The last serial number before a `glMemoryBarrier` with any bits.
    pub last_barrier: u32,
    /// Four bits for each draw buffer: the channels that have an effect.
    pub channels: u32,
    /// The last stage before the rasterizer.
    pub last_stage: u32,
    /// Bits of [`uses`].
    pub uses: u32,
    /// A bit for each enabled clip distance.
    pub clip_planes: u32,
}

/// What a draw does with the outputs of its shaders.
pub mod uses {
    pub const POSITION: u32 = 1;
    pub const POINT_SIZE: u32 = 2;
    pub const CAPTURES: u32 = 4;
    pub const DEPTH: u32 = 8;
    pub const SECOND_COLOR: u32 = 16;
    /// Point sprites may replace the texture coordinates.
    pub const SPRITES: u32 = 32;
    pub const LAYER: u32 = 64;
    /// The context calls `glTextureBarrier`, so a fragment may sample its own texel (GL 4.6 section 9.3.1).
    pub const OWN_TEXEL: u32 = 128;
}

#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct ResourceRecord {
    /// Null if there is nothing to look for. Otherwise it depends on the resource:
    /// - a storage block, counter or image has the [`ShadowWord`] of its first byte;
    /// - a uniform block has a taint for each word of `length` bytes;
    /// - a sampler has a [`Sampling`] for each pixel of the target that it reads.
    pub shadow: usize,
    pub length: usize,
    /// What shaders wrote up to this serial number may be read.
    pub visible: u32,
    /// Bits of [`traits`].
    pub traits: u32,
    /// The level of a sampled texture that is drawn to, and how far from it a LOD still reads it.
    pub level: f32,
    pub reach: f32,
    /// The first layer that is drawn to, and how many are.
    pub layers: [u32; 2],
}

pub mod traits {
    /// No word of the memory can be unset.
    pub const ALL_SET: u32 = 1;
    /// Nothing has written the sampled texture.
    pub const NONE_SET: u32 = 2;
    pub const REPEATS: u32 = 4;
}

/// A lookup of one texel of a target.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Sampling {
    pub site: u32,
    /// The pixel that made it, as `x | y << 16` from the top left.
    pub pixel: u32,
}

/// One invocation's access to a word.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct Accessor {
    /// See `Invocation::identity`.
    pub identity: u32,
    pub serial: u32,
    /// See [`detail`].
    pub detail: u32,
}

/// The fields of [`Accessor::detail`].
pub mod detail {
    /// The low bits of the access's site.
    pub const SITE: u32 = (1 << 14) - 1;
    pub const IS_ATOMIC: u32 = 1 << 14;
    /// Other invocations of the workgroup made such an access between the same two barriers.
    pub const HAS_PEERS: u32 = 1 << 15;
    /// Invocations that no barrier can order with this one made such an access.
    pub const HAS_STRANGERS: u32 = 1 << 16;
    /// Another invocation wrote the same value, so whoever reads it has no need of this write.
    pub const IS_AGREED: u32 = 1 << 17;
    /// This atomic access followed a plain store of its workgroup, in the same command.
    pub const FOLLOWS_STORE: u32 = 1 << 18;
    /// Above this is the phase: how many barriers have been passed, or the primitive of a fragment.
    pub const PHASE_SHIFT: u32 = 19;
}

/// The past of one word of memory, or of one texel. All zero, it says that nothing has set the word.
#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct ShadowWord {
    pub writer: Accessor,
    pub value: u32,
    pub reader: Accessor,
    /// The complement of the word's taint.
    pub untaint: u32,
}

pub const ENTRIES: usize = 1024;

/// Marks the [`Entry::taint`] of values that are only kept for a later stage.
pub const PASSED_ON: u32 = 1 << 31;

/// All that one site has caused, with the first invocation in which it did.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Entry {
    /// Zero in a free entry.
    pub taint: u32,
    pub count: u32,
    /// The complement of `serial << 32 | Invocation::order`. The greatest stays, whichever thread comes first.
    pub precedence: u64,
    /// Guards `precedence` and what follows.
    pub lock: u32,
    pub sink: u32,
    pub stage: u16,
    pub has_values: u16,
    pub place: [u32; 3],
    pub values: [u32; MAX_NOTED_VALUES],
}
