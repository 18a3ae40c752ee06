//! A context as the window systems hold it, and which thread may use its state.

use super::request::{Refusal, Request};
use crate::gl::{Context, ContextConfig};
use crate::inspect::frames;
use crate::objects::ShareGroup;
use crate::objects::drawable::Visual;
use std::ptr::{self, NonNull};
use std::sync::Arc;
use std::sync::atomic::{AtomicPtr, Ordering};

/// A context's state belongs to the one thread that has it current.
pub struct RenderContext {
    /// Null while a thread has the state.
    idle: AtomicPtr<Context>,
    pub shared: Arc<ShareGroup>,
    pub config: ContextConfig,
}

impl RenderContext {
    pub fn new(request: Request, visual: Option<Visual>, share: Option<&Self>) -> Result<Arc<Self>, Refusal> {
        let config = request.grant(visual, share.map(|share| &share.config))?;
        frames::prepare();
        let shared = share.map_or_else(Arc::default, |share| share.shared.clone());
        let idle = AtomicPtr::new(Box::into_raw(Context::new(config, shared.clone())));
        Ok(Arc::new(Self { idle, shared, config }))
    }

    /// None if a thread has the state already.
    pub fn claim(self: &Arc<Self>) -> Option<Claim> {
        let state = NonNull::new(self.idle.swap(ptr::null_mut(), Ordering::Acquire))?;
        Some(Claim { context: self.clone(), state })
    }
}

impl Drop for RenderContext {
    fn drop(&mut self) {
        // SAFETY: made by `Box::into_raw`, and back in place since each `Claim` keeps `self` alive.
        drop(unsafe { Box::from_raw(*self.idle.get_mut()) });
    }
}

/// The sole use of a context's state, until it is dropped.
pub struct Claim {
    pub context: Arc<RenderContext>,
    state: NonNull<Context>,
}

impl Claim {
    pub fn state(&mut self) -> &mut Context {
        // SAFETY: no other thread has the pointer, and this one is not inside a GL call.
        unsafe { self.state.as_mut() }
    }

    pub fn pointer(&self) -> *mut Context {
        self.state.as_ptr()
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.context.idle.store(self.state.as_ptr(), Ordering::Release);
    }
}
