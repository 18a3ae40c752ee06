//! Removes aliases, and finds the instructions that some effect depends on.

use crate::ir::{Code, Graph, Op, Value};
use crate::lists::Lists;

/// Which instructions are needed. The moves of phis that are not are dropped from the edges.
pub fn find_live(graph: &mut Graph) -> Vec<bool> {
    crate::nans::drop_needless_canonicalizations(&mut graph.code);
    resolve_aliases(&mut graph.code);
    let live = mark(graph);
    for edge in &mut graph.code.edges {
        edge.moves.retain(|step| live[step.phi.index()]);
    }
    live
}

fn resolve_aliases(code: &mut Code) {
    let mut resolved: Vec<Value> = Vec::with_capacity(code.insts.len());
    for (index, inst) in code.insts.iter_mut().enumerate() {
        *inst = inst.map_args(|arg| resolved[arg.index()]);
        resolved.push(if inst.op == Op::Alias { inst.args[0] } else { Value::at(index) });
    }
    for step in code.edges.iter_mut().flat_map(|edge| &mut edge.moves) {
        step.source = resolved[step.source.index()];
    }
}

fn mark(graph: &Graph) -> Vec<bool> {
    let code = &graph.code;
    // Beyond its arguments, a phi needs its edges, and a construct lives or dies as a whole.
    let mut needs = Lists::new(code.insts.len());
    for &(construct, control) in &graph.controls {
        needs.push(construct.index(), control);
        needs.push(control.index(), construct);
        for step in code.moves(code.op(control)) {
            needs.push(step.phi.index(), step.source);
            needs.push(step.phi.index(), control);
        }
    }

    let mut live = vec![false; code.insts.len()];
    let values = (0..code.insts.len()).map(Value::at);
    let mut work: Vec<Value> = values.filter(|&value| code.op(value).has_effect()).collect();
    while let Some(value) = work.pop() {
        if std::mem::replace(&mut live[value.index()], true) {
            continue;
        }
        let inst = code.insts[value.index()];
        work.extend(inst.args().filter(|arg| !live[arg.index()]));
        if !inst.op.is_pure() {
            let region = graph.region_of[value.index()] as usize;
            work.extend((region != 0).then(|| graph.regions[region].construct));
            work.extend(needs.iter(value.index()));
        }
    }
    live
}
