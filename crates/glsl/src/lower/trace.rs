//! Tells a [`Tracer`] what a shader does, step by step. Without one, nothing here records any code.
//!
//! A step only reads values that the shader computes anyway, so the shader's results stay the same.

use std::cell::RefCell;

use jit::I32;
use rustc_hash::FxHashMap;

use super::place::{Base, Place};
use super::{BufferKind, Lowerer};
use crate::{Builtin, Expr, ExprKind, Function, Position, Scalar, Storage, Type, Variable, VariableId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Input,
    Output,
    /// It reads a uniform, which has the same value each time.
    ReadUniform,
    /// It reads a storage buffer or shared memory.
    Read,
    Assign,
    /// An `if` or a loop tests its condition.
    Test,
    Switch,
    /// It enters the function that is the step's name. The fields are the parameters that it passes in.
    Call,
    Return,
    Break,
    Continue,
    Discard,
    /// The first field is the sampler or the image, and the last is what it gives or takes.
    Sample,
    ImageLoad,
    ImageStore,
    /// The last field is the value from before.
    Atomic,
    /// A statement with nothing to show, such as a barrier.
    Other,
}

/// One value of a step.
#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub ty: Type,
    /// Which of its words are recorded, if not all are. The shader does not use the others.
    pub used: Option<Vec<usize>>,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub action: Action,
    /// None outside any statement.
    pub at: Option<Position>,
    /// How many calls are open, `main` aside.
    pub depth: usize,
    /// What it acts on. Each `[]` in it stands for an index, and these are the first of the recorded words.
    pub name: String,
    pub fields: Vec<Field>,
}

/// Records code that writes down what one lane does, if it is among the `running` ones.
pub trait Tracer {
    fn step(&self, step: Step, words: &[I32], running: I32);
    /// Loops nest, and each has a [`Self::begin_pass`] between these two.
    fn begin_loop(&self);
    fn end_loop(&self);
    fn begin_pass(&self, at: Position, depth: usize, running: I32);
}

/// A longer value is cut short.
pub const MAX_TRACED_WORDS: usize = 64;

pub(super) struct Tracing<'h> {
    pub tracer: &'h dyn Tracer,
    /// The latest value of each index, by the address of its expression.
    indices: RefCell<FxHashMap<usize, I32>>,
}

impl<'h> Tracing<'h> {
    pub fn new(tracer: &'h dyn Tracer) -> Self {
        Self { tracer, indices: RefCell::default() }
    }
}

/// A step with the words to record.
#[derive(Default)]
pub struct Values {
    pub name: String,
    pub fields: Vec<Field>,
    pub words: Vec<I32>,
}

impl Values {
    pub fn with(mut self, name: &str, ty: &Type, words: &[I32]) -> Self {
        self.fields.push(Field { name: name.into(), ty: ty.clone(), used: None });
        self.words.extend(words.iter().take(MAX_TRACED_WORDS));
        self
    }

    /// Adds a scalar or a vector.
    pub fn with_vector(self, name: &str, scalar: Scalar, words: &[I32]) -> Self {
        self.with(name, &Type::Numeric(crate::Numeric { scalar, columns: 1, rows: words.len() as u8 }), words)
    }
}

fn address(expr: &Expr) -> usize {
    std::ptr::from_ref(expr) as usize
}

