//! Blocks of encoded instructions, and linking them with as few and as short jumps as possible.

use std::ops::Range;

use super::Target;
use super::machine::{Condition, RegisterLanes};

const CACHE_LINE: usize = 64;

/// Blocks are laid out section by section, each in the order of placing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    Hot,
    Cold,
    /// The moves on the taken side of branches.
    Stubs,
}

#[derive(Clone, Default)]
struct Block {
    bytes: Range<usize>,
    relocations: Range<usize>,
    branch: Option<(Condition, usize)>,
    next: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Jump {
    pub condition: Option<Condition>,
    pub short: bool,
    block: usize,
}

/// The first `lanes` of each constant, padded so that the code after them starts a cache line.
pub fn constant_pool(constants: &[RegisterLanes], lanes: usize) -> Vec<u8> {
    let mut pool = Vec::with_capacity(4 * lanes * constants.len() + CACHE_LINE);
    for lane in constants.iter().flat_map(|constant| &constant[..lanes]) {
        pool.extend_from_slice(&lane.to_le_bytes());
    }
    pool.resize(pool.len().next_multiple_of(CACHE_LINE), 0);
    pool
}

/// Blocks may be written in any order, one at a time.
pub struct Assembler {
    pub bytes: Vec<u8>,
    /// Places in `bytes` that hold a 32-bit offset into the pool. Linking makes each relative to its own address.
    pub relocations: Vec<usize>,
    blocks: Vec<Block>,
    sections: [Vec<usize>; 3],
    current: usize,
    /// The blocks below this number are never skipped, so that following empty blocks ends.
    labels: usize,
}

impl Assembler {
    /// Block `i` is that of label `i`.
    pub fn new(labels: usize, instructions: usize) -> Self {
        let (bytes, blocks) = (Vec::with_capacity(6 * instructions), vec![Block::default(); labels]);
        Self { bytes, relocations: Vec::new(), blocks, sections: Default::default(), current: 0, labels }
    }

    pub fn new_block(&mut self, section: Section) -> usize {
        self.blocks.push(Block::default());
        self.place(self.blocks.len() - 1, section);
        self.blocks.len() - 1
    }

    pub fn place(&mut self, block: usize, section: Section) {
        self.sections[section as usize].push(block);
    }

    pub fn begin(&mut self, block: usize) {
        self.current = block;
        self.blocks[block].bytes.start = self.bytes.len();
        self.blocks[block].relocations.start = self.relocations.len();
    }

    /// Control takes `branch` if its condition holds, and else goes to `next`.
    pub fn end(&mut self, branch: Option<(Condition, usize)>, next: Option<usize>) {
        let block = &mut self.blocks[self.current];
        (block.bytes.end, block.relocations.end) = (self.bytes.len(), self.relocations.len());
        (block.branch, block.next) = (branch, next);
    }

    /// Where the block leads, if it does nothing else.
    fn bypass(&self, index: usize) -> Option<usize> {
        let block = &self.blocks[index];
        block.next.filter(|_| index >= self.labels && block.bytes.is_empty() && block.branch.is_none())
    }

    fn jumps(&self, index: usize, following: Option<usize>) -> [Option<Jump>; 2] {
        let destination = |block| std::iter::successors(Some(block), |&block| self.bypass(block)).last();
        let block = &self.blocks[index];
        let mut next = block.next.and_then(destination);
        let branch = block.branch.and_then(|(mut condition, target)| {
            let mut target = destination(target);
            if target == following {
                (condition, target, next) = (condition.negated(), next, target);
            }
            Some(Jump { condition: Some(condition), block: target?, short: false })
        });
        [
            branch,
            next.filter(|_| next != following).map(|block| Jump { condition: None, block, short: false }),
        ]
    }

    fn addresses<T: Target>(&self, order: &[usize], jumps: &[[Option<Jump>; 2]], start: usize) -> Vec<usize> {
        let mut addresses = vec![0; self.blocks.len()];
        order.iter().zip(jumps).fold(start, |address, (&block, jumps)| {
            addresses[block] = address;
            address
                + self.blocks[block].bytes.len()
                + jumps.iter().flatten().map(|&jump| T::jump_bytes(jump)).sum::<usize>()
        });
        addresses
    }

    /// Appends the code to the constant pool.
    pub fn link<T: Target>(&self, mut image: Vec<u8>) -> Vec<u8> {
        let entry = image.len();
        let longest_jump = T::jump_bytes(Jump { condition: Some(Condition(0)), short: false, block: 0 });
        let placed = self.sections.iter().flatten().copied();
        let order: Vec<usize> = placed.filter(|&block| self.bypass(block).is_none()).collect();
        let mut jumps: Vec<_> =
            (0..order.len()).map(|at| self.jumps(order[at], order.get(at + 1).copied())).collect();

        // Shortening jumps only brings blocks closer, so what is in reach now stays so.
        let at_most = self.addresses::<T>(&order, &jumps, entry);
        for (&block, jumps) in order.iter().zip(&mut jumps) {
            let end = at_most[block] + self.blocks[block].bytes.len();
            for jump in jumps.iter_mut().flatten() {
                jump.short = at_most[jump.block].abs_diff(end) + 2 * longest_jump <= T::SHORT_JUMP_REACH;
            }
        }
        let addresses = self.addresses::<T>(&order, &jumps, entry);

        image.reserve(self.bytes.len() + 2 * longest_jump * order.len());
        for (&index, jumps) in order.iter().zip(&jumps) {
            let block = &self.blocks[index];
            image.extend_from_slice(&self.bytes[block.bytes.clone()]);
            for relocation in &self.relocations[block.relocations.clone()] {
                let address = addresses[index] + relocation - block.bytes.start;
                let field = image[address..].first_chunk_mut().expect("a displacement has four bytes");
                *field = (i32::from_le_bytes(*field) - address as i32).to_le_bytes();
            }
            for &jump in jumps.iter().flatten() {
                let distance = addresses[jump.block] as i32 - image.len() as i32;
                T::encode_jump(&mut image, jump, distance);
            }
        }
        image
    }
}
