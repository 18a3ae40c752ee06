//! How the tables of keywords, built-ins and rules say which languages have a row.

use super::extension::{Extension, Extensions};

/// The version number of GLSL ES 1.00.
pub const ES1: u16 = 100;
const NO_VERSION: u16 = u16::MAX;

/// Which languages have something.
#[derive(Clone, Copy, Debug)]
pub struct Since {
    /// The first desktop version.
    desktop: u16,
    /// The first version of GLSL ES.
    es: u16,
    /// GLSL ES 3.00 removed it.
    only_es1: bool,
    pub(super) needs_compatibility: bool,
    /// Leniency brings it to every language.
    pub(super) lenient: bool,
    /// The extensions that bring it to other versions.
    pub(super) extensions: Extensions,
}

impl Since {
    pub const NEVER: Self = Self {
        desktop: NO_VERSION,
        es: NO_VERSION,
        only_es1: false,
        needs_compatibility: false,
        lenient: false,
        extensions: Extensions::NONE,
    };
    pub const DESKTOP: Self = Self::version(110);
    /// GLSL ES 1.00 alone.
    pub const ES1: Self = Self::NEVER.or_es1();
    /// GLSL ES 3.00 and later.
    pub const ES3: Self = Self::NEVER.or_es3();
    pub const ES31: Self = Self::NEVER.or_es31();
    pub const ES32: Self = Self::NEVER.or_es32();
    pub const ES: Self = Self::NEVER.or_es();
    pub const ALWAYS: Self = Self::DESKTOP.or_es();
    pub const V120: Self = Self::version(120);
    pub const V130: Self = Self::version(130);
    pub const V140: Self = Self::version(140);
    pub const V150: Self = Self::version(150);
    pub const V330: Self = Self::version(330);
    pub const V400: Self = Self::version(400);
    pub const V410: Self = Self::version(410);
    pub const V420: Self = Self::version(420);
    pub const V430: Self = Self::version(430);
    pub const V440: Self = Self::version(440);
    pub const V450: Self = Self::version(450);
    pub const V460: Self = Self::version(460);
    /// What GLSL 1.40 removed from the core profile.
    pub const COMPATIBILITY: Self = Self { needs_compatibility: true, ..Self::DESKTOP };
    /// What the core profile only deprecates, and GLSL ES 3.00 removed.
    pub const DEPRECATED: Self = Self::DESKTOP.or_es1();

    const fn version(desktop: u16) -> Self {
        Self { desktop, ..Self::NEVER }
    }

    /// What only an extension brings.
    pub const fn only(extension: Extension) -> Self {
        Self::NEVER.or(extension)
    }

    pub const fn or_es1(self) -> Self {
        Self { es: ES1, only_es1: true, ..self }
    }

    /// Also every version of GLSL ES.
    pub const fn or_es(self) -> Self {
        Self { es: ES1, ..self }
    }

    pub const fn or_es3(self) -> Self {
        Self { es: if self.es == ES1 { ES1 } else { 300 }, only_es1: false, ..self }
    }

    pub const fn or_es31(self) -> Self {
        Self { es: 310, ..self }
    }

    pub const fn or_es32(self) -> Self {
        Self { es: 320, ..self }
    }

    pub const fn or(self, extension: Extension) -> Self {
        Self { extensions: self.extensions.with(extension), ..self }
    }

    pub const fn or_lenient(self) -> Self {
        Self { lenient: true, ..self }
    }

    pub(super) fn first_version(self, is_es: bool) -> u16 {
        if is_es { self.es } else { self.desktop }
    }

    pub(super) fn includes(self, version: u16, is_es: bool) -> bool {
        self.first_version(is_es) <= version && !(is_es && self.only_es1 && version != ES1)
    }
}
