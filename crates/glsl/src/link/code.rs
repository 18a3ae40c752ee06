//! Copies the code that `main` can reach into a module, and bounds what inlining it will make.

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::{Fault, Result, Site, check_limit};
use super::stage::{LinkedStage, Reference};
use super::subroutines;
use super::variable::without_subroutines;
use crate::cost::MAX_REGISTER_WORDS;
use crate::source::Position;
use crate::unit::{Body, Origin, Prototype, Subroutine};
use crate::walk::Child;
use crate::{
    Block, Expr, ExprKind, Function, FunctionId, Intrinsic, LIMITS, MAX_CALL_DEPTH, MAX_INLINED_DEPTH,
    MAX_INLINED_SIZE, Name, Parameter, Statement, Storage, Type, VariableId,
};

/// What some code comes to with every call inlined.
#[derive(Clone, Copy, Default)]
struct Cost {
    size: u64,
    depth: u32,
}

impl Cost {
    fn add_child(&mut self, child: Self) {
        self.size = self.size.saturating_add(child.size);
        self.depth = self.depth.max(child.depth + 1);
    }
}

struct Gatherer<'s, 'a> {
    linked: &'s mut LinkedStage<'a>,
    renames: &'s [Vec<usize>],
    definitions: FxHashMap<(&'a Name, Vec<&'a Type>), (Reference, &'a Body)>,
    /// The id of each function met so far, which is absent until all that it calls is copied.
    copies: FxHashMap<Reference, Option<FunctionId>>,
    /// Where the module has the start of each shader.
    first_positions: Vec<Position>,
    /// The cost of each function of the module.
    costs: Vec<Cost>,
    /// Whether an index that varies picks a sampler, so that a lookup may be made once for each.
    picks_samplers: bool,
}

pub fn gather(linked: &mut LinkedStage, renames: &[Vec<usize>]) -> Result<()> {
    let stage = linked.stage();
    let (definitions, copies) = Default::default();
    let first_positions = linked.shaders.iter().map(|it| linked.module.first_position(&it.source)).collect();
    let mut gatherer = Gatherer {
        linked,
        renames,
        definitions,
        copies,
        first_positions,
        costs: Vec::new(),
        picks_samplers: false,
    };
    gatherer.find_definitions()?;
    let Some(&(main, _)) = gatherer.definitions.get(&(&"main".into(), Vec::new())) else {
        return Fault::NoMain(stage).fail();
    };
    let mut cost = Cost::default();
    for (index, shader) in gatherer.linked.shaders.clone().into_iter().enumerate() {
        let initializers = &shader.unit.initializers;
        gatherer.copy_callees(index, initializers, 0)?;
        let first_new = gatherer.linked.module.variables.len();
        let (code, initializers_cost) = gatherer.copy_statements(index, initializers);
        cost.add_child(initializers_cost);
        let module = &mut gatherer.linked.module;
        module.initializers.extend(code);
        // These temporaries belong to no function.
        for variable in module.variables[first_new..].iter_mut().filter(|v| v.storage == Storage::Local) {
            variable.storage = Storage::Global;
        }
    }
    let main = gatherer.copy_function(main, 0)?;
    cost.add_child(gatherer.costs[main.0 as usize]);
    gatherer.linked.module.main = main;
    let most =
        MAX_INLINED_SIZE / if gatherer.picks_samplers { u64::from(LIMITS.texture_image_units) } else { 1 };
    check_limit(stage, "operations once its calls are inlined", cost.size, most)?;
    /// What an operation comes to on its way through the JIT, with room to spare.
    const BYTES_EACH: usize = 1024;
    if !crate::has_room_for(cost.size as usize * BYTES_EACH) {
        return Fault::OutOfMemory(stage).fail();
    }
    check_limit(stage, "levels of nesting once its calls are inlined", cost.depth, MAX_INLINED_DEPTH)
}

fn note_mentions(block: &Block, mentioned: &mut FxHashSet<VariableId>) {
    fn note(expr: &Expr, mentioned: &mut FxHashSet<VariableId>) {
        if let ExprKind::Variable(id) = expr.kind {
            mentioned.insert(id);
        }
        expr.kind.for_each_operand(|operand| note(operand, mentioned));
    }
    for statement in block {
        statement.for_each_child(|child| match child {
            Child::Expr(expr) => note(expr, mentioned),
            Child::Block(inner) => note_mentions(inner, mentioned),
        });
    }
}

/// A local that is only asked for its length then takes no room, however large it is.
fn drop_unused_locals(block: &mut Block, mentioned: &FxHashSet<VariableId>) {
    block.retain(|statement| !matches!(statement, Statement::Declare(id) if !mentioned.contains(id)));
    for statement in block {
        statement.for_each_child_mut(|child| {
            if let Child::Block(inner) = child {
                drop_unused_locals(inner, mentioned);
            }
        });
    }
}

fn overload(prototype: &Prototype) -> (&Name, Vec<&Type>) {
    (&prototype.name, prototype.formals.iter().map(|formal| &formal.ty).collect())
}

impl<'a> Gatherer<'_, 'a> {
    fn prototype(&self, Reference { shader, index }: Reference) -> (&'a Prototype, Site<'a>) {
        let shader = self.linked.shaders[shader];
        let prototype = &shader.unit.functions[index];
        (prototype, (shader, prototype.at))
    }

