//! Naming, binding and deleting framebuffer objects.

use crate::gl::names::{bindable, listed_names};
use crate::gl::prelude::*;
use crate::gl::state::framebuffers::{Binding, Subject, Target};
use crate::inspect::Warning;
use crate::objects::framebuffer::{Framebuffer, Selection};
use crate::objects::{Object, Shared};

impl Binding {
    fn bind(&mut self, framebuffer: &Shared<Framebuffer>) {
        if !Shared::ptr_eq(&self.framebuffer, framebuffer) {
            self.framebuffer = framebuffer.clone();
            self.resolved = None;
        }
    }
}

pub fn generate(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.framebuffers.objects.generate(n, names)
}

pub fn create(ctx: &mut Context, n: i32, names: Out<u32>) -> GlResult {
    ctx.framebuffers
        .objects
        .create(n, names, |name| Ok(Object::new(name, Framebuffer::new(Selection::Attachment(0)))))
}

pub fn exists(ctx: &mut Context, name: u32) -> GlResult<bool> {
    Ok(ctx.framebuffers.objects.get(name).is_some())
}

pub fn bind(ctx: &mut Context, target: Target, name: u32) -> GlResult {
    let is_core = ctx.is_core();
    let state = &mut ctx.framebuffers;
    let framebuffer = match name {
        0 => state.window.clone(),
        _ => bindable(&mut state.objects, name, is_core, || Framebuffer::new(Selection::Attachment(0)))?,
    };
    if target != Target::Read {
        state.draw.bind(&framebuffer);
    }
    if target != Target::Draw {
        state.read.bind(&framebuffer);
    }
    Ok(())
}

pub fn delete(ctx: &mut Context, n: i32, names: In<u32>) -> GlResult {
    let state = &mut ctx.framebuffers;
    for &name in listed_names(n, names)?.iter() {
        state.objects.remove(name);
        for binding in [&mut state.draw, &mut state.read] {
            if binding.framebuffer.name == name {
                binding.bind(&state.window);
            }
        }
    }
    Ok(())
}

pub fn check_status(ctx: &mut Context, subject: Subject) -> GlResult<u32> {
    let (name, incomplete) =
        (subject.framebuffer.name, subject.with_binding(ctx, |it| it.images().err().cloned()));
    let Some(incomplete) = incomplete else { return Ok(GL_FRAMEBUFFER_COMPLETE) };
    if ctx.is_debugging() {
        ctx.warn(Warning::IncompleteFramebuffer, format_args!("framebuffer {name} is {incomplete}"));
    }
    Ok(incomplete.status.to_gl())
}
