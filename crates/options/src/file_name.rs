//! The name under which frames are saved: one file, or a series if it holds `%d`.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};

const MAX_DIGITS: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Piece {
    Byte(u8),
    Number { digits: usize },
}

/// A file name in which `%d` or `%03d` stands for the frame's number and `%%` for a percent sign.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileName(Vec<Piece>);

impl FileName {
    pub fn parse(text: &OsStr) -> Result<Self, String> {
        let mut pieces = Vec::new();
        let mut rest = text.as_bytes();
        while let Some((&byte, after)) = rest.split_first() {
            let directive = if byte == b'%' { directive(after)? } else { None };
            let (piece, length) = directive.unwrap_or((Piece::Byte(byte), 0));
            pieces.push(piece);
            rest = &after[length..];
        }
        if pieces.is_empty() { Err("expected a file name".into()) } else { Ok(Self(pieces)) }
    }

    /// The name of one file, whatever characters it has.
    pub fn literal(path: &Path) -> Self {
        Self(path.as_os_str().as_bytes().iter().copied().map(Piece::Byte).collect())
    }

    /// Whether each frame has a file of its own.
    pub fn is_series(&self) -> bool {
        self.0.iter().any(|piece| matches!(piece, Piece::Number { .. }))
    }

    /// The file for a frame.
    pub fn path(&self, frame: u32) -> PathBuf {
        let name = self.join(|piece| match *piece {
            Piece::Byte(byte) => vec![byte],
            Piece::Number { digits } => format!("{frame:0digits$}").into_bytes(),
        });
        name.into()
    }

    /// The text that parses to this name.
    pub fn pattern(&self) -> OsString {
        self.join(|piece| match *piece {
            Piece::Byte(b'%') => b"%%".to_vec(),
            Piece::Byte(byte) => vec![byte],
            Piece::Number { digits } => format!("%0{digits}d").into_bytes(),
        })
    }

    /// Pins a relative name to the current folder, which the program may leave.
    pub fn absolute(self) -> Self {
        match std::env::current_dir() {
            Ok(folder) => self.within(&folder),
            Err(_) => self,
        }
    }

    fn within(self, folder: &Path) -> Self {
        if self.0.first() == Some(&Piece::Byte(b'/')) {
            return self;
        }
        let prefix = folder.join("").into_os_string().into_vec();
        Self(prefix.into_iter().map(Piece::Byte).chain(self.0).collect())
    }

    fn join(&self, spell: impl Fn(&Piece) -> Vec<u8>) -> OsString {
        OsString::from_vec(self.0.iter().flat_map(spell).collect())
    }
}

/// What the text after a percent sign stands for, and how many bytes it takes.
fn directive(text: &[u8]) -> Result<Option<(Piece, usize)>, String> {
    let length = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    match text.get(length) {
        Some(b'%') if length == 0 => Ok(Some((Piece::Byte(b'%'), 1))),
        Some(b'd') if length == 0 => Ok(Some((Piece::Number { digits: 1 }, 1))),
        Some(b'd') => match String::from_utf8_lossy(&text[..length]).parse() {
            Ok(digits @ ..=MAX_DIGITS) => Ok(Some((Piece::Number { digits }, length + 1))),
            _ => Err(format!("a frame number has at most {MAX_DIGITS} digits")),
        },
        _ => Ok(None),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn name(text: &str) -> FileName {
        FileName::parse(text.as_ref()).unwrap()
    }

    #[test]
    fn numbers_are_filled_in() {
        for (pattern, seventh, is_series) in [
            ("a.png", "a.png", false),
            ("a%d.png", "a7.png", true),
            ("a%03d.png", "a007.png", true),
            ("100%%d.png", "100%d.png", false),
            ("%s%5%", "%s%5%", false),
        ] {
            assert_eq!(name(pattern).path(7), Path::new(seventh));
            assert_eq!(name(pattern).is_series(), is_series, "{pattern}");
        }
    }

    #[test]
    fn a_percent_sign_in_the_folder_stays_literal() {
        let pinned = name("f%02d.png").within(Path::new("/50%d"));
        assert_eq!(FileName::parse(&pinned.pattern()).unwrap().path(3), Path::new("/50%d/f03.png"));
        assert_eq!(name("/a.png").within(Path::new("/b")), name("/a.png"));
    }

    #[test]
    fn empty_names_and_huge_widths_are_refused() {
        for bad in ["", "%0999d", "%99999999999999999999999d"] {
            assert!(FileName::parse(bad.as_ref()).is_err(), "{bad}");
        }
    }
}
