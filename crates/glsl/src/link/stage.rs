//! Merges the shaders of one stage: their globals, layouts and code.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::error::{Fault, Result, Site, check_limit};
use super::{blocks, code};
use crate::shader::{
    Declaration, GeometryDeclarations, Initializer, InterfaceBlock, Mode, Origin, conflicting_outputs,
};
use crate::{
    Builtin, FragCoordLayout, FunctionId, GeometryLayout, MAX_PRIVATE_WORDS, MAX_TYPE_WORDS, Module, Name,
    Shader, Stage, Storage, Type, UNSIZED, Variable, VariableId,
};

/// What makes declarations in different shaders the same variable.
#[derive(PartialEq, Eq, Hash)]
pub struct Key {
    /// For a member of a block with an instance name: the block's name and mode, and the element.
    block: Option<(Name, Mode, u32)>,
    name: Name,
}

/// A variable of the stage, with everything that its shaders say about it.
#[derive(Clone)]
pub struct Merged<'a> {
    pub declaration: Declaration,
    pub shader: &'a Shader,
    /// Present once the module has the variable.
    pub id: Option<VariableId>,
    /// It is an array whose length comes from its uses.
    pub implicitly_sized: bool,
}

impl<'a> Merged<'a> {
    pub fn site(&self) -> Site<'a> {
        (self.shader, self.declaration.at)
    }

    pub fn block(&self) -> Option<&'a InterfaceBlock> {
        self.declaration.block.map(|index| &self.shader.unit.blocks[index])
    }

    pub fn is_user(&self, mode: Mode) -> bool {
        self.declaration.mode == mode && self.declaration.origin == Origin::User
    }

    pub fn key(&self) -> Key {
        let Declaration { name, mode, block_element, origin, .. } = &self.declaration;
        let block = self.block().filter(|block| block.instance.is_some());
        // Two names for one built-in.
        let name = if *origin == Origin::Builtin(Builtin::InstanceId) {
            "gl_InstanceID".into()
        } else {
            name.clone()
        };
        Key { block: block.map(|block| (block.name.clone(), *mode, *block_element)), name }
    }

    /// Adds what another declaration of the same variable says.
    pub fn absorb(&mut self, other: &Self) -> Result<()> {
        let sites = [self.site(), other.site()];
        let user_block = |merged: &Self| merged.block().filter(|_| merged.declaration.origin == Origin::User);
        let same_block =
            user_block(self).map(|block| &block.name) == user_block(other).map(|block| &block.name);
        let (old, new) = (&mut self.declaration, &other.declaration);
        let differ = |what| Fault::Mismatch(new.name.clone(), what).at(&sites);
        let Some(ty) = common_type(&old.ty, &new.ty) else {
            return Fault::Types(new.name.clone(), old.ty.clone(), new.ty.clone()).at(&sites);
        };
        let (a, b) = (&mut old.traits, new.traits);
        let clash = |a: Option<u32>, b: Option<u32>| a.zip(b).is_some_and(|(a, b)| a != b);
        let both_used = old.usage.used && new.usage.used;
        match (&old.initializer, &new.initializer) {
            _ if old.mode != new.mode || !same_block => return differ("storage"),
            _ if clash(a.location, b.location) || clash(a.index, b.index) => return differ("location"),
            _ if (a.centroid, a.invariant) != (b.centroid, b.invariant) && old.origin == Origin::User => {
                return differ("qualifiers");
            }
            _ if a.precision != b.precision && both_used && other.shader.language.is_es() => {
                return differ("precision");
            }
            (Some(Initializer::Constant(a)), Some(Initializer::Constant(b))) if a == b => {}
            (Some(_), Some(_)) => return differ("initialisers"),
            (None, _) => old.initializer = new.initializer.clone(),
            (Some(_), None) => {}
        }
        (a.location, a.index) = (a.location.or(b.location), a.index.or(b.index));
        a.invariant |= b.invariant;
        if a.interpolation == Default::default() {
            a.interpolation = b.interpolation;
        }
        old.ty = ty;
        old.usage.used |= new.usage.used;
        old.usage.written |= new.usage.written;
        old.usage.elements = [0, 1].map(|depth| old.usage.elements[depth].max(new.usage.elements[depth]));
        Ok(())
    }

    /// Gives each array without a size the length that its uses need.
    fn settle_type(&mut self, stage: Stage, geometry: Option<GeometryLayout>) -> Result<()> {
        let site = self.site();
        let variable = &mut self.declaration;
        let per_vertex = variable.is_per_vertex(stage);
        let Type::Array(element, length) = &mut variable.ty else { return Ok(()) };
        if let Some(vertices) = geometry.filter(|_| per_vertex).map(|layout| layout.input.vertices()) {
            if ![UNSIZED, vertices].contains(length) {
                return Fault::InputSize(variable.name.clone(), *length, vertices).at(&[site]);
            }
            *length = vertices;
        }
        self.implicitly_sized = *length == UNSIZED;
        let settle = |length: u32, needed: u32| match length {
            UNSIZED => Ok(needed.max(1)),
            _ if needed > length => Fault::TooShort(variable.name.clone(), length, needed - 1).at(&[site]),
            _ if variable.origin == Origin::Builtin(Builtin::FragData) => Ok(needed.max(1)),
            _ => Ok(length),
        };
        *length = settle(*length, variable.usage.elements[0])?;
        if let Type::Array(inner, length) = &**element {
            *element = Type::Array(inner.clone(), settle(*length, variable.usage.elements[1])?).into();
        }
        check_limit(stage, "components in one variable", variable.ty.words(), MAX_TYPE_WORDS)
    }

    /// The variable's id in `module`, where it is added if it is not there yet.
    pub fn include(&mut self, module: &mut Module) -> VariableId {
        let Declaration { name, ty, mode, origin, traits, usage, .. } = &self.declaration;
        *self.id.get_or_insert_with(|| {
            // Uniforms, inputs and outputs get their places later.
            let storage = match (*origin, mode) {
                (_, Mode::Local) => Storage::Local,
                (Origin::Builtin(builtin), Mode::In) => Storage::BuiltinInput(builtin),
                (Origin::Builtin(builtin), Mode::Out) if usage.written => Storage::BuiltinOutput(builtin),
                _ => Storage::Global,
            };
            let (interpolation, centroid) = (traits.interpolation, traits.centroid);
            module.variables.push(Variable {
                name: name.clone(),
                ty: ty.clone(),
                storage,
                interpolation,
                centroid,
            });
            VariableId(module.variables.len() as u32 - 1)
        })
    }
}

