//! The calling thread's current context, of which all the window systems share one.

use super::context::{Claim, RenderContext};
use super::slot;
use crate::gl::Context;
use crate::gl::compat::immediate;
use crate::gl::state::window;
use crate::objects::Shared;
use crate::objects::drawable::Drawable;
use std::any::Any;
use std::cell::RefCell;
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::ptr;
use std::sync::{Arc, LazyLock};

pub use slot::get as context;

/// What a window system remembers of the call that made a context current.
pub trait Record: Any + Send + Sync {
    /// Whether giving up the context shows its front buffer, as `glFlush` does.
    fn shows_on_release(&self) -> bool {
        true
    }
}

struct Binding {
    claim: Claim,
    record: Arc<dyn Record>,
}

/// The context is current in another thread.
pub struct Busy;

impl std::fmt::Display for Busy {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("the context is current in another thread")
    }
}

/// The buffers to draw to and to read from.
pub type Drawables<'a> = Option<[&'a Shared<Drawable>; 2]>;

thread_local! {
    // Rust would drop it before the `atexit` handlers, which programs draw and clean up in.
    static BINDING: ManuallyDrop<RefCell<Option<Binding>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Replaces the thread's context. If that fails, the thread keeps the one that it had.
pub fn bind(context: &Arc<RenderContext>, drawables: Drawables, record: Arc<dyn Record>) -> Result<(), Busy> {
    let is_own =
        BINDING.with(|own| own.borrow().as_ref().is_some_and(|own| Arc::ptr_eq(&own.claim.context, context)));
    let claim = if is_own { unbind().map(|previous| previous.claim) } else { context.claim() };
    let mut claim = claim.ok_or(Busy)?;
    release();
    let [draw, read] = drawables.map_or([None, None], |both| both.map(|drawable| Some(drawable.clone())));
    window::bind_drawables(claim.state(), draw, read);
    release_at_thread_exit();
    slot::set(claim.pointer());
    BINDING.with(|own| own.replace(Some(Binding { claim, record })));
    Ok(())
}

/// Leaves the thread with no context. One that was destroyed while current is freed now.
pub fn release() {
    drop(unbind());
}

fn unbind() -> Option<Binding> {
    let mut binding = BINDING.with(|own| own.take())?;
    slot::set(ptr::null_mut());
    let ctx = binding.claim.state();
    submit(ctx);
    if binding.record.shows_on_release() && ctx.config.flushes_on_release {
        window::present_front(ctx);
    }
    Some(binding)
}

pub fn exists() -> bool {
    !context().is_null()
}

/// The record of the current context, if it is of this window system.
pub fn record<T: Record>() -> Option<Arc<T>> {
    let record: Arc<dyn Any + Send + Sync> =
        BINDING.with(|own| Some(own.borrow().as_ref()?.record.clone()))?;
    record.downcast().ok()
}

/// Runs `body` on the state of the current context.
pub fn with<R>(body: impl FnOnce(&mut Context) -> R) -> Option<R> {
    // SAFETY: the binding's claim keeps the state for this thread, which is not inside a GL call.
    unsafe { context().as_mut() }.map(body)
}

/// Hands the current context's work to the renderer, so that reading a buffer waits for it.
pub fn submit_pending() {
    with(submit);
}

/// `glFlush`.
pub fn flush() {
    with(|ctx| {
        submit(ctx);
        window::present_front(ctx);
    });
}

/// `glFinish`.
pub fn finish() {
    flush();
    with(|ctx| ctx.renderer.finish());
}

fn submit(ctx: &mut Context) {
    immediate::flush(ctx);
    ctx.renderer.flush();
}

/// A key's destructor runs when a thread ends, but not when the process does.
fn release_at_thread_exit() {
    extern "C" fn at_exit(_: *mut c_void) {
        let _mode = jit::FloatMode::enter();
        // The panic has been reported, and the context was given up as it unwound.
        let _ = std::panic::catch_unwind(release);
    }

    static KEY: LazyLock<Option<libc::pthread_key_t>> = LazyLock::new(|| {
        let mut key = 0;
        // SAFETY: the library is never unloaded, so the destructor stays valid.
        (unsafe { libc::pthread_key_create(&mut key, Some(at_exit)) } == 0).then_some(key)
    });
    if let Some(key) = *KEY {
        // SAFETY: the key exists, and its value only has to differ from null.
        unsafe { libc::pthread_setspecific(key, ptr::dangling()) };
    }
}
