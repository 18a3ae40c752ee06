//! Rewrites a call's arguments for the `find=`, `group=` and `within=` flags, so that one function serves the call
//! that finds its object through a binding and the call that names it.

use crate::exports::Argument;
use crate::table::{Row, mentions};

/// The expression that finds the row's objects and calls its function.
pub fn call(row: &Row, arguments: &[Argument]) -> String {
    let mut passed: Vec<Option<String>> = arguments.iter().map(|it| Some(it.passed.clone())).collect();
    let (mut statements, mut leading) = (String::new(), Vec::new());
    let mut replace = |taken: Vec<usize>, expression: Option<String>| {
        taken.iter().for_each(|&index| passed[index] = None);
        match taken.first() {
            Some(&first) => passed[first] = expression,
            None => leading.extend(expression),
        }
    };
    for (number, finder) in row.values_of("find").enumerate() {
        let (start, taken) = open_call(finder, arguments);
        statements += &format!("let found{number} = {start})?; ");
        replace(taken, Some(format!("found{number}")));
    }
    for group in row.values_of("group") {
        let taken = (0..arguments.len()).filter(|&index| mentions(group, &arguments[index].name));
        replace(taken.collect(), Some(group.into()));
    }
    let selector = row.value_of("within").map(|selector| {
        let (start, taken) = open_call(selector, arguments);
        replace(taken, None);
        start
    });
    let call = statements + &row.call.with(leading.into_iter().chain(passed.into_iter().flatten()));
    match selector {
        Some(start) => format!("{start}, |ctx| {{ {call} }})"),
        None => call,
    }
}

/// `PATH(ARGUMENTS)` in Rust but for its last bracket, and the places of the parameters that it takes.
fn open_call(flag: &str, arguments: &[Argument]) -> (String, Vec<usize>) {
    let (path, given) = flag.strip_suffix(')').and_then(|it| it.split_once('(')).expect("PATH(ARGUMENTS)");
    let (mut start, mut taken) = (format!("{path}(ctx"), Vec::new());
    for word in given.split(',').map(str::trim).filter(|word| !word.is_empty()) {
        let place =
            arguments.iter().position(|it| it.name.trim_end_matches('_') == word.trim_end_matches('_'));
        start += &format!(", {}", place.map_or(word, |place| &arguments[place].passed));
        taken.extend(place);
    }
    (start, taken)
}
