//! A variable that several shaders may declare.

use super::error::{Fault, Result, Site, check_limit};
use crate::cost::MAX_SELECTED_WORDS;
use crate::language::Since;
use crate::port::same_field_precisions;
use crate::unit::{Declaration, Initializer, InterfaceBlock, Mode, Origin, Traits};
use crate::{
    Builtin, LIMITS, MAX_TYPE_WORDS, Module, Name, Shader, Stage, StageLayout, Storage, Type, UNSIZED,
    Variable, VariableId,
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

    /// Whether this is the last member of a storage block, and takes its length from the buffer.
    pub fn is_runtime_array(&self) -> bool {
        let last = self.block().and_then(|block| block.members.last());
        self.declaration.mode == Mode::Buffer
            && self.declaration.ty.is_unsized()
            && last.is_some_and(|&last| self.shader.unit.variable(last).name == self.declaration.name)
    }

    pub fn is_per_vertex(&self) -> bool {
        self.declaration.is_per_vertex(self.shader.stage)
    }

    /// The type of what one vertex holds of an input or output.
    pub fn vertex_type(&self) -> &Type {
        match &self.declaration.ty {
            Type::Array(element, _) if self.is_per_vertex() => element,
            ty => ty,
        }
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
            && (language.has_by_version(Since::ES3)
                || (language.has_by_version(Since::ES1) && old.usage.used && new.usage.used));
        let precisions_agree = a.precision == b.precision
            && (!language.has_by_version(Since::ES3) || same_field_precisions(&old.ty, &new.ty));
        let qualifiers = |traits: &Traits| (traits.centroid, traits.sample, traits.patch, traits.invariant);
        if precision_matters && !precisions_agree {
            Fault::Mismatch(new.name.clone(), "precision").unless_lenient(other.shader, &sites)?;
        }
        match (&old.initializer, &new.initializer) {
            _ if old.mode != new.mode || !same_block => return differ("storage"),
            _ if clash(a.location, b.location) || clash(a.index, b.index) => return differ("location"),
            _ if clash(a.component, b.component) => return differ("component"),
            _ if clash(a.binding, b.binding) => return differ("binding"),
            _ if clash(a.offset, b.offset) || clash(a.xfb_offset, b.xfb_offset) => return differ("offset"),
            _ if a.format != b.format => return differ("format"),
            _ if qualifiers(a) != qualifiers(&b) && old.origin == Origin::User => {
                return differ("qualifiers");
            }
            (Some(Initializer::Constant(a)), Some(Initializer::Constant(b))) if a == b => {}
            (Some(_), Some(_)) => return differ("initialisers"),
            (None, _) => old.initializer = new.initializer.clone(),
            (Some(_), None) => {}
        }
        (a.location, a.index) = (a.location.or(b.location), a.index.or(b.index));
        (a.component, a.binding) = (a.component.or(b.component), a.binding.or(b.binding));
        if a.xfb_offset.is_none() && b.xfb_offset.is_some() {
            (a.xfb_buffer, a.xfb_offset) = (b.xfb_buffer, b.xfb_offset);
        }
        a.invariant |= b.invariant;
        if a.interpolation == Default::default() {
            a.interpolation = b.interpolation;
        }
        old.ty = ty;
        old.usage.used |= new.usage.used;
        old.usage.written |= new.usage.written;
        old.usage.indexed_freely |= new.usage.indexed_freely;
        old.usage.block_indexed_freely |= new.usage.block_indexed_freely;
        old.usage.elements =
            std::array::from_fn(|depth| old.usage.elements[depth].max(new.usage.elements[depth]));
        Ok(())
    }

    /// Gives each array without a size the length that its uses need.
    pub fn settle_type(&mut self, stage: Stage, layout: &StageLayout) -> Result<()> {
        let site = self.site();
        let vertices = match (stage, self.declaration.mode) {
            _ if self.is_runtime_array() => return Ok(()),
            _ if !self.is_per_vertex() => None,
            (Stage::Geometry, _) => layout.input.map(|primitive| primitive.vertices()),
            (_, Mode::Out) => layout.patch_vertices,
            _ => Some(LIMITS.patch_vertices),
        };
        let variable = &mut self.declaration;
        let Type::Array(_, length) = &mut variable.ty else { return Ok(()) };
        if let Some(vertices) = vertices {
            if ![UNSIZED, vertices].contains(length) {
                return Fault::VertexCount(variable.name.clone(), *length, vertices).at(&[site]);
            }
            *length = vertices;
        }
        self.implicitly_sized = *length == UNSIZED;
        let mut lengths: Vec<u32> = variable.ty.array_lengths().collect();
        for (depth, length) in lengths.iter_mut().enumerate() {
            let needed = variable.usage.elements.get(depth).copied();
            *length = match (*length, needed) {
                (UNSIZED, Some(needed)) if needed > 0 || variable.mode != Mode::Buffer => needed.max(1),
                (UNSIZED, _) => return Fault::NoLength(variable.name.clone()).at(&[site]),
                (length, Some(needed)) if needed > length => {
                    return Fault::TooShort(variable.name.clone(), length, needed - 1).at(&[site]);
                }
                (_, Some(needed)) if variable.origin == Origin::Builtin(Builtin::FragData) => needed.max(1),
                (length, _) => length,
            };
        }
        variable.ty = lengths.into_iter().rfold(variable.ty.without_arrays().clone(), Type::array);
        let most =
            if variable.mode == Mode::Buffer { LIMITS.storage_block_bytes / 4 } else { MAX_TYPE_WORDS };
        check_limit(stage, "components in one variable", variable.ty.words(), most)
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
        let per_vertex = self.is_per_vertex();
        let Declaration { name, ty, at, mode, origin, traits, usage, .. } = &self.declaration;
        *self.id.get_or_insert_with(|| {
            // Uniforms, inputs and outputs get their places later.
            let storage = match (*origin, mode) {
                (_, Mode::Local) => Storage::Local,
                (Origin::Builtin(builtin), Mode::In) => Storage::BuiltinInput(builtin),
                (Origin::Builtin(builtin), Mode::Out) if usage.written => Storage::BuiltinOutput(builtin),
                _ => Storage::Global,
            };
            module.add_variable(Variable {
                at: at.wrapping_add(module.first_position(&self.shader.source)),
                precision: traits.precision.filter(|_| self.shader.language.is_es()),
                interpolation: traits.interpolation,
                centroid: traits.centroid,
                sample: traits.sample,
                per_vertex,
                component: traits.component.unwrap_or(0),
                stream: traits.stream,
                fetched: traits.fetched,
                memory: traits.memory,
                ..Variable::new(name.clone(), without_subroutines(ty), storage)
            })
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

/// The type as a module has it: a subroutine uniform is the `uint` that picks its function.
pub fn without_subroutines(ty: &Type) -> Type {
    match ty {
        Type::Subroutine(_) => Type::UINT,
        Type::Array(element, length) if matches!(ty.without_arrays(), Type::Subroutine(_)) => {
            without_subroutines(element).array(*length)
        }
        _ => ty.clone(),
    }
}
