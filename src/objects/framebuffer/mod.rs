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
}

/// Framebuffer 0 is one of these too: it has no attachments, and selects among a drawable's buffers.
pub struct Framebuffer {
    attachments: [Option<Attachment>; Point::COUNT],
    pub draw_buffers: [Selection; MAX_DRAW_BUFFERS],
    pub read_buffer: Selection,
}

impl Framebuffer {
    /// With no attachments, drawing to and reading from `selection`.
    pub fn new(selection: Selection) -> Self {
        Self { attachments: Default::default(), draw_buffers: selection.alone(), read_buffer: selection }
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
