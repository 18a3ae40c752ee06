//! Turns variables and structured control into SSA as they are recorded.
//!
//! Each open region logs the variables that it changes, so a join costs as much as was changed and
//! not as much as exists. A loop's phis are made on first read, and dissolve if nothing wrote them.

use rustc_hash::FxHashMap;

use crate::Cond;
use crate::builder::Builder;
use crate::ir::{Class, Inst, Move, Op, RegionKind, Value};

#[derive(Clone, Copy)]
struct Variable {
    value: Value,
    /// How many loops were open when `value` was written; deeper ones see it through a phi.
    loop_depth: usize,
    written_in: usize,
    declared_in: usize,
}

struct Loop {
    region: usize,
    entry: u32,
    exit_label: u32,
    /// Each variable's phi at the head. Until the loop ends, its argument is the value on entry.
    phis: FxHashMap<u32, Value>,
    /// Each exit edge, with the variables that had changed by then.
    breaks: Vec<(u32, FxHashMap<u32, Value>)>,
}

#[derive(Default)]
pub struct Variables {
    all: Vec<Variable>,
    /// For each open region but the root, the outer variables it wrote, as they were before.
    undo: Vec<Vec<(u32, Variable)>>,
    loops: Vec<Loop>,
}

/// Variables with their values at the end of a region.
type Changes = Vec<(u32, Value)>;

/// The finished first arm of an `if_else`.
pub struct FirstArm {
    edge: u32,
    changes: Changes,
}

impl Builder {
    pub fn declare(&mut self, value: Value) -> u32 {
        self.check_scope(value);
        let loop_depth = self.variables.loops.len();
        self.variables.all.push(Variable {
            value,
            loop_depth,
            written_in: self.region,
            declared_in: self.region,
        });
        self.variables.all.len() as u32 - 1
    }

    fn variable(&self, index: u32) -> Variable {
        let variable = self.variables.all[index as usize];
        assert!(self.is_open(variable.declared_in), "a Var is used after its control closure");
        variable
    }

    pub fn read(&mut self, index: u32) -> Value {
        let Variable { mut value, loop_depth, .. } = self.variable(index);
        for depth in loop_depth..self.variables.loops.len() {
            let open = &self.variables.loops[depth];
            value = open.phis.get(&index).copied().unwrap_or_else(|| {
                let phi = self.append(
                    Inst::new(Op::Phi(self.class(value)), [value]),
                    self.variables.loops[depth].region,
                );
                self.variables.loops[depth].phis.insert(index, phi);
                phi
            });
        }
        value
    }

    pub fn write(&mut self, index: u32, value: Value) {
        self.check_scope(value);
        let old = self.variable(index);
        let Variables { all, undo, loops } = &mut self.variables;
        if let Some(log) = undo.last_mut().filter(|_| old.written_in != self.region) {
            log.push((index, old));
        }
        all[index as usize] = Variable { value, loop_depth: loops.len(), written_in: self.region, ..old };
    }

    fn class(&self, value: Value) -> Class {
        self.graph.code.op(value).class().expect("a variable holds a result")
    }

    fn enter(&mut self, kind: RegionKind, construct: Value) {
        self.open_region(kind, construct);
        self.variables.undo.push(Vec::new());
    }

    /// Puts the variables back as they were when the region began.
    fn undo_changes(&mut self) -> Changes {
        let Variables { all, undo, .. } = &mut self.variables;
        let log = undo.pop().unwrap_or_default().into_iter();
        log.map(|(index, old)| (index, std::mem::replace(&mut all[index as usize], old).value)).collect()
    }

    fn construct(&self) -> Value {
        self.graph.regions[self.region].construct
    }

    /// Ends the region with a jump to `label`, and places `next` after it.
    fn leave(&mut self, label: u32, next: u32) -> u32 {
        let construct = self.construct();
        let edge = self.new_edge(label);
        self.control(construct, Inst::new(Op::Jump(edge), []));
        self.close_region();
        self.control(construct, Inst::new(Op::Label(next), []));
        edge
    }

    fn label_of(&self, edge: u32) -> u32 {
        self.graph.code.edges[edge as usize].label
    }

    fn add_move(&mut self, edge: u32, phi: Value, source: Value) {
        self.graph.code.edges[edge as usize].moves.push(Move { phi, source });
    }

