//! The places in checked shaders that generated code knows by number. One table serves the process, since a taint
//! can cross from one program of a pipeline to the next.

use glsl::lower::{Hazard, SITE_NUMBERS};
use glsl::{LinkedProgram, Position, Stage};
use options::check::Kind;
use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::{Arc, Weak};

#[derive(Clone)]
pub struct Site {
    pub program: Arc<LinkedProgram>,
    pub stage: Stage,
    pub at: Option<Position>,
    /// None for a sink.
    pub hazard: Option<Hazard>,
    pub text: Arc<str>,
}

/// The program's address, the stage, the position and the text.
type Key = (usize, Stage, Option<Position>, Arc<str>);

struct Known {
    /// It also keeps the address in the key from being used again.
    program: Weak<LinkedProgram>,
    key: Key,
    hazard: Option<Hazard>,
}

struct Sites {
    numbers: BTreeMap<Key, u32>,
    known: BTreeMap<u32, Known>,
    /// How many were left when those of deleted programs were last dropped.
    survivors: usize,
    /// Numbers fall, so that of two taints the one from earlier in the shader wins.
    next: u32,
}

static SITES: Mutex<Sites> = Mutex::new(Sites {
    numbers: BTreeMap::new(),
    known: BTreeMap::new(),
    survivors: 0,
    next: SITE_NUMBERS - 1,
});

pub fn kind_of(hazard: Hazard) -> Kind {
    match hazard {
        Hazard::Bounds => Kind::Bounds,
        Hazard::Unset => Kind::Unset,
        Hazard::Domain | Hazard::Infinity => Kind::Domain,
        Hazard::Derivative => Kind::Derivative,
        Hazard::Barrier => Kind::Barrier,
        Hazard::Race => Kind::Race,
        Hazard::MemoryBarrier => Kind::MemoryBarrier,
        Hazard::Feedback => Kind::Feedback,
        Hazard::Precision => Kind::Precision,
        Hazard::Loop => Kind::Loop,
    }
}

impl Site {
    /// The same site has the same number in every routine, however often its function is inlined.
    pub(super) fn number(self) -> u32 {
        let sites = &mut *SITES.lock();
        let key = (Arc::as_ptr(&self.program) as usize, self.stage, self.at, self.text);
        if let Some(&number) = sites.numbers.get(&key) {
            return number;
        }
        if sites.known.len() > 2 * sites.survivors {
            sites.known.retain(|_, known| known.program.strong_count() > 0);
            sites.numbers.retain(|_, number| sites.known.contains_key(number));
            sites.survivors = sites.known.len();
        }
        let number = self.hazard.map_or(0, Hazard::rank) + sites.next;
        sites.next = if sites.next == 1 { SITE_NUMBERS - 1 } else { sites.next - 1 };
        sites.numbers.insert(key.clone(), number);
        sites
            .known
            .insert(number, Known { program: Arc::downgrade(&self.program), key, hazard: self.hazard });
        number
    }

    pub fn of(number: u32) -> Option<Self> {
        SITES.lock().known.get(&number)?.site()
    }

    /// The access to memory, in one of `programs`, that an `Accessor::detail` names.
    pub fn of_access(detail: u32, programs: &[Arc<LinkedProgram>]) -> Option<Self> {
        let is_it = |&(number, known): &(&u32, &Known)| {
            (number ^ detail) & super::records::detail::SITE == 0
                && known.hazard == Some(Hazard::Race)
                && programs.iter().any(|program| Arc::as_ptr(program) == known.program.as_ptr())
        };
        SITES.lock().known.iter().find(is_it).and_then(|(_, known)| known.site())
    }
}

impl Known {
    fn site(&self) -> Option<Site> {
        let (_, stage, at, text) = self.key.clone();
        Some(Site { program: self.program.upgrade()?, stage, at, hazard: self.hazard, text })
    }
}
