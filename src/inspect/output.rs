//! Where a context's debug messages go: to the client's callback, or else to a log.

use super::filter::Filter;
use super::{Kind, Message, Selection};
use crate::error::{GlResult, ensure, fail};
use crate::glenum::GlEnum;
use std::collections::VecDeque;
use std::ffi::{c_char, c_void};

pub const MAX_LOGGED_MESSAGES: usize = 128;
pub const MAX_GROUP_DEPTH: usize = 64;

pub type CallbackFunction = unsafe extern "C" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);

#[derive(Clone, Copy, Default)]
pub struct Callback {
    pub function: Option<CallbackFunction>,
    pub user_parameter: usize,
}

#[derive(Default)]
pub struct DebugOutput {
    pub callback: Callback,
    pub log: VecDeque<Message>,
    filter: Filter,
    /// The message that opened each group, and the filter from before it.
    groups: Vec<(Message, Filter)>,
}

impl DebugOutput {
    pub fn control(&mut self, selection: Selection, is_enabled: bool) {
        self.filter.set(selection, is_enabled);
    }

    pub fn wants(&self, message: &Message) -> bool {
        self.filter.passes(message)
    }

    pub fn deliver(&mut self, message: Message) {
        if !self.wants(&message) {
            return;
        }
        if let Callback { function: Some(function), user_parameter } = self.callback {
            let (source, kind, severity) =
                (message.source.to_gl(), message.kind.to_gl(), message.severity.to_gl());
            let text = message.text_with_nul();
            let length = text.len() as i32 - 1;
            // SAFETY: the client gave this function for this purpose, and the text ends with a NUL.
            unsafe {
                function(
                    source,
                    kind,
                    message.id,
                    severity,
                    length,
                    text.as_ptr().cast(),
                    user_parameter as _,
                )
            };
        } else if self.log.len() < MAX_LOGGED_MESSAGES {
            self.log.push_back(message);
        }
    }

    /// The depth of the stack of groups, counting the default group.
    pub fn group_depth(&self) -> usize {
        self.groups.len() + 1
    }

    /// The names of the open groups, the outermost first.
    pub fn group_names(&self) -> impl Iterator<Item = &[u8]> {
        self.groups.iter().map(|(opening, _)| opening.text_with_nul().strip_suffix(b"\0").unwrap_or_default())
    }

    pub fn push_group(&mut self, opening: Message) -> GlResult {
        ensure!(
            self.group_depth() < MAX_GROUP_DEPTH,
            StackOverflow,
            "{MAX_GROUP_DEPTH} debug groups are open"
        );
        self.groups.push((opening, self.filter.clone()));
        Ok(())
    }

    /// Returns the message that closes the group.
    pub fn pop_group(&mut self) -> GlResult<Message> {
        let Some((mut message, filter)) = self.groups.pop() else {
            fail!(StackUnderflow, "no debug group is open")
        };
        self.filter = filter;
        message.kind = Kind::PopGroup;
        Ok(message)
    }
}
