//! Which words are keywords or reserved in each language (GLSL 3.30 section 3.6, GLSL ES 3.00 section 3.8).

use crate::language::{Extension, Language, Since};
use crate::token::{Kind, Symbol};
use crate::{Dimension, Numeric, Sampler, Scalar};

/// What a word is where it is a keyword, where that is, and where else it is reserved.
struct Keyword {
    kind: Kind,
    since: Since,
    reserved: Since,
}

macro_rules! keywords {
    ($($($word:literal)+ => $since:expr, $reserved:expr;)+) => {
        fn plain_keyword(word: &str) -> Option<Keyword> {
            match word {
                $($($word => Some(Keyword { kind: Kind::Fixed($word), since: $since, reserved: $reserved }),)+)+
                _ => None,
            }
        }
    };
}

const LAYOUT: Since = Since::V140
    .or_es3()
    .or(Extension::ExplicitAttribLocation)
    .or(Extension::FragmentCoordConventions)
    .or(Extension::UniformBufferObject);

keywords! {
    "const" "uniform" "break" "continue" "do" "for" "while" "if" "else" "in" "out" "inout" "void" "true"
    "false" "discard" "return" "struct" => Since::ALWAYS, Since::NEVER;
    "attribute" "varying" => Since::DEPRECATED, Since::ALWAYS;
    "centroid" => Since::V120.or_es3(), Since::NEVER;
    "invariant" => Since::V120.or_es(), Since::NEVER;
    "lowp" "mediump" "highp" "precision" => Since::V130.or_es(), Since::V120;
    "switch" "default" => Since::V130.or_es3(), Since::ALWAYS;
    "case" "smooth" => Since::V130.or_es3(), Since::NEVER;
    "noperspective" => Since::V130, Since::ES3;
    "flat" => Since::V130.or_es3(), Since::ES1;
    "layout" => LAYOUT, Since::NEVER;
}

/// The languages that reserve a word which is a keyword in none.
fn reserved_since(word: &str) -> Since {
    match word {
        "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "goto" | "inline"
        | "noinline" | "volatile" | "public" | "static" | "extern" | "external" | "interface" | "long"
        | "short" | "double" | "half" | "fixed" | "unsigned" | "input" | "output" | "hvec2" | "hvec3"
        | "hvec4" | "dvec2" | "dvec3" | "dvec4" | "fvec2" | "fvec3" | "fvec4" | "sampler3DRect"
        | "sizeof" | "cast" | "namespace" | "using" => Since::ALWAYS,
        "packed" => Since::DEPRECATED,
        "superp" => Since::V130.or_es(),
        "row_major" => Since::V130,
        "common" | "partition" | "active" | "filter" => Since::V130.or_es3(),
        "coherent" | "restrict" | "readonly" | "writeonly" | "resource" | "atomic_uint" | "patch"
        | "sample" | "subroutine" => Since::ES3,
        _ if is_image_type(word) => Since::V130.or_es3(),
        _ => Since::NEVER,
    }
}

fn is_image_type(word: &str) -> bool {
    let Some((prefix, rest)) =
        ["", "i", "u"].iter().find_map(|p| Some((p, word.strip_prefix(p)?.strip_prefix("image")?)))
    else {
        return false;
    };
    match rest.strip_suffix("Shadow") {
        Some(shape) => prefix.is_empty() && matches!(shape, "1D" | "2D" | "1DArray" | "2DArray"),
        None => matches!(rest, "1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer"),
    }
}

fn numeric_keyword(word: &str) -> Option<Keyword> {
    let (scalar, columns, rows) = match *word.as_bytes() {
        [b'v', b'e', b'c', rows @ b'2'..=b'4'] => (Scalar::Float, b'1', rows),
        [b'i', b'v', b'e', b'c', rows @ b'2'..=b'4'] => (Scalar::Int, b'1', rows),
        [b'u', b'v', b'e', b'c', rows @ b'2'..=b'4'] => (Scalar::Uint, b'1', rows),
        [b'b', b'v', b'e', b'c', rows @ b'2'..=b'4'] => (Scalar::Bool, b'1', rows),
        [b'm', b'a', b't', size @ b'2'..=b'4'] => (Scalar::Float, size, size),
        [b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4'] => (Scalar::Float, columns, rows),
        _ => match word {
            "float" => (Scalar::Float, b'1', b'1'),
            "int" => (Scalar::Int, b'1', b'1'),
            "uint" => (Scalar::Uint, b'1', b'1'),
            "bool" => (Scalar::Bool, b'1', b'1'),
            _ => return None,
        },
    };
    let since = match scalar {
        Scalar::Uint => Since::V130.or_es3(),
        _ if word.contains('x') => Since::V120.or_es3(),
        _ => Since::ALWAYS,
    };
    let kind = Kind::Numeric(Numeric { scalar, columns: columns - b'0', rows: rows - b'0' });
    Some(Keyword { kind, since, reserved: Since::NEVER })
}

fn sampler_keyword(word: &str) -> Option<Keyword> {
    use Dimension::*;
    let prefixes = [("sampler", Scalar::Float), ("isampler", Scalar::Int), ("usampler", Scalar::Uint)];
    let (rest, scalar) =
        prefixes.iter().find_map(|&(prefix, scalar)| Some((word.strip_prefix(prefix)?, scalar)))?;
    let (shape, shadow) = rest.strip_suffix("Shadow").map_or((rest, false), |shape| (shape, true));
    let dimension = Dimension::SPELLINGS.iter().find(|row| row.1 == shape)?.0;
    let integer = scalar != Scalar::Float;
    let (since, reserved) = match dimension {
        CubeArray | External => return None,
        _ if shadow && (integer || dimension.is_multisample() || matches!(dimension, D3 | Buffer)) => {
            return None;
        }
        D2Multisample | D2MultisampleArray => (Since::V150.or(Extension::TextureMultisample), Since::NEVER),
        Buffer if !integer => (Since::V140, Since::V130),
        Buffer | Rectangle if integer => (Since::V140, Since::NEVER),
        Rectangle => (Since::V140.or(Extension::TextureRectangle), Since::ALWAYS),
        _ if integer || (shadow && dimension == Cube) => (Since::V130, Since::NEVER),
        D1Array | D2Array => (Since::V130.or(Extension::TextureArray), Since::NEVER),
        D2 | Cube if !shadow => (Since::ALWAYS, Since::NEVER),
        _ => (Since::DESKTOP, Since::ALWAYS),
    };
    let since = if matches!(dimension, D2 | D3 | Cube | D2Array) { since.or_es3() } else { since };
    let reserved = reserved.or_es3();
    Some(Keyword { kind: Kind::Sampler(Sampler { dimension, scalar, shadow }), since, reserved })
}

fn keyword(word: &str) -> Option<Keyword> {
    plain_keyword(word).or_else(|| numeric_keyword(word)).or_else(|| sampler_keyword(word))
}

/// The languages in which `word` is a keyword, if there are any.
pub fn keyword_since(word: &str) -> Option<Since> {
    keyword(word).map(|keyword| keyword.since)
}

/// The token that the parser sees for a word.
pub fn classify(symbol: Symbol, word: &str, language: Language) -> Kind {
    match keyword(word) {
        Some(keyword) if language.has(keyword.since) => keyword.kind,
        Some(keyword) if language.has(keyword.reserved) => Kind::Reserved(symbol),
        None if language.has(reserved_since(word)) => Kind::Reserved(symbol),
        _ => Kind::Word(symbol),
    }
}
