//! Sends a mesh to OpenGL, leaving the program's vertex arrays and bindings as they were.

use std::ffi::c_void;
use std::mem::offset_of;

use crate::gl;
use crate::shapes::{Attributes, Mesh, Vertex};

const STRIDE: i32 = size_of::<Vertex>() as i32;

pub fn draw(mesh: &Mesh, attributes: Attributes) {
    if mesh.runs.is_empty() {
        return;
    }
    if attributes.position.or(attributes.normal).is_some() {
        from_buffers(mesh, attributes);
    } else {
        from_client_arrays(mesh);
    }
}

fn from_client_arrays(mesh: &Mesh) {
    let field = |offset| mesh.vertices.as_ptr().cast::<c_void>().wrapping_byte_add(offset);
    // SAFETY: the arrays are the mesh's, which outlives the draws, and the program's own come back after.
    unsafe {
        gl::glPushClientAttrib(gl::CLIENT_VERTEX_ARRAY_BIT);
        gl::glBindBuffer(gl::ARRAY_BUFFER, 0);
        gl::glBindBuffer(gl::ELEMENT_ARRAY_BUFFER, 0);
        // This also turns off the colour, index and edge flag arrays, which may be shorter than the mesh.
        gl::glInterleavedArrays(gl::N3F_V3F, STRIDE, field(0));
        gl::glVertexPointer(3, gl::FLOAT, STRIDE, field(offset_of!(Vertex, position)));
        gl::glNormalPointer(gl::FLOAT, STRIDE, field(offset_of!(Vertex, normal)));
        if mesh.is_textured {
            gl::glEnableClientState(gl::TEXTURE_COORD_ARRAY);
            gl::glTexCoordPointer(2, gl::FLOAT, STRIDE, field(offset_of!(Vertex, texture)));
        }
        draw_runs(mesh, mesh.indices.as_ptr());
        gl::glPopClientAttrib();
    }
}

/// The way that a core context allows.
fn from_buffers(mesh: &Mesh, attributes: Attributes) {
    let (program_array, program_buffer) =
        (gl::integer(gl::VERTEX_ARRAY_BINDING), gl::integer(gl::ARRAY_BUFFER_BINDING));
    let fields = [
        (attributes.position, 3, offset_of!(Vertex, position)),
        (attributes.normal, 3, offset_of!(Vertex, normal)),
        (attributes.texture.filter(|_| mesh.is_textured), 2, offset_of!(Vertex, texture)),
    ];
    let (mut array, mut buffers) = (0, [0; 2]);
    // SAFETY: each pointer is to as many elements as its call names, or is an offset into a bound buffer.
    unsafe {
        gl::glGenVertexArrays(1, &mut array);
        gl::glBindVertexArray(array);
        gl::glGenBuffers(2, buffers.as_mut_ptr());
        upload(gl::ARRAY_BUFFER, buffers[0], &mesh.vertices);
        upload(gl::ELEMENT_ARRAY_BUFFER, buffers[1], &mesh.indices);
        for (attribute, components, offset) in fields {
            let Some(attribute) = attribute else { continue };
            gl::glEnableVertexAttribArray(attribute);
            gl::glVertexAttribPointer(attribute, components, gl::FLOAT, 0, STRIDE, offset as *const c_void);
        }
        draw_runs(mesh, std::ptr::null());
        gl::glBindVertexArray(program_array as u32);
        gl::glBindBuffer(gl::ARRAY_BUFFER, program_buffer as u32);
        gl::glDeleteVertexArrays(1, &array);
        gl::glDeleteBuffers(2, buffers.as_ptr());
    }
}

fn upload<T>(target: u32, buffer: u32, data: &[T]) {
    gl::glBindBuffer(target, buffer);
    // SAFETY: the size is the slice's.
    unsafe { gl::glBufferData(target, size_of_val(data) as isize, data.as_ptr().cast(), gl::STREAM_DRAW) };
}

/// # Safety
/// The enabled arrays hold the mesh's vertices, and OpenGL finds its indices at `indices`.
unsafe fn draw_runs(mesh: &Mesh, indices: *const u32) {
    for (primitive, range) in &mesh.runs {
        let first = indices.wrapping_add(range.start).cast();
        // SAFETY: a run lies within the mesh's indices.
        unsafe { gl::glDrawElements(*primitive as u32, range.len() as i32, gl::UNSIGNED_INT, first) };
    }
}
