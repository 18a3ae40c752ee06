//! Inside the tiles of one draw: counts fragments, and follows those at the watched pixel.

use super::capture::enclosing;
use super::history::{Fragment, Latest, Values};
use super::trace::MAX_WORDS_OF_A_FRAME;
use super::views::Overdraw;
use crate::memory::Rect;
use crate::raster::Targets;
use crate::raster::probe::{Covered, Probe, Trace};
use crate::raster::records::{Block, CELLS_ACROSS};
use crate::routines::trace::{self, Recording, TraceLog};
use parking_lot::{Mutex, RwLock};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// What to look for in the next draw.
#[derive(Default)]
pub struct Aim {
    pub targets: Arc<Targets>,
    /// The watched pixel in window coordinates, if it is inside the targets.
    pub pixel: Option<[i32; 2]>,
    pub overdraw: Option<Arc<Overdraw>>,
}

/// A fragment, with the buffers just before and after it.
pub struct Sighting {
    pub fragment: Fragment,
    pub values: [Values; 2],
    /// None without `--trace`, or once the frame has no room for more traces.
    pub recording: Option<Recording>,
}

/// The fragments of a draw, before any test.
#[derive(Default)]
pub struct Footprint {
    pub fragments: u64,
    pub area: Rect,
}

#[derive(Default)]
pub struct TileProbe {
    /// Made when it is first needed.
    log: Mutex<Option<Box<TraceLog>>>,
    /// How many words of traces the frame has.
    pub traced_words: AtomicUsize,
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

impl TileProbe {
    /// Runs `shade` with the address of an empty log if a trace is wanted, or else with null.
    fn record(&self, shade: &mut dyn FnMut(usize)) -> Option<Recording> {
        if !trace::is_on() || self.traced_words.load(Relaxed) >= MAX_WORDS_OF_A_FRAME {
            shade(0);
            return None;
        }
        shade(self.log_address());
        let recording = self.take_recording();
        self.traced_words.fetch_add(recording.words.len(), Relaxed);
        Some(recording)
    }

    /// Where one invocation at a time may be traced, until [`Self::take_recording`].
    pub fn log_address(&self) -> usize {
        &raw mut **self.log.lock().get_or_insert_with(TraceLog::new) as usize
    }

    pub fn take_recording(&self) -> Recording {
        self.log.lock().get_or_insert_with(TraceLog::new).take()
    }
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
                let recording = self.record(&mut |log| {
                    (trace.log, trace.watched_lane) = (log, lane as u32);
                    shade(index..start, &mut trace);
                    trace.log = 0;
                });
                let primitive = &covered.primitives[usize::from(block.primitive)];
                if let Some(fragment) = Fragment::traced(&trace, mask, lane, primitive, &aim.targets) {
                    self.sightings.lock().push(Sighting { fragment, values: [before, read()], recording });
                }
            }
        }
        shade(start..covered.blocks.len(), &mut trace);
        let footprint = &mut *self.footprint.lock();
        *footprint =
            Footprint { fragments: footprint.fragments + fragments, area: enclosing(footprint.area, area) };
    }
}
