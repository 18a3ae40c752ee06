//! What a program can ask of a new context, and which context that gets it. The window systems spell the
//! same requests in different ways.

use crate::gl::ContextConfig;
use crate::objects::drawable::Visual;
use offer::{Offer, Profile, Version};

/// The last minor version of OpenGL 1, 2, 3 and 4.
const LAST_MINOR: [u32; 4] = [5, 1, 3, 6];

/// The bits of the context flags and the profile mask, on which GLX and EGL agree.
const DEBUG_BIT: i32 = 1;
const FORWARD_COMPATIBLE_BIT: i32 = 2;
const ROBUST_ACCESS_BIT: i32 = 4;
const CORE_PROFILE_BIT: i32 = 1;
const COMPATIBILITY_PROFILE_BIT: i32 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Api {
    Compatibility,
    Core,
    Es,
}

#[derive(Clone, Copy)]
pub struct Request {
    /// The oldest that will do.
    pub version: [i32; 2],
    pub api: Api,
    pub is_forward_compatible: bool,
    pub is_debug: bool,
    pub is_no_error: bool,
    pub has_robust_access: bool,
    pub notifies_of_reset: bool,
    pub flushes_on_release: bool,
    /// Whether a desktop context also takes the calls of OpenGL ES 1.1.
    pub has_es1_calls: bool,
}

impl Default for Request {
    fn default() -> Self {
        Self {
            version: [1, 0],
            api: Api::Compatibility,
            is_forward_compatible: false,
            is_debug: false,
            is_no_error: false,
            has_robust_access: false,
            notifies_of_reset: false,
            flushes_on_release: true,
            has_es1_calls: false,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// The API has no such version.
    Undefined,
    TooNew,
    /// The flags do not go together, or the sharing contexts disagree.
    Inconsistent,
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
        self.api = match mask.unwrap_or(CORE_PROFILE_BIT) {
            CORE_PROFILE_BIT if self.version >= [3, 2] => Api::Core,
            CORE_PROFILE_BIT | COMPATIBILITY_PROFILE_BIT => Api::Compatibility,
            _ => return None,
        };
        Some(())
    }

    pub fn names_es_version(&self) -> bool {
        self.unsigned_version().and_then(Profile::of_es_version).is_some()
    }

    fn unsigned_version(&self) -> Option<Version> {
        let [major, minor] = self.version;
        major.try_into().ok().zip(minor.try_into().ok())
    }

    /// The newest context that is compatible with the request.
    fn offer(&self) -> Result<Offer, Refusal> {
        let version @ (major, minor) = self.unsigned_version().ok_or(Refusal::Undefined)?;
        let profile = match self.api {
            Api::Es => {
                let asked = Profile::of_es_version(version).ok_or(Refusal::Undefined)?;
                return Offer::for_es_request(asked).ok_or(Refusal::TooNew);
            }
            // A forward-compatible 3.0 or 3.1 has no deprecated feature: its successor is the core profile.
            Api::Compatibility if self.is_forward_compatible && version < (3, 2) => Profile::Core,
            Api::Compatibility => Profile::Compatibility,
            Api::Core => Profile::Core,
        };
        if !(1..).zip(LAST_MINOR).any(|(known, last)| major == known && minor <= last) {
            return Err(Refusal::Undefined);
        }
        Some(Offer::of(profile)).filter(|offer| version <= offer.reported_version()).ok_or(Refusal::TooNew)
    }

    fn inconsistency(&self, share: Option<&ContextConfig>) -> Option<&'static str> {
        if self.is_forward_compatible && (self.version < [3, 0] || self.api == Api::Es) {
            Some("forward-compatible contexts begin with desktop OpenGL 3.0")
        } else if self.is_no_error && (self.is_debug || self.has_robust_access) {
            Some("a no-error context cannot be a debug or a robust one")
        } else if share.is_some_and(|share| share.notifies_of_reset != self.notifies_of_reset) {
            Some("sharing contexts need the same reset notification strategy")
        } else {
            None
        }
    }

    fn refuse(&self, refusal: Refusal, reason: &str) -> Refusal {
        let ([major, minor], es) = (self.version, if self.api == Api::Es { " ES" } else { "" });
        super::explain(format_args!("no context for OpenGL{es} {major}.{minor}: {reason}"));
        refusal
    }

    fn version_advice(&self) -> String {
        if self.api == Api::Es {
            let newest =
                Profile::ALL.into_iter().rfind(|&it| it.is_es() && Offer::for_es_request(it).is_some());
            return format!("the newest on offer is {}", newest.unwrap_or(Profile::Es1));
        }
        let (major, minor) = Offer::of(Profile::Core).reported_version();
        format!(
            "the newest on offer is {major}.{minor}; set TILEGL_VERSION_OVERRIDE if the program uses no more"
        )
    }

    /// Says on the debug log why a request is refused.
    pub fn grant(
        &self,
        visual: Option<Visual>,
        share: Option<&ContextConfig>,
    ) -> Result<ContextConfig, Refusal> {
        let offer = match (self.offer(), self.inconsistency(share)) {
            (Err(Refusal::Undefined), _) => Err(self.refuse(Refusal::Undefined, "there is no such version")),
            (_, Some(reason)) => Err(self.refuse(Refusal::Inconsistent, reason)),
            (offer, None) => offer.map_err(|refusal| self.refuse(refusal, &self.version_advice())),
        }?;
        Ok(ContextConfig {
            profile: offer.profile,
            requested_version: self.unsigned_version().unwrap_or((1, 0)),
            is_forward_compatible: self.is_forward_compatible,
            is_debug: self.is_debug,
            is_no_error: self.is_no_error,
            has_robust_access: self.has_robust_access,
            notifies_of_reset: self.notifies_of_reset,
            flushes_on_release: self.flushes_on_release,
            has_es1_calls: self.has_es1_calls,
            visual,
        })
    }
}
