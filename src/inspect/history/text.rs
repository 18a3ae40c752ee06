//! A history for people.

use super::{Call, Event, Listing, Values};
use std::fmt::{self, Display, Formatter};

impl Display for Listing<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let [x, y] = self.pixel;
        write!(f, "Pixel {x},{y}")?;
        if let Some((context, frame)) = self.frame {
            frame.draw.iter().try_for_each(|draw| write!(f, " after draw {}", draw.number))?;
            write!(f, " of frame {} ({}x{})", frame.number, frame.size[0], frame.size[1])?;
            if context > 1 {
                write!(f, " of context {context}")?;
            }
            frame.color.iter().try_for_each(|color| write!(f, " is {color}"))?;
        }
        writeln!(f)?;
        if self.events.dropped > 0 {
            writeln!(f, "{} earlier events are left out", self.events.dropped)?;
        } else if self.events.kept.is_empty() {
            writeln!(f, "nothing reached it")?;
        }
        let mut framebuffer = 0;
        for event in &self.events.kept {
            match (std::mem::replace(&mut framebuffer, event.framebuffer), event.framebuffer) {
                (last, name) if last == name => {}
                (_, 0) => writeln!(f, "In the window:")?,
                (_, name) => writeln!(f, "In framebuffer {name}:")?,
            }
            event.fmt(f)?;
        }
        Ok(())
    }
}

impl Display for Event {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.call {
            Call::Clear => f.write_str("clear")?,
            Call::Draw { number, what } => write!(f, "draw {number} ({what})")?,
            Call::Transfer(name) => f.write_str(name)?,
        }
        if let Some(fragment) = &self.fragment {
            let side = if fragment.is_front { "front" } else { "back" };
            write!(f, ", primitive {}, {side}-facing", fragment.primitive)?;
            fragment.color.iter().try_for_each(|color| write!(f, ", colour {color}"))?;
            write!(f, ", depth {}", fragment.depth())?;
        }
        let (before, after) = (self.before.parts(), self.after.parts());
        let change = |((name, before), (_, after)): (&(String, String), &(String, String))| {
            if before == after { format!("{name} {after}") } else { format!("{name} {before} -> {after}") }
        };
        let changes: Vec<String> = before.iter().zip(&after).map(change).collect();
        writeln!(f, "\n    {}\n    {}", self.fate, changes.join(", "))?;
        self.traced.iter().try_for_each(|traced| traced.fmt(f))
    }
}

impl Values {
    /// Each buffer's name and value.
    fn parts(&self) -> Vec<(String, String)> {
        let colors = self.colors.iter().enumerate().map(|(index, color)| match index {
            0 => ("colour".into(), color.to_string()),
            _ => (format!("colour {index}"), color.to_string()),
        });
        colors.chain(by_sample("depth", &self.depth)).chain(by_sample("stencil", &self.stencil)).collect()
    }
}

/// One value if the samples agree.
fn by_sample<T: Display>(name: &str, samples: &[T]) -> Option<(String, String)> {
    let texts: Vec<String> = samples.iter().map(T::to_string).collect();
    let first = texts.first()?;
    Some((name.into(), if texts.iter().all(|text| text == first) { first.clone() } else { texts.join("/") }))
}
