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

/// Draws copy from a buffer that was just written, until they have copied enough.
#[test]
fn indexed_draws_see_the_data_of_their_time_in_buffers_of_any_size() {
    for (vertices, draws_each) in [(8, 1), (8, 3000), (200_000, 1), (200_000, 3000)] {
        let _context = row_of_pixels();
        new_buffer(GL_ARRAY_BUFFER, &vec![[-9i16, 0]; vertices][..]);
        new_buffer(GL_ELEMENT_ARRAY_BUFFER, &[0u32; 2]);
        glVertexPointer(2, GL_SHORT, 0, NULL);
        glEnableClientState(GL_VERTEX_ARRAY);
        for (x, index) in [(1i16, vertices - 1), (3, vertices - 1), (5, 2), (6, 2)] {
            glBufferSubData(GL_ARRAY_BUFFER, 4 * index as isize, 2, &[x]);
            glBufferSubData(GL_ELEMENT_ARRAY_BUFFER, 4, 4, &[index as u32 - 1]);
            (0..draws_each)
                .for_each(|_| glDrawElementsBaseVertex(GL_POINTS, 1, GL_UNSIGNED_INT, Offset(4), 1));
        }
        assert_picture(&[".W.W.WW."]);
    }
}

#[test]
fn a_draw_sees_the_uniform_block_of_its_time() {
    let _context = row_of_pixels();
    use_shaders(&[(
        GL_FRAGMENT_SHADER,
        "#version 150 compatibility\nuniform Paint { vec4 color; }; void main() { gl_FragColor = color; }",
    )]);
    for (length, first) in [(1, 0), (100_000, 3)] {
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, new_buffer(GL_UNIFORM_BUFFER, &vec![[0f32; 4]; length][..]));
        for (x, color) in (first..).zip([RED, GREEN, BLUE]) {
            glBufferSubData(GL_UNIFORM_BUFFER, 0, 16, &color.map(|channel| f32::from(channel / 255)));
            points(x..x + 1);
        }
    }
    assert_picture(&["RGBRGB."]);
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
