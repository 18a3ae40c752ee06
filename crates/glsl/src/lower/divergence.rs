//! Finds derivatives that could reveal the width of the vector.
//!
//! GLSL leaves a derivative undefined under divergent control (GLSL 3.30 section 8.8), yet shaders take them
//! there, and the stopped pixels of a quad then feed the running ones. A stopped lane usually computes just
//! what it would have if running. But what it gets from a texture, or from code that is jumped over when no
//! lane needs it, depends on the rest of the vector. A shader that can differentiate such a value always
//! runs at one width. The analysis follows each call as if inlined, and errs towards saying so. A texture lookup
//! differentiates only if its sampler has use for a LOD, which is known when the shader is lowered.

use rustc_hash::FxHashSet;

use super::facts::takes_derivatives;
use super::loops::stepping;
use super::variables::declared_in;
use crate::{Direction, Expr, ExprKind, FunctionId, Loop, Module, Statement, TextureCall, VariableId};

/// A set of the ways in which a value can differ between lanes.
type Spread = u32;
const VARIES: Spread = 1;
/// It depends on an input. Those that are flat are uniform at one width and not at another.
const FROM_INPUTS: Spread = 2;
/// In a stopped lane, it depends on the rest of the vector. A structure has one of these bits for each field,
/// since engines keep a surface's position in one with what they have looked up for it.
const UNSTEADY: Spread = !(VARIES | FROM_INPUTS);

fn unsteady_field(field: usize) -> Spread {
    1 << (2 + field).min(31)
}

/// The spread of anything that is made from all of a value.
fn as_a_whole(spread: Spread) -> Spread {
    if spread & UNSTEADY != 0 { spread | UNSTEADY } else { spread }
}

/// What a store of `spread` to `place` adds to the place's variable.
fn in_variable(place: &Expr, spread: Spread) -> Spread {
    match &place.kind {
        ExprKind::Field(base, field) => {
            in_variable(base, as_a_whole(spread) & (!UNSTEADY | unsteady_field(*field)))
        }
        ExprKind::Index(base, _) | ExprKind::Swizzle(base, _) => in_variable(base, as_a_whole(spread)),
        _ => spread,
    }
}

/// A set of the jumps that some lanes take and others do not.
type Jumps = u8;
const BREAK: Jumps = 1;
const CONTINUE: Jumps = 2;
const RETURN: Jumps = 4;
const DISCARD: Jumps = 8;

/// Each loop is gone through until nothing changes, so deep nests take long. After this many expressions
/// the analysis gives up.
const MAX_STEPS: usize = 1 << 20;

/// A *depth* counts the divergent constructs around some code, those around its callers too.
#[derive(Clone, Copy, Default, PartialEq)]
struct Holder {
    spread: Spread,
    /// Where it was declared.
    depth: u32,
}

impl Holder {
    /// What it gets from a store at `depth`. Only the constructs since the declaration mask the store, but all
    /// of them decide whether it is jumped over.
    fn stored(self, value: Spread, depth: u32) -> Spread {
        match depth {
            _ if depth == self.depth => value,
            1 => value | VARIES,
            _ => value | VARIES | UNSTEADY,
        }
    }
}

struct Analysis<'a> {
    module: &'a Module,
    variables: Vec<Holder>,
    /// The result of the function at hand.
    result: Holder,
    /// The jumps taken so far that have not reached their target.
    jumps: Jumps,
    /// The depth at the start of the innermost loop.
    loop_depth: u32,
    steps: usize,
    unsteady: UnsteadyDerivatives,
}

/// The derivatives of a fragment shader that can depend on lanes outside their quad.
#[derive(Default)]
pub struct UnsteadyDerivatives {
    /// Whether there is one whatever the samplers are.
    pub always: bool,
    /// The addresses of the lookups whose LOD is one.
    lookups: FxHashSet<usize>,
}

impl UnsteadyDerivatives {
    pub fn include(&self, lookup: &TextureCall) -> bool {
        self.lookups.contains(&std::ptr::from_ref(lookup).addr())
    }

    fn add(&mut self, derivative: &Expr) {
        match &derivative.kind {
            ExprKind::Texture(lookup) => _ = self.lookups.insert(std::ptr::from_ref(&**lookup).addr()),
            _ => self.always = true,
        }
    }
}

pub fn unsteady_derivatives(module: &Module) -> UnsteadyDerivatives {
    let holder = |is_input| Holder { spread: if is_input { VARIES | FROM_INPUTS } else { 0 }, depth: 0 };
    let mut analysis = Analysis {
        module,
        variables: module.variables.iter().map(|it| holder(it.storage.is_input() || it.fetched)).collect(),
        result: Holder::default(),
        jumps: 0,
        loop_depth: 0,
        steps: 0,
        unsteady: UnsteadyDerivatives::default(),
    };
    analysis.block(&module.initializers, 0);
    analysis.call(module.main, &[], 0);
    analysis.unsteady
}

