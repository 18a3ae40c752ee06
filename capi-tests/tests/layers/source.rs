//! Reads a crate's modules as tokens, and finds the file that defines each name that they use.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// A path in Rust, as its segments. From the crate's root, it names a module.
type Segments = Vec<String>;

const ITEM_KEYWORDS: [&str; 8] = ["fn", "struct", "enum", "union", "const", "static", "type", "trait"];
/// Two modules may glob-import each other.
const MAX_HOPS: usize = 8;

#[derive(Default)]
struct Module {
    file: PathBuf,
    defined: BTreeSet<String>,
    /// By the name that each has here, re-exports included.
    imports: BTreeMap<String, Segments>,
    globs: Vec<Segments>,
    /// Every path that the code or a private `use` mentions. A re-export counts against those who use it.
    used: BTreeSet<Segments>,
}

#[derive(Default)]
pub struct Crate(BTreeMap<Segments, Module>);

fn is_punctuation(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punctuation)) if punctuation.as_char() == wanted)
}

/// Each path of a `use` tree, with the name that it binds.
fn leaves(tokens: &[TokenTree], prefix: &[String], found: &mut Vec<(String, Segments)>) {
    for branch in tokens.split(|token| is_punctuation(Some(token), ',')).filter(|it| !it.is_empty()) {
        let words = branch.iter().filter(|token| !is_punctuation(Some(token), ':'));
        let mut path = prefix.to_vec();
        path.extend(words.map(TokenTree::to_string).take_while(|word| word != "as"));
        if let Some(TokenTree::Group(group)) = branch.last() {
            path.pop();
            leaves(&Vec::from_iter(group.stream()), &path, found);
            continue;
        }
        path.pop_if(|last| last == "self");
        let last = branch[branch.len() - 1].to_string();
        found.push((if last == "self" { path[path.len() - 1].clone() } else { last }, path));
    }
}

impl Crate {
    /// `files` are the crate's sources, each by its path from the folder of the crate's root.
    pub fn parse(files: impl IntoIterator<Item = (PathBuf, String)>) -> Self {
        let mut parsed = Self::default();
        for (file, text) in files {
            let mut name =
                Vec::from_iter(file.with_extension("").iter().map(|it| it.to_string_lossy().into_owned()));
            name.pop_if(|last| ["mod", "lib", "main"].contains(&last.as_str()));
            parsed.scan(&name, &file, text.parse().expect("a source file has valid tokens"), true);
        }
        parsed
    }

    fn scan(&mut self, name: &Segments, file: &Path, stream: TokenStream, is_top_level: bool) {
        self.0.entry(name.clone()).or_default().file = file.into();
        let tokens = Vec::from_iter(stream);
        let word = |at: usize| tokens.get(at).map(TokenTree::to_string).unwrap_or_default();
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let module = self.0.get_mut(name).expect("it was just added");
            let start = at;
            at += 1;
            match (token, tokens.get(at + 1)) {
                (TokenTree::Group(group), _) => {
                    // A macro such as `glenum!` defines items in its arguments.
                    let is_macro = start > 0 && is_punctuation(tokens.get(start - 1), '!');
                    self.scan(name, file, group.stream(), is_top_level && is_macro);
                }
                (TokenTree::Ident(keyword), Some(TokenTree::Group(body)))
                    if keyword == "mod" && body.delimiter() == Delimiter::Brace =>
                {
                    self.scan(&[&name[..], &[word(at)]].concat(), file, body.stream(), true);
                    at += 2;
                }
                (TokenTree::Ident(keyword), _) if keyword == "use" && word(at) != "<" => {
                    at += tokens[at..].iter().take_while(|it| !is_punctuation(Some(it), ';')).count();
                    let is_public = (1..=2).any(|back| start >= back && word(start - back) == "pub");
                    module.import(&tokens[start + 1..at], is_public);
                }
                (TokenTree::Ident(keyword), _) if ITEM_KEYWORDS.contains(&keyword.to_string().as_str()) => {
                    module.defined.extend(is_top_level.then(|| word(at)));
                }
                (TokenTree::Ident(first), _) => {
                    let mut path = vec![first.to_string()];
                    while word(at) + &word(at + 1) == "::"
                        && matches!(tokens.get(at + 2), Some(TokenTree::Ident(_)))
                    {
                        path.push(word(at + 2));
                        at += 3;
                    }
                    // A lone name in lower case is a variable, unless it is called.
                    let is_variable = path.len() == 1
                        && path[0].starts_with(char::is_lowercase)
                        && !matches!(tokens.get(at), Some(TokenTree::Group(it)) if it.delimiter() == Delimiter::Parenthesis);
                    let is_member =
                        start > 0 && is_punctuation(tokens.get(start - 1), '.') && path.len() == 1;
                    module.used.extend((!is_variable && !is_member).then_some(path));
                }
                _ => {}
            }
        }
    }

    /// The module that `path` leads to from `from`, and whether it names an item there rather than the module.
    fn resolve(&self, from: &Segments, path: &[String], hops: usize) -> Option<(Segments, bool)> {
        let mut module = from.clone();
        for (index, segment) in path.iter().enumerate() {
            match segment.as_str() {
                "crate" => module.clear(),
                "super" => drop(module.pop()),
                "self" => {}
                _ => match self.look_up(&module, segment, hops) {
                    Some((inner, false)) => module = inner,
                    Some(item) => return Some(item),
                    // What a module is asked for and does not import, one of its macros defines.
                    None => {
                        return (index > 0 && !self.0[&module].imports.contains_key(segment))
                            .then_some((module, true));
                    }
                },
            }
        }
        Some((module, false))
    }

    fn look_up(&self, within: &Segments, name: &String, hops: usize) -> Option<(Segments, bool)> {
        let (module, child) = (self.0.get(within)?, [&within[..], std::slice::from_ref(name)].concat());
        let hops = hops.checked_sub(1)?;
        if self.0.contains_key(&child) {
            return Some((child, false));
        }
        if module.defined.contains(name) {
            return Some((within.clone(), true));
        }
        if let Some(path) = module.imports.get(name) {
            return self.resolve(within, path, hops);
        }
        let mut globs = module.globs.iter().filter(|glob| glob[0] != *name);
        globs.find_map(|glob| match self.resolve(within, glob, hops)? {
            (source, false) => self.look_up(&source, name, hops),
            (_, true) => None,
        })
    }

    /// Each pair of a file, and another that defines something that it uses.
    pub fn imports(&self) -> BTreeSet<(&Path, &Path)> {
        let mut pairs = BTreeSet::new();
        for (name, module) in &self.0 {
            let found = module.used.iter().filter_map(|path| self.resolve(name, path, MAX_HOPS));
            let files = found.filter(|(_, is_item)| *is_item).map(|(owner, _)| self.0[&owner].file.as_path());
            pairs.extend(files.filter(|file| *file != module.file).map(|file| (module.file.as_path(), file)));
        }
        pairs
    }
}

impl Module {
    fn import(&mut self, tree: &[TokenTree], is_public: bool) {
        let mut found = Vec::new();
        leaves(tree, &[], &mut found);
        for (name, mut path) in found {
            if path.pop_if(|last| last == "*").is_some() {
                self.globs.push(path);
            } else {
                self.used.extend((!is_public).then(|| path.clone()));
                self.imports.insert(name, path);
            }
        }
    }
}
