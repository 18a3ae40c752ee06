use super::*;
use crate::format::{Base, Format, Layout};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};

/// A queue whose work is done just when somebody waits for it.
#[derive(Default)]
struct LazyQueue {
    completed: AtomicU64,
}

impl Timeline for LazyQueue {
    fn has_completed(&self, serial: u64) -> bool {
        self.completed.load(SeqCst) >= serial
    }

    fn nudge(self: Arc<Self>) {}

    fn wait_for(self: Arc<Self>, serial: u64, _: Unflushed) {
        self.completed.fetch_max(serial, SeqCst);
    }
}

fn queue_use(queue: &Arc<LazyQueue>, serial: u64, storage: &Storage, access: Access) -> Dependencies {
    let mut dependencies = Dependencies::default();
    storage.mark(&Fence { timeline: queue.clone(), serial }, access, &mut dependencies);
    dependencies
}

#[test]
fn a_read_waits_only_for_writes() {
    let (queue, storage) = (Arc::default(), Storage::zeroed(8).unwrap());
    queue_use(&queue, 1, &storage, Access::Render);
    queue_use(&queue, 2, &storage, Access::Read);
    assert_eq!(*storage.read(), [0; 8]);
    assert_eq!(queue.completed.load(SeqCst), 1);
    storage.write().fill(1);
    assert_eq!(queue.completed.load(SeqCst), 2);
}

#[test]
fn queued_work_keeps_a_replaced_allocation_and_other_handles_can_follow() {
    let (queue, mut owner) = (Arc::default(), Storage::from_bytes(&[1, 2, 3]).unwrap());
    let mut queued = owner.clone();
    queue_use(&queue, 1, &queued, Access::Read);
    owner.overwrite(1..2)[1] = 9;
    assert_eq!(queue.completed.load(SeqCst), 0);
    assert_eq!([&*queued.read(), &*owner.read()], [[1, 2, 3], [1, 9, 3]]);
    assert!(queued.is_same(&owner));
    assert_eq!(queued.pin().storage().address(), owner.address());
    queued.follow();
    assert_eq!(*queued.read(), [1, 9, 3]);
}

#[test]
fn pinned_storage_waits_rather_than_moves() {
    let (queue, mut owner) = (Arc::default(), Storage::from_bytes(&[1, 2]).unwrap());
    let (pin, address) = (owner.pin().clone(), owner.address());
    queue_use(&queue, 1, &owner, Access::Read);
    owner.overwrite(0..2).fill(7);
    assert_eq!((&*pin.storage().read(), queue.completed.load(SeqCst)), (&[7, 7][..], 1));
    let queued = pin.storage().clone();
    drop(pin);
    queue_use(&queue, 2, &queued, Access::Read);
    owner.discard(0..2);
    assert_ne!(owner.address(), address);
}

#[test]
fn work_depends_only_on_conflicting_work() {
    let (queue, storage) = (Arc::default(), Storage::zeroed(8).unwrap());
    let after = |geometry, all| Dependencies { geometry, all, targets: 0 };
    assert_eq!(queue_use(&queue, 1, &storage, Access::Read), after(0, 0));
    assert_eq!(queue_use(&queue, 2, &storage, Access::Read), after(0, 0));
    assert_eq!(queue_use(&queue, 4, &storage, Access::Render), after(0, 2));
    assert_eq!(queue_use(&queue, 5, &storage, Access::Render), Dependencies { targets: 4, ..after(0, 2) });
    assert_eq!(queue_use(&queue, 6, &storage, Access::Read), after(0, 5));
    assert_eq!(queue_use(&queue, 8, &storage, Access::Write), after(6, 6));
    assert_eq!(queue_use(&queue, 10, &storage, Access::Read), after(8, 8));
    assert_eq!(queue.completed.load(SeqCst), 0);
    assert_eq!(queue_use(&Arc::default(), 1, &storage, Access::Read), after(0, 0));
    assert_eq!(queue.completed.load(SeqCst), 8);
}

#[test]
fn threads_never_see_half_a_write_and_opposite_copies_end() {
    let pair = [1, 2].map(|byte| Storage::from_bytes(&[byte; 512]).unwrap());
    std::thread::scope(|scope| {
        for (source, destination) in [(&pair[0], &pair[1]), (&pair[1], &pair[0])] {
            scope.spawn(move || {
                for _ in 0..200 {
                    let (reader, mut writer) = destination.write_from(source);
                    assert!(reader.iter().all(|&byte| byte == reader[0]));
                    writer.iter_mut().for_each(|byte| *byte = reader[0].wrapping_add(1));
                }
            });
        }
    });
}

#[test]
fn an_imported_image_has_its_own_stride_and_outlives_its_handles() {
    let lender = Storage::zeroed(4 * 80).unwrap();
    let (alive, format) = (Arc::new(()), Format::new(Layout::Rgba8, Base::Rgba));
    // SAFETY: storage has the alignment and the slack, and the clone keeps it alive.
    let storage =
        unsafe { Storage::imported(lender.address(), 320, Box::new((lender.clone(), alive.clone()))) };
    let over = |stride| Image::with_stride(storage.clone().unwrap(), 0, format, Extent::flat(3, 3), stride);
    assert!(over(12).is_err() && over(18).is_err() && over(96).is_err());
    let (queue, mut image) = (Arc::default(), over(80).unwrap());
    drop(storage);
    queue_use(&queue, 1, image.storage(), Access::Read);
    image.overwrite(true).row(2, 0, 0).fill(5);
    assert_eq!(Arc::strong_count(&alive), 2);
    drop(image);
    assert_eq!(Arc::strong_count(&alive), 1);
    assert_eq!(lender.read()[159..173], [0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 0]);
}

#[test]
fn a_view_of_some_layers_sees_writes_to_the_whole() {
    let extent = Extent { layers: 4, ..Extent::flat(2, 2) };
    let (queue, mut whole) =
        (Arc::default(), Image::new(Format::new(Layout::R8, Base::Red), extent).unwrap());
    let view = whole.pinned().layers(1..3);
    queue_use(&queue, 1, whole.storage(), Access::Read);
    whole.overwrite(false).row(1, 2, 0).fill(3);
    assert_eq!(view.read().row(1, 1, 0), [3, 3]);
}
