//! Taints in branches and calls, and the control flow that is undefined by itself.

use jit::{I32, Var};

use super::{Hazard, Operand, clean, is_arbitrary, join};
use crate::lower::facts::takes_derivatives;
use crate::lower::place::Place;
use crate::lower::{Lowerer, Words};
use crate::types::Precision;
use crate::{Direction, Expr, ExprKind, Function, Parameter, Position, Scalar, Stage};

/// The taints of the two arms of a `?:`, and the highest precision in them.
#[derive(Default)]
pub struct Arms {
    taints: Vec<Var<I32>>,
    precision: Option<Precision>,
}

/// The mask of the pixels whose whole quad is in `mask`.
fn whole_quads(mask: I32) -> I32 {
    let pairs = mask & mask.permute([1, 0, 3, 2]);
    pairs & pairs.swap_groups()
}

impl<'a> Lowerer<'a, '_> {
    /// Evaluates what a branch, a loop or a `switch` decides by.
    pub(in crate::lower) fn decision(&mut self, expr: &'a Expr) -> I32 {
        let word = self.expr(expr)[0];
        if let [taint] = self.take_taints()[..] {
            self.check_decision(expr.at, taint);
        }
        word
    }

    #[inline(never)]
    fn check_decision(&self, at: Position, taint: I32) {
        self.reach(taint & is_arbitrary(taint), self.writers(), Some(at), "decides a branch");
    }

    /// After the condition of a `?:` has been evaluated. Arms that only give a value just hand its taint on.
    #[inline(never)]
    pub(in crate::lower) fn begin_arms(&mut self, [condition, if_true, if_false]: &[Expr; 3]) -> Arms {
        let [taint] = self.take_taints()[..] else { return Arms::default() };
        if taint.as_const() != Some(0) && !self.survey.of_exprs([if_true, if_false]).is_pure() {
            self.check_decision(condition.at, taint);
        }
        let taint = taint & is_arbitrary(taint);
        Arms { taints: (0..if_true.ty.words()).map(|_| Var::new(taint)).collect(), precision: None }
    }

    /// After the arm that the lanes of `mask` take has been evaluated.
    #[inline(never)]
    pub(in crate::lower) fn end_arm(&mut self, arms: &mut Arms, mask: I32) {
        if self.shadow.is_some() {
            let value = self.pop();
            arms.precision = arms.precision.max(value.precision);
            arms.taints
                .iter()
                .zip(value.taints)
                .for_each(|(all, taint)| all.set(join(all.get(), taint & mask)));
        }
    }

    #[inline(never)]
    pub(in crate::lower) fn end_arms(&mut self, arms: Arms, arm: &Expr, words: &Words) {
        if self.shadow.is_some() {
            let taints = arms.taints.into_iter().map(Var::get).collect();
            self.push(Operand { precision: arms.precision, ..Operand::new(&arm.ty, words, taints) });
        }
    }

    /// Gives the parameters, which have been declared, the taints of the arguments that were loaded for them.
    #[inline(never)]
    pub(in crate::lower) fn shadow_entry(&mut self, function: &Function) {
        for parameter in function.parameters.iter().rev().filter(|it| it.direction != Direction::Out) {
            let (mut value, variable) = (self.pop(), self.module.variable(parameter.variable));
            let precision = variable.precision.unwrap_or(Precision::High);
            self.check_stored_range(self.shadow().at, &variable.name, precision, &variable.ty, &mut value);
            let twin = self.twin(parameter.variable);
            value
                .taints
                .iter()
                .enumerate()
                .for_each(|(word, &taint)| self.homes[twin].initialize(word, !taint));
        }
        let words = function.result.words();
        let text = format!("`{}' ends without returning a value", function.name);
        let site = if words == 0 { 0 } else { self.sanitizer().site(function.at, Hazard::Unset, &text) };
        self.shadow_mut().results.push((0..words).map(|_| Var::new(site.into())).collect());
    }

    /// After the value that the lanes of `mask` return has been evaluated.
    #[inline(never)]
    pub(in crate::lower) fn shadow_return(&mut self, mask: I32) {
        let taints = self.take_taints();
        let results = self.shadow.iter().flat_map(|shadow| shadow.results.last()).flatten();
        results.zip(taints).for_each(|(result, taint)| result.set(mask.select(taint, result.get())));
    }

    /// Copies the taints of an `out` parameter, which holds `words`, to its argument.
    #[inline(never)]
    pub(in crate::lower) fn shadow_copy_out(
        &mut self,
        function: &Function,
        parameter: &Parameter,
        place: &Place,
        words: &Words,
    ) {
        let (twin, variable) =
            (&self.homes[self.twin(parameter.variable)], self.module.variable(parameter.variable));
        let mut taints: Words = (0..words.len()).map(|word| !twin.read(word)).collect();
        let text =
            format!("`{}' returns without setting its out parameter `{}'", function.name, variable.name);
        self.blame_unset(variable.at, &text, &mut taints);
        self.shadow_store(self.shadow().at, place, &mut Operand::new(place.ty, words, taints));
    }

    #[inline(never)]
    pub(in crate::lower) fn shadow_exit(&mut self, function: &Function, words: &Words) {
        let taints = self.shadow_mut().results.pop().into_iter().flatten().map(Var::get).collect();
        let mut result = Operand::new(&function.result, words, taints);
        let precision = function.precision.unwrap_or(Precision::High);
        result.precision = (result.scalar != Scalar::Bool).then_some(precision);
        self.check_stored_range(
            self.shadow().at,
            &format!("{}()", function.name),
            precision,
            &function.result,
            &mut result,
        );
        self.push(result);
    }

    /// The taint of `what`, which compares the pixels of a quad (GLSL 4.60 sections 6.4 and 8.14).
    pub(super) fn divergence_taint(&self, at: Position, what: &str) -> I32 {
        let (alive, running) = (self.frames[0].mask.get(), self.running());
        if running == self.lanes.live {
            return clean();
        }
        let is_bereft = if alive == self.lanes.live { I32::splat(0) } else { !whole_quads(alive) };
        let is_parted = if running == alive { I32::splat(0) } else { !(whole_quads(running) | is_bereft) };
        let causes = [
            (is_bereft, "after a `discard' that only some pixels of a 2x2 quad took"),
            (is_parted, "in divergent control flow, which only some pixels of a 2x2 quad entered"),
        ];
        let taint = |(lanes, why)| {
            self.taint_where(at, Hazard::Derivative, &format!("{what} is undefined {why}"), lanes, &[])
        };
        causes.into_iter().map(taint).fold(clean(), join)
    }

    pub(super) fn check_derivative(&self, expr: &Expr, result: &mut Operand) {
        if self.module.stage == Stage::Fragment
            && matches!(expr.kind, ExprKind::Intrinsic(..))
            && takes_derivatives(expr)
        {
            let taint = self.divergence_taint(expr.at, "a derivative");
            result.taints.iter_mut().for_each(|own| *own = join(*own, taint));
        }
    }

    pub(super) fn check_barrier(&self, at: Position) {
        let Some(arrived) = self.sanitizer().barrier(self.writers()) else { return };
        let size: u32 = self.module.layout.local_size.into_iter().flatten().product();
        let text = format!("only {{u}} of the workgroup's {size} invocations reach this barrier");
        self.report(self.taint_where(at, Hazard::Barrier, &text, arrived.ne(size), &[arrived]));
    }

    /// Reports that the loop at `at` is cut in those of `lanes` that are running.
    #[inline(never)]
    pub(in crate::lower) fn check_cut(&self, at: Position, lanes: &dyn Fn() -> I32) {
        if self.shadow.is_some() {
            let text = "this loop was cut after {u} passes; TILEGL_LOOP_LIMIT allows more";
            let limit = self.host.loop_limit().splat();
            // A limit of zero is the dispatch giving up, after other loops were cut.
            self.report(self.taint_where(at, Hazard::Loop, text, lanes() & limit.ne(0), &[limit]));
        }
    }
}
