//! Finds the values that are worth keeping in tables.

use std::ops::Range;

use crate::ir::{Binary, Class, Code, FRAME_PARAM, Flow, Inst, Op, Unary, Value};
use crate::liveness::{Labels, blocks, last_reads};

/// A lookup takes about this many instructions, though none of them in the vector unit.
const LEAST_SAVING: u32 = 10;
const MOST_KEYS: u32 = 3;
/// All tables together, so that the frame usually stays on the stack.
const MOST_BYTES: usize = 12 << 10;
const MOST_ROWS: usize = 128;
/// With fewer, most loops would run off the end.
const LEAST_ROWS: usize = 16;

/// What one block keeps.
pub struct Table {
    /// The block's instructions, less its label, phis and closing jump.
    pub block: Range<usize>,
    /// The counters, which are scalar phis.
    pub keys: Vec<Value>,
    /// The jump into the outermost loop of the keys, if there are any.
    pub restart: Option<usize>,
    /// The instructions of the block that the results take, in order.
    pub formula: Vec<Value>,
    /// Vectors that are the same in all lanes.
    pub results: Vec<Value>,
    pub rows: usize,
}

impl Table {
    /// A word that marks the row as stale, the keys, and the results.
    pub fn row_bytes(&self) -> usize {
        8 * (1 + self.keys.len()) + (4 * self.results.len()).next_multiple_of(8)
    }
}

#[derive(Clone, Copy)]
struct Counter {
    phi: Value,
    /// The jump into the outermost loop that its start depends on.
    restart: usize,
}

/// A set of counters, by their index.
type Counters = u64;

#[derive(Clone, Copy, Default)]
struct Fact {
    /// None if it depends on anything but counters and fixed values, or differs between lanes.
    counters: Option<Counters>,
    is_in_loop: bool,
}

struct Analysis<'a> {
    code: &'a Code,
    facts: Vec<Fact>,
    counters: Vec<Counter>,
}

pub fn find_tables(code: &Code) -> Vec<Table> {
    let labels = Labels::new(code);
    if labels.loop_ends.iter().all(Option::is_none) {
        return Vec::new();
    }
    // A counter's next value comes after its uses, so the first round takes any phi that starts right.
    let first = Analysis::new(code, &labels, &[]);
    let mut impostors = Vec::new();
    for end in labels.loop_ends.iter().flatten() {
        let moves = code.moves(code.insts[*end].op).iter();
        let is_fixed = |value: Value| first.facts[value.index()].counters.is_some();
        impostors
            .extend(moves.filter(|step| is_fixed(step.phi) && !is_fixed(step.source)).map(|step| step.phi));
    }
    if impostors.is_empty() { first } else { Analysis::new(code, &labels, &impostors) }.tables()
}

/// In instructions of the vector unit.
fn cost(op: Op) -> u32 {
    match op {
        Op::Unary(Unary::Sqrt) | Op::Binary(Binary::DivF) => 6,
        _ => op.is_lanewise().into(),
    }
}

impl<'a> Analysis<'a> {
    fn new(code: &'a Code, labels: &Labels, impostors: &[Value]) -> Self {
        let mut this = Self { code, facts: Vec::with_capacity(code.insts.len()), counters: Vec::new() };
        let (mut loop_ends, mut entry) = (Vec::new(), None);
        for (position, &inst) in code.insts.iter().enumerate() {
            loop_ends.pop_if(|end| *end < position);
            if let Some(label) = inst.op.label() {
                // The counter of an outermost loop never comes round again.
                entry = labels.loop_ends[label].filter(|_| !loop_ends.is_empty()).map(|_| position - 1);
                loop_ends.extend(labels.loop_ends[label]);
            }
            let (value, is_in_loop) = (Value::at(position), !loop_ends.is_empty());
            let counters = match inst.op {
                // The frame changes, even where loads from it are free to move.
                Op::Param(index) => (index != FRAME_PARAM).then_some(0),
                Op::Phi(Class::Scalar) if !impostors.contains(&value) => {
                    entry.and_then(|entry| this.add_counter(value, entry))
                }
                _ => this.derive(inst),
            };
            this.facts.push(Fact { counters, is_in_loop });
        }
        this
    }

