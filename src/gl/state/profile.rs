//! Which OpenGL a context is, and so which calls and constants it has.

use crate::gl::prelude::*;
use std::fmt;

/// Each is a bit, so that one test tells whether a context has a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Compatibility = 1,
    Core = 2,
    /// OpenGL ES 1.1, Common profile.
    Es1 = 4,
    Es2 = 8,
    Es3 = 16,
}

impl Profile {
    /// None for a desktop profile.
    pub fn es_version(self) -> Option<(u32, u32)> {
        match self {
            Self::Compatibility | Self::Core => None,
            Self::Es1 => Some((1, 1)),
            Self::Es2 => Some((2, 0)),
            Self::Es3 => Some((3, 0)),
        }
    }

    pub fn is_es(self) -> bool {
        self.es_version().is_some()
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Compatibility => "the compatibility profile",
            Self::Core => "the core profile",
            Self::Es1 => "OpenGL ES 1.1",
            Self::Es2 => "OpenGL ES 2.0",
            Self::Es3 => "OpenGL ES 3.0",
        })
    }
}

impl State {
    pub fn is_core(&self) -> bool {
        self.config.profile == Profile::Core
    }

    pub fn is_compatibility(&self) -> bool {
        self.config.profile == Profile::Compatibility
    }

    /// `profiles` is a set of [`Profile`] bits.
    #[inline(always)]
    pub fn has_profile(&self, profiles: u8) -> bool {
        self.config.profile as u8 & profiles != 0
    }

    #[inline(always)]
    pub fn require_profile(&self, profiles: u8) -> GlResult {
        if self.has_profile(profiles) { Ok(()) } else { Err(self.lacks_call()) }
    }

    pub fn require_compatibility(&self) -> GlResult {
        self.require_profile(Profile::Compatibility as u8)
    }

    #[cold]
    #[inline(never)]
    fn lacks_call(&self) -> GlError {
        gl_error!(InvalidOperation, "{} does not have this call", self.config.profile)
    }

    /// Fails if this is a core profile and `constant` is one that it removes.
    pub fn require_in_profile(&self, constant: u32) -> GlResult {
        // The registry does not mark these.
        let is_legacy = matches!(
            constant,
            GL_STENCIL_TEST_TWO_SIDE_EXT
                | GL_PRIMITIVE_RESTART_NV
                | GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION
        );
        let is_removed = self.is_core() && (is_legacy || is_removed_from_core(constant));
        ensure!(!is_removed, InvalidEnum, "the core profile does not have {}", Named(constant));
        Ok(())
    }
}
