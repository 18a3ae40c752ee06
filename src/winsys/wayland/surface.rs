//! Committing pictures to a `wl_surface`, at the pace that the compositor sets.

use super::buffer::Buffer;
use super::display::Compositor;
use super::library::Object;
use super::protocol::{Awaited, NEW_ID, Proxy, Queue, opcode};
use crate::memory::{Image, Rect};
use crate::winsys::platform::{Swap, surround};
use std::sync::Arc;
use std::time::Duration;

/// A compositor sends no frame callback to a window that it does not show. Such a window swaps at this pace.
const FRAME_LIMIT: Duration = Duration::from_secs(1);
/// How long a swap waits for a compositor that has stopped, before it drops the frame.
const ANSWER_LIMIT: Duration = Duration::from_secs(3);
const MAX_BUFFERS: usize = 4;
/// More rectangles are sent as one, so that a frame's requests always fit in libwayland's buffer.
const MAX_DAMAGE_RECTANGLES: usize = 64;
const DAMAGE_BUFFER_SINCE: u32 = 4;
const OFFSET_SINCE: u32 = 5;

/// The connection has ended, or there is no memory for a buffer.
pub struct Lost;

/// The fields are dropped in order, and so the queue after all that is on it.
pub struct WlSurface {
    /// The last to be committed is last.
    buffers: Vec<Buffer>,
    /// Done when it is a good time for the next frame.
    frame: Option<Awaited>,
    /// Done when the compositor has taken a commit, and so released the buffers that it no longer needs.
    taken: Option<Awaited>,
    /// Whether the compositor has the last picture, which the next one's damage is relative to.
    has_last_picture: bool,
    surface: Proxy,
    shm: Proxy,
    queue: Queue,
    _compositor: Arc<Compositor>,
}

impl WlSurface {
    /// # Safety
    /// `surface` is a `wl_surface` of this compositor, and outlives each commit.
    pub unsafe fn new(compositor: &Arc<Compositor>, surface: Object) -> Option<Self> {
        // SAFETY: the caller's promise. The compositor, with its `wl_shm`, is kept.
        unsafe {
            let queue = Queue::new(compositor.queue.client, compositor.display)?;
            let (surface, shm) = (queue.wrap(surface)?, queue.wrap(compositor.shm.address)?);
            let (buffers, _compositor) = (Vec::new(), compositor.clone());
            Some(Self {
                buffers,
                frame: None,
                taken: None,
                has_last_picture: false,
                surface,
                shm,
                queue,
                _compositor,
            })
        }
    }

    /// Shows `picture`, with its top left corner moved by `offset`. False if the frame had to be dropped.
    pub fn commit(&mut self, picture: &Image, swap: Swap, offset: [i32; 2]) -> Result<bool, Lost> {
        let is_answering = self.wait_for_turn(swap.interval);
        if !self.queue.is_connected() {
            return Err(Lost);
        }
        let bounds = picture.bounds();
        let is_continued = std::mem::take(&mut self.has_last_picture)
            && self.buffers.last().is_some_and(|last| last.bounds == bounds);
        let swap = if is_continued { swap } else { Swap { damage: None, ..swap } };
        // A compositor that has stopped gets no more requests, since libwayland aborts if they overflow the socket.
        if !is_answering || bounds.is_empty() {
            return Ok(false);
        }
        let changed = swap.damaged_area(bounds);
        self.buffers.retain(|buffer| buffer.bounds == bounds);
        self.buffers.iter_mut().for_each(|buffer| buffer.outdated = surround(buffer.outdated, changed));
        let mut buffer = self.take_free_buffer(picture).ok_or(Lost)?;
        buffer.fill(picture);
        self.attach(&buffer, offset);
        match swap.damage.filter(|damage| damage.len() <= MAX_DAMAGE_RECTANGLES) {
            Some(damage) => damage.iter().for_each(|&area| self.damage(area, bounds)),
            None => self.damage(changed, bounds),
        }
        self.buffers.push(buffer);
        // SAFETY: the arguments are the protocol's, and a callback has one event.
        unsafe {
            if swap.interval > 0 && !self.frame.as_ref().is_some_and(Awaited::is_pending) {
                let callback = self.surface.create(
                    opcode::SURFACE_FRAME,
                    &mut [NEW_ID],
                    self.queue.client.wl_callback_interface,
                );
                self.frame = callback.map(|callback| Awaited::new(callback));
            }
            self.surface.send(opcode::SURFACE_COMMIT, &[]);
        }
        self.taken = self.queue.sync();
        self.queue.flush();
        self.has_last_picture = true;
        Ok(true)
    }

    /// False if the compositor has not even taken the last commit.
    fn wait_for_turn(&self, interval: u32) -> bool {
        if let Some(frame) = self.frame.as_ref().filter(|_| interval > 0) {
            self.queue.wait_for(frame, FRAME_LIMIT);
        }
        self.taken.as_ref().is_none_or(|taken| self.queue.wait_for(taken, ANSWER_LIMIT))
    }

    /// The newest that the compositor has released, as it needs the smallest copy, or else a new one.
    fn take_free_buffer(&mut self, picture: &Image) -> Option<Buffer> {
        if let Some(index) = self.buffers.iter().rposition(|buffer| !buffer.release.is_pending()) {
            return Some(self.buffers.remove(index));
        }
        if self.buffers.len() == MAX_BUFFERS {
            self.buffers.remove(0);
        }
        Buffer::new(self.queue.client, &self.shm, picture)
    }

    fn attach(&self, buffer: &Buffer, offset: [i32; 2]) {
        let (buffer, [x, y]) = (buffer.release.proxy.address, offset.map(|distance| distance as usize));
        // SAFETY: the arguments are the protocol's, in this version of it.
        unsafe {
            if self.surface.version() < OFFSET_SINCE {
                return self.surface.send(opcode::SURFACE_ATTACH, &[buffer, x, y]);
            }
            self.surface.send(opcode::SURFACE_ATTACH, &[buffer, 0, 0]);
            // Toolkits also send this request themselves, and a zero would undo theirs.
            if offset != [0; 2] {
                self.surface.send(opcode::SURFACE_OFFSET, &[x, y]);
            }
        }
    }

    fn damage(&self, area: Rect, bounds: Rect) {
        let area = area.intersect(bounds);
        let (opcode, arguments) = match self.surface.version() {
            _ if area.is_empty() => return,
            // The older request needs the surface's scale and transform, which only the program knows.
            ..DAMAGE_BUFFER_SINCE => (opcode::SURFACE_DAMAGE, [0, 0, i32::MAX as usize, i32::MAX as usize]),
            DAMAGE_BUFFER_SINCE.. => (
                opcode::SURFACE_DAMAGE_BUFFER,
                [area.x0 as usize, (bounds.y1 - area.y1) as usize, area.width(), area.height()],
            ),
        };
        // SAFETY: both requests take x, y, width and height.
        unsafe { self.surface.send(opcode, &arguments) };
    }
}
