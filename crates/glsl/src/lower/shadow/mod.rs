//! Instruments a shader to find undefined behaviour (docs/checking.md).
//!
//! Beside each word of a value runs its *taint*: zero, or the number of the *site* that made it undefined, such as
//! the read of an unset variable or a `sqrt` of a negative. Taints follow values through operations, variables,
//! varyings and shared memory, under the same masks. Only a taint that reaches a *sink* (an output, a branch or an
//! address) is a finding, so a masked lane or a value that is not chosen makes none. Taints are ordinary IR, so
//! those that are constant fold away. No value depends on a taint, which keeps the picture the same.

mod control;
mod domain;
mod interface;
mod memory;
mod places;
mod precision;
mod propagate;
mod resources;
mod sanitizer;

use jit::{I32, Var, unlikely};
use rustc_hash::FxHashMap;

pub use self::places::PlaceShadow;
pub use self::sanitizer::*;
use super::{Lowerer, Words};
use crate::types::Precision;
use crate::{Expr, Module, Position, Scalar, VariableId};

/// An expression that has been evaluated.
#[derive(Clone)]
pub struct Operand {
    words: Words,
    /// One for each word.
    taints: Words,
    scalar: Scalar,
    /// None for a literal or a `bool`, which takes no part in deciding the precision of an operation.
    precision: Option<Precision>,
}

pub struct Shadow<'h> {
    sanitizer: &'h dyn Sanitizer,
    /// What the innermost open expression has evaluated so far.
    operands: Vec<Operand>,
    /// Where that expression is.
    at: Position,
    /// The taints of the result of each function being inlined.
    results: Vec<Vec<Var<I32>>>,
    /// Where a texture or image function leaves the taint of its texel, from inside the choice of its sampler.
    texel: Var<I32>,
    /// Where each output is assigned, or None if it is in several places.
    assignments: FxHashMap<VariableId, Option<Position>>,
    habits: memory::Habits,
}

impl<'h> Shadow<'h> {
    pub fn new(sanitizer: &'h dyn Sanitizer, module: &Module) -> Box<Self> {
        Box::new(Self {
            sanitizer,
            operands: Vec::new(),
            at: 0,
            results: Vec::new(),
            texel: Var::new(clean()),
            assignments: FxHashMap::default(),
            habits: memory::Habits::of(module),
        })
    }
}

fn clean() -> I32 {
    I32::splat(0)
}

/// The taint of something that is made of two others.
fn join(a: I32, b: I32) -> I32 {
    match (a.as_const(), b.as_const()) {
        (Some(0), _) => b,
        (_, Some(0)) => a,
        _ if a == b => a,
        _ => a.max(b),
    }
}

fn join_all(taints: impl IntoIterator<Item = I32>) -> I32 {
    taints.into_iter().fold(clean(), join)
}

/// The mask of the taints that do harm in a branch or an address. A NaN compares as false, and programs rely on that.
fn is_arbitrary(taint: I32) -> I32 {
    taint.gt(Hazard::Unset.rank())
}

/// Records `act`, as rare code, for each distinct taint and those of `lanes` in which it names a site. Beyond the
/// first few, the taints are joined.
fn for_each_taint(taints: &[I32], lanes: I32, act: &dyn Fn(I32, I32)) {
    const MAX_APART: usize = 4;
    let mut distinct = Words::new();
    for &taint in taints.iter().filter(|taint| taint.as_const().is_none_or(|known| known > 0)) {
        match distinct.get(MAX_APART - 1) {
            _ if distinct.contains(&taint) => {}
            Some(&last) => distinct[MAX_APART - 1] = join(last, taint),
            None => distinct.push(taint),
        }
    }
    let any = join_all(distinct.iter().copied()).gt(0) & lanes;
    if any.as_const() != Some(0) {
        unlikely(any.any(), || distinct.into_iter().for_each(|taint| act(taint, taint.gt(0) & lanes)));
    }
}

/// Where a site goes wrong in one component, and the values that show how.
struct Fault {
    lanes: I32,
    values: Words,
}

impl Fault {
    fn new(lanes: I32, values: &[I32]) -> Self {
        Self { lanes, values: values.into() }
    }
}

