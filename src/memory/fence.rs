//! Points in a queue of rendering, which storage, queries and sync objects wait for.

use std::sync::Arc;

/// A queue whose work completes in the order of its serial numbers.
pub trait Timeline: Send + Sync {
    fn has_completed(&self, serial: u64) -> bool;
    /// Does a little of the started work if no worker is at it.
    fn nudge(self: Arc<Self>);
    /// Helps until the work up to `serial` is done.
    fn wait_for(self: Arc<Self>, serial: u64, unflushed: Unflushed);
}

/// What a wait does about work that is still being recorded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unflushed {
    /// Flushes it, after the command that its context may be in the middle of.
    Flush,
    /// Leaves it out if its context is in the middle of a command. This is for a thread that is recording too,
    /// since two of those would wait for each other. OpenGL defines no order between such commands.
    FlushIfIdle,
}

#[derive(Clone)]
pub struct Fence {
    pub timeline: Arc<dyn Timeline>,
    pub serial: u64,
}

impl Fence {
    pub fn has_completed(&self) -> bool {
        self.timeline.has_completed(self.serial)
    }

    /// For polling: asking again and again ends in true, even after a fork or while the workers are busy.
    pub fn is_done(&self) -> bool {
        if !self.has_completed() {
            self.timeline.clone().nudge();
        }
        self.has_completed()
    }

    pub fn wait(&self) {
        if !self.has_completed() {
            self.timeline.clone().wait_for(self.serial, Unflushed::Flush);
        }
    }

    pub fn shares_timeline(&self, other: &Fence) -> bool {
        std::ptr::addr_eq(Arc::as_ptr(&self.timeline), Arc::as_ptr(&other.timeline))
    }
}
