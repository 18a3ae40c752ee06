//! Parses the entry point tables. `src/abi/api/README.md` describes a row.

use std::collections::BTreeMap;

/// How a display list keeps what a call's pointer refers to.
#[derive(Clone, PartialEq)]
pub enum Recording {
    /// The call runs at once, or records itself.
    Never,
    /// Every pointer has a length that the registry or the `vector` flag gives.
    Values,
    /// An expression for the number of elements.
    Elements(String),
    /// The arguments of `list::image_size`.
    Image(String),
}

/// A function, and the arguments that a table gives it in parentheses.
#[derive(Clone)]
pub struct Call {
    function: String,
    leading_arguments: String,
}

impl Call {
    fn new(word: &str) -> Self {
        let (function, leading) =
            word.strip_suffix(')').and_then(|word| word.split_once('(')).unwrap_or((word, ""));
        Self { function: function.into(), leading_arguments: leading.into() }
    }

    /// In Rust, with the context first and `rest` last.
    pub fn with(&self, rest: impl IntoIterator<Item = String>) -> String {
        let arguments = ["ctx".into(), self.leading_arguments.clone()].into_iter().chain(rest);
        format!("{}({})", self.function, Vec::from_iter(arguments.filter(|it| !it.is_empty())).join(", "))
    }
}

/// One way in which a call differs in OpenGL ES.
pub enum EsRule {
    Check(Call),
    /// The parameter of this name takes the result.
    Rewrite(String, Call),
    Instead(Call),
}

#[derive(Clone)]
pub struct Row {
    pub name: String,
    pub call: Call,
    pub recording: Recording,
    flags: Vec<String>,
}

impl Row {
    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|candidate| candidate == flag)
    }

    pub fn value_of(&self, flag: &str) -> Option<&str> {
        self.values_of(flag).next()
    }

    pub fn values_of(&self, flag: &str) -> impl Iterator<Item = &str> {
        self.flags.iter().filter_map(move |candidate| candidate.strip_prefix(flag)?.strip_prefix('='))
    }
}

pub fn parse(table: &str) -> Vec<Row> {
    expanded(table).map(|line| row(&line)).collect()
}

/// The rules of each call, keyed by its name.
pub fn parse_es_rules(table: &str) -> BTreeMap<String, Vec<EsRule>> {
    let rule = |word: &String| match word.split_once('=') {
        Some(("instead", call)) => EsRule::Instead(Call::new(call)),
        Some((parameter, call)) => EsRule::Rewrite(parameter.into(), Call::new(call)),
        None => EsRule::Check(Call::new(word)),
    };
    let rows = expanded(table).map(|line| words(&line));
    rows.map(|words| (words[0].clone(), words[1..].iter().map(rule).collect())).collect()
}

pub fn mentions(code: &str, identifier: &str) -> bool {
    code.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)).any(|word| word == identifier)
}

fn expanded(table: &str) -> impl Iterator<Item = String> {
    let lines = table.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.flat_map(|line| expand(line.into(), 1))
}

/// Expands each `{a,b}` of the name, and puts the choice made for the nth one in place of `$n`.
fn expand(line: String, group: usize) -> Vec<String> {
    let name = line.split_whitespace().next().unwrap_or_default();
    let (Some(open), Some(close)) = (name.find('{'), name.find('}')) else { return vec![line] };
    let with = |choice| {
        format!("{}{choice}{}", &line[..open], &line[close + 1..]).replace(&format!("${group}"), choice)
    };
    line[open + 1..close].split(',').flat_map(|choice| expand(with(choice), group + 1)).collect()
}

fn row(line: &str) -> Row {
    let words = words(line);
    let [name, call, flags @ ..] = words.as_slice() else { panic!("`{line}` names no function") };
    let bracketed = |flag: &str| {
        flags
            .iter()
            .find_map(|word| Some(word.strip_prefix(flag)?.strip_prefix('[')?.strip_suffix(']')?.to_string()))
    };
    let plain = if flags.iter().any(|flag| flag == "list") { Recording::Values } else { Recording::Never };
    let recording =
        bracketed("list").map(Recording::Elements).or(bracketed("list-image").map(Recording::Image));
    Row {
        name: name.clone(),
        call: Call::new(call),
        recording: recording.unwrap_or(plain),
        flags: flags.to_vec(),
    }
}

/// Splits at white space outside brackets.
fn words(line: &str) -> Vec<String> {
    let mut depth = 0;
    let is_gap = |c: char| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        depth == 0 && c.is_whitespace()
    };
    line.split(is_gap).filter(|word| !word.is_empty()).map(String::from).collect()
}
