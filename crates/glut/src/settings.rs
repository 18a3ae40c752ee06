//! The options of a run, from the `TILEGL_*` variables.

use std::sync::LazyLock;

use options::variable::{self, read, text};
use options::{DEFAULT_FRAMES, FileName, Keys, Size};

const SCREEN: Size = Size { width: 1920, height: 1200 };

pub static SETTINGS: LazyLock<Settings> = LazyLock::new(|| Settings {
    frames: text(variable::FRAMES, options::parse_frames).map_or(DEFAULT_FRAMES, u32::from),
    size: text(variable::SIZE, str::parse),
    keys: text(variable::KEYS, str::parse).unwrap_or_default(),
    out: read(variable::OUT, FileName::parse).map(FileName::absolute),
});

pub struct Settings {
    pub frames: u32,
    /// The size of the screen and of every top-level window.
    pub size: Option<Size>,
    pub keys: Keys,
    pub out: Option<FileName>,
}

impl Settings {
    pub fn screen(&self) -> Size {
        self.size.unwrap_or(SCREEN)
    }
}
