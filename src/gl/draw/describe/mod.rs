//! A call and all that it uses, in the words of `--report`.

mod programs;
mod state;
mod targets;

use super::observe_words::{clear_fate, pixels_name};
use super::work::Work;
use crate::gl::draw_request::{Draw, Source};
use crate::gl::prelude::*;
use crate::inspect::capture::Capture;
use crate::inspect::json::Json;
use crate::objects::Object;
use crate::raster::Targets;
use crate::routines::attributes::{Attribute, Conversion};
use crate::routines::limits::MAX_GENERIC_ATTRIBUTES;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::fmt::Arguments;

/// Rows of a name and a value.
#[derive(Default)]
struct Table(Vec<Json>);

impl Table {
    fn add(&mut self, name: &str, value: Arguments) {
        self.0.push(Json::Array(vec![name.into(), value.to_string().into()]));
    }

    /// The number of its blob.
    fn store(self, capture: &mut Capture) -> Json {
        capture.blob(Json::Array(self.0).to_string().as_bytes())
    }
}

/// [`Named`] searches the whole registry, which is too slow to do many times for each draw.
fn name_of(value: impl GlEnum) -> String {
    static KNOWN: parking_lot::Mutex<FxHashMap<u64, String>> =
        parking_lot::Mutex::new(FxHashMap::with_hasher(FxBuildHasher));
    let name = || match value.to_gl() {
        0 => "GL_ZERO".into(),
        1 => "GL_ONE".into(),
        other => Named(other).to_string(),
    };
    KNOWN.lock().entry(value.to_gl().into()).or_insert_with(name).clone()
}

/// Such as `texture 3 "shadow map"`.
fn titled(kind: &str, name: u32, label: &[u8]) -> String {
    match label {
        [] => format!("{kind} {name}"),
        _ => format!("{kind} {name} \"{}\"", String::from_utf8_lossy(label)),
    }
}

fn title<T>(kind: &str, object: &Object<T>) -> String {
    titled(kind, object.name, &object.label.lock())
}

/// Enters the call's pass, and describes the call. A dispatch has no `targets`.
pub fn call(
    ctx: &mut Context,
    capture: &mut Capture,
    targets: Option<&Targets>,
    work: &Work,
) -> Vec<(&'static str, Json)> {
    match targets {
        Some(targets) => {
            let (title, listed) = targets::of_framebuffer(ctx, targets);
            capture.enter_pass(title, &listed, matches!(work, Work::Clear(_) | Work::Transfer(..)));
        }
        None => capture.enter_pass("compute".into(), &targets::of_dispatch(ctx), false),
    }
    let groups: Json = ctx.general.debug.group_names().map(Json::lossy).collect();
    let mut members = vec![("groups", capture.blob(groups.to_string().as_bytes()))];
    let (kind, name) = match *work {
        Work::Clear(buffers) => {
            members.push(("state", state::of_clear(ctx).store(capture)));
            ("clear", targets.map(|targets| clear_fate(ctx, targets, buffers)).unwrap_or_default())
        }
        Work::Transfer(name, _) => ("transfer", name.into()),
        Work::Primitives { topology, vertices, draw, .. } => {
            members.extend([
                ("vertices", vertices.into()),
                ("instances", draw.instances.into()),
                ("arrays", arrays(draw).store(capture)),
            ]);
            ("draw", topology.name())
        }
        Work::Pixels(content) => ("draw", pixels_name(content).into()),
        Work::Dispatch([x, y, z]) => ("dispatch", format!("{x}x{y}x{z} workgroups")),
    };
    if kind == "draw" {
        members.push(("state", state::of_draw(ctx).store(capture)));
    }
    if matches!(work, Work::Primitives { .. } | Work::Pixels(_) | Work::Dispatch(_)) {
        members.push(("resources", programs::resources(ctx, capture, targets.is_some()).store(capture)));
        members.push(("programs", programs::in_use(ctx, capture)));
    }
    members.extend([("kind", kind.into()), ("name", name.into())]);
    members
}

fn arrays(draw: &Draw) -> Table {
    let mut table = Table::default();
    let place = |source: Source| match source {
        Source::Stored(storage, offset) => format!("from byte {offset} of a buffer of {}", storage.len()),
        Source::Granted { storage, .. } => format!("from a buffer of {} bytes", storage.len()),
        Source::Borrowed(_) => "from the program's memory".into(),
    };
    if let Some(indices) = draw.indices {
        table.add("indices", format_args!("{} {}", name_of(indices.kind), place(indices.source)));
        if indices.base_vertex != 0 {
            table.add("base vertex", format_args!("{}", indices.base_vertex));
        }
    }
    for stream in draw.streams {
        let name = match stream.attribute {
            Attribute(index) if usize::from(index) < MAX_GENERIC_ATTRIBUTES => format!("attribute {index}"),
            Attribute::NORMAL => "normal".into(),
            Attribute::COLOR => "colour".into(),
            Attribute::SECONDARY_COLOR => "secondary colour".into(),
            other => match (0..limits::MAX_TEXTURE_UNITS).find(|&unit| Attribute::tex_coord(unit) == other) {
                Some(unit) => format!("texture coordinates {unit}"),
                None => continue,
            },
        };
        let conversion = match stream.format.conversion {
            Conversion::ToFloat => "",
            Conversion::Normalized | Conversion::Symmetric => " normalized",
            Conversion::Integer => " as integers",
        };
        let (size, component) = (stream.format.size, name_of(stream.format.component));
        let divisor =
            if stream.divisor == 0 { String::new() } else { format!(", divisor {}", stream.divisor) };
        let (stride, place) = (stream.stride, place(stream.source));
        table.add(&name, format_args!("{size} x {component}{conversion}, stride {stride}{divisor}, {place}"));
    }
    table
}
