//! Buffer objects: their contents, mapping and lifetime.

use super::*;

fn contents<const N: usize>(target: u32) -> [u8; N] {
    query(|out| glGetBufferSubData(target, 0, N as isize, out))
}

#[test]
fn data_is_written_copied_and_read_back() {
    let _context = Setup::new(1, 1).create();
    new_buffer(GL_COPY_READ_BUFFER, &[1u8, 2, 3, 4]);
    new_buffer(GL_ARRAY_BUFFER, &[0u8; 6]);
    glBufferSubData(GL_ARRAY_BUFFER, 0, 1, &[9u8]);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_ARRAY_BUFFER, 1, 1, 2);
    glCopyBufferSubData(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER, 0, 3, 3);
    assert_eq!(contents(GL_ARRAY_BUFFER), [9, 2, 3, 9, 2, 3]);
    glCopyBufferSubData(GL_ARRAY_BUFFER, GL_ARRAY_BUFFER, 0, 2, 3);
    assert_error(GL_INVALID_VALUE);
    glBufferSubData(GL_ARRAY_BUFFER, 6, 1, &[0u8]);
    assert_error(GL_INVALID_VALUE);
    glBufferSubData(GL_COPY_WRITE_BUFFER, 0, 1, &[0u8]);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn a_mapped_buffer_is_only_for_the_client() {
    let _context = Setup::new(1, 1).create();
    new_buffer(GL_ARRAY_BUFFER, &[0u8; 16]);
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    let mapped = glMapBufferRange(GL_ARRAY_BUFFER, 2, 1, GL_MAP_WRITE_BIT);
    // SAFETY: one byte is mapped for writing.
    unsafe { mapped.cast::<u8>().write(7) };
    assert_eq!(query_one(|out| glGetBufferParameteriv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_OFFSET, out)), 2);
    glDrawArrays(GL_POINTS, 0, 1);
    assert_error(GL_INVALID_OPERATION);
    assert!(glUnmapBuffer(GL_ARRAY_BUFFER));
    assert_eq!(contents(GL_ARRAY_BUFFER), [0, 0, 7, 0]);
    assert!(!glUnmapBuffer(GL_ARRAY_BUFFER));
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn deleting_a_buffer_unbinds_it_except_from_other_array_objects() {
    let _context = Setup::new(1, 1).create();
    let (object, buffer) = (generate(glGenVertexArrays), new_buffer(GL_ARRAY_BUFFER, &[0u8; 16]));
    for bound in [object, 0] {
        glBindVertexArray(bound);
        glVertexPointer(2, GL_FLOAT, 0, NULL);
    }
    glBindBufferBase(GL_UNIFORM_BUFFER, 1, buffer);
    glDeleteBuffers(1, &buffer);
    assert!(!glIsBuffer(buffer));
    for binding in [GL_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_BUFFER_BINDING, GL_UNIFORM_BUFFER_BINDING] {
        assert_eq!(get_enum(binding), 0);
    }
    glBindVertexArray(object);
    assert_eq!(get_enum(GL_VERTEX_ARRAY_BUFFER_BINDING), buffer);
}

#[test]
fn a_draw_sees_the_data_that_the_buffer_had_at_the_time() {
    let _context = row_of_pixels();
    new_buffer(GL_ARRAY_BUFFER, &[0i16, 0]);
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    for x in [1i16, 3, 5] {
        glBufferSubData(GL_ARRAY_BUFFER, 0, 2, &[x]);
        glDrawArrays(GL_POINTS, 0, 1);
    }
    assert_picture(&[".W.W.W."]);
}

#[test]
fn a_definition_that_fails_keeps_the_old_data() {
    let _context = Setup::new(1, 1).create();
    new_buffer(GL_ARRAY_BUFFER, &[1u8, 2, 3, 4]);
    glBufferData(GL_ARRAY_BUFFER, 2, Offset(16), GL_STREAM_DRAW);
    assert_error(GL_INVALID_VALUE);
    assert_eq!(contents(GL_ARRAY_BUFFER), [1, 2, 3, 4]);
}

#[test]
fn a_buffer_can_be_defined_from_its_own_mapping() {
    let _context = Setup::new(1, 1).create();
    // So large that its pages go back to the system when it is freed.
    let mut bytes = vec![0u8; 40 << 20];
    bytes[..2].copy_from_slice(&[5, 6]);
    new_buffer(GL_ARRAY_BUFFER, &bytes[..]);
    let mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    glBufferData(GL_ARRAY_BUFFER, 2, mapped.cast_const(), GL_STATIC_DRAW);
    assert_eq!(contents(GL_ARRAY_BUFFER), [5, 6]);
}
