//! KHR_debug and ARB_debug_output, and the driver's own messages.

use crate::gl::prelude::*;
use crate::inspect::{
    self, Callback, CallbackFunction, Kind, Message, Selection, Severity, Source, Warning, console,
};
use std::fmt::Arguments;

/// How many distinct warnings a context delivers.
const MAX_WARNINGS: usize = 1000;

impl State {
    /// Whether anyone listens to warnings. Test it before any work that only looks for mistakes.
    #[inline]
    pub fn is_debugging(&self) -> bool {
        self.general.prints_messages || self.is_enabled(Capability::DebugOutput)
    }

    /// Whether anyone listens to this warning, for one that is costly to look for.
    pub fn wants(&self, warning: Warning) -> bool {
        let is_delivered = || self.general.debug.wants(&warning.message(""));
        self.general.prints_messages || (self.is_enabled(Capability::DebugOutput) && is_delivered())
    }

    /// Reports a legal mistake. The same text reaches the client once, however often a frame repeats it.
    #[cold]
    pub fn warn(&mut self, warning: Warning, text: Arguments) {
        console::print(format_args!("warning: {text}"));
        if self.is_enabled(Capability::DebugOutput) && self.general.warned.len() < MAX_WARNINGS {
            let text = text.to_string();
            let message = warning.message(&text);
            if self.general.debug.wants(&message) && self.general.warned.insert(text) {
                self.general.debug.deliver(message);
            }
        }
    }
}

pub fn emit(state: &mut State, message: Message) {
    if state.is_enabled(Capability::DebugOutput) {
        state.general.debug.deliver(message);
    }
}

/// The id of the message is the error's code.
pub(super) fn explain(state: &mut State, call: &str, error: &GlError) {
    let text = format!("{} in {call}: {}", Named(error.code()), error.reason());
    console::print(format_args!("{text}"));
    emit(
        state,
        Message::new(Source::Api, Kind::Error, error.code().to_gl(), Severity::High, text.as_bytes()),
    );
}

fn unless_dont_care<T: GlEnum>(value: u32, name: &str) -> GlResult<Option<T>> {
    (value != GL_DONT_CARE).then(|| argument(value, name)).transpose()
}

pub fn control(
    state: &mut State,
    source: u32,
    kind: u32,
    severity: u32,
    count: i32,
    ids: In<u32>,
    is_enabled: bool,
) -> GlResult {
    let selection = Selection {
        source: unless_dont_care(source, "source")?,
        kind: unless_dont_care(kind, "type")?,
        id: None,
        severity: unless_dont_care(severity, "severity")?,
    };
    ensure!(count >= 0, InvalidValue, "count {count} is negative");
    if count == 0 {
        state.general.debug.control(selection, is_enabled);
        return Ok(());
    }
    let names_ids = matches!(selection, Selection { source: Some(_), kind: Some(_), severity: None, .. });
    ensure!(names_ids, InvalidOperation, "ids need a source, a type and the severity GL_DONT_CARE");
    for &id in ids.slice(count as usize)?.iter() {
        state.general.debug.control(Selection { id: Some(id), ..selection }, is_enabled);
    }
    Ok(())
}

fn client_message(
    source: Source,
    kind: Kind,
    id: u32,
    severity: Severity,
    length: i32,
    text: In<u8>,
) -> GlResult<Message> {
    let is_client = matches!(source, Source::Application | Source::ThirdParty);
    ensure!(is_client, InvalidEnum, "the source {} is the driver's", Named(source));
    let text = bounded_string(text, length, inspect::MAX_MESSAGE_LENGTH, GL_MAX_DEBUG_MESSAGE_LENGTH)?;
    Ok(Message::new(source, kind, id, severity, text))
}

/// A string argument that must be shorter than `limit`, the value of the variable `limit_name`.
pub fn bounded_string(text: In<'_, u8>, length: i32, limit: usize, limit_name: u32) -> GlResult<&[u8]> {
    let length = usize::try_from(length).or_else(|_| text.string(length).map(<[u8]>::len))?;
    ensure!(length < limit, InvalidValue, "the length {length} is not below {}", Named(limit_name));
    text.bytes_at(0, length)
}

