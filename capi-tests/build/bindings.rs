//! Generates a Rust function for each command in scope, and every constant of the registry.

use offer::Offer;
use registry::{CType, Command, Registry};
use std::collections::BTreeSet;

pub fn generate(registry: &Registry) -> String {
    let offered = Offer::all().flat_map(|offer| registry.commands_in(&registry.scope_of(offer)));
    let bindings =
        BTreeSet::from_iter(offered).into_iter().map(|name| binding(name, &registry.commands[name]));
    registry.rust_constants() + &bindings.collect::<String>()
}

/// The type that a test passes, and the method that makes the C value of it.
fn convenient(ty: &CType) -> (String, &'static str) {
    let c_type = ty.in_rust();
    match (c_type.split_once(' '), c_type.as_str()) {
        (Some(("*const", "GLvoid")), _) => ("impl AnyInput".into(), ".untyped()"),
        (Some(("*mut", "GLvoid")), _) => ("impl AnyOutput".into(), ".untyped()"),
        (Some(("*const", "GLchar" | "GLcharARB")), _) => {
            ("impl Text".into(), ".terminated().as_ptr().cast()")
        }
        (Some(("*mut", "GLchar" | "GLcharARB")), _) => ("impl Output<u8>".into(), ".pointer().cast()"),
        (Some(("*const", element)), _) => (format!("impl Input<{element}>"), ".pointer()"),
        (Some((_, element)), _) => (format!("impl Output<{element}>"), ".pointer()"),
        (_, "GLboolean") => ("bool".into(), ".into()"),
        (_, "GLint") => ("impl Integer".into(), ".bits()"),
        _ => (c_type, ""),
    }
}

fn binding(name: &str, command: &Command) -> String {
    let (mut parameters, mut c_types, mut arguments) = (String::new(), String::new(), String::new());
    for parameter in &command.parameters {
        let (ty, conversion) = convenient(&parameter.ty);
        parameters += &format!("r#{}: {ty}, ", parameter.name);
        c_types += &format!("{}, ", parameter.ty.in_rust());
        arguments += &format!("r#{}{conversion}, ", parameter.name);
    }
    let c_result = command.result.in_rust();
    let (result, conversion) = if c_result == "GLboolean" { ("bool", " != 0") } else { (&*c_result, "") };
    format!(
        "#[inline]\npub fn {name}({parameters}) -> {result} {{\n    \
         static FUNCTION: Function = Function::new(c{name:?});\n    \
         (unsafe {{ FUNCTION.get::<unsafe extern \"C\" fn({c_types}) -> {c_result}>()({arguments}) }}){conversion}\n}}\n"
    )
}
