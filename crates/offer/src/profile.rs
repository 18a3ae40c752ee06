//! The kinds of OpenGL that a context can be.

use crate::Version;
use std::fmt;

/// The versions of OpenGL ES come last and in order, so `profile >= Profile::Es3` means ES 3.0 or later.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Profile {
    Compatibility,
    Core,
    /// OpenGL ES 1.1, Common profile.
    Es1,
    Es2,
    Es3,
    Es31,
    Es32,
}

/// Sets of profiles, a bit for each. A version of OpenGL ES from 2.0 on includes those after it.
pub(crate) mod sets {
    use super::Profile;

    pub const COMPATIBILITY: u32 = 1 << Profile::Compatibility as u32;
    pub const DESKTOP: u32 = COMPATIBILITY | 1 << Profile::Core as u32;
    pub const ES1: u32 = 1 << Profile::Es1 as u32;
    pub const ES2: u32 = ES3 | 1 << Profile::Es2 as u32;
    pub const ES3: u32 = ES31 | 1 << Profile::Es3 as u32;
    pub const ES31: u32 = 1 << Profile::Es31 as u32 | 1 << Profile::Es32 as u32;
}

impl Profile {
    pub const ALL: [Self; 7] =
        [Self::Compatibility, Self::Core, Self::Es1, Self::Es2, Self::Es3, Self::Es31, Self::Es32];

    /// None for a desktop profile.
    pub fn es_version(self) -> Option<Version> {
        match self {
            Self::Compatibility | Self::Core => None,
            Self::Es1 => Some((1, 1)),
            Self::Es2 => Some((2, 0)),
            Self::Es3 => Some((3, 0)),
            Self::Es31 => Some((3, 1)),
            Self::Es32 => Some((3, 2)),
        }
    }

    /// None if OpenGL ES has no such version.
    pub fn of_es_version(version: Version) -> Option<Self> {
        let version = if version == (1, 0) { (1, 1) } else { version };
        Self::ALL.into_iter().find(|profile| profile.es_version() == Some(version))
    }

    #[inline]
    pub fn is_es(self) -> bool {
        self as u8 >= Self::Es1 as u8
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.es_version() {
            Some((major, minor)) => write!(f, "OpenGL ES {major}.{minor}"),
            None if *self == Self::Core => f.write_str("the core profile"),
            None => f.write_str("the compatibility profile"),
        }
    }
}
