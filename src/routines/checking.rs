//! Whether routines are made with the checks of `TILEGL_CHECK`. It holds for the whole process, so no key mentions it.

use jit::Program;
use options::check::Kinds;
use options::variable;
use std::cell::Cell;
use std::sync::LazyLock;

/// The kinds of finding that are turned off. None unless the process is being checked.
pub fn kinds_off() -> Option<Kinds> {
    static OFF: LazyLock<Option<Kinds>> = LazyLock::new(|| {
        variable::is_on(variable::CHECK)
            .then(|| variable::text(variable::CHECK_OFF, str::parse).unwrap_or_default())
    });
    *OFF
}

thread_local! {
    static IS_REHEARSING: Cell<bool> = const { Cell::new(false) };
}

/// Whether the shaders that this thread lowers now are to be instrumented.
pub(super) fn is_instrumenting() -> bool {
    kinds_off().is_some() && !IS_REHEARSING.get()
}

/// Runs `generate` so that it unrolls just the loops that it would with no checks. Unrolling stops at some length
/// of routine and can change a rounding, so in a checked process a rehearsal with no checks finds where.
pub fn as_if_unchecked<T>(generate: impl Fn() -> T, program: impl Fn(&T) -> &Program) -> T {
    struct Rehearsal;
    impl Drop for Rehearsal {
        fn drop(&mut self) {
            IS_REHEARSING.set(false);
        }
    }
    if kinds_off().is_none() {
        return generate();
    }
    IS_REHEARSING.set(true);
    let rehearsal = Rehearsal;
    let growth = program(&generate()).growth();
    drop(rehearsal);
    growth.repeat(generate)
}
