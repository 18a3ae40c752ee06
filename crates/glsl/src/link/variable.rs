//! A variable that several shaders may declare.

use super::error::{Fault, Result, Site, check_limit};
use crate::cost::MAX_SELECTED_WORDS;
use crate::language::Since;
use crate::unit::{Declaration, Initializer, InterfaceBlock, Mode, Origin};
use crate::{
    Builtin, GeometryLayout, MAX_TYPE_WORDS, Module, Name, Shader, Stage, Storage, Type, UNSIZED, Variable,
    VariableId,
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
        // Extensions give this built-in other names.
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
        // GLSL ES 1.00 shaders rely on this being let pass where one of them does not use the variable.
        let language = other.shader.language;
        let precision_matters = new.block.is_none()
            && (language.has(Since::ES3) || (language.has(Since::ES1) && old.usage.used && new.usage.used));
        match (&old.initializer, &new.initializer) {
            _ if old.mode != new.mode || !same_block => return differ("storage"),
            _ if clash(a.location, b.location) || clash(a.index, b.index) => return differ("location"),
            _ if (a.centroid, a.invariant) != (b.centroid, b.invariant) && old.origin == Origin::User => {
                return differ("qualifiers");
            }
            _ if a.precision != b.precision && precision_matters => return differ("precision"),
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
        old.usage.indexed_freely |= new.usage.indexed_freely;
        old.usage.elements = [0, 1].map(|depth| old.usage.elements[depth].max(new.usage.elements[depth]));
        Ok(())
    }

    /// Gives each array without a size the length that its uses need.
    pub fn settle_type(&mut self, stage: Stage, geometry: Option<GeometryLayout>) -> Result<()> {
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

    /// Makes a table of an array that is `const` in all but name, which each invocation would otherwise
    /// have to copy to memory of its own.
    pub fn tabulate(&mut self) {
        let Declaration { ty, mode, origin, initializer, usage, .. } = &mut self.declaration;
        let is_fixed = matches!(initializer, Some(Initializer::Constant(_))) && !usage.written;
        let needs_memory = usage.indexed_freely && ty.words() > MAX_SELECTED_WORDS;
        if is_fixed && needs_memory && matches!(mode, Mode::Local | Mode::Global) {
            (*mode, *origin) = (Mode::Global, Origin::Table);
        }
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
