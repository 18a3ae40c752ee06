//! Sync objects.

#[derive(Default)]
pub struct SyncObject {}
