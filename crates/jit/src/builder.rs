//! The thread's program under construction: value numbering, and the tree of regions.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use rustc_hash::FxHashMap;

use crate::ir::{Edge, FRAME_PARAM, Graph, Inst, Lanes, MAX_LANES, Op, Region, RegionKind, Value};
use crate::variables::Variables;

const MAX_LOCAL_BYTES: usize = 1 << 30;
/// How many vectors a loop over lanes can have in the frame.
pub const STAGING_PLACES: usize = 5;

thread_local! {
    // Boxed, since static TLS is scarce. With no destructor, so that a draw at exit can still compile.
    static CURRENT: ManuallyDrop<RefCell<Option<Box<Builder>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Makes `builder` current while `generate` runs.
pub fn record(builder: Builder, generate: impl FnOnce()) -> Graph {
    struct Restore(Option<Box<Builder>>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.with(|current| current.replace(self.0.take()));
        }
    }
    let _restore = Restore(CURRENT.with(|current| current.replace(Some(Box::new(builder)))));
    generate();
    with(|builder| std::mem::take(&mut builder.graph))
}

pub fn with<R>(action: impl FnOnce(&mut Builder) -> R) -> R {
    CURRENT.with(|current| action(current.borrow_mut().as_mut().expect("handles are used inside jit::build")))
}

#[derive(Default)]
pub struct Builder {
    pub graph: Graph,
    pub variables: Variables,
    /// The innermost open region.
    pub region: usize,
    open: Vec<bool>,
    uniform: Vec<bool>,
    /// The value of each expression, kept apart for each cold region and the root. Sharing a value with cold
    /// code would keep it in a register, or spill it, on the hot path.
    numbering: FxHashMap<(u32, Inst), Value>,
    cold_regions: Vec<u32>,
    constant_indices: FxHashMap<Lanes, u32>,
    staging: Option<usize>,
}

impl Builder {
    pub fn new(lanes: usize) -> Self {
        let mut builder = Self { open: vec![true], ..Self::default() };
        builder.numbering.reserve(448);
        builder.graph.code.lanes = lanes;
        builder.graph.regions.push(Region {
            kind: RegionKind::Root,
            parent: 0,
            depth: 0,
            loop_depth: 0,
            construct: Value::NONE,
            start: 0,
            first_break: 0,
        });
        for index in 0..=FRAME_PARAM {
            builder.append(Inst::new(Op::Param(index), []), 0);
        }
        builder
    }

    /// Records an instruction, or finds a value that already has its result.
    pub fn emit<const N: usize>(&mut self, op: Op, args: [Value; N]) -> Value {
        args.iter().for_each(|&arg| self.check_scope(arg));
        self.add(Inst::new(op, args))
    }

    fn add(&mut self, mut inst: Inst) -> Value {
        self.normalize(&mut inst);
        if let Some(value) = self.simplify(inst) {
            return value;
        }
        if !inst.op.is_pure() {
            return self.append(inst, self.region);
        }
        let next = Value::at(self.graph.code.insts.len());
        let cold = self.cold_regions.last().filter(|_| !inst.op.is_constant()).map_or(0, |&region| region);
        let known = self.numbering.entry((cold, inst)).or_insert(next);
        if *known != next && self.open[self.graph.region_of[known.index()] as usize] {
            return *known;
        }
        *known = next;
        self.append(inst, if inst.op.is_constant() { 0 } else { self.region })
    }

    pub fn append(&mut self, inst: Inst, region: usize) -> Value {
        let uniform = inst.op.is_uniform_source()
            || (inst.op.is_lanewise() && inst.args().all(|arg| self.is_uniform(arg)));
        self.uniform.push(uniform);
        self.graph.region_of.push(region as u32);
        self.graph.code.push(inst)
    }

    pub fn is_open(&self, region: usize) -> bool {
        self.open[region]
    }

    pub fn check_scope(&self, value: Value) {
        let region = self.graph.region_of[value.index()];
        assert!(self.open[region as usize], "{value:?} is used after its control closure; carry it in a Var");
    }

    pub fn is_uniform(&self, value: Value) -> bool {
        self.uniform[value.index()]
    }

    pub fn assume_uniform(&mut self, value: Value) {
        self.uniform[value.index()] = true;
    }

    pub fn splat_of(&self, value: Value) -> Option<u32> {
        if let Op::Splat(bits) = self.graph.code.op(value) { Some(bits) } else { None }
    }

    pub fn int_of(&self, value: Value) -> Option<i64> {
        if let Op::Int(int) = self.graph.code.op(value) { Some(int) } else { None }
    }

    pub fn vector_constant(&mut self, mut lanes: Lanes) -> Value {
        for start in (self.graph.code.lanes..MAX_LANES).step_by(self.graph.code.lanes) {
            lanes.copy_within(..self.graph.code.lanes, start);
        }
        if lanes.iter().all(|&bits| bits == lanes[0]) {
            return self.emit(Op::Splat(lanes[0]), []);
        }
        let constants = &mut self.graph.code.constants;
        let index = *self.constant_indices.entry(lanes).or_insert_with(|| {
            constants.push(lanes);
            constants.len() as u32 - 1
        });
        self.emit(Op::Constant(index), [])
    }

    /// Returns the frame offset of `bytes` more local memory.
    pub fn reserve_locals(&mut self, bytes: usize) -> usize {
        let offset = self.graph.code.local_bytes;
        assert!(bytes <= MAX_LOCAL_BYTES - offset, "local arrays stay below 1 GiB");
        self.graph.code.local_bytes += bytes;
        offset
    }

    /// The frame offset of one of the vectors that loops over lanes share.
    pub fn staging_offset(&mut self, place: usize) -> usize {
        let vector_bytes = 4 * self.graph.code.lanes;
        let start = self.staging.unwrap_or_else(|| self.reserve_locals(STAGING_PLACES * vector_bytes));
        *self.staging.insert(start) + place * vector_bytes
    }

    pub fn new_label(&mut self) -> u32 {
        self.graph.code.label_count += 1;
        self.graph.code.label_count - 1
    }

    pub fn new_edge(&mut self, label: u32) -> u32 {
        self.graph.code.edges.push(Edge { label, moves: Vec::new(), skips_cold: false });
        self.graph.code.edges.len() as u32 - 1
    }

    /// Records a label, jump or branch of `construct`.
    pub fn control(&mut self, construct: Value, inst: Inst) {
        inst.args().for_each(|arg| self.check_scope(arg));
        let value = self.append(inst, self.region);
        self.graph.controls.push((construct, value));
    }

    pub fn open_region(&mut self, kind: RegionKind, construct: Value) {
        let parent = self.graph.regions[self.region];
        self.graph.regions.push(Region {
            kind,
            parent: self.region,
            depth: parent.depth + 1,
            loop_depth: parent.loop_depth + u32::from(kind == RegionKind::Loop),
            construct,
            start: self.graph.code.insts.len(),
            first_break: usize::MAX,
        });
        self.region = self.open.len();
        self.open.push(true);
        self.cold_regions.extend((kind == RegionKind::Cold).then_some(self.region as u32));
    }

    pub fn close_region(&mut self) {
        self.open[self.region] = false;
        self.cold_regions.pop_if(|cold| *cold as usize == self.region);
        self.region = self.graph.regions[self.region].parent;
    }
}