impl Analysis<'_> {
    fn block(&mut self, block: &[Statement], depth: u32) {
        declared_in(block).for_each(|id| self.declare(id, 0, depth));
        self.statements(block, depth);
    }

    fn statements(&mut self, statements: &[Statement], depth: u32) {
        let earlier = std::mem::take(&mut self.jumps);
        for statement in statements {
            self.statement(statement, depth + self.jumps.count_ones());
        }
        self.jumps |= earlier;
    }

    fn statement(&mut self, statement: &Statement, depth: u32) {
        // A jump divides the lanes only if something between it and its target does.
        let jump = |kind: Jumps, target_depth: u32| if depth > target_depth { kind } else { 0 };
        match statement {
            Statement::Expr(expr) => drop(self.expr(expr, depth)),
            Statement::If { branches, otherwise } => {
                let mut diverges = false;
                for (condition, body) in branches {
                    diverges |= self.expr(condition, depth + u32::from(diverges)) != 0;
                    self.block(body, depth + u32::from(diverges));
                }
                self.block(otherwise, depth + u32::from(diverges));
            }
            Statement::Switch { selector, cases } => {
                let (diverges, earlier) = (self.expr(selector, depth) != 0, self.jumps);
                cases
                    .iter()
                    .flat_map(|case| declared_in(&case.body))
                    .for_each(|id| self.declare(id, 0, depth));
                for case in cases {
                    self.statements(&case.body, depth + u32::from(diverges || self.jumps != earlier));
                }
                self.jumps = self.jumps & !BREAK | earlier;
            }
            Statement::Loop(code) => self.repeat(code, depth),
            Statement::Break(_) => self.jumps |= jump(BREAK, self.loop_depth),
            Statement::Continue(_) => self.jumps |= jump(CONTINUE, self.loop_depth),
            Statement::Discard(_) => self.jumps |= jump(DISCARD, 0),
            Statement::Return(value, _) => {
                let spread = value.as_ref().map_or(0, |value| self.expr(value, depth));
                self.result.spread |= self.result.stored(spread, depth);
                self.jumps |= jump(RETURN, self.result.depth);
            }
            Statement::Declare(_) => {}
        }
    }

    fn repeat(&mut self, code: &Loop, outer_depth: u32) {
        let (earlier, enclosing) = (self.jumps, std::mem::replace(&mut self.loop_depth, outer_depth));
        let mut depth = outer_depth;
        while !self.unsteady.always {
            let before = (self.variables.clone(), depth);
            (self.jumps, self.steps) = (0, self.steps + self.variables.len() / 16);
            let tested = code.condition.as_ref().map_or(0, |condition| self.expr(condition, depth));
            self.block(&code.body, depth);
            code.step.iter().for_each(|step| _ = self.expr(step, depth));
            depth = depth.max(outer_depth + u32::from(tested != 0 || self.jumps != 0));
            self.unsteady.always |= self.steps > MAX_STEPS;
            if before.0 == self.variables && before.1 == depth {
                break;
            }
        }
        (self.jumps, self.loop_depth) = (self.jumps & !(BREAK | CONTINUE) | earlier, enclosing);
    }

    fn declare(&mut self, id: VariableId, spread: Spread, depth: u32) {
        self.variables[id.0 as usize] = Holder { spread, depth };
    }

    fn assign(&mut self, place: &Expr, spread: Spread, depth: u32) {
        if let Some(id) = place.root_variable() {
            let variable = &mut self.variables[id.0 as usize];
            variable.spread |= in_variable(place, variable.stored(spread, depth));
        }
    }

    fn expr(&mut self, expr: &Expr, depth: u32) -> Spread {
        let mut spread = 0;
        self.steps += 1;
        match &expr.kind {
            ExprKind::Variable(id) => return self.variables[id.0 as usize].spread,
            ExprKind::Conditional(operands) => {
                let tested = self.expr(&operands[0], depth);
                let inner = depth + u32::from(tested != 0);
                let either = self.expr(&operands[1], inner) | self.expr(&operands[2], inner);
                return as_a_whole(tested) | Holder { spread: 0, depth }.stored(either, inner);
            }
            ExprKind::Field(base, field) => {
                return as_a_whole(self.expr(base, depth) & (!UNSTEADY | unsteady_field(*field)));
            }
            ExprKind::Call(id, arguments) => return self.call(*id, arguments, depth),
            other => other.for_each_operand(|operand| spread |= self.expr(operand, depth)),
        }
        if depth > 0 && spread & UNSTEADY != 0 && takes_derivatives(expr) {
            self.unsteady.add(expr);
        }
        match &expr.kind {
            ExprKind::Assign { target, .. } => {
                // A uniform counter runs on in the lanes that have left its loop, and any other stops.
                let may_count = target.ty.words() == 1 && stepping(expr).is_some();
                let is_unsteady = depth > 0 && may_count && spread & FROM_INPUTS != 0;
                self.assign(target, spread | if is_unsteady { UNSTEADY } else { 0 }, depth);
                spread
            }
            ExprKind::Texture(_) if depth > 0 => spread | VARIES | UNSTEADY,
            _ => as_a_whole(spread),
        }
    }

    #[inline(never)]
    fn call(&mut self, id: FunctionId, arguments: &[Expr], depth: u32) -> Spread {
        let function = self.module.function(id);
        let passed: Vec<Spread> = arguments.iter().map(|argument| self.expr(argument, depth)).collect();
        for (parameter, spread) in function.parameters.iter().zip(passed) {
            self.declare(parameter.variable, spread, depth);
        }
        let (earlier, caller) =
            (self.jumps, std::mem::replace(&mut self.result, Holder { spread: 0, depth }));
        self.block(&function.body, depth);
        self.jumps = self.jumps & DISCARD | earlier;
        for (parameter, argument) in function.parameters.iter().zip(arguments) {
            if parameter.direction != Direction::In {
                self.assign(argument, self.variables[parameter.variable.0 as usize].spread, depth);
            }
        }
        std::mem::replace(&mut self.result, caller).spread
    }
}
