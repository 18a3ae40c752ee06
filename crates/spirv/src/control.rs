//! Functions and their control flow. A module's branches are structured, and name the block at which each construct
//! ends, so they can be written as GLSL's `if`, `switch` and `for`.

use std::collections::{BTreeMap, BTreeSet};

use spirv::{Op, StorageClass};

use crate::memory::{Place, Root};
use crate::module::{Id, Instruction};
use crate::statement::Locals;
use crate::translator::{Translator, Value};
use crate::types::Kind;
use crate::{Result, invalid};

/// Deeper than the GLSL compiler would take.
const MAX_NESTING: usize = 100;

#[derive(Clone, Copy)]
struct Loop {
    header: Id,
    merge: Id,
    continue_target: Id,
}

/// The constructs around a block.
#[derive(Clone, Copy, Default)]
struct Scope {
    /// Where the innermost `if` ends.
    selection_merge: Option<Id>,
    /// Where the innermost `switch` ends, if no loop is inside it.
    switch_merge: Option<Id>,
    innermost_loop: Option<Loop>,
    depth: usize,
}

struct Body<'t, 'm> {
    translator: &'t mut Translator<'m>,
    blocks: BTreeMap<Id, &'t [Instruction<'m>]>,
    locals: Locals,
    text: String,
}

impl<'m> Translator<'m> {
    /// Those that the entry point can reach. The others may be for another stage.
    pub fn functions(&mut self, code: &[Instruction<'m>]) -> Result<String> {
        let all = code.split_inclusive(|it| it.op == Op::FunctionEnd).filter_map(|function| {
            let function = &function[function.iter().position(|it| it.op == Op::Function)?..];
            Some((function[0].at(1).ok()?, function))
        });
        let (mut unwritten, mut wanted) = (BTreeMap::from_iter(all), vec![self.entry_point]);
        let (mut prototypes, mut definitions) = (String::new(), String::new());
        while let Some(id) = wanted.pop() {
            let Some(function) = unwritten.remove(&id) else { continue };
            wanted.extend(
                function.iter().filter(|it| it.op == Op::FunctionCall).filter_map(|call| call.at(2).ok()),
            );
            let signature = self.signature(function)?;
            prototypes += &format!("{signature};\n");
            definitions += &format!("{signature} {{\n{}}}\n", Body::write(self, function)?);
        }
        Ok(prototypes + &definitions)
    }

    fn signature(&mut self, function: &[Instruction]) -> Result<String> {
        let mut parameters = Vec::new();
        for parameter in function.iter().filter(|it| it.op == Op::FunctionParameter) {
            let [ty, id] = parameter.first()?;
            let (ty, text) = (self.ty(ty)?, format!("v{id}"));
            let Kind::Pointer(class, target) = &ty.kind else {
                parameters.push(format!("{} {text}", ty.name));
                self.values.insert(id, Value { text, ty });
                continue;
            };
            let (root, declared) = match class {
                StorageClass::AtomicCounter => (Root::Counter, format!("atomic_uint{}", target.dimensions())),
                StorageClass::UniformConstant => (Root::Plain, ty.name.clone()),
                _ => (Root::Plain, format!("inout {}", ty.name)),
            };
            parameters.push(format!("{declared} {text}"));
            self.places.insert(id, Place { root, text, ty: target.clone() });
        }
        let [result, id] = function[0].first()?;
        // A tessellation control shader may have barriers only in `main` itself.
        let name = if id == self.entry_point { "main".into() } else { format!("f{id}") };
        Ok(format!("{} {name}({})", self.ty(result)?.name, parameters.join(", ")))
    }
}

/// The ids that some other block than their own may use. A literal that looks like an id only costs a declaration.
fn far_reaching(blocks: &BTreeMap<Id, &[Instruction]>) -> BTreeSet<Id> {
    let (mut first_seen, mut found) = (BTreeMap::new(), BTreeSet::new());
    for (&label, block) in blocks {
        for instruction in *block {
            // Pointers and samplers are kept as text, which takes their indices wherever they go.
            let is_kept =
                matches!(instruction.op, Op::AccessChain | Op::InBoundsAccessChain | Op::ImageTexelPointer);
            found.extend(
                instruction.operands.iter().filter(|&&id| *first_seen.entry(id).or_insert(label) != label),
            );
            if is_kept || instruction.op == Op::Phi {
                found.extend(instruction.from(2));
            }
        }
    }
    found
}

impl<'t, 'm> Body<'t, 'm> {
    fn write(translator: &'t mut Translator<'m>, function: &'t [Instruction<'m>]) -> Result<String> {
        let labelled = function
            .chunk_by(|_, next| !matches!(next.op, Op::Label | Op::FunctionEnd))
            .filter(|it| it[0].op == Op::Label);
        let blocks = labelled.map(|block| Ok((block[0].at(0)?, &block[1..]))).collect::<Result<Vec<_>>>()?;
        let &(entry, _) = blocks.first().ok_or_else(|| invalid!("a function has no body"))?;
        let blocks = BTreeMap::from_iter(blocks);
        let locals = Locals { far_reaching: far_reaching(&blocks), ..Locals::default() };
        let mut body = Self { translator, blocks, locals, text: String::new() };
        body.sequence(entry, Scope::default())?;
        Ok(String::from_iter(body.locals.declarations) + &body.text)
    }

