//! Branches, loops and variables. All lanes go the same way; execution masks are the generator's.

use std::marker::PhantomData;

use crate::builder;
use crate::ir::RegionKind;
use crate::{Cond, Handle};

/// A mutable variable, which carries values out of branches and around loops.
///
/// It costs nothing at run time: `get` returns the handle last `set`, merged where paths join.
/// Inside a loop, what was set before the loop is not known to be constant or uniform.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Var<T> {
    index: u32,
    handle: PhantomData<T>,
}

impl<T: Handle> Var<T> {
    /// A variable that lasts until the enclosing control closure ends.
    pub fn new(initial: T) -> Self {
        Self { index: builder::with(|builder| builder.declare(initial.value())), handle: PhantomData }
    }

    /// The current value.
    pub fn get(self) -> T {
        T::wrap(builder::with(|builder| builder.read(self.index)))
    }

    /// Replaces the value in all lanes.
    pub fn set(self, value: impl Into<T>) {
        let value = value.into().value();
        builder::with(|builder| builder.write(self.index, value));
    }
}

/// Runs `body` if `cond` holds. A closure that is known never to run is not called.
pub fn when(cond: Cond, body: impl FnOnce()) {
    one_armed(RegionKind::Arm, cond, body);
}

/// Like [`when`], for a rare case: `body` is placed out of line, pays for its own spills, and shares no
/// expression with the code around it.
pub fn unlikely(cond: Cond, body: impl FnOnce()) {
    one_armed(RegionKind::Cold, cond, body);
}

fn one_armed(kind: RegionKind, cond: Cond, body: impl FnOnce()) {
    match cond.as_const() {
        Some(true) => body(),
        Some(false) => {}
        None => {
            let skip = builder::with(|builder| builder.begin_arm(kind, !cond));
            body();
            builder::with(|builder| builder.end_when(skip));
        }
    }
}

/// Runs `then` if `cond` holds, and `otherwise` if not.
pub fn if_else(cond: Cond, then: impl FnOnce(), otherwise: impl FnOnce()) {
    match cond.as_const() {
        Some(true) => then(),
        Some(false) => otherwise(),
        None => {
            let skip = builder::with(|builder| builder.begin_arm(RegionKind::Arm, !cond));
            then();
            let first = builder::with(|builder| builder.begin_else(skip));
            otherwise();
            builder::with(|builder| builder.end_else(first));
        }
    }
}

/// Runs `body` over and over, until a [`break_if`] inside it leaves.
pub fn repeat(body: impl FnOnce()) {
    builder::with(|builder| builder.begin_loop());
    body();
    builder::with(|builder| builder.end_loop());
}

/// Leaves the innermost [`repeat`] if `cond` holds, from any depth of branches.
pub fn break_if(cond: Cond) {
    if cond.as_const() != Some(false) {
        builder::with(|builder| builder.break_if(cond));
    }
}
