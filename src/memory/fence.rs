//! Points in a queue of rendering.

use std::sync::Arc;

/// A queue whose work completes in the order of its serial numbers.
pub trait Timeline: Send + Sync {
    fn has_completed(&self, serial: u64) -> bool;
    /// Starts the work up to `serial` if it is still being recorded, and helps until it is done.
    fn wait_for(self: Arc<Self>, serial: u64);
}

#[derive(Clone)]
pub struct Fence {
    pub timeline: Arc<dyn Timeline>,
    pub serial: u64,
}

impl Fence {
    pub fn is_done(&self) -> bool {
        self.timeline.has_completed(self.serial)
    }

    pub fn wait(&self) {
        if !self.is_done() {
            self.timeline.clone().wait_for(self.serial);
        }
    }

    pub fn shares_timeline(&self, other: &Fence) -> bool {
        std::ptr::addr_eq(Arc::as_ptr(&self.timeline), Arc::as_ptr(&other.timeline))
    }
}
