//! Pixel history: each clear, fragment and transfer that reaches one pixel, in order.

mod fate;
mod json;
mod text;
mod values;

pub use fate::{Fragment, Rules};
pub use values::{Color, Values};

use super::trace::Traced;
use std::collections::VecDeque;

/// How many of the latest events are kept.
const MAX_EVENTS: usize = 10_000;

/// The latest [`MAX_EVENTS`] of a sequence.
pub struct Latest<T> {
    pub kept: VecDeque<T>,
    pub dropped: u64,
}

impl<T> Default for Latest<T> {
    fn default() -> Self {
        Self { kept: VecDeque::new(), dropped: 0 }
    }
}

impl<T> Latest<T> {
    pub fn push(&mut self, element: T) {
        if self.kept.len() == MAX_EVENTS {
            self.kept.pop_front();
            self.dropped += 1;
        }
        self.kept.push_back(element);
    }
}

/// The call that an event is part of.
#[derive(Clone)]
pub enum Call {
    Clear,
    /// `number` counts from 1 in the frame. `what` is a primitive mode, or the kind of pixel rectangle.
    Draw {
        number: u64,
        what: String,
    },
    /// A call that writes pixels without making fragments.
    Transfer(&'static str),
}

pub struct Event {
    pub framebuffer: u32,
    pub size: [u32; 2],
    pub call: Call,
    pub fragment: Option<Fragment>,
    /// What happened, in words.
    pub fate: String,
    pub before: Values,
    pub after: Values,
    pub traced: Option<Traced>,
}

/// The frame that a history leads up to.
pub struct Frame {
    pub number: u64,
    /// With `draw`, the size and the colour are those of that draw's target when it is done.
    pub size: [u32; 2],
    /// Read from the finished picture.
    pub color: Option<Color>,
    pub draw: Option<ChosenDraw>,
}

/// The only draw that a history follows.
#[derive(Clone, Copy)]
pub struct ChosenDraw {
    pub number: u64,
    pub framebuffer: u32,
}

/// A history as it is printed.
pub struct Listing<'a> {
    pub pixel: [i32; 2],
    /// With the number of its context, counted from 1 among those that have finished a frame.
    pub frame: Option<(usize, &'a Frame)>,
    pub events: &'a Latest<Event>,
}

impl Listing<'_> {
    pub fn render(&self, is_json: bool) -> String {
        if is_json { self.json() } else { self.to_string() }
    }
}
