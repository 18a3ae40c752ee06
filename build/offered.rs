//! Which contexts have each command and constant, by the table of versions and extensions.

use offer::{Offer, Profile, Release};
use registry::{Registry, Scope};
use std::collections::BTreeMap;

/// The set of the offers that pass a test, as [`Offer::bit`]s.
pub fn offers(test: impl Fn(Offer) -> bool) -> u32 {
    Offer::all().filter(|&offer| test(offer)).map(Offer::bit).sum()
}

pub fn desktop() -> u32 {
    offers(|offer| !offer.profile.is_es())
}

pub struct Offered<'a> {
    /// Oldest release first.
    pub scopes: Vec<(Offer, Scope<'a>)>,
    by_name: BTreeMap<&'a String, u32>,
}

impl<'a> Offered<'a> {
    pub fn new(registry: &'a Registry) -> Self {
        let scopes = Vec::from_iter(Offer::all().map(|offer| (offer, registry.scope_of(offer))));
        let mut by_name = BTreeMap::new();
        for (offer, scope) in &scopes {
            scope.names().for_each(|name| *by_name.entry(name).or_default() |= offer.bit());
        }
        Self { scopes, by_name }
    }

    /// The set of offers that have this command or constant, counting what the core profile removes.
    pub fn of(&self, name: &String) -> u32 {
        self.by_name.get(name).copied().unwrap_or(0)
    }

    pub fn names(&self) -> impl Iterator<Item = &'a String> {
        self.by_name.keys().copied()
    }

    /// All that any desktop context has.
    pub fn widest_desktop(&self) -> &Scope<'a> {
        let widest = self.scopes.iter().rfind(|(offer, _)| offer.profile == Profile::Compatibility);
        &widest.expect("there is a compatibility profile").1
    }

    /// The first release that has any of a set of offers.
    pub fn first_release(set: u32) -> Release {
        Offer::all().find(|offer| set & offer.bit() != 0).map_or(Release::V0_1, |offer| offer.release)
    }
}
