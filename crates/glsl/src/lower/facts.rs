//! Which words of its interface a module touches, and which of its variables need memory.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};

use super::divergence::{UnsteadyDerivatives, unsteady_derivatives};
use super::effects::Survey;
use super::free_running::FreeRunning;
use crate::cost::{MAX_REGISTER_WORDS, MAX_SELECTED_WORDS};
use crate::walk::Child;
use crate::{
    Builtin, Expr, ExprKind, Intrinsic, Module, Stage, Statement, Storage, TextureOp, Type, Variable,
};

/// What is known of a module as a whole. Find it once, and lower the module any number of times.
pub struct Facts {
    pub(super) survey: Survey,
    /// Indexed by variable.
    in_memory: Vec<bool>,
    /// For each input and output, whether the code mentions each word.
    mentioned: Vec<Vec<bool>>,
    /// Whether any result depends on neighbouring pixels.
    pub needs_neighbours: bool,
    /// Whether one does even if no texture has a use for its LOD.
    pub always_needs_neighbours: bool,
    /// Whether it can write a storage buffer, an image or a counter.
    pub has_side_effects: bool,
    pub has_barriers: bool,
    pub has_loops: bool,
    /// Roughly how many instructions it comes to.
    pub cost: u64,
    /// Whether it votes, or reads anything that describes its subgroup.
    pub uses_subgroups: bool,
    pub(super) has_coherent_memory: bool,
    pub(super) free_running: FreeRunning,
    pub(super) unsteady_derivatives: UnsteadyDerivatives,
    /// Whether results could differ at another width. Lowering may find one more reason.
    reveals_width: AtomicBool,
}

impl Facts {
    pub fn new(module: &Module) -> Self {
        let words = |variable: &Variable| match variable.storage.is_input() || variable.storage.is_output() {
            true => vec![false; variable.ty.words() as usize],
            false => Vec::new(),
        };
        let mut facts = Self {
            survey: Survey::new(module),
            in_memory: module
                .variables
                .iter()
                .map(|variable| variable.ty.words() > MAX_REGISTER_WORDS)
                .collect(),
            mentioned: module.variables.iter().map(words).collect(),
            needs_neighbours: false,
            always_needs_neighbours: false,
            has_side_effects: false,
            has_barriers: false,
            has_loops: false,
            cost: 0,
            uses_subgroups: module.variables.iter().any(describes_subgroup),
            has_coherent_memory: module.variables.iter().any(|it| it.memory.coherent || it.memory.volatile),
            free_running: FreeRunning::new(module),
            unsteady_derivatives: UnsteadyDerivatives::default(),
            reveals_width: AtomicBool::new(false),
        };
        facts.note_block(module, &module.initializers);
        for function in &module.functions {
            facts.note_block(module, &function.body);
        }
        facts.cost = facts.survey.of_function(module.main).cost;
        facts.has_loops = facts.survey.of_function(module.main).loops;
        let initializers = facts.survey.of_block(&module.initializers);
        facts.has_side_effects =
            [&initializers, facts.survey.of_function(module.main)].iter().any(|effects| {
                let is_in_buffer = |&id| matches!(module.variable(id).storage, Storage::BufferMember { .. });
                effects.writes_resources || effects.written.iter().any(is_in_buffer)
            });
        if facts.needs_neighbours {
            facts.unsteady_derivatives = unsteady_derivatives(module);
        }
        // The width decides in which order the writes of different invocations interleave.
        *facts.reveals_width.get_mut() = facts.has_side_effects || facts.unsteady_derivatives.always;
        facts
    }

    /// Whether 16 lanes give the same bytes as 8. Ask after lowering the module for 8.
    pub fn may_widen(&self) -> bool {
        !self.reveals_width.load(Ordering::Relaxed)
    }

    pub(super) fn note_that_width_shows(&self) {
        self.reveals_width.store(true, Ordering::Relaxed);
    }

    /// The words of an input or output that the code mentions.
    pub fn mentioned_words(&self, variable: usize) -> impl Iterator<Item = usize> {
        self.mentioned[variable]
            .iter()
            .enumerate()
            .filter(|(_, is_mentioned)| **is_mentioned)
            .map(|(word, _)| word)
    }

    pub(super) fn is_in_memory(&self, variable: usize) -> bool {
        self.in_memory[variable]
    }