impl<'a> Lowerer<'a, '_> {
    fn depth(&self) -> usize {
        self.results.len().saturating_sub(1)
    }

    /// `values` is called only if there is a tracer.
    #[inline(never)]
    pub(super) fn trace(&self, action: Action, at: Option<Position>, values: &dyn Fn(&Tracing) -> Values) {
        if let Some(tracing) = &self.tracing {
            let Values { name, fields, words } = values(tracing);
            tracing.tracer.step(
                Step { action, at, depth: self.depth(), name, fields },
                &words,
                self.running(),
            );
        }
    }

    /// Lowers code that the shader does not run at this point, or that is traced in some other way.
    pub(super) fn untraced<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let tracing = self.tracing.take();
        let result = lower(self);
        self.tracing = tracing;
        result
    }

    pub(super) fn trace_index(&self, index: &Expr, value: I32) {
        self.tracing
            .iter()
            .for_each(|tracing| _ = tracing.indices.borrow_mut().insert(address(index), value));
    }

    /// Spells a place that has just been lowered.
    pub(super) fn spell(&self, place: &Expr, tracing: &Tracing) -> Values {
        let extended = |base: &Expr, suffix: &str| {
            let mut values = self.spell(base, tracing);
            values.name += suffix;
            values
        };
        match &place.kind {
            ExprKind::Variable(id) => {
                Values { name: self.module.variable(*id).name.to_string(), ..Values::default() }
            }
            ExprKind::Index(base, index) | ExprKind::BlockElement { member: base, index, .. } => {
                let is_block = matches!(place.kind, ExprKind::BlockElement { .. });
                let mut values = extended(base, if is_block { "(of block [])" } else { "[]" });
                values.words.push(tracing.indices.borrow().get(&address(index)).copied().unwrap_or(0.into()));
                values
            }
            ExprKind::Field(base, field) => match &base.ty {
                Type::Struct(structure) => extended(base, &format!(".{}", structure.fields[*field].name)),
                _ => extended(base, ""),
            },
            ExprKind::Swizzle(base, picks) => {
                let size = place.ty.scalar().map_or(1, |scalar| scalar.words() as usize);
                let letter = |&word: &u8| ['x', 'y', 'z', 'w'][usize::from(word) / size % 4];
                extended(
                    base,
                    &std::iter::once('.').chain(picks.iter().step_by(size).map(letter)).collect::<String>(),
                )
            }
            _ => Values::default(),
        }
    }

    pub(super) fn trace_store(&self, target: &Expr, at: Position, words: &[I32]) {
        self.trace(Action::Assign, Some(at), &|it| self.spell(target, it).with("", &target.ty, words));
    }

    /// The shader's own variables are not traced as they are read, since the trace has shown them set.
    pub(super) fn trace_load(&self, mut source: &'a Expr, place: &Place, words: &[I32]) {
        let action = match place.base {
            _ if self.tracing.is_none() || source.ty.contains_opaque() => return,
            Base::Uniforms | Base::Block { kind: BufferKind::Uniform, .. } => Action::ReadUniform,
            Base::Block { .. } | Base::Shared => Action::Read,
            Base::Variable(_) | Base::Patch { .. } | Base::Value(_) => return,
        };
        // A scalar is widened by a swizzle that the source does not have.
        while let ExprKind::Swizzle(base, _) = &source.kind
            && base.ty.numeric().is_some_and(|shape| shape.is_scalar())
        {
            source = base;
        }
        let words = &words[..source.ty.words() as usize];
        self.trace(action, Some(source.at), &|it| self.spell(source, it).with("", &source.ty, words));
    }

    pub(super) fn trace_value(&self, action: Action, at: Position, ty: &Type, words: &[I32]) {
        self.trace(action, Some(at), &|_| match words {
            [] => Values::default(),
            _ => Values::default().with("", ty, words),
        });
    }

    /// A constant has no position, and so what is tested is not traced if it is one.
    pub(super) fn trace_test(&self, action: Action, tested: &Expr, value: I32) {
        if tested.as_constant().is_none() {
            self.trace_value(action, tested.at, &tested.ty, &[value]);
        }
    }

    pub(super) fn trace_jump(&self, action: Action, at: Position) {
        self.trace_value(action, at, &Type::Void, &[]);
    }

    /// After a statement that is an expression, in case nothing in it was a step.
    pub(super) fn trace_statement(&self, expr: &Expr) {
        if matches!(expr.kind, ExprKind::Intrinsic(..)) {
            self.trace_jump(Action::Other, expr.at);
        }
    }

    /// Once the parameters have their values.
    pub(super) fn trace_call(&self, function: &Function, at: Position) {
        self.trace(Action::Call, Some(at), &|_| {
            let passed = function.parameters.iter().filter(|it| it.direction != crate::Direction::Out);
            passed.fold(
                Values { name: function.name.to_string(), ..Values::default() },
                |values, parameter| {
                    let Variable { name, ty, .. } = self.module.variable(parameter.variable);
                    let words = (0..MAX_TRACED_WORDS.min(ty.words() as usize))
                        .map(|it| self.read_word(parameter.variable, it));
                    values.with(name, ty, &words.collect::<Vec<_>>())
                },
            )
        });
    }

    /// The inputs or the outputs, before or after `main`.
    pub(super) fn trace_interface(&self, action: Action) {
        for (index, variable) in self.module.variables.iter().enumerate().filter(|_| self.tracing.is_some()) {
            let is_listed = match action {
                Action::Input => variable.storage.is_input() || variable.fetched,
                _ => variable.storage.is_output(),
            };
            // These have every component at hand, and are best read whole.
            let is_position = matches!(
                variable.storage,
                Storage::BuiltinInput(
                    Builtin::FragCoord
                        | Builtin::GlobalInvocationId
                        | Builtin::LocalInvocationId
                        | Builtin::WorkGroupId
                )
            );
            let mentioned = self.facts.mentioned_words(index).take(MAX_TRACED_WORDS);
            let used: Vec<usize> =
                if is_position { (0..variable.ty.words() as usize).collect() } else { mentioned.collect() };
            let word = |&word: &usize| match is_position {
                true => self.interface.input(variable, word),
                false => self.read_word(VariableId(index as u32), word),
            };
            if is_listed && !used.is_empty() {
                self.trace(action, None, &|_| Values {
                    name: variable.name.to_string(),
                    fields: vec![Field {
                        name: String::new(),
                        ty: variable.ty.clone(),
                        used: Some(used.clone()),
                    }],
                    words: used.iter().map(word).collect(),
                });
            }
        }
    }

    pub(super) fn trace_loop(&mut self, lower: &mut dyn FnMut(&mut Self)) {
        self.tracing.iter().for_each(|tracing| tracing.tracer.begin_loop());
        lower(self);
        self.tracing.iter().for_each(|tracing| tracing.tracer.end_loop());
    }

    pub(super) fn trace_pass(&self, at: Position) {
        self.tracing.iter().for_each(|tracing| tracing.tracer.begin_pass(at, self.depth(), self.running()));
    }

    pub(super) fn trace_atomic(&self, target: &Expr, old: &[I32]) {
        let scalar = target.ty.scalar().unwrap_or(Scalar::Uint);
        self.trace(Action::Atomic, Some(target.at), &|it| {
            self.spell(target, it).with_vector("value", scalar, old)
        });
    }
}
