//! The data of the page's event browser. Calls refer by number to what they have in common.

use std::collections::HashMap;

use serde_json::{Value, json};

use super::capture::{Call, Capture, Part};
use super::records::Members;
use super::sources::Sources;
use super::{pictures, sheets};

/// Later tables, and later values of uniforms, are left out.
const MAX_SHARED_BYTES: usize = 6 << 20;

/// Values that are each kept once.
#[derive(Default)]
struct Pool {
    values: Vec<Value>,
    known: HashMap<String, usize>,
    bytes: usize,
}

impl Pool {
    fn add(&mut self, value: Value) -> Option<usize> {
        let text = value.to_string();
        if !self.known.contains_key(&text) && self.bytes < MAX_SHARED_BYTES {
            self.bytes += text.len();
            self.known.insert(text.clone(), self.values.len());
            self.values.push(value);
        }
        self.known.get(&text).copied()
    }
}

/// All that the browser shows, less the pictures.
pub struct Browser<'a> {
    capture: &'a Capture,
    shared: Pool,
    /// Where each blob of each part is in `shared`.
    blobs: HashMap<(usize, usize), Option<usize>>,
    /// For each program and each of its blocks, the last data that was kept whole, and where.
    bases: HashMap<(usize, usize), (&'a [u8], usize)>,
    programs: Vec<Value>,
    program_places: HashMap<(&'a str, usize), usize>,
    /// Which surfaces a pass or a table shows.
    is_shown: Vec<bool>,
    calls: Vec<Value>,
}

impl<'a> Browser<'a> {
    pub fn new(capture: &'a Capture, sources: &mut Sources) -> Self {
        let mut browser = Self {
            capture,
            shared: Pool::default(),
            blobs: HashMap::new(),
            bases: HashMap::new(),
            programs: Vec::new(),
            program_places: HashMap::new(),
            is_shown: vec![false; capture.surfaces.len()],
            calls: Vec::new(),
        };
        for (_, surface) in capture.passes.iter().flat_map(|pass| &pass.targets) {
            browser.is_shown[*surface] = true;
        }
        browser.calls = capture.calls.iter().map(|call| browser.call(call, sources)).collect();
        browser
    }

    fn call(&mut self, call: &'a Call, sources: &mut Sources) -> Value {
        let (described, part) = (&call.description, self.capture.passes[call.pass].part);
        let tables = ["state", "arrays", "resources"].map(|name| self.table(part, &described[name]));
        let programs: Vec<Value> =
            described["programs"].list().iter().map(|program| self.program(part, program, sources)).collect();
        let groups = self.blob(part, &described["groups"]);
        let groups: Option<Vec<String>> = groups.and_then(|(_, bytes)| serde_json::from_slice(bytes).ok());
        let what = json!([described["kind"], described["name"], groups.unwrap_or_default()]);
        let measures = call
            .outcome
            .as_ref()
            .map(|_| ["microseconds", "fragments", "compiles"].map(|it| call.measure(it)));
        let counts = [&described["number"], &described["vertices"], &described["instances"]];
        json!([call.pass, self.shared.add(what), counts, measures, tables, programs])
    }

    fn blob(&self, part: usize, id: &Value) -> Option<(usize, &'a [u8])> {
        let id = id.as_u64()? as usize;
        Some((id, self.capture.parts[part].blobs.get(&id)?))
    }

    /// A table is a list of rows, which are shared too.
    fn table(&mut self, part: usize, id: &Value) -> Option<usize> {
        let (id, bytes) = self.blob(part, id)?;
        if let Some(&known) = self.blobs.get(&(part, id)) {
            return known;
        }
        let mut rows: Vec<Value> = serde_json::from_slice(bytes).ok()?;
        for surface in rows.iter_mut().filter_map(|row| row.get_mut(2)) {
            let place = surface.as_u64().and_then(|id| self.capture.parts[part].surfaces.get(&(id as usize)));
            place.iter().for_each(|&&place| self.is_shown[place] = true);
            *surface = json!(place);
        }
        let rows: Option<Vec<usize>> = rows.into_iter().map(|row| self.shared.add(row)).collect();
        let place = rows.and_then(|rows| self.shared.add(json!(rows)));
        self.blobs.insert((part, id), place);
        place
    }

    /// The program's place, and where the data of its uniforms is.
    fn program(&mut self, part: usize, used: &Value, sources: &mut Sources) -> Value {
        let Part { process, .. } = &self.capture.parts[part];
        let place = *self.program_places.entry((process, used["id"].count())).or_insert_with(|| {
            let log = self.capture.logs.get(process);
            let definition =
                log.and_then(|log| log.programs.get(&used["id"].count())).unwrap_or(&Value::Null);
            let title = used["title"].as_str().unwrap_or("program");
            let shader = |shader| json!(sources.add_linked(shader, title));
            let is_used = |shader: &&Value| used["stages"].list().contains(&shader["stage"]);
            let shaders: Vec<Value> =
                definition["shaders"].list().iter().filter(is_used).map(shader).collect();
            let uniforms = self.shared.add(definition["uniforms"].clone());
            self.programs.push(json!({"title": title, "shaders": shaders, "uniforms": uniforms}));
            self.programs.len() - 1
        });
        let data = used["data"].list().iter().enumerate();
        let data: Vec<Option<usize>> = data.map(|(block, id)| self.data(part, id, (place, block))).collect();
        json!([place, data])
    }

    /// Uniforms are kept as base 64, or as the place of such data and then each word that differs, after its index.
    fn data(&mut self, part: usize, id: &Value, owner: (usize, usize)) -> Option<usize> {
        let (_, bytes) = self.blob(part, id)?;
        if let Some(&(base, place)) = self.bases.get(&owner).filter(|(base, _)| base.len() == bytes.len()) {
            let words = bytes.as_chunks().0.iter().zip(base.as_chunks().0).enumerate();
            let changes = words.filter(|(_, (new, old))| new != old);
            let changes = changes.flat_map(|(index, (&new, _))| [index, u32::from_le_bytes(new) as usize]);
            let delta: Vec<usize> = [place].into_iter().chain(changes).collect();
            if 6 * delta.len() < bytes.len() {
                return self.shared.add(json!(delta));
            }
        }
        let place = self.shared.add(pictures::base64(bytes).into())?;
        self.bases.insert(owner, (bytes, place));
        Some(place)
    }

    pub fn into_json(self, chosen_call: Option<usize>) -> Value {
        let capture = self.capture;
        let passes = capture
            .passes
            .iter()
            .map(|pass| json!({"part": pass.part, "title": pass.title, "targets": pass.targets}));
        json!({
            "parts": capture.parts.iter().map(|part| capture.title(part)).collect::<Value>(),
            "passes": passes.collect::<Value>(),
            "calls": self.calls,
            "shared": self.shared.values,
            "programs": self.programs,
            "surfaces": sheets::surfaces(capture, chosen_call, &self.is_shown),
            "chosen": chosen_call,
        })
    }
}
