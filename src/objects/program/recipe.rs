//! What a program was linked from, and the program binary that holds it (OpenGL 4.6 section 7.5).
//!
//! A binary has no compiled form in it. Loading one compiles and links again, which takes about as long as reading
//! and checking a compiled form would, and so nothing in a file is ever trusted.

use glsl::{FeedbackMode, Includes, LinkOptions, Stage, TreePath};
use std::sync::Arc;

const MAGIC: &[u8] = b"tilegl program\n";
/// Locations that a program did not choose may differ in another release.
const RELEASE: &str = env!("CARGO_PKG_VERSION");

/// One shader, as it was when it was compiled.
#[derive(Clone)]
pub struct Ingredient {
    pub stage: Stage,
    pub source: Arc<Vec<u8>>,
    pub includes: Includes,
}

#[derive(Default)]
pub struct Recipe {
    pub shaders: Vec<Ingredient>,
    pub options: LinkOptions,
}

struct Writer(Vec<u8>);

impl Writer {
    fn number(&mut self, value: u32) {
        self.0.extend(value.to_le_bytes());
    }

    fn bytes(&mut self, bytes: &[u8]) {
        self.number(bytes.len() as u32);
        self.0.extend_from_slice(bytes);
    }

    fn list<T>(&mut self, items: impl ExactSizeIterator<Item = T>, write: impl Fn(&mut Self, T)) {
        self.number(items.len() as u32);
        items.for_each(|item| write(self, item));
    }
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn number(&mut self) -> Option<u32> {
        Some(u32::from_le_bytes(self.0.split_off(..4)?.try_into().ok()?))
    }

    fn bytes(&mut self) -> Option<&'a [u8]> {
        let length = self.number()? as usize;
        self.0.split_off(..length)
    }

    fn text(&mut self) -> Option<String> {
        String::from_utf8(self.bytes()?.to_vec()).ok()
    }

    fn list<T, C: FromIterator<T>>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<C> {
        (0..self.number()?).map(|_| read(self)).collect()
    }

    fn recipe(&mut self) -> Option<Recipe> {
        let shaders = self.list(|it| {
            Some(Ingredient {
                stage: *Stage::ALL.get(it.number()? as usize)?,
                source: it.bytes()?.to_vec().into(),
                includes: Includes {
                    strings: Arc::new(
                        it.list(|it| Some((TreePath::file(it.bytes()?)?, it.bytes()?.to_vec())))?,
                    ),
                    search: it.list(|it| TreePath::folder(it.bytes()?))?,
                },
            })
        })?;
        let options = LinkOptions {
            attribute_locations: self.list(|it| Some((it.text()?, it.number()?)))?,
            output_locations: self.list(|it| Some((it.text()?, (it.number()?, it.number()?))))?,
            feedback_varyings: self.list(Self::text)?,
            feedback_mode: *[FeedbackMode::Interleaved, FeedbackMode::Separate]
                .get(self.number()? as usize)?,
            separable: self.number()? != 0,
            nameless: self.number()? != 0,
        };
        self.0.is_empty().then_some(Recipe { shaders, options })
    }
}

impl Recipe {
    pub fn to_binary(&self) -> Vec<u8> {
        let (mut out, options) = (Writer(MAGIC.to_vec()), &self.options);
        out.bytes(RELEASE.as_bytes());
        out.list(self.shaders.iter(), |out, shader| {
            out.number(shader.stage as u32);
            out.bytes(&shader.source);
            out.list(shader.includes.strings.iter(), |out, (path, text)| {
                out.bytes(path.to_string().as_bytes());
                out.bytes(text);
            });
            out.list(shader.includes.search.iter(), |out, path| out.bytes(path.to_string().as_bytes()));
        });
        out.list(options.attribute_locations.iter(), |out, (name, &location)| {
            out.bytes(name.as_bytes());
            out.number(location);
        });
        out.list(options.output_locations.iter(), |out, (name, &(location, index))| {
            out.bytes(name.as_bytes());
            out.number(location);
            out.number(index);
        });
        out.list(options.feedback_varyings.iter(), |out, name| out.bytes(name.as_bytes()));
        out.number(options.feedback_mode as u32);
        out.number(options.separable.into());
        out.number(options.nameless.into());
        out.number(crc32fast::hash(&out.0));
        out.0
    }

    /// Fails with what is wrong with the binary.
    pub fn from_binary(binary: &[u8]) -> Result<Self, &'static str> {
        const DAMAGED: &str = "is damaged";
        if !binary.starts_with(MAGIC) {
            return Err("is not one of tilegl's");
        }
        let (body, checksum) = binary.split_last_chunk().ok_or(DAMAGED)?;
        if crc32fast::hash(body) != u32::from_le_bytes(*checksum) {
            return Err(DAMAGED);
        }
        let mut reader = Reader(body.strip_prefix(MAGIC).ok_or(DAMAGED)?);
        if reader.bytes() != Some(RELEASE.as_bytes()) {
            return Err("is from another release of tilegl");
        }
        reader.recipe().ok_or(DAMAGED)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sealed(mut body: Vec<u8>) -> Vec<u8> {
        body.extend(crc32fast::hash(&body).to_le_bytes());
        body
    }

    #[test]
    fn a_valid_checksum_does_not_excuse_another_release_or_a_short_body() {
        let shaders = vec![Ingredient {
            stage: Stage::Compute,
            source: b"text".to_vec().into(),
            includes: Includes::default(),
        }];
        let binary = Recipe { shaders, options: LinkOptions::default() }.to_binary();
        let body = &binary[..binary.len() - 4];
        assert_eq!(*Recipe::from_binary(&sealed(body.to_vec())).unwrap().shaders[0].source, b"text");
        assert!((0..body.len()).all(|length| Recipe::from_binary(&sealed(body[..length].to_vec())).is_err()));
        let mut other = body.to_vec();
        other[MAGIC.len() + 4] += 1;
        assert_eq!(Recipe::from_binary(&sealed(other)).err(), Some("is from another release of tilegl"));
    }
}
