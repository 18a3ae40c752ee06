//! Many short lists in two allocations.

const END: u32 = u32::MAX;

/// A list of items for each key below a bound. Lists read newest first.
pub struct Lists<T> {
    heads: Vec<u32>,
    nodes: Vec<(T, u32)>,
}

impl<T: Copy> Lists<T> {
    pub fn new(keys: usize) -> Self {
        Self { heads: vec![END; keys], nodes: Vec::with_capacity(keys) }
    }

    pub fn push(&mut self, key: usize, item: T) {
        self.nodes.push((item, self.heads[key]));
        self.heads[key] = self.nodes.len() as u32 - 1;
    }

    pub fn iter(&self, key: usize) -> impl Iterator<Item = T> {
        let node = |index: u32| self.nodes.get(index as usize);
        std::iter::successors(node(self.heads[key]), move |&&(_, next)| node(next)).map(|&(item, _)| item)
    }
}
