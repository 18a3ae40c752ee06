//! The unit of the scratch memory that routines are given.

/// Scratch memory comes in these, which aligns it for any vector.
#[repr(C, align(64))]
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
pub struct CacheLine(pub [u8; 64]);
