//! Generates, for each table row, the C function, its aliases and the step that a display list replays.

use crate::registry::{Command, Parameter, Registry};
use crate::table::{Recording, Row};
use std::collections::BTreeSet;

pub fn generate(registry: &Registry, rows: &[Row]) -> String {
    let in_scope: BTreeSet<&String> = registry.in_scope.iter().collect();
    let own_rows: BTreeSet<&String> = rows.iter().map(|row| &row.name).collect();
    let mut exported = BTreeSet::new();
    let mut out = String::new();
    for row in rows {
        let command = registry.commands.get(&row.name).unwrap_or_else(|| panic!("no {} in gl.xml", row.name));
        let entry = Entry::new(row, command, registry.removed.contains(&row.name));
        out += &(entry.step() + &entry.export());
        assert!(exported.insert(&row.name), "{} has two rows", row.name);
        for (name, alias) in &registry.commands {
            if alias.alias_of.as_ref() == Some(&row.name)
                && in_scope.contains(name)
                && !own_rows.contains(name)
            {
                out += &forward(name, alias, &row.name);
                exported.insert(name);
            }
        }
    }
    let names: String = exported.iter().map(|name| format!("{name} ")).collect();
    let ends = exported.iter().scan(0, |end, name| {
        *end += name.len() + 1;
        Some(format!("({}, {end}, Address({name} as *const c_void)),\n", *end - name.len() - 1))
    });
    let table: String = ends.collect();
    out + &format!(
        "const NAMES: &str = {names:?};\nstatic ADDRESSES: &[(u32, u32, Address)] = &[\n{table}];\n"
    )
}

fn identifier(parameter: &Parameter) -> String {
    let is_keyword = ["type", "ref", "in", "box"].contains(&parameter.name.as_str());
    format!("{}{}", parameter.name, if is_keyword { "_" } else { "" })
}

fn signature(name: &str, command: &Command) -> String {
    let parameters =
        join(command.parameters.iter().map(|p| format!("{}: {}", identifier(p), p.ty.in_rust())));
    let result = format!(" -> {}", command.result.in_rust()).replace(" -> ()", "");
    format!("#[unsafe(no_mangle)]\npub unsafe extern \"C\" fn {name}({parameters}){result}")
}

fn forward(name: &str, alias: &Command, target: &str) -> String {
    let arguments = join(alias.parameters.iter().map(|p| format!("{} as _", identifier(p))));
    format!("{} {{ unsafe {{ {target}({arguments}) as _ }} }}\n", signature(name, alias))
}

fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// One argument on its way from C to the function that implements the call.
struct Argument {
    name: String,
    /// Its type as the step takes it.
    ty: String,
    /// Makes that from the C parameters.
    from_c: String,
    /// What the step passes on.
    passed: String,
    is_client_input: bool,
}

impl Argument {
    fn new(parameter: &Parameter) -> Self {
        let name = identifier(parameter);
        let ty = &parameter.ty;
        let element = match ty.base.as_str() {
            _ if ty.pointers.len() > 1 => "usize",
            "void" | "GLvoid" | "GLchar" | "GLcharARB" => "u8",
            base => base,
        };
        let same = || name.clone();
        let (rust_type, from_c, passed) = match (ty.pointers.last(), element) {
            (Some(true), _) => (format!("In<'_, {element}>"), format!("In::new({name}.cast())"), same()),
            // `const void **` is an input, although the registry leaves out its outer const.
            (Some(false), _) if ty.pointers[0] => {
                ("In<'_, usize>".into(), format!("In::new({name}.cast())"), same())
            }
            (Some(false), _) => (format!("Out<'_, {element}>"), format!("Out::new({name}.cast())"), same()),
            (None, "GLenum") => (element.into(), same(), format!("argument({name}, {:?})?", parameter.name)),
            (None, "GLboolean") => ("bool".into(), format!("{name} != 0"), same()),
            (None, "GLsync") => ("usize".into(), format!("{name} as usize"), same()),
            (None, _) => (element.into(), same(), same()),
        };
        Self { is_client_input: rust_type.starts_with("In<"), name, ty: rust_type, from_c, passed }
    }
}

struct Entry<'a> {
    row: &'a Row,
    command: &'a Command,
    arguments: Vec<Argument>,
    is_removed_from_core: bool,
}

