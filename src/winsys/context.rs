//! Creating contexts: the versions, profiles and flags that every window system can ask for.

use super::explain;
use crate::gl::{Context, ContextConfig, Profile, state};
use crate::inspect::frames;
use crate::objects::ShareGroup;
use crate::objects::drawable::Visual;
use std::ptr::{self, NonNull};
use std::sync::Arc;
use std::sync::atomic::{AtomicPtr, Ordering};

/// The last minor version of OpenGL 1, 2, 3 and 4.
const LAST_MINOR: [i32; 4] = [5, 1, 3, 6];

/// The bits of the context flags and the profile mask, on which GLX and EGL agree.
const DEBUG_BIT: i32 = 1;
const FORWARD_COMPATIBLE_BIT: i32 = 2;
const ROBUST_ACCESS_BIT: i32 = 4;
const CORE_PROFILE_BIT: i32 = 1;
const COMPATIBILITY_PROFILE_BIT: i32 = 2;

pub const NO_SUCH_ES: &str = "the versions of OpenGL ES are 1.1, 2.0 and 3.0";

#[derive(Clone, Copy)]
pub struct Request {
    pub version: [i32; 2],
    pub profile: Profile,
    pub is_forward_compatible: bool,
    pub is_debug: bool,
    pub has_robust_access: bool,
    pub notifies_of_reset: bool,
}

impl Default for Request {
    fn default() -> Self {
        Self {
            version: [1, 0],
            profile: Profile::Compatibility,
            is_forward_compatible: false,
            is_debug: false,
            has_robust_access: false,
            notifies_of_reset: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// No OpenGL is like that, or the sharing contexts disagree.
    Inconsistent,
    TooNew,
}

impl Request {
    /// None if a bit is unknown.
    pub fn set_flags(&mut self, flags: i32) -> Option<()> {
        self.is_debug |= flags & DEBUG_BIT != 0;
        self.is_forward_compatible |= flags & FORWARD_COMPATIBLE_BIT != 0;
        self.has_robust_access |= flags & ROBUST_ACCESS_BIT != 0;
        (flags & !(DEBUG_BIT | FORWARD_COMPATIBLE_BIT | ROBUST_ACCESS_BIT) == 0).then_some(())
    }

    /// Core is the default, and profiles begin with version 3.2. None if the mask is not one profile.
    pub fn set_profile_mask(&mut self, mask: Option<i32>) -> Option<()> {
        self.profile = match mask.unwrap_or(CORE_PROFILE_BIT) {
            CORE_PROFILE_BIT if self.version >= [3, 2] => Profile::Core,
            CORE_PROFILE_BIT | COMPATIBILITY_PROFILE_BIT => Profile::Compatibility,
            _ => return None,
        };
        Some(())
    }

    /// None if the version is not one of OpenGL ES that is offered.
    pub fn set_es(&mut self) -> Option<()> {
        let asked = Profile::of_es_version((self.version[0] as u32, self.version[1] as u32))?;
        self.profile = offer::Offer::for_es_request(asked)?.profile;
        Some(())
    }

    fn check(&self, share: Option<&RenderContext>) -> Result<(), (Refusal, &'static str)> {
        let (major, minor) = state::identity::version_of(self.profile);
        let broken = if !is_defined(self.version) {
            "there is no such version"
        } else if self.is_forward_compatible && (self.version < [3, 0] || self.profile.is_es()) {
            "forward-compatible contexts begin with desktop OpenGL 3.0"
        } else if share.is_some_and(|share| share.config.notifies_of_reset != self.notifies_of_reset) {
            "sharing contexts need the same reset notification strategy"
        } else if self.version > [major as i32, minor as i32] {
            let advice = "tilegl implements 3.3; set TILEGL_VERSION_OVERRIDE if the program uses no more";
            return Err((Refusal::TooNew, advice));
        } else {
            return Ok(());
        };
        Err((Refusal::Inconsistent, broken))
    }
}

fn is_defined([major, minor]: [i32; 2]) -> bool {
    (1..).zip(LAST_MINOR).any(|(known, last)| major == known && (0..=last).contains(&minor))
}

/// A context as the window systems hold it. Its state belongs to the one thread that has it current.
pub struct RenderContext {
    /// Null while a thread has the state.
    idle: AtomicPtr<Context>,
    pub shared: Arc<ShareGroup>,
    pub config: ContextConfig,
}

impl RenderContext {
    pub fn new(request: Request, visual: Option<Visual>, share: Option<&Self>) -> Result<Arc<Self>, Refusal> {
        request.check(share).map_err(|(refusal, reason)| {
            let [major, minor] = request.version;
            explain(format_args!("no context for OpenGL {major}.{minor}: {reason}"));
            refusal
        })?;
        // A forward-compatible 3.0 or 3.1 has no deprecated feature: its successor is the core profile.
        let is_pruned = request.is_forward_compatible && request.version < [3, 2];
        let config = ContextConfig {
            profile: if is_pruned { Profile::Core } else { request.profile },
            is_forward_compatible: request.is_forward_compatible,
            is_debug: request.is_debug,
            has_robust_access: request.has_robust_access,
            notifies_of_reset: request.notifies_of_reset,
            visual,
        };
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
