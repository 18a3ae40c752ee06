//! The calls of ARB_vertex_program and ARB_fragment_program.

use crate::gl::prelude::*;
use crate::gl::state::compat::assembly::link;
use crate::objects::assembly::{AssemblyProgram, Code};
use crate::objects::{Object, Shared};
use assembly::limits::*;
use assembly::{Target, Usage};
use std::ffi::CString;
use std::sync::Arc;

type Program = Shared<AssemblyProgram>;

pub fn bound(ctx: &mut Context, target: u32) -> GlResult<Program> {
    let target: Target = argument(target, "target")?;
    Ok(ctx.assembly().bindings[target as usize].program.clone())
}

/// The program, created if this is the name's first use.
pub fn named(ctx: &mut Context, name: u32, target: u32) -> GlResult<Program> {
    let target: Target = argument(target, "target")?;
    // The caller may change the program, and the next draw must then look at it again.
    let default = ctx.assembly().bindings[target as usize].default.clone();
    let create = || Object::new(name, AssemblyProgram::new(target));
    let program = if name == 0 {
        default
    } else {
        ctx.shared.assembly_programs.lock().get_or_create(name, create).clone()
    };
    ensure!(program.read().target == target, InvalidOperation, "program {name} is not for {}", Named(target));
    Ok(program)
}

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.shared.assembly_programs.lock().generate(n, names)
}

pub fn is_program(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.shared.assembly_programs.lock().get(name).is_some())
}

pub fn bind(ctx: &mut Context, target: Target, name: u32) -> GlResult {
    ctx.assembly().bindings[target as usize].program = named(ctx, name, target.to_gl())?;
    Ok(())
}

pub fn delete(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    ensure!(n >= 0, InvalidValue, "n {n} is negative");
    for &name in names.slice(n as usize)?.iter() {
        let Some(program) = ctx.shared.assembly_programs.lock().remove(name) else { continue };
        let (target, assembly) = (program.read().target as usize, ctx.assembly());
        assembly.executables.remove(&(target, name));
        let binding = &mut assembly.bindings[target];
        if binding.program.name == name {
            binding.program = binding.default.clone();
        }
    }
    Ok(())
}

pub fn load(ctx: &mut Context, program: Program, format: u32, length: i32, string: In<u8>) -> GlResult {
    ensure!(format == GL_PROGRAM_FORMAT_ASCII_ARB, InvalidEnum, "{} is not a valid format", Named(format));
    ensure!(length >= 0, InvalidValue, "len {length} is negative");
    let (target, text) = (program.read().target, string.bytes_at(0, length as usize)?);
    let linked = assembly::translate(target, text).and_then(|translation| {
        let code = Arc::new(Code { text: text.to_vec(), translation });
        let executable = link(ctx.offer(), target, &code)
            .map_err(|message| assembly::Error { position: text.len(), message });
        Ok((code, executable?))
    });
    match linked {
        Ok((code, executable)) => {
            program.write().code = Some(code.clone());
            ctx.assembly().executables.insert((target as usize, program.name), (code, executable));
            ctx.assembly().error = None;
            Ok(())
        }
        Err(assembly::Error { position, message }) => {
            let line = 1 + text[..position].iter().filter(|&&byte| byte == b'\n').count();
            let message = format!("line {line}: {message}");
            ctx.assembly().error = Some((position, CString::new(message.as_str()).unwrap_or_default()));
            fail!(InvalidOperation, "{message}")
        }
    }
}

fn require_parameters(first: u32, count: i32) -> GlResult {
    let fits = count >= 0 && i64::from(first) + i64::from(count) <= BANK_PARAMETERS.into();
    ensure!(fits, InvalidValue, "{count} parameters from index {first} are not among the {BANK_PARAMETERS}");
    Ok(())
}

fn vectors(first: u32, count: i32, values: In<f32>) -> GlResult<Vec<[f32; 4]>> {
    require_parameters(first, count)?;
    Ok(values.slice(4 * count as usize)?.as_chunks().0.to_vec())
}

pub fn set_environment<T: Component>(
    ctx: &mut Context,
    target: Target,
    index: u32,
    value: [T; 4],
) -> GlResult {
    require_parameters(index, 1)?;
    ctx.assembly().bindings[target as usize].environment.set(index as usize, &[value.map(T::to_f32)]);
    Ok(())
}

pub fn set_environments(
    ctx: &mut Context,
    target: Target,
    first: u32,
    count: i32,
    values: In<f32>,
) -> GlResult {
    let values = vectors(first, count, values)?;
    ctx.assembly().bindings[target as usize].environment.set(first as usize, &values);
    Ok(())
}

pub fn set_local<T: Component>(_: &mut Context, program: Program, index: u32, value: [T; 4]) -> GlResult {
    require_parameters(index, 1)?;
    program.write().local.set(index as usize, &[value.map(T::to_f32)]);
    Ok(())
}

