//! Releases of tilegl. Programs adapt to what a driver offers, so `TILEGL_OFFER` can ask for an earlier one's offer.

use crate::table::{DESKTOP_VERSIONS, ES_VERSIONS};
use crate::{Profile, Version};
use options::variable;
use std::str::FromStr;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Release {
    V0_1,
    V0_2,
}

impl Release {
    pub const ALL: [Self; 2] = [Self::V0_1, Self::V0_2];
    pub const CURRENT: Self = Self::V0_2;

    /// The release whose offer this process gets.
    pub fn offered() -> Self {
        static OFFERED: LazyLock<Release> =
            LazyLock::new(|| variable::text(variable::OFFER, str::parse).unwrap_or(Release::CURRENT));
        *OFFERED
    }

    pub fn desktop_version(self) -> Version {
        self.newest_in(&DESKTOP_VERSIONS)
    }

    pub fn newest_es(self) -> Profile {
        self.newest_in(&ES_VERSIONS)
    }

    fn newest_in<T: Copy>(self, rows: &[(Self, T)]) -> T {
        rows.iter().rfind(|(release, _)| *release <= self).unwrap_or(&rows[0]).1
    }

    /// The [`crate::Offer::bit`]s of a set of profiles, in this release and every later one.
    pub(crate) const fn and_later(self, profiles: u32) -> u32 {
        let (mut offers, mut release) = (0, self as usize);
        while release < Self::ALL.len() {
            offers |= profiles << (release * Profile::ALL.len());
            release += 1;
        }
        offers
    }
}

impl FromStr for Release {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.trim() {
            "0.1" | "0.1.0" => Ok(Self::V0_1),
            "0.2" | "0.2.0" => Ok(Self::V0_2),
            _ => Err("expected a release: 0.1 or 0.2".into()),
        }
    }
}
