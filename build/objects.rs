//! Rewrites a call's arguments for the `find=` and `group=` flags, so that one function serves the call that
//! finds its object through a binding and the call that names it.

use crate::exports::Argument;
use crate::table::{Row, mentions};

/// The expression that finds the row's objects and calls its function.
pub fn call(row: &Row, arguments: &[Argument]) -> String {
    let mut passed: Vec<Option<String>> = arguments.iter().map(|it| Some(it.passed.clone())).collect();
    let mut replace = |taken: Vec<usize>, expression: String| {
        let first = *taken.first().unwrap_or_else(|| panic!("a flag of {} names no parameter", row.name));
        taken.iter().for_each(|&index| passed[index] = None);
        passed[first] = Some(expression);
    };
    let position = |name: &str| arguments.iter().position(|it| it.name.trim_end_matches('_') == name);

    let mut statements = String::new();
    for (number, finder) in row.values_of("find").enumerate() {
        let (path, given) =
            finder.strip_suffix(')').and_then(|it| it.split_once('(')).expect("find=PATH(..)");
        let given = Vec::from_iter(given.split(',').map(str::trim));
        let converted = given.iter().map(|&it| position(it).map_or(it, |index| &arguments[index].passed));
        statements +=
            &format!("let found{number} = {path}(ctx, {})?; ", Vec::from_iter(converted).join(", "));
        replace(given.into_iter().filter_map(position).collect(), format!("found{number}"));
    }
    for group in row.values_of("group") {
        let taken = (0..arguments.len()).filter(|&index| mentions(group, &arguments[index].name));
        replace(taken.collect(), group.into());
    }
    statements + &row.call.with(passed.into_iter().flatten())
}
