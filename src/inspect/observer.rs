//! Watches one context. Each call that writes pixels, and each dispatch, is finished before the next, between
//! [`Observer::begin`] and [`Observer::end`].

use super::capture::{Capture, Outcome};
use super::history::{Call, ChosenDraw, Event, Frame, Latest, Listing, Rules, Values};
use super::json::Json;
use super::probe::{Aim, Footprint, Sighting, TileProbe};
use super::trace::dispatches::{Dispatched, Dispatches};
use super::trace::{Origin, Traced};
use super::views::Views;
use crate::memory::{Image, Rect};
use crate::raster::Targets;
use crate::routines::trace;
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

/// What an observer follows.
#[derive(Clone, Copy, Default)]
pub struct Interest {
    pub position: Option<Position>,
    /// The only draw of each frame to follow, whatever its targets.
    pub draw: Option<u64>,
}

/// Draws and dispatches are counted apart, from 1 in each frame.
#[derive(Clone, Copy, PartialEq)]
pub enum CallKind {
    Draw,
    Dispatch,
    /// It writes pixels and makes no fragments.
    Direct,
}

/// A call that has begun.
pub struct Watch {
    pub framebuffer: u32,
    pub targets: Arc<Targets>,
    /// The watched pixel in window coordinates, and what it held. None if it is outside these targets.
    pub pixel: Option<([i32; 2], Values)>,
    /// It is the draw of [`Interest::draw`].
    is_chosen: bool,
}

/// What a finished call did to the framebuffer.
pub enum CallEffect<'a> {
    /// `describe` names its primitives and its state, and is called only if the history needs them.
    Draw {
        triangles: u64,
        describe: &'a dyn Fn() -> (String, Rules),
    },
    /// It writes the pixels of `area` directly. There is no `event` if the watched pixel is not among them.
    Direct {
        area: Rect,
        event: Option<(Call, String)>,
    },
    Dispatch {
        workgroups: [u32; 3],
        workgroup_size: [u32; 3],
        origin: Origin,
    },
}

