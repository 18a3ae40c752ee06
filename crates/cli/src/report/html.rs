//! Keeps text from the program from becoming markup.

use std::fmt::{self, Display, Formatter, Write};

/// Shows its text in an element or in a quoted attribute.
pub struct Text<'a>(pub &'a str);

/// Control characters, and those that turn the direction of the text around, could hide or disguise what follows.
fn visible(character: char) -> char {
    match character {
        '\t' | '\n' => character,
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\'' => f.write_str("&#39;"),
            _ => f.write_char(visible(character)),
        })
    }
}

/// JSON for a `script` element, which only a `<` can end or confuse.
pub fn script_data(value: &serde_json::Value) -> String {
    value.to_string().replace('<', "\\u003c").replace('>', "\\u003e").chars().map(visible).collect()
}

/// Such as "1 draw" or "12,345 draws".
pub fn counted(count: usize, noun: &str) -> String {
    match noun {
        _ if count == 1 => format!("1 {noun}"),
        "vertex" => format!("{} vertices", grouped(count)),
        "pass" | "dispatch" => format!("{} {noun}es", grouped(count)),
        _ => format!("{} {noun}s", grouped(count)),
    }
}

pub fn grouped(number: usize) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_stays_text() {
        assert_eq!(Text("<a b='\"'>&\0\u{202e}").to_string(), "&lt;a b=&#39;&quot;&#39;&gt;&amp;��");
        assert_eq!(script_data(&"</script><!--".into()), r#""\u003c/script\u003e\u003c!--""#);
        assert_eq!([counted(1, "pass"), counted(1_002_003, "pass")], ["1 pass", "1,002,003 passes"]);
    }
}
