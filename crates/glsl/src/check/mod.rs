//! Parses and checks a shader in one pass, from tokens straight to the typed tree.
//!
//! GLSL declares everything before its use, so no syntax tree is needed in between. Checking stops at
//! the first error, which is the one worth reading.
//!
//! The parser recurses on the caller's stack. Functions are `#[inline(never)]` where their locals would
//! otherwise swell the frames on that path.

mod access;
mod block;
mod block_access;
mod builtin_call;
mod call;
mod constructor;
mod conversion;
mod declaration;
mod expression;
mod feedback;
mod function;
mod initializer;
mod interface;
mod layout_qualifiers;
mod literal;
mod locations;
mod memory;
mod operators;
mod overload;
mod per_vertex;
mod precision;
mod qualifiers;
mod recursion;
mod redeclaration;
mod resources;
mod scope;
mod specifier;
mod stage_layout;
mod statement;
mod subroutine;
mod texture_call;

use rustc_hash::{FxHashMap, FxHashSet};

use self::function::Enclosing;
use self::recursion::{Call, find_recursion};
use self::scope::Scopes;
use self::stage_layout::Defaults;
use crate::fold::fold;
use crate::keywords::{classify_words, keyword_since};
use crate::language::{Feature, Language, Since};
use crate::preprocess::{Pragmas, Preprocessed};
use crate::problem::{Diagnostics, Problem, Result, ensure};
use crate::source::Position;
use crate::token::{Kind, Symbol, Symbols, Token};
use crate::unit::{Declaration, Mode, Unit, conflicting_outputs};
use crate::{
    Expr, ExprKind, FunctionId, MAX_CONSTANT_WORDS, MAX_EXPRESSION_HEIGHT, MAX_NESTING, Name, Stage, Type,
    VariableId,
};

#[derive(Clone, Copy)]
struct Identifier {
    symbol: Symbol,
    at: Position,
}

struct Checker<'a> {
    stage: Stage,
    language: Language,
    diagnostics: &'a mut Diagnostics,
    tokens: Vec<Token>,
    cursor: usize,
    symbols: Symbols,
    pragmas: Pragmas,
    scopes: Scopes,
    overloads: FxHashMap<Symbol, Vec<FunctionId>>,
    /// Every call, even one that can never run.
    call_graph: Vec<Call>,
    /// How many comma expressions have been read.
    sequences: usize,
    /// The locals of the statements being read, each of which gets a `Declare` when its statement ends.
    undeclared_locals: Vec<VariableId>,
    /// The variable for each constant array that has become a table, by its address.
    tables: FxHashMap<*const u32, VariableId>,
    unit: Unit,
    enclosing: Enclosing,
    defaults: Defaults,
    /// The size of a geometry shader's input arrays or a tessellation control shader's output arrays, once
    /// a declaration has fixed it.
    vertices: Option<u32>,
    /// The binding and offset of each atomic counter, and of each element of an array of them.
    counters: FxHashSet<(u32, u32)>,
    /// Each subroutine type, by name.
    subroutine_types: FxHashMap<Name, FunctionId>,
    /// `gl_LastFragData` has been redeclared.
    redeclares_fetch: bool,
    /// Where the operator or function is whose nodes are being made.
    operation_at: Position,
    nesting: u32,
    constant_words: usize,
}

pub fn check(stage: Stage, preprocessed: Preprocessed, diagnostics: &mut Diagnostics) -> Result<Unit> {
    let Preprocessed { mut tokens, symbols, language, pragmas } = preprocessed;
    classify_words(&mut tokens, &symbols, language);
    let scopes = Scopes::new(symbols.all().len(), stage, language);
    let mut checker = Checker {
        stage,
        language,
        diagnostics,
        tokens,
        cursor: 0,
        scopes,
        symbols,
        pragmas,
        overloads: FxHashMap::default(),
        call_graph: Vec::new(),
        sequences: 0,
        undeclared_locals: Vec::new(),
        tables: FxHashMap::default(),
        unit: Unit::default(),
        enclosing: Enclosing::default(),
        defaults: Defaults::default(),
        vertices: None,
        counters: FxHashSet::default(),
        subroutine_types: FxHashMap::default(),
        redeclares_fetch: false,
        operation_at: 0,
        nesting: 0,
        constant_words: 0,
    };
    checker.check_stage_exists()?;
    checker.translation_unit()?;
    checker.check_whole_shader()?;
    Ok(checker.unit)
}

