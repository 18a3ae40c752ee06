//! Which words are keywords or reserved in each language (GLSL 4.60 section 3.6, GLSL ES 3.20 section 3.7).

use crate::language::Extension::*;
use crate::language::{Language, Since};
use crate::token::{Kind, Symbol, Symbols, Token};
use crate::{Dimension, Image, Numeric, Sampler, Scalar};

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
                $($($word => Some(const {
                    Keyword { kind: Kind::Fixed($word), since: $since, reserved: $reserved }
                }),)+)+
                _ => None,
            }
        }
    };
}

const LAYOUT: Since = Since::UNIFORM_BLOCKS
    .or(AtomicCounters)
    .or(Compute)
    .or(ConservativeDepth)
    .or(ExplicitAttribLocation)
    .or(ExplicitUniformLocation)
    .or(FragmentCoordConventions)
    .or(FramebufferFetchNonCoherent)
    .or(ImageLoadStore)
    .or(Pack420)
    .or(PostDepthCoverage)
    .or(SeparateShaders)
    .or(StorageBuffers)
    .or(Tessellation)
    .or(BlendEquationAdvanced);
const MEMORY: Since = Since::IMAGES.or(StorageBuffers);

keywords! {
    "const" "uniform" "break" "continue" "do" "for" "while" "if" "else" "in" "out" "inout" "void" "true"
    "false" "discard" "return" "struct" => Since::ALWAYS, Since::NEVER;
    "attribute" "varying" => Since::DEPRECATED, Since::ALWAYS;
    "centroid" => Since::V120.or_es3().or(GpuShader4), Since::NEVER;
    "invariant" => Since::V120.or_es(), Since::NEVER;
    "lowp" "mediump" "highp" "precision" => Since::V130.or_es(), Since::V120;
    "switch" "default" => Since::V130.or_es3(), Since::ALWAYS;
    "case" "smooth" => Since::V130.or_es3(), Since::NEVER;
    "noperspective" => Since::V130.or(GpuShader4).or(NoPerspective), Since::ES3;
    "flat" => Since::INTEGERS, Since::ES1;
    "layout" => LAYOUT, Since::NEVER;
    "unsigned" => Since::only(GpuShader4), Since::ALWAYS;
    "precise" => Since::GPU_SHADER5, Since::NEVER;
    "sample" => Since::SAMPLE_INTERPOLATION, Since::ES3;
    "patch" => Since::TESSELLATION, Since::ES3;
    "subroutine" => Since::V400.or(Subroutines), Since::ES3;
    "atomic_uint" => Since::ATOMIC_COUNTERS, Since::ES3;
    "coherent" "restrict" "readonly" "writeonly" => MEMORY, Since::ES3;
    "volatile" => MEMORY, Since::ALWAYS;
    "buffer" => Since::STORAGE_BLOCKS, Since::NEVER;
    "shared" => Since::COMPUTE, Since::NEVER;
}

/// The languages that reserve a word which is a keyword in none.
fn reserved_since(word: &str) -> Since {
    match word {
        "asm" | "class" | "union" | "enum" | "typedef" | "template" | "this" | "goto" | "inline"
        | "noinline" | "public" | "static" | "extern" | "external" | "interface" | "long" | "short"
        | "half" | "fixed" | "input" | "output" | "hvec2" | "hvec3" | "hvec4" | "fvec2" | "fvec3"
        | "fvec4" | "sampler3DRect" | "sizeof" | "cast" | "namespace" | "using" => Since::ALWAYS,
        "packed" => Since::DEPRECATED,
        "superp" => Since::V130.or_es(),
        "row_major" => Since::V130,
        "common" | "partition" | "active" | "filter" => Since::V130.or_es3(),
        "resource" => Since::V420.or_es3(),
        "image1DShadow" | "image2DShadow" | "image1DArrayShadow" | "image2DArrayShadow" => Since::V130,
        _ => Since::NEVER,
    }
}

