//! Records commands into batches, and batches into scenes, on the caller's thread.

mod draw;

use super::batch::{Batch, Clear, Command, Rectangle};
use super::bins::Grid;
use super::dispatch::{Dispatch, Workgroups};
use super::pool;
use super::queue::Queue;
use super::resources::Resources;
use super::scene::Scene;
use super::state::DrawState;
use super::targets::Targets;
use crate::error::GlResult;
use crate::memory::{Access, Dependencies, Fence, Storage};
use parking_lot::MutexGuard;
use std::sync::Arc;

/// The size of a batch, in plain triangles. Clipping can make 17 primitives of one, and a batch numbers them in 16 bits.
const BATCH_CAPACITY: u32 = 2048;
/// What a command or an instance costs besides its primitives, in the same unit.
const OVERHEAD: u32 = 4;
/// Bounds a batch's bins even if every primitive covers every tile.
const MAX_ITEMS: usize = 1 << 19;
const MAX_RESOURCE_BYTES: usize = 16 << 20;

/// A scene's shaded geometry should fit the last-level cache, yet give every core some.
fn batches_per_scene() -> usize {
    (2 * pool::core_count()).clamp(16, Scene::MAX_BATCHES)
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
        queue.publish(shared);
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
        self.queue.keep_pace(self.queue.lock());
        let fence = Fence { timeline: self.queue.clone(), serial: self.queue.next_serial() };
        self.recorder.open = Some((targets.clone(), fence));
        let affordable = MAX_ITEMS / Grid::of(targets).tiles.max(1);
        self.recorder.capacity = (affordable as u32).clamp(8 * OVERHEAD, BATCH_CAPACITY);
        targets.images().for_each(|image| self.uses(image.storage(), Access::Render));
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

    /// Waits as the command's batches would, for a caller that runs its shaders at once.
    pub fn wait_for_inputs(&self) {
        self.queue.help_through(self.recorder.after.geometry);
    }

    /// Ends a recording from `Queue::record_dispatch`, and starts the workgroups.
    pub fn dispatch(mut self, dispatch: Dispatch) {
        let recorder = &mut *self.recorder;
        assert!(recorder.batch.commands.is_empty(), "a dispatch has no targets to draw to");
        let Some((_, fence)) = recorder.open.take() else { return };
        let mut shared = self.queue.lock();
        let spare = shared.schedule.spare_resources.pop().unwrap_or_default();
        let resources = std::mem::replace(&mut recorder.resources, spare);
        shared.schedule.add_dispatch(Workgroups::new(dispatch), recorder.after, resources);
        self.queue.note_flushed(fence.serial);
        recorder.reset();
        self.queue.start(shared);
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
        self.queue.keep_pace(shared);
    }
}
