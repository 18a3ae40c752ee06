//! What a bug in the driver looks like from outside: one line on standard error, and a lost context.

use std::panic::Location;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{LazyLock, Once};

/// Prints each panic, unless it is from the same place as the one before. The library has its own copy of
/// `std`, so a host written in Rust keeps its hook.
pub fn report_panics() {
    static LAST_PLACE: AtomicUsize = AtomicUsize::new(0);
    static HOOKED: Once = Once::new();
    HOOKED.call_once(|| {
        std::panic::set_hook(Box::new(|panic| {
            let place = panic.location().unwrap_or(Location::caller());
            let address = std::ptr::from_ref(place) as usize;
            if LAST_PLACE.swap(address, Ordering::Relaxed) != address {
                options::warn(&format!(
                    "internal error at {place}: {}",
                    panic.payload_as_str().unwrap_or("?")
                ));
            }
        }));
    });
}

/// Panics the first time that the site which `TILEGL_FAULT` names is reached, so that a program can
/// rehearse the loss of a context.
pub fn inject(site: &str) {
    static CHOSEN: LazyLock<Option<String>> = LazyLock::new(|| std::env::var("TILEGL_FAULT").ok());
    static HAS_FIRED: AtomicBool = AtomicBool::new(false);
    if CHOSEN.as_deref() == Some(site) && !HAS_FIRED.swap(true, Ordering::Relaxed) {
        panic!("TILEGL_FAULT={site}");
    }
}

/// For a task, which has no call to return `GL_OUT_OF_MEMORY` from: it unwinds where `Vec` would abort.
#[inline]
pub fn reserve_or_unwind<T>(elements: &mut Vec<T>, additional: usize) {
    #[cold]
    fn grow<T>(elements: &mut Vec<T>, additional: usize) {
        assert!(elements.try_reserve(additional).is_ok(), "there is no memory for queued rendering");
    }

    if elements.capacity() - elements.len() < additional {
        grow(elements, additional);
    }
}