/// The type that two declarations agree on, where an array without a size takes the other's.
pub fn common_type(a: &Type, b: &Type) -> Option<Type> {
    match (a, b) {
        (Type::Array(a, m), Type::Array(b, n)) if m == n || *m == UNSIZED || *n == UNSIZED => {
            Some(common_type(a, b)?.array(*m.max(n)))
        }
        _ => (a == b).then(|| a.clone()),
    }
}

pub struct LinkedStage<'a> {
    pub shaders: Vec<&'a Shader>,
    pub variables: Vec<Merged<'a>>,
    pub module: Module,
}

impl<'a> LinkedStage<'a> {
    pub fn new(stage: Stage, shaders: Vec<&'a Shader>) -> Result<Self> {
        let module = Module {
            stage,
            variables: Vec::new(),
            functions: Vec::new(),
            initializers: Vec::new(),
            main: FunctionId(0),
            output_components: 0,
            discards: false,
            frag_coord: frag_coord_layout(&shaders)?,
            geometry: if stage == Stage::Geometry { Some(geometry_layout(&shaders)?) } else { None },
        };
        let mut linked = Self { shaders, variables: Vec::new(), module };
        blocks::check_within_stage(&linked.shaders)?;
        let renames = linked.merge_variables()?;
        linked
            .variables
            .iter_mut()
            .try_for_each(|variable| variable.settle_type(stage, linked.module.geometry))?;
        code::gather(&mut linked, &renames)?;
        // An application may set or read a uniform that has an initialiser, even if nothing uses it.
        for variable in linked
            .variables
            .iter_mut()
            .filter(|v| v.is_user(Mode::Uniform) && v.declaration.initializer.is_some())
        {
            variable.include(&mut linked.module);
        }
        linked.check_outputs()?;
        let private =
            linked.active().map(|variable| &variable.declaration).filter(|v| v.mode != Mode::Uniform);
        let words: u64 = private.map(|variable| u64::from(variable.ty.words())).sum();
        check_limit(stage, "components of variables", words, MAX_PRIVATE_WORDS)?;
        Ok(linked)
    }

