//! Framebuffer objects and renderbuffers.

mod attachment;
mod completeness;
mod selection;

pub use attachment::{Attachment, Point};
pub use completeness::{Incomplete, Status};
pub use selection::Selection;

use crate::format::InternalFormat;
use crate::memory::Image;
use crate::routines::limits::MAX_DRAW_BUFFERS;

#[derive(Default)]
pub struct Renderbuffer {
    /// None until it is given storage.
    pub storage: Option<(InternalFormat, Image)>,
    /// Whether an EGL image has the same pixels.
    pub is_sibling: bool,
}

/// The size of a framebuffer object that has no attachments.
#[derive(Clone, Copy, Default)]
pub struct Defaults {
    pub width: u32,
    pub height: u32,
    /// 0 unless it is layered.
    pub layers: u32,
    pub asked_samples: u32,
    /// What that request was granted: 0 without multisampling.
    pub samples: u32,
    pub has_fixed_sample_locations: bool,
}

/// Framebuffer 0 is one of these too: it has no attachments, and selects among a drawable's buffers.
pub struct Framebuffer {
    attachments: [Option<Attachment>; Point::COUNT],
    pub draw_buffers: [Selection; MAX_DRAW_BUFFERS],
    pub read_buffer: Selection,
    pub defaults: Defaults,
    /// MESA_framebuffer_flip_y.
    pub is_flipped: bool,
}

impl Framebuffer {
    /// With no attachments, drawing to and reading from `selection`.
    pub fn new(selection: Selection) -> Self {
        Self {
            attachments: Default::default(),
            draw_buffers: selection.alone(),
            read_buffer: selection,
            defaults: Defaults::default(),
            is_flipped: false,
        }
    }

    pub fn attachment(&self, point: Point) -> Option<&Attachment> {
        self.attachments[point.index()].as_ref()
    }

    pub fn attachments(&self) -> impl Iterator<Item = (Point, &Attachment)> {
        Point::all().filter_map(|point| Some((point, self.attachment(point)?)))
    }

    pub fn attach(&mut self, point: Point, attachment: Option<Attachment>) {
        self.attachments[point.index()] = attachment;
    }
}
