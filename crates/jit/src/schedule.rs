//! Decides where each pure instruction runs, after Click's global code motion (PLDI 1995).
//!
//! An instruction goes to the innermost region that holds all its uses, and from there out of as
//! many loops as its arguments allow. Within a region the written order is kept, since it tends to
//! be good for register pressure, except that *lazy* values wait for their first use: small
//! expressions, such as interpolated inputs, whose operands stay live anyway.

use crate::dead_code::find_live;
use crate::ir::{Binary, Class, Code, Graph, Inst, Load, Op, RegionKind, Value};
use crate::lists::Lists;

/// The most instructions in a lazy expression.
const MAX_LAZY_SIZE: u8 = 6;
/// A value with this many uses is taken to stay live anyway.
const MANY_USES: u32 = 4;
const UNUSED: usize = usize::MAX;

pub fn schedule(mut graph: Graph) -> Code {
    let live = find_live(&mut graph);
    let live: Vec<Value> = (0..live.len()).filter(|&index| live[index]).map(Value::at).collect();
    let mut placement = Placement::new(&graph);
    live.iter().for_each(|&value| placement.find_outermost(value));
    live.iter().rev().for_each(|&value| placement.choose_region(value));
    live.iter().for_each(|&value| placement.find_laziness(value));
    let deadlines = placement.deadlines(&live);
    let order = order(&graph.code, &placement.nodes, &deadlines);
    let swapped: Vec<Value> = live.into_iter().filter(|&value| placement.should_swap(value)).collect();
    swapped.into_iter().for_each(|value| graph.code.insts[value.index()].args.swap(0, 1));
    renumber(graph.code, &order)
}

#[derive(Clone, Copy)]
struct Node {
    /// The outermost region that the instruction may run in.
    outermost: usize,
    /// First the common ancestor of the uses, then the chosen region.
    region: usize,
    uses: u32,
    /// Whether it must not wait for its first use. What goes round a loop would end up between the last break and the
    /// jump back, and a gather's pointer would keep that gather from joining those before it.
    is_eager: bool,
    /// The size of the lazy expression that ends here, or zero if this is not one.
    lazy_size: u8,
}

struct Placement<'a> {
    graph: &'a Graph,
    nodes: Vec<Node>,
}

impl<'a> Placement<'a> {
    fn new(graph: &'a Graph) -> Self {
        let node = Node { outermost: 0, region: UNUSED, uses: 0, is_eager: false, lazy_size: 0 };
        let mut nodes = vec![node; graph.code.insts.len()];
        for step in graph.code.edges.iter().flat_map(|edge| &edge.moves) {
            nodes[step.source.index()].is_eager |=
                step.source > step.phi && !graph.code.op(step.source).is_constant();
        }
        for inst in &graph.code.insts {
            if let Op::Load { kind: Load::Gather { .. }, .. } = inst.op {
                nodes[inst.args[0].index()].is_eager |= matches!(graph.code.op(inst.args[0]), Op::Scalar(_));
            }
        }
        Self { graph, nodes }
    }

    fn written_in(&self, value: Value) -> usize {
        self.graph.region_of[value.index()] as usize
    }

    fn find_outermost(&mut self, value: Value) {
        let (regions, inst) = (&self.graph.regions, self.graph.code.insts[value.index()]);
        // Arguments lie on one path from the root, along which indices grow.
        let needed = inst.args().map(|arg| self.nodes[arg.index()].outermost).max().unwrap_or(0);
        let mut region = self.written_in(value);
        while region > needed && inst.op.is_pure() {
            let always_runs =
                regions[region].kind == RegionKind::Loop && value.index() < regions[region].first_break;
            let may_speculate =
                regions[region].kind != RegionKind::Cold && !matches!(inst.op, Op::Load { .. });
            if !always_runs && !may_speculate {
                break;
            }
            region = regions[region].parent;
        }
        self.nodes[value.index()].outermost = region;
    }

    /// Needs all users to have been placed.
    fn choose_region(&mut self, value: Value) {
        let (regions, inst) = (&self.graph.regions, self.graph.code.insts[value.index()]);
        let Node { outermost, region: mut candidate, .. } = self.nodes[value.index()];
        let mut best = if inst.op.is_pure() { candidate } else { outermost };
        while inst.op.is_pure() && regions[best].loop_depth > regions[outermost].loop_depth {
            candidate = regions[candidate].parent;
            if regions[candidate].loop_depth < regions[best].loop_depth {
                best = candidate;
            }
        }
        self.nodes[value.index()].region = best;
        self.graph.code.for_each_input(inst, |input| {
            let node = &mut self.nodes[input.index()];
            node.uses += 1;
            if self.graph.code.op(input).is_pure() {
                node.region =
                    if node.region == UNUSED { best } else { common_ancestor(self.graph, node.region, best) };
            }
        });
    }

    fn find_laziness(&mut self, value: Value) {
        let code = &self.graph.code;
        let (inst, region) = (code.insts[value.index()], self.nodes[value.index()].region);
        let is_free = |op: Op| op.is_constant() || op.is_reloadable();
        let cost = |arg: Value| {
            let (node, op) = (self.nodes[arg.index()], code.op(arg));
            let is_address = op.class() == Some(Class::Scalar) && inst.op.class() == Some(Class::Vector);
            if is_free(op) || is_address || node.region != region || node.uses >= MANY_USES {
                0
            } else if node.uses == 1 && node.lazy_size > 0 {
                node.lazy_size
            } else {
                MAX_LAZY_SIZE
            }
        };
        // A gather takes long, so it starts where it was written.
        let is_gather = matches!(inst.op, Op::Load { .. }) && inst.args().count() > 1;
        let size = 1 + inst.args().map(cost).sum::<u8>();
        if inst.op.is_pure() && !is_gather && !self.nodes[value.index()].is_eager && size <= MAX_LAZY_SIZE {
            self.nodes[value.index()].lazy_size = size;
        }
    }

