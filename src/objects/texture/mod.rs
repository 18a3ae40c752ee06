//! Texture and sampler objects.

#[derive(Default)]
pub struct Texture {}

#[derive(Default)]
pub struct Sampler {}
