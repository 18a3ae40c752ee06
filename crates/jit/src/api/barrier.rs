//! Programs that run once for each of several vectors, in step at barriers.

use super::emit;
use crate::builder::{self, Builder};
use crate::ir::Op;
use crate::phases::{self, SCRATCH_PARAM};
use crate::{FloatMode, Program, Scalar};

/// A program made by [`build_phased`].
pub struct Phased {
    /// Its fourth parameter is the address of the scratch memory, which need not be cleared.
    pub program: Program,
    pub scratch_bytes: usize,
}

/// Like [`build`](crate::build), but one call runs the code for each index below `count`, which is at least
/// one. `generate` gets three parameters and the index. Each index has local arrays of its own.
pub fn build_phased(lanes: usize, count: usize, generate: impl FnOnce([Scalar; 3], Scalar)) -> Phased {
    let _mode = FloatMode::enter();
    let graph = builder::record(Builder::new(lanes), || {
        let param = |index| Scalar(emit(Op::Param(index), []));
        generate([0, 1, 2].map(param), param(SCRATCH_PARAM));
    });
    let growth = graph.growth;
    let (code, scratch_bytes) = phases::split(&crate::schedule::schedule(graph), count);
    Phased { program: Program::new(code, growth), scratch_bytes }
}

/// Inside [`build_phased`], lets no index go on until each has got here or gone another way.
pub fn barrier() {
    emit(Op::Barrier, []);
}
