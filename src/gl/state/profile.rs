//! Which OpenGL a context is, and so which calls and constants it has.

use crate::gl::prelude::*;
use offer::{Offer, Release};

pub use offer::Profile;

impl State {
    pub fn is_core(&self) -> bool {
        self.config.profile == Profile::Core
    }

    #[inline]
    pub fn is_es(&self) -> bool {
        self.config.profile.is_es()
    }

    pub fn is_compatibility(&self) -> bool {
        self.config.profile == Profile::Compatibility
    }

    /// Whether the program asked for at least this version of OpenGL, or of OpenGL ES. It may have got a newer one.
    pub fn was_asked_for(&self, desktop: offer::Version, es: offer::Version) -> bool {
        self.config.requested_version >= if self.config.profile.is_es() { es } else { desktop }
    }

    /// The version and extensions of this context.
    #[inline]
    pub fn offer(&self) -> Offer {
        self.offer
    }

    #[inline]
    pub fn has_extension(&self, extension: Extension) -> bool {
        self.offer.has(extension)
    }

    /// `offers` is a set of [`Offer::bit`]s.
    #[inline(always)]
    pub fn is_offered_in(&self, offers: u32) -> bool {
        self.offer_bit & offers != 0
    }

    #[inline(always)]
    pub fn require_offered_in(&self, offers: u32) -> GlResult {
        if self.is_offered_in(offers) { Ok(()) } else { Err(self.lacks_call()) }
    }

    pub fn require_compatibility(&self) -> GlResult {
        if self.is_compatibility() { Ok(()) } else { Err(self.lacks_call()) }
    }

    #[cold]
    #[inline(never)]
    fn lacks_call(&self) -> GlError {
        gl_error!(InvalidOperation, "{} does not have this call", self.config.profile)
    }

    /// Fails if this is a core profile and `constant` is one that it removes, or if a later release brought it.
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
        ensure!(
            !self.is_newer_than_offer(constant),
            InvalidEnum,
            "TILEGL_OFFER leaves out {}",
            Named(constant)
        );
        Ok(())
    }

    /// OpenGL ES has its constants checked before each call.
    fn is_newer_than_offer(&self, constant: u32) -> bool {
        let is_in =
            |release| offers_with(constant) & Offer { profile: Profile::Compatibility, release }.bit() != 0;
        let Offer { profile, release } = self.offer;
        release < Release::CURRENT && !profile.is_es() && is_in(Release::CURRENT) && !is_in(release)
    }
}

/// Whether a version of OpenGL ES, or one of its extensions, has a constant of this value.
pub fn has_constant(profile: Profile, value: u32) -> bool {
    match value {
        // The registry names only the six planes that every implementation has.
        GL_CLIP_DISTANCE6 | GL_CLIP_DISTANCE7 if profile == Profile::Es1 => true,
        // Programs for every version ask for it, since Mesa answers.
        GL_MAX_CLIP_PLANES => true,
        // Formats of program binaries belong to no version.
        GL_PROGRAM_BINARY_FORMAT_MESA => true,
        _ => offers_with(value) & Offer::of(profile).bit() != 0,
    }
}
