//! Records commands into batches, and batches into scenes, on the caller's thread.

use super::assembly::Span;
use super::batch::{Batch, Clear, Command, Constants, DrawPart, IndexList, Rectangle};
use super::bins::Grid;
use super::dispatch::{Dispatch, Workgroups};
use super::pool;
use super::queue::Queue;
use super::resources::Resources;
use super::state::DrawState;
use super::targets::Targets;
use super::topology::Topology;
use crate::error::GlResult;
use crate::memory::{Access, Dependencies, Fence, Storage};
use parking_lot::MutexGuard;
use std::ops::Range;
use std::sync::Arc;

/// The size of a batch, in plain triangles. Clipping can make 17 primitives of one, and a batch numbers them in 16 bits.
const BATCH_CAPACITY: u32 = 2048;
/// What a command or an instance costs besides its primitives, in the same unit.
const OVERHEAD: u32 = 4;
/// Bounds a batch's bins even if every primitive covers every tile.
const MAX_ITEMS: usize = 1 << 19;
/// How many scenes and dispatches may be queued before the caller helps.
const MAX_PENDING: usize = 3;
const MAX_RESOURCE_BYTES: usize = 16 << 20;

/// A scene's shaded geometry should fit the last-level cache, yet give every thread some.
fn batches_per_scene() -> usize {
    16.max(2 * pool::thread_count())
}

/// Consecutive elements that make primitives of one mode.
#[derive(Clone)]
pub struct Run {
    pub topology: Topology,
    pub elements: Range<u32>,
    pub first_id: u32,
}

impl Run {
    fn primitives(&self) -> u32 {
        self.topology.primitives(self.elements.len() as u32)
    }

    pub(super) fn span(&self, primitives: Range<u32>) -> Span {
        Span { topology: self.topology, elements: self.elements.clone(), primitives, first_id: self.first_id }
    }
}

/// The runs are all of one class.
#[derive(Clone, Copy)]
pub struct DrawCall<'a> {
    pub state: &'a Arc<DrawState>,
    pub constants: Constants,
    pub indices: Option<IndexList>,
    pub runs: &'a [Run],
    pub instances: u32,
}

#[derive(Default)]
pub(super) struct Recorder {
    /// The targets and the fence of the work since the last flush, if there is any.
    open: Option<(Arc<Targets>, Fence)>,
    resources: Resources,
    after: Dependencies,
    /// The addresses of some of the storage that `resources` has for reading.
    recently_read: [[usize; 32]; 2],
    batch: Batch,
    capacity: u32,
    load: u32,
    has_sealed_scene: bool,
}

impl Recorder {
    /// The fence of the work since the last flush, if there is any.
    pub fn fence(&self) -> Option<Fence> {
        self.open.as_ref().map(|(_, fence)| fence.clone())
    }

    /// Schedules all that was recorded, but calls no workers.
    pub fn flush(&mut self, queue: &Arc<Queue>) {
        let Some((targets, fence)) = self.open.take() else { return };
        let mut shared = queue.lock();
        let schedule = &mut shared.schedule;
        if !self.batch.commands.is_empty() {
            let spare = schedule.spare_batches.pop().unwrap_or_default();
            schedule.add(&targets, std::mem::replace(&mut self.batch, spare), self.after);
        }
        let spare = schedule.spare_resources.pop().unwrap_or_default();
        schedule.seal(&targets, self.after, Some(std::mem::replace(&mut self.resources, spare)));
        queue.note_flushed(fence.serial);
        queue.publish(&shared);
        self.reset();
    }

    fn reset(&mut self) {
        self.after = Dependencies::default();
        (self.recently_read, self.load, self.has_sealed_scene) = (Default::default(), 0, false);
    }
}

pub struct Recording<'a> {
    queue: &'a Arc<Queue>,
    recorder: MutexGuard<'a, Recorder>,
}

