//! Copies code, with a lookup at the start of each block that has a table.

use rustc_hash::FxHashMap;

use super::plan::Table;
use crate::ir::{Code, Compare, Edge, FRAME_PARAM, Inst, Load, Op, ScalarOp, Store, Value};
use crate::schedule::renumber;

/// A table in the frame: the address of the next row, and then the rows. A last row that is never used spares
/// the one before it a test.
#[derive(Clone, Copy)]
struct Placed<'a> {
    table: &'a Table,
    cursor: usize,
}

impl Placed<'_> {
    fn first_row(self) -> usize {
        self.cursor + 8
    }

    fn end(self) -> usize {
        self.first_row()
            + (self.table.rows + usize::from(self.table.restart.is_some())) * self.table.row_bytes()
    }
}

/// The old instructions keep their numbers until the end, and new ones are added after them.
struct Rewriter {
    code: Code,
    order: Vec<Value>,
    frame: Value,
}

pub fn with_tables(code: &Code, tables: &[Table]) -> Code {
    let mut end = code.local_bytes;
    let place = |table| Some(Placed { table, cursor: end }).inspect(|placed| end = placed.end());
    let tables: Vec<Placed> = tables.iter().filter_map(place).collect();
    let mut this = Rewriter { code: code.clone(), order: Vec::new(), frame: Value::NONE };
    this.code.local_bytes = end.next_multiple_of(4 * code.lanes);

    let is_parameter = |inst: &&Inst| matches!(inst.op, Op::Param(_));
    let parameters = code.insts.iter().take_while(is_parameter).count();
    this.order.extend((0..parameters).map(Value::at));
    let frame = code.insts[..parameters].iter().position(|inst| inst.op == Op::Param(FRAME_PARAM));
    this.frame = frame.map_or_else(|| this.add(Op::Param(FRAME_PARAM), []), Value::at);
    tables.iter().for_each(|placed| this.mark_stale(placed.table, this.frame, placed.first_row()));

    for position in parameters..code.insts.len() {
        for &placed in &tables {
            if placed.table.restart == Some(position) {
                let row = this.displaced(this.frame, placed.first_row());
                this.store(this.frame, placed.cursor, 8, row);
            }
            if placed.table.block.start == position {
                this.look_up(placed);
            }
        }
        this.order.push(Value::at(position));
    }
    this.finish()
}

impl Rewriter {
    fn add<const N: usize>(&mut self, op: Op, args: [Value; N]) -> Value {
        self.add_inst(Inst::new(op, args))
    }

    fn add_inst(&mut self, inst: Inst) -> Value {
        let value = self.code.push(inst);
        self.order.push(value);
        value
    }

    fn int(&mut self, int: usize) -> Value {
        self.add(Op::Int(int as i64), [])
    }

    fn displaced(&mut self, address: Value, bytes: usize) -> Value {
        let bytes = self.int(bytes);
        self.add(Op::Scalar(ScalarOp::Add), [address, bytes])
    }

    fn load(&mut self, address: Value, offset: usize) -> Value {
        self.add(Op::Load { kind: Load::U64, offset: offset as i32, ordered: true }, [address])
    }

    fn store(&mut self, address: Value, offset: usize, bytes: u8, value: Value) {
        self.add(Op::Store { kind: Store::Scalar { bytes }, offset: offset as i32 }, [address, value]);
    }

    /// The keys are set too, so that no branch depends on memory that was never written.
    fn mark_stale(&mut self, table: &Table, address: Value, offset: usize) {
        let one = self.int(1);
        (0..=table.keys.len()).for_each(|word| self.store(address, offset + 8 * word, 8, one));
    }

    fn edge_to(&mut self, label: u32, skips_cold: bool) -> u32 {
        self.code.edges.push(Edge { label, moves: Vec::new(), skips_cold });
        self.code.edges.len() as u32 - 1
    }

    /// The address of this run's row, and an offset from it. Runs past the end share the last row.
    fn next_row(&mut self, placed: Placed) -> (Value, usize) {
        let Placed { table, cursor } = placed;
        if table.restart.is_none() {
            return (self.frame, placed.first_row());
        }
        let row = self.load(self.frame, cursor);
        let next = self.displaced(row, table.row_bytes());
        let last = self.displaced(self.frame, placed.first_row() + (table.rows - 1) * table.row_bytes());
        let next = self.add(Op::Scalar(ScalarOp::MinU), [next, last]);
        self.store(self.frame, cursor, 8, next);
        (row, 0)
    }

    fn look_up(&mut self, placed: Placed) {
        let (table, (row, start)) = (placed.table, self.next_row(placed));
        let mut differences = self.load(row, start);
        for (index, &key) in table.keys.iter().enumerate() {
            let stored = self.load(row, start + 8 * (1 + index));
            let difference = self.add(Op::Scalar(ScalarOp::Xor), [stored, key]);
            differences = self.add(Op::Scalar(ScalarOp::Or), [differences, difference]);
        }
        let (ready, zero) = (self.code.label_count, self.int(0));
        self.code.label_count += 1;
        let [hit, filled] = [true, false].map(|skips_cold| self.edge_to(ready, skips_cold));
        self.add(Op::Branch(Compare::Eq, hit), [differences, zero]);
        self.fill(table, row, start);
        self.add(Op::Jump(filled), []);
        self.add(Op::Label(ready), []);

        // The row stays as it is until the block runs again, so these loads may be repeated at any use.
        for (index, result) in table.results.iter().enumerate() {
            let offset = (start + result_offset(table, index)) as i32;
            self.code.insts[result.index()] =
                Inst::new(Op::Load { kind: Load::Broadcast, offset, ordered: false }, [row]);
        }
    }

    fn fill(&mut self, table: &Table, row: Value, start: usize) {
        let mut copies = FxHashMap::default();
        for &value in &table.formula {
            let inst =
                self.code.insts[value.index()].map_args(|arg| copies.get(&arg).copied().unwrap_or(arg));
            copies.insert(value, self.add_inst(inst));
            if let Some(index) = table.results.iter().position(|&result| result == value) {
                let word = self.add(Op::FirstLane, [copies[&value]]);
                self.store(row, start + result_offset(table, index), 4, word);
            }
        }
        let zero = self.int(0);
        for (word, value) in [zero].iter().chain(&table.keys).enumerate() {
            self.store(row, start + 8 * word, 8, *value);
        }
        // Rows are reached in order, so each is marked before it is first read.
        if table.restart.is_some() {
            self.mark_stale(table, row, table.row_bytes());
        }
    }

    /// Drops what only the formulas used.
    fn finish(mut self) -> Code {
        let mut is_used = vec![false; self.code.insts.len()];
        for &value in self.order.iter().rev() {
            let inst = self.code.insts[value.index()];
            if is_used[value.index()] || !inst.op.is_pure() {
                is_used[value.index()] = true;
                self.code.for_each_input(inst, |input| is_used[input.index()] = true);
            }
        }
        self.order.retain(|value| is_used[value.index()]);
        renumber(self.code, &self.order)
    }
}

fn result_offset(table: &Table, index: usize) -> usize {
    8 * (1 + table.keys.len()) + 4 * index
}
