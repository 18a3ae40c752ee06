//! `--invocation`: the traces of one compute invocation, in the latest frame that has dispatches.

use super::{MAX_WORDS_OF_A_FRAME, Traced};
use crate::inspect::json::Json;
use std::collections::VecDeque;

/// A dispatch that has run.
pub struct Dispatched {
    pub workgroups: [u32; 3],
    pub workgroup_size: [u32; 3],
    /// None if it has no such invocation.
    pub traced: Option<Traced>,
}

#[derive(Default)]
pub struct Dispatches {
    frame: u64,
    /// How many the frame has had.
    count: u64,
    /// The latest of those that were asked for and have the invocation, with their numbers.
    kept: VecDeque<(u64, Dispatched)>,
    omitted: u64,
    words: usize,
    /// The number and the global size of the latest that was asked for and lacks the invocation.
    missed: Option<(u64, [u64; 3])>,
}

fn words(dispatched: &Dispatched) -> usize {
    dispatched.traced.iter().flat_map(|it| &it.recording).map(|recording| recording.words.len()).sum()
}

fn times([x, y, z]: [impl std::fmt::Display; 3]) -> String {
    format!("{x}x{y}x{z}")
}

impl Dispatches {
    /// `chosen` is the only dispatch of each frame to keep.
    pub fn push(&mut self, frame: u64, chosen: Option<u64>, dispatched: Dispatched) {
        if frame != self.frame {
            *self = Self { frame, ..Self::default() };
        }
        self.count += 1;
        if chosen.is_some_and(|chosen| chosen != self.count) {
            return;
        }
        if dispatched.traced.is_none() {
            let Dispatched { workgroups, workgroup_size, .. } = dispatched;
            let size = [0, 1, 2].map(|axis| u64::from(workgroups[axis]) * u64::from(workgroup_size[axis]));
            self.missed = Some((self.count, size));
            return;
        }
        self.words += words(&dispatched);
        self.kept.push_back((self.count, dispatched));
        while self.words > MAX_WORDS_OF_A_FRAME / 4
            && let Some((_, oldest)) = self.kept.pop_front()
        {
            (self.words, self.omitted) = (self.words - words(&oldest), self.omitted + 1);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The traces, or why there are none. `context` counts from 1 among those that have dispatched.
    pub fn render(
        &self,
        id: [u32; 3],
        context: usize,
        chosen: Option<u64>,
        is_json: bool,
    ) -> Result<String, String> {
        let (Self { frame, count, omitted, .. }, [x, y, z]) = (self, id);
        if self.kept.is_empty() {
            return Err(match self.missed {
                Some((number, size)) => {
                    format!(
                        "invocation {x},{y},{z} is outside dispatch {number} of frame {frame}, which has {}",
                        times(size)
                    )
                }
                None => format!(
                    "there is no dispatch {} in frame {frame}, the last with any, which has {count}",
                    chosen.unwrap_or(0)
                ),
            });
        }
        if is_json {
            let dispatches =
                self.kept.iter().map(|(number, Dispatched { workgroups, workgroup_size, traced })| {
                    let mut members = vec![
                        ("dispatch", (*number).into()),
                        ("workgroups", Json::numbers(workgroups)),
                        ("workgroup_size", Json::numbers(workgroup_size)),
                    ];
                    members.extend(traced.iter().flat_map(Traced::members));
                    Json::Object(members)
                });
            let members = vec![
                ("invocation", Json::numbers(&id)),
                ("context", context.into()),
                ("frame", (*frame).into()),
                ("omitted", (*omitted).into()),
                ("dispatches", dispatches.collect()),
            ];
            return Ok(format!("{}\n", Json::Object(members)));
        }
        let of_context = if context > 1 { format!(" of context {context}") } else { String::new() };
        let mut text = format!("Invocation {x},{y},{z} of frame {frame}{of_context}\n");
        if *omitted > 0 {
            text += &format!("{omitted} earlier dispatches are left out; --draw N traces one\n");
        }
        for (number, Dispatched { workgroups, workgroup_size, traced }) in &self.kept {
            text += &format!(
                "dispatch {number} ({} workgroups of {})\n",
                times(*workgroups),
                times(*workgroup_size)
            );
            text.extend(traced.iter().map(Traced::to_string));
        }
        Ok(text)
    }
}
