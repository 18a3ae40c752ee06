//! Finds derivatives that could reveal the width of the vector.
//!
//! GLSL leaves a derivative undefined under divergent control (GLSL 3.30 section 8.8), yet shaders take them
//! there, and the stopped pixels of a quad then feed the running ones. A stopped lane usually computes just
//! what it would have if running. But what it gets from a texture, or from code that is jumped over when no
//! lane needs it, depends on the rest of the vector. A shader that can differentiate such a value always
//! runs at one width. The analysis ignores the order of statements, and errs towards saying so.

use rustc_hash::FxHashSet;

use super::facts::takes_derivatives;
use super::loops::stepping;
use crate::{Direction, Expr, ExprKind, Loop, Module, Statement};

/// A set of the ways in which a value can differ between lanes.
type Spread = u8;
const VARIES: Spread = 1;
/// It depends on an input. Those that are flat are uniform at one width and not at another.
const FROM_INPUTS: Spread = 2;
/// In a stopped lane, it depends on the rest of the vector.
const UNSTEADY: Spread = 4;

/// A set of the jumps that some lanes take and others do not.
type Jumps = u8;
const BREAK: Jumps = 1;
const CONTINUE: Jumps = 2;
const RETURN: Jumps = 4;
const DISCARD: Jumps = 8;

/// A shader that has not settled after this many rounds is taken to be sensitive.
const MAX_ROUNDS: usize = 12;

#[derive(Clone, Copy, Default, PartialEq)]
struct Summary {
    /// The most divergent constructs around any call, up to two.
    depth: u32,
    result: Spread,
    discards: Jumps,
}

/// What the rounds find. It only grows.
#[derive(Clone, Default, PartialEq)]
struct Findings {
    variables: Vec<Spread>,
    functions: Vec<Summary>,
    divergent_loops: FxHashSet<*const Loop>,
}

struct Analysis<'a> {
    module: &'a Module,
    found: Findings,
    function: usize,
    /// The jumps taken so far that have not reached their target.
    jumps: Jumps,
    is_sensitive: bool,
}

/// Whether a derivative in the fragment shader `module` can depend on lanes outside its quad.
pub fn has_unsteady_derivatives(module: &Module) -> bool {
    let spread = |is_input| if is_input { VARIES | FROM_INPUTS } else { 0 };
    let found = Findings {
        variables: module.variables.iter().map(|variable| spread(variable.storage.is_input())).collect(),
        functions: vec![Summary::default(); module.functions.len()],
        ..Findings::default()
    };
    let mut analysis = Analysis { module, found, function: 0, jumps: 0, is_sensitive: false };
    for _ in 0..MAX_ROUNDS {
        let before = analysis.found.clone();
        analysis.round();
        if analysis.is_sensitive || analysis.found == before {
            return analysis.is_sensitive;
        }
    }
    true
}

impl Analysis<'_> {
    fn round(&mut self) {
        self.block(&self.module.initializers, 0);
        for (index, function) in self.module.functions.iter().enumerate().rev() {
            (self.function, self.jumps) = (index, 0);
            self.block(&function.body, self.found.functions[index].depth);
            self.found.functions[index].discards |= self.jumps & DISCARD;
        }
    }

    /// `depth` counts the divergent constructs around the code.
    fn block(&mut self, block: &[Statement], depth: u32) {
        let earlier = std::mem::take(&mut self.jumps);
        for statement in block {
            self.statement(statement, depth + self.jumps.count_ones());
        }
        self.jumps |= earlier;
    }

    fn statement(&mut self, statement: &Statement, depth: u32) {
        let jump = |kind: Jumps| if depth > 0 { kind } else { 0 };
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
                cases.iter().for_each(|case| self.block(&case.body, depth + u32::from(diverges)));
                self.jumps = self.jumps & !BREAK | earlier;
            }
            Statement::Loop(code) => self.repeat(code, depth),
            Statement::Break(_) => self.jumps |= jump(BREAK),
            Statement::Continue(_) => self.jumps |= jump(CONTINUE),
            Statement::Discard(_) => self.jumps |= jump(DISCARD),
            Statement::Return(value, _) => {
                let spread = value.as_ref().map_or(0, |value| self.expr(value, depth));
                self.found.functions[self.function].result |= stored(spread, depth);
                self.jumps |= jump(RETURN);
            }
            Statement::Declare(_) => {}
        }
    }

    fn repeat(&mut self, code: &Loop, depth: u32) {
        let depth = depth + u32::from(self.found.divergent_loops.contains(&std::ptr::from_ref(code)));
        let earlier = std::mem::take(&mut self.jumps);
        let tested = code.condition.as_ref().map_or(0, |condition| self.expr(condition, depth));
        self.block(&code.body, depth);
        code.step.iter().for_each(|step| _ = self.expr(step, depth));
        if tested != 0 || self.jumps != 0 {
            self.found.divergent_loops.insert(code);
        }
        self.jumps = self.jumps & !(BREAK | CONTINUE) | earlier;
    }

    fn assign(&mut self, place: &Expr, spread: Spread, depth: u32) {
        if let Some(id) = place.root_variable() {
            self.found.variables[id.0 as usize] |= stored(spread, depth);
        }
    }

    fn expr(&mut self, expr: &Expr, depth: u32) -> Spread {
        let mut spread = 0;
        match &expr.kind {
            ExprKind::Variable(id) => return self.found.variables[id.0 as usize],
            ExprKind::Conditional(operands) => {
                let tested = self.expr(&operands[0], depth);
                let inner = depth + u32::from(tested != 0);
                return tested
                    | stored(self.expr(&operands[1], inner) | self.expr(&operands[2], inner), inner);
            }
            ExprKind::Call(id, arguments) => return self.call(id.0 as usize, arguments, depth),
            other => other.for_each_operand(|operand| spread |= self.expr(operand, depth)),
        }
        self.is_sensitive |= depth > 0 && spread & UNSTEADY != 0 && takes_derivatives(expr);
        match &expr.kind {
            ExprKind::Assign { target, .. } => {
                // A uniform counter runs on in the lanes that have left its loop, and any other stops.
                let may_count = target.ty.words() == 1 && stepping(expr).is_some();
                let is_unsteady = depth > 0 && may_count && spread & FROM_INPUTS != 0;
                self.assign(target, spread | if is_unsteady { UNSTEADY } else { 0 }, depth);
                spread
            }
            ExprKind::Texture(_) if depth > 0 => spread | VARIES | UNSTEADY,
            _ => spread,
        }
    }

    fn call(&mut self, index: usize, arguments: &[Expr], depth: u32) -> Spread {
        for (parameter, argument) in self.module.functions[index].parameters.iter().zip(arguments) {
            let (passed, variable) = (self.expr(argument, depth), parameter.variable.0 as usize);
            self.found.variables[variable] |= passed;
            if parameter.direction != Direction::In {
                self.assign(argument, self.found.variables[variable], depth);
            }
        }
        let callee = &mut self.found.functions[index];
        callee.depth = callee.depth.max(depth.min(2));
        self.jumps |= callee.discards;
        callee.result
    }
}

/// The spread of a variable that is given a value inside `depth` divergent constructs.
fn stored(value: Spread, depth: u32) -> Spread {
    match depth {
        0 => value,
        1 => value | VARIES,
        _ => value | VARIES | UNSTEADY,
    }
}
