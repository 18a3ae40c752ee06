//! Watches one context. Each call that writes pixels is finished before the next, between
//! [`Observer::begin`] and [`Observer::end`].

use super::history::{Call, Event, Frame, Latest, Listing, Rules, Values};
use super::probe::{Aim, TileProbe};
use super::views::Views;
use crate::memory::Image;
use crate::raster::Targets;
use parking_lot::Mutex;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub enum Position {
    /// Rows count from the bottom, as in window coordinates.
    FromBottom([i32; 2]),
    /// Rows count from the top, as in a saved picture.
    FromTop([i32; 2]),
}

impl Position {
    pub fn as_given(self) -> [i32; 2] {
        let (Self::FromBottom(pixel) | Self::FromTop(pixel)) = self;
        pixel
    }

    fn in_window(self, targets: &Targets) -> [i32; 2] {
        match self {
            Self::FromBottom(pixel) => pixel,
            Self::FromTop([x, y]) => [x, targets.height as i32 - 1 - y],
        }
    }
}

/// A call that has begun.
pub struct Watch {
    pub framebuffer: u32,
    pub targets: Arc<Targets>,
    /// The watched pixel in window coordinates, and what it held. None if it is outside these targets.
    pub pixel: Option<([i32; 2], Values)>,
}

/// What a finished call did to the framebuffer.
pub enum CallEffect<'a> {
    /// `describe` names its primitives and its state, and is called only if the history needs them.
    Draw { triangles: u64, describe: &'a dyn Fn() -> (String, Rules) },
    /// It writes pixels directly. None if the watched pixel is not among them.
    Direct(Option<(Call, String)>),
}

#[derive(Default)]
pub struct Journal {
    /// The events of the frame that is being drawn.
    events: Latest<Event>,
    draws: u64,
    triangles: u64,
    /// The colour images that it has drawn to, the latest last.
    pub drawn: Vec<Image>,
    pub frames: u64,
    /// The size of the last finished frame.
    pub size: Option<[u32; 2]>,
    /// The history of the last finished frame, if the watched pixel is inside it.
    pub history: Option<(Frame, Latest<Event>)>,
    pub views: Option<Views>,
}

pub struct Observer {
    pub position: Option<Position>,
    pub probe: Arc<TileProbe>,
    pub journal: Mutex<Journal>,
}

impl Observer {
    pub fn new(position: Option<Position>, views: Option<Views>) -> Arc<Self> {
        Arc::new(Self {
            position,
            probe: Arc::default(),
            journal: Journal { views, ..Journal::default() }.into(),
        })
    }

    pub fn begin(&self, framebuffer: u32, targets: Arc<Targets>) -> Watch {
        let pixel = self.position.map(|position| position.in_window(&targets));
        let pixel = pixel.and_then(|pixel| Some((pixel, Values::settled(&targets, pixel)?)));
        let mut journal = self.journal.lock();
        for (_, image) in &targets.colors {
            journal.drawn.retain(|known| !known.is_same(image));
            journal.drawn.push(image.clone());
        }
        // A program that never finishes a frame must not have all its old images kept alive.
        let excess = journal.drawn.len().saturating_sub(Views::MAX_FRAMEBUFFERS);
        journal.drawn.drain(..excess);
        let overdraw = journal.views.as_mut().and_then(|views| views.open(framebuffer, &targets));
        *self.probe.aim.write() =
            Aim { targets: targets.clone(), pixel: pixel.as_ref().map(|it| it.0), overdraw };
        Watch { framebuffer, targets, pixel }
    }

    /// The call's rendering must be done.
    pub fn end(&self, Watch { framebuffer, targets, pixel }: Watch, effect: CallEffect) {
        *self.probe.aim.write() = Aim::default();
        let (mut journal, size) = (self.journal.lock(), [targets.width, targets.height]);
        let event = |call, fragment, fate, [before, after]: [Values; 2]| Event {
            framebuffer,
            size,
            call,
            fragment,
            fate,
            before,
            after,
        };
        match effect {
            CallEffect::Direct(reached) => {
                if let Some(((pixel, before), (call, fate))) = pixel.zip(reached) {
                    let after = Values::settled(&targets, pixel).unwrap_or_default();
                    journal.events.push(event(call, None, fate, [before, after]));
                }
            }
            CallEffect::Draw { triangles, describe } => {
                journal.draws += 1;
                journal.triangles += triangles;
                let sightings = std::mem::take(&mut *self.probe.sightings.lock());
                if sightings.kept.is_empty() {
                    return;
                }
                let (what, rules) = describe();
                let call = Call::Draw { number: journal.draws, what };
                journal.events.dropped += sightings.dropped;
                for (fragment, values) in sightings.kept {
                    let fate = fragment.fate(&rules, &values[0], targets.samples);
                    journal.events.push(event(call.clone(), Some(fragment), fate, values));
                }
            }
        }
    }

    /// The history of the frame that is being drawn.
    pub fn history_so_far(&self, is_json: bool) -> Option<String> {
        let (pixel, journal) = (self.position?.as_given(), self.journal.lock());
        Some(Listing { pixel, frame: None, events: &journal.events }.render(is_json))
    }

    /// Ends the frame, if it has drawn to `picture`.
    pub fn end_frame(&self, picture: &Image) {
        let journal = &mut *self.journal.lock();
        if !journal.drawn.iter().any(|image| image.storage().is_same(picture.storage())) {
            return;
        }
        journal.drawn.clear();
        journal.frames += 1;
        let counts =
            [journal.frames, std::mem::take(&mut journal.draws), std::mem::take(&mut journal.triangles)];
        journal.views.iter_mut().for_each(|views| views.end_frame(counts));

        let size @ [width, height] = [picture.extent().width, picture.extent().height];
        let mut events = std::mem::take(&mut journal.events);
        // In a framebuffer of another size, such as a shadow map, the same position means something else.
        events.kept.retain(|event| event.size == size);
        let shown = Targets { width, height, colors: vec![(0, picture.clone())], ..Targets::default() };
        let values = self.position.and_then(|position| Values::settled(&shown, position.in_window(&shown)));
        let frame = values.map(|values| Frame { number: journal.frames, size, color: values.colors[0] });
        (journal.size, journal.history) = (Some(size), frame.map(|frame| (frame, events)));
    }
}
