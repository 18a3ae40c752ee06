//! Choosing configs by their attributes, which GLX and EGL do alike.

use super::{Attributes, Config, explain, value_in};

pub const DONT_CARE: i32 = -1;

#[derive(Clone, Copy)]
pub enum Rule {
    Exact,
    AtLeast,
    /// The config has every bit asked for.
    Mask,
    Ignored,
}

/// An attribute: its key, how it is matched, and what is asked for if a list leaves it out.
pub type Criterion = (i32, Rule, i32);

pub struct Requirements<'a> {
    pub criteria: &'a [Criterion],
    pub attributes: Attributes<'a>,
}

impl Requirements<'_> {
    pub fn unknown(&self) -> impl Iterator<Item = &(i32, i32)> {
        self.attributes.iter().filter(|(key, _)| self.criteria.iter().all(|(known, ..)| known != key))
    }

    pub fn are_met(&self, value_of: impl Fn(i32) -> Option<i32>) -> bool {
        self.criteria.iter().all(|&(key, rule, default)| {
            let wanted = value_in(self.attributes, key).unwrap_or(default);
            let actual = value_of(key).unwrap_or(0);
            match rule {
                _ if wanted == DONT_CARE => true,
                Rule::Exact => actual == wanted,
                Rule::AtLeast => actual >= wanted,
                Rule::Mask => actual & wanted == wanted,
                Rule::Ignored => true,
            }
        })
    }

    pub fn asks_for(&self, key: i32) -> bool {
        value_in(self.attributes, key).is_some_and(|value| value > 0)
    }

    /// The bits that a config has in those of red, green, blue and alpha that were asked for.
    pub fn color_bits(&self, keys: [i32; 4], config: Config) -> i32 {
        (0..4)
            .filter(|&channel| self.asks_for(keys[channel]))
            .map(|channel| config.channel_bits(channel))
            .sum()
    }

    /// Says on the debug log that no config matches.
    pub fn explain_no_match(&self, call: &str) {
        let pairs: Vec<_> = self.attributes.iter().map(|(key, value)| format!("{key:#x}={value}")).collect();
        explain(format_args!("{call}: no config has the attributes {}", pairs.join(" ")));
    }

    /// The config asked for by its ID, which overrides all other attributes.
    pub fn id(&self, key: i32) -> Option<i32> {
        value_in(self.attributes, key).filter(|&id| id != DONT_CARE)
    }
}
