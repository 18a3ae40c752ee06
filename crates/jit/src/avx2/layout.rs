//! Blocks of encoded instructions, and linking them with as few and as short jumps as possible.

use std::ops::Range;

use super::encode::{Condition, Opcode, Operand, Reg, push_low_bytes};

const CACHE_LINE: usize = 64;
const LONGEST_JUMP: usize = 6;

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
struct Jump {
    condition: Option<Condition>,
    target: usize,
    short: bool,
}

impl Jump {
    fn size(self) -> usize {
        if self.short { 2 } else { LONGEST_JUMP - usize::from(self.condition.is_none()) }
    }

    fn encode(self, out: &mut Vec<u8>, target: usize) {
        let distance = target as i32 - (out.len() + self.size()) as i32;
        match (self.condition, self.short) {
            (None, true) => out.push(0xeb),
            (None, false) => out.push(0xe9),
            (Some(condition), true) => out.push(0x70 | condition.0),
            (Some(condition), false) => out.extend([0x0f, 0x80 | condition.0]),
        }
        push_low_bytes(out, distance, if self.short { 1 } else { 4 });
    }
}

/// Blocks may be written in any order, one at a time.
pub struct Assembler {
    pub bytes: Vec<u8>,
    relocations: Vec<usize>,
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

    pub fn emit(&mut self, opcode: Opcode, reg: Reg, rm: Operand) {
        self.emit_three(opcode, reg, Reg::UNUSED, rm);
    }

    pub fn emit_three(&mut self, opcode: Opcode, reg: Reg, vvvv: Reg, rm: Operand) {
        self.relocations.extend(opcode.encode(&mut self.bytes, reg, vvvv, rm));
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
            Some(Jump { condition: Some(condition), target: target?, short: false })
        });
        [
            branch,
            next.filter(|_| next != following).map(|target| Jump { condition: None, target, short: false }),
        ]
    }

    fn addresses(&self, order: &[usize], jumps: &[[Option<Jump>; 2]], start: usize) -> Vec<usize> {
        let mut addresses = vec![0; self.blocks.len()];
        order.iter().zip(jumps).fold(start, |address, (&block, jumps)| {
            addresses[block] = address;
            address
                + self.blocks[block].bytes.len()
                + jumps.iter().flatten().map(|jump| jump.size()).sum::<usize>()
        });
        addresses
    }

    /// The pool and then the code, and the offset of the code.
    pub fn link(&self, constants: &[[u32; 8]]) -> (Vec<u8>, usize) {
        let entry = size_of_val(constants).next_multiple_of(CACHE_LINE);
        let placed = self.sections.iter().flatten().copied();
        let order: Vec<usize> = placed.filter(|&block| self.bypass(block).is_none()).collect();
        let mut jumps: Vec<_> =
            (0..order.len()).map(|at| self.jumps(order[at], order.get(at + 1).copied())).collect();

        // Shortening jumps only brings blocks closer, so what is in reach now stays so.
        let at_most = self.addresses(&order, &jumps, entry);
        for (&block, jumps) in order.iter().zip(&mut jumps) {
            let end = at_most[block] + self.blocks[block].bytes.len();
            for jump in jumps.iter_mut().flatten() {
                jump.short = at_most[jump.target].abs_diff(end) + 2 * LONGEST_JUMP <= i8::MAX as usize;
            }
        }
        let addresses = self.addresses(&order, &jumps, entry);

        let mut image = Vec::with_capacity(entry + self.bytes.len() + 2 * LONGEST_JUMP * order.len());
        image.extend(constants.as_flattened().iter().flat_map(|lane| lane.to_le_bytes()));
        image.resize(entry, 0);
        for (&index, jumps) in order.iter().zip(&jumps) {
            let block = &self.blocks[index];
            image.extend_from_slice(&self.bytes[block.bytes.clone()]);
            for relocation in &self.relocations[block.relocations.clone()] {
                let address = addresses[index] + relocation - block.bytes.start;
                let field = image[address..].first_chunk_mut().expect("a displacement has four bytes");
                *field = (i32::from_le_bytes(*field) - address as i32).to_le_bytes();
            }
            jumps.iter().flatten().for_each(|jump| jump.encode(&mut image, addresses[jump.target]));
        }
        (image, entry)
    }
}