    pub fn stage(&self) -> Stage {
        self.module.stage
    }

    pub fn version(&self) -> u16 {
        self.shaders.iter().map(|shader| shader.language.version).max().unwrap_or_default()
    }

    /// The variables that `main` can reach.
    pub fn active(&self) -> impl Iterator<Item = &Merged<'a>> + Clone {
        self.variables.iter().filter(|variable| variable.id.is_some())
    }

    pub fn builtin(&self, builtin: Builtin, mode: Mode) -> Option<&Merged<'a>> {
        let wanted = (Origin::Builtin(builtin), mode);
        self.variables
            .iter()
            .find(|variable| (variable.declaration.origin, variable.declaration.mode) == wanted)
    }

    /// Says where variable `index` lives, if the module has it.
    pub fn place(&mut self, index: usize, storage: Storage) {
        if let Some(id) = self.variables[index].id {
            self.module.variables[id.0 as usize].storage = storage;
        }
    }

    /// Fills `variables`. Returns, for each variable of each shader, its index there.
    fn merge_variables(&mut self) -> Result<Vec<Vec<usize>>> {
        let mut globals = FxHashMap::default();
        let mut renames = Vec::new();
        for &shader in &self.shaders {
            let mut rename = Vec::with_capacity(shader.unit.variables.len());
            self.variables.reserve(shader.unit.variables.len());
            for declaration in &shader.unit.variables {
                let new =
                    Merged { declaration: declaration.clone(), shader, id: None, implicitly_sized: false };
                if declaration.mode != Mode::Local && declaration.origin != Origin::Table {
                    match globals.entry(new.key()) {
                        Entry::Vacant(entry) => drop(entry.insert(self.variables.len())),
                        Entry::Occupied(entry) => {
                            self.variables[*entry.get()].absorb(&new)?;
                            rename.push(*entry.get());
                            continue;
                        }
                    }
                }
                rename.push(self.variables.len());
                self.variables.push(new);
            }
            renames.push(rename);
        }
        Ok(renames)
    }

    fn check_outputs(&self) -> Result<()> {
        let stage = self.stage();
        if let Some([a, b]) = conflicting_outputs(self.active().map(|variable| &variable.declaration), stage)
        {
            return Fault::ConflictingOutputs(stage, a.name.clone(), b.name.clone()).fail();
        }
        let needs_position = stage == Stage::Vertex && (110..140).contains(&self.version());
        let position = self.builtin(Builtin::Position, Mode::Out);
        if needs_position && !position.is_some_and(|position| position.declaration.usage.written) {
            return Fault::NoPosition.fail();
        }
        Ok(())
    }
}

fn geometry_layout(shaders: &[&Shader]) -> Result<GeometryLayout> {
    let mut merged = GeometryDeclarations::default();
    for shader in shaders {
        merged.merge(shader.unit.geometry).or_else(|what| Fault::Mismatch("layout".into(), what).fail())?;
    }
    match (merged.input, merged.output, merged.max_vertices) {
        (Some(input), Some(output), Some(max_vertices)) => Ok(GeometryLayout { input, output, max_vertices }),
        (None, ..) => Fault::NoLayout("input primitive").fail(),
        (_, None, _) => Fault::NoLayout("output primitive").fail(),
        _ => Fault::NoLayout("max_vertices").fail(),
    }
}

/// If one shader redeclares `gl_FragCoord`, all that use it must, alike (GLSL 3.30 section 4.3.8.1).
fn frag_coord_layout(shaders: &[&Shader]) -> Result<FragCoordLayout> {
    let mut mentions = shaders.iter().filter_map(|&shader| {
        let variable =
            shader.unit.variables.iter().find(|v| v.origin == Origin::Builtin(Builtin::FragCoord))?;
        Some((shader, variable.at))
    });
    let Some(first) = mentions.next() else { return Ok(FragCoordLayout::default()) };
    match mentions.find(|other| other.0.unit.frag_coord != first.0.unit.frag_coord) {
        Some(other) => Fault::Mismatch("gl_FragCoord".into(), "layout").at(&[first, other]),
        None => Ok(first.0.unit.frag_coord.unwrap_or_default()),
    }
}