    /// Gives a variable the value of whichever edge was taken.
    fn join(&mut self, index: u32, inputs: &[(u32, Value)]) {
        let Some(&(_, first)) = inputs.first() else { return };
        let in_scope = self.is_open(self.graph.region_of[first.index()] as usize);
        if in_scope && inputs.iter().all(|&(_, source)| source == first) {
            return self.write(index, first);
        }
        let phi = self.append(Inst::new(Op::Phi(self.class(first)), []), self.region);
        if inputs.iter().all(|&(_, source)| self.is_uniform(source)) {
            self.assume_uniform(phi);
        }
        inputs.iter().for_each(|&(edge, source)| self.add_move(edge, phi, source));
        self.write(index, phi);
    }

    /// Opens an arm that is passed over if `skip` holds, and returns the edge that does so.
    pub fn begin_arm(&mut self, kind: RegionKind, skip: Cond) -> u32 {
        let construct = Value::at(self.graph.code.insts.len());
        let label = self.new_label();
        let edge = self.new_edge(label);
        self.graph.code.edges[edge as usize].skips_cold = kind == RegionKind::Cold;
        self.control(construct, Inst::new(Op::Branch(skip.compare, edge), skip.args));
        self.enter(kind, construct);
        edge
    }

    pub fn end_when(&mut self, skip: u32) {
        let label = self.label_of(skip);
        let changes = self.undo_changes();
        let edge = self.leave(label, label);
        for (index, value) in changes {
            let unchanged = self.read(index);
            self.join(index, &[(skip, unchanged), (edge, value)]);
        }
    }

    pub fn begin_else(&mut self, skip: u32) -> FirstArm {
        let construct = self.construct();
        let changes = self.undo_changes();
        let end = self.new_label();
        let edge = self.leave(end, self.label_of(skip));
        self.enter(RegionKind::Arm, construct);
        FirstArm { edge, changes }
    }

    pub fn end_else(&mut self, first: FirstArm) {
        let label = self.label_of(first.edge);
        let changes = self.undo_changes();
        let edge = self.leave(label, label);
        let mut only_second: FxHashMap<u32, Value> = changes.iter().copied().collect();
        for (index, value) in first.changes {
            let second = only_second.remove(&index).unwrap_or_else(|| self.read(index));
            self.join(index, &[(first.edge, value), (edge, second)]);
        }
        for (index, value) in changes.into_iter().filter(|(index, _)| only_second.contains_key(index)) {
            let unchanged = self.read(index);
            self.join(index, &[(first.edge, unchanged), (edge, value)]);
        }
    }

    pub fn begin_loop(&mut self) {
        let construct = Value::at(self.graph.code.insts.len());
        let (head, exit_label) = (self.new_label(), self.new_label());
        let entry = self.new_edge(head);
        self.control(construct, Inst::new(Op::Jump(entry), []));
        self.control(construct, Inst::new(Op::Label(head), []));
        self.enter(RegionKind::Loop, construct);
        let (phis, breaks) = Default::default();
        self.variables.loops.push(Loop { region: self.region, entry, exit_label, phis, breaks });
    }

    pub fn break_if(&mut self, cond: Cond) {
        let mut innermost = self.variables.loops.pop().expect("break_if is inside a repeat");
        let region = &mut self.graph.regions[innermost.region];
        region.first_break = region.first_break.min(self.graph.code.insts.len());
        let (construct, depth) = (region.construct, region.depth as usize);

        let edge = self.new_edge(innermost.exit_label);
        self.control(construct, Inst::new(Op::Branch(cond.compare, edge), cond.args));
        let Variables { all, undo, loops } = &mut self.variables;
        let changed =
            undo[depth - 1..].iter().flatten().map(|&(index, _)| (index, all[index as usize].value));
        innermost.breaks.push((edge, changed.collect()));
        loops.push(innermost);
    }

    pub fn end_loop(&mut self) {
        let changes = self.undo_changes();
        let heads: Vec<Value> = changes.iter().map(|&(index, _)| self.read(index)).collect();
        let finished = self.variables.loops.pop().expect("a loop is open");
        let back = self.leave(self.label_of(finished.entry), finished.exit_label);

        for (&(index, last), phi) in changes.iter().zip(heads) {
            if last != phi {
                let initial = std::mem::replace(&mut self.graph.code.insts[phi.index()].args[0], Value::NONE);
                self.add_move(finished.entry, phi, initial);
                self.add_move(back, phi, last);
            }
            let at_break = |changed: &FxHashMap<u32, Value>| changed.get(&index).copied().unwrap_or(phi);
            let exits: Vec<_> =
                finished.breaks.iter().map(|(edge, changed)| (*edge, at_break(changed))).collect();
            self.join(index, &exits);
        }
        for phi in finished.phis.values() {
            let inst = &mut self.graph.code.insts[phi.index()];
            if inst.args[0] != Value::NONE {
                inst.op = Op::Alias;
            }
        }
    }
}
