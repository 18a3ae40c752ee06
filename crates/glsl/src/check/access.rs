//! Variables and their parts: elements, members and swizzles (GLSL 4.60 sections 5.5 to 5.7).

use super::Checker;
use super::specifier::{check_size, has_unsized};
use crate::cost::MAX_SELECTED_WORDS;
use crate::language::{Feature, Since};
use crate::library::variables::array_limit;
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::Kind;
use crate::unit::{Declaration, Initializer, Mode, Origin};
use crate::{Constness, Expr, ExprKind, MAX_TYPE_WORDS, Numeric, Type, UNSIZED, VariableId};

/// The components that a swizzle such as `xyz` picks from a vector of `rows`.
fn swizzle_picks(letters: &str, rows: u8) -> Option<Vec<u8>> {
    let first = letters.chars().next().filter(|_| letters.len() <= 4)?;
    let set = ["xyzw", "rgba", "stpq"].into_iter().find(|set| set.contains(first))?;
    letters.chars().map(|letter| set[..rows.into()].find(letter).map(|pick| pick as u8)).collect()
}

/// The variable that `array` is or is an element of, and how many indices lead from there to it.
fn array_variable(array: &Expr) -> Option<(VariableId, usize)> {
    match &array.kind {
        ExprKind::Variable(id) => Some((*id, 0)),
        ExprKind::Index(outer, _) => array_variable(outer).map(|(id, depth)| (id, depth + 1)),
        _ => None,
    }
}

