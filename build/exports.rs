//! Generates, for each table row, the C function, its aliases and the step that a display list replays.

use crate::es::Gate;
use crate::offered::{self, Offered};
use crate::table::{EsRule, Recording, Row};
use offer::{Offer, Profile, Release};
use registry::{Command, Parameter, Registry};
use std::collections::{BTreeMap, BTreeSet};

/// The code, and the names of the functions that it exports.
pub fn generate<'a>(
    registry: &Registry,
    offered: &Offered<'a>,
    rows: &'a [Row],
    es_rules: &BTreeMap<String, Vec<EsRule>>,
    dependent: &str,
) -> (String, BTreeSet<&'a String>) {
    let own_rows: BTreeSet<&String> = rows.iter().map(|row| &row.name).collect();
    assert_eq!(own_rows.len(), rows.len(), "a call has two rows");
    assert!(es_rules.keys().all(|name| own_rows.contains(name)), "a call has ES rules but no row");
    let mut aliases: BTreeMap<&String, Vec<&String>> = BTreeMap::new();
    for name in
        offered.names().filter(|name| registry.commands.contains_key(*name) && !own_rows.contains(name))
    {
        if let Some(row) = row_of_alias(name, registry, offered, &own_rows) {
            aliases.entry(row).or_default().push(name);
        }
    }

    let (mut out, mut releases) = (String::new(), BTreeMap::new());
    for row in rows {
        let command = registry.commands.get(&row.name).unwrap_or_else(|| panic!("no {} in gl.xml", row.name));
        let aliases = aliases.remove(&row.name).unwrap_or_default();
        let offers = offers_of(row, &aliases, offered);
        releases.insert(&row.name, Offered::first_release(offers));
        for name in aliases {
            out += &forward(name, &registry.commands[name], &row.name);
            releases.insert(name, Offered::first_release(offered.of(name)));
        }
        let entry = Entry::new(row, command, offers, es_rules.get(&row.name).map_or(&[], Vec::as_slice));
        out += &(entry.step() + &entry.export());
    }
    let implemented = releases.keys().copied().collect();
    let refusing = offered.names().filter(|name| names_in(dependent).any(|listed| listed == *name));
    releases.extend(refusing.map(|name| (name, Offered::first_release(offered.of(name)))));
    (out + &address_table(&releases), implemented)
}

/// The offers in which a row can be called, by any of its names.
fn offers_of(row: &Row, aliases: &[&String], offered: &Offered) -> u32 {
    let named = aliases.iter().fold(offered.of(&row.name), |set, name| set | offered.of(name));
    let named = if named == 0 { offered::desktop() } else { named };
    let is_removed = !row.has("core") && offered.widest_desktop().removed.contains(&row.name);
    offered::offers(|offer| match offer.profile {
        // The core profile has every call of the compatibility profile that the specification does not remove.
        Profile::Core => !is_removed && named & Offer { profile: Profile::Compatibility, ..offer }.bit() != 0,
        _ => named & offer.bit() != 0,
    })
}

/// What GetProcAddress searches.
fn address_table(releases: &BTreeMap<&String, Release>) -> String {
    let (mut names, mut table) = (String::new(), String::new());
    for (name, release) in releases {
        table += &format!(
            "Export {{ name_start: {}, name_length: {}, since: Release::{release:?}, address: {name} as _ }},\n",
            names.len(),
            name.len()
        );
        names += name;
    }
    format!("const NAMES: &str = {names:?};\nstatic EXPORTS: &[Export] = &[\n{table}];\n")
}

fn names_in(list: &str) -> impl Iterator<Item = &str> {
    list.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace)
}

/// An export for every other function that a program may have been linked with.
pub fn generate_absent(registry: &Registry, unregistered: &str, implemented: &BTreeSet<&String>) -> String {
    let absent = registry.commands.keys().filter(|name| !implemented.contains(name)).map(String::as_str);
    let export = |name| {
        format!("#[unsafe(no_mangle)]\npub extern \"C\" fn {name}() -> usize {{ refuse({name:?}) }}\n")
    };
    absent.chain(names_in(unregistered)).map(export).collect()
}

/// The registry leaves many aliases unmarked, so a name that differs only in its suffix counts where it means the same.
fn row_of_alias<'a>(
    name: &String,
    registry: &Registry,
    offered: &Offered,
    rows: &BTreeSet<&'a String>,
) -> Option<&'a String> {
    fn stem(name: &str) -> &str {
        ["ARB", "EXT", "OES", "KHR", "NV"].iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(name)
    }
    let marked = registry.commands[name].alias_of.as_ref().and_then(|target| rows.get(target));
    // Later desktop extensions reuse names: glGetProgramivARB is not glGetProgramiv.
    let same_meaning = offered::offers(|offer| offer.profile.is_es() || offer.release == Release::V0_1);
    let is_twin = |row: &String| {
        offered.of(name) & same_meaning != 0
            && stem(row) == stem(name)
            && registry.commands[row].parameters.len() == registry.commands[name].parameters.len()
    };
    // The registry marks only one name of a pair, and not always the newer one.
    let origin = |name: &'_ String| registry.commands[name].alias_of.clone().unwrap_or(name.clone());
    let sibling = || rows.iter().find(|row| origin(row) == origin(name));
    marked.or_else(|| rows.iter().find(|row| is_twin(row))).or_else(sibling).copied()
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