    /// A position in one of the shaders, as the module counts it.
    fn in_module(&self, shader: usize, at: Position) -> Position {
        at.wrapping_add(self.first_positions[shader])
    }

    fn find_definitions(&mut self) -> Result<()> {
        for shader in 0..self.linked.shaders.len() {
            for index in 0..self.linked.shaders[shader].unit.functions.len() {
                let (prototype, site) = self.prototype(Reference { shader, index });
                if let Some(body) = &prototype.body
                    && let Some((other, _)) =
                        self.definitions.insert(overload(prototype), (Reference { shader, index }, body))
                {
                    let (_, other) = self.prototype(other);
                    return Fault::DefinedTwice(prototype.signature()).at(&[other, site]);
                }
            }
        }
        Ok(())
    }

    fn copy_callees(&mut self, shader: usize, body: &Body, depth: u32) -> Result<()> {
        check_limit(self.linked.stage(), "nested calls", depth, MAX_CALL_DEPTH)?;
        body.calls.iter().try_for_each(|callee| {
            self.copy_function(Reference { shader, index: callee.0 as usize }, depth + 1).map(drop)
        })
    }

    /// The module's copy of the function that `reference` declares.
    fn copy_function(&mut self, reference: Reference, depth: u32) -> Result<FunctionId> {
        let (prototype, site) = self.prototype(reference);
        match self.copies.get(&reference) {
            Some(Some(id)) => return Ok(*id),
            Some(None) => return Fault::Recursion(prototype.signature()).at(&[site]),
            None => drop(self.copies.insert(reference, None)),
        }
        let id = match self.definitions.get(&overload(prototype)) {
            _ if prototype.subroutine == Some(Subroutine::Type) => {
                self.add_dispatcher(reference.shader, prototype, depth)?
            }
            None => return Fault::Undefined(prototype.signature()).at(&[site]),
            Some(&(defined, body)) if defined == reference => {
                self.copy_callees(reference.shader, body, depth)?;
                self.add_function(reference.shader, prototype, body)
            }
            Some(&(defined, _)) => {
                let (definition, other) = self.prototype(defined);
                let mut formals = definition.formals.iter().zip(&prototype.formals);
                if definition.result != prototype.result || formals.any(|(a, b)| a.direction != b.direction) {
                    return Fault::Mismatch(prototype.name.clone(), "result or qualifiers")
                        .at(&[site, other]);
                }
                self.copy_function(defined, depth)?
            }
        };
        self.copies.insert(reference, Some(id));
        Ok(id)
    }

    /// The function that a call through a subroutine uniform of this type becomes.
    fn add_dispatcher(&mut self, shader: usize, prototype: &Prototype, depth: u32) -> Result<FunctionId> {
        check_limit(self.linked.stage(), "nested calls", depth, MAX_CALL_DEPTH)?;
        let (mut choices, mut cost) = (Vec::new(), Cost { size: 1, depth: 1 });
        for function in subroutines::compatible(&self.linked.subroutines, &prototype.name)? {
            let copy = self.copy_function(function.definition, depth + 1)?;
            let (definition, _) = self.prototype(function.definition);
            let formals = definition.formals.iter().map(|formal| (&formal.ty, formal.direction));
            let wanted = prototype.formals.iter().skip(1).map(|formal| (&formal.ty, formal.direction));
            if definition.result != prototype.result || !formals.eq(wanted) {
                return Fault::Mismatch(prototype.name.clone(), "parameters or result").fail();
            }
            cost.add_child(self.costs[copy.0 as usize]);
            choices.push((function.index, copy));
        }
        let at = self.in_module(shader, prototype.at);
        let dispatcher = subroutines::dispatcher(&mut self.linked.module, prototype, at, &choices);
        Ok(self.push_function(dispatcher, cost))
    }

    fn push_function(&mut self, function: Function, cost: Cost) -> FunctionId {
        self.linked.module.functions.push(function);
        self.costs.push(cost);
        FunctionId(self.costs.len() as u32 - 1)
    }

