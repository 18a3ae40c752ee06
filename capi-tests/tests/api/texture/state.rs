//! Bindings, parameters and sampler objects.

use super::*;

fn parameter(target: u32, pname: u32) -> u32 {
    query_one(|out| glGetTexParameteriv(target, pname, out)) as u32
}

#[test]
fn a_texture_keeps_its_first_target_and_leaves_every_unit_when_deleted() {
    let _context = Setup::new(1, 1).create();
    let texture = new_texture(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE0 + 40);
    glBindTexture(GL_TEXTURE_3D, texture);
    assert_error(GL_INVALID_OPERATION);
    glBindTexture(GL_TEXTURE_2D, texture);
    glDeleteTextures(1, &texture);
    for unit in [0, 40] {
        glActiveTexture(GL_TEXTURE0 + unit);
        assert_eq!(get_enum(GL_TEXTURE_BINDING_2D), 0);
    }
}

#[test]
fn bad_parameters_are_refused() {
    let _context = Setup::new(1, 1).create();
    for (target, pname, value, error) in [
        (GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR, GL_INVALID_ENUM),
        (GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 0, GL_INVALID_ENUM),
        (GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, u32::MAX, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 0, GL_INVALID_VALUE),
        (GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_RGB, GL_INVALID_ENUM),
        (GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_REPEAT, GL_INVALID_ENUM),
        (GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST, GL_INVALID_ENUM),
        (GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_MIN_FILTER, GL_NEAREST, GL_INVALID_ENUM),
        (GL_TEXTURE_BUFFER, GL_TEXTURE_MIN_FILTER, GL_NEAREST, GL_INVALID_ENUM),
    ] {
        glTexParameteri(target, pname, value);
        assert_error(error);
    }
    assert_eq!(parameter(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S), GL_CLAMP_TO_EDGE);
    assert_eq!(parameter(GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_MAG_FILTER), GL_NEAREST);
    assert_eq!(parameter(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL), 1000);
}

#[test]
fn a_sampler_exists_once_named_and_keeps_integer_borders_exactly() {
    let _context = Setup::new(1, 1).core().create();
    let sampler = generate(glGenSamplers);
    assert!(glIsSampler(sampler));
    let border = [i32::MIN, -1, 16_777_217, i32::MAX];
    glSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, &border);
    assert_eq!(query(|out| glGetSamplerParameterIiv(sampler, GL_TEXTURE_BORDER_COLOR, out)), border);
    glSamplerParameteri(sampler, GL_TEXTURE_BASE_LEVEL, 1);
    assert_error(GL_INVALID_ENUM);
    glBindSampler(0, sampler);
    assert_eq!(get_enum(GL_SAMPLER_BINDING), sampler);
    glDeleteSamplers(1, &sampler);
    assert_eq!(get_enum(GL_SAMPLER_BINDING), 0);
    glBindSampler(0, sampler);
    assert_error(GL_INVALID_OPERATION);
}

#[test]
fn the_texture_bit_saves_bindings_enables_and_parameters() {
    let _context = Setup::new(1, 1).create();
    let (kept, doomed) = (new_texture(GL_TEXTURE_2D), new_texture(GL_TEXTURE_1D));
    glPushAttrib(GL_TEXTURE_BIT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP);
    glEnable(GL_TEXTURE_2D);
    new_texture(GL_TEXTURE_2D);
    glDeleteTextures(1, &doomed);
    glActiveTexture(GL_TEXTURE3);
    glPopAttrib();
    let state = [GL_ACTIVE_TEXTURE, GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_1D].map(get_enum);
    assert_eq!(state, [GL_TEXTURE0, kept, 0]);
    assert_eq!(parameter(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T), GL_REPEAT);
    assert!(!glIsEnabled(GL_TEXTURE_2D));
}

#[test]
fn priorities_are_clamped_and_every_texture_is_resident() {
    let _context = Setup::new(1, 1).create();
    let texture = new_texture(GL_TEXTURE_2D);
    for (given, kept) in [(0.25, 0.25), (-3.0, 0.0)] {
        glPrioritizeTextures(2, &[0, texture], &[0.5, given]);
        assert_eq!(query_one(|out| glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY, out)), kept);
    }
    assert!(glAreTexturesResident(1, &texture, &mut 0));
    assert!(!glAreTexturesResident(1, &0, &mut 0));
    assert_error(GL_INVALID_VALUE);
}

#[test]
fn immutable_storage_clamps_the_levels_that_are_set() {
    let _context = Setup::new(1, 1).create();
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 3, GL_RGBA8, 16, 16);
    for pname in [GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL] {
        glTexParameteri(GL_TEXTURE_2D, pname, 4);
        assert_eq!(parameter(GL_TEXTURE_2D, pname), 2);
    }
}