impl<'a> Entry<'a> {
    fn new(row: &'a Row, command: &'a Command, is_removed_from_core: bool) -> Self {
        let mut arguments: Vec<Argument> = command.parameters.iter().map(Argument::new).collect();
        let last = command.parameters.last();
        if let (Some(length), Some(last)) = (row.value_of("vector"), last) {
            let is_pointer = !last.ty.pointers.is_empty();
            let count = if is_pointer { 1 } else { length.parse().expect("vector=N") };
            let gathered = arguments.split_off(arguments.len() - count);
            let from_c = match is_pointer {
                true => format!("vector_or_return!(ctx, {:?}, {})", row.name, gathered[0].from_c),
                false => format!("[{}]", join(gathered.into_iter().map(|argument| argument.name))),
            };
            let (name, ty) = (String::from("vector"), format!("[{}; {length}]", last.ty.base));
            arguments.push(Argument { passed: name.clone(), name, ty, from_c, is_client_input: false });
        }
        if let (true, Some(last)) = (row.has("scalar"), arguments.last_mut()) {
            last.passed = format!("In::single(&{})", last.name);
        }
        Self { row, command, arguments, is_removed_from_core }
    }

    fn result_type(&self) -> String {
        match (self.command.result.base.as_str(), self.command.result.pointers.is_empty()) {
            ("GLsync", _) | (_, false) => "usize".into(),
            ("GLboolean", _) => "bool".into(),
            _ => self.command.result.in_rust(),
        }
    }

    fn failure(&self) -> &str {
        self.row.value_of("fail").unwrap_or("Default::default()")
    }

    fn step(&self) -> String {
        let Row { name, function, leading_arguments, .. } = self.row;
        let parameters = join(self.arguments.iter().map(|a| format!("{}: {}", a.name, a.ty)));
        let leading = Some(leading_arguments.clone()).filter(|leading| !leading.is_empty());
        let passed = join(leading.into_iter().chain(self.arguments.iter().map(|a| a.passed.clone())));
        let mut checks = String::new();
        if self.is_removed_from_core && !self.row.has("core") {
            checks += "ctx.require_compatibility()?; ";
        }
        if !self.row.has("vertex") && !self.row.has("anywhere") {
            checks += "ctx.require_outside_primitive()?; ";
            if !self.row.has("passive") {
                checks += "vertex::flush(ctx); ";
            }
        }
        let report = if self.row.has("compiles") { "list::report" } else { "Context::report" };
        let inline = if self.row.has("vertex") { "#[inline(always)]\n" } else { "" };
        format!(
            "{inline}fn step_{name}(ctx: &mut Context, {parameters}) -> {} {{\n    \
             let result: GlResult<_> = (|| {{ {checks}{function}(ctx, {passed}) }})();\n    \
             result.unwrap_or_else(|error| {{ {report}(ctx, {name:?}, error); {} }})\n}}\n",
            self.result_type(),
            self.failure(),
        )
    }

    fn export(&self) -> String {
        let name = &self.row.name;
        let conversions: String =
            self.arguments.iter().map(|a| format!("let {} = {}; ", a.name, a.from_c)).collect();
        let names = join(self.arguments.iter().map(|a| a.name.clone()));
        let enter = if self.row.has("vertex") { "enter_hot" } else { "enter" };
        let fallback = self.row.value_of("lost").unwrap_or(self.failure());
        format!(
            "{} {{\n    {enter}::<{}>({name:?}, {fallback}, |ctx| unsafe {{\n        \
             {conversions}{}step_{name}(ctx, {names})\n    }}) as _\n}}\n",
            signature(name, self.command),
            self.result_type(),
            self.recording(),
        )
    }

    fn recording(&self) -> String {
        let name = &self.row.name;
        let replayed = |a: &Argument| if a.is_client_input { "kept".into() } else { a.name.clone() };
        let replay = format!("step_{name}(ctx, {})", join(self.arguments.iter().map(replayed)));
        let pointer = self.arguments.iter().find(|a| a.is_client_input).map(|a| &a.name);
        let data = if self.row.has("unpacked") { "unpacked" } else { "elements" };
        let record = match (&self.row.recording, pointer) {
            (Recording::Never, _) => return String::new(),
            (_, None) => format!("list::record(ctx, move |ctx| {replay})"),
            (Recording::Elements(count), Some(pointer)) => format!(
                "let kept_count = usize::try_from({count}).unwrap_or(0); \
                 list::record_{data}(ctx, {name:?}, {pointer}, kept_count, move |ctx, kept| {replay})"
            ),
            (Recording::Image(size), Some(pointer)) => format!(
                "let shape = list::ImageShape::new({size}); \
                 list::record_image(ctx, {name:?}, {pointer}, shape, move |ctx, kept| {replay})"
            ),
            (Recording::Values, Some(_)) => panic!("{name} takes a pointer: say list[COUNT]"),
        };
        let unless = self.row.value_of("unless").map(|test| format!(" && !({test})")).unwrap_or_default();
        format!(
            "if ctx.lists.is_recording(){unless} {{ {record}; if !ctx.lists.also_executes() {{ return; }} }}\n        "
        )
    }
}