    fn add_function(&mut self, shader: usize, prototype: &Prototype, body: &Body) -> FunctionId {
        let LinkedStage { variables, module, .. } = &mut *self.linked;
        let parameters = (body.parameters.iter().zip(&prototype.formals))
            .map(|(id, formal)| Parameter {
                variable: variables[self.renames[shader][id.0 as usize]].include(module),
                direction: formal.direction,
            })
            .collect();
        let (body, cost) = self.copy_statements(shader, body);
        let function = Function {
            name: prototype.name.clone(),
            at: self.in_module(shader, prototype.at),
            precision: prototype.precision.filter(|_| self.linked.is_es()),
            parameters,
            result: prototype.result.clone(),
            body,
        };
        self.push_function(function, cost)
    }

    fn copy_statements(&mut self, shader: usize, body: &Body) -> (Block, Cost) {
        let mut code = body.statements.clone();
        let mut mentioned = FxHashSet::default();
        note_mentions(&code, &mut mentioned);
        drop_unused_locals(&mut code, &mentioned);
        let cost = self.rename_block(shader, &mut code);
        (code, cost)
    }

    /// Whether `statement` declares or initialises a variable that has become a table.
    fn sets_up_table(&self, shader: usize, statement: &Statement) -> bool {
        let variable = match statement {
            Statement::Declare(id) => Some(*id),
            Statement::Expr(Expr { kind: ExprKind::Assign { target, .. }, .. }) => target.root_variable(),
            _ => None,
        };
        let merged = variable.map(|id| &self.linked.variables[self.renames[shader][id.0 as usize]]);
        merged.is_some_and(|merged| merged.declaration.origin == Origin::Table)
    }

    fn rename_block(&mut self, shader: usize, block: &mut Block) -> Cost {
        block.retain(|statement| !self.sets_up_table(shader, statement));
        let mut cost = Cost { size: block.len() as u64, depth: 0 };
        for statement in block {
            self.linked.module.discards |= matches!(statement, Statement::Discard(_));
            if let Some(at) = statement.position_mut() {
                *at = self.in_module(shader, *at);
            }
            if let Statement::Declare(id) = statement {
                *id = self.linked.variables[self.renames[shader][id.0 as usize]]
                    .include(&mut self.linked.module);
                cost.size += u64::from(self.linked.module.variable(*id).ty.words().min(MAX_REGISTER_WORDS));
            }
            statement.for_each_child_mut(|child| {
                cost.add_child(match child {
                    Child::Expr(expr) => self.rename(shader, expr, true),
                    Child::Block(inner) => self.rename_block(shader, inner),
                });
            });
        }
        cost
    }

    /// Gives `expr` the module's ids and final types. Unless it is used `whole`, only a part is taken.
    fn rename(&mut self, shader: usize, expr: &mut Expr, whole: bool) -> Cost {
        let mut cost = Cost::default();
        expr.at = self.in_module(shader, expr.at);
        if let ExprKind::Atomic(_, operands) = &expr.kind
            && let Some(target) = operands[0].root_variable()
        {
            self.linked.variables[self.renames[shader][target.0 as usize]].declaration.usage.written = true;
        }
        let is_part = matches!(
            expr.kind,
            ExprKind::Index(..)
                | ExprKind::Field(..)
                | ExprKind::BlockElement { .. }
                | ExprKind::RuntimeLength(_)
        );
        let mut takes_part = is_part;
        expr.kind.for_each_operand_mut(|operand| {
            cost.add_child(self.rename(shader, operand, !std::mem::take(&mut takes_part)));
        });
        match &mut expr.kind {
            ExprKind::Variable(id) => {
                let variable = &mut self.linked.variables[self.renames[shader][id.0 as usize]];
                *id = variable.include(&mut self.linked.module);
                if matches!(expr.ty, Type::Array(..) | Type::Subroutine(_)) {
                    expr.ty = without_subroutines(&variable.declaration.ty);
                }
            }
            ExprKind::RuntimeLength(array) if let Some(length @ 1..) = array.ty.array_length() => {
                *expr = Expr::int(length as i32);
            }
            ExprKind::BlockElement { member, .. } => expr.ty = member.ty.clone(),
            ExprKind::Intrinsic(Intrinsic::EmitVertex | Intrinsic::EndPrimitive, stream) => {
                let streams = stream.iter().filter_map(Expr::as_constant).flatten().copied();
                self.linked.last_stream = streams.fold(self.linked.last_stream, u32::max);
            }
            ExprKind::Index(base, index) if let Type::Array(element, _) = &base.ty => {
                self.picks_samplers |= element.contains_sampler() && index.as_constant().is_none();
                expr.ty = Type::clone(element);
            }
            ExprKind::Call(id, _) => {
                if let Some(&Some(copy)) = self.copies.get(&Reference { shader, index: id.0 as usize }) {
                    *id = copy;
                    cost.add_child(self.costs[copy.0 as usize]);
                }
            }
            _ => {}
        }
        let is_place = is_part || matches!(expr.kind, ExprKind::Variable(_));
        let is_free = !whole && (is_place || expr.as_constant().is_some());
        cost.size = cost.size.saturating_add(if is_free { 1 } else { expr.own_cost() });
        cost
    }
}