impl<'a> Recording<'a> {
    pub(super) fn begin(
        queue: &'a Arc<Queue>,
        recorder: MutexGuard<'a, Recorder>,
        targets: &Arc<Targets>,
    ) -> Self {
        let mut recording = Self { queue, recorder };
        let recorder = &*recording.recorder;
        let continues = recorder.open.as_ref().is_some_and(|(open, _)| Arc::ptr_eq(open, targets));
        if !continues || recorder.has_sealed_scene || recorder.resources.bytes > MAX_RESOURCE_BYTES {
            recording.restart(targets);
        }
        recording
    }

    #[cold]
    fn restart(&mut self, targets: &Arc<Targets>) {
        self.recorder.flush(self.queue);
        self.keep_pace();
        let fence = Fence { timeline: self.queue.clone(), serial: self.queue.next_serial() };
        self.recorder.open = Some((targets.clone(), fence));
        let affordable = MAX_ITEMS / Grid::of(targets).tiles.max(1);
        self.recorder.capacity = (affordable as u32).clamp(8 * OVERHEAD, BATCH_CAPACITY);
        targets.images().for_each(|image| self.uses(image.storage(), Access::Render));
    }

    /// Starts the scheduled work, and helps while there is too much of it.
    fn keep_pace(&self) {
        self.queue.start();
        self.queue.help_until(|schedule| schedule.pending() < MAX_PENDING);
    }

    /// Copies and uses last for as long as this stays the same.
    pub fn serial(&self) -> u64 {
        self.queue.next_serial()
    }

    /// The address of a copy, past whose end a whole vector can be loaded.
    #[inline]
    pub fn copy<T: bytemuck::Pod>(&mut self, elements: &[T]) -> GlResult<usize> {
        self.recorder.resources.copy(&[], bytemuck::cast_slice(elements))
    }

    /// Like [`Self::copy`], for `header` and `elements` one after the other.
    #[inline]
    pub fn copy_with_header<T: bytemuck::Pod>(
        &mut self,
        header: &impl bytemuck::Pod,
        elements: &[T],
    ) -> GlResult<usize> {
        self.recorder.resources.copy(bytemuck::bytes_of(header), bytemuck::cast_slice(elements))
    }

    /// Keeps the storage alive, and the caller from changing it, until the command is done. The command waits
    /// for flushed work whose use conflicts, except that its vertices are not held up by [`Access::Render`].
    #[inline]
    pub fn uses(&mut self, storage: &Storage, access: Access) {
        let Recorder { open: Some((_, fence)), resources, recently_read, after, .. } = &mut *self.recorder
        else {
            return;
        };
        if access == Access::Read {
            let hash = storage.address().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (usize::BITS - 6);
            if std::mem::replace(&mut recently_read.as_flattened_mut()[hash], storage.address())
                == storage.address()
            {
                return;
            }
        }
        // Storage that is new to the queue may be one of a stream of replacements.
        if storage.mark(fence, access, after) && access == Access::Read {
            resources.bytes += storage.len() / 4;
        }
        resources.retain(storage);
    }

    /// Ends a recording from `Queue::record_dispatch`, and starts the workgroups.
    #[allow(dead_code, reason = "compute shaders are its first user")]
    pub fn dispatch(mut self, dispatch: Dispatch) {
        let recorder = &mut *self.recorder;
        assert!(recorder.batch.commands.is_empty(), "a dispatch has no targets to draw to");
        let Some((_, fence)) = recorder.open.take() else { return };
        let mut shared = self.queue.lock();
        let spare = shared.schedule.spare_resources.pop().unwrap_or_default();
        let resources = std::mem::replace(&mut recorder.resources, spare);
        shared.schedule.add_dispatch(Workgroups::new(dispatch), recorder.after, resources);
        self.queue.note_flushed(fence.serial);
        self.queue.publish(&shared);
        drop(shared);
        recorder.reset();
        self.queue.start();
    }

    pub fn clear(&mut self, clear: Clear) {
        self.uses(clear.image.storage(), Access::Render);
        self.make_room(OVERHEAD);
        self.recorder.batch.commands.push(Command::Clear(Box::new(clear)));
    }

