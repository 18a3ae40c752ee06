//! What instruction selection does on every target: it walks the source code, splits each vector into
//! register-sized *pieces*, and handles constants, phis and control flow.
//!
//! A target's patterns reach back past instructions that are already selected. What that leaves unused is
//! removed at the end, along with unused pieces.

use rustc_hash::FxHashMap;

use super::Target;
use super::machine::{Machine, Op, RegisterLanes};
use super::masks;
use super::registers::{Class, RegSet};
use crate::ir::{self, Code, Compare, Flow, Inst, Move, Value};
use crate::liveness::Labels;

/// The machine values that make up a source value, lowest lanes first. They repeat to fill the array, so a
/// scalar has the same in every place. Pieces that are known to be equal are one value too.
pub type Pieces = [Value; MAX_PIECES];
const MAX_PIECES: usize = 8;

/// What is known of a source value beforehand.
#[derive(Clone, Copy, Default)]
struct Facts {
    loop_depth: u32,
    uses: u32,
    /// The uses that ask only whether it equals a constant.
    equality_tests: u32,
    used_in_loop: bool,
}

pub struct Selector<'a, T: Target> {
    pub target: T,
    pub source: &'a Code,
    pub machine: Machine<T::Inst>,
    facts: Vec<Facts>,
    /// These two are empty if the target has no use for them.
    non_boolean: Vec<bool>,
    masks: Vec<bool>,
    /// For each source value before the one being selected.
    pieces: Vec<Pieces>,
    /// Later source values that were selected along with an earlier one, the last first.
    early: Vec<(Value, Pieces)>,
    constants: FxHashMap<(Class, RegisterLanes), Value>,
    /// What [`shared`](Self::shared) has made since the last label.
    shared: FxHashMap<(T::Inst, [Value; 3]), Value>,
}

pub fn select<T: Target>(target: T, source: &Code) -> Machine<T::Inst> {
    let capacity = source.insts.len() * (source.lanes / target.register_lanes() + 1);
    let code = Code {
        insts: Vec::with_capacity(capacity),
        edges: source.edges.clone(),
        label_count: source.label_count,
        local_bytes: source.local_bytes,
        ..Code::default()
    };
    let mut selector = Selector {
        target,
        source,
        machine: Machine { code, classes: Vec::with_capacity(capacity), constants: Vec::new() },
        facts: gather_facts(source),
        non_boolean: Vec::new(),
        masks: Vec::new(),
        pieces: Vec::with_capacity(source.insts.len()),
        early: Vec::new(),
        constants: FxHashMap::default(),
        shared: FxHashMap::default(),
    };
    if target.register_file().allocatable(Class::Mask) != RegSet::EMPTY {
        selector.non_boolean = masks::find_non_boolean(source);
        selector.masks = masks::find_masks(source, &selector.non_boolean);
    }
    for position in 0..source.insts.len() {
        let early = selector.early.pop_if(|(value, _)| value.index() == position);
        let pieces = early.map_or_else(|| selector.select(Value::at(position)), |(_, pieces)| pieces);
        selector.pieces.push(pieces);
    }
    selector.name_phis();
    remove_unused(&mut selector.machine.code);
    selector.machine
}

fn gather_facts(source: &Code) -> Vec<Facts> {
    let labels = Labels::new(source);
    let mut facts = vec![Facts::default(); source.insts.len()];
    let mut loop_ends = Vec::new();
    for (position, &inst) in source.insts.iter().enumerate() {
        loop_ends.pop_if(|end| *end < position);
        loop_ends.extend(inst.op.label().and_then(|label| labels.loop_ends[label]));
        facts[position].loop_depth = loop_ends.len() as u32;
        if let ir::Op::Compare(Compare::Eq | Compare::Ne) | ir::Op::Branch(Compare::Eq | Compare::Ne, _) =
            inst.op
        {
            facts[inst.args[0].index()].equality_tests += u32::from(source.op(inst.args[1]).is_constant());
        }
        source.for_each_input(inst, |input| {
            facts[input.index()].uses += 1;
            facts[input.index()].used_in_loop |= !loop_ends.is_empty();
        });
    }
    facts
}

