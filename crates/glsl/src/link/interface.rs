//! Lists the inputs of a program's first stage and the outputs of its last (OpenGL 4.6 section 7.3.1.1).

use super::error::Result;
use super::leaves::{Leaf, Names, is_aggregate};
use super::stage::LinkedStage;
use crate::unit::{Mode, Origin};
use crate::{InterfaceVariable, Storage, Type};

pub fn list(
    linked: &LinkedStage,
    mode: Mode,
    separable: bool,
    names: &mut Names,
) -> Result<Vec<InterfaceVariable>> {
    let has_varyings = linked.has_varyings(mode);
    let mut listed = Vec::new();
    for variable in linked.variables.iter().filter(|variable| variable.declaration.mode == mode) {
        let (declaration, traits) = (&variable.declaration, &variable.declaration.traits);
        // Another program may use any varying of a separable one.
        if variable.id.is_none() && !(separable && has_varyings && declaration.origin == Origin::User) {
            continue;
        }
        let (mut location, index) = match variable.id.map(|id| linked.module.variable(id).storage) {
            Some(Storage::Attribute { location }) => (Some(location), None),
            Some(Storage::FragmentOutput { location, index }) => (Some(location), Some(index)),
            _ => (traits.location, None),
        };
        let named_block = variable.block().filter(|block| block.instance.is_some());
        let mut root = match named_block {
            Some(block) => Leaf::flattened(
                format!("{}.{}", block.name, declaration.name),
                block.member_type(declaration),
                0,
            ),
            None => Leaf::flattened(declaration.name.to_string(), &declaration.ty, 0),
        };
        // All the elements of an array over vertices have the same locations.
        let mut is_over_vertices = named_block.is_none() && variable.is_per_vertex();
        if is_over_vertices && is_aggregate(variable.vertex_type()) {
            (root, is_over_vertices) = (root.element(variable.vertex_type(), 0), false);
        }
        for Leaf { name, ty, .. } in root.split(names)? {
            let location_stride = match ty.without_arrays() {
                _ if is_over_vertices => 0,
                Type::Numeric(shape) if !has_varyings => shape.columns.into(),
                element => element.locations(),
            };
            listed.push(InterfaceVariable {
                name,
                ty: ty.clone(),
                stage: linked.stage(),
                location,
                location_stride,
                component: traits.component.unwrap_or(0),
                index,
                patch: traits.patch,
            });
            location = location.map(|first| first + location_stride * ty.flat_length());
        }
    }
    Ok(listed)
}
