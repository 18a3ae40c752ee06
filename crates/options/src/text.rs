//! Text as any editor saves it.

/// Takes UTF-8 or UTF-16 with any line endings, and gives lines that end with `\n` and no byte-order mark.
pub fn decode(bytes: &[u8]) -> String {
    let wide = |convert: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(convert).collect::<Vec<_>>())
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=127, 0, 1..=127, 0, ..] => wide(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=127, 0, 1..=127, ..] => wide(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into(),
    };
    text.trim_start_matches('\u{feff}').trim_end_matches('\0').replace("\r\n", "\n").replace('\r', "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_lines() {
        let saved: [&[u8]; 5] =
            [b"a\n\nb", b"a\r\n\r\nb", b"a\r\rb", b"\xef\xbb\xbfa\n\r\nb\0", b"\xff\xfea\0\n\0\n\0b\0"];
        saved.iter().for_each(|text| assert_eq!(decode(text), "a\n\nb", "{text:?}"));
    }
}
