//! Where the variables that a shader owns are kept.

use jit::{I32, LocalArray, Scalar, Var, break_if, repeat};

use super::{Lowerer, Outputs, Placement};
use crate::{Interpolation, Statement, Storage, Variable, VariableId};

/// The frames that are open at the top of `main`, where a declaration runs only once.
const FRAMES_OF_MAIN: usize = 2;

/// One word that can change.
#[derive(Clone, Copy)]
pub struct Cell {
    var: Var<I32>,
    /// What reads give instead. Inside a loop the JIT forgets that a `Var` is constant or uniform, so a
    /// cell that the loop leaves alone is pinned to its value from before.
    pub pinned: Option<I32>,
}

impl Cell {
    pub fn new(value: I32) -> Self {
        Self { var: Var::new(value), pinned: None }
    }

    pub fn get(self) -> I32 {
        self.pinned.unwrap_or_else(|| self.var.get())
    }

    /// What was last set, whether or not the cell is pinned.
    pub fn stored(self) -> I32 {
        self.var.get()
    }

    pub fn set(self, value: I32) {
        self.var.set(value);
    }

    pub fn set_masked(self, value: I32, mask: I32) {
        self.set(if mask.as_const() == Some(-1) { value } else { mask.select(value, self.var.get()) });
    }
}

#[derive(Default)]
pub struct Home {
    /// Empty for a variable that is out of scope, in memory or a uniform.
    pub cells: Vec<Cell>,
    /// Every call of a function shares its arrays, since there is no recursion.
    pub array: Option<LocalArray>,
    /// How many frames were open when it was declared.
    pub level: usize,
}

impl Home {
    /// Sets a word in all lanes.
    pub fn initialize(&self, word: usize, value: I32) {
        match self.array {
            Some(array) => array.store(word, value),
            None => self.cells[word].set(value),
        }
    }

    pub fn read(&self, word: usize) -> I32 {
        self.array.map_or_else(|| self.cells[word].get(), |array| array.load(word))
    }
}

/// The locals that a block declares.
pub fn declared_in(block: &[Statement]) -> impl Iterator<Item = VariableId> {
    block.iter().filter_map(|statement| if let Statement::Declare(id) = statement { Some(*id) } else { None })
}

fn clear(array: LocalArray, words: u32) {
    const AT_ONCE: u32 = 8;
    let index = Var::new(Scalar::constant(0));
    repeat(|| {
        (0..AT_ONCE).for_each(|step| array.store(index.get() + step, I32::splat(0)));
        index.set(index.get() + AT_ONCE);
        break_if(index.get().ge(words));
    });
}

impl<'a> Lowerer<'a, '_> {
    pub(super) fn allocate_variables(&mut self) {
        let count = self.module.variables.len() * (1 + usize::from(self.shadow.is_some()));
        self.homes.resize_with(count, Home::default);
        for (index, variable) in self.module.variables.iter().enumerate() {
            let (id, storage) = (VariableId(index as u32), variable.storage);
            let is_private = matches!(storage, Storage::Local | Storage::Global)
                || storage.is_input()
                || storage.is_output();
            if !is_private || self.placement(variable) != Placement::Private {
                continue;
            }
            for home in self.homes_of(id).filter(|_| self.facts.is_in_memory(index)) {
                self.homes[home].array = Some(LocalArray::new(variable.ty.words() as usize));
            }
            if storage != Storage::Local {
                self.declare(id);
            }
            if storage.is_input() || variable.fetched {
                for word in self.facts.mentioned_words(index) {
                    let value = self.subgroup_input(variable, word);
                    self.initialize(id, word, value.unwrap_or_else(|| self.interface.input(variable, word)));
                    self.shadow_input(id, word);
                }
            }
        }
    }

    pub(super) fn placement(&self, variable: &Variable) -> Placement {
        let is_interface = variable.storage.is_input() || variable.storage.is_output();
        if is_interface { self.interface.placement(variable) } else { Placement::Private }
    }

    /// The variable's home, and that of its twin if the shader is being checked.
    pub(super) fn homes_of(&self, id: VariableId) -> impl Iterator<Item = usize> + use<> {
        (id.0 as usize..self.homes.len()).step_by(self.module.variables.len())
    }

    /// Brings a variable into scope.
    pub(super) fn declare(&mut self, id: VariableId) {
        let words = self.module.variable(id).ty.words();
        for index in self.homes_of(id) {
            let home = &mut self.homes[index];
            home.level = self.frames.len();
            match home.array {
                None => home.cells = (0..words).map(|_| Cell::new(I32::splat(0))).collect(),
                // Stopped lanes may have left garbage, which a read before any write would reveal.
                Some(array) if home.level > FRAMES_OF_MAIN => clear(array, words),
                Some(_) => {}
            }
        }
    }

    pub(super) fn forget(&mut self, id: VariableId) {
        self.homes_of(id).for_each(|index| self.homes[index].cells.clear());
    }

    /// Sets a word in all lanes.
    pub(super) fn initialize(&self, id: VariableId, word: usize, value: I32) {
        self.homes[id.0 as usize].initialize(word, value);
    }

    pub(super) fn read_word(&self, id: VariableId, word: usize) -> I32 {
        self.homes[id.0 as usize].read(word)
    }

    /// `scalars` are the types of the variable's words, or none if NaNs need not be canonical.
    fn output_word(&self, id: VariableId, word: usize, scalars: &[crate::Scalar]) -> I32 {
        let Some(&scalar) = scalars.get(word).filter(|scalar| scalar.is_float()) else {
            return self.read_word(id, word);
        };
        let size = scalar.words() as usize;
        let place = scalars[..word].iter().rev().take_while(|&&other| other == scalar).count() % size;
        let words: Vec<I32> =
            (word - place..word - place + size).map(|word| self.read_word(id, word)).collect();
        super::bits::visible(scalar, &words)[place]
    }

    pub(super) fn outputs(&self) -> Outputs<'a> {
        let mut outputs = Vec::new();
        for (index, variable) in self.module.variables.iter().enumerate() {
            if variable.storage.is_output() && self.placement(variable) == Placement::Private {
                // Capture and flat shading pass on a float's very bits, where interpolation computes new ones.
                let is_visible = variable.interpolation == Interpolation::Flat
                    || !self.program.feedback.captures.is_empty();
                let scalars = if is_visible { variable.ty.word_scalars() } else { Vec::new() };
                let words = self.facts.mentioned_words(index);
                outputs.extend(words.map(|word| {
                    (variable, word, self.output_word(VariableId(index as u32), word, &scalars))
                }));
            }
        }
        outputs
    }
}
