//! The taints of variables, and the indices that reach into them.
//!
//! A private variable has a *twin*, a second home that holds the complement of its taints. A new home is zero,
//! which so stands for [`UNSET`].

use jit::I32;

use super::{Hazard, Operand, TouchKind, UNSET, clean, is_arbitrary, join};
use crate::lower::place::{Base, Place};
use crate::lower::{Lowerer, Words};
use crate::types::Precision;
use crate::{BinaryOp, Expr, ExprKind, Module, Position, Storage, Type, UNSIZED, VariableId};

pub struct PlaceShadow<'a> {
    pub(super) expr: &'a Expr,
    /// The taint of an index that is out of range.
    pub(super) outside: I32,
    /// The taint of the indices themselves.
    pub(super) indices: I32,
    /// What the place is a part of, if that is no variable.
    value: Option<Operand>,
    /// Where an array that takes its length from its buffer is indexed, the index, and that length.
    pub(super) runtime_index: Option<(Position, [I32; 2])>,
}

/// A place as the shader writes it, less its swizzles and the indices that are not constant.
pub(super) fn name_of(module: &Module, place: &Expr) -> String {
    match &place.kind {
        ExprKind::Variable(id) => module.variable(*id).name.to_string(),
        ExprKind::Field(base, field) if let Type::Struct(structure) = &base.ty => {
            format!("{}.{}", name_of(module, base), structure.fields[*field].name)
        }
        ExprKind::Index(base, index) => {
            let index = index.as_constant().map_or(String::new(), |words| words[0].to_string());
            format!("{}[{index}]", name_of(module, base))
        }
        ExprKind::Swizzle(base, _) | ExprKind::BlockElement { member: base, .. } => name_of(module, base),
        _ => "this value".into(),
    }
}

impl<'a> Place<'a> {
    pub(super) fn shadow(&self) -> &PlaceShadow<'a> {
        self.shadow.as_deref().expect("the shader is being checked")
    }
}

