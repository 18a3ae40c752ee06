//! The script of key presses, clicks and menu choices that stands in for a user.

use std::str::{Chars, FromStr};

/// One thing that the user does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    /// A key that gives a Latin-1 character.
    Key(u8),
    /// A key with no character, as its `GLUT_KEY_*` code.
    Special(i32),
    /// A `GLUT_*_BUTTON` pressed at one point of the window and released at another.
    Drag { button: i32, from: [i32; 2], to: [i32; 2] },
    /// The pointer moved with no button held.
    Move([i32; 2]),
    /// The menu entry with this label.
    Menu(String),
}

const SPECIAL_KEYS: [(&str, i32); 9] = [
    ("left", 100),
    ("up", 101),
    ("right", 102),
    ("down", 103),
    ("pageup", 104),
    ("pagedown", 105),
    ("home", 106),
    ("end", 107),
    ("insert", 108),
];
/// Keys that give a character, under the names that people know them by.
const CHARACTER_KEYS: [(&str, u8); 9] = [
    ("enter", b'\r'),
    ("return", b'\r'),
    ("esc", 27),
    ("escape", 27),
    ("space", b' '),
    ("tab", b'\t'),
    ("backspace", 8),
    ("delete", 127),
    ("del", 127),
];
const BUTTONS: [(&str, i32); 3] = [("click", 0), ("middleclick", 1), ("rightclick", 2)];

/// A parsed script, with the text that it came from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Keys {
    pub text: String,
    pub inputs: Vec<Input>,
}

impl FromStr for Keys {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut inputs = Vec::new();
        // A script that comes from a file may have a byte-order mark, and any kind of line ending.
        let typed = text.trim_start_matches('\u{feff}').replace("\r\n", "\r");
        let mut rest = typed.chars();
        while let Some(character) = rest.next() {
            inputs.push(match character {
                '\\' => escape(&mut rest)?,
                _ => {
                    Input::Key(character.try_into().map_err(|_| format!("'{character}' is not in Latin-1"))?)
                }
            });
        }
        Ok(Self { text: text.into(), inputs })
    }
}

fn escape(rest: &mut Chars) -> Result<Input, String> {
    Ok(Input::Key(match rest.next() {
        Some('\\') => b'\\',
        Some('b') => 8,
        Some('t') => b'\t',
        // The Enter key gives a carriage return.
        Some('n') => b'\r',
        Some('r') => {
            *rest = rest.as_str().strip_prefix(r"\n").unwrap_or(rest.as_str()).chars();
            b'\r'
        }
        Some('e') => 27,
        Some('x') => {
            let digits: Vec<u32> = rest.take(2).filter_map(|digit| digit.to_digit(16)).collect();
            let [high, low] = digits[..] else { return Err(r"\x needs two hexadecimal digits".into()) };
            (high * 16 + low) as u8
        }
        Some('{') => {
            let (action, after) = rest.as_str().split_once('}').ok_or(r"\{ has no closing }")?;
            *rest = after.chars();
            return named(action).ok_or_else(|| format!(r"\{{{action}}} is no known key or action"));
        }
        Some(other) => return Err(format!(r"unknown escape \{other}")),
        None => return Err(r"the text ends in a backslash; write \\ for that key".into()),
    }))
}

fn named(action: &str) -> Option<Input> {
    fn find<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
        table.iter().find(|row| row.0 == name).map(|row| row.1)
    }
    // "Page Up" and "page_up" are "pageup".
    let plain = |name: &str| name.replace([' ', '_', '-'], "").to_ascii_lowercase();
    let Some((verb, argument)) = action.split_once(':') else {
        let name = plain(action);
        let function_key = || name.strip_prefix('f')?.parse().ok().filter(|number| (1..=12).contains(number));
        let special = find(&SPECIAL_KEYS, &name).or_else(function_key).map(Input::Special);
        return special.or(find(&CHARACTER_KEYS, &name).map(Input::Key));
    };
    let verb = &*plain(verb);
    if verb == "menu" {
        return Some(Input::Menu(argument.into()));
    }
    let numbers = argument.split(',').map(|number| number.trim().parse::<i16>().ok().map(i32::from));
    match (verb, &numbers.collect::<Option<Vec<_>>>()?[..]) {
        ("move", &[x, y]) => Some(Input::Move([x, y])),
        ("drag", &[x, y, to_x, to_y]) => Some(Input::Drag { button: 0, from: [x, y], to: [to_x, to_y] }),
        (_, &[x, y]) => Some(Input::Drag { button: find(&BUTTONS, verb)?, from: [x, y], to: [x, y] }),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::Input::*;
    use super::*;

    fn inputs(text: &str) -> Vec<Input> {
        text.parse::<Keys>().unwrap().inputs
    }

    #[test]
    fn characters_and_escapes_are_keys() {
        assert_eq!(inputs(r"a{é\e\n\\\x7f"), [b'a', b'{', 0xe9, 27, 13, b'\\', 127].map(Key));
    }

    #[test]
    fn actions_are_named_in_braces() {
        assert_eq!(inputs(r"\{left}\{f12}\{menu:A: b}"), [Special(100), Special(12), Menu("A: b".into())]);
        assert_eq!(inputs(r"\{rightclick:3,4}"), [Drag { button: 2, from: [3, 4], to: [3, 4] }]);
        assert_eq!(inputs(r"\{drag:1,2,3,4}"), [Drag { button: 0, from: [1, 2], to: [3, 4] }]);
    }

    #[test]
    fn names_and_numbers_are_read_as_people_type_them() {
        assert_eq!(inputs(r"\{enter}\{ESC}\{Space}\{tab}"), [13, 27, 32, 9].map(Key));
        assert_eq!(inputs(r"\{Page Up}\{F1}\{Menu:Quit}"), [Special(104), Special(1), Menu("Quit".into())]);
        assert_eq!(inputs(r"\{Click: 3, 4}"), [Drag { button: 0, from: [3, 4], to: [3, 4] }]);
    }

    #[test]
    fn a_script_from_a_file_loses_its_mark_and_has_one_enter_a_line() {
        assert_eq!(inputs("\u{feff}a\r\nb\\r\\nc\r\r"), [b'a', 13, b'b', 13, b'c', 13, 13].map(Key));
    }

    #[test]
    fn mistakes_are_refused() {
        for bad in ["\\", r"\q", r"\x4", r"\xzz", r"\{left", r"\{f13}", r"\{click:1}", r"\{poke:1,2}", "€"]
        {
            assert!(bad.parse::<Keys>().is_err(), "{bad}");
        }
    }
}
