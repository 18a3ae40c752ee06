//! Parses the entry point tables. `src/abi/api/README.md` describes a row.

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

#[derive(Clone)]
pub struct Row {
    pub name: String,
    pub function: String,
    pub leading_arguments: String,
    pub recording: Recording,
    flags: Vec<String>,
}

impl Row {
    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|candidate| candidate == flag)
    }

    pub fn value_of(&self, flag: &str) -> Option<&str> {
        self.flags.iter().find_map(|candidate| candidate.strip_prefix(flag)?.strip_prefix('='))
    }
}

pub fn parse(table: &str) -> Vec<Row> {
    let lines = table.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.flat_map(|line| expand(line.into(), 1)).map(|line| row(&line)).collect()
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
    let (function, leading) =
        call.strip_suffix(')').and_then(|call| call.split_once('(')).unwrap_or((call, ""));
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
        function: function.into(),
        leading_arguments: leading.into(),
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
