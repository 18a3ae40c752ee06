//! `#include`.

use tilegl_glsl::{Includes, NamedStrings, TreePath, compile_including};

use crate::*;

fn log_of(code: &str, strings: &[(&str, &str)]) -> String {
    let named = |&(path, text): &(&str, &str)| (TreePath::file(path.as_bytes()).unwrap(), text.into());
    let strings: NamedStrings = strings.iter().map(named).collect();
    let includes = Includes { strings: strings.into(), search: vec![TreePath::folder(b"/lib").unwrap()] };
    let source = format!("#extension GL_ARB_shading_language_include : require\n{code}");
    compile_including(Stage::Vertex, source.as_bytes(), newest(Profile::Core), &includes).log
}

#[test]
fn a_quoted_path_is_tried_beside_its_includer_first() {
    let strings = [("/a/main", "#include \"n\"\n#include <n>"), ("/a/n", "int x;"), ("/lib/n", "int y = x;")];
    assert_eq!(log_of("#include \"/lib/../a/./main\"\nint z = y;", &strings), "");
}

#[test]
fn an_error_names_the_string_that_it_is_in() {
    let strings = [("/good", "\n\n\n"), ("/bad", "\nint i = j;")];
    assert_mentions(&log_of("#include </bad>", &strings), "\"/bad\":2(9): error");
    assert_mentions(&log_of("#include </good>\nint i = j;", &strings), "0:3(9): error");
    assert_mentions(&log_of("#include </none>", &strings), "no named string is at `/none'");
}

#[test]
fn a_string_that_includes_itself_is_an_error() {
    assert_mentions(&log_of("#include </a>", &[("/a", "#include </a>")]), "levels of nesting");
}

#[test]
fn names_are_absolute_and_well_formed() {
    for name in ["a", "/", "/a/", "/a//b", "/<a>", "/a\"b", ""] {
        assert_eq!(TreePath::file(name.as_bytes()), None, "{name}");
    }
}