    fn put(&mut self, text: &str) -> Result<()> {
        self.text += text;
        self.translator.spend(text.len() + 16)
    }

    fn block(&self, label: Id) -> Result<&'t [Instruction<'m>]> {
        self.blocks.get(&label).copied().ok_or_else(|| invalid!("%{label} is not a block of this function"))
    }

    /// Writes `label` and the blocks that follow it, until control leaves the scope.
    fn sequence(&mut self, label: Id, scope: Scope) -> Result<()> {
        if scope.depth > MAX_NESTING {
            return Err(invalid!("the branches nest too deeply, or are not structured"));
        }
        let mut next = Some(label);
        while let Some(label) = next {
            next = match self.block(label)?.iter().rfind(|it| it.op == Op::LoopMerge) {
                Some(merge) if scope.innermost_loop.is_none_or(|it| it.header != label) => {
                    let [merge, continue_target] = merge.first()?;
                    let innermost_loop = Some(Loop { header: label, merge, continue_target });
                    self.put("for (;;) {\n")?;
                    self.sequence(
                        label,
                        Scope { innermost_loop, depth: scope.depth + 1, ..Scope::default() },
                    )?;
                    self.put("}\n")?;
                    self.arrive(merge, scope)?
                }
                _ => self.straight_code(label, scope)?,
            };
        }
        Ok(())
    }

    /// Writes one block and any selection that it starts. Returns the block that comes next in this scope.
    fn straight_code(&mut self, label: Id, scope: Scope) -> Result<Option<Id>> {
        let (&last, rest) =
            self.block(label)?.split_last().ok_or_else(|| invalid!("the block %{label} is empty"))?;
        for &instruction in rest {
            let statement = self.translator.statement(instruction, &mut self.locals)?;
            self.put(&statement)?;
        }
        let merge = rest.iter().rfind(|it| it.op == Op::SelectionMerge).map(|it| it.at(0)).transpose()?;
        let inner = Scope { depth: scope.depth + 1, ..scope };
        match last.op {
            Op::Branch => return self.branch(label, last.at(0)?, scope),
            Op::BranchConditional => {
                let inner = Scope { selection_merge: merge.or(scope.selection_merge), ..inner };
                self.put(&format!("if ({}) {{\n", self.translator.text(last.at(0)?)?))?;
                self.arm(label, last.at(1)?, inner)?;
                self.put("} else {\n")?;
                self.arm(label, last.at(2)?, inner)?;
                self.put("}\n")?;
            }
            Op::Switch => self.switch(
                label,
                last,
                Scope { selection_merge: None, switch_merge: merge, ..inner },
                scope,
            )?,
            Op::Return => self.put("return;\n")?,
            Op::ReturnValue => self.put(&format!("return {};\n", self.translator.text(last.at(0)?)?))?,
            Op::Kill | Op::TerminateInvocation => self.put("discard;\n")?,
            Op::Unreachable => {}
            _ => return last.unsupported(),
        }
        merge.map_or(Ok(None), |merge| self.arrive(merge, scope))
    }

    fn arm(&mut self, from: Id, to: Id, scope: Scope) -> Result<()> {
        self.branch(from, to, scope)?.map_or(Ok(()), |next| self.sequence(next, scope))
    }

    /// A case that falls through gets a copy of the next, so the cases can be in any order.
    fn switch(&mut self, label: Id, instruction: Instruction, inner: Scope, outer: Scope) -> Result<()> {
        let selector = self.translator.value(instruction.at(0)?)?;
        if selector.ty.shape()?.0.bytes() != 4 {
            return instruction.unsupported();
        }
        let mut cases = BTreeMap::from([(instruction.at(1)?, String::from("default: "))]);
        for &[value, target] in instruction.from(2).as_chunks().0 {
            *cases.entry(target).or_default() += &format!("case {value}u: ");
        }
        self.put(&format!("switch (uint({})) {{\n", selector.text))?;
        for (target, labels) in cases {
            self.put(&format!("{labels}{{\n"))?;
            self.arm(label, target, inner)?;
            self.put("} break;\n")?;
        }
        self.put("}\n")?;
        // A `break` that is meant for the loop has only left the switch so far.
        match outer.innermost_loop.map(|it| format!("leaves{}", it.header)) {
            Some(flag) if self.locals.declarations.contains(&format!("bool {flag} = false;\n")) => {
                let reset =
                    if outer.switch_merge.is_some() { String::new() } else { format!("{flag} = false; ") };
                self.put(&format!("if ({flag}) {{ {reset}break; }}\n"))
            }
            _ => Ok(()),
        }
    }

    /// Takes an edge: gives the target's phis their values, and goes there.
    fn branch(&mut self, from: Id, to: Id, scope: Scope) -> Result<Option<Id>> {
        let block = self.block(to)?;
        self.translator.spend(block.iter().map(|it| 1 + it.operands.len()).sum())?;
        for phi in block.iter().filter(|it| it.op == Op::Phi) {
            let [ty, id] = phi.first()?;
            self.locals.declarations.insert(format!("{} phi{id};\n", self.translator.ty(ty)?.name));
            if let Some(&[value, _]) = phi.from(2).as_chunks().0.iter().find(|[_, parent]| *parent == from) {
                self.put(&format!("phi{id} = {};\n", self.translator.text(value)?))?;
            }
        }
        self.arrive(to, scope)
    }

    /// Writes the jump to `label` if it ends a construct. Otherwise it is the block to write next.
    fn arrive(&mut self, label: Id, scope: Scope) -> Result<Option<Id>> {
        match scope.innermost_loop {
            _ if scope.selection_merge == Some(label) => self.put("")?,
            _ if scope.switch_merge == Some(label) => self.put("break;\n")?,
            Some(Loop { header, .. }) if header == label => self.put("continue;\n")?,
            Some(Loop { header, merge, .. }) if merge == label && scope.switch_merge.is_some() => {
                self.locals.declarations.insert(format!("bool leaves{header} = false;\n"));
                self.put(&format!("leaves{header} = true;\nbreak;\n"))?;
            }
            Some(Loop { merge, .. }) if merge == label => self.put("break;\n")?,
            // Each edge to it gets a copy, which ends by going round again or leaving.
            Some(Loop { continue_target, .. }) if continue_target == label => {
                self.put("{\n")?;
                self.sequence(label, Scope { selection_merge: None, depth: scope.depth + 1, ..scope })?;
                self.put("}\n")?;
            }
            _ => return self.put("").map(|()| Some(label)),
        }
        Ok(None)
    }
}
