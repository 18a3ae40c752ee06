//! Which X visual each FBConfig of a screen has, and which config a visual stands for.
//!
//! The server's GLX is not asked, so the pairing is ours. Every TrueColor and DirectColor visual gets a config.

use crate::format::Base;
use crate::winsys::x11::{Connection, TRANSLUCENT_DEPTH, XID, XVisualInfo};
use crate::winsys::{Config, is_offered};
use offer::Release;
use parking_lot::Mutex;
use x11_dl::xlib::DirectColor;

/// An FBConfig's handle is its ID, plus this times its screen.
pub(super) const IDS_PER_SCREEN: usize = 0x1000;

pub struct Screen {
    pub number: i32,
    /// In the order of their IDs.
    pub(super) configs: Vec<(Config, Option<XVisualInfo>)>,
    /// Where configs share a visual, it stands for the one that it was handed out for: each config with
    /// the address of its last `XVisualInfo`, newest last.
    handed_out: Mutex<Vec<(Config, usize)>>,
}

// SAFETY: the pointers in the visuals are only passed back to the program.
unsafe impl Send for Screen {}
// SAFETY: as above.
unsafe impl Sync for Screen {}

/// The visuals in groups of one class and depth. The first group has the default visual, if that is TrueColor.
fn visual_groups(connection: &Connection, screen: i32) -> Vec<Vec<XVisualInfo>> {
    let mut groups: Vec<Vec<XVisualInfo>> = Vec::new();
    for info in [connection.true_color_visuals(screen), connection.visuals(screen, DirectColor)].concat() {
        match groups.iter_mut().find(|group| (group[0].class, group[0].depth) == (info.class, info.depth)) {
            Some(group) => group.push(info),
            None => groups.push(vec![info]),
        }
    }
    groups
}

impl Screen {
    /// The table's configs take the first group's visuals in turn, and are repeated for each other group.
    pub(super) fn new(connection: &Connection, number: i32) -> Self {
        let groups = visual_groups(connection, number);
        let visual_for = |index: usize, config: Config| {
            groups.first().filter(|_| config.suits_windows()).map(|group| group[index % group.len()])
        };
        let configs =
            Config::all().iter().enumerate().map(|(index, &it)| (it, visual_for(index, it))).collect();
        let mut screen = Self { number, configs, handed_out: Mutex::default() };
        if !is_offered(Release::V0_2) {
            return screen;
        }
        for group in groups.iter().skip(1) {
            let needs_alpha = group[0].depth == TRANSLUCENT_DEPTH;
            let suits =
                |it: &&Config| it.suits_windows() && (!needs_alpha || it.visual.color.base == Base::Rgba);
            for (&config, &visual) in Config::all().iter().filter(suits).zip(group.iter().cycle()) {
                screen.repeat(config, visual);
            }
        }
        // GTK 3 takes its visual from a root window property, which a program on another driver may have
        // written. It then needs a config like this on that very visual.
        let is_usual = |Config { visual, .. }: Config| {
            visual.is_double_buffered && !visual.is_stereo && visual.color.base == Base::Rgba
        };
        for &visual in groups.iter().flatten() {
            if !screen.configs_with(visual.visualid).any(is_usual) {
                screen.repeat(Config::all()[0], visual);
            }
        }
        screen
    }

    fn repeat(&mut self, config: Config, visual: XVisualInfo) {
        let id = self.configs.len() + 1;
        if id < IDS_PER_SCREEN {
            self.configs.push((Config { id: id as i32, ..config }, Some(visual)));
        }
    }

    pub(super) fn config(&self, id: usize) -> Option<Config> {
        self.configs.get(id.checked_sub(1)?).map(|&(config, _)| config).filter(|config| !config.is_float())
    }

    pub(super) fn visual_of(&self, config: Config) -> Option<&XVisualInfo> {
        let (_, visual) = self.configs.get(config.id as usize - 1)?;
        visual.as_ref()
    }

    fn configs_with(&self, id: XID) -> impl Iterator<Item = Config> {
        let has_it = move |visual: &Option<XVisualInfo>| visual.is_some_and(|info| info.visualid == id);
        self.configs.iter().filter(move |(_, visual)| has_it(visual)).map(|&(config, _)| config)
    }

    /// `address` is that of the program's `XVisualInfo`.
    pub(super) fn config_of(&self, visual: XID, address: usize) -> Config {
        let has_it = |config: Config| self.visual_of(config).is_some_and(|info| info.visualid == visual);
        let handed_out = self.handed_out.lock();
        let recent = handed_out
            .iter()
            .filter(|(config, _)| has_it(*config))
            .max_by_key(|(_, place)| *place == address);
        recent
            .map(|(config, _)| *config)
            .or_else(|| self.configs_with(visual).next())
            .unwrap_or(Config::all()[0])
    }

    /// Notes that the program has been given this config's visual at `address`.
    pub(super) fn hand_out(&self, config: Config, address: usize) {
        let mut handed_out = self.handed_out.lock();
        handed_out.retain(|(other, _)| *other != config);
        handed_out.push((config, address));
    }
}
