//! Which licences tilegl may depend on: permissive ones, so that anyone can ship it inside their own product.

use crate::dependencies::Dependency;

const PERMISSIVE: [&str; 13] = [
    "0BSD",
    "Apache-2.0",
    "Apache-2.0 WITH LLVM-exception",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "BSL-1.0",
    "CC0-1.0",
    "ISC",
    "MIT",
    "MIT-0",
    "Unicode-3.0",
    "Unlicense",
    "Zlib",
];

/// These name no licence, because their fonts have terms of their own. Those are permissive, and `embedded.txt` or
/// the crate's own file has them.
const WITH_FONT_TERMS: [&str; 2] = ["u8g2-fonts", "vector-text-hershey"];

/// Every part of an SPDX expression must offer a permissive choice.
fn is_permissive(expression: &str) -> bool {
    let plain = expression.replace(['(', ')'], "").replace('/', " OR ");
    plain.split(" AND ").all(|part| part.split(" OR ").any(|choice| PERMISSIVE.contains(&choice.trim())))
}

pub fn check(Dependency { name, licence, .. }: &Dependency) -> Result<(), String> {
    if is_permissive(licence) || (licence.is_empty() && WITH_FONT_TERMS.contains(&name.as_str())) {
        return Ok(());
    }
    Err(format!("{name} is under \"{licence}\", which is not known to be permissive"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copyleft_and_unknown_licences_are_refused() {
        for expression in ["MIT", "MIT/Apache-2.0", "LGPL-2.1 OR MIT", "(MIT OR Apache-2.0) AND Unicode-3.0"]
        {
            assert!(is_permissive(expression), "{expression}");
        }
        for expression in
            ["", "LGPL-3.0", "GPL-2.0-only", "MPL-2.0", "MIT AND GPL-3.0", "(MIT OR Zlib) AND AGPL-3.0"]
        {
            assert!(!is_permissive(expression), "{expression}");
        }
    }

    #[test]
    fn all_that_is_linked_or_run_by_the_build_is_permissive() {
        let dependencies = crate::dependencies::along("normal,build").unwrap();
        assert!(dependencies.iter().any(|it| it.name == "khronos_api"));
        assert_eq!(Vec::from_iter(dependencies.iter().filter_map(|it| check(it).err())), [""; 0]);
    }
}