impl<'a> Lowerer<'a, '_> {
    pub(in crate::lower) fn twin(&self, id: VariableId) -> usize {
        self.module.variables.len() + id.0 as usize
    }

    /// The name of a place without the index that it ends in.
    pub(super) fn name(&self, place: &Place) -> String {
        name_of(self.module, place.shadow().expr).trim_end_matches("[]").into()
    }

    /// Notes that `place` is now all of `expr`. A place that is no variable has just been evaluated.
    #[inline(never)]
    pub(in crate::lower) fn shadow_place(&mut self, place: &mut Place<'a>, expr: &'a Expr) {
        if let Some(shadow) = &mut place.shadow {
            shadow.expr = expr;
            return;
        }
        let mut value = matches!(place.base, Base::Value(_)).then(|| self.pop());
        if let (Some(value), ExprKind::Swizzle(_, picks)) = (&mut value, &expr.kind) {
            value.taints = picks.iter().map(|&pick| value.taints[usize::from(pick)]).collect();
        }
        place.shadow = Some(Box::new(PlaceShadow {
            expr,
            outside: clean(),
            indices: clean(),
            value,
            runtime_index: None,
        }));
    }

    /// Checks `index`, which has just been evaluated, and with which `expr` picks from `place` or from its blocks.
    #[inline(never)]
    pub(in crate::lower) fn check_index(&mut self, place: &mut Place<'a>, expr: &Expr, index: I32) {
        let operand = self.pop();
        let (name, taint) = (name_of(self.module, place.shadow().expr), operand.taints[0]);
        self.reach(
            taint & is_arbitrary(taint),
            self.writers(),
            Some(expr.at),
            &format!("is an index into `{name}'"),
        );
        let (what, length) = match expr.kind {
            ExprKind::BlockElement { blocks, .. } => ("the array of blocks of ", blocks),
            _ => ("", place.ty.element().map_or(1, |(_, length)| length)),
        };
        let runtime_index = (length == UNSIZED).then(|| (expr.at, [index, self.length_of(place)[0]]));
        let lanes = if length == UNSIZED { I32::splat(0) } else { index.ge_unsigned(length) & taint.eq(0) };
        let shown = super::domain::placeholder(operand.scalar);
        let text = format!("index {shown} is outside {what}`{name}', which has {length} elements");
        let outside = self.taint_where(expr.at, Hazard::Bounds, &text, lanes, &[index]);
        if let Some(shadow) = &mut place.shadow {
            (shadow.outside, shadow.indices) = (join(shadow.outside, outside), join(shadow.indices, taint));
            shadow.runtime_index = runtime_index.or(shadow.runtime_index);
        }
    }

    /// Gives each [`UNSET`] among `taints` a site.
    pub(super) fn blame_unset(&self, at: Position, text: &str, taints: &mut [I32]) {
        if taints.iter().any(|taint| taint.as_const().is_none_or(|known| known == UNSET)) {
            let site = I32::from(self.sanitizer().site(at, Hazard::Unset, text));
            taints.iter_mut().for_each(|taint| *taint = I32::eq(*taint, UNSET).select(site, *taint));
        }
    }

    /// Adds the `words` that have been loaded from `place` to the operands.
    #[inline(never)]
    pub(in crate::lower) fn shadow_load(&mut self, place: &Place, words: &Words) {
        let (shadow, name) = (place.shadow(), self.name(place));
        let (expr, variable) = (shadow.expr, shadow.expr.root_variable().map(|id| self.module.variable(id)));
        let mut taints: Words = match (&place.base, &shadow.value) {
            (_, Some(value)) => place.select(|word| value.taints[word]),
            (&Base::Variable(id), _) => {
                self.load_private(self.twin(id), place).iter().map(|&word| !word).collect()
            }
            (Base::Patch { .. }, _) => {
                self.patch_words(place).into_iter().map(|it| self.interface.load_taint(it)).collect()
            }
            (Base::Block { .. } | Base::Shared, _) => self.check_memory(place, TouchKind::Read, words, &[]),
            (Base::Uniforms | Base::Value(_), _) => words.iter().map(|_| clean()).collect(),
        };
        let why = match variable.map(|variable| variable.storage) {
            Some(Storage::BlockMember { .. }) => "nothing has written that part of its buffer",
            Some(storage) if storage.is_input() => "the stage before did not set it",
            _ => "it has not been set",
        };
        self.blame_unset(root_position(expr), &format!("`{name}' is read, but {why}"), &mut taints);
        // What lies where a wrong index was clamped to is beside the point.
        let is_outside = shadow.outside.ne(0);
        taints
            .iter_mut()
            .for_each(|taint| *taint = is_outside.select(shadow.outside, join(*taint, shadow.indices)));

        let mut result = Operand::new(place.ty, words, taints);
        result.precision = match &shadow.value {
            _ if place.ty.scalar() == Some(crate::Scalar::Bool) => None,
            Some(value) if !matches!(expr.kind, ExprKind::Field(..)) => value.precision,
            _ => Some(self.declared_precision(expr)),
        };
        // The others were checked when they were assigned.
        if variable.is_some_and(|it| !matches!(it.storage, Storage::Local | Storage::Global)) {
            self.check_stored_range(
                root_position(expr),
                &name,
                self.declared_precision(expr),
                place.ty,
                &mut result,
            );
        }
        self.push(result);
    }

    pub(super) fn check_stored_range(
        &self,
        at: Position,
        name: &str,
        precision: Precision,
        ty: &Type,
        value: &mut Operand,
    ) {
        if precision < Precision::High && ty.numeric().is_some() {
            self.check_range(at, &format!("`{name}'"), precision, value);
        }
    }

    /// Stores the taints of `value`, whose words go to `place`.
    pub(super) fn shadow_store(&mut self, at: Position, place: &Place, value: &mut Operand) {
        let (shadow, name) = (place.shadow(), self.name(place));
        self.check_stored_range(at, &name, self.declared_precision(shadow.expr), place.ty, value);
        self.report(shadow.outside);
        self.reach(shadow.indices, self.writers(), Some(at), &format!("decides where `{name}' is written"));
        match place.base {
            Base::Variable(id) => {
                let twin = self.twin(id);
                self.homes[twin].level = self.homes[id.0 as usize].level;
                self.store_private(twin, place, &value.taints.iter().map(|&taint| !taint).collect::<Words>());
                let known = self.shadow_mut().assignments.entry(id).or_insert(Some(at));
                *known = known.filter(|&other| other == at);
            }
            Base::Patch { id, .. } => {
                self.check_output(
                    self.module.variable(id),
                    0,
                    value.whole_taint(),
                    None,
                    Some(at),
                    self.writers(),
                );
                for (target, &taint) in self.patch_words(place).into_iter().zip(&value.taints) {
                    self.interface.store_taint(target, taint, self.running());
                }
                self.pass_on(&value.taints);
            }
            Base::Block { .. } | Base::Shared => {
                _ = self.check_memory(place, TouchKind::Write, &value.words, &value.taints)
            }
            Base::Uniforms | Base::Value(_) => {}
        }
    }

    /// Follows the assignment `expr`, which has stored `new`. Its operands are the old value, if it has an `op`, and
    /// the right side.
    #[inline(never)]
    pub(in crate::lower) fn shadow_assignment(&mut self, expr: &Expr, place: &Place, new: &Words) {
        let ExprKind::Assign { op, value, yields_old, .. } = &expr.kind else { return };
        let right = self.pop();
        let old: Option<(BinaryOp, Operand)> = op.map(|op| (op, self.pop()));
        let mut stored = match &old {
            Some((op, old)) => self.follow_binary(expr, *op, &value.ty, new, &[old.clone(), right]),
            None => right,
        };
        self.shadow_store(expr.at, place, &mut stored);
        stored.precision = stored.precision.map(|_| self.declared_precision(place.shadow().expr));
        self.push(old.filter(|_| *yields_old).map_or(stored, |(_, old)| old));
    }
}

/// Where the variable of a place is named.
pub(super) fn root_position(place: &Expr) -> Position {
    match &place.kind {
        ExprKind::Index(base, _) | ExprKind::Field(base, _) | ExprKind::Swizzle(base, _) => {
            root_position(base)
        }
        _ => place.at,
    }
}