fn numeric_keyword(word: &str) -> Option<Keyword> {
    let is_size = |digit: &u8| (b'2'..=b'4').contains(digit);
    let prefixed = |scalar: Scalar| match (word.strip_prefix(scalar.prefix())?.as_bytes(), scalar.is_float())
    {
        ([b'v', b'e', b'c', rows], _) if is_size(rows) => Some((b'1', *rows)),
        ([b'm', b'a', b't', size], true) if is_size(size) => Some((*size, *size)),
        ([b'm', b'a', b't', columns, b'x', rows], true) if is_size(columns) && is_size(rows) => {
            Some((*columns, *rows))
        }
        _ => None,
    };
    let shape = |scalar: Scalar| if word == scalar.name() { Some((b'1', b'1')) } else { prefixed(scalar) };
    let (scalar, (columns, rows)) =
        Scalar::ALL.into_iter().find_map(|scalar| Some((scalar, shape(scalar)?)))?;
    let numeric = Numeric { scalar, columns: columns - b'0', rows: rows - b'0' };
    let (since, reserved) = match scalar {
        Scalar::Uint if numeric.is_scalar() => (Since::V130.or_es3(), Since::NEVER),
        Scalar::Uint => (Since::INTEGERS, Since::NEVER),
        Scalar::Double => (Since::DOUBLES, if numeric.is_matrix() { Since::NEVER } else { Since::ALWAYS }),
        Scalar::Int64 | Scalar::Uint64 => (Since::only(Int64), Since::NEVER),
        Scalar::Float if word.contains('x') => (Since::V120.or_es3(), Since::NEVER),
        Scalar::Float | Scalar::Int | Scalar::Bool => (Since::ALWAYS, Since::NEVER),
    };
    Some(Keyword { kind: Kind::Numeric(numeric), since, reserved })
}

/// Takes apart a name such as `isampler2D`, whose `stem` is `sampler`.
fn opaque_name(word: &str, stem: &str) -> Option<(Scalar, Dimension)> {
    let (scalar, rest) = [Scalar::Float, Scalar::Int, Scalar::Uint]
        .into_iter()
        .find_map(|scalar| Some((scalar, word.strip_prefix(scalar.prefix())?.strip_prefix(stem)?)))?;
    Some((scalar, Dimension::SPELLINGS.iter().find(|&&(_, spelling)| spelling == rest)?.0))
}

fn sampler_keyword(word: &str) -> Option<Keyword> {
    use Dimension::*;
    let (plain, shadow) = word.strip_suffix("Shadow").map_or((word, false), |plain| (plain, true));
    let (scalar, dimension) = opaque_name(plain, "sampler")?;
    let integer = scalar != Scalar::Float;
    let lacks_shadow = integer || dimension.is_multisample() || matches!(dimension, D3 | Buffer | External);
    if (shadow && lacks_shadow) || (integer && dimension == External) {
        return None;
    }
    let (since, reserved) = match dimension {
        External => (Since::only(ExternalImage).or(ExternalImageEs3), Since::NEVER),
        CubeArray => (Since::V400.or_es32().or(CubeMapArray), Since::ES31),
        D2Multisample => (Since::V150.or_es31().or(TextureMultisample), Since::ES3),
        D2MultisampleArray => (Since::V150.or_es32().or(TextureMultisample).or(MultisampleArray), Since::ES3),
        Buffer => {
            let reserved = if integer { Since::ES3 } else { Since::V130.or_es3() };
            (Since::V140.or_es32().or(TextureBuffer).or(GpuShader4), reserved)
        }
        Rectangle if integer => (Since::V140.or(GpuShader4), Since::ES3),
        Rectangle => (Since::V140.or(TextureRectangle), Since::ALWAYS),
        D1 | D1Array if integer => (Since::V130.or(GpuShader4), Since::ES3),
        _ if integer || (shadow && dimension == Cube) => (Since::INTEGERS, Since::NEVER),
        D1Array => (Since::V130.or(TextureArray).or(GpuShader4), Since::ES3),
        D2Array => (Since::INTEGERS.or(TextureArray), Since::NEVER),
        D2 | Cube if !shadow => (Since::ALWAYS, Since::NEVER),
        D3 => (Since::DESKTOP.or_es3().or(Texture3D), Since::ALWAYS),
        D2 | Cube => (Since::DESKTOP.or_es3(), Since::ALWAYS),
        D1 => (Since::DESKTOP, Since::ALWAYS),
    };
    Some(Keyword { kind: Kind::Sampler(Sampler { dimension, scalar, shadow }), since, reserved })
}

