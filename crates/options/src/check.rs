//! What `--check` looks for, and the two ways to make it look for less.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

/// A kind of finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Bounds,
    Unset,
    Domain,
    Derivative,
    Barrier,
    Race,
    MemoryBarrier,
    Feedback,
    Precision,
    Loop,
    Lenient,
}

const NAMES: [(Kind, &str); 11] = [
    (Kind::Bounds, "bounds"),
    (Kind::Unset, "unset"),
    (Kind::Domain, "domain"),
    (Kind::Derivative, "derivative"),
    (Kind::Barrier, "barrier"),
    (Kind::Race, "race"),
    (Kind::MemoryBarrier, "memory-barrier"),
    (Kind::Feedback, "feedback"),
    (Kind::Precision, "precision"),
    (Kind::Loop, "loop"),
    (Kind::Lenient, "lenient"),
];

impl Kind {
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1
    }

    pub fn all_names() -> String {
        NAMES.map(|(_, name)| name).join(", ")
    }
}

impl FromStr for Kind {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let found = NAMES.iter().find(|(_, name)| *name == text).map(|&(kind, _)| kind);
        found.ok_or_else(|| format!("`{text}' is not a kind of finding, which are {}", Self::all_names()))
    }
}

/// A set of kinds, written with commas between them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kinds(u16);

impl Kinds {
    pub fn contains(self, kind: Kind) -> bool {
        self.0 >> kind as u16 & 1 != 0
    }
}

impl FromStr for Kinds {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let add = |set: u16, name: &str| Ok(set | 1 << name.trim().parse::<Kind>()? as u16);
        text.split(',').try_fold(0, add).map(Self)
    }
}

impl fmt::Display for Kinds {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let names = NAMES.iter().filter(|(kind, _)| self.contains(*kind)).map(|&(_, name)| name);
        f.write_str(&names.collect::<Vec<_>>().join(","))
    }
}

/// The part of a finding in which a suppression looks for its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The checksum that names the shader.
    Shader,
    /// All of the shader's text.
    Source,
    Line,
    /// Any debug group or object label of the draw.
    Label,
    Message,
}

/// One line of a file of suppressions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suppression {
    /// None for `*`.
    pub kinds: Option<Kinds>,
    pub part: Part,
    pub text: String,
}

impl FromStr for Suppression {
    type Err = String;

    fn from_str(line: &str) -> Result<Self, String> {
        let split = |text| str::split_once(text, char::is_whitespace).map(|(word, rest)| (word, rest.trim()));
        let words = split(line).and_then(|(kinds, rest)| Some((kinds, split(rest)?)));
        let (kinds, (part, text)) =
            words.ok_or("expected KINDS PART TEXT, such as: domain line pow(color")?;
        let part = match part {
            "shader" => Part::Shader,
            "source" => Part::Source,
            "line" => Part::Line,
            "label" => Part::Label,
            "message" => Part::Message,
            _ => return Err(format!("`{part}' is not one of shader, source, line, label and message")),
        };
        Ok(Self { kinds: (kinds != "*").then(|| kinds.parse()).transpose()?, part, text: text.into() })
    }
}

fn parse_suppressions(text: &str) -> Result<Vec<Suppression>, String> {
    let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
    let rules = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    rules.map(|(number, line)| line.parse().map_err(|reason| format!("line {number}: {reason}"))).collect()
}

pub fn read_suppressions(path: &Path) -> Result<Vec<Suppression>, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string())?;
    parse_suppressions(&crate::text::decode(&bytes))
}

/// The line that ends a finding's report. `unit` is what is counted, such as "fragment".
pub fn tally(count: u64, unit: &str) -> String {
    let plural = match unit {
        _ if count == 1 => unit.into(),
        "vertex" => "vertices".into(),
        _ => format!("{unit}s"),
    };
    format!("    in {count} {plural}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kinds_survive_being_written_and_read() {
        assert!(NAMES.iter().all(|&(kind, name)| kind.name() == name));
        let kinds: Kinds = "race, memory-barrier".parse().unwrap();
        assert!(kinds.contains(Kind::Race) && !kinds.contains(Kind::Barrier));
        assert_eq!(kinds.to_string(), "race,memory-barrier");
        assert!("races".parse::<Kinds>().unwrap_err().contains("`races' is not a kind"));
    }

    #[test]
    fn suppressions_skip_comments_and_name_a_bad_line() {
        let rules = parse_suppressions("\u{feff}# theirs\r\n\r\n*  line\ta + b \r\n").unwrap();
        assert_eq!(rules, [Suppression { kinds: None, part: Part::Line, text: "a + b".into() }]);
        for bad in ["unset", "unset line", "unset file x", "sunset line x"] {
            assert!(parse_suppressions(&format!("\n{bad}")).unwrap_err().starts_with("line 2: "), "{bad}");
        }
    }
}
