//! The tree of named strings that `#include` reads (`ARB_shading_language_include`).

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

/// A place in the tree: an absolute path without `.` or `..`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct TreePath(Vec<String>);

pub type NamedStrings = BTreeMap<TreePath, Vec<u8>>;

impl TreePath {
    /// A folder to search. None unless `path` is valid and starts with `/`.
    pub fn folder(path: &[u8]) -> Option<Self> {
        let path = str::from_utf8(path).ok().filter(|path| path.starts_with('/'))?;
        if path == "/" { Some(Self::default()) } else { Self::default().join(path) }
    }

    /// The name of a string. None unless `path` is valid, starts with `/` and is not the root.
    pub fn file(path: &[u8]) -> Option<Self> {
        Self::folder(path).filter(|file| !file.0.is_empty())
    }

    /// Where `path` leads from this folder, if it is valid.
    fn join(&self, path: &str) -> Option<Self> {
        let (mut parts, rest) =
            path.strip_prefix('/').map_or((self.0.clone(), path), |rest| (Vec::new(), rest));
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || "_.+-*%[](){}^|&~=!:;,? ".contains(c);
        for part in rest.split('/') {
            match part {
                "." => {}
                ".." => drop(parts.pop()),
                _ if !part.is_empty() && part.chars().all(is_allowed) => parts.push(part.to_owned()),
                _ => return None,
            }
        }
        Some(Self(parts))
    }
}

impl fmt::Display for TreePath {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "/{}", self.0.join("/"))
    }
}

/// Where one compilation looks for what it includes.
#[derive(Clone, Default)]
pub struct Includes {
    pub strings: Arc<NamedStrings>,
    pub search: Vec<TreePath>,
}

impl Includes {
    /// The string that `path` names. A relative one is tried next to `includer` first.
    pub(crate) fn find(&self, path: &str, includer: Option<&TreePath>) -> Option<(TreePath, &[u8])> {
        let root = path.starts_with('/').then(TreePath::default);
        let beside = includer.and_then(|includer| includer.join(".."));
        root.iter().chain(&beside).chain(&self.search).find_map(|folder| {
            let found = folder.join(path)?;
            self.strings.get(&found).map(|text| (found, &text[..]))
        })
    }
}
