//! Inside the tiles of one draw: counts fragments, and follows those at the watched pixel.

use super::capture::enclosing;
use super::history::{Fragment, Latest, Values};
use super::views::Overdraw;
use crate::memory::Rect;
use crate::raster::Targets;
use crate::raster::probe::{Covered, Probe, Trace};
use crate::raster::records::{Block, CELLS_ACROSS};
use parking_lot::{Mutex, RwLock};
use std::ops::Range;
use std::sync::Arc;

/// What to look for in the next draw.
#[derive(Default)]
pub struct Aim {
    pub targets: Arc<Targets>,
    /// The watched pixel in window coordinates, if it is inside the targets.
    pub pixel: Option<[i32; 2]>,
    pub overdraw: Option<Arc<Overdraw>>,
}

/// A fragment, with the buffers just before and after it.
pub type Sighting = (Fragment, [Values; 2]);

/// The fragments of a draw, before any test.
#[derive(Default)]
pub struct Footprint {
    pub fragments: u64,
    pub area: Rect,
}

#[derive(Default)]
pub struct TileProbe {
    pub footprint: Mutex<Footprint>,
    pub aim: RwLock<Aim>,
    pub sightings: Mutex<Latest<Sighting>>,
}

/// The lane and the window position of each pixel that a block covers.
fn pixels([x, y]: [i32; 2], block: Block, mask: u64) -> impl Iterator<Item = (usize, [i32; 2])> {
    let cell = usize::from(block.cell);
    let at = move |lane: usize| {
        [x + (cell % CELLS_ACROSS * 4 + lane % 4) as i32, y + (cell / CELLS_ACROSS * 2 + lane / 4) as i32]
    };
    (0..8).filter(move |lane| mask & 0x0101_0101_0101_0101 << lane != 0).map(move |lane| (lane, at(lane)))
}

impl Probe for TileProbe {
    fn observe(&self, covered: Covered, shade: &mut dyn FnMut(Range<usize>, &mut Trace)) {
        let (aim, mut trace, mut start) = (self.aim.read(), Trace::default(), 0);
        let (mut fragments, mut area) = (0, Rect::default());
        for (index, (&block, &mask)) in covered.blocks.iter().zip(covered.masks).enumerate() {
            for (lane, pixel) in pixels(covered.origin, block, mask) {
                (fragments, area) = (fragments + 1, enclosing(area, Rect::new(pixel[0], pixel[1], 1, 1)));
                aim.overdraw.iter().for_each(|overdraw| overdraw.count(pixel));
                if Some(pixel) != aim.pixel {
                    continue;
                }
                // SAFETY: the aim is inside the targets, and this thread has its tile.
                let read = || unsafe { Values::read(&aim.targets, pixel) };
                shade(start..index, &mut trace);
                let before = read();
                start = index + 1;
                shade(index..start, &mut trace);
                let primitive = &covered.primitives[usize::from(block.primitive)];
                if let Some(fragment) = Fragment::traced(&trace, mask, lane, primitive, &aim.targets) {
                    self.sightings.lock().push((fragment, [before, read()]));
                }
            }
        }
        shade(start..covered.blocks.len(), &mut trace);
        let footprint = &mut *self.footprint.lock();
        *footprint = Footprint { fragments: footprint.fragments + fragments, area: enclosing(footprint.area, area) };
    }
}
