//! What is known of a module while it is translated, and the order in which its parts are written.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use spirv::{Decoration, ExecutionModel, Op};

use crate::memory::Place;
use crate::module::{Id, Instruction, Module};
use crate::types::Type;
use crate::{Error, Result, Specialization, invalid};

/// A few times what the GLSL compiler takes. A small module could otherwise ask for any amount of text.
const MAX_TEXT: usize = 64 << 20;

/// A GLSL expression with no effects.
#[derive(Clone)]
pub struct Value {
    pub text: String,
    pub ty: Rc<Type>,
}

/// A decorated id, and the member if it is a member of a structure.
pub type Decorated = (Id, Option<u32>);

pub struct Translator<'a> {
    pub model: ExecutionModel,
    pub entry_point: Id,
    /// The ids of the entry point's inputs and outputs.
    pub interface: &'a [Id],
    pub specialized: &'a [(u32, u32)],
    pub instructions: Vec<Instruction<'a>>,
    /// Each with its first operand, or zero.
    decorations: BTreeMap<Decorated, BTreeMap<u32, u32>>,
    pub types: BTreeMap<Id, Rc<Type>>,
    pub values: BTreeMap<Id, Value>,
    pub places: BTreeMap<Id, Place>,
    /// The values of the integer constants that need no arithmetic.
    pub integers: BTreeMap<Id, u32>,
    /// The id of the GLSL.std.450 instructions.
    pub standard_set: Option<Id>,
    /// The declarations of the per-vertex built-ins that the code uses.
    pub built_ins: BTreeMap<&'static str, String>,
    /// The structures and resources that have been declared.
    pub structures: BTreeSet<String>,
    /// Where an input and an output go if the module gives no location, as it need not for one that is only captured.
    pub next_locations: [u32; 2],
    /// The direction, location, component, index and patch flag of each input and output.
    pub taken_spots: BTreeSet<[u32; 5]>,
    pub declarations: String,
    spent: Cell<usize>,
}

impl<'a> Translator<'a> {
    pub fn new(module: &'a Module, specialization: &Specialization<'a>) -> Result<Self> {
        let (instructions, name) = (module.instructions(), specialization.entry_point);
        let is_wanted = |it: &&Instruction| {
            it.op == Op::EntryPoint && it.at(0) == Ok(specialization.model as u32) && it.string(2) == name
        };
        let entry = *instructions.iter().find(is_wanted).ok_or(Error::NoSuchEntryPoint)?;
        let is_standard = |it: &&Instruction| it.op == Op::ExtInstImport && it.string(1) == b"GLSL.std.450";
        let translator = Self {
            model: specialization.model,
            entry_point: entry.at(1)?,
            interface: entry.from(3 + name.len() / 4),
            specialized: specialization.constants,
            decorations: decorations(&instructions)?,
            standard_set: instructions.iter().find(is_standard).and_then(|it| it.at(0).ok()),
            instructions,
            types: BTreeMap::new(),
            values: BTreeMap::new(),
            places: BTreeMap::new(),
            integers: BTreeMap::new(),
            built_ins: BTreeMap::new(),
            structures: BTreeSet::new(),
            next_locations: [0; 2],
            taken_spots: BTreeSet::new(),
            declarations: String::new(),
            spent: Cell::new(0),
        };
        let ids = BTreeSet::from_iter(
            translator.decorations.values().filter_map(|all| all.get(&(Decoration::SpecId as u32))),
        );
        match specialization.constants.iter().find(|(id, _)| !ids.contains(id)) {
            Some(&(missing, _)) => Err(Error::NoSuchConstant(missing)),
            None => Ok(translator),
        }
    }

    pub fn shader(mut self) -> Result<String> {
        let instructions = std::mem::take(&mut self.instructions);
        let (globals, code) =
            instructions.split_at(instructions.iter().take_while(|it| it.op != Op::Function).count());
        globals.iter().try_for_each(|&instruction| self.global(instruction))?;
        let modes = self.execution_modes(globals)?;
        let functions = self.functions(code)?;
        let extensions =
            "GL_ARB_gpu_shader_int64 GL_ARB_shader_viewport_layer_array GL_ARB_shader_stencil_export";
        let extensions: String =
            extensions.split(' ').map(|name| format!("#extension {name} : enable\n")).collect();
        let (declarations, built_ins) = (&self.declarations, self.redeclared_built_ins());
        Ok(format!("#version 460\n{extensions}{declarations}{modes}{built_ins}{functions}"))
    }

    pub fn decoration(&self, of: Decorated, decoration: Decoration) -> Option<u32> {
        self.decorations.get(&of)?.get(&(decoration as u32)).copied()
    }

    pub fn has(&self, of: Decorated, decoration: Decoration) -> bool {
        self.decoration(of, decoration).is_some()
    }

    /// Counts text that is about to be copied or written.
    pub fn spend(&self, bytes: usize) -> Result<()> {
        self.spent.set(self.spent.get().saturating_add(bytes));
        if self.spent.get() > MAX_TEXT { Err(invalid!("the shader is too large")) } else { Ok(()) }
    }

    pub fn ty(&self, id: Id) -> Result<Rc<Type>> {
        let ty = self.types.get(&id).ok_or_else(|| invalid!("%{id} is not a type"))?;
        self.spend(ty.name.len()).map(|()| ty.clone())
    }

    pub fn value(&self, id: Id) -> Result<Value> {
        let value = self.values.get(&id).ok_or_else(|| invalid!("%{id} is not a value here"))?;
        self.spend(value.text.len()).map(|()| value.clone())
    }

    pub fn text(&self, id: Id) -> Result<String> {
        self.value(id).map(|value| value.text)
    }

    pub fn list(&self, ids: &[Id]) -> Result<String> {
        Ok(ids.iter().map(|&id| self.text(id)).collect::<Result<Vec<_>>>()?.join(", "))
    }

    pub fn declare(&mut self, line: String) -> Result<()> {
        self.spend(line.len())?;
        self.declarations += &(line + "\n");
        Ok(())
    }
}

fn decorations(instructions: &[Instruction]) -> Result<BTreeMap<Decorated, BTreeMap<u32, u32>>> {
    let mut all = BTreeMap::<Decorated, BTreeMap<u32, u32>>::new();
    for &instruction in instructions {
        let mut add = |of: Decorated, start: usize| {
            let kind = instruction.at(start)?;
            // Unknown ones are dropped, so that a group stays small however often it is copied.
            if kind <= Decoration::Alignment as u32 {
                all.entry(of).or_default().insert(kind, instruction.at(start + 1).unwrap_or(0));
            }
            Ok::<_, Error>(())
        };
        let targets: Vec<Decorated> = match instruction.op {
            Op::Decorate => add((instruction.at(0)?, None), 1).map(|()| Vec::new())?,
            Op::MemberDecorate => {
                add((instruction.at(0)?, Some(instruction.at(1)?)), 2).map(|()| Vec::new())?
            }
            Op::GroupDecorate => instruction.from(1).iter().map(|&id| (id, None)).collect(),
            Op::GroupMemberDecorate => {
                instruction.from(1).as_chunks().0.iter().map(|&[id, member]| (id, Some(member))).collect()
            }
            _ => Vec::new(),
        };
        for target in targets {
            let group = all.get(&(instruction.at(0)?, None)).cloned().unwrap_or_default();
            all.entry(target).or_default().extend(group);
        }
    }
    Ok(all)
}
