//! The named strings that `#include` reads (`ARB_shading_language_include`).

use super::{find_shader, shader};
use crate::gl::prelude::*;
use glsl::{NamedStrings, TreePath};
use std::sync::Arc;

fn path_of(length: i32, name: In<u8>) -> GlResult<TreePath> {
    ensure!(!name.is_null(), InvalidValue, "name is null");
    let name = name.string(length)?;
    TreePath::file(name).ok_or_else(|| {
        gl_error!(InvalidValue, "\"{}\" is not a valid path that starts with /", name.escape_ascii())
    })
}

fn find<'a>(strings: &'a NamedStrings, path: &TreePath) -> GlResult<&'a [u8]> {
    strings
        .get(path)
        .map(Vec::as_slice)
        .ok_or_else(|| gl_error!(InvalidOperation, "no string is named {path}"))
}

pub fn set(
    ctx: &mut Context,
    kind: u32,
    name_length: i32,
    name: In<u8>,
    length: i32,
    string: In<u8>,
) -> GlResult {
    ensure!(kind == GL_SHADER_INCLUDE_ARB, InvalidValue, "{} is not GL_SHADER_INCLUDE_ARB", Named(kind));
    let path = path_of(name_length, name)?;
    ensure!(!string.is_null(), InvalidValue, "string is null");
    let (string, mut text) = (string.string(length)?, Vec::new());
    text.try_reserve_exact(string.len())?;
    text.extend_from_slice(string);
    Arc::make_mut(&mut ctx.shared.named_strings.lock()).insert(path, text);
    Ok(())
}

pub fn delete(ctx: &mut Context, length: i32, name: In<u8>) -> GlResult {
    let (path, mut strings) = (path_of(length, name)?, ctx.shared.named_strings.lock());
    find(&strings, &path)?;
    Arc::make_mut(&mut strings).remove(&path);
    Ok(())
}

pub fn is_named_string(ctx: &mut Context, length: i32, name: In<u8>) -> GlResult<bool> {
    Ok(path_of(length, name).is_ok_and(|path| ctx.shared.named_strings.lock().contains_key(&path)))
}

pub fn get(
    ctx: &mut Context,
    name_length: i32,
    name: In<u8>,
    capacity: i32,
    length: Out<i32>,
    out: Out<u8>,
) -> GlResult {
    out.write_string(capacity, length, find(&ctx.shared.named_strings.lock(), &path_of(name_length, name)?)?)
}

pub fn get_parameter(
    ctx: &mut Context,
    name_length: i32,
    name: In<u8>,
    pname: u32,
    out: Out<i32>,
) -> GlResult {
    let length = find(&ctx.shared.named_strings.lock(), &path_of(name_length, name)?)?.len();
    out.write(&[match pname {
        GL_NAMED_STRING_LENGTH_ARB => i32::try_from(length + 1).unwrap_or(i32::MAX),
        GL_NAMED_STRING_TYPE_ARB => GL_SHADER_INCLUDE_ARB as i32,
        _ => fail!(InvalidEnum, "{} is not a valid pname", Named(pname)),
    }])
}

pub fn compile(ctx: &mut Context, name: u32, count: i32, paths: In<usize>, lengths: In<i32>) -> GlResult {
    let object = find_shader(ctx, name)
        .map_err(|_| gl_error!(InvalidOperation, "{name} is not the name of a shader"))?;
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    ensure!(count == 0 || !paths.is_null(), InvalidValue, "path is null");
    let folder = |index| {
        let (path, length) =
            (paths.pointer_at(index)?, if lengths.is_null() { -1 } else { lengths.get(index)? });
        let folder = if path.is_null() { None } else { TreePath::folder(path.string(length)?) };
        folder.ok_or_else(|| gl_error!(InvalidValue, "path[{index}] is not a valid path that starts with /"))
    };
    let search = (0..count as usize).map(folder).collect::<GlResult<_>>()?;
    shader::compile_searching(ctx, name, &object, search)
}
