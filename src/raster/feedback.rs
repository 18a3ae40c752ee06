//! Transform feedback. Batches capture in parallel, and append to the buffers in order.

use super::counters::Counter;
use super::shading::Primitives;
use super::state::DrawState;
use parking_lot::Mutex;
use std::ops::Range;
use std::sync::Arc;

pub const MAX_STREAMS: usize = 4;

/// How far the draws between one begin and its end have got.
pub struct Cursors(Mutex<Progress>);

struct Progress {
    /// The addresses that are still to be written in each buffer.
    free: Vec<Range<usize>>,
    vertices: [u64; MAX_STREAMS],
}

impl Cursors {
    /// # Safety
    /// While a draw with these cursors is queued, it has `Access::Write` to storage that holds each range.
    pub unsafe fn new(free: Vec<Range<usize>>) -> Self {
        Self(Mutex::new(Progress { free, vertices: [0; _] }))
    }

    /// How many vertices of a stream the finished draws have written.
    pub fn vertices(&self, stream: usize) -> u64 {
        self.0.lock().vertices[stream]
    }
}

/// What one buffer takes from each vertex of its stream.
#[derive(Clone, Default)]
pub struct BufferLayout {
    pub stream: u8,
    /// The words of one vertex in the buffer. Each is a word of a shaded vertex, or None for a gap, which keeps
    /// what it holds. An unused buffer has none.
    pub words: Vec<Option<usize>>,
}

/// Some primitives of one stream, waiting for their turn.
pub struct Captured {
    state: Arc<DrawState>,
    stream: u8,
    primitives: usize,
    vertices_each: usize,
    /// Empty for the buffers of other streams.
    buffers: Vec<Vec<u32>>,
}

impl Captured {
    /// None if nothing of the stream is captured.
    pub(super) fn take(state: &Arc<DrawState>, stream: u8, primitives: &Primitives) -> Option<Self> {
        state.feedback.as_ref()?;
        let vertices_each = primitives.list.class.vertices();
        let gather = |layout: &BufferLayout| {
            let mut buffer = Vec::new();
            if layout.stream == stream {
                crate::fault::reserve_or_unwind(
                    &mut buffer,
                    primitives.len() * vertices_each * layout.words.len(),
                );
                for (corners, _) in primitives.iter() {
                    for vertex in
                        corners[..vertices_each].iter().map(|&at| &primitives.vertices[at as usize / 4..])
                    {
                        buffer.extend(layout.words.iter().map(|word| vertex[word.unwrap_or(0)]));
                    }
                }
            }
            buffer
        };
        let buffers: Vec<_> = state.routines.shape.captured.iter().map(gather).collect();
        let is_any = buffers.iter().any(|buffer| !buffer.is_empty());
        is_any.then(|| Self {
            state: state.clone(),
            stream,
            primitives: primitives.len(),
            vertices_each,
            buffers,
        })
    }

    /// Appends as many whole primitives as fit in all the buffers of the stream.
    pub fn commit(self) {
        let Some(Cursors(progress)) = self.state.feedback.as_deref() else { return };
        let mut progress = progress.lock();
        let bytes_each = |buffer: &Vec<u32>| 4 * buffer.len() / self.primitives;
        let room = progress.free.iter().zip(&self.buffers);
        let room = room.filter_map(|(free, words)| free.len().checked_div(bytes_each(words)));
        let written = room.fold(self.primitives, usize::min);
        let layouts = &self.state.routines.shape.captured;
        for ((free, buffer), layout) in progress.free.iter_mut().zip(&self.buffers).zip(layouts) {
            let bytes = written * bytes_each(buffer);
            let copy = |words: Range<usize>| {
                let (to, from) = (free.start + 4 * words.start, &buffer[words]);
                // SAFETY: the words are within the free range, which the cursors' maker vouches for.
                unsafe {
                    std::ptr::copy_nonoverlapping(from.as_ptr().cast(), to as *mut u8, size_of_val(from))
                };
            };
            if layout.words.contains(&None) {
                let kept = (0..bytes / 4).zip(layout.words.iter().cycle()).filter(|(_, word)| word.is_some());
                kept.for_each(|(index, _)| copy(index..index + 1));
            } else if bytes > 0 {
                copy(0..bytes / 4);
            }
            free.start += bytes;
        }
        progress.vertices[usize::from(self.stream)] += (written * self.vertices_each) as u64;
        let counters = &self.state.counters;
        counters.add(Counter::PrimitivesWritten(self.stream), || written);
        counters.add(Counter::StreamOverflow(self.stream), || self.primitives - written);
        counters.add(Counter::Overflow, || self.primitives - written);
    }
}