impl<'a, 'h> Lowerer<'a, 'h> {
    fn shadow(&self) -> &Shadow<'h> {
        self.shadow.as_deref().expect("the shader is being checked")
    }

    fn shadow_mut(&mut self) -> &mut Shadow<'h> {
        self.shadow.as_deref_mut().expect("the shader is being checked")
    }

    fn sanitizer(&self) -> &'h dyn Sanitizer {
        self.shadow().sanitizer
    }

    /// [`Self::expr`] in a shader that is being checked. It adds the result to the operands of the enclosing expression.
    #[inline(never)]
    pub(super) fn shadowed(&mut self, expr: &'a Expr) -> Words {
        let shadow = self.shadow_mut();
        let (outer, outer_at) =
            (std::mem::take(&mut shadow.operands), std::mem::replace(&mut shadow.at, expr.at));
        let words = self.value_of(expr);
        self.close(expr, &words, outer, outer_at);
        words
    }

    #[inline(never)]
    fn close(&mut self, expr: &Expr, words: &Words, outer: Vec<Operand>, outer_at: Position) {
        let operands = std::mem::replace(&mut self.shadow_mut().operands, outer);
        let result = self.follow(expr, words, operands);
        self.push(result);
        self.shadow_mut().at = outer_at;
    }

    fn push(&mut self, operand: Operand) {
        self.shadow_mut().operands.push(operand);
    }

    fn pop(&mut self) -> Operand {
        self.shadow_mut().operands.pop().expect("an expression has been evaluated")
    }

    /// The taints of the expression that was evaluated last. None unless the shader is being checked.
    #[inline(never)]
    pub(super) fn take_taints(&mut self) -> Words {
        if self.shadow.is_some() { self.pop().taints } else { Words::new() }
    }

    /// Taints each component where it has a fault. One that is undefined already keeps its cause.
    fn originate(&self, at: Position, hazard: Hazard, text: &str, faults: &[Fault], taints: &mut [I32]) {
        let each = taints.len() / faults.len().max(1);
        let is_fresh = |component: usize| taints[component * each].le(Hazard::Domain.rank());
        let lanes: Words = faults.iter().enumerate().map(|(index, it)| it.lanes & is_fresh(index)).collect();
        let any = lanes.iter().fold(I32::splat(0), |any, &lanes| any | lanes);
        if any.as_const() == Some(0) {
            return;
        }
        let site = self.sanitizer().site(at, hazard, text);
        if site == 0 {
            return;
        }
        if let [.., last] = faults
            && !last.values.is_empty()
        {
            let noted = any & self.writers();
            unlikely(noted.any(), || {
                let mut values = last.values.clone();
                for (fault, lanes) in faults.iter().zip(&lanes).rev().skip(1) {
                    values
                        .iter_mut()
                        .zip(&fault.values)
                        .for_each(|(value, &own)| *value = lanes.select(own, *value));
                }
                self.sanitizer().note(site, noted, &values);
            });
        }
        for (word, taint) in taints.iter_mut().enumerate() {
            *taint = join(*taint, lanes[word / each] & site);
        }
    }

    /// The taint of a single fault.
    fn taint_where(&self, at: Position, hazard: Hazard, text: &str, lanes: I32, values: &[I32]) -> I32 {
        let mut taint = [clean()];
        self.originate(at, hazard, text, &[Fault::new(lanes, values)], &mut taint);
        taint[0]
    }

    /// Makes a finding of any taint in `lanes`, because its value does what `text` says.
    fn reach(&self, taint: I32, lanes: I32, at: Option<Position>, text: &str) {
        self.reach_each(&[taint], lanes, at, text);
    }

    /// [`Self::reach`] for the words of a value, which may each have a cause of their own.
    fn reach_each(&self, taints: &[I32], lanes: I32, at: Option<Position>, text: &str) {
        for_each_taint(taints, lanes, &|taint, lanes| {
            let sink = if text.is_empty() { 0 } else { self.sanitizer().sink(at, text) };
            self.sanitizer().report(taint, sink, lanes);
        });
    }

    /// Makes a finding of any taint in the running lanes, whatever becomes of the value.
    fn report(&self, taint: I32) {
        self.reach(taint, self.writers(), None, "");
    }
}
