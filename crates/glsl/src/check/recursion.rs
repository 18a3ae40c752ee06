//! Finds recursion, which is an error even where it cannot run. The linker finds any that spans shaders.

use crate::FunctionId;

/// A caller and its callee.
pub type Call = (FunctionId, FunctionId);

/// One of `count` functions that calls itself, directly or through others.
pub fn find_recursion(count: usize, calls: &[Call]) -> Option<FunctionId> {
    let calls = || calls.iter().map(|(caller, callee)| (caller.0 as usize, callee.0 as usize));
    let (mut callers, mut open_calls) = (vec![Vec::new(); count], vec![0usize; count]);
    for (caller, callee) in calls() {
        callers[callee].push(caller);
        open_calls[caller] += 1;
    }
    // Peels off each function that calls only those already peeled. What is left leads into a cycle.
    let mut peeled: Vec<_> = (0..count).filter(|&id| open_calls[id] == 0).collect();
    while let Some(id) = peeled.pop() {
        for &caller in &callers[id] {
            open_calls[caller] -= 1;
            peeled.extend((open_calls[caller] == 0).then_some(caller));
        }
    }
    let start = open_calls.iter().position(|&open| open > 0)?;
    let mut next = vec![0; count];
    for (caller, callee) in calls().filter(|&(_, callee)| open_calls[callee] > 0) {
        next[caller] = callee;
    }
    // No way into a cycle is longer than this walk.
    Some(FunctionId((0..count).fold(start, |id, _| next[id]) as u32))
}