fn image_keyword(word: &str) -> Option<Keyword> {
    use Dimension::*;
    const DESKTOP: Since = Since::V420.or(ImageLoadStore);
    let (scalar, dimension) = opaque_name(word, "image")?;
    let (since, reserved) = match dimension {
        External => return None,
        D2 | D3 | Cube | D2Array => (Since::IMAGES, Since::V130.or_es3()),
        D1 | D1Array => (DESKTOP, Since::V130.or_es3()),
        Buffer => (DESKTOP.or_es32().or(TextureBuffer), Since::V130.or_es3()),
        CubeArray => (DESKTOP.or_es32().or(CubeMapArray), Since::ES31),
        Rectangle | D2Multisample | D2MultisampleArray => (DESKTOP, Since::ES31),
    };
    Some(Keyword { kind: Kind::Image(Image { dimension, scalar }), since, reserved })
}

fn keyword(word: &str) -> Option<Keyword> {
    (plain_keyword(word).or_else(|| numeric_keyword(word)))
        .or_else(|| sampler_keyword(word))
        .or_else(|| image_keyword(word))
}

/// The languages in which `word` is a keyword, if there are any.
pub fn keyword_since(word: &str) -> Option<Since> {
    keyword(word).map(|keyword| keyword.since)
}

/// The token that the parser sees for a word.
fn classify(symbol: Symbol, word: &str, language: Language) -> Kind {
    match keyword(word) {
        Some(keyword) if language.has(keyword.since) => keyword.kind,
        Some(keyword) if language.enforces(keyword.reserved) => Kind::Reserved(symbol),
        None if language.enforces(reserved_since(word)) => Kind::Reserved(symbol),
        _ => Kind::Word(symbol),
    }
}

/// Turns the words among `tokens` that are keywords or reserved into what they are.
pub fn classify_words(tokens: &mut [Token], symbols: &Symbols, language: Language) {
    let mut kinds: Vec<Kind> = symbols.all().map(|(symbol, word)| classify(symbol, word, language)).collect();
    if language.is_lenient() {
        release_declared_keywords(tokens, symbols, &mut kinds);
    }
    let mut after_unsigned = false;
    for token in tokens {
        if let Kind::Word(symbol) = token.kind {
            token.kind = kinds[symbol.index()];
        }
        // `EXT_gpu_shader4` spells `uint` as `unsigned int`.
        if let (true, Kind::Numeric(Numeric { scalar: scalar @ Scalar::Int, rows: 1, .. })) =
            (after_unsigned, &mut token.kind)
        {
            *scalar = Scalar::Uint;
        }
        after_unsigned = token.is("unsigned");
    }
}

/// Makes a plain name of each later keyword that the shader declares as one, as in `vec4 sample;`.
fn release_declared_keywords(tokens: &[Token], symbols: &Symbols, kinds: &mut [Kind]) {
    for window in tokens.windows(3) {
        let (Kind::Word(before), Kind::Word(name)) = (window[0].kind, window[1].kind) else { continue };
        let follows_type = !matches!(kinds[before.index()], Kind::Fixed(word) if word != "void");
        let ends_name = [";", ",", "=", "(", ")", "["].iter().any(|next| window[2].is(next));
        let is_essential =
            matches!(&**symbols.name(name), "float" | "int" | "bool" | "in" | "out" | "uniform");
        if follows_type && ends_name && !is_essential {
            kinds[name.index()] = Kind::Word(name);
        }
    }
}
