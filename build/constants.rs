//! Generates the `GL_*` constants and the tables that describe them.

use crate::offered::Offered;
use registry::{Registry, Scope};
use std::collections::BTreeMap;

/// Smaller values are bits, counts and primitive modes, which share numbers.
const FIRST_UNIQUE_VALUE: u16 = 0x100;
const VENDOR_SUFFIXES: [&str; 7] = ["_ARB", "_ATI", "_EXT", "_IBM", "_KHR", "_NV", "_SGIS"];

pub fn generate(registry: &Registry, offered: &Offered) -> String {
    let mut out = registry.rust_constants();

    let (mut offers, mut first_names) = (BTreeMap::<u16, u32>::new(), BTreeMap::new());
    for (offer, scope) in &offered.scopes {
        for (value, names) in by_value(registry, scope) {
            *offers.entry(value).or_default() |= offer.bit();
            first_names.entry(value).or_insert(names[0]);
        }
    }
    let desktop = offered.widest_desktop();
    let names = by_value(registry, desktop).split_off(&FIRST_UNIQUE_VALUE);
    first_names.extend(names.iter().map(|(value, names)| (*value, names[0])));
    out += &format!("static OFFERED_VALUES: &[u16] = &{:?};\n", Vec::from_iter(offers.keys()));
    out += &format!("static OFFERS: &[u32] = &{:?};\n", Vec::from_iter(offers.values()));

    // One string rather than a table of pointers: nothing to relocate when the library loads.
    let unique = first_names.range(FIRST_UNIQUE_VALUE..);
    let listing: String = unique.map(|(value, name)| format!("{value:04X}{name} ")).collect();
    out += &format!("const NAMES: &str = {listing:?};\n");

    let is_suffixed = |name: &str| VENDOR_SUFFIXES.iter().any(|end| name.ends_with(end));
    let is_removed = |names: &[&String]| {
        names.iter().any(|name| desktop.removed.contains(name))
            && names.iter().all(|name| desktop.removed.contains(name) || is_suffixed(name))
    };
    let removed: Vec<_> =
        names.iter().filter(|(_, names)| is_removed(names)).map(|(value, _)| value).collect();
    out + &format!("const REMOVED_FROM_CORE: &[u32] = &{removed:?};\n")
}

/// The names in scope for each value of a `GLenum`, oldest first.
fn by_value<'a>(registry: &Registry, scope: &Scope<'a>) -> BTreeMap<u16, Vec<&'a String>> {
    let is_bit = |name: &str| name.ends_with("_BIT") || name.contains("_BIT_");
    let mut names: BTreeMap<u16, Vec<&String>> = BTreeMap::new();
    for name in scope.names().filter(|name| !is_bit(name)) {
        if let Some(Ok(value)) = registry.constants.get(name).map(|&value| u16::try_from(value)) {
            names.entry(value).or_default().push(name);
        }
    }
    names
}
