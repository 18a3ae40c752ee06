//! Debug messages, as KHR_debug classifies them.

use crate::glenum::glenum;

/// With the terminating NUL.
pub const MAX_MESSAGE_LENGTH: usize = 4096;

glenum! {
    pub enum Source {
        Api = GL_DEBUG_SOURCE_API,
        WindowSystem = GL_DEBUG_SOURCE_WINDOW_SYSTEM,
        ShaderCompiler = GL_DEBUG_SOURCE_SHADER_COMPILER,
        ThirdParty = GL_DEBUG_SOURCE_THIRD_PARTY,
        Application = GL_DEBUG_SOURCE_APPLICATION,
        Other = GL_DEBUG_SOURCE_OTHER,
    }
}

glenum! {
    pub enum Kind {
        Error = GL_DEBUG_TYPE_ERROR,
        Deprecated = GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
        Undefined = GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
        Portability = GL_DEBUG_TYPE_PORTABILITY,
        Performance = GL_DEBUG_TYPE_PERFORMANCE,
        Other = GL_DEBUG_TYPE_OTHER,
        Marker = GL_DEBUG_TYPE_MARKER,
        PushGroup = GL_DEBUG_TYPE_PUSH_GROUP,
        PopGroup = GL_DEBUG_TYPE_POP_GROUP,
    }
}

glenum! {
    pub enum Severity {
        High = GL_DEBUG_SEVERITY_HIGH,
        Medium = GL_DEBUG_SEVERITY_MEDIUM,
        Low = GL_DEBUG_SEVERITY_LOW,
        Notification = GL_DEBUG_SEVERITY_NOTIFICATION,
    }
}

#[derive(Clone)]
pub struct Message {
    pub source: Source,
    pub kind: Kind,
    pub id: u32,
    pub severity: Severity,
    /// Ends with a NUL.
    text: Vec<u8>,
}

impl Message {
    /// Text that is too long is cut.
    pub fn new(source: Source, kind: Kind, id: u32, severity: Severity, text: &[u8]) -> Self {
        let text = [&text[..text.len().min(MAX_MESSAGE_LENGTH - 1)], b"\0"].concat();
        Self { source, kind, id, severity, text }
    }

    pub fn text_with_nul(&self) -> &[u8] {
        &self.text
    }
}

/// A mistake that is not a GL error. Its number is the id of its messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning {
    IncompleteTexture = 1,
    IncompleteFramebuffer,
    /// A depth or stencil test with no such buffer.
    MissingBuffer,
    StaleViewport,
    UnequalAttachments,
    /// A texture that is sampled while it is drawn to.
    FeedbackLoop,
    IndexLogicOp,
    /// A draw that was wholly culled or clipped.
    NothingVisible,
    /// A shader that does not compile, or a program that does not link.
    BadShader,
    /// A loop that reached the loop limit.
    CutLoop,
    /// A block, counter or image with nothing usable bound to it.
    MissingResource,
    /// An indirect dispatch of more workgroups than the limit.
    TooManyWorkgroups,
}

impl Warning {
    pub fn message(self, text: &str) -> Message {
        let (source, kind, severity) = match self {
            Self::BadShader => (Source::ShaderCompiler, Kind::Error, Severity::High),
            Self::FeedbackLoop | Self::CutLoop | Self::TooManyWorkgroups => {
                (Source::Api, Kind::Undefined, Severity::Medium)
            }
            // Correct programs do these too, and KHR_debug leaves low severity off until it is asked for.
            Self::NothingVisible | Self::UnequalAttachments | Self::StaleViewport | Self::MissingBuffer => {
                (Source::Api, Kind::Other, Severity::Low)
            }
            _ => (Source::Api, Kind::Other, Severity::Medium),
        };
        Message::new(source, kind, self as u32, severity, text.as_bytes())
    }
}