    fn add_counter(&mut self, phi: Value, entry: usize) -> Option<Counters> {
        let start = self.code.moves(self.code.insts[entry].op).iter().find(|step| step.phi == phi)?.source;
        let restart = self.restart(self.facts[start.index()].counters?).unwrap_or(entry);
        let own = Counters::checked_shl(1, self.counters.len() as u32)?;
        self.counters.push(Counter { phi, restart });
        Some(own)
    }

    fn derive(&self, inst: Inst) -> Option<Counters> {
        let is_scalar = inst.op.class()? == Class::Scalar;
        if !(is_scalar || inst.op.is_uniform_source() || inst.op.is_lanewise()) || !inst.op.is_pure() {
            return None;
        }
        inst.args().try_fold(0, |all, arg| Some(all | self.facts[arg.index()].counters?))
    }

    fn members(&self, set: Counters) -> impl Iterator<Item = Counter> {
        self.counters.iter().enumerate().filter(move |(index, _)| set >> index & 1 != 0).map(|(_, &it)| it)
    }

    fn restart(&self, set: Counters) -> Option<usize> {
        self.members(set).map(|counter| counter.restart).min()
    }

    fn is_costly(&self, position: usize) -> bool {
        let Fact { counters, is_in_loop } = self.facts[position];
        is_in_loop && counters.is_some() && cost(self.code.insts[position].op) > 0
    }

    fn tables(&self) -> Vec<Table> {
        let (mut tables, mut reads) = (Vec::new(), None);
        for block in blocks(self.code) {
            let costly = block.clone().filter(|&position| self.is_costly(position));
            if costly.map(|position| cost(self.code.insts[position].op)).sum::<u32>() > LEAST_SAVING {
                tables.extend(self.table(block, reads.get_or_insert_with(|| last_reads(self.code))));
            }
        }
        share_out_rows(tables)
    }

    /// None if it would save too little.
    fn table(&self, block: Range<usize>, last_reads: &[usize]) -> Option<Table> {
        // Whether the rest of the code wants each value, and whether the table does.
        let mut is_wanted: Vec<bool> =
            block.clone().map(|position| last_reads[position] >= block.end).collect();
        let mut is_in_formula = vec![false; block.len()];
        let (mut results, mut formula, mut keys, mut saving) = (Vec::new(), Vec::new(), 0, 0);
        for position in block.clone().rev() {
            let (inst, local) = (self.code.insts[position], position - block.start);
            let args = || inst.args().filter_map(|arg| arg.index().checked_sub(block.start));
            let is_costly = self.is_costly(position);
            if is_wanted[local] && is_costly {
                results.push(Value::at(position));
                is_in_formula[local] = true;
            } else if is_wanted[local] || !inst.op.is_pure() {
                args().for_each(|arg| is_wanted[arg] = true);
            }
            if is_in_formula[local] {
                args().for_each(|arg| is_in_formula[arg] = true);
                formula.push(Value::at(position));
                keys |= self.facts[position].counters?;
                saving += cost(inst.op);
            }
        }
        formula.reverse();
        let is_worthwhile = saving >= LEAST_SAVING + results.len() as u32 && keys.count_ones() <= MOST_KEYS;
        let (restart, keys) = (self.restart(keys), self.members(keys).map(|counter| counter.phi).collect());
        is_worthwhile.then_some(Table { block, keys, restart, formula, results, rows: 1 })
    }
}

/// Gives the tables that have keys equally many rows, and drops those that there is no room for.
fn share_out_rows(mut tables: Vec<Table>) -> Vec<Table> {
    let (mut keyed_bytes, mut room) = (0, MOST_BYTES);
    tables.retain(|table| {
        let least_rows = if table.keys.is_empty() { 1 } else { LEAST_ROWS };
        let Some(left) = room.checked_sub(least_rows * table.row_bytes()) else { return false };
        room = left;
        keyed_bytes += if table.keys.is_empty() { 0 } else { table.row_bytes() };
        true
    });
    for table in tables.iter_mut().filter(|table| !table.keys.is_empty()) {
        table.rows = (LEAST_ROWS + room / keyed_bytes).min(MOST_ROWS);
    }
    tables
}