pub fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// One argument on its way from C to the function that implements the call.
pub struct Argument {
    pub name: String,
    /// Its type as the step takes it.
    pub ty: String,
    /// Makes that from the C parameters.
    from_c: String,
    /// What the step passes on.
    pub passed: String,
    is_client_input: bool,
}

impl Argument {
    fn new(parameter: &Parameter) -> Self {
        let name = identifier(parameter);
        let ty = &parameter.ty;
        let element = match ty.base.as_str() {
            _ if ty.pointers.len() > 1 => "usize",
            "void" | "GLvoid" | "GLchar" | "GLcharARB" => "u8",
            "GLfixed" | "GLclampx" => "Fixed",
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
            (None, "Fixed") => ("f32".into(), format!("Fixed({name}).to_f32()"), same()),
            (None, "GLsync" | "GLeglImageOES") => ("usize".into(), format!("{name} as usize"), same()),
            (None, _) => (element.into(), same(), same()),
        };
        Self { is_client_input: rust_type.starts_with("In<"), name, ty: rust_type, from_c, passed }
    }

    pub fn declaration(&self) -> String {
        format!("{}: {}", self.name, self.ty)
    }
}

struct Entry<'a> {
    row: &'a Row,
    command: &'a Command,
    arguments: Vec<Argument>,
    /// The set of offers that have the call.
    offers: u32,
    es_rules: &'a [EsRule],
}

impl<'a> Entry<'a> {
    fn new(row: &'a Row, command: &'a Command, offers: u32, es_rules: &'a [EsRule]) -> Self {
        let mut arguments: Vec<Argument> = command.parameters.iter().map(Argument::new).collect();
        let last = command.parameters.last();
        let is_fixed = last.is_some_and(|last| last.ty.in_rust().ends_with("GLfixed"));
        if let (Some(length), Some(last)) = (row.value_of("vector"), last) {
            let is_pointer = !last.ty.pointers.is_empty();
            let count = if is_pointer { 1 } else { length.parse().expect("vector=N") };
            let gathered = arguments.split_off(arguments.len() - count);
            let (element, wrapper) = match (is_fixed, is_pointer) {
                (true, true) => ("Fixed", ""),
                (true, false) => ("f32", ".map(|bits| Fixed(bits).to_f32())"),
                (false, _) => (&*last.ty.base, ""),
            };
            let from_c = match is_pointer {
                true => format!("vector_or_return!(ctx, {:?}, {})", row.name, gathered[0].from_c),
                false => format!("[{}]{wrapper}", join(gathered.into_iter().map(|argument| argument.name))),
            };
            let (name, ty) = (String::from("vector"), format!("[{element}; {length}]"));
            arguments.push(Argument { passed: name.clone(), name, ty, from_c, is_client_input: false });
        }
        if let (true, Some(last)) = (row.has("scalar"), arguments.last_mut()) {
            last.passed = format!("In::single(&{})", last.name);
            // It may hold a constant, which is not scaled.
            if is_fixed {
                (last.ty, last.from_c) = ("Fixed".into(), format!("Fixed({})", last.name));
            }
        }
        Self { row, command, arguments, offers, es_rules }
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
        let (name, offers) = (&self.row.name, self.offers);
        let gate = Gate { name, offers, arguments: &self.arguments, rules: self.es_rules };
        let declare =
            |a: &Argument| format!("{}{}", if gate.rewrites(a) { "mut " } else { "" }, a.declaration());
        let parameters = join(self.arguments.iter().map(declare));
        let call = crate::objects::call(self.row, &self.arguments);
        // One test of the profile is all that the others cost a desktop context.
        let desktop = offers & offered::desktop();
        let (mut checks, mut es_function) = (String::new(), String::new());
        if offers != desktop && gate.is_needed() {
            (checks, es_function) = gate.generate(&self.result_type());
            checks = format!("if !ctx.is_offered_in({desktop}) {{ {checks}}} ");
        } else if offers != offered::offers(|_| true) {
            checks = format!("ctx.require_offered_in({offers})?; ");
        }
        if !self.row.has("vertex") && !self.row.has("anywhere") {
            checks += "ctx.require_outside_primitive()?; ";
            if !self.row.has("passive") {
                checks += "immediate::flush(ctx); ";
            }
        }
        let report = if self.row.has("compiles") { "list::report" } else { "Context::report" };
        let inline = if self.row.has("vertex") { "#[inline(always)]\n" } else { "" };
        format!(
            "{es_function}{inline}fn step_{name}(ctx: &mut Context, {parameters}) -> {} {{\n    \
             let result: GlResult<_> = (|| {{ {checks}{call} }})();\n    \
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
        let enter = match (self.row.has("vertex"), self.row.has("no-floats")) {
            (true, _) => "enter_hot",
            (false, true) => "enter_without_floats",
            (false, false) => "enter",
        };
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
