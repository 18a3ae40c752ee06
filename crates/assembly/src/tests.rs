use crate::{Target, Usage, translate};

/// The error's position must be at the `@`.
#[track_caller]
fn assert_refused(target: Target, statements: &str) {
    let text = format!("!!ARB{}p1.0\n{statements}\nEND", if target == Target::Vertex { 'v' } else { 'f' });
    let error = translate(target, text.replace('@', "").as_bytes()).expect_err(statements);
    assert_eq!(Some(error.position), text.find('@'), "{statements}: {}", error.message);
}

#[test]
fn a_program_is_counted_and_what_follows_it_is_ignored() {
    let text = b"!!ARBvp1.0 # \xff\r\nADDRESS A; TEMP t, $u; PARAM m[] = { state.matrix.mvp, 1.e1, {.5, -2} };
        ARL A.x, vertex.attrib[1].x; DP4 result.position.xw, -m[A.x - 1].wzyx, vertex.position; END \0 anything";
    let usage = Usage {
        instructions: 2,
        temporaries: 2,
        parameters: 6,
        attributes: 2,
        address_registers: 1,
        ..Usage::default()
    };
    assert_eq!(translate(Target::Vertex, text).unwrap().usage, usage);
}

#[test]
fn errors_are_placed_where_the_program_goes_wrong() {
    for statements in [
        "TEMP t; @SIN t, t.x;",
        "TEMP t; MOV t@.yx, t;",
        "TEMP t; MOV t, t@.rgba;",
        "TEMP t; RCP t, t@;",
        "TEMP t, @t;",
        "TEMP @MOV;",
        "TEMP t; MOV t, @u;",
        "PARAM p = 1; MOV @p, p;",
        "PARAM p[@3] = { program.env[0..1] };",
        "PARAM p[] = { 1, 2 }; MOV result.color, p[@2];",
        "ADDRESS A; PARAM p[] = { program.env[0], program.env[0] }; MOV result.color, p[@A.x];",
        "PARAM p = state.matrix.mvp@;",
        "PARAM p = state.light[@8].half;",
        "ADD result.color, vertex.normal, vertex@.attrib[2];",
        "OPTION ARB_position_invariant; MOV @result.position, 1;",
    ] {
        assert_refused(Target::Vertex, statements);
    }
    for statements in [
        "OPTION ARB_fog_exp; OPTION @ARB_fog_linear;",
        "TEMP t; MOV t, t@.xyba;",
        "TEMP t; TEX t, t, texture, 2D; TEX t, t, texture[0], @3D;",
        "TEMP t; TEX t, t, texture, @SHADOW2D;",
        "MOV result.color@[1], 1;",
        "@ADDRESS a;",
    ] {
        assert_refused(Target::Fragment, statements);
    }
}

#[test]
fn no_truncation_of_a_program_is_valid_or_panics() {
    let text = b"!!ARBfp1.0\nTEMP t; SWZ_SAT t.rg, {1, 2e-1}, -1, 0, r, +a; TXP t, t, texture[1], RECT; KIL -t.x; END";
    assert!(translate(Target::Fragment, text).is_ok());
    assert!((0..text.len()).all(|length| translate(Target::Fragment, &text[..length]).is_err()));
}
