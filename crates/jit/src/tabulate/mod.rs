//! Keeps in a table what depends only on loop counters and on values that are fixed for the call.
//!
//! `cos(i * 0.785)` in a shader's loop is the same for every pixel, but it changes with each pass, so it cannot
//! move out of the loop. The first vector of a call computes it as written, out of line, and stores it. Later
//! ones load it. The same goes for a fixed value that stays in a loop because a branch guards its loads.
//!
//! A table has a row for each time that its block runs, counted from the start of the outermost loop concerned.
//! A row holds the counters that it was computed from, and is computed again if they differ. So results never
//! depend on which way earlier vectors went, or on the table being long enough.

mod plan;
mod rewrite;

use crate::ir::Code;

/// Takes scheduled code.
pub fn tabulate(code: Code) -> Code {
    let tables = plan::find_tables(&code);
    if tables.is_empty() { code } else { rewrite::with_tables(&code, &tables) }
}