/// Describes a call for the report, having entered its pass.
pub type Describe<'a> = &'a mut dyn FnMut(&mut Capture) -> Vec<(&'static str, Json)>;

/// A finished frame's history, or why it has none.
pub type History = Result<(Frame, Latest<Event>), String>;

#[derive(Default)]
pub struct Journal {
    /// The events of the frame that is being drawn.
    events: Latest<Event>,
    draws: u64,
    dispatches: u64,
    triangles: u64,
    /// What the chosen draw left, once it has come.
    chosen: Option<Result<Frame, String>>,
    /// The colour images that it has drawn to, the latest last.
    pub drawn: Vec<Image>,
    pub frames: u64,
    /// None until a frame is finished with a pixel watched.
    pub history: Option<History>,
    pub traced_dispatches: Dispatches,
    pub views: Option<Views>,
    pub capture: Option<Capture>,
}

pub struct Observer {
    pub interest: Interest,
    pub probe: Arc<TileProbe>,
    pub journal: Mutex<Journal>,
}

impl Observer {
    pub fn new(interest: Interest, views: Option<Views>, capture: Option<Capture>) -> Arc<Self> {
        let journal = Journal { views, capture, ..Journal::default() };
        Arc::new(Self { interest, probe: Arc::default(), journal: journal.into() })
    }

    pub fn begin(
        &self,
        kind: CallKind,
        framebuffer: u32,
        targets: Arc<Targets>,
        describe: Describe,
    ) -> Watch {
        let journal = &mut *self.journal.lock();
        let number = match kind {
            CallKind::Draw => Some(journal.draws + 1),
            CallKind::Dispatch => Some(journal.dispatches + 1),
            CallKind::Direct => None,
        };
        let is_chosen = kind == CallKind::Draw && number == self.interest.draw;
        let position = self.interest.position.filter(|_| is_chosen || self.interest.draw.is_none());
        let pixel = position.map(|position| position.in_window(&targets));
        let pixel = pixel.and_then(|pixel| Some((pixel, Values::settled(&targets, pixel)?)));
        for (_, image) in &targets.colors {
            journal.drawn.retain(|known| !known.is_same(image));
            journal.drawn.push(image.clone());
        }
        // A program that never finishes a frame must not have all its old images kept alive.
        let excess = journal.drawn.len().saturating_sub(Views::MAX_FRAMEBUFFERS);
        journal.drawn.drain(..excess);
        let views = journal.views.as_mut().filter(|_| kind != CallKind::Dispatch);
        let overdraw = views.and_then(|views| views.open(framebuffer, &targets));
        *self.probe.aim.write() =
            Aim { targets: targets.clone(), pixel: pixel.as_ref().map(|it| it.0), overdraw };
        if let Some(capture) = journal.capture.as_mut().filter(|capture| capture.has_room()) {
            let mut description = describe(capture);
            description.push(("number", number.into()));
            capture.begin_call(description, is_chosen);
        }
        Watch { framebuffer, targets, pixel, is_chosen }
    }

    /// The call's rendering must be done.
    pub fn end(&self, Watch { framebuffer, targets, pixel, is_chosen }: Watch, effect: CallEffect) {
        *self.probe.aim.write() = Aim::default();
        let (journal, size) = (&mut *self.journal.lock(), [targets.width, targets.height]);
        let Footprint { fragments, area } = std::mem::take(&mut *self.probe.footprint.lock());
        if let Some(capture) = &mut journal.capture {
            let area = match effect {
                CallEffect::Draw { .. } => area,
                CallEffect::Direct { area, .. } => area,
                CallEffect::Dispatch { .. } => Rect::new(0, 0, i32::MAX, i32::MAX),
            };
            capture.end_call(Outcome { area, fragments, is_chosen });
        }
        let event = |call, fragment, fate, [before, after]: [Values; 2]| Event {
            framebuffer,
            size,
            call,
            fragment,
            fate,
            before,
            after,
            traced: None,
        };
        match effect {
            CallEffect::Dispatch { workgroups, workgroup_size, origin } => {
                journal.dispatches += 1;
                if trace::invocation().is_some() {
                    let recording = Some(self.probe.take_recording()).filter(|it| !it.words.is_empty());
                    let traced = recording.is_some().then_some(Traced { origin, recording });
                    let dispatched = Dispatched { workgroups, workgroup_size, traced };
                    journal.traced_dispatches.push(journal.frames + 1, self.interest.draw, dispatched);
                }
            }
            CallEffect::Direct { event: reached, .. } => {
                if let Some(((pixel, before), (call, fate))) = pixel.zip(reached) {
                    let after = Values::settled(&targets, pixel).unwrap_or_default();
                    journal.events.push(event(call, None, fate, [before, after]));
                }
            }
            CallEffect::Draw { triangles, describe } => {
                journal.draws += 1;
                journal.triangles += triangles;
                if is_chosen {
                    let draw = ChosenDraw { number: journal.draws, framebuffer };
                    journal.chosen = self.frame_at(journal.frames + 1, &targets, Some(draw));
                }
                let sightings = std::mem::take(&mut *self.probe.sightings.lock());
                if sightings.kept.is_empty() {
                    return;
                }
                let (what, rules) = describe();
                let call = Call::Draw { number: journal.draws, what };
                journal.events.dropped += sightings.dropped;
                for Sighting { fragment, values, recording } in sightings.kept {
                    let fate = fragment.fate(&rules, &values[0], targets.samples);
                    let traced = trace::is_on().then_some(Traced { origin: rules.origin, recording });
                    journal
                        .events
                        .push(Event { traced, ..event(call.clone(), Some(fragment), fate, values) });
                }
            }
        }
    }

    /// What `targets` hold at the watched pixel, if there is one.
    fn frame_at(
        &self,
        number: u64,
        targets: &Targets,
        draw: Option<ChosenDraw>,
    ) -> Option<Result<Frame, String>> {
        let (position, size @ [width, height]) = (self.interest.position?, [targets.width, targets.height]);
        let values = Values::settled(targets, position.in_window(targets)).ok_or_else(|| {
            let [x, y] = position.as_given();
            let place = draw.map_or("the frame".into(), |draw| format!("the target of draw {}", draw.number));
            format!("pixel {x},{y} is outside {place}, which is {width}x{height}")
        });
        Some(values.map(|values| Frame { number, size, color: values.colors.first().copied(), draw }))
    }

    /// The address of the log for the next dispatch, or null.
    pub fn invocation_log(&self) -> usize {
        trace::invocation().map_or(0, |_| self.probe.log_address())
    }

    /// The history of the frame that is being drawn.
    pub fn history_so_far(&self, is_json: bool) -> Option<String> {
        let (pixel, journal) = (self.interest.position?.as_given(), self.journal.lock());
        Some(Listing { pixel, frame: None, events: &journal.events }.render(is_json))
    }

    /// Ends the frame, if it has drawn to `picture`. The program is to end with `last_frame`, or sooner.
    pub fn end_frame(&self, picture: &Image, area: Rect, last_frame: u64) {
        let journal = &mut *self.journal.lock();
        if !journal.drawn.iter().any(|image| image.storage().is_same(picture.storage())) {
            return;
        }
        journal.drawn.clear();
        self.probe.traced_words.store(0, std::sync::atomic::Ordering::Relaxed);
        (journal.frames, journal.dispatches) = (journal.frames + 1, 0);
        let counts @ [number, draws, _] =
            [journal.frames, std::mem::take(&mut journal.draws), std::mem::take(&mut journal.triangles)];
        journal.views.iter_mut().for_each(|views| views.end_frame(counts));
        journal
            .capture
            .iter_mut()
            .for_each(|it| it.end_frame(number, picture, area, number + 1 == last_frame));

        let size @ [width, height] = [picture.extent().width, picture.extent().height];
        let mut events = std::mem::take(&mut journal.events);
        let frame = match self.interest.draw.filter(|_| self.interest.position.is_some()) {
            Some(draw) => journal.chosen.take().or_else(|| {
                Some(Err(format!("there is no draw {draw} in frame {number}, the last, which has {draws}")))
            }),
            None => {
                // In a framebuffer of another size, such as a shadow map, the same position means something else.
                events.kept.retain(|event| event.size == size);
                let colors = vec![(0, picture.clone())];
                self.frame_at(number, &Targets { width, height, colors, ..Targets::default() }, None)
            }
        };
        journal.history = frame.map(|frame| frame.map(|frame| (frame, events)));
    }
}
