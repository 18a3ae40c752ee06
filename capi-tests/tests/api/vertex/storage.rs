//! Immutable storage, persistent maps, clears, multi-bind and direct state access to buffers.

use super::*;

const PERSISTENT: u32 = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;

fn immutable<T: bytemuck::Pod>(contents: &[T], flags: u32) -> u32 {
    let buffer = generate(glCreateBuffers);
    glNamedBufferStorage(buffer, size_of_val(contents) as isize, contents, flags);
    buffer
}

fn contents<T: bytemuck::Pod + Default, const N: usize>(buffer: u32) -> [T; N] {
    query(|out: *mut T| glGetNamedBufferSubData(buffer, 0, size_of::<[T; N]>() as isize, out))
}

#[test]
fn immutable_storage_allows_only_what_its_flags_say() {
    let _context = Setup::new(1, 1).create();
    let buffer = immutable(&[1u8, 2, 3, 4], GL_MAP_READ_BIT);
    glNamedBufferSubData(buffer, 0, 1, &[9u8]);
    assert_error(GL_INVALID_OPERATION);
    glNamedBufferData(buffer, 8, NULL, GL_STATIC_DRAW);
    assert_error(GL_INVALID_OPERATION);
    for access in [GL_MAP_WRITE_BIT, GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT] {
        assert!(glMapNamedBufferRange(buffer, 0, 4, access).is_null());
        assert_error(GL_INVALID_OPERATION);
    }
    assert_eq!(contents::<u8, 4>(buffer), [1, 2, 3, 4]);
    immutable(&[0u8], GL_MAP_READ_BIT | GL_MAP_COHERENT_BIT);
    assert_error(GL_INVALID_VALUE);
}

#[test]
fn a_persistent_pointer_stays_good_while_commands_use_the_buffer() {
    let _context = row_of_pixels();
    let buffer = immutable(&[0i16; 4], PERSISTENT | GL_DYNAMIC_STORAGE_BIT);
    let mapped = glMapNamedBufferRange(buffer, 0, 8, PERSISTENT).cast::<i16>();
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    // SAFETY: four values are mapped.
    unsafe { mapped.write(3) };
    glDrawArrays(GL_POINTS, 0, 1);
    glNamedBufferSubData(buffer, 4, 2, &[7i16]);
    glDrawArrays(GL_POINTS, 1, 1);
    glFinish();
    // SAFETY: as above.
    assert_eq!(unsafe { mapped.add(2).read() }, 7);
    assert_picture(&["...W...W...."]);
    assert_no_error();
}

#[test]
fn a_clear_converts_one_pixel_and_repeats_it() {
    let _context = Setup::new(1, 1).create();
    let buffer = immutable(&[9u8; 10], 0);
    glClearNamedBufferSubData(buffer, GL_RG8, 2, 6, GL_RGB, GL_FLOAT, &[1.0f32, 0.2, 0.5]);
    assert_eq!(contents::<u8, 10>(buffer), [9, 9, 255, 51, 255, 51, 255, 51, 9, 9]);
    glClearNamedBufferData(buffer, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, NULL);
    assert_error(GL_INVALID_VALUE);
    glClearBufferData(GL_ARRAY_BUFFER, GL_R8, GL_RED, GL_UNSIGNED_BYTE, NULL);
    assert_error(GL_INVALID_VALUE);
    let long = immutable(&vec![0u32; 3 * 5000], 0);
    glClearNamedBufferData(long, GL_RGB32UI, GL_RGB_INTEGER, GL_UNSIGNED_BYTE, &[1u8, 2, 3]);
    assert!(contents::<u32, { 3 * 5000 }>(long).chunks(3).all(|texel| texel == [1, 2, 3]));
}

#[test]
fn a_bad_entry_of_a_multi_bind_does_not_stop_the_others() {
    let _context = Setup::new(1, 1).create();
    let (first, second) = (immutable(&[0u8; 64], 0), immutable(&[0u8; 64], 0));
    glBindBuffersRange(GL_SHADER_STORAGE_BUFFER, 1, 3, &[first, 999, second], &[0, 0, 32], &[8, 8, 16]);
    assert_error(GL_INVALID_OPERATION);
    let at = |pname, index| query_one(|out| glGetIntegeri_v(pname, index, out)) as u32;
    assert_eq!([1, 2, 3].map(|index| at(GL_SHADER_STORAGE_BUFFER_BINDING, index)), [first, 0, second]);
    assert_eq!(at(GL_SHADER_STORAGE_BUFFER_START, 3), 32);
    assert_eq!(get_integer(GL_SHADER_STORAGE_BUFFER_BINDING), 0);
    glDeleteBuffers(1, &second);
    assert_eq!(at(GL_SHADER_STORAGE_BUFFER_BINDING, 3), 0);
}

#[test]
fn only_the_older_direct_state_access_creates_a_generated_buffer() {
    let _context = Setup::new(1, 1).create();
    let buffer = generate(glGenBuffers);
    glNamedBufferData(buffer, 1, &[5u8], GL_STATIC_DRAW);
    assert_error(GL_INVALID_OPERATION);
    glNamedBufferDataEXT(buffer, 1, &[6u8], GL_STATIC_DRAW);
    assert_eq!(contents::<u8, 1>(buffer), [6]);
}

#[test]
fn a_query_result_goes_to_a_buffer_and_inverts_a_condition() {
    let _context = row_of_pixels();
    let (buffer, counted) =
        (immutable(&[7u32; 3], 0), generate(|n, out| glCreateQueries(GL_SAMPLES_PASSED, n, out)));
    glBeginQuery(GL_SAMPLES_PASSED, counted);
    points(0..3);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryBufferObjectuiv(counted, buffer, GL_QUERY_RESULT_NO_WAIT, 4);
    glGetQueryBufferObjectui64v(counted, buffer, GL_QUERY_RESULT, 8);
    assert_error(GL_INVALID_OPERATION);
    assert_eq!(contents::<u32, 3>(buffer), [7, 3, 7]);
    glBeginConditionalRender(counted, GL_QUERY_WAIT_INVERTED);
    points(5..6);
    glEndConditionalRender();
    assert_picture(&["WWW........."]);
}

#[test]
fn the_rest_of_a_mapped_buffer_can_be_written_and_the_pointer_stays_good() {
    let _context = row_of_pixels();
    let buffer = new_buffer(GL_ARRAY_BUFFER, &[0u8; 4]);
    let mapped = glMapBufferRange(GL_ARRAY_BUFFER, 0, 2, GL_MAP_WRITE_BIT).cast::<u8>();
    glBufferSubData(GL_ARRAY_BUFFER, 1, 2, &[1u8, 1]);
    assert_error(GL_INVALID_OPERATION);
    glBufferSubData(GL_ARRAY_BUFFER, 2, 2, &[3u8, 4]);
    // SAFETY: two bytes are mapped for writing.
    unsafe { mapped.write(9) };
    glUnmapBuffer(GL_ARRAY_BUFFER);
    assert_eq!(contents::<u8, 4>(buffer), [9, 0, 3, 4]);
}