impl Checker<'_> {
    /// The variable whose name was the last token.
    #[inline(never)]
    pub(super) fn use_variable(&mut self, id: VariableId) -> Expr {
        let at = self.last_at();
        self.operation_at = at;
        let indexed = self.peek().is("[") || self.peek().is(".");
        let variable = self.variable_mut(id);
        variable.usage.used = true;
        if let Some(length) = variable.ty.array_length().filter(|_| !indexed) {
            variable.usage.elements[0] = variable.usage.elements[0].max(length);
        }
        match &variable.initializer {
            Some(Initializer::Constant(words)) if variable.constant => {
                let constness = Constness { precision: variable.traits.precision, is_undefined: false };
                Expr { constness, ..Expr::constant(variable.ty.clone(), words.clone()) }
            }
            _ => Expr { at, ..Expr::new(variable.ty.clone(), ExprKind::Variable(id)) },
        }
    }

    #[inline(never)]
    pub(super) fn index(&mut self, base: Expr, index: Expr, at: Position) -> Result<Expr> {
        self.operation_at = at;
        let Some((element, length)) = base.ty.element() else {
            return Problem::Operand("[]", base.ty).at(at);
        };
        ensure!(matches!(index.ty, Type::INT | Type::UINT), at, NotInteger("an index", index.ty));
        let variable = array_variable(&base).filter(|_| base.ty.is_array());
        let reach = if index.as_constant().is_some() {
            let value = self.constant_integer(&index, "an index", at)?;
            let builtin_limit = variable.and_then(|(id, depth)| {
                let variable = self.unit.variable(id);
                array_limit(variable.origin)
                    .filter(|_| depth == usize::from(variable.is_per_vertex(self.stage)))
            });
            let bound = match length {
                UNSIZED if self.is_runtime_array(&base) => i32::MAX as u32,
                UNSIZED => builtin_limit.unwrap_or(MAX_TYPE_WORDS / element.words().max(1)),
                _ => length,
            };
            ensure!((0..bound.into()).contains(&value), at, IndexRange(value, bound.saturating_sub(1)));
            value as u32 + 1
        } else {
            let is_sized_later = self.is_runtime_array(&base) || self.is_over_patch(&base);
            ensure!(length != UNSIZED || is_sized_later, at, Unsized("an index that is not constant"));
            match element.without_arrays() {
                Type::Sampler(_) if self.has_by_version(Since::V130.or_es3()) => {
                    self.require(Feature::DYNAMIC_INDEXING, at)?;
                }
                Type::Image(_) => {
                    ensure!(!self.enforces(Since::ES), at, NotConstant("an index into an array of images"));
                }
                _ => {}
            }
            length
        };
        if let Some((id, depth)) = variable {
            let usage = &mut self.variable_mut(id).usage;
            if let Some(elements) = usage.elements.get_mut(depth) {
                *elements = reach.max(*elements);
            }
            usage.indexed_freely |= index.as_constant().is_none();
        }
        let base = if index.as_constant().is_none() { self.tabulate(base) } else { base };
        self.node(element, ExprKind::Index(base.into(), index.into()))
    }

    /// Whether `array` is the last member of a storage block, and takes its length from the buffer.
    fn is_runtime_array(&self, array: &Expr) -> bool {
        let Some(variable) = array.root_variable().map(|id| self.unit.variable(id)) else { return false };
        let last = variable.block.and_then(|block| self.unit.blocks[block].members.last());
        let is_last = last.is_some_and(|&last| self.unit.variable(last).name == variable.name);
        variable.mode == Mode::Buffer && is_last && array.ty.is_unsized()
    }

    /// Moves a large constant array to memory, where an index that varies can reach it.
    fn tabulate(&mut self, array: Expr) -> Expr {
        let ExprKind::Constant(words) = &array.kind else { return array };
        if array.ty.words() <= MAX_SELECTED_WORDS {
            return array;
        }
        let id = self.tables.get(&words.as_ptr()).copied().unwrap_or_else(|| {
            let table = Declaration::new("table".into(), array.ty.clone(), Mode::Global, self.at());
            let initializer = Some(Initializer::Constant(words.clone()));
            self.add_variable(Declaration { origin: Origin::Table, initializer, ..table })
        });
        self.tables.insert(words.as_ptr(), id);
        Expr::new(array.ty, ExprKind::Variable(id))
    }

    pub(super) fn at_length_call(&self) -> bool {
        let named =
            matches!(self.peek_ahead(1).kind, Kind::Word(word) if &**self.symbols.name(word) == "length");
        self.peek().is(".") && named && self.peek_ahead(2).is("(")
    }

    /// `.length()` on an array of `length`.
    pub(super) fn length_call(&mut self, length: u32) -> Result<Expr> {
        let at = self.at();
        self.require(Feature::ARRAY_VALUES, at)?;
        ensure!(length != UNSIZED, at, Unsized("`length'"));
        self.cursor += 2;
        let given = self.arguments()?.len();
        ensure!(given == 0, at, ArgumentCount { name: "length".into(), wanted: 0, given });
        Ok(Expr::int(length as i32))
    }

    /// A `.` and what follows it.
    #[inline(never)]
    pub(super) fn selection(&mut self, base: Expr) -> Result<Expr> {
        if self.at_length_call() {
            let Some((_, length)) = base.ty.element() else {
                return Problem::Operand("length", base.ty).at(self.at());
            };
            if !base.ty.is_array() {
                self.require(Feature::VECTOR_LENGTH, self.at())?;
            }
            // Storage blocks also brought a `length` for the arrays that linking gives a size.
            let is_implicit =
                base.ty.is_unsized() && base.root_variable().is_some() && !self.language.is_es();
            if self.is_runtime_array(&base) || (is_implicit && self.has(Since::STORAGE_BLOCKS)) {
                self.length_call(1)?;
                return self.node(Type::INT, ExprKind::RuntimeLength(base.into()));
            }
            let length = self.length_call(length)?;
            let is_plain = base.root_variable().is_some() || !may_have_effect(&base);
            return Ok(if is_plain { length } else { length.after(vec![base]) });
        }
        self.advance();
        let field = self.identifier()?;
        let name = self.symbols.name(field.symbol);
        match &base.ty {
            Type::Struct(structure)
                if let Some(index) = structure.fields.iter().position(|f| f.name == *name) =>
            {
                self.node(structure.fields[index].ty.clone(), ExprKind::Field(base.into(), index))
            }
            &Type::Numeric(vector)
                if (vector.is_vector()
                    || (vector.is_scalar() && self.has(Feature::SCALAR_SWIZZLES.since)))
                    && let Some(picks) = swizzle_picks(name, vector.rows) =>
            {
                self.swizzle(base, Numeric { rows: picks.len() as u8, ..vector }, picks)
            }
            ty => Problem::NoMember(ty.to_string().into(), name.clone()).at(field.at),
        }
    }

    /// The components of `base` that `picks` name, as a `shape`.
    pub(super) fn swizzle(&mut self, base: Expr, shape: Numeric, mut picks: Vec<u8>) -> Result<Expr> {
        if shape.is_scalar() && base.ty == Type::Numeric(shape) {
            return Ok(base);
        }
        if shape.scalar.is_64_bit() {
            picks = picks.into_iter().flat_map(|pick| [2 * pick, 2 * pick + 1]).collect();
        }
        self.node(Type::Numeric(shape), ExprKind::Swizzle(base.into(), picks))
    }

    /// Checks that `place` can be assigned, and notes that it is.
    pub(super) fn mark_written(&mut self, mut place: &Expr, at: Position) -> Result<()> {
        ensure!(!place.ty.contains_opaque(), at, BadType("what is assigned", place.ty.clone()));
        // Other drivers let a shader overwrite its own copy of an input.
        let writes_inputs = self.language.is_lenient() && !Mode::In.is_arrayed(self.stage);
        loop {
            place = match &place.kind {
                ExprKind::Variable(id) => {
                    let variable = self.variable_mut(*id);
                    ensure!(variable.origin != Origin::Table, at, NotAssignable);
                    let is_fixed =
                        variable.mode == Mode::Uniform || (variable.mode == Mode::In && !writes_inputs);
                    let writable = !variable.constant && !is_fixed && !variable.traits.memory.read_only;
                    ensure!(writable, at, ReadOnly(variable.name.clone()));
                    variable.usage.written = true;
                    return Ok(());
                }
                ExprKind::Swizzle(base, picks) => {
                    ensure!((1..picks.len()).all(|i| !picks[..i].contains(&picks[i])), at, RepeatedComponent);
                    base
                }
                ExprKind::Index(base, _) | ExprKind::Field(base, _) => base,
                ExprKind::BlockElement { member, .. } => member,
                _ => return Problem::NotAssignable.at(at),
            };
        }
    }

    /// Checks that a value of `ty` can be copied or compared as a whole.
    pub(super) fn check_whole_value(&self, ty: &Type, at: Position) -> Result<()> {
        ensure!(!has_unsized(ty), at, Unsized("using an array as a whole"));
        check_size(ty, at)?;
        if ty.is_array() { self.require(Feature::ARRAY_VALUES, at) } else { Ok(()) }
    }
}

/// Whether an operand must run even though only its type is wanted.
fn may_have_effect(expr: &Expr) -> bool {
    let mut found = expr.has_own_effect();
    expr.kind.for_each_operand(|operand| found = found || may_have_effect(operand));
    found
}