fn remove_unused<I: Copy>(code: &mut Code<Op<I>>) {
    let mut used = vec![false; code.insts.len()];
    for position in (0..code.insts.len()).rev() {
        let inst = code.insts[position];
        if used[position]
            || matches!(inst.op, Op::Phi | Op::Label(_) | Op::Jump(_) | Op::Branch(..) | Op::Effect(_))
        {
            code.for_each_input(inst, |input| used[input.index()] = true);
        } else {
            code.insts[position] = Inst::new(Op::Removed, []);
        }
    }
}

impl<T: Target> Selector<'_, T> {
    fn select(&mut self, value: Value) -> Pieces {
        let (inst, register_lanes) = (self.inst(value), self.target.register_lanes());
        let [a, b, _] = inst.args;
        if let Some(lanes) = self.source.lanes_of(inst.op) {
            return self.each_piece(|this, piece| this.constant(|lane| lanes[piece * register_lanes + lane]));
        }
        let single = match inst.op {
            ir::Op::Phi(ir::Class::Vector) => {
                return self.each_piece(|this, _| this.push(Some(this.class(value)), Op::Phi, []));
            }
            ir::Op::Phi(ir::Class::Scalar) => self.push(Some(Class::Scalar), Op::Phi, []),
            ir::Op::Param(index) => self.push(Some(Class::Scalar), Op::Param(index), []),
            ir::Op::Int(int) => self.int(int),
            ir::Op::Label(label) => {
                if !self.shared.is_empty() {
                    self.shared = FxHashMap::default();
                }
                self.push(None, Op::Label(label), [])
            }
            ir::Op::Jump(edge) => {
                self.select_sources(edge as usize);
                self.push(None, Op::Jump(edge), [])
            }
            ir::Op::Branch(compare, edge) => {
                self.select_sources(edge as usize);
                let (condition, flags) = T::select_comparison(self, compare, a, b);
                self.push(None, Op::Branch(condition, edge), [flags])
            }
            // Moving whole registers is free.
            ir::Op::SwapOctets(bit) if usize::from(8 * bit) >= register_lanes => {
                let distance = usize::from(8 * bit) / register_lanes;
                return self
                    .each_piece(|this, piece| T::select_in_class(this, a, piece ^ distance, Class::Vector));
            }
            ir::Op::Join(octets) if usize::from(8 * octets).is_multiple_of(register_lanes) => {
                let source = |piece| if piece * register_lanes < usize::from(8 * octets) { a } else { b };
                return self
                    .each_piece(|this, piece| T::select_in_class(this, source(piece), piece, Class::Vector));
            }
            _ => return T::select(self, value),
        };
        [single; MAX_PIECES]
    }

    /// Gives the edge a move for each piece. The phis may lie ahead, so they keep their source names for now.
    fn select_sources(&mut self, edge: usize) {
        let mut moves = std::mem::take(&mut self.machine.code.edges[edge].moves);
        moves.clear();
        for &Move { phi, source } in &self.source.edges[edge].moves {
            let class = self.class(phi);
            for piece in 0..if class == Class::Scalar { 1 } else { self.piece_count() } {
                moves.push(Move { phi, source: T::select_in_class(self, source, piece, class) });
            }
        }
        self.machine.code.edges[edge].moves = moves;
    }

    fn name_phis(&mut self) {
        for edge in &mut self.machine.code.edges {
            for moves in edge.moves.chunk_by_mut(|a, b| a.phi == b.phi) {
                let pieces = self.pieces[moves[0].phi.index()];
                moves.iter_mut().zip(pieces).for_each(|(step, piece)| step.phi = piece);
            }
        }
    }

    /// The kind of register that a source value is computed in.
    pub fn class(&self, value: Value) -> Class {
        match self.source.op(value).class() {
            Some(ir::Class::Scalar) => Class::Scalar,
            _ if self.masks.get(value.index()) == Some(&true) => Class::Mask,
            _ => Class::Vector,
        }
    }

    /// Whether each lane of a source value is zero or all ones.
    pub fn is_boolean(&mut self, value: Value) -> bool {
        if self.non_boolean.is_empty() {
            self.non_boolean = masks::find_non_boolean(self.source);
        }
        !self.non_boolean[value.index()]
    }

    pub fn inst(&self, value: Value) -> Inst {
        self.source.insts[value.index()]
    }

    /// The source value that is being selected.
    pub fn position(&self) -> Value {
        Value::at(self.pieces.len())
    }

    /// Gives the pieces of a later source value, in the same block, so that it is not selected in its turn.
    pub fn select_early(&mut self, value: Value, pieces: Pieces) {
        self.early.insert(self.early.partition_point(|&(later, _)| later > value), (value, pieces));
    }

    pub fn is_selected_early(&self, value: Value) -> bool {
        self.early.iter().any(|&(later, _)| later == value)
    }

    fn loop_depth(&self) -> u32 {
        self.facts[self.pieces.len()].loop_depth
    }

    /// The source instruction, if doing it here instead would not take it into a loop.
    pub fn nearby(&self, value: Value) -> Option<Inst> {
        (self.facts[value.index()].loop_depth == self.loop_depth()).then(|| self.inst(value))
    }

    /// The source instruction, if it can become part of its only user.
    pub fn foldable(&self, value: Value) -> Option<Inst> {
        self.nearby(value).filter(|_| self.facts[value.index()].uses == 1)
    }

    /// [`foldable`](Self::foldable), if it is also so close that its operands would not live much longer.
    pub fn adjacent(&self, value: Value) -> Option<Inst> {
        const MAX_DISTANCE: usize = 6;
        self.foldable(value).filter(|_| self.pieces.len() - value.index() <= MAX_DISTANCE)
    }

    /// If the comparison asks whether none or all of a vector's signs are set, and nothing needs the bits
    /// themselves: the vector, and whether it is about all.
    pub fn sign_test(&self, compare: Compare, bits: Value, constant: Value) -> Option<(Value, bool)> {
        let Inst { op: ir::Op::Signs, args: [vector, ..] } = self.nearby(bits)? else { return None };
        let (Facts { uses, equality_tests, .. }, constant) =
            (self.facts[bits.index()], self.int_of(constant)?);
        let is_all = constant == (1 << self.source.lanes) - 1;
        (matches!(compare, Compare::Eq | Compare::Ne) && uses == equality_tests && (is_all || constant == 0))
            .then_some((vector, is_all))
    }

    /// Combines machine values in a balanced tree, by an operation for which a repeated operand does not count.
    pub fn reduce(
        &mut self,
        values: &[Value],
        combine: &mut impl FnMut(&mut Self, Value, Value) -> Value,
    ) -> Value {
        if let [only] = *values {
            return only;
        }
        let (low, high) = values.split_at(values.len() / 2);
        let [low, high] = [low, high].map(|half| self.reduce(half, combine));
        if low == high { low } else { combine(self, low, high) }
    }

    /// Whether the value being selected is computed once a call and used in a loop.
    pub fn is_hoisted(&self) -> bool {
        self.loop_depth() == 0 && self.facts[self.pieces.len()].used_in_loop
    }

    pub fn int_of(&self, value: Value) -> Option<i64> {
        if let ir::Op::Int(int) = self.source.op(value) { Some(int) } else { None }
    }

    /// The lanes of a machine vector, if it is a constant other than zero.
    pub fn lanes_of(&self, piece: Value) -> Option<RegisterLanes> {
        let Op::Constant(entry) = self.machine.code.op(piece) else { return None };
        Some(self.machine.constants[entry as usize])
    }

    pub fn piece_count(&self) -> usize {
        self.source.lanes / self.target.register_lanes()
    }

    pub fn piece(&self, value: Value, piece: usize) -> Value {
        self.pieces[value.index()][piece]
    }

    /// The machine value of a source scalar.
    pub fn get(&self, scalar: Value) -> Value {
        self.piece(scalar, 0)
    }

    pub fn each_piece(&mut self, mut select: impl FnMut(&mut Self, usize) -> Value) -> Pieces {
        let (count, mut pieces) = (self.piece_count(), [Value::NONE; MAX_PIECES]);
        for piece in 0..MAX_PIECES {
            pieces[piece] = if piece < count { select(self, piece) } else { pieces[piece - count] };
        }
        pieces
    }

    /// [`each_piece`](Self::each_piece) for an operation that treats all pieces alike, so that equal
    /// arguments give one result.
    pub fn map_pieces(&mut self, inst: Inst, mut select: impl FnMut(&mut Self, usize) -> Value) -> Pieces {
        let mut results = [Value::NONE; MAX_PIECES];
        self.each_piece(|this, piece| {
            let is_same =
                |&other: &usize| inst.args().all(|arg| this.piece(arg, other) == this.piece(arg, piece));
            results[piece] =
                (0..piece).find(is_same).map_or_else(|| select(this, piece), |other| results[other]);
            results[piece]
        })
    }

    pub fn push<const N: usize>(&mut self, class: Option<Class>, op: Op<T::Inst>, args: [Value; N]) -> Value {
        self.machine.classes.push(class);
        self.machine.code.push(Inst::new(op, args))
    }

    pub fn compute<const N: usize>(&mut self, class: Class, inst: T::Inst, args: [Value; N]) -> Value {
        self.push(Some(class), Op::Compute(inst), args)
    }

    pub fn vector<const N: usize>(&mut self, inst: T::Inst, args: [Value; N]) -> Value {
        self.compute(Class::Vector, inst, args)
    }

    pub fn scalar<const N: usize>(&mut self, inst: T::Inst, args: [Value; N]) -> Value {
        self.compute(Class::Scalar, inst, args)
    }

    /// An instruction whose result is the flags.
    pub fn flags<const N: usize>(&mut self, inst: T::Inst, args: [Value; N]) -> Value {
        self.push(None, Op::Compute(inst), args)
    }

    pub fn effect<const N: usize>(&mut self, inst: T::Inst, args: [Value; N]) -> Value {
        self.push(None, Op::Effect(inst), args)
    }

    /// [`compute`](Self::compute), unless the same has been computed since the last label.
    pub fn shared<const N: usize>(&mut self, class: Class, inst: T::Inst, args: [Value; N]) -> Value {
        let next = Value::at(self.machine.code.insts.len());
        let known = *self.shared.entry((inst, Inst::new((), args).args)).or_insert(next);
        if known == next { self.compute(class, inst, args) } else { known }
    }

    pub fn int(&mut self, int: i64) -> Value {
        self.push(Some(Class::Scalar), Op::Int(int), [])
    }

    /// One register's worth of constant lanes.
    pub fn constant(&mut self, lane: impl Fn(usize) -> u32) -> Value {
        let mut lanes = RegisterLanes::default();
        (0..self.target.register_lanes()).for_each(|index| lanes[index] = lane(index));
        self.pooled(Class::Vector, lanes)
    }

    /// A mask register with these bits.
    pub fn constant_mask(&mut self, bits: u32) -> Value {
        self.pooled(Class::Mask, std::array::from_fn(|lane| if lane == 0 { bits } else { 0 }))
    }

    /// Constants emit nothing where they are defined, so one serves all later code in any branch.
    fn pooled(&mut self, class: Class, lanes: RegisterLanes) -> Value {
        let next = Value::at(self.machine.code.insts.len());
        let known = *self.constants.entry((class, lanes)).or_insert(next);
        if known != next {
            return known;
        }
        if lanes == RegisterLanes::default() {
            return self.push(Some(class), Op::Zero, []);
        }
        self.machine.constants.push(lanes);
        self.push(Some(class), Op::Constant(self.machine.constants.len() as u32 - 1), [])
    }
}