pub fn set_locals(_: &mut Context, program: Program, first: u32, count: i32, values: In<f32>) -> GlResult {
    program.write().local.set(first as usize, &vectors(first, count, values)?);
    Ok(())
}

pub fn get_environment(ctx: &mut Context, target: Target, index: u32, out: Out<impl Queried>) -> GlResult {
    require_parameters(index, 1)?;
    Value::from(ctx.assembly().bindings[target as usize].environment.get(index as usize)).write(out)
}

pub fn get_local(_: &mut Context, program: Program, index: u32, out: Out<impl Queried>) -> GlResult {
    require_parameters(index, 1)?;
    Value::from(program.read().local.get(index as usize)).write(out)
}

pub fn get_text(_: &mut Context, program: Program, pname: u32, out: Out<u8>) -> GlResult {
    ensure!(pname == GL_PROGRAM_STRING_ARB, InvalidEnum, "{} is not a valid pname", Named(pname));
    program.read().code.as_ref().map_or(Ok(()), |code| out.write(&code.text))
}

/// Each resource's count and limit. The native ones are the same.
fn resources(target: Target, usage: Usage) -> Vec<([u32; 4], u32, u32)> {
    macro_rules! row {
        ($used:ident $native:ident $max:ident $max_native:ident, $count:expr, $limit:expr) => {
            ([$used, $native, $max, $max_native], $count, $limit)
        };
    }
    let Usage { instructions, texture_instructions: lookups, .. } = usage;
    let address_limit = if target == Target::Vertex { ADDRESS_REGISTERS } else { 0 };
    let mut rows = vec![
        row!(GL_PROGRAM_INSTRUCTIONS_ARB GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB GL_MAX_PROGRAM_INSTRUCTIONS_ARB
            GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB, instructions, INSTRUCTIONS),
        row!(GL_PROGRAM_TEMPORARIES_ARB GL_PROGRAM_NATIVE_TEMPORARIES_ARB GL_MAX_PROGRAM_TEMPORARIES_ARB
            GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB, usage.temporaries, TEMPORARIES),
        row!(GL_PROGRAM_PARAMETERS_ARB GL_PROGRAM_NATIVE_PARAMETERS_ARB GL_MAX_PROGRAM_PARAMETERS_ARB
            GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB, usage.parameters, PARAMETERS),
        row!(GL_PROGRAM_ATTRIBS_ARB GL_PROGRAM_NATIVE_ATTRIBS_ARB GL_MAX_PROGRAM_ATTRIBS_ARB
            GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB, usage.attributes, ATTRIBUTES),
        row!(GL_PROGRAM_ADDRESS_REGISTERS_ARB GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB
            GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB, usage.address_registers, address_limit),
    ];
    if target == Target::Fragment {
        rows.extend([
            row!(GL_PROGRAM_ALU_INSTRUCTIONS_ARB GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB
                GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB, instructions - lookups, INSTRUCTIONS),
            row!(GL_PROGRAM_TEX_INSTRUCTIONS_ARB GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB
                GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB, lookups, INSTRUCTIONS),
            // A dependent lookup costs no more than another, so a program is one indirection.
            row!(GL_PROGRAM_TEX_INDIRECTIONS_ARB GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB
                GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB, instructions.min(1), INSTRUCTIONS),
        ]);
    }
    rows
}

pub fn get(_: &mut Context, object: Program, pname: u32, out: Out<i32>) -> GlResult {
    let program = object.read();
    let value = match pname {
        GL_PROGRAM_BINDING_ARB => object.name,
        GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB,
        GL_PROGRAM_LENGTH_ARB => program.code.as_ref().map_or(0, |code| code.text.len() as u32),
        GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => 1,
        GL_MAX_PROGRAM_ENV_PARAMETERS_ARB | GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB => BANK_PARAMETERS,
        _ => {
            let usage = program.code.as_ref().map_or(Usage::default(), |code| code.translation.usage);
            let found = resources(program.target, usage).into_iter().find_map(|(names, count, limit)| {
                Some([count, count, limit, limit][names.iter().position(|&name| name == pname)?])
            });
            found.ok_or_else(|| gl_error!(InvalidEnum, "{} is not a valid pname", Named(pname)))?
        }
    };
    out.write(&[value as i32])
}

/// `glGetNamedProgramivEXT`, whose binding is the target's and not the program's.
pub fn get_named(ctx: &mut Context, program: Program, pname: u32, out: Out<i32>) -> GlResult {
    let target = program.read().target.to_gl();
    let program = if pname == GL_PROGRAM_BINDING_ARB { bound(ctx, target)? } else { program };
    get(ctx, program, pname, out)
}
