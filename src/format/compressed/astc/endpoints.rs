//! ASTC's LDR endpoint modes: two colours from up to eight values.

use std::array::from_fn;

type Color = [i32; 4];

pub fn value_count(mode: u32) -> usize {
    2 * (mode as usize / 4 + 1)
}

/// Takes the mode's values. None for an HDR mode.
pub fn decode(mode: u32, values: &mut impl Iterator<Item = u8>) -> Option<[[u8; 4]; 2]> {
    let mut v = [0; 8];
    v[..value_count(mode)].iter_mut().zip(values).for_each(|(slot, value)| *slot = value.into());
    let grey = |luminance, alpha| [luminance, luminance, luminance, alpha];
    let scaled = |alpha| [(v[0] * v[3]) >> 8, (v[1] * v[3]) >> 8, (v[2] * v[3]) >> 8, alpha];
    let pair = |index: usize| [v[2 * index], v[2 * index + 1]];
    let ends = match mode {
        0 => [grey(v[0], 255), grey(v[1], 255)],
        1 => {
            let low = v[0] >> 2 | v[1] & 0xc0;
            [grey(low, 255), grey(low + (v[1] & 0x3f), 255)]
        }
        4 => [grey(v[0], v[2]), grey(v[1], v[3])],
        5 => {
            let [luminance, alpha] = [0, 1].map(|index| base_and_offset(pair(index)));
            [0, 1].map(|end| grey(luminance[end], alpha[end]))
        }
        6 => [scaled(255), [v[0], v[1], v[2], 255]],
        10 => [scaled(v[4]), [v[0], v[1], v[2], v[5]]],
        8 | 9 | 12 | 13 => ordered(from_fn(|channel| match channel {
            3 if mode < 12 => [255; 2],
            _ if mode % 2 == 1 => base_and_offset(pair(channel)),
            _ => pair(channel),
        })),
        _ => return None,
    };
    Some(ends.map(|color| color.map(|component| component.clamp(0, 255) as u8)))
}

/// The second value lends its top bit to the first, and is then a signed offset from it.
fn base_and_offset([base, offset]: [i32; 2]) -> [i32; 2] {
    let base = base >> 1 | offset & 0x80;
    [base, base + (offset << 25 >> 26)]
}

/// Endpoints that come brighter first are swapped, and have their red and green halfway to their blue.
fn ordered(channels: [[i32; 2]; 4]) -> [Color; 2] {
    let [first, second]: [Color; 2] = [0, 1].map(|end| channels.map(|channel| channel[end]));
    let brightness = |color: Color| color[0] + color[1] + color[2];
    let contract = |[red, green, blue, alpha]: Color| [(red + blue) >> 1, (green + blue) >> 1, blue, alpha];
    if brightness(second) >= brightness(first) { [first, second] } else { [second, first].map(contract) }
}