    fn note_block(&mut self, module: &Module, block: &[Statement]) {
        for statement in block {
            statement.for_each_child(|child| match child {
                Child::Expr(expr) => self.note(module, expr),
                Child::Block(inner) => self.note_block(module, inner),
            });
        }
    }

    fn note(&mut self, module: &Module, expr: &Expr) {
        if let Some(id) = expr.root_variable() {
            let (words, picks) = match &expr.kind {
                ExprKind::Swizzle(base, picks) => {
                    (self.note_place(module, base), Some((base.ty.words(), picks)))
                }
                _ => (self.note_place(module, expr), None),
            };
            let mentioned = self.mentioned[id.0 as usize].get_mut(words.start as usize..words.end as usize);
            match (mentioned, picks) {
                (Some(words), Some((size, picks)))
                    if words.len() == size as usize && !is_swizzled(expr, 1) =>
                {
                    picks.iter().for_each(|&pick| words[usize::from(pick)] = true);
                }
                (Some(words), _) => words.fill(true),
                (None, _) => {}
            }
            return;
        }
        if module.stage == Stage::Fragment && takes_derivatives(expr) {
            self.needs_neighbours = true;
            self.always_needs_neighbours |=
                !matches!(&expr.kind, ExprKind::Texture(call) if call.op == TextureOp::Sample);
        }
        if let ExprKind::Intrinsic(function, _) = expr.kind {
            use Intrinsic::*;
            self.has_barriers |= function == Barrier;
            self.uses_subgroups |= matches!(function, AnyInvocation | AllInvocations | AllInvocationsEqual);
            self.uses_subgroups |= matches!(function, Ballot | ReadInvocation | ReadFirstInvocation);
        }
        expr.kind.for_each_operand(|operand| self.note(module, operand));
    }

    /// The words of its variable that a place lies within.
    fn note_place(&mut self, module: &Module, place: &Expr) -> Range<u32> {
        let (base, start) = match &place.kind {
            ExprKind::Field(base, field) if let Type::Struct(structure) = &base.ty => {
                (base, Some(structure.field_offset(*field)))
            }
            ExprKind::Index(base, index) => {
                self.note(module, index);
                let is_sized = !base.ty.is_unsized();
                let start = index.as_constant().filter(|_| is_sized).map(|index| index[0] * place.ty.words());
                if let Some(id) = base.root_variable().filter(|_| start.is_none() && base.ty.is_array()) {
                    self.in_memory[id.0 as usize] |= module.variable(id).ty.words() > MAX_SELECTED_WORDS;
                }
                (base, start)
            }
            ExprKind::Swizzle(base, _) => (base, None),
            ExprKind::BlockElement { member, index, .. } => {
                self.note(module, index);
                (member, None)
            }
            _ => return 0..place.ty.words(),
        };
        let outer = self.note_place(module, base);
        match start.filter(|_| outer.len() == base.ty.words() as usize && !is_swizzled(base, 0)) {
            Some(start) => outer.start + start..outer.start + start + place.ty.words(),
            None => outer,
        }
    }
}

fn describes_subgroup(variable: &Variable) -> bool {
    use Builtin::{SubgroupInvocation, SubgroupMask, SubgroupSize};
    matches!(variable.storage, Storage::BuiltinInput(SubgroupSize | SubgroupInvocation | SubgroupMask(_)))
}

/// Whether this node compares neighbouring pixels, when it is in a fragment shader.
pub(super) fn takes_derivatives(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Intrinsic(function, _) => {
            use Intrinsic::*;
            matches!(function, Dfdx | DfdxCoarse | DfdxFine | Dfdy | DfdyCoarse | DfdyFine)
                || matches!(function, Fwidth | FwidthCoarse | FwidthFine)
        }
        ExprKind::Texture(call) => matches!(call.op, TextureOp::Sample | TextureOp::QueryLod),
        _ => false,
    }
}

/// Whether a place goes through more than `allowed` swizzles, after which its words are out of order.
fn is_swizzled(place: &Expr, allowed: u32) -> bool {
    match &place.kind {
        ExprKind::Swizzle(base, _) => allowed == 0 || is_swizzled(base, allowed - 1),
        ExprKind::Index(base, _) | ExprKind::Field(base, _) => is_swizzled(base, allowed),
        _ => false,
    }
}
