//! Makes every loop end, at a point that depends on the invocation alone.
//!
//! A loop is cut once an invocation has made `limit` passes through it, counting the passes through the
//! loops inside it. Lanes enter a loop together, so in an innermost loop one scalar counts for all. A loop
//! that holds others needs a count for each lane, since lanes spend different amounts inside it.

use jit::{I32, Scalar, Var, break_if, unlikely};

use super::Lowerer;
use super::control::FrameKind;
use super::effects::Effects;
use crate::Position;

/// What one run of a loop has left.
#[derive(Clone, Copy)]
pub enum Budget {
    Innermost {
        passes_left: Var<Scalar>,
    },
    Outer {
        /// Each lane is cut when [`Lowerer::passes`] gets here.
        deadline: I32,
        /// The mask of the lanes that were.
        cut: Var<I32>,
    },
}

impl Lowerer<'_, '_> {
    /// Runs `emit`, which records a loop that has `effects`, and reports any cut afterwards.
    pub(super) fn budgeted(&mut self, effects: &Effects, emit: &mut dyn FnMut(&mut Self, Budget)) {
        let (limit, enclosing) = (self.host.loop_limit(), self.passes);
        let budget = if effects.loops {
            let passes = *self.passes.get_or_insert_with(|| Var::new(I32::splat(0)));
            Budget::Outer { deadline: passes.get() + limit.splat(), cut: Var::new(I32::splat(0)) }
        } else {
            Budget::Innermost { passes_left: Var::new(limit) }
        };
        emit(self, budget);
        self.passes = enclosing;
        let was_cut = match budget {
            Budget::Innermost { passes_left } => passes_left.get().lt(0),
            Budget::Outer { cut, .. } => cut.get().any(),
        };
        unlikely(was_cut, || self.host.report_cut_loop());
    }

    /// Pays for one pass of the loop at `at`, whose frame is at level `own`, and records `pass` for the lanes that can.
    pub(super) fn spend(
        &mut self,
        budget: Budget,
        at: Position,
        own: usize,
        effects: &Effects,
        pass: &mut dyn FnMut(&mut Self),
    ) {
        let running = self.running();
        let within = match (budget, self.passes) {
            (Budget::Outer { deadline, cut }, Some(passes)) => {
                let within = (deadline - passes.get()).gt(0);
                cut.set(cut.get() | running.and_not(within));
                self.check_cut(at, &|| !within);
                within
            }
            _ => I32::splat(-1),
        };
        if running & within != self.lanes.live {
            break_if((running & within).none());
        }
        if let Budget::Innermost { passes_left } = budget {
            passes_left.set(passes_left.get() - 1);
            self.check_cut(at, &|| passes_left.get().lt(0).to_mask());
            break_if(passes_left.get().lt(0));
        }
        if let Some(passes) = self.passes {
            passes.set(passes.get() - (running & within));
        }
        let mask = self.frames[own].mask;
        if within.as_const().is_some() {
            pass(self);
        } else if mask.pinned.is_none() {
            mask.set(mask.get() & within);
            pass(self);
        } else {
            self.undone_outside(within, effects, pass);
        }
    }

    /// Records `pass` for a loop that lanes otherwise leave together. Masking each store in its inner loops
    /// would slow them, so the lanes outside `within` get their registers back afterwards.
    fn undone_outside(&mut self, within: I32, effects: &Effects, pass: &mut dyn FnMut(&mut Self)) {
        let cells = effects.written.iter().flat_map(|id| &self.homes[id.0 as usize].cells);
        let before: Vec<_> = cells.map(|&cell| (cell, cell.stored())).collect();
        self.framed(FrameKind::Budget, within, pass);
        before.into_iter().for_each(|(cell, old)| cell.set(within.select(cell.stored(), old)));
    }
}
