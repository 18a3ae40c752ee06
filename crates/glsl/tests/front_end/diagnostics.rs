//! Info logs, and sources as editors save them.

use crate::*;

#[test]
fn an_error_gives_its_place_and_quotes_the_line() {
    let log = compile_error(Stage::Fragment, "void main() {\n\tgl_FragColor = colour;\n}");
    assert_eq!(log, "0:2(17): error: `colour' is undeclared\n\tgl_FragColor = colour;\n\t               ^\n");
}

#[test]
fn lines_are_counted_whatever_ends_them() {
    for ending in ["\n", "\r\n", "\r"] {
        let source = ["/* a", "b */", "#define X \\", " 1", "int x = y;"].join(ending);
        assert_mentions(&compile_error(Stage::Vertex, source), "0:5(9): error");
    }
}

#[test]
fn line_directives_follow_the_version() {
    assert_mentions(&compile_error(Stage::Vertex, "#version 150\n#line 10 3\n?"), "3:11(1)");
    assert_mentions(&compile_error(Stage::Vertex, "#version 330\n#line 10 3\n?"), "3:10(1)");
}

#[test]
fn a_missing_feature_says_how_to_get_it() {
    let cases = [
        ("uint x;", "`uint' needs #version 130"),
        ("int x = 5 % 2;", "needs #version 130"),
        ("uniform sampler2D s; vec4 x = texture(s, vec2(0));", "`texture' needs #version 130"),
        ("int x = gl_InstanceID;", "needs #version 140 or #extension GL_ARB_draw_instanced"),
        ("#version 330\nvec4 x = gl_Vertex;", "`gl_Vertex' needs the compatibility profile"),
        ("float x = dFdx(1.0);", "`dFdx' cannot be used in a vertex shader"),
        ("#version 470", "version 470 is not supported"),
    ];
    for (source, expected) in cases {
        assert_mentions(&compile_error(Stage::Vertex, source), expected);
    }
}

#[test]
fn untidy_files_compile() {
    let sources: [&[u8]; 6] = [
        b"\xef\xbb\xbf#version 120\r\nvoid main() {}\r\n",
        b"// caf\xe9 \xff\nvoid main() { /* \x80 */ }",
        b"void main() {}\0",
        b"void main() {}\0 left over",
        b"// a\0b\nvoid /* \0 */ main() {}",
        b"void main() {}; // no final newline",
    ];
    for source in sources {
        let compiled = compile(Stage::Fragment, source, CompileOptions::default());
        assert!(compiled.shader.is_some() && compiled.log.is_empty(), "{}", compiled.log);
    }
}

#[test]
fn utf16_is_named() {
    for text in ["\u{feff}void main() {}", "void main() {}"] {
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let source: Vec<u8> = text.encode_utf16().flat_map(to_bytes).collect();
            assert_mentions(&compile_error(Stage::Vertex, source), "UTF-16");
        }
    }
}

#[test]
fn a_link_error_quotes_both_declarations() {
    let vertex = "varying vec3 normal;\nvoid main() { gl_Position = vec4(normal = vec3(0), 1); }";
    let log = build(&[(Stage::Vertex, vertex), (Stage::Fragment, "\nvarying vec4 normal; void main() {}")])
        .unwrap_err();
    assert_mentions(&log, "`normal' is declared both as `vec3' and as `vec4'");
    assert_mentions(&log, "0:1(14): note: see this in the vertex shader\nvarying vec3 normal;");
    assert_mentions(&log, "0:2(14): note: see this in the fragment shader\nvarying vec4 normal;");
}