impl Checker<'_> {
    fn check_stage_exists(&self) -> Result<()> {
        let feature = match self.stage {
            Stage::Vertex | Stage::Fragment => return Ok(()),
            // Mesa lets a desktop shader for these stages be of any version.
            Stage::TessControl | Stage::TessEvaluation | Stage::Geometry if !self.language.is_es() => {
                return Ok(());
            }
            Stage::TessControl | Stage::TessEvaluation => Feature::TESSELLATION_SHADERS,
            Stage::Geometry => Feature::GEOMETRY_SHADERS,
            Stage::Compute => Feature::COMPUTE_SHADERS,
        };
        self.require(feature, self.at())
    }

    fn translation_unit(&mut self) -> Result<()> {
        let mut initializers = Vec::new();
        while self.peek().kind != Kind::End {
            // The grammar has no empty declaration, but `};` after a function is everywhere.
            if !self.accept(";") {
                self.declaration(&mut initializers)?;
            }
        }
        self.unit.initializers.statements = initializers;
        self.unit.initializers.calls = std::mem::take(&mut self.enclosing.calls);
        Ok(())
    }

    /// The rules that no single declaration breaks.
    fn check_whole_shader(&mut self) -> Result<()> {
        if let Some(id) = find_recursion(self.unit.functions.len(), &self.call_graph) {
            let function = self.unit.function(id);
            return Problem::Recursion(function.signature()).at(function.at);
        }
        if let Some(at) = self.pragmas.all_invariant {
            self.make_outputs_invariant(at)?;
        }
        self.check_write_only_reads()?;
        self.check_distance_count()?;
        self.check_implicit_fetch()?;
        self.check_feedback_buffers()?;
        match conflicting_outputs(self.unit.variables.iter(), self.stage) {
            Some([a, b]) if self.stage == Stage::Fragment => {
                Problem::ConflictingOutputs(a.name.clone(), b.name.clone()).at(a.at.max(b.at))
            }
            _ => Ok(()),
        }
    }

    fn peek(&self) -> &Token {
        &self.tokens[self.cursor]
    }

    fn peek_ahead(&self, distance: usize) -> &Token {
        &self.tokens[(self.cursor + distance).min(self.tokens.len() - 1)]
    }

    /// Where the next token is.
    fn at(&self) -> Position {
        self.peek().at
    }

    /// Where the last token was.
    fn last_at(&self) -> Position {
        self.tokens[self.cursor.saturating_sub(1)].at
    }

    fn advance(&mut self) {
        self.cursor = (self.cursor + 1).min(self.tokens.len() - 1);
    }

    #[inline]
    fn accept(&mut self, text: &str) -> bool {
        let found = self.peek().is(text);
        self.cursor += usize::from(found);
        found
    }

    #[inline]
    fn expect(&mut self, text: &str) -> Result<()> {
        if self.accept(text) { Ok(()) } else { self.expected_token(text) }
    }

    #[cold]
    fn expected_token(&self, text: &str) -> Result<()> {
        self.expected(&format!("`{text}'"))
    }

    /// A syntax error at the next token.
    #[cold]
    fn expected<T>(&self, what: &str) -> Result<T> {
        let token = self.peek();
        if let Kind::Word(symbol) | Kind::Reserved(symbol) = token.kind
            && self.scopes.find(symbol).is_none()
            && let Some(since) = keyword_since(self.symbols.name(symbol))
        {
            return self.unavailable(self.name(symbol), since).at(token.at);
        }
        Problem::Expected { what: what.to_owned(), found: self.symbols.describe(token.kind) }.at(token.at)
    }

    fn identifier(&mut self) -> Result<Identifier> {
        let Token { kind: Kind::Word(symbol), at, .. } = *self.peek() else { return self.expected("a name") };
        const MAX_ES_NAME_BYTES: usize = 1024;
        let fits = self.symbols.name(symbol).len() <= MAX_ES_NAME_BYTES || !self.enforces(Since::ES3);
        ensure!(fits, at, Limit("characters in a name", MAX_ES_NAME_BYTES));
        self.advance();
        Ok(Identifier { symbol, at })
    }

    fn name(&self, symbol: Symbol) -> Name {
        self.symbols.name(symbol).clone()
    }

    fn has(&self, since: Since) -> bool {
        self.language.has(since)
    }

    fn has_by_version(&self, since: Since) -> bool {
        self.language.has_by_version(since)
    }

    fn enforces(&self, since: Since) -> bool {
        self.language.enforces(since)
    }

    fn require(&self, feature: Feature, at: Position) -> Result<()> {
        if self.has(feature.since) { Ok(()) } else { self.missing(feature).at(at) }
    }

    #[cold]
    fn missing(&self, feature: Feature) -> Problem {
        Problem::Missing { feature: feature.name, advice: self.language.advice(feature.since) }
    }

    #[cold]
    fn unavailable(&self, name: Name, since: Since) -> Problem {
        Problem::Unavailable { name, advice: self.language.advice(since) }
    }

    /// Runs something that may recurse.
    fn nested<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        ensure!(self.nesting < MAX_NESTING, self.at(), TOO_DEEP);
        self.nesting += 1;
        let result = run(self);
        self.nesting -= 1;
        result
    }

    /// Makes a node, or the constant that it evaluates to.
    fn node(&mut self, ty: Type, kind: ExprKind) -> Result<Expr> {
        let Some(words) = fold(&ty, &kind) else { return self.unfolded_node(ty, kind) };
        self.constant_words += match &kind {
            ExprKind::Binary(_, left, _) => left.ty.words() as usize,
            _ => words.len(),
        };
        let limit = MAX_CONSTANT_WORDS;
        ensure!(self.constant_words <= limit, self.at(), Limit("components of constants", limit));
        Ok(Expr::folded(ty, &kind, words.into(), self.operation_at))
    }

    fn unfolded_node(&self, ty: Type, kind: ExprKind) -> Result<Expr> {
        let (mut node, limit) = (Expr::new(ty, kind), MAX_EXPRESSION_HEIGHT);
        use ExprKind::{Construct, Convert, Field, Sequence, Swizzle};
        if !matches!(node.kind, Construct(_) | Convert(_) | Field(..) | Sequence(_) | Swizzle(..)) {
            node.at = self.operation_at;
        }
        ensure!(node.height <= limit, self.at(), Limit("levels in one expression", limit as usize));
        Ok(node)
    }

    fn add_variable(&mut self, declaration: Declaration) -> VariableId {
        self.unit.variables.push(declaration);
        VariableId(self.unit.variables.len() as u32 - 1)
    }

    fn variable_mut(&mut self, id: VariableId) -> &mut Declaration {
        &mut self.unit.variables[id.0 as usize]
    }

    /// A new variable that no name reaches.
    fn temporary(&mut self, ty: &Type) -> Expr {
        let id = self.add_variable(Declaration::new("temporary".into(), ty.clone(), Mode::Local, self.at()));
        self.undeclared_locals.push(id);
        Expr { at: self.operation_at, ..Expr::new(ty.clone(), ExprKind::Variable(id)) }
    }

    /// Stores `value` in a temporary by adding to `effects`, and returns the temporary.
    #[inline(never)]
    fn keep(&mut self, value: Expr, effects: &mut Vec<Expr>) -> Expr {
        let temporary = self.temporary(&value.ty);
        effects.push(Expr::assignment(temporary.clone(), value));
        temporary
    }
}
