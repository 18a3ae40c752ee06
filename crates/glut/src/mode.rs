//! What a program asks of its next window: display modes, and the strings that describe modes.

use std::fmt;

const INDEX: u32 = 0x1;
const DOUBLE: u32 = 0x2;
const ACCUM: u32 = 0x4;
const ALPHA: u32 = 0x8;
const DEPTH: u32 = 0x10;
const STENCIL: u32 = 0x20;
pub const MULTISAMPLE: u32 = 0x80;
const STEREO: u32 = 0x100;
/// GLUT_AUX1, which is also GLUT_AUX. The next three bits ask for 2, 3 and 4 buffers.
pub const AUX: u32 = 0x1000;
/// freeglut gives one bit both meanings, and a window that asks for either gets both.
const SRGB: u32 = AUX;

const DEBUG_FLAG: i32 = 1;
const FORWARD_COMPATIBLE_FLAG: i32 = 2;
const CORE_PROFILE: i32 = 1;

const DEFAULT_SAMPLES: i32 = 4;
pub const MAX_AUX_BUFFERS: i32 = 4;

/// The words of glutInitDisplayString. Those that any window satisfies have no bit.
const CAPABILITIES: [(&[&str], u32); 10] = [
    (&["index"], INDEX),
    (&["double"], DOUBLE),
    (&["acc", "acca"], ACCUM),
    (&["alpha", "rgba"], ALPHA),
    (&["depth"], DEPTH),
    (&["stencil"], STENCIL),
    (&["samples"], MULTISAMPLE),
    (&["stereo"], STEREO),
    (&["aux", "auxbufs"], AUX),
    (
        &[
            "rgb",
            "red",
            "green",
            "blue",
            "buffer",
            "single",
            "luminance",
            "conformant",
            "slow",
            "num",
            "xtruecolor",
            "borderless",
        ],
        0,
    ),
];

/// The numbers of samples that the driver's windows can have, in rising order.
pub fn sample_counts() -> &'static [i32] {
    let is_first_release = std::env::var_os(options::variable::OFFER).is_some_and(|release| release == "0.1");
    if is_first_release { &[4] } else { &[4, 8] }
}

/// The least count that is enough, or else the most.
fn granted_samples(asked: i32) -> i32 {
    sample_counts().iter().fold(0, |granted, &count| if granted < asked { count } else { granted })
}

/// The values of the glutInit* calls, kept as given since glutGet returns them.
#[derive(Clone, Copy)]
pub struct Request {
    pub position: [i32; 2],
    pub size: [i32; 2],
    pub mode: u32,
    pub version: [i32; 2],
    pub flags: i32,
    pub profile: i32,
    pub aux_buffers: i32,
    pub samples: i32,
}

impl Default for Request {
    fn default() -> Self {
        let (position, size, version) = ([-1, -1], [300, 300], [1, 0]);
        Self {
            position,
            size,
            mode: DEPTH,
            version,
            flags: 0,
            profile: 0,
            aux_buffers: 1,
            samples: DEFAULT_SAMPLES,
        }
    }
}

/// The buffers and context of a window.
#[derive(Clone, Copy)]
pub struct Format {
    pub is_indexed: bool,
    pub is_double: bool,
    pub is_stereo: bool,
    pub is_srgb: bool,
    pub alpha_bits: i32,
    pub depth_bits: i32,
    pub stencil_bits: i32,
    pub accum_bits: i32,
    pub aux_buffers: i32,
    pub samples: i32,
    version: [i32; 2],
    is_core: bool,
    flags: i32,
}

impl Request {
    /// As on Mesa, a window has only the buffers asked for, except that stencil comes with depth.
    pub fn format(&self) -> Format {
        let has = |bits: u32| self.mode & bits != 0;
        let given = |bits: u32, amount: i32| if has(bits) { amount } else { 0 };
        let numbered_aux = (2..=MAX_AUX_BUFFERS).rfind(|count| has(AUX << (count - 1)));
        Format {
            is_indexed: has(INDEX),
            is_double: has(DOUBLE),
            is_stereo: has(STEREO),
            is_srgb: has(SRGB) && !has(INDEX),
            alpha_bits: given(ALPHA, 8),
            depth_bits: given(DEPTH | STENCIL, 24),
            stencil_bits: given(STENCIL, 8),
            accum_bits: given(ACCUM, 16),
            aux_buffers: numbered_aux.unwrap_or(given(AUX, self.aux_buffers.clamp(0, MAX_AUX_BUFFERS))),
            samples: given(MULTISAMPLE, granted_samples(self.samples)),
            version: self.version,
            // GLX_ARB_create_context_profile: core is the default, and profiles begin with 3.2.
            is_core: self.version >= [3, 2] && (self.profile == 0 || self.profile & CORE_PROFILE != 0),
            flags: self.flags,
        }
    }