    /// Whether a float sum or product would rather have its operands the other way round, so that the
    /// one more likely to be in memory comes second. The order decides between NaNs, so it is settled
    /// here for all back ends.
    fn should_swap(&self, value: Value) -> bool {
        let Graph { code, regions, .. } = self.graph;
        let Inst { op, args: [a, b, c] } = code.insts[value.index()];
        let depth = |value: Value| regions[self.nodes[value.index()].region].loop_depth;
        let is_outer = |arg: Value| depth(arg) < depth(value) || code.op(arg).is_constant();
        let freshness =
            |arg: Value| (!is_outer(arg), depth(arg), !matches!(code.op(arg), Op::Load { .. }), arg);
        match op {
            // With the addend in memory, it is the second factor that is overwritten.
            Op::Fma(_) if is_outer(c) && !is_outer(a) && !is_outer(b) => {
                (self.nodes[a.index()].uses, b) < (self.nodes[b.index()].uses, a)
            }
            Op::Fma(_) | Op::Binary(Binary::AddF | Binary::MulF) => freshness(a) < freshness(b),
            _ => false,
        }
    }

    /// Where the construct directly in `outer` that holds `inner` starts.
    fn construct_around(&self, mut inner: usize, outer: usize) -> usize {
        while self.graph.regions[inner].parent != outer {
            inner = self.graph.regions[inner].parent;
        }
        self.graph.regions[inner].construct.index()
    }

    /// For each position in the written order, the values that must be computed by then.
    fn deadlines(&self, live: &[Value]) -> Lists<Value> {
        let Graph { code, regions, .. } = self.graph;
        let mut deadlines = Lists::new(code.insts.len());
        for &value in live.iter().rev() {
            let (inst, node) = (code.insts[value.index()], self.nodes[value.index()]);
            if node.lazy_size == 0 && !matches!(inst.op, Op::Phi(_)) {
                let written = self.written_in(value);
                let position = match regions[node.region].depth.cmp(&regions[written].depth) {
                    std::cmp::Ordering::Equal => value.index(),
                    std::cmp::Ordering::Greater => regions[node.region].start,
                    std::cmp::Ordering::Less => self.construct_around(written, node.region),
                };
                deadlines.push(position, value);
            }
            code.for_each_input(inst, |input| {
                let input_node = self.nodes[input.index()];
                if input_node.lazy_size > 0 && input_node.region != node.region {
                    deadlines.push(self.construct_around(node.region, input_node.region), input);
                }
            });
        }
        deadlines
    }
}

fn common_ancestor(graph: &Graph, mut a: usize, mut b: usize) -> usize {
    while a != b {
        // A parent's index is below its children's.
        (a, b) = (a.min(b), graph.regions[a.max(b)].parent);
    }
    a
}

/// The final sequence: each value by its deadline, after those of its inputs that are still missing.
fn order(code: &Code, nodes: &[Node], deadlines: &Lists<Value>) -> Vec<Value> {
    let mut first_edges = vec![None; code.label_count as usize];
    for edge in code.edges.iter().rev() {
        first_edges[edge.label as usize] = Some(edge);
    }
    let mut order = Vec::with_capacity(nodes.len());
    let mut done = vec![false; nodes.len()];
    let mut stack = Vec::new();
    for position in 0..nodes.len() {
        // The pinned instruction may open a construct, so it goes last.
        let rank = |value: Value| (!code.op(value).is_pure(), nodes[value.index()].lazy_size > 0, value);
        stack.extend(deadlines.iter(position));
        stack.sort_unstable_by_key(|&value| std::cmp::Reverse(rank(value)));
        while let Some(&value) = stack.last() {
            let (inst, waiting) = (code.insts[value.index()], stack.len());
            if !done[value.index()] {
                code.for_each_input(inst, |input| stack.extend((!done[input.index()]).then_some(input)));
            }
            if stack.len() > waiting {
                stack[waiting..].reverse();
                continue;
            }
            stack.pop();
            if !std::mem::replace(&mut done[value.index()], true) {
                order.push(value);
            }
            if let Op::Label(label) = inst.op {
                for step in first_edges[label as usize].iter().flat_map(|edge| &edge.moves) {
                    done[step.phi.index()] = true;
                    order.push(step.phi);
                }
            }
        }
    }
    order
}

pub fn renumber(mut code: Code, order: &[Value]) -> Code {
    let mut new = vec![Value::NONE; code.insts.len()];
    for (index, value) in order.iter().enumerate() {
        new[value.index()] = Value::at(index);
    }
    let renumbered = |value: &Value| -> Inst { code.insts[value.index()].map_args(|arg| new[arg.index()]) };
    code.insts = order.iter().map(renumbered).collect();
    for step in code.edges.iter_mut().flat_map(|edge| &mut edge.moves) {
        (step.phi, step.source) = (new[step.phi.index()], new[step.source.index()]);
    }
    code
}
