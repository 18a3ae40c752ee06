//! Sync objects.

use crate::memory::Fence;

pub struct SyncObject {
    /// None if no rendering was outstanding when the object was made.
    pub fence: Option<Fence>,
}

impl SyncObject {
    pub fn is_signaled(&self) -> bool {
        self.fence.as_ref().is_none_or(Fence::is_done)
    }
}