pub fn insert(
    state: &mut State,
    source: Source,
    kind: Kind,
    id: u32,
    severity: Severity,
    length: i32,
    text: In<u8>,
) -> GlResult {
    emit(state, client_message(source, kind, id, severity, length, text)?);
    Ok(())
}

pub fn push_group(state: &mut State, source: Source, id: u32, length: i32, text: In<u8>) -> GlResult {
    let message = client_message(source, Kind::PushGroup, id, Severity::Notification, length, text)?;
    state.general.debug.push_group(message.clone())?;
    emit(state, message);
    Ok(())
}

pub fn pop_group(state: &mut State) -> GlResult {
    let message = state.general.debug.pop_group()?;
    emit(state, message);
    Ok(())
}

pub fn set_callback(
    state: &mut State,
    function: Option<CallbackFunction>,
    user_parameter: In<u8>,
) -> GlResult {
    state.general.debug.callback = Callback { function, user_parameter: user_parameter.address() };
    Ok(())
}

fn write_unless_null<T: bytemuck::Pod>(out: &mut Out<T>, start: usize, values: &[T]) -> GlResult {
    if out.is_null() { Ok(()) } else { out.write_at(start, values) }
}

pub fn take_log(
    state: &mut State,
    count: u32,
    capacity: i32,
    mut sources: Out<u32>,
    mut kinds: Out<u32>,
    mut ids: Out<u32>,
    mut severities: Out<u32>,
    mut lengths: Out<i32>,
    mut texts: Out<u8>,
) -> GlResult<u32> {
    ensure!(capacity >= 0 || texts.is_null(), InvalidValue, "bufSize {capacity} is negative");
    let capacity = if texts.is_null() { usize::MAX } else { capacity as usize };
    let (mut taken, mut used) = (0, 0);
    while taken < count as usize
        && let Some(message) = state.general.debug.log.front()
        && used + message.text_with_nul().len() <= capacity
    {
        let text = message.text_with_nul();
        write_unless_null(&mut sources, taken, &[message.source.to_gl()])?;
        write_unless_null(&mut kinds, taken, &[message.kind.to_gl()])?;
        write_unless_null(&mut ids, taken, &[message.id])?;
        write_unless_null(&mut severities, taken, &[message.severity.to_gl()])?;
        write_unless_null(&mut lengths, taken, &[text.len() as i32])?;
        write_unless_null(&mut texts, used, text)?;
        (taken, used) = (taken + 1, used + text.len());
        state.general.debug.log.pop_front();
    }
    Ok(taken as u32)
}

pub fn get(state: &mut State, pname: u32) -> Option<Value> {
    let debug = &state.general.debug;
    Some(Value::from(match pname {
        GL_DEBUG_LOGGED_MESSAGES => debug.log.len(),
        GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => debug.log.front().map_or(0, |it| it.text_with_nul().len()),
        GL_DEBUG_GROUP_STACK_DEPTH => debug.group_depth(),
        GL_MAX_DEBUG_MESSAGE_LENGTH => inspect::MAX_MESSAGE_LENGTH,
        GL_MAX_DEBUG_LOGGED_MESSAGES => inspect::MAX_LOGGED_MESSAGES,
        GL_MAX_DEBUG_GROUP_STACK_DEPTH => inspect::MAX_GROUP_DEPTH,
        GL_MAX_LABEL_LENGTH => MAX_LENGTH,
        _ => return None,
    }))
}

pub fn get_pointer(state: &State, pname: u32) -> Option<usize> {
    let Callback { function, user_parameter } = state.general.debug.callback;
    match pname {
        GL_DEBUG_CALLBACK_FUNCTION => Some(function.map_or(0, |function| function as usize)),
        GL_DEBUG_CALLBACK_USER_PARAM => Some(user_parameter),
        _ => None,
    }
}

/// With the terminating NUL.
pub const MAX_LENGTH: usize = 256;
