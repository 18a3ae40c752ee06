//! Generates the `GL_*` constants and the tables that describe them.

use crate::registry::Registry;
use std::collections::BTreeMap;

/// Smaller values are bits, counts and primitive modes, which share numbers.
const FIRST_UNIQUE_VALUE: u64 = 0x100;

pub fn generate(registry: &Registry, es: &[Registry; 3]) -> String {
    let mut out = String::new();
    for (name, value) in registry.constants.iter().filter(|(name, _)| !name.contains(char::is_whitespace)) {
        let ty = if *value > u64::from(u32::MAX) { "u64" } else { "u32" };
        out += &format!("pub const {name}: {ty} = {value:#x};\n");
    }

    let names = by_value(registry, FIRST_UNIQUE_VALUE);
    let mut first_names = BTreeMap::new();
    for api in es.iter().chain([registry]) {
        first_names.extend(by_value(api, FIRST_UNIQUE_VALUE).iter().map(|(value, names)| (*value, names[0])));
    }
    let of_es = es.each_ref().map(|api| format!("&{:?}", Vec::from_iter(by_value(api, 0).keys())));
    out += &format!(
        "/// Those of OpenGL ES 1.1, 2.0 and 3.0, sorted.\npub const OF_ES: [&[u16]; 3] = [{}];\n",
        of_es.join(", ")
    );
    // One string rather than a table of pointers: nothing to relocate when the library loads.
    let listing: String = first_names.iter().map(|(value, name)| format!("{value:04X}{name} ")).collect();
    out += &format!("const NAMES: &str = {listing:?};\n");

    let is_suffixed = |name: &str| ["_ARB", "_EXT", "_NV", "_SGIS"].iter().any(|end| name.ends_with(end));
    let is_removed = |names: &[&String]| {
        names.iter().any(|name| registry.removed.contains(*name))
            && names.iter().all(|name| registry.removed.contains(*name) || is_suffixed(name))
    };
    let removed: Vec<_> =
        names.iter().filter(|(_, names)| is_removed(names)).map(|(value, _)| value).collect();
    out + &format!("const REMOVED_FROM_CORE: &[u32] = &{removed:?};\n")
}

/// The names in scope for each value of a `GLenum` from `least` up, oldest first.
fn by_value(registry: &Registry, least: u64) -> BTreeMap<u64, Vec<&String>> {
    let mut names: BTreeMap<u64, Vec<&String>> = BTreeMap::new();
    for name in registry
        .in_scope
        .iter()
        .filter(|name| !name.contains("_BIT") || name.ends_with("_BITS") || name.ends_with("_BITS_OES"))
    {
        if let Some(&value) = registry.constants.get(name)
            && (least..=u64::from(u16::MAX)).contains(&value)
        {
            names.entry(value).or_default().push(name);
        }
    }
    names
}

/// The constants of a window system, whose attribute lists are of `int`.
pub fn generate_signed(registry: &Registry) -> String {
    let constants = registry.constants.iter().filter(|(name, _)| !name.contains(char::is_whitespace));
    let narrow = constants.filter_map(|(name, &value)| Some((name, u32::try_from(value).ok()? as i32)));
    narrow.map(|(name, value)| format!("pub const {name}: i32 = {value};\n")).collect()
}