    /// # Safety
    /// As for [`Self::draw`].
    pub unsafe fn rectangle(&mut self, state: &Arc<DrawState>, rectangle: Rectangle) {
        self.recorder.resources.bytes += rectangle.bitmap.as_ref().map_or(0, |bitmap| bitmap.bytes());
        self.make_room(OVERHEAD);
        let batch = &mut self.recorder.batch;
        let state = batch.state_index(state);
        batch.commands.push(Command::Rectangle { state, rectangle: Box::new(rectangle) });
    }

    /// # Safety
    /// The state's routines were generated for these targets and constants, its areas lie within the targets,
    /// and every address that they or the indices lead to was copied or used under this serial number.
    pub unsafe fn draw(&mut self, call: &DrawCall) {
        let Some(first) = call.runs.first() else { return };
        let weight = call.state.weight(first.topology.class());
        let primitives: u64 = call.runs.iter().map(|run| u64::from(run.primitives())).sum();
        let each = primitives * u64::from(weight) + u64::from(OVERHEAD);
        if primitives == 0 {
            return;
        }
        if each > u64::from(self.recorder.capacity / 2) {
            return (0..call.instances).for_each(|instance| self.draw_in_parts(call, weight, instance));
        }
        let mut instance = 0;
        while instance < call.instances {
            self.make_room(each as u32);
            let recorder = &mut *self.recorder;
            let more = (call.instances - instance - 1).min((recorder.capacity - recorder.load) / each as u32);
            recorder.load += more * each as u32;
            let first_span = recorder.batch.spans.len();
            let runs = call.runs.iter().filter(|run| run.primitives() > 0);
            recorder.batch.spans.extend(runs.map(|run| run.span(0..run.primitives())));
            self.add_part(call, first_span, instance..instance + more + 1);
            instance += more + 1;
        }
    }

    fn draw_in_parts(&mut self, call: &DrawCall, weight: u32, instance: u32) {
        let mut first_span = self.recorder.batch.spans.len();
        for run in call.runs {
            let mut rest = 0..run.primitives();
            while !rest.is_empty() {
                let Recorder { capacity, load, .. } = *self.recorder;
                let (wanted, room) = (rest.len() as u32, capacity.saturating_sub(load) / weight);
                // A run is split only if it is long, which keeps most stipple patterns whole.
                if load > 0 && room < wanted.min(capacity / weight / 2 + 1) {
                    self.add_part(call, first_span, instance..instance + 1);
                    self.end_batch();
                    first_span = 0;
                    continue;
                }
                let count = wanted.min(room.max(1));
                self.recorder.batch.spans.push(run.span(rest.start..rest.start + count));
                self.recorder.load += count * weight;
                rest.start += count;
            }
        }
        self.add_part(call, first_span, instance..instance + 1);
    }

    fn add_part(&mut self, call: &DrawCall, first_span: usize, instances: Range<u32>) {
        let batch = &mut self.recorder.batch;
        let spans = first_span..batch.spans.len();
        if !spans.is_empty() {
            let DrawCall { constants, indices, .. } = *call;
            let state = batch.state_index(call.state);
            batch.commands.push(Command::Draw(DrawPart { state, constants, indices, spans, instances }));
        }
    }

    /// Takes up `load` of a batch that has room for it.
    fn make_room(&mut self, load: u32) {
        if self.recorder.load + load > self.recorder.capacity {
            self.end_batch();
        }
        self.recorder.load += load;
    }

    fn end_batch(&mut self) {
        let Recorder { open: Some((targets, _)), batch, load, has_sealed_scene, after, .. } =
            &mut *self.recorder
        else {
            return;
        };
        let mut shared = self.queue.lock();
        let schedule = &mut shared.schedule;
        let spare = schedule.spare_batches.pop().unwrap_or_default();
        if schedule.add(targets, std::mem::replace(batch, spare), *after) >= batches_per_scene() {
            schedule.seal(targets, *after, None);
            *has_sealed_scene = true;
        }
        *load = 0;
        self.queue.publish(&shared);
        drop(shared);
        self.keep_pace();
    }
}
