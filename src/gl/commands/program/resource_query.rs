//! The queries of program interfaces (OpenGL 4.6 section 7.3.1.1). A program that is not linked has no resources.

use super::property::Property;
use super::resource::{Interface, Resource};
use super::{find_executable, or_minus_one, require_constant, require_executable, variable_name};
use crate::gl::prelude::*;
use crate::objects::program::Executable;

pub(super) fn find(
    executable: Option<&Executable>,
    interface: Interface,
    index: u32,
) -> GlResult<Resource<'_>> {
    let resource = executable.and_then(|executable| interface.get(executable, index));
    resource
        .ok_or_else(|| gl_error!(InvalidValue, "the program has no {} with index {index}", Named(interface)))
}

fn values(
    resource: Resource,
    interface: Interface,
    property: Property,
) -> GlResult<impl Iterator<Item = i32>> {
    let lacking = || gl_error!(InvalidOperation, "a {} has no {}", Named(interface), Named(property));
    resource.values(property).map(IntoIterator::into_iter).ok_or_else(lacking)
}

/// One property of each of some resources, as the older queries give it.
pub(super) fn get_property(
    ctx: &Context,
    program: u32,
    interface: Interface,
    indices: &[u32],
    property: Property,
    out: Out<i32>,
) -> GlResult {
    let (executable, mut all) = (find_executable(ctx, program)?, Vec::new());
    for &index in indices {
        all.extend(values(find(executable.as_deref(), interface, index)?, interface, property)?);
    }
    out.write(&all)
}

/// OpenGL ES has the constant of the buffers of transform feedback, but not the interface.
fn require_interface(ctx: &Context, interface: Interface) -> GlResult {
    let is_lacking = ctx.config.profile.is_es() && interface == Interface::FeedbackBuffer;
    ensure!(!is_lacking, InvalidEnum, "{} is not a valid programInterface", Named(interface));
    Ok(())
}

fn require_names(interface: Interface) -> GlResult {
    ensure!(interface.has_names(), InvalidEnum, "a {} has no name", Named(interface));
    Ok(())
}

pub fn get_of_interface(
    ctx: &mut Context,
    program: u32,
    interface: Interface,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let executable = find_executable(ctx, program)?;
    require_interface(ctx, interface)?;
    let (property, applies) = match pname {
        GL_ACTIVE_RESOURCES => {
            return out.write(&[executable.map_or(0, |it| interface.count(&it.linked) as i32)]);
        }
        GL_MAX_NAME_LENGTH => (Property::NameLength, interface.has_names()),
        GL_MAX_NUM_ACTIVE_VARIABLES => {
            (Property::VariableCount, matches!(interface, Interface::Block(_)) || !interface.has_names())
        }
        GL_MAX_NUM_COMPATIBLE_SUBROUTINES => {
            (Property::CompatibleCount, matches!(interface, Interface::SubroutineUniform(_)))
        }
        _ => fail!(InvalidEnum, "{} is not a parameter of a program interface", Named(pname)),
    };
    ensure!(applies, InvalidOperation, "{} has no {}", Named(interface), Named(pname));
    out.write(&[executable.map_or(0, |executable| interface.greatest(&executable, property))])
}

pub fn get_index(ctx: &mut Context, program: u32, interface: Interface, name: In<u8>) -> GlResult<u32> {
    let executable = find_executable(ctx, program)?;
    require_names(interface)?;
    let name = if name.is_null() { "".into() } else { variable_name(name)? };
    Ok(executable.and_then(|executable| interface.index_of(&executable, &name)).unwrap_or(GL_INVALID_INDEX))
}

pub fn get_name(
    ctx: &mut Context,
    program: u32,
    interface: Interface,
    index: u32,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    let executable = find_executable(ctx, program)?;
    require_names(interface)?;
    out.write_string(capacity, length, find(executable.as_deref(), interface, index)?.name().as_bytes())
}

pub fn get_properties(
    ctx: &mut Context,
    program: u32,
    interface: Interface,
    index: u32,
    count: i32,
    properties: In<u32>,
    capacity: i32,
    length: Out<i32>,
    out: Out<i32>,
) -> GlResult {
    let executable = find_executable(ctx, program)?;
    require_interface(ctx, interface)?;
    ensure!(count > 0, InvalidValue, "propCount {count} is not positive");
    ensure!(capacity >= 0, InvalidValue, "bufSize {capacity} is negative");
    let (resource, mut all) = (find(executable.as_deref(), interface, index)?, Vec::new());
    for &property in properties.slice(count as usize)?.iter() {
        require_constant(ctx, property)?;
        all.extend(values(resource, interface, argument(property, "property")?)?);
        all.truncate(capacity as usize);
    }
    out.write(&all)?;
    length.write_optional(all.len() as i32)
}

pub fn get_location(ctx: &mut Context, program: u32, interface: Interface, name: In<u8>) -> GlResult<i32> {
    let linked = &require_executable(ctx, program)?.linked;
    let name = if name.is_null() { "".into() } else { variable_name(name)? };
    Ok(or_minus_one(match interface {
        Interface::Uniform => linked.uniform_location(&name),
        Interface::Input => glsl::find_location(&linked.inputs, &name).map(|(_, location)| location),
        Interface::Output => glsl::find_location(&linked.outputs, &name).map(|(_, location)| location),
        Interface::SubroutineUniform(stage) => linked.subroutines[stage].uniform_location(&name),
        _ => fail!(InvalidEnum, "a {} has no location", Named(interface)),
    }))
}

pub fn get_location_index(
    ctx: &mut Context,
    program: u32,
    interface: Interface,
    name: In<u8>,
) -> GlResult<i32> {
    let linked = &require_executable(ctx, program)?.linked;
    ensure!(interface == Interface::Output, InvalidEnum, "{} is not GL_PROGRAM_OUTPUT", Named(interface));
    let name = if name.is_null() { "".into() } else { variable_name(name)? };
    Ok(or_minus_one(linked.output_location(&name).map(|(_, index)| index)))
}