    /// Applies a glutInitDisplayString, and returns the words that mean nothing.
    pub fn set_display_string<'a>(&mut self, text: &'a str) -> Vec<&'a str> {
        self.mode = 0;
        let mut unknown = Vec::new();
        for word in text.split_whitespace() {
            let (name, criterion) = word.split_at(word.find(['=', '<', '>', '~', '!']).unwrap_or(word.len()));
            match CAPABILITIES.iter().find(|(names, _)| names.contains(&name)) {
                Some(_) if matches!(criterion, "=0" | "<=0" | "<1" | "~0") => {}
                Some((_, bit)) => self.mode |= bit,
                None => unknown.push(word),
            }
        }
        unknown
    }

    /// Applies an X geometry, `[WxH][+X+Y]`.
    pub fn set_geometry(&mut self, text: &str) -> Option<()> {
        let (size, position) = text.split_at(text.find(['+', '-']).unwrap_or(text.len()));
        if !size.is_empty() {
            let size: options::Size = size.trim_start_matches('=').parse().ok()?;
            self.size = [size.width, size.height];
        }
        if !position.is_empty() {
            let (x, y) = position.split_at(position.rfind(['+', '-'])?);
            self.position = [x.parse().ok()?, y.parse().ok()?];
        }
        Some(())
    }
}

impl Format {
    /// The list for tileglWindowCreate, whose keys count from 1 in this order.
    pub fn attributes(&self, uses_same_context: bool) -> Vec<i32> {
        let values = [
            self.is_indexed.into(),
            self.is_double.into(),
            self.is_stereo.into(),
            self.alpha_bits,
            self.depth_bits,
            self.stencil_bits,
            self.accum_bits,
            self.aux_buffers,
            self.samples,
            self.version[0],
            self.version[1],
            self.is_core.into(),
            (self.flags & FORWARD_COMPATIBLE_FLAG != 0 && self.version >= [3, 0]).into(),
            (self.flags & DEBUG_FLAG != 0).into(),
            self.is_srgb.into(),
            uses_same_context.into(),
        ];
        (1..).zip(values).flat_map(<[i32; 2]>::from).chain([0]).collect()
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let profile = if self.is_core { " core" } else { "" };
        let colour = if self.is_indexed { "colour index" } else { "RGBA" };
        write!(f, "OpenGL {}.{}{profile} in {colour} mode", self.version[0], self.version[1])
    }
}

/// What glutGameModeString asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GameMode {
    pub size: Option<options::Size>,
    pub depth: Option<i32>,
    pub refresh_rate: Option<i32>,
}

impl GameMode {
    /// Parses `[WxH][:DEPTH][@RATE]`.
    pub fn parse(text: &str) -> Option<Self> {
        fn part<T: std::str::FromStr>(text: &str) -> Option<Option<T>> {
            if text.is_empty() { Some(None) } else { text.parse().ok().map(Some) }
        }
        let (text, refresh_rate) = text.split_once('@').unwrap_or((text, ""));
        let (size, depth) = text.split_once(':').unwrap_or((text, ""));
        Some(Self { size: part(size)?, depth: part(depth)?, refresh_rate: part(refresh_rate)? })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mode_becomes_the_drivers_attributes() {
        let request =
            Request { mode: DOUBLE | STENCIL | AUX << 2, version: [3, 3], flags: 1, ..Request::default() };
        let expected = [
            1, 0, 2, 1, 3, 0, 4, 0, 5, 24, 6, 8, 7, 0, 8, 3, 9, 0, 10, 3, 11, 3, 12, 1, 13, 0, 14, 1, 15, 0,
            16, 0, 0,
        ];
        assert_eq!(request.format().attributes(false), expected);
        assert!(!Request { profile: 2, ..request }.format().is_core);
    }

    #[test]
    fn samples_are_rounded_up_to_what_the_driver_has() {
        assert_eq!([0, 1, 4, 5, 8, 16].map(granted_samples), [0, 4, 4, 8, 8, 8]);
    }

    #[test]
    fn display_strings_set_the_mode() {
        let mut request = Request::default();
        assert_eq!(request.set_display_string("rgb double depth>=16 stencil=0 samples~4 shiny"), ["shiny"]);
        assert_eq!(request.mode, DOUBLE | DEPTH | MULTISAMPLE);
    }

    #[test]
    fn geometries_set_size_and_position() {
        let mut request = Request::default();
        assert_eq!(request.set_geometry("640x480+10-20"), Some(()));
        assert_eq!((request.size, request.position), ([640, 480], [10, -20]));
        assert_eq!(request.set_geometry("+1"), None);
    }

    #[test]
    fn every_part_of_a_game_mode_is_optional() {
        let full = GameMode { size: options::Size::new(800, 600), depth: Some(16), refresh_rate: Some(75) };
        assert_eq!(GameMode::parse("800x600:16@75"), Some(full));
        assert_eq!(GameMode::parse("@75"), Some(GameMode { size: None, depth: None, ..full }));
        assert_eq!(GameMode::parse("800:x"), None);
    }
}
