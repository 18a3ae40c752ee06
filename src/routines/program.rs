//! What runs in a programmable stage, as part of a key.

use super::fixed;
use super::sampling::SamplerKey;
use super::stage::{FragmentStage, GeometryStage, VertexStage};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// One stage of a linked program. Equal IDs promise equal code.
pub struct Shader<Stage: ?Sized> {
    pub id: u64,
    pub stage: Arc<Stage>,
}

impl<Stage: ?Sized> Clone for Shader<Stage> {
    fn clone(&self) -> Self {
        Self { id: self.id, stage: self.stage.clone() }
    }
}

impl<Stage: ?Sized> PartialEq for Shader<Stage> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl<Stage: ?Sized> Eq for Shader<Stage> {}

impl<Stage: ?Sized> Hash for Shader<Stage> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

/// Indexed by fixed-function unit, or by sampler with the images after them. None where nothing usable is bound.
pub type SamplerKeys = Vec<Option<SamplerKey>>;

pub type GeometryProgram = Shader<dyn GeometryStage>;

macro_rules! programs {
    ($($name:ident($fixed:ty, $stage:ident))+) => {$(
        #[derive(Clone, PartialEq, Eq, Hash)]
        pub enum $name {
            Fixed(Box<$fixed>),
            Shader(Shader<dyn $stage>),
        }

        impl $name {
            pub fn stage(&self) -> &dyn $stage {
                match self {
                    Self::Fixed(key) => &**key,
                    Self::Shader(shader) => &*shader.stage,
                }
            }
        }
    )+};
}

programs! {
    VertexProgram(fixed::VertexKey, VertexStage)
    FragmentProgram(fixed::FragmentKey, FragmentStage)
}
